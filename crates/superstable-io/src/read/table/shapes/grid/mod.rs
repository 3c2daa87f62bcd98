//! A column for each partner, holding ranks, scores, words or ticks.

mod cells;

pub(in crate::read::table) use cells::{check_heads, define_columns, heads, is_row_of_seats, question, values_of_row};

use foldhash::{HashMap, HashSet};
use superstable::Side;

use super::proposal::{Evidence, Proposal, Support};
use crate::Shape;
use crate::read::numbers::looks_numeric;
use crate::read::table::evidence::{Column, Cue, Heading, NameSet};
use crate::read::table::scale::is_answers;

type Columns<'a> = Vec<&'a Column<'a>>;

/// The question in a heading, which may be empty, and the partner that it is about.
fn question_and_partner<'a>(heading: &'a Heading, partners: &NameSet) -> Option<(&'a str, &'a str)> {
    if partners.is_empty() {
        return heading.question_and_part();
    }
    // The 1 of "Choice 1" is not the partner whose id is 1.
    let found = heading.split_at_name(|name| partners.contains(name));
    found.filter(|(question, name)| {
        question.is_empty() || !looks_numeric(name) || heading.text.ends_with(']') || !heading.is_choice()
    })
}

/// A proposal for each question that is asked about every partner.
pub(super) fn propose(evidence: &Evidence) -> Vec<Proposal> {
    if !evidence.table.has_headings() {
        return Vec::new();
    }
    let (mut questions, mut positions) = (Vec::<(&str, Columns)>::new(), HashMap::default());
    let annotations = annotations(evidence);
    for &column in evidence
        .spare
        .iter()
        .filter(|column| !annotations.contains(&column.index) && could_hold_values(column, evidence))
    {
        if let Some((question, _)) = question_and_partner(&column.heading, evidence.partners) {
            let position = *positions.entry(question).or_insert(questions.len());
            questions.resize_with(questions.len().max(position + 1), || (question, Vec::new()));
            questions[position].1.push(column);
        }
    }
    let widest = questions.iter().map(|(_, columns)| columns.len()).max().unwrap_or(0);
    if widest == 1 && questions.len() > 1 {
        // Each heading has its own remark, as in "Optics (Monday)".
        questions = vec![("", questions.into_iter().flat_map(|(_, columns)| columns).collect())];
    }
    questions.retain(|(_, columns)| columns.len() > 1 || widest == 1);
    let mut proposals: Vec<Proposal> = questions
        .iter()
        .take(20)
        .filter_map(|(question, columns)| of_question(question, columns, &annotations, evidence))
        .collect();
    if !proposals.iter().any(|proposal| proposal.support > Support::Weak) {
        proposals.extend(
            of_bare_numbers(&annotations, evidence)
                .or_else(|| of_bare_words(evidence))
                .or_else(|| of_strangers(evidence)),
        );
    }
    proposals
}

/// The columns that remark on another, as Moodle's "Optics - Text" does on "Optics".
fn annotations(evidence: &Evidence) -> HashSet<usize> {
    let plain: HashSet<&str> =
        evidence.spare.iter().filter(|column| column.is_numeric()).map(|column| &*column.heading.text).collect();
    let is_annotation = |column: &&&Column| {
        let text = &column.heading.text;
        text.rsplit_once("- ").is_some_and(|(subject, _)| plain.contains(subject.trim_end()))
            && !evidence.partners.contains(text)
    };
    evidence.spare.iter().filter(is_annotation).map(|column| column.index).collect()
}

fn could_hold_values(column: &Column, evidence: &Evidence) -> bool {
    const MOST_WORDS: usize = 12;
    let distinct = || column.distinct_count();
    let holds_words = || {
        let is_short = column.sample.iter().all(|cell| cell.len() <= 60) && distinct() <= MOST_WORDS;
        let is_ticked = distinct() == 1 && column.heading.text.contains(column.sample[0]);
        let names_partners = evidence.names_partners(column) && !evidence.partners.is_empty();
        let is_choice = evidence.partners.is_empty()
            && column
                .heading
                .question_and_part()
                .is_some_and(|(_, part)| Heading::new(part).unknown_words == 0 && !is_answers(column));
        is_ticked || is_short && !names_partners && !is_choice && !column.is_dates()
    };
    column.is_empty() || column.is_numeric() || holds_words()
}

fn of_question(
    question: &str,
    columns: &Columns,
    annotations: &HashSet<usize>,
    evidence: &Evidence,
) -> Option<Proposal> {
    let (heading, is_blind) = (Heading::new(question), evidence.partners.is_empty());
    let is_numeric = columns.iter().any(|column| column.is_numeric());
    let is_worded = columns.iter().any(|column| is_answers(column)) || !evidence.given.options.scale.is_empty();
    let asks_for_preferences =
        heading.has_any(&[Cue::Choice, Cue::Ranking, Cue::Rank, Cue::Score, Cue::Good, Cue::Best]);
    if heading.is_avoidance() && !asks_for_preferences
        || columns.iter().all(|column| column.is_empty()) && (is_blind || !question.is_empty())
    {
        return None;
    }
    let support = match (is_blind, is_numeric) {
        _ if heading.is_aside() || heading.is_avoidance() => Support::Weak,
        (true, true) if columns.len() > 1 || columns[0].heading.text.ends_with(']') => Support::Good,
        (true, false) if columns.len() > 1 && is_worded => Support::Good,
        // The words could be a scale or the partners. As a rival of the tiers, this has the user say which.
        (true, false) if columns.len() > 2 && columns[0].heading.text.ends_with(']') => Support::Fair,
        (true, false) if columns.len() > 1 => Support::Weak,
        (true, _) => return None,
        (false, _) if columns.len() == 1 && evidence.partners.len() > 2 => Support::Fair,
        (false, true) if asks_for_preferences => Support::Strong,
        (false, _) => Support::Good,
    };
    let mut columns = with_strangers(question, columns, evidence);
    columns.retain(|column| !annotations.contains(&column.index));
    Some(Proposal::new(Shape::Grid, &columns, support))
}

/// The columns, and those among them whose heading is no partner's, which may be misspelt or missing.
fn with_strangers<'a>(question: &str, columns: &Columns<'a>, evidence: &Evidence<'a>) -> Columns<'a> {
    let members: HashSet<usize> = columns.iter().map(|column| column.index).collect();
    let (first, last) = (columns[0].index, columns[columns.len() - 1].index);
    let is_numeric = columns.iter().any(|column| column.is_numeric());
    let numbers = || columns.iter().flat_map(|column| &column.sample).filter_map(|cell| cell.parse::<f64>().ok());
    let range = numbers().fold(f64::INFINITY, f64::min)..=numbers().fold(f64::NEG_INFINITY, f64::max);
    let is_complete = columns.len() >= evidence.partners.len();
    let belongs = |column: &&Column| {
        let heading = &column.heading;
        if members.contains(&column.index) {
            return true;
        } else if !question.is_empty() {
            let asks_the_same =
                heading.question_and_part().is_some_and(|(own, _)| own == question.trim_end_matches([' ', '-']));
            return asks_the_same && could_hold_values(column, evidence);
        }
        let is_alike = if is_numeric { column.is_numeric() } else { is_answers(column) };
        let fits = || column.sample.iter().all(|cell| cell.parse().ok().is_none_or(|number| range.contains(&number)));
        match column.index {
            _ if heading.text.is_empty() => is_alike && column.index > evidence.reading.name()[0],
            _ if is_other_quantity(heading) || question_and_partner(heading, evidence.partners).is_some() => false,
            index if (first..last).contains(&index) => is_alike,
            _ => is_alike && (!is_complete || fits()),
        }
    };
    evidence.spare.iter().copied().filter(belongs).collect()
}

/// Whether the heading is nothing but words for what a row has besides its preferences.
fn is_other_quantity(heading: &Heading) -> bool {
    let cues = [
        Cue::Seats,
        Cue::Limit,
        Cue::Minimum,
        Cue::Summary,
        Cue::Time,
        Cue::Remark,
        Cue::Measure,
        Cue::Room,
        Cue::Affiliation,
        Cue::Score,
        Cue::Rank,
        Cue::Choice,
        Cue::Load,
    ];
    let is_only_cues = heading.has_any(&cues) && heading.unknown_words == 0;
    let is_label = heading.is_label() && heading.unknown_words <= 1;
    heading.number.is_none() && (is_only_cues || is_label)
}

/// Columns of numbers whose headings nothing confirms: the partners are unknown, or are down the rows.
fn of_bare_numbers(annotations: &HashSet<usize>, evidence: &Evidence) -> Option<Proposal> {
    let (name, is_blind) = (evidence.table.column(evidence.reading.name()[0]), evidence.partners.is_empty());
    let is_transposed =
        evidence.given.side == Side::Left && !is_blind && !name.is_numeric() && evidence.names_partners(name);
    // With no other file to name the partners, "Mark" and "Max" are as likely as "Eva".
    let could_be_agent = |column: &&Column| {
        let heading = &column.heading;
        let is_plain_cue = heading.unknown_words == 0 && heading.number.is_none();
        let is_other = heading.is_label() && heading.number.is_none() && heading.unknown_words <= 1
            || is_plain_cue && heading.has_any(&[Cue::Seats, Cue::Summary, Cue::Time, Cue::Remark]);
        let is_unheaded = heading.text.is_empty() && column.index < name.index;
        (column.is_numeric() || column.is_empty())
            && !is_other
            && !is_unheaded
            && !annotations.contains(&column.index)
            && !heading.is_choice()
    };
    let columns: Columns = evidence.spare.iter().copied().filter(could_be_agent).collect();
    let is_unexplained = |column: &&Column| column.is_numeric() && !is_other_quantity(&column.heading);
    let is_possible = is_blind || is_transposed || evidence.given.own.rows.is_some();
    let support = if columns.len() > 1 || evidence.spare.len() == 1 { Support::Fair } else { Support::Weak };
    let proposal = Proposal { is_transposed, ..Proposal::new(Shape::Grid, &columns, support) };
    (is_possible && columns.iter().any(is_unexplained)).then_some(proposal)
}

/// Columns of answers such as "keen", whose headings nothing confirms.
fn of_bare_words(evidence: &Evidence) -> Option<Proposal> {
    let scale = NameSet::of(evidence.given.options.scale.iter().flat_map(|words| words.split(',')));
    let is_on_scale = |column: &Column| column.sample.iter().any(|cell| scale.contains(cell));
    let columns: Columns =
        evidence.spare.iter().copied().filter(|column| is_on_scale(column) || is_answers(column)).collect();
    // Yes and no may as well be consent and payment.
    let words = columns.iter().flat_map(|column| &column.sample).collect::<HashSet<_>>().len();
    let support = if words > 2 || !scale.is_empty() { Support::Fair } else { Support::Weak };
    (columns.len() > 1 && evidence.partners.is_empty()).then(|| Proposal::new(Shape::Grid, &columns, support))
}

/// A survey's grid in which no heading is a known partner, as when the sides use different names.
fn of_strangers(evidence: &Evidence) -> Option<Proposal> {
    let is_stranger = |column: &&Column| {
        column.is_numeric()
            && column.heading.text.ends_with(']')
            && !evidence.partners.is_named_in(&column.heading.text)
    };
    let columns: Columns = evidence
        .spare
        .iter()
        .copied()
        .filter(is_stranger)
        .filter(|column| !is_other_quantity(&column.heading))
        .collect();
    (columns.len() > 2 && !evidence.partners.is_empty()).then(|| Proposal::new(Shape::Grid, &columns, Support::Weak))
}
