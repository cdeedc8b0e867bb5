//! The build script.
#![expect(clippy::print_stdout, reason = "cargo reads its instructions there")]

mod data;
mod linking;

use std::env;
use std::error::Error;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    data::convert(&out)?;
    linking::prefer_static(&out);
    Ok(())
}
