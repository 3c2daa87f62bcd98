//! The readings as they are shown, with the settings that change them.

use super::evidence::{Column, NameSet};
use super::reading::PREFERENCES;
use super::reason::Reason;
use super::recognised::Recognised;
use super::recognition::Recognition;
use super::roles::groups;
use crate::printable::{counted, printable};
use crate::{ColumnView, Part, Role, RoleOption, Setting, Shape, TableView};

const SHOWN_ROWS: usize = 8;
const LONGEST_CELL: usize = 200;
/// The columns of a wider table are offered no other roles.
const MOST_COLUMNS: usize = 300;

impl Recognition<'_> {
    pub fn views(&self) -> Vec<TableView> {
        self.all().map(|found| found.view(&self.names[found.given.side.other()])).collect()
    }
}

impl Recognised<'_> {
    fn view(&self, partners: &NameSet) -> TableView {
        let Self { table, given, reading } = self;
        let (sheet, roles) = (table.sheet, reading.roles(table));
        let shown =
            |text: &str| printable(&text[..text.floor_char_boundary(LONGEST_CELL)].replace('\n', " ")).into_owned();
        let column = |(position, column): (usize, &Column)| ColumnView {
            number: column.index + 1,
            heading: shown(&column.heading.text),
            role: roles[column.index].unwrap_or(Role::Ignored),
            choice: (roles[column.index].unwrap_or(Role::Ignored) == Role::Choice && position < MOST_COLUMNS)
                .then(|| reading.preferences().iter().position(|&index| index == column.index))
                .flatten()
                .map(|place| place + 1),
            reason: roles[column.index].map(|role| self.reason(column, role, partners)).unwrap_or_default(),
            options: if table.columns.len() <= MOST_COLUMNS {
                self.options(column, roles[column.index].unwrap_or(Role::Ignored))
            } else {
                Vec::new()
            },
        };
        let row = |&row: &usize| table.columns.iter().map(|column| shown(sheet.cell(row, column.index))).collect();
        TableView {
            file: sheet.file.clone(),
            sheet: sheet.title.clone(),
            side: if reading.partner_value().is_some() { Part::Both } else { given.part },
            shape: reading.shape.unwrap_or(Shape::Names),
            heading_rows: table.heading_rows.rows.iter().map(|&row| sheet.line(row)).collect(),
            row_count: table.rows.len(),
            columns: table.columns.iter().enumerate().map(column).collect(),
            has_supervisors: reading.one(Role::Group).is_some()
                || matches!(given.part, Part::Right | Part::Capacities)
                    && reading.spare(table).iter().any(groups::is_headed_as_supervisors),
            rows: table.rows.iter().take(SHOWN_ROWS).map(row).collect(),
        }
    }

    fn reason(&self, column: &Column, role: Role, partners: &NameSet) -> String {
        let reason = self.reading.reason(role).unwrap_or(Reason::Told);
        if reason == Reason::Told
            || !matches!(role, Role::Choice | Role::List | Role::Partner | Role::Avoid)
            || partners.is_empty()
            || self.table.columns.len() > MOST_COLUMNS
        {
            return reason.words().to_owned();
        }
        let (naming, all) =
            (column.sample.iter().filter(|cell| partners.is_named_in(cell)).count(), column.sample.len());
        let sampled =
            if self.table.sampled_rows().count() < self.table.rows.len() { " that were looked at" } else { "" };
        format!("{naming} of {}{sampled} name the other side, and {}", counted(all, "cell", "cells"), reason.words())
    }

    fn options(&self, column: &Column, role: Role) -> Vec<RoleOption> {
        let Self { given, reading, .. } = self;
        let (is_number, is_pairs, holds_lists) =
            (column.is_numeric(), reading.is(Shape::Pairs), self.has_rows_of_agents());
        let could_name = !column.is_empty() && !column.is_dates();
        let has_agent_rows = !is_pairs && !reading.is_transposed;
        let possible = [
            (Role::Name, !column.is_empty()),
            (Role::Label, column.is_text() && has_agent_rows),
            (Role::Choice, holds_lists && has_agent_rows && !column.is_dates()),
            (Role::List, holds_lists && has_agent_rows && column.is_text()),
            (
                Role::Value,
                (!holds_lists || is_number && has_agent_rows)
                    && reading.preferences().len() <= MOST_COLUMNS
                    && !column.is_dates(),
            ),
            (Role::Partner, could_name && is_pairs),
            (Role::Avoid, has_agent_rows && column.is_text()),
            (Role::Excluded, has_agent_rows && could_name),
            (Role::Fixed, has_agent_rows && could_name),
            (Role::Capacity, is_number && has_agent_rows),
            (Role::Minimum, is_number && has_agent_rows),
            (Role::Group, could_name && has_agent_rows),
            (Role::GroupCapacity, is_number && has_agent_rows && given.part != Part::Groups),
            (Role::Members, could_name),
            (Role::Priority, !reading.is_transposed && (is_number || column.is_dates())),
            (Role::Side, given.part == Part::Left && has_agent_rows && column.distinct_count() == 2),
            (Role::Ignored, reading.preferences() != [column.index] || given.part != Part::Left),
        ];
        let is_saved = given.said.column_subject(&self.table, column.index).is_some();
        let others = possible
            .into_iter()
            .filter(|&(other, is_possible)| is_possible && is_saved && other != role && given.allows(other));
        others.map(|(role, _)| RoleOption { role, settings: vec![self.changing(column.index, role)] }).collect()
    }

    /// The setting that gives a column this role. Among choices or values, it takes its place in the table's order.
    fn changing(&self, column: usize, role: Role) -> Setting {
        if !PREFERENCES.contains(&role) {
            return self.adding(role, &[column]);
        }
        let is_kept = role == Role::Choice || role == Role::Value && self.reading.is(Shape::Grid);
        let mut columns = if is_kept { self.reading.of(role).to_vec() } else { Vec::new() };
        columns.insert(columns.iter().position(|&other| other > column).unwrap_or(columns.len()), column);
        self.giving(role, &columns)
    }
}
