//! A table of names and seats.

use superstable::Side;

use super::cells::At;
use super::frame::{Frame, first_row};
use super::heading::{Role, role};
use super::plan::{capacity_column, likeliest_label, refuse_unsupported};
use super::vocabulary::Vocabulary;
use crate::printable::counted;
use crate::read::cells::Sheet;
use crate::read::findings::Findings;
use crate::read::nouns::{word_in_heading, word_in_sheet_name};
use crate::read::numbers::looks_numeric;
use crate::read::stated::{AgentNumbers, Meaning};
use crate::{Problem, ReadOptions};

pub(in crate::read) struct Capacities<'a> {
    pub seats: AgentNumbers<'a>,
    pub word: Option<String>,
}

/// Reads the seats of `side`, whose agents are those that `is_used` in the preferences.
pub(in crate::read) fn read_capacities<'a>(
    sheet: &'a Sheet,
    side: Side,
    is_used: &dyn Fn(&str) -> bool,
    options: &ReadOptions,
    findings: &mut Findings,
) -> Result<Capacities<'a>, Problem> {
    let top = first_row(sheet, &Vocabulary::default());
    let is_heading = |cell: &str| matches!(role(cell), Role::Capacity | Role::Label(_));
    let has_header =
        !sheet.filled(top).any(looks_numeric) && (sheet.filled(top).any(is_heading) || !sheet.filled(top).any(is_used));
    let frame = Frame::new(sheet, top, has_header);
    let flagged = options.capacity_column.as_deref().filter(|_| side == Side::Right);
    let flagged = flagged.map(|name| frame.find(name, "--capacity-column")).transpose()?;
    let named = options.of(side).name.and_then(|name| frame.find(name, "").ok());
    let headed = frame.columns.iter().filter(|column| column.role == Role::Capacity).map(|column| column.index);
    let label = named.unwrap_or_else(|| likeliest_label(&frame, &headed.chain(flagged).collect::<Vec<_>>(), is_used));
    let second = frame.columns.iter().map(|column| column.index).find(|&index| index != label);
    let found = if flagged.is_some() { flagged } else { capacity_column(&frame, side, &[label], true)? };
    let Some(column) = found.or(second.filter(|_| frame.columns.len() == 2)) else {
        let fix = "give a column of names and one of seats, and name that with --capacity-column if need be";
        return Err(frame.problem("no column looks like the capacities", fix));
    };
    refuse_unsupported(&frame, &[label, column], findings);
    let mut seats = AgentNumbers::new(sheet, Meaning::Unknown);
    seats.roster.has_stray_spaces = true;
    for row in frame.body.clone() {
        let at = |column| At { sheet, row, column };
        if let Some(name) = at(label).name(findings) {
            seats.push(name, at(label).place(), at(column).capacity(options.of(side).capacity, findings).into());
        }
    }
    let agents =
        counted(seats.numbers.len(), &format!("{} agent", side.as_str()), &format!("{} agents", side.as_str()));
    let reading = format!("{agents} named in {}, seats in {}", frame.titles([label]), frame.titles([column]));
    findings.note(frame.account(&reading, [label, column]));
    let heading = frame.column(label).heading;
    let word = word_in_heading(heading).filter(|_| role(heading) != Role::Other).or_else(|| word_in_sheet_name(sheet));
    Ok(Capacities { seats, word })
}
