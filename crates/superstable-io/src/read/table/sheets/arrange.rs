//! Decides which sheet, of one workbook or of several files, holds what.

use superstable::Side;

use super::arranger::assign_spare;
use super::jobs::Sheets;
use super::stack::Stack;
use super::titles::{is_prose, title};
use crate::printable::{listed, quoted};
use crate::read::cells::Sheet;
use crate::read::names::fold;
use crate::read::remarks::Remarks;
use crate::read::table::finder::NONE;
use crate::read::table::told::Said;
use crate::{Part, Problem, Setting};

fn find<'a>(sheets: &[&'a Sheet], name: &str, option: &str) -> Result<&'a Sheet, Problem> {
    let by_number = || sheets.get(name.parse::<usize>().ok()?.checked_sub(1)?);
    sheets.iter().find(|sheet| fold(title(sheet)) == fold(name)).or_else(by_number).copied().ok_or_else(|| {
        let option = Setting::named(option);
        let problem =
            Problem::new(format!("{option} names {}, and no visible sheet with text is called that", quoted(name)));
        problem.fix(format!("the sheets are {}", listed(sheets.iter().copied().map(title)))).in_file(&sheets[0].file)
    })
}

/// The sheet that `option` names, or else the first that holds a table, in a file with one job.
pub(in crate::read) fn one_sheet<'a>(
    sheets: &[&'a Sheet],
    name: Option<&str>,
    option: &str,
    remarks: &mut Remarks,
) -> Result<&'a Sheet, Problem> {
    if let Some(name) = name.filter(|&name| name != NONE && sheets[0].title.is_some()) {
        return find(sheets, name, option);
    }
    let first = sheets.iter().find(|sheet| !is_prose(sheet)).unwrap_or(&sheets[0]);
    if sheets.len() > 1 {
        let option = Setting::named(option);
        remarks.notes.push(format!(
            "{}: read only the sheet {}; {option} names another",
            first.file,
            quoted(title(first))
        ));
    }
    Ok(first)
}

/// Gives the sheets of `files` their jobs in `jobs`, which has the tables that options name as files.
/// `pinned` are the files that options give to each side.
pub(in crate::read) fn arrange<'a>(
    files: &[Vec<&'a Sheet>],
    stack: Option<&'a Stack<'a>>,
    pinned: [Option<usize>; 2],
    jobs: &mut Sheets<'a>,
    said: &Said<'a>,
    remarks: &mut Remarks,
) -> Result<(), Problem> {
    let options = said.options;
    // Without a workbook, the options that name sheets have been warned of.
    let is_sheet = |name: &&str| *name != NONE && files.iter().any(|file| file[0].title.is_some());
    let anywhere = |name: &str, option: &str, likeliest: usize| {
        let own = find(&files[likeliest.min(files.len() - 1)], name, option);
        own.or_else(|problem| {
            files
                .iter()
                .filter(|file| file[0].title.is_some())
                .find_map(|file| find(file, name, option).ok())
                .ok_or(problem)
        })
    };
    for side in Side::BOTH {
        let (name, option) = (options.of(side).sheet.filter(is_sheet), format!("{}_sheet", side.as_str()));
        jobs.sides[side] = match (pinned[side].filter(|_| files.len() > 1), name) {
            _ if let Some(told) = said.with_job([Part::Left, Part::Right][side]).next() => Some(told),
            (Some(file), name) => Some(one_sheet(&files[file], name, &option, remarks)?),
            (None, name) => name.map(|name| anywhere(name, &option, side as usize)).transpose()?,
        };
    }
    let named = [
        (&mut jobs.capacities[1], &options.capacities_sheet, "capacities_sheet"),
        (&mut jobs.groups, &options.groups_sheet, "groups_sheet"),
    ];
    for (job, name, option) in named {
        if let (None, Some(name)) = (&job, name.as_deref().filter(is_sheet)) {
            *job = Some(anywhere(name, option, 1)?);
        }
    }
    match stack {
        Some(stack) => stack.offer(files.len(), jobs, said, remarks),
        None if options.combine => remarks.warnings.push(format!(
            "{} changes nothing, since no two tables have the same headings and different people",
            Setting::named("combine")
        )),
        None => {}
    }
    assign_spare(files, jobs, said, remarks)
}
