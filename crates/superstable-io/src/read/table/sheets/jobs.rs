//! Which sheet has which job.

use crate::printable::keyword;
use crate::read::cells::Sheet;
use crate::read::place::Origin;
use crate::read::table::told::Said;
use crate::{Part, Problem};

/// The sheets that hold each part of a market, where those are tables.
#[derive(Default)]
pub(in crate::read) struct Sheets<'a> {
    pub sides: [Option<&'a Sheet>; 2],
    pub capacities: [Option<&'a Sheet>; 2],
    pub groups: Option<&'a Sheet>,
    pub marks: Option<&'a Sheet>,
    /// A table of the whole market, with a row for each agent of either side.
    pub whole: Option<&'a Sheet>,
    pub roll: Option<&'a Sheet>,
    /// The sheets that the left side's is made of.
    pub combined: Vec<&'a Sheet>,
    /// Those that are like the left side's, and so must not pass for the right side's.
    pub passed_over: Vec<&'a Sheet>,
}

impl<'a> Sheets<'a> {
    /// With the jobs that roles give, other than holding a side.
    pub fn told(said: &Said<'a>) -> Result<Self, Problem> {
        let only = |part: Part| match said.with_job(part).collect::<Vec<_>>()[..] {
            [first, second, ..] => {
                let message = format!("{} and {} both have the job {}", first.name(), second.name(), keyword(part));
                Err(Problem::new(message).fix("give it to one of them"))
            }
            ref sheets => Ok(sheets.first().copied()),
        };
        only(Part::Right)?;
        let capacities = [only(Part::LeftCapacities)?, only(Part::Capacities)?];
        Ok(Self {
            capacities,
            groups: only(Part::Groups)?,
            marks: only(Part::Priorities)?,
            roll: only(Part::Roll)?,
            ..Self::default()
        })
    }

    pub fn all(&self) -> impl Iterator<Item = &'a Sheet> + use<'a> {
        self.sides
            .into_iter()
            .chain(self.capacities)
            .chain([self.groups, self.marks, self.roll])
            .flatten()
            .chain([&self.combined[..], &self.passed_over].concat())
    }
}
