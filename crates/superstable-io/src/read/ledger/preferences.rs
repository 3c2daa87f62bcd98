//! Doubts about preferences that were read, and that look like something else.

use superstable::Side;

use super::facts::Facts;
use super::orientation;
use super::suspicion::{Suspicion, as_read, as_role};
use crate::printable::quoted;
use crate::read::names::fold;

use crate::read::place::Origin;
use crate::read::remarks::Answer;
use crate::read::table::{Column, Cue, NameSet, Recognised, key};
use crate::read::thresholds::{FEWEST_UNSHARED_CELLS, LETTERS_A_SLIP, MISSING_VALUE_CODE, OFF_THE_SCALE};
use crate::{Part, Role, Setting, Shape, Values};

/// Of one kind.
const MOST_DOUBTED: usize = 10;

pub(super) fn suspect(found: &Recognised, facts: &Facts) -> Vec<Suspicion> {
    if found.reading.preferences().is_empty() && !found.reading.is(Shape::Pairs) {
        return Vec::new();
    }
    let mut suspicions: Vec<Suspicion> = match orientation::suspect(found, facts) {
        Some(suspicion) => vec![suspicion],
        None => unheralded(found, facts).chain(echo(found)).chain(near_twins(found, facts)).collect(),
    };
    suspicions.extend(strangers_in_the_grid(found, facts));
    suspicions.extend(value_off_the_scale(found, facts));
    suspicions
}

/// Columns that were taken for choices though neither their headings nor the other choices bear that out.
fn unheralded<'f>(found: &'f Recognised, facts: &'f Facts) -> impl Iterator<Item = Suspicion> + 'f {
    let Recognised { table, given, reading } = found;
    let is_guessed =
        found.has_rows_of_agents() && !reading.is_transposed && !given.says(Role::Choice) && given.own.shape.is_none();
    let columns: Vec<&Column> =
        reading.preferences().iter().filter(|_| is_guessed).map(|&index| table.column(index)).collect();
    let is_heralded = |column: &Column| {
        let heading = &column.heading;
        heading.text.is_empty()
            || heading.number.is_some()
            || heading.level().is_some()
            || [Cue::Choice, Cue::Ranking, Cue::Tick].iter().any(|&cue| heading.mentions(cue))
    };
    let stands_apart = |column: &&Column| {
        let others =
            || NameSet::of(columns.iter().filter(|other| other.index != column.index).flat_map(|other| &other.sample));
        let could_be_name = column.index == reading.name()[0] + 1
            && !column.heading.is_choice()
            && column.sample.len() >= FEWEST_UNSHARED_CELLS;
        could_be_name && columns.len() > 2 && facts.is_alone(found) && column.tells_most_apart() && {
            let others = others();
            !column.sample.iter().any(|cell| others.contains(cell))
        }
    };
    let apart = columns.iter().copied().find(stands_apart).map(|column| {
        let joined = Answer::new(
            "it is a part of the name",
            [found.giving(Role::Name, &[reading.name(), &[column.index]].concat())],
        );
        let answers = [
            joined,
            as_role(found, &[column.index], Role::Ignored),
            as_read(found, Role::Choice, "it is the first choice"),
        ];
        Suspicion::of_column(
            found,
            column,
            "was taken for the first choice, but no other column has any of its names",
            answers,
        )
    });
    let (role, side) = (reading.preference_role().unwrap_or(Role::Choice), given.side);
    let unheaded =
        columns.into_iter().filter(move |column| !is_heralded(column)).take(MOST_DOUBTED).map(move |column| {
            let others = if side == Side::Left {
                [Role::Avoid, Role::Fixed, Role::Ignored]
            } else {
                [Role::Excluded, Role::Fixed, Role::Ignored]
            };
            let is_last = side == Side::Left && reading.preferences().len() == 1;
            let others = others
                .into_iter()
                .filter(|&other| given.allows(other) && !is_last)
                .map(|other| as_role(found, &[column.index], other));
            let seen = format!(
                "was taken for a choice because it names {}, but its heading does not ask for one",
                facts.many(side.other())
            );
            Suspicion::of_column(found, column, &seen, others.chain([as_read(found, role, "it is a choice")]))
        });
    apart.into_iter().chain(unheaded)
}

/// Without headings, a last column that only repeats earlier choices may say what was agreed, or what to avoid.
fn echo(found: &Recognised) -> Option<Suspicion> {
    let Recognised { table, given, reading } = found;
    let is_guessed = !table.has_headings() && !given.says(Role::Choice) && given.own.shape.is_none();
    let (&last, earlier) = reading.of(Role::Choice).split_last().filter(|_| is_guessed && given.part == Part::Left)?;
    let cell = |row: usize, column: usize| table.sheet.cell(row, column);
    let mut filled = table.rows.iter().filter(|&&row| !cell(row, last).is_empty());
    filled.all(|&row| earlier.iter().any(|&column| cell(row, column) == cell(row, last))).then(|| {
        let others = [Role::Fixed, Role::Avoid, Role::Ignored].map(|role| as_role(found, &[last], role));
        let answers = others.into_iter().chain([as_read(found, Role::Choice, "it is a choice")]);
        Suspicion::of_column(
            found,
            table.column(last),
            "was taken for a choice, but only repeats earlier ones",
            answers,
        )
    })
}

/// Where nothing else says who heads a grid, any column of numbers passes for one more of them.
fn strangers_in_the_grid(found: &Recognised, facts: &Facts) -> Vec<Suspicion> {
    let Recognised { table, given, reading } = found;
    let is_open = reading.is(Shape::Grid) && (facts.is_alone(found) || reading.is_transposed && facts.is_one_sided());
    let columns = if is_open && !given.says(Role::Value) && reading.preferences().len() > 2 {
        reading.preferences()
    } else {
        &[]
    };
    let numbers = |column: usize| table.column(column).sample.iter().filter_map(|cell| cell.parse::<f64>().ok());
    let mut highest: Vec<f64> = columns.iter().filter_map(|&column| numbers(column).reduce(f64::max)).collect();
    highest.sort_by(f64::total_cmp);
    // No rank is above the number of partners, however unpopular one is.
    let usual =
        highest.get(highest.len() / 2).map_or(f64::INFINITY, |&usual| usual.max(facts.count(Side::Right) as f64));
    let is_stranger = |&&index: &&usize| {
        let heading = &table.column(index).heading;
        let is_quantity = heading.has_any(&[Cue::Measure, Cue::Seats, Cue::Minimum, Cue::Count, Cue::Load])
            || heading.has(Cue::Limit) && heading.word_count > 1;
        let is_headed = is_quantity && heading.unknown_words == 0 && heading.number.is_none();
        // Points that are shared out have one sum in every row.
        let most = if table.column(index).distinct_count() == 1 { usual } else { OFF_THE_SCALE * usual };
        heading.question_and_part().is_none() && (is_headed || numbers(index).any(|number| number > most))
    };
    let suspect = |&index: &usize| {
        let heading = &table.column(index).heading;
        let counted = match () {
            () if heading.has(Cue::Minimum) => [Role::Minimum, Role::Ignored],
            () if heading.has_any(&[Cue::Seats, Cue::Limit, Cue::Count]) => [Role::Capacity, Role::Ignored],
            () => [Role::Ignored, Role::Capacity],
        };
        let others = counted.map(|role| as_role(found, &[index], role));
        let side = if reading.is_transposed { given.side } else { given.side.other() };
        let kept = as_read(found, Role::Value, &format!("it is one of the {}", facts.many(side)));
        let seen = format!("was taken for one of the {}, but is unlike the others", facts.many(side));
        Suspicion::of_column(found, table.column(index), &seen, others.into_iter().chain([kept]))
    };
    columns.iter().filter(is_stranger).take(MOST_DOUBTED).map(suspect).collect()
}

/// Where nothing defines the places, a slip makes a new one.
fn near_twins<'f>(found: &'f Recognised, facts: &'f Facts) -> impl Iterator<Item = Suspicion> + 'f {
    const MOST_COMPARISONS: usize = 2_000_000;
    let is_open = facts.is_alone(found) && !found.reading.is(Shape::Grid);
    let places: Vec<(&str, u32)> =
        facts.names(Side::Right).zip(facts.parts.times_chosen.iter().copied()).filter(|_| is_open).collect();
    let folded: Vec<String> = if places.iter().any(|&(_, times)| times == 1) {
        places.iter().map(|(name, _)| fold(name).into_owned()).collect()
    } else {
        Vec::new()
    };
    let is_slip = |one: &str, other: &str| {
        let (length, digits) = (one.chars().count(), |name| str::chars(name).filter(char::is_ascii_digit));
        let slips =
            length.max(other.chars().count()) / LETTERS_A_SLIP + usize::from((4..LETTERS_A_SLIP).contains(&length));
        let differs_in_a_letter = one
            .rsplit_once(' ')
            .zip(other.rsplit_once(' '))
            .is_some_and(|(one, other)| one.0 == other.0 && one.1.len() <= 2);
        one.len().abs_diff(other.len()) <= slips
            && digits(one).eq(digits(other))
            && !differs_in_a_letter
            && strsim::osa_distance(one, other) <= slips
    };
    let once =
        (0..folded.len()).filter(|&at| places[at].1 == 1 && found.given.options.correction(places[at].0).is_none());
    let twin = |at: usize| {
        let is_likelier = |&other: &usize| places[other].1 > 1 || other < at;
        Some((
            places[at].0,
            places[(0..folded.len()).filter(is_likelier).find(|&other| is_slip(&folded[at], &folded[other]))?].0,
        ))
    };
    let twins: Vec<(&str, &str)> =
        once.take(MOST_COMPARISONS / folded.len().max(1)).filter_map(twin).take(MOST_DOUBTED).collect();
    twins.into_iter().map(move |(slip, meant)| {
        let answer =
            |label: String, meant: &str| Answer::new(label, [Setting::new("correct", format!("{slip}={meant}"))]);
        let answers =
            [answer(format!("read it as {}", quoted(meant)), meant), answer("they are different".to_owned(), slip)];
        let seen = format!(
            "only one person chose {}, which is nearly {}, and it counts as another {}",
            quoted(slip),
            quoted(meant),
            facts.one(Side::Right)
        );
        let suspicion = Suspicion::of_sheet(found.table.sheet, &seen, "Is it a slip?", answers);
        Suspicion { about: format!("the name {}", quoted(slip)), ..suspicion }
    })
}

/// A rank below 1, or a lone score far below the others, may be a code for "no answer".
fn value_off_the_scale(found: &Recognised, facts: &Facts) -> Option<Suspicion> {
    let Recognised { table, given, reading } = found;
    let (options, columns) = (given.options, reading.preferences());
    let are_ranks = facts.parts.values[given.side].filter(|_| !found.has_rows_of_agents())? == Values::Ranks;
    let is_settled = |text: &str, number: f64| {
        let is_listed = options
            .scale_blank
            .iter()
            .chain(&options.scale_unacceptable)
            .chain(&options.scale)
            .flat_map(|words| words.split(','))
            .any(|word| key(word) == key(text));
        is_listed
            || options.correction(text).is_some()
            || !are_ranks && given.own.unacceptable.is_some_and(|floor| number <= floor)
    };
    let mut low: Option<((usize, usize), f64)> = None;
    for (row, column) in table.rows.iter().flat_map(|&row| columns.iter().map(move |&column| (row, column))) {
        let text = table.sheet.raw(row, column);
        if !(text.starts_with(['-', ' ']) || are_ranks && text.starts_with('0')) {
            continue;
        }
        let Some(number) = text.trim().parse::<f64>().ok().filter(|&number| number < if are_ranks { 1.0 } else { 0.0 })
        else {
            continue;
        };
        if is_settled(text.trim(), number) {
            continue;
        }
        // Fractions, or several negative numbers, are costs or scores of their own.
        if number.fract() != 0.0
            || !are_ranks && (number > MISSING_VALUE_CODE || low.is_some_and(|(_, earlier)| earlier != number))
        {
            return None;
        }
        low = low.filter(|&(_, lowest)| lowest <= number).or(Some(((row, column), number)));
    }
    let (place, _) = low?;
    let text = table.sheet.cell(place.0, place.1);
    let adding = |option: &str, earlier: &[String]| {
        Setting::new(option, earlier.iter().map(String::as_str).chain([text]).collect::<Vec<_>>())
    };
    let answers = [
        Answer::new("it means no answer", [adding("scale_blank", &options.scale_blank)]),
        Answer::new("it rules that choice out", [adding("scale_unacceptable", &options.scale_unacceptable)]),
        Answer::new("it is meant as it stands", [Setting::new("correct", format!("{text}={text}"))]),
    ];
    let seen = format!(
        "{text} counts as {}",
        if are_ranks { "the best rank, ahead of 1" } else { "a score, far below all others" }
    );
    Some(Suspicion {
        about: format!("the value {text} in {}", table.sheet.name()),
        ..Suspicion::of_cell(found, place, &seen, "What does it mean?", answers)
    })
}
