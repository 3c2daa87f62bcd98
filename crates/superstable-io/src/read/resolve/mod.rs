//! From the market as it is stated to the market itself: names, seats, scores, priorities and groups.

mod agents;
mod build;
mod decided;
mod groups;
mod implied;
mod lookup;
mod parts;
mod priority;
mod scoring;
mod seats;
mod sides;

use superstable::Side;

use super::findings::Findings;
use super::nouns::spoken_noun;
use super::stated::{Carried, Meaning, StatedMarket};
use crate::own_columns::Stated;
use crate::printable::{counted, listed};
use crate::{OwnColumns, Problem, ReadOptions, Role, Setting};
use agents::{Agents, Mentions};
use build::Lists;

pub(super) use agents::{defined_twice, dropped_duplicates};
pub(super) use groups::several_groups;
pub(super) use lookup::{Lookup, how_to_drop_unknown, warn_of_unknown};
pub(super) use parts::{MarketParts, Tally};
pub use scoring::Scoring;
pub(super) use scoring::refuse_number_flags;
pub(super) use seats::{check_minimum, only_on_the_right};

pub(super) fn resolve_names(
    mut stated: StatedMarket,
    options: &ReadOptions,
    findings: &mut Findings,
) -> Result<MarketParts, Problem> {
    if let [left, right] = &options.sides[..] {
        stated.nouns = [Some(left.clone()), Some(right.clone())];
    }
    warn_of_idle_corrections(&stated, options, findings);
    let scorings = Scoring::settle(&stated, options, findings);
    let mut sides = sides::complete(&mut stated, options, findings)?;
    sides::check_implied_pairs(&sides)?;
    let size = sides.iter().map(|side| side.len() + side.entries.len()).sum();

    let [left_symbols, right_symbols] = sides.each_mut().map(|side| std::mem::take(&mut side.mentions));
    let resolve = |side: Side, symbols, findings: &mut Findings| {
        let other = &sides[side.other()];
        let aliases = other.roster.has_stray_spaces.then_some(&stated.aliases[side]);
        let left_out = if side == Side::Left { &stated.left_out[..] } else { &[] };
        let mentions =
            Mentions { origin: other.roster.origin, symbols, places: &other.mention_places, aliases, left_out };
        let noun = spoken_noun(stated.nouns[side].as_deref(), side);
        Agents::resolve(side, noun, &sides[side].roster, mentions, options, findings)
    };
    let agents: [Agents; 2] = findings
        .join(
            size,
            |findings| resolve(Side::Left, right_symbols, findings),
            |findings| resolve(Side::Right, left_symbols, findings),
        )
        .into();

    let lists = Side::BOTH.map(|side| {
        let partners = &agents[side.other()];
        Lists {
            stated: &sides[side],
            of_symbol: &partners.of_symbol,
            partners: &partners.names,
            scoring: scorings[side],
        }
    });
    let capacities = Side::BOTH.map(|side| {
        seats::capacities(&sides[side], &agents[side], stated.capacities[side].as_ref(), options, findings)
    });
    let build = |side: Side, findings: &mut Findings| lists[side].build(&agents[side], &capacities[side], findings);
    let builders = findings.join(size, |findings| build(Side::Left, findings), |findings| build(Side::Right, findings));
    let mut parts = MarketParts::new(builders.into());
    parts.tallies = Side::BOTH.map(|side| lists[side].tally(&agents[side]));
    parts.implied.ruled_out = Side::BOTH.map(|side| lists[side].ruled_out(&agents[side], options));
    for pairs in &stated.decided {
        let found = decided::resolve(pairs, &agents, &stated.aliases[pairs.side.other()], options, findings);
        if pairs.role == Role::Fixed {
            parts.fixed.extend(found);
        } else {
            // As the right side's refusals, they leave the left side's ranks as they were written.
            parts.implied.ruled_out[Side::Right].extend(found.into_iter().map(|[left, right]| (right, left)));
            parts.implied.ruled_out[Side::Right].sort_unstable();
        }
    }
    for side in Side::BOTH {
        if let Some(priority) = &stated.priorities[side] {
            parts.set_priority(priority, &agents[side.other()], stated.silent, scorings[side], options, findings);
        }
    }

    let right = &sides[Side::Right];
    seats::refuse_on_the_left(&sides[Side::Left], findings);
    let minimums = [&right.minimums].into_iter().chain(&stated.minimums);
    parts.minimums = seats::minimums(minimums, &agents[Side::Right], &capacities[Side::Right], options, findings);
    let members = stated.groups.members.as_ref().unwrap_or(&right.memberships);
    let context =
        groups::Context { agents: &agents, seats: &capacities[Side::Right], scoring: scorings[Side::Right], options };
    parts.groups = groups::resolve(&stated.groups, members, &context, findings);

    findings.stop_on_problems()?;
    parts.columns.sides = Side::BOTH.map(|side| {
        let of_agents = |carried: &Carried| {
            carried.of_agents(&sides[side].roster, &agents[side].definitions, &agents[side.other()].of_symbol)
        };
        stated.carried[side].as_ref().map(of_agents).unwrap_or_default()
    });
    parts.columns.spoilt_lists = lists[Side::Left].spoilt(&agents[Side::Left], &agents[Side::Right].unknown);
    warn_of_moved_choices(&parts.columns, &agents[Side::Left], findings);
    parts.overruled =
        Side::BOTH.map(|side| agents[side].dropped_places(sides[side].roster.origin).into_iter().collect());
    parts.overruled.iter_mut().for_each(|places| places.sort_unstable());
    if sides[Side::Left].roster.has_stray_spaces || sides[Side::Left].is_incidental {
        parts.times_chosen = lists[Side::Left].times_chosen();
    }
    parts.values = Side::BOTH.map(|side| {
        sides[side].meaning.filter(|meaning| !matches!(meaning, Meaning::Fixed(_))).map(|_| scorings[side].values())
    });
    parts.nouns = stated.nouns;
    parts.names = agents.map(|agents| Some(agents.names));
    Ok(parts)
}

fn warn_of_moved_choices(columns: &OwnColumns, left: &Agents, findings: &mut Findings) {
    let is_unknown = |entry: &&Stated| matches!(entry, Stated::Unknown(_));
    let has_moved =
        |list: &[Stated]| list.iter().skip_while(|entry| !is_unknown(entry)).any(|entry| !is_unknown(&entry));
    let mut agents: Vec<u32> =
        columns.spoilt_lists.iter().filter(|(_, list)| has_moved(list)).map(|(&agent, _)| agent).collect();
    agents.sort_unstable();
    if !agents.is_empty() {
        let (lists, names) = (
            counted(agents.len(), "list", "lists"),
            listed(agents.iter().filter_map(|&agent| left.names.get(agent as usize))),
        );
        findings
            .warn(format!("in {lists}, later choices move up to take the place of one that was dropped. See {names}"));
    }
}

fn warn_of_idle_corrections(stated: &StatedMarket, options: &ReadOptions, findings: &mut Findings) {
    for correction in &options.correct {
        let applies = |name: &str| correction.strip_prefix(name.trim()).is_some_and(|rest| rest.starts_with('='));
        let only_confirms = correction
            .split_at_checked(correction.len() / 2)
            .is_some_and(|(text, rest)| rest.strip_prefix('=') == Some(text));
        if !only_confirms
            && !stated.references().chain(findings.corrected_numbers.iter().map(String::as_str)).any(applies)
        {
            findings.warn(format!("{} changes no name", Setting::new("correct", &**correction)));
        }
    }
}
