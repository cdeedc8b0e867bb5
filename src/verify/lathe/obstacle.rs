//! A region, as sides that are quick to search.

use glam::{DVec2, Vec2Swizzles};

use crate::geom::{Extent, Region, distance_to_side, encloses};

/// An obstacle's sides are passed over this many at a time.
const RUN: usize = 16;

pub(super) struct Obstacle {
    sides: Vec<[DVec2; 2]>,
    /// Of each run of sides, and of them all.
    runs: Vec<Extent>,
    pub(super) extent: Extent,
}

impl Obstacle {
    pub(super) fn new(region: &Region) -> Self {
        let sides: Vec<[DVec2; 2]> = region.sides().collect();
        let runs: Vec<Extent> = sides.chunks(RUN).map(|run| Extent::of(run.as_flattened())).collect();
        let extent = runs.iter().fold(Extent::of(&[]), |all, run| all.union(*run));
        Self { sides, runs, extent }
    }

    /// The sides whose boxes meet this one.
    pub(super) fn near(&self, extent: Extent) -> impl Iterator<Item = [DVec2; 2]> + '_ {
        let runs = self.sides.chunks(RUN).zip(&self.runs).filter(move |(_, run)| run.overlaps(extent));
        let sides = runs.flat_map(|(run, _)| run.iter().copied());
        sides.filter(move |side| Extent::of(side).overlaps(extent))
    }

    pub(super) fn holds(&self, point: DVec2) -> bool {
        // Mirrored, so that the ray goes across the work and passes few sides.
        let across = self.near(Extent { min: point, max: point.with_y(f64::INFINITY) }).map(|[a, b]| [a.yx(), b.yx()]);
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
        self.sides.chunks(RUN).zip(&self.runs).fold(f64::INFINITY, |least, (sides, &Extent { min, max })| {
            let is_near = point.distance_squared(point.clamp(min, max)) < least * least;
            sides.iter().take_while(|_| is_near).map(|&side| distance_to_side(point, side)).fold(least, f64::min)
        })
    }

    pub(super) fn len(&self) -> usize {
        self.sides.len()
    }
}
