//! Faces that no definition fits, in words.

use std::collections::BTreeMap;
use std::ops::Range;

use super::Graph;
use super::definition::{Form, Slope, Term};
use super::turned::Outline;
use crate::base::{PatchId, counted};

/// "external run of 3 faces (a cone going down, a concave arc with a trough, a cone going up) between two cylinders"
pub(super) fn run(outline: &Outline, range: &Range<usize>) -> String {
    let faces: Vec<_> = outline.stretches[range.clone()].iter().map(|stretch| face(&stretch.term)).collect();
    let guide = |index: Option<usize>| {
        let stretch = index.and_then(|index| outline.stretches.get(index));
        stretch.map_or("the end".to_owned(), |stretch| format!("a {}", form(stretch.term.form)))
    };
    format!(
        "{} run of {} ({}) between {} and {}",
        outline.place.side().word(),
        counted(faces.len(), "face"),
        faces.join(", "),
        guide(range.start.checked_sub(1)),
        guide(Some(range.end)),
    )
}

/// "group of 5 faces (2 cylinder, 3 plane)"
pub(super) fn patches(graph: &Graph, patches: &[PatchId]) -> String {
    let mut counts = BTreeMap::new();
    for node in graph.of(patches) {
        *counts.entry(graph.solid.face(node.faces[0]).surface.kind()).or_insert(0) += 1;
    }
    let counts: Vec<_> = counts.into_iter().map(|(kind, count)| format!("{count} {kind}")).collect();
    format!("group of {} ({})", counted(patches.len(), "face"), counts.join(", "))
}

fn face(term: &Term) -> String {
    let slope = match term.slope {
        None => "",
        Some(Slope::Down) => " going down",
        Some(Slope::Up) => " going up",
        Some(Slope::Crest) => " with a crest",
        Some(Slope::Trough) => " with a trough",
    };
    format!("a {}{slope}{}", form(term.form), if term.undercut { " under an overhang" } else { "" })
}

fn form(form: Form) -> &'static str {
    match form {
        Form::Plane => "plane",
        Form::Cylinder => "cylinder",
        Form::Cone | Form::Chamfer => "cone",
        Form::Convex => "convex arc",
        Form::Concave => "concave arc",
        Form::Sphere => "sphere",
        Form::Spline | Form::Curved => "curve",
    }
}
