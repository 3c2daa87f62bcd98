//! The methods that are worth comparing on a market, and what each promises.

use superstable::{Market, Objective, Side, SolveOptions, Stability, TieBreak};
use superstable_io::Setting;
use superstable_io::results::Words;

/// Past this many pairs, a search for each objective would keep the user waiting.
const PAIRS_FOR_MORE_SEARCHES: usize = 500;

pub(super) struct Method {
    pub name: String,
    pub title: String,
    pub promise: String,
    pub settings: Vec<Setting>,
    /// Whether it is only another objective, and so is shown only if it makes a difference.
    pub is_variant: bool,
    kind: Kind,
    objective: Objective,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// What `solve` does unasked if only the left side has preferences.
    OneSided,
    /// What it does unasked otherwise.
    Stable,
    Lottery,
    RegardlessOfStability,
}

/// The default comes first.
pub(super) fn of(market: &Market, shared: &SolveOptions) -> Vec<Method> {
    let words = Words::new(market);
    let lefts = words.many(Side::Left);
    let best = format!("Places as many as can be, then puts the {lefts} as high on their lists as can be.");
    let draw = if market.is_one_sided() {
        "A draw decides who chooses first, so all have the same chance."
    } else {
        "The rankings count as they do for Stable, and a draw settles the ties in them."
    };
    let lottery = format!("{draw} It may place fewer, and lower on their lists.");
    let lottery = Method::new(Kind::Lottery, "lottery", "Lottery", lottery);
    let with_objectives = |method: Method, objectives: &[Objective]| {
        let weighted = [Objective::MaxWeight, Objective::MinWeight].into_iter().filter(|_| shared.weights.is_some());
        let variants: Vec<Method> =
            objectives.iter().copied().chain(weighted).map(|objective| method.variant(objective, words)).collect();
        std::iter::once(method).chain(variants)
    };
    let by_profile = [Objective::RankMaximal, Objective::Generous];
    if market.is_one_sided() {
        let best = Method::new(
            Kind::OneSided,
            "best",
            "Best overall",
            format!("{best} Someone might gain by listing fewer choices."),
        );
        return with_objectives(best, &by_profile).chain([lottery]).collect();
    }
    let rankings = if market.priority(Side::Right).is_some() { "the order of merit" } else { "the rankings" };
    let stable = format!(
        "Goes by {rankings} as well as the choices: nobody loses a place to someone who was ranked below them. \
         That can leave some unplaced who could have had a seat."
    );
    let stable = Method::new(Kind::Stable, "stable", "Stable", stable);
    let needs_search = || !matches!(market.super_stable_optimum(Side::Left), Ok(Some(_)));
    let stable: Vec<Method> = if market.pair_count() > PAIRS_FOR_MORE_SEARCHES && needs_search() {
        vec![stable]
    } else {
        with_objectives(
            stable,
            &[Objective::Right, Objective::Egalitarian, Objective::RankMaximal, Objective::Generous],
        )
        .collect()
    };
    let free = format!("{best} Some may lose a place to others who were ranked below them.");
    let free = Method::new(Kind::RegardlessOfStability, "best", "Most placed, whatever the rankings", free);
    stable.into_iter().chain([lottery]).chain(with_objectives(free, &by_profile)).collect()
}

impl Method {
    fn new(kind: Kind, name: &str, title: &str, promise: String) -> Self {
        let settings = match kind {
            Kind::OneSided | Kind::Stable => Vec::new(),
            Kind::Lottery => vec![Setting::new("stability", "weak"), Setting::new("tie_break", "lottery")],
            Kind::RegardlessOfStability => vec![Setting::new("stability", "none")],
        };
        let (name, title) = (name.to_owned(), title.to_owned());
        Self { name, title, promise, settings, is_variant: false, kind, objective: Objective::Left }
    }

    fn variant(&self, objective: Objective, words: Words<'_>) -> Self {
        let rights = words.many(Side::Right);
        let (title, aim) = match objective {
            Objective::Right => (format!("Best for the {rights}"), format!("does best for the {rights}")),
            Objective::RankMaximal => (
                "Most first choices".to_owned(),
                "gives the most first choices, even if a few go far down their lists".to_owned(),
            ),
            Objective::Generous => (
                "Fewest low choices".to_owned(),
                "sends the fewest far down their lists, even if fewer get a first choice".to_owned(),
            ),
            Objective::MaxWeight => ("Greatest weight".to_owned(), "has the greatest weight".to_owned()),
            Objective::MinWeight => ("Least weight".to_owned(), "has the least weight".to_owned()),
            _ => ("Fairest to both sides".to_owned(), "has the least sum of both sides' ranks".to_owned()),
        };
        let (title, promise) = match self.kind {
            Kind::RegardlessOfStability => {
                (format!("{title}, whatever the rankings"), format!("Places as many as can be, then {aim}."))
            }
            Kind::Stable => (format!("{title}, and stable"), format!("Of the stable allocations, it {aim}.")),
            _ => (title, format!("Places as many as can be, then {aim}.")),
        };
        let settings = self.settings.iter().cloned().chain([Setting::new("optimal", objective.as_str())]).collect();
        Self {
            name: format!("{}-{}", self.name, objective.as_str()),
            title,
            promise,
            settings,
            is_variant: true,
            kind: self.kind,
            objective,
        }
    }

    pub fn options(&self, shared: &SolveOptions) -> SolveOptions {
        let mut options = shared.clone();
        (options.optimal, options.ignore_stability) = (self.objective, self.kind == Kind::RegardlessOfStability);
        if self.kind == Kind::Lottery {
            (options.stability, options.tie_break) = (Some(Stability::Weak), TieBreak::Lottery);
        }
        options
    }
}
