//! Algorithm 2 of the paper, repaired: a maximal sequence of super-stable matchings.
//!
//! Left agents read on down their lists from the current matching M. A pair (a, b) that `a` reaches
//! is an arc of the paper's graph G_d if b does not strictly prefer M(b) to a. It reads "if a moves,
//! so must b, and so must M(b)", so a strong component moves as a whole. Inside one, a's arcs are
//! offers (the paper's E_c), answered as in the proposal algorithm. A component with no arc out and
//! an offer standing for each member is the next rotation.
//!
//! The two repairs: a pair is tested against the *current* partner of b whenever it is looked at,
//! which repeats the pruning of line 9 after every rotation; and an offer worse than the one held
//! does not stay.
//!
//! The paper lets any component with no arc out go next. Taking the one last reached keeps the open
//! components on one path, so a new arc either extends the path or merges its end, as in Gabow's
//! path-based search. A pair is looked at again only after a rotation has moved its right agent, so
//! the search costs O(m) in all, within the paper's O(mn). Writing out each matching costs O(n).

use super::offers::{Bars, Cursors, Offers};
use super::optimal;
use crate::{Agent, Market, Matching, Pair, Result, Side};

/// Super-stable matchings from the left-optimal to the right-optimal one, with none between two
/// neighbours. See [`maximal_sequence`].
#[derive(Clone, Debug)]
pub struct MaximalSequence<'a> {
    search: Search<'a>,
    has_begun: bool,
}

/// A longest chain of super-stable matchings, each one rotation on from the one before, in O(mn).
/// `None` means that no super-stable matching exists.
///
/// ```
/// use superstable::{generate, paper};
///
/// let market = generate::irving_leather(4)?;
/// assert_eq!(paper::maximal_sequence(&market)?.unwrap().count(), 7);
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// [`Error::Unsupported`](crate::Error::Unsupported) for capacities above 1 or partial orders.
pub fn maximal_sequence(market: &Market) -> Result<Option<MaximalSequence<'_>>> {
    Ok(Search::new(market)?.map(|search| MaximalSequence { search, has_begun: false }))
}

impl Iterator for MaximalSequence<'_> {
    type Item = Matching;

    fn next(&mut self) -> Option<Matching> {
        if std::mem::replace(&mut self.has_begun, true) {
            self.search.next_rotation()?;
        }
        Some(Matching::from_valid(self.search.pairs().collect()))
    }
}

/// What a rotation does to one right agent.
#[derive(Clone, Copy, Debug)]
pub(super) struct Move {
    pub from: Pair,
    pub to: Pair,
}

/// Where a strong component begins on the two stacks of a [`Search`].
#[derive(Clone, Copy, Debug)]
struct Component {
    path: usize,
    unsettled: usize,
}

#[derive(Clone, Debug)]
pub(super) struct Search<'a> {
    market: &'a Market,
    /// The current matching, by side and agent.
    partners: [Vec<Option<Pair>>; 2],
    /// The pairs of the right-optimal matching that may not have formed yet.
    goals: Vec<Pair>,
    cursors: Cursors<'a>,
    offers: Offers<'a>,
    /// The current pairs of the open components, each a node of G_d. A component has an arc to the next.
    path: Vec<Pair>,
    /// Each left agent's place on the path.
    places: Vec<Option<u32>>,
    components: Vec<Component>,
    /// Left agents on the path who may have more of their list to read, grouped by component.
    unsettled: Vec<Agent>,
}

impl<'a> Search<'a> {
    pub fn new(market: &'a Market) -> Result<Option<Self>> {
        let (Some(first), Some(last)) = (optimal(market, Side::Left)?, optimal(market, Side::Right)?) else {
            return Ok(None);
        };
        let mut search = Self {
            market,
            partners: Side::BOTH.map(|side| vec![None; market.agent_count(side)]),
            goals: last.pairs().iter().rev().copied().collect(),
            cursors: Cursors::new(market, Side::Left),
            offers: Offers::new(market, Side::Right, Bars::new(market, Side::Right)),
            path: Vec::new(),
            places: vec![None; market.agent_count(Side::Left)],
            components: Vec::new(),
            unsettled: Vec::new(),
        };
        for &pair in first.pairs() {
            search.form(pair);
            search.cursors.move_past(pair);
        }
        Ok(Some(search))
    }

    /// The pairs of the current matching, in order.
    pub fn pairs(&self) -> impl Iterator<Item = Pair> {
        self.partners[Side::Left].iter().flatten().copied()
    }

    /// Eliminates a rotation, unless the matching is already right-optimal.
    pub fn next_rotation(&mut self) -> Option<Vec<Move>> {
        loop {
            match self.components.last() {
                None => {
                    let start = self.pair_short_of_its_goal()?;
                    self.open(start);
                }
                Some(last) if last.unsettled == self.unsettled.len() => return Some(self.rotate()),
                Some(_) => self.step(),
            }
        }
    }

    fn pair_short_of_its_goal(&mut self) -> Option<Pair> {
        loop {
            let goal = *self.goals.last()?;
            match self.partners[Side::Left][goal.left().index()] {
                Some(current) if current != goal => return Some(current),
                _ => self.goals.pop(),
            };
        }
    }

    fn open(&mut self, node: Pair) {
        self.components.push(Component { path: self.path.len(), unsettled: self.unsettled.len() });
        self.places[node.left().index()] = Some(self.path.len() as u32);
        self.path.push(node);
        self.unsettled.push(node.left());
    }

    /// Lets an unsettled agent of the last component look at one pair.
    fn step(&mut self) {
        let agent = self.unsettled[self.unsettled.len() - 1];
        let Some(pair) = self.cursors.due(agent, self.offers.standing(agent) == 0) else {
            self.unsettled.pop();
            return;
        };
        // Nobody reads past the tie of its goal, so an unmatched right agent met here has no seat:
        // otherwise it would block the right-optimal matching.
        let rival = self.partners[Side::Right][pair.right().index()];
        if let Some(rival) = rival.filter(|&rival| !self.market.prefers(Side::Right, rival, pair)) {
            let Some(place) = self.places[rival.left().index()] else { return self.open(rival) };
            while self.components.pop_if(|last| last.path > place as usize).is_some() {}
            if self.offers.is_live(pair) {
                self.unsettled.extend(self.offers.make(pair));
            }
        }
        self.cursors.move_past(pair);
    }

    /// Each left agent of the last component has an offer standing, and each right agent holds at
    /// most one, so the offers are a perfect matching on it.
    fn rotate(&mut self) -> Vec<Move> {
        let start = self.components.pop().map_or(0, |last| last.path);
        let mut moves = Vec::with_capacity(self.path.len() - start);
        for from in self.path.split_off(start) {
            let to = self.offers.release(from.right()).expect("the offers match the whole component");
            self.places[from.left().index()] = None;
            self.form(to);
            moves.push(Move { from, to });
        }
        moves
    }

    fn form(&mut self, pair: Pair) {
        Side::BOTH.iter().for_each(|&side| self.partners[side][pair.agent(side).index()] = Some(pair));
        self.offers.demand_better_than(pair);
    }
}
