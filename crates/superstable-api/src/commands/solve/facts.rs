//! What is known of a matching, beside its pairs.

use std::sync::Arc;

use serde::Serialize;
use superstable::{Agent, Allocation, Host, Market, Side, SolveOptions, Stability};
use superstable_io::Setting;
use superstable_io::results::Account;

use crate::named::{Exact, Name, Named};
use crate::{Result, Session, word};

/// How many of the most helpful extra seats are given. The workbook has them all.
const EXTRA_SEATS: usize = 10;
/// On a larger market, they are worked out only for the workbook and the report.
const PAIRS_FOR_EXTRA_SEATS: usize = 300_000;

/// What is known of a matching.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Found {
    /// The stronger kinds of which no matching exists.
    #[serde(serialize_with = "word::each")]
    pub ruled_out: Vec<Stability>,
    /// The stronger kinds that no algorithm could look for.
    #[serde(serialize_with = "word::each")]
    pub undecided: Vec<Stability>,
    /// The objective's value, if it has one. Fixed pairs do not count towards it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub objective: Option<Exact>,
    /// No matching that the method could have chosen is larger; after a lottery, no weakly stable one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub upper_bound: Option<usize>,
    /// Whether it reaches that bound and, for an optimum, is proved the best.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proved: Option<bool>,
    /// Whether no matching of this kind and size is better under the objective.
    pub objective_proved: bool,
    /// How it was found: `"lattice"`, `"lottery"`, `"search"` or `"optimum"`.
    pub method: &'static str,
    /// Whether no left agent could have gained by a false list.
    pub strategy_proof: bool,
    /// How many pairs block weak stability, if that is defined.
    pub blocking_pairs: Option<usize>,
    /// How many of the left side's partners are a first choice, a second, and so on.
    pub profile: Vec<usize>,
    /// The pairs whose left agent did not choose its partner.
    pub not_chosen: Named<Vec<[Agent; 2]>>,
    /// The pairs that were fixed in advance.
    pub fixed: Named<Vec<[Agent; 2]>>,
    /// If the market has minimums: those that were closed rather than run short.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub closed: Option<Named<Vec<Host>>>,
    /// Those kept from a free seat in order to meet a minimum.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub held_back: Vec<HeldBack>,
    /// Each group's load.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub groups: Vec<Load>,
    /// For an optimum of a market that is not large: where one more seat would help, the most helpful first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub extra_seats: Vec<ExtraSeat>,
    /// What would place those who are left beside free seats.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub advice: Vec<Suggestion>,
}

/// A left agent that is kept from a free seat.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct HeldBack {
    /// The agent.
    pub agent: Name,
    /// The seat that it would rather have.
    pub wanted: Name,
    /// Whose minimum needs it.
    pub by: Named<Host>,
}

/// How full a group is.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Load {
    /// The group.
    pub name: Named<Host>,
    /// Its limit.
    pub capacity: u32,
    /// Its minimum.
    pub minimum: u32,
    /// How many it has.
    pub load: u32,
}

/// What one more seat would do.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ExtraSeat {
    /// The right agent or the group that would get it.
    pub name: Named<Host>,
    /// How many more pairs there would be.
    pub size: i64,
    /// The change in the sum of the left side's ranks.
    pub rank_sum: i64,
    /// The same in words, with who would move.
    pub text: String,
}

/// Settings that would place more.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Suggestion {
    /// What they would do, naming them as the front end does.
    pub text: String,
    /// The command-line arguments.
    pub args: Vec<String>,
    /// The same as settings.
    pub settings: Vec<Setting>,
}

impl Found {
    pub(super) fn new(
        market: &Arc<Market>,
        options: &SolveOptions,
        allocation: &Allocation,
        session: &Session<'_>,
    ) -> Result<Self> {
        let account = Account::new(market, options, allocation, session.spelling);
        let (profile, unchosen) = account.profile(Side::Left);
        let not_chosen = account.placements().filter(|placement| placement.ranks[Side::Left].is_none()).take(unchosen);
        let held_back = allocation.held_back.iter().map(|one| HeldBack {
            agent: Named::new(market, one.held.left()),
            wanted: Named::new(market, one.wanted.right()),
            by: Named::new(market, one.by),
        });
        let groups = account.group_loads().into_iter().map(|load| Load {
            name: Named::new(market, load.host),
            capacity: load.seats,
            minimum: load.minimum,
            load: load.filled,
        });
        let seats = if market.pair_count() <= PAIRS_FOR_EXTRA_SEATS {
            account.extra_seats(session.monitor)?
        } else {
            Vec::new()
        };
        let extra_seats = seats.iter().take(EXTRA_SEATS).map(|seat| ExtraSeat {
            name: Named::new(market, seat.host),
            size: seat.trade.size,
            rank_sum: seat.trade.left_ranks,
            text: account.extra_seat(seat),
        });
        let advice = account.advice().into_iter().map(|advice| Suggestion {
            text: advice.text,
            args: advice.settings.iter().flat_map(Setting::args).collect(),
            settings: advice.settings,
        });
        Ok(Self {
            ruled_out: allocation.ruled_out.clone(),
            undecided: allocation.is_strong_undecided.then_some(Stability::Strong).into_iter().collect(),
            objective: allocation.objective.clone().map(Exact),
            upper_bound: allocation.upper_bound.map(|bound| bound + market.fixed().len()),
            proved: allocation.upper_bound.map(|_| account.is_proved()),
            objective_proved: allocation.is_objective_proved,
            method: allocation.method.as_str(),
            strategy_proof: account.is_strategy_proof(),
            blocking_pairs: allocation.blocking_pairs,
            profile,
            not_chosen: Named::new(market, not_chosen.map(|placement| placement.agents).collect()),
            fixed: Named::new(market, market.fixed().iter().map(|pair| [pair.left, pair.right]).collect()),
            closed: market.without_fixed().has_minimums().then(|| Named::new(market, allocation.closed.clone())),
            held_back: held_back.collect(),
            groups: groups.collect(),
            extra_seats: extra_seats.collect(),
            advice: advice.collect(),
        })
    }
}
