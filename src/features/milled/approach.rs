//! Approach directions, after Manafi, Nategh and Parvaz (2017): candidates, less those that the part blocks.

use glam::DVec3;

use super::prism::{Prism, floor_readings};
use crate::base::PatchId;
use crate::features::Graph;
use crate::features::graph::distinct;

/// Whether nothing of the part lies ahead of these patches. The tool is taken as a ray, at each sample.
pub(super) fn is_clear(graph: &Graph, patches: &[PatchId], direction: DVec3) -> bool {
    // Many walls say no more than a few of their points.
    let stride = patches.len().div_ceil(2).min(4);
    patches.iter().all(|&patch| graph.probes(patch).step_by(stride).all(|probe| graph.escapes(probe, direction)))
}

/// The normal of each face that can be the floor, both ways along a through prism, and the way it opens.
pub(super) fn of_prism(graph: &Graph, prism: &Prism, patches: &[PatchId], first: Option<DVec3>) -> Vec<DVec3> {
    let mut readings = floor_readings(graph, patches);
    // A rounded corner is cut by the side of the tool where that can be done, and by its end only otherwise.
    let fewest = readings.iter().map(|reading| reading.slopes.len()).min();
    readings.retain(|reading| Some(reading.slopes.len()) == fewest);

    // Two facing walls alone are open on four sides.
    let flat = graph[patches[0]]
        .normal()
        .filter(|&normal| graph.of(patches).all(|node| node.looks(normal) || node.looks(-normal)));
    let open = prism
        .floor
        .is_empty()
        .then_some(prism.direction)
        .into_iter()
        .chain(flat.map(|normal| normal.cross(prism.direction)));
    let ends = open.flat_map(|direction| [direction, -direction]);
    let candidates = first.into_iter().chain(readings.iter().map(|reading| reading.direction)).chain(ends);
    let mut approaches = distinct(candidates, usize::MAX);
    approaches.retain(|&direction| {
        let floor: Vec<_> = patches.iter().copied().filter(|&patch| graph[patch].looks(direction)).collect();
        graph.of(patches).all(|node| node.shows_to(direction))
            && is_clear(graph, if floor.is_empty() { patches } else { &floor }, direction)
    });
    approaches
}
