//! The blank, the sides that face the spindle, the grips, and what the user is told of them.

pub(super) mod advice;
pub(super) mod audit;
pub(super) mod blank;
pub(super) mod clocking;
pub(super) mod directions;
pub(super) mod face_audit;
pub(super) mod grip;
pub(super) mod holding;
pub(super) mod jaws;
pub(super) mod planner;
pub(super) mod remarks;
pub(super) mod soft_jaws;
pub(super) mod start;
pub(super) mod ties;
