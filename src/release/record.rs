//! `release.json`: what a release was made from, and the SHA-256 of each of its files.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io;
use std::path::Path;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::base::{InputError, read_file};
use crate::output::files;

const FORMAT: u32 = 1;
/// Hexadecimal digits of the part's hash that go in a header.
const SHOWN_DIGITS: usize = 16;

#[derive(Serialize, Deserialize)]
pub(super) struct Record {
    format: u32,
    number: u32,
    revision: Option<String>,
    part_sha256: String,
    files: BTreeMap<String, String>,
}

impl Record {
    pub(super) fn new(number: u32, revision: Option<String>, part: &[u8]) -> Self {
        Self { format: FORMAT, number, revision, part_sha256: sha256(part), files: BTreeMap::new() }
    }

    pub(super) fn read(folder: &Path) -> Result<Self, InputError> {
        let file = folder.join(files::RELEASE);
        match serde_json::from_slice::<Self>(&read_file(&file)?) {
            Ok(record) if record.format == FORMAT => Ok(record),
            Ok(_) => Err(InputError::new("a newer chipload made this release").in_file(file)),
            Err(error) => Err(InputError::new(format!("the release's record is damaged: {error}")).in_file(file)),
        }
    }

    pub(super) fn label(&self) -> String {
        let revision = self.revision.as_ref().map(|revision| format!(", rev {revision}")).unwrap_or_default();
        format!("{}{revision}, part {}", self.number, self.part_sha256.chars().take(SHOWN_DIGITS).collect::<String>())
    }

    /// Lists the folder's files, writes itself beside them, and makes all of them read-only.
    pub(super) fn seal(&mut self, folder: &Path) -> io::Result<()> {
        fs::remove_file(folder.join(files::RECORD))?;
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            self.files.insert(entry.file_name().to_string_lossy().into_owned(), sha256(&fs::read(entry.path())?));
        }
        fs::write(folder.join(files::RELEASE), serde_json::to_string_pretty(self)? + "\n")?;
        for name in self.files.keys().map(String::as_str).chain([files::RELEASE]) {
            let file = File::options().write(true).open(folder.join(name))?;
            let mut permissions = file.metadata()?.permissions();
            permissions.set_readonly(true);
            file.sync_all().and_then(|()| file.set_permissions(permissions))?;
        }
        Ok(())
    }

    pub(super) fn is_of(&self, part: &[u8]) -> bool {
        self.part_sha256 == sha256(part)
    }

    /// The names, of these and of its own, whose texts are not the same in both.
    pub(super) fn other_programs(&self, programs: &[(String, &str)]) -> Vec<String> {
        let hashes: BTreeMap<&String, String> =
            programs.iter().map(|(name, text)| (name, sha256(text.as_bytes()))).collect();
        let own = self.files.keys().filter(|name| ![files::PLAN, files::REPORT].contains(&name.as_str()));
        let names: BTreeSet<&String> = own.chain(hashes.keys().copied()).collect();
        names.into_iter().filter(|name| self.files.get(*name) != hashes.get(name)).cloned().collect()
    }

    pub(super) fn altered(&self, folder: &Path) -> Vec<String> {
        let is_whole = |name: &str, hash: &str| read_file(&folder.join(name)).is_ok_and(|bytes| sha256(&bytes) == hash);
        self.files.iter().filter(|(name, hash)| !is_whole(name, hash)).map(|(name, _)| name.clone()).collect()
    }
}

fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}
