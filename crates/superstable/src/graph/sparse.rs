//! A long array of numbers that are mostly 0, which takes memory only where they are not.

use std::ops::Range;

/// Far smaller than a page of memory, since the numbers that are set may be scattered.
const BLOCK: usize = 32;

pub(crate) struct SparseArray {
    /// For each run of `BLOCK` indices, its position in `blocks`.
    positions: Vec<u32>,
    /// The first is all zeros, and stands for every run in which nothing is set.
    blocks: Vec<[u32; BLOCK]>,
}

impl SparseArray {
    /// `length` zeros.
    pub fn new(length: usize) -> Self {
        Self { positions: vec![0; length.div_ceil(BLOCK)], blocks: vec![[0; BLOCK]] }
    }

    #[inline]
    pub fn get(&self, index: u32) -> u32 {
        self.blocks[self.positions[index as usize / BLOCK] as usize][index as usize % BLOCK]
    }

    #[inline]
    pub fn set(&mut self, index: u32, value: u32) {
        let position = &mut self.positions[index as usize / BLOCK];
        if *position == 0 {
            *position = self.blocks.len() as u32;
            self.blocks.push([0; BLOCK]);
        }
        self.blocks[*position as usize][index as usize % BLOCK] = value;
    }

    /// Each index in the range whose number is not 0, with that number.
    #[inline]
    pub fn nonzero(&self, indices: Range<u32>) -> impl DoubleEndedIterator<Item = (u32, u32)> {
        indices.map(|index| (index, self.get(index))).filter(|&(_, value)| value != 0)
    }
}
