//! `polytope export`: the programme as a file for other solvers.

use std::io::Write;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable::polytope::{Form, System};
use superstable::{Market, Stability};
use superstable_io::results::counted;
use superstable_io::{Table, programme};

use crate::answer::Present;
use crate::given::GivenValues;
use crate::{Format, Result, Session, Subject, word};

/// Builds the linear programme of the stable matchings.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct PolytopeExport {
    /// Which matchings; weak is an integer programme [default: super]
    #[cfg_attr(feature = "clap", arg(long, value_name = "KIND", value_parser = <Stability as word::Word>::parser()))]
    #[serde(with = "word")]
    pub stability: Option<Stability>,
    /// The paper's inequalities, the same with running sums, or the rotation poset's [default: compact, or rotations with capacities]
    #[cfg_attr(feature = "clap", arg(long, value_parser = <Form as word::Word>::parser()))]
    #[serde(with = "word")]
    pub form: Option<Form>,
    /// Maximise these, not the size: a table of left,right,weight; a missing pair weighs 0
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE"))]
    pub weights: Option<GivenValues>,
}

/// A linear programme. As CSV, it is the key from its variables to pairs.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Model {
    /// How many variables it has.
    pub variables: usize,
    /// How many rows.
    pub rows: usize,
    /// How many nonzero coefficients.
    pub nonzeros: usize,
    #[serde(skip)]
    system: Arc<System>,
    #[serde(skip)]
    market: Arc<Market>,
}

impl PolytopeExport {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Model> {
        let weights = self.weights.as_ref().map(|weights| weights.weights(subject, session)).transpose()?;
        let stability = self.stability.unwrap_or(Stability::Super);
        let system = System::new(&subject.market, stability, self.form, weights.as_ref())?;
        let (variables, rows, nonzeros) = (system.variables().len(), system.rows().len(), system.nonzeros());
        Ok(Model { variables, rows, nonzeros, system: Arc::new(system), market: Arc::clone(&subject.market) })
    }
}

impl Model {
    /// The programme itself.
    pub fn system(&self) -> &System {
        &self.system
    }
}

impl Present for Model {
    fn headline(&self) -> Option<String> {
        let (variables, rows) = (counted(self.variables, "variable"), counted(self.rows, "row"));
        Some(format!("The model has {variables}, {rows} and {}.", counted(self.nonzeros, "nonzero")))
    }

    fn tables(&self, _: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        Ok(vec![programme::key(&self.system, &self.market)])
    }

    fn write_own(&self, format: Format, session: &Session<'_>, out: &mut dyn Write) -> Option<Result<()>> {
        if format == Format::Mps && programme::mps_negates_objective(&self.system) {
            session.warn("MPS cannot ask for a maximum, so the objective is negated: change the sign of the optimum");
        }
        match format {
            Format::Lp => Some(programme::write_lp(&self.system, out).map_err(Into::into)),
            Format::Mps => Some(programme::write_mps(&self.system, out).map_err(Into::into)),
            _ => None,
        }
    }
}
