//! Why the plan is as it is, in a sentence for each setup and each tool's turn.

use super::axes::named;
use super::cutter::Cutter;
use super::holding::{Grip, Style};
use super::reach::Way;
use super::{Planner, Progress};
use crate::base::{counted, plain};

impl Planner<'_> {
    /// `covered` is what the setup leaves.
    pub(super) fn reason(&self, view: usize, before: &Progress, covered: &[bool], grip: &Grip) -> String {
        let spots = &self.job.spots;
        let is_cut = |face| spots.of(face).any(|spot| before.covered[spot] && !covered[spot]);
        let faces = counted(self.job.solid.face_ids().filter(|&face| is_cut(face)).count(), "face");
        let up = named(self.views.all[view].up);
        let side = match self.pins.get(before.done.len()) {
            Some(pin) => format!("Line {} pins {up} up, which reaches {faces}", pin.line),
            None if self.is_raw(before) => {
                format!("Starting with {up} up takes the fewest setups, and reaches {faces}")
            }
            None if self.origin.is_sawn() && before.done == [view ^ 1] => {
                format!("The flip takes off the stock that the jaws held, and reaches {faces}")
            }
            None if before.done.contains(&view) => {
                format!("The jaws or the stations kept {faces} from being cut with {up} up before")
            }
            None => format!("With {up} up, tools reach what is left on {faces}"),
        };
        let held = match grip.style {
            Style::Vice => "it has two flat, parallel sides for the vice",
            Style::SoftJaws => "it has no two flat, parallel sides clear of the tools",
            Style::Chuck => "it is round where it is held",
        };
        format!("{side}; {held}.")
    }
}

pub(super) const FACING: &str = "The widest tool that suits the top takes the fewest passes.";
pub(super) const STIFFER: &str =
    "A short tool takes deeper passes than the long one that follows, as far as it reaches.";
pub(super) const FLOORS: &str = "The tool that roughed these floors takes off their allowance, which saves a change.";
pub(super) const WALLS: &str =
    "The tool that roughed these walls finishes them in climb, as deep at a pass as it may go.";

/// `last` is the diameter of the flat end mill before it, if there was one.
pub(super) fn roughing(cutter: &Cutter, last: Option<f64>) -> String {
    let reach = plain(cutter.reach());
    match last {
        Some(last) => format!("It fits where the {} mm end mill left stock, and reaches {reach} mm down.", plain(last)),
        None => format!(
            "The widest end mill that pays on work of this size; reaching {reach} mm, the shortest that will do."
        ),
    }
}

pub(super) fn shaping(way: Way) -> &'static str {
    match way {
        Way::Chamfer => "These faces lie at 45 degrees, which the flank of a chamfer mill cuts in one pass.",
        Way::Stairs => "No ball fits into the foot of these slopes, so a flat end takes it in fine steps.",
        _ => "The widest ball that fits these faces takes the fewest passes for their scallop height.",
    }
}
