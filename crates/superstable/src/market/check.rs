//! The stability check, straight from the definitions, in O(m).
//!
//! It judges the solvers, so it uses nothing of theirs: only the market's own comparisons.

use super::{Lists, Market, Matching, Pair, Side};
use crate::Result;

/// A kind of stability. Stronger kinds compare greater, and imply the weaker ones.
///
/// Towards a partner that it does not have, an agent is *better off* with it if it has a free seat
/// or prefers it to one of its partners, *content* if it is full and prefers all of its partners,
/// and otherwise *indifferent*.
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
    /// If it is not a matching of this market.
    pub fn check(&self, matching: &Matching) -> Result<Verdict> {
        let [left, right] = self.attitudes(matching)?;
        let (mirror, mut blocking) = (self.mirror(Side::Left), Vec::new());
        for agent in 0..self.agent_count(Side::Left) {
            for entry in self.lists(Side::Left).entries(agent).filter(|&entry| left[entry] != Attitude::Content) {
                let weakest = match (left[entry], right[mirror[entry] as usize]) {
                    (_, Attitude::Content) => continue,
                    (Attitude::BetterOff, Attitude::BetterOff) => Stability::Weak,
                    (Attitude::Indifferent, Attitude::Indifferent) => Stability::Super,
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
        let of_side =
            |side: Side| attitudes(self.lists(side), matching.pairs().iter().map(|&pair| self.entry(side, pair)));
        let (left, right) = crate::parallel::join(self.pair_count(), || of_side(Side::Left), || of_side(Side::Right));
        Ok([left, right])
    }
}

fn attitudes(lists: &Lists, matched_entries: impl Iterator<Item = usize>) -> Vec<Attitude> {
    let mut is_matched = vec![false; lists.partners.len()];
    matched_entries.for_each(|entry| is_matched[entry] = true);
    let mut attitudes = Vec::with_capacity(is_matched.len());
    let mut held = Vec::new();
    for agent in 0..lists.agent_count() {
        let entries = lists.entries(agent);
        let (is_matched, ranks) = (&is_matched[entries.clone()], &lists.ranks[entries]);
        held.clear();
        held.extend((0..ranks.len()).filter(|&offset| is_matched[offset]));
        let has_free_seat = held.len() < lists.capacities[agent] as usize;
        let worst_rank = held.iter().map(|&offset| ranks[offset]).max().unwrap_or(0);
        let partners = lists.partial_order(agent).map(|order| order.group(held.iter().copied()));
        attitudes.extend((0..ranks.len()).map(|offset| {
            let (beats_one, loses_to_all) = match &partners {
                None => (ranks[offset] < worst_rank, ranks[offset] > worst_rank),
                Some(partners) => (partners.some_lose_to(offset), partners.all_beat(offset)),
            };
            if is_matched[offset] || loses_to_all && !has_free_seat {
                Attitude::Content
            } else if has_free_seat || beats_one {
                Attitude::BetterOff
            } else {
                Attitude::Indifferent
            }
        }));
    }
    attitudes
}
