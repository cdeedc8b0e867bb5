//! Finds the best way for jaws to hold the workpiece, as it is at the start of a setup.

use std::f64::consts::TAU;

use glam::{DAffine3, DMat3, DVec2, DVec3, UVec2};

use super::indexing::LONGEST;
use super::jaws::Sides;
use super::workholding::{Clamping, Need, Workholding};
use crate::base::plain;
use crate::base::tolerance::{SAME_DIRECTION, SAME_POINT};
use crate::demands::SetupPin;
use crate::geom::{Axis, Bounds, Frame, Region, Surface, parallel};
use crate::job::Fixture;
use crate::milling::regions::area::OVERSHOOT;
use crate::milling::stock::Workpiece;
use crate::milling::survey::axes::{direction_of, named, tallied};
use crate::milling::survey::job::MillJob;
use crate::shop::MillFixture;
use crate::shop::{RotaryTable, Vice};

/// How far tools stay above the jaws, and how far at least on a part that is under this thickness.
pub(super) const HEADROOM: f64 = 1.0;
const LEAST_HEADROOM: f64 = 0.4;
const THIN: f64 = 4.0;
const LEAST_DEPTH: f64 = 0.9;
/// Jaws hold a sawn block between these depths. They hold a part this deep, or by this share of its height if more.
const RAW_DEPTHS: [f64; 2] = [2.5, 12.0];
const USUAL_DEPTH: [f64; 2] = [5.0, 0.25];
/// Shares of the usual depth, and then of the work's height, that are tried if the usual depth hides something.
const SHALLOWER: [f64; 2] = [0.6, 0.3];
const DEEPER: [f64; 4] = [0.4, 0.56, 0.75, 1.0];
/// The room for a parallel under the deepest grip.
const LOWEST_PARALLEL: f64 = 8.0;
/// Work stands firm up to this many times its gripped width above the jaws, and past the second is not held at all.
const FIRM: f64 = 3.0;
const MOST_SLENDER: f64 = 30.0;
/// Work that is this many times as long between the jaws as it is thick both ways would buckle.
const BUCKLES: f64 = 6.0;
/// In newtons: a plate on edge must take this much without giving.
const LEAST_STIFFNESS: f64 = 25.0;
/// What counts for a grip: its full depth; and against it: each usual depth beyond that, each width of overhang past
/// the firm, hiding anything, and hiding all.
const FULL_DEPTH: f64 = 4.0;
const EXCESS: f64 = 0.3;
const HIDING: [f64; 2] = [7.0, 30.0];
/// Against a grip whose angle the operator must set with an indicator.
const ROCKING: f64 = 2.0;
/// A chuck's merit, and what it gains by bearing on all of its depth.
const CHUCK_MERIT: [f64; 2] = [4.0, 3.0];
/// The jaws of a chuck on the table: how tall and how deep. They need this length of cylinder, true to this radius.
const CHUCK_JAW: [f64; 2] = [35.0, 30.0];
const LEAST_CYLINDER: f64 = 0.8;
const ROUND: f64 = 0.02;
/// A diameter is felt at so many places round it and along it, this far under its surface.
const ROUND_PROBES: UVec2 = UVec2::new(72, 16);
const UNDER_SKIN: f64 = 0.05;
/// It is still round with this share milled away, or with more if no one gap is over the second share.
const MOST_CUT: [f64; 2] = [0.28, 0.125];
/// The underside is felt at so many places along X and Y. They are odd, so that a row runs under the middle of a bar.
const SEAT_PROBES: UVec2 = UVec2::new(41, 7);

/// Why no jaws hold the work.
pub(super) enum Unheld {
    /// The shop lacks this fixture, which would do.
    Missing(MillFixture),
    Because(String),
}

pub(super) struct ClampingSearch<'h> {
    pub(super) job: &'h MillJob<'h>,
    pub(super) work: &'h Workpiece,
    pub(super) up: DVec3,
    pub(super) axes: DMat3,
    /// The workpiece is the block as sawn.
    pub(super) is_raw: bool,
    /// The axis and the section that it was turned to.
    pub(super) turned: Option<(Axis, &'h Region)>,
    pub(super) pin: Option<&'h SetupPin>,
    pub(super) needs: &'h [Need],
    /// If the work goes on the rotary table. `lift` of a raw block is then to stand between the jaws and the part.
    pub(super) table: Option<&'h RotaryTable>,
    pub(super) lift: f64,
}

impl From<String> for Unheld {
    fn from(why: String) -> Self {
        Self::Because(why)
    }
}

impl ClampingSearch<'_> {
    /// The best grip, or with `skip` one of the next best.
    pub(super) fn choose(&self, skip: usize) -> Result<Clamping, Unheld> {
        let _span = tracing::debug_span!("holding").entered();
        let (mut grips, mut missing): (Vec<Clamping>, _) = (Vec::new(), None);
        let firmest_first = |grip: &Clamping| (-grip.merit * 1e3).round() as i64;
        // A grip that hides nothing and stands firm needs no shallower one, and no way of lying that is not square.
        let is_sound =
            |grip: &Clamping| self.hidden(grip) == 0.0 && grip.height - grip.held.size().z < FIRM * grip.held.size().y;
        'search: for (number, placement) in self.placements()?.into_iter().enumerate() {
            if number >= 2
                && skip == 0
                && grips
                    .iter()
                    .any(|grip| matches!(grip.kind(), MillFixture::Vice | MillFixture::StepJaws) && is_sound(grip))
            {
                break;
            }
            let part = Bounds::of(self.job.mesh.placed(placement));
            let seat = self.seat(placement, part);
            let depths = self.depths(placement, part, seat)?;
            let before = grips.len();
            for &depth in &depths {
                let first = grips.len();
                if skip == 0
                    && grips[before..]
                        .iter()
                        .any(|grip| is_sound(grip) && (depth < depths[0] || grip.kind() != MillFixture::SoftJaws))
                {
                    continue;
                }
                for (mut grip, is_whole) in self.closed(placement, seat, depth) {
                    grip.height = part.max.z - seat;
                    grip.headroom = HEADROOM.min(grip.height - depth);
                    self.put_on_steps(&mut grip);
                    let size = grip.held.size();
                    let (hidden, slender) = (self.hidden(&grip), (grip.height - depth) / size.y.max(0.1));
                    let gives = !self.is_raw && (grip.buckles(part) || grip.stiffness(part) < LEAST_STIFFNESS);
                    if gives || slender > MOST_SLENDER || size.y > BUCKLES * size.x.max(grip.height) {
                        continue;
                    }
                    if !self.is_owned(&grip) {
                        missing = missing.or(Some(grip.kind()).filter(|_| self.table.is_none()));
                        continue;
                    }
                    let share = depth / depths[0];
                    let rocks = !self.is_raw && self.turned.is_none() && grip.can_rock(self.job);
                    grip.merit += FULL_DEPTH * share.min(1.0) - hidden - ROCKING * f64::from(rocks);
                    grip.merit -= EXCESS * ((share - 1.0).clamp(0.0, 3.0) + (slender - FIRM).clamp(0.0, 10.0));
                    let is_plain = is_whole && !rocks && grip.kind() != MillFixture::SoftJaws && size.y < 2.0 * size.x;
                    grips.push(grip);
                    if is_plain && hidden == 0.0 && slender < FIRM && skip == 0 {
                        break 'search;
                    }
                }
                // If one fails, so would the others on the same surfaces.
                grips[first..].sort_by_key(firmest_first);
                grips.truncate(first + 1);
            }
        }
        grips.sort_by_key(firmest_first);
        match (grips.into_iter().nth(skip), missing) {
            (Some(grip), _) => Ok(self.zeroed(grip)?),
            (None, Some(fixture)) => Err(Unheld::Missing(fixture)),
            _ if skip > 0 => {
                Err("held so, the work fails verification: it is not gripped, or is cut free".to_owned().into())
            }
            _ => Err("lying so, the work has no two sides that jaws could grip".to_owned().into()),
        }
    }

    /// Each way that jaws close on the work at this depth, and whether they take all of it that they can.
    fn closed(&self, placement: DAffine3, seat: f64, depth: f64) -> Vec<(Clamping, bool)> {
        // With no chuck, round work goes in a collet, which needs a cylinder over most of its depth.
        let (mill, round) = (self.job.mill, self.chuck(placement, seat, depth));
        let by_collet = self.table.is_none() && mill.has(MillFixture::ColletBlock) && !mill.has(MillFixture::Chuck);
        let in_collet = round.as_ref().filter(|own| by_collet && own.1).and_then(|own| own.0.in_collet(mill));
        let mut found: Vec<_> = in_collet.map(|grip| (grip, true)).or(round).into_iter().collect();
        if !found.iter().any(|(grip, _)| self.is_owned(grip)) {
            let sides = Sides::feel(self.job, self.work, placement, seat, depth);
            found.extend(sides.grips(self.vice(), self.table.is_none()));
        }
        found
    }

    /// How deep the shop's step jaws hold, if the work may go in them.
    fn step_depth(&self) -> Option<f64> {
        let mill = self.job.mill;
        (self.table.is_none() && mill.has(MillFixture::StepJaws)).then_some(mill.jaw_step.depth)
    }

    /// Plain jaws that hold as deep as the step are step jaws, if their ledges can carry the work.
    fn put_on_steps(&self, grip: &mut Clamping) {
        let (size, ledge) = (grip.held.size(), self.job.mill.jaw_step.ledge);
        let fits = self.step_depth().is_some_and(|depth| (depth - size.z).abs() < SAME_POINT);
        if let Workholding::Vice(jaws) = &grip.holding
            && fits
            && size.y > 2.0 * ledge
            && !grip.is_wide()
            && grip.jaw_bounds().size().x < self.vice().width + 1.0
            && (self.is_raw && self.turned.is_none() || grip.rests_on_ledges(self.job, ledge))
        {
            grip.holding = Workholding::StepJaws { jaws: jaws.clone(), ledge };
        }
    }

    fn vice(&self) -> Vice {
        self.table.and_then(|table| table.vice).unwrap_or(self.job.mill.vice)
    }

    /// Soft jaws are cut in place, so on a rotary they must face the spindle.
    fn is_owned(&self, grip: &Clamping) -> bool {
        let (size, Some(table)) = (grip.held.size(), self.table) else { return self.job.mill.has(grip.kind()) };
        let fits_vice = table.vice.is_some_and(|vice| {
            size.x <= LONGEST * vice.width && grip.jaw_bounds().size().x <= vice.width + SAME_POINT
        });
        match grip.kind() {
            MillFixture::Chuck => table.chuck.is_some_and(|chuck| size.y <= chuck.capacity),
            MillFixture::Vice => fits_vice,
            MillFixture::SoftJaws => {
                fits_vice && table.faces.vector() == DVec3::Z && self.job.mill.has(MillFixture::SoftJaws)
            }
            _ => false,
        }
    }

    /// The jaws of the chuck: how tall, and how deep.
    fn chuck_jaws(&self) -> Option<[f64; 2]> {
        self.table?
            .chuck
            .filter(|_| self.turned.is_some_and(|(axis, _)| parallel(axis.direction, self.up)))
            .map(|own| own.jaws)
    }

    /// The ways that the part may lie with the jaws closing along Y. Its longest side goes along a jaw, if it can.
    fn placements(&self) -> Result<Vec<DAffine3>, String> {
        let (job, origin) = (self.job, self.turned.map_or(DVec3::ZERO, |(axis, _)| axis.point));
        let placed = |side: DVec3| Frame::new(origin, self.up, side.cross(self.up)).placement().inverse();
        match self.pin.and_then(|pin| pin.jaws) {
            Some(side) if side.dot(self.up).abs() < SAME_DIRECTION => return Ok(vec![placed(side)]),
            Some(side) => return Err(format!("the jaws can't close along {} with {} up", named(side), named(self.up))),
            None => {}
        }
        let planes = job
            .solid
            .face_ids()
            .filter(|&face| !self.is_raw && matches!(job.solid.face(face).surface, Surface::Plane(_)));
        let walls =
            tallied(planes.filter_map(|face| Some((direction_of(job, face)?, job.samples.areas[face.index()]))));
        let level = |side: &DVec3| side.dot(self.up).abs() < 1e-4;
        let square = (0..3).map(|axis| self.axes.col(axis)).filter(level).flat_map(|side| [side, self.up.cross(side)]);
        let any = Frame::along(DVec3::ZERO, self.up).x;
        let sides = square.chain(walls.into_iter().map(|line| line.0).filter(level).take(3)).chain([any]);
        let mut sides: Vec<DVec3> =
            tallied(sides.map(|side| (side, 0.0))).into_iter().take(4).map(|line| line.0).collect();
        let width = |side: DVec3| Bounds::of(job.mesh.points.iter().map(|point| DVec3::X * point.dot(side))).size().x;
        let count = sides.len().min(2);
        sides[..count].sort_by_cached_key(|&side| (width(side) * 100.0).round() as i64);
        if sides.len() > 2 && !walls_along(job, sides[sides.len() - 1]) {
            sides.pop();
        }
        Ok(sides.into_iter().map(placed).collect())
    }

    /// The height of the workpiece's lowest point.
    fn seat(&self, placement: DAffine3, part: Bounds) -> f64 {
        let (bounds, to_part, upward) =
            (self.work.remains.bounds(placement), placement.inverse(), self.work.probe(self.up));
        if self.is_raw || part.min.z < bounds.min.z + 0.01 {
            return if self.is_raw { bounds.min.z } else { part.min.z };
        }
        let lowest = (0..SEAT_PROBES.element_product()).filter_map(|probe| {
            let share =
                (UVec2::new(probe % SEAT_PROBES.x, probe / SEAT_PROBES.x).as_dvec2() + 0.5) / SEAT_PROBES.as_dvec2();
            let from = to_part.transform_point3(bounds.min + (bounds.size().truncate() * share).extend(-1.0));
            Some(bounds.min.z - 1.0 + upward.cast(from, &self.job.bvh)?)
        });
        let lowest = lowest.fold(part.min.z, f64::min);
        [part.min.z, bounds.min.z].into_iter().find(|exact| (exact - lowest).abs() < 0.01).unwrap_or(lowest)
    }

    /// How deep the jaws may hold, the best first.
    fn depths(&self, placement: DAffine3, part: Bounds, seat: f64) -> Result<Vec<f64>, String> {
        let (height, in_vice) = (part.max.z - seat, self.vice().height.min(CHUCK_JAW[0] + 10.0) - LOWEST_PARALLEL);
        let deepest = self.chuck_jaws().map_or(in_vice, |jaws| jaws[0]);
        let most = (height - if height > THIN { HEADROOM + OVERSHOOT } else { LEAST_HEADROOM }).min(deepest);
        match self.pin.and_then(|pin| pin.grip) {
            Some(depth) if (LEAST_DEPTH..=most + 1e-3).contains(&depth) => return Ok(vec![depth]),
            Some(depth) => {
                let [depth, least, most] = [depth, LEAST_DEPTH, most].map(plain);
                return Err(format!("the jaws can't hold {depth} deep here, only from {least} to {most}"));
            }
            None => {}
        }
        let usual = usual_depth(height).max(height - FIRM * part.size().y).min(most);
        let shallower = SHALLOWER.map(|share| (share * usual).max(height / 10.0).max(1.5));
        // A floor that runs out to the sides is cut only if the jaws stay beneath it.
        let lowest = self.needs.iter().map(|need| placement.transform_point3(need.tip).z).fold(f64::MAX, f64::min);
        let beneath = Some(lowest - seat - HEADROOM).filter(|depth| (RAW_DEPTHS[0]..shallower[1]).contains(depth));
        let tried = match self.is_raw {
            true => vec![(part.min.z - seat - OVERSHOOT - HEADROOM - self.lift).clamp(RAW_DEPTHS[0], RAW_DEPTHS[1])],
            false => [&[usual][..], &shallower, beneath.as_slice(), &DEEPER.map(|share| share * height)].concat(),
        };
        // They are given to a tenth of a millimetre, and one that is within a tenth of another is not worth trying.
        let mut depths: Vec<f64> = Vec::new();
        for depth in tried.into_iter().map(|depth| (depth.min(most) * 10.0 + 1e-3).floor() / 10.0) {
            let is_new = depth >= LEAST_DEPTH && depths.iter().all(|other| (other / depth - 1.0).abs() > 0.1);
            depths.extend(is_new.then_some(depth));
        }
        // Step jaws spare the parallels, and so come first if they hold nearly as deep as is wanted.
        let deepest = if self.is_raw { part.min.z - seat - OVERSHOOT - HEADROOM } else { most };
        if let Some(step) = self.step_depth().filter(|&step| step <= deepest + SAME_POINT) {
            let is_first = depths.first().is_none_or(|&first| step >= SHALLOWER[0] * first);
            depths.retain(|depth| (depth - step).abs() > SAME_POINT);
            depths.insert(if is_first { 0 } else { depths.len() }, step);
        }
        Ok(depths)
    }

    /// Three jaws round the widest cylinder that lies within their depth.
    fn chuck(&self, placement: DAffine3, seat: f64, depth: f64) -> Option<(Clamping, bool)> {
        let (axis, section) = self.turned.filter(|(axis, _)| parallel(axis.direction, self.up))?;
        let [low, high] = [seat - 1.0, seat + depth].map(|z| z * axis.direction.dot(self.up));
        let band = |inner: f64| section.intersection(&Region::rectangle(DVec2::new(low, inner), DVec2::new(high, 1e4)));
        let radius = band(0.0).bounds()?.1.y;
        let length = band(radius - ROUND).area() / ROUND - self.milled_away(placement, radius, [seat, depth]);
        let held = Bounds { min: DVec3::new(-radius, -radius, seat), max: DVec3::new(radius, radius, seat + depth) };
        let [tall, deep] = self.chuck_jaws().unwrap_or([CHUCK_JAW[0].max(depth + 5.0), CHUCK_JAW[1]]);
        let chuck =
            Workholding::Chuck(Fixture::Ring { z: [held.max.z - tall, held.max.z], radius: [radius, radius + deep] });
        let merit = CHUCK_MERIT[0] + CHUCK_MERIT[1] * length / depth;
        (length > LEAST_CYLINDER).then(|| (Clamping::new(chuck, placement, held, merit), length > 0.5 * depth))
    }

    /// How much of the length of a turned diameter is no longer round enough for a chuck, after the setups so far.
    fn milled_away(&self, placement: DAffine3, radius: f64, [seat, depth]: [f64; 2]) -> f64 {
        let (to_part, step) = (placement.inverse(), depth / f64::from(ROUND_PROBES.y));
        let is_lost = |row: &u32| {
            let spokes =
                (0..ROUND_PROBES.x).map(|at| DVec2::from_angle(TAU * f64::from(at) / f64::from(ROUND_PROBES.x)));
            let points =
                spokes.map(|spoke| (spoke * (radius - UNDER_SKIN)).extend(seat + step * (f64::from(*row) + 0.5)));
            let is_cut = |point: DVec3| self.work.remains.came_with(point) && !self.work.holds(point);
            let cut: Vec<bool> = points.map(|point| is_cut(to_part.transform_point3(point))).collect();
            let share = |count: usize| count as f64 / cut.len() as f64;
            let widest = cut.repeat(2).split(|&is_cut| !is_cut).map(<[bool]>::len).max().unwrap_or(0);
            share(cut.iter().filter(|&&is_cut| is_cut).count()) > MOST_CUT[0] && share(widest) > MOST_CUT[1]
        };
        step * (0..ROUND_PROBES.y).filter(is_lost).count() as f64
    }

    /// What it costs that the jaws stand in the tools' way.
    fn hidden(&self, grip: &Clamping) -> f64 {
        let hidden: f64 = self.needs.iter().filter(|need| grip.hides(need)).map(|need| need.area).sum();
        let all: f64 = self.needs.iter().map(|need| need.area).sum();
        if hidden > 0.1 { HIDING[0] + HIDING[1] * hidden / all } else { 0.0 }
    }

    /// Moves the origin to where an operator can find it.
    fn zeroed(&self, grip: Clamping) -> Result<Clamping, String> {
        let (stock, is_chuck) = (self.work.remains.bounds(grip.to_work), grip.is_in_chuck());
        let pinned = self.pin.and_then(|pin| pin.zero).map(|zero| grip.to_work.transform_point3(zero));
        if let Some(off) = pinned.map(|zero| zero.truncate().length()).filter(|&off| is_chuck && off > SAME_POINT) {
            return Err(format!("in a chuck the zero lies on the axis, and this one is {} mm off it", plain(off)));
        }
        let usual = match (is_chuck, self.is_raw) {
            (true, _) => DVec3::Z * grip.held.min.z,
            (_, true) => stock.min.midpoint(stock.max).with_z(stock.max.z),
            _ => grip.held.min.with_y(grip.held.max.y),
        };
        Ok(grip.zeroed_at(pinned.unwrap_or(usual)))
    }
}

fn walls_along(job: &MillJob<'_>, side: DVec3) -> bool {
    job.solid.face_ids().any(|face| direction_of(job, face).is_some_and(|own| parallel(own, side)))
}

/// How deep jaws hold a part of this height, if nothing speaks against it.
pub(super) fn usual_depth(height: f64) -> f64 {
    (USUAL_DEPTH[1] * height).max(USUAL_DEPTH[0])
}
