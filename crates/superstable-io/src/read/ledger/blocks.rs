//! Doubts about cells that an empty column or an empty row sets apart from the rest of their table.

use super::facts::Facts;
use super::suspicion::Suspicion;
use crate::printable::{keyword, quoted};
use crate::read::numbers::looks_numeric;
use crate::read::remarks::Answer;
use crate::read::table::{Column, Recognised, role_setting};
use crate::read::thresholds::FEWEST_ROWS_ABOVE_A_GAP;
use crate::{Part, Role};

/// The answers that give a job to a part of the sheet, such as "rows 20-28".
fn as_a_table(found: &Recognised, extent: &str, facts: &Facts) -> Vec<Answer> {
    let subject = format!("{}{extent}", found.given.said.table_subject(found.table.sheet));
    let jobs = [
        (Part::Right, format!("it is the table of {}", facts.many(superstable::Side::Right))),
        (Part::Groups, "it has the supervisors' limits".to_owned()),
    ];
    let open =
        jobs.into_iter().filter(|&(part, _)| facts.table(part).is_none()).map(|(part, label)| (keyword(part), label));
    let all = open.chain([("ignored".to_owned(), "it plays no part".to_owned())]);
    all.map(|(job, label)| Answer::new(label, [role_setting([[subject.clone(), job]])])).collect()
}

/// Columns beyond an empty one that stop well short of the last row, and a doubt about them.
pub(super) fn beside(found: &Recognised, facts: &Facts) -> Option<(Vec<usize>, Suspicion)> {
    let Recognised { table, given, reading } = found;
    let start = table.columns.windows(2).rposition(|pair| pair[0].index + 1 < pair[1].index)? + 1;
    let block: Vec<usize> = table.columns[start..].iter().map(|column| column.index).collect();
    let height = |&column: &usize| table.cells(column).take_while(|cell| !cell.is_empty()).count();
    let is_short = |column: &usize| {
        (1..table.rows.len()).contains(&height(column)) && table.cells(*column).skip(height(column)).all(str::is_empty)
    };
    let is_open = |column: &usize| given.told.role_of(*column).is_none() && !reading.preferences().contains(column);
    let has_counts = table.columns[start..].iter().any(Column::is_numeric);
    if block.len() < 2
        || !has_counts
        || !table.sheet.is_as_saved()
        || !block.iter().all(|column| is_open(column) && is_short(column))
    {
        return None;
    }
    let extent = format!("columns {}-{}", block[0] + 1, block[block.len() - 1] + 1);
    let seen = "stands apart and ends early, as a table of its own would";
    Some((block.clone(), Suspicion::of_run(found, &block, seen, as_a_table(found, &extent, facts))))
}

/// Doubts what follows a sheet's first empty row: a lone row under a grid, or several that are unlike those above.
pub(super) fn below(found: &Recognised, facts: &Facts) -> Vec<Suspicion> {
    let Recognised { table, given, reading } = found;
    let (sheet, rows) = (table.sheet, if found.has_named_rows() { &table.rows[..] } else { &[] });
    // A cell with a line break takes several lines of a text file.
    let is_gap = |above: usize, row: usize| {
        sheet.line(row) - sheet.line(above) > row - above
            && !(above..row).any(|row| sheet.filled(row).any(|cell| cell.contains('\n')))
    };
    let suspect = |rows: &[usize]| {
        let mut gaps = (1..rows.len()).filter(|&at| is_gap(rows[at - 1], rows[at]));
        let (upper, lower) = rows.split_at(gaps.next().filter(|&at| at >= FEWEST_ROWS_ABOVE_A_GAP)?);
        let (name, first) = (reading.name()[0], lower[0]);
        let mostly = |rows: &[usize], test: &dyn Fn(usize) -> bool| {
            2 * rows.iter().filter(|&&row| test(row)).count() > rows.len()
        };
        let differs = |test: &dyn Fn(usize) -> bool| mostly(upper, test) != mostly(lower, test);
        let is_unlike = || {
            differs(&|row| looks_numeric(sheet.cell(row, name)))
                || differs(&|row| reading.preferences().iter().any(|&column| !sheet.cell(row, column).is_empty()))
        };
        let shown = quoted(table.name(first, reading.name()).trim());
        let kept = Answer::new("it belongs with the rows above", [found.calling_rows(&[first], "included")]);
        let (seen, others) = match lower {
            _ if given.told.rows.contains_key(&first) => return None,
            [_] if given.part == Part::Left && reading.one(Role::Value).is_some() => (
                format!("{shown} counts as a name, but stands apart below the grid, as a tally would"),
                vec![Answer::new("it is nobody", [found.calling_rows(lower, "ignored")])],
            ),
            [_, _, ..] if sheet.is_as_saved() && is_unlike() => (
                format!(
                    "the rows from {shown} on stand apart and are unlike those above, as a table of their own would be"
                ),
                as_a_table(found, &format!("rows {}-{}", sheet.line(first), sheet.line(sheet.row_count() - 1)), facts),
            ),
            _ => return None,
        };
        Some(Suspicion::of_cell(found, (first, name), &seen, "What is it?", others.into_iter().chain([kept])))
    };
    // In a stack, the lines start again with each sheet.
    rows.chunk_by(|&above, &row| sheet.line(above) < sheet.line(row)).filter_map(suspect).collect()
}
