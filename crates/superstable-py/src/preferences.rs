//! Agents as Python data, in both directions. The shapes are those of the JSON market.

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyFrozenSet, PyInt, PyList, PySet, PyString, PyTuple};
use superstable::{PreferenceError, Preferences, SideBuilder};

use crate::errors::{Failure, Result, input_error};
use crate::partners::Partners;

const KEYS: [&str; 7] = ["capacity", "prefs", "preferences", "accepts", "scores", "tolerance", "better"];

/// Reads one agent, whose partners are looked up in `partners`.
pub(crate) struct Reader<'a, 'py> {
    pub agent: &'a Bound<'py, PyAny>,
    pub partners: &'a Partners<'a, 'py>,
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
            let capacity = self.capacity(fields.get_item("capacity")?.as_ref().unwrap_or(capacity))?;
            return builder.push(capacity, &self.fields(fields)?).map_err(|error| self.not_an_order(error));
        }
        if entry.is_none() {
            return builder
                .push(self.capacity(capacity)?, &Preferences::Anyone)
                .map_err(|error| self.not_an_order(error));
        }
        self.for_each_choice(entry, |partner, is_tied| builder.push_choice(partner, is_tied))?;
        builder.finish_agent(self.capacity(capacity)?);
        Ok(())
    }

    fn problem(&self, problem: impl std::fmt::Display) -> Failure {
        input_error(format!("{:?}: {problem}", self.agent))
    }

    fn capacity(&self, value: &Bound<'py, PyAny>) -> Result<u32> {
        let whole =
            || value.extract::<f64>().ok().filter(|&seats| seats == f64::from(seats as u32)).map(|seats| seats as u32);
        value.extract().ok().or_else(whole).ok_or_else(|| {
            self.problem(format!("the capacity {value:?} must be a whole number from 0 to {}", u32::MAX))
        })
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

    fn tie(&self, names: &Bound<'py, PyAny>) -> Result<Vec<u32>> {
        let items = names.try_iter().ok().filter(|_| !names.is_instance_of::<PyString>());
        let items = items.ok_or_else(|| self.problem(format!("expected a list of names, not {names:?}")))?;
        let mut partners = items.map(|name| self.partner(&name?)).collect::<Result<Vec<u32>>>()?;
        if is_set(names) {
            // A set's order changes from run to run.
            partners.sort_unstable();
        }
        Ok(partners)
    }

    fn fields(&self, fields: &Bound<'py, PyDict>) -> Result<Preferences> {
        if let Some(key) =
            fields.keys().iter().find(|key| !key.extract::<String>().is_ok_and(|key| KEYS.contains(&key.as_str())))
        {
            return Err(self.problem(format!(
                "{key:?} is not one of the keys {}; scores go in {{\"scores\": {{…}}}}",
                KEYS.join(", ")
            )));
        }
        let [_, prefs, preferences, accepts, scores, tolerance, better] =
            KEYS.map(|key| fields.get_item(key).ok().flatten().filter(|value| !value.is_none()));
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
                    .collect::<Result<_>>()?;
                Preferences::Scores { scores, tolerance: tolerance.as_ref().map_or(Ok(0.0), number)? }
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

    fn not_an_order(&self, error: PreferenceError) -> Failure {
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

fn is_tie(item: &Bound<'_, PyAny>) -> bool {
    // Most items are names, and an exact type is the cheapest to test for.
    let is_name = item.is_exact_instance_of::<PyInt>() || item.is_exact_instance_of::<PyString>();
    !is_name && (item.is_instance_of::<PyList>() || item.is_instance_of::<PyTuple>() || is_set(item))
}

fn is_set(value: &Bound<'_, PyAny>) -> bool {
    value.is_instance_of::<PySet>() || value.is_instance_of::<PyFrozenSet>()
}

/// Adds to `fields` what [`Reader`] reads back as these preferences.
pub(crate) fn describe<'py>(
    preferences: &Preferences,
    partners: &Bound<'py, PyTuple>,
    fields: &Bound<'py, PyDict>,
) -> PyResult<()> {
    let name = |&index: &u32| partners.get_item(index as usize);
    match preferences {
        Preferences::Ties(ties) => {
            let tie = |tie: &Vec<u32>| match &tie[..] {
                [only] => name(only),
                _ => tie.iter().map(name).collect::<PyResult<Vec<_>>>()?.into_pyobject(fields.py()),
            };
            fields.set_item("prefs", ties.iter().map(tie).collect::<PyResult<Vec<_>>>()?)
        }
        Preferences::Scores { scores, tolerance } => {
            let by_name = PyDict::new(fields.py());
            // Only a partner's first score counts.
            scores.iter().try_for_each(|(partner, score)| {
                by_name.call_method1("setdefault", (name(partner)?, score)).map(drop)
            })?;
            fields.set_item("scores", by_name)?;
            fields.set_item("tolerance", tolerance)
        }
        Preferences::Refined { base, better } => {
            describe(base, partners, fields)?;
            fields.set_item(
                "better",
                better.iter().map(|(first, second)| Ok((name(first)?, name(second)?))).collect::<PyResult<Vec<_>>>()?,
            )
        }
        _ => Ok(()),
    }
}
