//! Matches definitions along an outline, the longest first.

use std::ops::Range;

use super::outline::Outline;
use crate::features::Kind;
use crate::features::definition::{Form, Joint, Term, TurnedDefinition};

pub(super) struct Match<'a> {
    pub(super) stretches: Range<usize>,
    /// None for a run of faces that nothing fits.
    pub(super) definition: Option<&'a TurnedDefinition>,
}

impl Match<'_> {
    pub(super) fn kind(&self) -> Kind {
        self.definition.map_or(Kind::Unknown, |definition| definition.kind.unwrap_or(Kind::Taught))
    }
}

/// Longer definitions first. Of one length the order is kept, but a chamfer is tried before the cone that it also is.
pub(super) fn ranked<'a>(definitions: impl Iterator<Item = &'a TurnedDefinition>) -> Vec<&'a TurnedDefinition> {
    let mut ranked: Vec<_> = definitions.collect();
    ranked.sort_by_key(|definition| {
        let chamfered = definition.faces.iter().any(|term| term.form == Form::Chamfer);
        (std::cmp::Reverse(definition.faces.len()), definition.kind.is_some(), !chamfered)
    });
    ranked
}

/// Covers the stretches that are `free`, from front to back. Each definition is tried all along the outline before the
/// next, so that turning the part end for end changes nothing.
pub(super) fn matches<'a>(outline: &Outline, ranked: &[&'a TurnedDefinition], mut free: Vec<bool>) -> Vec<Match<'a>> {
    let mut found = Vec::new();
    for &definition in
        ranked.iter().filter(|definition| definition.side.is_none_or(|side| side == outline.place.side()))
    {
        for start in 0..(free.len() + 1).saturating_sub(definition.faces.len()) {
            let stretches = start..start + definition.faces.len();
            if !free[stretches.clone()].contains(&false) && fits(definition, outline, &stretches) {
                free[stretches.clone()].fill(false);
                found.push(Match { stretches, definition: Some(definition) });
            }
        }
    }
    let mut start = 0;
    for run in free.chunk_by(|a, b| a == b) {
        found.extend(run[0].then(|| Match { stretches: start..start + run.len(), definition: None }));
        start += run.len();
    }
    found.sort_by_key(|found| found.stretches.start);
    found
}

fn fits(definition: &TurnedDefinition, outline: &Outline, range: &Range<usize>) -> bool {
    let term = |index: usize| outline.stretches.get(index).map(|stretch| &stretch.term);
    if !definition.faces.iter().zip(&outline.stretches[range.clone()]).all(|(wanted, found)| wanted.admits(&found.term))
    {
        return false;
    }
    let before = range.start.checked_sub(1);
    let guides = [
        (&definition.before, before.and_then(term), before.and_then(|index| outline.joint(index))),
        (&definition.after, term(range.end), outline.joint(range.end - 1)),
    ];
    let guided = |(allowed, guide, joint): (&Vec<Term>, Option<&Term>, Option<Joint>)| {
        let is = |wanted: &Term| guide.is_some_and(|guide| wanted.admits(guide));
        // A bore ends at an end face, and so at an outside edge.
        (allowed.is_empty() || allowed.iter().any(is))
            && definition.rim.is_none_or(|rim| rim == joint.unwrap_or(Joint::Convex))
            && !(joint == Some(Joint::Tangent) && definition.not_tangent_to.as_ref().is_some_and(is))
    };
    definition.edges.iter().zip(range.clone()).all(|(&joint, index)| outline.joint(index) == Some(joint))
        && guides.into_iter().all(guided)
}
