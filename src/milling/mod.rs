//! Plans the mill's setups, one at a time, from the part's geometry and the stock that is left.
//!
//! It promises nothing about safety: the engine has each setup verified, and asks again with what failed banned.

mod area;
mod axes;
mod blank;
mod chamfer;
mod clearing;
mod cutter;
mod cutting;
mod directions;
mod drilling;
mod facing;
mod holding;
mod holes;
mod jaws;
mod job;
mod pass;
mod polyline;
mod reach;
mod remarks;
mod router;
mod scene;
mod sequence;
mod shadow;
mod spots;
mod stock;
mod surfacing;
mod trail;
mod walls;

use glam::{DMat3, DVec3};
use rayon::prelude::*;

pub(crate) use job::Job;

use crate::base::tolerance::LEFTOVER;
use crate::base::{Cancelled, Diagnostic, FaceId};
use crate::geom::{Axis, Region};
use crate::job::{Blank, Fixture, Machine, Mounting, Move, Operation, Setup};
use crate::stock::Remains;
use directions::Views;
use holding::{Holding, Need};
use reach::{Aspect, Touch, Way};
use scene::Scene;
use sequence::Sequence;
use stock::{Stock, Workpiece};

/// A spot with this much on it is still covered.
const COVER: f64 = LEFTOVER - 0.004;
const MOST_SETUPS: usize = 12;
/// How often the part may face the spindle with one side.
const MOST_VISITS: usize = 3;

pub(crate) struct Planner<'a> {
    job: &'a Job<'a>,
    pub(crate) blank: Blank,
    turned: Option<&'a Region>,
    axes: DMat3,
    views: Views,
}

/// How far a plan has come.
#[derive(Clone)]
pub(crate) struct Progress {
    work: Workpiece,
    /// By spot.
    covered: Vec<bool>,
    /// The views that are planned next.
    queue: Vec<usize>,
    /// The view of each setup so far.
    done: Vec<usize>,
    /// Views that came to nothing.
    spent: Vec<usize>,
}

/// What the verifier has refused in the setup in hand.
#[derive(Clone, Default)]
pub(crate) struct Refusals {
    pub(crate) bans: Vec<Ban>,
    /// How many grips.
    pub(crate) grips: usize,
}

/// Where a tool may not go. With no path, anywhere.
#[derive(Clone)]
pub(crate) struct Ban {
    pub(crate) tool: String,
    pub(crate) path: Vec<DVec3>,
}

/// Stock that a plan leaves on a face.
pub(crate) struct Left {
    pub(crate) face: FaceId,
    pub(crate) area: f64,
    pub(crate) depth: f64,
    /// Some places in it.
    pub(crate) points: Vec<DVec3>,
}

pub(crate) struct Proposal {
    pub(crate) setup: Setup,
    pub(crate) remarks: Vec<Diagnostic>,
    pub(crate) progress: Progress,
}

/// The index of the first item that is least far.
fn nearest<T>(items: &[T], far: impl Fn(&T) -> f64) -> Option<usize> {
    items.iter().map(far).enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map(|found| found.0)
}

impl<'a> Planner<'a> {
    pub(crate) fn from_block(job: &'a Job<'a>) -> Result<(Self, Progress), Diagnostic> {
        let (axes, covered) = (axes::of_block(job), vec![true; job.spots.all.len()]);
        let views = Views::new(job, axes, &covered);
        let queue = views.for_block(job, axes, &covered);
        let blank = blank::block(job, directions::facing(axes, views.all[queue[0]].up))?;
        let progress = Progress {
            work: Workpiece::new(Remains::new(&blank, None)),
            covered,
            queue,
            done: Vec::new(),
            spent: Vec::new(),
        };
        Ok((Self { job, blank, turned: None, axes, views }, progress))
    }

    /// `section` is what the lathe left, in the blank's (z, radius), and `round` its faces that still have stock.
    /// `counts` picks the points, just off a face, that the mill is to clear.
    pub(crate) fn from_turned(
        job: &'a Job<'a>,
        blank: &Blank,
        section: &'a Region,
        round: &[FaceId],
        counts: impl Fn(FaceId, DVec3) -> bool,
    ) -> (Self, Progress) {
        let work = Workpiece::new(Remains::new(blank, Some(section)));
        let covered = still_covered(
            job,
            &work,
            &job.spots.all.iter().map(|spot| counts(spot.face, spot.point + spot.normal * COVER)).collect::<Vec<_>>(),
        );
        let axes = axes::round(job, blank.to_part.z_axis);
        let mut views = Views::new(job, axes, &covered);
        views.keep_axial(job, &covered, round);
        // Turning it about its own axis needs no angle fixture.
        views.all.iter_mut().for_each(|view| view.tilted &= view.up.dot(axes.z_axis).abs() > 1e-4);
        let mut queue = views.cover(job, &[], &covered);
        queue.sort_by_key(|&view| view > 1);
        let progress = Progress { work, covered, queue, done: Vec::new(), spent: Vec::new() };
        (Self { job, blank: blank.clone(), turned: Some(section), axes, views }, progress)
    }

    /// The next setup that is worth making, if there is one. `progress` forgets the views that come to nothing.
    pub(crate) fn propose(
        &self,
        progress: &mut Progress,
        refusals: &mut Refusals,
    ) -> Result<Option<Proposal>, Cancelled> {
        while progress.done.len() < MOST_SETUPS {
            let open = |view: usize| {
                !progress.spent.contains(&view)
                    && progress.done.iter().filter(|&&done| done == view).count() < MOST_VISITS
            };
            let Some(view) =
                progress.queue.first().copied().or_else(|| self.views.best(self.job, &progress.covered, open))
            else {
                break;
            };
            progress.queue.splice(..progress.queue.len().min(1), [view]);
            let proposal = self.setup(view, progress, refusals);
            self.job.cancel.check()?;
            if proposal.is_some() {
                return Ok(proposal);
            }
            *refusals = Refusals::default();
            if !self.give_up(progress) {
                break;
            }
        }
        Ok(None)
    }

    /// Gives up the setup in hand. False if no other can take its place.
    pub(crate) fn give_up(&self, progress: &mut Progress) -> bool {
        progress.spent.extend(progress.queue.drain(..progress.queue.len().min(1)));
        !self.is_raw(progress)
    }

    /// Whether tools reach all of a face, or so nearly all that it could be finished.
    pub(crate) fn may_finish(&self, face: FaceId) -> bool {
        !self.views.hopeless[face.index()]
    }

    /// Whether it expects to finish every face, with no angle fixture.
    pub(crate) fn looks_easy(&self, progress: &Progress) -> bool {
        !self.views.hopeless.contains(&true)
            && progress.queue.len() <= 5
            && progress.queue.iter().all(|&view| !self.views.all[view].tilted)
    }

    fn is_raw(&self, progress: &Progress) -> bool {
        self.turned.is_none() && progress.done.is_empty()
    }

    /// The covered spots that this view reaches, but for those that a later one does much better.
    fn wanted(&self, view: usize, progress: &Progress) -> Vec<(usize, Touch)> {
        let (spots, views) = (&self.job.spots.all, &self.views);
        // A face that will be left unfinished anyway is not worth picking at with a needle, unless much of it needs one.
        let is_needle = |touch: &Touch| touch.way == Way::Stairs || touch.way != Way::Plunge && touch.diameter < 3.0;
        let needs_one = |face: FaceId| {
            self.job.spots.weigh(face, |spot| {
                !spots[spot].in_corner && views.all[view].touches[spot].as_ref().is_ok_and(is_needle)
            })
        };
        let worth_a_needle: Vec<bool> = self
            .job
            .solid
            .face_ids()
            .map(|face| !views.hopeless[face.index()] || needs_one(face) > 0.4 * self.job.spots.areas[face.index()])
            .collect();
        let wanted = (0..spots.len()).filter(|&spot| progress.covered[spot]).filter_map(|spot| {
            let touch = views.all[view].touches[spot].ok()?;
            let mut later = progress.queue[1..].iter().filter_map(|&later| views.all[later].touches[spot].ok());

            let futile = is_needle(&touch)
                && (!worth_a_needle[spots[spot].face.index()]
                    || views.hopeless[spots[spot].face.index()] && spots[spot].in_corner);
            (!futile && !later.any(|other| other.grade() > touch.grade() + 1.0)).then_some((spot, touch))
        });
        wanted.collect()
    }

    fn setup(&self, view: usize, progress: &Progress, refusals: &Refusals) -> Option<Proposal> {
        let _span = tracing::debug_span!("mill setup").entered();
        let (job, up, is_raw) = (self.job, self.views.all[view].up, self.is_raw(progress));
        // The first two setups of a block are made whatever they finish.
        let is_due = self.turned.is_none() && progress.done.len() < 2;
        if !is_due && self.views.gain(job, view, &progress.covered) == 0.0 {
            return None;
        }
        let mut wanted = self.wanted(view, progress);
        let need = |&(spot, touch): &(usize, Touch)| {
            // A smaller tool will do, if the jaws leave no room for the largest.
            let (spot, share) =
                (&job.spots.all[spot], if touch.way == Way::Plunge { 1.0 } else { (4.0 / touch.diameter).min(1.0) });
            Need { tip: spot.point.lerp(touch.tip, share), radius: share * touch.diameter / 2.0, area: spot.area }
        };
        let needs: Vec<Need> = wanted.iter().map(need).collect();
        let axis = Axis { point: self.blank.to_part.translation, direction: self.blank.to_part.z_axis };
        let turned = self.turned.map(|section| (axis, section));
        let holding = Holding { job, work: &progress.work, up, axes: self.axes, is_raw, turned, needs: &needs };
        let grip = holding.choose(refusals.grips);
        tracing::debug!(%up, spots = wanted.len(), grip = ?grip.as_ref().map(|grip| (grip.style, grip.held.size())), "holding");
        let grip = grip?;
        let mut each = needs.iter();
        let is_low =
            |spot: usize| grip.to_work.transform_point3(job.spots.all[spot].point).z < grip.held.max.z + grip.headroom;
        let can_wait = |spot: usize| {
            progress.queue[1..]
                .iter()
                .any(|&later| self.views.all[later].touches[spot].is_ok_and(|touch| touch.way == Way::Flat))
        };
        wanted.retain(|&(spot, touch)| {
            each.next().is_some_and(|need| !grip.hides(need))
                && !(is_raw && touch.way == Way::Flat && is_low(spot) && can_wait(spot))
        });
        let mut reached = vec![0.0; progress.covered.len()];
        wanted.iter().for_each(|&(spot, _)| reached[spot] = 1.0);
        if !is_due && self.views.progress(job, &progress.covered, |spot| reached[spot]) == 0.0 {
            return None;
        }

        let (scene, mut stock) = rayon::join(
            || Scene::new(Aspect::new(job, grip.to_work), grip.jaws.clone(), grip.headroom),
            || Stock::new(&progress.work, grip.to_work),
        );
        let (tools, operations) = Sequence::new(&scene, &mut stock, &refusals.bans, &wanted).plan(is_raw, is_due);
        let work = stock.finish();
        let covered = still_covered(job, &work, &progress.covered);
        if operations.is_empty()
            || !is_due && self.views.progress(job, &progress.covered, |spot| f64::from(!covered[spot])) == 0.0
        {
            return None;
        }

        let mut fixtures = grip.parallels();
        let stay = !operations.iter().any(|operation| goes_near(operation, &fixtures));
        fixtures = grip.jaws.iter().copied().chain(fixtures.into_iter().filter(|_| stay)).collect();
        let mut instructions = holding.instructions(&grip, stay);
        instructions.extend(self.lining_up(view, progress));
        let mounting = Mounting { machine: Machine::Mill, to_machine: grip.to_work, fixtures, tools };
        let remarks = self.remarks(view, &grip, &wanted);
        let (queue, done) = (progress.queue[1..].to_vec(), [&progress.done[..], &[view]].concat());
        Some(Proposal {
            setup: Setup { mounting, instructions, reason: String::new(), operations },
            remarks,
            progress: Progress { work, covered, queue, done, spent: progress.spent.clone() },
        })
    }
}

fn still_covered(job: &Job<'_>, work: &Workpiece, before: &[bool]) -> Vec<bool> {
    let spots = job.spots.all.par_iter().zip(before).with_min_len(256);
    spots.map(|(spot, &covered)| covered && work.holds(spot.point + spot.normal * COVER)).collect()
}

/// Whether a tool would come down to the parallels.
fn goes_near(operation: &Operation, parallels: &[Fixture]) -> bool {
    /// More than the radius of any drill.
    const ASIDE: f64 = 17.0;
    let mut at = DVec3::ZERO;
    operation.moves.iter().any(|step| match *step {
        Move::Rapid(to) | Move::Line { to, .. } | Move::Arc { to, .. } => {
            at = to;
            parallels.iter().any(|parallel| to.z < parallel.heights()[1] + 0.2)
        }
        Move::Drill { bottom, .. } | Move::Ream { bottom, .. } | Move::Tap { bottom, .. } => parallels
            .iter()
            .any(|parallel| bottom < parallel.heights()[1] + 0.2 && parallel.gap_from_above(at.truncate()) < ASIDE),
        Move::Dwell { .. } | Move::Thread { .. } | Move::Compensate(_) => false,
    })
}
