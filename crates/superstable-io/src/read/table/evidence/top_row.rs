//! Tells a row of headings from an agent's row, by how its cells compare with those below.

use std::ops::Range;

use foldhash::HashSet;

use super::cues::Cue;
use super::heading::Heading;
use super::known::{Known, pieces_of};
use crate::read::cells::Sheet;
use crate::read::dates::is_timestamp;
use crate::read::names::nearest;
use crate::read::numbers::{is_blank, looks_numeric};

const ROWS_BELOW: usize = 40;
const MOST_COLUMNS: usize = 200;

pub(super) enum Verdict {
    Headings,
    PerhapsHeadings,
    PerhapsAgent,
    Agent,
}

/// What one cell of the row suggests.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Vote {
    Heading,
    Agent,
    /// A partner with nothing below it: the end of a long list, or a grid's empty column.
    FaintlyAgent,
    Neither,
}

/// The first column with text in any of `rows`.
pub(super) fn margin(sheet: &Sheet, rows: Range<usize>) -> usize {
    rows.filter_map(|row| sheet.cells(row).position(|cell| !cell.is_empty())).min().unwrap_or(0)
}

pub(super) fn judge(sheet: &Sheet, top: usize, known: Known) -> Verdict {
    let below = top + 1..sheet.row_count().min(top + 1 + ROWS_BELOW);
    let margin = margin(sheet, top..below.end);
    let corner = sheet.cell(top, margin);
    if corner.is_empty() {
        return Verdict::Headings;
    }
    let below = || below.clone().filter(|&row| !sheet.cells(row).eq(sheet.cells(top)));
    let cells_below = |column: usize| -> Vec<&str> {
        below().map(|row| sheet.cell(row, column)).filter(|cell| !is_blank(cell)).collect()
    };
    let columns = margin + 1..sheet.width(top).min(margin + MOST_COLUMNS);
    let all_below = below().flat_map(|row| sheet.cells(row).skip(margin + 1).take(MOST_COLUMNS));
    let seen_below: HashSet<&str> = all_below.flat_map(pieces_of).collect();
    let rest: Vec<(&str, usize)> =
        columns.map(|column| (sheet.cell(top, column), column)).filter(|(cell, _)| !is_blank(cell)).collect();
    let votes: Vec<Vote> =
        rest.iter().map(|&(cell, column)| vote(cell, &cells_below(column), &seen_below, known)).collect();
    let count = |kind: Vote| votes.iter().filter(|&&vote| vote == kind).count();
    let (for_headings, for_agent) = (count(Vote::Heading), count(Vote::Agent));
    let corner_vote = vote(corner, &cells_below(margin), &HashSet::default(), known);
    let ids: Option<Vec<u32>> = rest.iter().map(|(cell, _)| cell.parse().ok()).collect();
    let counts_up = ids.is_some_and(|ids| ids.len() > 1 && ids.is_sorted_by(|a, b| a < b));
    if known.mentions.lists(corner) || known.mentions.heads_numbers(corner) && for_headings == 0 {
        Verdict::Agent
    } else if corner_vote == Vote::Heading && (for_agent == 0 || Heading::new(corner).unknown_words == 0) {
        Verdict::Headings
    } else if for_agent > 0 && for_agent >= for_headings {
        Verdict::Agent
    } else if for_headings > 0 {
        Verdict::Headings
    } else if counts_up && !looks_numeric(corner) && !known.mentions.contains(corner) {
        // With ids for names, `who,1,2,3` may be a grid's headings or an agent's list.
        Verdict::PerhapsAgent
    } else if rest.is_empty()
        || corner_vote == Vote::Agent
        || count(Vote::FaintlyAgent) > 0
        || known.mentions.contains(corner)
        || rest.iter().any(|(cell, _)| looks_numeric(cell))
    {
        Verdict::Agent
    } else if known.partners.is_empty() && !has_run(&rest) {
        Verdict::PerhapsHeadings
    } else {
        Verdict::Headings
    }
}

fn vote(cell: &str, below: &[&str], seen_below: &HashSet<&str>, known: Known) -> Vote {
    let mostly = |test: &dyn Fn(&str) -> bool| 2 * below.iter().filter(|cell| test(cell)).count() > below.len();
    let names_partner = |cell: &str| known.partners.is_named_in(cell);
    let is_address = |cell: &str| cell.contains('@');
    if looks_numeric(cell) {
        let is_over_text = !below.is_empty() && !below.iter().any(|cell| pieces_of(cell).any(looks_numeric));
        return if is_over_text && !names_partner(cell) { Vote::Heading } else { Vote::Neither };
    }
    for kind in [is_timestamp as fn(&str) -> bool, is_address] {
        if mostly(&kind) {
            return if kind(cell) { Vote::Agent } else { Vote::Heading };
        }
    }
    if known.mentions.lists(cell) && mostly(&|cell| known.mentions.lists(cell)) {
        return Vote::Agent;
    }
    let heading = Heading::new(cell);
    let is_alike = |other: &str| has_same_pattern(cell, other);
    const HEADING_CUES: [Cue; 7] =
        [Cue::Ranking, Cue::Seats, Cue::Limit, Cue::Best, Cue::Score, Cue::Time, Cue::Supervisor];
    let is_label = heading.is_label() && heading.unknown_words <= 1;
    let is_survey_item = heading.question_and_part().is_some() && cell.ends_with(']') && !cell.starts_with('[');
    let is_only_cues = heading.unknown_words == 0 && heading.has_any(&HEADING_CUES);
    let is_cued = is_label || heading.is_choice() || is_survey_item || is_only_cues;
    let holds_values = mostly(&looks_numeric) && !pieces_of(cell).any(looks_numeric);
    if holds_values && !(names_partner(cell) && mostly(&names_partner)) {
        Vote::Heading
    } else if names_partner(cell) && (known.partners.contains(cell) || !is_cued) {
        match below {
            [] => Vote::FaintlyAgent,
            _ if below.iter().any(|cell| names_partner(cell)) || mostly(&is_alike) => Vote::Agent,
            _ => Vote::Heading,
        }
    } else if mostly(&is_alike)
        || seen_below.contains(cell)
        || !is_cued && pieces_of(cell).any(|piece| seen_below.contains(piece))
    {
        Vote::Agent
    } else if is_cued {
        Vote::Heading
    } else if mostly(&names_partner) {
        let is_slip = nearest(cell, seen_below.iter().copied()).is_some();
        if is_slip { Vote::Agent } else { Vote::Heading }
    } else {
        Vote::Neither
    }
}

/// Whether both are the same text around different numbers, as "P12" and "P7" are.
fn has_same_pattern(one: &str, other: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    let letters = |text| str::chars(text).filter(|&character| !is_digit(character));
    one.contains(is_digit) && other.contains(is_digit) && letters(one).eq(letters(other))
}

/// Whether two neighbours are one stem with 1 and with 2.
fn has_run(cells: &[(&str, usize)]) -> bool {
    cells.windows(2).any(|pair| {
        let [first, second] = [pair[0].0, pair[1].0].map(Heading::new);
        first.stem == second.stem && (first.number, second.number) == (Some(1), Some(2))
    })
}
