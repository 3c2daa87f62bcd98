//! Turns a file's ranks and scores into scores where higher is better.

use superstable::{Preferences, Side};

use crate::read::findings::Findings;
use crate::read::nouns::whose;
use crate::read::numbers::is_long;
use crate::read::stated::{Meaning, StatedMarket};
use crate::setting::phrase;
use crate::{Blank, Problem, ReadOptions, Setting, Values};

/// How one side's ranks or scores become preferences, by the rules that apply to a file.
///
/// ```
/// use superstable::Preferences;
/// use superstable_io::{Scoring, Values};
///
/// let ranks = Scoring::new(Values::Ranks, Some(9.0), 0.0);
/// let preferences = ranks.preferences([(0, 2.0), (1, 9.0), (2, f64::NAN)].into_iter());
/// assert_eq!(preferences, Preferences::Scores { scores: vec![(0, -2.0)], tolerance: 0.0 });
/// assert_eq!(ranks.places(&[0.3, 0.1, 0.1 + 0.2]), [1, 0, 1]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Scoring {
    is_reversed: bool,
    /// The best score that is not acceptable.
    floor: Option<f64>,
    is_blank_last: bool,
    pub(super) tolerance: f64,
}

impl Scoring {
    /// A value that is `unacceptable` or worse rules a partner out, and one value beats another only by
    /// more than `tolerance`.
    pub fn new(values: Values, unacceptable: Option<f64>, tolerance: f64) -> Self {
        let is_reversed = values == Values::Ranks;
        let floor = unacceptable.map(|value| if is_reversed { -value } else { value });
        Self { is_reversed, floor, is_blank_last: false, tolerance }
    }

    /// The preferences of an agent that gives each partner a value. NaN stands for a blank.
    pub fn preferences(&self, values: impl Iterator<Item = (u32, f64)>) -> Preferences {
        let mut scores = self.scores(values);
        if self.tolerance == 0.0 {
            shorten_whole_numbers(&mut scores);
        }
        Preferences::Scores { scores, tolerance: self.tolerance }
    }

    /// For each value, how many are better: a [priority](superstable::SideBuilder::set_priority). Blanks
    /// come last. A priority rules nobody out, and has no tolerance.
    pub fn places(&self, values: &[f64]) -> Vec<u32> {
        let score =
            |&value: &f64| if value.is_nan() { f64::NEG_INFINITY } else { without_rounding_error(self.score(value)) };
        let scores: Vec<f64> = values.iter().map(score).collect();
        let mut best_first = scores.clone();
        best_first.sort_unstable_by(|a, b| b.total_cmp(a));
        scores.iter().map(|score| best_first.partition_point(|other| other > score) as u32).collect()
    }

    /// Settles how both sides' numbers are read, from the flags and the headings.
    pub(super) fn settle(stated: &StatedMarket, options: &ReadOptions, findings: &mut Findings) -> [Self; 2] {
        let numbers = Side::BOTH.map(|side| {
            let own = stated.sides[side]
                .as_ref()
                .and_then(|stated_side| Some((stated_side.meaning?, stated_side.roster.origin)));
            let groups = stated.groups.preferences.as_ref().filter(|_| side == Side::Right);
            let own = own.or(groups.and_then(|groups| Some((groups.meaning?, groups.roster.origin))));
            let common = stated.priorities[side].as_ref().map(|priority| (priority.meaning, priority.roster.origin));
            own.or(common.filter(|(meaning, _)| !matches!(meaning, Meaning::Fixed(_))))
        });
        // The option for both sides overrules headings only when it can have been meant for nothing else.
        let is_flag_explained = Side::BOTH.into_iter().any(|side| {
            let fits = |meaning| meaning == Meaning::Unknown || Some(meaning) == options.values.map(Meaning::Hinted);
            options.of(side).values.is_none() && numbers[side].is_some_and(|(meaning, _)| fits(meaning))
        });
        if options.blank == Some(Blank::Last) && numbers.iter().all(Option::is_none) {
            let blank = Setting::named("blank");
            findings.warn(format!(
                "{blank} applies to ranks and scores, and there are none; see {}",
                Setting::new("left_unlisted", "last")
            ));
        }
        Side::BOTH.map(|side| {
            let own = options.of(side);
            let Some((meaning, origin)) = numbers[side] else {
                refuse_number_flags(side, options, findings);
                return Self::default();
            };
            let values = match (meaning, own.values, options.values) {
                (Meaning::Fixed(values), ..) | (_, Some(values), _) | (Meaning::Unknown, _, Some(values)) => values,
                (Meaning::Hinted(hint), _, Some(flag)) if flag != hint && !is_flag_explained => {
                    findings.warn(format!(
                        "{} overrules the headings of {}, which suggest otherwise",
                        Setting::named("values"),
                        origin.name()
                    ));
                    flag
                }
                (Meaning::Hinted(values), ..) => values,
                (Meaning::Unknown, None, None) => {
                    let problem = Problem::new("nothing says whether low or high numbers are good");
                    let [ranks, scores] = ["ranks", "scores"].map(|kind| Setting::new("values", kind));
                    let fix = format!("add {ranks} if low is good, or {scores} if high is");
                    findings.problem(|| problem.fix(fix).in_file(origin.name()));
                    Values::Scores
                }
            };
            if !matches!(meaning, Meaning::Fixed(_)) {
                let kind = if values == Values::Ranks { "ranks (low is good)" } else { "scores (high is good)" };
                let floor = own.unacceptable.map(|value| format!("; {value} or worse is unacceptable"));
                let technical = format!("{} numbers are {kind}{}", whose(side), floor.unwrap_or_default());
                let first = if values == Values::Ranks { "lowest" } else { "highest" };
                let of_priority = format!("in the order of merit or priority, the {first} number goes first");
                findings.note(if stated.priorities[side].is_some() {
                    phrase(&technical, &of_priority)
                } else {
                    technical
                });
            }
            let is_blank_last = options.blank == Some(Blank::Last);
            Self { is_blank_last, ..Self::new(values, own.unacceptable, own.tolerance.unwrap_or(0.0)) }
        })
    }

    pub(super) fn values(&self) -> Values {
        if self.is_reversed { Values::Ranks } else { Values::Scores }
    }

    /// Whether a partner with this value, or NaN for a blank, is acceptable.
    pub(super) fn accepts(&self, value: f64) -> bool {
        match self.floor {
            _ if value.is_nan() => self.is_blank_last,
            Some(floor) => self.score(value) - floor > 1e-12 * floor.abs(),
            None => true,
        }
    }

    /// A value that each of `values` beats.
    pub(super) fn worse_than(&self, values: &[f64]) -> f64 {
        let worst = values.iter().fold(0.0, |worst, &value| self.score(value).min(worst));
        self.score((2.0 * (worst - self.tolerance) - 1.0).max(f64::MIN))
    }

    fn score(&self, value: f64) -> f64 {
        if self.is_reversed { -value } else { value }
    }

    /// The acceptable partners with their scores.
    pub(super) fn scores(&self, values: impl Iterator<Item = (u32, f64)>) -> Vec<(u32, f64)> {
        let accepted = values.filter(|&(_, value)| self.accepts(value));
        let mut scores: Vec<(u32, f64)> = accepted.map(|(partner, value)| (partner, self.score(value))).collect();
        let worst = scores.iter().fold(0.0, |worst, &(_, score)| score.min(worst));
        let last = (2.0 * (worst - self.tolerance) - 1.0).max(f64::MIN);
        scores.iter_mut().filter(|(_, score)| score.is_nan()).for_each(|(_, score)| *score = last);
        scores
    }
}

/// Scores are compared to twelve digits, so longer whole numbers are replaced by their order.
fn shorten_whole_numbers(scores: &mut [(u32, f64)]) {
    if scores.iter().any(|&(_, score)| is_long(score)) && scores.iter().all(|(_, score)| score.fract() == 0.0) {
        let mut sorted: Vec<f64> = scores.iter().map(|&(_, score)| score).collect();
        sorted.sort_unstable_by(f64::total_cmp);
        scores.iter_mut().for_each(|(_, score)| *score = sorted.partition_point(|other| other < score) as f64);
    }
}

/// A whole number as it is, and any other to twelve digits.
fn without_rounding_error(score: f64) -> f64 {
    if score.fract() == 0.0 { score } else { format!("{score:.11e}").parse().unwrap_or(score) }
}

/// Refuses the options that would do nothing on a side without ranks or scores.
pub(in crate::read) fn refuse_number_flags(side: Side, options: &ReadOptions, findings: &mut Findings) {
    let (own, side) = (options.of(side), side.as_str());
    for (flag, value) in [("unacceptable", own.unacceptable), ("tolerance", own.tolerance.filter(|&t| t > 0.0))] {
        if value.is_some() {
            let setting = Setting::named(format!("{side}_{flag}"));
            let problem = Problem::new(format!("{setting} needs ranks or scores, and the {side} side has none"));
            findings.problem(|| problem.fix("leave it out"));
        }
    }
}
