//! A row for each pair: two names, and the value that one side or each gives.

mod givers;
mod raters;

pub(in crate::read::table) use givers::assign_values;
pub(in crate::read::table) use raters::Raters;

use foldhash::{HashMap, HashSet};

use super::list::has_several_names;
use super::proposal::{Evidence, Proposal, Support, indices};
use crate::read::table::evidence::{Column, Cue, Table};
use crate::read::table::finder::Finder;
use crate::read::table::naming::{completed, name_parts};
use crate::read::table::scale::is_answers;
use crate::read::thresholds::{NEARLY_ALL, reaches};
use crate::{Role, Setting, Shape};

type Columns<'a> = Vec<&'a Column<'a>>;

/// The columns that no option has given a job, other than naming.
fn open_columns<'a>(evidence: &Evidence<'a>) -> Columns<'a> {
    let mut columns: Columns = evidence
        .reading
        .name()
        .iter()
        .map(|&index| evidence.table.column(index))
        .chain(evidence.spare.iter().copied())
        .collect();
    columns.sort_by_key(|column| column.index);
    columns
}

fn is_headed_as_value(column: &Column, evidence: &Evidence) -> bool {
    let heading = &column.heading;
    let is_value =
        heading.has_any(&[Cue::Rank, Cue::Score, Cue::Value, Cue::Ranking, Cue::Choice]) && heading.number.is_none();
    is_value
        && (column.is_numeric() || is_answers(column))
        && !evidence.partners.contains(&heading.text)
        && heading.question_and_part().is_none()
}

pub(super) fn propose(evidence: &Evidence) -> Vec<Proposal> {
    const WIDEST: usize = 500;
    let has_run = |column: &&Column| {
        column.heading.is_choice() || column.heading.is_bare_number() || column.heading.text.ends_with(']')
    };
    if evidence.spare.len() > WIDEST || evidence.spare.iter().any(has_run) {
        return Vec::new();
    }
    let proposal = with_values(evidence, &[]).filter(|proposal| proposal.support > Support::Weak);
    proposal.into_iter().collect()
}

/// The reading whose values are in `values`, or if there are none, wherever they seem to be.
pub(in crate::read::table) fn with_values(evidence: &Evidence, values: &[usize]) -> Option<Proposal> {
    let (table, open) = (evidence.table, open_columns(evidence));
    let headed: Columns = open.iter().copied().filter(|column| is_headed_as_value(column, evidence)).collect();
    let (is_told, mut values) =
        (!values.is_empty(), if values.is_empty() { indices(&headed) } else { values.to_vec() });
    let is_headed = !values.is_empty();
    let pair = name_columns(evidence, &open, &values)?;
    let [first, second] = pair.each_ref().map(|name| table.column(name[0]));
    if !is_headed {
        let is_value = |column: &&Column| {
            let is_other = column.heading.is_label()
                || column.heading.has_any(&[Cue::Seats, Cue::Limit, Cue::Minimum, Cue::Measure, Cue::Time, Cue::Room]);
            column.index > first.index
                && column.index != second.index
                && (column.is_numeric() || is_answers(column))
                && !is_other
        };
        values = indices(&open.iter().copied().filter(is_value).collect::<Vec<_>>());
    }
    let heads_partner = values.iter().any(|&index| evidence.partners.contains(&table.column(index).heading.text));
    let names_partners =
        evidence.partners.is_empty() || [first, second].iter().any(|column| evidence.names_partners(column));
    let counts = Counts::of(table, &pair);
    // A class beside a name repeats too, but a table with one row a person is not a table of pairs.
    let is_class = counts.seconds == counts.pairs && first.heading.has(Cue::Affiliation);
    let repeats = counts.firsts < counts.pairs && counts.are_pairs_distinct() && !is_class;
    let is_evident = if is_headed {
        repeats || is_told && counts.firsts < counts.pairs || has_one_partner_each(evidence, &pair, &values)
    } else {
        let are_both_ids = first.is_numeric() && table.has_headings() && counts.seconds < counts.pairs;
        let has_second_name = !second.is_numeric() || second.heading.is_label() || are_both_ids;
        let is_crossed = counts.seconds < counts.pairs && 2 * counts.firsts <= counts.pairs;
        repeats && has_second_name && (values.len() <= 2 || is_crossed)
    };
    let is_one_name = [first, second].iter().all(|column| column.heading.has_any(&[Cue::NamePart, Cue::WhichName]))
        && first.index + 1 == second.index;
    let support =
        if is_evident && !is_one_name && names_partners && !heads_partner { Support::Good } else { Support::Weak };
    Some(Proposal { pair: Some(pair), ..Proposal::of_indices(Shape::Pairs, values, support) })
}

/// How many rows, and how many different names and pairs, there are at the top of a table.
struct Counts {
    rows: usize,
    firsts: usize,
    seconds: usize,
    pairs: usize,
}

impl Counts {
    fn of(table: &Table, pair: &[Vec<usize>; 2]) -> Self {
        const ROWS: usize = 2000;
        let rows: Vec<_> =
            table.rows.iter().take(ROWS).map(|&row| pair.each_ref().map(|name| table.name(row, name))).collect();
        let [firsts, seconds] =
            [0, 1].map(|which| rows.iter().map(|names| &names[which]).collect::<HashSet<_>>().len());
        Self { rows: rows.len(), firsts, seconds, pairs: rows.iter().collect::<HashSet<_>>().len() }
    }

    /// A few pairs may have been entered twice.
    fn are_pairs_distinct(&self) -> bool {
        self.rows <= 1 || reaches(self.pairs, self.rows - 1, NEARLY_ALL)
    }
}

/// Whether the table is pairs although no name repeats, as `student, lab, score` can be.
fn has_one_partner_each(evidence: &Evidence, pair: &[Vec<usize>; 2], values: &[usize]) -> bool {
    let [first, second] = pair.each_ref().map(|name| evidence.table.column(name[0]));
    let is_noun = |column: &Column| {
        let heading = &column.heading;
        heading.is_label()
            && heading.word_count == 1
            && !heading.has_any(&[Cue::Name, Cue::NamePart, Cue::Id, Cue::Email])
    };
    let names_partners =
        |column: &Column| !evidence.partners.is_empty() && !column.is_numeric() && evidence.names_partners(column);
    let is_used = |column: &Column| pair.iter().flatten().chain(values).any(|&used| used == column.index);
    let has_other_lists = evidence.spare.iter().any(|column| !is_used(column) && names_partners(column));
    let is_list = second.heading.has_any(&[Cue::Ranking, Cue::Best]) || has_several_names(second, evidence.partners);
    !has_other_lists && (is_noun(first) && is_noun(second) || names_partners(second) && !is_list)
}

/// The two names, in the table's order unless options say whose each is.
fn name_columns(evidence: &Evidence, open: &Columns, values: &[usize]) -> Option<[Vec<usize>; 2]> {
    let (table, given) = (evidence.table, evidence.given);
    let could_name = |column: &&Column| {
        let is_other = column.heading.is_aside()
            || column.heading.has_any(&[Cue::Seats, Cue::Minimum]) && column.is_numeric()
            || column.is_dates();
        let is_index = column.heading.text.is_empty() && table.has_headings() && column.is_counter();
        !values.contains(&column.index) && !column.is_empty() && !is_other && !is_index
    };
    let mut names: Columns = open.iter().copied().filter(could_name).collect();
    let is_partner =
        |column: &Column| column.is_text() && !evidence.partners.is_empty() && evidence.names_partners(column);
    let tests: [&dyn Fn(&Column) -> bool; 2] =
        [&|column| column.heading.is_label(), &|column| column.heading.is_label() && !column.heading.has(Cue::Email)];
    let follows = |first: &[usize], column: &Column| {
        let mut seen = HashMap::default();
        table.rows.iter().take(200).all(|&row| {
            *seen.entry(table.name(row, first)).or_insert(table.sheet.cell(row, column.index))
                == table.sheet.cell(row, column.index)
        })
    };
    // With `id, name, submission`, the two that are headed as names are one agent.
    let has_two = |columns: &[&Column]| columns.iter().skip(1).any(|column| !follows(&[columns[0].index], column));
    for test in tests {
        let passing: Columns = names.iter().copied().filter(|column| test(column) || is_partner(column)).collect();
        if passing.len() >= 2 && (has_two(&passing) || !has_two(&names)) {
            names.retain(|column| test(column) || is_partner(column));
        }
    }
    let parts = name_parts(open);
    let own = given.says(Role::Name).then(|| evidence.reading.name().to_vec());
    let theirs = given
        .options
        .of(given.side.other())
        .name
        .and_then(|name| Finder::new(table).several(&[name], &Setting::named("")).ok());
    let theirs = Some(evidence.reading.of(Role::Partner).to_vec()).filter(|told| !told.is_empty()).or(theirs);
    let is_free = |column: &&&Column| !own.iter().chain(&theirs).flatten().any(|&taken| taken == column.index);
    let whole = |column: &Column| completed(table, column.index, &parts);
    let first = own.clone().or_else(|| names.iter().find(is_free).map(|column| whole(column)))?;
    // With `id, name, lab`, the first two name the same agent.
    let others = || {
        names.iter().filter(is_free).filter(|column| {
            let completes_first = parts.contains(&column.index) && parts.contains(&first[0]);
            !first.contains(&column.index) && !completes_first
        })
    };
    let second = || {
        others()
            .find(|column| !follows(&first, column))
            .or_else(|| others().find(|column| is_partner(column)))
            .or_else(|| others().next())
    };
    let second = theirs.clone().filter(|theirs| *theirs != first).or_else(|| second().map(|column| whole(column)))?;
    Some([first, second])
}
