//! Area, volume and bounds of the true surfaces. Flat triangles alone would leave a circle 1 % short.

use std::f64::consts::{PI, TAU};

use glam::{DAffine3, DVec2, DVec3};
use rayon::prelude::*;

use super::Mesh;
use super::fill::Filled;
use super::outline::unwrapped;
use crate::base::tolerance::COARSE_CHORD;
use crate::brep::{Edge, Face, Solid};
use crate::geom::{Bounds, Curve};

#[derive(Clone, Debug, Default)]
pub(crate) struct Measures {
    /// By face.
    pub(crate) areas: Vec<f64>,
    pub(crate) volume: f64,
}

impl Measures {
    pub(super) fn integrate(solid: &Solid, faces: &[Option<Filled>]) -> Self {
        // Volume is taken about a point near the part, where the faces' shares don't dwarf their sum.
        let origin = solid.vertices.iter().sum::<DVec3>() / solid.vertices.len().max(1) as f64;
        let each = faces.par_iter().zip(&solid.faces).with_min_len(16);
        let shares: Vec<DVec2> =
            each.map(|(filled, face)| filled.as_ref().map_or(DVec2::ZERO, |f| share(face, f, origin))).collect();
        Self { areas: shares.iter().map(|share| share.x).collect(), volume: shares.iter().map(|share| share.y).sum() }
    }

    pub(crate) fn area(&self) -> f64 {
        self.areas.iter().sum()
    }
}

/// A face's area, and its share of the volume: a Gauss rule on each triangle, and a sliver beside each chord.
fn share(face: &Face, filled: &Filled, origin: DVec3) -> DVec2 {
    let (surface, sign) = (&face.surface, if face.reversed { -1.0 } else { 1.0 });
    let density = |uv: DVec2| {
        let (point, du, dv) = surface.eval(uv);
        DVec2::new(du.cross(dv).length(), sign * (point - origin).dot(du.cross(dv)) / 3.0)
    };
    let mut sum = DVec2::ZERO;
    for triangle in &filled.triangles {
        let corners @ [a, b, c] = triangle.map(|node| filled.nodes[node as usize].uv);
        let mean = corners.iter().map(|&corner| density((a + b + c) / 6.0 + corner / 2.0)).sum::<DVec2>() / 3.0;
        sum += mean * (b - a).perp_dot(c - a).abs() / 2.0;
    }
    let periods = surface.periods();
    for (index, ring) in filled.rings.iter().enumerate() {
        // Where a file runs a loop the wrong way, its slivers would count against it.
        let sense = if (ring.area() > 0.0) == (index == 0) { 1.0 } else { -1.0 };
        for (node, [a, b]) in ring.nodes.iter().zip(ring.sides()) {
            let Some(middle) = node.middle else { continue };
            let middle = unwrapped(surface.parameters(middle, Some(a.midpoint(b))), a.midpoint(b), periods);
            sum += density(middle) * (sense * 2.0 / 3.0 * (middle - a).perp_dot(b - a));
        }
    }
    sum
}

impl Mesh {
    /// The box round the true surfaces, after a move.
    pub(crate) fn bounds(&self, solid: &Solid, placement: DAffine3) -> Bounds {
        let rows = placement.matrix3.transpose();
        let reach = |sign: f64| DVec3::from([0, 1, 2].map(|axis| sign * self.reach(solid, rows.col(axis) * sign)));
        Bounds { min: reach(-1.0) + placement.translation, max: reach(1.0) + placement.translation }
    }

    /// How far the true surfaces reach along a unit vector.
    pub(crate) fn reach(&self, solid: &Solid, direction: DVec3) -> f64 {
        let height = |point: u32| self.points[point as usize].dot(direction);
        let sampled = self.points.iter().map(|point| point.dot(direction)).fold(f64::NEG_INFINITY, f64::max);
        let near_top = |points: &[u32]| points.iter().any(|&point| height(point) > sampled - 2.0 * COARSE_CHORD);
        let edges = solid.edges.iter().zip(&self.by_edge).filter(|(_, points)| near_top(points));
        let mut reach = edges.map(|(edge, points)| edge_reach(edge, points.len(), direction)).fold(sampled, f64::max);
        for id in solid.face_ids().filter(|&id| !solid.face(id).surface.is_ruled()) {
            for triangle in self.of_face(id).iter().filter(|triangle| near_top(&triangle.points)) {
                const SIDE: u32 = 4;
                let [a, b, c] = triangle.uv;
                for (i, j) in (0..SIDE).flat_map(|i| (0..=SIDE - i).map(move |j| (i, j))) {
                    let uv = a + ((b - a) * f64::from(i) + (c - a) * f64::from(j)) / f64::from(SIDE);
                    reach = reach.max(solid.face(id).surface.point(uv).dot(direction));
                }
            }
        }
        reach
    }
}

fn edge_reach(edge: &Edge, points: usize, direction: DVec3) -> f64 {
    match edge.curve {
        Curve::Line { .. } => f64::NEG_INFINITY,
        Curve::Circle { frame, .. } => {
            let (peak, [from, to]) = (direction.dot(frame.y).atan2(direction.dot(frame.x)), edge.range);
            let from_middle = (peak - from.midpoint(to) + PI).rem_euclid(TAU) - PI;
            let on_edge = from_middle.abs() <= (to - from).abs() / 2.0;
            if on_edge { edge.curve.point(peak).dot(direction) } else { f64::NEG_INFINITY }
        }
        _ => {
            let count = 8 * points as u32;
            (1..count)
                .map(|i| edge.at(f64::from(i) / f64::from(count)).0.dot(direction))
                .fold(f64::NEG_INFINITY, f64::max)
        }
    }
}
