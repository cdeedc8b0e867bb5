//! Gives each tolerance to a feature, after Manafi, Nategh and Parvaz (2017).
//!
//! A distance joins two faces, and doesn't say which is cut and which is the reference. That follows from counting
//! degrees of freedom: a feature that holds just as many dimensions as it needs must keep them all.

use std::collections::BTreeMap;

use super::{Features, Graph, Kind};
use crate::base::FaceId;
use crate::brep::Convexity;
use crate::pmi::Tolerance;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Attribution {
    /// The indices of the features that it belongs to. A distance has both its ends' where counting doesn't decide.
    pub(crate) features: Vec<usize>,
    /// The end of a distance that the other is cut to, where that is decided.
    pub(crate) reference: Vec<FaceId>,
}

impl Attribution {
    /// What a tolerance is measured from, and what is cut to it. A datum is never the end that is cut.
    pub(crate) fn ends<'t>(
        &self,
        tolerance: &'t Tolerance,
        datums: &[(String, Vec<FaceId>)],
    ) -> (&'t [FaceId], &'t [FaceId]) {
        let Tolerance { origin, faces, .. } = tolerance;
        let is_datum = |end: &[FaceId]| datums.iter().any(|datum| end.iter().any(|face| datum.1.contains(face)));
        let is_reversed = if is_datum(faces) == is_datum(origin) { self.reference == *faces } else { is_datum(faces) };
        if is_reversed && !origin.is_empty() { (faces, origin) } else { (origin, faces) }
    }
}

/// One for each tolerance.
pub(crate) fn attribute(graph: &Graph, features: &Features, tolerances: &[Tolerance]) -> Vec<Attribution> {
    let owners = |faces: &[FaceId]| features.owners_of(graph, faces);
    let mut holders: Vec<Vec<usize>> = tolerances.iter().map(|own| owners(&own.all_faces())).collect();
    let mut held: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (index, _) in
        tolerances.iter().enumerate().filter(|(_, own)| matches!(own.kind.as_str(), "distance" | "diameter"))
    {
        holders[index].iter().for_each(|&feature| held.entry(feature).or_default().push(index));
    }

    let is_facing = |feature: usize| features.all[feature].kind == Kind::Slab;
    let mut waiting: Vec<usize> = held.keys().rev().copied().collect();
    while let Some(feature) = waiting.pop() {
        if held[&feature].len() != standard_number(graph, features, feature) {
            continue;
        }
        for dimension in held[&feature].clone() {
            // Which of two opposite facings is cut is for the planner to say.
            let loses = |other: &mut usize| *other != feature && !(is_facing(feature) && is_facing(*other));
            for other in holders[dimension].extract_if(.., loses) {
                held.entry(other).or_default().retain(|&own| own != dimension);
                waiting.push(other);
            }
        }
    }

    let ends = |index: usize| [&tolerances[index].origin, &tolerances[index].faces];
    let reference = |index: usize| {
        let ([feature], "distance") = (&holders[index][..], tolerances[index].kind.as_str()) else { return None };
        let is_beyond = |end: &&Vec<FaceId>| !owners(end).contains(feature);
        // With both ends in the feature, it is the one that another dimension ties to the rest of the part.
        let ties = |end: &&Vec<FaceId>| {
            held[feature].iter().any(|&other| ends(other).contains(end) && ends(other).iter().any(is_beyond))
        };
        ends(index).into_iter().find(is_beyond).or_else(|| ends(index).into_iter().find(ties)).cloned()
    };
    let attribution = |index: usize| Attribution {
        features: holders[index].clone(),
        reference: reference(index).unwrap_or_default(),
    };
    (0..tolerances.len()).map(attribution).collect()
}

/// How many dimensions fix it: one a plane, three a cylinder, and one a cylinder that is tangent to two walls.
fn standard_number(graph: &Graph, features: &Features, feature: usize) -> usize {
    let is_loose = |node: &super::node::Node| node.is_cylinder() && node.joined(Convexity::Smooth).count() < 2;
    graph.of(&features.all[feature].patches).map(|node| if is_loose(node) { 3 } else { 1 }).sum()
}
