//! Reads a solid's flags and edges another way, where the file's own way leaves the mesh open or its faces at odds.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use foldhash::HashSet;

use super::closure::sides;
use super::{Measures, Mesh};
use crate::base::tolerance::GAP;
use crate::base::{Cancel, Cancelled, EdgeId, FaceId};
use crate::brep::{Coedge, Edge, Solid};
use crate::geom::{Curve, Surface};

/// Each trial meshes the whole solid again.
const MOST_ARC_TRIALS: usize = 12;

/// A solid, changed where that is needed to close its coarse mesh, and that mesh.
pub(crate) struct Mended {
    pub(crate) solid: Solid,
    pub(crate) mesh: Mesh,
    pub(crate) measures: Measures,
}

impl Mended {
    pub(crate) fn new(solid: Solid, cancel: &Cancel) -> Result<Self, Cancelled> {
        let wound = Self::as_it_is(solid, cancel)?.wound(cancel)?;
        // Arcs come first, since a wrong one makes sound faces look turned over.
        let mut best = wound.with_other_arcs(cancel)?.unwrap_or(wound).oriented(cancel)?;
        if best.measures.volume < 0.0 && best.mesh.failed.is_empty() {
            best.solid.turn_inside_out();
            best = Self::as_it_is(best.solid, cancel)?;
        }
        Ok(best)
    }

    fn as_it_is(solid: Solid, cancel: &Cancel) -> Result<Self, Cancelled> {
        let (mesh, measures) = Mesh::measured(&solid, cancel)?;
        Ok(Self { solid, mesh, measures })
    }

    /// An exporter may split one turn of a thread's crest from corner to corner, and write that edge as the straight
    /// line between its ends. Each half then goes round the cylinder, and has no second rim.
    fn wound(self, cancel: &Cancel) -> Result<Self, Cancelled> {
        let turns = |id: FaceId| {
            let face = self.solid.face(id);
            let (Surface::Cylinder { .. }, [coedges], []) = (&face.surface, &face.loops[..], self.mesh.of_face(id))
            else {
                return 0.0;
            };
            let angle = |point: u32| face.surface.parameters(self.mesh.points[point as usize], None).x;
            let swept = |coedge: &Coedge| {
                let steps =
                    self.mesh.by_edge[coedge.edge.index()].windows(2).map(|pair| angle(pair[1]) - angle(pair[0]));
                steps.map(|step| step - (step / TAU).round() * TAU).sum::<f64>()
                    * if coedge.forward { 1.0 } else { -1.0 }
            };
            (coedges.iter().map(swept).sum::<f64>() / TAU).round()
        };
        let diagonal = |&face: &FaceId| {
            let is_between_halves = |id: &EdgeId| {
                let edge @ &Edge { faces: [forward, back], .. } = self.solid.edge(*id);
                let is_on_one_patch = self.solid.face(forward).patch == self.solid.face(back).patch;
                matches!(edge.curve, Curve::Line { .. }) && is_on_one_patch && turns(forward) * turns(back) == -1.0
            };
            let length = |id: &EdgeId| (self.solid.edge(*id).range[1] - self.solid.edge(*id).range[0]).abs();
            let edges = self.solid.face(face).coedges().map(|coedge| coedge.edge).filter(is_between_halves);
            edges.max_by(|a, b| length(a).total_cmp(&length(b))).filter(|&id| self.solid.edge(id).faces[0] == face)
        };
        let diagonals: Vec<EdgeId> = self.mesh.failed.iter().filter_map(diagonal).collect();
        if diagonals.is_empty() {
            return Ok(self);
        }
        let mut solid = self.solid.clone();
        for &id in &diagonals {
            let face = self.solid.edge(id).faces[0];
            solid.wind(id, &self.solid.face(face).surface, -turns(face));
        }
        let other = Self::as_it_is(solid, cancel)?;
        Ok(if other.mesh.failed.len() < self.mesh.failed.len() { other } else { self })
    }

    /// With every face looking the same way as most, and every loop running round its face the right way.
    fn oriented(self, cancel: &Cancel) -> Result<Self, Cancelled> {
        if self.mesh.failed.is_empty() && self.solid.balances().iter().all(|&balance| balance == 0) {
            return Ok(self);
        }
        let mut solid = self.solid.clone();
        solid.orient(&self.meshed_loops());
        if solid == self.solid {
            return Ok(self);
        }
        let other = Self::as_it_is(solid, cancel)?;
        Ok(if other.mesh.failed.len() <= self.mesh.failed.len() { other } else { self })
    }

    /// For each loop of each face, whether the face's triangles run along it or against it. `None` if it has none.
    fn meshed_loops(&self) -> Vec<Vec<Option<bool>>> {
        let of_face = |face: FaceId| {
            // On a closed surface, the triangles go by the loops and so say nothing of them.
            if self.solid.face(face).surface.is_closed() {
                return vec![Some(true); self.solid.face(face).loops.len()];
            }
            let own: HashSet<[u32; 2]> = self.mesh.of_face(face).iter().flat_map(sides).collect();
            let votes = |coedge: &Coedge| {
                let along = |pair: &[u32]| {
                    i64::from(own.contains(&[pair[0], pair[1]])) - i64::from(own.contains(&[pair[1], pair[0]]))
                };
                let votes: i64 = self.mesh.by_edge[coedge.edge.index()].windows(2).map(along).sum();
                if coedge.forward { votes } else { -votes }
            };
            let loops = self.solid.face(face).loops.iter().map(|coedges| coedges.iter().map(votes).sum::<i64>());
            loops.map(|votes| (votes != 0).then_some(votes > 0)).collect()
        };
        self.solid.face_ids().map(of_face).collect()
    }

    /// Rounding can swap or merge the ends of a tiny arc, which makes it a whole turn, and those of a nearly whole turn.
    /// `None` unless the other arcs between such ends close the solid.
    fn with_other_arcs(&self, cancel: &Cancel) -> Result<Option<Self>, Cancelled> {
        let (mut best, mut tried): (Option<Self>, Vec<Vec<EdgeId>>) = (None, Vec::new());
        while tried.len() < MOST_ARC_TRIALS {
            let so_far = best.as_ref().unwrap_or(self);
            let Some(arcs) = so_far.arcs_in_doubt().into_iter().find(|arcs| !tried.contains(arcs)) else { break };
            let mut solid = so_far.solid.clone();
            solid.take_other_arcs(&arcs);
            let trial = Self::as_it_is(solid, cancel)?;
            tried.push(arcs);
            // Shrinking a true circle would close the solid too, by doing away with a face.
            let is_kept = |face: FaceId| !trial.mesh.of_face(face).is_empty() || so_far.mesh.of_face(face).is_empty();
            if trial.faults() < so_far.faults() && self.solid.face_ids().all(is_kept) {
                best = Some(trial);
            }
        }
        Ok(best.filter(|best| best.mesh.failed.is_empty()))
    }

    /// How many faces can't be filled, which hide any other fault, and how many have failed.
    fn faults(&self) -> (usize, usize) {
        (self.mesh.failed.iter().filter(|&&face| self.mesh.of_face(face).is_empty()).count(), self.mesh.failed.len())
    }

    /// All the long ones at once, since a thread can have one at every turn; then each by itself.
    fn arcs_in_doubt(&self) -> Vec<Vec<EdgeId>> {
        let is_in_doubt = |id: &EdgeId| {
            let edge = self.solid.edge(*id);
            let [start, end] = edge.vertices.map(|vertex| self.solid.vertices[vertex.index()]);
            let mut loops = edge.faces.iter().flat_map(|&face| &self.solid.face(face).loops);
            edge.curve.period().is_some()
                && start.distance(end) < GAP
                && !loops.any(|coedges| matches!(coedges[..], [only] if only.edge == *id))
        };
        let is_long = |id: &EdgeId| {
            let Edge { curve, range: [from, to], .. } = self.solid.edge(*id);
            curve.period().is_some_and(|period| (to - from).abs() > period / 2.0)
        };
        let coedges = self.mesh.failed.iter().flat_map(|&face| self.solid.face(face).coedges());
        let arcs: BTreeSet<EdgeId> = coedges.map(|coedge| coedge.edge).filter(is_in_doubt).collect();
        let long = Some(arcs.iter().copied().filter(is_long).collect::<Vec<_>>()).filter(|long| long.len() > 1);
        long.into_iter().chain(arcs.iter().map(|&arc| vec![arc])).collect()
    }
}
