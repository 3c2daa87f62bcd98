//! Several partners in one cell: a ranking, or boxes that were ticked.

use foldhash::HashSet;

use super::proposal::{Evidence, Proposal, Support};
use crate::printable::quoted;
use crate::read::findings::Findings;
use crate::read::ranking;
use crate::read::remarks::{Answer, Remarks};
use crate::read::stated::StatedSide;
use crate::read::table::cell::{At, is_no_choice, known_parts};
use crate::read::table::evidence::{Column, Cue, NameSet, key, without_numbering};
use crate::read::table::labels;
use crate::read::table::recognised::Recognised;
use crate::read::thresholds::{DISTINCT_TICKS, exceeds};
use crate::{Problem, ReadOptions, Setting, Shape};

/// From the surest to the least sure, since a comma may be part of a name.
const SEPARATORS: [char; 10] = ['\n', ';', '；', '>', '→', '┋', '|', '、', '，', ','];

pub(super) fn propose(evidence: &Evidence) -> Vec<Proposal> {
    let is_list = |column: &&&Column| {
        let heading = &column.heading;
        let is_headed = heading.has_any(&[Cue::Ranking, Cue::Choice, Cue::Tick]) || column.heading.level().is_some();
        let is_blind_list =
            evidence.partners.is_empty() && (is_headed && column.is_text() || has_recurring_pieces(column));
        let is_for_something_else = heading.is_choice() && !is_numbered_question(column, evidence)
            || heading.is_avoidance()
            || heading.is_aside()
            || heading.is_bare_number();
        let is_misspelt = heading.has(Cue::Ranking) && column.is_text();
        !is_for_something_else
            && (evidence.names_partners(column) || is_blind_list || is_misspelt)
            && has_several_names(column, evidence.partners)
    };
    let lists: Vec<&Column> =
        evidence.spare.iter().filter(is_list).copied().filter(|_| evidence.table.has_headings()).collect();
    // Beside other columns of partners, it is one tier among them.
    let could_be_tier = |other: &Column| {
        let is_no_wish = other.heading.is_avoidance() || other.heading.is_aside();
        evidence.names_partners(other) && !other.is_numeric() && !is_no_wish && other.heading.number.is_none()
    };
    let is_tier =
        |column: &Column| evidence.spare.iter().any(|other| other.index != column.index && could_be_tier(other));
    let proposals = |column: &Column| {
        let is_ranking =
            column.heading.has(Cue::Rank) || column.heading.has(Cue::Ranking) && column.heading.level().is_none();
        let support = match () {
            () if evidence.names_nobody(column) => Support::Weak,
            () if is_ranking && !evidence.partners.is_empty() => Support::Good,
            () => Support::Fair,
        };
        let shapes = shapes_of(column, evidence.partners).iter().filter(|_| is_ranking || !is_tier(column));
        shapes.map(|&shape| Proposal::new(shape, &[column], support)).collect::<Vec<_>>()
    };
    lists.into_iter().flat_map(proposals).collect()
}

/// Whether the number in a heading such as "3. Rank the labs" is the question's, and not a choice's.
pub(super) fn is_numbered_question(column: &Column, evidence: &Evidence) -> bool {
    let is_another = |other: &&Column| other.index != column.index && other.heading.is_choice();
    column.heading.word_count > 2
        && column.is_text()
        && has_several_names(column, evidence.partners)
        && !evidence.spare.iter().any(is_another)
}

pub(in crate::read::table) fn has_several_names(column: &Column, partners: &NameSet) -> bool {
    let is_label = |cell: &str| {
        !cell.contains([';', '\n'])
            && cell.contains(" - ")
            && cell.split(" - ").count() == 2
            && labels::name_in(cell, partners).is_some()
    };
    column.sample.iter().any(|cell| cell.starts_with('[') || names_in(cell, partners).len() > 1 && !is_label(cell))
}

/// Whether the cells are made of a few texts in many combinations, as ticked boxes are.
pub(super) fn has_recurring_pieces(column: &Column) -> bool {
    let nobody = NameSet::default();
    let cells: HashSet<&str> = column.sample.iter().copied().collect();
    let lists: Vec<Vec<&str>> = cells.iter().map(|cell| names_in(cell, &nobody)).collect();
    let (count, distinct) = (lists.iter().flatten().count(), lists.iter().flatten().collect::<HashSet<_>>().len());
    column.is_text() && count > cells.len() && !exceeds(distinct, count, DISTINCT_TICKS)
}

/// Whether the names in a cell are ranked, tied, or could be either, the likelier first.
pub(in crate::read::table) fn shapes_of(column: &Column, partners: &NameSet) -> &'static [Shape] {
    let (heading, order) = (&column.heading, Order::of(column, partners));
    let is_written_as_ranking = |cell: &&str| {
        cell.starts_with('[')
            || is_in_braces(cell)
            || cell.contains(['>', '→'])
            || without_numbering(cell) != *cell
                && !partners.contains(names_in(cell, partners)[0])
                && !partners.is_empty()
    };
    let asks_for_order =
        heading.mentions(Cue::Rank) || heading.mentions(Cue::Ranking) && !heading.stem.contains("choice");
    let is_short_tier =
        column.heading.level().is_some() && heading.word_count <= 2 && !heading.text.contains(char::is_numeric);
    if column.sample.iter().any(is_written_as_ranking)
        || asks_for_order && !heading.mentions(Cue::Tick)
        || order == Order::EveryoneReordered
    {
        &[Shape::List]
    } else if heading.mentions(Cue::Tick) || is_short_tier && !heading.has(Cue::Ranking) {
        &[Shape::Choices]
    } else if heading.has(Cue::Ranking) && order != Order::AlwaysTheSame {
        &[Shape::List]
    } else if order == Order::Varies {
        &[Shape::List, Shape::Choices]
    } else if order == Order::AlwaysTheSame && !heading.has(Cue::Ranking) && column.heading.level().is_some() {
        &[Shape::Choices]
    } else {
        &[Shape::Choices, Shape::List]
    }
}

/// What the order of the names shows. A form lists ticked boxes in its own order, or in the order of ticking.
#[derive(PartialEq, Eq)]
enum Order {
    /// Each cell has all the partners, and not all in one order.
    EveryoneReordered,
    Varies,
    /// Many cells have the same two names, and never the other way round.
    AlwaysTheSame,
    Unclear,
}

impl Order {
    fn of(column: &Column, partners: &NameSet) -> Self {
        const ENOUGH_AGREEMENTS: usize = 20;
        const MOST_COMPARED: usize = 12;
        let lists: Vec<Vec<u64>> =
            column.sample.iter().map(|cell| names_in(cell, partners).into_iter().map(key).collect()).collect();
        let everyone = lists.iter().flatten().collect::<HashSet<_>>().len().max(partners.len());
        let (mut seen, mut agreements, mut varies) = (HashSet::default(), 0, false);
        for list in lists.iter().map(|list| &list[..list.len().min(MOST_COMPARED)]) {
            for (earlier, later) in
                (1..list.len()).flat_map(|at| list[..at].iter().map(move |&earlier| (earlier, list[at])))
            {
                varies |= seen.contains(&(later, earlier));
                agreements += usize::from(!seen.insert((earlier, later)));
            }
        }
        match (varies, agreements) {
            (true, _) if lists.iter().all(|list| list.len() >= everyone) => Self::EveryoneReordered,
            (true, _) => Self::Varies,
            (false, ENOUGH_AGREEMENTS..) => Self::AlwaysTheSame,
            (false, _) => Self::Unclear,
        }
    }
}

/// The separator of a list. Spaces are one only between known names.
fn separator(text: &str, partners: &NameSet) -> char {
    let are_all_known =
        |marks: &[char]| text.split(marks).all(|name| name.trim().is_empty() || partners.contains(name));
    let found = SEPARATORS.into_iter().find(|&separator| text.contains(separator));
    found.unwrap_or_else(|| {
        if are_all_known(&[' ', '(', ')', '[', ']']) {
            ' '
        } else if are_all_known(&['/']) {
            '/'
        } else {
            ','
        }
    })
}

/// As a Moodle quiz writes an order: "{Optics} {Fluids}".
fn is_in_braces(cell: &str) -> bool {
    cell.starts_with('{') && cell.ends_with('}') && cell.contains("} {")
}

/// At least one.
fn names_in<'a>(cell: &'a str, partners: &NameSet) -> Vec<&'a str> {
    let marks = if is_in_braces(cell) { vec!['{', '}'] } else { vec![separator(cell, partners)] };
    let names: Vec<&str> = known_parts(cell, &marks, partners).collect();
    if names.is_empty() || partners.has_whole(cell) { vec![cell] } else { names }
}

/// Offers to spell out "7, then 3 or 4", where dropping its unknown pieces would lose choices.
pub(in crate::read::table) fn ask_about_words(found: &Recognised, partners: &NameSet, remarks: &mut Remarks) {
    let Recognised { table, given, reading } = found;
    let spelled = |cell: &str| cell.replace(", then ", ", ").replace(" then ", ", ").replace(" or ", " = ");
    let is_worded = |&row: &usize| {
        let cell = table.sheet.cell(row, reading.preferences()[0]);
        let is_open = (cell.contains(" then ") || cell.contains(" or ")) && given.options.correction(cell).is_none();
        is_open
            && !cell.split(',').all(|name| partners.contains(name))
            && !cell.split(',').any(|name| given.options.correction(name).is_some())
            && spelled(cell).split([',', '=']).all(|name| partners.contains(name))
    };
    let rows: Vec<usize> = table.rows.iter().copied().filter(is_worded).collect();
    let Some(&first) = rows.first().filter(|_| !given.options.ignore_unknown) else { return };
    let at = |row: usize| At { sheet: table.sheet, row, column: reading.preferences()[0] };
    let corrections =
        rows.iter().map(|&row| Setting::new("correct", format!("{}={}", at(row).text(), spelled(at(row).text()))));
    let answer = Answer::new("\"then\" leads to a later choice, and \"or\" to an equally good one", corrections);
    let problem = Problem::new(format!("{} is a list in words", quoted(at(first).text())))
        .fix("part the names by commas, and tie them with =");
    remarks.ask(table.sheet.problem(first, at(first).column, problem), "What do the words mean?", [answer]);
}

/// Whether each cell numbers its lines from 1, and a name has different numbers, so that they are no part of it.
pub(in crate::read::table) fn is_counted_off(column: &Column, options: &ReadOptions) -> bool {
    let lines = || column.sample.iter().flat_map(|cell| cell.lines().map(str::trim).zip(1_usize..));
    let has_place = |(line, place): (&str, usize)| {
        let is_counted = line.strip_prefix(&place.to_string()).is_some_and(|rest| rest.starts_with([':', '.', ')']));
        is_counted && without_numbering(line) != line && options.correction(line).is_none()
    };
    let distinct = |name: fn(&str) -> &str| lines().map(|(line, _)| name(line)).collect::<HashSet<_>>().len();
    lines().all(has_place) && distinct(without_numbering) < distinct(str::trim)
}

/// Adds the cell's names to `side` as a ranking.
pub(in crate::read::table) fn choose(
    at: At,
    Recognised { given, reading, .. }: &Recognised,
    partners: &NameSet,
    side: &mut StatedSide,
    findings: &mut Findings,
) {
    let (mut text, has_labels) = (at.text(), reading.has_labels);
    // A list in free words, such as "7, then 3 or 4", can only be corrected as a whole.
    if let Some(meant) =
        given.options.correction(text).filter(|meant| !partners.has_whole(meant) && partners.is_named_in(meant))
    {
        findings.corrected_number(at.sheet, text, meant);
        text = meant;
    }
    if is_no_choice(text, partners) {
        return;
    }
    if partners.has_whole(text) {
        return side.choose(text, at.place(), false);
    }
    let (text, separator) = (ranking::unwrapped(text), [separator(text, partners)]);
    if reading.is_counted_off {
        let names = text.lines().map(|line| without_numbering(line.trim()));
        return names.for_each(|name| side.choose(name, at.place(), false));
    }
    // Names with a separator or a bracket of their own are taken whole, if they are known.
    let is_awkward = |name: &str| name.contains([separator[0], '(', ')', '[', '"', '\'']) && partners.contains(name);
    let could_be_awkward = !partners.is_empty() && text.contains([' ', '(']) && separator != [' '];
    if could_be_awkward
        && known_parts(text, &separator, partners).any(is_awkward)
        && !known_parts(text, &separator, partners).any(|part| part.starts_with(['(', '[']) && !partners.contains(part))
    {
        return known_parts(text, &separator, partners).for_each(|name| side.choose(name, at.place(), false));
    }

    let choose = |name: &str, is_tied: bool| {
        let bare = without_numbering(name);
        let is_numbered = bare.len() < name.len() && !partners.contains(name) && partners.contains(bare);
        let name = if has_labels {
            labels::name_in(name, partners).unwrap_or(name)
        } else if is_numbered {
            bare
        } else {
            name
        };
        if name.contains('=') && !partners.is_empty() {
            known_parts(name, &['='], partners)
                .enumerate()
                .for_each(|(place, name)| side.choose(name, at.place(), is_tied || place > 0));
        } else {
            side.choose(name, at.place(), is_tied);
        }
    };
    at.check(ranking::split(text, &separator, choose).map_err(|flaw| flaw.problem), findings);
}
