//! How one matching is chosen.

use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use superstable::{Host, Minimums, Objective, SolveOptions, Stability, TieBreak};
use superstable_io::in_twos;
use superstable_io::{Setting, find_host};

use crate::given::{Finder, GivenPairs, GivenValues, constraints};
use crate::{Error, Result, Session, Subject, word};

/// The settings of `solve`, which `report` and `explain` share.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args))]
#[cfg_attr(feature = "clap", command(next_help_heading = "Choosing a matching", about = None, long_about = None))]
#[serde(default)]
#[non_exhaustive]
pub struct Choice {
    /// The guarantee required
    #[cfg_attr(feature = "clap", arg(long, value_name = "KIND", value_enum, default_value_t))]
    pub stability: Guarantee,
    /// Which matching of that kind [default: left]
    #[cfg_attr(feature = "clap", arg(long, value_name = "OBJECTIVE", value_parser = <Objective as word::Word>::parser()))]
    #[serde(with = "word")]
    pub optimal: Option<Objective>,
    /// For max-weight and min-weight: a table of left,right,weight; a missing pair weighs 0
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE"))]
    pub weights: Option<GivenValues>,
    /// How ties are broken [default: max-size]
    ///
    /// max-size places the most, while a lottery with --stability weak is strategy-proof.
    #[cfg_attr(feature = "clap", arg(long, value_name = "METHOD", value_parser = <TieBreak as word::Word>::parser()))]
    #[serde(with = "word")]
    pub tie_break: Option<TieBreak>,
    /// What a minimum means, if the result would not meet it anyway
    ///
    /// require meets every one, close runs a project at its minimum or not at all, and ignore lets it run short.
    #[cfg_attr(feature = "clap", arg(long, value_name = "MEANING", value_parser = <Minimums as word::Word>::parser()))]
    #[serde(with = "word")]
    pub minimums: Option<Minimums>,
    /// Pairs decided in advance, listed or not, such as an earlier allocation
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE"))]
    pub fixed: Option<GivenPairs>,
    /// One such pair (repeatable)
    #[cfg_attr(feature = "clap", arg(long, num_args = 2, value_names = ["LEFT", "RIGHT"], allow_negative_numbers = true))]
    #[serde(with = "in_twos")]
    pub fix: Vec<String>,
    /// Give this right agent or supervisor so many seats, whatever the files say (repeatable)
    #[cfg_attr(feature = "clap", arg(long, num_args = 2, value_names = ["RIGHT", "N"], allow_negative_numbers = true))]
    #[serde(with = "in_twos")]
    pub seats: Vec<String>,
    /// Search N times as long for a better matching; 0 takes only a quick first result [default: 1]
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub effort: Option<u32>,
    /// Prove a weakly stable result the largest, by integer programming
    #[cfg_attr(feature = "clap", arg(long))]
    pub exact: bool,
    /// Stop --exact after this long, with the best found
    #[cfg_attr(feature = "clap", arg(long, value_name = "SECONDS", requires = "exact"))]
    pub time_limit: Option<f64>,
    /// Match these two, who must list each other (repeatable)
    #[cfg_attr(feature = "clap", arg(long, num_args = 2, value_names = ["LEFT", "RIGHT"], allow_negative_numbers = true))]
    #[serde(with = "in_twos")]
    pub force: Vec<String>,
    /// Do not match these two; they can still block (repeatable)
    #[cfg_attr(feature = "clap", arg(long, num_args = 2, value_names = ["LEFT", "RIGHT"], allow_negative_numbers = true))]
    #[serde(with = "in_twos")]
    pub forbid: Vec<String>,
    /// Seeds the lotteries and the search, and chooses among equally good results.
    #[cfg_attr(feature = "clap", arg(from_global))]
    pub seed: u64,
}

/// The stability that a matching must have.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Guarantee {
    /// The strongest that exists
    #[default]
    Best,
    /// Stable however ties are broken
    Super,
    /// No pair in which one gains and the other loses nothing
    Strong,
    /// No pair in which both gain
    Weak,
    /// The best allocation, stable or not
    None,
}

impl Choice {
    /// The market once its seats are changed and the fixed pairs have taken theirs.
    pub(crate) fn settle(&self, subject: &Subject, session: &Session<'_>) -> Result<Subject> {
        let mut settled = subject.clone();
        // The seats that are given include those of the pairs that the market's own tables fix.
        let own: Vec<_> = subject.market.fixed().iter().map(|pair| (pair.left, pair.right)).collect();
        if !own.is_empty() {
            settled.market = Arc::new(subject.market.without_fixed().clone());
        }
        for [name, seats] in self.seats.as_chunks().0 {
            let seats = seats.parse().map_err(|_| {
                Error::usage(format!("{} needs a whole number, 0 or more, not {seats:?}", Setting::named("seats")))
            })?;
            settled.market = Arc::new(match find_host(&subject.market, name)? {
                Host::Agent(agent) => settled.market.with_capacity(agent, seats)?,
                Host::Group(group) => settled.market.with_group_capacity(group, seats)?,
            });
        }
        let mut fixed =
            self.fixed.as_ref().map(|given| given.agents(subject, session)).transpose()?.unwrap_or_default();
        let finder = Finder::new(&subject.market, self.fix.len()).with_labels(subject);
        for [left, right] in self.fix.as_chunks().0 {
            fixed.push(finder.agents(left, right)?.into());
        }
        settled.with_fixed(&[own, fixed].concat())
    }

    /// The library's options, and whether any matching can hold the forced pairs.
    pub(crate) fn options(&self, subject: &Subject, session: &Session<'_>) -> Result<(SolveOptions, bool)> {
        let (mut options, can_hold_forced) = self.shared_options(subject, session)?;
        options.ignore_stability = self.stability == Guarantee::None;
        options.stability = match self.stability {
            Guarantee::Best | Guarantee::None => None,
            Guarantee::Super => Some(Stability::Super),
            Guarantee::Strong => Some(Stability::Strong),
            Guarantee::Weak => Some(Stability::Weak),
        };
        (options.optimal, options.tie_break) = (self.optimal.unwrap_or_default(), self.tie_break.unwrap_or_default());
        let optimal = |objective: Objective| Setting::new("optimal", objective.as_str());
        match (&options.weights, matches!(options.optimal, Objective::MaxWeight | Objective::MinWeight)) {
            (None, true) => {
                return Err(Error::usage(format!("{} needs {}", optimal(options.optimal), Setting::named("weights"))));
            }
            (Some(_), false) => {
                let [most, least] = [Objective::MaxWeight, Objective::MinWeight].map(optimal);
                session.warn(format!("the weights do not steer the choice; add {most} or {least}"));
            }
            _ => {}
        }
        self.warn_of_idle_settings(&options, session);
        Ok((options, can_hold_forced))
    }

    /// The same, without the stability, the objective and the tie-break.
    pub(crate) fn shared_options(&self, subject: &Subject, session: &Session<'_>) -> Result<(SolveOptions, bool)> {
        let mut options = SolveOptions::default();
        (options.seed, options.effort, options.exact) = (self.seed, self.effort.unwrap_or(1), self.exact);
        options.time_limit = self.time_limit.map(Duration::try_from_secs_f64).transpose().map_err(|_| {
            Error::usage(format!("{} must be a number of seconds, 0 or more", Setting::named("time_limit")))
        })?;
        options.weights = self.weights.as_ref().map(|weights| weights.weights(subject, session)).transpose()?;
        options.minimums = self.minimums;
        if self.minimums.is_some() && !subject.market.without_fixed().has_minimums() {
            session.warn(format!("{} has no effect, since the market has none", Setting::named("minimums")));
        }
        let constraints = constraints(subject, &self.force, &self.forbid, session)?;
        let can_hold_forced = constraints.is_some();
        options.constraints = constraints.unwrap_or_default();
        Ok((options, can_hold_forced))
    }

    /// These leave the result right, so they are no reason to stop.
    fn warn_of_idle_settings(&self, options: &SolveOptions, session: &Session<'_>) {
        let never_breaks_ties = options.stability.filter(|&kind| kind > Stability::Weak);
        let stability = never_breaks_ties.map(|kind| Setting::new("stability", kind.as_str()));
        let no_search =
            (options.tie_break != TieBreak::MaxSize).then(|| Setting::new("tie_break", options.tie_break.as_str()));
        if let Some((stability, tie_break)) = stability.as_ref().zip(no_search.as_ref()) {
            session.warn(format!("{tie_break} has no effect, since {stability} breaks no tie"));
        }
        if let Some(cause) = stability.or(no_search).filter(|_| options.effort != 1) {
            session.warn(format!("{} has no effect, since {cause} needs no search", Setting::named("effort")));
        }
    }

    /// The settings that differ from the defaults, apart from the seed.
    pub(crate) fn given(&self) -> Vec<Setting> {
        let spelled_out = Self {
            optimal: Some(Objective::Left),
            tie_break: Some(TieBreak::MaxSize),
            effort: Some(1),
            ..Self::default()
        };
        let [own, default, spelled_out] =
            [self, &Self::default(), &spelled_out].map(|choice| serde_json::to_value(choice).unwrap_or_default());
        let fields = own.as_object().into_iter().flatten();
        let differing =
            fields.filter(|&(name, value)| name != "seed" && *value != default[name] && *value != spelled_out[name]);
        differing.map(|(name, value)| Setting::new(name, value.clone())).collect()
    }
}
