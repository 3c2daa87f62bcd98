//! Decides which sheet of a workbook holds what.

use superstable::Side;

use super::frame::Frame;
use super::heading::Role;
use super::vocabulary::Vocabulary;
use crate::printable::{listed, quoted};
use crate::read::cells::Sheet;
use crate::read::findings::Findings;
use crate::read::names::fold;
use crate::read::nouns::{familiar_word, singular, usual_side, words};
use crate::{Problem, ReadOptions};

/// The sheets of a market that is one workbook.
pub(in crate::read) struct Roles<'a> {
    pub left: &'a Sheet,
    pub right: Option<&'a Sheet>,
    pub capacities: Option<&'a Sheet>,
}

fn title(sheet: &Sheet) -> &str {
    sheet.title.as_deref().unwrap_or(&sheet.file)
}

fn is_titled(sheet: &Sheet, known: &str) -> bool {
    words(title(sheet)).iter().any(|word| known.split(' ').any(|known| known == singular(word)))
}

fn is_prose(sheet: &Sheet) -> bool {
    is_titled(sheet, "readme read note instruction about info help cover")
}

fn find<'a>(sheets: &'a [Sheet], name: &str, flag: &str) -> Result<&'a Sheet, Problem> {
    let by_number = || sheets.get(name.parse::<usize>().ok()?.checked_sub(1)?);
    sheets.iter().find(|sheet| fold(title(sheet)) == fold(name)).or_else(by_number).ok_or_else(|| {
        let problem =
            Problem::new(format!("{flag} names {}, and no visible sheet with text is called that", quoted(name)));
        problem.fix(format!("the sheets are {}", listed(sheets.iter().map(title)))).in_file(&sheets[0].file)
    })
}

/// The sheet that `flag` names, or else the first that holds a table, in a file with one job.
pub(in crate::read) fn one_sheet<'a>(
    sheets: &'a [Sheet],
    name: Option<&str>,
    flag: &str,
    findings: &mut Findings,
) -> Result<&'a Sheet, Problem> {
    if let Some(name) = name {
        return find(sheets, name, flag);
    }
    let first = sheets.iter().find(|sheet| !is_prose(sheet)).unwrap_or(&sheets[0]);
    if sheets.len() > 1 {
        findings.note(format!("{}: read only the sheet {}; {flag} names another", first.file, quoted(title(first))));
    }
    Ok(first)
}

pub(in crate::read) fn roles<'a>(
    sheets: &'a [Sheet],
    options: &ReadOptions,
    findings: &mut Findings,
) -> Result<Roles<'a>, Problem> {
    let named = |name: &Option<String>, flag| name.as_deref().map(|name| find(sheets, name, flag)).transpose();
    let (left, right) = (named(&options.left_sheet, "--left-sheet")?, named(&options.right_sheet, "--right-sheet")?);
    let mut capacities =
        if options.capacities.is_none() { named(&options.capacities_sheet, "--capacities-sheet")? } else { None };
    let is_one_of =
        |sheet: &Sheet, chosen: &[Option<&Sheet>]| chosen.iter().flatten().any(|chosen| std::ptr::eq(*chosen, sheet));
    let is_spare =
        |sheet: &&Sheet| !is_one_of(sheet, &[left, right, capacities]) && (sheets.len() == 1 || !is_prose(sheet));
    let mut spare: Vec<&Sheet> = sheets.iter().filter(is_spare).collect();
    let seats = spare.iter().position(|sheet| is_titled(sheet, "capacity seat quota place"));
    if let (Some(position), true) = (seats, sheets.len() > 1 && capacities.is_none()) {
        capacities = Some(spare.remove(position)).filter(|_| options.capacities.is_none());
    }
    spare.sort_by_cached_key(|sheet| leaning(sheet));
    let (left, right) = match (left, right, &spare[..]) {
        (Some(left), Some(_), _) | (Some(left), None, []) | (None, _, &[left]) => (left, right),
        (Some(left), None, &[right]) if leaning(right) > 1 => (left, Some(right)),
        (Some(left), None, _) if capacities.is_some() || options.capacities.is_some() => (left, None),
        (None, None, &[left, right]) => (left, Some(right)),
        _ => {
            let problem =
                Problem::new(format!("any of the sheets {} could hold a side", listed(sheets.iter().map(title))));
            return Err(problem
                .fix("name them with --left-sheet, and --right-sheet or --capacities-sheet")
                .in_file(&sheets[0].file));
        }
    };
    let unused: Vec<&str> =
        sheets.iter().filter(|sheet| !is_one_of(sheet, &[Some(left), right, capacities])).map(title).collect();
    if !unused.is_empty() {
        findings.note(format!("{}: ignored the sheets {}", left.file, listed(unused)));
    }
    Ok(Roles { left, right, capacities })
}

/// Low for a sheet that looks like the left side's, high for the right's.
fn leaning(sheet: &Sheet) -> u8 {
    let has_seats =
        Frame::recognise(sheet, &Vocabulary::default()).columns.iter().any(|column| column.role == Role::Capacity);
    let named = Side::BOTH.into_iter().find(|side| is_titled(sheet, side.as_str()));
    match named.or_else(|| usual_side(&familiar_word(title(sheet))?)) {
        Some(side) => [0, 3][side],
        None => 1 + u8::from(has_seats),
    }
}
