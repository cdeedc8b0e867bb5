//! Replaces the outputs in a folder, so that it never holds half a file, or files of two versions.
//!
//! The folder's record lists the hashes of what was written there. A file that isn't in it has been edited by someone,
//! and is set aside instead of lost.

use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use xxhash_rust::xxh3::xxh3_128;

use crate::base::InputError;

pub(crate) const PLAN: &str = "plan.json";
pub(crate) const REPORT: &str = "report.html";
/// It marks a folder as a release.
pub(crate) const RELEASE: &str = "release.json";
pub(crate) const RECORD: &str = ".chipload-written";
/// It names the part that `watch` keeps a folder for.
const SOURCE: &str = ".chipload-source";
const SOURCE_HEADING: &str = "format 1\n";
const RECORD_HEADING: &str = "format 2\n";
/// A record with this heading lists programs alone, so the sheet and the plan beside it are taken to be unedited.
const PROGRAMS_ONLY_HEADING: &str = "format 1\n";
/// Windows' ERROR_ACCESS_DENIED and ERROR_SHARING_VIOLATION.
const LOCKED: [i32; 2] = [5, 32];
const LOCK_WAIT: Duration = Duration::from_millis(50);
const LOCK_TRIES: u32 = 20;

/// All that goes in one part's folder.
pub(crate) struct Outputs<'a> {
    pub(crate) programs: &'a [(String, &'a str)],
    pub(crate) report: &'a str,
    pub(crate) plan: &'a str,
}

/// Returns the new names of the edited files that were set aside.
pub(crate) fn replace(folder: &Path, outputs: &Outputs<'_>) -> Result<Vec<PathBuf>, InputError> {
    let programs = outputs.programs.iter().map(|(name, text)| (name.as_str(), *text));
    let files: Vec<_> = programs.chain([(REPORT, outputs.report), (PLAN, outputs.plan)]).collect();
    let replaced = fs::create_dir_all(folder).and_then(|()| swap(folder, &files));
    replaced.map_err(|error| InputError::new(format!("can't write the outputs: {error}")).in_file(folder))
}

/// One file, all at once.
pub(super) fn replace_one(folder: &Path, name: &str, text: &str) -> Result<(), InputError> {
    let (draft, path) = (draft(folder, name), folder.join(name));
    let replaced = fs::create_dir_all(folder)
        .and_then(|()| fs::write(&draft, text))
        .and_then(|()| patiently(|| fs::rename(&draft, &path)));
    replaced.map_err(|error| {
        let _ = remove(&draft);
        InputError::new(format!("can't write the file: {error}")).in_file(&path)
    })
}

pub(crate) fn note_source(folder: &Path, part: &Path) -> Result<(), InputError> {
    replace_one(folder, SOURCE, &format!("{SOURCE_HEADING}{}", part.display()))
}

/// The folders in `out` that have a noted source, each after its part.
pub(crate) fn sources(out: &Path) -> impl Iterator<Item = (PathBuf, PathBuf)> {
    fs::read_dir(out).into_iter().flatten().flatten().filter_map(|entry| {
        let text = fs::read_to_string(entry.path().join(SOURCE)).ok()?;
        Some((text.strip_prefix(SOURCE_HEADING)?.into(), entry.path()))
    })
}

/// Takes away the outputs of a part that is gone or broken.
pub(crate) fn withdraw(folder: &Path) -> Result<Vec<PathBuf>, InputError> {
    if !folder.join(RECORD).is_file() {
        return Ok(Vec::new());
    }
    let withdrawn = swap(folder, &[]).and_then(|kept| {
        for name in [SOURCE, RECORD] {
            remove(&folder.join(name))?;
        }
        // This fails if the folder holds anything else, as it should.
        let _ = fs::remove_dir(folder);
        Ok(kept)
    });
    withdrawn.map_err(|error| InputError::new(format!("can't remove the old outputs: {error}")).in_file(folder))
}

fn swap(folder: &Path, files: &[(&str, &str)]) -> io::Result<Vec<PathBuf>> {
    let mut record = File::options().read(true).write(true).create(true).truncate(false).open(folder.join(RECORD))?;
    // Two writers take turns, where the file system has locks.
    let _ = record.lock();
    let mut written = Vec::new();
    record.read_to_end(&mut written)?;
    let hashes = files.iter().map(|(_, text)| hash(text.as_bytes()));
    let entry = format!("{RECORD_HEADING}{}", hashes.collect::<String>());

    let draft = |name: &str| draft(folder, name);
    let swapped = (|| {
        files.iter().try_for_each(|(name, text)| write_draft(&draft(name), text, is_program(name)))?;
        // Until the swap is over, both the old files and the new ones are ours.
        record.write_all(entry.as_bytes())?;
        let kept = clear(folder, &written, files.first().map(|(name, _)| *name))?;
        files.iter().try_for_each(|(name, _)| patiently(|| fs::rename(draft(name), folder.join(name))))?;
        record.rewind()?;
        record.write_all(entry.as_bytes())?;
        record.set_len(entry.len() as u64)?;
        Ok(kept)
    })();
    let _ = remove_drafts(folder);
    swapped
}

/// A network drive may tell of a full disk only when it is asked to store the file, and half a program is dangerous.
fn write_draft(path: &Path, text: &str, must_be_stored: bool) -> io::Result<()> {
    let mut file = File::create(path)?;
    file.write_all(text.as_bytes())?;
    match must_be_stored.then(|| file.sync_data()) {
        Some(Err(error)) if !matches!(error.kind(), io::ErrorKind::Unsupported | io::ErrorKind::InvalidInput) => {
            Err(error)
        }
        _ => Ok(()),
    }
}

/// Removes the temporary files, also those that a killed writer has left.
fn remove_drafts(folder: &Path) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path.file_name().and_then(|name| name.to_str()?.strip_prefix('.')?.strip_suffix(".tmp"));
        if name.is_some_and(is_output) && path.is_file() {
            remove(&path)?;
        }
    }
    Ok(())
}

/// Removes the old outputs, but for the one that the first new file will replace in one step. The plan and the sheet
/// go first, so that they never describe a set of programs that is no longer whole.
fn clear(folder: &Path, written: &[u8], first: Option<&str>) -> io::Result<Vec<PathBuf>> {
    let mut programs = Vec::new();
    for entry in fs::read_dir(folder)? {
        programs.extend(entry?.file_name().into_string().ok().filter(|name| is_program(name)));
    }
    let mut kept = Vec::new();
    for name in [PLAN, REPORT].into_iter().chain(programs.iter().map(String::as_str)) {
        let path = folder.join(name);
        if !path.is_file() {
            continue;
        }
        let is_ours = !is_program(name) && written.starts_with(PROGRAMS_ONLY_HEADING.as_bytes())
            || memchr::memmem::find(written, hash(&fs::read(&path)?).as_bytes()).is_some();
        if !is_ours {
            kept.push(set_aside(folder, name)?);
        } else if first != Some(name) {
            remove(&path)?;
        }
    }
    kept.sort();
    Ok(kept)
}

fn set_aside(folder: &Path, name: &str) -> io::Result<PathBuf> {
    let mut names = (1..).map(|count| folder.join(format!("{name}.edited-{count}")));
    let aside = names.find(|aside| !aside.exists()).expect("there is no end to the names");
    patiently(|| fs::rename(folder.join(name), &aside)).map(|()| aside)
}

fn is_output(name: &str) -> bool {
    is_program(name) || [PLAN, REPORT].contains(&name)
}

/// `setup-1.nc`, `setup-1-02.nc`, `setup-1-batch.nc`, `setup-1-batch-02.nc` or `setup-2-jaws.nc`.
fn is_program(name: &str) -> bool {
    let Some(words) = name.strip_prefix("setup-").and_then(|name| name.strip_suffix(".nc")) else { return false };
    let is_number = |word: &str| word.parse::<u32>().is_ok();
    match words.split('-').collect::<Vec<_>>()[..] {
        [setup] | [setup, "jaws" | "batch"] => is_number(setup),
        [setup, file] | [setup, "batch", file] => is_number(setup) && is_number(file),
        _ => false,
    }
}

fn draft(folder: &Path, name: &str) -> PathBuf {
    folder.join(format!(".{name}.tmp"))
}

/// On Windows a file can't be replaced or removed while a virus scanner, a browser or a sender reads it.
fn patiently(step: impl Fn() -> io::Result<()>) -> io::Result<()> {
    let is_locked =
        |error: &io::Error| cfg!(windows) && error.raw_os_error().is_some_and(|code| LOCKED.contains(&code));
    for _ in 0..LOCK_TRIES {
        match step() {
            Err(error) if is_locked(&error) => std::thread::sleep(LOCK_WAIT),
            done => return done,
        }
    }
    step()
}

fn hash(bytes: &[u8]) -> String {
    format!("{:032x}\n", xxh3_128(bytes))
}

fn remove(path: &Path) -> io::Result<()> {
    patiently(|| fs::remove_file(path))
        .or_else(|error| if error.kind() == io::ErrorKind::NotFound { Ok(()) } else { Err(error) })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn write(folder: &Path, texts: &[&str]) -> Result<Vec<PathBuf>, InputError> {
        let programs: Vec<_> = (1..).zip(texts).map(|(n, text)| (format!("setup-{n}.nc"), *text)).collect();
        replace(folder, &Outputs { programs: &programs, report: "", plan: "{}" })
    }

    fn programs(folder: &Path) -> Vec<String> {
        let names = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
        let named = names.filter(|name| name.starts_with("setup"));
        let mut all: Vec<_> =
            named.map(|name| format!("{name}: {}", fs::read_to_string(folder.join(&name)).unwrap())).collect();
        all.sort();
        all
    }

    #[test]
    fn stale_programs_go_and_edited_ones_are_kept() {
        let folder = tempfile::tempdir().unwrap();
        write(folder.path(), &["a", "b", "c"]).unwrap();
        fs::write(folder.path().join("setup-2.nc"), "mine").unwrap();
        assert_eq!(write(folder.path(), &["d"]).unwrap().len(), 1);
        assert_eq!(programs(folder.path()), ["setup-1.nc: d", "setup-2.nc.edited-1: mine"]);
        withdraw(folder.path()).unwrap();
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }

    #[test]
    fn a_write_that_fails_leaves_the_old_programs() {
        let folder = tempfile::tempdir().unwrap();
        write(folder.path(), &["a", "b"]).unwrap();
        fs::create_dir(folder.path().join(".setup-2.nc.tmp")).unwrap();
        assert!(write(folder.path(), &["c", "d"]).is_err());
        assert_eq!(programs(folder.path()), ["setup-1.nc: a", "setup-2.nc: b"]);
    }
}
