//! Properties that a file gives its faces: surface roughness and threads.

use super::{Aspects, ROUGHNESS, ThreadNote, Tolerance, measure};
use crate::base::InputError;
use crate::standard::INCH;
use crate::standard::ThreadSize;
use crate::step::{Entities, Entity};

pub(super) enum Note {
    Roughness(Tolerance),
    Thread(ThreadNote),
}

/// The representations that may hold a note, each with the entity that it describes.
pub(super) fn candidates<'a>(entities: &'a Entities<'a>) -> Vec<(Entity<'a>, Entity<'a>)> {
    let described = |link: Entity<'a>| {
        let [property, representation] = [0, 1].map(|index| link.field(index).entity().ok());
        let owner = property?.attribute("PROPERTY_DEFINITION", 0, 2).entity().ok()?;
        let representation = representation?;
        let is_thread = owner.is("THREAD") || thread_in_words(&representation).is_some();
        (is_thread || representation.is("SURFACE_TEXTURE_REPRESENTATION")).then_some((owner, representation))
    };
    let links = entities.ending("_DEFINITION_REPRESENTATION").filter(|link| !link.is_complex());
    links.filter_map(described).collect()
}

/// `None` for a note on another body, and for one that is neither.
pub(super) fn read(
    owner: &Entity<'_>,
    representation: &Entity<'_>,
    aspects: &Aspects<'_>,
) -> Result<Option<Note>, InputError> {
    let Some(faces) = aspects.of_feature(owner) else { return Ok(None) };
    let size = |name: &str| named(representation, name).map(|item| measure(&item)).transpose();
    if representation.is("SURFACE_TEXTURE_REPRESENTATION") {
        let is_ra = words(representation, "measuring method").is_some_and(|method| method.eq_ignore_ascii_case("ra"));
        let height = size("characteristic value")?.filter(|_| is_ra);
        let value = Some(1000.0 * height.ok_or_else(|| representation.error("is a surface texture other than Ra"))?);
        return Ok(Some(Note::Roughness(Tolerance {
            kind: ROUGHNESS.to_owned(),
            value,
            faces,
            ..Tolerance::default()
        })));
    }
    let size = match (thread_in_words(representation), size("major diameter")?) {
        _ if words(representation, "hand").is_some_and(|hand| hand.to_lowercase().starts_with("left")) => None,
        (Some(size), _) => Some(size),
        (None, Some(major)) => {
            // The count is to the inch or to the millimetre, and files don't reliably say which.
            let count = named(representation, "number of threads").and_then(|count| super::bare_number(&count).ok());
            let mut pitches = size("pitch")?.into_iter().chain(count.into_iter().flat_map(|n| [INCH / n, 1.0 / n, n]));
            pitches.find_map(|pitch| ThreadSize::nearest(major, pitch))
        }
        (None, None) => return Ok(None),
    };
    let size = size.ok_or_else(|| representation.error("is no right-hand metric or unified thread"))?;
    let note = ThreadNote { size: Some(size), faces, length: None, line: None };
    Ok((!note.faces.is_empty()).then_some(Note::Thread(note)))
}

/// A designation such as "4X M6x1-6H" or "1/4-20 UNC". A bare "10-24" might be anything.
fn thread_in_words(representation: &Entity<'_>) -> Option<ThreadSize> {
    let designation = |text: String| {
        let is_count = |word: &str| word.strip_suffix(['X', 'x']).is_some_and(|count| count.parse::<u32>().is_ok());
        let text =
            text.trim().split_once(' ').filter(|(first, _)| is_count(first)).map_or(text.trim(), |split| split.1);
        ThreadSize::parse(text).filter(|_| text.starts_with('M') || text.contains("UN"))
    };
    let texts = items(representation).filter(|item| item.is("DESCRIPTIVE_REPRESENTATION_ITEM"));
    texts.map(|item| item.attribute("DESCRIPTIVE_REPRESENTATION_ITEM", 1, 0).text()).find_map(designation)
}

fn items<'a>(representation: &Entity<'a>) -> impl Iterator<Item = Entity<'a>> {
    // A shape's items are many, and none is a note.
    let is_shape = representation.names().any(|name| name.ends_with("SHAPE_REPRESENTATION"));
    representation
        .attribute("REPRESENTATION", 0, 1)
        .items()
        .take_while(move |_| !is_shape)
        .filter_map(|item| item.entity().ok())
}

fn named<'a>(representation: &Entity<'a>, name: &str) -> Option<Entity<'a>> {
    items(representation).find(|item| item.attribute("REPRESENTATION_ITEM", 0, 0).text().eq_ignore_ascii_case(name))
}

fn words(representation: &Entity<'_>, name: &str) -> Option<String> {
    named(representation, name).map(|item| item.attribute("DESCRIPTIVE_REPRESENTATION_ITEM", 1, 0).text())
}
