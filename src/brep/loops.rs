//! Makes each loop a chain of edges, each of which starts where the last one ends.

use super::solid::{reverse, trim};
use super::{Coedge, Solid};
use crate::base::tolerance::{GAP, OFF_FACE};
use crate::base::{Sets, VertexId};

impl Solid {
    /// Where it starts, and where it ends.
    pub(super) fn ends(&self, coedge: Coedge) -> [VertexId; 2] {
        let [start, end] = self.edge(coedge.edge).vertices;
        if coedge.forward { [start, end] } else { [end, start] }
    }

    /// How far the start of one is from the end of the one before.
    fn leap(&self, before: Coedge, after: Coedge) -> f64 {
        self.vertices[self.ends(before)[1].index()].distance(self.vertices[self.ends(after)[0].index()])
    }
}

fn joints(coedges: &[Coedge]) -> impl Iterator<Item = (Coedge, Coedge)> + '_ {
    crate::geom::round_pairs(coedges).map(|(before, after)| (*before, *after))
}

pub(super) fn chain(solid: &mut Solid) {
    let is_broken = |coedges: &Vec<Coedge>| joints(coedges).any(|(a, b)| solid.ends(a)[1] != solid.ends(b)[0]);
    let mut broken: Vec<usize> =
        (0..solid.faces.len()).filter(|&face| solid.faces[face].loops.iter().any(is_broken)).collect();
    if broken.is_empty() {
        return;
    }
    // Of two edges alone, either may be the wrong one. The longer loops that they are in tell which.
    broken.sort_by_key(|&face| solid.faces[face].loops.iter().any(|coedges| coedges.len() == 2));
    let (balances, mut turns) = (solid.balances(), vec![0u32; solid.edges.len()]);
    for &face in &broken {
        for listed in std::mem::take(&mut solid.faces[face].loops) {
            for mut coedges in end_to_end(solid, &listed) {
                let is_turned = |coedge: &&Coedge| !listed.contains(coedge);
                let is_suspect = |own: &Coedge| balances[own.edge.index()] != 0 || turns[own.edge.index()] > 0;
                let trust = |own: &Coedge| if is_suspect(own) { 2 } else { 3 };
                let [turned, all] =
                    [coedges.iter().filter(is_turned).map(trust).sum(), coedges.iter().map(trust).sum::<usize>()];
                if 2 * turned > all {
                    reverse(&mut coedges);
                }
                coedges.iter().filter(is_turned).for_each(|coedge| turns[coedge.edge.index()] += 1);
                solid.faces[face].loops.push(coedges);
            }
        }
    }
    swap_ends(solid, &turns);
    join_vertices(solid, &broken);
}

/// Not every exporter lists a loop's edges in order, or runs each the right way. Some leave out a seam, and list both
/// rims of a cylinder as one loop.
fn end_to_end(solid: &Solid, listed: &[Coedge]) -> Vec<Vec<Coedge>> {
    // At a seam a loop passes a vertex twice, and only its order tells which way it goes on. So keep that if it can be.
    let backward: Vec<Coedge> = listed.iter().rev().copied().collect();
    let starts = [listed, &backward].into_iter().flat_map(|order| [(order, order[0]), (order, order[0].flipped())]);
    let chains = starts.filter_map(|(order, first)| in_order(solid, first, &order[1..]));
    if let Some((_, chain)) = chains.min_by_key(|(turned, chain)| turned + usize::from(!listed.contains(&chain[0]))) {
        return vec![chain];
    }
    let mut rest = listed.to_vec();
    let mut loops = vec![vec![rest.remove(0)]];
    while let (Some(chain), false) = (loops.last_mut(), rest.is_empty()) {
        let last = chain[chain.len() - 1];
        let find = |turned: bool, reach: f64| {
            let mut ways = rest.iter().map(|&own| if turned { own.flipped() } else { own }).enumerate();
            ways.find(|&(_, next)| solid.leap(last, next) < reach)
        };
        match find(false, OFF_FACE).or_else(|| find(false, GAP)).or_else(|| find(true, OFF_FACE)) {
            Some((place, next)) => {
                rest.remove(place);
                chain.push(next);
            }
            None if solid.leap(last, chain[0]) < GAP => loops.push(vec![rest.remove(0)]),
            None => chain.push(rest.remove(0)),
        }
    }
    loops
}

/// The loop that these make in this order, and how many after the first had to be turned round for it.
fn in_order(solid: &Solid, first: Coedge, rest: &[Coedge]) -> Option<(usize, Vec<Coedge>)> {
    let (mut turned, mut chain) = (0, vec![first]);
    for &own in rest {
        let next = [own, own.flipped()].into_iter().find(|&next| solid.leap(chain[chain.len() - 1], next) < GAP)?;
        turned += usize::from(next != own);
        chain.push(next);
    }
    (solid.leap(chain[chain.len() - 1], first) < GAP).then_some((turned, chain))
}

/// An edge that both its faces run the wrong way has its own vertices swapped. On a circle, they name the other arc.
fn swap_ends(solid: &mut Solid, turns: &[u32]) {
    for (edge, _) in solid.edges.iter_mut().zip(turns).filter(|(_, turns)| **turns == 2) {
        edge.vertices.reverse();
        let ends = edge.vertices.map(|vertex| solid.vertices[vertex.index()]);
        edge.range = trim(&edge.curve, ends, edge.range[1] > edge.range[0]);
        edge.is_redrawn = edge.curve.period().is_some() && edge.vertices[0] != edge.vertices[1];
    }
    let coedges = solid.faces.iter_mut().flat_map(|face| &mut face.loops).flatten();
    coedges.filter(|coedge| turns[coedge.edge.index()] == 2).for_each(|coedge| *coedge = coedge.flipped());
}

/// Where a loop goes on from one vertex to another at the same place, they are one.
fn join_vertices(solid: &mut Solid, faces: &[usize]) {
    let (mut same, mut alone) = (Sets::new(solid.vertices.len()), Vec::new());
    for coedges in faces.iter().flat_map(|&face| &solid.faces[face].loops) {
        for (before, after) in joints(coedges).filter(|&(before, after)| solid.leap(before, after) < GAP) {
            alone.extend((coedges.len() == 1).then_some(before.edge));
            if solid.leap(before, after) < OFF_FACE {
                same.join(solid.ends(before)[1].index(), solid.ends(after)[0].index());
            }
        }
    }
    // An edge that is a loop by itself is a whole turn, even if its end lies a little past its start.
    for id in alone {
        let edge = &mut solid.edges[id.index()];
        let span = edge.range[1] - edge.range[0];
        if let Some(period) = edge.curve.period().filter(|period| span.abs() < period / 2.0) {
            edge.range[1] = edge.range[0] + period.copysign(span);
        }
    }
    // The one that is kept must not depend on the order of the file.
    let mut kept: Vec<usize> = (0..solid.vertices.len()).collect();
    for vertex in 0..kept.len() {
        let root = same.root(vertex);
        if solid.vertices[vertex].to_array() < solid.vertices[kept[root]].to_array() {
            kept[root] = vertex;
        }
    }
    for edge in &mut solid.edges {
        edge.vertices = edge.vertices.map(|vertex| VertexId::at(kept[same.root(vertex.index())]));
    }
}

/// Where an exporter put a seam says nothing about the part. Taking one out splits its loop, or joins two.
pub(super) fn drop_seams(loops: &mut Vec<Vec<Coedge>>) {
    let mut used: Vec<Coedge> = loops.iter().flatten().copied().collect();
    used.sort_unstable();
    for pair in used.windows(2).filter(|pair| pair[0] == pair[1].flipped()) {
        let take = |loops: &mut Vec<Vec<Coedge>>, coedge: Coedge| {
            let mut rest = loops.remove(loops.iter().position(|coedges| coedges.contains(&coedge))?);
            let at = rest.iter().position(|&own| own == coedge)?;
            rest.rotate_left(at + 1);
            rest.pop();
            Some(rest)
        };
        let Some(mut rest) = take(loops, pair[0]) else { continue };
        match rest.iter().position(|&own| own == pair[1]) {
            Some(at) => {
                loops.push(rest.split_off(at + 1));
                rest.pop();
            }
            None => rest.extend(take(loops, pair[1]).unwrap_or_default()),
        }
        loops.push(rest);
    }
    loops.retain(|coedges| !coedges.is_empty());
}
