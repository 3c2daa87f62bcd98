//! The exact number of strongly stable matchings.
//!
//! A class has the product of its blocks' counts. A rotation replaces some blocks by others, so it
//! multiplies that by a ratio of its own, and the sum over all classes is a weighted count of closed sets.
//!
//! A block's count is a permanent, which is #P-hard. Its rows choose one at a time, and histories that
//! used the same columns merge. Columns that the same rows can take are *twins*: they are used in order,
//! so a block in which nobody minds has one state a row.

use std::collections::HashMap;
use std::ops::Range;

use num_bigint::BigUint;
use num_rational::Ratio;
use num_traits::One;

use super::block::Block;
use super::{ClassPoset, blocks_among};
use crate::graph::Grouped;
use crate::lattice::product;
use crate::monitor::checkpoint;
use crate::{Error, Monitor, Pair, Result, Side};

impl ClassPoset {
    /// The number of strongly stable matchings, without listing them. `budget` bounds the tables for the
    /// swaps within classes, and again those for the poset, as in
    /// [`RotationPoset::count`](crate::RotationPoset::count).
    ///
    /// ```
    /// use superstable::generate::{Model, RandomMarket};
    /// use superstable::{Unmonitored, limits::COUNTING_BUDGET, strong::ClassPoset};
    ///
    /// let mut nobody_minds = RandomMarket::new(Model::Uniform, 20, 20);
    /// nobody_minds.tie_density = 1.0;
    /// let classes = ClassPoset::new(&nobody_minds.generate()?, &Unmonitored)?.unwrap();
    /// assert_eq!(classes.count(COUNTING_BUDGET, &Unmonitored)?, (1..=20u64).product::<u64>().into());
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Limit`] past the budget, or if the monitor cancels.
    pub fn count(&self, budget: u64, monitor: &dyn Monitor) -> Result<BigUint> {
        let mut counter = Counter { budget, spent: 0, monitor };
        let counts: Vec<BigUint> = self.blocks.iter().map(|block| counter.permanent(block)).collect::<Result<_>>()?;
        let ways = |pairs: &[Pair]| product(blocks_among(&self.blocks, pairs).map(|at| counts[at].clone()).collect());
        let poset = &self.representatives;
        let ratios: Vec<_> = poset.rotations().map(|step| Ratio::new(ways(step.add), ways(step.remove))).collect();
        poset.weighted_count(ways(poset.optimal(Side::Left).pairs()), &ratios, budget, monitor)
    }
}

struct Counter<'a> {
    budget: u64,
    spent: u64,
    monitor: &'a dyn Monitor,
}

/// What one row of a block can do. Columns are numbered in the order of the last row that can take them.
#[derive(Clone, Default)]
struct RowOptions {
    /// Each run of twins that it can take one of.
    twins: Vec<Range<u64>>,
    /// How many columns no later row can take.
    closing: u64,
}

impl Counter<'_> {
    /// The number of the block's perfect matchings.
    fn permanent(&mut self, block: &Block) -> Result<BigUint> {
        // A state has a bit for each column that is used, leaving out those that are closed.
        let mut states = HashMap::from([(BigUint::ZERO, BigUint::one())]);
        let mut closed = 0;
        for (turn, done) in turns(block).into_iter().zip(0..) {
            checkpoint(self.monitor, "counting", done, block.rows().len() as u64)?;
            let mut next: HashMap<BigUint, BigUint> = HashMap::new();
            for (used, ways) in &states {
                for twins in &turn.twins {
                    let twins = twins.start - closed..twins.end - closed;
                    let Some(column) = twins.clone().find(|&column| !used.bit(column)) else { continue };
                    let mut after = used.clone();
                    after.set_bit(column, true);
                    self.spend(1 + after.bits() / 64 + ways.bits() / 4096, block)?;
                    if after.trailing_ones() >= turn.closing {
                        *next.entry(after >> turn.closing).or_default() += ways * (twins.end - column);
                    }
                }
            }
            (states, closed) = (next, closed + turn.closing);
        }
        Ok(states.into_values().sum())
    }

    fn spend(&mut self, cells: u64, block: &Block) -> Result<()> {
        self.spent += cells;
        if self.spent <= self.budget {
            return Ok(());
        }
        Err(Error::Limit {
            what: format!("the table for counting the swaps among {} tied pairs", block.choices.items().len()),
            limit: self.budget,
            advice: "raise the budget, or force or forbid some pairs".to_owned(),
        })
    }
}

fn turns(block: &Block) -> Vec<RowOptions> {
    let order = neighbours_together(block);
    let in_turn = order.iter().zip(0..).flat_map(|(&row, turn)| block.edges(row).map(move |edge| (edge.column, turn)));
    let takers: Grouped<u32> = Grouped::new(order.len(), in_turn);
    let mut columns: Vec<&[u32]> = block.rows().map(|column| takers.of(column)).collect();
    columns.sort_unstable_by_key(|&takers| (takers.last(), takers));
    let (mut turns, mut start) = (vec![RowOptions::default(); order.len()], 0);
    for twins in columns.chunk_by(|a, b| a == b) {
        let (takers, end) = (twins[0], start + twins.len() as u64);
        takers.iter().for_each(|&turn| turns[turn as usize].twins.push(start..end));
        turns[takers[takers.len() - 1] as usize].closing += end - start;
        start = end;
    }
    turns
}

/// The rows in breadth-first order through shared columns, so that few columns are open at a time.
fn neighbours_together(block: &Block) -> Vec<u32> {
    let size = block.rows().len();
    let takers = Grouped::new(size, block.choices.keyed().map(|(row, choice)| (choice.column, row)));
    let (mut is_listed, mut is_open) = (vec![false; size], vec![false; size]);
    let (mut order, mut done) = (vec![0], 0);
    is_listed[0] = true;
    while let Some(&row) = order.get(done) {
        done += 1;
        for edge in block.edges(row).filter(|edge| !std::mem::replace(&mut is_open[edge.column as usize], true)) {
            let rivals = takers.of(edge.column).iter();
            order.extend(rivals.filter(|&&rival| !std::mem::replace(&mut is_listed[rival as usize], true)));
        }
    }
    order
}
