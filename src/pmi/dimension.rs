//! Sizes, distances and angles that have a tolerance: plus and minus, two limits, or an ISO 286 fit.

use std::collections::BTreeMap;

use super::{Aspects, Tolerance, hyphenated, measure};
use crate::base::InputError;
use crate::standard::Fit;
use crate::step::{Entities, Entity, Field};

/// What the file says of one dimension, in entities that point at it.
#[derive(Default)]
struct Stated<'e, 'a> {
    range: Option<Field<'e, 'a>>,
    values: Option<Field<'e, 'a>>,
}

pub(super) fn read_all(
    entities: &Entities<'_>,
    tolerances: &[Entity<'_>],
    representations: &[Entity<'_>],
    aspects: &Aspects<'_>,
) -> Vec<Result<Option<Tolerance>, InputError>> {
    let mut dimensions: BTreeMap<u64, Stated> = BTreeMap::new();
    for tolerance in tolerances.iter().filter(|entity| entity.is("PLUS_MINUS_TOLERANCE")) {
        let dimension = tolerance.field(1).reference().unwrap_or(tolerance.number);
        dimensions.entry(dimension).or_default().range = Some(tolerance.field(0));
    }
    for representation in representations {
        let dimension = representation.field(0).reference().unwrap_or(representation.number);
        dimensions.entry(dimension).or_default().values = Some(representation.field(1));
    }
    let read_one = |(number, stated): (u64, Stated)| {
        let missing = || Err(InputError::new(format!("the dimension #{number} is not in the file")));
        read(&entities.get(number).unwrap_or_else(missing)?, &stated, aspects)
    };
    dimensions.into_iter().map(read_one).collect()
}

fn is_location(entity: &Entity<'_>) -> bool {
    entity.names().any(|name| name.contains("DIMENSIONAL_LOCATION") || name == "ANGULAR_LOCATION")
}

/// Field `index` of a size. One that is a datum feature too has a shape aspect's fields first.
fn size_field<'e, 'a>(entity: &'e Entity<'a>, index: usize) -> Option<Field<'e, 'a>> {
    let inherited = if entity.is("DIMENSIONAL_SIZE_WITH_DATUM_FEATURE") { 4 } else { 0 };
    let is_size = entity.names().any(|name| name.starts_with("DIMENSIONAL_SIZE") || name == "ANGULAR_SIZE");
    is_size.then(|| entity.attribute("DIMENSIONAL_SIZE", inherited, index))
}

/// The aspect that a dimension is measured from, if any, and the one that it is on. Neither, for any other entity.
pub(super) fn ends<'e, 'a>(entity: &'e Entity<'a>) -> [Option<Field<'e, 'a>>; 2] {
    if is_location(entity) {
        [2, 3].map(|index| Some(entity.attribute("SHAPE_ASPECT_RELATIONSHIP", 0, index)))
    } else {
        [None, size_field(entity, 0)]
    }
}

/// `None` for a basic or reference dimension, which has no tolerance, and for one on another body.
fn read(
    dimension: &Entity<'_>,
    stated: &Stated<'_, '_>,
    aspects: &Aspects<'_>,
) -> Result<Option<Tolerance>, InputError> {
    let values = stated.values.map(Field::entity).transpose()?;
    let named = |wanted: &str| {
        let is_it = |item: &Field| {
            item.entity()
                .is_ok_and(|item| item.attribute("REPRESENTATION_ITEM", 0, 0).text().eq_ignore_ascii_case(wanted))
        };
        values
            .iter()
            .flat_map(|values| values.attribute("REPRESENTATION", 0, 1).items())
            .find(is_it)
            .map(|item| measure(&item.entity()?))
            .transpose()
    };
    let nominal = named("nominal value")?;
    let mut tolerance = Tolerance { nominal, ..Tolerance::default() };
    if let Some((lower, upper)) = named("lower limit")?.zip(named("upper limit")?) {
        tolerance.value = Some((upper - lower).abs());
        tolerance.limits = Some([lower.min(upper), lower.max(upper)]);
        tolerance.deviations = nominal.map(|nominal| [lower.min(upper) - nominal, lower.max(upper) - nominal]);
    }
    match stated.range.map(Field::entity).transpose()? {
        Some(fit) if fit.is("LIMITS_AND_FITS") => {
            // Some exporters write "G6" as the letter, and leave the grade empty.
            let name = fit.field(0).text() + fit.field(2).text().trim_start_matches("IT");
            let tabled = nominal.and_then(|nominal| Fit::parse(&name)?.deviations(nominal));
            if let Some([lower, upper]) = tabled.filter(|_| tolerance.limits.is_none()) {
                (tolerance.value, tolerance.deviations) = (Some(upper - lower), tabled);
            }
            tolerance.fit = Some(name);
        }
        Some(range) => {
            let (lower, upper) = (measure(&range.field(0).entity()?)?, measure(&range.field(1).entity()?)?);
            tolerance.value = Some((upper - lower).abs());
            tolerance.deviations = Some([lower.min(upper), lower.max(upper)]);
        }
        None if tolerance.value.is_none() => return Ok(None),
        None => {}
    }
    let from_nominal = nominal.zip(tolerance.deviations).map(|(nominal, both)| both.map(|own| nominal + own));
    tolerance.limits = from_nominal.or(tolerance.limits);

    let [origin, Some(target)] = ends(dimension) else { return Err(dimension.error("is no dimension")) };
    tolerance.kind = match size_field(dimension, 1) {
        _ if dimension.names().any(|name| name.starts_with("ANGULAR_")) => "angle".to_owned(),
        Some(name) => hyphenated(&name.text()),
        None => "distance".to_owned(),
    };
    let origin = origin.map(Field::entity).transpose()?.and_then(|origin| aspects.faces(&origin));
    let faces = aspects.faces(&target.entity()?).or(origin.as_ref().map(|_| Vec::new()));
    Ok(faces.map(|faces| Tolerance { faces, origin: origin.unwrap_or_default(), ..tolerance }))
}
