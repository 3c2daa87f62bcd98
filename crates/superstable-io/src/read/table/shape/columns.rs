//! The columns that could be a grid, numbered choices, or lists of names.

use superstable::Side;

use super::{Columns, Recogniser, indices};
use crate::Problem;
use crate::printable::quoted;
use crate::read::numbers::looks_numeric;
use crate::read::table::frame::{Column, pieces_of};
use crate::read::table::heading::{Role, bracketed, partner_in};

impl<'a> Recogniser<'a> {
    pub(super) fn heads_partner(&self, column: &Column) -> bool {
        let partner = partner_in(column.heading);
        self.other.could_define(partner) || self.other.lists(partner)
    }

    pub(super) fn grid_columns(&self) -> Result<Columns<'a>, Problem> {
        let holds_values = |column: &Column| column.is_numeric() || column.sample.is_empty();
        let mut survey: Columns = self.free().filter(|column| bracketed(column.heading).is_some()).collect();
        let question = |column: &Column<'a>| bracketed(column.heading).map(|(question, _)| question);
        let is_about_partners =
            |column: &&Column| if self.other.is_empty() { column.is_numeric() } else { self.heads_partner(column) };
        let mut asked: Vec<_> = survey.iter().copied().filter(is_about_partners).filter_map(question).collect();
        asked.dedup();
        if let [first, second, ..] = asked[..] {
            let message = format!("both {} and {} could hold the preferences", quoted(first), quoted(second));
            return Err(self.frame.problem(message, format!("name the columns of one with {}", self.flag("columns"))));
        }
        if let [only] = asked[..] {
            survey.retain(|column| question(column) == Some(only));
            return Ok(survey);
        }
        let is_partner =
            |column: &&Column| self.heads_partner(column) && (holds_values(column) || !looks_numeric(column.heading));
        let is_unexplained = |column: &&Column| match column.role {
            Role::Other | Role::Numbered(_) if column.heading.is_empty() => {
                column.index > self.label && column.is_numeric()
            }
            Role::Other | Role::Numbered(_) => column.is_numeric() || column.sample.is_empty() && self.other.is_empty(),
            _ => false,
        };
        // With no other file to name the partners, "Mark" and "Max" are as likely as "Eva".
        let is_unchecked =
            self.other.is_empty() && self.free().any(|column| is_unexplained(&column) && column.is_numeric());
        let could_be_partner = |column: &Column| {
            column.is_numeric() && !matches!(column.role, Role::Label(_) | Role::Capacity | Role::Aside)
        };
        let belongs =
            |column: &&Column| is_partner(column) || is_unexplained(column) || is_unchecked && could_be_partner(column);
        let grid: Columns = self.free().filter(belongs).collect();
        let label = self.frame.column(self.label);
        let has_partners_down_rows = self.side == Side::Left && !label.is_numeric() && self.names_partners(label);
        let is_told = self.options.of(self.side).rows.is_some();
        let is_grid = grid.iter().any(is_partner) || is_unchecked || has_partners_down_rows || is_told;
        Ok(if is_grid { grid } else { Vec::new() })
    }

    /// The columns headed as choices, in order, and any without headings that continue them.
    pub(super) fn choice_columns(&self) -> Result<Columns<'a>, Problem> {
        let is_worded = self.free().any(|column| matches!(column.role, Role::Choice(_)));
        let number = |column: &Column| match column.role {
            Role::Choice(number) => Some(number),
            Role::Numbered(number) if !is_worded => Some(number),
            _ => None,
        };
        let mut choices: Columns = self.free().filter(|column| number(column).is_some()).collect();
        choices.sort_by_key(|column| number(column));
        if let Some(pair) = choices.windows(2).find(|pair| is_worded && number(pair[0]) == number(pair[1])) {
            let message = format!("{} are headed as the same choice", self.frame.titles(indices(pair)));
            return Err(self
                .frame
                .problem(message, format!("name the columns, best first, with {}", self.flag("columns"))));
        }
        if let Some(last) = choices.iter().map(|column| column.index).max() {
            let later = self.free().filter(|column| column.index > last);
            choices.extend(later.take_while(|column| column.heading.is_empty()));
        }
        // "Top choice" before "Second choice".
        let second = choices.first().filter(|first| is_worded && number(first) == Some(2)).map(|first| first.index);
        let before = second.and_then(|second| self.free().filter(|column| column.index < second).last());
        if let Some(first) =
            before.filter(|column| self.names_partners(column) || matches!(column.role, Role::List | Role::Tier(_)))
        {
            choices.insert(0, first);
        }
        Ok(choices)
    }

    pub fn names_partners(&self, column: &Column) -> bool {
        let is_known = |cell: &&&str| {
            pieces_of(cell)
                .chain(cell.split(' ').next().filter(|word| looks_numeric(word)))
                .any(|piece| self.other.could_define(piece))
        };
        !column.sample.is_empty() && 2 * column.sample.iter().filter(is_known).count() >= column.sample.len()
    }

    pub(super) fn naming_columns(&self) -> Columns<'a> {
        let holds_names = |column: &&Column| match column.role {
            Role::Tier(_) | Role::List => {
                !column.is_numeric() && !column.sample.is_empty() && self.other.is_empty()
                    || self.names_partners(column)
                    || column.role == Role::List && !column.is_numeric()
            }
            Role::Other if column.heading.is_empty() => column.index > self.label && self.names_partners(column),
            Role::Other | Role::Label(4) => !column.is_numeric() && self.names_partners(column),
            _ => false,
        };
        let has_tiers = self.free().filter(holds_names).any(|column| matches!(column.role, Role::Tier(_)));
        let is_tier = |column: &Column| has_tiers && matches!(column.role, Role::Tier(_));
        let continues = |column: &Column| {
            column.heading.is_empty() && self.free().any(|list| list.role == Role::List && list.index < column.index)
        };
        let has_overflow = self.other.is_empty();
        self.free()
            .filter(|column| holds_names(column) || is_tier(column) || has_overflow && continues(column))
            .collect()
    }
}
