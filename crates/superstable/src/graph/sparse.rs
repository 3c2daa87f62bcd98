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
        // Room that is never used is never touched, and spares the copying as the array fills.
        let mut blocks = Vec::with_capacity(length.div_ceil(BLOCK) + 1);
        blocks.push([0; BLOCK]);
        Self { positions: vec![0; length.div_ceil(BLOCK)], blocks }
    }

    #[inline]
    pub fn get(&self, index: u32) -> u32 {
        self.blocks[self.positions[index as usize / BLOCK] as usize][index as usize % BLOCK]
    }

    #[inline]
    fn is_in_zeros(&self, index: u32) -> bool {
        self.positions[index as usize / BLOCK] == 0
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
        Nonzero { array: self, indices }
    }
}

/// Passes over a block of zeros in one step.
struct Nonzero<'a> {
    array: &'a SparseArray,
    indices: Range<u32>,
}

impl Iterator for Nonzero<'_> {
    type Item = (u32, u32);

    #[inline]
    fn next(&mut self) -> Option<(u32, u32)> {
        loop {
            let index = self.indices.next()?;
            match self.array.get(index) {
                0 if self.array.is_in_zeros(index) => self.indices.start = (index | (BLOCK as u32 - 1)) + 1,
                0 => {}
                value => return Some((index, value)),
            }
        }
    }
}

impl DoubleEndedIterator for Nonzero<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<(u32, u32)> {
        loop {
            let index = self.indices.next_back()?;
            match self.array.get(index) {
                0 if self.array.is_in_zeros(index) => self.indices.end = index & !(BLOCK as u32 - 1),
                0 => {}
                value => return Some((index, value)),
            }
        }
    }
}
