//! Finds the column that names the rows, or the columns that do together.

use std::cmp::Reverse;

use foldhash::HashSet;
use superstable::Side;

use super::evidence::{Column, Cue, Known, Table, key};
use super::reason::Reason;
use crate::read::nouns::{familiar_word, usual_side};

/// How many rows are compared to choose the column.
const ROWS: usize = 5000;
const MOST_COLUMNS: usize = 300;
const MOST_CANDIDATES: usize = 30;

/// How much a heading promises names, least first. The release knew only English headings, and
/// otherwise took the first column. That order is kept, so that nobody's agents are renamed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Promise {
    Numbers,
    SomeoneElse,
    Text,
    FirstWithRepeats,
    OtherNoun,
    ForeignEmail,
    ForeignId,
    ForeignPart,
    ForeignName,
    First,
    Part,
    Email,
    Id,
    Noun,
    Name,
}

/// The name among the `spare` columns: the one that the other side uses, else one that tells the rows
/// apart and is headed most like a name.
pub(super) fn find(table: &Table, spare: &[&Column], side: Side, known: Known) -> (Vec<usize>, Reason) {
    let candidates =
        spare.iter().take(MOST_COLUMNS).filter_map(|&column| Some((column, promise(table, column, side, known)?)));
    let candidates: Vec<(&Column, Promise)> = candidates.take(MOST_CANDIDATES).collect();
    let joined = name_parts(spare);
    let weight = |name: &[usize]| known.mentions.weight_of(table.names(name).take(ROWS));
    let merit = |&&(column, promise): &&(&Column, Promise)| {
        let tells_apart = tells_rows_apart(table, column, side) || joined.contains(&column.index);
        let is_own =
            side == Side::Right || column.is_numeric() || !column.mostly(|cell| known.partners.is_named_in(cell));
        // The right side's names are whatever is chosen. The left's are seldom named by anyone.
        // One cell that happens to be in the other table says nothing.
        let is_named = || {
            promise >= Promise::ForeignEmail
                || column.mostly(|cell| known.mentions.contains(cell))
                || column.sample.iter().any(|cell| known.mentions.lists(cell))
        };
        let weight =
            if side == Side::Right || tells_apart && is_own && is_named() { weight(&[column.index]) } else { 0 };
        (weight, is_own, tells_apart, promise, Reverse(column.index))
    };
    let Some(&(best, _)) = candidates.iter().max_by_key(merit) else {
        return (vec![spare.first().map_or(table.columns[0].index, |column| column.index)], Reason::TellsRowsApart);
    };
    // The other side may use the names of two neighbouring columns, whatever those are headed.
    let texts: Vec<usize> =
        candidates.iter().filter(|(column, _)| column.is_text()).map(|(column, _)| column.index).collect();
    let neighbours = texts.windows(2).filter(|pair| pair[0] + 1 == pair[1]).chain([&joined[..]]);
    let is_spaced = known.mentions.has_spaces();
    let wholes = neighbours
        .filter(|parts| is_spaced && !parts.is_empty())
        .flat_map(|parts| [parts.iter().rev().copied().collect(), parts.to_vec()]);
    let most_used = wholes.map(|name: Vec<usize>| (weight(&name), name)).max_by_key(|(weight, _)| *weight);
    let most_used = most_used.filter(|(most, _)| *most > weight(&[best.index]));
    let name = most_used.map_or_else(|| completed(table, best.index, &joined), |(_, name)| name);
    let reason = if side == Side::Right && weight(&name) > 0 { Reason::Chosen } else { Reason::TellsRowsApart };
    (name, reason)
}

/// `column`, or all of `parts` if it is one of them and they tell more rows apart.
pub(super) fn completed(table: &Table, column: usize, parts: &[usize]) -> Vec<usize> {
    let has_gaps = || table.cells(column).any(str::is_empty);
    let needs_all =
        parts.contains(&column) && (distinct_count(table, parts) > distinct_count(table, &[column]) || has_gaps());
    if needs_all { parts.to_vec() } else { vec![column] }
}

/// A first name and a surname, in the table's order. Empty unless there are both.
pub(in crate::read) fn name_parts(spare: &[&Column]) -> Vec<usize> {
    let is_own = |column: &&&Column| column.is_text() && !column.heading.has_any(&[Cue::Affiliation, Cue::Supervisor]);
    let own = || spare.iter().filter(is_own);
    let mut parts: Vec<usize> =
        own().filter(|column| column.heading.is_name_part()).map(|column| column.index).take(2).collect();
    if let [only] = parts[..] {
        // "Name" is the other part in "Name, Surname" and in "Nom, Prénom".
        let beside = own().find(|column| column.heading.has(Cue::Name) && column.index.abs_diff(only) == 1);
        parts = beside.map_or_else(Vec::new, |other| vec![only.min(other.index), only.max(other.index)]);
    }
    parts
}

pub(super) fn distinct_count(table: &Table, name: &[usize]) -> usize {
    table.names(name).filter(|name| !name.is_empty()).map(|name| key(&name)).collect::<HashSet<_>>().len()
}

/// Whether a column could name the rows. One that is headed as names may well repeat, which is asked about later.
fn tells_rows_apart(table: &Table, column: &Column, side: Side) -> bool {
    let cells = table.cells(column.index).take(ROWS).filter(|cell| !cell.is_empty());
    let (rows, filled, distinct) =
        (table.rows.len().min(ROWS), cells.clone().count(), cells.collect::<HashSet<_>>().len());
    let is_other_side = familiar_word(&column.heading.text).and_then(|noun| usual_side(&noun)) == Some(side.other());
    let is_headed = column.heading.is_label() && !is_other_side && !is_about_someone_else(column);
    // A form that is filled in without signing in has "anonymous" for every address.
    let is_placeholder = distinct == 1 && (rows > 3 || column.heading.has(Cue::Email));
    2 * distinct > rows || is_headed && !is_placeholder && 2 * filled > rows
}

fn is_about_someone_else(column: &Column) -> bool {
    column.heading.has_any(&[Cue::Affiliation, Cue::Supervisor])
}

/// `None` for a column that has some other job, or that cannot be names.
fn promise(table: &Table, column: &Column, side: Side, known: Known) -> Option<Promise> {
    let (heading, is_first) = (&column.heading, column.index == table.columns[0].index);
    let is_timestamps =
        column.is_dates() && !(side == Side::Right && column.sample.iter().any(|cell| known.mentions.contains(cell)));
    if !table.has_headings() {
        // The names come first, unless the other side's choices show otherwise.
        let is_used = column.is_text() && column.mostly(|cell| known.mentions.lists(cell));
        return if is_first && !is_timestamps {
            Some(Promise::First)
        } else {
            (is_used || column.index == 1 && table.columns[0].is_dates()).then_some(Promise::Text)
        };
    }
    let is_preference = heading.is_choice()
        || heading.has(Cue::Ranking)
        || heading.split_at_name(|name| known.partners.contains(name)).is_some() && !column.is_text();
    let is_quantity = column.is_numeric() && heading.has_any(&[Cue::Seats, Cue::Limit, Cue::Minimum]);
    let is_unfit = is_preference && !is_first || is_quantity || is_timestamps || column.is_empty() && !is_first;
    if is_unfit || is_response_number(table, column) {
        return None;
    }
    let is_rival = |other: &Column| {
        let is_own_side = familiar_word(&other.heading.text).and_then(|noun| usual_side(&noun)) != Some(side.other());
        other.heading.is_label()
            && is_own_side
            && !other.is_empty()
            && !is_about_someone_else(other)
            && !other.heading.has(Cue::Email)
    };
    let is_someone_else = if side == Side::Left { is_about_someone_else(column) } else { heading.has(Cue::Supervisor) };
    let is_overshadowed = is_someone_else
        && table.columns.iter().any(|other| is_rival(other) && (other.is_text() || column.is_numeric()));
    Some(match headed_promise(column) {
        _ if is_overshadowed => Promise::SomeoneElse,
        Some(promise) if promise > Promise::First => promise,
        _ if is_first && !column.has_repeats() && !heading.has(Cue::Time) => Promise::First,
        Some(promise) => promise,
        None if is_first => Promise::FirstWithRepeats,
        None if heading.text.is_empty() && !column.is_text() || heading.is_aside() => return None,
        None if column.is_numeric() => {
            (!column.has_repeats() && column.sample.iter().all(|cell| cell.len() > 3)).then_some(Promise::Numbers)?
        }
        None => Promise::Text,
    })
}

fn headed_promise(column: &Column) -> Option<Promise> {
    let heading = &column.heading;
    let by_language = |cue: Cue, english: Promise, foreign: Promise| {
        Some(if heading.has_in_english(cue) { english } else { foreign })
    };
    let is_numbered_noun = heading.word_count == 2 && heading.has_noun && heading.has_any(&[Cue::Count, Cue::Not]);
    if heading.has(Cue::Email) {
        by_language(Cue::Email, Promise::Email, Promise::ForeignEmail)
    } else if heading.is_name_part() {
        by_language(Cue::Name, Promise::Part, Promise::ForeignPart).max(by_language(
            Cue::NamePart,
            Promise::Part,
            Promise::ForeignPart,
        ))
    } else if heading.has_any(&[Cue::Name, Cue::NamePart]) {
        by_language(
            Cue::Name,
            if heading.word_count <= 6 { Promise::Name } else { Promise::ForeignName },
            Promise::ForeignName,
        )
    } else if heading.text.ends_with('#') {
        // "Badge #" holds ids, but released versions never preferred it for the names, and nobody may be renamed.
        None
    } else if heading.has(Cue::Id) && heading.word_count <= 4 {
        by_language(Cue::Id, Promise::Id, Promise::ForeignId)
    } else if is_numbered_noun {
        Some(Promise::Id)
    } else if heading.is_label() && familiar_word(&heading.text).is_some() {
        Some(Promise::Noun)
    } else if heading.is_label() && heading.has(Cue::Agent) {
        by_language(Cue::Agent, Promise::Noun, Promise::ForeignName)
    } else {
        (heading.is_label() && column.is_text()).then_some(Promise::OtherNoun)
    }
}

/// Whether the column counts a form's responses, of which someone sent two.
fn is_response_number(table: &Table, column: &Column) -> bool {
    let repeats_address = |other: &Column| {
        other.is_addresses()
            && distinct_count(table, &[other.index]) < table.cells(other.index).filter(|cell| !cell.is_empty()).count()
    };
    column.is_counter() && table.columns.iter().any(Column::is_dates) && table.columns.iter().any(repeats_address)
}
