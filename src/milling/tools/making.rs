//! How one bore is to get its size.

use std::ops::RangeInclusive;

use crate::shop::MillTool;

/// On the diameter: what a boring head takes, and the shares of its allowance that a finishing tool puts up with.
const BORING_ALLOWANCE: f64 = 0.4;
const LEEWAY: [f64; 2] = [0.6, 2.0];

#[derive(Clone, Debug)]
pub(crate) struct Making {
    /// The drills that give it its size. It may be empty.
    pub(crate) sizes: RangeInclusive<f64>,
    /// It is drilled if it can be, though an end mill would be the usual choice.
    pub(crate) wants_drill: bool,
    /// No end mill may open it first.
    pub(crate) is_reserved: bool,
    /// The names of the reamers and boring heads that would finish it, the best first.
    pub(crate) finishers: Vec<String>,
    pub(crate) pinned_tool: Option<String>,
    /// More than the usual break-through.
    pub(crate) beyond: f64,
}

impl Making {
    pub(crate) const MILLED: Self = Self {
        sizes: 1.0..=0.0,
        wants_drill: false,
        is_reserved: false,
        finishers: Vec::new(),
        pinned_tool: None,
        beyond: 0.0,
    };
}

/// What a reamer or a boring head is left to take, on the diameter.
pub(crate) fn allowance(finisher: &MillTool) -> f64 {
    finisher.reamer.as_ref().map_or(BORING_ALLOWANCE, |reamer| reamer.allowance())
}

/// The drills that may go before it.
pub(crate) fn pilots(finisher: &MillTool) -> RangeInclusive<f64> {
    finisher.diameter - LEEWAY[1] * allowance(finisher)..=finisher.diameter - LEEWAY[0] * allowance(finisher)
}
