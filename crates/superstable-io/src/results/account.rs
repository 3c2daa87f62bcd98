//! An allocation as it is told to people: with its fixed pairs, and its full seats.

use superstable::{
    Agent, Allocation, FixedPair, Host, Market, Matching, Method, Minimums, Objective, Pair, Side, Solution,
    SolveOptions, Stability, TieBreak,
};

use super::{Words, adjective};
use crate::{Note, OwnColumns, Setting, Spelling};

/// Tells of one allocation, in sentences and tables. Sentences hold names as they were typed.
///
/// ```
/// use superstable::{Market, SolveOptions, Unmonitored};
/// use superstable_io::Spelling;
/// use superstable_io::results::Account;
///
/// let market = Market::builder().left("Ana", [["Bees"]]).right("Bees", [["Ana"]]).build()?;
/// let (market, options) = (market.with_side_names("student", "lab"), SolveOptions::default());
/// let allocation = market.allocate(&options, &Unmonitored)?.allocation().unwrap();
/// let account = Account::new(&market, &options, &allocation, Spelling::Flags);
/// assert!(account.headline().ends_with("places 1 of 1 student."));
/// assert!(account.is_proved() && account.verdict()[0].starts_with("It is proved the largest"));
/// assert_eq!((account.placed(), account.placements().next().unwrap().ranks[0]), (1, Some(1)));
/// assert_eq!((account.loads()[0].filled, account.group_loads().len()), (1, 0));
/// assert!(!account.is_strategy_proof() && account.supervisor_table().rows.is_empty());
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Account<'a> {
    pub(crate) market: &'a Market,
    pub(crate) options: &'a SolveOptions,
    pub(crate) allocation: &'a Allocation,
    pub(crate) words: Words<'a>,
    pub(super) spelling: Spelling,
    pub(super) columns: Option<&'a OwnColumns>,
    pub(super) notes: &'a [Note],
}

/// Two agents who are together, by the allocation or in advance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Placement {
    /// The left agent and the right one.
    pub agents: [Agent; 2],
    /// The rank that each gives the other, if it chose the other.
    pub ranks: [Option<u32>; 2],
    /// Whether the pair was fixed in advance.
    pub is_fixed: bool,
}

/// How full a right agent or a group is, counting fixed pairs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Load {
    /// The right agent or the group.
    pub host: Host,
    /// Its capacity.
    pub seats: u32,
    /// Its minimum.
    pub minimum: u32,
    /// How many it has.
    pub filled: u32,
    /// Whether it was closed for want of applicants.
    pub is_closed: bool,
}

impl<'a> Account<'a> {
    /// The account of what [`Market::allocate`] gave for these options.
    pub fn new(market: &'a Market, options: &'a SolveOptions, allocation: &'a Allocation, spelling: Spelling) -> Self {
        Self { market, options, allocation, words: Words::new(market), spelling, columns: None, notes: &[] }
    }

    /// The same, with the form's other columns in the [mail merge](Self::mail_merge_table), which has an example,
    /// and in the [lists](Self::list_table).
    #[must_use]
    pub fn with_columns(self, columns: &'a OwnColumns) -> Self {
        Self { columns: Some(columns), ..self }
    }

    /// The same, for a market that was read with these notes. The [headline](Self::headline) names any
    /// [doubts](Note::doubt) among them.
    #[must_use]
    pub fn with_notes(self, notes: &'a [Note]) -> Self {
        Self { notes, ..self }
    }

    /// The fixed pairs and the matched ones together, by left agent.
    pub fn placements(&self) -> impl Iterator<Item = Placement> + use<'a> {
        placements(self.market, &self.allocation.matching)
    }

    /// The same without their ranks, which is quicker.
    pub fn pairs(&self) -> impl Iterator<Item = [Agent; 2]> + use<'a> {
        let matching = &self.allocation.matching;
        by_left_agent(self.market, matching, |pair| [pair.left, pair.right], |pair| [pair.left(), pair.right()])
    }

    /// The number of pairs, fixed ones included.
    pub fn size(&self) -> usize {
        self.allocation.matching.len() + self.market.fixed().len()
    }

    /// How many left agents have a partner.
    pub fn placed(&self) -> usize {
        self.market.agent_count(Side::Left) - self.unplaced().len()
    }

    /// How many of the side's partners are a first choice, a second, and so on; and how many were not chosen.
    pub fn profile(&self, side: Side) -> (Vec<usize>, usize) {
        let (market, mut counts, mut unchosen) = (self.market, Vec::new(), 0);
        let matched = self.allocation.matching.pairs().iter().map(|&pair| chosen_rank(market, side, pair));
        for rank in matched.chain(market.fixed().iter().map(|pair| pair.ranks[side])) {
            match rank.map(|rank| rank as usize) {
                Some(rank) => {
                    counts.resize(counts.len().max(rank), 0);
                    counts[rank - 1] += 1;
                }
                None => unchosen += 1,
            }
        }
        (counts, unchosen)
    }

    /// Each right agent's load, in order.
    pub fn loads(&self) -> Vec<Load> {
        let (market, whole) = (self.market, self.market.without_fixed());
        let matched = self.allocation.matching.loads(market, Side::Right);
        let load = |(agent, matched): (Agent, u32)| Load {
            host: Host::Agent(agent),
            seats: whole.capacity(agent),
            minimum: whole.minimum(agent),
            filled: matched + whole.capacity(agent) - market.capacity(agent),
            is_closed: self.closed_over(agent).is_some(),
        };
        market.agents(Side::Right).zip(matched).map(load).collect()
    }

    /// Each group's load, in order.
    pub fn group_loads(&self) -> Vec<Load> {
        let (groups, whole) = (self.market.groups(), self.market.without_fixed().groups());
        let load = |(group, matched): (usize, u32)| Load {
            host: Host::Group(group),
            seats: whole[group].capacity,
            minimum: whole[group].minimum,
            filled: matched + whole[group].capacity - groups[group].capacity,
            is_closed: self.is_closed(Host::Group(group)),
        };
        self.allocation.matching.group_loads(self.market).into_iter().enumerate().map(load).collect()
    }

    /// Whether no left agent could have gained by giving a false list.
    pub fn is_strategy_proof(&self) -> bool {
        let (market, options) = (self.market, self.options);
        // Under `best`, the lists decide whether the lottery is used at all.
        let is_always_drawn = options.stability == Some(Stability::Weak) && options.tie_break != TieBreak::MaxSize;
        let may_close = market.has_minimums() && options.minimums != Some(Minimums::Ignore);
        let is_plain = options.optimal == Objective::Left && options.constraints.is_empty();
        is_always_drawn && is_plain && !may_close && !market.has_capacities(Side::Left)
    }

    pub(crate) fn unplaced(&self) -> Vec<Agent> {
        self.allocation.matching.unmatched(self.market, Side::Left)
    }

    /// The right agent or its group, if that is closed.
    pub(super) fn closed_over(&self, agent: Agent) -> Option<Host> {
        let group = self.market.group_of(agent).map(Host::Group);
        [Some(Host::Agent(agent)), group].into_iter().flatten().find(|&host| self.is_closed(host))
    }

    fn is_closed(&self, host: Host) -> bool {
        // Hosts are listed in order.
        self.allocation.closed.binary_search(&host).is_ok()
    }

    /// Whether the reader is on a page, and is spared the theory's words.
    pub(crate) fn is_plain(&self) -> bool {
        self.spelling == Spelling::Labels
    }

    pub(super) fn worded<'t>(&self, technical: &'t str, everyday: &'t str) -> &'t str {
        if self.is_plain() { everyday } else { technical }
    }

    /// "weakly stable matching", or on a page "stable allocation".
    pub(super) fn matching_of(&self, kind: Stability) -> String {
        match kind {
            Stability::Weak if self.is_plain() => "stable allocation".to_owned(),
            _ => format!("{} {}", adjective(kind), self.worded("matching", "allocation")),
        }
    }

    pub(super) fn setting(&self, name: &str, value: &str) -> String {
        Setting::new(name, value).spelled(self.spelling)
    }
}

/// What a [`Solution`] says, in the form that an [`Account`] takes.
///
/// ```
/// use superstable::{Method, SolveOptions, Unmonitored};
///
/// let (market, options) = (superstable::generate::irving_leather(2)?, SolveOptions::default());
/// let solution = market.solve(&options, &Unmonitored)?.unwrap();
/// assert_eq!(superstable_io::results::allocation_of(&solution, &options).method, Method::Lattice);
/// # Ok::<(), superstable::Error>(())
/// ```
pub fn allocation_of(solution: &Solution, options: &SolveOptions) -> Allocation {
    // A solution does not say whether a search or an optimum found it, and the search claims less.
    let method = match (solution.upper_bound, options.tie_break) {
        (None, _) => Method::Lattice,
        (_, TieBreak::MaxSize) => Method::Search,
        _ => Method::Lottery,
    };
    let mut allocation = Allocation::new(solution.matching.clone(), method);
    (allocation.stability, allocation.ruled_out) = (Some(solution.stability), solution.ruled_out.clone());
    (allocation.is_strong_undecided, allocation.upper_bound) = (solution.is_strong_undecided, solution.upper_bound);
    (allocation.objective, allocation.is_objective_proved) = (solution.objective.clone(), method == Method::Lattice);
    allocation.blocking_pairs = Some(0);
    allocation
}

pub(crate) fn chosen_rank(market: &Market, side: Side, pair: Pair) -> Option<u32> {
    market.is_chosen(side, pair).then(|| market.rank(side, pair))
}

impl Placement {
    pub(super) fn of(market: &Market, pair: Pair) -> Self {
        let ranks = Side::BOTH.map(|side| chosen_rank(market, side, pair));
        Self { agents: [pair.left(), pair.right()], ranks, is_fixed: false }
    }
}

pub(super) fn placements<'a>(market: &'a Market, matching: &'a Matching) -> impl Iterator<Item = Placement> + use<'a> {
    let of_fixed = |pair: &FixedPair| Placement { agents: [pair.left, pair.right], ranks: pair.ranks, is_fixed: true };
    by_left_agent(market, matching, of_fixed, |pair| Placement::of(market, pair))
}

/// Merges the fixed pairs with the matched ones.
fn by_left_agent<'a, T>(
    market: &'a Market,
    matching: &'a Matching,
    of_fixed: impl Fn(&FixedPair) -> T + 'a,
    of_matched: impl Fn(Pair) -> T + 'a,
) -> impl Iterator<Item = T> + 'a {
    let (mut fixed, mut matched) = (market.fixed().iter().peekable(), matching.pairs().iter().peekable());
    std::iter::from_fn(move || {
        match fixed.next_if(|fixed| matched.peek().is_none_or(|matched| fixed.left <= matched.left())) {
            Some(pair) => Some(of_fixed(pair)),
            None => matched.next().map(|&pair| of_matched(pair)),
        }
    })
}
