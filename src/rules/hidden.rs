//! The milled faces that no straight tool can touch. The tool is a ray here, so what this finds is surely hidden.

use glam::DVec3;

use super::Review;
use crate::base::PatchId;
use crate::features::node::{Node, Sample, alike};
use crate::features::{Feature, distinct};

/// Less than this many square millimetres is a sliver.
const LEAST_AREA: f64 = 1.0;
/// Directions taken from a face's feature and neighbours.
const OWN_DIRECTIONS: usize = 24;
/// The cosine by which a face may look away from the tool.
const GRAZING: f64 = 0.01;

/// Hidden faces that join one another.
pub(super) struct Region {
    pub(super) patches: Vec<PatchId>,
    pub(super) area: f64,
    /// It has a flat roof or floor, as what a T-slot cutter leaves does.
    pub(super) is_undercut: bool,
}

pub(super) fn regions(review: &Review) -> Vec<Region> {
    let graph = review.graph;
    let mut areas = vec![0.0; graph.nodes.len()];
    for feature in &review.features.all {
        if feature.approaches.iter().any(|&up| graph.of(&feature.patches).all(|node| node.shows_to(up))) {
            continue;
        }
        for &patch in feature.patches.iter().filter(|&&patch| !review.is_turned(patch)) {
            areas[patch.index()] = hidden_area(review, feature, patch, &[]);
        }
    }
    // A T-slot shows from its ends, but no cutter is that long. Unlike a deep pocket, some of it shows from the side.
    for fit in review
        .fits()
        .iter()
        .filter(|fit| fit.feature.through == Some(true) && fit.depth > review.cutters.reach(fit.widest))
    {
        let Feature { patches, approaches, .. } = fit.feature;
        let hidden: Vec<_> = patches.iter().map(|&patch| hidden_area(review, fit.feature, patch, approaches)).collect();
        let has_roof = graph
            .of(patches)
            .filter_map(Node::normal)
            .any(|up| graph.of(patches).filter(|node| node.looks(-up)).count() > 1);
        if has_roof && graph.of(patches).zip(&hidden).any(|(node, &hidden)| hidden < 0.99 * node.area) {
            patches.iter().zip(hidden).for_each(|(patch, area)| areas[patch.index()] = area);
        }
    }
    let hidden: Vec<_> = graph.patches().filter(|patch| areas[patch.index()] > 0.0).collect();
    let region = |patches: Vec<PatchId>| {
        let is_undercut = patches.iter().any(|&patch| graph[patch].normal().is_some());
        Region { area: patches.iter().map(|patch| areas[patch.index()]).sum(), is_undercut, patches }
    };
    graph.pieces(&hidden, |_, _| true).into_iter().map(region).filter(|region| region.area > LEAST_AREA).collect()
}

/// From every direction but those that are `barred`.
fn hidden_area(review: &Review, feature: &Feature, patch: PatchId, barred: &[DVec3]) -> f64 {
    let (graph, node) = (review.graph, &review.graph[patch]);
    let near = node.links.iter().map(|link| link.to).chain(feature.patches.iter().copied());
    let ways =
        |node: &Node| node.normal().or(node.axis().map(|axis| axis.direction)).into_iter().flat_map(|way| [way, -way]);
    let own = ways(node).chain(near.take(OWN_DIRECTIONS).flat_map(|other| ways(&graph[other])));
    let directions = distinct(
        feature.approaches.iter().copied().chain(review.features.block.directions()).chain(own),
        6 + OWN_DIRECTIONS,
    );
    let [x, y, z] = review.features.block.axes;
    let tilts = (0..27).filter(|_| node.normal().is_none()).filter_map(|index: i32| {
        let [a, b, c] = [index % 3, index / 3 % 3, index / 9].map(|digit| f64::from(digit - 1));
        (x * a + y * b + z * c).try_normalize()
    });
    let is_hidden = |(sample, probe): &(&Sample, DVec3)| {
        let mut tried = directions
            .iter()
            .copied()
            .chain([sample.normal])
            .chain(tilts.clone())
            .filter(|&way| !barred.iter().any(|&other| alike(way, other)));
        !tried.any(|direction| direction.dot(sample.normal) > -GRAZING && graph.escapes(*probe, direction))
    };
    let hidden = node.samples.iter().zip(graph.probes(patch)).filter(is_hidden).count();
    node.area * hidden as f64 / node.samples.len().max(1) as f64
}
