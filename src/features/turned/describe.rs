//! Turned faces that no definition fits, in words.

use std::ops::Range;

use super::outline::Outline;
use crate::base::counted;
use crate::features::definition::{Form, Slope, Term};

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
