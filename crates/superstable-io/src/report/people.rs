//! Everyone's partners and reasons, as compact data for the page's script.
//!
//! A sentence for every reason would dwarf the rest of the page, so a reason is three numbers, and
//! each kind of sentence is embedded once, with slots for the two names. Only a sentence that names
//! others too is embedded whole. A rank of 0 stands for a partner that was not chosen.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::Serialize;
use superstable::explain::{Missed, Reason};
use superstable::{Agent, Error, Market, Monitor, Result, Side};

use crate::printable;
use crate::results::{Account, Fate, Placement, Why, Words};

/// The slots, as `allocation.js` knows them. Printable text holds no control character.
const AGENT_SLOT: &str = "\u{1}agent";
const PARTNER_SLOT: &str = "\u{1}partner";

/// The reasons that one side's agents share equally, and the bounds on one agent's share.
const REASONS_A_SIDE: usize = 500_000;
const FEWEST_REASONS: usize = 20;
const MOST_REASONS: usize = 200;
const MOST_FOR_MESSAGES: usize = 5000;

/// One side. Each list has an item an agent.
#[derive(Debug, Default, Serialize)]
pub(super) struct People<'a> {
    one: Cow<'a, str>,
    many: String,
    heading: Cow<'a, str>,
    names: Vec<Cow<'a, str>>,
    /// 1 where a sentence puts `heading` before the name.
    prefixed: Vec<u8>,
    capacities: Vec<u32>,
    /// Runs of partner and rank.
    held: Vec<Vec<u32>>,
    /// Runs of partner, rank and index into `sentences`.
    missed: Vec<Vec<u32>>,
    sentences: Vec<String>,
    /// By agent, how many of its reasons are left out.
    omitted: BTreeMap<usize, usize>,
    /// By agent, the outcome of those who have no reason, and either no partner or a fixed one.
    remarks: BTreeMap<usize, String>,
    /// What to send to each left agent. Empty in a market so large that they would dwarf the page.
    messages: Vec<String>,
    /// How many have no partner, and lost a tie for one.
    #[serde(skip)]
    pub unplaced_by_a_tie: usize,
}

impl<'a> People<'a> {
    /// The left side's reasons can take long, so they stay on the caller's thread, where its monitor expects them.
    pub fn of_both_sides(account: Account<'a>, monitor: &dyn Monitor) -> Result<[Self; 2]> {
        let mut right = Ok(Self::default());
        let left = rayon::in_place_scope(|scope| {
            scope.spawn(|_| right = Self::new(account, Side::Right, monitor));
            Self::new(account, Side::Left, monitor)
        });
        Ok([left?, right?])
    }

    fn new(account: Account<'a>, side: Side, monitor: &dyn Monitor) -> Result<Self> {
        let (market, words) = (account.market, account.words);
        let mut people = Self {
            one: printable(words.one(side)),
            many: printable(&words.many(side)).into_owned(),
            heading: printable(words.heading(side)),
            ..Self::default()
        };
        let share = (REASONS_A_SIDE / market.agent_count(side).max(1)).clamp(FEWEST_REASONS, MOST_REASONS);
        let (agents, mut shared): (Vec<Agent>, _) = (market.agents(side).collect(), Vec::new());
        for fate in account.fates(&agents, side == Side::Left, monitor)? {
            if monitor.is_cancelled() {
                return Err(Error::Cancelled);
            }
            let Fate { agent, held, missed } = &fate;
            people.names.push(printable(&account.labelled_name(*agent)).into_owned().into());
            people.prefixed.push(u8::from(words.agent(*agent) != market.name(*agent)));
            people.capacities.push(market.without_fixed().capacity(*agent));
            let run = |placement: &Placement| {
                [placement.agents[side.other()].index() as u32, placement.ranks[side].unwrap_or(0)]
            };
            people.held.push(held.iter().flat_map(run).collect());
            let mut runs = Vec::new();
            for why in missed.iter().take(share) {
                let sentence = people.sentence(account, *agent, why, &mut shared)?;
                runs.extend([why.partner.index() as u32, why.chosen_rank().unwrap_or(0), sentence as u32]);
            }
            people.missed.push(runs);
            if missed.len() > share {
                people.omitted.insert(agent.index(), missed.len() - share);
            }
            if missed.is_empty() && held.iter().all(|placement| placement.is_fixed) {
                people.remarks.insert(agent.index(), printable(&account.outcome(&fate)).into_owned());
            }
            if side == Side::Left && agents.len() <= MOST_FOR_MESSAGES {
                people.messages.push(printable(&account.message(&fate)).into_owned());
            }
            let is_tie = |missed: Missed| matches!(missed.reason, Reason::LostTie | Reason::LostGroupTie);
            let lost_a_tie = missed.iter().any(|why| why.by_preferences.is_some_and(is_tie));
            people.unplaced_by_a_tie += usize::from(held.is_empty() && lost_a_tie);
        }
        Ok(people)
    }

    /// The index of the reason's sentence. `shared` has those of the kinds that are embedded already.
    fn sentence(
        &mut self,
        account: Account<'_>,
        agent: Agent,
        why: &Why,
        shared: &mut Vec<(Reason, usize)>,
    ) -> Result<usize> {
        let plain = why.plain();
        if let Some(&(_, index)) = shared.iter().find(|(kind, _)| plain.is_some_and(|missed| missed.reason == *kind)) {
            return Ok(index);
        }
        shared.extend(plain.map(|missed| (missed.reason, self.sentences.len())));
        self.sentences.push(match plain {
            Some(missed) => sentence_with_slots(account.words, agent.side(), missed)?,
            None => printable(&account.why(agent, why)).into_owned(),
        });
        Ok(self.sentences.len() - 1)
    }
}

/// Has [`Words`] give the reason in a market whose two agents are named as the slots.
fn sentence_with_slots(words: Words<'_>, side: Side, mut missed: Missed) -> Result<String> {
    let [left, right] = Side::BOTH.map(|each| if each == side { AGENT_SLOT } else { PARTNER_SLOT });
    let slots = Market::builder().left(left, [[right]]).right(right, [[left]]).build()?;
    let slots = slots.with_side_names(printable(words.one(Side::Left)), printable(words.one(Side::Right)));
    let pair = slots.pairs().next().expect("the two list each other");
    missed.partner = pair.agent(side.other());
    Ok(Words::new(&slots).reason(pair.agent(side), &missed))
}
