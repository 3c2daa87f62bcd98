//! A market, with the Python objects that name its agents.

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyString, PyTuple};
use superstable::{
    Agent, BigRational, Constraints, Matching, Names, Pair, PairFinder, RotationPoset, Side, SideBuilder, Weights,
};
use superstable_io::Note;

use crate::errors::{Result, input_error};
use crate::partners::Partners;
use crate::preferences::{Reader, describe};
use crate::{dict, worker};

pub(crate) type Name<'py> = Bound<'py, PyAny>;
pub(crate) type NamedPair<'py> = (Name<'py>, Name<'py>);
pub(crate) type NamedValues<'py> = Vec<(NamedPair<'py>, BigRational)>;

#[pyclass(frozen, module = "superstable._native")]
pub(crate) struct Market {
    pub inner: superstable::Market,
    pub notes: Vec<Note>,
    names: [Py<PyTuple>; 2],
    /// By side, from a name to its index.
    indices: [Py<PyDict>; 2],
}

#[pymethods]
impl Market {
    /// Each argument holds the left side's value and then the right side's.
    #[new]
    fn new<'py>(
        py: Python<'py>,
        agents: [Bound<'py, PyDict>; 2],
        capacities: [Vec<Bound<'py, PyAny>>; 2],
        priorities: [Option<Vec<u32>>; 2],
        sides: Option<[String; 2]>,
    ) -> Result<Self> {
        let names = agents.each_ref().map(|agents| agents.keys().to_tuple());
        let indices = [index(&names[0])?, index(&names[1])?];
        let mut builders = [SideBuilder::new(), SideBuilder::new()];
        for (side, priority) in Side::BOTH.into_iter().zip(priorities) {
            let partners = &Partners::new(&indices[side.other()]);
            for ((agent, entry), capacity) in agents[side].iter().zip(&capacities[side]) {
                Reader { agent: &agent, partners }.push(&mut builders[side], &entry, capacity)?;
            }
            if let Some(priority) = priority {
                builders[side].set_priority(priority);
            }
        }
        let ([left, right], left_labels, right_labels) = (builders, labels(&agents[0])?, labels(&agents[1])?);
        let mut inner = worker::run(py, |_| {
            superstable::Market::new(left, right)?
                .with_names(Side::Left, left_labels)?
                .with_names(Side::Right, right_labels)
        })?;
        if let Some([left, right]) = sides {
            inner = inner.with_side_names(left, right);
        }
        Ok(Self { inner, notes: Vec::new(), names: names.map(Bound::unbind), indices: indices.map(Bound::unbind) })
    }

    fn names(&self, py: Python<'_>) -> [Py<PyTuple>; 2] {
        self.names.each_ref().map(|names| names.clone_ref(py))
    }

    fn sides(&self) -> Option<(&str, &str)> {
        self.inner.side_name(Side::Left).zip(self.inner.side_name(Side::Right))
    }

    fn notes(&self) -> Vec<String> {
        self.notes.iter().map(Note::to_string).collect()
    }

    fn repeated_count(&self) -> usize {
        Side::BOTH.iter().map(|&side| self.inner.repeated_count(side)).sum()
    }

    fn pair_count(&self) -> usize {
        self.inner.pair_count()
    }

    fn priorities(&self) -> [Option<Vec<u32>>; 2] {
        Side::BOTH.map(|side| self.inner.priority(side).map(<[u32]>::to_vec))
    }

    /// Both sides, as the constructor takes them.
    fn agents<'py>(&self, py: Python<'py>) -> PyResult<[Bound<'py, PyDict>; 2]> {
        let sides = [PyDict::new(py), PyDict::new(py)];
        for agent in Side::BOTH.into_iter().flat_map(|side| self.inner.agents(side)) {
            let fields = dict!(py, { capacity: self.inner.capacity(agent) });
            describe(&self.inner.preferences(agent), self.names[agent.side().other()].bind(py), &fields)?;
            sides[agent.side()].set_item(self.name(py, agent), fields)?;
        }
        Ok(sides)
    }

    fn info<'py>(&self, py: Python<'py>) -> Result<Bound<'py, PyDict>> {
        let market = &self.inner;
        let rotations =
            worker::run(py, |_| superstable::Result::<_>::Ok(RotationPoset::new(market).map(|poset| poset.len())))?;
        let [left, right] = Side::BOTH.map(|side| market.summary(side));
        Ok(dict!(py, {
            left: market.agent_count(Side::Left),
            right: market.agent_count(Side::Right),
            pairs: market.pair_count(),
            super_stable: rotations.is_some(),
            rotations: rotations,
            seats: dict!(py, { left: left.seats, right: right.seats }),
            ties: dict!(py, { left: left.ties, right: right.ties }),
            partial_orders: dict!(py, { left: left.partial_orders, right: right.partial_orders }),
            dropped: dict!(py, { left: market.unreturned_count(Side::Left), right: market.unreturned_count(Side::Right) }),
        }))
    }
}

fn index<'py>(names: &Bound<'py, PyTuple>) -> PyResult<Bound<'py, PyDict>> {
    let indices = PyDict::new(names.py());
    names.iter().enumerate().try_for_each(|(position, name)| indices.set_item(name, position))?;
    Ok(indices)
}

/// The names as text. An integer whose digits are also a name gets a `#`, to keep the two apart.
fn labels(agents: &Bound<'_, PyDict>) -> Result<Names> {
    let mut labels = Names::default();
    for name in agents.keys() {
        if let Ok(text) = name.cast::<PyString>() {
            labels.push(text.to_str()?);
        } else if name.hasattr(pyo3::intern!(name.py(), "__index__"))? {
            let mut label = name.str()?.to_str()?.to_owned();
            while agents.contains(&label)? {
                label.insert(0, '#');
            }
            labels.push(&label);
        } else {
            return Err(input_error(format!("{name:?} cannot be a name; use a string or an integer")));
        }
    }
    Ok(labels)
}

impl Market {
    /// Wraps a market whose names are its own strings.
    pub fn wrap(py: Python<'_>, inner: superstable::Market, notes: Vec<Note>) -> PyResult<Self> {
        let [left, right] = Side::BOTH.map(|side| PyTuple::new(py, inner.agents(side).map(|agent| inner.name(agent))));
        let names = [left?, right?];
        let indices = [index(&names[0])?.unbind(), index(&names[1])?.unbind()];
        Ok(Self { inner, notes, names: names.map(Bound::unbind), indices })
    }

    /// Wraps another market of the same agents.
    pub fn with_inner(&self, py: Python<'_>, inner: superstable::Market) -> Self {
        Self {
            inner,
            notes: self.notes.clone(),
            names: self.names(py),
            indices: self.indices.each_ref().map(|indices| indices.clone_ref(py)),
        }
    }

    pub fn name<'py>(&self, py: Python<'py>, agent: Agent) -> Name<'py> {
        self.names[agent.side()].bind(py).get_item(agent.index()).expect("every agent has a name")
    }

    pub fn name_all<'py>(&self, py: Python<'py>, agents: &[Agent]) -> Vec<Name<'py>> {
        agents.iter().map(|&agent| self.name(py, agent)).collect()
    }

    pub fn name_pair<'py>(&self, py: Python<'py>, pair: Pair) -> NamedPair<'py> {
        (self.name(py, pair.left()), self.name(py, pair.right()))
    }

    pub fn name_pairs<'py>(&self, py: Python<'py>, pairs: &[Pair]) -> PyResult<Bound<'py, PyList>> {
        PyList::new(py, pairs.iter().map(|&pair| self.name_pair(py, pair)))
    }

    pub fn agent(&self, side: Side, name: &Name<'_>) -> Result<Agent> {
        let index = self.indices[side].bind(name.py()).get_item(name)?.map(|index| index.extract()).transpose()?;
        index
            .and_then(|index| self.inner.agent(side, index))
            .ok_or_else(|| input_error(format!("{name:?} is not an agent of the {} side", side.as_str())))
    }

    /// Each pair, or `None` where the two do not both list each other.
    fn find_pairs<'a, 'py: 'a>(
        &self,
        pairs: impl ExactSizeIterator<Item = &'a NamedPair<'py>>,
    ) -> Result<Vec<Option<Pair>>> {
        let finder = (pairs.len() > 8 * self.inner.agent_count(Side::Left)).then(|| PairFinder::new(&self.inner));
        let find = |(left, right): &NamedPair<'_>| {
            let (left, right) = (self.agent(Side::Left, left)?, self.agent(Side::Right, right)?);
            Ok(finder.as_ref().map_or_else(|| self.inner.pair(left, right), |finder| finder.pair(left, right)))
        };
        pairs.map(find).collect()
    }

    pub fn pairs<'a, 'py: 'a>(
        &self,
        named: impl ExactSizeIterator<Item = &'a NamedPair<'py>> + Clone,
    ) -> Result<Vec<Pair>> {
        let found = self.find_pairs(named.clone())?.into_iter().zip(named);
        found
            .map(|(pair, (left, right))| {
                pair.ok_or_else(|| input_error(format!("{left:?} and {right:?} do not both list each other")))
            })
            .collect()
    }

    pub fn matching(&self, pairs: &[NamedPair<'_>]) -> Result<Matching> {
        Ok(Matching::new(&self.inner, self.pairs(pairs.iter())?)?)
    }

    /// `None` if a forced pair is not even acceptable.
    pub fn constraints(&self, force: &[NamedPair<'_>], forbid: &[NamedPair<'_>]) -> Result<Option<Constraints>> {
        let mut constraints = Constraints::default();
        constraints.forbid = self.find_pairs(forbid.iter())?.into_iter().flatten().collect();
        let Some(force) = self.find_pairs(force.iter())?.into_iter().collect() else { return Ok(None) };
        constraints.force = force;
        Ok(Some(constraints))
    }

    /// A weight on a pair that is not acceptable can never count, so it is dropped.
    pub fn weights(&self, weights: Option<NamedValues<'_>>) -> Result<Option<Weights>> {
        let Some(weights) = weights else { return Ok(None) };
        let pairs = self.find_pairs(weights.iter().map(|(pair, _)| pair))?;
        Ok(Some(Weights::new(
            &self.inner,
            pairs.into_iter().zip(weights).filter_map(|(pair, (_, weight))| Some((pair?, weight))),
        )?))
    }
}

pub(crate) fn parse_side(side: &str) -> Result<Side> {
    Side::BOTH
        .into_iter()
        .find(|known| known.as_str() == side)
        .ok_or_else(|| input_error(format!("{side:?} is not a side; use \"left\" or \"right\"")))
}
