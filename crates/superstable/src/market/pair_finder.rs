//! Fast look-up of pairs by their agents.

use super::{Agent, Market, Pair, Side};

/// Finds pairs in logarithmic time, where [`Market::pair`] scans a list.
///
/// ```
/// let market = superstable::generate::irving_leather(4)?;
/// let pair = market.pairs().nth(6).unwrap();
/// assert_eq!(superstable::PairFinder::new(&market).pair(pair.left(), pair.right()), Some(pair));
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct PairFinder<'a> {
    market: &'a Market,
    /// Each left agent's entries, sorted by partner.
    by_partner: Vec<u32>,
}

impl<'a> PairFinder<'a> {
    /// Indexes the market's pairs.
    pub fn new(market: &'a Market) -> Self {
        let lists = market.lists(Side::Left);
        let mut by_partner: Vec<u32> = (0..market.pair_count() as u32).collect();
        for agent in 0..lists.agent_count() {
            by_partner[lists.entries(agent)].sort_unstable_by_key(|&entry| lists.partners[entry as usize]);
        }
        Self { market, by_partner }
    }

    /// The pair of a left and a right agent, if each lists the other.
    pub fn pair(&self, left: Agent, right: Agent) -> Option<Pair> {
        if self.market.agent(Side::Left, left.index()) != Some(left) || right.side != Side::Right {
            return None;
        }
        let lists = self.market.lists(Side::Left);
        let entries = &self.by_partner[lists.entries(left.index())];
        let found = entries.binary_search_by_key(&right.index, |&entry| lists.partners[entry as usize]).ok()?;
        Some(Pair { entry: entries[found], left: left.index, right: right.index })
    }
}
