//! What a plan depends on, besides the part.

use std::path::{Path, PathBuf};

use crate::base::InputError;
use crate::gcode::Dialect;
use crate::shop::Shop;

/// What the user asked for, by flag or in `initializationOptions`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Options {
    pub(crate) config: Option<PathBuf>,
    pub(crate) post: Option<String>,
    pub(crate) body: Option<String>,
}

pub(crate) struct Settings {
    pub(crate) shop: Shop,
    pub(crate) dialect: Dialect,
    /// The body to plan: its name, its product's name, or its rank by volume.
    pub(crate) body: Option<String>,
}

impl Settings {
    pub(crate) const FILE_NAME: &str = "chipload.toml";

    /// Takes the settings file that the options name, else the nearest one above the part.
    pub(crate) fn load(part: &Path, options: &Options) -> Result<Self, InputError> {
        let nearest = || {
            let part = std::path::absolute(part).ok()?;
            part.ancestors().skip(1).map(|folder| folder.join(Self::FILE_NAME)).find(|file| file.is_file())
        };
        let shop = match options.config.clone().or_else(nearest) {
            Some(file) => std::fs::read_to_string(&file)
                .map_err(|error| InputError::new(format!("the settings can't be read: {error}")))
                .and_then(|text| Shop::new(&text))
                .map_err(|error| error.in_file(file))?,
            None => Shop::new("")?,
        };
        let dialect = Dialect::load(options.post.as_deref().unwrap_or("linuxcnc"))?;
        Ok(Self { shop, dialect, body: options.body.clone() })
    }
}
