//! Puts a solid in an order that depends on its geometry alone, so that a renumbered export gives the same bytes.

use glam::DVec3;

use super::{Origin, Solid};
use crate::base::{EdgeId, VertexId};

pub(super) fn sort(solid: &mut Solid, origins: &mut Vec<Origin>) {
    let mut edge_used = vec![false; solid.edges.len()];
    let mut vertex_used = vec![false; solid.vertices.len()];
    for coedge in solid.faces.iter().flat_map(|face| face.coedges()) {
        edge_used[coedge.edge.index()] = true;
        solid.edge(coedge.edge).vertices.iter().for_each(|vertex| vertex_used[vertex.index()] = true);
    }

    let vertex_ranks = reorder(&mut solid.vertices, &vertex_used, |&point| place(point));
    for edge in &mut solid.edges {
        edge.vertices = edge.vertices.map(|vertex| VertexId(vertex_ranks[vertex.index()]));
    }

    let edge_ranks = reorder(&mut solid.edges, &edge_used, |edge| {
        let [a, b] = edge.vertices;
        (a.min(b), a.max(b), place(edge.at(0.5).0))
    });
    for face in &mut solid.faces {
        for coedges in &mut face.loops {
            coedges.iter_mut().for_each(|coedge| coedge.edge = EdgeId(edge_ranks[coedge.edge.index()]));
            let least = (0..coedges.len()).min_by_key(|&i| coedges[i]).unwrap_or(0);
            coedges.rotate_left(least);
        }
        face.loops.sort_unstable();
    }

    let mut faces: Vec<_> = solid.faces.drain(..).zip(origins.drain(..)).collect();
    faces.sort_by(|a, b| a.0.loops.cmp(&b.0.loops));
    (solid.faces, *origins) = faces.into_iter().unzip();
}

/// To the micron first, so that noise in the last digits doesn't decide.
fn place(point: DVec3) -> ([i64; 3], [u64; 3]) {
    (point.to_array().map(|value| (value * 1000.0).round() as i64), point.to_array().map(f64::to_bits))
}

/// Sorts the used items and drops the rest. Gives each old position's new one.
fn reorder<T, K: Ord>(items: &mut Vec<T>, used: &[bool], key: impl Fn(&T) -> K) -> Vec<u32> {
    let mut ranks = vec![u32::MAX; items.len()];
    let mut order: Vec<usize> = (0..items.len()).filter(|&old| used[old]).collect();
    order.sort_by_cached_key(|&old| key(&items[old]));
    order.iter().zip(0..).for_each(|(&old, new)| ranks[old] = new);
    // In place, since an edge is large.
    let mut due = ranks.clone();
    for place in 0..due.len() {
        while let Some(home) = Some(due[place] as usize).filter(|&home| home != place && home < order.len()) {
            items.swap(place, home);
            due.swap(place, home);
        }
    }
    items.truncate(order.len());
    ranks
}
