//! A compiler and language server for machined parts: STEP in, verified G-code out.
//!
//! [`plan`] and [`inspect`] do what the commands of those names do, and give the same bytes.
//!
//! ```
//! let plan = chipload::plan("examples/grooved-sleeve.step", &chipload::Options::default().post("haas"))?;
//! for diagnostic in plan.diagnostics() {
//!     eprintln!("{}: {}", diagnostic.code, diagnostic.message);
//! }
//! assert!(plan.is_complete());
//! assert_eq!(plan.programs()[0].name, "setup-1.nc");
//! # Ok::<(), chipload::InputError>(())
//! ```

// The modules are in pipeline order. Each imports only from those above it.
mod base;

mod geom;

mod standard;

mod shop;

mod step;

mod brep;

mod mesh;

mod pmi;

mod access;

mod features;

mod rules;

mod job;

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

mod api;

#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;

pub use api::{Diagnostic, Inspection, Options, Plan, Program, inspect, plan};
pub use base::{InputError, Severity};
pub use cli::run;
