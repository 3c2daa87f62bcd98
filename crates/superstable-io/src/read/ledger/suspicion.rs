//! A doubt as the ledger raises it, before its answers are tried.

use superstable::Side;

use crate::read::cells::Sheet;
use crate::read::place::Origin;
use crate::read::remarks::{Answer, Unsettled};
use crate::read::table::{Column, Recognised, range_in};
use crate::{Part, Problem, Role, Shape};

pub(in crate::read) struct Suspicion {
    /// A few words for what is in doubt.
    pub about: String,
    /// Its last answer leaves the market as it is.
    pub unsettled: Unsettled,
    /// Whether to stop and ask, even when not strict.
    pub is_outright: bool,
}

impl Suspicion {
    fn new(about: String, problem: Problem, question: &str, answers: impl IntoIterator<Item = Answer>) -> Self {
        let question = format!("{}: {}. {question}", problem.file().unwrap_or_default(), problem.message());
        Self { about, unsettled: Unsettled::new(problem, question, answers), is_outright: false }
    }

    /// `seen` follows the column's heading.
    pub fn of_column(
        found: &Recognised,
        column: &Column,
        seen: &str,
        answers: impl IntoIterator<Item = Answer>,
    ) -> Self {
        Self::of_run(found, &[column.index], seen, answers)
    }

    /// `seen` is said of the first of `columns`, and holds for them all.
    pub fn of_run(
        found: &Recognised,
        columns: &[usize],
        seen: &str,
        answers: impl IntoIterator<Item = Answer>,
    ) -> Self {
        let (table, title) = (&found.table, found.table.titles(&columns[..1]));
        let (others, about) = match columns {
            [_] => (String::new(), format!("the column {title}")),
            _ => (format!(", like {},", table.span(&columns[1..])), format!("the columns {}", table.span(columns))),
        };
        let problem = table.problem_with(columns[0], Problem::new(format!("{title}{others} {seen}")));
        Self::new(format!("{about} of {}", table.sheet.name()), problem, "What is it?", answers)
    }

    pub fn of_cell(
        found: &Recognised,
        (row, column): (usize, usize),
        seen: &str,
        question: &str,
        answers: impl IntoIterator<Item = Answer>,
    ) -> Self {
        let sheet = found.table.sheet;
        let (label, line, _) = sheet.saved_place(row, column);
        Self::new(format!("row {line} of {label}"), sheet.problem(row, column, Problem::new(seen)), question, answers)
    }

    pub fn of_sheet(sheet: &Sheet, seen: &str, question: &str, answers: impl IntoIterator<Item = Answer>) -> Self {
        Self::new(sheet.name().to_owned(), Problem::new(seen).in_file(sheet.name()), question, answers)
    }
}

/// The answer that `columns` have `role`. Among choices or values, they take their place in the table's order.
pub(super) fn as_role(found: &Recognised, columns: &[usize], role: Role) -> Answer {
    let is_place = found.row_side() == Side::Right;
    let label = match role {
        Role::Name => "it is a part of the name",
        Role::Choice => "it is a choice",
        Role::List => "it is the ranking, best first",
        Role::Value => "it has ranks or scores",
        Role::Partner => "it is a part of what is chosen",
        Role::Avoid => "it says what to avoid",
        Role::Excluded => "those pairs are ruled out",
        Role::Fixed => "those pairs are already decided",
        Role::Members => "those share this row's limit",
        Role::Capacity if found.given.part == Part::Groups => "it has the limits",
        Role::Capacity if is_place || found.reading.is(Shape::Pairs) => "it has the seats",
        Role::Capacity => "it says how many each takes",
        Role::Minimum if found.table.column(columns[0]).mostly(|cell| range_in(cell).is_some()) => {
            "it has the least that each needs to run, and its seats"
        }
        Role::Minimum => "it has the least that each needs to run",
        Role::Group => "it names the supervisors, for their limits",
        Role::GroupCapacity => "it has each supervisor's limit",
        _ => "it plays no part",
    };
    let setting = match role {
        Role::Choice | Role::Value | Role::Partner | Role::Name => {
            let mut all = found.reading.of(role).to_vec();
            let at = all.iter().position(|&other| other > columns[0]).unwrap_or(all.len());
            all.splice(at..at, columns.iter().copied());
            let name = (found.reading.is(Shape::Pairs) && role != Role::Name)
                .then(|| found.giving(Role::Name, found.reading.name()));
            return Answer::new(label, name.into_iter().chain([found.giving(role, &all)]));
        }
        Role::List => found.giving(role, columns),
        _ => found.adding(role, columns),
    };
    Answer::new(label, [setting])
}

/// The answer that the columns with `role` are rightly read.
pub(super) fn as_read(found: &Recognised, role: Role, label: &str) -> Answer {
    Answer::new(label, [found.giving(role, found.reading.of(role))])
}
