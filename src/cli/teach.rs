//! `chipload teach`: the user's own feature definitions.

use std::path::{Path, PathBuf};

use clap::{Args, Subcommand, ValueEnum};

use super::terminal;
use crate::base::{InputError, counted};
use crate::engine::{self, Example, Options, Settings};
use crate::features::{Library, Side};

#[derive(Subcommand)]
#[command(defer = true)]
pub(super) enum Teach {
    /// Name some faces of a part, so that their like is found on any part, at any size
    Add {
        /// The part's STEP file
        part: PathBuf,
        /// What to call the feature
        name: String,
        /// The example, by the id that `inspect` shows [default: the part's one unrecognised feature]
        #[arg(long, value_name = "ID", conflicts_with = "faces")]
        feature: Option<String>,
        /// The example, by its faces' entity numbers
        #[arg(long, value_name = "N,N", value_delimiter = ',', value_parser = face_number)]
        faces: Vec<u64>,
        /// The shop's settings, beside which the features are kept
        #[arg(long, value_name = "FILE")]
        config: Option<PathBuf>,
        /// Of several bodies, the one with the example: its name, or its rank by volume
        #[arg(long, value_name = "NAME")]
        body: Option<String>,
    },
    /// Show the taught features
    List {
        #[command(flatten)]
        place: Place,
    },
    /// Change a taught feature's name, or the side on which a turned one is found
    #[command(group = clap::ArgGroup::new("change").required(true).multiple(true))]
    Edit {
        /// Its present name
        name: String,
        /// Its new name
        #[arg(long, value_name = "NAME", group = "change")]
        rename: Option<String>,
        /// Where a turned feature is found
        #[arg(long, group = "change")]
        side: Option<Sides>,
        #[command(flatten)]
        place: Place,
    },
    /// Forget a taught feature
    Remove {
        /// Its name
        name: String,
        #[command(flatten)]
        place: Place,
    },
}

#[derive(Args)]
pub(super) struct Place {
    /// Use the features that apply to this part, or to the parts in this folder
    #[arg(long, value_name = "PATH", default_value = ".")]
    near: PathBuf,
    /// The shop's settings, beside which the features are kept
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Sides {
    External,
    Internal,
    Both,
}

fn face_number(text: &str) -> Result<u64, std::num::ParseIntError> {
    text.trim().trim_start_matches('#').parse()
}

impl Place {
    /// A file that stands for the part.
    fn resolved(self) -> (PathBuf, Options) {
        let file = if self.near.is_dir() { self.near.join(Library::FILE_NAME) } else { self.near };
        (file, Options { config: self.config, ..Options::default() })
    }
}

pub(super) fn teach(command: Teach) -> Result<(), InputError> {
    let (done, file) = match command {
        Teach::Add { part, name, feature, faces, config, body } => {
            let example = match feature {
                Some(id) => Example::Feature(id),
                None if faces.is_empty() => Example::Unrecognised,
                None => Example::Faces(faces),
            };
            let taught = engine::teach(&part, &Options { config, body, post: None }, &example, Some(&name));
            let (definition, file) = taught.map_err(|error| InputError { file: error.file.or(Some(part)), ..error })?;
            (format!("taught {definition}"), file)
        }
        Teach::List { place } => {
            let (place, options) = place.resolved();
            return list(&place, &options);
        }
        Teach::Edit { name, rename, side, place } => {
            let (place, options) = place.resolved();
            let file = engine::edit_library(&place, &options, |draft| {
                match side {
                    Some(Sides::External) => draft.set_side(&name, Some(Side::External))?,
                    Some(Sides::Internal) => draft.set_side(&name, Some(Side::Internal))?,
                    Some(Sides::Both) => draft.set_side(&name, None)?,
                    None => {}
                }
                rename.map_or(Ok(()), |new_name| draft.rename(&name, new_name.trim()))
            })?;
            (format!("changed \"{name}\""), file)
        }
        Teach::Remove { name, place } => {
            let (place, options) = place.resolved();
            (format!("removed \"{name}\""), engine::edit_library(&place, &options, |draft| draft.remove(&name))?)
        }
    };
    terminal::say(&format!("{}: {done}", file.display()));
    Ok(())
}

fn list(place: &Path, options: &Options) -> Result<(), InputError> {
    let (file, text) = Settings::library_text(place, options)?;
    let definitions = Library::parse(&text).map_err(|error| error.in_file(&file))?.into_definitions();
    terminal::say(&format!("{}: {}", file.display(), counted(definitions.len(), "taught feature")));
    definitions.iter().for_each(|definition| terminal::say(&format!("  {definition}")));
    Ok(())
}
