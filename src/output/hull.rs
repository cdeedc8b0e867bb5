//! A closed mesh round a solid that is known only by which points it holds: Gibson's surface nets.

use std::collections::BTreeMap;

use glam::{DVec3, IVec3};
use rayon::prelude::*;
use schemars::JsonSchema;
use serde::Serialize;

use super::shape::drawn;
use crate::engine::Holds;
use crate::geom::Bounds;

/// About this many points are tried, whatever the solid's proportions.
const SAMPLES: f64 = 400_000.0;
/// Each halves the doubt about where the surface crosses between two of them.
const BISECTIONS: u32 = 6;

/// For drawing only: corners are rounded by up to a cell, and what is thinner than one may be missed.
#[derive(Serialize, JsonSchema)]
pub(crate) struct Hull {
    /// x, y, z of each vertex, in the part's coordinates.
    positions: Vec<f64>,
    /// Three vertices each, anticlockwise from outside.
    triangles: Vec<u32>,
    /// A cell's side.
    cell: f64,
}

impl Hull {
    pub(crate) fn new(bounds: Bounds, holds: &Holds<'_>) -> Self {
        let cell = (bounds.size().element_product() / SAMPLES).cbrt().max(bounds.size().max_element() / SAMPLES.sqrt());
        // The first and last points along each axis are outside, so the mesh is closed.
        let counts = (bounds.size() / cell).ceil().as_ivec3() + 2;
        let node = |index: i32| IVec3::new(index % counts.x, index / counts.x % counts.y, index / counts.x / counts.y);
        let place = |node: IVec3| bounds.min + (node.as_dvec3() - 0.5) * cell;
        let indices = || (0..counts.element_product()).into_par_iter();
        let inside: Vec<bool> = indices().map(|index| holds(place(node(index)))).collect();
        let strides = [1, counts.x, counts.x * counts.y];
        let crossing = |(index, axis): (i32, usize)| {
            let (from, is_in) = (node(index), inside[index as usize]);
            let differs = from[axis] + 1 < counts[axis] && inside[(index + strides[axis]) as usize] != is_in;
            let halve = |[near, far]: [DVec3; 2], _| {
                let middle = near.midpoint(far);
                if holds(middle) == is_in { [middle, far] } else { [near, middle] }
            };
            let ends = differs.then(|| (0..BISECTIONS).fold([from, from + IVec3::AXES[axis]].map(place), halve))?;
            Some((from, axis, is_in, ends[0].midpoint(ends[1])))
        };
        let crossings: Vec<_> =
            indices().flat_map_iter(|index| (0..3).map(move |axis| (index, axis))).filter_map(crossing).collect();

        // Each cell's vertex is the mean of the crossings on its edges. The four cells round an edge make a quad.
        let (mut vertices, mut sums, mut triangles) = (BTreeMap::new(), Vec::<(DVec3, f64)>::new(), Vec::new());
        for (from, axis, leaves, point) in crossings {
            let [u, v] = [1, 2].map(|step| IVec3::AXES[(axis + step) % 3]);
            let [a, b, c, d] = [from - u - v, from - v, from, from - u].map(|cell| {
                let vertex = *vertices.entry(cell.to_array()).or_insert(sums.len());
                sums.resize(vertices.len(), (DVec3::ZERO, 0.0));
                sums[vertex] = (sums[vertex].0 + point, sums[vertex].1 + 1.0);
                vertex as u32
            });
            triangles.extend(if leaves { [a, b, c, a, c, d] } else { [a, c, b, a, d, c] });
        }
        Self { positions: sums.iter().flat_map(|(sum, count)| drawn(*sum / *count)).collect(), triangles, cell }
    }
}
