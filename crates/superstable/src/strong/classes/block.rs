//! Agents who can swap partners without changing anyone's rank.
//!
//! The matchings of a class are the perfect matchings on the pairs that give both agents their rank in
//! it. A pair is in one of them exactly if it is in the representative or on a cycle that alternates
//! with it. Those cycles connect the agents into *blocks*, which choose independently. A rotation moves
//! all of a block or none of it, so one block serves every class that holds its representative pairs.

use crate::Pair;
use crate::graph::{Assignment, Edge, Grouped, strong_components};

/// A pair that a row may take, with the column of its right agent.
#[derive(Clone, Copy, Debug)]
pub(super) struct RowChoice {
    pub pair: Pair,
    pub column: u32,
}

/// Two or more left agents as rows, and as many right agents as columns. Every choice is in some
/// perfect matching, and none is in all.
#[derive(Clone, Debug)]
pub(super) struct Block {
    /// By row. The first is the representative's, and its column has the row's own number.
    pub choices: Grouped<RowChoice>,
}

/// The blocks among rows whose first choices are their own columns.
pub(super) fn split(choices: &Grouped<RowChoice>) -> Vec<Block> {
    let rows = choices.group_count();
    let components = strong_components(&Grouped::new(rows, choices.keyed().map(|(row, choice)| (row, choice.column))));
    let members = Grouped::new(components.count, components.of.iter().copied().zip(0u32..));
    let mut renumbered = vec![0; rows];
    let block = |component: u32| {
        let rows = members.of(component);
        rows.iter().zip(0..).for_each(|(&row, number)| renumbered[row as usize] = number);
        let mut block = Block { choices: Grouped::default() };
        for &row in rows {
            let inside = choices.of(row).iter().filter(|choice| components.of[choice.column as usize] == component);
            block
                .choices
                .push(inside.map(|&choice| RowChoice { column: renumbered[choice.column as usize], ..choice }));
        }
        block
    };
    (0..components.count as u32).filter(|&component| members.of(component).len() > 1).map(block).collect()
}

impl Block {
    pub fn rows(&self) -> std::ops::Range<u32> {
        0..self.choices.group_count() as u32
    }

    /// A pair that a class's representative holds exactly if the class has this block.
    pub fn key(&self) -> Pair {
        self.choices.items()[0].pair
    }

    pub fn pairs(&self) -> impl Iterator<Item = Pair> {
        self.choices.items().iter().map(|choice| choice.pair)
    }

    /// The representative's pairs, by row.
    pub fn representatives(&self) -> impl Iterator<Item = Pair> {
        self.rows().map(|row| self.choices.of(row)[0].pair)
    }

    /// The row's choices, each numbered by its position among all of the block's.
    pub fn edges(&self, row: u32) -> impl Iterator<Item = Edge> + Clone {
        self.choices.range(row).map(|id| Edge { id: id as u32, column: self.choices.items()[id].column })
    }

    pub fn pair(&self, edge: Edge) -> Pair {
        self.choices.items()[edge.id as usize].pair
    }

    /// The representative's perfect matching.
    pub fn assignment(&self) -> Assignment {
        let mut assignment = Assignment::new(self.rows().len(), self.rows().len());
        for row in self.rows() {
            assignment.assign(row, Edge { id: self.choices.range(row).start as u32, column: row });
        }
        assignment
    }
}
