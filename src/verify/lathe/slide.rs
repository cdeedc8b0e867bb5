//! Where the profile lies in a setup.

use glam::{DAffine3, DVec2};

use crate::access::Profile;
use crate::base::tolerance::SAME_POINT;

/// A move along the axis, which may turn it end for end.
#[derive(Clone, Copy)]
pub(super) struct Slide {
    pub(super) sense: f64,
    shift: f64,
}

impl Slide {
    /// From the profile's z to that of another frame. `None` unless that frame's Z is the profile's axis.
    pub(super) fn of(profile: &Profile, from_part: DAffine3) -> Option<Self> {
        let at = |z: f64| from_part.transform_point3(profile.axis.point + profile.axis.direction * z);
        let (back, front) = (at(0.0), at(profile.length));
        let on_axis = back.truncate().length().max(front.truncate().length()) < 2.0 * SAME_POINT;
        on_axis.then_some(Self { sense: (front.z - back.z).signum(), shift: back.z })
    }

    pub(super) fn forth(self, point: DVec2) -> DVec2 {
        point.with_x(point.x * self.sense + self.shift)
    }

    pub(super) fn back(self, point: DVec2) -> DVec2 {
        point.with_x((point.x - self.shift) * self.sense)
    }
}
