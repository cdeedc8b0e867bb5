//! Makes a definition from faces that the user points at, and finds a milled one again.

use super::claims::Claims;
use super::definition::{Form, Joint, Lie, MilledDefinition, Patch, Term, TurnedDefinition};
use super::graph::distinct;
use super::library::{Definition, MOST_FACES};
use super::node::{Node, Shape, along, square};
use super::turned::Outline;
use super::{Block, Feature, Features, Graph, Kind, Params};
use crate::access::Profile;
use crate::base::{FaceId, PatchId};
use crate::brep::Convexity;

/// Patches tried for one match before the search gives up.
const BUDGET: usize = 2_000;

/// The relations among these faces: along the profile if they are a run of it, and on the adjacency graph otherwise.
pub(crate) fn define(graph: &Graph, features: &Features, faces: &[FaceId], name: &str) -> Result<Definition, String> {
    let mut patches: Vec<_> = faces.iter().map(|&face| graph.solid.face(face).patch).collect();
    patches.sort_unstable();
    patches.dedup();
    if !(1..=MOST_FACES).contains(&patches.len()) {
        return Err(format!("a feature has from 1 to {MOST_FACES} faces, not {}", patches.len()));
    }
    let mut outlines = features.turned.iter().flat_map(|turned| &turned.outlines);
    if let Some(turned) = outlines.find_map(|outline| along_profile(outline, &patches, name)) {
        return Ok(Definition::Turned(turned));
    }
    if graph.pieces(&patches, |_, _| true).len() > 1 {
        return Err("these faces don't all join one another".to_owned());
    }
    Ok(Definition::Milled(on_graph(graph, &patches, name)))
}

fn along_profile(outline: &Outline, patches: &[PatchId], name: &str) -> Option<TurnedDefinition> {
    let chosen = |index: &usize| outline.stretches[*index].patches.iter().any(|patch| patches.contains(patch));
    let start = (0..outline.stretches.len()).find(chosen)?;
    let end = (start..outline.stretches.len()).take_while(chosen).last()? + 1;
    let run = &outline.stretches[start..end];
    patches.iter().all(|patch| run.iter().any(|stretch| stretch.patches.contains(patch))).then_some(())?;
    // A chamfer is a cone of some size, and no size is kept.
    let unsized_term =
        |term: Term| Term { form: if term.form == Form::Chamfer { Form::Cone } else { term.form }, ..term };
    let guide = |index: Option<usize>| {
        let stretch = index.and_then(|index| outline.stretches.get(index));
        stretch.map(|stretch| Term { slope: None, ..unsized_term(stretch.term) }).into_iter().collect()
    };
    Some(TurnedDefinition {
        name: name.to_owned(),
        kind: None,
        side: Some(outline.place.side()),
        faces: run.iter().map(|stretch| unsized_term(stretch.term)).collect(),
        edges: (start..end - 1).filter_map(|index| outline.joint(index)).collect(),
        before: guide(start.checked_sub(1)),
        after: guide(Some(end)),
        rim: None,
        not_tangent_to: None,
    })
}

fn on_graph(graph: &Graph, patches: &[PatchId], name: &str) -> MilledDefinition {
    let pairs = (0..patches.len()).flat_map(|a| (a + 1..patches.len()).map(move |b| (a, b)));
    let edge =
        |(a, b): (usize, usize)| relation(graph, patches[a], patches[b]).map(|(joint, lie)| (a + 1, b + 1, joint, lie));
    MilledDefinition {
        name: name.to_owned(),
        faces: graph.of(patches).map(type_of).collect(),
        edges: pairs.filter_map(edge).collect(),
        rooted: leaving(graph, patches, Convexity::Concave),
        blended: leaving(graph, patches, Convexity::Smooth),
    }
}

fn type_of(node: &Node) -> Patch {
    let either = |solid, hollow| if node.hollow { hollow } else { solid };
    match node.shape {
        Shape::Plane { .. } => Patch::Plane,
        Shape::Cylinder { .. } => either(Patch::Cylinder, Patch::HollowCylinder),
        Shape::Cone { .. } => either(Patch::Cone, Patch::HollowCone),
        Shape::Sphere { .. } => either(Patch::Sphere, Patch::HollowSphere),
        Shape::Torus { .. } => either(Patch::Torus, Patch::HollowTorus),
        Shape::Free => Patch::Freeform,
    }
}

/// How two patches meet, if they do.
fn relation(graph: &Graph, a: PatchId, b: PatchId) -> Option<(Joint, Lie)> {
    let (a, b) = if graph[a].links.len() <= graph[b].links.len() { (a, b) } else { (b, a) };
    let joint = graph[a].links.iter().filter(|link| link.to == b).map(|link| Joint::from(link.joint)).min()?;
    let direction = |patch: PatchId| graph[patch].normal().or(graph[patch].axis().map(|axis| axis.direction));
    let lie = match direction(a).zip(direction(b)) {
        Some((a, b)) if along(a, b) => Lie::Parallel,
        Some((a, b)) if square(a, b) => Lie::Square,
        Some(_) => Lie::Oblique,
        None => Lie::Free,
    };
    Some((joint, lie))
}

/// The places, counted from 1, of the patches that have such an edge with one beyond them. An island on a floor is a
/// feature of its own, so inner loops don't count.
fn leaving(graph: &Graph, patches: &[PatchId], joint: Convexity) -> Vec<usize> {
    let leaves = |node: &Node| node.outer_links().any(|link| link.joint == joint && !patches.contains(&link.to));
    graph.of(patches).zip(1..).filter(|(node, _)| leaves(node)).map(|(_, place)| place).collect()
}

/// Claims each set of free patches that a definition fits, the largest definitions first. What the lathe makes whole
/// is left to the turned definitions.
pub(super) fn claim(
    graph: &Graph,
    block: &Block,
    profile: Option<&Profile>,
    definitions: &[MilledDefinition],
    claims: &mut Claims,
) {
    let mut turned = vec![false; graph.nodes.len()];
    for &face in profile.iter().flat_map(|profile| profile.loops.iter().flatten()).flat_map(|segment| &segment.faces) {
        turned[graph.solid.face(face).patch.index()] = true;
    }
    let mut definitions: Vec<_> = definitions.iter().collect();
    definitions.sort_by_key(|definition| std::cmp::Reverse(definition.faces.len()));
    for definition in definitions {
        let order = definition.connected_order();
        for start in graph.patches() {
            let mut search = Search { graph, claims, definition, order: &order, chosen: Vec::new(), budget: BUDGET };
            if search.place(start) && !search.chosen.iter().all(|patch| turned[patch.index()]) {
                let patches = search.chosen;
                claims.add(measured(graph, block, definition, patches));
            }
        }
    }
}

fn measured(graph: &Graph, block: &Block, definition: &MilledDefinition, patches: Vec<PatchId>) -> Feature {
    let normals = graph.of(&patches).filter_map(Node::normal);
    let mut approaches = distinct(block.directions().chain(normals), 12);
    let open =
        |up, patch: PatchId| graph[patch].shows_to(up) && graph.probes(patch).all(|probe| graph.escapes(probe, up));
    approaches.retain(|&up| patches.iter().all(|&patch| open(up, patch)));
    let up = approaches.first().copied().filter(|&up| block.aligns(up)).unwrap_or(block.axes[0]);
    let walls = graph.of(&patches).filter_map(Node::normal).chain(block.axes);
    let wall = walls.into_iter().find(|&normal| square(normal, up)).unwrap_or(block.axes[1]);
    let across = [wall, up.cross(wall)].map(|direction| graph.size(&patches, direction)).into_iter();
    let params = Params {
        depth: Some(graph.size(&patches, up)),
        length: across.clone().max_by(f64::total_cmp),
        width: across.min_by(f64::total_cmp),
        ..Params::default()
    };
    Feature { params, approaches, ..Feature::new(Kind::Taught, &definition.name, patches) }
}

/// Backtracking. `chosen[i]` is the patch for the definition's face `order[i]`.
struct Search<'a> {
    graph: &'a Graph<'a>,
    claims: &'a Claims<'a>,
    definition: &'a MilledDefinition,
    order: &'a [usize],
    chosen: Vec<PatchId>,
    budget: usize,
}

impl Search<'_> {
    /// Tries this patch as the next face, and then its neighbours as the rest.
    fn place(&mut self, patch: PatchId) -> bool {
        let (graph, face) = (self.graph, self.order[self.chosen.len()]);
        let agrees = |(&other, &placed): (&usize, &PatchId)| {
            placed != patch && relation(graph, patch, placed) == self.definition.relation(face, other)
        };
        let fits = self.claims.is_free(patch)
            && type_of(&graph[patch]) == self.definition.faces[face - 1]
            && self.order.iter().zip(&self.chosen).all(agrees);
        if self.budget == 0 || !fits {
            return false;
        }
        self.budget -= 1;
        self.chosen.push(patch);
        let done = match self.order.get(self.chosen.len()) {
            Some(&next) => {
                let joined = self
                    .order
                    .iter()
                    .zip(&self.chosen)
                    .filter(|(other, _)| self.definition.relation(next, **other).is_some());
                let beside = joined.map(|(_, &placed)| &graph[placed].links).min_by_key(|links| links.len());
                beside.into_iter().flatten().any(|link| self.place(link.to))
            }
            None => [(Convexity::Concave, &self.definition.rooted), (Convexity::Smooth, &self.definition.blended)]
                .iter()
                .all(|&(joint, wanted)| {
                    let found = leaving(graph, &self.chosen, joint);
                    self.order.iter().zip(1..).all(|(face, place)| found.contains(&place) == wanted.contains(face))
                }),
        };
        if !done {
            self.chosen.pop();
        }
        done
    }
}

impl MilledDefinition {
    fn relation(&self, a: usize, b: usize) -> Option<(Joint, Lie)> {
        self.edges
            .iter()
            .find(|edge| (edge.0, edge.1) == (a, b) || (edge.0, edge.1) == (b, a))
            .map(|edge| (edge.2, edge.3))
    }

    /// Its faces' places, each after one that it meets. Some are missing if they don't all join.
    pub(super) fn connected_order(&self) -> Vec<usize> {
        let mut order = vec![1];
        while let Some(next) = (1..=self.faces.len())
            .find(|face| !order.contains(face) && order.iter().any(|&other| self.relation(*face, other).is_some()))
        {
            order.push(next);
        }
        order
    }
}
