//! Convex polygons: their sweeps, and whether they meet a region.

use glam::{DVec2, Vec2Swizzles};

use crate::geom::{Region, clipped, distance_to_side, encloses};

/// An obstacle's sides are passed over this many at a time.
const RUN: usize = 16;

/// Anticlockwise.
#[derive(Clone, Debug)]
pub(super) struct Convex {
    pub(super) points: Vec<DVec2>,
    extent: Extent,
}

/// The least and the greatest corner of a box.
#[derive(Clone, Copy, Debug)]
struct Extent(DVec2, DVec2);

impl Extent {
    fn of(points: &[DVec2]) -> Self {
        let none = Self(DVec2::INFINITY, DVec2::NEG_INFINITY);
        points.iter().fold(none, |Self(min, max), &point| Self(min.min(point), max.max(point)))
    }

    fn overlaps(self, other: Self) -> bool {
        (self.0.cmple(other.1) & self.1.cmpge(other.0)).all()
    }

    fn swept(self, from: DVec2, to: DVec2) -> Self {
        Self(self.0 + from.min(to), self.1 + from.max(to))
    }

    fn mirrored(self) -> Self {
        Self(self.0.with_y(-self.1.y), self.1.with_y(-self.0.y))
    }
}

/// A region, as a list of sides to test against.
pub(super) struct Obstacle {
    sides: Vec<[DVec2; 2]>,
    /// Of each run of sides, and of them all.
    runs: Vec<Extent>,
    extent: Extent,
}

impl Convex {
    /// The hull of a polygon, which is no smaller than it.
    pub(super) fn round(points: &[DVec2]) -> Self {
        let mut points = points.to_vec();
        points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
        let half = |points: &mut dyn Iterator<Item = &DVec2>| {
            let mut chain: Vec<DVec2> = Vec::new();
            for &point in points {
                while matches!(chain[..], [.., a, b] if (b - a).perp_dot(point - b) <= 1e-14) {
                    chain.pop();
                }
                chain.push(point);
            }
            chain.pop();
            chain
        };
        let points = [half(&mut points.iter()), half(&mut points.iter().rev())].concat();
        Self { extent: Extent::of(&points), points }
    }

    fn sides(&self) -> impl Iterator<Item = (DVec2, DVec2)> + '_ {
        let ends = self.points.iter().skip(1).chain(self.points.first());
        self.points.iter().zip(ends).map(|(&a, &b)| (a, b - a))
    }

    pub(super) fn shrunk(&self, by: f64) -> Self {
        self.within(self, by)
    }

    /// Its part that is at least `inset` inside another.
    pub(super) fn within(&self, other: &Self, inset: f64) -> Self {
        let clip = |points: Vec<DVec2>, (corner, way): (DVec2, DVec2)| {
            let inward = way.perp().normalize_or_zero();
            clipped(&points, corner + inward * inset, inward)
        };
        Self::round(&other.sides().fold(self.points.clone(), clip))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.points.len() < 3
    }

    /// All that it covers as its origin goes from one point to another.
    pub(super) fn swept(&self, from: DVec2, to: DVec2) -> Self {
        let mut points = Vec::with_capacity(self.points.len() + 2);
        // A side that faces the way of travel is last seen at the end, and any other at the start.
        let place = |side: DVec2| if (to - from).perp_dot(side) > 0.0 { to } else { from };
        let mut before = self.points.first().zip(self.points.last()).map_or(from, |(first, last)| place(first - last));
        for (corner, side) in self.sides() {
            let after = place(side);
            points.push(corner + before);
            points.extend((before != after).then(|| corner + after));
            before = after;
        }
        Self { points, extent: self.extent.swept(from, to) }
    }

    /// The work turns, so what lies beyond the axis acts on this side too.
    pub(super) fn mirror(&self) -> Option<Self> {
        let points = self.points.iter().rev().map(|point| point.with_y(-point.y));
        (self.extent.0.y < 0.0).then(|| Self { points: points.collect(), extent: self.extent.mirrored() })
    }

    /// A point of the obstacle that it covers, on either side of the axis.
    pub(super) fn meets(&self, obstacle: &Obstacle) -> Option<DVec2> {
        self.meets_here(obstacle).or_else(|| self.mirror()?.meets_here(obstacle))
    }

    /// The same for its sweep. Most sweeps pass far from every side, and are never drawn.
    pub(super) fn meets_between(&self, from: DVec2, to: DVec2, obstacle: &Obstacle) -> Option<DVec2> {
        let (first, extent) = (*self.points.first()? + from, self.extent.swept(from, to));
        let is_clear = |extent: Extent, point: DVec2| {
            !extent.overlaps(obstacle.extent) || obstacle.near(extent).next().is_none() && !obstacle.holds(point)
        };
        if is_clear(extent, first) && (extent.0.y >= 0.0 || is_clear(extent.mirrored(), first.with_y(-first.y))) {
            return None;
        }
        self.swept(from, to).meets(obstacle)
    }

    fn meets_here(&self, obstacle: &Obstacle) -> Option<DVec2> {
        let first = *self.points.first().filter(|_| !self.is_empty() && self.extent.overlaps(obstacle.extent))?;
        let crossing = obstacle.near(self.extent).find_map(|side| self.holds_part_of(side));
        crossing.or_else(|| obstacle.holds(first).then_some(first))
    }

    /// Cyrus and Beck's clipping. Gives the middle of what is inside.
    pub(super) fn holds_part_of(&self, [a, b]: [DVec2; 2]) -> Option<DVec2> {
        let (mut enters, mut leaves) = (0.0, 1.0);
        for (corner, way) in self.sides() {
            let (start, end) = (way.perp_dot(a - corner), way.perp_dot(b - corner));
            match (start < 0.0, end < 0.0) {
                (true, true) => return None,
                (true, false) => enters = f64::max(enters, start / (start - end)),
                (false, true) => leaves = f64::min(leaves, start / (start - end)),
                (false, false) => {}
            }
        }
        (enters < leaves).then(|| a.lerp(b, f64::midpoint(enters, leaves)))
    }
}

impl Obstacle {
    pub(super) fn new(region: &Region) -> Self {
        let mut sides = Vec::new();
        region.sides().for_each(|side| sides.push(side));
        let runs: Vec<Extent> = sides.chunks(RUN).map(|run| Extent::of(run.as_flattened())).collect();
        let extent = runs.iter().fold(Extent::of(&[]), |all, run| Extent(all.0.min(run.0), all.1.max(run.1)));
        Self { sides, runs, extent }
    }

    /// The sides whose boxes meet this one.
    fn near(&self, extent: Extent) -> impl Iterator<Item = [DVec2; 2]> + '_ {
        let runs = self.sides.chunks(RUN).zip(&self.runs).filter(move |(_, run)| run.overlaps(extent));
        let sides = runs.flat_map(|(run, _)| run.iter().copied());
        sides.filter(move |&[a, b]| Extent(a.min(b), a.max(b)).overlaps(extent))
    }

    pub(super) fn holds(&self, point: DVec2) -> bool {
        // Mirrored, so that the ray goes across the work and passes few sides.
        let across = self.near(Extent(point, point.with_y(f64::INFINITY))).map(|[a, b]| [a.yx(), b.yx()]);
        encloses(across, point.yx())
    }

    /// The stretches of a line that lie inside it.
    pub(super) fn buried(&self, [from, to]: [DVec2; 2]) -> Vec<[DVec2; 2]> {
        let crossing = |[a, b]: [DVec2; 2]| {
            let across = (to - from).perp_dot(b - a);
            let (here, there) = ((a - from).perp_dot(b - a) / across, (a - from).perp_dot(to - from) / across);
            ((0.0..=1.0).contains(&here) && (0.0..=1.0).contains(&there)).then_some(here)
        };
        let mut shares: Vec<f64> = self.near(Extent::of(&[from, to])).filter_map(crossing).chain([0.0, 1.0]).collect();
        shares.sort_by(f64::total_cmp);
        let stretches = shares.windows(2).map(|pair| [from.lerp(to, pair[0]), from.lerp(to, pair[1])]);
        stretches.filter(|[a, b]| a != b && self.holds(a.midpoint(*b))).collect()
    }

    /// How far a point is from its boundary.
    pub(super) fn distance(&self, point: DVec2) -> f64 {
        self.sides.chunks(RUN).zip(&self.runs).fold(f64::INFINITY, |least, (sides, &Extent(min, max))| {
            let is_near = point.distance_squared(point.clamp(min, max)) < least * least;
            sides.iter().take_while(|_| is_near).map(|&side| distance_to_side(point, side)).fold(least, f64::min)
        })
    }

    pub(super) fn len(&self) -> usize {
        self.sides.len()
    }
}
