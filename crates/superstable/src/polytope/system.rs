//! A linear system as plain data.

use super::{Quantity, Rule};
use crate::graph::Grouped;
use crate::limits::MAX_NONZEROS;
use crate::{Error, Pair, Result};

/// A linear or integer programme: maximise the objective subject to the rows and the bounds.
///
/// It has at least one variable. Those of pairs come first, in order, and a pair with no variable
/// is in no solution. See [`System::new`].
#[derive(Clone, Debug, PartialEq)]
pub struct System {
    pub(super) variables: Vec<Variable>,
    heads: Vec<RowHead>,
    terms: Grouped<Term>,
}

/// One column of a [`System`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Variable {
    /// What it measures. This displays as a name that is safe in LP and MPS files.
    pub name: Quantity,
    /// Its least value.
    pub lower: f64,
    /// Its greatest value, which may be infinite.
    pub upper: f64,
    /// Whether it must be a whole number.
    pub is_integer: bool,
    /// Its coefficient in the objective: the nearest float to the pair's weight.
    pub objective: f64,
}

impl Variable {
    /// The pair that it stands for, unless it is auxiliary.
    pub fn pair(&self) -> Option<Pair> {
        if let Quantity::Pair(pair) = self.name { Some(pair) } else { None }
    }
}

/// One constraint of a [`System`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row<'a> {
    /// What it asks for. This displays as a name that is safe in LP and MPS files.
    pub name: Rule,
    /// Its nonzero terms, by variable. There may be none.
    pub terms: &'a [Term],
    /// How their sum compares with `bound`.
    pub sense: Sense,
    /// The right-hand side.
    pub bound: i64,
}

/// A multiple of one variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    /// An index into [`System::variables`].
    pub variable: u32,
    /// The multiple.
    pub coefficient: i32,
}

/// How a row's sum compares with its right-hand side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    /// ≤
    AtMost,
    /// ≥
    AtLeast,
    /// =
    Equal,
}

impl Sense {
    /// `"<="`, `">="` or `"="`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::AtMost => "<=",
            Self::AtLeast => ">=",
            Self::Equal => "=",
        }
    }

    pub(super) fn holds<T: PartialOrd>(self, sum: &T, bound: &T) -> bool {
        match self {
            Self::AtMost => sum <= bound,
            Self::AtLeast => sum >= bound,
            Self::Equal => sum == bound,
        }
    }
}

/// A [`Row`] without its terms.
#[derive(Clone, Copy, Debug, PartialEq)]
struct RowHead {
    name: Rule,
    sense: Sense,
    bound: i64,
}

impl System {
    /// The columns.
    pub fn variables(&self) -> &[Variable] {
        &self.variables
    }

    /// The constraints.
    ///
    /// ```
    /// use superstable::polytope::{Form, System};
    ///
    /// let market = superstable::generate::irving_leather(2)?;
    /// let system = System::new(&market, superstable::Stability::Super, Some(Form::Paper), None)?;
    /// let row = system.rows().next().unwrap();
    /// assert_eq!(format!("{}: … {} {}", row.name, row.sense.as_str(), row.bound), "seats_l1: … <= 1");
    /// assert_eq!(system.rows().map(|row| row.terms.len()).sum::<usize>(), system.nonzeros());
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> + Clone {
        self.heads.iter().enumerate().map(|(index, &RowHead { name, sense, bound })| Row {
            name,
            terms: self.terms.of(index as u32),
            sense,
            bound,
        })
    }

    /// How many terms the rows have in all.
    pub fn nonzeros(&self) -> usize {
        self.terms.items().len()
    }

    /// The index of the pair's variable, if it has one.
    ///
    /// ```
    /// use superstable::polytope::{Form, System};
    ///
    /// let market = superstable::generate::irving_leather(2)?;
    /// let system = System::new(&market, superstable::Stability::Super, Some(Form::Paper), None)?;
    /// let pair = market.pairs().next().unwrap();
    /// let variable = system.variables()[system.variable_of(pair).unwrap()];
    /// assert_eq!((variable.pair(), variable.name.to_string().as_str()), (Some(pair), "x_1_1"));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn variable_of(&self, pair: Pair) -> Option<usize> {
        let index = self.variables.partition_point(|variable| variable.pair().is_some_and(|other| other < pair));
        (self.variables.get(index)?.pair() == Some(pair)).then_some(index)
    }
}

/// Writes a [`System`] a row at a time: some [`term`](Self::term)s, then [`end_row`](Self::end_row).
pub(super) struct SystemBuilder {
    system: System,
    pending: Vec<Term>,
}

impl SystemBuilder {
    pub fn new() -> Self {
        let system = System { variables: Vec::new(), heads: Vec::new(), terms: Grouped::default() };
        Self { system, pending: Vec::new() }
    }

    /// A variable from 0 to `upper`.
    pub fn continuous(&mut self, name: Quantity, upper: f64) -> u32 {
        self.push(Variable { name, lower: 0.0, upper, is_integer: false, objective: 0.0 })
    }

    pub fn binary(&mut self, name: Quantity) -> u32 {
        self.push(Variable { name, lower: 0.0, upper: 1.0, is_integer: true, objective: 0.0 })
    }

    pub fn push(&mut self, variable: Variable) -> u32 {
        self.system.variables.push(variable);
        self.system.variables.len() as u32 - 1
    }

    pub fn variables_mut(&mut self) -> &mut [Variable] {
        &mut self.system.variables
    }

    pub fn term(&mut self, coefficient: i32, variable: u32) {
        self.pending.push(Term { variable, coefficient });
    }

    /// Adds each of `variables` to the row, with the coefficient 1.
    pub fn sum(&mut self, variables: impl IntoIterator<Item = u32>) {
        variables.into_iter().for_each(|variable| self.term(1, variable));
    }

    /// Adds up the terms that share a variable, and drops those that cancel.
    pub fn end_row(&mut self, name: Rule, sense: Sense, bound: i64) -> Result<()> {
        check_nonzeros(self.system.nonzeros() + self.pending.len())?;
        self.pending.sort_unstable_by_key(|term| term.variable);
        let merged = self.pending.chunk_by(|a, b| a.variable == b.variable).map(|like| Term {
            variable: like[0].variable,
            coefficient: like.iter().map(|term| term.coefficient).sum(),
        });
        self.system.terms.push(merged.filter(|term| term.coefficient != 0));
        self.system.heads.push(RowHead { name, sense, bound });
        self.pending.clear();
        Ok(())
    }

    /// LP and MPS files cannot be without a variable, so it adds one if there is none.
    pub fn finish(mut self) -> System {
        if self.system.variables.is_empty() {
            self.continuous(Quantity::Zero, 0.0);
        }
        self.system
    }
}

pub(super) fn check_nonzeros(nonzeros: usize) -> Result<()> {
    if nonzeros > MAX_NONZEROS {
        let advice = "the compact form is smaller than the paper's, and the rotations form is the smallest";
        return Err(Error::limit("the number of nonzero coefficients", MAX_NONZEROS, advice));
    }
    Ok(())
}
