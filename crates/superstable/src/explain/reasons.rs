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
    /// The partner has a free seat, but its group is full of agents that the group prefers.
    GroupFull,
    /// The project has a free seat, but its group is full, and undecided between the left agent and
    /// one that it holds.
    LostGroupTie,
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
            Self::GroupFull => "group-full",
            Self::LostGroupTie => "lost-group-tie",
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
    /// The pairs of each group whose limit can bind, best first.
    held_by_group: Grouped<Pair>,
}

impl<'a> Reasons<'a> {
    /// Prepares the reasons.
    ///
    /// # Errors
    /// If the matching is not of this market, or [stability is not defined](Market::check_group_orders).
    pub fn new(market: &'a Market, matching: &Matching) -> Result<Self> {
        let attitudes = market.attitudes(matching)?;
        let held = Side::BOTH.map(|side| {
            let mut pairs = matching.pairs().to_vec();
            pairs.sort_unstable_by_key(|&pair| market.entry(side, pair));
            Grouped::new(market.agent_count(side), pairs.iter().map(|&pair| (pair.agent(side).index, pair)))
        });
        let in_group = |&pair: &Pair| Some((market.binding_group(pair.right)? as u32, pair));
        let mut grouped: Vec<(u32, Pair)> = matching.pairs().iter().filter_map(in_group).collect();
        grouped.sort_by_key(|&(_, pair)| market.group_entry(pair));
        Ok(Self {
            market,
            attitudes,
            held,
            held_by_group: Grouped::new(market.groups().len(), grouped.iter().copied()),
        })
    }

    /// The matched pairs of the agent's group, best first, if that is full and the agent is not.
    pub(super) fn held_by_full_group(&self, agent: Agent) -> Option<&[Pair]> {
        let group = self.market.group_of(agent).filter(|&group| self.market.can_bind(group))?;
        let held = self.held_by_group.of(group as u32);
        let is_full = held.len() == self.market.groups()[group].capacity as usize;
        (is_full && self.held(agent).len() < self.market.capacity(agent) as usize).then_some(held)
    }

    /// Whether the pair's left agent already has a place in its project's group.
    fn is_within_group(&self, pair: Pair) -> bool {
        self.held(pair.left())
            .iter()
            .any(|held| self.market.group_of(held.right()) == self.market.group_of(pair.right()))
    }

    /// The agent's matched pairs, best first.
    pub fn held(&self, agent: Agent) -> &[Pair] {
        self.held[agent.side].of(agent.index)
    }

    /// Why the pair's agent on `side`, which is not content against it, lacks it.
    fn reason(&self, side: Side, pair: Pair) -> Reason {
        let [own, other] = [side, side.other()].map(|side| self.attitudes[side][self.market.entry(side, pair)]);
        if self.held_by_full_group(pair.right()).is_some() {
            match (side, own, other) {
                (Side::Left, _, Attitude::Content) => return Reason::GroupFull,
                (Side::Left, Attitude::Indifferent, _) if self.is_within_group(pair) => return Reason::EquallyGood,
                (Side::Left, _, Attitude::Indifferent) | (Side::Right, Attitude::Indifferent, Attitude::BetterOff) => {
                    return Reason::LostGroupTie;
                }
                _ => {}
            }
        }
        match (own, other) {
            (_, Attitude::Content) if self.market.capacity(pair.agent(side.other())) == 0 => Reason::NoSeats,
            (_, Attitude::Content) => Reason::FullOfPreferred,
            (_, Attitude::Indifferent) => Reason::LostTie,
            (Attitude::BetterOff, Attitude::BetterOff) => Reason::Blocking,
            (_, Attitude::BetterOff) => Reason::EquallyGood,
        }
    }

    /// Each partner on the agent's list that it lacks and is not content against, best first.
    pub fn missed(&self, agent: Agent) -> Vec<Missed> {
        let (market, side) = (self.market, agent.side);
        let attitude = |side: Side, pair: Pair| self.attitudes[side][market.entry(side, pair)];
        let acceptable = market.choices(agent).filter(|&pair| attitude(side, pair) != Attitude::Content).map(|pair| {
            let partner = pair.agent(side.other());
            let reason = self.reason(side, pair);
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
