//! Threads that are modelled, and not just noted: faces that a screw motion carries into themselves.

use std::f64::consts::TAU;

use super::claims::Claims;
use super::node::{Node, Sample, Shape, coaxial};
use super::{Feature, Graph, Helix, Kind, Params, Section, Side};
use crate::base::{EdgeId, PatchId};
use crate::geom::{Axis, Frame};

/// How far the pitch may vary over a flank, as a share of it.
const PITCH_SPREAD: f64 = 0.15;
/// Millimetres.
const FINEST_PITCH: f64 = 0.1;
/// The depth of a thread with one start, in pitches.
const ORDINARY_DEPTH: std::ops::Range<f64> = 0.45..0.9;
/// How far a flank may be from 30°. A Whitworth's is 2.5° off.
const FLANK_DEGREES: f64 = 2.0;
/// Axes tried for each set of spline faces.
const AXES_TRIED: usize = 4;

/// `turning` is the part's own axis, if it has one.
pub(super) fn claim(graph: &Graph, turning: Option<Axis>, claims: &mut Claims) {
    let is_spline = |&patch: &PatchId| matches!(graph[patch].shape, Shape::Free) && claims.is_free(patch);
    let splines: Vec<_> = graph.patches().filter(is_spline).collect();
    let mut threads: Vec<(Axis, f64, bool, Vec<PatchId>)> = Vec::new();
    for &spline in &splines {
        let beside = graph[spline].links.iter().filter_map(|link| graph[link.to].axis()).take(AXES_TRIED);
        let known = threads.iter().rev().map(|thread| thread.0).take(AXES_TRIED);
        let found =
            turning.into_iter().chain(beside).chain(known).find_map(|axis| Some((axis, pitch(&graph[spline], &axis)?)));
        let Some((axis, pitch)) = found else { continue };
        let inside = graph[spline].faces_axis(&axis);
        let same = |thread: &&mut (Axis, f64, bool, _)| {
            coaxial(&thread.0, &axis) && (thread.1 - pitch).abs() < PITCH_SPREAD * pitch && thread.2 == inside
        };
        match threads.iter_mut().find(same) {
            Some(thread) => thread.3.push(spline),
            None => threads.push((axis, pitch, inside, vec![spline])),
        }
    }
    for (axis, pitch, inside, flanks) in threads {
        let on_axis = turning.is_some_and(|turning| coaxial(&turning, &axis));
        for patches in graph.pieces(&with_lands(graph, &flanks, &axis, pitch), |_, _| true) {
            if let Some(pitch) =
                edge_pitch(graph, &patches, &axis, pitch).filter(|_| graph.span(&patches, &axis) > TAU * 0.75)
            {
                claims.add(thread(graph, patches, axis, pitch, inside, on_axis));
            }
        }
    }
}

/// On a helical surface the normal's moment about the axis is in fixed proportion to its part along it.
fn pitch(node: &Node, axis: &Axis) -> Option<f64> {
    let pitches = node.samples.iter().map(|sample| {
        TAU * sample.normal.dot(axis.direction.cross(sample.point - axis.point)) / sample.normal.dot(axis.direction)
    });
    let mut pitches: Vec<f64> = pitches.collect();
    pitches.sort_by(f64::total_cmp);
    let middle = *pitches.get(pitches.len() / 2)?;
    let radius = axis.section(node.samples[0].point).y;
    let agreeing = pitches.iter().filter(|&&pitch| (pitch - middle).abs() < PITCH_SPREAD * middle.abs()).count();
    (4 * agreeing >= 3 * pitches.len() && (FINEST_PITCH..2.0 * radius).contains(&middle.abs())).then_some(middle.abs())
}

/// The rise of the edge that winds furthest, of those that agree with the flanks. It is exact where a spline's normals
/// are not, and a surface that is helical only by chance has no such edge.
fn edge_pitch(graph: &Graph, patches: &[PatchId], axis: &Axis, rough: f64) -> Option<f64> {
    let frame = Frame::along(axis.point, axis.direction);
    let helix = |&edge: &EdgeId| {
        let points: Vec<_> = graph.edge_points(edge).map(|point| frame.local(point)).collect();
        let sweep: f64 = points.windows(2).map(|pair| pair[0].truncate().angle_to(pair[1].truncate())).sum();
        Some((sweep.abs(), (TAU * (points.last()?.z - points.first()?.z) / sweep).abs()))
    };
    let edges = graph.of(patches).flat_map(|node| &node.links).flat_map(|link| &link.edges);
    let helices = edges
        .filter_map(helix)
        .filter(|&(sweep, pitch)| sweep > TAU / 5.0 && (pitch - rough).abs() < PITCH_SPREAD * rough);
    helices.max_by(|a, b| a.0.total_cmp(&b.0)).map(|helix| helix.1)
}

/// The flanks with their crests and roots, and the scraps where the groove starts and ends.
fn with_lands(graph: &Graph, flanks: &[PatchId], axis: &Axis, pitch: f64) -> Vec<PatchId> {
    let belongs = |&patch: &PatchId| match graph[patch].shape {
        Shape::Cylinder { axis: own, .. } => coaxial(&own, axis),
        Shape::Free => true,
        _ => graph[patch].area < pitch * pitch && !graph[patch].turns_about(axis),
    };
    let beside = graph.of(flanks).flat_map(|node| &node.links).map(|link| link.to);
    flanks.iter().copied().chain(beside.filter(belongs)).collect()
}

fn thread(graph: &Graph, patches: Vec<PatchId>, axis: Axis, pitch: f64, inside: bool, on_axis: bool) -> Feature {
    let flanks: Vec<_> = patches.iter().copied().filter(|&patch| !graph[patch].is_cylinder()).collect();
    let radii = flanks.iter().flat_map(|&patch| graph.rim(patch)).map(|point| axis.section(point).y);
    let [minor, major] = radii.fold([f64::INFINITY, 0.0], |[low, high], radius| [low.min(radius), radius.max(high)]);
    let (diameter, length) = (Some(2.0 * major), Some(graph.size(&flanks, axis.direction)));
    let params = Params { diameter, length, depth: Some(major - minor), pitch: Some(pitch), ..Params::default() };
    let is_ordinary = ORDINARY_DEPTH.contains(&((major - minor) / pitch)) && has_ordinary_flanks(graph, &flanks, &axis);
    let helix = Some(Helix { axis, inside, minor: 2.0 * minor, is_ordinary });
    if on_axis || !inside {
        let side = if inside { Side::Internal } else { Side::External };
        return Feature { side: Some(side), params, helix, ..Feature::new(Kind::Thread, "modelled thread", patches) };
    }
    let middle = graph.extent(&patches, axis.direction).iter().sum::<f64>() / 2.0 - axis.point.dot(axis.direction);
    let ends = [axis.direction, -axis.direction].into_iter();
    let approaches: Vec<_> = ends.filter(|&end| graph.escapes(axis.point + axis.direction * middle, end)).collect();
    Feature {
        through: Some(approaches.len() == 2),
        section: Some(Section::Circle),
        params: Params { depth: length, length: None, ..params },
        approaches,
        helix,
        ..Feature::new(Kind::Hole, "threaded hole", patches)
    }
}

/// Most of their area stands 30° off square to the axis, and rises as a right-hand screw does.
fn has_ordinary_flanks(graph: &Graph, flanks: &[PatchId], axis: &Axis) -> bool {
    let is_ordinary = |sample: &&Sample| {
        let (slope, turn) =
            (sample.normal.dot(axis.direction), sample.normal.dot(axis.direction.cross(sample.point - axis.point)));
        (slope.abs().acos().to_degrees() - 30.0).abs() < FLANK_DEGREES && slope * turn < 0.0
    };
    let ordinary = |node: &Node| {
        node.area * node.samples.iter().filter(is_ordinary).count() as f64 / node.samples.len().max(1) as f64
    };
    2.0 * graph.of(flanks).map(ordinary).sum::<f64>() > graph.of(flanks).map(|node| node.area).sum()
}

#[cfg(test)]
mod tests {
    use glam::DVec3;

    use super::*;

    /// A 60° flank on a 10 mm screw.
    fn flank(pitch: f64) -> Node<'static> {
        let sample = |step: u8| {
            let (angle, radius) = (f64::from(step), 4.2 + 0.1 * f64::from(step));
            let out = DVec3::new(angle.cos(), angle.sin(), 0.0);
            let (across, round) = (out - DVec3::Z * 0.577, DVec3::Z.cross(out) * radius + DVec3::Z * pitch / TAU);
            Sample {
                point: out * radius + DVec3::Z * (angle * pitch / TAU - 0.577 * radius),
                normal: across.cross(round).normalize(),
            }
        };
        Node {
            faces: &[],
            shape: Shape::Free,
            hollow: false,
            area: 1.0,
            samples: (0..8).map(sample).collect(),
            links: Vec::new(),
        }
    }

    #[test]
    fn a_flank_gives_its_pitch_in_either_hand_and_a_cone_none() {
        let axis = Axis { point: DVec3::ZERO, direction: DVec3::Z };
        assert!([1.5, -1.5].iter().all(|&own| (pitch(&flank(own), &axis).unwrap() - 1.5).abs() < 1e-9));
        assert_eq!(pitch(&flank(0.0), &axis), None);
    }
}
