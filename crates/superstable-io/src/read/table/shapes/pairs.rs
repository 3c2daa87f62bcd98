//! A row for each pair: two names, and the value that one side or each gives.

use foldhash::{HashMap, HashSet};
use superstable::Side;

use super::cell::At;
use super::list::has_several_names;
use super::scale::{Scale, Value, is_answers};
use super::{Evidence, Proposal, Support, indices};
use crate::printable::{listed, quoted};
use crate::read::findings::Findings;
use crate::read::interner::each_name;
use crate::read::names::Spellings;
use crate::read::nouns::{singular, telling_word, words};
use crate::read::stated::StatedSide;
use crate::read::table::doubt::{Answer, Remarks};
use crate::read::table::evidence::{Column, Cue, Table};
use crate::read::table::given::Finder;
use crate::read::table::recognised::Recognised;
use crate::read::table::roles::names::{completed, name_parts};
use crate::{Problem, Setting, Shape};

type Columns<'a> = Vec<&'a Column<'a>>;

/// The columns that no option has given a job, other than naming.
fn open_columns<'a>(evidence: &Evidence<'a>) -> Columns<'a> {
    let mut columns: Columns = evidence
        .reading
        .name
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
    let support = if is_evident && names_partners && !heads_partner { Support::Good } else { Support::Weak };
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
        10 * self.pairs >= 9 * self.rows.saturating_sub(1)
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
    for test in tests {
        if names.iter().filter(|column| test(column) || is_partner(column)).count() >= 2 {
            names.retain(|column| test(column) || is_partner(column));
        }
    }
    let parts = name_parts(open);
    let own = given.own.name.map(|_| evidence.reading.name.clone());
    let theirs = given
        .options
        .of(given.side.other())
        .name
        .and_then(|name| Finder::new(table).several(&[name], &Setting::named("")).ok());
    let is_free = |column: &&&Column| !own.iter().chain(&theirs).flatten().any(|&taken| taken == column.index);
    let whole = |column: &Column| completed(table, column.index, &parts);
    let first = own.clone().or_else(|| names.iter().find(is_free).map(|column| whole(column)))?;
    // With `id, name, lab`, the first two name the same agent.
    let others = || {
        names.iter().filter(is_free).filter(|column| {
            !first.contains(&column.index) && !(parts.contains(&column.index) && parts.contains(&first[0]))
        })
    };
    let follows_first = |column: &Column| {
        let mut seen = HashMap::default();
        table.rows.iter().take(200).all(|&row| {
            *seen.entry(table.name(row, &first)).or_insert(table.sheet.cell(row, column.index))
                == table.sheet.cell(row, column.index)
        })
    };
    let second = || {
        others()
            .find(|column| !follows_first(column))
            .or_else(|| others().find(|column| is_partner(column)))
            .or_else(|| others().next())
    };
    let second = theirs.clone().filter(|theirs| *theirs != first).or_else(|| second().map(|column| whole(column)))?;
    Some([first, second])
}

/// Leaves the column of values that the table's own side gives, and if it `is_alone`, finds the other side's.
pub(in crate::read::table) fn assign_values(
    found: &mut Recognised,
    is_alone: bool,
    remarks: &mut Remarks,
) -> Result<(), Problem> {
    let Recognised { table, given, reading } = &*found;
    let told = Finder::new(table)
        .several(if is_alone { &given.options.right_columns[..] } else { &[] }, &Setting::named("right_columns"))?;
    let values: Vec<usize> = reading
        .preferences
        .iter()
        .copied()
        .filter(|value| !told.contains(value) || reading.preferences.len() == 1)
        .collect();
    let is_own = |column: usize| giver(found, column).map(|side| side == given.side);
    let (own, theirs) = match values[..] {
        [] => (None, told.first().copied()),
        [only] => (Some(only), told.first().copied()),
        [first, second] if told.is_empty() && (is_own(first).is_none() || is_own(first) != is_own(second)) => {
            let [one, other] = if reading.name < reading.partner { [first, second] } else { [second, first] };
            let is_swapped = is_own(one) == Some(false) || is_own(other) == Some(true);
            if is_swapped { (Some(other), Some(one)) } else { (Some(one), Some(other)) }
        }
        _ => {
            ask_for_values(found, &values, is_alone && told.is_empty(), remarks);
            (values.first().copied(), told.first().copied())
        }
    };
    (found.reading.preferences, found.reading.partner_value) = (own.into_iter().collect(), theirs.filter(|_| is_alone));
    Ok(())
}

fn ask_for_values(
    Recognised { table, given, .. }: &Recognised,
    values: &[usize],
    is_for_both: bool,
    remarks: &mut Remarks,
) {
    let (side, title) = (given.side.as_str(), |column: usize| table.titles(&[column]));
    let own = |column: usize| given.setting("columns", table.references(&[column]));
    let both = values.iter().flat_map(|&left| {
        values.iter().filter(move |&&right| right > left && is_for_both).map(move |&right| (left, right))
    });
    let both = both.take(4).map(|(left, right)| {
        let label = format!("the left side's are in {}, and the right's in {}", title(left), title(right));
        Answer::new(label, [own(left), Setting::new("right_columns", table.references(&[right]))])
    });
    let one = values
        .iter()
        .take(4)
        .map(|&column| Answer::new(format!("the {side} side's are in {}", title(column)), [own(column)]));
    let fix = format!(
        "name one for each side with {} and {}",
        Setting::named("left_columns"),
        Setting::named("right_columns")
    );
    let problem = Problem::new(format!("any of {} could be a side's values", table.titles(values))).fix(fix);
    remarks.ask(
        table.problem(problem),
        "Which columns hold the values?",
        both.chain(one).filter(|_| given.own.columns.is_empty()),
    );
}

/// The side that gives the values in `column`: students in "student score", but not in "score of student".
fn giver(Recognised { table, given, reading }: &Recognised, column: usize) -> Option<Side> {
    let name_of = |side: Side| if side == given.side { reading.name[0] } else { reading.partner[0] };
    let side_words = Side::BOTH.map(|side| telling_word(&table.column(name_of(side)).heading.text));
    let words = words(&table.column(column).heading.text);
    words.iter().enumerate().find_map(|(position, word)| {
        let is_its_word = |side: &Side| side.as_str() == word || side_words[*side] == Some(singular(word));
        let side = Side::BOTH.into_iter().find(is_its_word)?;
        let receives = words[..position].iter().any(|word| ["of", "for", "to"].contains(&word.as_str()));
        Some(if receives { side.other() } else { side })
    })
}

/// One side of the pairs.
pub(in crate::read::table) struct Raters<'a> {
    pub name: &'a [usize],
    pub partner: &'a [usize],
    /// Without values, all of an agent's partners are tied.
    pub values: Option<(usize, &'a Scale)>,
}

impl Raters<'_> {
    pub fn read<'a>(&self, found: &Recognised<'a>, capacity: Option<usize>, findings: &mut Findings) -> StatedSide<'a> {
        #[derive(Default)]
        struct Rater {
            row: usize,
            seats: Option<u32>,
            values: Vec<(u32, f64)>,
            refusing_rows: Vec<usize>,
        }
        let (table, at) = (&found.table, |row, column| At { sheet: found.table.sheet, row, column });
        let (mut side, mut spellings, mut raters) =
            (StatedSide::new(table.sheet), Spellings::default(), Vec::<Rater>::new());
        for &row in &table.rows {
            let Some(name) = found.name_in(row, self.name, findings) else { continue };
            let index = spellings.agent(&name);
            raters.resize_with(raters.len().max(index + 1), || Rater { row, ..Rater::default() });
            let rater = &mut raters[index];
            if let Some(cell) = capacity.map(|column| at(row, column)).filter(|cell| !cell.text().is_empty()) {
                let seats = cell.capacity(found.given.options.right_capacity, findings);
                let differs = || {
                    Problem::new(format!("{} has another capacity than {seats} on an earlier row", quoted(&name)))
                        .fix("make them agree")
                };
                cell.check(if *rater.seats.get_or_insert(seats) == seats { Ok(()) } else { Err(differs()) }, findings);
            }
            let Some(partner) = found.name_in(row, self.partner, findings) else { continue };
            match self.values.map_or(Value::Number(1.0), |(column, scale)| scale.value(at(row, column), "", findings)) {
                Value::Number(number) => {
                    rater.values.push((side.mention(&partner, at(row, self.partner[0]).place()), number))
                }
                Value::Refused => rater.refusing_rows.push(row),
            }
        }
        for Rater { row, seats, values, refusing_rows } in raters {
            refusing_rows
                .into_iter()
                .for_each(|row| side.avoid(&table.name(row, self.partner), at(row, self.partner[0]).place()));
            side.define_valued(table.name(row, self.name).trim(), at(row, self.name[0]).place(), seats, values);
        }
        warn_of_near_twins(&side, findings);
        side.meaning = Some(
            self.values.map_or(crate::read::stated::Meaning::Fixed(crate::Values::Ranks), |(_, scale)| scale.meaning),
        );
        side.is_incidental = true;
        side
    }
}

/// Nothing else defines the names in a table of pairs, so a stray full stop makes a second agent.
fn warn_of_near_twins(side: &StatedSide, findings: &mut Findings) {
    let (mut first_spellings, mut twins) = (HashMap::default(), Vec::new());
    for name in each_name(&side.roster.names).filter(|name| name.contains(char::is_alphabetic)) {
        let first = *first_spellings.entry(words(name)).or_insert(name);
        if first != name {
            twins.extend([first, name]);
        }
    }
    if !twins.is_empty() {
        let file = side.roster.origin.name();
        findings.warn(format!("{file}: these names look alike, and are read as different agents: {}", listed(twins)));
    }
}
