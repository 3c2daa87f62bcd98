//! Gathers what could be a table's choices.

use super::columns::{Column, Table};
use super::cues::Cue;
use super::known::{Mentions, pieces_of};
use crate::Role;

impl Mentions {
    /// Of all columns but `name`.
    pub fn of_table(table: &Table, name: &[usize]) -> Self {
        let mut mentions = Self::default();
        for column in table.columns.iter().filter(|column| !name.contains(&column.index)) {
            mentions.add_column(column, table.has_headings());
        }
        mentions
    }

    /// Adds what a column surely chooses, given its `role`.
    pub fn add_told(&mut self, column: &Column, role: Role) {
        match role {
            Role::Choice | Role::List | Role::Partner => {
                column.sample.iter().flat_map(|cell| pieces_of(cell)).for_each(|piece| self.add(piece, Self::SURE));
            }
            Role::Value => self.add(&column.heading.text, Self::SURE),
            _ => {}
        }
    }

    fn add_column(&mut self, column: &Column, has_headings: bool) {
        let heading = &column.heading;
        let mut add = |name: &str, weight: usize| self.add(name, weight);
        if let Some((_, part)) = heading.question_and_part() {
            add(part, Self::SURE);
        }
        if !heading.text.is_empty() {
            add(&heading.text, if column.is_numeric() && !heading.is_label() { Self::HEADS_NUMBERS } else { 1 });
        }
        let is_run = heading.number.is_some() && !(column.is_numeric() && heading.is_bare_number());
        let is_listing = is_run || !has_headings || heading.has_any(&[Cue::Choice, Cue::Ranking]);
        let is_ranks =
            column.is_numeric() && (heading.has(Cue::Rank) && !is_run || heading.question_and_part().is_some());
        let could_name = if column.is_numeric() { heading.is_label() } else { !heading.has(Cue::Supervisor) };
        if is_listing || could_name && (!column.is_dates() || column.has_repeats()) {
            let is_chosen_often = column.is_text()
                && (column.has_repeats() || column.sample.iter().any(|cell| cell.contains([';', '>', '→'])));
            let weight = if is_listing && !is_ranks {
                Self::SURE
            } else if is_chosen_often {
                Self::LIKELY
            } else {
                1
            };
            for cell in &column.sample {
                // Of "P01 - Bird song", the code is the surer name.
                let title = cell
                    .split_once(" - ")
                    .filter(|(code, _)| code.contains(char::is_alphabetic))
                    .map(|(_, title)| title);
                pieces_of(cell)
                    .for_each(|piece| add(piece, if Some(piece) == title { weight.min(Self::LIKELY) } else { weight }));
            }
        }
    }
}
