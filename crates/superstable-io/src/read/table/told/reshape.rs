//! The roles that change what the tables are: a part of a sheet that is one of its own, and a sheet that is turned.

use std::ops::RangeInclusive;

use super::subject::Tables;
use super::word::{Word, roles};
use crate::printable::quoted;
use crate::read::cells::Sheet;
use crate::read::place::Origin;
use crate::{Problem, ReadOptions, Role, Setting};

/// Such as "rows 20-28" or "columns 6-7".
struct Extent<'s> {
    subject: &'s str,
    text: &'s str,
    is_of_rows: bool,
    range: RangeInclusive<usize>,
}

impl Extent<'_> {
    fn has(&self, line: usize, column: usize) -> bool {
        self.range.contains(if self.is_of_rows { &line } else { &column })
    }
}

/// The position of the sheet that `subject` names a part of, and that part.
fn extent<'s>(tables: Tables, subject: &'s str) -> Option<(usize, Extent<'s>)> {
    let subject = subject.trim().trim_end_matches(':');
    let (positions, text) = tables.split(subject)?;
    let (kind, (first, last)) = text.split_once(' ').and_then(|(kind, ends)| Some((kind, ends.split_once('-')?)))?;
    let range = first.trim().parse().ok()?..=last.trim().parse().ok()?;
    ["rows", "columns"]
        .contains(&kind)
        .then(|| (positions[0], Extent { subject, text, is_of_rows: kind == "rows", range }))
}

/// For each sheet of `files`, the tables that replace it, if any do.
pub(in crate::read) fn reshaped(files: &[Vec<&Sheet>], options: &ReadOptions) -> Result<Vec<Vec<Sheet>>, Problem> {
    let tables = Tables(files);
    let mut edits: Vec<(Vec<Extent>, bool)> = tables.all().map(|_| Default::default()).collect();
    for (subject, word) in roles(options)? {
        let is_of_table = matches!(word, Word::OfTable(_) | Word::OfColumn(Role::Ignored));
        match extent(tables, subject).filter(|_| is_of_table) {
            Some((position, extent)) if edits[position].0.iter().all(|other| other.subject != extent.subject) => {
                edits[position].0.push(extent);
            }
            None if word == Word::Turned => edits[tables.one_file(subject)?[0]].1 = true,
            _ => {}
        }
    }
    tables.all().zip(edits).map(|(sheet, (extents, is_turned))| reshape(sheet, &extents, is_turned)).collect()
}

fn reshape(sheet: &Sheet, extents: &[Extent], is_turned: bool) -> Result<Vec<Sheet>, Problem> {
    let Some(first) = extents.first() else { return Ok(Vec::from_iter(is_turned.then(|| turned(sheet)))) };
    // A cell that is in several parts goes to the first.
    let owner = |line, column| extents.iter().position(|extent| extent.has(line, column));
    let with_text = |part: Option<usize>, fault: &str| {
        let kept =
            Some(sheet.with_only(|line, column| owner(line, column) == part)).filter(|kept| kept.row_count() > 0);
        let subject = quoted(part.map_or(first, |part| &extents[part]).subject);
        let problem = Problem::new(format!("{} names {subject}, which {fault}", Setting::named("role")));
        kept.ok_or_else(|| {
            problem.fix("give the first and the last number of a part of the table").in_file(sheet.name())
        })
    };
    let rest = with_text(None, "leaves nothing else")?;
    let mut tables = vec![if is_turned { turned(&rest) } else { rest }];
    for (part, extent) in extents.iter().enumerate() {
        tables.push(with_text(Some(part), "has no text")?.into_part(extent.text, extent.subject));
    }
    Ok(tables)
}

/// From below any titles.
fn turned(sheet: &Sheet) -> Sheet {
    sheet.turned((0..sheet.row_count()).find(|&row| sheet.filled(row).count() > 1).unwrap_or(0))
}
