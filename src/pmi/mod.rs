//! Semantic PMI: the tolerances that a file states as data, each on its faces.
//!
//! Drawn annotations are not read. An entry that is damaged is left out and counted, and never guessed at.

mod aspects;
mod dimension;
mod geometric;

use crate::base::{Diagnostic, FaceId, InputError};
use crate::brep::{Origin, unit_size};
use crate::step::{Entities, Entity, Field};
use aspects::Aspects;

/// Sizes are millimetres, or radians for an `angle`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Tolerance {
    /// Such as `position`, `diameter` or `distance`.
    pub(crate) kind: String,
    /// The width of the zone. A fit that the file gives only by name has none.
    pub(crate) value: Option<f64>,
    pub(crate) nominal: Option<f64>,
    /// Lower and upper, from `nominal`.
    pub(crate) deviations: Option<[f64; 2]>,
    /// Such as `H7`.
    pub(crate) fit: Option<String>,
    /// What it is on, and for a distance or angle what that is measured from. Empty where that is no face.
    pub(crate) faces: Vec<FaceId>,
    pub(crate) origin: Vec<FaceId>,
    /// In order of precedence. A common datum is `A-B`.
    pub(crate) datums: Vec<String>,
    /// Such as `maximum-material-requirement`.
    pub(crate) modifiers: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Annotations {
    /// In an order that doesn't depend on entity numbers.
    pub(crate) tolerances: Vec<Tolerance>,
    /// By letter.
    pub(crate) datums: Vec<(String, Vec<FaceId>)>,
}

/// The annotations of the body whose faces have these origins, and a warning if some can't be read.
pub(crate) fn read(entities: &Entities<'_>, origins: &[Origin]) -> (Annotations, Option<Diagnostic>) {
    let _span = tracing::debug_span!("pmi").entered();
    let stated: Vec<Entity> = entities.ending("TOLERANCE").collect();
    let sized: Vec<Entity> = entities.all("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION").collect();
    if stated.is_empty() && sized.is_empty() {
        return Default::default();
    }
    let aspects = Aspects::of(entities, origins);
    let geometric = stated.iter().map(|entity| geometric::read(entity, &aspects));
    let (mut tolerances, mut faults) = (Vec::new(), Vec::new());
    for outcome in geometric.chain(dimension::read_all(entities, &stated, &sized, &aspects)) {
        match outcome {
            Ok(tolerance) => tolerances.extend(tolerance),
            Err(fault) => faults.push(fault),
        }
    }
    tolerances.sort_by_cached_key(|own| (own.faces.clone(), format!("{own:?}")));

    let datum = |datum: Entity| Some((letter(&datum), aspects.of_datum(datum.number)?));
    let mut datums: Vec<_> = entities.all("DATUM").filter_map(datum).collect();
    datums.sort();
    datums.dedup();
    let warning = faults.first().map(|first| {
        let message = format!("{} of the file's tolerances can't be read: {}", faults.len(), first.message);
        Diagnostic::warning("unreadable-tolerance", message)
            .help("check the drawing for them, or export the part again")
    });
    (Annotations { tolerances, datums }, warning)
}

fn letter(datum: &Entity<'_>) -> String {
    datum.attribute("DATUM", 4, 0).text()
}

/// A measure with its own unit, in millimetres or radians. One file may mix units.
fn measure(field: Field<'_, '_>) -> Result<f64, InputError> {
    let measure = field.entity()?;
    let inherited = usize::from(measure.is("MEASURE_REPRESENTATION_ITEM"));
    let [value, unit] = [0, 1].map(|index| measure.attribute("MEASURE_WITH_UNIT", inherited, index));
    Ok(value.number()? * unit_size(&unit.entity()?)?)
}

/// The field if it is a reference, or else the references in it, however its lists are typed and nested.
fn references<'e, 'a>(field: Field<'e, 'a>) -> Vec<Field<'e, 'a>> {
    if field.reference().is_some() { vec![field] } else { field.items().flat_map(references).collect() }
}

/// `MAXIMUM_MATERIAL` and `spherical radius` as `maximum-material` and `spherical-radius`.
fn hyphenated(words: &str) -> String {
    words.trim().to_lowercase().replace([' ', '_'], "-")
}
