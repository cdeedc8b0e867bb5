//! Reads one body's shells, faces, loops, edges and vertices.

use foldhash::HashMap;
use glam::DVec3;
use rayon::prelude::*;

use super::geometry::Geometry;
use super::solid::{reverse, trim};
use super::{Body, Coedge, Convexity, Edge, Face, Origin, Solid};
use super::{adjacency, canonical, loops, orientation, sew, true_kind};
use crate::base::limits::{FACES, PART_SIZE};
use crate::base::tolerance::SAME_POINT;
use crate::base::{EdgeId, FaceId, InputError, PatchId, VertexId};
use crate::geom::{Bounds, Curve, Frame, Surface, round_pairs};
use crate::step::{Entities, Entity, Field};

/// By the number of a face, the rank of the body that it came from.
pub(super) type Owners = HashMap<u64, usize>;

/// The faces of all these bodies, with their loops in order and their free edges sewn.
pub(super) fn joined(entities: &Entities<'_>, bodies: &[Body]) -> Result<(Solid, Vec<Origin>, Owners), InputError> {
    let (mut solid, mut origins, mut owners) = (Solid::default(), Vec::new(), Owners::default());
    for (rank, body) in bodies.iter().enumerate() {
        let first = origins.len();
        let mut reader = Reader {
            entities,
            geometry: Geometry { units: body.units, placement: body.placements[0] },
            solid,
            origins,
            vertices: HashMap::default(),
            edges: HashMap::default(),
            sides: HashMap::default(),
        };
        reader.body(body)?;
        (solid, origins) = (reader.solid, reader.origins);
        owners.extend(origins[first..].iter().filter(|_| !body.is_solid).map(|origin| (origin.number, rank)));
    }
    loops::chain(&mut solid);
    solid.edges.par_iter_mut().with_min_len(64).for_each(true_kind::simplify_edge);
    if solid.uses().contains(&1) {
        canonical::sort(&mut solid, &mut origins);
        sew::sew(&mut solid);
    }
    Ok((solid, origins, owners))
}

/// With true surfaces, no seams, canonical order and adjacency.
pub(super) fn finished(mut solid: Solid, mut origins: Vec<Origin>) -> (Solid, Vec<Origin>) {
    let edges = &solid.edges;
    solid.faces.par_iter_mut().with_min_len(8).for_each(|face| true_kind::simplify_face(face, edges));
    orientation::follow_seams(&mut solid);
    solid
        .faces
        .iter_mut()
        .filter(|face| face.surface.is_analytic())
        .for_each(|face| loops::drop_seams(&mut face.loops));
    canonical::sort(&mut solid, &mut origins);
    adjacency::link(&mut solid);
    (solid, origins)
}

struct Reader<'a> {
    entities: &'a Entities<'a>,
    geometry: Geometry,
    solid: Solid,
    origins: Vec<Origin>,
    vertices: HashMap<u64, VertexId>,
    /// `None` for an edge with no length.
    edges: HashMap<u64, Option<EdgeId>>,
    /// The sides of polygons, by their ends. The file has no entities for those.
    sides: HashMap<[VertexId; 2], EdgeId>,
}

impl Reader<'_> {
    fn body(&mut self, body: &Body) -> Result<(), InputError> {
        let missing = || Err(InputError::new("the body is not in the file"));
        let entity = self.entities.get(body.number).unwrap_or_else(missing)?;
        let [vertices, edges, faces] = [self.solid.vertices.len(), self.solid.edges.len(), self.solid.faces.len()];
        if body.is_solid {
            self.shell(entity.attribute("MANIFOLD_SOLID_BREP", 1, 0), false)?;
            entity.attribute("BREP_WITH_VOIDS", 2, 0).items().try_for_each(|void| self.shell(void, true))?;
        } else {
            entity.field(1).items().try_for_each(|shell| self.shell(shell, false))?;
        }
        if self.solid.faces.len() == faces {
            return Err(entity.error("has no faces"));
        }
        let middles = self.solid.edges[edges..].iter().map(|edge| edge.at(0.5).0);
        if Bounds::of(self.solid.vertices[vertices..].iter().copied().chain(middles)).size().max_element() > PART_SIZE {
            return Err(entity.error(format!("is over {} m across", PART_SIZE / 1e3)).help(body.units.advice()));
        }
        Ok(())
    }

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
        if !matches!(entity.name(), "ADVANCED_FACE" | "FACE_SURFACE" | "FACE") {
            return Err(entity.error("stands where a face should"));
        }
        let mut loops = Vec::new();
        for bound in entity.field(1).items() {
            let bound = bound.entity()?;
            let mut coedges = self.coedges(&bound.field(1).entity()?)?;
            if bound.field(2).flag() != outward {
                reverse(&mut coedges);
            }
            loops.extend(Some(coedges).filter(|coedges| !coedges.is_empty()));
        }
        let (surface, reversed) = if entity.name() == "FACE" {
            (self.plane_of(&loops).ok_or_else(|| entity.error("has no surface, and no outline"))?, false)
        } else {
            let (surface, flipped) = self.geometry.surface(entity.field(2), 0)?;
            (surface, (entity.field(3).flag() != outward) != flipped)
        };
        self.solid.faces.push(Face { surface, reversed, loops, patch: PatchId(0), in_void });
        self.origins.push(Origin { number: entity.number, line: entity.line() });
        Ok(())
    }

    /// The plane that has a facet on the left of its sides.
    fn plane_of(&self, loops: &[Vec<Coedge>]) -> Option<Surface> {
        let origin = self.solid.edge(loops.first()?[0].edge).at(0.0).0;
        let swept = |coedge: &Coedge| {
            let [start, end] = [0.0, 1.0].map(|share| self.solid.edge(coedge.edge).at(share).0 - origin);
            if coedge.forward { start.cross(end) } else { end.cross(start) }
        };
        Some(Surface::Plane(Frame::along(
            origin,
            loops.iter().flatten().map(swept).sum::<DVec3>().normalize_or(DVec3::Z),
        )))
    }

    fn polygon(&mut self, points: Field<'_, '_>) -> Result<Vec<Coedge>, InputError> {
        let corners = points.items().map(|point| self.vertex_at(point, Geometry::point));
        let corners = corners.collect::<Result<Vec<VertexId>, InputError>>()?;
        let side = |(&from, &to): (&VertexId, &VertexId)| {
            // It runs from its lesser end, so that the order of the file doesn't decide.
            let place = |vertex: VertexId| self.solid.vertices[vertex.index()];
            let forward = place(from).to_array() < place(to).to_array();
            let vertices = if forward { [from, to] } else { [to, from] };
            let [origin, end] = vertices.map(place);
            let (curve, range) =
                (Curve::Line { origin, direction: (end - origin).normalize_or(DVec3::X) }, [0.0, origin.distance(end)]);
            let edge = *self.sides.entry(vertices).or_insert_with(|| {
                self.solid.edges.push(unlinked(curve, range, vertices));
                EdgeId::at(self.solid.edges.len() - 1)
            });
            Coedge { edge, forward }
        };
        Ok(round_pairs(&corners).filter(|(from, to)| from != to).map(side).collect())
    }

    fn coedges(&mut self, entity: &Entity<'_>) -> Result<Vec<Coedge>, InputError> {
        match entity.name() {
            // It marks an apex or a pole, which the surface itself knows.
            "VERTEX_LOOP" => return Ok(Vec::new()),
            "EDGE_LOOP" => {}
            "POLY_LOOP" => return self.polygon(entity.field(1)),
            _ => return Err(entity.error("stands where a loop should")),
        }
        let mut coedges = Vec::with_capacity(entity.field(1).items().len());
        for used in entity.field(1).items() {
            coedges.extend(self.coedge(used)?);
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
        let vertices =
            [self.vertex_at(entity.field(1), Geometry::vertex)?, self.vertex_at(entity.field(2), Geometry::vertex)?];
        let (curve, forward) = self.geometry.curve(entity.field(3))?;
        let ends = vertices.map(|vertex| self.solid.vertices[vertex.index()]);
        let range = trim(&curve, ends, forward == entity.field(4).flag());
        let edge = unlinked(curve, range, vertices);
        let has_length = vertices[0] != vertices[1] || edge.at(0.5).0.distance(ends[0]) > SAME_POINT;
        let id = has_length.then(|| EdgeId::at(self.solid.edges.len()));
        self.solid.edges.extend(has_length.then_some(edge));
        self.edges.insert(entity.number, id);
        Ok(id)
    }

    fn vertex_at(
        &mut self,
        field: Field<'_, '_>,
        place: impl Fn(&Geometry, Field<'_, '_>) -> Result<DVec3, InputError>,
    ) -> Result<VertexId, InputError> {
        if let Some(&known) = field.reference().and_then(|number| self.vertices.get(&number)) {
            return Ok(known);
        }
        let id = VertexId::at(self.solid.vertices.len());
        self.solid.vertices.push(place(&self.geometry, field)?);
        self.vertices.extend(field.reference().map(|number| (number, id)));
        Ok(id)
    }
}

/// An edge that doesn't know its faces yet.
fn unlinked(curve: Curve, range: [f64; 2], vertices: [VertexId; 2]) -> Edge {
    Edge { curve, range, vertices, faces: [FaceId(0); 2], convexity: Convexity::Smooth, sewn: None, is_redrawn: false }
}

/// The shell or face inside an `ORIENTED_` one, and whether it is used as it is.
fn unoriented(entity: Entity<'_>) -> Result<(Entity<'_>, bool), InputError> {
    if entity.name().starts_with("ORIENTED_") {
        Ok((entity.field(2).entity()?, entity.field(3).flag()))
    } else {
        Ok((entity, true))
    }
}
