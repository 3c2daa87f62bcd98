//! A roll of everyone, who take part whether they answered or not.

use foldhash::{HashMap, HashSet};

use super::same_people::{Join, identity, joins, keys};
use crate::read::place::Origin;
use crate::read::stated::Carried;
use crate::read::table::evidence::{Aside, key};
use crate::read::table::reason::Reason;
use crate::read::table::recognised::Recognised;
use crate::{Problem, Role, Shape};

pub(in crate::read) struct Roll<'a> {
    pub found: Recognised<'a>,
    /// Those who did not answer, each with a name that nobody else has, and their row.
    pub silent: Vec<(String, usize)>,
    /// The left table's rows of those who answered, and are not on the roll.
    pub strangers: Vec<usize>,
}

impl<'a> Roll<'a> {
    pub fn new(mut found: Recognised<'a>, left: &Recognised) -> Result<Self, Problem> {
        found.reading.shape = Some(Shape::Names);
        let (people, own_key) = answered(left, &mut found)?;
        let Recognised { table, reading, .. } = &found;
        let mut unclaimed: HashMap<u64, Vec<Option<usize>>> = HashMap::default();
        people.into_iter().for_each(|(person, row)| unclaimed.entry(person).or_default().push(row));
        let left_out = left.table.rows_set_aside(Aside::LeftOut).map(|row| left.table.joined(row, left.reading.name()));
        let left_out: HashSet<u64> = left_out.map(|name| identity(&name)).collect();
        let (taken, mut silent, mut absent) = (left.own_names(), Vec::new(), Vec::new());
        for &row in &table.rows {
            let name = table.name(row, reading.name());
            if unclaimed.get_mut(&identity(&table.joined(row, &own_key))).and_then(Vec::pop).is_some() {
                continue;
            } else if left_out.contains(&identity(&name)) {
                absent.push(row);
            } else if taken.contains(&name) {
                silent.push((format!("{} ({})", name.trim(), table.sheet.describe(found.at(row, 0).place())), row));
            } else if !name.trim().is_empty() {
                silent.push((name.trim().to_owned(), row));
            }
        }
        let mut strangers: Vec<usize> = unclaimed.into_values().flatten().flatten().collect();
        strangers.sort_unstable();
        found.table.set_aside(&absent, Aside::LeftOut);
        Ok(Self { found, silent, strangers })
    }

    /// For each of the silent, the roll's cell for each of the left table's `carried` columns.
    pub fn carried(&self, left: &Recognised, carried: &Carried) -> Vec<Vec<&'a str>> {
        let table = &self.found.table;
        let like = |&(column, _): &(usize, _)| {
            let heading = key(&left.table.column(column).heading.text);
            table.columns.iter().find(|own| key(&own.heading.text) == heading).map(|own| own.index)
        };
        let columns: Vec<Option<usize>> = carried.columns.iter().map(like).collect();
        let cells = |row: usize| {
            columns.iter().map(|column| column.map_or("", |column| table.sheet.cell(row, column))).collect()
        };
        self.silent.iter().map(|&(_, row)| cells(row)).collect()
    }
}

/// The key of someone who answered, and their row.
type Respondent = (u64, Option<usize>);

/// Those who answered, and the roll's columns that find them. If it can, the roll then names
/// its people as the left table does.
fn answered(left: &Recognised, roll: &mut Recognised) -> Result<(Vec<Respondent>, Vec<usize>), Problem> {
    let Recognised { table, reading, .. } = left;
    let nobody = || {
        Problem::new(format!("this roll has nobody who is in {}", table.sheet.name()))
            .fix("check that both use the same names or ids")
    };
    let (people, own_key, name) = if reading.is_transposed {
        let heads: HashSet<u64> = reading.heads.iter().map(|head| identity(head)).collect();
        let count =
            |columns: &Vec<usize>| roll.table.names(columns).filter(|name| heads.contains(&identity(name))).count();
        let own_key = keys(roll).into_iter().rev().max_by_key(count).filter(|columns| count(columns) > 0);
        let own_key = own_key.ok_or_else(|| roll.table.problem(nobody()))?;
        (heads.into_iter().map(|head| (head, None)).collect(), own_key.clone(), Some(own_key))
    } else {
        let all = joins(left, roll);
        let Join { left_key, own_key, found } =
            all.first().filter(|join| join.found > 0).ok_or_else(|| roll.table.problem(nobody()))?;
        let by_name = all.iter().find(|join| join.left_key == reading.name() && 2 * join.found > *found);
        let mut seen = HashSet::default();
        let rows = table
            .rows
            .iter()
            .copied()
            .filter(|&row| !reading.is(Shape::Pairs) || seen.insert(key(&table.name(row, reading.name()))));
        (
            rows.map(|row| (identity(&table.joined(row, left_key)), Some(row))).collect(),
            own_key.clone(),
            by_name.map(|join| join.own_key.clone()),
        )
    };
    if let Some(name) = name.filter(|_| !roll.given.says(Role::Name)) {
        roll.reading.set(Role::Name, name, Reason::Joins);
    }
    Ok((people, own_key))
}
