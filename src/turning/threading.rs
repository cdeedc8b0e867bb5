//! Cuts threads on the axis: with a tap, or by single point in passes that each remove the same area.

use std::f64::consts::{FRAC_PI_6, TAU};

use glam::DVec2;

use super::Brief;
use super::bench::{Bench, Cut};
use super::cutter::{Cutter, FAR, Kind};
use super::pen::{APPROACH, Pen, on_lathe};
use super::pins::Pins;
use super::scene::Scene;
use super::skyline::{Skyline, Span};
use super::speeds::Chip;
use super::view::View;
use crate::base::plain;
use crate::demands::{Thread, ThreadMethod};
use crate::geom::Region;
use crate::job::{Move, Spindle};
use crate::shop::{Side, Tap};

/// In pitches: an outside thread's depth, the run that the slide needs to get in step, and the least that will do.
const DEPTH: f64 = 0.6134;
const LEAD_IN: f64 = 3.0;
const LEAST_LEAD_IN: f64 = 1.5;
/// How far past the end of its cylinder a thread is cut, to come out through a chamfer or into a relief.
const RUN_OUT: f64 = 1.0;
/// A thread with fewer turns holds nothing.
const LEAST_TURNS: f64 = 2.0;
const LONGEST_LEAD: f64 = 5.0;
/// What may stand on the crests, and how near a shoulder the tool stops.
const ON_CRESTS: f64 = 0.12;
const SHORT_OF_SHOULDER: f64 = 0.1;
/// The share of the turning speed, and the mm/min at which the slide still stops in time.
const SPEED: f64 = 0.5;
const FASTEST_SLIDE: f64 = 2500.0;
/// About that of a threading pass's chip.
const CHIP_THICKNESS: f64 = 0.1;

/// A thread on the axis. Lengths are along the profile's z.
pub(super) struct Screw<'a> {
    pub(super) thread: &'a Thread,
    pub(super) crest: f64,
    cylinder: Span,
    from_front: bool,
    /// The best first, or why the shop has none.
    pub(super) tools: Result<Vec<Cutter>, String>,
}

/// A thread as one setup sees it: it is cut from `start` toward the chuck.
#[derive(Clone, Copy)]
struct Run {
    start: f64,
    /// Where its full form should end, and where it must reach.
    wanted: f64,
    needed: f64,
    /// Nothing but the cylinder's end stops it.
    runs_out: bool,
}

impl<'a> Screw<'a> {
    /// `None` unless its cylinder is on the profile.
    pub(super) fn new(brief: Brief<'_>, pins: &Pins<'_>, thread: &'a Thread) -> Option<Self> {
        let (crest, cylinder) = brief.profile.cylinder(&thread.faces)?;
        let from_front = thread.axis.direction.dot(brief.profile.axis.direction) > 0.0;
        let mut tools = tools(brief, thread, crest);
        if let Ok(tools) = &mut tools {
            tools.sort_by_key(|tool| !pins.on(&thread.faces).any(|pin| pin.tool.as_ref() == Some(&tool.name)));
        }
        Some(Self { thread, crest, cylinder, from_front, tools })
    }

    fn root(&self) -> f64 {
        self.thread.major / 2.0 - if self.thread.internal { 0.0 } else { DEPTH * self.thread.pitch }
    }

    fn length(&self) -> f64 {
        self.thread.length.unwrap_or(FAR).min(self.cylinder[1] - self.cylinder[0])
    }

    /// The area of its section.
    pub(super) fn section(&self) -> f64 {
        self.length() * (self.crest - self.root()).abs()
    }

    /// A skin on its crests, in the profile's coordinates.
    pub(super) fn skin(&self) -> Region {
        let [back, front] = self.cylinder;
        let ends = if self.from_front { [front - self.length(), front] } else { [back, back + self.length()] };
        Region::rectangle(DVec2::new(ends[0], self.crest), DVec2::new(ends[1], self.surface()))
    }

    fn surface(&self) -> f64 {
        self.crest + if self.thread.internal { -ON_CRESTS } else { ON_CRESTS }
    }

    /// `None` if it starts at the far end, and doesn't come through to this one.
    fn run(&self, bench: &Bench<'_>) -> Option<Run> {
        let [one, other] = self.cylinder.map(|z| bench.chucking.to_work(DVec2::new(z, 0.0), bench.length).x);
        let (start, wanted) = (one.max(other), one.max(other) - self.length());
        let (runs_out, faces_out) = (wanted < one.min(other) + 1e-3, self.from_front != bench.chucking.flipped);
        let may_stop = faces_out && self.thread.length.is_none();
        let needed = if may_stop { wanted.max(start - LEAST_TURNS * self.thread.pitch) } else { wanted };
        (faces_out || runs_out).then_some(Run { start, wanted, needed, runs_out })
    }

    /// The stock without what the thread may take, as far back as `end`.
    fn hollowed(&self, bench: &Bench<'_>, run: Run, end: f64) -> Region {
        let below = self.root() + if self.thread.internal { 0.005 } else { -0.005 };
        let start = run.start + LEAST_LEAD_IN * self.thread.pitch;
        bench.stock.minus(&Region::rectangle(DVec2::new(end, below), DVec2::new(start, self.surface())))
    }
}

fn tools(brief: Brief<'_>, thread: &Thread, crest: f64) -> Result<Vec<Cutter>, String> {
    let Brief { shop, abilities, .. } = brief;
    let may = |method| thread.method.is_none_or(|asked| asked == method);
    let (taps, points) = (may(ThreadMethod::Tap) && thread.internal, may(ThreadMethod::SinglePoint));
    if !(taps || points) {
        return Err("the lathe cuts a thread by single point, or in a hole with a tap".to_owned());
    }
    if !(taps && abilities.taps || points && abilities.threads) {
        return Err("the post has no lines for a move in step with the spindle".to_owned());
    }
    let own = shop.taps.iter().filter(|tap| taps && abilities.taps && tap.cuts(thread.major, thread.pitch));
    let side = if thread.internal { Side::Inside } else { Side::Outside };
    let mut inserts: Vec<_> = shop.lathe.threading_tools.iter().filter(|_| points && abilities.threads).collect();
    inserts.retain(|tool| {
        let enters = tool.bar.is_none_or(|bar| bar.least_bore <= 2.0 * crest);
        tool.side == side && enters && (tool.pitches[0] - 1e-6..tool.pitches[1] + 1e-6).contains(&thread.pitch)
    });
    inserts
        .sort_by(|a, b| b.bar.map(|bar| bar.diameter).unwrap_or(0.0).total_cmp(&a.bar.map_or(0.0, |bar| bar.diameter)));
    let all = own.map(Cutter::tap).chain(inserts.into_iter().map(Cutter::threading));
    let all: Vec<Cutter> = all.filter(|cutter| !brief.banned.contains(&cutter.name)).collect();
    let (pitch, bore) = (plain(thread.pitch), plain(2.0 * crest));
    let tap = taps.then(|| format!("tap {}", thread.name));
    let insert = points.then(|| match side {
        Side::Inside => format!("inside threading tool for a pitch of {pitch} that enters {bore} mm"),
        _ => format!("outside threading tool for a pitch of {pitch}"),
    });
    let lacks = tap.into_iter().chain(insert).collect::<Vec<_>>().join(", and no ");
    if all.is_empty() { Err(format!("the shop has no usable {lacks}")) } else { Ok(all) }
}

/// Cuts each thread whose cylinder is finished and faces this way.
pub(super) fn thread(bench: &mut Bench<'_>) {
    let job = bench.job;
    for (index, screw) in job.screws.iter().enumerate() {
        let run = screw.run(bench).filter(|_| !bench.threaded.contains(&index));
        let (Some(run), Ok(tools)) = (run, &screw.tools) else { continue };
        let cut = tools.iter().filter(|cutter| bench.has_room_for(cutter)).find_map(|cutter| match &cutter.kind {
            Kind::Tap(tap) => tapped(bench, screw, run, cutter, tap),
            _ => chased(bench, screw, run, cutter),
        });
        if let Some(cut) = cut {
            bench.take_on(cut, screw.thread.faces.clone());
            bench.threaded.push(index);
        }
    }
}

/// How far the hole of this diameter must be drilled past the part's back, for a tap's lead to come through.
pub(super) fn tap_room(bench: &Bench<'_>, diameter: f64) -> f64 {
    let screws = bench.job.screws.iter().filter(|screw| (2.0 * screw.crest - diameter).abs() < 1.0);
    let tools = screws.flat_map(|screw| screw.tools.iter().flatten());
    let room = |tool: &Cutter| if let Kind::Tap(tap) = &tool.kind { tap.lead() + 1.5 * tap.pitch } else { 0.0 };
    tools.map(room).fold(0.0, f64::max)
}

fn tapped(bench: &Bench<'_>, screw: &Screw<'_>, run: Run, cutter: &Cutter, tap: &Tap) -> Option<Cut> {
    let (pitch, material) = (tap.pitch, bench.job.material);
    let (lead, scene) = (tap.lead().min(LONGEST_LEAD * pitch), Scene::whole(bench, View::Face, &bench.stock)?);
    let through = run.runs_out && run.wanted < 2.0 * pitch - bench.length;
    let end = if through { -FAR } else { run.wanted - if run.runs_out { 1.5 * pitch } else { lead + pitch } };
    let hollowed = Skyline::of(&View::Face.region(&screw.hollowed(bench, run, end)));
    let limits = [
        run.wanted - lead,
        // It goes on for a part of a turn as the spindle reverses.
        hollowed.top([0.0, tap.diameter / 2.0]) + pitch,
        scene.stock.top([0.0, tap.diameter / 2.0 + 1.0]) - tap.as_drill().reach,
        scene.over_stock(&cutter.body[1..], 1.0).at(0.0),
        scene.over_fixtures(cutter).at(0.0),
    ];
    let bottom = limits.into_iter().fold(f64::NEG_INFINITY, f64::max);
    let newtons = 1000.0 * tap.torque(material) / (tap.diameter / 2.0);
    if bottom + lead > run.needed + 1e-3 || newtons > bench.bearable(tap.diameter / 2.0) {
        return None;
    }
    let clear = scene.stock.top([0.0, tap.diameter / 2.0]) + APPROACH.max(2.0 * pitch);
    let start = Move::Rapid(on_lathe(DVec2::new(clear.max(scene.stock_max.y + APPROACH), 0.0)));
    let unit = Chip { width: 1.0, thickness: CHIP_THICKNESS, radius: tap.diameter / 2.0 };
    let (chip, rpm) = (Chip { width: newtons / unit.newtons(material), ..unit }, tap.rpm(material, bench.max_rpm()));
    let (name, moves) = (format!("tap {}", screw.thread.name), vec![start, Move::Tap { clear, bottom, pitch }]);
    let reason = format!("A tap cuts it in one pass, with {} mm of full thread.", plain(run.start - bottom - lead));
    let mut passes = bench.passes("tap", name, Spindle::Rpm(rpm), chip, moves).because(reason);
    passes.notes.depth = Some(screw.root() - screw.crest);
    Some(Cut { cutter: cutter.clone(), passes: vec![passes], removed: Region::default() })
}

fn chased(bench: &Bench<'_>, screw: &Screw<'_>, run: Run, cutter: &Cutter) -> Option<Cut> {
    let (pitch, view, height) = (screw.thread.pitch, cutter.view, (screw.crest - screw.root()).abs());
    let [crest, root] = [screw.crest, screw.root()].map(|radius| view.map(DVec2::Y * radius).y);
    let mut scene = Scene::whole(bench, view, &bench.stock)?;
    let clear = scene.clear(cutter);
    let (reach, mut pen) = (scene.span_for(cutter, &clear)[0], Pen::new(cutter, &scene, clear));
    let wanted = run.wanted - if run.runs_out { RUN_OUT * pitch } else { 0.0 };
    scene.stock = Skyline::of(&view.region(&screw.hollowed(bench, run, wanted - 0.9 * pitch)));
    let blocked = scene.clear(cutter).above(&Skyline::level([-FAR, FAR], root), 0.0);
    let behind = blocked.iter().filter(|span| span[0] <= run.start).map(|span| span[1] + SHORT_OF_SHOULDER);
    let ahead = blocked.iter().filter(|span| span[0] > run.start).map(|span| span[0] - SHORT_OF_SHOULDER);
    let end = behind.fold(wanted.max(reach), f64::max);
    let start = DVec2::new(ahead.fold(run.start + (LEAD_IN * pitch).max(APPROACH), f64::min), crest + cutter.lift);
    let starts_clear =
        pen.clear.top([start.x - height, start.x]) <= root && start.x > run.start + LEAST_LEAD_IN * pitch;
    if end > run.needed + 1e-3 || !starts_clear || pen.clear.top([end, start.x]) > start.y {
        return None;
    }
    let count = (4.0 * pitch + 2.0).ceil().max(3.0);
    pen.approach(start);
    pen.rapid(start);
    for depth in (1..=count as u32).map(|pass| height * (f64::from(pass) / count).sqrt()) {
        // Each pass goes in along the trailing flank, so that one edge cuts.
        let near = start.x - depth * FRAC_PI_6.tan();
        pen.rapid(start.with_x(near));
        pen.rapid(DVec2::new(near, crest - depth));
        pen.thread(DVec2::new(end, crest - depth), pitch);
        pen.rapid(start.with_x(end));
        pen.rapid(start);
    }
    let by_speed = 1000.0 * SPEED * bench.job.material.turn_speed / (TAU * screw.crest);
    let rpm = (by_speed.min(FASTEST_SLIDE / pitch).min(bench.max_rpm()) / 10.0).floor().max(1.0) * 10.0;
    let width = height * height * FRAC_PI_6.tan() / count / CHIP_THICKNESS;
    let (chip, name) = (Chip { width, thickness: CHIP_THICKNESS, radius: screw.crest }, &screw.thread.name);
    let length = plain(run.start - end.max(run.wanted));
    let reason =
        format!("It is cut by single point, {length} mm long, in {count} passes that each remove the same area.");
    let mut passes =
        bench.passes("thread", format!("thread {name}"), Spindle::Rpm(rpm), chip, pen.leave()?.0).because(reason);
    passes.notes.depth = Some(height / count.sqrt());
    Some(Cut { cutter: cutter.clone(), passes: vec![passes], removed: Region::default() })
}
