//! From a shape aspect, which is what a tolerance points at, to faces.

use std::collections::{BTreeMap, BTreeSet};

use super::references;
use crate::base::FaceId;
use crate::brep::Origin;
use crate::step::{Entities, Entity};

pub(super) struct Aspects<'a> {
    entities: &'a Entities<'a>,
    faces: BTreeMap<u64, FaceId>,
    /// The geometry that each aspect names.
    items: BTreeMap<u64, Vec<u64>>,
    /// The members of each pattern or composite, and the datum that each datum feature establishes.
    members: BTreeMap<u64, Vec<u64>>,
}

impl<'a> Aspects<'a> {
    pub(super) fn of(entities: &'a Entities<'a>, origins: &[Origin]) -> Self {
        let faces = origins.iter().enumerate().map(|(index, origin)| (origin.number, FaceId::at(index))).collect();
        let mut aspects = Self { entities, faces, items: BTreeMap::new(), members: BTreeMap::new() };
        let usages = entities.ending("_USAGE");
        for usage in usages.filter(|usage| {
            usage.is("GEOMETRIC_ITEM_SPECIFIC_USAGE") || usage.is("ITEM_IDENTIFIED_REPRESENTATION_USAGE")
        }) {
            let [aspect, items] = [2, 4].map(|index| usage.attribute("ITEM_IDENTIFIED_REPRESENTATION_USAGE", 0, index));
            if let Some(aspect) = aspect.reference() {
                aspects
                    .items
                    .entry(aspect)
                    .or_default()
                    .extend(references(items).iter().filter_map(|item| item.reference()));
            }
        }
        for relation in entities.all("SHAPE_ASPECT_RELATIONSHIP").filter(|relation| !relation.is_complex()) {
            if let [Some(whole), Some(member)] = [2, 3].map(|index| relation.field(index).reference()) {
                aspects.members.entry(whole).or_default().push(member);
            }
        }
        aspects
    }

    /// The faces of an aspect or of a dimension's aspects. `None` if they are all another body's.
    pub(super) fn faces(&self, target: &Entity<'_>) -> Option<Vec<FaceId>> {
        let ends = super::dimension::ends(target).into_iter().flatten().filter_map(|end| end.reference());
        self.faces_under(ends.chain([target.number]).collect())
    }

    /// The faces of an aspect, or of those that a feature such as a thread is applied to.
    pub(super) fn of_feature(&self, feature: &Entity<'_>) -> Option<Vec<FaceId>> {
        let is_its = |aspect: &Entity<'_>| {
            let shape = aspect.attribute("SHAPE_ASPECT", 0, 2).entity();
            shape.is_ok_and(|shape| shape.attribute("PROPERTY_DEFINITION", 0, 2).reference() == Some(feature.number))
        };
        let mut aspects = vec![feature.number];
        if feature.is("THREAD") {
            aspects.extend(self.entities.all("SHAPE_ASPECT").filter(is_its).map(|aspect| aspect.number));
            for relation in self.entities.all("SHAPE_DEFINING_RELATIONSHIP") {
                let [applied, own] =
                    [2, 3].map(|index| relation.attribute("SHAPE_ASPECT_RELATIONSHIP", 0, index).reference());
                aspects.extend(applied.filter(|_| own.is_some_and(|own| aspects.contains(&own))));
            }
        }
        self.faces_under(aspects)
    }

    pub(super) fn of_datum(&self, datum: u64) -> Option<Vec<FaceId>> {
        self.faces_under(
            self.members.iter().filter(|(_, members)| members.contains(&datum)).map(|(&feature, _)| feature).collect(),
        )
    }

    fn faces_under(&self, mut waiting: Vec<u64>) -> Option<Vec<FaceId>> {
        let (mut seen, mut items) = (BTreeSet::new(), BTreeSet::new());
        while let Some(aspect) = waiting.pop() {
            if seen.insert(aspect) {
                items.extend(self.items.get(&aspect).into_iter().flatten());
                waiting.extend(self.members.get(&aspect).into_iter().flatten());
            }
        }
        let mut faces: Vec<_> = items.iter().filter_map(|item| self.faces.get(item).copied()).collect();
        faces.sort_unstable();
        let is_face =
            |&item: &u64| self.entities.get(item).is_some_and(|item| item.is_ok_and(|item| item.is("ADVANCED_FACE")));
        (!faces.is_empty() || !items.iter().any(is_face)).then_some(faces)
    }
}
