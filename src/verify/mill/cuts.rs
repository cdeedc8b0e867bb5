//! All that one program's flutes pass through, exactly.

use glam::{DAffine3, DVec3};

use super::Tools;
use super::shape::Outline;
use crate::base::tolerance::ARC_CHORD;
use crate::gcode::Motion;
use crate::geom::Bounds;
use crate::stock::Buckets;

/// Passes that meet exactly leave no film between them.
pub(super) const SLACK: f64 = 2.0 * ARC_CHORD;

#[derive(Debug)]
pub(super) struct Cuts {
    from_part: DAffine3,
    flutes: Vec<Outline>,
    strokes: Vec<Stroke>,
    buckets: Buckets,
    slack: f64,
}

#[derive(Debug)]
struct Stroke {
    from: DVec3,
    to: DVec3,
    radius: f64,
    tool: u32,
    motion: u32,
}

impl Cuts {
    /// `bounds` is the workpiece's, in the frame of the motions. `counts` picks motions by their index.
    pub(super) fn new(
        motions: &[Motion],
        tools: &Tools,
        from_part: DAffine3,
        bounds: Bounds,
        [chord, slack]: [f64; 2],
        counts: impl Fn(usize) -> bool,
    ) -> Self {
        let (mut strokes, mut buckets) = (Vec::new(), Buckets::new(bounds));
        for (index, motion) in motions.iter().enumerate().filter(|&(index, _)| counts(index)) {
            let Some((place, tool)) = tools.find(motion.tool).filter(|(_, tool)| tool.may_cut(motion)) else {
                continue;
            };
            for pair in motion.points(chord).windows(2).filter(|pair| pair[0].z.min(pair[1].z) < bounds.max.z) {
                let (from, to) = (pair[0], pair[1]);
                buckets.insert(strokes.len(), from.truncate(), to.truncate(), tool.radius + SLACK);
                strokes.push(Stroke { from, to, radius: tool.radius, tool: place as u32, motion: index as u32 });
            }
        }
        Self { from_part, flutes: tools.0.iter().map(|tool| tool.flutes.clone()).collect(), strokes, buckets, slack }
    }

    pub(super) fn own(&self, part_point: DVec3) -> DVec3 {
        self.from_part.transform_point3(part_point)
    }

    /// A stroke that takes this point of its own frame, from among the motions before `before`.
    pub(super) fn taker(&self, point: DVec3, before: usize) -> Option<usize> {
        let early = |&stroke: &usize| (self.strokes[stroke].motion as usize) < before;
        self.buckets.near(point.truncate()).rev().filter(early).find(|&stroke| self.takes(stroke, point))
    }

    pub(super) fn motion_of(&self, stroke: usize) -> usize {
        self.strokes[stroke].motion as usize
    }

    pub(super) fn takes(&self, stroke: usize, point: DVec3) -> bool {
        self.strokes.get(stroke).is_some_and(|&Stroke { from, to, radius, tool, .. }| {
            let apart = (from.min(to) - point).max(point - from.max(to)).truncate().max(glam::DVec2::ZERO);
            point.z + self.slack >= from.z.min(to.z)
                && apart.length_squared() <= (radius + self.slack) * (radius + self.slack)
                && self.flutes[tool as usize].sweeps(from, to, point, self.slack)
        })
    }
}
