//! The path that a program's text drives the tool along, for drawing and playing.

use std::ops::ControlFlow;

use glam::DVec3;
use rayon::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;

use super::shape::drawn;
use crate::engine::{Outcome, Settings};
use crate::gcode::{Clock, Context, Motion, Observer, ProgramError, State};
use crate::job::Machine;

const CHORD: f64 = 0.02;
/// Where the machine's home lies is not known, so it is put where no work could be, and moves near it are left out.
/// It must be well inside what the interpreter takes as a coordinate.
const FAR: f64 = 1e5;
const MOST_POINTS: usize = 1_000_000;

/// In work coordinates. On a lathe x is a radius. Every list but `points` has one entry for each point.
#[derive(Serialize, JsonSchema)]
pub(crate) struct Toolpath {
    machine: Machine,
    /// x, y, z of each point. Arcs and cycles have become lines.
    points: Vec<f64>,
    /// How the tool gets to each point: 0 from home, by a way that isn't drawn; 1 at rapid; 2 at feed.
    moves: Vec<u8>,
    tools: Vec<u32>,
    /// The program's line, counted from 1. A setup's files count as one text, with an empty line between them.
    lines: Vec<u32>,
    /// When the tool gets there.
    seconds: Vec<f64>,
    /// The program goes on past the last point, which is the millionth.
    truncated: bool,
}

#[derive(Clone, Copy)]
enum Way {
    FromHome,
    Rapid,
    Feed,
}

struct Plotter {
    path: Toolpath,
    clock: Clock,
    seconds: f64,
    last: Option<DVec3>,
}

impl Toolpath {
    /// One for each setup, read back from the verified text.
    pub(crate) fn of_plan(outcome: &Outcome, settings: &Settings) -> Vec<Self> {
        let plot = |verified: &crate::engine::VerifiedSetup| {
            let mut path = Self::of_program(verified.program.text(), verified.setup.mounting.machine, settings);
            // The plan's time includes the moves to and from home.
            let stretch = verified.program.seconds() / path.seconds.last().map_or(1.0, |own| own.max(1e-3));
            path.seconds.iter_mut().for_each(|time| *time = (*time * stretch * 1e3).round() / 1e3);
            path
        };
        outcome.setups.par_iter().map(plot).collect()
    }

    /// Lines that can't be run are passed over.
    pub(crate) fn of_program(text: &str, machine: Machine, settings: &Settings) -> Self {
        let plot = |home: DVec3| {
            let (points, moves, tools, lines, seconds) = Default::default();
            let path = Self { machine, points, moves, tools, lines, seconds, truncated: false };
            let mut plotter = Plotter { path, clock: settings.clock(machine), seconds: 0.0, last: None };
            Context { dialect: &settings.dialect, machine, home, radii: Default::default(), lenient: true }
                .run(text, &mut plotter);
            plotter.path
        };
        let path = plot(DVec3::new(FAR, if machine == Machine::Mill { FAR } else { 0.0 }, FAR));
        // A program that leaves an axis alone, or only steps, never gets away from home.
        if path.moves.contains(&(Way::Feed as u8)) { path } else { plot(DVec3::ZERO) }
    }
}

impl Plotter {
    fn add(&mut self, point: DVec3, way: Way, motion: &Motion) {
        self.path.points.extend(drawn(point));
        self.path.moves.push(way as u8);
        self.path.tools.push(motion.tool);
        self.path.lines.push(motion.line);
        self.path.seconds.push((self.seconds * 1e3).round() / 1e3);
        self.last = Some(point);
    }
}

impl Observer for Plotter {
    fn motion(&mut self, motion: Motion) {
        let [from_near, to_near] = [motion.from, motion.to].map(|point| point.abs().max_element() < FAR / 2.0);
        if !(from_near && to_near) {
            self.seconds += self.clock.advance(&Motion { from: motion.to, feed: None, ..motion });
            self.last = None;
            return;
        }
        if self.last.is_none() {
            self.add(motion.from, Way::FromHome, &motion);
        }
        let points = motion.points(CHORD);
        let step = self.clock.advance(&motion) / (points.len() - 1) as f64;
        for &point in &points[1..] {
            self.seconds += step;
            self.add(point, if motion.feed.is_some() { Way::Feed } else { Way::Rapid }, &motion);
        }
    }

    fn error(&mut self, _: ProgramError) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    fn line(&mut self, _: u32, _: &State) -> ControlFlow<()> {
        self.path.truncated = self.path.moves.len() >= MOST_POINTS;
        if self.path.truncated { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}
