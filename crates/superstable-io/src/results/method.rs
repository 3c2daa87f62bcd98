//! How an allocation was chosen, in plain words.

use superstable::{Method, Objective, Side, Stability, TieBreak};

use super::{Account, adjective, counted, exact_number};

impl Account<'_> {
    /// How the allocation was chosen, and what that gives up.
    pub(crate) fn method(&self) -> Vec<String> {
        let (seed, left) = (self.options.seed, self.words.one(Side::Left));
        let open_to_tactics = format!(
            "Unlike a lottery, this is {}: some {left} might have gained by listing fewer choices.",
            self.worded("not strategy-proof", "open to tactics")
        );
        let mut sentences = match self.allocation.method {
            Method::Lattice => self.objective().into_iter().collect(),
            Method::Optimum => {
                let draw = format!(
                    "Among equally good allocations, a draw decided (seed {seed}), and not the order of the rows."
                );
                [Some(self.size_of_optimum()), self.objective(), Some(draw), Some(open_to_tactics)]
                    .into_iter()
                    .flatten()
                    .collect()
            }
            Method::Lottery => [self.lottery(), self.size_of_weak(), self.objective()].into_iter().flatten().collect(),
            _ => {
                let search = format!("Ties were broken to place as many as possible (seed {seed}). {open_to_tactics}");
                [Some(search), self.size_of_weak(), self.objective()].into_iter().flatten().collect::<Vec<_>>()
            }
        };
        sentences.extend(self.exceptions());
        sentences
    }

    fn lottery(&self) -> Option<String> {
        let seed = self.options.seed;
        let draw = match self.options.tie_break {
            TieBreak::Lottery => format!("Ties were broken by a single lottery (seed {seed})."),
            TieBreak::MultipleLottery => format!("Ties were broken by a separate lottery for each tie (seed {seed})."),
            _ => "Ties were broken in listed order.".to_owned(),
        };
        let (claim, left) = (self.worded("It is strategy-proof", "Tactics do not pay"), self.words.one(Side::Left));
        let honest = format!(" {claim}: no {left} could have gained by a false list.");
        Some(draw + if self.is_strategy_proof() { &honest } else { "" })
    }

    /// The most pairs that the method could have made, fixed ones included.
    fn most_pairs(&self) -> Option<String> {
        Some(counted(self.allocation.upper_bound? + self.market.fixed().len(), "pair"))
    }

    fn size_of_weak(&self) -> Option<String> {
        let (most, kind) = (self.most_pairs()?, self.matching_of(Stability::Weak));
        Some(match (self.allocation.is_size_proved(), self.options.exact) {
            (true, _) => format!("It is proved the largest: no {kind} places more."),
            (false, true) => {
                format!("It is not proved the largest, as time ran out. No {kind} has more than {most}.")
            }
            (false, false) => {
                format!("No {kind} has more than {most}; it is not known whether one has that many.")
            }
        })
    }

    fn size_of_optimum(&self) -> String {
        let keeps_minimums = self.market.has_minimums() && self.allocation.short.is_empty();
        let kept = match (keeps_minimums, self.options.constraints.is_empty()) {
            (false, true) => "",
            (false, false) => " that meets the constraints",
            (true, true) => " that keeps to the minimums",
            (true, false) => " that keeps to the minimums and the constraints",
        };
        match self.most_pairs().filter(|_| !self.allocation.is_size_proved()) {
            None => format!("It is proved the largest: no allocation{kept} places more."),
            Some(most) => {
                format!("No allocation{kept} has more than {most}; it is not known whether one has that many.")
            }
        }
    }

    fn objective(&self) -> Option<String> {
        let (allocation, optimal) = (self.allocation, self.options.optimal);
        let constrained = if self.options.constraints.is_empty() { "" } else { " that meet the constraints" };
        let among = match allocation.method {
            Method::Lottery if optimal == Objective::Left => return None,
            Method::Lottery => {
                format!("the stable {}s of that tie-breaking{constrained}", self.worded("matching", "allocation"))
            }
            Method::Lattice if self.is_plain() => format!("the allocations that are as stable{constrained}"),
            Method::Lattice => {
                format!("the {} matchings{constrained}", allocation.stability.map_or("stable", adjective))
            }
            Method::Optimum => "those that place as many".to_owned(),
            _ => format!("the {}s of this size{constrained}", self.matching_of(Stability::Weak)),
        };
        Some(if allocation.is_objective_proved || allocation.method == Method::Lottery {
            format!("Of {among}, it {}.", self.merit())
        } else {
            format!(
                "Of {among}, the aim was one that {}. This is the best found, and is not proved the best.",
                self.merit()
            )
        })
    }

    /// What the objective asks of an allocation, after "it".
    fn merit(&self) -> String {
        let (words, method) = (self.words, self.allocation.method);
        let without_fixed = if self.market.fixed().is_empty() { "" } else { ", without the fixed pairs" };
        let value =
            self.allocation.objective.as_ref().map(|value| format!(" ({}{without_fixed})", exact_number(value)));
        let value = value.unwrap_or_default();
        let is_optimum = method == Method::Optimum;
        let whose = if is_optimum { "" } else { " over both sides" };
        let least_sum = |side: Side| {
            let value = if self.options.weights.is_none() { value.as_str() } else { "" };
            let by_sum = format!("by the sum of their ranks{value}");
            let measure = self.worded(&by_sum, "counting each step down a list the same");
            format!("puts the {} as high on their lists as can be, {measure}", words.many(side))
        };
        match self.options.optimal {
            Objective::Right | Objective::Egalitarian if is_optimum && self.market.is_one_sided() => {
                format!(
                    "has the least sum of the {}' ranks, since the other side is indifferent",
                    words.many(Side::Left)
                )
            }
            Objective::Left if is_optimum || method == Method::Search => least_sum(Side::Left),
            Objective::Right if is_optimum || method == Method::Search => least_sum(Side::Right),
            Objective::Left => format!("is the best for every {}", words.one(Side::Left)),
            Objective::Right => format!("is the best for every {}", words.one(Side::Right)),
            Objective::Egalitarian => format!("has the least sum of both sides' ranks{value}"),
            Objective::MinRegret => format!("has the least worst rank{value}"),
            Objective::RankMaximal => format!("has the most first choices{whose}, then the most second, and so on"),
            Objective::Generous => format!("has the fewest of the worst rank{whose}, then of the next, and so on"),
            Objective::MaxWeight => format!("has the greatest weight{value}"),
            Objective::MinWeight => format!("has the least weight{value}"),
            other => format!("is the {}", other.as_str()),
        }
    }
}
