//! Why no super-stable matching exists, in sentences.

use superstable::explain::{Explanation, Move, Stance, Step, Threat, Tie};
use superstable::{Host, Side};

use super::words::listed;
use super::{Words, counted};

/// A longer story keeps its opening and its end, and counts the steps between.
const STEPS_TOLD: usize = 10;

impl Words<'_> {
    /// Who is undecided, and between whom.
    pub fn tie(&self, tie: &Tie) -> String {
        let agent = tie.group.map_or_else(|| self.subject(tie.agent), |group| self.host(Host::Group(group)));
        let options = self.agents(&tie.options);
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
    ///
    /// ```
    /// use superstable::{Market, Unmonitored, explain::why_none};
    ///
    /// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana", "Ben"]]).build()?;
    /// let (explanation, words) = (why_none(&market, &Unmonitored)?.unwrap(), superstable_io::results::Words::new(&market));
    /// assert!(words.tie(&explanation.ties[0]).contains("Ana"));
    /// assert!(words.story(&explanation).concat().contains(&words.step(&explanation.steps[0])));
    /// # Ok::<(), superstable::Error>(())
    /// ```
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

    fn threat(&self, threat: Threat) -> String {
        let is_undecided =
            |side: Side| matches!(threat.stances[side], Stance::UndecidedWith(_) | Stance::GroupUndecidedWith(_));
        let first = if is_undecided(Side::Right) && !is_undecided(Side::Left) { Side::Right } else { Side::Left };
        let supervisor = self.supervisor(threat.pair.right());
        let [one, other] = [first, first.other()].map(|side| {
            let (agent, wanted) = (self.agent(threat.pair.agent(side)), self.agent(threat.pair.agent(side.other())));
            match threat.stances[side] {
                Stance::FreeSeat => format!("{agent} has room for {wanted}"),
                Stance::PrefersTo(held) => format!("{agent} has {} but prefers {wanted}", self.agent(held)),
                Stance::UndecidedWith(held) => format!("{agent} has {} but might prefer {wanted}", self.agent(held)),
                Stance::GroupPrefersTo(held) => {
                    format!(
                        "{agent} has room, and its supervisor, {supervisor}, has {} but prefers {wanted}",
                        self.agent(held)
                    )
                }
                Stance::GroupUndecidedWith(held) => {
                    format!(
                        "{agent} has room, and its supervisor, {supervisor}, has {} but might prefer {wanted}",
                        self.agent(held)
                    )
                }
                Stance::WithinGroup => format!("{agent} has room for {wanted}, who is with {supervisor} already"),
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
