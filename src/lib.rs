//! A compiler and language server for machined parts: STEP in, verified G-code out.

// The modules are in pipeline order. Each imports only from those above it.
mod base;

mod geom;

#[allow(dead_code, unused_imports)]
mod standard;

mod shop;

mod step;

mod brep;

mod mesh;

mod pmi;

mod access;

mod features;

mod rules;

#[allow(dead_code, unused_imports)]
mod job;

#[allow(dead_code, unused_imports)]
mod demands;

mod job_file;

mod process;

mod stock;

mod turning;

mod milling;

mod gcode;

mod post;

mod verify;

mod engine;

mod output;

mod check;

mod release;

mod watch;

mod server;

mod cli;

pub use base::InputError;
pub use cli::run;
#[doc(hidden)]
pub use milling::ball_dropper;
