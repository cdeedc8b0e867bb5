//! Flat chamfers: a plane in place of the edge between two others.

use std::f64::consts::{FRAC_1_SQRT_2, PI};

use glam::DVec3;

use crate::base::PatchId;
use crate::brep::Convexity;
use crate::features::node::{ALIGNED, Node, Shape, square};
use crate::features::{Block, Graph, Params};

/// The normals on either side of a chamfer are no further apart than this, unlike those beside a hexagon's flat.
const WIDEST_CHAMFERED: f64 = PI * 0.64;
/// Only the largest few neighbours are tried as its two sides.
const NEIGHBOURS: usize = 8;
/// Among the faces of a depression, a chamfer is at most this share of the width of each of its sides.
const NARROW: f64 = 0.4;
const MANY_LINKS: usize = 200;

/// The two planes whose edge, of this sense, the patch replaces.
fn sides(graph: &Graph, patch: PatchId, joint: Convexity) -> Option<[PatchId; 2]> {
    let normal = graph[patch].normal()?;
    let leaning = |other: PatchId| Some((other, graph[other].normal().filter(|own| own.dot(normal) > ALIGNED)?));
    let mut beside: Vec<_> = graph[patch].joined(joint).filter_map(leaning).collect();
    beside.sort_by(|a, b| graph[b.0].area.total_cmp(&graph[a.0].area));
    beside.truncate(NEIGHBOURS);
    let bridges = |a: DVec3, b: DVec3| {
        a.cross(normal).dot(normal.cross(b)) > 0.0
            && a.angle_between(b) < WIDEST_CHAMFERED
            && square(a.cross(b).normalize(), normal)
    };
    beside.iter().find_map(|a| Some([a.0, beside.iter().find(|b| bridges(a.1, b.1))?.0]))
}

/// `width` is its longer leg, and `angle` is from that leg.
pub(super) fn measure(graph: &Graph, block: &Block, patch: PatchId) -> Option<Params> {
    let normal = graph[patch].normal()?;
    let own = [Convexity::Convex, Convexity::Concave].into_iter().find_map(|joint| sides(graph, patch, joint));
    let normals: Vec<DVec3> = match own {
        Some(sides) => graph.of(&sides).filter_map(Node::normal).collect(),
        // Where other cuts took its neighbours, the block's own sides stand in for them.
        None => block.directions().filter(|side| (side.dot(normal) - FRAC_1_SQRT_2).abs() < ALIGNED).collect(),
    };
    let [a, b] = normals.try_into().ok()?;
    let angle = a.angle_between(normal).min(b.angle_between(normal));
    let across = normal.cross(a.cross(b)).normalize();
    Some(Params { width: Some(graph.size(&[patch], across) * angle.cos()), angle: Some(angle), ..Params::default() })
}

/// Whether it is a chamfer or round that has inside edges or bends, and so would otherwise be taken for a wall. It may fill an inside
/// corner, or stop at a wall that is more than its own end.
pub(super) fn is_among_walls(graph: &Graph, patch: PatchId) -> bool {
    let node = &graph[patch];
    match node.shape {
        Shape::Plane { normal, .. } if node.links.iter().any(|link| graph.holds(patch, link)) => {
            [Convexity::Convex, Convexity::Concave]
                .into_iter()
                .any(|joint| is_narrow_and_even(graph, patch, normal, joint))
        }
        // A round that stops at a wall. One that is itself a wall has the same floor as the faces on both its sides.
        Shape::Cylinder { .. } if node.bulges() && node.joined(Convexity::Smooth).count() == 2 => {
            let rises_from =
                |side: PatchId, end: PatchId| graph[side].joined(Convexity::Concave).any(|floor| floor == end);
            let mut ends = node.joined(Convexity::Concave).peekable();
            ends.peek().is_some() && ends.all(|end| !node.joined(Convexity::Smooth).all(|side| rises_from(side, end)))
        }
        // It carries a chamfer round a bend.
        Shape::Cone { .. } => {
            node.joined(Convexity::Smooth).any(|next| graph[next].normal().is_some() && is_among_walls(graph, next))
        }
        _ => false,
    }
}

fn is_narrow_and_even(graph: &Graph, patch: PatchId, normal: DVec3, joint: Convexity) -> bool {
    let Some(sides) = sides(graph, patch, joint) else { return false };
    let [a, b] = sides.map(|side| graph[side].normal().unwrap_or(normal));
    let edge = a.cross(b).normalize();
    let width = |patch: PatchId, normal: DVec3| graph.size(&[patch], edge.cross(normal));
    let own = width(patch, normal);
    // A face with an edge for each of a thousand chamfers is wide enough, and too long to measure each time.
    let is_wide =
        |side: PatchId, normal: DVec3| graph[side].links.len() > MANY_LINKS || own < NARROW * width(side, normal);
    let mut ends = graph[patch].joined(Convexity::Concave).filter(|end| !sides.contains(end));
    (a - b).dot(normal).abs() < 10.0 * ALIGNED
        && is_wide(sides[0], a)
        && is_wide(sides[1], b)
        && (joint == Convexity::Concave || ends.all(|end| graph[end].area > own * own))
}
