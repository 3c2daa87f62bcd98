//! A market as the Python data that builds it again, which is what a pickle holds.

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};
use superstable::{Market, Preferences, Side};

use crate::names::Names;

/// One side's agents.
pub(crate) fn agents<'py>(py: Python<'py>, market: &Market, names: &Names, side: Side) -> PyResult<Bound<'py, PyDict>> {
    let agents = PyDict::new(py);
    for agent in market.agents(side) {
        let fields = seats(py, market.capacity(agent), market.minimum(agent))?;
        describe(&market.preferences(agent), names.of(py, side.other()), &fields)?;
        if let count @ 1.. = market.unchosen_count(agent) {
            fields.set_item("unchosen", count)?;
        }
        if let Some(group) = market.group_of(agent) {
            fields.set_item("group", names.groups(py).get_item(group)?)?;
        }
        agents.set_item(names.name(py, agent), fields)?;
    }
    Ok(agents)
}

pub(crate) fn groups<'py>(py: Python<'py>, market: &Market, names: &Names) -> PyResult<Bound<'py, PyDict>> {
    let groups = PyDict::new(py);
    for (group, name) in market.groups().iter().zip(names.groups(py)) {
        let fields = seats(py, group.capacity, group.minimum)?;
        group
            .preferences
            .iter()
            .try_for_each(|preferences| describe(preferences, names.of(py, Side::Left), &fields))?;
        groups.set_item(name, fields)?;
    }
    Ok(groups)
}

fn seats(py: Python<'_>, capacity: u32, minimum: u32) -> PyResult<Bound<'_, PyDict>> {
    let fields = PyDict::new(py);
    fields.set_item(pyo3::intern!(py, "capacity"), capacity)?;
    if minimum > 0 {
        fields.set_item("minimum", minimum)?;
    }
    Ok(fields)
}

/// Adds to `fields` what is read back as these preferences.
pub(super) fn describe<'py>(
    preferences: &Preferences,
    partners: &Bound<'py, PyTuple>,
    fields: &Bound<'py, PyDict>,
) -> PyResult<()> {
    let name = |&index: &u32| partners.get_item(index as usize);
    match preferences {
        Preferences::Ties(_) | Preferences::List(_) => {
            let ties = preferences.ties().unwrap_or_default();
            let tie = |tie: &Vec<u32>| match &tie[..] {
                [only] => name(only),
                _ => tie.iter().map(name).collect::<PyResult<Vec<_>>>()?.into_pyobject(fields.py()),
            };
            fields.set_item("prefs", ties.iter().map(tie).collect::<PyResult<Vec<_>>>()?)
        }
        Preferences::Scores { scores, tolerance } => {
            let by_name = PyDict::new(fields.py());
            // Only a partner's first score counts.
            for (partner, score) in scores {
                let partner = name(partner)?;
                if !by_name.contains(&partner)? {
                    by_name.set_item(partner, score)?;
                }
            }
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
