//! Cost in `plan.json`.

use schemars::JsonSchema;
use serde::Serialize;

use super::hundredths;
use crate::engine::{Inspection, Outcome};

/// All for one part, but `total`.
#[derive(Clone, Debug, Serialize, JsonSchema)]
pub(crate) struct Cost {
    pub(crate) currency: String,
    pub(crate) batch: u32,
    pub(crate) per_part: f64,
    /// Of the whole batch.
    pub(crate) total: f64,
    /// Of the blank.
    pub(crate) kilograms: f64,
    pub(crate) material: f64,
    pub(crate) machining: f64,
    pub(crate) loading: f64,
    /// Its share of making the setups ready.
    pub(crate) setting_up: f64,
    /// Each operation is shared among its faces by their areas.
    pub(crate) features: Vec<FeatureCost>,
}

#[derive(Clone, Debug, Serialize, JsonSchema)]
pub(crate) struct FeatureCost {
    pub(crate) id: String,
    pub(crate) seconds: f64,
    pub(crate) cost: f64,
}

impl Cost {
    pub(super) fn new(part: &Inspection, outcome: &Outcome) -> Self {
        let cost = &outcome.cost;
        let features = part.features.all.iter().zip(&cost.features).map(|(feature, spent)| FeatureCost {
            id: feature.id.clone(),
            seconds: hundredths(spent.seconds),
            cost: hundredths(spent.money),
        });
        Self {
            currency: cost.currency.clone(),
            batch: cost.batch,
            per_part: hundredths(cost.per_part()),
            total: hundredths(cost.per_part() * f64::from(cost.batch)),
            kilograms: (cost.kilograms * 1e3).round() / 1e3,
            material: hundredths(cost.material),
            machining: hundredths(cost.machining),
            loading: hundredths(cost.loading),
            setting_up: hundredths(cost.setting_up),
            features: features.collect(),
        }
    }
}
