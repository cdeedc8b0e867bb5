//! The shapes of toolpaths, one to a file.

pub(super) mod adaptive;
pub(super) mod chamfer;
pub(super) mod clearing;
pub(super) mod facing;
pub(super) mod medial;
pub(super) mod pattern;
pub(super) mod raster;
pub(super) mod surfacing;
pub(super) mod walls;
