//! What an allocation promises and what it gives up, in plain words.

use superstable::{Method, Side, Solution, SolveOptions, Stability};

use super::words::grouped;
use super::{Account, Words, adjective, allocation_of, counted, ordinal};
use crate::{Note, Spelling};

/// Ranks past this many are summed up together.
const RANKS_SHOWN: usize = 6;

/// Weak stability, without its name.
const PLAIN_GUARANTEE: &str = "It is stable: nobody lost a place to someone who was ranked below them, or was kept from a free \
                               seat that they would rather have.";

impl Account<'_> {
    /// One sentence: what kind of allocation it is, and how many it places.
    pub fn headline(&self) -> String {
        let (allocation, placed) = (self.allocation, self.placed());
        let kind = match (allocation.method, allocation.stability) {
            (Method::Optimum, _) => {
                let best = if self.is_proved() { "the best possible" } else { "the best found" };
                let regardless = self.worded(" regardless of stability", " if the rankings are set aside");
                format!("{best}{}", if self.ignores_right_side() { regardless } else { "" })
            }
            (Method::Lottery, _) if self.is_plain() && self.market.is_one_sided() => {
                "the result of a lottery".to_owned()
            }
            (_, Some(_)) if self.is_plain() => "true to the rankings".to_owned(),
            (_, kind) => kind.map_or("not stable", adjective).to_owned(),
        };
        let pairs =
            if placed == self.size() { String::new() } else { format!(", in {}", counted(self.size(), "pair")) };
        let everyone = self.words.count(self.market.agent_count(Side::Left), Side::Left);
        format!("This allocation is {kind}, and places {} of {everyone}{pairs}{}.", grouped(placed), self.reservation())
    }

    /// What the headline may be wrong about.
    fn reservation(&self) -> String {
        const MOST_NAMED: usize = 5;
        let doubts: Vec<&str> = self.notes.iter().filter_map(Note::doubt).map(|doubt| doubt.about.as_str()).collect();
        let (named, more) = doubts.split_at(doubts.len().min(MOST_NAMED));
        let more = (!more.is_empty()).then(|| format!("{} more", more.len()));
        match named.iter().copied().chain(more.as_deref()).collect::<Vec<_>>()[..] {
            [] => String::new(),
            [only] => format!(", but only as the files were read: there is a doubt about {only}"),
            [ref first @ .., last] => {
                format!(", but only as the files were read: there are doubts about {} and {last}", first.join(", "))
            }
        }
    }

    /// Whether what the method set out to do is proved done: the size for one that breaks ties, and the
    /// objective too for an optimum, or if anything was closed.
    pub fn is_proved(&self) -> bool {
        let allocation = self.allocation;
        let claims_objective = allocation.method == Method::Optimum || !allocation.closed.is_empty();
        allocation.is_size_proved() && (allocation.is_objective_proved || !claims_objective)
    }

    /// The sentences that follow the [`headline`](Self::headline): the guarantee, how the allocation was
    /// chosen, and what that gives up.
    pub fn verdict(&self) -> Vec<String> {
        match self.allocation.method {
            Method::Optimum => [self.method(), self.guarantees()].concat(),
            _ => [self.guarantees(), self.method()].concat(),
        }
    }

    /// How many got their first choice, their second, and so on.
    pub fn choices(&self, side: Side) -> String {
        let (profile, unchosen) = self.profile(side);
        let (shown, later) =
            profile.split_at(if profile.len() > RANKS_SHOWN + 1 { RANKS_SHOWN } else { profile.len() });
        let mut parts: Vec<String> =
            shown.iter().zip(1..).map(|(count, rank)| format!("{} choice: {count}", ordinal(rank))).collect();
        if !later.is_empty() {
            let (from, to) = (ordinal(shown.len() as u32 + 1), ordinal(profile.len() as u32));
            parts.push(format!("{from} to {to}: {}", later.iter().sum::<usize>()));
        }
        parts.extend((unchosen > 0).then(|| format!("not chosen: {unchosen}")));
        parts.join(", ")
    }

    /// The stability that holds, and why there is no stronger.
    pub(crate) fn guarantees(&self) -> Vec<String> {
        let promise = self.allocation.stability.map(|kind| match self.allocation.method {
            Method::Optimum if self.has_only_applicants_wishes() => {
                let technical = format!(" It is {}.", adjective(kind));
                format!("Nobody was kept from a free seat that they would rather have.{}", self.worded(&technical, ""))
            }
            _ if self.is_plain() => PLAIN_GUARANTEE.to_owned(),
            Method::Optimum => format!("It is {}. {}", adjective(kind), self.words.guarantee(kind)),
            _ => self.words.guarantee(kind),
        });
        promise.into_iter().chain(self.limits_of_stability()).collect()
    }

    /// What the stability does not cover, and the stronger kinds that cannot be had.
    pub(crate) fn limits_of_stability(&self) -> Vec<String> {
        let (allocation, mut sentences) = (self.allocation, Vec::new());
        if allocation.stability.is_none() {
            sentences.push(self.instability());
        }
        if self.is_plain() {
            return sentences;
        }
        if !allocation.ruled_out.is_empty() && !self.has_only_applicants_wishes() {
            let kinds: Vec<&str> = allocation.ruled_out.iter().map(|&kind| adjective(kind)).collect();
            sentences.push(none_exists(&kinds.join(" matching exists, and no "), self.options));
        }
        if allocation.is_strong_undecided && !self.has_only_applicants_wishes() {
            let obstacle = match () {
                () if self.market.has_binding_groups() => "when supervisors have limits",
                () if self.market.has_partial_orders() => "with partial orders",
                () => "when both sides have capacities",
            };
            sentences.push(format!(
                "Whether a strongly stable one exists was not decided: no method here can tell {obstacle}."
            ));
        }
        sentences
    }

    /// Whether it is an optimum of a market whose right side stated nothing, so that ties there mean nothing.
    pub(crate) fn has_only_applicants_wishes(&self) -> bool {
        let states_nothing = |agent| self.market.preferences(agent) == superstable::Preferences::Anyone;
        self.allocation.method == Method::Optimum
            && self.market.is_one_sided()
            && self.market.agents(Side::Right).all(states_nothing)
    }

    fn ignores_right_side(&self) -> bool {
        self.options.ignore_stability && !self.market.is_one_sided()
    }

    fn instability(&self) -> String {
        let (left, right) = (self.words.one(Side::Left), self.words.one(Side::Right));
        match self.allocation.blocking_pairs {
            None => format!(
                "Stability cannot be judged, since one supervisor's {} rank differently.",
                self.words.many(Side::Right)
            ),
            Some(_) if self.is_plain() && self.has_only_applicants_wishes() => {
                "Some were kept from a free seat that they would rather have.".to_owned()
            }
            Some(count) if self.is_plain() => format!(
                "In {}, someone would rather have the {right} that has room for them, or that ranked them above someone it got.",
                counted(count, "case")
            ),
            Some(count) => format!(
                "It is not stable: in {}, the {left} would rather have the {right}, which has room or prefers them to \
                 someone it got.",
                counted(count, "blocking pair")
            ),
        }
    }
}

impl Words<'_> {
    /// One sentence: the guarantee, and how many are placed.
    ///
    /// ```
    /// use superstable::{Side, SolveOptions, Unmonitored, generate};
    ///
    /// let (market, options) = (generate::irving_leather(2)?.with_side_names("student", "lab"), SolveOptions::default());
    /// let solution = market.solve(&options, &Unmonitored)?.unwrap();
    /// let words = superstable_io::results::Words::new(&market);
    /// assert_eq!(words.headline(&solution), "This allocation is super-stable, and places 2 of 2 students.");
    /// assert_eq!(words.verdict(&solution, &options)[0], words.guarantee(solution.stability));
    /// assert_eq!(words.choices(&solution, Side::Left), "1st choice: 2");
    /// assert_eq!(words.no_solution(&options), "No stable matching exists.");
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn headline(&self, solution: &Solution) -> String {
        self.tell(solution, &SolveOptions::default(), |account| account.headline())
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

    /// The [`Account::verdict`] of a solution.
    pub fn verdict(&self, solution: &Solution, options: &SolveOptions) -> Vec<String> {
        self.tell(solution, options, |account| account.verdict())
    }

    /// The answer when `solve` finds nothing.
    pub fn no_solution(&self, options: &SolveOptions) -> String {
        if options.ignore_stability {
            return "No matching keeps to the forced and forbidden pairs.".to_owned();
        }
        none_exists(options.stability.map_or("stable", adjective), options)
    }

    /// How many got their first choice, their second, and so on.
    pub fn choices(&self, solution: &Solution, side: Side) -> String {
        self.tell(solution, &SolveOptions::default(), |account| account.choices(side))
    }

    pub(super) fn tell<T>(
        &self,
        solution: &Solution,
        options: &SolveOptions,
        tell: impl FnOnce(Account<'_>) -> T,
    ) -> T {
        tell(Account::new(self.market, options, &allocation_of(solution, options), Spelling::Flags))
    }
}

fn none_exists(kinds: &str, options: &SolveOptions) -> String {
    let with = if options.constraints.is_empty() { "" } else { ", given the forced and forbidden pairs" };
    format!("No {kinds} matching exists{with}.")
}
