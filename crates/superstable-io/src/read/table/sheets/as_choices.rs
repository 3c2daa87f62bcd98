//! Spells a sheet's rankings or its grid as columns of choices, so that it can be stacked on a sheet of another shape.

use crate::printable::keyword;
use crate::read::findings::Findings;
use crate::read::remarks::{Answer, Remarks, Unsettled};
use crate::read::resolve::Scoring;
use crate::read::stated::{Meaning, StatedSide};
use crate::read::table::cell::At;
use crate::read::table::evidence::NameSet;
use crate::read::table::recognised::Recognised;
use crate::read::table::scale::Scale;
use crate::read::table::shapes::{grid, list};
use crate::{Choice, Problem, Question, Role, Setting, Shape, Values};

/// For each of the table's rows its ties, best first, with semicolons between the names of one.
pub(super) fn ties(found: &Recognised, partners: &NameSet) -> Result<Vec<Vec<String>>, Problem> {
    let read = Findings::gather(|findings| {
        let roles = found.reading.roles(&found.table);
        let is_used = |row, column: usize| {
            found.table.rows.binary_search(&row).is_ok() && roles.get(column) == Some(&found.reading.preference_role())
        };
        found.table.sheet.refuse_flaws(is_used, findings);
        if found.reading.is(Shape::Grid) { of_grid(found, findings) } else { Ok(of_lists(found, partners, findings)) }
    });
    read.map(|(ties, _)| ties).map_err(|error| error.problems()[0].clone())
}

fn of_lists(found: &Recognised, partners: &NameSet, findings: &mut Findings) -> Vec<Vec<String>> {
    let Recognised { table, reading, .. } = found;
    let of_row = |&row: &usize| {
        let (mut side, at) =
            (StatedSide::new(table.sheet), At { sheet: table.sheet, row, column: reading.of(Role::List)[0] });
        list::choose(at, found, partners, &mut side, findings);
        let ties = side.entries.chunk_by(|_, entry| entry & 1 == 1);
        ties.map(|tie| joined(tie.iter().map(|entry| side.mentions.name(entry >> 1)))).collect()
    };
    table.rows.iter().map(of_row).collect()
}

fn of_grid(found: &Recognised, findings: &mut Findings) -> Result<Vec<Vec<String>>, Problem> {
    let (Recognised { table, given, reading }, mut remarks) = (found, Remarks::default());
    // Columns of choices cannot tell a refusal from a blank.
    if given.own.unlisted.is_some() || given.options.blank.is_some() {
        let problem = Problem::new("beside sheets of other shapes, a grid's empty cells can only mean not chosen");
        let [unlisted, blank] = ["left_unlisted", "blank"].map(Setting::named);
        return Err(
            table.problem(problem.fix(format!("lay the sheets out alike, or leave out {unlisted} and {blank}")))
        );
    }
    grid::check_heads(found, findings);
    let scale = Scale::find(found, reading.preferences(), grid::question(found), &mut remarks);
    if let Some(unsettled) = remarks.questions.into_iter().next() {
        return Err(untried(unsettled));
    }
    let values = match (scale.meaning, given.own.values.or(given.options.values)) {
        (Meaning::Fixed(values), _) | (_, Some(values)) | (Meaning::Hinted(values), None) => values,
        (Meaning::Unknown, None) => return Err(untried(unknown_direction(found))),
    };
    let symbols: Vec<u32> = (0..).take(reading.heads.len()).collect();
    let of_row = |&row: &usize| {
        let (mut side, first) = (StatedSide::new(table.sheet), At { sheet: table.sheet, row, column: 0 });
        let mut rated = grid::values_of_row(first, found, &symbols, &scale, &mut side, findings);
        rated.retain(|(_, value)| !value.is_nan());
        let places = Scoring::new(values, None, 0.0).places(&rated.iter().map(|&(_, value)| value).collect::<Vec<_>>());
        let mut ranked: Vec<(u32, u32)> =
            places.into_iter().zip(rated).map(|(place, (head, _))| (place, head)).collect();
        ranked.sort_unstable();
        let ties = ranked.chunk_by(|one, other| one.0 == other.0);
        ties.map(|tie| joined(tie.iter().map(|&(_, head)| &*reading.heads[head as usize]))).collect()
    };
    Ok(table.rows.iter().map(of_row).collect())
}

fn joined<'a>(names: impl Iterator<Item = &'a str>) -> String {
    names.collect::<Vec<_>>().join("; ")
}

fn unknown_direction(Recognised { table, given, reading }: &Recognised) -> Unsettled {
    let answer = |label: &str, values: Values| Answer::new(label, [given.setting("values", keyword(values))]);
    let problem = Problem::new("nothing says whether low or high numbers are good");
    Unsettled::new(
        table.problem_with(reading.preferences()[0], problem),
        "Are low or high numbers good in this sheet?",
        [answer("low is good, as with ranks", Values::Ranks), answer("high is good, as with scores", Values::Scores)],
    )
}

/// There is no market yet that could show what comes of each answer.
fn untried(Unsettled { problem, question, answers, own_answer, .. }: Unsettled) -> Problem {
    let options = answers.into_iter().map(|answer| Choice::new(answer.label, answer.settings, "")).collect();
    problem.asking(Question { own_answer, ..Question::new(question, options) })
}
