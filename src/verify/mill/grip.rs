//! Where the fixtures touch the workpiece, and whether that amounts to a grip.

use std::f64::consts::TAU;

use glam::{DVec2, DVec3};
use rayon::prelude::*;

use super::indexing::Stance;
use super::strength::Vice;
use super::vicinity::Vicinity;
use super::{Fault, Workpiece};
use crate::base::Cached;
use crate::geom::Bounds;
use crate::job::{Fixture, PlacedFixture};

/// The gap or overlap within which a jaw touches.
pub(super) const FIT: f64 = 0.08;
/// The least area of the part that tape or a vacuum must have a hold on, in mm².
pub(super) const LEAST_BOND: f64 = 400.0;
/// A thinner fixture grips nothing. It is 3 mm, less rounding.
const LEAST_JAW: f64 = 3.0 - 1e-6;
/// How far opposite jaws must face each other, both along and up.
const LEAST_GRIP: f64 = 0.9;
const PROBES_A_SIDE: f64 = 700.0;
const LEAST_SPACING: f64 = 0.2;
/// Probes keep this far off the work's edges.
const INSIDE_WORK: f64 = 0.01;
/// On a ring: how many rows of probes, and the radians between them in a row. That makes 48, which meet a
/// hexagon's corners.
const RING_ROWS: f64 = 20.0;
const RING_STEP: f64 = 0.131;
/// In radians: the gaps in what a ring grips. With a third of a turn in all, three jaws still find three places.
const WIDEST_FLAT: f64 = TAU / 6.0 + RING_STEP / 2.0;
const MOST_GAPS: f64 = TAU / 3.0;

#[derive(Clone, Copy)]
struct Probe {
    /// On the fixture's surface, and in its own coordinates.
    point: DVec3,
    outward: DVec3,
    grips: Grips,
    spacing: f64,
}

impl Probe {
    /// The point just inside the work, in work coordinates.
    fn gripped(&self, fixture: &PlacedFixture) -> DVec3 {
        fixture.to_work.transform_point3(self.point + self.outward * FIT)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Grips {
    Nothing,
    Along(usize),
    AllRound,
    Bonded,
}

/// Each probe that bears on the work, with the index of its fixture.
pub(super) struct Contacts<'a> {
    fixtures: &'a [PlacedFixture],
    probes: Vec<(usize, Probe)>,
}

impl<'a> Contacts<'a> {
    pub(super) fn find(work: &Workpiece<'_>, stance: &'a Stance<'_>) -> Result<Self, Fault> {
        let touching = |PlacedFixture { shape: fixture, to_work, .. }: &PlacedFixture| {
            let from_part = to_work.inverse() * stance.to_machine;
            let ([low, high], bounds) = (fixture.heights(), work.remains.bounds(from_part));
            let is_buried = |&point: &DVec3| {
                let point = from_part.transform_point3(point);
                low + FIT < point.z && point.z < high - FIT && fixture.gap_from_above(point.truncate()) < -FIT
            };
            let reach = fixture.bounds().grown(FIT);
            let near = Bounds { min: reach.min.max(bounds.min), max: reach.max.min(bounds.max) };
            let near = Vicinity { work, to_part: from_part.inverse(), bounds: near };
            (!work.mesh.points.iter().any(is_buried)).then(|| Touching { fixture, work: bounds, near }.cached())
        };
        let mut contacts = Self { fixtures: &stance.fixtures, probes: Vec::new() };
        for (index, own) in stance.fixtures.par_iter().map(touching).collect::<Vec<_>>().into_iter().enumerate() {
            let probes = own.as_deref().and_then(Option::as_ref).ok_or(Fault::Overlap)?;
            // What doesn't turn with the work can't grip it.
            contacts.probes.extend(probes.iter().filter(|_| !stance.fixtures[index].is_still).map(|&own| (index, own)));
        }
        let bonded = contacts.all().filter(|probe| probe.grips == Grips::Bonded);
        let is_bonded = bonded.map(|probe| probe.spacing.powi(2)).sum::<f64>() >= LEAST_BOND;
        if is_bonded || contacts.grip() { Ok(contacts) } else { Err(Fault::NotHeld) }
    }

    fn all(&self) -> impl Iterator<Item = &Probe> + Clone {
        self.probes.iter().map(|(_, probe)| probe)
    }

    /// The points of the work that are gripped by fixtures which don't stand upright.
    pub(super) fn tilted(&self) -> Vec<DVec3> {
        let tilted = self.probes.iter().filter(|(index, _)| self.fixtures[*index].upright().is_none());
        tilted.map(|(index, probe)| probe.gripped(&self.fixtures[*index])).collect()
    }

    /// Whether those that are not `lost` still grip. The rods say how much of the part stays on a bond.
    pub(super) fn last(&mut self, lost: impl Fn(DVec3) -> bool) -> bool {
        if self.all().any(|probe| probe.grips == Grips::Bonded) {
            return true;
        }
        self.probes.retain(|(index, probe)| !lost(probe.gripped(&self.fixtures[*index])));
        self.grip()
    }

    fn grip(&self) -> bool {
        self.encircle() || (0..3).any(|axis| self.squeezed(axis).is_some())
    }

    /// `None` unless two jaws alone hold the work, from the sides.
    pub(super) fn vice(&self) -> Option<Vice> {
        let is_held_otherwise = !self.tilted().is_empty()
            || self.encircle()
            || self.squeezed(2).is_some()
            || self.all().any(|probe| probe.grips == Grips::Bonded);
        let (axis, Bounds { min, max }) = [1, 0].into_iter().find_map(|axis| Some((axis, self.squeezed(axis)?)))?;
        let own = |point: DVec3| if axis == 0 { DVec3::new(point.y, point.x, point.z) } else { point };
        let seats = self.all().filter(|probe| probe.outward == DVec3::Z).map(|probe| own(probe.point));
        let squeezed = Bounds { min: own(min), max: own(max) };
        (!is_held_otherwise).then(|| Vice { is_swapped: axis == 0, squeezed, seats: seats.collect() })
    }

    /// The box between the fixtures that face each other along an axis, if they do so for long enough.
    fn squeezed(&self, axis: usize) -> Option<Bounds> {
        let [one, other] = [1.0, -1.0].map(|sense| {
            let side = self.all().filter(|probe| probe.grips == Grips::Along(axis) && probe.outward[axis] == sense);
            let along_jaw = DVec3::ONE - DVec3::AXES[axis];
            let cell = |probe: &Probe| [-0.5, 0.5].map(|half| probe.point + along_jaw * half * probe.spacing.min(0.5));
            Bounds::of(side.flat_map(cell))
        });
        let mut facing = Bounds { min: one.min.max(other.min), max: one.max.min(other.max) };
        (facing.min[axis], facing.max[axis]) = (one.min[axis].min(other.min[axis]), one.max[axis].max(other.max[axis]));
        (0..3).all(|along| along == axis || facing.size()[along] >= LEAST_GRIP).then_some(facing)
    }

    /// Three jaws find a hold, and a collet centres the work, if most of it is round or no gap is wider than a
    /// hexagon's flat. A few ears or a square's corners are not enough.
    fn encircle(&self) -> bool {
        let points = self.all().filter(|probe| probe.grips == Grips::AllRound).map(|probe| probe.point);
        let mut angles: Vec<f64> = points.clone().map(|point| point.truncate().to_angle()).collect();
        angles.sort_by(f64::total_cmp);
        angles.extend(angles.first().map(|first| first + TAU));
        let gaps = angles.windows(2).map(|pair| pair[1] - pair[0]).filter(|&gap| gap > 1.5 * RING_STEP);
        let is_round =
            gaps.clone().all(|gap| gap < WIDEST_FLAT) || gaps.map(|gap| gap - RING_STEP).sum::<f64>() <= MOST_GAPS;
        Bounds::of(points).size().z + 2.0 * FIT >= LEAST_GRIP && is_round
    }
}

/// One fixture against the work.
#[derive(serde::Serialize)]
struct Touching<'a> {
    fixture: &'a Fixture,
    /// Round all of the work.
    work: Bounds,
    near: Vicinity<'a>,
}

impl Cached for Touching<'_> {
    /// The probes that bear on the work. `None` if the fixture overlaps it.
    type Output = Option<Vec<Probe>>;

    fn compute(&self) -> Self::Output {
        let mut probes = probes(self.fixture, self.work);
        let is_in_work = |probe: &Probe, by: f64| self.near.holds(probe.point + probe.outward * by);
        if probes.iter().any(|probe| is_in_work(probe, -FIT)) {
            return None;
        }
        let bears = |probe: &Probe| probe.grips != Grips::Nothing && is_in_work(probe, FIT);
        probes.retain(bears);
        // A bar bears on a line, which may be narrower than the probes are apart. So that is felt again, more closely.
        let line = Bounds::of(probes.iter().map(|probe| probe.point));
        if let Some(first) = probes.first().filter(|first| matches!(first.grips, Grips::Along(0 | 1)))
            && line.size().z < LEAST_GRIP
        {
            let band = line.grown(first.spacing);
            probes = self::probes(
                self.fixture,
                Bounds { min: band.min.max(self.work.min), max: band.max.min(self.work.max) },
            );
            probes.retain(bears);
        }
        Some(probes)
    }

    fn bytes(probes: &Self::Output) -> usize {
        probes.as_deref().map_or(0, size_of_val)
    }
}

/// Even steps from `low` to `high`, both included.
fn steps(low: f64, high: f64, spacing: f64) -> impl Iterator<Item = f64> + Clone {
    let count = ((high - low) / spacing).ceil().max(1.0);
    (0..=count as u32).filter(move |_| low <= high).map(move |step| low + (high - low) * f64::from(step) / count)
}

/// Points over those of a fixture's sides that come near the workpiece.
fn probes(fixture: &Fixture, work: Bounds) -> Vec<Probe> {
    let mut probes = Vec::new();
    match *fixture {
        Fixture::Box { min, max } | Fixture::Bed { min, max, .. } => {
            let (low, high) = ((min + FIT).max(work.min + INSIDE_WORK), (max - FIT).min(work.max - INSIDE_WORK));
            for (axis, sense, level) in (0..3).flat_map(|axis| [(axis, -1.0, min[axis]), (axis, 1.0, max[axis])]) {
                if level < work.min[axis] - FIT || level > work.max[axis] + FIT {
                    continue;
                }
                let [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
                let spacing = ((high[u] - low[u]) * (high[v] - low[v]) / PROBES_A_SIDE).abs().sqrt().max(LEAST_SPACING);
                let grips = match fixture {
                    Fixture::Bed { bonded: true, .. } if (axis, sense) == (2, 1.0) => Grips::Bonded,
                    _ if max[axis] - min[axis] >= LEAST_JAW => Grips::Along(axis),
                    _ => Grips::Nothing,
                };
                for (a, b) in
                    steps(low[u], high[u], spacing).flat_map(|a| steps(low[v], high[v], spacing).map(move |b| (a, b)))
                {
                    let point = DVec3::AXES[axis] * level + DVec3::AXES[u] * a + DVec3::AXES[v] * b;
                    probes.push(Probe { point, outward: DVec3::AXES[axis] * sense, grips, spacing });
                }
            }
        }
        Fixture::Ring { z, radius } => {
            let (low, high) = ((z[0] + FIT).max(work.min.z + INSIDE_WORK), (z[1] - FIT).min(work.max.z - INSIDE_WORK));
            let spacing = ((high - low) / RING_ROWS).max(LEAST_SPACING);
            let grips = if radius[1] - radius[0] >= LEAST_JAW { Grips::AllRound } else { Grips::Nothing };
            for (spoke, height) in steps(0.0, TAU, RING_STEP)
                .flat_map(|angle| steps(low, high, spacing).map(move |z| (DVec2::from_angle(angle), z)))
            {
                for (radius, sense) in [(radius[0], -1.0), (radius[1], 1.0)] {
                    probes.push(Probe {
                        point: (spoke * radius).extend(height),
                        outward: (spoke * sense).extend(0.0),
                        grips,
                        spacing,
                    });
                }
            }
        }
    }
    probes
}
