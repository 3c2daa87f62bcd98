//! Everyone's partners and reasons, as compact data for the page's script.
//!
//! A sentence for every reason would dwarf the rest of the page, so a reason is three numbers, and
//! each kind of sentence is embedded once, with slots for the two names.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::Serialize;
use superstable::explain::{Missed, Reason, Reasons};
use superstable::{Error, Market, Monitor, Result, Side};

use crate::printable;
use crate::results::Words;

/// The slots, as `allocation.js` knows them. Printable text holds no control character.
const AGENT_SLOT: &str = "\u{1}agent";
const PARTNER_SLOT: &str = "\u{1}partner";

/// The reasons that one side's agents share equally, and the bounds on one agent's share.
const REASONS_A_SIDE: usize = 500_000;
const FEWEST_REASONS: usize = 20;
const MOST_REASONS: usize = 200;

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
    /// By agent, the outcome of those who have neither a partner nor a reason.
    remarks: BTreeMap<usize, String>,
}

impl<'a> People<'a> {
    pub fn new(market: &'a Market, reasons: &Reasons<'_>, side: Side, monitor: &dyn Monitor) -> Result<Self> {
        let words = Words::new(market);
        let mut people = Self {
            one: printable(words.one(side)),
            many: printable(&words.many(side)).into_owned(),
            heading: printable(words.heading(side)),
            ..Self::default()
        };
        let share = (REASONS_A_SIDE / market.agent_count(side).max(1)).clamp(FEWEST_REASONS, MOST_REASONS);
        let mut kinds: Vec<Reason> = Vec::new();
        for agent in market.agents(side) {
            if monitor.is_cancelled() {
                return Err(Error::Cancelled);
            }
            let (held, missed) = (reasons.held(agent), reasons.missed(agent));
            people.names.push(printable(market.name(agent)));
            people.prefixed.push(u8::from(words.agent(agent) != market.name(agent)));
            people.capacities.push(market.capacity(agent));
            people.held.push(
                held.iter()
                    .flat_map(|&pair| [pair.agent(side.other()).index() as u32, market.rank(side, pair)])
                    .collect(),
            );
            let mut runs = Vec::new();
            for &missed in missed.iter().take(share) {
                let kind = kinds.iter().position(|&kind| kind == missed.reason).unwrap_or(kinds.len());
                if kind == kinds.len() {
                    kinds.push(missed.reason);
                    people.sentences.push(sentence_with_slots(words, side, missed)?);
                }
                runs.extend([missed.partner.index() as u32, missed.rank, kind as u32]);
            }
            people.missed.push(runs);
            if missed.len() > share {
                people.omitted.insert(agent.index(), missed.len() - share);
            }
            if held.is_empty() && missed.is_empty() {
                people.remarks.insert(agent.index(), printable(&words.outcome(agent, held)).into_owned());
            }
        }
        Ok(people)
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
