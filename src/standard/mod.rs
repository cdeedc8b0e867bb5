//! Sizes that standards fix: limits and fits, general tolerances, and screw threads.

mod fit;
mod general;
mod thread;

pub(crate) use fit::{Fit, grade_of, width_of_grade};
pub(crate) use general::GeneralClass;
pub(crate) use thread::ThreadSize;
