//! What each agent got, and what kept it from better, as data.

use foldhash::HashMap;
use superstable::explain::{Missed, Reason, Reasons};
use superstable::optimum::{Answer, Trade, Wish};
use superstable::{Agent, Host, Method, Monitor, Result, Side};

use super::{Account, Placement};

/// One agent's partners, and the reasons for those that it missed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fate {
    /// The agent.
    pub agent: Agent,
    /// Its partners, best first.
    pub held: Vec<Placement>,
    /// Each partner that it missed and likes at least as well as one of its own, best first.
    pub missed: Vec<Why>,
}

/// Why an agent did not get one partner. [`Account::why`] puts it into words.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Why {
    /// The partner.
    pub partner: Agent,
    /// The agent's rank of it.
    pub rank: u32,
    /// Whether the agent chose it, and did not merely leave it off its list.
    pub is_chosen: bool,
    /// In an optimum, the cheapest way to grant it.
    pub trade: Option<Box<Trade>>,
    /// What the two agents' own preferences say, where stability is defined.
    pub(crate) by_preferences: Option<Missed>,
    pub(super) obstacle: Option<Obstacle>,
    /// Whether pairs that were fixed in advance took some of the seats that were competed for.
    pub(super) is_beside_fixed: bool,
    /// If there is a seat for the agent: whose minimum keeps it where it is.
    pub(super) needed_by: Option<Host>,
}

/// What stands in the way, whatever the preferences are.
#[derive(Clone, Copy, Debug)]
pub(super) enum Obstacle {
    Closed(Host),
    Forbidden,
    TakenInAdvance,
    NoWay,
    NotWorkedOut,
}

impl Why {
    /// A fixed name for programs, such as `"lost-tie"` or `"closed"`.
    pub fn kind(&self) -> &'static str {
        match (self.obstacle, self.by_preferences) {
            (Some(Obstacle::Closed(_)), _) => "closed",
            (Some(Obstacle::Forbidden), _) => "forbidden",
            (Some(Obstacle::TakenInAdvance), _) => "taken-in-advance",
            (_, Some(missed)) => missed.reason.as_str(),
            (_, None) => "optimum",
        }
    }

    /// The rank, if the agent chose the partner.
    pub fn chosen_rank(&self) -> Option<u32> {
        self.is_chosen.then_some(self.rank)
    }

    /// The reason, if its sentence holds no name but those of the two agents.
    pub(crate) fn plain(&self) -> Option<Missed> {
        let is_about_group = |missed: &Missed| matches!(missed.reason, Reason::GroupFull | Reason::LostGroupTie);
        let has_more_to_it = self.trade.is_some() || self.obstacle.is_some() || self.is_beside_fixed;
        self.by_preferences.filter(|missed| !has_more_to_it && !is_about_group(missed))
    }
}

impl Account<'_> {
    /// The fate of each of `agents`, in order. With `is_priced`, the reasons of an optimum come with
    /// their trades. One call for many agents is much cheaper than one for each.
    ///
    /// ```
    /// # use superstable::{Market, SolveOptions, Unmonitored};
    /// # use superstable_io::{Spelling, results::Account};
    /// let market = Market::builder().left("Ana", [["x"], ["y"]]).left("Ben", [["x"]]);
    /// let market = market.right("x", [["Ana", "Ben"]]).right("y", [["Ana"]]).build()?;
    /// # let options = SolveOptions::default();
    /// # let allocation = market.allocate(&options, &Unmonitored)?.allocation().unwrap();
    /// let account = Account::new(&market, &options, &allocation, Spelling::Flags);
    /// let agents = [market.find(superstable::Side::Left, "Ana").unwrap()];
    /// let fate = account.fates(&agents, true, &Unmonitored)?.next().unwrap();
    /// let why = &fate.missed[0];
    /// assert_eq!((market.name(why.partner), why.chosen_rank(), why.kind()), ("x", Some(1), "lost-tie"));
    /// assert_eq!(account.outcome(&fate), "Ana got y (2nd choice).");
    /// assert!(account.why(fate.agent, why).contains("Ben would lose their place"));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the allocation is of another market, or the monitor cancels.
    pub fn fates<'b>(
        &'b self,
        agents: &'b [Agent],
        is_priced: bool,
        monitor: &dyn Monitor,
    ) -> Result<impl Iterator<Item = Fate> + use<'b>> {
        let (market, is_optimum) = (self.market, self.allocation.method == Method::Optimum);
        let is_defined = !is_optimum || market.check_group_orders().is_ok();
        let reasons = is_defined.then(|| Reasons::new(market, &self.allocation.matching)).transpose()?;
        let mut wishes: HashMap<Agent, Vec<Wish>> = HashMap::default();
        if is_optimum && is_priced {
            for wish in market.trade_offs(self.options, self.allocation, agents, monitor)? {
                wishes.entry(wish.agent).or_default().push(wish);
            }
        }
        let mut held: HashMap<Agent, Vec<Placement>> = agents.iter().map(|&agent| (agent, Vec::new())).collect();
        for placement in self.placements() {
            placement
                .agents
                .iter()
                .for_each(|agent| held.get_mut(agent).into_iter().for_each(|held| held.push(placement)));
        }
        let roomy = if self.allocation.held_back.is_empty() { Vec::new() } else { self.with_room() };
        let needed: HashMap<Agent, Host> =
            self.allocation.held_back.iter().map(|one| (one.held.left(), one.by)).collect();
        Ok(agents.iter().map(move |&agent| {
            let mut held = held.remove(&agent).unwrap_or_default();
            held.sort_by_key(|placement| placement.ranks[agent.side()].unwrap_or(u32::MAX));
            let by_preferences = reasons.as_ref().map(|reasons| reasons.missed(agent)).unwrap_or_default();
            let mut missed = self.merged(agent, by_preferences, wishes.remove(&agent).unwrap_or_default());
            for why in missed.iter_mut().filter(|why| roomy.binary_search(&why.partner).is_ok()) {
                why.needed_by = needed.get(&agent).copied();
            }
            Fate { agent, held, missed }
        }))
    }

    fn merged(&self, agent: Agent, by_preferences: Vec<Missed>, wishes: Vec<Wish>) -> Vec<Why> {
        let why = |partner: Agent, rank: u32, by_preferences| Why {
            partner,
            rank,
            is_chosen: self.market.unchosen_rank(agent.side()).is_none_or(|unchosen| rank < unchosen),
            trade: None,
            by_preferences,
            obstacle: self.obstacle(agent, partner, by_preferences),
            is_beside_fixed: by_preferences.is_some_and(|missed| self.is_beside_fixed(agent, missed)),
            needed_by: None,
        };
        let mut missed: Vec<Why> =
            by_preferences.into_iter().map(|one| why(one.partner, one.rank, Some(one))).collect();
        if wishes.is_empty() {
            return missed;
        }
        let positions: HashMap<Agent, usize> = missed.iter().map(|why| why.partner).zip(0..).collect();
        for Wish { pair, answer, .. } in wishes {
            let partner = pair.agent(agent.side().other());
            let position = positions.get(&partner).copied().unwrap_or_else(|| {
                missed.push(why(partner, self.market.rank(agent.side(), pair), None));
                missed.len() - 1
            });
            let why = &mut missed[position];
            match answer {
                Answer::Possible(trade) => why.trade = Some(Box::new(trade)),
                Answer::Unknown => why.obstacle = why.obstacle.or(Some(Obstacle::NotWorkedOut)),
                _ if why.by_preferences.is_some_and(|missed| missed.reason == Reason::NoSeats) => {}
                _ => why.obstacle = why.obstacle.or(Some(Obstacle::NoWay)),
            }
        }
        missed.sort_by_key(|why| why.rank);
        missed
    }

    fn is_beside_fixed(&self, agent: Agent, missed: Missed) -> bool {
        let (rest, whole) = (self.market, self.market.without_fixed());
        let right = if agent.side() == Side::Left { missed.partner } else { agent };
        match missed.reason {
            Reason::FullOfPreferred | Reason::LostTie => rest.capacity(missed.partner) < whole.capacity(missed.partner),
            Reason::GroupFull | Reason::LostGroupTie => {
                rest.group_of(right).is_some_and(|group| rest.groups()[group].capacity < whole.groups()[group].capacity)
            }
            _ => false,
        }
    }

    fn obstacle(&self, agent: Agent, partner: Agent, by_preferences: Option<Missed>) -> Option<Obstacle> {
        if by_preferences.is_some_and(|missed| missed.reason == Reason::NotListed) {
            return None;
        }
        let [left, right] = if agent.side() == Side::Left { [agent, partner] } else { [partner, agent] };
        let is_forbidden =
            self.options.constraints.forbid.iter().any(|pair| [pair.left(), pair.right()] == [left, right]);
        let is_taken = self.market.capacity(partner) == 0 && self.market.without_fixed().capacity(partner) > 0;
        let closed = self.closed_over(right).map(Obstacle::Closed);
        closed.or(is_forbidden.then_some(Obstacle::Forbidden)).or(is_taken.then_some(Obstacle::TakenInAdvance))
    }
}
