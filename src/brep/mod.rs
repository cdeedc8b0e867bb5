//! From entities to bodies.

mod solid;

pub(crate) use solid::{Coedge, Convexity, Edge, Face, Patch, Solid};
