//! Finds the column that a role names, among all the sheets, before any of them has a job.

use std::cmp::Reverse;

use super::said::{Job, TOP_ROWS, Told};
use super::subject::Tables;
use crate::printable::{listed, quoted};
use crate::read::cells::Sheet;
use crate::read::names::nearest;
use crate::read::table::evidence::{HeadingRows, NameSet, Table, key};
use crate::read::table::finder::Finder;
use crate::{Problem, Setting};

/// A column of the sheet at `position`, and the row in which its heading was found.
#[derive(Clone, Copy)]
pub(super) struct Found {
    pub position: usize,
    pub column: usize,
    pub heading_row: Option<usize>,
}

pub(super) struct Columns<'f, 'a> {
    tables: Tables<'f, 'a>,
    /// Each sheet as it seems at first sight, and `None` for one that is ignored.
    looks: Vec<Option<Look<'f, 'a>>>,
    /// Every text that a role could mean as a heading.
    wanted: NameSet,
}

struct Look<'f, 'a> {
    sheet: &'a Sheet,
    table: &'f Table<'a>,
    finder: Finder<'f>,
    are_headings_told: bool,
}

/// The sheet under the headings that it is said or seems to have.
pub(super) fn first_sight<'a>(sheet: &'a Sheet, told: &Told) -> Table<'a> {
    Table::new(sheet, HeadingRows::at_first_sight(sheet).headed_as_told(told.heading_row))
}

impl<'f, 'a> Columns<'f, 'a> {
    pub fn new<'s>(
        tables: Tables<'f, 'a>,
        seen: &'f [Table<'a>],
        told: &[Told],
        subjects: impl Iterator<Item = &'s str>,
    ) -> Self {
        let look = |(table, told): (&'f Table<'a>, &Told)| {
            let are_headings_told = told.heading_row.is_some();
            (told.job != Some(Job::Ignored)).then(|| Look {
                sheet: table.sheet,
                table,
                finder: Finder::new(table),
                are_headings_told,
            })
        };
        let wanted = NameSet::of(
            subjects.flat_map(|subject| [Some(subject), tables.split(subject).map(|(_, rest)| rest)]).flatten(),
        );
        Self { tables, looks: seen.iter().zip(told).map(look).collect(), wanted }
    }

    /// Whether `subject` is a heading in some sheet.
    pub fn is_heading(&self, subject: &str) -> bool {
        self.looks.iter().flatten().any(|look| look.finder.by_heading(subject).is_some())
    }

    /// One column, or the same one in each of several sheets that have the same headings.
    pub fn find(&self, subject: &str) -> Result<Vec<Found>, Problem> {
        let everywhere = || ((0..self.looks.len()).collect(), subject.trim());
        let (positions, name) =
            self.tables.split(subject).filter(|_| !self.is_heading(subject)).unwrap_or_else(everywhere);
        let looks = || positions.iter().filter_map(|&position| Some((position, self.looks[position].as_ref()?)));
        let each = |find: &dyn Fn(&Look) -> Option<_>| -> Vec<Found> {
            let found =
                |(position, look)| find(look).map(|(column, heading_row)| Found { position, column, heading_row });
            looks().filter_map(found).collect()
        };
        let by_heading = each(&|look| Some((look.finder.by_heading(name)?, look.table.heading_rows.shown)));
        let by_number = each(&|look| Some((look.finder.by_number(name)?, None)));
        let found = [by_heading, by_number].into_iter().find(|found| !found.is_empty()).unwrap_or_else(|| {
            // The headings are not where they seemed to be, so they are in the row that the most roles name.
            let claims: Vec<_> =
                looks().filter_map(|(position, look)| Some((look.claim(name, &self.wanted)?, position))).collect();
            let strongest = claims.iter().map(|&((strength, _), _)| strength).max();
            let best = claims.into_iter().filter(|&((strength, _), _)| Some(strength) == strongest);
            best.map(|(((_, Reverse(row)), column), position)| Found { position, column, heading_row: Some(row) })
                .collect()
        });
        let headings = |found: &Found| {
            let look = self.looks[found.position].as_ref()?;
            let mut headings: Vec<u64> =
                look.sheet.cells(found.heading_row.or(look.table.heading_rows.shown)?).map(key).collect();
            // A heading finds its column wherever that stands, and a number does not.
            if found.heading_row.is_some() {
                headings.sort_unstable();
            }
            Some(headings)
        };
        let (role, shown) = (Setting::named("role"), quoted(name));
        match &found[..] {
            [] => {
                let all = || {
                    looks()
                        .flat_map(|(_, look)| &look.table.columns)
                        .map(|column| &*column.heading.text)
                        .filter(|text| !text.is_empty())
                };
                let fix = match nearest(name, all()) {
                    Some(near) => format!("did you mean {}?", quoted(near)),
                    None if all().next().is_none() => "give a column's number, counting from 1".to_owned(),
                    None => format!("the headings are {}", listed(all())),
                };
                Err(Problem::new(format!("{role} names {shown}, and there is no such column")).fix(fix))
            }
            [first, rest @ ..]
                if rest.iter().any(|other| headings(other).is_none_or(|own| Some(own) != headings(first))) =>
            {
                let whole = found.iter().map(|found| format!("{}:{name}", self.tables.shortest_name(found.position)));
                let problem = Problem::new(format!("{role} names the column {shown}, which several tables have"));
                Err(problem.fix(format!("write one of {}", listed(whole))))
            }
            _ => Ok(found),
        }
    }
}

impl Look<'_, '_> {
    /// The column of `name` in the top row that has the most `wanted` texts, after that count and that row.
    fn claim(&self, name: &str, wanted: &NameSet) -> Option<((usize, Reverse<usize>), usize)> {
        let (sheet, name) = (self.sheet, key(name));
        let rows = (0..sheet.row_count().min(TOP_ROWS)).filter(|_| !self.are_headings_told);
        let in_row = |row: usize| {
            let column = sheet.cells(row).position(|cell| !cell.is_empty() && key(cell) == name)?;
            Some(((sheet.filled(row).filter(|cell| wanted.contains(cell)).count(), Reverse(row)), column))
        };
        rows.filter_map(in_row).max()
    }
}
