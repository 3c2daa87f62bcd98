//! A market's parts, and their assembly.

use superstable::{Agent, Group, Market, Names, Side, SideBuilder};

use super::implied::{Implied, refusal};
use crate::printable::{counted, listed};
use crate::read::findings::Findings;
use crate::read::nouns::{EVERYDAY, side_noun};
use crate::read::place::Place;
use crate::setting::phrase;
use crate::{OwnColumns, Problem, ReadOptions, Values};

/// These borrow nothing, so that the files can be freed before the market is assembled.
#[derive(Default)]
pub(in crate::read) struct MarketParts {
    builders: [SideBuilder; 2],
    /// `None` for "1", "2", ….
    pub names: [Option<Names>; 2],
    pub nouns: [Option<String>; 2],
    /// By right agent, or empty.
    pub minimums: Vec<u32>,
    pub tallies: [Tally; 2],
    pub columns: OwnColumns,
    /// Each with the indices of its members, since there are no agents before there is a market.
    pub groups: Vec<(Group, Vec<usize>)>,
    /// The places of the definitions that lost to another of the same agent.
    pub overruled: [Vec<Place>; 2],
    /// By right agent, how often the left side names it.
    pub times_chosen: Vec<u32>,
    /// What each side's numbers were taken to mean.
    pub values: [Option<Values>; 2],
    /// Each as a left and a right agent.
    pub fixed: Vec<[u32; 2]>,
    pub(super) implied: Implied,
}

/// How much of what one side stated was lost on the way.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::read) struct Tally {
    pub choices: usize,
    /// The choices that name nobody.
    pub unknown_choices: usize,
    pub definitions: usize,
    /// The definitions that were dropped for another of the same agent.
    pub repeated_definitions: usize,
}

impl MarketParts {
    pub fn new(builders: [SideBuilder; 2]) -> Self {
        Self { builders, ..Self::default() }
    }

    pub(super) fn builder(&mut self, side: Side) -> &mut SideBuilder {
        &mut self.builders[side]
    }

    pub fn into_market(mut self, options: &ReadOptions, findings: &mut Findings) -> Result<Market, Problem> {
        let [left, right] = self.builders;
        let market = Market::new(left, right).map_err(refusal)?;
        let repeats: usize = Side::BOTH.iter().map(|&side| market.repeated_count(side)).sum();
        if repeats > 0 {
            let name = |agent: Agent| match &self.names[agent.side()] {
                Some(names) => names.get(agent.index()).unwrap_or_default(),
                None => market.name(agent),
            };
            let whose = listed(Side::BOTH.into_iter().flat_map(|side| market.repeaters(side)).map(name));
            let repeats = counted(repeats, "choice repeats", "choices repeat");
            findings.warn(format!("{repeats} an earlier one in the same list; the first mention counts. See {whose}"));
        }
        self.implied.groups_have_lists = self.groups.iter().any(|(group, _)| group.preferences.is_some());
        let mut market = self.implied.add_to(market, options, findings)?;
        for (side, names) in Side::BOTH.into_iter().zip(self.names) {
            if let Some(names) = names {
                market = market.with_names(side, names).map_err(refusal)?;
            }
        }
        market = with_nouns(market, &self.nouns, options);
        if !self.minimums.is_empty() {
            market = market.with_minimums(self.minimums).map_err(refusal)?;
        }
        let with_members = |(mut group, members): (Group, Vec<usize>)| {
            group.members = members.into_iter().filter_map(|index| market.agent(Side::Right, index)).collect();
            group
        };
        let groups = self.groups.into_iter().map(with_members).collect();
        market = market.with_groups(groups).map_err(refusal)?;
        let [left, right] = Side::BOTH.map(|side| market.unreturned_count(side));
        if left + right > 0 {
            let choices = counted(left + right, "choice", "choices");
            findings.note(phrase(
                &format!(
                    "dropped {choices} that the other party does not return: {left} from the left side's lists, {right} from the right's"
                ),
                &format!("two can be together only if each lists the other, which rules out {choices}"),
            ));
        }
        with_fixed(market, &self.fixed)
    }
}

fn with_fixed(market: Market, fixed: &[[u32; 2]]) -> Result<Market, Problem> {
    if fixed.is_empty() {
        return Ok(market);
    }
    let agents = |&[left, right]: &[u32; 2]| {
        market.agent(Side::Left, left as usize).zip(market.agent(Side::Right, right as usize))
    };
    let overfull = |error| Problem::new(format!("the fixed pairs do not fit: {error}")).fix("fix fewer, or add seats");
    market.with_fixed(&fixed.iter().filter_map(agents).collect::<Vec<_>>()).map_err(overfull)
}

fn with_nouns(market: Market, nouns: &[Option<String>; 2], options: &ReadOptions) -> Market {
    match (&options.sides[..], nouns) {
        ([left, right], _) => market.with_side_names(left, right),
        (_, [None, None]) => market,
        // Forms ask "What is your name?", and seldom say what the person is.
        (_, [None, Some(right)]) if right != EVERYDAY[Side::Left] => {
            market.with_side_names(EVERYDAY[Side::Left], right)
        }
        (_, [left, right]) => {
            market.with_side_names(side_noun(left.as_deref(), Side::Left), side_noun(right.as_deref(), Side::Right))
        }
    }
}
