//! Forced and forbidden pairs.
//!
//! Each block loses the pairs that the constraints rule out, and takes a representative from the rest.
//! A block that has none keeps its old one, which breaks a constraint. So a class has a matching that
//! meets the constraints exactly if its representative does, and the poset's own restriction finishes.

use std::collections::{HashMap, HashSet};

use super::ClassPoset;
use super::block::{self, Block, RowChoice};
use crate::graph::{Edge, Grouped};
use crate::{Constraints, Pair};

impl ClassPoset {
    /// Just the matchings that meet the constraints, or `None` if none does.
    ///
    /// ```
    /// use superstable::{Constraints, Unmonitored, generate, strong::ClassPoset};
    ///
    /// let market = generate::irving_leather(4)?;
    /// let mut constraints = Constraints::default();
    /// constraints.force.extend(market.pairs().next());
    /// let classes = ClassPoset::new(&market, &Unmonitored)?.unwrap();
    /// assert_eq!(classes.restrict(&constraints).unwrap().matchings().count(), 2);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn restrict(&self, constraints: &Constraints) -> Option<ClassPoset> {
        let [forced, forbidden] =
            [&constraints.force, &constraints.forbid].map(|pairs| pairs.iter().copied().collect());
        let (mut blocks, mut replacements) = (Vec::new(), HashMap::new());
        for block in self.blocks.iter() {
            if let Some(choices) = rematch(block, &allowed_choices(block, &forced, &forbidden)) {
                replacements.extend(block.representatives().zip(block.rows().map(|row| choices.of(row)[0].pair)));
                blocks.extend(block::split(&choices));
            }
        }
        let mut implications = self.representatives.implications();
        // A pair is replaced from within its tie, so the lifetimes stay in order.
        for lifetime in &mut implications.lifetimes {
            lifetime.pair = replacements.get(&lifetime.pair).copied().unwrap_or(lifetime.pair);
        }
        let representatives = implications.into_poset()?.restrict(constraints)?;
        let possible = representatives.possible_pairs();
        blocks.retain(|block| possible.binary_search(&block.key()).is_ok());
        Some(Self::from_parts(representatives, blocks))
    }
}

/// Marks the choices that are not forbidden, and share no agent with another choice that is forced.
fn allowed_choices(block: &Block, forced: &HashSet<Pair>, forbidden: &HashSet<Pair>) -> Vec<bool> {
    let (mut in_row, mut in_column) = (vec![0; block.rows().len()], vec![0; block.rows().len()]);
    for (row, choice) in block.choices.keyed().filter(|(_, choice)| forced.contains(&choice.pair)) {
        in_row[row as usize] += 1;
        in_column[choice.column as usize] += 1;
    }
    let is_allowed = |(row, RowChoice { pair, column })| {
        let own = u32::from(forced.contains(&pair));
        !forbidden.contains(&pair) && in_row[row as usize] == own && in_column[column as usize] == own
    };
    block.choices.keyed().map(is_allowed).collect()
}

/// The allowed choices, laid out as a [`Block`]'s are around a perfect matching of them, if there is one.
fn rematch(block: &Block, is_allowed: &[bool]) -> Option<Grouped<RowChoice>> {
    let allowed = |row: u32| block.edges(row).filter(|edge| is_allowed[edge.id as usize]);
    let mut assignment = block.assignment();
    let displaced: Vec<u32> = block.rows().filter(|&row| !is_allowed[block.choices.range(row).start]).collect();
    for &row in &displaced {
        assignment.release(row);
    }
    if !displaced.iter().all(|&row| assignment.augment(row, allowed)) {
        return None;
    }
    let choice = |edge: Edge| Some(RowChoice { pair: block.pair(edge), column: assignment.holder(edge.column)? });
    let mut choices = Grouped::default();
    for row in block.rows() {
        let held = assignment.held(row)?;
        choices.push(std::iter::once(held).chain(allowed(row).filter(|edge| edge.id != held.id)).filter_map(choice));
    }
    Some(choices)
}
