//! How far a plan has come.

use glam::DMat3;
use rayon::prelude::*;

use super::soft_jaws::JawCut;
use crate::base::{Diagnostic, FaceId};
use crate::job::{Operation, Setup};
use crate::milling::operations::magazine::Stations;
use crate::milling::stock::Workpiece;
use crate::milling::survey::job::MillJob;
use crate::milling::survey::reach::Touch;
use crate::milling::survey::samples::{COVER, Sample};
use crate::milling::tools::cutter::Method;
use crate::shop::MillFixture;

/// A sample that this many setups have tried in vain to finish asks for no further one.
const MOST_TRIES: u8 = 2;
/// Nor does one on which a ball has left only this much more than it may.
const HIGH_SCALLOP: f64 = 0.06;

#[derive(Clone)]
pub(crate) struct Progress {
    pub(crate) work: Workpiece,
    /// By sample: whether stock is on it, and how many setups have set out to finish it.
    pub(in crate::milling) covered: Vec<bool>,
    tries: Vec<u8>,
    /// The views that are planned next.
    pub(super) queue: Vec<usize>,
    /// The view of each side that has been cut, and how many setups those took.
    pub(super) done: Vec<usize>,
    pub(super) setups: usize,
    /// Views that came to nothing.
    pub(super) spent: Vec<usize>,
    /// How the last setup lay, the faces that setups have cut, and those whose threads they have cut.
    pub(super) last: Option<DMat3>,
    pub(super) milled: Vec<FaceId>,
    pub(super) threaded: Vec<FaceId>,
    pub(super) stations: Stations,
    /// Why a pinned setup came to nothing.
    pub(crate) refused: Option<Diagnostic>,
    /// Why a setup was given up for its size.
    pub(crate) past_travel: Option<Diagnostic>,
    /// A fixture for the lack of which a setup was given up.
    pub(crate) missing: Option<MillFixture>,
}

impl Progress {
    /// `asked` picks the samples that are the mill's to finish.
    pub(super) fn new(job: &MillJob<'_>, work: Workpiece, asked: &[bool]) -> Self {
        Self {
            covered: still_covered(job, &work, asked),
            tries: vec![0; asked.len()],
            work,
            queue: Vec::new(),
            done: Vec::new(),
            setups: 0,
            spent: Vec::new(),
            last: None,
            milled: Vec::new(),
            threaded: Vec::new(),
            stations: Stations::default(),
            refused: None,
            past_travel: None,
            missing: None,
        }
    }

    pub(super) fn note_try(&mut self, wanted: &[(usize, Touch)]) {
        wanted.iter().for_each(|&(sample, _)| self.tries[sample] = self.tries[sample].saturating_add(1));
    }

    /// After one side's operations.
    pub(super) fn note_cuts(&mut self, view: usize, work: Workpiece, covered: Vec<bool>, operations: &[Operation]) {
        (self.work, self.covered) = (work, covered);
        self.done.push(view);
        self.milled.extend(operations.iter().flat_map(|own| &own.faces));
        self.threaded.extend(operations.iter().filter(|own| own.kind.cuts_thread()).flat_map(|own| &own.faces));
    }

    /// After a whole setup. That is told which tools must be changed for it, and what each needs.
    pub(super) fn note_setup(
        &mut self,
        job: &MillJob<'_>,
        wanted: &[(usize, Touch)],
        setup: &mut Setup,
        jaws: Option<&mut JawCut>,
    ) {
        self.note_try(wanted);
        // A sample may happen to lie under a high scallop, and stands for much more of its face than that.
        for &(index, _) in wanted.iter().filter(|own| own.1.method == Method::Ball && self.covered[own.0]) {
            let Sample { point, normal, face, .. } = job.samples.all[index];
            if !job.is_eager(face) && !self.work.holds(point + normal * (job.cover(face) + HIGH_SCALLOP)) {
                self.tries[index] = MOST_TRIES;
            }
        }
        (self.setups, self.last) = (self.setups + 1, Some(setup.mounting.to_machine.matrix3));
        jaws.into_iter().for_each(|jaws| self.stations.load(job, &mut jaws.setup));
        self.stations.load(job, setup);
        setup.tell_what_tools_need(job.abilities.wear);
    }

    /// Whether a sample has no stock on it now, whether or not it is asked for.
    pub(super) fn is_bare(&self, sample: &Sample) -> bool {
        !self.work.holds(sample.point + sample.normal * COVER)
    }

    /// By sample: whether it is covered, and another setup might yet finish it.
    pub(super) fn open(&self) -> Vec<bool> {
        self.covered.iter().zip(&self.tries).map(|(&covered, &tries)| covered && tries < MOST_TRIES).collect()
    }
}

pub(super) fn still_covered(job: &MillJob<'_>, work: &Workpiece, before: &[bool]) -> Vec<bool> {
    let samples = job.samples.all.par_iter().zip(before).with_min_len(256);
    samples
        .map(|(sample, &covered)| covered && work.holds(sample.point + sample.normal * job.cover(sample.face)))
        .collect()
}
