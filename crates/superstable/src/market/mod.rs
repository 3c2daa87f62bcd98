//! The market: agents, their preferences and capacities, matchings, and the stability check.

mod as_given;
mod assemble;
mod builder;
mod check;
mod entries;
mod fixed;
mod group_orders;
mod groups;
mod ids;
mod inherit;
mod link;
mod lists;
mod matching;
mod names;
mod ordering;
mod pair_finder;
mod partial_order;
mod preferences;
mod refine;
mod seats;
mod side_builder;
mod summary;
mod unchosen;
mod weights;

use std::sync::{Arc, OnceLock};

pub use as_given::Unreturned;
pub use builder::MarketBuilder;
pub use check::{Stability, Verdict};
pub use fixed::FixedPair;
pub use groups::Group;
pub use ids::{Agent, Pair, Side};
pub use matching::Matching;
pub use names::Names;
pub use pair_finder::PairFinder;
pub use preferences::{PreferenceError, Preferences};
pub use refine::Comparison;
pub use side_builder::SideBuilder;
pub use summary::SideSummary;
pub use weights::Weights;

use as_given::AsGiven;
pub(crate) use check::Attitude;
pub(crate) use lists::Lists;
pub(crate) use partial_order::PartialOrder;

use crate::{Error, Result};

/// Two sides of agents, each with a capacity and an order over the partners that it accepts.
///
/// Build one by name with [`Market::builder`], or by index with [`Market::new`]. An [`Agent`] or a
/// [`Pair`] means something only in the market that it came from. Calls that return a `Result`
/// refuse a foreign pair; the plain accessors panic on an id that is out of range, as indexing does.
///
/// ```
/// use superstable::{Market, Side};
///
/// let market = Market::builder().left("Ana", [["x"], ["y"]]).right("x", [["Ana"]]).right("y", [["Ana"]]).build()?;
/// let ana = market.find(Side::Left, "Ana").unwrap();
/// let choices: Vec<_> = market.choices(ana).collect();
/// assert_eq!((market.name(choices[1].right()), market.rank(Side::Left, choices[1])), ("y", 2));
/// assert!(market.prefers(Side::Left, choices[0], choices[1]));
/// assert_eq!((market.agent_count(Side::Right), market.capacity(ana), market.pair_count()), (2, 1, 2));
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Market {
    lists: [Lists; 2],
    /// For each entry, the other side's entry of the same pair. The engine needs only the left
    /// side's, so the right side's is made on first use.
    mirrors: [OnceLock<Vec<u32>>; 2],
    given: [AsGiven; 2],
    names: [OnceLock<Names>; 2],
    side_names: Option<[String; 2]>,
    /// By right agent, or empty if none has one.
    minimums: Vec<u32>,
    groups: Option<Box<groups::Groups>>,
    fixed: Option<Arc<fixed::Fixed>>,
}

impl Market {
    /// Joins two sides. Entries that the other side does not return are set aside, and agents are
    /// named "1", "2", … until [`with_names`](Self::with_names). See [`SideBuilder`] for an example.
    ///
    /// # Errors
    /// If a list mentions an index that the other side lacks, or a side is past the
    /// [limits](crate::limits).
    pub fn new(left: SideBuilder, right: SideBuilder) -> Result<Self> {
        assemble::assemble(left, right)
    }

    /// Starts a market whose agents are given by name. See [`MarketBuilder`] for an example.
    pub fn builder() -> MarketBuilder {
        MarketBuilder::default()
    }

    /// Names one side's agents. The caller sees to it that the names differ.
    ///
    /// ```
    /// use superstable::{Side, generate};
    ///
    /// let market = generate::irving_leather(2)?.with_names(Side::Left, ["Ana", "Ben"].into_iter().collect())?;
    /// assert_eq!(market.find(Side::Left, "Ben"), market.agent(Side::Left, 1));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless there is exactly one name an agent.
    pub fn with_names(mut self, side: Side, names: Names) -> Result<Self> {
        if names.len() != self.agent_count(side) {
            return Err(Error::invalid(
                "the names",
                format!("number {}, for {} agents", names.len(), self.agent_count(side)),
            ));
        }
        self.names[side] = OnceLock::from(names);
        Ok(self)
    }

    /// Says what one agent of each side is called, such as "student" and "lab".
    ///
    /// ```
    /// let market = superstable::generate::irving_leather(2)?.with_side_names("student", "lab");
    /// assert_eq!(market.side_name(superstable::Side::Right), Some("lab"));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    #[must_use]
    pub fn with_side_names(mut self, left: impl Into<String>, right: impl Into<String>) -> Self {
        self.side_names = Some([left.into(), right.into()]);
        self
    }

    /// What one agent of `side` is called, if that was said.
    pub fn side_name(&self, side: Side) -> Option<&str> {
        self.side_names.as_ref().map(|names| names[side].as_str())
    }

    /// How many agents `side` has.
    pub fn agent_count(&self, side: Side) -> usize {
        self.lists[side].agent_count()
    }

    /// The agents of `side`, in order.
    pub fn agents(&self, side: Side) -> impl ExactSizeIterator<Item = Agent> + Clone + use<> {
        (0..self.agent_count(side) as u32).map(move |index| Agent { side, index })
    }

    /// The agent at `index` of `side`.
    pub fn agent(&self, side: Side, index: usize) -> Option<Agent> {
        (index < self.agent_count(side)).then_some(Agent { side, index: index as u32 })
    }

    /// The agent of `side` with exactly this name.
    pub fn find(&self, side: Side, name: &str) -> Option<Agent> {
        self.names(side).position(name).map(|index| Agent { side, index })
    }

    /// The agent's name.
    pub fn name(&self, agent: Agent) -> &str {
        self.names(agent.side).get(agent.index()).expect("the agent belongs to this market")
    }

    /// How many partners the agent can take.
    pub fn capacity(&self, agent: Agent) -> u32 {
        self.lists[agent.side].capacities[agent.index()]
    }

    /// How many acceptable pairs there are.
    pub fn pair_count(&self) -> usize {
        self.lists[Side::Left].partners.len()
    }

    /// Every acceptable pair, in order.
    pub fn pairs(&self) -> impl Iterator<Item = Pair> + Clone {
        self.agents(Side::Left).flat_map(|agent| self.choices(agent))
    }

    /// The agent's acceptable pairs, best first and otherwise in listed order.
    pub fn choices(&self, agent: Agent) -> impl ExactSizeIterator<Item = Pair> + DoubleEndedIterator + Clone {
        self.lists[agent.side].entries(agent.index()).map(move |entry| self.pair_at(agent.side, agent.index(), entry))
    }

    /// The pair of these two agents, in either order, if each lists the other. This scans a list:
    /// for many look-ups, use a [`PairFinder`].
    pub fn pair(&self, one: Agent, other: Agent) -> Option<Pair> {
        let mut scanned = self.lists[one.side].starts.get(one.index() + 1).map(|_| self.choices(one))?;
        scanned.find(|pair| pair.agent(one.side.other()) == other)
    }

    /// The rank that the pair's agent on `side` gives the other: the position of its tie, from 1,
    /// in the list as given. In a partial order it is one more than the longest chain above it.
    pub fn rank(&self, side: Side, pair: Pair) -> u32 {
        self.lists[side].ranks[self.entry(side, pair)]
    }

    /// Whether two pairs share their agent on `side`, and it strictly prefers the first.
    pub fn prefers(&self, side: Side, better: Pair, worse: Pair) -> bool {
        let agent = better.agent(side);
        agent == worse.agent(side)
            && self.lists[side].prefers(agent.index(), self.entry(side, better), self.entry(side, worse))
    }

    /// Whether some agent of `side` can take more than one partner.
    pub fn has_capacities(&self, side: Side) -> bool {
        self.lists[side].capacities.iter().any(|&capacity| capacity > 1)
    }

    fn names(&self, side: Side) -> &Names {
        self.names[side].get_or_init(|| Names::numbered(self.agent_count(side)))
    }
}
