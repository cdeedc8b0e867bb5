//! The profile as the catalogue reads it: one external shape and the internal ones, each from front to back.

use glam::DVec2;
use serde::{Deserialize, Serialize};

use crate::access::{Profile, Segment};
use crate::base::PatchId;
use crate::base::tolerance::TANGENT_ANGLE;
use crate::features::definition::{Form, Joint, Slope, Term};
use crate::features::node::{ALIGNED, NEAR, Shape, near};
use crate::features::{Graph, Side};
use crate::geom::Axis;

/// A cone is a chamfer up to this length, in millimetres, and between these angles from the axis, in degrees.
const CHAMFER_LENGTH: f64 = 3.0;
const CHAMFER_ANGLES: std::ops::RangeInclusive<f64> = 29.9..=60.1;

/// A shorter segment is the noise of tracing the profile, in millimetres.
const SPECK: f64 = 0.01;
/// How far a traced corner may be from the true one.
const SLIP: f64 = 0.5;

/// Which of a turned part's shapes. An internal one is named by where it opens.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Place {
    External,
    Through,
    Front,
    Back,
}

#[derive(Clone, Debug)]
pub(crate) struct Outline {
    pub(crate) place: Place,
    pub(crate) stretches: Vec<Stretch>,
}

/// One face of the profile. Points are (z, height), where height is the radius outside and less than zero in a bore.
/// So the material is always below, and one pattern serves both sides.
#[derive(Clone, Debug)]
pub(crate) struct Stretch {
    pub(crate) from: DVec2,
    pub(crate) to: DVec2,
    pub(crate) centre: Option<DVec2>,
    pub(crate) term: Term,
    /// Unit tangents at its start and end.
    tangents: [DVec2; 2],
    /// The solid's own edge with the next stretch, where they have one. It is surer than the tangents.
    edge: Option<Joint>,
    /// Empty where the profile is swept by edges or by faces off the axis.
    pub(crate) patches: Vec<PatchId>,
}

impl Place {
    pub(crate) fn side(self) -> Side {
        if self == Self::External { Side::External } else { Side::Internal }
    }
}

impl Outline {
    /// The edge between a stretch and the next.
    pub(crate) fn joint(&self, index: usize) -> Option<Joint> {
        let turn = self.stretches[index].tangents[1].angle_to(self.stretches.get(index + 1)?.tangents[0]);
        self.stretches[index].edge.or(Some(match turn {
            _ if turn.abs() < TANGENT_ANGLE => Joint::Tangent,
            _ if turn > 0.0 => Joint::Convex,
            _ => Joint::Concave,
        }))
    }
}

impl Stretch {
    pub(crate) fn radius(&self) -> Option<f64> {
        self.centre.map(|centre| centre.distance(self.from))
    }

    /// Its ends, with its crest or trough between them if it has one.
    pub(crate) fn turning_points(&self) -> impl Iterator<Item = DVec2> + use<> {
        let rise = match self.term.slope {
            Some(Slope::Crest) => self.radius(),
            Some(Slope::Trough) => self.radius().map(|radius| -radius),
            _ => None,
        };
        let between = self.centre.zip(rise).map(|(centre, rise)| centre + DVec2::Y * rise);
        [Some(self.from), between, Some(self.to)].into_iter().flatten()
    }

    fn length(&self) -> f64 {
        self.from.distance(self.to)
    }

    /// From the axis, in radians.
    pub(crate) fn angle(&self) -> f64 {
        (self.to - self.from).abs().to_angle()
    }

    /// `curve` is an arc's centre, and whether it is convex.
    pub(super) fn new(from: DVec2, to: DVec2, curve: Option<(DVec2, bool)>, patches: Vec<PatchId>) -> Self {
        let chord = to - from;
        let tangents = match curve {
            Some((centre, convex)) => {
                [from, to].map(|end| (end - centre).perp().normalize_or_zero() * if convex { 1.0 } else { -1.0 })
            }
            None => [chord.normalize_or_zero(); 2],
        };
        let is_chamfer =
            chord.x.abs() < CHAMFER_LENGTH + NEAR && CHAMFER_ANGLES.contains(&chord.abs().to_angle().to_degrees());
        let form = match curve {
            Some((centre, _)) if near(centre.y, 0.0) => Form::Sphere,
            Some((_, true)) => Form::Convex,
            Some((_, false)) => Form::Concave,
            None if tangents[0].y.abs() < ALIGNED => Form::Cylinder,
            None if tangents[0].x.abs() < ALIGNED => Form::Plane,
            None if is_chamfer => Form::Chamfer,
            None => Form::Cone,
        };
        let slope = match tangents.map(|tangent| tangent.y) {
            _ if form == Form::Cylinder => None,
            [start, end] if start > TANGENT_ANGLE && end < -TANGENT_ANGLE => Some(Slope::Crest),
            [start, end] if start < -TANGENT_ANGLE && end > TANGENT_ANGLE => Some(Slope::Trough),
            _ => Some(if chord.y > 0.0 { Slope::Up } else { Slope::Down }),
        };
        let term = Term { form, slope, undercut: form != Form::Plane && chord.x > NEAR };
        Self { from, to, centre: curve.map(|curve| curve.0), term, tangents, edge: None, patches }
    }
}

/// The external shape first. The profile's other loops are closed cavities, and are left out.
pub(super) fn outlines(graph: &Graph, profile: &Profile) -> Vec<Outline> {
    let top = |segments: &&Vec<Segment>| segments.iter().map(|segment| segment.from.y).fold(0.0, f64::max);
    let Some(outer) = profile.loops.iter().max_by(|a, b| top(a).total_cmp(&top(b))) else { return Vec::new() };
    // The outside runs from the innermost point of the front end to that of the back.
    let end = |sense: f64| {
        let furthest = outer.iter().map(|segment| sense * segment.from.x).fold(f64::NEG_INFINITY, f64::max);
        let at_end = (0..outer.len()).filter(|&index| near(sense * outer[index].from.x, furthest));
        at_end.min_by(|&a, &b| outer[a].from.y.total_cmp(&outer[b].from.y)).unwrap_or(0)
    };
    let (front, back) = (end(1.0), end(-1.0));
    let walk: Vec<&Segment> = outer[front..].iter().chain(&outer[..front]).collect();
    let (outside, inside) = walk.split_at((back + outer.len() - front) % outer.len().max(1));
    let inside: Vec<&Segment> = inside.iter().rev().copied().collect();

    let on_axis = |segment: &&Segment| segment.arc.is_none() && near(segment.from.y, 0.0) && near(segment.to.y, 0.0);
    let mut shapes = vec![(Place::External, outside)];
    match (inside.iter().position(on_axis), inside.iter().rposition(on_axis)) {
        (Some(first), Some(last)) => {
            shapes.extend([(Place::Front, &inside[..first]), (Place::Back, &inside[last + 1..])])
        }
        _ => shapes.push((Place::Through, &inside)),
    }
    shapes.retain(|shape| shape.1.iter().any(|segment| segment.from.distance(segment.to) > SPECK));
    shapes
        .into_iter()
        .map(|(place, segments)| Outline { place, stretches: stretches(graph, &profile.axis, place, segments) })
        .collect()
}

/// One stretch for each face. The profile is traced, and its corners are a little out where faces are tangent; so
/// where two faces have an edge, that says where and how they meet.
fn stretches(graph: &Graph, axis: &Axis, place: Place, segments: &[&Segment]) -> Vec<Stretch> {
    let flip = if place == Place::External { DVec2::ONE } else { DVec2::new(1.0, -1.0) };
    let piece = |segment: &&Segment| {
        let mut patches: Vec<_> = segment.faces.iter().map(|&face| graph.solid.face(face).patch).collect();
        patches.sort_unstable();
        patches.dedup();
        let [from, to] = if place == Place::External { [segment.from, segment.to] } else { [segment.to, segment.from] };
        let convex = graph.of(&patches).all(|node| !node.hollow);
        Stretch::new(from * flip, to * flip, segment.arc.map(|arc| (arc.centre * flip, convex)), patches)
    };
    let link = |own: &Stretch, next: &Stretch| {
        own.patches.iter().flat_map(|&patch| &graph[patch].links).find(|link| next.patches.contains(&link.to))
    };
    let mut pieces: Vec<_> = segments.iter().map(piece).filter(|piece| piece.length() > SPECK).collect();
    let is_gap = |[before, gap, after]: &[Stretch; 3]| {
        gap.patches.is_empty()
            && gap.length() < SLIP
            && (before.patches == after.patches || link(before, after).is_some())
    };
    let mut gaps = [false].into_iter().chain(pieces.array_windows().map(is_gap)).collect::<Vec<_>>().into_iter();
    pieces.retain(|_| gaps.next() != Some(true));

    let faces: Vec<_> = pieces.chunk_by(|a, b| !a.patches.is_empty() && a.patches == b.patches).collect();
    let meeting = |index: usize| {
        let (own, next) = (faces[index].last()?, faces.get(index + 1)?.first()?);
        let link = link(own, next)?;
        let corner = axis.section(graph.solid.edge(link.edges[0]).at(0.5).0) * flip;
        (corner.distance(own.to) < SLIP).then_some((corner, Joint::from(link.joint)))
    };
    let whole = |index: usize| {
        let (first, last) = (&faces[index][0], &faces[index][faces[index].len() - 1]);
        let (start, end) = (index.checked_sub(1).and_then(meeting), meeting(index));
        let (from, to) = (start.map_or(first.from, |start| start.0), end.map_or(last.to, |end| end.0));
        let curve = first.centre.map(|centre| (centre, graph.of(&first.patches).all(|node| !node.hollow)));
        let mut stretch =
            Stretch { edge: end.map(|end| end.1), ..Stretch::new(from, to, curve, first.patches.clone()) };
        match graph.of(&first.patches).next().map(|node| node.shape) {
            Some(Shape::Plane { .. }) => stretch.term = Term { form: Form::Plane, undercut: false, ..stretch.term },
            Some(Shape::Cylinder { .. }) => stretch.term = Term { form: Form::Cylinder, slope: None, ..stretch.term },
            Some(Shape::Free) => {
                (stretch.term.form, stretch.tangents) = (Form::Spline, [first.tangents[0], last.tangents[1]])
            }
            _ => {}
        }
        stretch
    };
    (0..faces.len()).map(whole).collect()
}
