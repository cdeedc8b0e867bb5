//! The blank, the sides that face the spindle, how the work is held for each, and what the operator is told of it.

mod blank;
mod clamping;
mod clocking;
pub(super) mod directions;
mod indexed;
mod indexing;
pub(super) mod instructions;
mod jaws;
pub(super) mod planner;
pub(super) mod progress;
mod remarks;
mod sheet;
mod side;
pub(super) mod soft_jaws;
pub(super) mod start;
mod table;
mod ties;
mod wanted;
mod workholding;
