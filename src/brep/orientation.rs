//! Mends the flags that say which way faces look, and which way loops run, and edges that go the wrong way round.

use std::f64::consts::{PI, TAU};
use std::sync::Arc;

use glam::DVec2;

use super::adjacency::link;
use super::solid::reverse;
use super::{Coedge, Face, Solid};
use crate::base::EdgeId;
use crate::geom::{Curve, Knots, SplineCurve, Surface, round_pairs};

/// In square radians.
const LEAST_BAND: f64 = 0.1;

fn step(coedge: Coedge) -> i32 {
    if coedge.forward { 1 } else { -1 }
}

/// A loop that has a seam bounds just one side of a torus, so the way that it runs can be checked. If that is wrong and
/// its neighbours run the same way, the loop is at fault; if they don't, the face's flag is.
pub(super) fn follow_seams(solid: &mut Solid) {
    const SHARES: [f64; 6] = [0.0, 0.17, 0.33, 0.5, 0.67, 0.83];
    let balances = solid.balances();
    for face in solid.faces.iter_mut().filter(|face| matches!(face.surface, Surface::Torus { .. })) {
        let has_seam = |coedges: &&mut Vec<Coedge>| coedges.iter().any(|own| coedges.contains(&own.flipped()));
        let is_ring = !face.surface.periods().contains(&None);
        let Some(coedges) = face.loops.iter_mut().find(has_seam).filter(|_| is_ring) else { continue };
        let places = coedges
            .iter()
            .flat_map(|own| SHARES.map(|share| (own.edge, if own.forward { share } else { 1.0 - share })));
        let uvs: Vec<DVec2> =
            places.map(|(edge, share)| face.surface.parameters(solid.edges[edge.index()].at(share).0, None)).collect();
        let (mut at, mut area) = (DVec2::ZERO, 0.0);
        for (from, to) in round_pairs(&uvs) {
            let step = *to - *from - ((*to - *from) / TAU).round() * TAU;
            (at, area) = (at + step, area + at.perp_dot(step) / 2.0);
        }
        // One that goes round the torus, or has hardly any area, says nothing.
        if at.length() < PI && area.abs() > LEAST_BAND && (area < 0.0) != face.reversed {
            if coedges.iter().any(|coedge| balances[coedge.edge.index()] != 0) {
                reverse(coedges);
            } else {
                face.reversed = !face.reversed;
            }
        }
    }
}

impl Solid {
    /// By edge: how much more often it is run forward than back. In a sound solid that is nought.
    pub(crate) fn balances(&self) -> Vec<i32> {
        let mut balances = vec![0; self.edges.len()];
        self.faces.iter().flat_map(Face::coedges).for_each(|coedge| balances[coedge.edge.index()] += step(coedge));
        balances
    }

    /// Mends a solid that was exported with every face looking inward.
    pub(crate) fn turn_inside_out(&mut self) {
        self.faces.iter_mut().for_each(turn_over);
        link(self);
    }

    /// Runs every loop round its face, and turns over the faces that look the other way from most. `meshed` says, for
    /// each loop of each face, whether the face was found on its left.
    pub(crate) fn orient(&mut self, meshed: &[Vec<Option<bool>>]) {
        self.follow_neighbours(meshed);
        let mut users: Vec<Vec<(usize, bool)>> = vec![Vec::new(); self.edges.len()];
        for (index, (face, meshed)) in self.faces.iter_mut().zip(meshed).enumerate() {
            for (coedges, is_right) in face.loops.iter_mut().zip(meshed) {
                let Some(is_right) = is_right else { continue };
                if !is_right {
                    reverse(coedges);
                }
                coedges.iter().for_each(|coedge| users[coedge.edge.index()].push((index, coedge.forward)));
            }
        }
        let turned = self.in_the_minority(&users);
        for (index, (face, meshed)) in self.faces.iter_mut().zip(meshed).enumerate() {
            if turned[index] {
                turn_over(face);
            }
            // A loop that nothing was found beside goes by its neighbours.
            for (coedges, _) in face.loops.iter_mut().zip(meshed).filter(|(_, is_right)| is_right.is_none()) {
                let clash = |own: &Coedge| match users[own.edge.index()][..] {
                    [(other, forward)] => step(*own) * if forward != turned[other] { 1 } else { -1 },
                    _ => 0,
                };
                if coedges.iter().map(clash).sum::<i32>() > 0 {
                    reverse(coedges);
                }
            }
        }
        link(self);
    }

    /// A loop that runs backward on a sphere or a torus is meshed too, as the rest of that surface. It is known by
    /// running the same way as sound neighbours that the file itself joins it to.
    fn follow_neighbours(&mut self, meshed: &[Vec<Option<bool>>]) {
        let (mut due, mut sound) = (Vec::new(), vec![0; self.edges.len()]);
        for (index, (face, meshed)) in self.faces.iter().zip(meshed).enumerate() {
            let is_closed = face.surface.is_closed();
            for (rank, coedges) in face.loops.iter().enumerate() {
                if is_closed {
                    due.push((index, rank));
                } else if meshed[rank] == Some(true) {
                    coedges.iter().for_each(|coedge| sound[coedge.edge.index()] += step(*coedge));
                }
            }
        }
        // Those that are settled speak for the next, as the fillets round a ball corner do.
        loop {
            let count = due.len();
            due.retain(|&(face, rank)| {
                let coedges = &mut self.faces[face].loops[rank];
                let joined = coedges.iter().filter(|coedge| self.edges[coedge.edge.index()].sewn.is_none());
                let clashes = joined.map(|coedge| sound[coedge.edge.index()] * step(*coedge));
                let (least, most) = clashes.fold((0, 0), |(least, most), own| (own.min(least), own.max(most)));
                if least == 0 && most > 0 {
                    reverse(coedges);
                }
                let is_settled = (least, most) != (0, 0);
                coedges.iter().filter(|_| is_settled).for_each(|coedge| sound[coedge.edge.index()] += step(*coedge));
                !is_settled
            });
            if due.len() == count {
                return;
            }
        }
    }

    /// By face: whether it looks the other way from most of those that it hangs together with. `users` are each edge's
    /// faces, with the way that they run along it.
    fn in_the_minority(&self, users: &[Vec<(usize, bool)>]) -> Vec<bool> {
        let mut turned: Vec<Option<bool>> = vec![None; self.faces.len()];
        for first in 0..self.faces.len() {
            if turned[first].is_some() {
                continue;
            }
            turned[first] = Some(false);
            let (mut shell, mut next) = (vec![first], 0);
            while let Some(&face) = shell.get(next) {
                next += 1;
                for coedge in self.faces[face].coedges() {
                    let [(a, a_forward), (b, b_forward)] = users[coedge.edge.index()][..] else { continue };
                    let other = if a == face { b } else { a };
                    // Between two closed surfaces, a wrong loop can't be told from a face that is turned over.
                    let is_in_doubt = a_forward == b_forward
                        && self.edge(coedge.edge).sewn.is_none()
                        && [a, b].iter().all(|&own| self.faces[own].surface.is_closed());
                    if turned[other].is_none() && (a == face || b == face) && !is_in_doubt {
                        turned[other] = turned[face].map(|own| own != (a_forward == b_forward));
                        shell.push(other);
                    }
                }
            }
            if 2 * shell.iter().filter(|&&face| turned[face] == Some(true)).count() > shell.len() {
                shell.iter().for_each(|&face| turned[face] = turned[face].map(|own| !own));
            }
        }
        turned.into_iter().map(|own| own == Some(true)).collect()
    }

    /// Makes a straight edge on a cylinder into one turn of a helix between the same ends. `sense` is 1 for a turn
    /// that rises in u from the edge's start, and -1 for one that falls.
    pub(crate) fn wind(&mut self, id: EdgeId, cylinder: &Surface, sense: f64) -> Option<()> {
        const ARCS: usize = 16;
        let &Surface::Cylinder { frame, radius } = cylinder else { return None };
        let [start, end] =
            self.edge(id).vertices.map(|vertex| cylinder.parameters(self.vertices[vertex.index()], None));
        let control = |index: usize| {
            let uv = start.lerp(DVec2::new(start.x + sense * TAU, end.y), index as f64 / (2 * ARCS) as f64);
            let weight = if index.is_multiple_of(2) { 1.0 } else { (PI / ARCS as f64).cos() };
            (frame.origin + frame.z * uv.y + frame.spoke(uv.x).0 * radius / weight).extend(1.0) * weight
        };
        let knots = [0].into_iter().chain((0..=ARCS).flat_map(|knot| [knot; 2])).chain([ARCS]);
        let knots = Knots::new(2, knots.map(|knot| knot as f64).collect(), 2 * ARCS + 1)?;
        let edge = &mut self.edges[id.index()];
        (edge.range, edge.is_redrawn) = (knots.range(), true);
        edge.curve = Curve::Spline(Arc::new(SplineCurve::new(knots, (0..=2 * ARCS).map(control).collect())));
        Some(())
    }

    /// Takes a turn off each edge that is about a whole one, and adds one to each that is about none.
    pub(crate) fn take_other_arcs(&mut self, arcs: &[EdgeId]) {
        for id in arcs {
            let edge = &mut self.edges[id.index()];
            let (span, period) = (edge.range[1] - edge.range[0], edge.curve.period().unwrap_or(0.0));
            edge.range[1] += period.copysign(if span.abs() > period / 2.0 { -span } else { span });
            edge.is_redrawn = true;
        }
        link(self);
    }
}

fn turn_over(face: &mut Face) {
    face.reversed = !face.reversed;
    face.loops.iter_mut().for_each(|coedges| reverse(coedges));
}
