//! The knowledge base: which passes a tolerance or a roughness calls for.

use schemars::JsonSchema;
use serde::Deserialize;

use super::layers::Mistake;
use super::number::{maybe_positive, positive, positives};
use super::schema::length;
use crate::standard::GeneralClass;

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Knowledge {
    /// The ISO 2768 class of sizes that have no tolerance of their own.
    pub(crate) general_tolerance: GeneralClass,
    /// Faces that a zone this narrow ties together share a setup.
    #[serde(deserialize_with = "positive")]
    #[schemars(transform = length)]
    pub(crate) one_setup: f64,
    /// The finest ISO grade that a drill alone holds.
    pub(crate) drill_grade: u8,
    /// The least Ra that a drill leaves, in µm.
    #[serde(deserialize_with = "positive")]
    pub(crate) drill_roughness: f64,
    /// A finer hole is reamed up to this diameter, and bored above it.
    #[serde(deserialize_with = "positive")]
    #[schemars(transform = length)]
    pub(crate) ream_up_to: f64,
    /// The strictest first. The last is for all that no other takes.
    pub(crate) rows: Vec<Row>,
}

/// It takes a tolerance that is within its `zone`, its `grade` or its `roughness`.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Row {
    #[serde(default, deserialize_with = "maybe_positive")]
    #[schemars(transform = length)]
    zone: Option<f64>,
    grade: Option<u8>,
    /// Ra, in µm.
    #[serde(default, deserialize_with = "maybe_positive")]
    roughness: Option<f64>,
    pub(crate) passes: Vec<String>,
    /// What each pass before the last leaves, falling.
    #[serde(default, deserialize_with = "positives")]
    #[schemars(transform = length)]
    pub(crate) allowances: Vec<f64>,
    /// The finishing feed, as a share of the usual one.
    #[serde(default, deserialize_with = "maybe_positive")]
    pub(crate) feed: Option<f64>,
    /// A size is finished under G41 or G42.
    #[serde(default)]
    pub(crate) compensation: bool,
    #[serde(default)]
    pub(crate) spring_pass: bool,
    /// The program stops for a size to be measured.
    #[serde(default)]
    pub(crate) measure: bool,
}

impl Knowledge {
    /// The index of the strictest row that any of the three asks for.
    pub(crate) fn row_for(&self, zone: Option<f64>, grade: Option<u8>, roughness: Option<f64>) -> usize {
        let within =
            |value: Option<f64>, limit: Option<f64>| value.zip(limit).is_some_and(|(own, most)| own <= most + 1e-9);
        let takes = |row: &Row| {
            within(zone, row.zone)
                || within(roughness, row.roughness)
                || within(grade.map(f64::from), row.grade.map(f64::from))
        };
        self.rows.iter().position(takes).unwrap_or(self.rows.len() - 1)
    }

    pub(super) fn check(&self) -> Result<(), Mistake> {
        let is_sound = |row: &Row| {
            row.allowances.len() + 1 == row.passes.len() && row.allowances.is_sorted_by(|one, next| one > next)
        };
        let rule = "each of `process.rows` needs `passes`, and falling `allowances` for all but the last";
        let unsound = self.rows.iter().position(|row| !is_sound(row)).or(self.rows.is_empty().then_some(0));
        unsound.map_or(Ok(()), |row| Err(Mistake::new(format!("process.rows.{row}"), rule)))
    }
}
