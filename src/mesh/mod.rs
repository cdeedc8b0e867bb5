//! Tessellation and measures.
//!
//! Each edge is sampled once, and faces use those points and add none to a boundary. So the mesh is closed
//! whatever gaps the file has, and nothing is welded by distance.

mod border;
mod bvh;
mod canopy;
mod closure;
mod edges;
mod extent;
mod fill;
mod grid;
mod lattice;
mod measures;
mod outline;
mod plain;
mod remembered;
mod seam;
mod triangles;

use glam::{DVec2, DVec3};
use rayon::prelude::*;

pub(crate) use border::border;
pub(crate) use bvh::Bvh;
pub(crate) use canopy::{Canopy, Tile};
pub(crate) use measures::Measures;
pub(crate) use triangles::{Mesh, Triangle};

use crate::base::tolerance::COARSE_CHORD;
use crate::base::{Cancel, Cancelled, EdgeId, FaceId};
use crate::brep::{Face, Solid};
use edges::Rims;
use fill::Filled;
use outline::PointId;

/// How often the edges of a face whose boundaries cross are sampled again, each time more finely.
const RETRIES: i32 = 3;

impl Mesh {
    /// A mesh that strays about `chord` at most from the surfaces.
    pub(crate) fn new(solid: &Solid, chord: f64, cancel: &Cancel) -> Result<Self, Cancelled> {
        let (rims, faces) = tessellate(solid, chord, None, cancel)?;
        Ok(assemble(rims, faces))
    }

    /// The coarse mesh, and the solid's true area and volume.
    pub(crate) fn measured(solid: &Solid, cancel: &Cancel) -> Result<(Self, Measures), Cancelled> {
        let (rims, faces) = tessellate(solid, COARSE_CHORD, Some(Measures::origin(solid)), cancel)?;
        let measures = Measures::of(faces.iter().map(|piece| piece.as_ref().map_or(DVec2::ZERO, |own| own.share)));
        Ok((assemble(rims, faces), measures))
    }
}

/// What is kept of a filled face. The rest is three times as large, and its memory serves the next face.
struct Piece {
    nodes: Vec<(DVec2, PointId)>,
    triangles: Vec<[u32; 3]>,
    own_points: Vec<DVec3>,
    crossed: bool,
    /// Its area and volume.
    share: DVec2,
}

impl Piece {
    fn new(face: &Face, filled: Filled, origin: Option<DVec3>) -> Self {
        let share = origin.map_or(DVec2::ZERO, |origin| measures::share(face, &filled, origin));
        let Filled { nodes, triangles, own_points, crossed, .. } = filled;
        Self { nodes: nodes.iter().map(|node| (node.uv, node.point)).collect(), triangles, own_points, crossed, share }
    }
}

/// The faces are measured too, if there is an `origin` to take volume about.
fn tessellate(
    solid: &Solid,
    chord: f64,
    origin: Option<DVec3>,
    cancel: &Cancel,
) -> Result<(Rims, Vec<Option<Piece>>), Cancelled> {
    let _span = tracing::debug_span!("mesh").entered();
    let mut rims = Rims::sample(solid, chord);
    let mut faces: Vec<Option<Piece>> = solid.faces.iter().map(|_| None).collect();
    let mut due = vec![true; faces.len()];
    for attempt in 0..=RETRIES {
        faces.par_iter_mut().zip(&solid.faces).zip(&due).filter(|(_, due)| **due).try_for_each(
            |((slot, face), _)| {
                *slot = remembered::filled(face, &rims, chord).map(|filled| Piece::new(face, filled, origin));
                cancel.check()
            },
        )?;
        let troubled = faces.iter().zip(&solid.faces).filter(|(piece, _)| piece.as_ref().is_none_or(|f| f.crossed));
        let mut edges: Vec<EdgeId> = troubled.flat_map(|(_, face)| face.coedges()).map(|coedge| coedge.edge).collect();
        if edges.is_empty() || attempt == RETRIES {
            break;
        }
        edges.sort_unstable();
        edges.dedup();
        rims.resample(solid, &edges, chord, attempt + 1);
        let changed = |edge: EdgeId| edges.binary_search(&edge).is_ok();
        due = solid.faces.iter().map(|face| face.coedges().any(|coedge| changed(coedge.edge))).collect();
    }
    Ok((rims, faces))
}

fn assemble(rims: Rims, faces: Vec<Option<Piece>>) -> Mesh {
    let by_edge = rims.by_edge.into_iter().map(|rim| rim.points).collect();
    let mut mesh = Mesh { points: rims.points, by_edge, ..Mesh::default() };
    mesh.triangles.reserve(faces.iter().flatten().map(|piece| piece.triangles.len()).sum());
    mesh.points.reserve_exact(faces.iter().flatten().map(|piece| piece.own_points.len()).sum());
    let mut crossed = Vec::new();
    for (index, piece) in faces.into_iter().enumerate() {
        let (face, first) = (FaceId::at(index), mesh.triangles.len());
        if let Some(piece) = piece {
            let base = mesh.points.len() as u32;
            for corners in &piece.triangles {
                let nodes = corners.map(|node| piece.nodes[node as usize]);
                let points @ [a, b, c] = nodes.map(|(_, point)| point.in_mesh(base));
                // Two corners at one pole leave nothing in space.
                if a != b && b != c && c != a {
                    mesh.triangles.push(Triangle { points, uv: nodes.map(|(uv, _)| uv), face });
                }
            }
            mesh.points.extend::<Vec<DVec3>>(piece.own_points);
            crossed.extend(piece.crossed.then_some(face));
        } else {
            mesh.failed.push(face);
        }
        mesh.by_face.push(first..mesh.triangles.len());
    }
    if mesh.failed.is_empty() {
        mesh.failed = closure::open_faces(&mesh, &crossed);
    }
    mesh
}
