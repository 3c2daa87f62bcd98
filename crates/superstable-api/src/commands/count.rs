//! `count`: how many stable matchings there are.

use std::io;

use serde::{Deserialize, Serialize, Serializer};
use superstable::BigUint;
use superstable::limits::COUNTING_BUDGET;
use superstable_io::Table;

use crate::answer::Present;
use crate::lattice::Lattice;
use crate::output::Text;
use crate::{Format, Result, Scope, Session, Subject};

/// Counts the stable matchings exactly, without listing them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Count {
    /// Give up past this many table cells; counting is #P-hard [default: 20000000]
    #[cfg_attr(feature = "clap", arg(long, value_name = "CELLS"))]
    pub budget: Option<u64>,
    /// Which matchings.
    #[cfg_attr(feature = "clap", command(flatten))]
    #[serde(flatten)]
    pub scope: Scope,
}

/// A number of matchings. 0 is an answer.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Counted {
    /// The number, serialised as a string, since it may be too large for a JSON reader.
    #[serde(serialize_with = "as_digits")]
    pub count: BigUint,
}

fn as_digits<S: Serializer>(count: &BigUint, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(count)
}

impl Count {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Counted> {
        let budget = self.budget.unwrap_or(COUNTING_BUDGET);
        let count = match self.scope.lattice(subject, session)? {
            Lattice::Super(poset) => poset.count(budget, session.monitor)?,
            Lattice::Strong(classes) => classes.count(budget, session.monitor)?,
            Lattice::Empty(_, why) => {
                session.note(why);
                BigUint::ZERO
            }
        };
        Ok(Counted { count })
    }
}

impl Present for Counted {
    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        text.line(self.count.to_string())
    }

    fn tables(&self, _: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        let mut table = Table::new("Count", ["count"]);
        table.push([self.count.to_string()]);
        Ok(vec![table])
    }
}
