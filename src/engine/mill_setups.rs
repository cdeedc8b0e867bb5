//! The mill's loop: plan a setup, post it, verify it, and plan it again without whatever failed.

use std::sync::Arc;

use super::mill_jaws::ProvedJaws;
use super::mill_nest::FirstCopy;
use super::{Inspection, Outcome, Settings, VerifiedSetup};
use crate::base::{Cancelled, Code, Diagnostic, Severity};
use crate::demands::Demands;
use crate::job::{Blank, BlankShape, Operation, Setup};
use crate::milling::{Ban, Left, Planner, Progress, Refusals};
use crate::post::{self, Header};
use crate::process;
use crate::shop::Mill;
use crate::verify::mill::{Fault, Proof, Refusal, Workpiece};

/// How often one setup is planned before it is given up, and how often a tool may fail before it is.
const MOST_TRIES: usize = 4;
const TOOL_TRIES: usize = 2;
/// How truly a move that failed is traced, to be kept away from.
const BAN_CHORD: f64 = 0.05;

/// Setups that have passed, and wait for their headers.
#[derive(Default)]
pub(super) struct Milled {
    pub(super) blank: Option<Blank>,
    pub(super) setups: Vec<(Setup, Proof, Option<ProvedJaws>)>,
    pub(super) diagnostics: Vec<Diagnostic>,
    /// Some face is left unfinished.
    pub(super) incomplete: bool,
    /// What the planner might do better by looking closer, and sooner.
    pub(super) missed: Vec<Left>,
    /// How many tries at a setup failed their check.
    pub(super) retries: usize,
    /// Tools that the spindle would wear quickly, but not burn, were left out.
    pub(super) spares_tools: bool,
    /// It uses sheet or a rotary table, where a block in the vice is another way.
    pub(super) is_special: bool,
    /// It uses the rotary table, and the vice may do in no more setups.
    pub(super) saves_no_setup: bool,
    /// What was last wrong with the text that the post wrote, whatever its moves were.
    pub(super) post_fault: Option<String>,
}

/// The tries at one setup.
#[derive(Default)]
struct Trial {
    refusals: Refusals,
    /// A tool's name for each try that it failed.
    failures: Vec<String>,
    count: usize,
    /// What was wrong with the last.
    why: String,
}

impl Milled {
    pub(super) fn faults(&self) -> usize {
        faults(&self.diagnostics)
    }

    /// Lower is better. A setup on an angle fixture counts as two.
    pub(super) fn burden(&self, mill: &Mill) -> (bool, usize, usize, u64) {
        let tilted = self.diagnostics.iter().filter(|remark| remark.code == Code::AngleFixture).count();
        let seconds: f64 = self.setups.iter().map(|(_, proof, _)| proof.seconds(mill)).sum();
        (self.setups.is_empty(), self.faults(), self.setups.len() + tilted, seconds as u64)
    }

    /// Adds all that are worth making. While one is verified, the next is planned.
    pub(super) fn add_setups(
        &mut self,
        planner: &Planner<'_>,
        progress: &mut Progress,
        work: &mut Workpiece<'_>,
        settings: &Settings,
        demands: &Demands,
    ) -> Result<(), Cancelled> {
        let mut trial = Trial::default();
        let mut next = planner.propose(progress, &mut trial.refusals)?;
        while let Some(proposal) = next {
            planner.report(format_args!("mill setup {}: verifying", self.setups.len() + 1));
            let mut after_it = proposal.progress.clone();
            let (ahead, verdict) = rayon::join(
                || planner.propose(&mut after_it, &mut Refusals::default()),
                || verified(&proposal.setup, work, settings, demands),
            );
            let found = match verdict {
                Ok((reordered, after, proof)) => {
                    let ahead = ahead?;
                    let jaws = proposal.jaws.map(|cut| ProvedJaws::new(cut, &proposal.setup, [work, &after], settings));
                    let jaws = jaws.and_then(|jaws| jaws.map_err(|why| self.diagnostics.push(*why)).ok());
                    (*work, *progress, next) = (after, after_it, ahead);
                    self.diagnostics.extend(std::mem::take(&mut trial).dropped_tools());
                    self.diagnostics.extend(proposal.remarks);
                    self.setups.push((reordered.unwrap_or(proposal.setup), proof, jaws));
                    continue;
                }
                Err(found) => found,
            };
            ahead?;
            self.retries += 1;
            let of_post =
                found.iter().find(|own| matches!(own.fault, Fault::Unreadable | Fault::Modal | Fault::NoOffset));
            self.post_fault = of_post.map(|own| own.finding.message.clone());
            trial.learn(&proposal.setup, &found);
            if trial.count == MOST_TRIES {
                let Trial { why, refusals, .. } = std::mem::take(&mut trial);
                // Where every grip was too weak, the faces that are left say that they can't be held.
                self.diagnostics.extend((refusals.grips < MOST_TRIES).then(|| failed("one setup", &why)));
                if !planner.give_up(progress, &format!("this setup's program keeps failing verification: {why}")) {
                    break;
                }
            }
            next = planner.propose(progress, &mut trial.refusals)?;
        }
        Ok(())
    }

    /// Posts each setup under its header, after those that `outcome` already has.
    pub(super) fn append_to(self, outcome: &mut Outcome, part: &Inspection, settings: &Settings) {
        let count = outcome.setups.len() + self.setups.len();
        outcome.diagnostics.extend(self.diagnostics);
        outcome.retries += self.retries;
        let Some(blank) = self.blank.filter(|_| !self.setups.is_empty()) else { return };
        for (setup, proof, jaws) in self.setups {
            let header = outcome.header(&part.name, &blank, outcome.setups.len(), count, self.incomplete);
            let post::Program { text, first_lines } = post::post(&setup, &header, &settings.dialect);
            let jaws = jaws
                .and_then(|jaws| jaws.program(&header, settings).map_err(|why| outcome.diagnostics.push(*why)).ok());
            match proof.certify(text, &settings.dialect, &settings.shop.mill) {
                Ok(program) => {
                    outcome.add_mill_batches((&setup, &proof), (&blank, jaws.is_some()), &header, settings);
                    if matches!(blank.shape, BlankShape::Sheet { .. }) && count == 1 && !header.incomplete {
                        outcome.first_copy = Some(Arc::new(FirstCopy { setup: setup.clone(), proof, header }));
                    }
                    outcome.setups.push(VerifiedSetup { setup, program, first_lines, jaws });
                }
                Err(finding) => {
                    let message =
                        format!("setup {} and those after it are left out: {}", header.setup, finding.message);
                    outcome
                        .diagnostics
                        .push(Diagnostic::error(Code::VerificationFailed, message).on(part.solid.face_ids()));
                    break;
                }
            }
        }
        outcome.blank = Some(blank);
    }
}

/// The number of faces that errors name.
pub(super) fn faults(diagnostics: &[Diagnostic]) -> usize {
    diagnostics.iter().filter(|remark| remark.severity == Severity::Error).map(|error| error.faces.len()).sum()
}

/// The work as a setup leaves it. If a quicker order of its operations passes, the setup comes back in that order.
fn verified<'a>(
    setup: &Setup,
    work: &Workpiece<'a>,
    settings: &Settings,
    demands: &Demands,
) -> Result<(Option<Setup>, Workpiece<'a>, Proof), Vec<Refusal>> {
    let run = |setup: &Setup| {
        let program =
            tracing::debug_span!("post").in_scope(|| post::post(setup, &Header::default(), &settings.dialect));
        work.run(&setup.mounting, &program.text, &settings.dialect)
    };
    let mill = &settings.shop.mill;
    let between = |one: &Operation, next: &Operation| {
        let turning = mill.rotary.as_ref().map_or(0.0, |table| table.seconds(one.angles, next.angles));
        // The tool goes home for either.
        let homing = 60.0 * mill.change_minutes() - mill.tool_change_seconds;
        let change = if one.tool == next.tool { 0.0 } else { mill.tool_change_seconds };
        if change + turning > 0.0 { change + turning + homing } else { 0.0 }
    };
    if let Some(reordered) = process::resequenced(setup, demands, between)
        && let Ok((after, proof)) = run(&reordered)
    {
        return Ok((Some(reordered), after, proof));
    }
    run(setup).map(|(after, proof)| (None, after, proof))
}

impl Trial {
    /// Bans the moves that failed. A tool that goes on failing is dropped, and a grip at once.
    fn learn(&mut self, setup: &Setup, found: &[Refusal]) {
        let Self { refusals, failures, count, why } = self;
        *count += 1;
        *why = found.first().map(|refusal| refusal.finding.message.clone()).unwrap_or_default();
        let mut tools: Vec<&str> = Vec::new();
        for refusal in found {
            let tool =
                refusal.motion.and_then(|motion| setup.mounting.tool(motion.tool)).map(|tool| tool.name.as_str());
            let at = refusal.motion.map(|motion| (motion.from, motion.to));
            tracing::debug!(fault = ?refusal.fault, line = refusal.finding.line, tool, ?at, "refused");
            let Some((tool, motion)) = tool.zip(refusal.motion).filter(|_| refusal.fault != Fault::CutFree) else {
                *refusals = Refusals { bans: Vec::new(), grips: refusals.grips + 1 };
                return failures.clear();
            };
            if !tools.contains(&tool) {
                tools.push(tool);
                failures.push(tool.to_owned());
            }
            let hopeless = failures.iter().filter(|failed| *failed == tool).count() > TOOL_TRIES;
            if !refusals.bans.iter().any(|ban| ban.tool == tool && ban.path.is_empty()) {
                let path = if hopeless { Vec::new() } else { motion.points(BAN_CHORD) };
                refusals.bans.push(Ban { tool: tool.to_owned(), path });
            }
        }
    }

    fn dropped_tools(self) -> impl Iterator<Item = Diagnostic> {
        let dropped = self.refusals.bans.into_iter().filter(|ban| ban.path.is_empty());
        dropped.map(move |ban| failed(&format!("the {}", ban.tool), &self.why))
    }
}

fn failed(what: &str, why: &str) -> Diagnostic {
    Diagnostic::warning(
        Code::VerificationFailed,
        format!("{what} is left out of the mill's work, as its program kept failing: {why}"),
    )
}
