//! The settings that pin a reading, so that next year's form is read in the same way.

use superstable::Side;

use super::reading::takes_several;
use super::reason::Reason;
use super::recognised::Recognised;
use super::recognition::Recognition;
use crate::read::stated::Meaning;
use crate::{Part, Role, Setting, Shape, Values};

/// A wider table's columns are not listed.
const MOST_COLUMNS: usize = 300;

impl Recognition<'_> {
    /// The settings that leave nothing about the tables to be guessed.
    pub fn pins(&self) -> Vec<Setting> {
        let mut settings: Vec<Setting> = self.all().flat_map(Recognised::pins).collect();
        if let Some(left) = &self.sides[Side::Left] {
            let is_its_own = |seats: &Recognised| std::ptr::eq(seats.table.sheet, left.table.sheet);
            settings.retain(|setting| {
                setting.name != "capacities_sheet" || !self.seats[Side::Right].iter().any(is_its_own)
            });
            settings.extend(left.file_pin());
        }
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
    /// Settings that name the left side's columns stop the reader from swapping the files, so a left file that is not
    /// the first needs saying. It goes by number, since next year's file has another name.
    fn file_pin(&self) -> Option<Setting> {
        let mut files: Vec<&str> = self.given.said.sheets().map(|sheet| &*sheet.file).collect();
        files.dedup();
        let is_open = self.given.options.left_file.is_none() && self.given.said.with_job(Part::Left).next().is_none();
        let is_stack = self.given.said.stack.as_ref().is_some_and(|(stack, _)| std::ptr::eq(*stack, self.table.sheet));
        let position = files.iter().position(|&file| file == self.table.sheet.file)?;
        (is_open && !is_stack && position > 0).then(|| Setting::new("left_file", (position + 1).to_string()))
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
        settings.extend(
            sheet_option
                .zip(table.sheet.title.clone().filter(|_| !table.sheet.is_part()))
                .map(|(option, title)| Setting::new(option, title)),
        );
        if reading.runs_down() {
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
            settings.extend(
                (shape == Shape::Grid || reading.lists_choosers)
                    .then(|| given.setting("rows", self.row_side().as_str())),
            );
        }
        if let Some(column) = reading.partner_value().filter(|_| given.options.right_columns.is_empty()) {
            settings.push(Setting::new("right_columns", table.references(&[column])));
        }
        for (column, role) in reading.jobs().filter(|&(_, role)| !(role == Role::Minimum && given.part == Part::Groups))
        {
            settings.extend(self.option_for(role).map(|option| Setting::new(option, table.reference(column))));
        }
        if reading.reason(Role::Members).is_some_and(|reason| reason != Reason::Told) {
            settings.push(self.adding(Role::Members, reading.of(Role::Members)));
        }
        settings
    }

    /// The option that names the one column with this role.
    fn option_for(&self, role: Role) -> Option<String> {
        match role {
            Role::Capacity if self.reading.is(Shape::Pairs) => Some("capacity_column".to_owned()),
            _ => self.given.spelled(role).filter(|_| !takes_several(role)).map(|spelled| spelled.option),
        }
    }
}
