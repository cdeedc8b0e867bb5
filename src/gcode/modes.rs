//! The words of a block that set a mode, a speed or a tool.

use super::Fault;
use super::block::Block;
use super::code::{Code, CodeName, Group};
use super::dialect::{Language, ToolWord};
use super::interpreter::Interpreter;
use super::state::METRES_PER_FOOT;
use crate::standard::rpm_at;

impl Interpreter<'_> {
    pub(super) fn set_modes(&mut self, block: &mut Block) -> Result<(), Fault> {
        self.select_tool(block)?;
        for index in 0..block.codes.len() {
            let (code, name) = block.codes[index];
            self.set_mode(code, name, block)?;
        }
        if block.has(b'D') && !self.is_lathe() && self.language() == Language::Fanuc {
            // Fanuc programs often name the tool's radius before they use it.
            if block.take_whole(b'D')? != Some(self.state.tool) {
                return Err(Fault::unsupported("a D that names another tool must be on the line of its G41 or G42"));
            }
        }
        if self.state.feed_mode == Code::InverseTime {
            self.state.feed = 0.0;
        }
        if block.has_any(b"FS") {
            self.set_rates(block)?;
        }
        Ok(())
    }

    fn select_tool(&mut self, block: &mut Block) -> Result<(), Fault> {
        let Some(number) = block.take_whole(b'T')? else { return Ok(()) };
        let state = &mut self.state;
        match self.half.control.tool_word {
            ToolWord::Select => state.selected = number,
            ToolWord::ByHand => (state.tool, state.offset) = (number, number),
            ToolWord::Turret if number < 100 && self.half.control.language == Language::Haas => {
                (state.tool, state.offset) = (number, number);
            }
            ToolWord::Turret if number < 100 => state.offset = number,
            ToolWord::Turret => (state.tool, state.offset) = (number / 100, number % 100),
        }
        Ok(())
    }

    fn set_compensation(&mut self, code: Code, block: &mut Block) -> Result<(), Fault> {
        let radius = if matches!(code, Code::DiameterLeft | Code::DiameterRight) {
            if block.take(b'L').is_some_and(|tip| tip != 0.0 && tip != 9.0) {
                return Err(Fault::unsupported("compensation with a tip direction is not supported"));
            }
            self.take_length(block, b'D').ok_or_else(|| Fault::missing(b'D', "the cutter's diameter"))? / 2.0
        } else {
            let tool = block.take_whole(b'D')?.unwrap_or(self.state.tool);
            self.context.radii.get(&tool).copied().unwrap_or(0.0)
        };
        self.state.compensation = match code {
            Code::CompensationOff => {
                self.compensator.release(self.state.up(), self.observer);
                None
            }
            Code::CompensationLeft | Code::DiameterLeft => Some(radius),
            _ => Some(-radius),
        };
        Ok(())
    }

    fn set_rates(&mut self, block: &mut Block) -> Result<(), Fault> {
        let (feed, speed) = (block.take(b'F'), block.take(b'S'));
        if feed.into_iter().chain(speed).any(|rate| rate < 0.0) {
            return Err(Fault::syntax("a feed or a speed can't be negative"));
        }
        let state = &mut self.state;
        state.feed = feed.map_or(state.feed, |feed| feed * state.unit());
        match speed {
            Some(cap) if block.code(Group::Once) == Some(Code::SpeedCap) => state.speed_cap = cap,
            Some(feet) if state.surface_speed && state.inch => state.speed = feet * METRES_PER_FOOT,
            Some(speed) => state.speed = speed,
            None => {}
        }
        Ok(())
    }

    fn set_mode(&mut self, code: Code, name: CodeName, block: &mut Block) -> Result<(), Fault> {
        let linuxcnc = self.language() == Language::Linuxcnc;
        let state = &mut self.state;
        match code.group() {
            Group::Units => state.inch = code == Code::Inch,
            Group::FeedMode => {
                // An old F in the new unit would be wild, so it counts as no feed.
                if linuxcnc || state.feed_mode != code {
                    state.feed = 0.0;
                }
                state.feed_mode = code;
            }
            Group::SpeedMode => {
                if state.surface_speed && code == Code::FixedSpeed {
                    state.speed = rpm_at(state.speed, 2.0 * state.position.x.abs()).min(state.speed_cap);
                }
                state.surface_speed = code == Code::SurfaceSpeed;
                if linuxcnc && state.surface_speed {
                    state.speed_cap = block.take(b'D').unwrap_or(f64::INFINITY);
                }
            }
            Group::Change if code == Code::NameTool => {
                state.tool = block.take_whole(b'Q')?.ok_or_else(|| Fault::missing(b'Q', "the tool's number"))?;
            }
            Group::Change => {
                (state.tool, state.rotation) = (state.selected, Code::SpindleStop);
                // The control takes up its real position again, even if compensation had left the tool aside.
                state.position =
                    self.compensator.aside().filter(|_| state.compensation.is_none()).unwrap_or(state.position);
            }
            Group::Spindle => state.rotation = code,
            Group::Plane if state.plane != code && state.compensation.is_some_and(|radius| radius != 0.0) => {
                return Err(Fault::syntax("the plane can't change under cutter compensation"));
            }
            Group::Plane => state.plane = code,
            Group::XMode => state.diameter = code == Code::Diameter,
            Group::Compensation => self.set_compensation(code, block)?,
            Group::Length if code == Code::LengthOffsetOff => state.offset = 0,
            Group::Length => {
                state.offset = match block.take_whole(b'H')? {
                    Some(number) => number,
                    None if linuxcnc => state.tool,
                    None => return Err(Fault::missing(b'H', "the offset's number")),
                }
            }
            Group::Work => {
                state.work_offset = match name.tenths {
                    540..=590 => usize::from(name.tenths / 10 - 54),
                    591..=593 => usize::from(name.tenths - 585),
                    _ => return Err(Fault::unsupported(format!("{name} is not one of G54 to G59.3"))),
                }
            }
            Group::Corners => {
                for letter in *b"PQE" {
                    if code == Code::Blend {
                        block.take(letter);
                    }
                }
            }
            Group::Distance => state.incremental = code == Code::Incremental,
            Group::Centres => state.absolute_centres = code == Code::AbsoluteCentres,
            Group::Retract => state.return_to_r = code == Code::ReturnToR,
            Group::Free => match code {
                Code::CoolantOn | Code::CoolantOff => state.coolant = code == Code::CoolantOn,
                Code::CancelCycle if linuxcnc => state.motion = None,
                Code::CancelCycle if state.motion.is_some_and(Code::drills) => state.motion = self.drilling.before,
                _ => {}
            },
            Group::Once | Group::Motion | Group::Flow => {}
        }
        Ok(())
    }
}
