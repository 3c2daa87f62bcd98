//! Reads the rows of pairs into one side.

use foldhash::HashMap;

use crate::printable::{listed, quoted};
use crate::read::findings::Findings;
use crate::read::interner::each_name;
use crate::read::names::Spellings;
use crate::read::nouns::words;
use crate::read::stated::{Meaning, StatedSide};
use crate::read::table::cell::At;
use crate::read::table::recognised::Recognised;
use crate::read::table::scale::{Scale, Value};
use crate::{Problem, Values};

/// One side of the pairs.
pub(in crate::read::table) struct Raters<'a> {
    pub name: &'a [usize],
    pub partner: &'a [usize],
    /// Without values, all of an agent's partners are tied.
    pub values: Option<(usize, &'a Scale)>,
}

impl Raters<'_> {
    pub fn read<'a>(&self, found: &Recognised<'a>, capacity: Option<usize>, findings: &mut Findings) -> StatedSide<'a> {
        #[derive(Default)]
        struct Rater {
            row: usize,
            seats: Option<u32>,
            values: Vec<(u32, f64)>,
            refusing_rows: Vec<usize>,
        }
        let (table, at) = (&found.table, |row, column| At { sheet: found.table.sheet, row, column });
        let (mut side, mut spellings, mut raters) =
            (StatedSide::new(table.sheet), Spellings::default(), Vec::<Rater>::new());
        for &row in &table.rows {
            let Some(name) = found.name_in(row, self.name, findings) else { continue };
            let index = spellings.agent(&name);
            raters.resize_with(raters.len().max(index + 1), || Rater { row, ..Rater::default() });
            let rater = &mut raters[index];
            if let Some(cell) = capacity.map(|column| at(row, column)).filter(|cell| !cell.text().is_empty()) {
                let seats = cell.capacity(found.given.options.right_capacity, found.given.options, findings);
                let differs = || {
                    Problem::new(format!("{} has another capacity than {seats} on an earlier row", quoted(&name)))
                        .fix("make them agree")
                };
                cell.check(if *rater.seats.get_or_insert(seats) == seats { Ok(()) } else { Err(differs()) }, findings);
            }
            let Some(partner) = found.name_in(row, self.partner, findings) else { continue };
            match self.values.map_or(Value::Number(1.0), |(column, scale)| scale.value(at(row, column), "", findings)) {
                Value::Number(number) => {
                    rater.values.push((side.mention(&partner, at(row, self.partner[0]).place()), number))
                }
                Value::Refused => rater.refusing_rows.push(row),
            }
        }
        for Rater { row, seats, values, refusing_rows } in raters {
            refusing_rows
                .into_iter()
                .for_each(|row| side.avoid(&table.name(row, self.partner), at(row, self.partner[0]).place()));
            side.define_valued(table.name(row, self.name).trim(), at(row, self.name[0]).place(), seats, values);
        }
        warn_of_near_twins(&side, findings);
        side.meaning = Some(self.values.map_or(Meaning::Fixed(Values::Ranks), |(_, scale)| scale.meaning));
        side.is_incidental = true;
        side
    }
}

/// Nothing else defines the names in a table of pairs, so a stray full stop makes a second agent.
fn warn_of_near_twins(side: &StatedSide, findings: &mut Findings) {
    let (mut first_spellings, mut twins) = (HashMap::default(), Vec::new());
    for name in each_name(&side.roster.names).filter(|name| name.contains(char::is_alphabetic)) {
        let first = *first_spellings.entry(words(name)).or_insert(name);
        if first != name {
            twins.extend([first, name]);
        }
    }
    if !twins.is_empty() {
        let file = side.roster.origin.name();
        findings.warn(format!("{file}: these names look alike, and are read as different ones: {}", listed(twins)));
    }
}
