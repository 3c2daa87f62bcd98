//! Groups of right agents that share a limit, such as one supervisor's projects.

use std::collections::HashSet;

use super::group_orders::{GroupOrders, group_lists};
use super::{Agent, Comparison, Lists, Market, Pair, Preferences, Side};
use crate::{Error, Result};

/// Marks a right agent that is in no group.
const NO_GROUP: u32 = u32::MAX;

/// Right agents that share a limit, and one order over the left side. A group is known by its
/// position in [`Market::groups`]. See [`Market::with_groups`] for an example.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Group {
    /// What it is called.
    pub name: String,
    /// The most pairs that its members can hold between them.
    pub capacity: u32,
    /// The fewest pairs that its members should hold between them.
    pub minimum: u32,
    /// Its right agents.
    pub members: Vec<Agent>,
    /// Its own order over the left side, which also says who is acceptable to its members. Without
    /// one, its order is what its members' orders say together.
    pub preferences: Option<Preferences>,
}

impl Group {
    /// A group with no minimum and no preferences of its own.
    pub fn new(name: impl Into<String>, capacity: u32, members: impl IntoIterator<Item = Agent>) -> Self {
        Self { name: name.into(), capacity, minimum: 0, members: members.into_iter().collect(), preferences: None }
    }
}

/// A market's groups, and what follows from them.
#[derive(Clone, Debug)]
pub(super) struct Groups {
    pub all: Vec<Group>,
    /// By right agent.
    of: Vec<u32>,
    /// By group.
    can_bind: Vec<bool>,
    pub orders: GroupOrders,
}

impl Market {
    /// Puts right agents into groups. Agents carry over to the new market; pairs do not.
    ///
    /// A member inherits its group's preferences, unless it has some of its own that the group does
    /// not share. Such a market can be held, but see [`check_group_orders`](Self::check_group_orders).
    ///
    /// ```
    /// use superstable::{Group, Market, Matching, Preferences, Side};
    ///
    /// let market = Market::builder()
    ///     .left("Ana", [["Bees"]])
    ///     .left("Ben", [["Ants"]])
    ///     .right("Bees", [["Ana"]])
    ///     .right("Ants", [["Ben"]])
    ///     .build()?;
    /// let mut kim = Group::new("Dr Kim", 1, market.agents(Side::Right));
    /// kim.preferences = Some(Preferences::Ties(vec![vec![1], vec![0]]));
    /// let market = market.with_groups(vec![kim])?;
    /// let pairs: Vec<_> = market.pairs().collect();
    /// assert!(market.can_bind(0) && market.group_prefers(pairs[1], pairs[0]));
    /// assert!(Matching::new(&market, pairs).is_err());
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a right agent is in two groups, two groups share a name, a minimum is above its capacity,
    /// preferences are not an order, or the market already has groups or fixed pairs.
    pub fn with_groups(mut self, mut groups: Vec<Group>) -> Result<Self> {
        if self.groups.is_some() || self.fixed.is_some() {
            return Err(Error::invalid("the groups", "must be given once, and before any pairs are fixed"));
        }
        if groups.is_empty() {
            return Ok(self);
        }
        let mut names = HashSet::with_capacity(groups.len());
        if let Some(repeated) = groups.iter().find(|group| !names.insert(&group.name)) {
            return Err(Error::DuplicateAgent { name: repeated.name.clone() });
        }
        for group in &mut groups {
            super::seats::check_minimum(&group.name, group.minimum, group.capacity)?;
            group.preferences.take_if(|preferences| *preferences == Preferences::Anyone);
            group.members.sort_unstable();
            group.members.dedup();
        }
        self.membership(&groups)?;
        let given = group_lists(&self, &groups, |_| false)?;
        self.inherit_orders(&groups, &given);
        self.set_groups(groups, Some(given))?;
        Ok(self)
    }

    /// Works out which limits can bind, and their orders. Any change of seats calls for this again.
    pub(super) fn set_groups(&mut self, all: Vec<Group>, given: Option<Lists>) -> Result<()> {
        let of = self.membership(&all)?;
        let mut taken = vec![0; self.agent_count(Side::Left)];
        let can_bind: Vec<bool> = all.iter().map(|group| self.can_exceed(group, &mut taken)).collect();
        let orders = GroupOrders::new(self, &all, &can_bind, given)?;
        self.groups = Some(Box::new(Groups { all, of, can_bind, orders }));
        Ok(())
    }

    fn membership(&self, groups: &[Group]) -> Result<Vec<u32>> {
        let mut of = vec![NO_GROUP; self.agent_count(Side::Right)];
        for (group, index) in groups.iter().zip(0..) {
            for &member in &group.members {
                if self.agent(Side::Right, member.index()) != Some(member) {
                    return Err(Error::invalid(format!("the members of {:?}", group.name), "must be right agents"));
                }
                if let Some(other) = groups.get(std::mem::replace(&mut of[member.index()], index) as usize) {
                    return Err(Error::unsupported(
                        format!("putting {:?} under both {:?} and {:?}", self.name(member), other.name, group.name),
                        "with overlapping limits, whether a stable matching exists is NP-complete; count it under one",
                    ));
                }
            }
        }
        Ok(of)
    }

    /// Whether the members' seats, and their applicants' seats, both exceed the limit. `taken` is
    /// scratch space by left agent, all zero before and after.
    fn can_exceed(&self, group: &Group, taken: &mut [u32]) -> bool {
        let (left, right) = (self.lists(Side::Left), self.lists(Side::Right));
        let applicants_of = |member: &Agent| &right.partners[right.entries(member.index())];
        let usable_seats = |member: &Agent| u64::from(self.capacity(*member)).min(applicants_of(member).len() as u64);
        if group.members.iter().map(usable_seats).sum::<u64>() <= group.capacity.into() {
            return false;
        }
        let applicants = group.members.iter().flat_map(applicants_of).map(|&applicant| applicant as usize);
        let (mut demand, mut seen) = (0, 0);
        for applicant in applicants.clone() {
            seen += 1;
            taken[applicant] += 1;
            demand += u32::from(taken[applicant] <= left.capacities[applicant]);
            if demand > group.capacity {
                break;
            }
        }
        applicants.take(seen).for_each(|applicant| taken[applicant] = 0);
        demand > group.capacity
    }

    /// The groups, in the order given.
    pub fn groups(&self) -> &[Group] {
        self.groups.as_ref().map_or(&[], |groups| &groups.all)
    }

    /// The group that a right agent is in.
    #[inline]
    pub fn group_of(&self, agent: Agent) -> Option<usize> {
        let groups = self.groups.as_ref().filter(|_| agent.side == Side::Right)?;
        Some(groups.of[agent.index()]).filter(|&group| group != NO_GROUP).map(|group| group as usize)
    }

    /// Whether the group's limit is below both the seats that its members could fill and the seats
    /// that their applicants could take. A limit that cannot bind changes nothing.
    #[inline]
    pub fn can_bind(&self, group: usize) -> bool {
        self.groups.as_ref().is_some_and(|groups| groups.can_bind[group])
    }

    /// Whether some group's limit [can bind](Self::can_bind).
    pub fn has_binding_groups(&self) -> bool {
        self.groups.as_ref().is_some_and(|groups| groups.can_bind.contains(&true))
    }

    /// Whether two pairs are in one group whose limit can bind, and it strictly prefers the first's
    /// left agent. This takes constant time.
    pub fn group_prefers(&self, better: Pair, worse: Pair) -> bool {
        self.binding_group(better.right).is_some_and(|group| {
            self.binding_group(worse.right) == Some(group)
                && self.group_lists().prefers(group, self.group_entry(better), self.group_entry(worse))
        })
    }

    /// Checks that stability is defined: each limit that can bind has one order to say who loses the
    /// last place. Calls that need stability and return a `Result` make this check themselves.
    ///
    /// ```
    /// use superstable::{Group, Side, generate};
    ///
    /// let market = generate::irving_leather(2)?;
    /// let kim = Group::new("Dr Kim", 1, market.agents(Side::Right));
    /// assert!(market.with_groups(vec![kim])?.check_group_orders().is_err());
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Unsupported`], naming the first such group whose members rank differently.
    pub fn check_group_orders(&self) -> Result<()> {
        match self.groups.as_ref().and_then(|groups| groups.orders.conflicting.first()) {
            None => Ok(()),
            Some(&group) => Err(Error::unsupported(
                format!(
                    "stability under the limit of {:?}, whose projects rank differently,",
                    self.groups()[group].name
                ),
                "nothing says who loses the last place; give them one ranking, or use `stability=none`",
            )),
        }
    }

    /// What to give [`refine`](Self::refine) when a group says that it prefers `better` to `worse`.
    ///
    /// ```
    /// use superstable::{Group, Market, Side};
    ///
    /// let lists = Market::builder().left("Ana", [["x"]]).left("Ben", [["y"]]);
    /// let market = lists.right("x", [["Ana"]]).right("y", [["Ben"]]).build()?;
    /// let kim = Group::new("Dr Kim", 1, market.agents(Side::Right));
    /// let market = market.with_groups(vec![kim])?;
    /// let [ana, ben] = [0, 1].map(|index| market.agent(Side::Left, index).unwrap());
    /// assert!(market.refine(&market.group_answer(0, ben, ana))?.is_strict());
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn group_answer(&self, group: usize, better: Agent, worse: Agent) -> Vec<Comparison> {
        let answers = self.groups()[group].members.iter().map(|&agent| Comparison { agent, better, worse });
        if self.has_one_order(group) {
            return answers.take(1).collect();
        }
        answers.filter(|answer| [better, worse].iter().all(|&left| self.pair(left, answer.agent).is_some())).collect()
    }

    /// Whether the members share one order: the group gave it, or its limit can bind and they agree.
    pub(crate) fn has_one_order(&self, group: usize) -> bool {
        self.groups.as_ref().is_some_and(|groups| {
            groups.all[group].preferences.is_some()
                || groups.can_bind[group] && !groups.orders.conflicting.contains(&group)
        })
    }

    /// The group of the right agent with this index, if its limit can bind.
    #[inline]
    pub(crate) fn binding_group(&self, right: u32) -> Option<usize> {
        self.group_of(Agent { side: Side::Right, index: right }).filter(|&group| self.can_bind(group))
    }

    /// For a method that does not honour shared limits. `request` names it.
    pub(crate) fn refuse_binding_groups(&self, request: &str) -> Result<()> {
        match (0..self.groups().len()).find(|&group| self.can_bind(group)) {
            None => Ok(()),
            Some(group) => Err(Error::unsupported(
                format!("{request} with a shared limit"),
                format!("the limit of {:?} can bind, and this method would ignore it", self.groups()[group].name),
            )),
        }
    }
}
