//! `solve`: one matching, and what it guarantees.

use std::io;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable::{Matching, Side, Solution, SolveOptions, Stability};
use superstable_io::results::Words;
use superstable_io::{Setting, Table};

use crate::answer::Present;
use crate::named::{Exact, Named, Names, Pairs, Sides};
use crate::output::Text;
use crate::{Choice, Format, Result, Session, Subject, word};

/// Finds one matching, and says what it guarantees.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Solve {
    /// Which matching.
    #[cfg_attr(feature = "clap", command(flatten))]
    #[serde(flatten)]
    pub choice: Choice,
}

/// One matching, or the finding that there is none of the kind required.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Solved {
    /// What it guarantees. `None` if there is no matching.
    #[serde(with = "word")]
    pub stability: Option<Stability>,
    /// The number of pairs.
    pub size: usize,
    /// The pairs.
    pub pairs: Pairs,
    /// Those with no partner.
    pub unmatched: Sides<Names>,
    /// What else is known of the matching.
    #[serde(flatten)]
    pub found: Option<Found>,
    #[serde(skip)]
    pub(crate) subject: Subject,
    #[serde(skip)]
    pub(crate) options: Arc<SolveOptions>,
    /// The solution, or a sentence on why there is none.
    #[serde(skip)]
    pub(crate) solution: Result<Arc<Solution>, String>,
}

/// What is known of a matching.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Found {
    /// The stronger kinds of which no matching exists.
    #[serde(serialize_with = "word::each")]
    pub ruled_out: Vec<Stability>,
    /// The stronger kinds that no algorithm could look for.
    #[serde(serialize_with = "word::each")]
    pub undecided: Vec<Stability>,
    /// The objective's value, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub objective: Option<Exact>,
    /// For a result that comes from breaking ties: no weakly stable matching is larger.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub upper_bound: Option<usize>,
    /// Whether it reaches that bound.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proved: Option<bool>,
}

impl Solve {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Solved> {
        Solved::by(&self.choice, subject, session)
    }
}

impl Solved {
    pub(crate) fn by(choice: &Choice, subject: &Subject, session: &Session<'_>) -> Result<Self> {
        let (options, can_hold_forced) = choice.options(subject, session)?;
        let solution = if can_hold_forced {
            let solution = subject.market.solve(&options, session.monitor)?;
            solution.ok_or_else(|| Words::new(&subject.market).no_solution(&options))
        } else {
            Err("No matching holds the forced pairs.".to_owned())
        };
        Ok(Self::new(subject, options, solution))
    }

    pub(crate) fn new(subject: &Subject, options: SolveOptions, solution: Result<Solution, String>) -> Self {
        let (market, nothing) = (&subject.market, Matching::default());
        let matching = solution.as_ref().map_or(&nothing, |solution| &solution.matching);
        Self {
            stability: solution.as_ref().ok().map(|solution| solution.stability),
            size: matching.len(),
            pairs: Named::new(market, matching.pairs().to_vec()),
            unmatched: Sides::from_fn(|side| Named::new(market, matching.unmatched(market, side))),
            found: solution.as_ref().ok().map(|solution| Found {
                ruled_out: solution.ruled_out.clone(),
                undecided: solution.is_strong_undecided.then_some(Stability::Strong).into_iter().collect(),
                objective: solution.objective.clone().map(Exact),
                upper_bound: solution.upper_bound,
                proved: solution.upper_bound.map(|bound| bound == matching.len()),
            }),
            subject: subject.clone(),
            options: Arc::new(options),
            solution: solution.map(Arc::new),
        }
    }

    /// For each pair, the rank that the left agent gives the right one, and the reverse.
    pub fn ranks(&self) -> Vec<[Option<u32>; 2]> {
        self.pairs.iter().map(|&pair| Side::BOTH.map(|side| Some(self.subject.market.rank(side, pair)))).collect()
    }

    /// The headline, then the guarantee, how the matching was chosen, and what that gives up.
    pub fn verdict(&self, _spelling: superstable_io::Spelling) -> Vec<String> {
        let words = Words::new(&self.subject.market);
        match &self.solution {
            Ok(solution) => [vec![words.headline(solution)], words.verdict(solution, &self.options)].concat(),
            Err(none) => vec![none.clone()],
        }
    }
}

impl Present for Solved {
    fn why_none(&self) -> Option<&str> {
        self.solution.as_ref().err().map(String::as_str)
    }

    fn headline(&self) -> Option<String> {
        Some(
            self.solution
                .as_ref()
                .map_or_else(String::clone, |solution| Words::new(&self.subject.market).headline(solution)),
        )
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        let (market, options) = (self.subject.market(), &self.options);
        let Ok(solution) = &self.solution else {
            if options.stability > Some(Stability::Weak) && options.constraints.is_empty() {
                let (stability, explain) = (Setting::named("stability"), Setting::command("explain"));
                text.advice(format!(
                    "Without {stability}, you get the strongest kind that exists; {explain} names the ties to blame."
                ))?;
            }
            return Ok(());
        };
        let (words, matching) = (Words::new(market), &solution.matching);
        text.line(words.headline(solution))?;
        if !matching.is_empty() {
            text.line(words.choices(solution, Side::Left))?;
        }
        text.gap()?;
        text.lines(words.verdict(solution, options))?;
        text.table(&words.pair_table("Allocation", matching.pairs()))?;
        let unplaced: Vec<&str> = self.unmatched.left.iter().map(|&agent| market.name(agent)).collect();
        let loads = market.agents(Side::Right).zip(matching.loads(market, Side::Right));
        let free = loads.filter(|&(agent, load)| load < market.capacity(agent));
        let free: Vec<String> =
            free.map(|(agent, load)| format!("{} ({})", market.name(agent), market.capacity(agent) - load)).collect();
        if !(unplaced.is_empty() && free.is_empty()) {
            text.gap()?;
        }
        if !unplaced.is_empty() {
            text.line(format!("Unplaced ({}): {}", unplaced.len(), unplaced.join(", ")))?;
        }
        if !free.is_empty() {
            text.line(format!("Free seats: {}", free.join(", ")))?;
        }
        Ok(())
    }

    fn tables(&self, format: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        let words = Words::new(&self.subject.market);
        Ok(match &self.solution {
            Ok(solution) if format == Format::Xlsx => words.workbook(solution, &self.options, &self.subject.notes)?,
            Ok(solution) => vec![words.allocation_table(&solution.matching)],
            Err(_) => Vec::new(),
        })
    }
}
