//! Reads a group of patches as what one tool direction cuts: a floor or none, walls along the tool, and slopes.

use glam::DVec3;

use crate::base::PatchId;
use crate::features::Graph;
use crate::features::graph::distinct;
use crate::features::node::{Node, along};

/// Only the largest few planes are tried as the floor.
const FLOORS_TRIED: usize = 8;

pub(super) struct Prism {
    /// Along the walls, and up from the floor.
    pub(super) direction: DVec3,
    /// Pieces of one plane. Empty when the prism is open at both ends.
    pub(super) floor: Vec<PatchId>,
    pub(super) walls: Vec<PatchId>,
    /// Floor fillets, chamfers and drafted walls.
    pub(super) slopes: Vec<PatchId>,
}

impl Prism {
    /// The simplest reading: with no floor if that can be, or else with the fewest slopes and the largest floor.
    pub(super) fn read(graph: &Graph, patches: &[PatchId]) -> Option<Self> {
        Self::open_ended(graph, patches)
            .or_else(|| floor_readings(graph, patches).into_iter().min_by_key(|reading| reading.slopes.len()))
    }

    fn open_ended(graph: &Graph, patches: &[PatchId]) -> Option<Self> {
        let direction = match graph.of(patches).find(|node| node.is_cylinder()).and_then(Node::axis) {
            Some(axis) => axis.direction,
            None => {
                let normals = graph.of(patches).flat_map(|node| &node.samples).map(|sample| sample.normal);
                let first = normals.clone().next()?;
                let crossed = normals.filter(|&other| !along(first, other)).map(|other| first.cross(other));
                let steepest = crossed.max_by(|a, b| a.length_squared().total_cmp(&b.length_squared()));
                steepest.or_else(|| longest_chord(graph, patches[0]))?.normalize()
            }
        };
        let walls = graph.of(patches).all(|node| node.runs_along(direction)).then(|| patches.to_vec())?;
        Some(Self { direction, floor: Vec::new(), walls, slopes: Vec::new() })
    }

    pub(super) fn on_floor(graph: &Graph, patches: &[PatchId], direction: DVec3) -> Option<Self> {
        let mut prism = Self { direction, floor: Vec::new(), walls: Vec::new(), slopes: Vec::new() };
        for &patch in patches {
            let node = &graph[patch];
            if node.looks(direction) {
                prism.floor.first().is_none_or(|&first| graph[first].continues(node)).then_some(())?;
                prism.floor.push(patch);
            } else if node.runs_along(direction) {
                prism.walls.push(patch);
            } else {
                node.shows_to(direction).then_some(())?;
                prism.slopes.push(patch);
            }
        }
        Some(prism)
    }
}

/// Every reading that has a floor, the largest floor first.
pub(super) fn floor_readings(graph: &Graph, patches: &[PatchId]) -> Vec<Prism> {
    let mut planes: Vec<_> = graph.of(patches).filter_map(|node| Some((node.normal()?, node.area))).collect();
    planes.sort_by(|a, b| b.1.total_cmp(&a.1));
    let normals = distinct(planes.into_iter().map(|plane| plane.0), FLOORS_TRIED);
    normals.into_iter().filter_map(|normal| Prism::on_floor(graph, patches, normal)).collect()
}

/// Parallel planes alone don't say which way they run, but their edges do.
fn longest_chord(graph: &Graph, plane: PatchId) -> Option<DVec3> {
    let edges = graph[plane].outer_links().flat_map(|link| &link.edges);
    let chords = edges.filter_map(|&edge| Some(graph.edge_points(edge).last()? - graph.edge_points(edge).next()?));
    chords.filter(|chord| chord.length() > 0.0).max_by(|a, b| a.length_squared().total_cmp(&b.length_squared()))
}
