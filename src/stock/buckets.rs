//! Finds the moves that pass over a place.

use glam::DVec2;

use super::lattice::Lattice;
use crate::geom::Bounds;

const BUCKETS: f64 = 6000.0;
const LEAST_PITCH: f64 = 0.7;

#[derive(Clone, Debug)]
pub(crate) struct Buckets {
    lattice: Lattice,
    lists: Vec<Vec<u32>>,
}

impl Buckets {
    pub(crate) fn new(bounds: Bounds) -> Self {
        let (min, max) = (bounds.min.truncate() - 1.0, bounds.max.truncate() + 1.0);
        let lattice = Lattice::over(min, max, ((max - min).element_product() / BUCKETS).sqrt().max(LEAST_PITCH));
        Self { lattice, lists: vec![Vec::new(); lattice.len()] }
    }

    pub(crate) fn insert(&mut self, id: usize, a: DVec2, b: DVec2, radius: f64) {
        for span in self.lattice.spans(a, b, radius + 0.71 * self.lattice.pitch) {
            self.lists[span].iter_mut().for_each(|list| list.push(id as u32));
        }
    }

    /// All that cover the place and some that don't, in the order of their coming.
    #[inline]
    pub(crate) fn near(&self, at: DVec2) -> impl DoubleEndedIterator<Item = usize> + '_ {
        self.lattice.index(at).map_or(&[][..], |index| &self.lists[index]).iter().map(|&id| id as usize)
    }
}
