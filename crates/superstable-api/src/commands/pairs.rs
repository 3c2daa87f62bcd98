//! `pairs`: the pairs that stable matchings hold.

use std::io;

use serde::{Deserialize, Serialize};
use superstable_io::Table;
use superstable_io::results::{Words, counted};

use crate::answer::Present;
use crate::lattice::Lattice;
use crate::named::{self, Named};
use crate::output::Text;
use crate::{Format, Result, Scope, Session, Subject};

/// Lists the pairs that are in some, and in every, stable matching.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Pairs {
    /// Which matchings.
    #[cfg_attr(feature = "clap", command(flatten))]
    #[serde(flatten)]
    pub scope: Scope,
}

/// The pairs that stable matchings hold.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct StablePairs {
    /// Those in at least one.
    pub possible: named::Pairs,
    /// Those in all.
    pub fixed: named::Pairs,
    #[serde(skip)]
    lattice: Lattice,
}

impl Pairs {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<StablePairs> {
        let lattice = self.scope.lattice(subject, session)?;
        let pairs = match &lattice {
            Lattice::Super(poset) => [poset.possible_pairs(), poset.fixed_pairs()],
            Lattice::Strong(classes) => [classes.possible_pairs(), classes.fixed_pairs()],
            Lattice::Empty(..) => Default::default(),
        };
        let [possible, fixed] = pairs.map(|pairs| Named::new(&subject.market, pairs));
        Ok(StablePairs { possible, fixed, lattice })
    }
}

impl StablePairs {
    fn table(&self) -> Table {
        let mut table = Words::new(&self.possible.market).pair_table("Pairs", &self.possible);
        table.header.push("status".to_owned());
        for (row, pair) in table.rows.iter_mut().zip(self.possible.iter()) {
            row.push(if self.fixed.binary_search(pair).is_ok() { "fixed" } else { "possible" }.into());
        }
        table
    }
}

impl Present for StablePairs {
    fn why_none(&self) -> Option<&str> {
        self.lattice.why_empty()
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        if !self.is_yes() {
            return Ok(());
        }
        let (possible, fixed) = (counted(self.possible.len(), "pair"), self.fixed.len());
        text.line(format!(
            "In some {} matching: {possible}. Fixed in all of them: {fixed}.",
            self.lattice.adjective()
        ))?;
        text.table(&self.table())
    }

    fn tables(&self, _: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        Ok(vec![self.table()])
    }
}
