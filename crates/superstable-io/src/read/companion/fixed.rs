//! Reads the pairs that are decided in advance.

use foldhash::HashSet;
use superstable::Agent;

use super::matching::each_pair;
use super::reader::{Companions, Noted};
use crate::printable::counted;
use crate::{ReadError, Source};

impl Companions<'_> {
    /// Reads left and right agents from anything that [`read_matching`](crate::read_matching) takes, such
    /// as an earlier allocation. They need not list each other. Each pair comes once, in the file's order.
    ///
    /// ```
    /// use superstable_io::{Companions, ReadOptions, Source};
    ///
    /// let market = superstable::generate::irving_leather(2)?;
    /// let table = Source::bytes("last week.csv", "left,right,note\n1,2,keen\n2,,\n");
    /// let fixed = Companions::new(&market, &ReadOptions::default()).fixed(&table)?.value;
    /// assert_eq!((fixed.len(), market.name(fixed[0].1)), (1, "2"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a name is unknown.
    pub fn fixed(&self, source: &Source) -> Result<Noted<Vec<(Agent, Agent)>>, ReadError> {
        self.read(source, |input, agents, findings| {
            let (mut pairs, mut seen) = (Vec::new(), HashSet::default());
            each_pair(input, agents, findings, |_, [(left, _), (right, _)], _| {
                pairs.extend(seen.insert((left, right)).then_some((left, right)));
            })?;
            findings.note(format!("{}: {}", source.name(), counted(pairs.len(), "fixed pair", "fixed pairs")));
            Ok(pairs)
        })
    }
}
