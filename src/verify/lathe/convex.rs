//! Convex polygons: their sweeps, and whether they meet a region.

use glam::{DVec2, Vec2Swizzles};

use crate::geom::{Region, clipped, encloses};

/// An obstacle's sides are passed over this many at a time.
const RUN: usize = 16;

/// Anticlockwise.
#[derive(Clone, Debug)]
pub(super) struct Convex {
    pub(super) points: Vec<DVec2>,
}

/// A region, as a list of sides to test against.
#[derive(Default)]
pub(super) struct Obstacle {
    sides: Vec<[DVec2; 2]>,
    /// The least and greatest x of each run of sides.
    extents: Vec<[f64; 2]>,
    min: DVec2,
    max: DVec2,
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
        Self { points: [half(&mut points.iter()), half(&mut points.iter().rev())].concat() }
    }

    fn sides(&self) -> impl Iterator<Item = (DVec2, DVec2)> + '_ {
        self.points.iter().zip(self.points.iter().cycle().skip(1)).map(|(&a, &b)| (a, b - a))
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
        let (count, mut points) = (self.points.len(), Vec::with_capacity(self.points.len() + 2));
        // A side that faces the way of travel is last seen at the end, and any other at the start.
        let place = |i: usize| {
            if (to - from).perp_dot(self.points[(i + 1) % count] - self.points[i % count]) > 0.0 { to } else { from }
        };
        for i in 0..count {
            let (before, after) = (place(i + count - 1), place(i));
            points.push(self.points[i] + before);
            points.extend((before != after).then(|| self.points[i] + after));
        }
        Self { points }
    }

    /// The work turns, so what lies beyond the axis acts on this side too.
    pub(super) fn mirror(&self) -> Option<Self> {
        let crosses = self.points.iter().any(|point| point.y < 0.0);
        crosses.then(|| Self { points: self.points.iter().rev().map(|point| point.with_y(-point.y)).collect() })
    }

    /// A point of the obstacle that it covers, on either side of the axis.
    pub(super) fn meets(&self, obstacle: &Obstacle) -> Option<DVec2> {
        self.meets_here(obstacle).or_else(|| self.mirror()?.meets_here(obstacle))
    }

    fn meets_here(&self, obstacle: &Obstacle) -> Option<DVec2> {
        let first = *self.points.first().filter(|_| !self.is_empty())?;
        let (min, max) = self.points.iter().fold((first, first), |(min, max), &p| (min.min(p), max.max(p)));
        if min.cmpgt(obstacle.max).any() || max.cmplt(obstacle.min).any() {
            return None;
        }
        let mut near =
            obstacle.between(min.x, max.x).filter(|[a, b]| a.min(*b).cmple(max).all() && a.max(*b).cmpge(min).all());
        let crossing = near.find_map(|side| self.holds_part_of(side));
        // Mirrored, so that the ray goes across the work and passes few sides.
        let across = obstacle.between(first.x, first.x).map(|[a, b]| [a.yx(), b.yx()]);
        crossing.or_else(|| encloses(across, first.yx()).then_some(first))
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
        let (min, max) = region.bounds().unwrap_or((DVec2::INFINITY, DVec2::NEG_INFINITY));
        let sides: Vec<[DVec2; 2]> = region.sides().collect();
        let extent = |run: &[[DVec2; 2]]| {
            run.as_flattened().iter().fold([f64::MAX, f64::MIN], |[from, to], end| [from.min(end.x), to.max(end.x)])
        };
        Self { extents: sides.chunks(RUN).map(extent).collect(), sides, min, max }
    }

    /// All sides that reach between two values of x, and some that don't.
    fn between(&self, from: f64, to: f64) -> impl Iterator<Item = [DVec2; 2]> + '_ {
        let runs = self.sides.chunks(RUN).zip(&self.extents);
        runs.filter(move |(_, extent)| extent[0] <= to && extent[1] >= from).flat_map(|(run, _)| run.iter().copied())
    }

    pub(super) fn len(&self) -> usize {
        self.sides.len()
    }
}
