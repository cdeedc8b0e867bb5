//! Canned cycles that drill, bore and tap.

use glam::DVec3;

use super::Fault;
use super::block::Block;
use super::code::Code;
use super::dialect::Language;
use super::interpreter::Interpreter;
use super::memory::Drilling;
use super::motion::{CLOSED, Path};
use super::moves::placed;

/// One hole, by its heights along `axis`.
struct Hole {
    place: DVec3,
    axis: usize,
    clear: f64,
    bottom: f64,
    retract: f64,
}

impl Hole {
    fn at(&self, height: f64) -> DVec3 {
        let mut point = self.place;
        point[self.axis] = height;
        point
    }
}

impl Interpreter<'_> {
    pub(super) fn drill(&mut self, code: Code, block: &mut Block) -> Result<(), Fault> {
        if self.state.compensation.is_some() {
            return Err(Fault::syntax("a cycle can't run under cutter compensation"));
        }
        let turret = self.is_lathe() && self.language() != Language::Linuxcnc;
        let axis = if turret { 2 } else { self.state.axes()[2] };
        if self.is_lathe() && axis != 2 {
            return Err(Fault::syntax("this cycle would drill across the lathe: it needs G17"));
        }
        let (here, zero, incremental) = (self.state.position, self.zero()?, self.state.incremental);
        let (mut axes, polar) = (self.take_axes(block)?, self.take_polar(block));
        let by_w = turret.then(|| self.take_length(block, b'W')).flatten().map(|way| here.z + way - zero.z);
        let kept = self.drilling;
        let start = kept.starting_height.unwrap_or(here[axis]);
        self.drilling = Drilling {
            starting_height: Some(start),
            bottom: axes[axis].take().or(by_w).or(kept.bottom),
            clear: self.take_length(block, b'R').or(kept.clear),
            peck: self.take_length(block, b'Q').or(kept.peck),
            dwell: self.take_seconds(block)?.or(kept.dwell),
            ..kept
        };
        let from_start = incremental || turret && self.language() == Language::Fanuc;
        let clear = match self.drilling.clear {
            Some(height) => height + if from_start { start } else { zero[axis] },
            None if turret => start,
            None => return Err(Fault::missing(b'R', "the height at which the feed starts")),
        };
        let depth = self.drilling.bottom.ok_or_else(|| Fault::missing(b"XYZ"[axis], "the hole's bottom"))?;
        let bottom = depth + if incremental { clear } else { zero[axis] };
        if bottom > clear {
            return Err(Fault::syntax("the hole's bottom is above its R plane"));
        }
        let retract = if self.state.return_to_r { clear } else { start.max(clear) };
        let repeats = block.take_whole(if self.language() == Language::Fanuc { b'K' } else { b'L' })?;
        for _ in 0..repeats.unwrap_or(1) {
            let here = self.state.position;
            let hole = Hole {
                place: self.turned(polar, placed(axes, if incremental { here } else { zero }, here))?,
                axis,
                clear,
                bottom,
                retract,
            };
            let level = here[axis].max(clear);
            self.rapid(Hole { place: here, ..hole }.at(level))?;
            self.rapid(hole.at(level))?;
            self.rapid(hole.at(clear))?;
            self.make_hole(code, &hole)?;
            self.rapid(hole.at(retract))?;
        }
        Ok(())
    }

    fn make_hole(&mut self, code: Code, hole: &Hole) -> Result<(), Fault> {
        let linuxcnc = self.language() == Language::Linuxcnc;
        if matches!(code, Code::Tap | Code::LeftTap) {
            let feed = Some(self.state.feed_over(0.0)).filter(|_| self.state.feed > 0.0);
            let feed = feed.ok_or_else(|| Fault::new("no-feed", "this tapping cycle has no feed"))?;
            // A rigid cycle starts the spindle itself.
            let rotation = self.state.rotation;
            if !linuxcnc {
                self.state.rotation = if code == Code::Tap { Code::SpindleForward } else { Code::SpindleReverse };
            }
            self.go(hole.at(hole.bottom), Path::Straight, Some(feed), true)?;
            self.go(hole.at(if linuxcnc { hole.retract } else { hole.clear }), Path::Straight, Some(feed), true)?;
            self.state.rotation = rotation;
            return Ok(());
        }
        if matches!(code, Code::Peck | Code::ChipBreak) && (self.drilling.peck.is_some() || !self.is_lathe()) {
            self.peck(code == Code::Peck, hole)?;
        }
        self.feed(hole.at(hole.bottom))?;
        if let (Code::DrillDwell | Code::BoreStop | Code::BoreDwell, Some(seconds)) = (code, self.drilling.dwell) {
            self.dwell(seconds)?;
        }
        match code {
            Code::BoreDwell if linuxcnc => self.feed(hole.at(hole.retract)),
            Code::Ream | Code::BoreDwell => self.feed(hole.at(hole.clear)),
            _ => Ok(()),
        }
    }

    /// Every peck but the last.
    fn peck(&mut self, comes_out: bool, hole: &Hole) -> Result<(), Fault> {
        let peck = self.drilling.peck.filter(|peck| *peck > 0.0);
        let peck = peck.ok_or_else(|| Fault::missing(b'Q', "the depth of a peck, above zero"))?;
        let mut depth = hole.clear - peck;
        while depth > hole.bottom + CLOSED {
            self.feed(hole.at(depth))?;
            if comes_out {
                self.rapid(hole.at(hole.clear))?;
            }
            self.rapid(hole.at(depth + self.half.control.peck_gap))?;
            depth -= peck;
        }
        Ok(())
    }
}
