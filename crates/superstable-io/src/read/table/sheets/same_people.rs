//! Finds the columns by which two tables about the same people can be joined.

use std::cmp::Reverse;

use foldhash::HashMap;
use superstable::Side;

use crate::read::names::number_in_code;
use crate::read::nouns::{familiar_word, usual_side};
use crate::read::table::evidence::{Column, Table, key};
use crate::read::table::naming::name_parts;
use crate::read::table::recognised::Recognised;
use crate::read::thresholds::{DISTINCT_KEYS, reaches};

/// How many columns of each table are tried as the link between them.
const MOST_KEYS: usize = 6;

/// A spreadsheet drops a number's leading zeros in one table, and keeps them in another.
pub(super) fn identity(name: &str) -> u64 {
    key(number_in_code(name.trim()).as_deref().unwrap_or(name).trim().trim_start_matches('0'))
}

/// The ways in which a table could identify its people.
pub(super) fn keys(Recognised { table, reading, .. }: &Recognised) -> Vec<Vec<usize>> {
    let identifies = |column: &&Column| {
        let is_code = column.is_numeric() && column.sample.iter().all(|cell| cell.len() > 3 && !cell.contains('.'));
        let is_others = familiar_word(&column.heading.text).and_then(|noun| usual_side(&noun)) == Some(Side::Right);
        let tells_apart = (column.is_empty() || reaches(column.distinct_count(), column.sample.len(), DISTINCT_KEYS))
            && !column.is_counter();
        (column.heading.is_label() || is_code) && column.heading.number.is_none() && !is_others && tells_apart
    };
    let parts = name_parts(&table.columns.iter().collect::<Vec<_>>());
    let whole_names = [reading.name().to_vec(), parts.iter().rev().copied().collect(), parts];
    let columns = table.columns.iter().filter(identifies).take(MOST_KEYS).map(|column| vec![column.index]);
    let is_counter = |name: &[usize]| table.column(name[0]).is_counter();
    columns.chain(whole_names.into_iter().filter(|name| !name.is_empty() && !is_counter(name))).collect()
}

/// Some columns of each table, and how many of the left table's people they find in the other.
pub(super) struct Join {
    pub left_key: Vec<usize>,
    pub own_key: Vec<usize>,
    pub found: usize,
}

/// Every way to join them, the best first. Of equally good ones, an id comes before a name.
pub(super) fn joins(left: &Recognised, other: &Recognised) -> Vec<Join> {
    let counts = |table: &Table, columns: &[usize]| {
        let mut counts: HashMap<u64, usize> = HashMap::default();
        let names = table.rows.iter().map(|&row| table.joined(row, columns));
        names.filter(|name| !name.trim().is_empty()).for_each(|name| *counts.entry(identity(&name)).or_default() += 1);
        counts
    };
    let others: Vec<_> = keys(other).into_iter().map(|columns| (counts(&other.table, &columns), columns)).collect();
    let mut joins = Vec::new();
    for left_key in keys(left) {
        let people = counts(&left.table, &left_key);
        for (rows, own_key) in &others {
            let found = people.keys().filter(|person| rows.get(person) == Some(&1)).count();
            joins.push(Join { left_key: left_key.clone(), own_key: own_key.clone(), found });
        }
    }
    joins.sort_by_key(|join| Reverse(join.found));
    joins
}
