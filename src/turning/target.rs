//! The most stock that a finished part may keep.

use std::f64::consts::PI;

use glam::DVec2;

use crate::access::Profile;
use crate::geom::{Region, arc_points};

/// The part, the fillets that a nose of this radius leaves in its sharp inside corners, and a skin over both.
pub(super) fn finished(profile: &Profile, nose: f64, skin: f64) -> Region {
    let fillets = profile.inside_corners().map(|corner| {
        let [arriving, leaving] = corner.headings;
        let opening = corner.opening().max(PI / 6.0);
        let touch = corner.at - arriving * (nose / (opening / 2.0).tan());
        let outward = -arriving.perp();
        let arc = arc_points(touch + outward * nose, nose, (-outward).to_angle(), opening - PI, 0.005);
        arc.chain([corner.at + leaving * 1e-3, corner.at]).collect::<Vec<DVec2>>()
    });
    profile.region.union(&Region::covering(fillets)).simplified(0.002).grown(skin, 0.004)
}
