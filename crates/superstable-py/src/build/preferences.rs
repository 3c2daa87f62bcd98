//! One agent or group from Python data. The shapes are those of the JSON market.

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyFrozenSet, PyInt, PyList, PySet, PyString, PyTuple};
use superstable::{PreferenceError, Preferences, SideBuilder};
use superstable_io::{Scoring, Values};

use super::partners::Partners;
use crate::errors::{Failure, Result, input_error};

const PREFERENCE_KEYS: [&str; 6] = ["prefs", "preferences", "accepts", "scores", "tolerance", "better"];

/// Reads one agent or group, whose partners are looked up in `partners`.
pub(super) struct Reader<'a, 'py> {
    pub agent: &'a Bound<'py, PyAny>,
    pub partners: &'a Partners<'a, 'py>,
    /// The keys that its dict may have beside those of preferences.
    pub other_keys: &'a [&'a str],
}

impl<'py> Reader<'_, 'py> {
    /// Adds the agent. `capacity` is used unless its own entry has one.
    pub fn push(
        &self,
        builder: &mut SideBuilder,
        entry: &Bound<'py, PyAny>,
        capacity: &Bound<'py, PyAny>,
    ) -> Result<()> {
        if let Ok(fields) = entry.cast::<PyDict>() {
            let capacity = self.count("capacity", fields.get_item("capacity")?.as_ref().unwrap_or(capacity))?;
            builder.push(capacity, &self.preferences(fields)?).map_err(|error| self.not_an_order(error))?;
            builder.mark_unchosen(self.count_in(fields, "unchosen")?.unwrap_or(0) as usize);
            return Ok(());
        }
        if entry.is_none() {
            return builder
                .push(self.count("capacity", capacity)?, &Preferences::Anyone)
                .map_err(|error| self.not_an_order(error));
        }
        self.for_each_choice(entry, |partner, is_tied| builder.push_choice(partner, is_tied))?;
        builder.finish_agent(self.count("capacity", capacity)?);
        Ok(())
    }

    pub fn problem(&self, problem: impl std::fmt::Display) -> Failure {
        input_error(format!("{:?}: {problem}", self.agent))
    }

    pub fn count_in(&self, fields: &Bound<'py, PyDict>, key: &str) -> Result<Option<u32>> {
        given(fields, key).map(|value| self.count(key, &value)).transpose()
    }

    pub fn count(&self, what: &str, value: &Bound<'py, PyAny>) -> Result<u32> {
        let whole =
            || value.extract::<f64>().ok().filter(|&seats| seats == f64::from(seats as u32)).map(|seats| seats as u32);
        value
            .extract()
            .ok()
            .or_else(whole)
            .ok_or_else(|| self.problem(format!("the {what} {value:?} must be a whole number from 0 to {}", u32::MAX)))
    }

    fn partner(&self, name: &Bound<'py, PyAny>) -> Result<u32> {
        self.partners.find(name).ok_or_else(|| {
            self.problem(format!("{name:?} is not an agent of the other side; correct it, or add it there"))
        })
    }

    fn for_each_choice(&self, list: &Bound<'py, PyAny>, mut visit: impl FnMut(u32, bool)) -> Result<()> {
        let is_ordered =
            !(list.is_instance_of::<PyString>() || is_set(list) || list.hasattr(pyo3::intern!(list.py(), "keys"))?);
        let items = list.try_iter().ok().filter(|_| is_ordered);
        for item in
            items.ok_or_else(|| self.problem(format!("expected a list of choices, best first, not {list:?}")))?
        {
            let item = item?;
            if is_tie(&item) {
                self.tie(&item)?.into_iter().enumerate().for_each(|(position, partner)| visit(partner, position > 0));
            } else {
                visit(self.partner(&item)?, false);
            }
        }
        Ok(())
    }

    pub fn tie(&self, names: &Bound<'py, PyAny>) -> Result<Vec<u32>> {
        let items = names.try_iter().ok().filter(|_| !names.is_instance_of::<PyString>());
        let items = items.ok_or_else(|| self.problem(format!("expected a list of names, not {names:?}")))?;
        let mut partners = items.map(|name| self.partner(&name?)).collect::<Result<Vec<u32>>>()?;
        if is_set(names) {
            // A set's order changes from run to run.
            partners.sort_unstable();
        }
        Ok(partners)
    }

    pub fn preferences(&self, fields: &Bound<'py, PyDict>) -> Result<Preferences> {
        let keys = || self.other_keys.iter().chain(&PREFERENCE_KEYS).copied();
        let is_known = |key: &Bound<'py, PyAny>| key.extract::<&str>().is_ok_and(|key| keys().any(|own| own == key));
        if let Some(key) = fields.keys().iter().find(|key| !is_known(key)) {
            return Err(self.problem(format!(
                "{key:?} is not one of the keys {}; scores go in {{\"scores\": {{…}}}}",
                keys().collect::<Vec<_>>().join(", ")
            )));
        }
        let [prefs, preferences, accepts, scores, tolerance, better] = PREFERENCE_KEYS.map(|key| given(fields, key));
        let number = |value: &Bound<'py, PyAny>| {
            value.extract::<f64>().map_err(|_| self.problem(format!("{value:?} is not a number")))
        };
        let base = match ((prefs, preferences), accepts, scores) {
            (_, _, None) if tolerance.is_some() => return Err(self.problem("a tolerance needs scores")),
            ((None, None), None, None) if better.is_none() => Preferences::Anyone,
            ((None, None), None, None) => Preferences::Ties(vec![(0..self.partners.indices.len() as u32).collect()]),
            ((Some(list), None) | (None, Some(list)), None, None) => {
                let mut ties: Vec<Vec<u32>> = Vec::new();
                self.for_each_choice(&list, |partner, is_tied| match ties.last_mut().filter(|_| is_tied) {
                    Some(tie) => tie.push(partner),
                    None => ties.push(vec![partner]),
                })?;
                Preferences::Ties(ties)
            }
            ((None, None), Some(accepts), None) => Preferences::Ties(vec![self.tie(&accepts)?]),
            ((None, None), None, Some(scores)) => {
                let scores =
                    scores.cast::<PyDict>().map_err(|_| self.problem("scores must be a dict from names to numbers"))?;
                let scores = scores
                    .iter()
                    .map(|(name, score)| Ok((self.partner(&name)?, number(&score)?)))
                    .collect::<Result<Vec<_>>>()?;
                if let Some(&(partner, _)) = scores.iter().find(|(_, score)| score.is_nan()) {
                    return Err(self.not_an_order(PreferenceError::Score(partner)));
                }
                let tolerance = tolerance.as_ref().map_or(Ok(0.0), number)?;
                Scoring::new(Values::Scores, None, tolerance).preferences(scores.into_iter())
            }
            _ => return Err(self.problem("give only one of prefs, accepts and scores")),
        };
        let Some(better) = better else { return Ok(base) };
        let comparison = |both: PyResult<Bound<'py, PyAny>>| {
            let both = both?;
            match self.tie(&both)?[..] {
                [first, second] if !is_set(&both) => Ok((first, second)),
                _ => Err(self.problem(format!("expected (better, worse), not {both:?}"))),
            }
        };
        Ok(Preferences::Refined {
            base: Box::new(base),
            better: better.try_iter()?.map(comparison).collect::<Result<_>>()?,
        })
    }

    pub fn not_an_order(&self, error: PreferenceError) -> Failure {
        let names = self.partners.indices.keys();
        let name =
            |&index: &u32| names.get_item(index as usize).map_or_else(|_| String::new(), |name| format!("{name:?}"));
        self.problem(match &error {
            PreferenceError::Cycle(cycle) => {
                format!("the comparisons go in a circle: {}", cycle.iter().map(name).collect::<Vec<_>>().join(" > "))
            }
            PreferenceError::NotListed(partner) => {
                format!("{} is compared, but not listed as acceptable", name(partner))
            }
            PreferenceError::Score(partner) => format!("the score of {} is not a finite number", name(partner)),
            other => other.to_string(),
        })
    }
}

/// The value of a key, unless it is missing or `None`.
pub(super) fn given<'py>(fields: &Bound<'py, PyDict>, key: &str) -> Option<Bound<'py, PyAny>> {
    fields.get_item(key).ok().flatten().filter(|value| !value.is_none())
}

fn is_tie(item: &Bound<'_, PyAny>) -> bool {
    // Most items are names, and an exact type is the cheapest to test for.
    let is_name = item.is_exact_instance_of::<PyInt>() || item.is_exact_instance_of::<PyString>();
    !is_name && (item.is_instance_of::<PyList>() || item.is_instance_of::<PyTuple>() || is_set(item))
}

fn is_set(value: &Bound<'_, PyAny>) -> bool {
    value.is_instance_of::<PySet>() || value.is_instance_of::<PyFrozenSet>()
}
