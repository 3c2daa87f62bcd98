//! The Python objects that name a market's agents and groups.

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyString, PyTuple};
use superstable::{Agent, Market, Pair, Side};

use crate::errors::{Result, input_error};

pub(crate) type Name<'py> = Bound<'py, PyAny>;

pub(crate) struct Names {
    /// The left side's, the right side's and the groups'.
    all: [Py<PyTuple>; 3],
    /// By side, from a name to its index.
    indices: [Py<PyDict>; 2],
}

impl Names {
    pub fn new(all: [Bound<'_, PyTuple>; 3]) -> PyResult<Self> {
        let index = |names: &Bound<'_, PyTuple>| -> PyResult<_> {
            let indices = PyDict::new(names.py());
            names.iter().enumerate().try_for_each(|(position, name)| indices.set_item(name, position))?;
            Ok(indices.unbind())
        };
        Ok(Self { indices: [index(&all[0])?, index(&all[1])?], all: all.map(Bound::unbind) })
    }

    /// The market's own strings.
    pub fn from_market(py: Python<'_>, market: &Market) -> PyResult<Self> {
        let [left, right] =
            Side::BOTH.map(|side| PyTuple::new(py, market.agents(side).map(|agent| market.name(agent))));
        Self::new([left?, right?, PyTuple::new(py, market.groups().iter().map(|group| &group.name))?])
    }

    pub fn of<'py>(&self, py: Python<'py>, side: Side) -> &Bound<'py, PyTuple> {
        self.all[side as usize].bind(py)
    }

    pub fn groups<'py>(&self, py: Python<'py>) -> &Bound<'py, PyTuple> {
        self.all[2].bind(py)
    }

    pub fn indices<'py>(&self, py: Python<'py>, side: Side) -> &Bound<'py, PyDict> {
        self.indices[side].bind(py)
    }

    /// `list` is 0 for the left side, 1 for the right and 2 for the groups.
    pub fn at<'py>(&self, py: Python<'py>, list: usize, index: usize) -> Option<Name<'py>> {
        self.all.get(list)?.bind(py).get_item(index).ok()
    }

    pub fn name<'py>(&self, py: Python<'py>, agent: Agent) -> Name<'py> {
        self.at(py, agent.side() as usize, agent.index()).expect("every agent has a name")
    }

    pub fn pair<'py>(&self, py: Python<'py>, pair: Pair) -> (Name<'py>, Name<'py>) {
        (self.name(py, pair.left()), self.name(py, pair.right()))
    }

    pub fn pairs<'py>(&self, py: Python<'py>, pairs: &[Pair]) -> PyResult<Bound<'py, PyList>> {
        PyList::new(py, pairs.iter().map(|&pair| self.pair(py, pair)))
    }

    pub fn find(&self, market: &Market, side: Side, name: &Name<'_>) -> Result<Agent> {
        let index = self.indices(name.py(), side).get_item(name)?.map(|index| index.extract()).transpose()?;
        index
            .and_then(|index| market.agent(side, index))
            .ok_or_else(|| input_error(format!("{name:?} is not an agent of the {} side", side.as_str())))
    }
}

/// The keys as text. An integer whose digits are also a name gets a `#`, to keep the two apart.
pub(crate) fn labels(named: &Bound<'_, PyDict>) -> Result<superstable::Names> {
    let mut labels = superstable::Names::default();
    for name in named.keys() {
        if let Ok(text) = name.cast::<PyString>() {
            labels.push(text.to_str()?);
        } else if name.hasattr(pyo3::intern!(name.py(), "__index__"))? {
            let mut label = name.str()?.to_str()?.to_owned();
            while named.contains(&label)? {
                label.insert(0, '#');
            }
            labels.push(&label);
        } else {
            return Err(input_error(format!("{name:?} cannot be a name; use a string or an integer")));
        }
    }
    Ok(labels)
}

pub(crate) fn parse_side(side: &str) -> Result<Side> {
    Side::BOTH
        .into_iter()
        .find(|known| known.as_str() == side)
        .ok_or_else(|| input_error(format!("{side:?} is not a side; use \"left\" or \"right\"")))
}
