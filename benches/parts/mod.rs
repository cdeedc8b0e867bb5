//! The parts that the benchmarks read.

use std::path::PathBuf;

/// Those in the folder `CHIPLOAD_PARTS`, else the examples.
pub(crate) fn all() -> Vec<PathBuf> {
    let examples = || PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("examples");
    let folder = std::env::var_os("CHIPLOAD_PARTS").map_or_else(examples, PathBuf::from);
    let mut parts: Vec<PathBuf> =
        folder.read_dir().expect("the folder can be read").flatten().map(|entry| entry.path()).collect();
    parts.retain(|part| part.extension().is_some_and(|kind| kind == "step"));
    parts.sort();
    parts
}
