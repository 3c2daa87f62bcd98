//! Settles which rows of each table count, once its names and its preferences are known.

use superstable::Side;

use super::checks;
use super::evidence::key;
use super::given::Given;
use super::recognised::{Recognised, first_look};
use super::recognition::Recognition;
use super::roles::{label, overruled, repeats, responses};
use super::sheets::jobs::Sheets;
use super::sheets::roll::Roll;
use super::told::Said;
use crate::read::remarks::Remarks;
use crate::{Part, Problem, Role, Setting, Shape};

impl<'a> Recognition<'a> {
    pub(super) fn sort_rows(
        &mut self,
        sheets: &Sheets<'a>,
        said: &'a Said<'a>,
        remarks: &mut Remarks,
    ) -> Result<(), Problem> {
        let mut roll = sheets.roll.map(|sheet| first_look(Given::new(sheet, Part::Roll, said)));
        let mut unmatched: Vec<&String> = said.options.leave_out.iter().collect();
        for found in self.sides.iter_mut().chain(&mut self.seats).chain([&mut self.groups, &mut roll]).flatten() {
            found.reading.shape.get_or_insert(Shape::Names);
            label::find(found);
            if matches!(found.given.part, Part::Left | Part::Roll) {
                let matched = responses::leave_out(found, &unmatched, remarks)?;
                unmatched.retain(|text| !matched.contains(text));
            }
            checks::drop_summary_row(found, &self.names[found.given.side.other()], remarks)?;
            responses::set_aside_seats(found);
            overruled::drop(found, remarks)?;
        }
        let idle = unmatched.into_iter().map(|text| Setting::new("leave_out", &**text));
        remarks.warnings.extend(idle.map(|setting| format!("{setting} changes nothing, since no row has that")));
        for found in self.all().filter(|found| found.given.part != Part::Priorities).chain(&roll) {
            // The left side's names have been counted already, which on a large form is worth not doing again.
            let is_counted = found.given.part == Part::Left
                && !found.reading.is_transposed
                && found.table.set_aside.is_empty()
                && said.options.correct.is_empty();
            if !is_counted || self.names[Side::Left].len() != found.table.rows.len() {
                repeats::check(found, self.sides[Side::Left].as_ref(), remarks);
            }
        }
        self.warn_of_idle_repeats(said, roll.as_ref(), remarks);
        if let Some(roll) = roll {
            let refusal = || {
                roll.table
                    .problem(Problem::new("a roll needs the left side to be a table").fix("add those people there"))
            };
            let left = self.sides[Side::Left].as_ref().ok_or_else(refusal)?;
            self.roll = Some(Roll::new(roll, left)?);
        }
        Ok(())
    }

    fn warn_of_idle_repeats(&self, said: &Said, roll: Option<&Recognised>, remarks: &mut Remarks) {
        for [subject, how] in said.options.repeated.as_chunks().0 {
            let has_it = |Recognised { table, given, reading }: &Recognised| {
                let is_meant = |name: &&String| subject.trim_end().ends_with(name.as_str());
                let mut names = given
                    .told
                    .repeated
                    .iter()
                    .filter_map(|(name, _)| name.as_ref())
                    .filter(is_meant)
                    .map(|name| key(name));
                names.any(|name| {
                    [Role::Name, Role::Label].iter().any(|&role| {
                        let columns = reading.of(role);
                        (0..table.sheet.row_count()).any(|row| {
                            key(&table.joined(row, columns)) == name || key(&table.name(row, columns)) == name
                        })
                    })
                })
            };
            if !subject.trim_end().ends_with(':') && !subject.ends_with(')') && !self.all().chain(roll).any(has_it) {
                let setting = Setting::new("repeated", vec![vec![&**subject, how]]);
                remarks.warnings.push(format!("{setting} changes nothing, since no row has that name"));
            }
        }
    }
}
