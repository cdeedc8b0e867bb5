//! Names a face by its geometry, and finds it again in a later export.
//!
//! A face that an edit has moved or resized is followed only where no other could be meant.

use glam::DVec3;
use schemars::JsonSchema;
use serde::de::value::MapAccessDeserializer;
use serde::{Deserialize, Deserializer, Serialize};

use crate::base::PatchId;
use crate::base::tolerance::COARSE_CHORD;
use crate::features::Graph;
use crate::features::node::{Shape, alike, along};
use crate::geom::nearest_on_triangle;

/// Millimetres by which a typed point or diameter may be out.
const TYPED: f64 = 0.02;
/// The share of its area that a face keeps if it is still the same one.
const KEPT_AREA: f64 = 0.5;
/// The furthest that a face is followed, in millimetres.
const FURTHEST: f64 = 50.0;

/// A face: by its entity's number in the present export, or as the job file stores it.
#[derive(Clone, Debug, PartialEq, Serialize, JsonSchema)]
#[serde(untagged)]
pub(crate) enum FaceName {
    Number(u64),
    Landmark(Landmark),
}

/// Each field narrows the choice. With no `at`, it is all the faces that are left.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Landmark {
    /// Such as `plane` or `cylinder`.
    surface: Option<String>,
    /// Of a cylinder.
    diameter: Option<f64>,
    /// A point on the face. For a cylinder with its `diameter`, one on its axis will do.
    at: Option<[f64; 3]>,
    /// A plane's outward normal, or an axis.
    direction: Option<[f64; 3]>,
    /// Whether it curves toward the air, like a bore.
    inside: Option<bool>,
    area: Option<f64>,
    /// How many faces look like it. While that stays the same, it is followed when it moves.
    alike: Option<usize>,
}

pub(super) enum Found {
    InPlace(Vec<PatchId>),
    /// An edit has moved or resized it.
    Followed(PatchId),
    Lost,
}

impl FaceName {
    pub(super) fn check(&self) -> Result<(), String> {
        let fault = match self {
            Self::Number(_) => "a face's number changes with each export: name it by a point on it, { at = [x, y, z] }",
            Self::Landmark(Landmark { at: None, diameter: None, .. }) => "a face needs `at` or `diameter`",
            Self::Landmark(_) => return Ok(()),
        };
        Err(fault.to_owned())
    }
}

impl Landmark {
    pub(super) fn of(graph: &Graph, patch: PatchId) -> Self {
        let node = &graph[patch];
        let tidy = |value: f64| (value * 1e4).round() / 1e4 + 0.0;
        let at = match node.shape {
            Shape::Cylinder { axis, .. } => {
                let [low, high] = graph.extent(&[patch], axis.direction);
                Some(axis.point + axis.direction * (low.midpoint(high) - axis.point.dot(axis.direction)))
            }
            _ => middle(graph, patch),
        };
        let mut landmark = Self {
            surface: Some(surface(graph, patch).to_owned()),
            diameter: diameter(graph, patch).map(tidy),
            at: at.map(|at| at.to_array().map(tidy)),
            direction: node.normal().or(node.axis().map(|axis| axis.direction)).map(|way| way.to_array().map(tidy)),
            inside: node.normal().is_none().then_some(node.hollow),
            area: Some(((node.area * 10.0).round() / 10.0).max(0.1)),
            alike: None,
        };
        landmark.alike = Some(graph.patches().filter(|&other| landmark.looks_like(graph, other)).count());
        landmark
    }

    pub(super) fn find(&self, graph: &Graph) -> Found {
        let sized = |&patch: &PatchId| self.is_kin(graph, patch) && self.has_diameter(graph, patch);
        let here: Vec<PatchId> =
            graph.patches().filter(sized).filter(|&patch| self.gap(graph, patch) <= slack(graph, patch)).collect();
        // What an edit leaves at the same place may be another face: a pocket's floor where the top was.
        let is_another = |&patch: &PatchId| graph[patch].normal().is_some() && !self.has_area(graph, patch);
        match (here.is_empty(), here.iter().all(is_another)) {
            (false, false) => Found::InPlace(here),
            (false, true) => self.follow(graph).map_or(Found::InPlace(here), Found::Followed),
            (true, _) => self.follow(graph).map_or(Found::Lost, Found::Followed),
        }
    }

    /// How far it has gone to become this patch: a cylinder's middle, or a plane along its normal.
    pub(super) fn travel(&self, graph: &Graph, patch: PatchId) -> Option<DVec3> {
        let at = DVec3::from(self.at?);
        match graph[patch].shape {
            Shape::Plane { normal, point } => Some(normal * (point - at).dot(normal)),
            Shape::Cylinder { .. } => Some(DVec3::from(Self::of(graph, patch).at?) - at),
            _ => None,
        }
    }

    /// The face that looks like it where it would be, had it gone along with another.
    pub(super) fn carried(&self, graph: &Graph, travel: DVec3) -> Option<PatchId> {
        let moved = Self { at: Some((DVec3::from(self.at?) + travel).to_array()), ..self.clone() };
        graph.patches().find(|&patch| moved.looks_like(graph, patch) && moved.gap(graph, patch) <= slack(graph, patch))
    }

    fn follow(&self, graph: &Graph) -> Option<PatchId> {
        let ranked = |wanted: &dyn Fn(PatchId) -> bool| {
            let patches = graph.patches().filter(|&patch| wanted(patch));
            let mut ranked: Vec<_> = patches.map(|patch| (self.gap(graph, patch), patch)).collect();
            ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
            ranked
        };
        let (count, own_diameter) = (self.alike?, self.diameter.unwrap_or(0.0));
        let alike = ranked(&|patch| self.looks_like(graph, patch));
        // With one fewer, it may be gone. With one more, either may be the new one.
        let moved = clearly_first(&alike, FURTHEST).filter(|_| alike.len() == count);
        let resized = || {
            let others = ranked(&|patch| {
                // It keeps its length, or the land that is left of a filled groove would pass for the groove's floor.
                let is_near = |other: f64| {
                    let scaled = graph[patch].area * own_diameter / other;
                    is_kept(own_diameter, other) && self.area.is_none_or(|area| is_kept(area, scaled))
                };
                let is_resized = !self.has_diameter(graph, patch) && diameter(graph, patch).is_some_and(is_near);
                is_resized && self.is_kin(graph, patch)
            });
            // A corner's axis moves as its radius grows.
            let reach = |patch| TYPED + diameter(graph, patch).map_or(0.0, |own| (own - own_diameter).abs());
            clearly_first(&others, reach(others.first()?.1)).filter(|_| alike.len() < count)
        };
        let deepened = || {
            let (at, normal) = (DVec3::from(self.at?), DVec3::from(self.direction?));
            let is_beneath = |&(gap, patch): &(f64, PatchId)| match graph[patch].shape {
                Shape::Plane { point, .. } => gap <= (at - point).dot(normal).abs() + TYPED && gap <= FURTHEST,
                _ => false,
            };
            let beneath: Vec<_> = alike.iter().copied().filter(is_beneath).collect();
            clearly_first(&beneath, FURTHEST)
        };
        deepened().or(moved).or_else(resized)
    }

    fn looks_like(&self, graph: &Graph, patch: PatchId) -> bool {
        self.is_kin(graph, patch) && self.has_diameter(graph, patch) && self.has_area(graph, patch)
    }

    /// It is the same sort of surface, lying the same way.
    fn is_kin(&self, graph: &Graph, patch: PatchId) -> bool {
        let node = &graph[patch];
        let points = |way: [f64; 3]| {
            let way = DVec3::from(way).normalize_or_zero();
            node.normal().is_some_and(|normal| alike(normal, way))
                || node.axis().is_some_and(|axis| along(axis.direction, way))
        };
        self.surface.as_deref().is_none_or(|kind| kind == surface(graph, patch))
            && self.inside.is_none_or(|inside| inside == node.hollow)
            && self.direction.is_none_or(points)
    }

    fn has_diameter(&self, graph: &Graph, patch: PatchId) -> bool {
        self.diameter.is_none_or(|wanted| diameter(graph, patch).is_some_and(|own| (own - wanted).abs() <= TYPED))
    }

    fn has_area(&self, graph: &Graph, patch: PatchId) -> bool {
        self.area.is_none_or(|area| is_kept(area, graph[patch].area.max(0.1)))
    }

    /// How far `at` is from the patch.
    fn gap(&self, graph: &Graph, patch: PatchId) -> f64 {
        let Some(at) = self.at.map(DVec3::from) else { return 0.0 };
        let triangles = graph[patch].faces.iter().flat_map(|&face| graph.mesh.of_face(face));
        let to_surface = triangles.map(|triangle| nearest_on_triangle(at, graph.mesh.corners(triangle)).distance(at));
        match graph[patch].shape {
            Shape::Cylinder { axis, .. } if self.diameter.is_some() => {
                let ([low, high], height) = (graph.extent(&[patch], axis.direction), at.dot(axis.direction));
                let to_axis = axis.section(at).y.hypot(height - height.clamp(low, high));
                // What chipload wrote is on the axis, and may come to lie on a neighbour's wall by chance.
                if self.alike.is_some() { to_axis } else { to_surface.fold(to_axis, f64::min) }
            }
            _ => to_surface.fold(f64::INFINITY, f64::min),
        }
    }
}

fn is_kept(before: f64, after: f64) -> bool {
    before.min(after) >= before.max(after) * KEPT_AREA
}

/// The first, if the second is at least twice as far.
fn clearly_first(ranked: &[(f64, PatchId)], reach: f64) -> Option<PatchId> {
    let &(gap, patch) = ranked.first()?;
    (gap <= reach && ranked.get(1).is_none_or(|second| second.0 > 2.0 * gap + TYPED)).then_some(patch)
}

fn slack(graph: &Graph, patch: PatchId) -> f64 {
    if graph[patch].normal().is_some() { TYPED } else { TYPED + COARSE_CHORD }
}

/// The middle of its largest triangle, which is well inside it.
fn middle(graph: &Graph, patch: PatchId) -> Option<DVec3> {
    let triangles = graph[patch].faces.iter().flat_map(|&face| graph.mesh.of_face(face));
    let size = |[a, b, c]: [DVec3; 3]| (b - a).cross(c - a).length_squared();
    let largest = triangles.max_by(|a, b| size(graph.mesh.corners(a)).total_cmp(&size(graph.mesh.corners(b))))?;
    Some(graph.mesh.corners(largest).into_iter().sum::<DVec3>() / 3.0)
}

fn surface(graph: &Graph, patch: PatchId) -> &'static str {
    graph.solid.face(graph[patch].faces[0]).surface.kind()
}

fn diameter(graph: &Graph, patch: PatchId) -> Option<f64> {
    graph[patch].radius().filter(|_| graph[patch].is_cylinder()).map(|radius| 2.0 * radius)
}

/// By hand, since an untagged enum would hide which key is wrong.
impl<'de> Deserialize<'de> for FaceName {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Either;
        impl<'de> serde::de::Visitor<'de> for Either {
            type Value = FaceName;

            fn expecting(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                out.write_str("a face, such as { at = [10, 0, 5] }")
            }

            fn visit_u64<E>(self, number: u64) -> Result<FaceName, E> {
                Ok(FaceName::Number(number))
            }

            fn visit_i64<E>(self, number: i64) -> Result<FaceName, E> {
                Ok(FaceName::Number(number.try_into().unwrap_or(0)))
            }

            fn visit_map<A: serde::de::MapAccess<'de>>(self, map: A) -> Result<FaceName, A::Error> {
                Landmark::deserialize(MapAccessDeserializer::new(map)).map(FaceName::Landmark)
            }
        }
        deserializer.deserialize_any(Either)
    }
}
