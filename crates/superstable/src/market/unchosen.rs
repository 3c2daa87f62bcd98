//! Partners that an agent accepts as a last resort, without having chosen them.
//!
//! They all rank below the side's worst choice, so one number for each side tells them apart.

use super::{Agent, Market, Pair, Side, SideBuilder};

/// Marks the rank of an unchosen entry until the side's worst chosen rank is known.
pub(super) const UNCHOSEN: u32 = 1 << 31;

impl SideBuilder {
    /// Says that the agent just added did not choose the last `count` partners in its list, who
    /// come below all the others. [`Preferences::followed_by`](crate::Preferences::followed_by)
    /// adds such a tie to any preferences.
    ///
    /// ```
    /// use superstable::{Market, Preferences, Side, SideBuilder};
    ///
    /// let (mut pupils, mut clubs) = (SideBuilder::new(), SideBuilder::new());
    /// pupils.push(1, &Preferences::Ties(vec![vec![0]]).followed_by(vec![1]))?;
    /// pupils.mark_unchosen(1);
    /// pupils.push(1, &Preferences::Ties(vec![vec![1], vec![0]]))?;
    /// (0..2).try_for_each(|_| clubs.push(1, &Preferences::Anyone))?;
    /// let market = Market::new(pupils, clubs)?;
    /// let last_resort = market.pairs().nth(1).unwrap();
    /// assert!(!market.is_chosen(Side::Left, last_resort));
    /// assert_eq!(market.rank(Side::Left, last_resort), 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn mark_unchosen(&mut self, count: usize) {
        let Some(agent) = self.agent_count().checked_sub(1).filter(|_| count > 0) else { return };
        self.settle_ranks();
        let entries = self.lists.entries(agent);
        for rank in self.lists.ranks[entries].iter_mut().rev().take(count) {
            *rank |= UNCHOSEN;
            self.has_unchosen = true;
        }
    }
}

impl Market {
    /// Whether the pair's agent on `side` chose the other, and did not merely
    /// [accept it as a last resort](SideBuilder::mark_unchosen).
    pub fn is_chosen(&self, side: Side, pair: Pair) -> bool {
        self.is_chosen_rank(side, self.rank(side, pair))
    }

    /// The rank of the partners that agents of `side` did not choose: one more than the worst rank
    /// that any of them chose. Answers that order such partners give worse ranks still.
    pub fn unchosen_rank(&self, side: Side) -> Option<u32> {
        self.given[side].unchosen_rank
    }

    /// How many partners, at the end of the agent's [preferences](Self::preferences), it did not choose.
    pub fn unchosen_count(&self, agent: Agent) -> usize {
        let Some(first) = self.unchosen_rank(agent.side) else { return 0 };
        let lists = self.lists(agent.side);
        let unreturned = self.given[agent.side].unreturned.get(agent.index).iter().map(|choice| &choice.rank);
        lists.ranks[lists.entries(agent.index())].iter().chain(unreturned).filter(|&&rank| rank >= first).count()
    }

    pub(super) fn is_chosen_rank(&self, side: Side, rank: u32) -> bool {
        self.unchosen_rank(side).is_none_or(|first| rank < first)
    }

    /// Replaces the marks on the ranks of `side` with ranks below every chosen one.
    pub(super) fn settle_unchosen(&mut self, side: Side) {
        let (lists, given) = (&mut self.lists[side], &mut self.given[side]);
        let ranks = lists.ranks.iter().chain(given.unreturned.items().iter().map(|choice| &choice.rank));
        if ranks.clone().all(|&rank| rank < UNCHOSEN) {
            return;
        }
        let first = ranks.filter(|&&rank| rank < UNCHOSEN).max().map_or(1, |worst| worst + 1);
        let mut unreturned = crate::graph::Grouped::default();
        for agent in 0..lists.agent_count() {
            let (entries, mut choices) = (lists.entries(agent), given.unreturned.get(agent as u32).to_vec());
            let ranks = lists.ranks[entries].iter_mut().chain(choices.iter_mut().map(|choice| &mut choice.rank));
            let marked: Vec<&mut u32> = ranks.filter(|rank| **rank >= UNCHOSEN).collect();
            let best = marked.iter().map(|rank| **rank).min().unwrap_or(UNCHOSEN);
            marked.into_iter().for_each(|rank| *rank = *rank - best + first);
            unreturned.push(choices);
        }
        (given.unreturned, given.unchosen_rank) = (unreturned, Some(first));
    }

    /// Marks the unchosen ranks again, so that the chosen ones can change.
    pub(super) fn unsettle_unchosen(&mut self, side: Side) {
        let given = &mut self.given[side];
        let Some(first) = given.unchosen_rank.take() else { return };
        let marked = |rank: u32| if rank >= first { rank | UNCHOSEN } else { rank };
        self.lists[side].ranks.iter_mut().for_each(|rank| *rank = marked(*rank));
        let choices = given.unreturned.keyed();
        let choices =
            choices.map(|(agent, choice)| (agent, super::lists::Choice { rank: marked(choice.rank), ..choice }));
        given.unreturned = crate::graph::Grouped::new(self.lists[side].agent_count(), choices);
    }
}
