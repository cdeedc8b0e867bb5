//! Teaching: from faces of a part to a definition, and from there to the user's file of them.

use std::path::{Path, PathBuf};

use super::{Inspection, Options, Settings};
use crate::base::{FaceId, InputError, edit_text};
use crate::features::{self, Definition, Draft, Graph, Kind};

/// Which faces of a part are the example.
pub(crate) enum Example {
    /// Its one unrecognised feature.
    Unrecognised,
    /// By id, such as `pocket-2`.
    Feature(String),
    /// By entity number.
    Faces(Vec<u64>),
}

/// Adds a definition made from the part to the library that applies to it. Gives the definition and that file.
/// With no name, it gets the first of "feature 1", "feature 2" and so on that is free.
pub(crate) fn teach(
    path: &Path,
    options: &Options,
    example: &Example,
    name: Option<&str>,
) -> Result<(Definition, PathBuf), InputError> {
    let settings = Settings::load(path, options)?;
    let part = super::inspect_file(path, &settings)?;
    let unused = || (1..).map(|count| format!("feature {count}")).find(|name| !settings.library.has(name));
    let name = name.map(|name| name.trim().to_owned()).or_else(unused).unwrap_or_default();
    let graph = Graph::new(&part.solid, &part.mesh);
    let definition =
        features::define(&graph, &part.features, &example.faces(&part)?, &name).map_err(InputError::new)?;
    let file = edit_library(path, options, |draft| draft.add(&definition))?;
    Ok((definition, file))
}

impl Example {
    pub(crate) fn faces(&self, part: &Inspection) -> Result<Vec<FaceId>, InputError> {
        let all = &part.features.all;
        let listed = "`chipload inspect` lists its features, and with --json their faces";
        match self {
            Example::Faces(numbers) => {
                let face = |number: &u64| {
                    let index = part.origins.iter().position(|origin| origin.number == *number);
                    index
                        .map(FaceId::at)
                        .ok_or_else(|| InputError::new(format!("#{number} is no face of the part")).help(listed))
                };
                numbers.iter().map(face).collect()
            }
            Example::Feature(id) => match all.iter().find(|feature| feature.id == *id) {
                Some(feature) => Ok(feature.faces.clone()),
                None => Err(InputError::new(format!("the part has no feature \"{id}\"")).help(listed)),
            },
            Example::Unrecognised => {
                match all.iter().filter(|feature| feature.kind == Kind::Unknown).collect::<Vec<_>>()[..] {
                    [only] => Ok(only.faces.clone()),
                    ref others => Err(InputError::new(format!("the part has {} unrecognised features", others.len()))
                        .help(format!("choose the example with --feature or --faces: {listed}"))),
                }
            }
        }
    }
}

/// Changes the library that applies at `place`, all at once or not at all. Gives its path.
pub(crate) fn edit_library(
    place: &Path,
    options: &Options,
    change: impl FnOnce(&mut Draft) -> Result<(), InputError>,
) -> Result<PathBuf, InputError> {
    let (file, _) = Settings::library_text(place, options)?;
    edit_text(&file, |text| Draft::open(text).and_then(|mut draft| change(&mut draft).and_then(|()| draft.finish())))?;
    Ok(file)
}
