//! Several sheets or files with the same questions and different people, such as one for each class.

use superstable::Side;

use super::jobs::Sheets;
use super::links::link;
use super::titles::{is_among, is_prose, title};
use crate::printable::{listed, quoted};
use crate::read::cells::{Layer, Sheet};
use crate::read::remarks::{Answer, Remarks};
use crate::read::table::evidence::{Column, Table, key};
use crate::read::table::given::Given;
use crate::read::table::recognised::{Recognised, first_look};
use crate::read::table::shapes::Support;
use crate::{Note, Problem, ReadOptions, Setting};

const MOST_SHEETS: usize = 60;

pub(in crate::read) struct Stack {
    sheet: Sheet,
    /// Their positions among all the files' sheets.
    members: Vec<usize>,
}

impl Stack {
    pub fn find(files: &[&[Sheet]]) -> Option<Self> {
        let (options, sheets) = (ReadOptions::default(), files.iter().copied().flatten());
        let sheets: Vec<_> =
            sheets.enumerate().filter(|(_, sheet)| !is_prose(sheet) && !sheet.ends_short).take(MOST_SHEETS).collect();
        let has_twin = |&(position, sheet): &(usize, &Sheet)| {
            sheets.iter().any(|&(other_position, other)| other_position != position && start_alike(sheet, other))
        };
        let look = |(position, sheet)| (position, first_look(sheet, Given::for_side(Side::Left, &options)));
        let tables: Vec<(usize, Recognised)> = sheets.iter().copied().filter(has_twin).map(look).collect();
        let members = (0..tables.len()).find_map(|first| {
            let later = tables[first + 1..].iter().filter(|(_, other)| continues(&tables[first].1, other));
            Some([&tables[first]].into_iter().chain(later).collect::<Vec<_>>()).filter(|members| members.len() > 1)
        })?;
        // Where both sides choose, the left side comes first.
        let (start, first) = members[0];
        if sheets
            .iter()
            .take_while(|(position, _)| position < start)
            .any(|&earlier| is_chosen_in(first, &look(earlier).1))
        {
            return None;
        }
        let sheet = stacked(&members.iter().map(|(_, found)| &found.table).collect::<Vec<_>>());
        Some(Self { sheet, members: members.into_iter().map(|&(position, _)| position).collect() })
    }

    /// Makes it the left side's table, unless the options pick one sheet. It asks, unless they say to.
    pub(super) fn offer<'a>(
        &'a self,
        files: &[&'a [Sheet]],
        jobs: &mut Sheets<'a>,
        options: &ReadOptions,
        remarks: &mut Remarks,
    ) {
        let all: Vec<&Sheet> = files.iter().copied().flatten().collect();
        let members: Vec<&Sheet> = self.members.iter().map(|&position| all[position]).collect();
        let is_workbook = members.iter().all(|member| member.file == members[0].file);
        let name = |sheet: &'a Sheet| if is_workbook { title(sheet) } else { &sheet.file };
        let names = listed(members.iter().copied().map(name));
        if options.combine {
            remarks.notes.push(format!("read {names} as one table"));
        } else if let Some(left) = jobs.sides[Side::Left] {
            // The others must not pass for the right side.
            if is_workbook && is_among(left, members.iter().copied()) {
                jobs.combined = members.into_iter().filter(|member| !is_among(member, jobs.all())).collect();
                let others = listed(jobs.combined.iter().copied().map(title));
                remarks
                    .notes
                    .extend((!jobs.combined.is_empty()).then(|| format!("{}: ignored the sheets {others}", left.file)));
            }
            return;
        } else if is_workbook && files.len() > 1 {
            // Beside other files, a workbook has always stood for one of its sheets.
            let warning =
                Note::warning(format!("{}: {names} have the same headings, and only one is used", members[0].file));
            let setting = Setting::new("combine", true);
            return remarks.suggestions.push(warning.suggesting(
                "to use them all",
                "Allocate them all together",
                [setting],
            ));
        } else {
            let alone = |&sheet: &&'a Sheet| {
                Answer::new(format!("no, only {} does", quoted(name(sheet))), [Setting::new("left_sheet", name(sheet))])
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
        && shared + 1 >= headings.len().min(others.len())
        && 2 * names.missing_from(&first.own_names()) > names.len()
        && [one, two].iter().all(|sheet| link(sheet, None) >= Some(least))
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

/// What identifies each column that has a heading, and its index. A heading may come twice, and so is counted.
fn headings(table: &Table) -> Vec<((u64, usize), usize)> {
    let mut seen = foldhash::HashMap::<u64, usize>::default();
    let identify = |column: &Column| {
        let heading = key(&column.heading.text);
        ((heading, *seen.entry(heading).and_modify(|count| *count += 1).or_default()), column.index)
    };
    table.columns.iter().filter(|_| table.has_headings()).map(identify).collect()
}

fn stacked(tables: &[&Table]) -> Sheet {
    let (mut identities, mut texts) = (Vec::new(), Vec::new());
    for table in tables {
        for (identity, column) in headings(table) {
            if !identities.contains(&identity) {
                identities.push(identity);
                texts.push(table.column(column).heading.text.as_str());
            }
        }
    }
    texts.push(if identities.contains(&(key("Group"), 0)) { "Sheet group" } else { "Group" });
    let layers = tables.iter().map(|table| {
        let own: foldhash::HashMap<_, _> = headings(table).into_iter().collect();
        let columns = identities.iter().map(|identity| own.get(identity).copied()).collect();
        Layer { sheet: table.sheet, heading_row: table.top(), rows: &table.rows, columns }
    });
    Sheet::stacked(&texts, layers.collect())
}
