//! The user's changes to the design rules: `deep-hole = "off"`, or `deep-hole = { level = "error", limit = 6 }`.

use std::collections::BTreeMap;
use std::fmt;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;
use serde::de::value::{MapAccessDeserializer, StrDeserializer};
use serde::de::{Deserializer, Error, MapAccess, Visitor};

use super::maybe_positive;

/// By code, each with its place in the settings' text.
pub(crate) type Tunings = BTreeMap<toml::Spanned<String>, Tuning>;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Tuning {
    pub(crate) level: Option<Level>,
    pub(crate) limit: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Level {
    Error,
    Warning,
    Info,
    Off,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Table {
    level: Option<Level>,
    /// In millimetres, where it is a length.
    #[serde(default, deserialize_with = "maybe_positive")]
    limit: Option<f64>,
}

/// The schema of `Tunings`.
pub(super) fn schema(generator: &mut SchemaGenerator) -> Schema {
    let forms = [generator.subschema_for::<Level>(), generator.subschema_for::<Table>()];
    json_schema!({ "type": "object", "additionalProperties": { "anyOf": forms } })
}

impl<'de> Deserialize<'de> for Tuning {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self::default())
    }
}

impl<'de> Visitor<'de> for Tuning {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("\"off\", \"info\", \"warning\", \"error\", or a table of `level` and `limit`")
    }

    fn visit_str<E: Error>(self, level: &str) -> Result<Self, E> {
        Ok(Self { level: Some(Level::deserialize(StrDeserializer::new(level))?), limit: None })
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self, A::Error> {
        let Table { level, limit } = Table::deserialize(MapAccessDeserializer::new(map))?;
        Ok(Self { level, limit })
    }
}
