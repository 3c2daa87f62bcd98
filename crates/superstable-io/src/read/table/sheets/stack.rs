//! Several sheets or files with the same questions and different people, such as one for each class.

use superstable::Side;

use super::jobs::Sheets;
use super::layers::{headings, stacked};
use super::links::link;
use super::titles::{is_among, is_prose, title};
use crate::printable::{listed, quoted};
use crate::read::cells::Sheet;
use crate::read::remarks::{Answer, Remarks};
use crate::read::table::evidence::{Column, key};
use crate::read::table::given::Given;
use crate::read::table::recognised::{Recognised, first_look};
use crate::read::table::shapes::Support;
use crate::read::table::told::{Job, Said, Told};
use crate::{Part, Problem, Setting};

const MOST_SHEETS: usize = 60;

pub(in crate::read) struct Stack<'a> {
    sheet: Sheet,
    told: Told,
    members: Vec<&'a Sheet>,
}

impl<'a> Stack<'a> {
    /// The sheets that are said to hold the left side, and with `combine` or without any, those that seem to.
    pub fn find(files: &[Vec<&'a Sheet>], said: &Said<'a>) -> Result<Option<Self>, Problem> {
        let sheets: Vec<&Sheet> = files.iter().flatten().copied().collect();
        let told: Vec<&Sheet> = said.with_job(Part::Left).collect();
        let alike = if told.is_empty() || said.options.combine { alike(&sheets, said) } else { Vec::new() };
        let is_member = |sheet: &&Sheet| is_among(sheet, told.iter().chain(&alike).copied());
        let (members, others): (Vec<&Sheet>, Vec<&Sheet>) = sheets.into_iter().partition(is_member);
        if members.len() < 2 {
            return Ok(None);
        }
        let (sheet, told) = stacked(&members, &others, said)?;
        Ok(Some(Self { sheet, told, members }))
    }

    /// Its sheet, and what is said about its members as if it were said about that.
    pub fn told(&self) -> (&Sheet, Told) {
        (&self.sheet, self.told.clone())
    }

    /// Makes it the left side's table, unless the options pick one sheet. It asks, unless they say to.
    pub(super) fn offer(&'a self, file_count: usize, jobs: &mut Sheets<'a>, said: &Said, remarks: &mut Remarks) {
        let members = self.members.clone();
        let is_workbook = members.iter().all(|member| member.file == members[0].file);
        let name = |sheet: &'a Sheet| if is_workbook { title(sheet) } else { &sheet.file };
        let names = listed(members.iter().copied().map(name));
        if said.options.combine || said.with_job(Part::Left).next().is_some() {
            remarks.notes.push(format!("read {names} as one table"));
        } else if let Some(left) = jobs.sides[Side::Left] {
            if is_workbook && is_among(left, members.iter().copied()) {
                jobs.passed_over = members.into_iter().filter(|member| !is_among(member, jobs.all())).collect();
            }
            return;
        } else if is_workbook && file_count > 1 {
            // Beside other files, a workbook stands for one of its sheets, and the ledger speaks of the others.
            return;
        } else {
            let alone = |&sheet: &&'a Sheet| {
                let others =
                    said.calling(members.iter().copied().filter(|&other| !std::ptr::eq(other, sheet)), "ignored");
                Answer::new(
                    format!("no, only {} does", quoted(name(sheet))),
                    [Setting::new("left_sheet", name(sheet)), others],
                )
            };
            let together = Answer::new("yes, allocate them all together", [Setting::new("combine", true)]);
            let answers = [together].into_iter().chain(members.iter().filter(|_| is_workbook).map(alone));
            let problem = Problem::new(format!("{names} have the same headings, and different people"));
            remarks.ask(
                problem.in_file(&members[0].file),
                format!("Do {names} all hold people to be placed?"),
                answers,
            );
        }
        (jobs.sides[Side::Left], jobs.combined) = (Some(&self.sheet), members);
    }
}

/// The first sheets that have the same headings and different people, or none.
fn alike<'a>(sheets: &[&'a Sheet], said: &Said) -> Vec<&'a Sheet> {
    let is_open = |sheet: &Sheet| said.about(sheet).job.is_none_or(|job| job == Job::Holds(Part::Left));
    let sheets = sheets.iter().copied().filter(|sheet| is_open(sheet) && !is_prose(sheet) && !sheet.ends_short);
    let sheets: Vec<&Sheet> = sheets.take(MOST_SHEETS).collect();
    let has_twin = |&position: &usize| {
        (0..sheets.len()).any(|other| other != position && start_alike(sheets[position], sheets[other]))
    };
    let look = |position: usize| first_look(Given::on_trial(sheets[position], Part::Left, said));
    let tables: Vec<(usize, Recognised)> =
        (0..sheets.len()).filter(has_twin).map(|position| (position, look(position))).collect();
    let members = (0..tables.len()).find_map(|first| {
        let later = tables[first + 1..].iter().filter(|(_, other)| continues(&tables[first].1, other));
        Some([&tables[first]].into_iter().chain(later).collect::<Vec<_>>()).filter(|members| members.len() > 1)
    });
    // Where both sides choose, the left side comes first.
    let members =
        members.filter(|members| !(0..members[0].0).any(|earlier| is_chosen_in(&members[0].1, &look(earlier))));
    members.into_iter().flatten().map(|&(position, _)| sheets[position]).collect()
}

/// A quick test that spares most sheets a closer look: whether two cells near the top are the same in both.
fn start_alike(one: &Sheet, other: &Sheet) -> bool {
    let top = |sheet: &Sheet| {
        let cells = (0..sheet.row_count().min(8)).flat_map(|row| sheet.filled(row).take(30));
        cells.filter(|cell| cell.contains(char::is_alphabetic)).map(key).collect::<foldhash::HashSet<_>>()
    };
    top(one).intersection(&top(other)).count() >= 2
}

/// Whether `other` has more rows of the table that `first` begins. Two sides that choose each other do not.
fn continues(first: &Recognised, other: &Recognised) -> bool {
    let [headings, others] = [first, other].map(|found| headings(&found.table));
    let shared = headings.iter().filter(|(heading, _)| others.iter().any(|(own, _)| own == heading)).count();
    let names = other.own_names();
    let [one, two] = [first, other].map(|found| found.table.sheet);
    let least = if shared >= 4 { Support::Fair } else { Support::Good };
    shared >= 2
        && first.table.has_headings()
        && other.table.has_headings()
        && shared + 1 >= headings.len().min(others.len())
        && 2 * names.missing_from(&first.own_names()) > names.len()
        && [one, two].iter().all(|sheet| link(sheet, None, first.given.said) >= Some(least))
        && !is_chosen_in(first, other)
        && !is_chosen_in(other, first)
}

/// Whether `chooser` names the people of `found`, by their names or by any other column that tells them apart.
fn is_chosen_in(found: &Recognised, chooser: &Recognised) -> bool {
    let mentions = chooser.mentions();
    let is_chosen = |name: &str| mentions.is_likely(name) || mentions.heads_numbers(name);
    let identifies = |column: &&Column| !column.has_repeats() && column.heading.number.is_none();
    found.table.names(found.reading.name()).any(|name| is_chosen(&name))
        || found.table.columns.iter().filter(identifies).any(|column| column.mostly(is_chosen))
}
