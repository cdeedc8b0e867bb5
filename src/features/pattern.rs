//! Patterns of equal holes.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use glam::{DVec2, DVec3};
use serde::{Deserialize, Serialize};

use super::Feature;
use crate::geom::Frame;

/// Places and sizes that agree to this many millimetres belong to one pattern.
const GRAIN: f64 = 0.02;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pattern {
    pub(crate) layout: Layout,
    /// Indices of the holes.
    pub(crate) members: Vec<usize>,
    /// From one hole to the next, on a line; the bolt circle's diameter, on a circle.
    pub(crate) size: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Layout {
    Line,
    Circle,
    Grid,
    /// Equal and parallel, in no regular layout.
    Scattered,
}

/// Each set of two or more holes that have the same form, sizes and direction.
pub(super) fn patterns(features: &[Feature]) -> Vec<Pattern> {
    let mut sets: BTreeMap<_, Vec<(usize, DVec3)>> = BTreeMap::new();
    for (index, feature) in features.iter().enumerate() {
        let Some(hole) = &feature.hole else { continue };
        let grains = |size: f64| (size / GRAIN).round() as i64;
        let mut direction = hole.axis.direction.to_array().map(|part| grains(10.0 * part));
        if feature.approaches.len() == 2 {
            direction = direction.max(direction.map(|part| -part));
        }
        let sizes: Vec<_> = hole.steps.iter().map(|step| [step.diameter, step.depth].map(grains)).collect();
        sets.entry((&feature.name, sizes, direction)).or_default().push((index, hole.axis.point));
    }
    let pattern = |set: Vec<(usize, DVec3)>| {
        let axis = features[set[0].0].hole.as_ref()?.axis;
        let frame = Frame::along(axis.point, axis.direction);
        let (layout, size) = layout(&set.iter().map(|hole| frame.local(hole.1).truncate()).collect::<Vec<_>>());
        Some(Pattern { layout, size, members: set.into_iter().map(|hole| hole.0).collect() })
    };
    let mut patterns: Vec<_> = sets.into_values().filter(|set| set.len() > 1).filter_map(pattern).collect();
    patterns.sort_by_key(|pattern| pattern.members[0]);
    patterns
}

fn layout(points: &[DVec2]) -> (Layout, Option<f64>) {
    let centre = points.iter().sum::<DVec2>() / points.len() as f64;
    let from = |origin: DVec2| move |a: &&DVec2, b: &&DVec2| a.distance(origin).total_cmp(&b.distance(origin));
    // The hole furthest out is a corner of a grid, and its nearest neighbour lies along a row.
    let corner = *points.iter().max_by(from(centre)).unwrap_or(&centre);
    let next = points.iter().filter(|point| point.distance(corner) > GRAIN).min_by(from(corner));
    let Some(row) = next.map(|next| (*next - corner).normalize()) else { return (Layout::Scattered, None) };
    let [columns, rows] = [row, row.perp()].map(|way| even_stations(points.iter().map(|point| point.dot(way)), GRAIN));
    match (columns, rows) {
        (Some((count, pitch)), Some((1, _))) if count == points.len() => return (Layout::Line, Some(pitch)),
        (Some((columns, _)), Some((rows, _))) if columns * rows == points.len() => return (Layout::Grid, None),
        _ => {}
    }
    let radius = corner.distance(centre);
    let angles = points.iter().map(|&point| ((corner - centre).angle_to(point - centre) + 1e-9).rem_euclid(TAU));
    let round = points.iter().all(|point| (point.distance(centre) - radius).abs() < GRAIN);
    match even_stations(angles, GRAIN / radius) {
        Some((count, _)) if round && count == points.len() => (Layout::Circle, Some(2.0 * radius)),
        _ => (Layout::Scattered, None),
    }
}

/// How many different values there are, and the step between them, if it is even.
fn even_stations(values: impl Iterator<Item = f64>, slack: f64) -> Option<(usize, f64)> {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values.dedup_by(|next, value| *next - *value < slack);
    let step = (values.last()? - values.first()?) / (values.len() as f64 - 1.0).max(1.0);
    values.windows(2).all(|pair| (pair[1] - pair[0] - step).abs() < slack).then_some((values.len(), step))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn layouts_are_told_apart_at_any_angle() {
        let found = |points: Vec<DVec2>| {
            let (layout, size) =
                layout(&points.iter().map(|&at| DVec2::from_angle(0.7).rotate(at) + 9.0).collect::<Vec<_>>());
            (layout, size.map(f64::round))
        };
        let grid = |count: u8, columns: u8| {
            (0..count).map(|i| DVec2::new(f64::from(i % columns) * 10.0, f64::from(i / columns) * 25.0)).collect()
        };
        assert_eq!(found(grid(4, 4)), (Layout::Line, Some(10.0)));
        assert_eq!(found(grid(6, 3)), (Layout::Grid, None));
        assert_eq!(found(grid(5, 3)), (Layout::Scattered, None));
        assert_eq!(
            found((0..6).map(|i| DVec2::from_angle(f64::from(i) * TAU / 6.0) * 20.0).collect()),
            (Layout::Circle, Some(40.0))
        );
    }
}
