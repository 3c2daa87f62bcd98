//! The files that go with a market: matchings, weights, points and answers.

mod answers;
mod matching;
mod pair_table;
mod values;

use superstable::{Agent, Market, Names, Side};

pub use answers::read_answers;
pub use matching::read_matching;
pub use values::{read_point, read_weights};

use super::cells::{Sheet, read_csv};
use super::findings::Findings;
use super::input::Input;
use super::names::{Directory, side_noun};
use crate::{Note, Problem, ReadError, Source};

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
struct Agents<'a> {
    market: &'a Market,
    directories: [Directory<'a>; 2],
}

impl Agents<'_> {
    fn get(&self, side: Side, name: &str) -> Option<Agent> {
        self.market.agent(side, self.directories[side].find(name)? as usize)
    }

    fn unknown(&self, side: Side, name: &str) -> Problem {
        self.directories[side].loose.explain(name, &self.word(side), None)
    }

    /// The agent that a cell names. If there is none, that is reported.
    fn in_cell(&self, side: Side, sheet: &Sheet, row: usize, column: usize, findings: &mut Findings) -> Option<Agent> {
        let agent = self.get(side, sheet.raw(row, column));
        if agent.is_none() {
            findings.problem(|| sheet.problem(row, column, self.unknown(side, sheet.cell(row, column))));
        }
        agent
    }

    fn word(&self, side: Side) -> String {
        side_noun(self.market.side_name(side), side)
    }
}

fn read_with<T>(
    source: &Source,
    market: &Market,
    read: impl FnOnce(Input, &Agents, &mut Findings) -> Result<T, Problem>,
) -> Result<Noted<T>, ReadError> {
    let names: [Names; 2] = Side::BOTH.map(|side| market.agents(side).map(|agent| market.name(agent)).collect());
    let agents = Agents { market, directories: names.each_ref().map(Directory::new) };
    let (value, notes) =
        Findings::gather(|findings| read(Input::open(source, None, None, findings)?, &agents, findings))?;
    Ok(Noted { value, notes })
}

/// The first sheet of an input that has to be a table, whatever else it resembled.
fn first_sheet(input: Input) -> Result<Sheet, Problem> {
    match input {
        Input::Sheets(mut sheets) => Ok(sheets.swap_remove(0)),
        Input::Document(text, _) => {
            Err(Problem::new("this is not a table").fix("give CSV, xlsx or ods").in_file(&text.name))
        }
        Input::Glasgow(text, _) | Input::GraphMatching(text) | Input::NamedLists(text) | Input::AgentRows(text) => {
            read_csv(&text, None)
        }
    }
}
