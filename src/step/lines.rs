//! Finds the line of a place in the text. Few places are asked for, so lines are counted by the block.

use memchr::memchr_iter;

/// Bytes.
const BLOCK: usize = 2048;

pub(super) struct Lines<'a> {
    text: &'a [u8],
    /// The line on which each block starts.
    firsts: Vec<u32>,
}

impl<'a> Lines<'a> {
    pub(super) fn of(text: &'a [u8]) -> Self {
        let later = text.chunks_exact(BLOCK).scan(1, |line, block| {
            *line += ends_in(block);
            Some(*line)
        });
        Self { text, firsts: [1].into_iter().chain(later).collect() }
    }

    pub(super) fn count(&self) -> usize {
        self.at(self.text.len()) as usize
    }

    /// Counted from 1.
    pub(super) fn at(&self, place: usize) -> u32 {
        self.firsts[place / BLOCK] + ends_in(&self.text[place - place % BLOCK..place])
    }
}

fn ends_in(text: &[u8]) -> u32 {
    memchr_iter(b'\n', text).count() as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_place_has_its_line_across_blocks_and_at_the_end() {
        let text = "abc\n".repeat(BLOCK / 2);
        let lines = Lines::of(text.as_bytes());
        assert!((0..=text.len()).all(|place| lines.at(place) == 1 + place as u32 / 4));
    }
}
