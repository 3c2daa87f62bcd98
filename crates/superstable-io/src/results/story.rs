//! Explanations as sentences.

use superstable::explain::{Explanation, Missed, Move, Reason, Stance, Step, Threat, Tie};
use superstable::{Agent, Pair, Side};

use super::words::listed;
use super::{Words, counted, ordinal};

/// A longer story keeps its opening and its end, and counts the steps between.
const STEPS_TOLD: usize = 10;

impl Words<'_> {
    /// Who is undecided, and between whom.
    pub fn tie(&self, tie: &Tie) -> String {
        let (agent, options) = (self.subject(tie.agent), self.agents(&tie.options));
        if tie.is_partial_order {
            format!("{agent} has ranked {options} only in part.")
        } else {
            format!("{agent} is undecided between {options}.")
        }
    }

    /// One step of the argument that no super-stable matching exists.
    pub fn step(&self, step: &Step) -> String {
        let moves = self.moves(&step.moves);
        match step.threat {
            None => format!("That can only happen after {moves}."),
            Some(threat) if step.moves.is_empty() => {
                format!("{} No stable rearrangement from here removes that risk.", self.threat(threat))
            }
            Some(threat) => format!("{} The only way to remove that risk is that {moves}.", self.threat(threat)),
        }
    }

    /// The whole argument, a paragraph at a time.
    pub fn story(&self, explanation: &Explanation) -> Vec<String> {
        let start = format!(
            "Break the ties in listed order, and give every {} the best stable outcome. No super-stable matching could give any of them more.",
            self.one(Side::Left)
        );
        let tell = |steps: &[Step]| steps.iter().map(|step| self.step(step)).collect::<Vec<_>>();
        let steps = &explanation.steps[..];
        if steps.len() <= STEPS_TOLD {
            return [vec![start], tell(steps)].concat();
        }
        let (opening, end) = (&steps[..STEPS_TOLD - 3], &steps[steps.len() - 2..]);
        let between =
            format!("{} follow in the same way.", counted(steps.len() - opening.len() - end.len(), "more forced step"));
        [vec![start], tell(opening), vec![between], tell(end)].concat()
    }

    /// What the agent got, given its matched pairs.
    pub fn outcome(&self, agent: Agent, held: &[Pair]) -> String {
        let side = agent.side();
        let describe = |&pair: &Pair| {
            format!("{} ({} choice)", self.agent(pair.agent(side.other())), ordinal(self.market.rank(side, pair)))
        };
        match held {
            [] if self.market.capacity(agent) == 0 => format!("{} has a capacity of 0.", self.subject(agent)),
            [] if self.market.choices(agent).len() == 0 && self.market.unreturned(agent).next().is_none() => {
                format!("{} is unmatched, having no acceptable {}.", self.subject(agent), self.one(side.other()))
            }
            [] => format!("{} is unmatched.", self.subject(agent)),
            _ => format!("{} got {}.", self.subject(agent), listed(held.iter().map(describe), 12)),
        }
    }

    /// Why `agent` did not get this partner.
    pub fn reason(&self, agent: Agent, missed: &Missed) -> String {
        let (partner, me, peers) = (self.subject(missed.partner), self.agent(agent), self.many(agent.side()));
        match missed.reason {
            Reason::NotListed => format!("{partner} did not list {me}."),
            Reason::NoSeats => format!("{partner} has no seats."),
            Reason::FullOfPreferred => format!("{partner} is full, and ranked all the {peers} who got in above {me}."),
            Reason::LostTie => format!("{partner} is full, and a tie with someone who got in went against {me}."),
            Reason::EquallyGood => format!("{partner} would take {me}, who got an equally good choice instead."),
            _ => format!("{partner} and {me} would both rather have each other: the matching is not stable."),
        }
    }

    fn threat(&self, threat: Threat) -> String {
        let is_undecided = |side: Side| matches!(threat.stances[side], Stance::UndecidedWith(_));
        let first = if is_undecided(Side::Right) && !is_undecided(Side::Left) { Side::Right } else { Side::Left };
        let [one, other] = [first, first.other()].map(|side| {
            let (agent, wanted) = (self.agent(threat.pair.agent(side)), self.agent(threat.pair.agent(side.other())));
            match threat.stances[side] {
                Stance::FreeSeat => format!("{agent} has room for {wanted}"),
                Stance::PrefersTo(held) => format!("{agent} has {} but prefers {wanted}", self.agent(held)),
                Stance::UndecidedWith(held) => format!("{agent} has {} but might prefer {wanted}", self.agent(held)),
                _ => format!("{agent} likes {wanted} at least as well as a current partner"),
            }
        });
        format!("Now {one}, and {other}, so the two might leave together.")
    }

    fn moves(&self, moves: &[Move]) -> String {
        let describe = |step: &Move| {
            format!("{} moves from {} to {}", self.agent(step.agent), self.agent(step.from), self.agent(step.to))
        };
        listed(moves.iter().map(describe), 5)
    }
}
