//! Holes and rings: groups whose patches all turn about one axis.

use std::f64::consts::TAU;

use glam::DVec3;

use crate::base::PatchId;
use crate::brep::Convexity;
use crate::features::node::{NEAR, Node, Shape, coaxial, near};
use crate::features::{Bottom, Feature, Graph, Hole, HoleStep, Kind, Section};
use crate::geom::{Axis, Frame};

/// Rays round the mouth that test an approach, besides the one on the axis.
const RAYS: u32 = 6;
/// How far out they are, as a share of the radius: inside the chords of the mesh.
const RAY_CIRCLE: f64 = 0.9;

/// The axis that all the patches turn about and look toward.
pub(in crate::features) fn is_round(graph: &Graph, patches: &[PatchId]) -> Option<Axis> {
    let axis = graph.of(patches).find_map(Node::axis)?;
    let fits = |node: &Node| node.turns_about(&axis) && (node.normal().is_some() || node.faces_axis(&axis));
    graph.of(patches).all(fits).then_some(axis)
}

/// The hole that these round patches make.
pub(super) fn drilled_hole(graph: &Graph, patches: &[PatchId], axis: Axis) -> Feature {
    hole(graph, patches, axis, |direction| !is_clear(graph, patches, Axis { direction, ..axis }))
}

/// The same for a blind one that is known to open at an end of the part.
pub(in crate::features) fn open_hole(graph: &Graph, patches: &[PatchId], axis: Axis) -> Feature {
    hole(graph, patches, axis, |_| false)
}

fn hole(graph: &Graph, patches: &[PatchId], axis: Axis, blocked: impl Fn(DVec3) -> bool) -> Feature {
    let shown =
        |direction: DVec3| graph.of(patches).filter(|node| node.shows_to(direction)).map(|node| node.area).sum();
    let (ahead, behind): (f64, f64) = (shown(axis.direction), shown(-axis.direction));
    let up =
        if behind > ahead || behind == ahead && blocked(axis.direction) { -axis.direction } else { axis.direction };
    let [low, high] = graph.extent(patches, up);
    let axis = Axis { point: axis.point + up * (high - axis.point.dot(up)), direction: up };
    let hole = Hole { axis, steps: steps(graph, patches, &axis), bottom: bottom(graph, patches, &axis) };

    let through = hole.bottom == Bottom::Open;
    let cones = graph.of(patches).filter_map(|node| match node.shape {
        Shape::Cone { half_angle, .. } if !closes(graph, node, &axis) => Some(2.0 * half_angle),
        _ => None,
    });
    let countersink = cones.clone().next();
    let form = match hole.steps.len() {
        0 => "tapered",
        1 if countersink.is_some() => "countersunk",
        1 => "plain",
        2 => "counterbored",
        _ => "stepped",
    };
    let end = match hole.bottom {
        Bottom::Open => "through hole",
        Bottom::Flat => "blind hole, flat bottom",
        Bottom::DrillPoint => "blind hole, drill point",
        Bottom::Round => "blind hole, round bottom",
    };
    let mut feature = Feature::new(Kind::Hole, format!("{form} {end}"), patches);
    let narrowest = hole.steps.iter().min_by(|a, b| a.diameter.total_cmp(&b.diameter));
    let radii = patches.iter().flat_map(|&patch| graph.rim(patch)).map(|point| 2.0 * axis.section(point).y);
    feature.params.diameter = narrowest.map(|step| step.diameter).or_else(|| radii.min_by(f64::total_cmp));
    feature.params.depth = Some(hole.steps.last().filter(|_| !through).map_or(high - low, |step| step.depth));
    feature.params.angle = countersink;

    // A hole that widens toward both ends is cut from both.
    let whole = |direction: DVec3| graph.of(patches).all(|node| node.shows_to(direction));
    let both_ways = through && whole(up) == whole(-up);
    let directions = [Some(up), both_ways.then_some(-up)].into_iter().flatten();
    feature.approaches = directions.filter(|&direction| !blocked(direction)).collect();
    Feature { through: Some(through), section: Some(Section::Circle), hole: Some(hole), ..feature }
}

fn steps(graph: &Graph, patches: &[PatchId], mouth: &Axis) -> Vec<HoleStep> {
    let top = mouth.point.dot(mouth.direction);
    let step = |&patch: &PatchId| {
        let Shape::Cylinder { radius, .. } = graph[patch].shape else { return None };
        let [low, high] = graph.extent(&[patch], mouth.direction);
        Some(HoleStep { diameter: 2.0 * radius, depth: top - low, length: high - low })
    };
    let mut steps: Vec<_> = patches.iter().filter_map(step).collect();
    steps.sort_by(|a, b| a.depth.total_cmp(&b.depth));
    steps.dedup_by(|next, step| {
        let same = near(next.diameter, step.diameter);
        if same {
            step.length += next.length.min(next.depth - step.depth);
            step.depth = next.depth;
        }
        same
    });
    steps
}

/// Whether it is an end of the hole, and not a seat that the hole goes on through.
fn closes(graph: &Graph, node: &Node, axis: &Axis) -> bool {
    let goes_on = |to: PatchId| graph[to].axis().is_some_and(|own| coaxial(&own, axis));
    match node.shape {
        Shape::Plane { .. } => !node.joined(Convexity::Convex).any(goes_on),
        Shape::Cone { .. } | Shape::Sphere { .. } => {
            let points =
                node.faces.iter().flat_map(|&face| graph.mesh.of_face(face)).flat_map(|t| graph.mesh.corners(t));
            points.map(|point| axis.section(point).y).any(|radius| radius < 10.0 * NEAR)
        }
        _ => false,
    }
}

fn bottom(graph: &Graph, patches: &[PatchId], axis: &Axis) -> Bottom {
    match graph.of(patches).find(|node| closes(graph, node, axis)).map(|node| node.shape) {
        None => Bottom::Open,
        Some(Shape::Plane { .. }) => Bottom::Flat,
        Some(Shape::Cone { .. }) => Bottom::DrillPoint,
        Some(_) => Bottom::Round,
    }
}

/// Whether nothing lies ahead of the hole's end that the axis points to.
fn is_clear(graph: &Graph, patches: &[PatchId], axis: Axis) -> bool {
    let reach = |patch: &&PatchId| graph.extent(&[**patch], axis.direction)[1];
    let walls = patches.iter().filter(|&&patch| graph[patch].normal().is_none());
    let Some(end) = walls.max_by(|a, b| reach(a).total_cmp(&reach(b))) else { return false };
    let sections = graph[*end].samples.iter().map(|sample| axis.section(sample.point));
    let Some(inside) = sections.max_by(|a, b| a.x.total_cmp(&b.x)) else { return false };
    // Rays from above a flat mouth meet the same things as rays from inside, and pass far fewer triangles.
    let above = flat_mouth(graph, *end, axis.direction).map(|mouth| axis.section(mouth).x + NEAR);
    let frame = Frame::along(axis.point + axis.direction * above.unwrap_or(inside.x), axis.direction);
    let round = (0..RAYS).map(|ray| frame.spoke(TAU * f64::from(ray) / f64::from(RAYS)).0 * RAY_CIRCLE * inside.y);
    round.chain([DVec3::ZERO]).all(|offset| graph.escapes(frame.origin + offset, axis.direction))
}

/// A point of the plane that this wall opens in, if that looks this way and goes all round it.
fn flat_mouth(graph: &Graph, wall: PatchId, direction: DVec3) -> Option<DVec3> {
    let rings_it = |node: &&Node| {
        node.looks(direction) && node.inner_loops().any(|links| links.iter().all(|link| link.to == wall))
    };
    let plane = graph[wall].joined(Convexity::Convex).map(|next| &graph[next]).find(rings_it)?;
    let edge = plane.links.iter().find(|link| link.to == wall)?.edges.first()?;
    graph.edge_points(*edge).next()
}

/// A round groove in a face: a bore and a core on one axis, and the floor between them.
pub(super) struct Ring {
    pub(super) axis: Axis,
    pub(super) radii: [f64; 2],
}

impl Ring {
    pub(super) fn of(graph: &Graph, patches: &[PatchId]) -> Option<Self> {
        let wall = |hollow: bool| graph.of(patches).find(|node| node.is_cylinder() && node.hollow == hollow);
        let (core, bore) = (wall(false)?, wall(true)?);
        let (axis, radii) = (bore.axis()?, [core.radius()?, bore.radius()?]);
        let floor = graph.of(patches).find(|node| node.normal().is_some());
        let fits = |node: &Node| match node.shape {
            Shape::Plane { .. } | Shape::Cylinder { .. } => {
                [Some(core), Some(bore), floor].into_iter().flatten().any(|own| own.continues(node))
            }
            _ => true,
        };
        let within = |node: &Node| node.samples.iter().all(|sample| axis.section(sample.point).y < radii[1] + NEAR);
        let whole = graph.of(patches).all(|node| node.turns_about(&axis) && fits(node) && within(node));
        (whole && radii[0] < radii[1]).then_some(Self { axis, radii })
    }
}
