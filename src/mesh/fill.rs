//! Fills one face with triangles.

use std::collections::BTreeMap;

use glam::{DVec2, DVec3};
use spade::handles::FixedVertexHandle;
use spade::{ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

use super::edges::Rims;
use super::grid::Grid;
use super::outline::{self, Node, PointId, Ring};
use super::{lattice, plain, seam};
use crate::base::limits::FACE_POINTS;
use crate::base::tolerance::COARSE_CHORD;
use crate::brep::Face;
use crate::geom::Surface;

const REFINEMENTS: usize = 8;

#[derive(Clone)]
pub(super) struct Filled {
    pub(super) rings: Vec<Ring>,
    pub(super) nodes: Vec<Node>,
    /// Into `nodes`, anticlockwise from outside.
    pub(super) triangles: Vec<[u32; 3]>,
    pub(super) own_points: Vec<DVec3>,
    /// Its boundaries cross or touch, so it has points on them that its neighbours lack.
    pub(super) crossed: bool,
}

pub(super) fn fill(face: &Face, rims: &Rims, chord: f64) -> Option<Filled> {
    let (surface, poles, mut own_points) = (&face.surface, face.surface.poles(), Vec::new());
    let rings = seam::flatten(surface, &poles, outline::rings(face, rims, &poles), &mut own_points)?;
    let grid = Grid::over(surface, rings[0].bounds(), chord);
    let mut filled = Filled { rings, nodes: Vec::new(), triangles: Vec::new(), own_points, crossed: false };
    filled.divide_cuts(surface, &grid);
    filled.nodes.reserve_exact(filled.rings.iter().map(|ring| ring.nodes.len()).sum());
    filled.rings.iter().for_each(|ring| filled.nodes.extend_from_slice(&ring.nodes));
    let zipped = match (surface, &filled.rings[..]) {
        (Surface::Plane(_), [outline, hole]) => plain::zipped_round(&outline.nodes, &hole.nodes),
        (_, [_]) if surface.is_ruled() => plain::zipped(&filled.nodes, grid.scale),
        _ => None,
    };
    // Ears make slivers, which would slow every cut that is tested against the fine mesh.
    let is_flat_and_coarse = matches!(surface, Surface::Plane(_)) && chord >= COARSE_CHORD;
    match zipped.or_else(|| is_flat_and_coarse.then(|| plain::by_ears(&filled.rings, &filled.nodes)).flatten()) {
        Some(triangles) => filled.triangles = triangles,
        None => filled.triangulate(surface, &grid, rims, chord)?,
    }
    if face.reversed {
        filled.triangles.iter_mut().for_each(|triangle| triangle.swap(1, 2));
    }
    (!filled.triangles.is_empty()).then_some(filled)
}

/// What a chord across a face is measured against.
struct Gauge<'a> {
    surface: &'a Surface,
    grid: &'a Grid,
    rims: &'a Rims,
    /// The most that it may stray.
    chord: f64,
}

struct Site {
    at: Point2<f64>,
    node: u32,
}

impl HasPosition for Site {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        self.at
    }
}

type Delaunay = ConstrainedDelaunayTriangulation<Site>;

impl Filled {
    /// Puts points along cuts and poles. Both sides of a cut get the same ones.
    fn divide_cuts(&mut self, surface: &Surface, grid: &Grid) {
        let outline = &self.rings[0];
        if outline.nodes.iter().all(|node| node.middle.is_some()) {
            return;
        }
        let mut divided: BTreeMap<[PointId; 2], Vec<(f64, PointId)>> = BTreeMap::new();
        let mut nodes = Vec::with_capacity(outline.nodes.len());
        for (index, &node) in outline.nodes.iter().enumerate() {
            nodes.push(node);
            let next = outline.node(index as isize + 1);
            if node.middle.is_some() {
                continue;
            }
            let at = |share: f64| node.uv.lerp(next.uv, share);
            let stops = if node.point == next.point {
                grid.crossings(node.uv, next.uv).into_iter().map(|share| (share, node.point)).collect()
            } else if let Some(other_side) = divided.get(&[next.point, node.point]) {
                other_side.iter().rev().map(|&(share, point)| (1.0 - share, point)).collect()
            } else {
                let add = |share: f64| {
                    self.own_points.push(surface.point(at(share)));
                    (share, PointId::Own(self.own_points.len() as u32 - 1))
                };
                let stops: Vec<_> = grid.crossings(node.uv, next.uv).into_iter().map(add).collect();
                divided.insert([node.point, next.point], stops.clone());
                stops
            };
            nodes.extend(stops.into_iter().map(|(share, point)| Node { uv: at(share), point, middle: None }));
        }
        self.rings[0].nodes = nodes;
    }

    fn add_node(&mut self, surface: &Surface, uv: DVec2) -> u32 {
        self.nodes.push(Node { uv, point: PointId::Own(self.own_points.len() as u32), middle: None });
        self.own_points.push(surface.point(uv));
        self.nodes.len() as u32 - 1
    }

    fn triangulate(&mut self, surface: &Surface, grid: &Grid, rims: &Rims, chord: f64) -> Option<()> {
        let gauge = Gauge { surface, grid, rims, chord: if surface.is_ruled() { 1.5 * chord } else { chord } };
        for uv in grid.inside(&self.rings) {
            self.add_node(surface, uv);
        }
        if let Some(triangles) = self.as_lattice(&gauge) {
            self.triangles = triangles;
            return Some(());
        }
        let (origin, is_flat) = (self.nodes[0].uv, matches!(surface, Surface::Plane(_)));
        // Rounding keeps points of one straight side in line, and clear of the tiny numbers that spade refuses.
        let site = |uv: DVec2, node: u32| {
            let at = ((uv - origin) * grid.scale * 2f64.powi(28)).round() / 2f64.powi(28);
            Site { at: Point2::new(at.x, at.y), node }
        };
        let mut sides = Vec::with_capacity(self.nodes.len());
        for ring in &self.rings {
            let (first, count) = (sides.len(), ring.nodes.len());
            sides.extend((0..count).map(|i| [first + i, first + (i + 1) % count]));
        }
        let sites = self.nodes.iter().enumerate().map(|(node, &Node { uv, .. })| site(uv, node as u32)).collect();
        let (side_count, mut conflicts) = (sides.len(), Vec::new());
        let mut delaunay = Delaunay::try_bulk_load_cdt(sites, sides, |side| conflicts.push(side)).ok()?;
        self.crossed = !conflicts.is_empty() || delaunay.num_constraints() != side_count;
        for ends in conflicts {
            let [from, to] = ends.map(FixedVertexHandle::from_index);
            let unscaled = |at: Point2<f64>| origin + DVec2::new(at.x, at.y) / grid.scale;
            delaunay.add_constraint_and_split(from, to, |at| Site { at, node: u32::MAX });
            for handle in delaunay.fixed_vertices() {
                let Site { at, node } = delaunay.vertex_data_mut(handle);
                if *node == u32::MAX {
                    *node = self.add_node(surface, unscaled(*at));
                }
            }
        }
        let mut inside = inner_faces(&delaunay);
        for _ in 0..if is_flat { 0 } else { REFINEMENTS } {
            let strays: Vec<DVec2> =
                inner_sides(&delaunay, &inside).filter_map(|ends| self.stray(ends, &gauge)).collect();
            if strays.is_empty() || self.nodes.len() + strays.len() > FACE_POINTS {
                break;
            }
            for uv in strays {
                let node = self.add_node(surface, uv);
                if delaunay.locate_vertex(site(uv, node).at).is_none() {
                    delaunay.insert(site(uv, node)).ok()?;
                }
            }
            inside = inner_faces(&delaunay);
        }
        let faces = delaunay.inner_faces().filter(|face| inside[face.index()]);
        self.triangles = faces.map(|face| face.vertices().map(|vertex| vertex.data().node)).collect();
        Some(())
    }

    /// The middle of the chord between two nodes, if it is too far from the surface.
    fn stray(&self, ends: [u32; 2], &Gauge { surface, grid, rims, chord }: &Gauge<'_>) -> Option<DVec2> {
        let [a, b] = ends.map(|node| self.nodes[node as usize]);
        if grid.vouches_for(a.uv, b.uv) {
            return None;
        }
        let position = |node: Node| match node.point {
            PointId::Rim(index) => rims.points[index as usize],
            PointId::Own(index) => self.own_points[index as usize],
        };
        let uv = a.uv.midpoint(b.uv);
        let (point, du, dv) = surface.eval(uv);
        let stray = (point - position(a).midpoint(position(b))).dot(du.cross(dv).normalize_or_zero()).abs();
        // An edge that the file leaves off its surface is not the mesh's error.
        let gap = |node: Node| surface.point(node.uv).distance(position(node));
        (stray > chord && stray > chord + gap(a).max(gap(b))).then_some(uv)
    }

    /// The lattice's triangles, where it suits the face and none of them strays.
    fn as_lattice(&self, gauge: &Gauge<'_>) -> Option<Vec<[u32; 3]>> {
        let [outline] = &self.rings[..] else { return None };
        let triangles = lattice::filled(&self.nodes, outline.nodes.len(), gauge.grid.scale)?;
        // Each inner side runs once toward the higher number, and ends inside.
        let sides = triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
        let mut inner = sides.filter(|&[from, to]| from < to && to as usize >= outline.nodes.len());
        inner.all(|ends| self.stray(ends, gauge).is_none()).then_some(triangles)
    }
}

/// The inner sides that are no part of a boundary.
fn inner_sides(delaunay: &Delaunay, inside: &[bool]) -> impl Iterator<Item = [u32; 2]> {
    let free = delaunay.undirected_edges().filter(|edge| !edge.is_constraint_edge());
    let inner = free.filter(move |edge| inside[edge.as_directed().face().index()]);
    inner.map(|edge| edge.vertices().map(|vertex| vertex.data().node))
}

/// For each face of the triangulation, whether an odd number of boundaries lies between it and the outside.
fn inner_faces(delaunay: &Delaunay) -> Vec<bool> {
    let mut inside: Vec<Option<bool>> = vec![None; delaunay.num_all_faces()];
    inside[delaunay.outer_face().index()] = Some(false);
    let mut due: Vec<_> = delaunay.convex_hull().map(|edge| (edge, false)).collect();
    while let Some((edge, from_inside)) = due.pop() {
        let entered = edge.rev();
        if inside[entered.face().index()].is_none() {
            let here = from_inside != edge.is_constraint_edge();
            inside[entered.face().index()] = Some(here);
            due.extend([(entered.next(), here), (entered.prev(), here)]);
        }
    }
    inside.into_iter().map(|face| face == Some(true)).collect()
}
