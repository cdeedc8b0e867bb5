//! Finds the moves that pass over a place.

use glam::DVec2;

use super::lattice::Lattice;
use crate::geom::Bounds;

const BUCKETS: f64 = 6000.0;
const LEAST_PITCH: f64 = 0.7;
/// With its count and its link, a block fills a cache line.
const BLOCK: usize = 14;
const NO_BLOCK: u32 = u32::MAX;

/// Each bucket is a chain of blocks. A list for each would spend most of its time allocating.
#[derive(Clone, Debug)]
pub(crate) struct Buckets {
    lattice: Lattice,
    /// First the newest block of each bucket, and then the full ones.
    blocks: Vec<Block>,
}

#[derive(Clone, Copy, Debug)]
struct Block {
    ids: [u32; BLOCK],
    count: u32,
    older: u32,
}

impl Buckets {
    pub(crate) fn new(bounds: Bounds) -> Self {
        let (min, max) = (bounds.min.truncate() - 1.0, bounds.max.truncate() + 1.0);
        let lattice = Lattice::over(min, max, ((max - min).element_product() / BUCKETS).sqrt().max(LEAST_PITCH));
        Self { lattice, blocks: vec![Block { ids: [0; BLOCK], count: 0, older: NO_BLOCK }; lattice.len()] }
    }

    pub(crate) fn insert(&mut self, id: usize, a: DVec2, b: DVec2, radius: f64) {
        for span in self.lattice.spans(a, b, radius + 0.71 * self.lattice.pitch) {
            for bucket in span {
                if self.blocks[bucket].count as usize == BLOCK {
                    self.blocks.push(self.blocks[bucket]);
                    (self.blocks[bucket].count, self.blocks[bucket].older) = (0, self.blocks.len() as u32 - 1);
                }
                let block = &mut self.blocks[bucket];
                block.ids[block.count as usize] = id as u32;
                block.count += 1;
            }
        }
    }

    /// The newest that `picks` picks. It is asked of all that cover the place, and of some that don't.
    #[inline]
    pub(crate) fn find(&self, at: DVec2, mut picks: impl FnMut(usize) -> bool) -> Option<usize> {
        let mut block = &self.blocks[self.lattice.index(at)?];
        loop {
            for &id in block.ids[..block.count as usize].iter().rev() {
                if picks(id as usize) {
                    return Some(id as usize);
                }
            }
            block = self.blocks.get(block.older as usize)?;
        }
    }
}

#[cfg(test)]
mod tests {
    use glam::DVec3;

    use super::*;

    #[test]
    fn a_bucket_gives_all_its_moves_newest_first_however_many_blocks_they_fill() {
        for count in [0, BLOCK, BLOCK + 1, 2 * BLOCK + 1] {
            let mut buckets = Buckets::new(Bounds { min: DVec3::ZERO, max: DVec3::splat(20.0) });
            (0..count).for_each(|id| buckets.insert(id, DVec2::ZERO, DVec2::splat(10.0), 1.0));
            let mut seen = Vec::new();
            buckets.find(DVec2::splat(5.0), |id| seen.push_mut(id) == &usize::MAX);
            assert_eq!(seen, (0..count).rev().collect::<Vec<_>>());
            assert_eq!(buckets.find(DVec2::new(15.0, 2.0), |_| true), None);
        }
    }
}
