//! A program for several vices must make the verified moves in each, and keep off the others.

use glam::{BVec3, DVec3};

use super::tool::Tools;
use super::{Fault, Proof, Refusal};
use crate::gcode::{Clock, Context, Dialect, Motion};
use crate::geom::Bounds;
use crate::job::{Fixture, Machine, Mounting, Rotary, WorkOffset};
use crate::shop::Mill;
use crate::verify::{Finding, Verified};

/// A tool that is this near to its home in Z is at the top of the travel, where it clears everything.
const AT_TOP: f64 = 2.0;
/// Between a tool and the next vice, or the work in it.
const ROOM: f64 = 5.0;
pub(super) const CHORD: f64 = 0.1;

impl Proof {
    /// How many of the shop's vices this setup can use at once, by their pitch and the mill's travel.
    pub(crate) fn most_vices(&self, mounting: &Mounting, mill: &Mill) -> usize {
        let taken = mounting.fixtures.iter().map(Fixture::bounds).fold(self.work, Bounds::union);
        let swept = self.swept_below(mounting, taken.max.z + ROOM, 0.0).union(taken);
        let is_clear = (swept.max.x - taken.min.x).max(taken.max.x - swept.min.x) + ROOM <= mill.vice_pitch;
        let spare = if is_clear { (mill.travel[0] - self.tips().size().x).max(0.0) } else { 0.0 };
        (1 + (spare / mill.vice_pitch) as usize).min(mill.vices)
    }

    /// Passes a text that makes the verified motions under each of so many work offsets, and goes from one to the next
    /// at the top of the travel.
    pub(crate) fn certify_batch(
        &self,
        text: String,
        vices: usize,
        dialect: &Dialect,
        mill: &Mill,
    ) -> Result<Verified, Finding> {
        // Each vice is followed in its own coordinates.
        let alike = (1..vices).map(|_| WorkOffset { angles: DVec3::ZERO, zero: DVec3::ZERO });
        let rotary =
            Rotary { offsets: self.rotary.offsets.iter().copied().chain(alike).collect(), ..self.rotary.clone() };
        let motions =
            Context { rotary: &rotary, ..Context::new(dialect, Machine::Mill, self.home) }.read_cleanly(&text)?;
        let verified: Vec<Motion> = self.low(&self.motions).map(plainly).collect();
        let is_same = |vice: usize| {
            let own = self.low(&motions).filter(|motion| vices == 1 || motion.modes.work_offset as usize == vice);
            own.map(plainly).eq(verified.iter().copied())
        };
        let changes_low =
            |pair: &[Motion]| pair[0].modes.work_offset != pair[1].modes.work_offset && !self.ends_at_top(&pair[0]);
        if !(0..vices).all(is_same)
            || self.low(&motions).count() != vices * verified.len()
            || motions.windows(2).any(changes_low)
        {
            return Err(Refusal::of_setup(Fault::Changed).finding);
        }
        Ok(Verified { seconds: Clock::of_mill(mill).timeline(&motions), text })
    }

    /// The box round where the tools' tips go, below the top of the travel.
    pub(super) fn tips(&self) -> Bounds {
        Bounds::of(self.low(&self.motions).flat_map(|motion| motion.points(CHORD)))
    }

    /// The box round all of the tools and holders that goes below a height, with a margin.
    pub(super) fn swept_below(&self, mounting: &Mounting, top: f64, margin: f64) -> Bounds {
        let tools = Tools::new(&mounting.tools);
        let swept = self.low(&self.motions).filter_map(|motion| {
            let (path, (_, tool)) = (Bounds::of(motion.points(CHORD)), tools.find(motion.tool)?);
            (path.min.z < top).then(|| path.grown(tool.reach_below(top - path.min.z) + margin))
        });
        swept.fold(Bounds::EMPTY, Bounds::union)
    }

    pub(super) fn ends_at_top(&self, motion: &Motion) -> bool {
        motion.to.z >= self.home.z - AT_TOP
    }

    pub(super) fn is_at_top(&self, motion: &Motion) -> bool {
        motion.from.z.min(motion.to.z) >= self.home.z - AT_TOP
    }

    fn low<'m>(&self, motions: &'m [Motion]) -> impl Iterator<Item = &'m Motion> {
        motions.iter().filter(|motion| !self.is_at_top(motion))
    }
}

/// Without its line, its vice, and the modes that an earlier move left and that this one doesn't use.
pub(super) fn plainly(motion: &Motion) -> Motion {
    let mut modes = motion.modes;
    (modes.known, modes.work_offset) = ([BVec3::TRUE; 2], 0);
    modes.blend = if motion.feed.is_some() { modes.blend } else { 0.0 };
    modes.radius_offset = if modes.side == 0.0 { 0 } else { modes.radius_offset };
    Motion { line: 0, offset_applied: true, modes, ..*motion }
}
