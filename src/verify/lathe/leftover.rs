//! Finds the faces that still have material on them, by trying points along the profile.

use std::collections::BTreeMap;
use std::f64::consts::{FRAC_PI_2, FRAC_PI_6, TAU};

use glam::DVec2;

use super::obstacle::Obstacle;
use crate::access::{Corner, Profile, Segment};
use crate::base::FaceId;
use crate::base::tolerance::{LEFTOVER, NOSE_RADIUS, PIP_RADIUS};
use crate::geom::Region;
use crate::mesh::Mesh;
use crate::verify::Leftover;

const STEP: f64 = 0.02;
const MOST_STEPS: f64 = 400.0;
/// A face is finished if what is left covers less than this many mm², and less than this share of it.
const SPECK: (f64, f64) = (0.5, 0.1);
/// How far chords stray: little beside what may be left, and beside a tolerance's band.
const CHORD: f64 = 0.002;
const BAND_CHORD: f64 = 0.0005;

/// What a round nose leaves on a face, this far from a sharp corner with this opening.
fn nose_fillet(distance: f64, opening: f64) -> f64 {
    let tangent = NOSE_RADIUS / (opening.max(FRAC_PI_6) / 2.0).tan();
    NOSE_RADIUS.hypot((tangent - distance).max(0.0)) - NOSE_RADIUS
}

/// `limit` is what may stay on a stretch that has a limit of its own.
pub(super) fn find(
    profile: &Profile,
    mesh: &Mesh,
    stock: &Region,
    pips: &[f64],
    limit: &dyn Fn(&Segment) -> Option<f64>,
) -> Vec<Leftover> {
    let all_round = !segment_counts(profile, mesh).contains(&0);
    let whole = both_sides(stock);
    let (surface, deep) = (Obstacle::new(&whole), core(&whole, LEFTOVER));
    let corners: Vec<Corner> = profile.inside_corners().collect();
    let pip = PIP_RADIUS.min(0.5 * profile.radius);
    let depth_at = |point: DVec2, most: f64| {
        let in_pip = point.y <= pip && pips.iter().any(|end| (point.x - end).abs() <= pip);
        let fillets = corners.iter().map(|corner| nose_fillet(point.distance(corner.at), corner.opening()));
        let allowed = most + fillets.fold(nose_fillet(point.y, FRAC_PI_2), f64::max);
        let depth = surface.distance(point);
        (!in_pip && depth > allowed).then_some(depth)
    };

    let mut left: BTreeMap<FaceId, Leftover> = BTreeMap::new();
    let mut faces: &[FaceId] = &[];
    for segment in profile.loops.iter().flatten().filter(|segment| segment.from.y.max(segment.to.y) > 0.0) {
        // On a wholly round part, a stretch that was traced too roughly to name its face goes with the one before.
        if !(segment.faces.is_empty() && all_round) {
            faces = &segment.faces;
        }
        let (mut area, mut deepest) = (0.0, 0.0);
        let tight = limit(segment);
        let shallow = tight.map(|reach| core(&whole, reach));
        for pair in segment.points(if tight.is_some() { BAND_CHORD } else { CHORD }).windows(2) {
            for [from, to] in shallow.as_ref().unwrap_or(&deep).buried([pair[0], pair[1]]) {
                let count = (from.distance(to) / STEP).ceil().min(MOST_STEPS);
                for point in (0..count as u32).map(|i| from.lerp(to, (f64::from(i) + 0.5) / count)) {
                    if let Some(depth) = depth_at(point, tight.unwrap_or(LEFTOVER)) {
                        area += TAU * point.y * from.distance(to) / count;
                        deepest = depth.max(deepest);
                    }
                }
            }
        }
        if area > SPECK.0.min(SPECK.1 * segment.swept_area())
            || (area > 0.0 && segment.arc.is_none() && segment.from.distance(segment.to) < 1.0)
        {
            for &face in faces {
                let leftover = left.entry(face).or_insert(Leftover { face, area: 0.0, depth: 0.0 });
                leftover.area += area / faces.len() as f64;
                leftover.depth = leftover.depth.max(deepest);
            }
        }
    }
    left.into_values().collect()
}

/// The faces that are not on the profile and lie under the stock, and those of which turning bares only a part.
pub(super) fn off_profile(profile: &Profile, mesh: &Mesh, stock: &Region) -> Vec<FaceId> {
    // A line or an arc is exact. A spline is traced, which can close a crevice.
    let counts = segment_counts(profile, mesh);
    let all_round = !counts.contains(&0);
    let suspects: Vec<FaceId> =
        (0..counts.len()).filter(|&face| !all_round || counts[face] > 2).map(FaceId::at).collect();
    if suspects.is_empty() {
        return suspects;
    }
    let (in_stock, in_part) = (core(&both_sides(stock), LEFTOVER), core(&both_sides(&profile.region), LEFTOVER));
    let is_buried = |&face: &FaceId| {
        let core = if counts[face.index()] > 0 { &in_part } else { &in_stock };
        mesh.of_face(face).iter().any(|triangle| {
            let [a, b, c] = mesh.corners(triangle);
            let points = [(a + b + c) / 3.0, a.midpoint(b), b.midpoint(c), c.midpoint(a), a, b, c];
            points.into_iter().any(|point| core.holds(profile.axis.section(point)))
        })
    };
    suspects.into_iter().filter(is_buried).collect()
}

/// For each face, how many of the profile's segments lie on it.
fn segment_counts(profile: &Profile, mesh: &Mesh) -> Vec<u32> {
    let mut counts = vec![0; mesh.by_face.len()];
    profile.loops.iter().flatten().flat_map(|segment| &segment.faces).for_each(|face| counts[face.index()] += 1);
    counts
}

fn both_sides(section: &Region) -> Region {
    section.union(&section.mapped(|point| point.with_y(-point.y)))
}

/// What lies deeper than this in a section of both sides.
fn core(whole: &Region, depth: f64) -> Obstacle {
    Obstacle::new(&whole.grown(-depth, CHORD))
}
