//! The stability check, straight from the definitions, in O(m).
//!
//! It judges the solvers, so it uses nothing of theirs: only the market's own comparisons.

use super::{Agent, Lists, Market, Matching, Pair, Side};
use crate::Result;

/// A kind of stability. Stronger kinds compare greater, and imply the weaker ones.
///
/// Towards a partner that it does not have, an agent is *better off* with it if it has a free seat
/// or prefers it to one of its partners, *content* if it is full and prefers all of its partners,
/// and otherwise *indifferent*.
///
/// A right agent with a free seat in a full [group](crate::Group) takes the group's attitude, over
/// all of the group's partners. It is also better off with a left agent that would move up to it
/// within the group. Strong stability has no agreed definition under a limit that can bind, so
/// there it is granted only to super-stable matchings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Stability {
    /// No unmatched pair has both better off.
    Weak,
    /// No unmatched pair has one better off and the other not content.
    Strong,
    /// Every unmatched pair has one content: stable however the ties are broken.
    Super,
}

impl Stability {
    /// `"weak"`, `"strong"` or `"super"`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Weak => "weak",
            Self::Strong => "strong",
            Self::Super => "super",
        }
    }
}

/// How a matching fares against each kind of stability.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// Each pair that blocks, with the weakest kind that it blocks.
    blocking: Vec<(Pair, Stability)>,
}

impl Verdict {
    /// The strongest kind that holds, if any does.
    pub fn stability(&self) -> Option<Stability> {
        match self.blocking.iter().map(|&(_, weakest)| weakest).min() {
            None => Some(Stability::Super),
            Some(Stability::Super) => Some(Stability::Strong),
            Some(Stability::Strong) => Some(Stability::Weak),
            Some(Stability::Weak) => None,
        }
    }

    /// Whether the matching has this kind of stability.
    pub fn holds(&self, kind: Stability) -> bool {
        self.blocking(kind).next().is_none()
    }

    /// The pairs that block this kind, in order.
    pub fn blocking(&self, kind: Stability) -> impl Iterator<Item = Pair> {
        self.blocking.iter().filter(move |&&(_, weakest)| weakest <= kind).map(|&(pair, _)| pair)
    }
}

/// An agent's attitude to a partner that it does not have, as [`Stability`] defines it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Attitude {
    Content,
    Indifferent,
    BetterOff,
}

impl Market {
    /// Judges any matching.
    ///
    /// ```
    /// use superstable::{Matching, Stability};
    ///
    /// let market = superstable::generate::irving_leather(2)?;
    /// let verdict = market.check(&Matching::default())?;
    /// assert_eq!(verdict.stability(), None);
    /// assert_eq!(verdict.blocking(Stability::Weak).count(), 4);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it is not a matching of this market, or [stability is not defined](Self::check_group_orders).
    pub fn check(&self, matching: &Matching) -> Result<Verdict> {
        let [left, right] = self.attitudes(matching)?;
        let (mirror, mut blocking) = (self.mirror(Side::Left), Vec::new());
        let both_indifferent = if self.has_binding_groups() { Stability::Strong } else { Stability::Super };
        for agent in 0..self.agent_count(Side::Left) {
            for entry in self.lists(Side::Left).entries(agent).filter(|&entry| left[entry] != Attitude::Content) {
                let weakest = match (left[entry], right[mirror[entry] as usize]) {
                    (_, Attitude::Content) => continue,
                    (Attitude::BetterOff, Attitude::BetterOff) => Stability::Weak,
                    (Attitude::Indifferent, Attitude::Indifferent) => both_indifferent,
                    _ => Stability::Strong,
                };
                blocking.push((self.pair_at(Side::Left, agent, entry), weakest));
            }
        }
        Ok(Verdict { blocking })
    }

    /// Each side's attitudes, by entry. A matched entry counts as content, since it cannot block.
    pub(crate) fn attitudes(&self, matching: &Matching) -> Result<[Vec<Attitude>; 2]> {
        matching.check_fits(self)?;
        self.check_group_orders()?;
        let of_side =
            |side: Side| attitudes(self.lists(side), matching.pairs().iter().map(|&pair| self.entry(side, pair)));
        let (left, mut right) =
            crate::parallel::join(self.pair_count(), || of_side(Side::Left), || of_side(Side::Right));
        if self.has_binding_groups() {
            self.defer_to_full_groups(matching, &mut right);
        }
        Ok([left, right])
    }

    /// Corrects the attitudes of the right agents whose free seats a full group leaves unusable.
    fn defer_to_full_groups(&self, matching: &Matching, right: &mut [Attitude]) {
        let (loads, group_loads) = (matching.loads(self, Side::Right), matching.group_loads(self));
        let is_held_back = |agent: Agent| {
            let is_full = |group: usize| group_loads[group] == self.groups()[group].capacity;
            loads[agent.index()] < self.capacity(agent) && self.binding_group(agent.index).is_some_and(is_full)
        };
        let grouped = || matching.pairs().iter().filter(|pair| self.binding_group(pair.right).is_some());
        let of_groups = comparisons(self.group_lists(), grouped().map(|&pair| self.group_entry(pair)));
        for agent in self.agents(Side::Right).filter(|&agent| is_held_back(agent)) {
            for entry in self.lists(Side::Right).entries(agent.index()) {
                // With its free seat, the agent was content only against its own partners.
                if right[entry] != Attitude::Content {
                    right[entry] = of_groups[self.group_entries()[entry] as usize];
                }
            }
        }
        for &held in grouped() {
            for better in self.choices(held.left()).take_while(|&pair| pair != held) {
                let is_move_up = self.group_of(better.right()) == self.group_of(held.right())
                    && self.prefers(Side::Left, better, held);
                if is_move_up && is_held_back(better.right()) && !matching.contains(better) {
                    right[self.entry(Side::Right, better)] = Attitude::BetterOff;
                }
            }
        }
    }
}

/// The attitude that each group would have to each applicant, its own partners included, if it were full.
fn comparisons(lists: &Lists, matched_entries: impl Iterator<Item = usize>) -> Vec<Attitude> {
    let mut is_matched = vec![false; lists.partners.len()];
    matched_entries.for_each(|entry| is_matched[entry] = true);
    let mut attitudes = Vec::with_capacity(is_matched.len());
    let mut held = Vec::new();
    for group in 0..lists.agent_count() {
        let entries = lists.entries(group);
        held.clear();
        held.extend((0..entries.len()).filter(|offset| is_matched[entries.start + offset]));
        let against_held = against(lists, group, &held);
        attitudes.extend((0..entries.len()).map(against_held));
    }
    attitudes
}

/// The attitude of a full agent that holds these offsets of its list, towards any offset.
fn against<'a>(lists: &'a Lists, agent: usize, held: &[usize]) -> impl Fn(usize) -> Attitude + use<'a> {
    let ranks = &lists.ranks[lists.entries(agent)];
    let worst_rank = held.iter().map(|&offset| ranks[offset]).max().unwrap_or(0);
    let partners = lists.partial_order(agent).map(|order| order.group(held.iter().copied()));
    move |offset| {
        let (beats_one, loses_to_all) = match &partners {
            None => (ranks[offset] < worst_rank, ranks[offset] > worst_rank),
            Some(partners) => (partners.some_lose_to(offset), partners.all_beat(offset)),
        };
        match (loses_to_all, beats_one) {
            (true, _) => Attitude::Content,
            (_, true) => Attitude::BetterOff,
            _ => Attitude::Indifferent,
        }
    }
}

fn attitudes(lists: &Lists, matched_entries: impl Iterator<Item = usize>) -> Vec<Attitude> {
    let mut is_matched = vec![false; lists.partners.len()];
    matched_entries.for_each(|entry| is_matched[entry] = true);
    let mut attitudes = Vec::with_capacity(is_matched.len());
    let mut held = Vec::new();
    for agent in 0..lists.agent_count() {
        let is_matched = &is_matched[lists.entries(agent)];
        held.clear();
        held.extend((0..is_matched.len()).filter(|&offset| is_matched[offset]));
        let has_free_seat = held.len() < lists.capacities[agent] as usize;
        let against_held = against(lists, agent, &held);
        attitudes.extend((0..is_matched.len()).map(|offset| match (is_matched[offset], has_free_seat) {
            (true, _) => Attitude::Content,
            (_, true) => Attitude::BetterOff,
            _ => against_held(offset),
        }));
    }
    attitudes
}
