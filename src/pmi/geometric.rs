//! Geometric tolerances, with their datums and modifiers.

use super::{Aspects, Tolerance, hyphenated, letter, measure, references};
use crate::base::InputError;
use crate::step::{Entity, Field};

const KINDS: [&str; 15] = [
    "ANGULARITY",
    "CIRCULAR_RUNOUT",
    "COAXIALITY",
    "CONCENTRICITY",
    "CYLINDRICITY",
    "FLATNESS",
    "LINE_PROFILE",
    "PARALLELISM",
    "PERPENDICULARITY",
    "POSITION",
    "ROUNDNESS",
    "STRAIGHTNESS",
    "SURFACE_PROFILE",
    "SYMMETRY",
    "TOTAL_RUNOUT",
];

pub(crate) fn is_geometric(kind: &str) -> bool {
    KINDS.iter().any(|own| hyphenated(own) == kind)
}

/// `None` for an entity of another sort, and for a tolerance on another body.
pub(super) fn read(entity: &Entity<'_>, aspects: &Aspects<'_>) -> Result<Option<Tolerance>, InputError> {
    let mut kinds = entity.names().filter_map(|name| name.strip_suffix("_TOLERANCE"));
    let Some(kind) = kinds.find(|kind| KINDS.contains(kind)) else { return Ok(None) };
    let [magnitude, target] = [2, 3].map(|index| entity.attribute("GEOMETRIC_TOLERANCE", 0, index));
    let Some(faces) = aspects.faces(&target.entity()?) else { return Ok(None) };
    let modifiers = entity.field_of("GEOMETRIC_TOLERANCE_WITH_MODIFIERS", 0).items();
    let frame = entity.attribute("GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE", 4, 0);
    Ok(Some(Tolerance {
        kind: hyphenated(kind),
        value: magnitude.is_set().then(|| measure(&magnitude.entity()?)).transpose()?,
        faces,
        datums: datums(frame)?,
        datum_modifiers: datum_modifiers(frame)?,
        modifiers: modifiers.map(|modifier| hyphenated(modifier.word())).collect(),
        ..Tolerance::default()
    }))
}

/// AP242 gives one system whose compartments are in order. AP214 gives a set of references, each with its rank.
fn datums(frame: Field<'_, '_>) -> Result<Vec<String>, InputError> {
    let mut ranked = Vec::new();
    for entry in frame.items() {
        let entry = entry.entity()?;
        if entry.is("DATUM_SYSTEM") {
            for compartment in entry.attribute("DATUM_SYSTEM", 4, 0).items() {
                ranked.push((0.0, compartment_letters(&compartment.entity()?)?));
            }
        } else {
            let [rank, datum] = [0, 1].map(|index| entry.attribute("DATUM_REFERENCE", 0, index));
            ranked.push((rank.number()?, letter(&datum.entity()?)));
        }
    }
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    Ok(ranked.into_iter().map(|datum| datum.1).collect())
}

/// Those that are one word, such as `maximum-material-requirement`.
fn datum_modifiers(frame: Field<'_, '_>) -> Result<Vec<(String, String)>, InputError> {
    let mut modifiers = Vec::new();
    for system in frame.items() {
        let system = system.entity()?;
        for compartment in system.attribute("DATUM_SYSTEM", 4, 0).items().filter(|_| system.is("DATUM_SYSTEM")) {
            let compartment = compartment.entity()?;
            let own = compartment.attribute("GENERAL_DATUM_REFERENCE", 4, 1).items();
            for word in own.flat_map(|own| own.items().chain([own])).map(Field::word).filter(|word| !word.is_empty()) {
                modifiers.push((compartment_letters(&compartment)?, hyphenated(word)));
            }
        }
    }
    Ok(modifiers)
}

/// Its base is a datum, or for a common datum a list of elements that each have one.
fn compartment_letters(compartment: &Entity<'_>) -> Result<String, InputError> {
    let own = |base: Field<'_, '_>| {
        let base = base.entity()?;
        let element =
            base.is("DATUM_REFERENCE_ELEMENT").then(|| base.attribute("GENERAL_DATUM_REFERENCE", 4, 0).entity());
        Ok(letter(element.transpose()?.as_ref().unwrap_or(&base)))
    };
    let bases = references(compartment.attribute("GENERAL_DATUM_REFERENCE", 4, 0));
    Ok(bases.into_iter().map(own).collect::<Result<Vec<_>, InputError>>()?.join("-"))
}
