//! Finds the axis that a part would be turned about.

use std::f64::consts::TAU;

use glam::DVec3;

use crate::base::FaceId;
use crate::brep::Solid;
use crate::geom::{Axis, Curve, Frame, Surface, greatest, parallel};
use crate::mesh::{Measures, Mesh};

/// How many axes are weighed in full. A plate may have thousands, one for each hole.
const CANDIDATES: usize = 12;
/// A part is worth turning only if it reaches this share of its radius on every side of the axis.
const LEAST_REACH: f64 = 0.45;

/// The axis with the most area about it or square to it, if the part is anything like round there.
pub(super) fn best(solid: &Solid, mesh: &Mesh, measures: &Measures) -> Option<Axis> {
    let mut offered: Vec<(f64, Axis)> = Vec::new();
    for (face, &area) in solid.faces.iter().zip(&measures.areas) {
        let circles = face.coedges().filter_map(|coedge| match solid.edge(coedge.edge).curve {
            Curve::Circle { frame, .. } => Some(frame.axis()),
            _ => None,
        });
        // An outside face says more about how a part is made than a hole does.
        let weight = area * if face.reversed { 1.0 } else { 4.0 };
        match &face.surface {
            Surface::Plane(_) => {}
            Surface::Sphere { frame, .. } => offered.extend(circles.chain([frame.axis()]).map(|axis| (weight, axis))),
            surface => offered.extend(
                surface
                    .axis()
                    .into_iter()
                    .chain(circles.take(4).filter(|_| !surface.is_analytic()))
                    .map(|axis| (weight, axis)),
            ),
        }
    }
    offered.sort_by(|a, b| b.0.total_cmp(&a.0));
    let mut axes: Vec<Axis> = Vec::new();
    for (_, axis) in offered {
        if axes.len() < CANDIDATES && !axes.iter().any(|known| known.coincides(&axis)) {
            axes.push(axis);
        }
    }
    let score = |axis: Axis| {
        let coaxial = solid.face_ids().filter(|&face| is_coaxial(solid, mesh, face, axis));
        coaxial.map(|face| measures.areas[face.index()]).sum::<f64>()
    };
    let scored = axes.into_iter().filter(|&axis| surrounds(mesh, axis)).map(|axis| (score(axis), axis));
    let (_, axis) = scored.reduce(|best, next| if next.0 > best.0 * (1.0 + 1e-6) { next } else { best })?;
    Some(slim_end_first(mesh, axis))
}

fn surrounds(mesh: &Mesh, axis: Axis) -> bool {
    let frame = Frame::along(axis.point, axis.direction);
    let radius = greatest(mesh.points.iter().map(|&point| (point - axis.point).cross(axis.direction).length_squared()));
    let radius = radius.max(0.0).sqrt();
    (0..8)
        .map(|i| frame.spoke(TAU * f64::from(i) / 8.0).0)
        .all(|spoke| mesh.points.iter().any(|&point| (point - axis.point).dot(spoke) >= LEAST_REACH * radius))
}

/// The axis from the part's back to its front, which is the end further from its centre of mass.
fn slim_end_first(mesh: &Mesh, axis: Axis) -> Axis {
    let heights = || mesh.points.iter().map(|&point| axis.section(point).x);
    let (low, high) = (-greatest(heights().map(|height| -height)), greatest(heights()));
    let middle = axis.point + axis.direction * low.midpoint(high);
    let (mut volume, mut moment) = (0.0, 0.0);
    for triangle in &mesh.triangles {
        let [a, b, c] = mesh.corners(triangle).map(|corner| corner - middle);
        volume += a.dot(b.cross(c));
        moment += a.dot(b.cross(c)) * (a + b + c).dot(axis.direction) / 4.0;
    }
    let lean = moment / volume / (high - low);
    // A part that is the same both ways keeps the sense that its coordinates suggest.
    let backwards =
        if lean.abs() > 1e-3 { lean > 0.0 } else { axis.direction[axis.direction.abs().max_position()] < 0.0 };
    Axis { point: middle, direction: if backwards { -axis.direction } else { axis.direction } }
}

/// Whether any face about the axis looks away from it. A plate whose only round faces are a hole has none.
pub(super) fn has_round_outside(solid: &Solid, mesh: &Mesh, axis: Axis) -> bool {
    let looks_away = |id: FaceId| {
        let face = solid.face(id);
        let spoke = |uv| (face.surface.point(uv) - axis.point).reject_from_normalized(axis.direction);
        let mut places = mesh.of_face(id).iter().map(|triangle| triangle.scattered(0));
        !matches!(face.surface, Surface::Plane(_)) && places.any(|uv| spoke(uv).dot(face.normal(uv)) > 0.0)
    };
    solid.face_ids().any(|face| is_coaxial(solid, mesh, face, axis) && looks_away(face))
}

/// Whether the face's surface is one of revolution about this axis.
pub(super) fn is_coaxial(solid: &Solid, mesh: &Mesh, face: FaceId, axis: Axis) -> bool {
    match &solid.face(face).surface {
        Surface::Plane(frame) => parallel(frame.z, axis.direction),
        Surface::Sphere { frame, .. } => axis.passes_through(frame.origin),
        surface if surface.axis().is_some_and(|own| own.coincides(&axis)) => true,
        surface if surface.is_analytic() => false,
        surface => {
            let triangles = mesh.of_face(face);
            let mut places = triangles
                .iter()
                .step_by(triangles.len().div_ceil(64).max(1))
                .map(|t| (t.uv[0] + t.uv[1] + t.uv[2]) / 3.0);
            // The normal's moment about the axis is how far the surface rises in one radian round it.
            let rise = |point: DVec3, normal: DVec3| axis.direction.cross(point - axis.point).dot(normal).abs();
            places.all(|uv| rise(surface.point(uv), surface.normal(uv)) < 0.01)
        }
    }
}
