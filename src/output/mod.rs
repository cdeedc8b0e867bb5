//! What leaves the program: JSON, the report and files. Its types are apart from the inner ones, which stay free to change.

mod document;
mod features;
mod setup;

pub(crate) use document::{Diagnostic, Document};

/// To a nanometre, and never `-0`.
fn rounded(value: f64) -> f64 {
    if value.is_finite() { (value * 1e6).round() / 1e6 + 0.0 } else { 0.0 }
}

fn triple(vector: glam::DVec3) -> [f64; 3] {
    vector.to_array().map(rounded)
}
