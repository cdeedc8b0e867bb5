//! Sizes and rates in settings, which are refused unless they make sense.

use serde::de::{Deserialize, Deserializer, Error};

struct Positive(f64);

impl<'de> Deserialize<'de> for Positive {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match f64::deserialize(deserializer)? {
            value if (1e-3..=1e6).contains(&value) => Ok(Self(value)),
            value => Err(D::Error::custom(format!("{value} must be above zero: from 0.001 to 1,000,000"))),
        }
    }
}

pub(crate) fn positive<'de, D: Deserializer<'de>>(deserializer: D) -> Result<f64, D::Error> {
    Positive::deserialize(deserializer).map(|number| number.0)
}

pub(crate) fn maybe_positive<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<f64>, D::Error> {
    positive(deserializer).map(Some)
}

pub(crate) fn not_negative<'de, D: Deserializer<'de>>(deserializer: D) -> Result<f64, D::Error> {
    match f64::deserialize(deserializer)? {
        value if (0.0..=1e6).contains(&value) => Ok(value),
        value => Err(D::Error::custom(format!("{value} must be from 0 to 1,000,000"))),
    }
}

/// A list, or a fixed number of them.
pub(crate) fn positives<'de, D: Deserializer<'de>, T: TryFrom<Vec<f64>>>(deserializer: D) -> Result<T, D::Error> {
    let numbers: Vec<f64> = Vec::<Positive>::deserialize(deserializer)?.into_iter().map(|number| number.0).collect();
    numbers.try_into().map_err(|_| D::Error::custom("this list has the wrong number of values"))
}
