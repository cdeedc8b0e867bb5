//! Tests through the real things: the binary, its files and its stdio.
#![expect(clippy::unwrap_used, reason = "a test's helper fails by panicking")]

mod carved;
mod check;
mod client;
mod commands;
mod daemon;
mod damaged;
mod drilled;
mod editor;
mod job_file;
mod lathe;
mod lathe_damage;
mod lathe_jaws;
mod lathe_loads;
mod lathe_pins;
mod lathe_sizes;
mod lathe_threads;
mod layering;
mod library;
mod live;
mod manual;
mod mill_pins;
mod milling;
mod plugin;
mod process;
mod product;
mod reading;
mod recognition;
mod release;
mod revolved;
mod rules;
mod shop;
mod teach;
mod tolerances;
mod turning;
mod watch;
