//! The form of a feature's definition: relations, never sizes. The catalogue and taught features both use it.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Kind, Side};
use crate::brep::Convexity;

/// A run of faces along a turned profile, from front to back.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct TurnedDefinition {
    pub(crate) name: String,
    /// What it is reported as, if not `taught`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) kind: Option<Kind>,
    /// Without one it is found on both sides.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) side: Option<Side>,
    pub(crate) faces: Vec<Term>,
    /// Between each face and the next. Empty, or one fewer than `faces`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) edges: Vec<Joint>,
    /// What the face in front may be, which it doesn't consume. Empty for anything.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) before: Vec<Term>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) after: Vec<Term>,
    /// The edges at both its ends.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) rim: Option<Joint>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) not_tangent_to: Option<Term>,
}

/// A connected set of faces anywhere on a part.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct MilledDefinition {
    pub(crate) name: String,
    pub(crate) faces: Vec<Patch>,
    /// Every pair that meets: two places in `faces`, counted from 1, their edge, and how they lie.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) edges: Vec<(usize, usize, Joint, Lie)>,
    /// The faces that have an inside edge with a face beyond the feature, as a boss's walls do.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) rooted: Vec<usize>,
    /// The faces that are tangent to a face beyond it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) blended: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Joint {
    Convex,
    Concave,
    Tangent,
    Mixed,
}

/// The angle between two faces' normals or axes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Lie {
    Parallel,
    Square,
    Oblique,
    /// One of them has neither.
    Free,
}

/// The type of a milled face. A hollow one curves toward the air.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Patch {
    Plane,
    Cylinder,
    HollowCylinder,
    Cone,
    HollowCone,
    Sphere,
    HollowSphere,
    Torus,
    HollowTorus,
    Freeform,
}

/// One face of a profile, in words: a form, then perhaps a slope, then perhaps `undercut`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Term {
    pub(crate) form: Form,
    pub(crate) slope: Option<Slope>,
    /// It runs toward the front, under material.
    pub(crate) undercut: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Plane,
    Cylinder,
    Cone,
    /// A cone that is short, and near 45°.
    Chamfer,
    Convex,
    Concave,
    Sphere,
    Spline,
    /// In a definition: anything but a plane.
    Curved,
}

/// Down is into the material: toward the axis outside, and away from it in a bore.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slope {
    Down,
    Up,
    /// Up, and then down.
    Crest,
    Trough,
}

const FORMS: [(&str, Form); 9] = [
    ("plane", Form::Plane),
    ("cylinder", Form::Cylinder),
    ("cone", Form::Cone),
    ("chamfer", Form::Chamfer),
    ("convex", Form::Convex),
    ("concave", Form::Concave),
    ("sphere", Form::Sphere),
    ("spline", Form::Spline),
    ("curved", Form::Curved),
];
const SLOPES: [(&str, Slope); 4] =
    [("down", Slope::Down), ("up", Slope::Up), ("crest", Slope::Crest), ("trough", Slope::Trough)];

impl Term {
    /// Whether a face that `found` describes in full fits this term.
    pub(super) fn admits(&self, found: &Self) -> bool {
        let form = match self.form {
            Form::Curved => found.form != Form::Plane,
            Form::Cone => matches!(found.form, Form::Cone | Form::Chamfer),
            form => form == found.form,
        };
        form && self.slope.is_none_or(|slope| found.slope == Some(slope)) && self.undercut == found.undercut
    }

    /// The same face, walked from the other end.
    fn mirrored(&self) -> Self {
        let slope = self.slope.map(|slope| match slope {
            Slope::Down => Slope::Up,
            Slope::Up => Slope::Down,
            both => both,
        });
        Self { slope, ..*self }
    }
}

impl TurnedDefinition {
    /// The same feature on a part that is turned end for end.
    pub(super) fn mirrored(&self) -> Self {
        let mirror = |terms: &[Term]| terms.iter().rev().map(Term::mirrored).collect();
        Self {
            faces: mirror(&self.faces),
            edges: self.edges.iter().rev().copied().collect(),
            before: mirror(&self.after),
            after: mirror(&self.before),
            not_tangent_to: self.not_tangent_to.as_ref().map(Term::mirrored),
            ..self.clone()
        }
    }
}

impl From<Convexity> for Joint {
    fn from(convexity: Convexity) -> Self {
        match convexity {
            Convexity::Convex => Self::Convex,
            Convexity::Concave => Self::Concave,
            Convexity::Smooth => Self::Tangent,
            Convexity::Mixed => Self::Mixed,
        }
    }
}

impl TryFrom<String> for Term {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        fn find<T: Copy>(table: &[(&str, T)], word: Option<&&str>) -> Option<T> {
            table.iter().find(|row| word.is_some_and(|word| word.eq_ignore_ascii_case(row.0))).map(|row| row.1)
        }
        let mut words = text.split_whitespace().peekable();
        let form = find(&FORMS, words.next().as_ref());
        let slope = find(&SLOPES, words.peek()).inspect(|_| _ = words.next());
        let undercut = words.next_if(|word| word.eq_ignore_ascii_case("undercut")).is_some();
        form.filter(|_| words.next().is_none()).map(|form| Self { form, slope, undercut }).ok_or_else(|| {
            let (forms, slopes) = (FORMS.map(|row| row.0).join(", "), SLOPES.map(|row| row.0).join(", "));
            format!("`{text}` is no face: write one of {forms}; then perhaps one of {slopes}; then perhaps undercut")
        })
    }
}

impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let form = FORMS.iter().find(|row| row.1 == self.form).map(|row| row.0);
        let slope = SLOPES.iter().find(|row| Some(row.1) == self.slope).map(|row| row.0);
        let words: Vec<_> = [form, slope, self.undercut.then_some("undercut")].into_iter().flatten().collect();
        out.write_str(&words.join(" "))
    }
}

impl From<Term> for String {
    fn from(term: Term) -> Self {
        term.to_string()
    }
}
