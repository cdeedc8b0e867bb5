//! ISO 2768-1: the tolerance of a size for which none is stated.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The upper end of each range of sizes, in millimetres.
const RANGES: [f64; 7] = [3.0, 6.0, 30.0, 120.0, 400.0, 1000.0, 2000.0];

/// Fine, medium, coarse or very coarse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum GeneralClass {
    F,
    M,
    C,
    V,
}

impl GeneralClass {
    /// Plus and minus. Where the standard gives none, it is that of the nearest size.
    pub(crate) fn deviation(self, size: f64) -> f64 {
        let row = match self {
            Self::F => [0.05, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5],
            Self::M => [0.1, 0.1, 0.2, 0.3, 0.5, 0.8, 1.2],
            Self::C => [0.2, 0.3, 0.5, 0.8, 1.2, 2.0, 3.0],
            Self::V => [0.5, 0.5, 1.0, 1.5, 2.5, 4.0, 6.0],
        };
        row[RANGES.iter().position(|&end| size <= end + 1e-4).unwrap_or(RANGES.len() - 1)]
    }
}

impl std::fmt::Display for GeneralClass {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "ISO 2768-{}", format!("{self:?}").to_lowercase())
    }
}
