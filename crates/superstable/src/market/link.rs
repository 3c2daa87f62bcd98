//! Pairs up the two sides' lists: for each left entry, the right entry of the same pair.
//!
//! Each left agent needs a row that maps right agents to their entry for it. Nearly complete markets
//! get their rows by transposing a full table, a few columns at a time. Other markets sort the right
//! side's entries by left agent. Both are O(m), and both split the work in two.

use std::ops::Range;

use super::lists::Lists;
use crate::graph::Grouped;
use crate::parallel::join;

/// Marks a left entry that the right agent does not return.
pub(super) const UNLINKED: u32 = u32::MAX;

/// Columns transposed at once: one cache line of the table.
const BLOCK: usize = 32;

pub(super) fn link(left: &Lists, right: &Lists) -> Vec<u32> {
    let cells = left.agent_count().next_multiple_of(BLOCK).saturating_mul(right.agent_count());
    let fits_table = cells > 0 && cells / 4 <= right.partners.len() && left.agent_count() < usize::from(u16::MAX);
    if fits_table { link_by_table(left, right) } else { link_by_sorting(left, right) }
}

/// Splits the agents where half of the entries have gone by.
fn halves(lists: &Lists) -> [Range<usize>; 2] {
    let middle = lists.starts.partition_point(|&start| (start as usize) < lists.partners.len() / 2);
    [0..middle, middle..lists.agent_count()]
}

/// Calls `fill(agents, their part of the mirror)` on both halves of the left side.
fn fill_mirror(left: &Lists, fill: impl Fn(Range<usize>, &mut [u32]) + Sync) -> Vec<u32> {
    let mut mirror = vec![0; left.partners.len()];
    let [first, second] = halves(left);
    let (first_part, second_part) = mirror.split_at_mut(left.starts[second.start] as usize);
    join(left.partners.len(), || fill(first, first_part), || fill(second, second_part));
    mirror
}

/// Fills the front of `mirror` for one left agent, and moves past it.
fn fill_agent(mirror: &mut &mut [u32], partners: &[u32], entry_at: impl Fn(usize) -> u32) {
    let filled = mirror.split_off_mut(..partners.len()).unwrap_or_default();
    filled.iter_mut().zip(partners).for_each(|(entry, &partner)| *entry = entry_at(partner as usize));
}

fn link_by_table(left: &Lists, right: &Lists) -> Vec<u32> {
    // `table[right agent][left agent]` is a position in the right agent's list, from 1, or else 0.
    let width = left.agent_count().next_multiple_of(BLOCK);
    let mut table = vec![0u16; width * right.agent_count()];
    let fill_rows = |agents: Range<usize>, rows: &mut [u16]| {
        for (agent, row) in agents.zip(rows.chunks_exact_mut(width)) {
            for (&partner, position) in right.partners[right.entries(agent)].iter().zip(1..=u16::MAX) {
                row[partner as usize] = position;
            }
        }
    };
    let [first, second] = halves(right);
    let (first_rows, second_rows) = table.split_at_mut(second.start * width);
    join(right.partners.len(), || fill_rows(first, first_rows), || fill_rows(second, second_rows));
    fill_mirror(left, |agents, mut mirror| {
        let mut block = vec![[0u16; BLOCK]; right.agent_count()];
        for agent in agents.clone() {
            let column = agent % BLOCK;
            if column == 0 || agent == agents.start {
                for (cells, row) in block.iter_mut().zip(table.chunks_exact(width)) {
                    cells.copy_from_slice(&row[agent - column..][..BLOCK]);
                }
            }
            fill_agent(&mut mirror, &left.partners[left.entries(agent)], |partner| match block[partner][column] {
                0 => UNLINKED,
                position => right.starts[partner] + u32::from(position) - 1,
            });
        }
    })
}

fn link_by_sorting(left: &Lists, right: &Lists) -> Vec<u32> {
    let sort = |agents: Range<usize>| {
        let mentions =
            |agent: usize| right.entries(agent).map(move |entry| (right.partners[entry], (agent as u32, entry as u32)));
        Grouped::new(left.agent_count(), agents.flat_map(mentions))
    };
    let [first, second] = halves(right);
    let (first, second) = join(right.partners.len(), || sort(first), || sort(second));
    fill_mirror(left, |agents, mut mirror| {
        // Each cell names the left agent that it was written for, so none needs clearing.
        let mut row = vec![(u32::MAX, UNLINKED); right.agent_count()];
        for agent in agents {
            for mentions in [&first, &second] {
                mentions
                    .of(agent as u32)
                    .iter()
                    .for_each(|&(lister, entry)| row[lister as usize] = (agent as u32, entry));
            }
            fill_agent(&mut mirror, &left.partners[left.entries(agent)], |partner| match row[partner] {
                (written_for, entry) if written_for == agent as u32 => entry,
                _ => UNLINKED,
            });
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Side;
    use crate::generate::{Model, RandomMarket};

    #[test]
    fn both_methods_find_each_pair_or_its_absence() {
        for (left, right, length) in [(1, 1, 1), (70, 45, 40), (33, 100, 7), (400, 300, 290)] {
            let [one, other] = [0, 1].map(|seed| {
                let recipe =
                    RandomMarket { list_length: Some(length), seed, ..RandomMarket::new(Model::Uniform, left, right) };
                recipe.generate().unwrap()
            });
            let (left, right) = (one.lists(Side::Left), other.lists(Side::Right));
            let scan = |entry: usize| {
                let owner = left.starts.partition_point(|&start| start as usize <= entry) as u32 - 1;
                let found = right.entries(left.partners[entry] as usize).find(|&other| right.partners[other] == owner);
                found.map_or(UNLINKED, |other| other as u32)
            };
            let expected: Vec<u32> = (0..left.partners.len()).map(scan).collect();
            assert_eq!(link_by_table(left, right), expected);
            assert_eq!(link_by_sorting(left, right), expected);
        }
    }
}
