//! Right agents and groups, seen alike as things with seats and a minimum.

use crate::{Agent, Constraints, Market, Matching, Pair, Side};

/// Something with seats and a minimum: a right agent, or a group of them.
///
/// ```
/// use superstable::{Host, Market, Side};
///
/// let market = Market::builder().left("Ana", [["Optics"]]).right("Optics", [["Ana"]]).build()?;
/// assert_eq!(Host::Agent(market.find(Side::Right, "Optics").unwrap()).name(&market), "Optics");
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Host {
    /// A right agent.
    Agent(Agent),
    /// A group, by its position in [`Market::groups`].
    Group(usize),
}

/// A host with a minimum that is not met. Its numbers count [fixed pairs](Market::fixed) too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shortfall {
    /// Whose minimum it is.
    pub host: Host,
    /// The minimum.
    pub minimum: u32,
    /// How many it has or, in a [`Shortage`](super::Shortage), could have at most.
    pub count: u32,
}

/// A left agent that would rather have a free seat, and is needed where it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HeldBack {
    /// Where it is.
    pub held: Pair,
    /// Its best choice that has a seat for it.
    pub wanted: Pair,
    /// Who would fall below its minimum if it left.
    pub by: Host,
}

impl Host {
    /// Its name in `market`.
    pub fn name(self, market: &Market) -> &str {
        match self {
            Self::Agent(agent) => market.name(agent),
            Self::Group(group) => &market.groups()[group].name,
        }
    }

    /// The right agents, and then the groups.
    pub(crate) fn all(market: &Market) -> impl Iterator<Item = Self> + use<> {
        market.agents(Side::Right).map(Self::Agent).chain((0..market.groups().len()).map(Self::Group))
    }

    /// A right agent and its group.
    pub(crate) fn over(market: &Market, agent: Agent) -> impl Iterator<Item = Self> + use<> {
        [Self::Agent(agent)].into_iter().chain(market.group_of(agent).map(Self::Group))
    }

    pub(crate) fn minimum(self, market: &Market) -> u32 {
        match self {
            Self::Agent(agent) => market.minimum(agent),
            Self::Group(group) => market.groups()[group].minimum,
        }
    }

    pub(crate) fn capacity(self, market: &Market) -> u32 {
        match self {
            Self::Agent(agent) => market.capacity(agent),
            Self::Group(group) => market.groups()[group].capacity,
        }
    }

    /// How many of its seats fixed pairs have taken.
    pub(crate) fn fixed_load(self, market: &Market) -> u32 {
        self.capacity(market.without_fixed()) - self.capacity(market)
    }

    pub(crate) fn members(self, market: &Market) -> impl Iterator<Item = Agent> {
        let (agent, members) = match self {
            Self::Agent(agent) => (Some(agent), &[][..]),
            Self::Group(group) => (None, &market.groups()[group].members[..]),
        };
        agent.into_iter().chain(members.iter().copied())
    }

    pub(crate) fn pairs(self, market: &Market) -> impl Iterator<Item = Pair> {
        self.members(market).flat_map(|member| market.choices(member))
    }

    /// Its shortfall if it had `count` pairs beside the fixed ones.
    pub(crate) fn shortfall(self, market: &Market, count: u32) -> Shortfall {
        Shortfall { host: self, minimum: self.minimum(market.without_fixed()), count: count + self.fixed_load(market) }
    }
}

/// How many pairs of a matching each host has.
pub(crate) struct Loads<'a> {
    market: &'a Market,
    agents: Vec<u32>,
    groups: Vec<u32>,
}

impl<'a> Loads<'a> {
    pub fn new(market: &'a Market, matching: &Matching) -> Self {
        Self { market, agents: matching.loads(market, Side::Right), groups: matching.group_loads(market) }
    }

    pub fn of(&self, host: Host) -> u32 {
        match host {
            Host::Agent(agent) => self.agents[agent.index()],
            Host::Group(group) => self.groups[group],
        }
    }

    pub fn is_full(&self, host: Host) -> bool {
        self.of(host) >= host.capacity(self.market)
    }

    pub fn is_short(&self, host: Host) -> bool {
        self.of(host) < host.minimum(self.market)
    }

    /// Whether it has a minimum and nobody at all.
    pub fn is_closed(&self, host: Host) -> bool {
        self.is_short(host) && self.of(host) + host.fixed_load(self.market) == 0
    }

    /// Whether it has somebody, and too few.
    pub fn runs_short(&self, host: Host) -> bool {
        self.is_short(host) && !self.is_closed(host)
    }

    /// Whether neither the right agent nor its group is closed.
    pub fn is_open(&self, agent: Agent) -> bool {
        !Host::over(self.market, agent).any(|host| self.is_closed(host))
    }

    pub fn shortfalls(&self) -> Vec<Shortfall> {
        let short = Host::all(self.market).filter(|&host| self.is_short(host));
        short.map(|host| host.shortfall(self.market, self.of(host))).collect()
    }

    /// Those of `hosts` that run short, with the least filled first and otherwise in the order given.
    pub fn emptiest_first(&self, hosts: &[Host]) -> Vec<Host> {
        let mut short: Vec<Host> = hosts.iter().copied().filter(|&host| self.runs_short(host)).collect();
        // Load over minimum, compared by cross-multiplying.
        let cross = |one: Host, other: Host| u64::from(self.of(one)) * u64::from(other.minimum(self.market));
        short.sort_by(|&a, &b| cross(a, b).cmp(&cross(b, a)));
        short
    }
}

/// The left agents that only a minimum keeps from a better seat.
pub(crate) fn held_back(market: &Market, matching: &Matching, constraints: &Constraints) -> Vec<HeldBack> {
    let (loads, bounds) = (Loads::new(market, matching), super::Bounds::new(market, constraints));
    // The hosts that count one pair and not the other.
    let only_over = |one: Pair, other: Pair| {
        Host::over(market, one.right()).filter(move |&host| !Host::over(market, other.right()).any(|its| its == host))
    };
    let keeps_from = |held: Pair, wanted: Pair| {
        let has_seat = bounds.allowed[wanted.index()]
            && loads.is_open(wanted.right())
            && !only_over(wanted, held).any(|host| loads.is_full(host))
            && !matching.contains(wanted);
        let by = only_over(held, wanted).find(|&host| loads.of(host) <= host.minimum(market))?;
        has_seat.then_some(HeldBack { held, wanted, by })
    };
    let movable = matching.pairs().iter().filter(|held| !bounds.forced[held.index()]);
    let first_wish = |&held: &Pair| {
        let mut better = market.choices(held.left()).filter(|&wanted| market.prefers(Side::Left, wanted, held));
        better.find_map(|wanted| keeps_from(held, wanted))
    };
    movable.filter_map(first_wish).collect()
}
