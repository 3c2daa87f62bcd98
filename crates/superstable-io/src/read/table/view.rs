//! The readings as they are shown, with the settings that change them and those that pin them.

use serde_json::Value;
use superstable::Side;

use super::evidence::Column;
use super::finder::NONE;
use super::recognised::Recognised;
use super::recognition::Recognition;
use super::roles::groups;
use crate::printable::printable;
use crate::read::stated::Meaning;
use crate::{ColumnView, Part, Role, RoleOption, Setting, Shape, TableView, Values};

const SHOWN_ROWS: usize = 8;
const LONGEST_CELL: usize = 200;
/// The columns of a wider table are offered no other roles, and are not listed in the settings that pin its reading.
const MOST_COLUMNS: usize = 300;

impl Recognition<'_> {
    pub fn views(&self) -> Vec<TableView> {
        self.all().map(Recognised::view).collect()
    }

    /// The settings that leave nothing about the tables to be guessed.
    pub fn pins(&self) -> Vec<Setting> {
        let mut settings: Vec<Setting> = self.all().flat_map(Recognised::pins).collect();
        for side in Side::BOTH {
            let options = self.all().next().map(|found| found.given.options);
            let is_open = options.is_some_and(|options| options.values.or(options.of(side).values).is_none());
            if let Some(Meaning::Hinted(values)) =
                self.scales.sides[side].as_ref().map(|scale| scale.meaning).filter(|_| is_open)
            {
                settings.push(Setting::new(
                    format!("{}_values", side.as_str()),
                    if values == Values::Ranks { "ranks" } else { "scores" },
                ));
            }
        }
        let mut seen = foldhash::HashSet::default();
        settings.retain(|setting| seen.insert(setting.name.clone()));
        settings
    }
}

impl Recognised<'_> {
    fn view(&self) -> TableView {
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

    fn options(&self, column: &Column, role: Role) -> Vec<RoleOption> {
        let (part, is_number) = (self.given.part, column.is_numeric());
        let (is_members, holds_lists) =
            (matches!(part, Part::Right | Part::Capacities), self.given.is_side() && self.has_rows_of_agents());
        let is_last_choice = self.reading.preferences() == [column.index] && part == Part::Left;
        let possible = [
            (Role::Name, part != Part::Groups && !column.is_empty() && !self.reading.is(Shape::Pairs)),
            (Role::Choice, holds_lists && !column.is_dates()),
            (Role::List, holds_lists && column.is_text()),
            (
                Role::Value,
                self.given.is_side()
                    && self.reading.is(Shape::Grid)
                    && self.reading.preferences().len() <= MOST_COLUMNS
                    && !column.is_dates(),
            ),
            (Role::Avoid, self.given.is_side() && !self.reading.is(Shape::Pairs) && column.is_text()),
            (Role::Capacity, is_number && !self.reading.is(Shape::Pairs)),
            (Role::Minimum, is_members && is_number),
            (Role::Group, is_members && !column.is_empty() && !column.is_dates()),
            (Role::GroupCapacity, is_members && is_number),
            (Role::Priority, part == Part::Left && (is_number || column.is_dates())),
            (Role::Side, part == Part::Left && column.distinct_count() == 2),
            (Role::Ignored, self.given.takes_side_options && !is_last_choice || role == Role::Capacity),
        ];
        let in_marks = [
            (Role::Priority, role == Role::Ignored && (is_number || column.is_dates())),
            (Role::Ignored, role == Role::Priority),
        ];
        let possible = if part == Part::Priorities { &in_marks[..] } else { &possible };
        let others = possible.iter().copied().filter(|&(other, is_possible)| is_possible && other != role);
        others
            .map(|(other, _)| RoleOption { role: other, settings: self.settings_for(column.index, role, other) })
            .collect()
    }

    /// The settings that take a column's `old` role from it, and give it the `new`.
    fn settings_for(&self, column: usize, old: Role, new: Role) -> Vec<Setting> {
        let Self { table, given, reading } = self;
        let without = |columns: &[usize]| {
            table.references(&columns.iter().copied().filter(|&other| other != column).collect::<Vec<_>>())
        };
        let with = |columns: &[usize]| {
            let mut columns = columns.to_vec();
            columns.insert(columns.iter().position(|&other| other > column).unwrap_or(columns.len()), column);
            table.references(&columns)
        };
        let (this, mut settings) = (table.reference(column), Vec::new());
        match old {
            Role::Name if given.own.name.is_some() => settings.push(given.setting("name", Value::Null)),
            Role::Choice | Role::List | Role::Value if new != Role::Ignored && !given.own.columns.is_empty() => {
                settings.push(given.setting("columns", without(reading.preferences())))
            }
            Role::Avoid if new != Role::Ignored && !given.own.avoid.is_empty() => {
                settings.push(given.setting("avoid", without(reading.of(Role::Avoid))))
            }
            Role::Ignored if reading.of(Role::Ignored).contains(&column) => {
                settings.push(given.setting("ignore", without(reading.of(Role::Ignored))))
            }
            role => settings.extend(self.option_for(role).map(|option| Setting::new(option, NONE))),
        }
        match new {
            Role::Name => settings.push(given.setting("name", this)),
            Role::Choice => settings.extend([
                given.shape_setting(Shape::Choices),
                given
                    .setting("columns", if reading.is(Shape::List) { vec![this] } else { with(reading.preferences()) }),
            ]),
            Role::List => settings.extend([given.shape_setting(Shape::List), given.setting("columns", vec![this])]),
            Role::Value => settings
                .extend([given.shape_setting(Shape::Grid), given.setting("columns", with(reading.preferences()))]),
            Role::Avoid => settings.push(given.setting("avoid", with(reading.of(Role::Avoid)))),
            Role::Ignored => settings.extend(given.takes_side_options.then(|| given.ignoring(table, &[column]))),
            role => settings.extend(self.option_for(role).map(|option| Setting::new(option, this))),
        }
        settings
    }

    /// The option that names the one column with this role.
    fn option_for(&self, role: Role) -> Option<&'static str> {
        Some(match role {
            Role::Capacity if self.reading.is(Shape::Pairs) => "capacity_column",
            Role::Capacity => self.given.capacity_option(),
            Role::Minimum => "minimum_column",
            Role::Group => "group_column",
            Role::GroupCapacity => "group_capacity_column",
            Role::Priority => "priority",
            Role::Side => "side_column",
            _ => return None,
        })
    }

    fn pins(&self) -> Vec<Setting> {
        let Self { table, given, reading } = self;
        let (mut settings, side) = (Vec::new(), given.side.as_str());
        let sheet_option = match given.part {
            Part::Left | Part::Right if reading.one(Role::Side).is_none() || given.part == Part::Left => {
                Some(format!("{side}_sheet"))
            }
            Part::Capacities => Some("capacities_sheet".to_owned()),
            Part::Groups => Some("groups_sheet".to_owned()),
            _ => None,
        };
        settings.extend(sheet_option.zip(table.sheet.title.clone()).map(|(option, title)| Setting::new(option, title)));
        if reading.is_transposed && reading.is(Shape::Choices) {
            return settings;
        }
        if given.takes_side_options {
            settings
                .push(given.setting("heading_row", table.heading_rows.shown.map_or(0, |row| table.sheet.line(row))));
            settings.push(given.setting("name", table.references(reading.name()).join(",")));
        }
        if let Some(shape) = reading.shape.filter(|_| given.is_side()) {
            let lists = [
                ("columns", reading.preferences(), given.own.columns),
                ("avoid", reading.of(Role::Avoid), given.own.avoid),
            ];
            let is_new = |(_, columns, told): &(_, &[usize], &[String])| {
                told.is_empty() && (1..=MOST_COLUMNS).contains(&columns.len())
            };
            settings.push(given.shape_setting(shape));
            settings.extend(
                lists
                    .into_iter()
                    .filter(is_new)
                    .filter(|_| shape != Shape::Ragged)
                    .map(|(option, columns, _)| given.setting(option, table.references(columns))),
            );
            settings.extend((shape == Shape::Grid).then(|| given.setting("rows", self.row_side().as_str())));
        }
        if let Some(column) = reading.partner_value().filter(|_| given.options.right_columns.is_empty()) {
            settings.push(Setting::new("right_columns", table.references(&[column])));
        }
        for (column, role) in reading.jobs().filter(|&(_, role)| !(role == Role::Minimum && given.part == Part::Groups))
        {
            settings.extend(self.option_for(role).map(|option| Setting::new(option, table.reference(column))));
        }
        settings
    }
}
