//! What standards and the trade fix: limits and fits, general tolerances, screw threads, and surface speed.

mod fit;
mod general;
mod speed;
mod thread;

pub(crate) use fit::{Fit, grade_of, width_of_grade};
pub(crate) use general::GeneralClass;
pub(crate) use speed::rpm_at;
pub(crate) use thread::ThreadSize;
