//! `chipload watch`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::{Verdict, terminal};
use crate::base::{InputError, unpanicked};
use crate::engine::{Options, Settings};
use crate::output::files;
use crate::watch::{self, Update, Watch};

pub(super) fn watch(folder: &Path, out: &Path, options: Options) -> Result<Verdict, InputError> {
    let refusal =
        |cause: &str, path: &Path, error: std::io::Error| InputError::new(format!("{cause}: {error}")).in_file(path);
    let root = std::fs::read_dir(folder).and_then(|_| folder.canonicalize());
    let root = root.map_err(|error| refusal("can't watch this folder", folder, error))?;
    Settings::load(&root.join("any.step"), &options)?;
    std::fs::create_dir_all(out).map_err(|error| refusal("can't write the outputs", out, error))?;

    let runtime = watch::runtime()?;
    let _inside = runtime.enter();
    let (watch, mut updates) = Watch::start(options);
    watch.add(root.clone());
    terminal::say(&format!("watching {}", folder.display()));
    let mut places = Places { out, by_stem: BTreeMap::new() };
    while let Some((path, update)) = updates.blocking_recv() {
        let part = path.strip_prefix(&root).unwrap_or(&path);
        let shown = folder.join(part);
        let done = unpanicked(|| {
            let (place, moved) = places.note(part, !matches!(update, Update::Gone));
            if let Some((other, old_place)) = moved {
                watch.redo(root.join(other));
                terminal::kept(&files::withdraw(&old_place)?);
            }
            match update {
                Update::Inspected(_) => return Ok(()),
                Update::Planned(planned) => {
                    let watch::Planned { part, outcome, document, settings } = &*planned;
                    let kept = crate::output::write(&place, part, outcome, document, settings)?;
                    terminal::diagnostics(&shown, document);
                    terminal::kept(&kept);
                    terminal::plan(&shown, &place, outcome, document);
                    return Ok(());
                }
                Update::Broken(error) => terminal::refusal(&error, Some(&shown)),
                Update::Gone => terminal::say(&format!("{}: gone, and its programs with it", shown.display())),
            }
            files::withdraw(&place).map(|kept| terminal::kept(&kept))
        });
        if let Err(error) = done.flatten() {
            terminal::refusal(&error, Some(&shown));
        }
    }
    Ok(Verdict::Clean)
}

/// Gives each part the folder of its stem. Parts that share a stem all get longer names, so that a folder never
/// holds one part's programs on one day and another's on the next.
struct Places<'a> {
    out: &'a Path,
    /// Without case, as many file systems are.
    by_stem: BTreeMap<String, BTreeSet<PathBuf>>,
}

impl Places<'_> {
    /// The part's folder; and another part that has to move because of it, with the folder that it had.
    fn note(&mut self, part: &Path, exists: bool) -> (PathBuf, Option<(PathBuf, PathBuf)>) {
        let stem = part.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
        let sharers = self.by_stem.entry(stem).or_default();
        let changed = if exists { sharers.insert(part.to_owned()) } else { sharers.remove(part) };
        let others: Vec<&PathBuf> = sharers.iter().filter(|other| *other != part).collect();
        let place = |part: &Path, shared: bool| {
            let pieces: Vec<_> = part.iter().collect();
            self.out.join(if shared {
                pieces.join("--".as_ref())
            } else {
                part.file_stem().unwrap_or_default().to_owned()
            })
        };
        let moved = match others[..] {
            [other] if changed => Some((other.clone(), place(other, !exists))),
            _ => None,
        };
        (place(part, !others.is_empty()), moved)
    }
}
