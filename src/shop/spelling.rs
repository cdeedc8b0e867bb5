//! Turns settings as a user wrote them into the one form that is read: keys and words as the schema spells them, and
//! sizes in millimetres. Every value keeps its place in the text.

use std::ops::Range;

use serde::Deserialize;
use serde_json::Value;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::schema::{QUANTITY, SCHEMA};
use super::text::squashed;
use super::units::{Quantity, Units};

/// Where it is in the text, and what is wrong.
type Fault = (Range<usize>, String);

/// The values that are to be replaced, each with its metric number.
type Sizes<'t, 'a> = Vec<(&'t mut DeValue<'a>, f64)>;

/// `store` holds the text of the new numbers. Returns the units that the table was in.
pub(super) fn standardise<'a>(table: &mut DeTable<'a>, store: &'a mut String) -> Result<Units, Fault> {
    if table.is_empty() {
        return Ok(Units::Mm);
    }
    let stated = table.iter().find(|(key, _)| squashed(key.get_ref()) == "units");
    let units = stated.and_then(|(_, value)| Units::named(value.get_ref().as_str()?)).unwrap_or_default();
    let mut sizes = Sizes::new();
    visit_table(table, &SCHEMA, units, &mut sizes)?;
    *store = format!("{:?}", sizes.iter().map(|size| size.1).collect::<Vec<f64>>());
    if let Ok(DeValue::Array(numbers)) = DeValue::parse(store).map(Spanned::into_inner) {
        sizes.into_iter().zip(numbers).for_each(|((value, _), number)| *value = number.into_inner());
    }
    Ok(units)
}

/// A schema and its alternatives.
fn forms(schema: &Value) -> Vec<&Value> {
    let inner = ["anyOf", "oneOf", "allOf"].into_iter().filter_map(|key| schema[key].as_array()).flatten();
    [schema].into_iter().chain(inner.flat_map(forms)).collect()
}

fn visit_table<'t, 'a>(
    table: &'t mut DeTable<'a>,
    schema: &Value,
    units: Units,
    sizes: &mut Sizes<'t, 'a>,
) -> Result<(), Fault> {
    let Some(known) = forms(schema).into_iter().find_map(|form| form["properties"].as_object()) else { return Ok(()) };
    let odd: Vec<_> = table.keys().filter(|key| !known.contains_key(&**key.get_ref())).cloned().collect();
    for key in odd {
        let Some(name) = known.keys().find(|name| squashed(name) == squashed(key.get_ref())) else { continue };
        if table.contains_key(name.as_str()) {
            return Err((key.span(), format!("`{name}` is given twice, in two spellings")));
        }
        let value = table.remove(&key).expect("the key was taken from the table");
        table.insert(Spanned::new(key.span(), name.clone().into()), value);
    }
    for (key, value) in table.iter_mut() {
        visit(value, known.get(&**key.get_ref()).unwrap_or(&Value::Null), units, sizes)?;
    }
    Ok(())
}

fn visit<'t, 'a>(
    value: &'t mut Spanned<DeValue<'a>>,
    schema: &Value,
    units: Units,
    sizes: &mut Sizes<'t, 'a>,
) -> Result<(), Fault> {
    let (span, value) = (value.span(), value.get_mut());
    if let Ok(quantity) = Quantity::deserialize(&schema[QUANTITY]) {
        let written = match &*value {
            DeValue::String(text) => text.to_string(),
            DeValue::Integer(number) => number.to_string(),
            DeValue::Float(number) => number.to_string(),
            _ => return Ok(()),
        };
        match quantity.read(&written, units).filter(|size| size.is_finite()) {
            Some(size) => sizes.push((value, size)),
            None => return Err((span, format!("\"{written}\" is not a size such as 6.35, \"1/4 in\" or \"6 mm\""))),
        }
        return Ok(());
    }
    match value {
        DeValue::Table(table) => visit_table(table, schema, units, sizes),
        DeValue::Array(list) => list.iter_mut().try_for_each(|item| visit(item, &schema["items"], units, sizes)),
        DeValue::String(text) => {
            let wanted = squashed(Units::named(text).map_or(text.as_ref(), |units| units.name()));
            let words = forms(schema).into_iter();
            let words = words.flat_map(|form| form["enum"].as_array().into_iter().flatten().chain([&form["const"]]));
            if let Some(word) = words.filter_map(Value::as_str).find(|word| squashed(word) == wanted) {
                *text = word.to_owned().into();
            }
            Ok(())
        }
        _ => Ok(()),
    }
}
