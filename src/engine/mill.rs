//! What the mill starts from, and what its setups leave. A part is planned again where that may leave less.

use glam::DVec3;

use super::mill_setups::{Milled, faults};
use super::simulation::mill_workpiece;
use super::turn::{Turned, Turner};
use super::{Inspection, Outcome, Settings};
use crate::access::{Class, Profile};
use crate::base::tolerance::FINE_CHORD;
use crate::base::{Cancel, Cancelled, Code, Diagnostic, FaceId, Severity, plain};
use crate::demands::{Demands, Duty, StockPin};
use crate::job::{Machine, Setup};
use crate::mesh::Mesh;
use crate::milling::{self, Left, MillJob, Overspeed, report};
use crate::shop::MillKind;
use crate::verify::Leftover;

/// A plan that took more than this share of the allowed work, or more than so many setups, is not made a second time.
const SECOND_LOOK: f64 = 0.1;
const SECOND_LOOK_SETUPS: usize = 5;
/// A plan on the rotary table that takes so many setups is held against the vice, whatever was foreseen for that.
const MANY_SETUPS: usize = 3;

/// What the mill starts from.
#[derive(Clone, Copy)]
enum Start<'a> {
    Block,
    /// A block, but only if that promises to finish the part.
    EasyBlock,
    Turned(&'a Turned, &'a Profile),
}

struct Miller<'a> {
    part: &'a Inspection,
    /// The fine one.
    mesh: &'a Mesh,
    settings: &'a Settings,
    cancel: &'a Cancel,
}

/// Whether the user's pins keep a round part off the lathe.
pub(super) fn is_pinned(part: &Inspection) -> bool {
    let first = part.demands.setups.first().map(|pin| pin.choice.machine);
    match part.demands.stock.as_ref().map(|pin| &pin.choice) {
        Some(StockPin::Block(_)) => true,
        Some(StockPin::Casting(_)) if first.is_none() => part.class != Class::Turned,
        _ => first == Some(Machine::Mill),
    }
}

/// The whole plan for a part that is milled from a block.
pub(super) fn from_block(
    part: &Inspection,
    settings: &Settings,
    outcome: &mut Outcome,
    cancel: &Cancel,
) -> Result<(), Cancelled> {
    let mesh = &Mesh::new(&part.solid, FINE_CHORD, cancel)?;
    let for_lathe = part.demands.setups.iter().filter(|pin| pin.choice.machine == Machine::Lathe);
    outcome.diagnostics.extend(for_lathe.map(|pin| pin.refused("this part is milled, and never goes to the lathe")));
    Miller { part, mesh, settings, cancel }.plan(Start::Block)?.append_to(outcome, part, settings);
    Ok(())
}

/// The whole plan for a part that is turned and then milled. The first `common` diagnostics are not the lathe's.
pub(super) fn after_lathe(
    turner: &Turner<'_>,
    outcome: &mut Outcome,
    turned: Turned,
    common: usize,
) -> Result<(), Cancelled> {
    let Turner { part, profile, mesh, settings, cancel, .. } = *turner;
    let miller = Miller { part, mesh, settings, cancel };
    let milled = miller.plan(Start::Turned(&turned, profile))?;
    if milled.faults() > 0 && instead_of_lathe(turner, outcome, common)? {
        return Ok(());
    }
    let (blank, count) = (turned.blank.clone(), turned.setups.len() + milled.setups.len());
    match turner.programs(outcome, turned, count, milled.incomplete)? {
        Ok(setups) => {
            (outcome.blank, outcome.setups) = (Some(blank), setups);
            milled.append_to(outcome, part, settings);
        }
        Err(fault) => outcome.diagnostics.push(fault.on(part.solid.face_ids())),
    }
    Ok(())
}

/// Mills a turn-mill part from a block, if that finishes it. A block wastes more, but is easier to hold.
pub(super) fn instead_of_lathe(turner: &Turner<'_>, outcome: &mut Outcome, common: usize) -> Result<bool, Cancelled> {
    let Turner { part, mesh, settings, cancel, .. } = *turner;
    if part.demands.stock.is_some() || !part.demands.setups.is_empty() {
        return Ok(false);
    }
    let milled = Miller { part, mesh, settings, cancel }.plan(Start::EasyBlock)?;
    let finishes = milled.faults() == 0 && !milled.setups.is_empty();
    if finishes {
        outcome.diagnostics.truncate(common);
        milled.append_to(outcome, part, settings);
    }
    Ok(finishes)
}

impl Miller<'_> {
    /// A pin that is refused is dropped, and the part is planned again without it.
    fn plan(&self, start: Start<'_>) -> Result<Milled, Cancelled> {
        let (mut demands, mut refusals) = (self.part.demands.clone(), Vec::new());
        loop {
            let mut milled = self.plan_at_speed(start, &demands)?;
            let count = refusals.len();
            let is_dropped = |remark: &mut Diagnostic| {
                remark.code == Code::PinRefused && remark.job_line.is_some_and(|line| unpin(&mut demands, line))
            };
            refusals.extend(milled.diagnostics.extract_if(.., is_dropped));
            if refusals.len() == count {
                milled.diagnostics.splice(..0, refusals);
                return Ok(milled);
            }
        }
    }

    /// A tool that the spindle's least speed would wear quickly is used only if more of the part is finished so.
    fn plan_at_speed(&self, start: Start<'_>, demands: &Demands) -> Result<Milled, Cancelled> {
        let gentle = self.plan_closely(start, demands, Overspeed::Harmless)?;
        let cost = |milled: &Milled| (milled.setups.is_empty(), milled.faults());
        if !gentle.spares_tools || cost(&gentle) == (false, 0) {
            return Ok(gentle);
        }
        let wearing = self.plan_closely(start, demands, Overspeed::Wearing)?;
        Ok(if cost(&wearing) < cost(&gentle) { wearing } else { gentle })
    }

    /// The planner sees a face by a few samples. If stock slips between them, it is shown where, and plans once more.
    /// If sheet or a rotary table still leaves some, it tries a block in the vice. Each counts as a retry.
    fn plan_closely(&self, start: Start<'_>, demands: &Demands, overspeed: Overspeed) -> Result<Milled, Cancelled> {
        let better = |first: Milled, second: Milled| {
            let cost = |milled: &Milled| (milled.setups.is_empty(), milled.faults(), milled.setups.len());
            let retries = first.retries + second.retries + 1;
            Milled { retries, ..if cost(&second) < cost(&first) { second } else { first } }
        };
        let mut best = self.attempt(start, demands, (overspeed, false), &[])?;
        if !best.missed.is_empty() {
            let second = self.attempt(start, demands, (overspeed, false), &best.missed)?;
            best = better(best, second);
        }
        if best.is_special && (best.setups.is_empty() || !best.missed.is_empty()) {
            best = better(best, self.attempt(start, demands, (overspeed, true), &[])?);
        } else if best.saves_no_setup && demands.ties.is_empty() {
            // That is a choice between two sound plans, and no retry.
            let (plain, mill) = (self.attempt(start, demands, (overspeed, true), &[])?, &self.settings.shop.mill);
            if plain.burden(mill) < best.burden(mill) {
                best = Milled { retries: best.retries + plain.retries, ..plain };
            }
        }
        Ok(best)
    }

    fn attempt(
        &self,
        start: Start<'_>,
        demands: &Demands,
        (overspeed, is_plain): (Overspeed, bool),
        missed: &[Left],
    ) -> Result<Milled, Cancelled> {
        let _span = tracing::debug_span!("mill").entered();
        let Self { part, mesh, settings, cancel } = *self;
        let (faces, round): (Vec<FaceId>, Vec<FaceId>) = match start {
            Start::Turned(turned, _) => {
                let round: Vec<FaceId> = turned.leftovers.iter().map(|left| left.face).collect();
                (
                    part.solid
                        .face_ids()
                        .filter(|face| round.contains(face) || turned.off_profile.contains(face))
                        .collect(),
                    round,
                )
            }
            _ => (part.solid.face_ids().collect(), Vec::new()),
        };
        // What lies outside the profile is the lathe's to finish, and it may leave the fillet of its nose there.
        let counts = |face: FaceId, point: DVec3| match start {
            Start::Turned(_, profile) => {
                round.contains(&face)
                    || faces.binary_search(&face).is_ok() && profile.region.contains(profile.axis.section(point))
            }
            _ => true,
        };
        let refused = |fault: Diagnostic| {
            Ok(Milled { diagnostics: vec![fault.on(faces.iter().copied())], incomplete: true, ..Milled::default() })
        };
        if !mesh.failed.is_empty() {
            let message =
                format!("the solid is damaged at {} of its faces, so no cut can be verified", mesh.failed.len());
            return refused(
                Diagnostic::error(Code::OpenSolid, message).help("repair the solid in CAD, and export again"),
            );
        }
        if !settings.dialect.supports(Machine::Mill) {
            return refused(
                Diagnostic::error(Code::NoPost, "this post has no mill, so nothing is milled")
                    .help("choose a post for a mill")
                    .setting("give --post"),
            );
        }
        let material = &settings.shop.material_for(part.material.as_deref()).0.cut_with(settings.shop.mill.coolant);
        let abilities = settings.dialect.abilities(Machine::Mill);
        let mut job =
            MillJob::new(&part.solid, mesh, &settings.shop, (material, abilities, overspeed), demands, missed, cancel);
        job.is_plain = is_plain;
        let nothing = || Milled { spares_tools: job.spares_tools(), ..Milled::default() };
        let (started, section) = match start {
            Start::Turned(turned, _) => {
                let only_round: Vec<FaceId> =
                    round.iter().copied().filter(|face| !turned.off_profile.contains(face)).collect();
                (
                    Ok(milling::from_turned(&job, &turned.blank, &turned.section, &only_round, counts)),
                    Some(&turned.section),
                )
            }
            _ => (milling::from_stock(&job), None),
        };
        let (planner, mut progress) = match started {
            Ok(started) => started,
            Err(pin) if pin.job_line.is_some() => return Ok(Milled { diagnostics: vec![*pin], ..nothing() }),
            Err(fault) => return refused(*fault),
        };
        if matches!(start, Start::EasyBlock) && !planner.looks_easy(&progress) {
            return Ok(nothing());
        }
        let mut work =
            mill_workpiece(part, mesh, demands, (&planner.blank, section), cancel).off_by(&settings.shop.errors);
        let mut milled = Milled { blank: Some(planner.blank.clone()), is_special: planner.is_special(), ..nothing() };
        milled.add_setups(&planner, &mut progress, &mut work, settings, demands)?;
        if let Some(pin) = progress.refused {
            return Ok(Milled { diagnostics: vec![pin], ..nothing() });
        }
        if milled.setups.is_empty() && section.is_none() {
            if let Some(pin) = &demands.stock {
                milled.diagnostics.push(pin.refused("the mill has no way to hold this stock and cut it"));
            }
            let fault = Diagnostic::error(Code::CannotHold, "the mill has no way to hold the block and cut it");
            let fault = match progress.missing {
                Some(fixture) => fault
                    .help(format!("add {} to the shop, if it has that", fixture.name()))
                    .shop_keys(&["mill.fixtures"]),
                None => fault.help("check the shop's vice and end mills").shop_keys(&["mill.vice", "mill.tools"]),
            };
            let fault = crib_or_post(&job, milled.post_fault.take()).unwrap_or(fault);
            let mut remarks = job.speed_remarks(&[], true);
            // With no end mill left, the spindle is the cause, and not the vice.
            let too_fast = remarks.pop_if(|_| job.of_kind(MillKind::Flat).next().is_none());
            let fault = too_fast.map_or(fault, |remark| Diagnostic { severity: Severity::Error, ..remark });
            milled.diagnostics.push(progress.past_travel.unwrap_or(fault).on(faces.iter().copied()));
            milled.diagnostics.extend(remarks);
            return Ok(milled);
        }
        let is_indexed = milled.setups.iter().any(|setup| !setup.0.mounting.rotary.axes.is_empty());
        // The vice often does with one setup fewer than was foreseen.
        milled.saves_no_setup = is_indexed && milled.setups.len() >= planner.in_vice.saturating_sub(1).min(MANY_SETUPS);
        let left = work.leftovers(&faces, counts).into_iter();
        let mut left: Vec<Left> =
            left.map(|(Leftover { face, area, depth }, points)| Left { face, area, depth, points }).collect();
        milled.diagnostics.extend(report::excuse(&job, &mut left, &progress));
        let mut remarks = report::explain(&planner, &left, &progress);
        let is_sound = faults(&part.diagnostics) == 0;
        let is_small = progress.work.effort(0) < SECOND_LOOK && milled.setups.len() <= SECOND_LOOK_SETUPS;
        let is_hopeful = is_sound && is_small && left.iter().all(|left| planner.may_finish(left.face));
        let is_unfinished = faults(&remarks) > 0;
        remarks.extend(progress.past_travel.take().filter(|_| is_unfinished));
        let setups: Vec<&Setup> = milled.setups.iter().map(|setup| &setup.0).collect();
        remarks.extend(report::audit_pins(&planner, &setups, &faces));
        let is_finished = |wide: &Leftover| {
            left.iter().all(|left| left.face != wide.face) && demands.of(wide.face).duty == Duty::Finish
        };
        let mut unmet = report::audit_faces(&job, &setups, &faces, &left, |thread| work.has_thread(thread));
        unmet.extend(work.outside_bands(&faces).into_iter().filter(is_finished).map(outside_band));
        milled.incomplete = is_unfinished || faults(&unmet) > 0;
        remarks.extend(unmet);
        remarks.extend(job.speed_remarks(&setups, milled.incomplete));
        if is_hopeful && is_unfinished {
            let faces: Vec<_> = left.iter().map(|own| (own.face, own.area, own.depth)).collect();
            tracing::debug!(?faces, "missed");
            milled.missed = left;
        }
        milled.diagnostics.extend(remarks);
        Ok(milled)
    }
}

/// The error for a part that gets no setup, if the crib or the post is why, and not the way that it is held.
fn crib_or_post(job: &MillJob<'_>, post_fault: Option<String>) -> Option<Diagnostic> {
    if job.of_kind(MillKind::Flat).next().is_none() {
        let message = format!("the mill has no end mill for {}, so nothing is milled", job.material.name);
        let fault = Diagnostic::error(Code::NoTool, message).help("give the shop a flat or bull-nose end mill for it");
        return Some(fault.shop_keys(&["mill.tools"]));
    }
    let message = format!("no program that this post writes can be verified: {}", post_fault?);
    Some(
        Diagnostic::error(Code::VerificationFailed, message)
            .help("mend the post's file, or choose another with --post"),
    )
}

/// Drops the pins on a line of the job file. False if there are none.
fn unpin(demands: &mut Demands, line: u32) -> bool {
    let count = demands.setups.len() + demands.cuts.len();
    demands.setups.retain(|pin| pin.line != line);
    demands.cuts.retain(|pin| pin.line != line);
    demands.stock.take_if(|pin| pin.line == line).is_some() || demands.setups.len() + demands.cuts.len() < count
}

fn outside_band(left: Leftover) -> Diagnostic {
    let message = format!("the programs leave {} mm² of this face outside its tolerance", plain(left.area));
    Diagnostic::error(Code::SizeNotHeld, message).on([left.face]).help("widen the tolerance, or grind or lap the face")
}
