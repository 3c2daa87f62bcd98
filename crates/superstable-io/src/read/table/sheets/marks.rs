//! A second table about the left side, such as exam results, which may hold the priority.

use std::borrow::Cow;

use foldhash::{HashMap, HashSet};

use super::same_people::{Join, identity, joins, keys};
use crate::printable::quoted;
use crate::read::cells::Sheet;
use crate::read::findings::Findings;
use crate::read::place::{Origin, Place};
use crate::read::table::evidence::{Aside, Column, Cue, Table};
use crate::read::table::finder::Finder;
use crate::read::table::given::Given;
use crate::read::table::reason::Reason;
use crate::read::table::recognised::{Recognised, first_look};
use crate::read::table::told::Said;
use crate::{Choice, Part, Problem, Question, Role, Setting, Shape, Unlisted};

/// An agent's name, the place that names it, and the row that has its priority.
pub(in crate::read::table) type Ranked<'a> = (Cow<'a, str>, Place, usize);

/// The table, whose `name` is what its rows are found by.
pub(in crate::read::table) struct Marks<'a> {
    pub found: Recognised<'a>,
    /// The columns of the left table that say the same.
    left_key: Vec<usize>,
}

impl<'a> Marks<'a> {
    /// `None` unless `sheet` has a row for most of the left side.
    pub fn find(left: &Recognised, sheet: &'a Sheet, said: &'a Said<'a>) -> Option<Self> {
        let (mut found, options) = (first_look(Given::new(sheet, Part::Priorities, said)), said.options);
        let table = &found.table;
        let priority = options.priority.as_deref().filter(|name| Finder::new(&left.table).get(name).is_none());
        let priority =
            found.given.told.with(Role::Priority).next().or(priority.and_then(|name| Finder::new(table).get(name)));
        let Join { left_key, own_key, .. } =
            joins(left, &found).into_iter().next().filter(|join| 2 * join.found > left.table.rows.len())?;
        let identifies = keys(&found).concat();
        // The right side's table may have the left side down its rows, or ids like the left side's.
        let mentions = left.mentions();
        let is_partner = |name: &str| mentions.is_likely(name) || mentions.heads_numbers(name);
        let is_about_partners = |column: &Column| match own_key.contains(&column.index) {
            true => column.mostly(|cell| mentions.lists(cell)),
            false => {
                column.is_numeric()
                    && !identifies.contains(&column.index)
                    && column.heading.split_at_name(is_partner).is_some()
            }
        };
        if table.columns.iter().any(is_about_partners)
            && found.given.told.job.is_none()
            && !found.given.told.has(Role::Priority)
        {
            return None;
        }
        found.reading.set(Role::Name, own_key, Reason::Joins);
        found.reading.set(Role::Priority, priority, Reason::Told);
        found.reading.shape = Some(Shape::Names);
        Some(Self { found, left_key })
    }

    /// Pairs each applicant with their row of marks, and reports whoever is in only one of the two tables.
    pub fn ranked(&self, left: &Recognised<'a>, findings: &mut Findings) -> Vec<Ranked<'a>> {
        let Recognised { table, reading, .. } = &self.found;
        let mut rows: HashMap<u64, Vec<usize>> = HashMap::default();
        table
            .rows
            .iter()
            .for_each(|&row| rows.entry(identity(&table.name(row, reading.name()))).or_default().push(row));
        let mut ranked = Vec::new();
        for &left_row in &left.table.rows {
            let (name, link) =
                (left.table.name(left_row, left.reading.name()), left.table.name(left_row, &self.left_key));
            match rows.get(&identity(&link)).filter(|_| !link.trim().is_empty()).map(Vec::as_slice) {
                Some(&[row]) => ranked.push((name, Sheet::place(row, reading.name()[0]), row)),
                Some(&[_, row, ..]) => {
                    let problem = Problem::new(format!("{} has a second row here", quoted(&link))).fix("keep one");
                    findings.problem(|| table.sheet.problem(row, reading.name()[0], problem));
                }
                _ if left.given.options.right_unlisted == Some(Unlisted::Last) => {}
                _ => findings.problem(|| {
                    let problem = Problem::new(format!("{} has no row in {}", quoted(&link), table.sheet.name()));
                    let problem = problem.fix("add one, or correct this").asking(ask_about_missing(name.trim(), table));
                    left.table.sheet.problem(left_row, self.left_key[0], problem)
                }),
            }
        }
        ranked
    }

    /// Its rows about those who gave no choices.
    pub fn unmatched(&self, left: &Recognised) -> Vec<usize> {
        let Recognised { table, reading, .. } = &self.found;
        let rows = left.table.rows.iter().copied().chain(left.table.rows_set_aside(Aside::LeftOut));
        let known: HashSet<u64> = rows.map(|row| identity(&left.table.joined(row, &self.left_key))).collect();
        let is_unmatched = |name: &str| !name.trim().is_empty() && !known.contains(&identity(name));
        table.rows.iter().copied().filter(|&row| is_unmatched(&table.name(row, reading.name()))).collect()
    }
}

fn ask_about_missing(name: &str, marks: &Table) -> Question {
    let answers = vec![
        Choice::new("whoever has no row there comes last", vec![Setting::new("right_unlisted", "last")], ""),
        Choice::new("leave this person out", vec![Setting::new("leave_out", name)], "they get no place"),
    ];
    Question::new(format!("{} has no row in {}. What is to be done?", quoted(name), marks.sheet.name()), answers)
}

/// Whether `sheet` is such a table for the left side's sheet. Any numbers will do if it `is_spare`, because another
/// table has the places. Otherwise their heading must speak of merit.
pub(super) fn are_in(sheet: &Sheet, left: &Sheet, is_spare: impl Fn() -> bool, said: &Said) -> bool {
    let Recognised { table, reading, .. } = first_look(Given::new(sheet, Part::Priorities, said));
    let is_a_sides = |column: &Column| column.heading.has(Cue::Seats) || column.heading.is_choice();
    if !table.has_headings() || table.columns.iter().any(is_a_sides) {
        return false;
    }
    let is_named = reading.one(Role::Priority).is_some();
    let has_numbers = || table.columns.iter().any(could_rank) && is_spare();
    (is_named || table.columns.iter().any(Column::is_merit) || has_numbers())
        && Marks::find(&first_look(Given::new(left, Part::Left, said)), sheet, said).is_some()
}

fn could_rank(column: &Column) -> bool {
    let is_other = column.heading.is_label() || column.heading.has_any(&[Cue::Limit, Cue::Minimum, Cue::Affiliation]);
    column.is_numeric() && !is_other && 2 * column.distinct_count() > column.sample.len()
}
