//! From entities to bodies: units, placed instances, topology, true surface kinds and canonical order.
//!
//! It takes the file's word for which faces share an edge, and never joins things by distance.

mod adjacency;
mod assembly;
mod canonical;
mod geometry;
mod resize;
mod solid;
mod topology;
mod true_kind;
mod units;

pub(crate) use assembly::{Body, bodies};
pub(crate) use resize::Change;
pub(crate) use solid::{Coedge, Convexity, Edge, Face, Origin, Patch, Solid};
pub(crate) use topology::read;
pub(crate) use units::unit_size;
