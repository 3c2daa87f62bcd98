//! Collects one side's agents by index.

use super::as_given::Repeats;
use super::lists::Lists;
use super::{PreferenceError, Preferences, ordering};

/// One side of a market in the making. Agents are numbered from 0 as they are added, and name
/// their partners by those numbers. [`Market::new`](crate::Market::new) joins two sides.
///
/// ```
/// use superstable::{Market, Preferences, SideBuilder};
///
/// let mut students = SideBuilder::new();
/// students.push(1, &Preferences::Ties(vec![vec![0, 1]]))?;
/// students.push(1, &Preferences::Scores { scores: vec![(0, 7.0), (1, 9.5)], tolerance: 0.0 })?;
/// let mut labs = SideBuilder::new();
/// labs.push(2, &Preferences::Anyone)?;
/// labs.push(1, &Preferences::Ties(vec![vec![1]]))?;
/// assert_eq!(Market::new(students, labs)?.pair_count(), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct SideBuilder {
    pub(super) lists: Lists,
    /// The agents that accept anyone, in order.
    pub(super) open: Vec<u32>,
    pub(super) priority: Option<Vec<u32>>,
    pub(super) repeats: Repeats,
    pub(super) has_unchosen: bool,
    /// For each entry that has no rank yet, how its rank follows from the one before. This takes a quarter of the
    /// memory while a file is being read, which is when most is in use.
    steps: Vec<u8>,
}

/// The step of a list's first entry. A tied entry has 0, and any other 1.
const FIRST_STEP: u8 = 2;

impl SideBuilder {
    /// A side with no agents.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes room for this many more agents and list entries.
    pub fn reserve(&mut self, agents: usize, entries: usize) {
        self.lists.starts.reserve(agents);
        self.lists.capacities.reserve(agents);
        self.lists.partners.reserve(entries);
        self.steps.reserve(entries);
    }

    /// How many agents have been added.
    pub fn agent_count(&self) -> usize {
        self.lists.agent_count()
    }

    /// Adds an agent with `capacity` seats.
    ///
    /// # Errors
    /// If the preferences are not an order. The agent is then not added.
    pub fn push(&mut self, capacity: u32, preferences: &Preferences) -> Result<(), PreferenceError> {
        match preferences {
            Preferences::Anyone => self.open.push(self.agent_count() as u32),
            Preferences::Refined { base, better } if better.is_empty() => return self.push(capacity, base),
            Preferences::Ties(ties) => {
                for tie in ties {
                    for (position, &partner) in tie.iter().enumerate() {
                        self.push_choice(partner, position > 0);
                    }
                }
            }
            Preferences::List(list) => list.iter().for_each(|&(partner, is_tied)| self.push_choice(partner, is_tied)),
            Preferences::Scores { .. } | Preferences::Refined { .. } => {
                let ordered = ordering::order(preferences)?;
                self.settle_ranks();
                self.lists.partners.extend(ordered.partners);
                self.lists.ranks.extend(ordered.ranks);
                self.repeats.add(self.lists.agent_count(), ordered.repeats);
                if let Some(partial) = ordered.partial {
                    self.lists.orders.resize(self.lists.agent_count(), None);
                    self.lists.orders.push(Some(Box::new(partial)));
                }
            }
        }
        self.finish_agent(capacity);
        Ok(())
    }

    /// Adds the next choice to a list with ties, without allocating. End the list with
    /// [`finish_agent`](Self::finish_agent).
    ///
    /// ```
    /// let mut students = superstable::SideBuilder::new();
    /// students.push_choice(2, false);
    /// students.push_choice(0, true);
    /// students.finish_agent(1);
    /// assert_eq!(students.agent_count(), 1);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    #[inline]
    pub fn push_choice(&mut self, partner: u32, tied_with_previous: bool) {
        self.lists.partners.push(partner);
        self.steps.push(u8::from(!tied_with_previous));
    }

    /// Adds an agent whose list is the choices pushed since the last agent.
    #[inline]
    pub fn finish_agent(&mut self, capacity: u32) {
        self.mark_first_step();
        // A side too long for `u32` is refused by `Market::new`, which looks at the true length.
        self.lists.starts.push(self.lists.partners.len() as u32);
        self.lists.capacities.push(capacity);
    }

    #[inline]
    fn mark_first_step(&mut self) {
        let first = (self.lists.starts[self.agent_count()] as usize).wrapping_sub(self.lists.ranks.len());
        if let Some(step) = self.steps.get_mut(first) {
            *step = FIRST_STEP;
        }
    }

    /// Gives every entry its rank. Call this before reading the ranks.
    pub(super) fn settle_ranks(&mut self) {
        self.mark_first_step();
        let mut rank = self.lists.ranks.last().copied().unwrap_or(0);
        self.lists.ranks.extend(self.steps.drain(..).map(move |step| {
            rank = if step == FIRST_STEP { 1 } else { rank + u32::from(step) };
            rank
        }));
    }

    /// The same once no more lists will come, freeing the steps.
    pub(super) fn close(&mut self) {
        self.lists.ranks.reserve_exact(self.steps.len());
        self.settle_ranks();
        self.steps = Vec::new();
    }

    /// Gives every agent that accepts [anyone](Preferences::Anyone) one common ranking: a number
    /// for each agent of the other side, lower being better and equal numbers tied.
    ///
    /// ```
    /// use superstable::{Market, Preferences, Side, SideBuilder};
    ///
    /// let (mut pupils, mut clubs) = (SideBuilder::new(), SideBuilder::new());
    /// (0..2).try_for_each(|_| pupils.push(1, &Preferences::Anyone))?;
    /// clubs.push(1, &Preferences::Anyone)?;
    /// clubs.set_priority(vec![40, 7]);
    /// assert_eq!(Market::new(pupils, clubs)?.priority(Side::Right), Some(&[2, 1][..]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn set_priority(&mut self, mut priority: Vec<u32>) {
        let mut levels = priority.clone();
        levels.sort_unstable();
        levels.dedup();
        for value in &mut priority {
            *value = levels.partition_point(|level| level <= value) as u32;
        }
        self.priority = Some(priority);
    }
}
