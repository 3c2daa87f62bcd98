//! The settings that give a role to a table's columns and rows.

use super::reading::{PREFERENCES, takes_several};
use super::recognised::Recognised;
use super::told::Said;
use crate::printable::keyword;
use crate::read::cells::Sheet;
use crate::{Part, Role, Setting};

/// Each subject with its role.
pub(in crate::read) fn role_setting(pairs: impl IntoIterator<Item = [String; 2]>) -> Setting {
    Setting::new("role", pairs.into_iter().map(Vec::from).collect::<Vec<_>>())
}

impl Said<'_> {
    /// The setting that says `word`, such as "roll", of each of `sheets`.
    pub fn calling<'s>(&self, sheets: impl IntoIterator<Item = &'s Sheet>, word: &str) -> Setting {
        role_setting(sheets.into_iter().map(|sheet| [self.table_subject(sheet), word.to_owned()]))
    }
}

impl Recognised<'_> {
    /// The setting that gives `role` to `columns`, besides any that are said to have it.
    pub fn adding(&self, role: Role, columns: &[usize]) -> Setting {
        role_setting(self.pairs(role, columns))
    }

    /// The setting after which just `columns`, in this order, have `role`.
    pub fn giving(&self, role: Role, columns: &[usize]) -> Setting {
        let is_displaced = |&&(column, own): &&(usize, Role)| {
            let is_kin = own == role || PREFERENCES.contains(&own) && PREFERENCES.contains(&role);
            is_kin && takes_several(role) && !columns.contains(&column) && self.table.has_column(column)
        };
        let displaced: Vec<usize> =
            self.given.told.columns.iter().filter(is_displaced).map(|&(column, _)| column).collect();
        role_setting(self.pairs(Role::Ignored, &displaced).chain(self.pairs(role, columns)))
    }

    /// The setting that says `word`, "ignored" or "included", of `rows`.
    pub fn calling_rows(&self, rows: &[usize], word: &str) -> Setting {
        role_setting(rows.iter().map(|&row| [self.given.said.row_subject(self.table.sheet, row), word.to_owned()]))
    }

    /// The setting that says `how` the rows with this `name` repeat, or with `None`, those of every name here.
    pub fn repeating(&self, name: Option<&str>, how: &str) -> Setting {
        let table = || self.given.said.table_subject(self.table.sheet);
        // A person's name is seldom a place's too, unless it is a number.
        let is_clear =
            |name: &&str| self.given.part == Part::Left && name.contains(char::is_alphabetic) && !name.contains(':');
        let subject = name.filter(is_clear).map_or_else(|| table() + name.unwrap_or_default(), str::to_owned);
        Setting::new("repeated", vec![vec![subject, how.to_owned()]])
    }

    fn pairs(&self, role: Role, columns: &[usize]) -> impl Iterator<Item = [String; 2]> {
        columns
            .iter()
            .filter_map(move |&column| Some([self.given.said.column_subject(&self.table, column)?, keyword(role)]))
    }
}
