//! Plans the lathe's work: blank, chucking, tools and toolpaths, from the profile and the stock that is left.
//!
//! It tries the ways of holding the part, fewest setups first, and takes the first that leaves nothing.
//! It promises nothing about safety: that is the verifier's word.

mod arcs;
mod audit;
mod bench;
mod chucking;
mod cutter;
mod drilling;
mod facing;
mod finishing;
mod grooving;
mod job;
mod missing;
mod parting;
mod pen;
mod pins;
mod profiling;
mod reaming;
mod reserves;
mod scene;
mod schemes;
mod sequence;
mod skimming;
mod skyline;
mod speeds;
mod supply;
mod target;
mod threading;
mod turret;
mod view;
mod writeup;

use crate::access::Profile;
use crate::base::{Cancel, Cancelled, Diagnostic};
use crate::demands::Demands;
use crate::features::Staircase;
use crate::job::{Abilities, Blank, Setup};
use crate::shop::{Material, Shop};
pub(crate) use cutter::each_loaded;
use job::Job;
pub(crate) use missing::missing_tools;
use pins::Pins;
use schemes::Attempt;

/// What is to be turned, and with what.
#[derive(Clone, Copy)]
pub(crate) struct Brief<'a> {
    pub(crate) profile: &'a Profile,
    pub(crate) staircases: &'a [Staircase],
    pub(crate) shop: &'a Shop,
    pub(crate) material: &'a Material,
    pub(crate) demands: &'a Demands,
    pub(crate) abilities: Abilities,
    /// The names of tools that are not to be used.
    pub(crate) banned: &'a [String],
    pub(crate) cancel: &'a Cancel,
}

pub(crate) struct Turning {
    pub(crate) blank: Blank,
    pub(crate) setups: Vec<Setup>,
    /// With the pins that were refused, and the threads that are not cut.
    pub(crate) remarks: Vec<Diagnostic>,
}

/// How an attempt falls short, the worst first.
#[derive(Clone, Copy)]
struct Shortfall {
    pins: usize,
    /// Of section, in mm².
    left: f64,
    /// Tolerances that its setups and tools make hard to hold.
    doubts: usize,
}

/// `Err` inside is why the lathe can't make the part. A pin that can't be obeyed is refused, and planned without.
pub(crate) fn plan(brief: Brief<'_>) -> Result<Result<Turning, Diagnostic>, Cancelled> {
    let _span = tracing::debug_span!("turning").entered();
    let mut pins = Pins::new(brief);
    loop {
        let job = Job::new(brief, pins.clone());
        let refusal = match (best_attempt(&job)?, pins.stock) {
            (Some(attempt), _) => match audit::unmet_pins(&attempt).into_iter().next() {
                None => return Ok(writeup::written_up(&attempt).ok_or_else(|| job.cannot_hold())),
                Some(refusal) => refusal,
            },
            (None, Some(pin)) => pin.refused(job.why_not_this_stock()),
            (None, None) => return Ok(Err(job.cannot_hold())),
        };
        pins.drop_one(refusal);
    }
}

fn best_attempt<'a>(job: &'a Job<'a>) -> Result<Option<Attempt<'a>>, Cancelled> {
    let mut best: Option<(Shortfall, Attempt<'_>)> = None;
    for (scheme, flipped) in schemes::in_order(job) {
        let Some(attempt) = scheme.attempt(job, flipped)? else { continue };
        let shortfall = Shortfall::of(&attempt);
        if attempt.benches.iter().any(|bench| !bench.operations.is_empty())
            && best.as_ref().is_none_or(|best| shortfall.is_less_than(best.0))
        {
            best = Some((shortfall, attempt));
        }
        if best.as_ref().is_some_and(|best| best.0.is_none()) {
            break;
        }
    }
    Ok(best.map(|best| best.1))
}

impl Shortfall {
    /// Less section than this is rounding.
    const SPECK: f64 = 1e-3;

    fn of(attempt: &Attempt<'_>) -> Self {
        let threads = attempt.uncut_threads().filter(|screw| screw.tools.is_ok()).map(|screw| screw.section());
        Self {
            pins: audit::unmet_pins(attempt).len(),
            left: attempt.stock().minus(&attempt.job.acceptable).area() + threads.sum::<f64>(),
            doubts: audit::doubts(attempt).len(),
        }
    }

    fn is_none(self) -> bool {
        self.pins + self.doubts == 0 && self.left < 2.0 * Self::SPECK
    }

    /// Another setup, or a longer way round, must earn its keep.
    fn is_less_than(self, other: Self) -> bool {
        let leaves_less = self.left < 0.9 * other.left - Self::SPECK;
        let is_surer = self.doubts < other.doubts && self.left < other.left + Self::SPECK;
        self.pins < other.pins || self.pins == other.pins && (leaves_less || is_surer)
    }
}
