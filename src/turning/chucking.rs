//! How the work is held in one setup, and where it can be gripped once it has been turned.

use glam::{DAffine3, DVec2, DVec3};

use super::cutter::FAR;
use super::job::Job;
use super::scene::FIXTURE_GAP;
use super::skyline::Skyline;
use super::view::View;
use crate::base::plain;
use crate::geom::{Frame, Region};
use crate::job::Fixture;
use crate::shop::Lathe;

/// The gap that a machinist likes between the jaws and the cut.
pub(super) const JAW_GAP: f64 = 3.0;
/// The least, where the part leaves no more: a nose rolls a little past the edge that it finishes.
const TIGHT_GAP: f64 = FIXTURE_GAP + 0.45;
pub(super) const LEAST_GRIP: f64 = 1.5;
/// Work that stands out more than this many times the gripped diameter needs support.
pub(super) const MOST_OVERHANG: f64 = 5.0;
/// The smallest bore that jaws open into.
const LEAST_INSIDE_RADIUS: f64 = 10.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Chucking {
    /// The profile's back faces out.
    pub(super) flipped: bool,
    /// The z of the jaws' front.
    pub(super) jaws: f64,
    /// The radius that they grip.
    pub(super) radius: f64,
    /// The length that they touch.
    pub(super) grip: f64,
    /// They open outward, in a bore.
    pub(super) inside: bool,
    /// With a tailstock: the z and the radius of the centre hole's mouth.
    pub(super) centre: Option<DVec2>,
}

impl Chucking {
    pub(super) fn outside(flipped: bool, jaws: f64, radius: f64, grip: f64) -> Self {
        Self { flipped, jaws, radius, grip, inside: false, centre: None }
    }

    /// From the profile's (z, radius) to this setup's, for a part of this length.
    pub(super) fn to_work(self, point: DVec2, length: f64) -> DVec2 {
        point.with_x(if self.flipped { -point.x } else { point.x - length })
    }

    pub(super) fn to_profile(self, point: DVec2, length: f64) -> DVec2 {
        point.with_x(if self.flipped { -point.x } else { point.x + length })
    }

    /// From part coordinates to work coordinates.
    pub(super) fn to_machine(self, job: &Job<'_>) -> DAffine3 {
        let (axis, length) = (job.profile.axis, job.profile.length);
        let (origin, out): (DVec3, DVec3) = if self.flipped {
            (axis.point, -axis.direction)
        } else {
            (axis.point + axis.direction * length, axis.direction)
        };
        Frame::along(origin, out).placement().inverse()
    }

    /// The jaws, the chuck behind them, and any centre.
    pub(super) fn fixtures(&self, lathe: &Lathe) -> Vec<Fixture> {
        let (chuck, face) = (&lathe.chuck, self.jaws - lathe.chuck.jaw_height);
        let ring = |z: [f64; 2], radius: [f64; 2]| Fixture::Ring { z, radius };
        let across = if self.inside {
            [(self.radius - chuck.jaw_length).max(self.radius / 4.0), self.radius]
        } else {
            [self.radius, self.radius + chuck.jaw_length]
        };
        let mut fixtures = vec![
            ring([face, self.jaws], across),
            ring([face - 80.0, face], [lathe.spindle_bore / 2.0, chuck.diameter / 2.0]),
        ];
        if let Some(DVec2 { x: mouth, y: radius }) = self.centre {
            // A live centre with a long point: its tip in the hole, then its cone, neck and body.
            let tip = radius / 2.0;
            fixtures.push(ring([mouth - tip * 3f64.sqrt(), mouth], [0.0, tip]));
            let steps = [([0.0, 2.0], radius + 1.2), ([2.0, 30.0], 5.0), ([30.0, 45.0], 12.0), ([45.0, 120.0], 28.0)];
            fixtures.extend(steps.map(|(z, radius)| ring(z.map(|z| mouth + z), [0.0, radius])));
        }
        fixtures
    }

    /// For the operator. `front` is the z of the stock's front, and `raw` names any uncut stock that the jaws grip,
    /// and `zero` is the z that the program counts from.
    pub(super) fn instructions(&self, front: f64, raw: Option<&str>, zero: f64) -> Vec<String> {
        let (diameter, grip, out) = (plain(2.0 * self.radius), plain(self.grip), plain(front - self.jaws));
        let what = match (raw, self.inside) {
            (_, true) => format!("Open soft jaws in the {diameter} mm bore"),
            (Some(raw), _) => format!("Grip the {diameter} mm {raw}"),
            _ => format!("Grip the {diameter} mm diameter in soft jaws or a collet"),
        };
        let mut lines = vec![format!("{what}, over {grip} mm, with the work {out} mm out of the jaws.")];
        lines.extend(self.centre.map(|_| "Bring the tailstock's live centre into the centre hole.".to_owned()));
        let behind = |z: f64| format!("{} mm {}", plain(z.abs()), if z < 0.0 { "in front of" } else { "behind" });
        let place = if zero == 0.0 { String::new() } else { behind(-zero) + " " };
        lines.push(format!(
            "X0 is the axis. Z0 is {place}the finished front face, {} the front of the stock.",
            behind(front - zero)
        ));
        lines
    }

    /// The best grip on turned stock, given in the profile's coordinates, that leaves the most of `due` in reach.
    /// It takes the work `depth` into the jaws if it can, and keeps off threads.
    pub(super) fn on_turned(
        job: &Job<'_>,
        flipped: bool,
        stock: &Region,
        due: &Region,
        depth: Option<f64>,
    ) -> Option<Self> {
        let (length, lathe) = (job.profile.length, job.lathe);
        let placed =
            |region: &Region| region.mapped(|point| Self::outside(flipped, 0.0, 0.0, 0.0).to_work(point, length));
        let (stock, due) = (placed(stock), placed(due));
        let (back, front) = stock.bounds().map(|(min, max)| (min.x, max.x))?;
        let threads: Vec<(DVec2, DVec2)> =
            job.screws.iter().filter_map(|screw| placed(&screw.skin()).bounds()).collect();
        let mut best: Option<(f64, Self)> = None;
        for view in [View::Outside, View::Inside] {
            let wall = Skyline::of(&view.region(&stock));
            // Only what a tool sees from this end and this side keeps the jaws away.
            let facing = Skyline::of(&view.region(&job.part_in(flipped))).under(&[DVec2::ZERO, DVec2::X * FAR]);
            let seen = Skyline::of(&view.region(&due)).above(&facing, 0.0);
            let work = seen.first().map_or(0.0, |span| span[0]);
            let lands: Vec<[DVec2; 2]> =
                wall.pieces().iter().copied().filter(|[a, b]| (a.y - b.y).abs() < 2e-3 && b.x - a.x > 0.3).collect();
            for &[start, end] in &lands {
                let (height, radius, inside) = (end.y, end.y.abs(), view == View::Inside);
                let usual =
                    [work - JAW_GAP, work - TIGHT_GAP, start.x + 3.0].map(|jaws| jaws.min(end.x).min(-TIGHT_GAP));
                let pinned = depth.map(|depth| back + depth).filter(|&jaws| jaws <= -TIGHT_GAP);
                let before_threads = threads.iter().map(|(min, _)| min.x).filter(|&jaws| jaws <= work - TIGHT_GAP);
                for jaws in usual.into_iter().chain(pinned).chain(before_threads) {
                    let face = jaws - lathe.chuck.jaw_height;
                    let level = lands.iter().filter(|land| (land[0].y - height).abs() < 0.01);
                    let grip: f64 = level.map(|[a, b]| (b.x.min(jaws) - a.x.max(face)).max(0.0)).sum();
                    let in_spindle =
                        back >= face || (!inside && wall.top([back, face]) <= lathe.spindle_bore / 2.0 - 0.5);
                    let fits = jaws > start.x && wall.top([face, jaws]) <= height + 0.01 && in_spindle;
                    let overhang = (front - jaws) / (2.0 * radius);
                    let on_thread =
                        threads.iter().any(|(min, max)| (min.y - radius).abs() < 0.2 && min.x < jaws && max.x > face);
                    if !fits
                        || on_thread
                        || grip < LEAST_GRIP
                        || radius < if inside { LEAST_INSIDE_RADIUS } else { 0.75 }
                        || overhang > MOST_OVERHANG
                    {
                        continue;
                    }
                    let hidden = due.intersection(&Region::rectangle(
                        DVec2::new(-FAR, 0.0),
                        DVec2::new(jaws + TIGHT_GAP - 0.01, FAR),
                    ));
                    let hidden = Skyline::of(&view.region(&hidden))
                        .above(&wall.raised(-0.5), 0.0)
                        .iter()
                        .map(|[a, b]| b - a)
                        .sum::<f64>();
                    let firmness = grip.min(2.0 * radius).min(15.0) * radius.sqrt() / (1.0 + overhang)
                        * if inside { 0.25 } else { 1.0 };
                    let score = firmness * if work - jaws >= JAW_GAP - 1e-6 { 1.5 } else { 1.0 } - 1e3 * hidden
                        + if pinned == Some(jaws) { 200.0 } else { 0.0 };
                    if best.is_none_or(|best| score > best.0) {
                        best = Some((score, Self { flipped, jaws, radius, grip, inside, centre: None }));
                    }
                }
            }
        }
        best.map(|best| best.1)
    }
}
