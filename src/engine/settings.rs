//! What a plan depends on, besides the part.

use std::path::{Path, PathBuf};

use glam::dvec3;

use crate::base::{Cancel, InputError};
use crate::features::Library;
use crate::gcode::{self, Clock, Context, Dialect, Outline, Travel};
use crate::job::Machine;
use crate::rules;
use crate::shop::Shop;

const USUAL_POST: &str = "linuxcnc";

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
    /// The features that the user has taught.
    pub(crate) library: Library,
    /// The body to plan: its name, its product's name, or its rank by volume.
    pub(crate) body: Option<String>,
}

impl Settings {
    pub(crate) const FILE_NAME: &str = "chipload.toml";

    /// Takes the settings file that the options name, else the nearest one above the part.
    pub(crate) fn load(part: &Path, options: &Options) -> Result<Self, InputError> {
        Self::with_usual_post(part, options, USUAL_POST)
    }

    /// The same for someone's G-code, whose dialect is guessed unless the user has named one.
    pub(crate) fn for_program(path: &Path, options: &Options, text: &str) -> Result<Self, InputError> {
        Self::with_usual_post(path, options, gcode::guess_post(text).unwrap_or(USUAL_POST))
    }

    /// Reads a program with this shop's speeds and travel, but with no part.
    pub(crate) fn outline(&self, text: &str, context: &Context<'_>, cancel: &Cancel) -> Outline {
        let (lathe, mill) = (&self.shop.lathe, &self.shop.mill);
        let travel = match context.machine {
            Machine::Lathe => {
                Travel { size: dvec3(lathe.max_diameter, f64::INFINITY, lathe.max_length), limits_rapids: false }
            }
            Machine::Mill => Travel { size: mill.travel.into(), limits_rapids: true },
        };
        gcode::outline(text, context, self.clock(context.machine), travel, cancel)
    }

    /// Times moves on this shop's machine.
    pub(crate) fn clock(&self, machine: Machine) -> Clock {
        let (lathe, mill) = (&self.shop.lathe, &self.shop.mill);
        match machine {
            Machine::Lathe => Clock::new(lathe.rapid, lathe.acceleration, lathe.tool_change_seconds),
            Machine::Mill => Clock::new(mill.rapid, mill.acceleration, mill.tool_change_seconds),
        }
    }

    fn with_usual_post(part: &Path, options: &Options, usual: &str) -> Result<Self, InputError> {
        let nearest = || {
            let part = std::path::absolute(part).ok()?;
            part.ancestors().skip(1).map(|folder| folder.join(Self::FILE_NAME)).find(|file| file.is_file())
        };
        let file = options.config.clone().or_else(nearest);
        let shop = match &file {
            Some(file) => std::fs::read_to_string(file)
                .map_err(|error| InputError::new(format!("the settings can't be read: {error}")))
                .and_then(|text| {
                    Shop::new(&text).and_then(|shop| rules::check_tunings(&shop.rules, &text).map(|()| shop))
                })
                .map_err(|error| error.in_file(file))?,
            None => Shop::new("")?,
        };
        let own = || Some(post_from(file.as_ref()?.parent()?, shop.post.as_ref()?));
        let dialect = Dialect::load(options.post.clone().or_else(own).as_deref().unwrap_or(usual))?;
        let (file, text) = Self::library_text(part, options)?;
        let library = Library::parse(&text).map_err(|error| error.in_file(file))?;
        Ok(Self { shop, dialect, library, body: options.body.clone() })
    }

    /// The file of taught features, and its text, which is empty if there is no such file yet. It lies beside the
    /// settings file that the options name. Else it is the nearest above the part, and a new one goes beside the
    /// nearest settings file, or beside the part.
    pub(crate) fn library_text(part: &Path, options: &Options) -> Result<(PathBuf, String), InputError> {
        let part = std::path::absolute(part).unwrap_or_else(|_| part.to_owned());
        let above = |name: &str| part.ancestors().skip(1).map(|folder| folder.join(name)).find(|file| file.is_file());
        let beside = options.config.clone().or_else(|| above(Library::FILE_NAME)).or_else(|| above(Self::FILE_NAME));
        let file = beside.as_deref().unwrap_or(&part).with_file_name(Library::FILE_NAME);
        match std::fs::read_to_string(&file) {
            Ok(text) => Ok((file, text)),
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => Ok((file, String::new())),
            Err(error) => Err(InputError::new(format!("the taught features can't be read: {error}")).in_file(file)),
        }
    }
}

/// A built-in post's name as it is, or a post file's path taken from `folder`.
pub(crate) fn post_from(folder: &Path, post: &str) -> String {
    if Path::new(post).extension().is_some() {
        folder.join(post).to_string_lossy().into_owned()
    } else {
        post.to_owned()
    }
}
