//! Lists every strongly stable matching once: class by class, with the blocks turning like an odometer.
//!
//! A block's perfect matchings are split in two by a pair on an alternating cycle: first those that
//! keep the pair, then those without it. Neither half is empty, so each step finds a new matching, in
//! O(m) time and memory.

use std::sync::Arc;

use super::block::Block;
use super::{ClassPoset, blocks_among};
use crate::graph::Assignment;
use crate::{Matching, Matchings, Pair};

/// A lazy iterator over strongly stable matchings, from [`ClassPoset::matchings`].
#[derive(Clone, Debug)]
pub struct StrongMatchings {
    representatives: Matchings,
    blocks: Arc<[Block]>,
    /// The current matching, by left agent.
    pairs: Vec<Pair>,
    /// The blocks of the current class, by position, each at its current matching.
    cursors: Vec<(usize, BlockCursor)>,
}

impl ClassPoset {
    /// Every strongly stable matching, once each. Those of one class come together, starting with the
    /// class that is best for the left side.
    ///
    /// ```
    /// use superstable::{Stability, Unmonitored, generate, strong::ClassPoset};
    ///
    /// let market = generate::irving_leather(4)?;
    /// for matching in ClassPoset::new(&market, &Unmonitored)?.unwrap().matchings() {
    ///     assert!(market.check(&matching)?.holds(Stability::Strong));
    /// }
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn matchings(&self) -> StrongMatchings {
        let (representatives, blocks) = (self.representatives.matchings(), Arc::clone(&self.blocks));
        StrongMatchings { representatives, blocks, pairs: Vec::new(), cursors: Vec::new() }
    }
}

impl Iterator for StrongMatchings {
    type Item = Matching;

    fn next(&mut self) -> Option<Matching> {
        for (position, cursor) in &mut self.cursors {
            let block = &self.blocks[*position];
            if cursor.advance(block) {
                for pair in block.rows().filter_map(|row| cursor.assignment.held(row)).map(|edge| block.pair(edge)) {
                    let seat = self.pairs.partition_point(|held| held.left < pair.left);
                    self.pairs[seat] = pair;
                }
                return Some(Matching::from_valid(self.pairs.clone()));
            }
        }
        self.cursors.clear();
        let representative = self.representatives.next()?;
        self.pairs = representative.pairs().to_vec();
        let positions = blocks_among(&self.blocks, &self.pairs);
        self.cursors.extend(positions.map(|position| (position, BlockCursor::new(&self.blocks[position]))));
        Some(representative)
    }
}

impl std::iter::FusedIterator for StrongMatchings {}

/// A place in the list of one block's perfect matchings.
#[derive(Clone, Debug)]
struct BlockCursor {
    assignment: Assignment,
    decisions: Vec<EdgeDecision>,
    /// By row.
    is_kept: Vec<bool>,
    /// By edge.
    is_dropped: Vec<bool>,
}

#[derive(Clone, Copy, Debug)]
enum EdgeDecision {
    /// The row keeps its edge. The matchings without that edge are still to come.
    Keep { row: u32 },
    /// The matchings with this edge have been listed.
    Drop { edge: u32 },
}

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    Unseen,
    OnPath,
    Done,
}

impl BlockCursor {
    fn new(block: &Block) -> Self {
        Self {
            assignment: block.assignment(),
            decisions: Vec::new(),
            is_kept: vec![false; block.rows().len()],
            is_dropped: vec![false; block.choices.items().len()],
        }
    }

    /// Goes to the next matching. After the last it returns `false`, and that one begins a new list.
    fn advance(&mut self, block: &Block) -> bool {
        self.keep_a_row_of_each_cycle(block);
        while let Some(decision) = self.decisions.pop() {
            match decision {
                EdgeDecision::Drop { edge } => self.is_dropped[edge as usize] = false,
                EdgeDecision::Keep { row } => {
                    let edge = self.assignment.release(row).expect("the matching is perfect").id;
                    (self.is_kept[row as usize], self.is_dropped[edge as usize]) = (false, true);
                    self.decisions.push(EdgeDecision::Drop { edge });
                    let (is_kept, is_dropped) = (&self.is_kept, &self.is_dropped);
                    let open_edges = |row: u32| {
                        let edges = block.edges(row).take_while(move |_| !is_kept[row as usize]);
                        edges.filter(|edge| !is_dropped[edge.id as usize])
                    };
                    // This succeeds, since the row was kept for being on a cycle.
                    return self.assignment.augment(row, open_edges);
                }
            }
        }
        false
    }

    /// Decides until only the current matching is left, by one depth-first search: a row that could take
    /// the column of a row on the path is on an alternating cycle.
    fn keep_a_row_of_each_cycle(&mut self, block: &Block) {
        let mut visits: Vec<Visit> =
            self.is_kept.iter().map(|&is_kept| if is_kept { Visit::Done } else { Visit::Unseen }).collect();
        let mut path = Vec::new();
        for root in block.rows() {
            if visits[root as usize] == Visit::Unseen {
                path.push((root, block.edges(root)));
            }
            while let Some((row, unread)) = path.last_mut() {
                let row = *row;
                visits[row as usize] = Visit::OnPath;
                let open = unread.filter(|edge| !self.is_dropped[edge.id as usize]);
                let mut rivals = open.filter_map(|edge| self.assignment.holder(edge.column));
                match rivals.find(|&rival| rival != row && visits[rival as usize] != Visit::Done) {
                    Some(rival) if visits[rival as usize] == Visit::Unseen => path.push((rival, block.edges(rival))),
                    on_path => {
                        if on_path.is_some() {
                            self.is_kept[row as usize] = true;
                            self.decisions.push(EdgeDecision::Keep { row });
                        }
                        visits[row as usize] = Visit::Done;
                        path.pop();
                    }
                }
            }
        }
    }
}
