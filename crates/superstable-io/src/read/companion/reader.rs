//! Opens a file that goes with a market, and finds the market's agents in it.

use superstable::{Agent, Market, Names, Side};

use crate::read::cells::Sheet;
use crate::read::findings::Findings;
use crate::read::input::Input;
use crate::read::names::Directory;
use crate::read::nouns::side_noun;
use crate::{Note, Problem, ReadError, ReadOptions, Source};

/// Something that was read, and what the user should be told about it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Noted<T> {
    /// What was read.
    pub value: T,
    /// What the user should be told.
    pub notes: Vec<Note>,
}

/// A market, with its agents by name.
pub(super) struct Agents<'a> {
    pub market: &'a Market,
    pub options: &'a ReadOptions,
    pub directories: [Directory<'a>; 2],
}

impl Agents<'_> {
    pub(super) fn get(&self, side: Side, name: &str) -> Option<Agent> {
        let find = |name| self.directories[side].find(name);
        self.market.agent(side, find(name).or_else(|| find(self.options.correction(name)?))? as usize)
    }

    pub(super) fn unknown(&self, side: Side, name: &str) -> Problem {
        self.directories[side].loose.explain(name, &self.word(side), None)
    }

    /// The agent that a cell names. If there is none, that is reported.
    pub(super) fn in_cell(
        &self,
        side: Side,
        sheet: &Sheet,
        row: usize,
        column: usize,
        findings: &mut Findings,
    ) -> Option<Agent> {
        let agent = self.get(side, sheet.raw(row, column));
        if agent.is_none() {
            findings.problem(|| sheet.problem(row, column, self.unknown(side, sheet.cell(row, column))));
        }
        agent
    }

    pub(super) fn word(&self, side: Side) -> String {
        side_noun(self.market.side_name(side), side)
    }
}

/// Reads the files that go with a market, with the options that the market was read with.
///
/// ```
/// use superstable_io::{Companions, ReadOptions, Source};
///
/// let market = superstable::Market::builder().left("Zoë", [["Optics"]]).right("Optics", [["Zoë"]]).build()?;
/// let mut options = ReadOptions::default();
/// options.encoding = Some("windows-1252".to_owned());
/// let matching = Companions::new(&market, &options).matching(&Source::bytes("m.csv", *b"Zo\xeb,Optics\n"))?;
/// assert_eq!(matching.value.len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Companions<'a> {
    pub(super) market: &'a Market,
    options: &'a ReadOptions,
}

impl<'a> Companions<'a> {
    /// For the files that go with `market`. Of the options, only the encoding and the corrections count.
    pub fn new(market: &'a Market, options: &'a ReadOptions) -> Self {
        Self { market, options }
    }

    pub(super) fn read<T>(
        &self,
        source: &Source,
        read: impl FnOnce(Input, &Agents, &mut Findings) -> Result<T, Problem>,
    ) -> Result<Noted<T>, ReadError> {
        let Self { market, options } = *self;
        let names: [Names; 2] = Side::BOTH.map(|side| market.agents(side).map(|agent| market.name(agent)).collect());
        let agents = Agents { market, options, directories: names.each_ref().map(Directory::new) };
        let (value, notes) = Findings::gather(|findings| {
            let input = Input::open_all(&[(source, None)], &options.for_companions(), findings)?.swap_remove(0);
            read(input, &agents, findings)
        })?;
        Ok(Noted { value, notes })
    }
}

/// The first sheet of an input that has to be a table, whatever else it resembled.
pub(super) fn first_sheet(input: Input, agents: &Agents) -> Result<Sheet, Problem> {
    Ok(input.into_table(&agents.options.for_companions())?.swap_remove(0))
}
