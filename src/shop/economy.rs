//! What the shop charges, and how far its stock and its clampings may be off.

use schemars::JsonSchema;
use serde::Deserialize;

use super::schema::length;
use super::{not_negative, positive};

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Rates {
    pub(crate) currency: String,
    #[serde(deserialize_with = "not_negative")]
    pub(crate) lathe_per_hour: f64,
    #[serde(deserialize_with = "not_negative")]
    pub(crate) mill_per_hour: f64,
    /// To make one setup ready, once a batch.
    #[serde(deserialize_with = "not_negative")]
    pub(crate) setup_minutes: f64,
    /// To load one workpiece in one setup.
    #[serde(deserialize_with = "not_negative")]
    pub(crate) loading_minutes: f64,
    /// How many parts are made at once.
    pub(crate) batch: std::num::NonZeroU32,
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Errors {
    /// How far each side of a blank may stand out past its stated size.
    #[serde(deserialize_with = "not_negative")]
    #[schemars(transform = length)]
    pub(crate) stock_oversize: f64,
    pub(crate) lathe: Accuracy,
    pub(crate) mill: Accuracy,
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Accuracy {
    /// How far the work may lie from where it should, when it is clamped again.
    #[serde(deserialize_with = "not_negative")]
    #[schemars(transform = length)]
    pub(crate) reclamping: f64,
    /// The finest IT grade that the machine holds.
    pub(crate) grade: u8,
    /// The finest Ra, in µm.
    #[serde(deserialize_with = "positive")]
    pub(crate) roughness: f64,
}
