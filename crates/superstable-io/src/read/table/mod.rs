//! Tables: from bytes to a [`Sheet`] of cells, to a frame of headings and body, to a plan that gives
//! each column its job, to drafts.

pub(super) mod agent_rows;
pub(super) mod book;
mod capacities;
mod cells;
mod fill;
mod frame;
mod heading;
mod orientation;
mod pairs;
mod plan;
mod shape;
mod vocabulary;

use superstable::Side;

pub(super) use agent_rows::starts_agent_rows;

use super::cells::Sheet;
use super::findings::Findings;
use super::interner::each_name;
use super::nouns::word_in_sheet_name;
use super::stated::StatedMarket;
use crate::{Problem, ReadOptions};
use plan::Plan;
use shape::Layout;
use vocabulary::{NameSet, Vocabulary};

/// The sheets that hold each side's preferences and capacities, where those are tables.
#[derive(Default)]
pub(super) struct Tables<'a> {
    pub sides: [Option<&'a Sheet>; 2],
    pub capacities: [Option<&'a Sheet>; 2],
}

/// Adds the tables to `drafts`, which has whatever was not a table. Each helps to read the others.
pub(super) fn read<'a>(
    tables: &Tables<'a>,
    stated: &mut StatedMarket<'a>,
    options: &ReadOptions,
    findings: &mut Findings,
) -> Result<(), Problem> {
    if tables.sides.iter().chain(&tables.capacities).all(Option::is_none) {
        return Ok(());
    }
    let mut vocabularies = Side::BOTH.map(|side| match (tables.sides[side], &stated.sides[side]) {
        (Some(sheet), _) => Vocabulary::of_sheet(sheet),
        (None, Some(stated_side)) => Vocabulary::of_stated_side(stated_side),
        (None, None) => Vocabulary::default(),
    });
    let mut later = Findings::default();
    let mut fallback_words = [None, None];
    for side in Side::BOTH {
        if let Some(sheet) = tables.capacities[side] {
            let is_used = |name: &str| vocabularies[side].defines(name) || vocabularies[side.other()].mentions(name);
            let table = capacities::read_capacities(sheet, side, &is_used, options, &mut later)?;
            (stated.capacities[side], fallback_words[side]) = (Some(table.seats), table.word);
        }
        if let Some(capacities) = &stated.capacities[side] {
            vocabularies[side].add_agents(&capacities.roster);
        }
    }
    let mut plan = |side: Side| {
        tables.sides[side].map(|sheet| Plan::new(sheet, side, &vocabularies[side.other()], options, findings))
    };
    let mut plans = [plan(Side::Left).transpose()?, plan(Side::Right).transpose()?];
    if let [Some(Plan { layout: Layout::Pairs(_, values), .. }), Some(Plan { layout: Layout::Names, frame, .. })] =
        &plans
        && values.len() == 2
    {
        // The pairs hold both sides' values, so the second table is there for its seats.
        let is_used = |name: &str| vocabularies[Side::Left].defines(name) || vocabularies[Side::Left].mentions(name);
        let table = capacities::read_capacities(frame.sheet, Side::Right, &is_used, options, &mut later)?;
        (stated.capacities[Side::Right], plans[Side::Right]) = (Some(table.seats), None);
    }
    agree(&mut plans, stated, options)?;
    for plan in plans.iter().flatten() {
        plan.fill(&vocabularies[plan.side.other()], stated, options, findings)?;
    }
    for side in Side::BOTH {
        let named = tables.sides[side].and_then(word_in_sheet_name);
        stated.nouns[side] = stated.nouns[side].take().or(fallback_words[side].take()).or(named);
    }
    findings.absorb(later);
    Ok(())
}

/// Settles what one plan cannot alone: which column names the agents, and which way a grid lies.
fn agree(plans: &mut [Option<Plan>; 2], stated: &StatedMarket, options: &ReadOptions) -> Result<(), Problem> {
    let has_right = plans[Side::Right].is_some() || stated.sides[Side::Right].is_some();
    if let (Some(left @ Plan { layout: Layout::Names, .. }), None) = (&plans[Side::Left], options.left_shape) {
        let fix = "name the columns that hold them with --left-columns, and give the left side's file first";
        return Err(left.frame.problem("no column looks like the left side's preferences", fix));
    }
    for side in Side::BOTH {
        let mut mentioned = match (&plans[side.other()], &stated.sides[side.other()]) {
            (Some(plan), _) => plan.column_names(),
            (None, stated_side) => NameSet::of(stated_side.iter().flat_map(|stated_side| stated_side.mentions.names())),
        };
        if let Some(other @ Plan { layout: Layout::Grid(_), .. }) = &plans[side.other()] {
            let own_columns = plans[side].as_ref().map(Plan::column_names).unwrap_or_default();
            if mentioned.missing_from(&own_columns) == 0 {
                mentioned = other.row_names();
            }
        }
        if let Some(plan) = &mut plans[side] {
            plan.choose_label(&mentioned, options);
        }
    }
    let [left, right] = plans;
    let has_rows_of_agents = |plan: &&Plan| !matches!(plan.layout, Layout::Grid(_) | Layout::Pairs(..));
    let listed = |side: Side| {
        let roster = stated.sides[side].as_ref().map(|stated_side| &stated_side.roster);
        let roster = roster.or(stated.capacities[side].as_ref().map(|capacities| &capacities.roster));
        roster.map(|roster| NameSet::of(each_name(&roster.names)))
    };
    if let Some(left) = left {
        let right_names =
            listed(Side::Right).or_else(|| right.as_ref().filter(has_rows_of_agents).map(Plan::row_names));
        left.is_alone = !has_right;
        left.orient([&NameSet::default(), &right_names.unwrap_or_default()], None, options)?;
    }
    if let Some(right) = right.as_mut().filter(|right| !has_rows_of_agents(&&**right)) {
        let known = match left {
            Some(left) if left.is_transposed => [left.column_names(), left.row_names()],
            Some(left) if has_rows_of_agents(&&*left) => {
                [left.row_names(), listed(Side::Right).unwrap_or_else(|| left.column_names())]
            }
            Some(left) => [left.row_names(), left.column_names()],
            None => [listed(Side::Left), listed(Side::Right)].map(Option::unwrap_or_default),
        };
        right.orient(known.each_ref(), left.as_ref(), options)?;
    }
    Ok(())
}
