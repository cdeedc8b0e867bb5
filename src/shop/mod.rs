//! The shop as data: machines, tools, stock and materials.
//!
//! The built-in shop is TOML in the same form as a user's `chipload.toml`, which is laid over it.

mod drills;
mod economy;
mod lathe;
mod lathe_shapes;
mod material;
mod mill;
mod mill_tools;
mod number;
mod process;
mod taps;
mod tuning;

use serde::Deserialize;
use toml::de::{DeTable, DeValue, Deserializer};

pub(crate) use drills::{Drill, Drills, Numbers};
pub(crate) use economy::{Accuracy, Errors, Rates};
pub(crate) use lathe::{BoringBar, GroovingTool, Hand, Lathe, Side, ThreadingTool, TurningTool};
pub(crate) use lathe_shapes::{Insert, LatheShape};
pub(crate) use material::{Group, Material};
pub(crate) use mill::{Mill, Vice};
pub(crate) use mill_tools::{MillKind, MillTool};
pub(crate) use number::{maybe_positive, not_negative, positive, positives};
pub(crate) use process::{Knowledge, Row};
pub(crate) use taps::{Reamer, Tap};
pub(crate) use tuning::{Level, Tunings};

use crate::base::InputError;

const VERSION: u32 = 1;
const BUILT_IN: &str = concat!(
    include_str!("data/shop.toml"),
    include_str!("data/lathe.toml"),
    include_str!("data/mill.toml"),
    include_str!("data/process.toml")
);

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Shop {
    version: u32,
    /// Every part is cut from this, whatever its file says.
    pub(crate) material: Option<String>,
    default_material: String,
    /// A built-in post's name, or a post file's path from this file.
    pub(crate) post: Option<String>,
    pub(crate) stock: Stock,
    pub(crate) drills: Drills,
    pub(crate) taps: Vec<Tap>,
    pub(crate) reamers: Vec<Reamer>,
    pub(crate) rates: Rates,
    pub(crate) errors: Errors,
    pub(crate) process: Knowledge,
    pub(crate) materials: Vec<Material>,
    pub(crate) lathe: Lathe,
    #[serde(default)]
    pub(crate) rules: Tunings,
    pub(crate) mill: Mill,
    /// The settings that it was made from.
    #[serde(skip)]
    text: String,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Stock {
    #[serde(deserialize_with = "positives")]
    pub(crate) bar_diameters: Vec<f64>,
    #[serde(deserialize_with = "positive")]
    pub(crate) bar_allowance: f64,
    #[serde(deserialize_with = "positive")]
    pub(crate) end_allowance: f64,
}

impl Shop {
    /// The built-in shop, changed by the text of a `chipload.toml`.
    pub(crate) fn new(changes: &str) -> Result<Self, InputError> {
        Ok(Self { text: changes.to_owned(), ..Self::layered(changes, None, &[BUILT_IN])? })
    }

    /// This shop, changed by the table `key` of another TOML document. An error's line is in that document.
    pub(crate) fn overridden(&self, document: &str, key: &str) -> Result<Self, InputError> {
        Ok(Self { text: self.text.clone(), ..Self::layered(document, Some(key), &[&self.text, BUILT_IN])? })
    }

    /// Those of the lathe's tools that the user has numbered.
    pub(crate) fn lathe_numbers(&self) -> Vec<(u32, String)> {
        let lathe = &self.lathe;
        let own = (lathe.turning_tools.iter().map(|tool| (tool.number, &tool.name)))
            .chain(lathe.boring_bars.iter().map(|tool| (tool.number, &tool.name)))
            .chain(lathe.grooving_tools.iter().map(|tool| (tool.number, &tool.name)))
            .chain(lathe.threading_tools.iter().map(|tool| (tool.number, &tool.name)))
            .filter_map(|(number, name)| Some((number?, name.clone())));
        let axial = self.shared_tools().chain(lathe.spot_drills());
        own.chain(axial.filter_map(|drill| Some((drill.numbers.lathe?, drill.name)))).collect()
    }

    /// The same for the mill.
    pub(crate) fn mill_numbers(&self) -> Vec<(u32, String)> {
        let own = (self.mill.crib().map(|tool| (tool.number, tool.name)))
            .chain(self.mill.boring_heads.iter().map(|head| (head.number, head.name.clone())));
        let all = own.chain(self.shared_tools().map(|drill| (drill.numbers.mill, drill.name)));
        all.filter_map(|(number, name)| Some((number?, name))).collect()
    }

    /// The drills that are listed size by size, the taps and the reamers.
    fn shared_tools(&self) -> impl Iterator<Item = Drill> + '_ {
        self.drills.listed().chain(self.taps.iter().map(Tap::as_drill)).chain(self.reamers.iter().map(Reamer::as_drill))
    }

    fn layered(changes: &str, key: Option<&str>, beneath: &[&str]) -> Result<Self, InputError> {
        let at = |offset: usize| changes.bytes().take(offset).filter(|&byte| byte == b'\n').count() as u32 + 1;
        let refused = |error: toml::de::Error| {
            let refusal = InputError::new(error.message());
            match error.span() {
                Some(span) => refusal.at_line(at(span.start)),
                None => refusal,
            }
        };
        let mut table = DeTable::parse(changes).map_err(refused)?;
        if let Some(key) = key {
            *table.get_mut() = match table.get_mut().remove(key).map(|value| (value.span(), value.into_inner())) {
                Some((_, DeValue::Table(inner))) => inner,
                Some((span, _)) => {
                    return Err(InputError::new(format!("`{key}` must be a table")).at_line(at(span.start)));
                }
                None => DeTable::new(),
            };
        }
        if let Some(version) = table.get_ref().get("version")
            && version.get_ref().as_integer().is_none_or(|number| number.as_str() != VERSION.to_string())
        {
            let message = format!("this chipload reads settings of version {VERSION} alone");
            return Err(InputError::new(message).at_line(at(version.span().start)).help("install a newer chipload"));
        }
        for layer in beneath {
            fill_in(table.get_mut(), DeTable::parse(layer).map_err(refused)?.into_inner());
        }
        let shop = Self::deserialize(Deserializer::from(table)).map_err(refused)?;
        debug_assert_eq!(shop.version, VERSION);
        for name in shop.material.iter().chain([&shop.default_material]) {
            shop.known_material(name)
                .map_err(|error| InputError { line: changes.find(name.as_str()).map(at), ..error })?;
        }
        shop.lathe.check().map_err(InputError::new)?;
        shop.process.check().map_err(InputError::new)?;
        shop.mill.check().map_err(InputError::new)?;
        Ok(shop)
    }

    /// Cuts every part from this, whatever its file says.
    pub(crate) fn choose_material(&mut self, name: &str) -> Result<(), InputError> {
        self.material = Some(self.known_material(name)?.name.clone());
        Ok(())
    }

    fn known_material(&self, name: &str) -> Result<&Material, InputError> {
        self.material_named(name).ok_or_else(|| {
            let known: Vec<&str> = self.materials.iter().map(|material| material.name.as_str()).collect();
            InputError::new(format!("no material matches \"{name}\""))
                .help(format!("add it to `materials`, or use one of: {}", known.join(", ")))
        })
    }

    pub(crate) fn material_named(&self, name: &str) -> Option<&Material> {
        let exact = self.materials.iter().find(|material| material.name.eq_ignore_ascii_case(name));
        exact.or_else(|| self.materials.iter().find(|material| material.matches(name)))
    }

    /// What a part is cut from, given the name in its file, and whether that is only assumed.
    pub(crate) fn material_for(&self, in_file: Option<&str>) -> (&Material, bool) {
        match self.material.as_deref().or(in_file).and_then(|name| self.material_named(name)) {
            Some(material) => (material, false),
            None => (self.material_named(&self.default_material).expect("the default was checked on loading"), true),
        }
    }
}

/// Gives `table` each key of `defaults` that it lacks. The user's own values keep their places in the text.
fn fill_in<'a>(table: &mut DeTable<'a>, defaults: DeTable<'a>) {
    for (key, default) in defaults {
        match table.get_mut(&key).map(toml::Spanned::get_mut) {
            None => drop(table.insert(key, default)),
            Some(DeValue::Table(own)) => {
                if let DeValue::Table(defaults) = default.into_inner() {
                    fill_in(own, defaults);
                }
            }
            Some(_) => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_keeps_the_keys_beside_it() {
        let shop = Shop::new("version = 1\n[lathe]\nmax_rpm = 2000\nchuck.diameter = 160").unwrap();
        assert_eq!((shop.lathe.max_rpm, shop.lathe.chuck.diameter, shop.lathe.chuck.jaw_height), (2000.0, 160.0, 35.0));
    }

    #[test]
    fn a_mistake_is_named_at_its_line() {
        for (text, word) in
            [("[lathe]\nmax_rmp = 1", "max_rmp"), ("[lathe]\nmax_rpm = -1", "above zero"), ("\nversion = 2", "version")]
        {
            let error = Shop::new(text).unwrap_err();
            assert!(error.line == Some(2) && error.message.contains(word), "{error}");
        }
    }

    #[test]
    fn names_from_cad_systems_find_their_material() {
        let shop = Shop::new("").unwrap();
        let found = |name| shop.material_for(Some(name)).0.name.as_str();
        assert_eq!(found("Aluminum 6061-T6"), "aluminium");
        assert_eq!(found("Stainless Steel AISI 304"), "stainless steel");
        assert_eq!(found("Ti-6Al-4V"), "titanium");
        assert_eq!(found("Steel"), "mild steel");
        assert!(shop.material_for(Some("Generic")).1);
    }
}
