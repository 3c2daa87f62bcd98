//! Turns a file's ranks and scores into scores where higher is better.

use superstable::Side;

use crate::read::findings::Findings;
use crate::read::stated::{Meaning, StatedMarket};
use crate::{Blank, Problem, ReadOptions, Setting, Values};

/// How one side's numbers are read.
#[derive(Clone, Copy, Default)]
pub(super) struct Scoring {
    is_reversed: bool,
    /// The best score that is not acceptable.
    floor: Option<f64>,
    is_blank_last: bool,
    pub tolerance: f64,
}

impl Scoring {
    /// Settles how both sides' numbers are read, from the flags and the headings.
    pub fn settle(stated: &StatedMarket, options: &ReadOptions, findings: &mut Findings) -> [Self; 2] {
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
            let (own, name) = (options.of(side), side.as_str());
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
            let is_reversed = values == Values::Ranks;
            if !matches!(meaning, Meaning::Fixed(_)) {
                let kind = if is_reversed { "ranks (low is good)" } else { "scores (high is good)" };
                let floor = own.unacceptable.map(|value| format!("; {value} or worse is unacceptable"));
                findings.note(format!("the {name} side's numbers are {kind}{}", floor.unwrap_or_default()));
            }
            let floor = own.unacceptable.map(|value| if is_reversed { -value } else { value });
            let is_blank_last = options.blank == Some(Blank::Last);
            Self { is_reversed, floor, is_blank_last, tolerance: own.tolerance.unwrap_or(0.0) }
        })
    }

    /// Whether a partner with this value, or NaN for a blank, is acceptable.
    pub fn accepts(&self, value: f64) -> bool {
        match self.floor {
            _ if value.is_nan() => self.is_blank_last,
            Some(floor) => self.score(value) - floor > 1e-12 * floor.abs(),
            None => true,
        }
    }

    fn score(&self, value: f64) -> f64 {
        if self.is_reversed { -value } else { value }
    }

    /// The acceptable partners with their scores.
    pub fn scores(&self, values: impl Iterator<Item = (u32, f64)>) -> Vec<(u32, f64)> {
        let accepted = values.filter(|&(_, value)| self.accepts(value));
        let mut scores: Vec<(u32, f64)> = accepted.map(|(partner, value)| (partner, self.score(value))).collect();
        let worst = scores.iter().fold(0.0, |worst, &(_, score)| score.min(worst));
        let last = (2.0 * (worst - self.tolerance) - 1.0).max(f64::MIN);
        scores.iter_mut().filter(|(_, score)| score.is_nan()).for_each(|(_, score)| *score = last);
        scores
    }
}

/// Refuses the flags that would do nothing on a side without ranks or scores.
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
