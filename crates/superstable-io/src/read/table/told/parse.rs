//! Reads the roles: first those of tables, then those of rows, and last those of columns, which depend on both.

use super::columns::{Columns, first_sight};
use super::said::{Job, Repeated, Said, Told};
use super::subject::Tables;
use super::word::{Word, roles};
use crate::printable::quoted;
use crate::read::cells::Sheet;
use crate::read::place::Origin;
use crate::read::table::evidence::{Aside, Table};
use crate::{Duplicates, Part, Problem, ReadOptions, Role, Setting};

impl<'a> Said<'a> {
    /// `files` has each file's sheets, after they are [reshaped](super::reshaped).
    pub fn new(files: &[Vec<&'a Sheet>], options: &'a ReadOptions) -> Result<Self, Problem> {
        let (tables, roles) = (Tables(files), roles(options)?);
        let mut told: Vec<Told> = tables.all().map(|_| Told::default()).collect();
        if !roles.is_empty() && told.is_empty() {
            let problem = Problem::new(format!("{} is for tables, and no input is one", Setting::named("role")));
            return Err(problem.fix("leave it out"));
        }
        let mut of_columns = Vec::new();
        for &(subject, word) in &roles {
            match word {
                Word::OfTable(job) => told[tables.one_file(subject)?[0]].job = Some(job),
                Word::Turned => told[tables.one_file(subject)?[0]].is_turned = true,
                Word::Headings | Word::Included => tell_row(tables, subject, word, &mut told)?,
                Word::OfColumn(Role::Ignored | Role::Capacity) if row_in(tables, subject).is_some() => {
                    tell_row(tables, subject, word, &mut told)?
                }
                Word::OfColumn(Role::Ignored) if is_table(tables, subject) => {
                    tables.one_file(subject)?.into_iter().for_each(|position| told[position].job = Some(Job::Ignored));
                }
                Word::OfColumn(role) => of_columns.push((subject, role)),
            }
        }
        if !of_columns.is_empty() {
            tell_columns(tables, &of_columns, &mut told)?;
        }
        tell_repeats(tables, options, &mut told)?;
        let named = |(position, (sheet, told))| (sheet, tables.shortest_name(position), told);
        Ok(Self { options, saved: tables.all().zip(told).enumerate().map(named).collect(), stack: None })
    }
}

/// Whether `subject` is a table and not a column. Without a colon, a number or a heading is a column.
fn is_table(tables: Tables, subject: &str) -> bool {
    let is_heading = || {
        tables.all().any(|sheet| {
            first_sight(sheet, &Told::default()).columns.iter().any(|column| column.heading.text == subject)
        })
    };
    match tables.split(subject) {
        _ if tables.all().any(|sheet| sheet.is_part() && sheet.title.as_deref() == Some(subject.trim())) => true,
        Some((_, rest)) => rest.is_empty() && !is_heading(),
        None => subject.parse::<usize>().is_err() && !tables.called(subject).is_empty() && !is_heading(),
    }
}

/// The sheets and the line in "form.csv:row 7". The table's name is needed only if there are several.
fn row_in(tables: Tables, subject: &str) -> Option<(Vec<usize>, usize)> {
    let (positions, rest) =
        tables.split(subject).unwrap_or_else(|| ((0..tables.all().count()).collect(), subject.trim()));
    Some((positions, rest.strip_prefix("row ")?.trim().parse().ok()?))
}

fn tell_row(tables: Tables, subject: &str, word: Word, told: &mut [Told]) -> Result<(), Problem> {
    let refuse = |fault: &str, fix: String| {
        Problem::new(format!("{} names {}, {fault}", Setting::named("role"), quoted(subject))).fix(fix)
    };
    let Some((&[position], line)) = row_in(tables, subject).as_ref().map(|(positions, line)| (&positions[..], *line))
    else {
        return Err(refuse(
            "which is not one table's row",
            format!("write it like \"{}:row 3\"", tables.shortest_name(0)),
        ));
    };
    let sheet = tables.all().nth(position).expect("the position is a sheet's");
    match ((0..sheet.row_count()).find(|&row| sheet.line(row) == line), word) {
        (None, Word::Headings) if line == 0 => told[position].heading_row = Some(None),
        (None, _) => {
            let fix = "give the number that a spreadsheet shows beside the row".to_owned();
            return Err(refuse("which has no text", fix).in_file(sheet.name()));
        }
        (row, Word::Headings) => told[position].heading_row = Some(row),
        (Some(row), Word::Included) => _ = told[position].rows.insert(row, None),
        (Some(row), Word::OfColumn(Role::Capacity)) => _ = told[position].rows.insert(row, Some(Aside::Seats)),
        (Some(row), _) => _ = told[position].rows.insert(row, Some(Aside::Ignored)),
    }
    Ok(())
}

fn tell_columns(tables: Tables, roles: &[(&str, Role)], told: &mut [Told]) -> Result<(), Problem> {
    let seen: Vec<Table> = tables.all().zip(&*told).map(|(sheet, told)| first_sight(sheet, told)).collect();
    let columns = Columns::new(tables, &seen, told, roles.iter().map(|&(subject, _)| subject));
    for &(subject, role) in roles {
        // What was said of a column no longer matters once its table is ignored.
        let is_ignored = |position: &usize| told[*position].job == Some(Job::Ignored);
        if tables.split(subject).is_some_and(|(positions, _)| positions.iter().all(is_ignored)) {
            continue;
        }
        for found in columns.find(subject)? {
            let told = &mut told[found.position];
            told.give(found.column, role);
            told.implied_heading_row = told.implied_heading_row.or(found.heading_row);
        }
    }
    for told in told.iter_mut().filter(|told| told.has(Role::Members)) {
        told.job.get_or_insert(Job::Holds(Part::Groups));
    }
    Ok(())
}

fn tell_repeats(tables: Tables, options: &ReadOptions, told: &mut [Told]) -> Result<(), Problem> {
    for pair in options.repeated.chunks(2) {
        let how = match pair.get(1).map_or("", |how| how.trim()) {
            "first" => Repeated::One(Duplicates::First),
            "last" => Repeated::One(Duplicates::Last),
            "latest" => Repeated::One(Duplicates::Latest),
            "several" => Repeated::Several,
            "sum" => Repeated::Sum,
            other => {
                let problem = Problem::new(format!("{} does not know {}", Setting::named("repeated"), quoted(other)));
                return Err(problem.fix("give a name, and then first, last, latest, several or sum"));
            }
        };
        let (positions, name) = match tables.split(&pair[0]) {
            Some(split) => split,
            None if pair[0].trim_end().ends_with(':') => (tables.one_file(&pair[0])?, ""),
            None => ((0..told.len()).collect(), pair[0].trim()),
        };
        positions.into_iter().for_each(|position| {
            told[position].repeated.push((Some(name.to_owned()).filter(|name| !name.is_empty()), how))
        });
    }
    Ok(())
}
