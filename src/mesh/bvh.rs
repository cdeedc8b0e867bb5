//! A tree of boxes over a mesh's triangles, for casting rays.

use glam::DVec3;

use super::Mesh;
use crate::base::FaceId;
use crate::geom::Bounds;

const LEAF: usize = 6;

#[derive(Clone, Debug, Default)]
pub(crate) struct Bvh {
    /// In depth-first order, so a node's first child follows it.
    nodes: Vec<Node>,
    facets: Vec<Facet>,
}

#[derive(Clone, Debug)]
struct Node {
    bounds: Bounds,
    facets: [u32; 2],
    /// The next node that is not below this one.
    after: u32,
}

#[derive(Clone, Copy, Debug)]
struct Facet {
    corners: [DVec3; 3],
    face: FaceId,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Hit {
    pub(crate) distance: f64,
    pub(crate) face: FaceId,
    /// The ray goes into the material here, not out of it.
    pub(crate) entering: bool,
}

impl Bvh {
    pub(crate) fn new(mesh: &Mesh) -> Self {
        let mut facets: Vec<Facet> =
            mesh.triangles.iter().map(|t| Facet { corners: mesh.corners(t), face: t.face }).collect();
        let mut nodes = Vec::with_capacity(facets.len() / 2);
        if !facets.is_empty() {
            split(&mut facets, 0, &mut nodes);
        }
        Self { nodes, facets }
    }

    /// Whether a point is inside the closed mesh.
    pub(crate) fn encloses(&self, point: DVec3) -> bool {
        /// A unit vector that no drawn face lies along.
        const SKEW: DVec3 = DVec3::new(0.36, 0.48, 0.8);
        self.cast(point, SKEW, f64::MAX).is_some_and(|hit| !hit.entering)
    }

    /// The first triangle, from either side, within `length` along a unit vector.
    pub(crate) fn cast(&self, origin: DVec3, direction: DVec3, mut length: f64) -> Option<Hit> {
        let inverse = direction.map(|d| 1.0 / if d.abs() < 1e-30 { 1e-30 } else { d });
        let (mut index, mut nearest) = (0, None);
        while let Some(node) = self.nodes.get(index) {
            let (a, b) = ((node.bounds.min - 1e-9 - origin) * inverse, (node.bounds.max + 1e-9 - origin) * inverse);
            if a.min(b).max_element().max(0.0) > a.max(b).min_element().min(length) {
                index = node.after as usize;
                continue;
            }
            index += 1;
            if node.after as usize == index {
                for facet in &self.facets[node.facets[0] as usize..node.facets[1] as usize] {
                    if let Some(hit) = facet.hit(origin, direction).filter(|hit| hit.distance < length) {
                        (length, nearest) = (hit.distance, Some(hit));
                    }
                }
            }
        }
        nearest
    }
}

fn split(facets: &mut [Facet], first: usize, nodes: &mut Vec<Node>) -> Bounds {
    let index = nodes.len();
    nodes.push(Node { bounds: Bounds::EMPTY, facets: [first as u32, (first + facets.len()) as u32], after: 0 });
    let bounds = if facets.len() <= LEAF {
        Bounds::of(facets.iter().flat_map(|facet| facet.corners))
    } else {
        let centre = |facet: &Facet| facet.corners[0] + facet.corners[1] + facet.corners[2];
        let axis = Bounds::of(facets.iter().step_by(facets.len().div_ceil(32)).map(centre)).size().max_position();
        let half = facets.len() / 2;
        let key = |facet: &Facet| facet.corners.iter().map(|corner| corner[axis]).sum::<f64>();
        facets.select_nth_unstable_by(half, |a, b| key(a).total_cmp(&key(b)));
        let (low, high) = facets.split_at_mut(half);
        split(low, first, nodes).union(split(high, first + half, nodes))
    };
    (nodes[index].bounds, nodes[index].after) = (bounds, nodes.len() as u32);
    bounds
}

impl Facet {
    /// Möller and Trumbore's test, a little generous so that no ray slips between two triangles.
    fn hit(&self, origin: DVec3, direction: DVec3) -> Option<Hit> {
        let [a, b, c] = self.corners;
        let (across, offset) = (direction.cross(c - a), origin - a);
        let (facing, swung) = ((b - a).dot(across), offset.cross(b - a));
        let (u, v, distance) =
            (offset.dot(across) / facing, direction.dot(swung) / facing, (c - a).dot(swung) / facing);
        let inside = facing.abs() > 1e-14 && u >= -1e-9 && v >= -1e-9 && u + v <= 1.0 + 1e-9 && distance >= 0.0;
        inside.then_some(Hit { distance, face: self.face, entering: facing > 0.0 })
    }
}
