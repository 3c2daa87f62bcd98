//! A shortest path from ALWAYS to NEVER, with the pair of agents behind each arc.

use std::collections::HashMap;

use super::linear::{each_pair_arc, implications};
use super::states::History;
use super::{ALWAYS, FIRST_ROTATION, NEVER};
use crate::graph::shortest_path;
use crate::strict::StrictRotations;
use crate::{Agent, Market, Pair, Side};

/// One arc of the path.
pub(crate) struct Link {
    /// The strict rotation that it leads to; `None` for NEVER.
    pub rotation: Option<u32>,
    /// The pair that would otherwise block. `None` if that rotation simply has to come first.
    pub threat: Option<Pair>,
    /// On each side of the threat, a held pair that keeps the agent from being content. `None` for
    /// a free seat, or where any partner that it could then have is no better.
    pub held: [Option<Pair>; 2],
    /// The agents whose ties the arc may rest on.
    pub agents: Vec<Agent>,
}

/// `None` if a super-stable matching exists.
pub(crate) fn refute(market: &Market, strict: &StrictRotations) -> Option<Vec<Link>> {
    let path = shortest_path(&implications(market, strict).graph(), ALWAYS, |node| node == NEVER)?;
    let positions: HashMap<(u32, u32), usize> = path.windows(2).map(|arc| (arc[0], arc[1])).zip(0..).collect();
    let unexplained = |&node: &u32| Link {
        rotation: node.checked_sub(FIRST_ROTATION),
        threat: None,
        held: [None; 2],
        agents: Vec::new(),
    };
    let mut links: Vec<Link> = path[1..].iter().map(unexplained).collect();
    let witness = |agent: Agent| {
        let mut history = History::new(market, strict, agent.side);
        history.load(agent.index());
        Witness { market, agent, history }
    };
    let mut is_plain_precedence = vec![false; links.len()];
    let (mut live, mut arcs) = (Vec::new(), Vec::new());
    for agent in Side::BOTH.into_iter().flat_map(|side| market.agents(side)) {
        let witness = witness(agent);
        witness.history.chain(&mut arcs);
        witness.history.constrain(&mut live, &mut arcs, |_, _| {});
        for ((from, to), &position) in arcs.drain(..).filter_map(|arc| Some((arc, positions.get(&arc)?))) {
            if from > to && to != NEVER {
                is_plain_precedence[position] = true;
            } else if links[position].threat.is_none() {
                links[position].agents = vec![agent];
                witness.describe_dead_state(witness.history.state_at(from), &mut links[position]);
            }
        }
    }
    each_pair_arc(market, strict, |arc @ (down, up), pair| {
        let position = positions.get(&arc).filter(|&&position| !is_plain_precedence[position]);
        let Some(link) = position.map(|&position| &mut links[position]).filter(|link| link.threat.is_none()) else {
            return;
        };
        let (left, right) = (witness(pair.left()), witness(pair.right()));
        let before_up = right.history.state_at(up) - 1;
        link.agents = vec![pair.left(), pair.right()];
        link.threat = Some(pair);
        link.held[Side::Left] = left.no_better_than(&left.history.holdings()(left.history.state_at(down)), pair);
        let held_in = right.history.holdings();
        link.held[Side::Right] = (0..=before_up).rev().find_map(|state| right.no_better_than(&held_in(state), pair));
        let has_free_seat = !right.history.is_full && market.capacity(pair.right()) > 0;
        if link.held[Side::Right].is_none() && !has_free_seat {
            // The right agent was content all along, but in dead states.
            right.describe_dead_state(before_up, link);
        }
    });
    Some(links)
}

struct Witness<'a> {
    market: &'a Market,
    agent: Agent,
    history: History<'a>,
}

impl Witness<'_> {
    fn pair(&self, entry: u32) -> Pair {
        self.market.pair_at(self.agent.side, self.agent.index(), entry as usize)
    }

    /// The last-listed partner of a full state that is not preferred to `threat`.
    fn no_better_than(&self, held: &[u32], threat: Pair) -> Option<Pair> {
        let is_full = held.len() == self.market.capacity(self.agent) as usize;
        let no_better =
            held.iter().copied().filter(|&entry| !self.market.prefers(self.agent.side, self.pair(entry), threat));
        no_better.max().filter(|_| is_full).map(|entry| self.pair(entry))
    }

    fn describe_dead_state(&self, state: usize, link: &mut Link) {
        let partners = self.history.holdings()(state);
        let mut threats = self.history.held_when_worse_off(state).map(|entry| self.pair(entry));
        if let Some((threat, held)) = threats.find_map(|threat| Some((threat, self.no_better_than(&partners, threat)?)))
        {
            (link.threat, link.held) = (Some(threat), [None; 2]);
            link.held[self.agent.side] = Some(held);
        }
    }
}
