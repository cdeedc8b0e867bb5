//! A compiler and language server for machined parts: STEP in, verified G-code out.

// The modules are in pipeline order. Each imports only from those above it.
mod base;

mod geom;

mod step;

mod brep;

mod mesh;

mod job;

mod gcode;

mod post;

pub use base::InputError;
