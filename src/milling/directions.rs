//! Which sides of the part face the spindle, and in what order: a greedy cover of the spots.

use glam::{DAffine3, DMat3, DVec3};
use rayon::prelude::*;

use super::axes::{direction_of, tallied};
use super::job::Job;
use super::reach::{Aspect, Miss, Touch, Way};
use super::ties;
use crate::base::FaceId;
use crate::geom::{Bounds, Frame, Surface, parallel};

/// How many views lie along the axes.
const SQUARE: usize = 6;
/// In setups, what it costs that a datum is cut after the faces that refer to it.
const LATE_DATUM: f64 = 0.5;
const MOST_TILTS: usize = 12;
/// A face with this much out of every tool's reach, or a quarter of it, will never be finished.
const HOPELESS: f64 = 1.6;

/// The part from one side.
pub(super) struct View {
    /// From the part toward the spindle.
    pub(super) up: DVec3,
    /// It is square to none of the block's sides.
    pub(super) tilted: bool,
    /// By spot.
    pub(super) touches: Vec<Result<Touch, Miss>>,
}

pub(super) struct Views {
    /// The first six are along the axes, each followed by its opposite.
    pub(super) all: Vec<View>,
    /// By face.
    pub(super) hopeless: Vec<bool>,
}

impl View {
    fn new(job: &Job<'_>, up: DVec3, tilted: bool, asked: &[bool]) -> Self {
        let aspect = Aspect::new(job, Frame::along(DVec3::ZERO, up).placement().inverse());
        Self { up, tilted, touches: aspect.survey(|spot| asked[spot]) }
    }
}

impl Views {
    /// `covered` picks the spots that have stock on them.
    pub(super) fn new(job: &Job<'_>, axes: DMat3, covered: &[bool]) -> Self {
        let _span = tracing::debug_span!("reach").entered();
        let square = [2, 0, 1].map(|axis| [axes.col(axis), -axes.col(axis)]).concat();
        let mut views = Self {
            all: square.par_iter().map(|&up| View::new(job, up, false, covered)).collect(),
            hopeless: Vec::new(),
        };
        let missed: Vec<f64> = job.solid.face_ids().map(|face| views.unreached(job, face, covered)).collect();
        let troubled = |face: FaceId| missed[face.index()] > job.spots.trifle(face).max(0.3 * limit(job, face));
        let asked: Vec<bool> =
            job.spots.all.iter().zip(covered).map(|(spot, &covered)| covered && troubled(spot.face)).collect();
        let own = job.solid.face_ids().filter(|&face| troubled(face) && !job.solid.face(face).in_void);
        let suggested = own
            .flat_map(|face| suggestions(job, face).map(move |up| (up, face)))
            .map(|(up, face)| (up, missed[face.index()].sqrt()));
        let tilts = tallied(suggested)
            .into_iter()
            .map(|line| line.0)
            .filter(|&up| !square.iter().any(|&axis| parallel(up, axis)));
        let tilts: Vec<DVec3> = tilts.take(MOST_TILTS).flat_map(|up| [up, -up]).collect();
        views.all.par_extend(tilts.into_par_iter().map(|up| View::new(job, up, true, &asked)));
        views.hopeless =
            job.solid.face_ids().map(|face| views.unreached(job, face, covered) > limit(job, face)).collect();
        views
    }

    /// The view along each of these directions, which is added if it is not square to the axes.
    pub(super) fn pinned(&mut self, job: &Job<'_>, ups: impl Iterator<Item = DVec3>, covered: &[bool]) -> Vec<usize> {
        let view = |up: DVec3| {
            let is_it = |view: &View| parallel(view.up, up) && view.up.dot(up) > 0.0;
            self.all[..SQUARE].iter().position(is_it).unwrap_or_else(|| {
                self.all.push(View::new(job, up, true, covered));
                self.all.len() - 1
            })
        };
        ups.map(view).collect()
    }

    /// Whether a view leaves no more than a trifle on each of these faces.
    pub(super) fn finishes(&self, job: &Job<'_>, view: usize, faces: &[FaceId], covered: &[bool]) -> bool {
        let missed = |spot: usize| covered[spot] && self.all[view].touches[spot].is_err();
        faces.iter().all(|&face| job.spots.weigh(face, missed) <= job.spots.trifle(face))
    }

    /// Round faces are not nibbled at from all sides.
    pub(super) fn keep_axial(&mut self, job: &Job<'_>, covered: &[bool], round: &[FaceId]) {
        for &face in round {
            for view in &mut self.all[2..] {
                view.touches[job.spots.of(face)].iter_mut().for_each(|touch| *touch = touch.and(Err(Miss::TooTight)));
            }
            self.hopeless[face.index()] = self.unreached(job, face, covered) > limit(job, face);
        }
    }

    fn unreached(&self, job: &Job<'_>, face: FaceId, covered: &[bool]) -> f64 {
        job.spots.weigh(face, |spot| covered[spot] && self.all.iter().all(|view| view.touches[spot].is_err()))
    }

    /// How much a view would do for the spots that are still covered. Zero if it is not worth a setup.
    pub(super) fn gain(&self, job: &Job<'_>, view: usize, covered: &[bool]) -> f64 {
        self.progress(job, covered, |spot| {
            self.all[view].touches[spot].map_or(0.0, |touch| if touch.way == Way::Stairs { 0.5 } else { 1.0 })
        })
    }

    /// About the number of faces that get finished, if each spot is done by the share that `done` gives.
    pub(super) fn progress(&self, job: &Job<'_>, covered: &[bool], done: impl Fn(usize) -> f64) -> f64 {
        let of_face = |face: FaceId| {
            let (whole, hopeless) = (job.spots.areas[face.index()], self.hopeless[face.index()]);
            let counted =
                job.spots.of(face).filter(|&spot| covered[spot] && !(hopeless && job.spots.all[spot].in_corner));
            let (left, gained) = counted
                .map(|spot| (job.spots.all[spot].area, done(spot)))
                .fold((0.0, 0.0), |sum, (area, done)| (sum.0 + area, sum.1 + area * done));
            let worth_it = if hopeless {
                gained > (0.15 * whole).max(4.0)
            } else {
                left > 0.3 * limit(job, face) && gained > 0.2 * limit(job, face)
            };
            if worth_it { gained / left * (1.0 + gained.sqrt() / 50.0) } else { 0.0 }
        };
        job.solid.face_ids().map(of_face).sum()
    }

    /// The view that gains most, from among those that are `open`. A tilted one only if no other gains.
    pub(super) fn best(&self, job: &Job<'_>, covered: &[bool], open: impl Fn(usize) -> bool) -> Option<usize> {
        [false, true].into_iter().find_map(|tilted| {
            let views = (0..self.all.len()).filter(|&view| self.all[view].tilted == tilted && open(view));
            let gains =
                views.map(|view| (view, (self.gain(job, view, covered) * 1e3).ceil() as u64)).filter(|gain| gain.1 > 0);
            gains.min_by_key(|gain| std::cmp::Reverse(gain.1)).map(|gain| gain.0)
        })
    }

    fn after(&self, views: &[usize], covered: &[bool]) -> Vec<bool> {
        (0..covered.len())
            .map(|spot| covered[spot] && views.iter().all(|&view| self.all[view].touches[spot].is_err()))
            .collect()
    }

    /// `first`, and as few more as reach all that can be reached.
    pub(super) fn cover(&self, job: &Job<'_>, first: &[usize], covered: &[bool]) -> Vec<usize> {
        let mut chosen = first.to_vec();
        while let Some(next) = self.best(job, &self.after(&chosen, covered), |view| !chosen.contains(&view)) {
            chosen.push(next);
        }
        for place in (first.len()..chosen.len()).rev() {
            let view = chosen.remove(place);
            if self.gain(job, view, &self.after(&chosen, covered)) > 0.0 {
                chosen.insert(place, view);
            }
        }
        chosen
    }

    /// For a block: one side, then its opposite, which takes off the stock that the jaws held, then the rest.
    /// `pinned` come first, and `fits` says whether the stock allows a side to be the first.
    pub(super) fn for_block(
        &self,
        job: &Job<'_>,
        axes: DMat3,
        covered: &[bool],
        pinned: &[usize],
        fits: impl Fn(usize) -> bool + Sync,
    ) -> Vec<usize> {
        if let Some(first) = pinned.first() {
            let flip = Some(first ^ 1).filter(|flip| !pinned.contains(flip));
            return self.cover(job, &pinned.iter().copied().chain(flip).collect::<Vec<_>>(), covered);
        }
        let least = Bounds::of(job.mesh.points.iter().map(|&point| axes.transpose() * point)).size().min_element();
        let plan = |first: usize| {
            let (order, view) = (self.cover(job, &[first, first ^ 1], covered), &self.all[first]);
            let placement = DAffine3::from_mat3(facing(axes, view.up).transpose());
            let points = || job.mesh.points.iter().map(|&point| placement.transform_point3(point));
            let part = Bounds::of(points());
            // After the flip the part sits on what was its top.
            let seat = Bounds::of(points().filter(|point| point.z > part.max.z - 0.01)).size() / part.size();
            let done = job
                .spots
                .all
                .iter()
                .zip(&view.touches)
                .filter(|(_, touch)| touch.is_ok_and(|touch| touch.way != Way::Ball))
                .count();
            let tall = (part.size().z / least.max(1.0)).ln() + (part.size().z / 40.0 - 1.0).max(0.0);
            let cost = order.len() as f64 + 0.9 * tall + if seat.x * seat.y < 0.2 { 0.3 } else { 0.0 }
                - 0.4 * done as f64 / covered.len() as f64;
            let late = job.demands.ties.iter().filter(|tie| !ties::allows(job, self, covered, &order, tie)).count();
            let cost = cost + LATE_DATUM * late.min(1) as f64;
            ((!fits(first), (cost * 1e4).round() as i64), order)
        };
        (0..SQUARE)
            .into_par_iter()
            .map(plan)
            .collect::<Vec<_>>()
            .into_iter()
            .min_by_key(|plan| plan.0)
            .map(|plan| plan.1)
            .unwrap_or_default()
    }
}

/// The area that may be left on a face that still counts as finished.
fn limit(job: &Job<'_>, face: FaceId) -> f64 {
    HOPELESS.min(0.4 * job.spots.areas[face.index()])
}

/// The same axes, turned so that one which lies along `up` is Z.
pub(super) fn facing(axes: DMat3, up: DVec3) -> DMat3 {
    Frame::new(DVec3::ZERO, up, if parallel(up, axes.x_axis) { axes.y_axis } else { axes.x_axis }).placement().matrix3
}

/// A face is best cut along its own normal or axis. A plane may also be the wall of a neighbour.
fn suggestions<'j>(job: &'j Job<'_>, face: FaceId) -> impl Iterator<Item = DVec3> + 'j {
    let own = direction_of(job, face);
    let normal = own.filter(|_| matches!(job.solid.face(face).surface, Surface::Plane(_)));
    let neighbours = job.solid.face(face).coedges().flat_map(|coedge| job.solid.edge(coedge.edge).faces);
    let along_walls = neighbours
        .filter_map(|other| direction_of(job, other))
        .filter(move |up| normal.is_none_or(|normal| normal.dot(*up).abs() < 1e-4));
    own.into_iter().chain(own).chain(along_walls)
}
