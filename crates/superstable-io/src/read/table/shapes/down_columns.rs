//! A column for each agent, with its choices running down it.

use super::proposal::{Evidence, Proposal, Support};
use crate::read::stated::StatedSide;
use crate::read::table::cell::At;
use crate::read::table::evidence::{Column, Cue, Heading, NameSet};
use crate::read::table::recognised::Recognised;
use crate::read::thresholds::{LISTS_WITH_A_REPEAT, exceeds};
use crate::{Role, Shape};

pub(super) fn propose(evidence: &Evidence) -> Vec<Proposal> {
    let (table, first) = (evidence.table, evidence.table.column(evidence.reading.name()[0]));
    let is_agent = |column: &&Column| {
        let is_about_choices = column.heading.has_any(&[Cue::Choice, Cue::Ranking]) || column.heading.is_bare_number();
        column.is_text() && !column.heading.text.is_empty() && !is_about_choices && evidence.names_partners(column)
    };
    // Where the names should be, there are the places in the lists, or one more list.
    let counts_places = first.is_counter() && first.heading.has_any(&[Cue::Rank, Cue::Choice])
        || first.mostly(|cell| Heading::new(cell).is_choice());
    let is_list = is_agent(&first) && !first.heading.is_label() && !evidence.partners.is_empty();
    if !table.has_headings() || evidence.given.says(Role::Name) || !(counts_places || is_list) {
        return Vec::new();
    }
    let columns: Vec<&Column> =
        is_list.then_some(first).into_iter().chain(evidence.spare.iter().copied().filter(is_agent)).collect();
    let are_lists = columns.len() > 1
        && !exceeds(columns.iter().filter(|column| column.has_repeats()).count(), columns.len(), LISTS_WITH_A_REPEAT);
    let support = if counts_places { Support::Strong } else { Support::Good };
    are_lists
        .then(|| Proposal { is_transposed: true, ..Proposal::new(Shape::Choices, &columns, support) })
        .into_iter()
        .collect()
}

pub(in crate::read::table) fn define_columns(
    Recognised { table, reading, .. }: &Recognised,
    partners: &NameSet,
    side: &mut StatedSide,
) {
    for (&column, head) in reading.preferences().iter().zip(&reading.heads) {
        let at = |row: usize| At { sheet: table.sheet, row, column };
        table.rows.iter().for_each(|&row| at(row).choose_tie(!partners.is_empty(), partners, side));
        side.define(head, at(table.top()).place(), None);
    }
}
