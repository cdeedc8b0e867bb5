//! Plans the mill's setups, one at a time, from the part's geometry and the stock that is left.
//!
//! It promises nothing about safety: the engine has each setup verified.
//!
//! Each folder imports only from those that are listed before it.

mod polyline;

mod tools;

mod survey;

mod stock;

mod regions;

mod passes;

mod strategies;

mod linking;

mod operations;

mod setups;

pub(crate) mod report;

pub(crate) use operations::list::Ban;
pub(crate) use setups::instructions::for_copies;
pub(crate) use setups::planner::{Planner, Refusals};
pub(crate) use setups::progress::Progress;
pub(crate) use setups::soft_jaws::JawCut;
pub(crate) use setups::start::{from_stock, from_turned};
pub(crate) use survey::job::MillJob;
pub(crate) use survey::samples::Left;
#[cfg(feature = "internals")]
pub use tools::benchmark::ball_dropper;
pub(crate) use tools::speed_floor::Overspeed;
