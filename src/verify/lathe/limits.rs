//! How far from the drawing each face may end up.

use crate::access::{Profile, Segment};
use crate::base::tolerance::{LEFTOVER, MAX_GOUGE, SHRINK};
use crate::demands::Demands;
use crate::geom::Region;

/// A curved face is cut, and simulated, by chords. A finer limit than this would be about those.
const LEAST_ON_A_CURVE: f64 = 0.004;

/// Half the width of the band that a stretch of the profile must lie in, if a tolerance gives one.
pub(super) fn reach(segment: &Segment, demands: &Demands) -> Option<f64> {
    let bands = segment.faces.iter().filter_map(|&face| demands.of(face).band.as_ref());
    let least = if segment.arc.is_some() { LEAST_ON_A_CURVE } else { 0.0 };
    bands.map(|band| band.reach.max(least)).reduce(f64::min)
}

/// The part with each face at the bottom of a band that is wider than the usual limit, less what that limit allows.
pub(super) fn at_least(profile: &Profile, part: &Region, demands: &Demands) -> Region {
    profile.loops.iter().flatten().fold(part.clone(), |part, segment| match reach(segment, demands) {
        Some(reach) if reach >= MAX_GOUGE => part.minus(&segment.strip(SHRINK - reach)),
        _ => part,
    })
}

/// What lies under the bands that are tighter than any face's limit, in `part`. No edge may touch it at all.
pub(super) fn under_bands(profile: &Profile, part: &Region, demands: &Demands) -> Region {
    let tight = profile.loops.iter().flatten().filter_map(|segment| {
        let reach = reach(segment, demands).filter(|&reach| reach < MAX_GOUGE)?;
        // The strip's ends are left out, since they lie on the faces beside it.
        let inside = part.grown_square(-reach).intersection(&segment.strip(-LEFTOVER));
        let ends = [segment.from, segment.to].map(|end| Region::rectangle(end - 2.0 * LEFTOVER, end + 2.0 * LEFTOVER));
        Some(inside.minus(&ends[0]).minus(&ends[1]))
    });
    tight.fold(Region::default(), |all, one| all.union(&one))
}
