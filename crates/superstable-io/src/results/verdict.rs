//! What a solution guarantees, in plain words.

use superstable::{Objective, Side, Solution, SolveOptions, Stability, TieBreak};

use super::words::grouped;
use super::{Words, adjective, counted, exact_number, ordinal};

/// Ranks past this many are summed up together.
const RANKS_SHOWN: usize = 6;

impl Words<'_> {
    /// One sentence: the guarantee, and how many are placed.
    pub fn headline(&self, solution: &Solution) -> String {
        let agents = self.market.agent_count(Side::Left);
        let placed = agents - solution.matching.unmatched(self.market, Side::Left).len();
        let pairs = if placed == solution.matching.len() {
            String::new()
        } else {
            format!(", in {}", counted(solution.matching.len(), "pair"))
        };
        let placed = grouped(placed);
        format!(
            "This allocation is {}, and places {placed} of {}{pairs}.",
            adjective(solution.stability),
            self.count(agents, Side::Left)
        )
    }

    /// What this kind of stability promises.
    pub fn guarantee(&self, kind: Stability) -> String {
        let (left, right) = (self.one(Side::Left), self.one(Side::Right));
        match kind {
            Stability::Super => {
                format!("However ties are broken, no {left} and {right} would both rather have each other.")
            }
            Stability::Strong => {
                format!("No {left} and {right} could pair up so that one gains and the other loses nothing.")
            }
            Stability::Weak => format!("No {left} and {right} both strictly prefer each other to what they have."),
        }
    }

    /// The sentences that follow the [`headline`](Self::headline): the guarantee, why there is no
    /// stronger one, how this matching was chosen, and what that gives up.
    pub fn verdict(&self, solution: &Solution, options: &SolveOptions) -> Vec<String> {
        let mut sentences = vec![self.guarantee(solution.stability)];
        if !solution.ruled_out.is_empty() {
            let kinds: Vec<&str> = solution.ruled_out.iter().map(|&kind| adjective(kind)).collect();
            sentences.push(none_exists(&kinds.join(" matching exists, and no "), options));
        }
        if solution.is_strong_undecided {
            let obstacle = if self.market.has_partial_orders() {
                "with partial orders"
            } else {
                "when both sides have capacities"
            };
            sentences.push(format!(
                "Whether a strongly stable one exists was not decided: no method here can tell {obstacle}."
            ));
        }
        if let Some(bound) = solution.upper_bound {
            sentences.extend(self.tie_breaking(solution, bound, options));
        }
        sentences.extend(self.objective(solution, options));
        sentences
    }

    /// The answer when `solve` finds nothing.
    pub fn no_solution(&self, options: &SolveOptions) -> String {
        none_exists(options.stability.map_or("stable", adjective), options)
    }

    /// How many got their first choice, their second, and so on.
    pub fn choices(&self, solution: &Solution, side: Side) -> String {
        let profile = solution.matching.profile(self.market, side);
        let (shown, later) =
            profile.split_at(if profile.len() > RANKS_SHOWN + 1 { RANKS_SHOWN } else { profile.len() });
        let mut parts: Vec<String> =
            shown.iter().zip(1..).map(|(count, rank)| format!("{} choice: {count}", ordinal(rank))).collect();
        if !later.is_empty() {
            let (from, to) = (ordinal(shown.len() as u32 + 1), ordinal(profile.len() as u32));
            parts.push(format!("{from} to {to}: {}", later.iter().sum::<usize>()));
        }
        parts.join(", ")
    }

    fn tie_breaking(&self, solution: &Solution, bound: usize, options: &SolveOptions) -> Vec<String> {
        let (seed, left) = (options.seed, self.one(Side::Left));
        let method = match options.tie_break {
            TieBreak::Lottery => format!("Ties were broken by a single lottery (seed {seed})."),
            TieBreak::MultipleLottery => format!("Ties were broken by a separate lottery for each tie (seed {seed})."),
            TieBreak::Listed => "Ties were broken in listed order.".to_owned(),
            _ => format!(
                "Ties were broken to place as many as possible (seed {seed}). Unlike a lottery, this is not \
                 strategy-proof: some {left} might have gained by listing fewer choices."
            ),
        };
        let most = counted(bound, "pair");
        let size = match (bound == solution.matching.len(), options.exact) {
            (true, _) => "It is proved the largest: no weakly stable matching places more.".to_owned(),
            (false, true) => format!(
                "It is not proved the largest, as time ran out. No weakly stable matching has more than {most}."
            ),
            (false, false) => {
                format!("No weakly stable matching has more than {most}; it is not known whether one has that many.")
            }
        };
        vec![method, size]
    }

    fn objective(&self, solution: &Solution, options: &SolveOptions) -> Option<String> {
        let value = solution.objective.as_ref().map(exact_number).unwrap_or_default();
        let claim = match options.optimal {
            Objective::Left if solution.upper_bound.is_some() => return None,
            Objective::Left => format!("is the best for every {}", self.one(Side::Left)),
            Objective::Right => format!("is the best for every {}", self.one(Side::Right)),
            Objective::Egalitarian => format!("has the least sum of ranks, {value}"),
            Objective::MinRegret => format!("has the least worst rank, {value}"),
            Objective::RankMaximal => {
                "has the most first choices over both sides, then the most second, and so on".to_owned()
            }
            Objective::Generous => {
                "has the fewest of the worst rank over both sides, then of the next, and so on".to_owned()
            }
            Objective::MaxWeight => format!("has the greatest weight, {value}"),
            Objective::MinWeight => format!("has the least weight, {value}"),
            other => format!("is the {}", other.as_str()),
        };
        let among = match solution.upper_bound {
            Some(_) => "stable matchings of that tie-breaking".to_owned(),
            None => format!("{} matchings", adjective(solution.stability)),
        };
        Some(format!(
            "Of the {among}{}, it {claim}.",
            if options.constraints.is_empty() { "" } else { " that meet the constraints" }
        ))
    }
}

fn none_exists(kinds: &str, options: &SolveOptions) -> String {
    let with = if options.constraints.is_empty() { "" } else { ", given the forced and forbidden pairs" };
    format!("No {kinds} matching exists{with}.")
}
