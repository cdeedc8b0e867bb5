//! Runs the binary.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};
use std::time::{Duration, Instant};

use tempfile::TempDir;

/// Only a test that is going to fail waits this long.
pub(crate) const PATIENCE: Duration = Duration::from_secs(120);

pub(crate) struct Run {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

/// A process that ends with the test.
pub(crate) struct Running(pub(crate) Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// A new folder to run commands in.
pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn new() -> Self {
        Self(tempfile::Builder::new().prefix("chipload").tempdir().unwrap())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().canonicalize().unwrap().join(name)
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }

    /// All at once, so that a watcher sees one change.
    pub(crate) fn save(&self, name: &str, text: &str) {
        self.write(".draft", text);
        std::fs::rename(self.path(".draft"), self.path(name)).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// The arguments are split at spaces.
    pub(crate) fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_chipload"));
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command
    }

    pub(crate) fn run(&self, arguments: &str) -> Run {
        let output = self.command(arguments).output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { status: output.status.code().unwrap(), stdout, stderr }
    }

    /// The programs in one of its folders, by name.
    pub(crate) fn programs(&self, folder: &str) -> BTreeMap<String, String> {
        let names = std::fs::read_dir(self.path(folder)).into_iter().flatten().flatten();
        let names = names.map(|entry| entry.file_name().into_string().unwrap()).filter(|name| name.ends_with(".nc"));
        names
            .filter_map(|name| Some((name.clone(), std::fs::read_to_string(self.path(folder).join(name)).ok()?)))
            .collect()
    }
}

/// The text of a part in `tests/parts`.
pub(crate) fn part(name: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/parts/{name}.step"))).unwrap()
}

/// What `chipload plan` writes for a part. There is at least one program.
pub(crate) fn cold_programs(text: &str) -> BTreeMap<String, String> {
    let folder = Folder::new();
    folder.write("part.step", text);
    let run = folder.run("plan part.step --out out");
    assert!(!folder.programs("out").is_empty(), "{}", run.stderr);
    folder.programs("out")
}

pub(crate) fn wait_until(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < PATIENCE, "waited in vain until {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}
