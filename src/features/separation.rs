//! Measures between faces, the way a drawing does: from planes and from cylinders' axes.

use std::f64::consts::PI;

use glam::DVec3;

use super::Graph;
use super::node::{NEAR, Shape, along, square};
use crate::base::{FaceId, PatchId};

/// A stated distance picks the axis along which it is this near to the model's, in millimetres.
const AS_STATED: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Separation {
    /// A unit vector, from the first end to the second.
    pub(crate) direction: DVec3,
    pub(crate) length: f64,
}

#[derive(Clone, Copy)]
enum End {
    Plane { normal: DVec3 },
    Axis { direction: DVec3 },
}

impl Graph<'_> {
    /// Sorted, without repeats.
    pub(crate) fn patches_of(&self, faces: &[FaceId]) -> Vec<PatchId> {
        let mut patches: Vec<PatchId> = faces.iter().map(|&face| self.solid.face(face).patch).collect();
        patches.sort_unstable();
        patches.dedup();
        patches
    }

    /// A cylinder that goes far enough round to be measured across.
    pub(crate) fn is_bore_or_shaft(&self, patch: PatchId) -> bool {
        matches!(self[patch].shape, Shape::Cylinder { axis, .. } if self.spans_over(&[patch], &axis, 1.05 * PI))
    }

    /// The patches in two sets, if they are two planes that look opposite ways.
    pub(crate) fn opposed(&self, patches: &[PatchId]) -> Option<[Vec<PatchId>; 2]> {
        let first = &self[*patches.first()?];
        let (one, other): (Vec<PatchId>, Vec<PatchId>) = patches.iter().partition(|&&own| self[own].continues(first));
        let (normal, second) = (first.normal()?, &self[*other.first()?]);
        (second.looks(-normal) && self.of(&other).all(|node| node.continues(second))).then_some([one, other])
    }

    /// Between two axes it is the shortest way, unless `stated` is how far apart they are along X, Y or Z.
    pub(crate) fn between(&self, from: &[PatchId], to: &[PatchId], stated: Option<f64>) -> Option<Separation> {
        let ((start, first), (finish, second)) = (self.end(from)?, self.end(to)?);
        let step = finish - start;
        let way = match (first, second) {
            (End::Plane { normal }, End::Plane { normal: other }) => along(normal, other).then_some(normal),
            (End::Plane { normal }, End::Axis { direction }) | (End::Axis { direction }, End::Plane { normal }) => {
                square(normal, direction).then_some(normal)
            }
            (End::Axis { direction }, End::Axis { direction: other }) if along(direction, other) => {
                let across = step.reject_from_normalized(direction);
                let ways = [across.normalize_or_zero()].into_iter().chain(DVec3::AXES);
                let misfit = |way: &DVec3| stated.map_or(0.0, |stated| (across.dot(*way).abs() - stated).abs());
                let ways = ways.filter(|way| square(*way, direction) && misfit(way) < AS_STATED);
                ways.min_by(|a, b| misfit(a).total_cmp(&misfit(b)))
            }
            (End::Axis { direction }, End::Axis { direction: other }) => direction.cross(other).try_normalize(),
        }?;
        let length = step.dot(way);
        (length.abs() > NEAR).then(|| Separation { direction: way * length.signum(), length: length.abs() })
    }

    /// A point on the one plane or axis that the patches share.
    fn end(&self, patches: &[PatchId]) -> Option<(DVec3, End)> {
        let first = self.of(patches).find(|node| node.is_cylinder()).or(self.of(patches).next())?;
        match first.shape {
            Shape::Plane { normal, point } if self.of(patches).all(|node| node.continues(first)) => {
                Some((point, End::Plane { normal }))
            }
            Shape::Cylinder { axis, .. } if self.of(patches).all(|node| node.turns_about(&axis)) => {
                Some((axis.point, End::Axis { direction: axis.direction }))
            }
            _ => None,
        }
    }
}
