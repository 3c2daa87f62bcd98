//! `compare`: the methods side by side on one market.

mod methods;
mod shown;

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable::{Allocation, Market, Minimums, Outcome, Side, SolveOptions};
use superstable_io::Setting;
use superstable_io::results::{Account, Words};

use super::solve::{minimums_question, stability_word};
use crate::error::library_note;
use crate::{Choice, Error, Provenance, Result, Session, Subject};
use methods::Method;

/// Runs the methods on one market, to choose among them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Compare {
    /// What all the methods share. The stability, the objective and the tie-break are theirs to set.
    #[cfg_attr(feature = "clap", command(flatten))]
    #[serde(flatten)]
    pub choice: Choice,
}

/// What each method gives.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Compared {
    /// The methods, the default first. An objective is left out if it gives the choices of an earlier row.
    pub methods: Vec<Row>,
    /// The methods that give nothing here.
    pub unavailable: Vec<Unavailable>,
    /// How the market was read.
    #[serde(flatten)]
    pub provenance: Provenance,
    #[serde(skip)]
    market: Arc<Market>,
}

/// One method's allocation.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Row {
    /// A fixed name for programs, such as `"lottery"`.
    pub name: String,
    /// A name for people.
    pub title: String,
    /// What it promises, and what it gives up.
    pub promise: String,
    /// Whether `solve` uses it unasked.
    pub default: bool,
    /// How many left agents get a partner.
    pub placed: usize,
    /// The number of pairs.
    pub size: usize,
    /// How many of the left side's partners are a first choice, a second, and so on.
    pub profile: Vec<usize>,
    /// How many of them were not chosen.
    pub not_chosen: usize,
    /// The same in words.
    pub choices: String,
    /// The stability that holds, as `solve` gives it.
    pub stability: &'static str,
    /// How many pairs block weak stability, if that is defined.
    pub blocking_pairs: Option<usize>,
    /// Whether no left agent could gain by a false list.
    pub strategy_proof: bool,
    /// The arguments that give it, when they are added to `solve` with the flags that `compare` had.
    pub args: Vec<String>,
    /// The same as settings.
    pub settings: Vec<Setting>,
}

/// A method that gives no allocation.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Unavailable {
    /// A name for people.
    pub title: String,
    /// Why not.
    pub why: String,
}

impl Compare {
    /// The settings that pick one method, and so are refused.
    pub const VARIED: [&str; 5] = ["stability", "optimal", "tie_break", "exact", "time_limit"];

    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Compared> {
        if let Some(setting) =
            self.choice.given().into_iter().find(|setting| Self::VARIED.contains(&setting.name.as_str()))
        {
            let (name, solve) = (Setting::named(setting.name), Setting::command("solve"));
            return Err(Error::usage(format!(
                "{name} picks one method, and all are to be compared; give it to {solve}"
            )));
        }
        let subject = self.choice.settle(subject, session)?;
        let (shared, can_hold_forced) = self.choice.shared_options(&subject, session)?;
        let mut compared = Compared {
            methods: Vec::new(),
            unavailable: Vec::new(),
            provenance: Provenance::of(&subject),
            market: Arc::clone(&subject.market),
        };
        if can_hold_forced {
            methods::of(subject.market(), &shared)
                .into_iter()
                .try_for_each(|method| compared.add(method, &shared, session))?;
        }
        Ok(compared)
    }
}

impl Compared {
    fn add(&mut self, mut method: Method, shared: &SolveOptions, session: &Session<'_>) -> Result<()> {
        let (market, words) = (&*self.market, Words::new(&self.market));
        let mut options = method.options(shared);
        let why = loop {
            match market.allocate(&options, session.monitor) {
                Ok(Outcome::Allocated(allocation)) => {
                    let row = Row::new(
                        &method,
                        Account::new(market, &options, &allocation, session.spelling),
                        &allocation,
                        shared,
                    );
                    if !(method.is_variant && self.methods.iter().any(|earlier| earlier.is_like(&row))) {
                        self.methods.push(row);
                    }
                    return Ok(());
                }
                Ok(Outcome::MinimumsUndecided(short)) if method.settings.is_empty() => {
                    return Err(Error::Undecided(minimums_question(market, &options, &short, session)?));
                }
                Ok(Outcome::MinimumsUndecided(short)) => {
                    method.promise += &format!(" It leaves some below their minimum: {}.", words.shortfalls(&short));
                    method.settings.push(Setting::new("minimums", Minimums::Ignore.as_str()));
                    options.minimums = Some(Minimums::Ignore);
                }
                Ok(Outcome::MinimumsImpossible(shortage)) => break words.shortage(&shortage),
                Ok(_) => break words.no_solution(&options),
                Err(refusal @ (superstable::Error::Unsupported { .. } | superstable::Error::Limit { .. })) => {
                    break library_note(&refusal).spelled(session.spelling).to_string();
                }
                Err(error) => return Err(error.into()),
            }
        };
        self.unavailable.extend((!method.is_variant).then_some(Unavailable { title: method.title, why }));
        Ok(())
    }
}

impl Row {
    fn is_like(&self, other: &Self) -> bool {
        let is_stable = |row: &Self| row.blocking_pairs == Some(0);
        self.profile == other.profile && self.size == other.size && is_stable(self) == is_stable(other)
    }

    fn new(method: &Method, account: Account<'_>, allocation: &Allocation, shared: &SolveOptions) -> Self {
        let (profile, not_chosen) = account.profile(Side::Left);
        let seed = (shared.seed != 0).then(|| Setting::new("seed", shared.seed));
        let settings: Vec<Setting> = method.settings.iter().cloned().chain(seed).collect();
        let honesty = if account.is_strategy_proof() { " Nobody can gain by a false list." } else { "" };
        Self {
            name: method.name.clone(),
            title: method.title.clone(),
            promise: method.promise.clone() + honesty,
            default: method.settings.is_empty(),
            placed: account.placed(),
            size: account.size(),
            profile,
            not_chosen,
            choices: account.choices(Side::Left),
            stability: stability_word(allocation),
            blocking_pairs: allocation.blocking_pairs,
            strategy_proof: account.is_strategy_proof(),
            args: settings.iter().flat_map(Setting::args).collect(),
            settings,
        }
    }
}
