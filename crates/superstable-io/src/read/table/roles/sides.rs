//! Splits a form that both sides filled in, by the column that says which side each row is on.

use foldhash::HashMap;
use superstable::Side;

use crate::printable::{listed, quoted};
use crate::read::nouns::{familiar_word, usual_side};
use crate::read::remarks::{Answer, Remarks};
use crate::read::table::evidence::{Column, NameSet, Table, key, pieces_of};
use crate::read::table::recognised::Recognised;
use crate::read::thresholds::{CHOICES_WITHIN_A_SIDE, exceeds};
use crate::{Problem, ReadOptions, Role, Setting};

/// The rows of each side, and the word for it in the column.
pub(in crate::read::table) struct Split<'a> {
    pub column: usize,
    pub rows: [Vec<usize>; 2],
    pub words: [&'a str; 2],
}

/// The split that the options name, or that the choices show by always crossing it.
pub(in crate::read::table) fn split<'a>(
    found: &Recognised<'a>,
    remarks: &mut Remarks,
) -> Result<Option<Split<'a>>, Problem> {
    let (table, options) = (&found.table, found.given.options);
    let is_told = found.reading.one(Role::Side).is_some();
    let Some(column) =
        found.reading.one(Role::Side).or_else(|| (!found.given.says(Role::Side)).then(|| crossed_column(found))?)
    else {
        return Ok(None);
    };
    let mut words = two_words(table, column).ok_or_else(|| {
        let mut values: Vec<&str> = table.cells(column).collect();
        values.sort_unstable();
        values.dedup();
        let problem = Problem::new(format!("a column of sides has two values, and this one has {}", listed(values)));
        table.problem_with(column, problem.fix("give each row one of two"))
    })?;
    let sides = words.map(|word| side_called(word, options));
    if sides == [None, None] || sides[0] == sides[1] {
        let answer = |[left, right]: [&str; 2]| {
            let settings =
                [Setting::new("side_column", table.reference(column)), Setting::new("sides", vec![left, right])];
            Answer::new(format!("{} is the side that is to be placed", quoted(left)), settings)
        };
        let one_side = Answer::new("all rows are one side", [Setting::new("side_column", "none")]);
        let answers = [words, [words[1], words[0]]].map(answer).into_iter().filter(|_| options.sides.is_empty());
        let message = format!("this table holds both sides, {}, and nothing says which is the left", listed(words));
        let problem = table.problem_with(
            column,
            Problem::new(message).fix(format!("name them, left first, with {}", Setting::named("sides"))),
        );
        remarks.ask(problem, "Which side is to be placed?", answers.chain((!is_told).then_some(one_side)));
    } else if sides[0] == Some(Side::Right) || sides[1] == Some(Side::Left) {
        words.reverse();
    }
    let rows = words.map(|word| {
        table.rows.iter().copied().filter(|&row| key(table.sheet.cell(row, column)) == key(word)).collect()
    });
    Ok(Some(Split { column, rows, words }))
}

fn side_called(word: &str, options: &ReadOptions) -> Option<Side> {
    let is_named = |side: &Side| {
        options.sides.get(*side as usize).is_some_and(|name| key(name) == key(word)) || key(word) == key(side.as_str())
    };
    Side::BOTH.into_iter().find(is_named).or_else(|| usual_side(&familiar_word(word)?))
}

/// The column's values, if every row has one of just two.
fn two_words<'a>(table: &Table<'a>, column: usize) -> Option<[&'a str; 2]> {
    let first = table.cells(column).next()?;
    let second = table.cells(column).find(|cell| key(cell) != key(first))?;
    let keys = [first, second].map(key);
    table.cells(column).all(|cell| !cell.is_empty() && keys.contains(&key(cell))).then_some([first, second])
}

/// A column of two values such that the choices, which name rows of the table itself, lead from one to the other.
fn crossed_column(Recognised { table, reading, .. }: &Recognised) -> Option<usize> {
    let spare = reading.spare(table);
    let has_ids = table.column(reading.name()[0]).is_numeric();
    let is_split = |column: &&&Column| {
        column.distinct_count() == 2 && (!has_ids || column.sample.iter().all(|cell| familiar_word(cell).is_some()))
    };
    let splits: Vec<usize> = spare.iter().filter(is_split).map(|column| column.index).take(20).collect();
    if splits.is_empty() || !table.has_headings() {
        return None;
    }
    let names = NameSet::of(table.names(reading.name()));
    let is_listing = |column: &&&Column| {
        (column.is_text() || column.heading.is_choice()) && column.mostly(|cell| names.is_named_in(cell))
    };
    let listing: Vec<usize> = spare.iter().filter(is_listing).map(|column| column.index).collect();
    let heads_rows =
        spare.iter().filter(|column| !has_ids && column.heading.split_at_name(|name| names.contains(name)).is_some());
    let heads: Vec<(usize, &str)> = heads_rows
        .filter_map(|column| Some((column.index, column.heading.split_at_name(|name| names.contains(name))?.1)))
        .collect();
    if listing.is_empty() && heads.is_empty() {
        return None;
    }
    let row_of: HashMap<u64, usize> =
        table.rows.iter().map(|&row| (key(&table.name(row, reading.name())), row)).collect();
    let chosen_by = |row: usize| {
        let listed = listing.iter().flat_map(move |&column| pieces_of(table.sheet.cell(row, column)));
        let rated =
            heads.iter().filter(move |(column, _)| !table.sheet.cell(row, *column).is_empty()).map(|&(_, name)| name);
        listed.chain(rated).filter_map(|name| row_of.get(&key(name))).map(move |&chosen| [row, chosen])
    };
    let links: Vec<[usize; 2]> = table.sampled_rows().flat_map(chosen_by).collect();
    let is_crossed = |column: &usize| {
        let within = links
            .iter()
            .filter(|link| key(table.sheet.cell(link[0], *column)) == key(table.sheet.cell(link[1], *column)));
        !exceeds(within.count(), links.len(), CHOICES_WITHIN_A_SIDE) && !listing.contains(column)
    };
    // Friends or a buddy may be named beside choices that are not rows at all.
    let is_choice_elsewhere =
        |column: &&Column| column.heading.is_choice() && !column.is_empty() && !listing.contains(&column.index);
    splits.into_iter().find(is_crossed).filter(|_| !spare.iter().any(is_choice_elsewhere))
}
