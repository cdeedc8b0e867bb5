//! Reads a file that the user named.

use std::io::Read;
use std::path::Path;

use super::InputError;
use super::limits::FILE_BYTES;

pub(crate) fn read_file(path: &Path) -> Result<Vec<u8>, InputError> {
    let refusal = |cause: String| InputError::new(cause).in_file(path);
    let unreadable = |error: std::io::Error| refusal(format!("can't read the file: {error}"));
    let too_large = || refusal(format!("the file is over {} MB", FILE_BYTES >> 20));
    let facts = path.metadata().map_err(unreadable)?;
    if facts.is_dir() {
        return Err(refusal("this is a folder, not a file".to_owned()));
    }
    if facts.len() > FILE_BYTES {
        return Err(too_large());
    }
    // A pipe has no size until it is read.
    let mut bytes = Vec::with_capacity(facts.len() as usize);
    let read = std::fs::File::open(path).and_then(|file| file.take(FILE_BYTES + 1).read_to_end(&mut bytes));
    if read.map_err(unreadable)? as u64 > FILE_BYTES { Err(too_large()) } else { Ok(bytes) }
}
