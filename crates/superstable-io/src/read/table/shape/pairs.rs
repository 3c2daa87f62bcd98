//! Recognises a table with a row for each pair.

use superstable::Side;

use super::{Columns, Layout, Recogniser, indices};
use crate::read::table::frame::Column;
use crate::read::table::heading::{Role, bracketed};

impl Recogniser<'_> {
    /// The two columns of names in a table of pairs.
    pub(super) fn pair_columns(&self, values: &[usize]) -> Option<[usize; 2]> {
        let could_name =
            |column: &&Column| matches!(column.role, Role::Label(_) | Role::Other) && !values.contains(&column.index);
        let mut names: Columns = self.frame.columns.iter().filter(could_name).collect();
        if names.iter().filter(|column| column.role != Role::Other).count() >= 2 {
            names.retain(|column| column.role != Role::Other);
        }
        if names.iter().filter(|column| matches!(column.role, Role::Label(3..))).count() >= 2 {
            names.retain(|column| matches!(column.role, Role::Label(3..)));
        }
        let flagged = Side::BOTH.map(|side| self.frame.find(self.options.of(side).name?, "").ok());
        match flagged {
            [Some(left), Some(right)] if left != right => Some([left, right]),
            // With `id, name, lab`, the first two name the same agent.
            _ => {
                let first = *names.first()?;
                let second = names[1..].iter().find(|column| !self.go_together(first, column)).or(names.get(1))?;
                Some([first.index, second.index])
            }
        }
    }

    /// Whether the first rows pair each cell of one column with just one of the other, and the reverse.
    fn go_together(&self, first: &Column, second: &Column) -> bool {
        let cells = |row: usize| [first, second].map(|column| self.frame.sheet.cell(row, column.index));
        let rows = self.frame.body.clone().take(200).map(cells);
        rows.clone().all(|[a, b]| rows.clone().all(|[c, d]| (a == c) == (b == d)))
    }

    pub(super) fn pairs(&self, is_told: bool) -> Option<Layout> {
        let could_be_value = |column: &&Column| column.is_numeric() && !self.reserved.contains(&column.index);
        let headed = |column: &&Column| matches!(column.role, Role::Value | Role::List) && !self.heads_partner(column);
        let mut values = indices(&self.frame.columns.iter().filter(could_be_value).filter(headed).collect::<Vec<_>>());
        let is_headed = !values.is_empty();
        let names = self.pair_columns(&values)?;
        let [first, second] = names.map(|index| self.frame.column(index));
        if !is_headed {
            let later =
                self.frame.columns.iter().filter(|column| column.index > second.index && column.role == Role::Other);
            values = indices(&later.filter(could_be_value).collect::<Vec<_>>());
        }
        let has_lists = self.free().any(|column| match column.role {
            Role::Choice(_) | Role::Numbered(_) | Role::Tier(_) => true,
            role => role == Role::List && !column.is_numeric() || bracketed(column.heading).is_some(),
        });
        let repeats = !self.go_together(first, second);
        let is_evident = if is_headed {
            let are_labels = first.role == Role::Label(4) && second.role == Role::Label(4);
            are_labels
                || (repeats && first.has_repeats() || self.names_partners(second) && !second.is_numeric())
                    && second.role != Role::Label(2)
        } else {
            let is_named = !second.is_numeric() || second.role == Role::Label(4);
            repeats
                && first.has_repeats()
                && is_named
                && values.len() <= 2
                && !values.iter().any(|&index| self.heads_partner(self.frame.column(index)))
        };
        (!values.is_empty() && (is_told || is_evident && !has_lists)).then_some(Layout::Pairs(names, values))
    }
}
