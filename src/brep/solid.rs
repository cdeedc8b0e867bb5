//! The boundary of one body: faces, edges and vertices, in canonical order.

use glam::{DVec2, DVec3};

use crate::base::tolerance::{GAP, SAME_POINT};
use crate::base::{EdgeId, FaceId, PatchId, VertexId};
use crate::geom::{Curve, SplineCurve, Surface};

/// In millimetres, in the file's own coordinates. Nothing here depends on entity numbers.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Solid {
    pub(crate) vertices: Vec<DVec3>,
    /// A seam, which has one face on both sides, is kept only on a spline or swept surface.
    pub(crate) edges: Vec<Edge>,
    pub(crate) faces: Vec<Face>,
    pub(crate) patches: Vec<Patch>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Edge {
    /// Its true kind: a spline that is a line or a circle has become one.
    pub(crate) curve: Curve,
    /// The curve's parameter at each of `vertices`. It may fall.
    pub(crate) range: [f64; 2],
    pub(crate) vertices: [VertexId; 2],
    /// The face that runs along it forward, then the one that runs back. An open edge names its one face twice.
    pub(crate) faces: [FaceId; 2],
    pub(crate) convexity: Convexity,
    /// Where the file gave each face an edge of its own: how far apart those were.
    pub(crate) sewn: Option<f64>,
    /// The file takes it the wrong way round, and it now goes another way between the same ends.
    pub(crate) is_redrawn: bool,
}

/// How two faces meet, seen from outside the material.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Convexity {
    /// An outside corner.
    Convex,
    /// An inside corner.
    Concave,
    /// No corner: the faces are tangent.
    Smooth,
    /// Convex in some places and concave in others.
    Mixed,
}

/// One use of an edge by a face.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
pub(crate) struct Coedge {
    pub(crate) edge: EdgeId,
    pub(crate) forward: bool,
}

#[derive(Clone, Debug, PartialEq, serde::Serialize)]
pub(crate) struct Face {
    /// Its true kind: a spline that is a plane, cylinder, cone, sphere or torus has become one.
    pub(crate) surface: Surface,
    /// The outward normal is opposite to the surface's own, as in a bore.
    pub(crate) reversed: bool,
    /// Seen from outside, each has the face on its left. None is marked as the outer one.
    pub(crate) loops: Vec<Vec<Coedge>>,
    pub(crate) patch: PatchId,
    /// It bounds a closed cavity.
    pub(crate) in_void: bool,
}

/// Neighbouring faces on one surface, such as the halves of a cylinder.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Patch {
    pub(crate) faces: Vec<FaceId>,
}

impl Solid {
    /// The indices of these faces, in the pieces that shared edges hold together where `joins` agrees.
    pub(crate) fn joined(&self, faces: &[FaceId], joins: impl Fn(usize, usize) -> bool) -> Vec<Vec<usize>> {
        let mut places = vec![None; self.faces.len()];
        faces.iter().enumerate().for_each(|(index, face)| places[face.index()] = Some(index));
        let mut sets = crate::base::Sets::new(faces.len());
        for edge in &self.edges {
            if let [Some(a), Some(b)] = edge.faces.map(|face| places[face.index()])
                && joins(a, b)
            {
                sets.join(a, b);
            }
        }
        sets.gather((0..faces.len()).map(|index| (index, index)))
    }

    pub(crate) fn face(&self, id: FaceId) -> &Face {
        &self.faces[id.index()]
    }

    pub(crate) fn edge(&self, id: EdgeId) -> &Edge {
        &self.edges[id.index()]
    }

    /// By edge: how often a face runs along it. One that is used once lies beside a gap.
    pub(crate) fn uses(&self) -> Vec<u32> {
        let mut uses = vec![0; self.edges.len()];
        self.faces.iter().flat_map(Face::coedges).for_each(|coedge| uses[coedge.edge.index()] += 1);
        uses
    }

    pub(crate) fn face_ids(&self) -> impl Iterator<Item = FaceId> + use<> {
        (0..self.faces.len()).map(FaceId::at)
    }
}

impl Edge {
    /// The point at this share of its range, and the unit tangent there, pointing forward.
    pub(crate) fn at(&self, share: f64) -> (DVec3, DVec3) {
        let [from, to] = self.range;
        let (point, slope) = self.curve.eval(from + (to - from) * share);
        (point, (slope * (to - from)).normalize_or_zero())
    }
}

impl Face {
    /// The unit normal that points out of the material.
    pub(crate) fn normal(&self, uv: DVec2) -> DVec3 {
        if self.reversed { -self.surface.normal(uv) } else { self.surface.normal(uv) }
    }

    /// The same, at a point on the face. On a spline this is a search.
    pub(crate) fn normal_at(&self, point: DVec3) -> DVec3 {
        match self.surface {
            // Straight out from the axis, which spares an arc tangent and a sine.
            Surface::Cylinder { frame, .. } => {
                let out = frame.local(point).truncate().normalize_or(DVec2::X);
                (frame.x * out.x + frame.y * out.y) * if self.reversed { -1.0 } else { 1.0 }
            }
            _ => self.normal(self.surface.parameters(point, None)),
        }
    }

    pub(crate) fn coedges(&self) -> impl Iterator<Item = Coedge> + '_ {
        self.loops.iter().flatten().copied()
    }
}

/// Where a face came from. A label for output, and nothing more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Origin {
    pub(crate) number: u64,
    pub(crate) line: u32,
}

impl Coedge {
    pub(crate) fn flipped(self) -> Self {
        Self { edge: self.edge, forward: !self.forward }
    }
}

/// The curve's parameters at an edge's two ends. Ends that meet mean a whole turn.
pub(super) fn trim(curve: &Curve, [start, end]: [DVec3; 2], rising: bool) -> [f64; 2] {
    let (closed, sense) = (start.distance(end) < 1e-3 * SAME_POINT, if rising { 1.0 } else { -1.0 });
    match (curve.period(), curve.limits()) {
        (Some(period), _) => {
            let from = curve.parameter(start);
            // A spline is seldom made closed for the sake of a speck of it at its joint.
            let is_at_joint =
                |own: &SplineCurve| [start, end].iter().all(|end| end.distance(own.samples[0].1) < SAME_POINT);
            let is_whole = closed || matches!(curve, Curve::Spline(own) if is_at_joint(own));
            let span = if is_whole { period } else { ((curve.parameter(end) - from) * sense).rem_euclid(period) };
            // Even an arc with no length keeps its sense.
            [from, from + sense * span.max(1e-12 * period)]
        }
        (None, Some([low, high])) => {
            // Most edges use the whole of their spline.
            let whole = if rising { [low, high] } else { [high, low] };
            let at =
                |t: f64, point: DVec3| if curve.point(t).distance(point) < 1e-6 { t } else { curve.parameter(point) };
            // Where its ends nearly meet, a search could find the one for the other.
            let is_ring = start.distance(end) < GAP && whole.iter().all(|&t| curve.point(t).distance(start) < GAP);
            if closed || is_ring { whole } else { [at(whole[0], start), at(whole[1], end)] }
        }
        (None, None) => [curve.parameter(start), curve.parameter(end)],
    }
}

pub(super) fn reverse(coedges: &mut [Coedge]) {
    coedges.reverse();
    coedges.iter_mut().for_each(|coedge| *coedge = coedge.flipped());
}
