//! Reads one body's shells, faces, loops, edges and vertices.

use foldhash::HashMap;
use glam::DAffine3;
use rayon::prelude::*;

use super::geometry::Geometry;
use super::solid::{reverse, trim};
use super::{Body, Coedge, Convexity, Edge, Face, Origin, Solid, adjacency, canonical, true_kind};
use crate::base::limits::{FACES, PART_SIZE};
use crate::base::tolerance::SAME_POINT;
use crate::base::{EdgeId, FaceId, InputError, PatchId, VertexId};
use crate::geom::Bounds;
use crate::step::{Entities, Entity, Field};

/// The body at one placement, and where each of its faces came from.
pub(crate) fn read(
    entities: &Entities<'_>,
    body: &Body,
    placement: DAffine3,
) -> Result<(Solid, Vec<Origin>), InputError> {
    let mut reader = Reader {
        entities,
        geometry: Geometry { units: body.units, placement },
        solid: Solid::default(),
        origins: Vec::new(),
        vertices: HashMap::default(),
        edges: HashMap::default(),
    };
    let entity = entities.get(body.number).unwrap_or_else(|| Err(InputError::new("the body is not in the file")))?;
    if body.is_solid {
        reader.shell(entity.attribute("MANIFOLD_SOLID_BREP", 1, 0), false)?;
        entity.attribute("BREP_WITH_VOIDS", 2, 0).items().try_for_each(|void| reader.shell(void, true))?;
    } else {
        entity.field(1).items().try_for_each(|shell| reader.shell(shell, false))?;
    }
    let Reader { mut solid, mut origins, .. } = reader;
    if solid.faces.is_empty() {
        return Err(entity.error("has no faces"));
    }
    let middles = solid.edges.iter().map(|edge| edge.at(0.5).0);
    let bounds = Bounds::of(solid.vertices.iter().copied().chain(middles));
    if (bounds.max - bounds.min).max_element() > PART_SIZE {
        let fault = format!("is over {} m across", PART_SIZE / 1e3);
        return Err(entity.error(fault).help("check the units of the export"));
    }
    solid.edges.par_iter_mut().with_min_len(64).for_each(true_kind::simplify_edge);
    mend_backward_faces(&mut solid);
    let edges = &solid.edges;
    solid.faces.par_iter_mut().with_min_len(8).for_each(|face| {
        true_kind::simplify_face(face, edges);
        if face.surface.is_analytic() {
            drop_seams(&mut face.loops);
        }
    });
    canonical::sort(&mut solid, &mut origins);
    adjacency::link(&mut solid);
    Ok((solid, origins))
}

struct Reader<'a> {
    entities: &'a Entities<'a>,
    geometry: Geometry,
    solid: Solid,
    origins: Vec<Origin>,
    vertices: HashMap<u64, VertexId>,
    /// `None` for an edge with no length.
    edges: HashMap<u64, Option<EdgeId>>,
}

impl Reader<'_> {
    fn shell(&mut self, field: Field<'_, '_>, in_void: bool) -> Result<(), InputError> {
        let (shell, outward) = unoriented(field.entity()?)?;
        if !shell.name().ends_with("_SHELL") {
            return Err(shell.error("stands where a shell of faces should"));
        }
        for face in shell.field(1).items() {
            if self.solid.faces.len() >= FACES {
                return Err(shell.error(format!("has over {FACES} faces")).help("export exact geometry, not facets"));
            }
            let (face, forward) = unoriented(face.entity()?)?;
            self.face(&face, outward == forward, in_void)?;
        }
        Ok(())
    }

    fn face(&mut self, entity: &Entity<'_>, outward: bool, in_void: bool) -> Result<(), InputError> {
        if !matches!(entity.name(), "ADVANCED_FACE" | "FACE_SURFACE") {
            return Err(entity.error("is not a face with a surface").help("export exact geometry, not facets"));
        }
        let (surface, flipped) = self.geometry.surface(entity.field(2), 0)?;
        let mut loops = Vec::new();
        for bound in entity.field(1).items() {
            let bound = bound.entity()?;
            let mut coedges = self.coedges(&bound.field(1).entity()?)?;
            if bound.field(2).flag() != outward {
                reverse(&mut coedges);
            }
            loops.extend(Some(coedges).filter(|coedges| !coedges.is_empty()));
        }
        let reversed = (entity.field(3).flag() != outward) != flipped;
        self.solid.faces.push(Face { surface, reversed, loops, patch: PatchId(0), in_void });
        self.origins.push(Origin { number: entity.number, line: entity.line() });
        Ok(())
    }

    fn coedges(&mut self, entity: &Entity<'_>) -> Result<Vec<Coedge>, InputError> {
        match entity.name() {
            // It marks an apex or a pole, which the surface itself knows.
            "VERTEX_LOOP" => return Ok(Vec::new()),
            "EDGE_LOOP" => {}
            _ => return Err(entity.error("is not a loop of edges").help("export exact geometry, not facets")),
        }
        let mut coedges = Vec::with_capacity(entity.field(1).items().len());
        for used in entity.field(1).items() {
            coedges.extend(self.coedge(used)?);
        }
        let ends = |coedge: &Coedge| {
            let [start, end] = self.solid.edge(coedge.edge).vertices.map(|vertex| self.solid.vertices[vertex.index()]);
            if coedge.forward { [start, end] } else { [end, start] }
        };
        // Not every exporter lists a loop's edges in order.
        for i in 1..coedges.len() {
            let reached = ends(&coedges[i - 1])[1];
            if let Some(next) = coedges[i..].iter().position(|coedge| ends(coedge)[0].distance(reached) < SAME_POINT) {
                coedges[i..=i + next].rotate_right(1);
            }
        }
        Ok(coedges)
    }

    /// `None` on an edge with no length.
    fn coedge(&mut self, used: Field<'_, '_>) -> Result<Option<Coedge>, InputError> {
        let usual = used.usual("ORIENTED_EDGE").and_then(|mut own| {
            own.derived()?;
            own.derived()?;
            Some((own.reference()?, own.flag()?))
        });
        let (edge, forward) = match usual {
            Some((number, forward)) if let Some(&known) = self.edges.get(&number) => (known, forward),
            Some((number, forward)) if let Some(entity) = self.entities.get(number) => (self.edge(&entity?)?, forward),
            _ => {
                let used = used.entity()?;
                let known = used.field(3).reference().and_then(|number| self.edges.get(&number).copied());
                (known.map_or_else(|| self.edge(&used.field(3).entity()?), Ok)?, used.field(4).flag())
            }
        };
        Ok(edge.map(|edge| Coedge { edge, forward }))
    }

    fn edge(&mut self, entity: &Entity<'_>) -> Result<Option<EdgeId>, InputError> {
        if !entity.is("EDGE_CURVE") {
            return Err(entity.error("stands where an edge should"));
        }
        let vertices = [self.vertex(entity.field(1))?, self.vertex(entity.field(2))?];
        let (curve, forward) = self.geometry.curve(entity.field(3))?;
        let ends = vertices.map(|vertex| self.solid.vertices[vertex.index()]);
        let range = trim(&curve, ends, forward == entity.field(4).flag());
        let edge = Edge { curve, range, vertices, faces: [FaceId(0); 2], convexity: Convexity::Smooth };
        let has_length = vertices[0] != vertices[1] || edge.at(0.5).0.distance(ends[0]) > SAME_POINT;
        let id = has_length.then(|| EdgeId::at(self.solid.edges.len()));
        self.solid.edges.extend(has_length.then_some(edge));
        self.edges.insert(entity.number, id);
        Ok(id)
    }

    fn vertex(&mut self, field: Field<'_, '_>) -> Result<VertexId, InputError> {
        if let Some(&known) = field.reference().and_then(|number| self.vertices.get(&number)) {
            return Ok(known);
        }
        let id = VertexId::at(self.solid.vertices.len());
        self.solid.vertices.push(self.geometry.vertex(field)?);
        self.vertices.extend(field.reference().map(|number| (number, id)));
        Ok(id)
    }
}

/// The shell or face inside an `ORIENTED_` one, and whether it is used as it is.
fn unoriented(entity: Entity<'_>) -> Result<(Entity<'_>, bool), InputError> {
    if entity.name().starts_with("ORIENTED_") {
        Ok((entity.field(2).entity()?, entity.field(3).flag()))
    } else {
        Ok((entity, true))
    }
}

/// Neighbours run opposite ways along an edge. A face that disagrees with every one of them has a wrong flag.
fn mend_backward_faces(solid: &mut Solid) {
    let step = |coedge: Coedge| if coedge.forward { 1 } else { -1 };
    let mut balance = vec![0i32; solid.edges.len()];
    solid.faces.iter().flat_map(Face::coedges).for_each(|coedge| balance[coedge.edge.index()] += step(coedge));
    for face in &mut solid.faces {
        let disagrees = |coedge: Coedge| balance[coedge.edge.index()] == 2 * step(coedge);
        let is_seam = |coedge: Coedge| face.coedges().any(|other| other == coedge.flipped());
        if face.coedges().any(disagrees) && face.coedges().all(|coedge| disagrees(coedge) || is_seam(coedge)) {
            face.coedges().for_each(|coedge| balance[coedge.edge.index()] -= 2 * step(coedge));
            face.loops.iter_mut().for_each(|coedges| reverse(coedges));
        }
    }
}

/// Where an exporter put a seam says nothing about the part. Taking one out splits its loop, or joins two.
fn drop_seams(loops: &mut Vec<Vec<Coedge>>) {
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
