//! "Why did I not get X?", for any matching.

use crate::graph::Grouped;
use crate::market::Attitude;
use crate::{Agent, Market, Matching, Pair, Result, Side};

/// Why an agent does not have a partner that it likes at least as well as one of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// The partner does not list the agent.
    NotListed,
    /// The partner has a capacity of 0.
    NoSeats,
    /// The partner is full of agents that it prefers.
    FullOfPreferred,
    /// The partner is full, and undecided between the agent and one that it holds.
    LostTie,
    /// The partner would take the agent, who is undecided between it and its own.
    EquallyGood,
    /// There is no good reason: both would gain, so the matching is not stable.
    Blocking,
}

impl Reason {
    /// A fixed name for programs, such as `"lost-tie"`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::NotListed => "not-listed",
            Self::NoSeats => "no-seats",
            Self::FullOfPreferred => "full",
            Self::LostTie => "lost-tie",
            Self::EquallyGood => "equally-good",
            Self::Blocking => "blocking",
        }
    }
}

/// A partner that an agent missed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Missed {
    /// The partner.
    pub partner: Agent,
    /// The agent's rank of it.
    pub rank: u32,
    /// Why it was missed.
    pub reason: Reason,
}

/// Every agent's reasons for one matching, prepared in O(m).
///
/// ```
/// use superstable::explain::{Reason, Reasons};
/// use superstable::{Market, Matching, Side};
///
/// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana", "Ben"]]).build()?;
/// let reasons = Reasons::new(&market, &Matching::new(&market, market.pairs().take(1))?)?;
/// assert_eq!(reasons.missed(market.find(Side::Left, "Ben").unwrap())[0].reason, Reason::LostTie);
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reasons<'a> {
    market: &'a Market,
    pub(super) attitudes: [Vec<Attitude>; 2],
    held: [Grouped<Pair>; 2],
}

impl<'a> Reasons<'a> {
    /// Prepares the reasons.
    ///
    /// # Errors
    /// If the matching is not of this market.
    pub fn new(market: &'a Market, matching: &Matching) -> Result<Self> {
        let attitudes = market.attitudes(matching)?;
        let held = Side::BOTH.map(|side| {
            let mut pairs = matching.pairs().to_vec();
            pairs.sort_unstable_by_key(|&pair| market.entry(side, pair));
            Grouped::new(market.agent_count(side), pairs.iter().map(|&pair| (pair.agent(side).index, pair)))
        });
        Ok(Self { market, attitudes, held })
    }

    /// The agent's matched pairs, best first.
    pub fn held(&self, agent: Agent) -> &[Pair] {
        self.held[agent.side].of(agent.index)
    }

    /// Each partner on the agent's list that it lacks and is not content against, best first.
    pub fn missed(&self, agent: Agent) -> Vec<Missed> {
        let (market, side) = (self.market, agent.side);
        let attitude = |side: Side, pair: Pair| self.attitudes[side][market.entry(side, pair)];
        let acceptable = market.choices(agent).filter(|&pair| attitude(side, pair) != Attitude::Content).map(|pair| {
            let partner = pair.agent(side.other());
            let reason = match (attitude(side, pair), attitude(side.other(), pair)) {
                (_, Attitude::Content) if market.capacity(partner) == 0 => Reason::NoSeats,
                (_, Attitude::Content) => Reason::FullOfPreferred,
                (_, Attitude::Indifferent) => Reason::LostTie,
                (Attitude::BetterOff, Attitude::BetterOff) => Reason::Blocking,
                (_, Attitude::BetterOff) => Reason::EquallyGood,
            };
            Missed { partner, rank: market.rank(side, pair), reason }
        });
        let held = self.held(agent);
        let has_free_seat = held.len() < market.capacity(agent) as usize;
        let worst_rank = held.last().map_or(0, |&pair| market.rank(side, pair));
        let unreturned = market.unreturned(agent).filter(|choice| has_free_seat || choice.rank <= worst_rank);
        let mut missed: Vec<Missed> = acceptable
            .chain(unreturned.map(|choice| Missed {
                partner: choice.partner,
                rank: choice.rank,
                reason: Reason::NotListed,
            }))
            .collect();
        missed.sort_by_key(|missed| missed.rank);
        missed
    }
}
