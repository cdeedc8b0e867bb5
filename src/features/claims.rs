//! Which feature owns each patch. The first claim wins, and later ones become `shares`.

use std::collections::BTreeMap;

use super::{Feature, Graph};
use crate::base::PatchId;

pub(super) struct Claims<'a> {
    graph: &'a Graph<'a>,
    owners: Vec<Option<usize>>,
    pub(super) features: Vec<Feature>,
}

impl<'a> Claims<'a> {
    pub(super) fn new(graph: &'a Graph<'a>) -> Self {
        Self { graph, owners: vec![None; graph.nodes.len()], features: Vec::new() }
    }

    pub(super) fn owner(&self, patch: PatchId) -> Option<usize> {
        self.owners[patch.index()]
    }

    pub(super) fn is_free(&self, patch: PatchId) -> bool {
        self.owner(patch).is_none()
    }

    /// Gives the feature's index, unless others own all that it names.
    pub(super) fn add(&mut self, mut feature: Feature) -> Option<usize> {
        let mut wanted = std::mem::take(&mut feature.patches);
        wanted.sort_unstable();
        wanted.dedup();
        wanted.iter().any(|&patch| self.is_free(patch)).then(|| {
            self.features.push(feature);
            self.extend(self.features.len() - 1, &wanted);
            self.features.len() - 1
        })
    }

    pub(super) fn extend(&mut self, index: usize, patches: &[PatchId]) {
        let feature = &mut self.features[index];
        for &patch in patches {
            if self.owners[patch.index()].is_none() {
                self.owners[patch.index()] = Some(index);
                feature.patches.push(patch);
                feature.faces.extend(self.graph[patch].faces);
            } else {
                feature.shares.extend(self.graph[patch].faces);
            }
        }
        feature.faces.sort_unstable();
        feature.shares.sort_unstable();
    }

    /// The features, numbered within each kind, and each patch's owner.
    pub(super) fn finish(mut self) -> (Vec<Feature>, Vec<Option<usize>>) {
        let mut counts = BTreeMap::new();
        for feature in &mut self.features {
            let count = counts.entry(feature.kind).or_insert(0);
            *count += 1;
            feature.id = format!("{}-{count}", feature.kind.word());
        }
        (self.features, self.owners)
    }
}
