//! The four ways that a tool faces the work. In its own view every tool comes down from +y and cuts toward -x.

use glam::DVec2;

use crate::geom::Region;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum View {
    Outside,
    /// Outside, cutting away from the chuck.
    Backward,
    Inside,
    /// Along the axis, from the front. It sees the work on both sides of the axis.
    Face,
}

impl View {
    /// From (z, radius) to this view, and back: each is its own inverse.
    pub(super) fn map(self, point: DVec2) -> DVec2 {
        match self {
            Self::Outside => point,
            Self::Backward => DVec2::new(-point.x, point.y),
            Self::Inside => DVec2::new(point.x, -point.y),
            Self::Face => DVec2::new(point.y, point.x),
        }
    }

    pub(super) fn mirrors(self) -> bool {
        self != Self::Outside
    }

    pub(super) fn region(self, region: &Region) -> Region {
        region.mapped(|point| self.map(point))
    }
}
