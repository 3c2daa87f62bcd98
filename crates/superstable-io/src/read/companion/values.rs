//! Reads an exact number for each pair: weights, or a point.

use superstable::{BigInt, BigRational, Market, Pair, PairFinder, Side, Weights};

use super::matching::not_acceptable;
use super::pair_table::PairTable;
use super::reader::{Agents, Companions, Noted, first_sheet};
use crate::printable::counted;
use crate::read::cells::Sheet;
use crate::read::findings::Findings;
use crate::read::input::Input;
use crate::read::numbers;
use crate::read::place::Origin;
use crate::{Problem, ReadError, ReadOptions, Source};

/// Reads the columns `left,right,weight`. Decimals are exact, a missing pair weighs 0, and a weight
/// on a pair that is not acceptable is ignored with a note.
///
/// ```
/// use superstable_io::{Source, read_weights};
///
/// let market = superstable::generate::irving_leather(2)?;
/// let weights = read_weights(&Source::bytes("w.csv", "left,right,weight\n1,1,0.1\n"), &market)?.value;
/// assert_eq!(weights.of(market.pairs().next().unwrap()).to_string(), "1/10");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If a name is unknown, a weight is not a number, or a pair has two different weights.
pub fn read_weights(source: &Source, market: &Market) -> Result<Noted<Weights>, ReadError> {
    Companions::new(market, &ReadOptions::default()).weights(source)
}

/// Reads the columns `left,right,value`, where `1/3` is a valid value. Each pair comes at most once.
///
/// ```
/// use superstable_io::{Source, read_point};
///
/// let market = superstable::generate::irving_leather(2)?;
/// let point = read_point(&Source::bytes("x.csv", "left,right,value\n1,1,1/3\n"), &market)?.value;
/// assert_eq!(point[0].1.to_string(), "1/3");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// As [`read_weights`], and if a pair that is not acceptable has a value other than 0.
pub fn read_point(source: &Source, market: &Market) -> Result<Noted<Vec<(Pair, BigRational)>>, ReadError> {
    Companions::new(market, &ReadOptions::default()).point(source)
}

impl Companions<'_> {
    /// As [`read_weights`].
    ///
    /// # Errors
    /// The same.
    pub fn weights(&self, source: &Source) -> Result<Noted<Weights>, ReadError> {
        let market = self.market;
        self.read(source, |input, agents, findings| {
            let values = read_values(input, agents, true, findings)?;
            Weights::new(market, values).map_err(|error| Problem::new(error.to_string()).in_file(&source.name()))
        })
    }

    /// As [`read_point`].
    ///
    /// # Errors
    /// The same.
    pub fn point(&self, source: &Source) -> Result<Noted<Vec<(Pair, BigRational)>>, ReadError> {
        self.read(source, |input, agents, findings| read_values(input, agents, false, findings))
    }
}

fn read_values(
    input: Input,
    agents: &Agents,
    ignores_strays: bool,
    findings: &mut Findings,
) -> Result<Vec<(Pair, BigRational)>, Problem> {
    const UNSEEN: u32 = u32::MAX;
    let (market, sheet) = (agents.market, first_sheet(input, agents)?);
    let (table, finder) = (PairTable::find(&sheet, agents, findings)?, PairFinder::new(market));
    let (mut values, mut strays) = (Vec::<(Pair, BigRational)>::new(), 0);
    let column = table.value_column(findings);
    sheet.refuse_flaws(|_, other| other == column, findings);
    let mut positions = vec![UNSEEN; market.pair_count()];
    for row in table.rows() {
        let found = Side::BOTH.map(|side| agents.in_cell(side, &sheet, row, table.names[side], findings));
        let value = numbers::exact(sheet.cell(row, column), sheet.decimals);
        let ([Some(left), Some(right)], Some(value)) =
            (found, findings.check(&sheet, Sheet::place(row, column), value))
        else {
            continue;
        };
        let mut refuse = |problem: Problem| findings.problem(|| sheet.problem(row, column, problem));
        match finder.pair(left, right) {
            None if ignores_strays => strays += 1,
            None if *value.numer() == BigInt::ZERO => {}
            None => refuse(not_acceptable(market, left, right).fix("make its value 0")),
            Some(pair) if positions[pair.index()] == UNSEEN => {
                positions[pair.index()] = values.len() as u32;
                values.push((pair, value));
            }
            Some(pair) if values[positions[pair.index()] as usize].1 == value => {}
            Some(_) => {
                refuse(Problem::new("an earlier row gives this pair another number").fix("remove one of the two"))
            }
        }
    }
    findings.stop_on_problems()?;
    if strays > 0 {
        let pairs = counted(strays, "pair that is", "pairs that are");
        findings.note(format!("{}: ignored the weight of {pairs} not acceptable", sheet.name()));
    }
    Ok(values)
}
