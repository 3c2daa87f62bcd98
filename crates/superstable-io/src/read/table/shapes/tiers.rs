//! Columns of partners without numbers, best first: `Favourite, Good, Okay`.

use superstable::Side;

use super::list;
use super::proposal::{Evidence, Proposal, Support, indices};
use crate::Shape;
use crate::read::table::evidence::{Column, Cue};
use crate::read::table::scale;
use crate::read::thresholds::ROWS_REPEATING_TIERS;

pub(super) fn propose(evidence: &Evidence) -> Vec<Proposal> {
    if !evidence.table.has_headings() {
        return Vec::new();
    }
    let open = || evidence.spare.iter().copied().filter(|column| could_be_tier(column, evidence));
    let is_headed = |column: &Column| {
        column.heading.level().is_some() || column.heading.has_any(&[Cue::Choice, Cue::Ranking, Cue::Tick])
    };
    let holds_names = |column: &Column| {
        let is_blind_tier =
            evidence.partners.is_empty() && is_headed(column) && column.is_text() && !scale::is_answers(column);
        is_blind_tier
            || evidence.names_partners(column)
                && (!column.is_numeric() || is_headed(column) && !column.heading.has(Cue::Rank))
    };
    let has_levels = open().any(|column| column.heading.level().is_some() && holds_names(column));
    // A tier that few have used may hold nothing but a misspelling.
    let is_sparse_tier = |column: &Column| {
        has_levels && column.heading.level().is_some() && column.heading.word_count <= 2 && !column.is_numeric()
    };
    let mut tiers: Vec<&Column> = open().filter(|column| holds_names(column) || is_sparse_tier(column)).collect();
    let Some(last) = tiers.last() else { return Vec::new() };
    let overflow =
        evidence.overflow(last.index).filter(|column| evidence.partners.is_empty() || column.sample.len() < 3);
    tiers.extend(overflow.collect::<Vec<_>>());
    if let [only] = tiers[..]
        && list::has_several_names(only, evidence.partners)
    {
        return Vec::new();
    }
    if is_in_clear_order(&tiers, evidence) {
        let is_lone_stranger = tiers.len() == 1 && !is_headed(tiers[0]) && evidence.given.side == Side::Right;
        let has_gaps = evidence.table.cells(tiers[0].index).any(str::is_empty)
            || evidence.partners.len() > evidence.table.rows.len();
        let is_blind_guess = evidence.partners.is_empty()
            && !tiers.iter().any(|column| is_headed(column))
            && evidence.table.share_repeating(&indices(&tiers)) > 0.0;
        let support = if is_lone_stranger && has_gaps || is_blind_guess { Support::Weak } else { Support::Fair };
        return vec![Proposal::new(Shape::Choices, &tiers, support)];
    }
    rivals(&tiers)
}

fn could_be_tier(column: &Column, evidence: &Evidence) -> bool {
    let heading = &column.heading;
    let is_about_someone = heading.has_any(&[Cue::Email, Cue::Id]) && !heading.has_any(&[Cue::Choice, Cue::Ranking]);
    let is_group = evidence.given.side == Side::Right
        && heading.has(Cue::Supervisor)
        && !heading.has_any(&[Cue::Choice, Cue::Ranking]);
    let is_before_name = heading.text.is_empty() && column.index < evidence.reading.name()[0];
    let heads_partner = !heading.is_bare_number()
        && heading.split_at_name(|name| name.len() > 2 && evidence.partners.contains(name)).is_some();
    let is_ticked = heads_partner && column.distinct_count() == 1;
    let is_numbered = heading.is_choice() || heading.is_bare_number();
    let is_timestamps = column.is_dates() && !evidence.names_partners(column);
    let is_no_wish = heading.is_avoidance() || heading.is_aside() || is_about_someone || is_group || is_timestamps;
    let is_other_shape = is_numbered || is_ticked;
    !is_no_wish && !is_other_shape && !is_before_name
}

/// Whether the columns' order in the table is plainly their order of preference.
fn is_in_clear_order(tiers: &[&Column], evidence: &Evidence) -> bool {
    let holds_ranking = |column: &&Column| {
        column.heading.has(Cue::Ranking)
            && column.heading.level().is_none()
            && list::has_several_names(column, evidence.partners)
    };
    let precedes_best = tiers
        .iter()
        .skip_while(|column| column.heading.level() == Some(0))
        .any(|column| column.heading.level() == Some(0));
    let is_all_headed = tiers.iter().all(|column| column.heading.level().is_some() || column.heading.text.is_empty());
    // One column that repeats another in the same row is not a further choice.
    let overlaps = !is_all_headed && evidence.table.share_repeating(&indices(tiers)) > ROWS_REPEATING_TIERS;
    let has_gap = |pair: &[&Column]| {
        let between = evidence.table.position(pair[0].index) + 1..evidence.table.position(pair[1].index);
        let is_uncued = pair
            .iter()
            .any(|column| column.heading.level().is_none() && !column.heading.has_any(&[Cue::Choice, Cue::Ranking]));
        is_uncued && evidence.table.columns[between].iter().any(|column| column.heading.is_label() || column.is_dates())
    };
    tiers.iter().filter_map(|column| column.heading.level()).is_sorted()
        && !tiers.iter().any(holds_ranking)
        && !precedes_best
        && !overlaps
        && !tiers.windows(2).any(has_gap)
}

/// The likely ways to read columns whose order is not clear.
fn rivals(tiers: &[&Column]) -> Vec<Proposal> {
    const MOST_ALONE: usize = 4;
    let mut by_level: Vec<&Column> = tiers.iter().copied().filter(|column| column.heading.level().is_some()).collect();
    by_level.sort_by_key(|column| column.heading.level());
    let mut orders = vec![indices(&by_level), indices(tiers), indices(&tiers[1..]), indices(&tiers[..tiers.len() - 1])];
    orders.extend(tiers.iter().take(MOST_ALONE).map(|column| vec![column.index]));
    let is_new = |&(at, order): &(usize, &Vec<usize>)| !orders[..at].contains(order);
    orders
        .iter()
        .enumerate()
        .filter(is_new)
        .map(|(_, order)| Proposal::of_indices(Shape::Choices, order.clone(), Support::Fair))
        .collect()
}
