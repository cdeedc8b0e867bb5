//! A compiler and language server for machined parts: STEP in, verified G-code out.

// The modules are in pipeline order. Each imports only from those above it.
mod base;

mod geom;

mod shop;

mod step;

mod brep;

mod mesh;

mod access;

mod features;

mod job;

mod stock;

mod gcode;

mod post;

mod verify;

mod engine;

mod output;

pub use base::InputError;

/// Prints a part's inspection as JSON.
pub fn run() -> std::process::ExitCode {
    let path = std::path::PathBuf::from(std::env::args().nth(2).unwrap_or_default());
    let settings = engine::Settings::load(&path, &engine::Options::default()).map_err(engine::Failure::Input);
    match settings
        .and_then(|s| engine::inspect(&std::fs::read(&path).unwrap_or_default(), &s, &base::Cancel::default()))
    {
        Ok(part) => drop(serde_json::to_writer(std::io::stdout().lock(), &output::Document::of_inspection(&part))),
        Err(failure) => {
            eprintln!("{failure:?}");
            return 2.into();
        }
    }
    0.into()
}
