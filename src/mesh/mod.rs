//! Tessellation and measures.

mod triangles;

pub(crate) use triangles::{Mesh, Triangle};
