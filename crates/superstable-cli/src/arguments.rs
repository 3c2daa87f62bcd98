//! Groups of flags that several commands share.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use superstable::{Constraints, Market, Objective, Pair, RotationPoset, Side, SolveOptions, Stability, TieBreak};
use superstable_io::{Loaded, Noted, ReadOptions, Source, find_agent, read_answers, read_market, read_weights};

use crate::failure::{Failure, Result};
use crate::output::Output;

/// The market that a command works on.
#[derive(clap::Args)]
pub(crate) struct MarketArgs {
    /// One file (- for standard input), or the left and the right side's tables
    #[arg(required = true, num_args = 1..=2, help_heading = None)]
    market: Vec<PathBuf>,
    /// Answers that refine the preferences: a filled-in table from `questions`, or columns side,agent,better,worse (repeatable)
    #[arg(long, value_name = "FILE", help_heading = "Input")]
    answers: Vec<PathBuf>,
    #[command(flatten)]
    options: ReadOptions,
}

impl MarketArgs {
    /// Reads the market, and says how.
    pub fn load(&self, output: &Output) -> Result<Loaded> {
        let sources: Vec<Source> = self.market.iter().map(Source::path).collect();
        let mut loaded = read_market(&sources, &self.options)?;
        output.notes(&loaded.notes);
        for path in &self.answers {
            let source = Source::path(path);
            let answers = read_answers(&source, &loaded.market)?;
            output.notes(&answers.notes);
            loaded.market = loaded
                .market
                .refine(&answers.value)
                .map_err(|error| Failure::Usage(format!("{}: {error}", source.name())))?;
            loaded.notes.extend(answers.notes);
        }
        Ok(loaded)
    }
}

/// The value of a further file, after printing its notes.
pub(crate) fn noted<T>(read: Noted<T>, output: &Output) -> T {
    output.notes(&read.notes);
    read.value
}

#[derive(clap::Args)]
#[command(next_help_heading = "Constraints")]
pub(crate) struct ConstraintArgs {
    /// Match these two (repeatable)
    #[arg(long, num_args = 2, value_names = ["LEFT", "RIGHT"], allow_negative_numbers = true)]
    force: Vec<String>,
    /// Do not match these two; they can still block (repeatable)
    #[arg(long, num_args = 2, value_names = ["LEFT", "RIGHT"], allow_negative_numbers = true)]
    forbid: Vec<String>,
}

impl ConstraintArgs {
    /// `None` if a forced pair is not even acceptable, so that no matching can hold it.
    pub fn read(&self, market: &Market, output: &Output) -> Result<Option<Constraints>> {
        let pairs = |flag: &str, names: &[String]| -> Result<Vec<Option<Pair>>> {
            let look_up = |names: &[String]| {
                let pair = market
                    .pair(find_agent(market, Side::Left, &names[0])?, find_agent(market, Side::Right, &names[1])?);
                if pair.is_none() {
                    output.warn(&format!(
                        "{flag} {} {}: they do not both list each other, so no matching holds them",
                        names[0], names[1]
                    ));
                }
                Ok(pair)
            };
            names.chunks_exact(2).map(look_up).collect()
        };
        let mut constraints = Constraints::default();
        constraints.forbid = pairs("--forbid", &self.forbid)?.into_iter().flatten().collect();
        let Some(force) = pairs("--force", &self.force)?.into_iter().collect() else { return Ok(None) };
        constraints.force = force;
        Ok(Some(constraints))
    }

    /// The poset of the super-stable matchings that meet the constraints. Says so if there are none.
    pub fn poset(&self, market: &Market, output: &Output) -> Result<Option<RotationPoset>> {
        let constraints = self.read(market, output)?;
        let Some(poset) = RotationPoset::new(market) else {
            output.note(NONE_EXISTS);
            return Ok(None);
        };
        let poset = constraints
            .and_then(|constraints| if constraints.is_empty() { Some(poset) } else { poset.restrict(&constraints) });
        if poset.is_none() {
            output.note("No super-stable matching exists, given the forced and forbidden pairs.");
        }
        Ok(poset)
    }
}

pub(crate) const NONE_EXISTS: &str = "No super-stable matching exists. `superstable explain` says why.";

/// Parses one of `names` through the library's own spelling of it.
pub(crate) fn one_of<T>(names: impl IntoIterator<Item = &'static str>) -> impl TypedValueParser<Value = T>
where
    T: std::str::FromStr<Err = superstable::Error> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse())
}

/// How one matching is chosen.
#[derive(clap::Args)]
#[command(next_help_heading = "Choosing a matching")]
pub(crate) struct SolveArgs {
    /// The guarantee required; best is the strongest that exists
    #[arg(long, value_name = "KIND", default_value = "best", value_parser = ["best", "super", "strong", "weak"])]
    stability: String,
    /// Which matching of that kind; ranks count on both sides
    #[arg(long, value_name = "OBJECTIVE", default_value = "left", value_parser = one_of::<Objective>(Objective::ALL.iter().map(|objective| objective.as_str())))]
    optimal: Objective,
    /// For max-weight and min-weight: a table of left,right,weight; a missing pair weighs 0
    #[arg(long, value_name = "FILE")]
    weights: Option<PathBuf>,
    /// How ties are broken for a weakly stable result; max-size places the most, while a lottery with --stability weak is strategy-proof
    #[arg(long, value_name = "METHOD", default_value = "max-size", value_parser = one_of::<TieBreak>(TieBreak::ALL.iter().map(|method| method.as_str())))]
    tie_break: TieBreak,
    /// Search N times as long for a larger matching; 0 skips the search
    #[arg(long, value_name = "N", default_value_t = 1)]
    effort: u32,
    /// Prove a weakly stable result the largest, by integer programming
    #[arg(long)]
    exact: bool,
    /// Stop --exact after this long, with the best found
    #[arg(long, value_name = "SECONDS", requires = "exact", value_parser = seconds)]
    time_limit: Option<Duration>,
    #[command(flatten)]
    constraints: ConstraintArgs,
}

fn seconds(text: &str) -> std::result::Result<Duration, &'static str> {
    text.parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a number of seconds, 0 or more")
}

/// What was asked, and the answer if there is one.
pub(crate) struct Solved {
    pub options: SolveOptions,
    pub solution: std::result::Result<superstable::Solution, String>,
}

impl SolveArgs {
    pub fn solve(&self, market: &Market, output: &Output) -> Result<Solved> {
        let mut options = SolveOptions::default();
        options.stability = self.stability.parse::<Stability>().ok();
        (options.optimal, options.tie_break, options.seed) = (self.optimal, self.tie_break, output.seed);
        (options.effort, options.exact, options.time_limit) = (self.effort, self.exact, self.time_limit);
        let needs_weights = matches!(self.optimal, Objective::MaxWeight | Objective::MinWeight);
        match &self.weights {
            Some(path) => options.weights = Some(noted(read_weights(&Source::path(path), market)?, output)),
            None if needs_weights => {
                return Err(Failure::Usage(format!("--optimal {} needs --weights FILE", self.optimal.as_str())));
            }
            None => {}
        }
        if options.weights.is_some() && !needs_weights {
            output.warn("the weights do not steer the choice; add --optimal max-weight or --optimal min-weight");
        }
        let Some(constraints) = self.constraints.read(market, output)? else {
            return Ok(Solved { options, solution: Err("No matching holds the forced pairs.".to_owned()) });
        };
        options.constraints = constraints;
        let solution = market.solve(&options, &output.progress())?;
        let solution = solution.ok_or_else(|| superstable_io::results::Words::new(market).no_solution(&options));
        Ok(Solved { options, solution })
    }
}
