use std::collections::BTreeSet;

use super::*;
use crate::features::Library;
use crate::features::{Side, turned::matching::matches};

/// An outline from moves along it, front to back: `(back, up)` for a line, with `x` or `r` for a convex or concave arc.
/// An arc is tangent to the move before it.
fn outline(place: Place, moves: &[(f64, f64, char)]) -> Outline {
    let (mut at, mut heading) = (DVec2::new(100.0, if place == Place::External { 30.0 } else { -30.0 }), DVec2::NEG_X);
    let stretch = |&(back, up, curve): &(f64, f64, char)| {
        let (from, chord) = (at, DVec2::new(-back, up));
        let centre = from + heading.perp() * chord.length_squared() / (2.0 * chord.dot(heading.perp()));
        at += chord;
        heading = if curve == ' ' { chord.normalize() } else { -heading.reflect(chord.normalize()) };
        Stretch::new(from, at, (curve != ' ').then_some((centre, curve == 'x')), Vec::new())
    };
    Outline { place, stretches: moves.iter().map(stretch).collect() }
}

fn names(outline: &Outline, definitions: &[TurnedDefinition]) -> Vec<String> {
    let ranked = matching::ranked(definitions.iter().chain(CATALOGUE.iter()));
    let found = matches(outline, &ranked, vec![true; outline.stretches.len()]);
    found.iter().map(|found| found.definition.map_or("?".to_owned(), |own| own.name.clone())).collect()
}

const C: (f64, f64, char) = (5.0, 0.0, ' ');
const WD: (f64, f64, char) = (0.0, -4.0, ' ');
const WU: (f64, f64, char) = (0.0, 4.0, ' ');
const TD: (f64, f64, char) = (4.0, -4.0, ' ');
const TU: (f64, f64, char) = (4.0, 4.0, ' ');
const KD: (f64, f64, char) = (1.0, -1.0, ' ');
const KU: (f64, f64, char) = (1.0, 1.0, ' ');
const RD: (f64, f64, char) = (1.0, -1.0, 'r');
const RU: (f64, f64, char) = (1.0, 1.0, 'r');
/// Rounds between a cylinder and a cone of 45°.
const EASE: f64 = std::f64::consts::SQRT_2 - 1.0;

#[test]
fn the_catalogue_is_a_valid_file_of_taught_features() {
    let library = Library::parse(include_str!("catalogue.toml")).unwrap();
    assert_eq!(library.turned, *super::CATALOGUE);
}

#[test]
fn all_54_of_the_catalogue_are_found() {
    let examples: [&[(f64, f64, char)]; 27] = [
        &[WU],
        &[C],
        &[C, TU, C],
        &[C, TD, C],
        &[WU, KU, C],
        &[C, KD, WD],
        &[WU, (1.0, 1.0, 'x'), C],
        &[C, (1.0, -1.0, 'x'), WD],
        &[C, RU, WU],
        &[WD, RD, C],
        &[WU, (4.0, 0.0, 'x'), WD],
        &[C, (2.0, -2.0, 'x'), (4.0, 0.0, 'r'), (2.0, 2.0, 'x')],
        &[C, WU, C],
        &[C, WD, C],
        &[C, TD, TU, C],
        &[C, WD, C, WU, C],
        &[C, TD, C, WU, C],
        &[C, WD, C, TU, C],
        &[C, TD, C, TU, C],
        &[C, WD, (4.0, 0.0, 'r'), WU, C],
        &[C, WD, RD, C, WU, C],
        &[C, WD, C, RU, WU, C],
        &[C, WD, KD, C, WU, C],
        &[C, WD, C, KU, WU, C],
        &[C, WD, RD, C, RU, WU, C],
        &[C, WD, KD, C, KU, WU, C],
        &[C, TD, (1.0, -EASE, 'r'), C, (1.0, EASE, 'r'), TU, C],
    ];
    for (row, moves) in CATALOGUE.iter().zip(examples) {
        for place in [Place::External, Place::Through] {
            let found = names(&outline(place, moves), &[]);
            assert!(found.contains(&row.name) && !found.contains(&"?".to_owned()), "{} {place:?}: {found:?}", row.name);
        }
    }
}

#[test]
fn a_taught_run_is_found_end_for_end_but_only_on_its_side() {
    let text = "version = 1\n[[turned]]\nname = \"saw\"\nside = \"external\"\nfaces = [\"cone down\", \"plane up\", \"cone down\"]";
    let taught = Library::parse(text).unwrap().turned.remove(0);
    assert_eq!(taught.side, Some(Side::External));
    let both = [taught.mirrored(), taught];
    assert_eq!(names(&outline(Place::External, &[C, TU, WD, TU, C]), &both), ["cylinder", "saw", "cylinder"]);
    assert!(!names(&outline(Place::Through, &[C, TD, WU, TD, C]), &both).contains(&"saw".to_owned()));
}

#[test]
fn a_recess_with_a_groove_in_its_floor_is_one_family() {
    let family = |moves| {
        let outline = outline(Place::External, moves);
        let found = matches(&outline, &matching::ranked(CATALOGUE.iter()), vec![true; moves.len()]);
        nest_length(&outline, &found[1..])
    };
    assert_eq!(family(&[C, WD, C, WD, C, WU, C, WU, C]), 3);
    assert_eq!(family(&[C, WD, C, WD, C, WU, C, WD, C]), 1);
}

fn staircase(shoulders: usize) -> Staircase {
    let moves: Vec<_> = (0..shoulders)
        .flat_map(|step| [(2.0 + (step * 7 % 5) as f64, 0.0, ' '), (0.0, 1.0 + (step * 3 % 4) as f64, ' ')])
        .collect();
    let spans = (0..shoulders).map(|step| Span { feature: 0, outline: 0, stretches: 2 * step..2 * step + 2 }).collect();
    let axis = Axis { point: glam::DVec3::ZERO, direction: glam::DVec3::Z };
    let turned = Turned { axis, outlines: vec![outline(Place::External, &moves)], spans };
    turned.staircases(&[Feature::new(Kind::Shoulder, "", [])]).remove(0)
}

#[test]
fn interpretations_are_distinct_and_each_removes_the_same_material() {
    for (shoulders, catalan) in (1..=6).zip([1, 2, 5, 14, 42, 132]) {
        let stairs = staircase(shoulders);
        let all = stairs.interpretations();
        let key = |bands: &Vec<Band>| bands.iter().map(|band| format!("{band:?}")).collect::<BTreeSet<_>>();
        let area = |bands: &[Band]| {
            bands.iter().map(|band| (band.z[1] - band.z[0]) * (band.radius[1] - band.radius[0])).sum::<f64>()
        };
        assert_eq!(
            (stairs.count(), all.iter().map(key).collect::<BTreeSet<_>>().len()),
            (Some(catalan), catalan as usize)
        );
        assert!(all.iter().all(|bands| area(bands) == area(&all[0])));
    }
    assert_eq!((staircase(60).orders(), staircase(60).count()), (None, None));
}

#[test]
fn the_cheapest_interpretation_is_the_least_of_them_all() {
    let total = |bands: &Vec<Band>| bands.iter().map(Band::travel).sum::<f64>();
    let stairs = staircase(7);
    let (cheapest, all) = (stairs.cheapest(Band::travel), stairs.interpretations());
    assert!(all.contains(&cheapest) && all.iter().all(|other| total(other) >= total(&cheapest)));
}
