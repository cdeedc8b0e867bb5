//! All that a part fills as it turns, in (z, radius).
//!
//! A circle about the axis that meets the part either lies wholly in it, and so passes through any one section,
//! or leaves it through a face that is not coaxial. So the envelope is one section, plus the images of those
//! faces. Each gives directed sides, and the envelope is what they wind round.

use glam::{DVec2, DVec3};

use crate::brep::Solid;
use crate::geom::{Frame, PER_MM, Region, encloses, greatest, nearest_on_segment, on_grid};
use crate::mesh::{Mesh, Triangle};

/// How far the sides may stray from a curved profile.
const CHORD: f64 = 0.001;
/// What rounding to the grid leaves.
const NOISE: f64 = 0.0003;
/// The section's angle round the axis, which is unlikely to pass through a vertex.
const SECTION_ANGLE: f64 = 0.618;
/// No span is divided more finely.
const LEAST_SHARE: f64 = 1e-3;
/// Stands for zero in a packed coordinate.
const MIDDLE: i64 = 1 << 31;

/// `round` is the mesh's solid, and for each face whether it is coaxial. Without it, all is as true as the mesh.
pub(super) fn envelope(mesh: &Mesh, frame: Frame, round: Option<(&Solid, &[bool])>, chord: f64) -> Region {
    let coaxial = |triangle: &Triangle| round.filter(|round| round.1[triangle.face.index()]).map(|round| round.0);
    let frame = Frame::new(frame.origin, frame.z, frame.spoke(SECTION_ANGLE).0);
    let local: Vec<DVec3> = mesh.points.iter().map(|&point| frame.local(point)).collect();
    let corners = |triangle: &Triangle| triangle.points.map(|point| local[point as usize]);
    let mut section = Sides { list: Vec::new(), chord };
    for triangle in &mesh.triangles {
        section.section(corners(triangle), coaxial(triangle).map(|solid| (solid, triangle, frame)));
    }
    let reach = 1.0 + greatest(local.iter().map(|point| point.length_squared())).max(0.0).sqrt();
    let half_plane = Region::rectangle(DVec2::new(-reach, 0.0), DVec2::splat(reach));
    let mut region = half_plane.enclosed_by(section.into_loops());
    let outline: Vec<[DVec2; 2]> = region.sides().collect();
    // A hole that the section misses lies within it, and adds nothing.
    let faces = mesh.triangles.chunk_by(|one, next| one.face == next.face).filter(|face| coaxial(&face[0]).is_none());
    let beyond = faces.filter(|face| !holds_box(&outline, box_round_image(face.iter().map(corners))));
    let others: Vec<[DVec3; 3]> = beyond.flatten().map(corners).collect();
    if !others.is_empty() {
        // Rounding leaves hairline cracks between the images.
        region = region.union(&images(&others, chord)).grown_square(chord).grown_square(-chord);
    }
    region.simplified(NOISE).without_specks(1e-3)
}

/// Its least and its greatest corner.
fn box_round_image(triangles: impl Iterator<Item = [DVec3; 3]>) -> [DVec2; 2] {
    let (mut min, mut max) = (DVec2::INFINITY, DVec2::NEG_INFINITY);
    for corners in triangles {
        let nearest = nearest_to_axis(corners.map(DVec3::truncate));
        for corner in corners {
            min = min.min(DVec2::new(corner.z, nearest));
            max = max.max(DVec2::new(corner.z, corner.truncate().length_squared()));
        }
    }
    [min, DVec2::new(max.x, max.y.sqrt())]
}

/// How near a triangle, as seen along the axis, comes to it.
pub(super) fn nearest_to_axis([a, b, c]: [DVec2; 3]) -> f64 {
    let sides = [[a, b], [b, c], [c, a]];
    let turns = sides.map(|[from, to]| from.perp_dot(to));
    if turns.iter().all(|&turn| turn > 0.0) || turns.iter().all(|&turn| turn < 0.0) {
        return 0.0;
    }
    sides
        .map(|[a, b]| nearest_on_segment(DVec2::ZERO, a, b).length_squared())
        .into_iter()
        .fold(f64::INFINITY, f64::min)
        .sqrt()
}

/// Whether a box is within the outline. It errs toward yes: the box may stand out by `NOISE`.
fn holds_box(outline: &[[DVec2; 2]], [min, max]: [DVec2; 2]) -> bool {
    let (middle, half) = (min.midpoint(max), ((max - min) / 2.0 - NOISE).max(DVec2::ZERO));
    let meets = |&[a, b]: &[DVec2; 2]| {
        let overlaps = a.min(b).cmple(middle + half).all() && a.max(b).cmpge(middle - half).all();
        overlaps && (b - a).perp_dot(middle - a).abs() <= (b - a).perp().abs().dot(half)
    };
    !outline.iter().any(meets) && encloses(outline.iter().copied(), middle)
}

/// United by halves: the turns of a thread or the teeth of a gear would cross one another millions of times.
fn images(triangles: &[[DVec3; 3]], chord: f64) -> Region {
    if triangles.len() > 96 {
        let (first, second) = triangles.split_at(triangles.len() / 2);
        let (first, second) = rayon::join(|| images(first, chord), || images(second, chord));
        return first.union(&second).simplified(0.0002).without_specks(1e-3 * chord);
    }
    let mut sides = Sides { list: Vec::with_capacity(4 * triangles.len()), chord };
    triangles.iter().for_each(|&corners| sides.image(corners));
    Region::enclosed(sides.into_loops())
}

fn folded(point: DVec3) -> DVec2 {
    DVec2::new(point.z, point.truncate().length())
}

/// A point of the grid as one number, which sorts by z and then by radius. No part is as large as its range.
fn packed(point: DVec2) -> u64 {
    let [z, radius] = on_grid(point).map(|steps| (steps.clamp(-MIDDLE, MIDDLE - 1) + MIDDLE) as u64);
    z << 32 | radius
}

fn unpacked(point: u64) -> DVec2 {
    DVec2::from([point >> 32, u64::from(point as u32)].map(|steps| (steps as i64 - MIDDLE) as f64)) / PER_MM
}

/// From one packed point to another.
type Side = [u64; 2];

struct Sides {
    list: Vec<Side>,
    chord: f64,
}

/// A straight line in space, with its ends in a fixed order so that both its triangles see the same points.
struct Span {
    ends: [DVec3; 2],
    swapped: bool,
    /// How far its image sags toward the axis. A sag within the mesh's own error is none.
    sag: f64,
}

impl Span {
    fn new(a: DVec3, b: DVec3, chord: f64) -> Self {
        let swapped = a.to_array() > b.to_array();
        let ends @ [a, b] = if swapped { [b, a] } else { [a, b] };
        let nearest =
            (-a.truncate().dot((b - a).truncate()) / (b - a).truncate().length_squared().max(1e-30)).clamp(0.0, 1.0);
        let sag = |share: f64| folded(a).lerp(folded(b), share).y - folded(a.lerp(b, share)).y;
        let sag = sag(0.5).max(sag(nearest));
        Self { ends, swapped, sag: if sag > 1.5 * chord { sag } else { 0.0 } }
    }

    /// The share of the way at which something that is linear along it, with these end values, is zero.
    fn zero(&self, value: impl Fn(DVec3) -> f64) -> f64 {
        value(self.ends[0]) / (value(self.ends[0]) - value(self.ends[1]))
    }

    fn point(&self, share: f64) -> DVec3 {
        self.ends[0].lerp(self.ends[1], share)
    }

    fn image(&self, share: f64) -> DVec2 {
        if self.sag > 0.0 { folded(self.point(share)) } else { folded(self.ends[0]).lerp(folded(self.ends[1]), share) }
    }

    /// Adds the image between two shares, in the order that the span was given in.
    fn trace(&self, shares: [f64; 2], chord: f64, points: &mut Vec<DVec2>) {
        let (first, ends) = (points.len(), shares.map(|share| (share, self.image(share))));
        points.push(ends[0].1);
        self.halve(ends, chord, points);
        if self.swapped {
            points[first..].reverse();
        }
    }

    /// Adds the points after `from`, up to and with `to`. Each comes with its share.
    fn halve(&self, [from, to]: [(f64, DVec2); 2], chord: f64, points: &mut Vec<DVec2>) {
        let share = from.0.midpoint(to.0);
        let middle = (self.sag > 0.0 && to.0 - from.0 > LEAST_SHARE).then(|| (share, self.image(share)));
        match middle.filter(|middle| from.1.midpoint(to.1).distance(middle.1) > chord / 2.0) {
            Some(middle) => [[from, middle], [middle, to]].into_iter().for_each(|half| self.halve(half, chord, points)),
            None => points.push(to.1),
        }
    }
}

impl Sides {
    fn add(&mut self, points: impl IntoIterator<Item = DVec2>) {
        let mut last = None;
        for point in points.into_iter().map(packed) {
            self.list.extend(last.replace(point).filter(|&last| last != point).map(|last| [last, point]));
        }
    }

    /// Where a triangle crosses y = 0, with x as a signed radius. On a coaxial face that is the true profile.
    fn section(&mut self, corners: [DVec3; 3], coaxial: Option<(&Solid, &Triangle, Frame)>) {
        let crossing = |downward: bool| {
            (0..3).find(|&i| (corners[i].y >= 0.0) == downward && (corners[(i + 1) % 3].y >= 0.0) != downward)
        };
        let (Some(down), Some(up)) = (crossing(true), crossing(false)) else { return };
        let signed = |image: DVec2, x: f64| DVec2::new(image.x, image.y.copysign(x));
        let [start, end] = [down, up].map(|i| {
            let span = Span::new(corners[i], corners[(i + 1) % 3], self.chord);
            let share = span.zero(|point| point.y);
            let x = span.point(share).x;
            (signed(span.image(share), x), x, if span.swapped { 1.0 - share } else { share })
        });
        let mut points = vec![start.0];
        if let Some((solid, triangle, frame)) = coaxial {
            let surface = &solid.face(triangle.face).surface;
            let on_side = |i: usize, share: f64| triangle.uv[i].lerp(triangle.uv[(i + 1) % 3], share);
            let at = |share: f64| {
                let image = folded(frame.local(surface.point(on_side(down, start.2).lerp(on_side(up, end.2), share))));
                signed(image, start.1 + (end.1 - start.1) * share)
            };
            // A chord of a circle about the axis stands for that circle.
            let end_point = |i: usize, share: f64, x: f64| {
                let [a, b] = [i, (i + 1) % 3].map(|corner| folded(corners[corner]));
                if a.distance(b) < CHORD { signed(a, x) } else { at(share) }
            };
            let count = if surface.is_ruled() { 1.0 } else { (self.chord / CHORD).sqrt().ceil() };
            points.push(end_point(down, 0.0, start.1));
            points.extend((1..count as u32).map(|i| at(f64::from(i) / count)));
            points.push(end_point(up, 1.0, end.1));
        }
        points.push(end.0);
        self.add(points);
    }

    /// The image of the part of a triangle that faces the way of turning.
    fn image(&mut self, corners: [DVec3; 3]) {
        let normal = (corners[1] - corners[0]).cross(corners[2] - corners[0]);
        let facing = |point: DVec3| point.truncate().perp_dot(normal.truncate());
        let (mut points, mut cut) = (Vec::with_capacity(16), [None; 2]);
        let first = (0..3).find(|&i| facing(corners[i]) <= 0.0).unwrap_or(0);
        for (a, b) in (first..first + 3).map(|i| (corners[i % 3], corners[(i + 1) % 3])) {
            let span = Span::new(a, b, self.chord);
            let shares = match (facing(span.ends[0]) > 0.0, facing(span.ends[1]) > 0.0) {
                (false, false) => continue,
                (true, true) => [0.0, 1.0],
                (starts_facing, _) => {
                    let zero = span.zero(facing);
                    cut[usize::from(facing(b) > 0.0)] = Some(span.point(zero));
                    if starts_facing { [0.0, zero] } else { [zero, 1.0] }
                }
            };
            span.trace(shares, self.chord, &mut points);
        }
        if let [Some(leaves), Some(enters)] = cut {
            // Its ends are those of the sides, which the neighbours share.
            let first = points.len();
            Span::new(leaves, enters, self.chord).trace([0.0, 1.0], self.chord, &mut points);
            points.pop();
            points.remove(first);
        }
        let start = points.first().copied();
        self.add(points.into_iter().chain(start));
    }

    /// Sides that two neighbours share cancel, which leaves the polygon crate little to do.
    fn into_loops(self) -> Vec<Vec<DVec2>> {
        let key = |[a, b]: Side| u128::from(a) << 64 | u128::from(b);
        let rising = |&[a, b]: &Side| [a.min(b), a.max(b)];
        let (mut list, mut sides) = (self.list, Vec::new());
        list.sort_unstable_by_key(|side| key(rising(side)));
        for same in list.chunk_by(|one, other| rising(one) == rising(other)) {
            let [low, high] = rising(&same[0]);
            let net: isize = same.iter().map(|side| if side[0] == low { 1 } else { -1 }).sum();
            sides.extend(std::iter::repeat_n(if net > 0 { [low, high] } else { [high, low] }, net.unsigned_abs()));
        }
        sides.sort_unstable_by_key(|&side| key(side));
        let mut used = vec![false; sides.len()];
        let mut loops = Vec::new();
        for first in 0..sides.len() {
            let (mut points, mut next) = (Vec::new(), Some(first).filter(|&side| !used[side]));
            while let Some(side) = next {
                used[side] = true;
                let [from, to] = sides[side];
                points.push(unpacked(from));
                next = (sides.partition_point(|side| side[0] < to)..sides.len())
                    .take_while(|&i| sides[i][0] == to)
                    .find(|&i| !used[i]);
            }
            loops.extend(Some(points).filter(|points| points.len() >= 3));
        }
        loops
    }
}

#[cfg(test)]
mod tests {
    use glam::dvec2;

    use super::*;

    #[test]
    fn a_box_is_held_up_to_the_outline_but_not_past_a_chamfer_or_round_a_cavity() {
        let chamfered =
            Region::enclosed([[[0.0, 0.0], [10.0, 0.0], [10.0, 8.0], [8.0, 10.0], [0.0, 10.0]].map(DVec2::from)]);
        let outline: Vec<_> = chamfered.minus(&Region::rectangle(dvec2(4.0, 1.0), dvec2(5.0, 2.0))).sides().collect();
        let holds = |min: [f64; 2], max: [f64; 2]| holds_box(&outline, [min, max].map(DVec2::from));
        assert!(holds([0.0, 3.0], [10.0, 8.0]) && holds([1.0, 3.0], [8.9, 9.0]));
        assert!(!holds([0.0, 3.0], [10.001, 7.0]) && !holds([1.0, 3.0], [9.1, 9.0]));
        assert!(!holds([3.0, 0.5], [8.0, 3.0]) && !holds([4.2, 1.2], [4.8, 1.8]) && !holds([11.0, 1.0], [12.0, 2.0]));
    }
}
