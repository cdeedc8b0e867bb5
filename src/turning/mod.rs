//! Plans the lathe's work: blank, chucking, tools and toolpaths, from the profile and the stock that is left.
//!
//! It tries the ways of holding the part, fewest setups first, and takes the first that leaves nothing.
//! It promises nothing about safety: that is the verifier's word.

mod arcs;
mod bench;
mod chucking;
mod cutter;
mod drilling;
mod facing;
mod grooving;
mod parting;
mod pen;
mod profiling;
mod scene;
mod schemes;
mod sequence;
mod skimming;
mod skyline;
mod speeds;
mod target;
mod turret;
mod view;

use glam::DVec2;

use crate::access::{Profile, Segment};
use crate::base::tolerance::{LEFTOVER, NOSE_RADIUS, PIP_RADIUS};
use crate::base::{Cancel, Cancelled, Diagnostic, plain};
use crate::features::Staircase;
use crate::geom::{Frame, Region};
use crate::job::{Blank, BlankShape, Machine, Mounting, Setup};
use crate::shop::{Lathe, Material, Shop};
use chucking::Chucking;
use cutter::Crib;
pub(crate) use cutter::each_loaded;
use schemes::{Attempt, Scheme};
use skyline::Skyline;

/// Tools go on after a sharp corner until its fillet is this small, and after a skin until it is this thin.
const AIMED_NOSE: f64 = 0.42;
const AIMED_SKIN: f64 = 0.03;

pub(crate) struct Turning {
    pub(crate) blank: Blank,
    pub(crate) setups: Vec<Setup>,
    pub(crate) remarks: Vec<Diagnostic>,
}

struct Job<'a> {
    profile: &'a Profile,
    staircases: &'a [Staircase],
    shop: &'a Shop,
    lathe: &'a Lathe,
    material: &'a Material,
    banned: &'a [String],
    cancel: &'a Cancel,
    crib: Crib,
    /// What may stay, in the profile's coordinates.
    target: Region,
    /// The middle of each segment that has faces, and the way out of the part there.
    probes: Vec<(&'a Segment, DVec2, DVec2)>,
}

/// `None` if the lathe has no bar for the part, or no way to hold it. No tool named in `banned` is used.
pub(crate) fn plan(
    profile: &Profile,
    staircases: &[Staircase],
    shop: &Shop,
    material: &Material,
    banned: &[String],
    cancel: &Cancel,
) -> Result<Option<Turning>, Cancelled> {
    let _span = tracing::debug_span!("turning").entered();
    let probes = profile.loops.iter().flatten().filter(|segment| !segment.faces.is_empty()).map(|segment| {
        let points = segment.points(0.005);
        let (a, b) = (points[points.len() / 2 - 1], points[points.len() / 2]);
        (segment, a.midpoint(b), -(b - a).normalize_or_zero().perp())
    });
    let (lathe, target) = (&shop.lathe, target::finished(profile, AIMED_NOSE, AIMED_SKIN));
    let job = Job {
        profile,
        staircases,
        shop,
        lathe,
        material,
        banned,
        cancel,
        crib: Crib::new(lathe, banned),
        target,
        probes: probes.collect(),
    };
    let acceptable = target::finished(profile, NOSE_RADIUS, LEFTOVER - 0.005);

    let mut best: Option<(f64, Attempt<'_>)> = None;
    for (scheme, flipped) in job.schemes() {
        let Some(attempt) = scheme.attempt(&job, flipped)? else { continue };
        let left = attempt.stock().minus(&acceptable).area();
        // Another setup, or a longer way round, must earn its keep.
        if attempt.benches.iter().any(|(bench, _)| !bench.operations.is_empty())
            && best.as_ref().is_none_or(|best| left < 0.9 * best.0 - 1e-3)
        {
            best = Some((left, attempt));
        }
        if best.as_ref().is_some_and(|best| best.0 < 2e-3) {
            break;
        }
    }
    Ok(best.and_then(|(_, attempt)| job.written_up(attempt)))
}

impl Job<'_> {
    /// In order of preference, each with whether the profile's back goes out first.
    fn schemes(&self) -> Vec<(Scheme, bool)> {
        // A blade leaves a good back only if that is flat and wide, and only bar that feeds through is worth parting.
        let feeds_through = schemes::bar_radius(self, 0.0).is_some_and(|radius| 2.0 * radius < self.lathe.spindle_bore);
        let parts_well = |flipped: &bool| {
            feeds_through
                && self.back_radius(*flipped)
                    > (0.5 * self.profile.radius).max(PIP_RADIUS.min(0.9 * self.profile.radius))
        };
        let mut ends = [false, true];
        if self.back_radius(true) > self.back_radius(false) + 1e-3 {
            ends.reverse();
        }
        let (easy, hard): (Vec<bool>, Vec<bool>) = ends.into_iter().partition(parts_well);
        let both = |scheme: Scheme| ends.map(|flipped| (scheme, flipped));
        let mut schemes: Vec<(Scheme, bool)> = easy.into_iter().map(|flipped| (Scheme::Parted, flipped)).collect();
        let mut first_ends = ends;
        // A billet is gripped where there is stock to spare, if one end has that.
        let spare = |flipped: bool| (schemes::behind_the_crest(self, flipped) + self.profile.length).min(15.0);
        if !feeds_through && spare(ends[1]) > spare(ends[0]) + 5.0 {
            first_ends.reverse();
        }
        schemes.extend(first_ends.map(|flipped| (Scheme::TurnedRound { leaves_back: true }, flipped)));
        schemes.extend(hard.into_iter().map(|flipped| (Scheme::Parted, flipped)));
        schemes.extend(both(Scheme::TurnedRound { leaves_back: false }));
        schemes.extend(both(Scheme::Supported));
        schemes
    }

    /// The part in a setup's coordinates.
    fn part_in(&self, flipped: bool) -> Region {
        self.profile
            .region
            .mapped(|point| Chucking::outside(flipped, 0.0, 0.0, 0.0).to_work(point, self.profile.length))
    }

    /// The part's outer radius at the end that is toward the chuck.
    fn back_radius(&self, flipped: bool) -> f64 {
        let end = if flipped { self.profile.length } else { 0.0 };
        Skyline::of(&self.profile.region).top([end - 3e-4, end + 3e-4]).max(0.0)
    }

    fn written_up(&self, attempt: Attempt<'_>) -> Option<Turning> {
        let ((min, max), axis) = (attempt.blank.bounds()?, self.profile.axis);
        let to_part = Frame::along(axis.point + axis.direction * min.x, axis.direction).placement();
        let blank = Blank { shape: BlankShape::Bar { diameter: 2.0 * max.y, length: max.x - min.x }, to_part };
        let (mut setups, mut remarks) = (Vec::new(), Vec::new());
        let mut was_flipped = None;
        for (bench, front) in attempt.benches {
            let chucking = bench.chucking;
            let mut instructions = chucking.instructions(front, chucking.radius > self.profile.radius + 0.1);
            if was_flipped.replace(chucking.flipped) == Some(!chucking.flipped) {
                instructions.insert(0, "Turn the work end for end.".to_owned());
            }
            if bench.operations.last().is_some_and(|operation| operation.kind == "part-off") {
                instructions.push("The work drops at the end: catch it. A pip or a burr stays on its back.".to_owned());
            }
            if bench.leverage() > 2.0 {
                let (out, grip) = (plain(-chucking.jaws), plain(chucking.grip));
                let message =
                    format!("in setup {} the work stands {out} mm out of a grip of {grip} mm", setups.len() + 1);
                let remark = Diagnostic::warning("weak-grip", message).measuring(3.0 * bench.leverage(), 6.0);
                remarks.push(
                    remark.help("the cuts are lightened for it; a longer plain diameter would give a firmer hold"),
                );
            }
            let (to_machine, fixtures) = (chucking.to_machine(self), chucking.fixtures(self.lathe));
            let mounting = Mounting { machine: Machine::Lathe, to_machine, fixtures, tools: bench.tools };
            setups.push(Setup { mounting, instructions, reason: String::new(), operations: bench.operations });
        }
        turret::assign_stations(&mut setups, self.lathe.stations);
        Some(Turning { blank, setups, remarks })
    }
}
