//! The file's tolerances and datums in JSON. Lengths are millimetres, and angles degrees.

use schemars::JsonSchema;
use serde::Serialize;

use super::{face_numbers, rounded};
use crate::engine::Inspection;
use crate::features::Attribution;
use crate::pmi;

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub(crate) struct Tolerance {
    #[serde(rename = "type")]
    pub(crate) kind: String,
    /// The width of the zone.
    pub(crate) value: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) nominal: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) lower: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) upper: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) fit: Option<String>,
    /// Of both ends, for a distance or an angle.
    pub(crate) faces: Vec<u64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) reference: Vec<u64>,
    pub(crate) features: Vec<String>,
    pub(crate) datums: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) modifiers: Vec<String>,
    /// Each is a datum's letter, and a modifier of it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) datum_modifiers: Vec<[String; 2]>,
    /// The least and the greatest size.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) limits: Option<[f64; 2]>,
    /// Its line in the job file, if it is stated there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) job_line: Option<u32>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub(crate) struct Datum {
    pub(crate) letter: String,
    pub(crate) faces: Vec<u64>,
}

pub(super) fn tolerances(part: &Inspection) -> Vec<Tolerance> {
    let convert = |(own, attribution): (&pmi::Tolerance, &Attribution)| {
        let shown = |size: f64| rounded(if own.kind == "angle" { size.to_degrees() } else { size });
        Tolerance {
            kind: own.kind.clone(),
            value: own.value.map(shown),
            nominal: own.nominal.map(shown),
            lower: own.deviations.map(|[lower, _]| shown(lower)),
            upper: own.deviations.map(|[_, upper]| shown(upper)),
            fit: own.fit.clone(),
            faces: face_numbers(part, &own.all_faces()),
            reference: face_numbers(part, &attribution.reference),
            features: attribution.features.iter().map(|&feature| part.features.all[feature].id.clone()).collect(),
            datums: own.datums.clone(),
            modifiers: own.modifiers.clone(),
            datum_modifiers: own.datum_modifiers.iter().map(|(letter, word)| [letter.clone(), word.clone()]).collect(),
            limits: own.limits.map(|limits| limits.map(shown)),
            job_line: own.line,
        }
    };
    part.annotations.tolerances.iter().zip(&part.attributions).map(convert).collect()
}

pub(super) fn datums(part: &Inspection) -> Vec<Datum> {
    let datums = part.annotations.datums.iter();
    datums.map(|(letter, faces)| Datum { letter: letter.clone(), faces: face_numbers(part, faces) }).collect()
}
