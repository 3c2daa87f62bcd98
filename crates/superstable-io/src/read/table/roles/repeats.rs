//! Asks about rows that have the same name: namesakes, or one person who answered twice.

use foldhash::HashSet;
use superstable::Side;

use super::overruled::{has_choices, is_out_of_order};
use crate::printable::{counted, listed, quoted};
use crate::read::cells::Sheet;
use crate::read::place::Origin;
use crate::read::remarks::{Answer, Remarks, Unsettled};
use crate::read::table::evidence::{Column, Cue, key};
use crate::read::table::namesakes::{sharing, telling_column};
use crate::read::table::naming::distinct_count;
use crate::read::table::recognised::Recognised;
use crate::{Part, Problem, Role, Shape};

const MOST_FULLER_NAMES: usize = 2;

/// `chooser` is the left side's table.
pub(in crate::read::table) fn check(found: &Recognised, chooser: Option<&Recognised>, remarks: &mut Remarks) {
    let Recognised { table, given, reading } = found;
    if !found.has_named_rows() || given.options.duplicates.is_some() {
        return;
    }
    let name_of = |row: usize| table.name(row, reading.name());
    let mut groups = sharing(table, reading.name());
    if !found.is_responses() {
        // Outside a form, names that differ only in their spelling are different agents, with a warning.
        groups.retain(|rows| rows.iter().map(|&row| name_of(row)).collect::<HashSet<_>>().len() < rows.len());
    }
    let Some(rows) = groups.first() else { return };
    let (name, surplus) = (name_of(rows[0]), groups.iter().map(|rows| rows.len() - 1).sum::<usize>());
    let (name, is_chosen) = (name.trim(), given.side == Side::Right || reading.is_transposed);

    let mut meanings: Vec<(&str, String)> = Vec::new();
    if is_chosen && !reading.is_transposed {
        meanings.push(("sum", "one, with the seats of all its rows added up".to_owned()));
    } else if !is_chosen && given.part != Part::LeftCapacities && !share_an_address(found, rows) {
        let detail =
            telling_column(table, reading, rows).map_or("their row".to_owned(), |column| quoted(&column.title()));
        meanings.push(("several", format!("different people, told apart by {detail}")));
    }
    let could_differ = meanings.iter().any(|&(how, _)| how == "several");
    let has_empty_repeat = !reading.preferences().is_empty()
        && groups.iter().flat_map(|rows| &rows[1..]).any(|&row| !has_choices(found, row));
    let latest = ((is_out_of_order(table) || has_empty_repeat) && !reading.is_transposed).then_some("latest");
    for how in latest.into_iter().chain(["last", "first"]) {
        let row = if how == "latest" { "row that has choices" } else { "row" };
        meanings.push((how, format!("{}the {how} {row} counts", if could_differ { "the same, and " } else { "" })));
    }
    let drops = |how: &str, count: usize| {
        if ["sum", "several"].contains(&how) {
            String::new()
        } else {
            format!("; this drops {}", counted(count, "row", "rows"))
        }
    };
    let of_one = meanings.iter().map(|(how, label)| {
        Answer::new(format!("{label}{}", drops(how, rows.len() - 1)), [found.repeating(Some(name), how)])
    });
    let everyone = listed(groups.iter().map(|rows| name_of(rows[0]).trim().to_owned()));
    let of_all = meanings.iter().filter(|_| groups.len() > 1).map(|(how, label)| {
        let label = if *how == "several" { "different people" } else { label };
        Answer {
            is_for_all: true,
            ..Answer::new(
                format!("for all of {everyone}: {label}{}", drops(how, surplus)),
                [found.repeating(None, how)],
            )
        }
    });
    let [joined, other_column] = fuller_names(found, chooser.filter(|_| is_chosen), table.rows.len() - surplus);
    let (mut pairs, mut answers) = (as_pairs(found), joined);
    if 2 * surplus >= table.rows.len() {
        answers.append(&mut pairs);
    }
    answers.extend(of_one.chain(of_all).chain(other_column).chain(pairs));

    let [first, second] = [rows[0], rows[1]].map(|row| table.sheet.describe(Sheet::place(row, 0)));
    let problem = Problem::new(format!("{} is defined twice, on {first} and on {second}", quoted(name)));
    let problem =
        table.sheet.problem(rows[1], reading.name()[0], problem.fix("rename or remove one, or say what they are"));
    let question = match () {
        () if could_differ => format!("Are the rows of {} different people, or the same?", quoted(name)),
        () if is_chosen => format!("What do the rows of {} mean?", quoted(name)),
        () => format!("Which of the rows of {} counts?", quoted(name)),
    };
    let question = question + &differences(found, [rows[0], rows[1]]);
    remarks.questions.push(Unsettled { is_always_asked: true, ..Unsettled::new(problem, question, answers) });
}

/// Rows that have the same address too are the same person.
fn share_an_address(Recognised { table, reading, .. }: &Recognised, rows: &[usize]) -> bool {
    let is_shared = |column: &&Column| {
        let mut cells = rows.iter().map(|&row| table.sheet.cell(row, column.index));
        let first = cells.next().unwrap_or_default();
        first.contains('@') && cells.all(|cell| key(cell) == key(first))
    };
    reading
        .spare(table)
        .iter()
        .filter(|column| !column.heading.has_any(&[Cue::Affiliation, Cue::Supervisor]))
        .any(is_shared)
}

/// The answers that a name repeats because each row is one of its choices.
fn as_pairs(found: &Recognised) -> Vec<Answer> {
    const MOST_VALUES: usize = 2;
    let Recognised { table, given, reading } = found;
    let is_open =
        given.is_side() && !given.says(Role::Choice) && (reading.is(Shape::Choices) || reading.is(Shape::Ragged));
    let Some((&partner, rest)) = reading.preferences().split_first().filter(|_| is_open) else { return Vec::new() };
    let settings = |value: &[usize]| {
        let ignored: Vec<usize> = rest.iter().copied().filter(|column| !value.contains(column)).collect();
        let roles = [
            (Role::Name, reading.name()),
            (Role::Partner, &[partner]),
            (Role::Value, value),
            (Role::Ignored, &ignored),
        ];
        roles
            .into_iter()
            .filter(|(_, columns)| !columns.is_empty())
            .map(|(role, columns)| found.adding(role, columns))
            .collect::<Vec<_>>()
    };
    let valued = rest
        .iter()
        .filter(|&&column| table.column(column).is_numeric() && !table.column(column).heading.is_choice())
        .take(MOST_VALUES);
    let valued = valued.map(|&value| {
        Answer::new(
            format!("a row for each choice, with its rank or score in {}", table.titles(&[value])),
            settings(&[value]),
        )
    });
    let tied = rest
        .is_empty()
        .then(|| Answer::new("a row for each choice, all equally good", [given.shape_setting(Shape::Pairs)]));
    valued.chain(tied).map(|answer| Answer { is_for_all: true, ..answer }).collect()
}

/// Sentences with the first few cells in which two rows differ.
fn differences(Recognised { table, reading, .. }: &Recognised, rows: [usize; 2]) -> String {
    const MOST_CELLS: usize = 5;
    let cells = |column: &Column| rows.map(|row| table.sheet.cell(row, column.index));
    // A survey's own records, such as a second time or a duration, say little about who answered.
    let first_time = table.columns.iter().find(|column| column.is_dates()).map(|column| column.index);
    let is_telling = |column: &&Column| {
        let is_record = column.is_dates() || column.heading.has_any(&[Cue::Time, Cue::Measure]) && column.is_numeric();
        Some(column.index) == first_time || reading.preferences().contains(&column.index) || !is_record
    };
    let columns = table.columns.iter().filter(is_telling);
    let differing: Vec<[&str; 2]> =
        columns.map(cells).filter(|[one, other]| key(one) != key(other)).take(MOST_CELLS).collect();
    if differing.is_empty() {
        return " They say the same.".to_owned();
    }
    let of_row = |which: usize| {
        format!(" Row {} has {}.", table.sheet.line(rows[which]), listed(differing.iter().map(|cells| cells[which])))
    };
    of_row(0) + &of_row(1)
}

/// The answers that tell more than `distinct` rows apart: by one more column, and by another alone. What a `chooser` names
/// can only have the fuller name if its pairs have that column too.
fn fuller_names(found: &Recognised, chooser: Option<&Recognised>, distinct: usize) -> [Vec<Answer>; 2] {
    const MOST_COLUMNS: usize = 60;
    let Recognised { table, given, reading } = found;
    let is_full = |column: &Column| !table.cells(column.index).any(str::is_empty);
    let is_serial =
        |column: &Column| column.is_dates() || column.is_counter() && table.columns.iter().any(Column::is_addresses);
    let spare = reading
        .spare(table)
        .into_iter()
        .take(MOST_COLUMNS)
        .filter(|column| !is_serial(column) && !column.heading.is_aside());
    let is_part = |column: &Column| {
        let is_beside = reading.name().iter().any(|name| name.abs_diff(column.index) == 1);
        let is_other = column.is_addresses() || column.heading.has_any(&[Cue::Affiliation, Cue::Supervisor, Cue::Id]);
        column.is_text() && (column.heading.is_name_part() || is_beside && !is_other)
    };
    let named = |name: &[usize]| match given.takes_side_options && !given.told.has(Role::Name) {
        true => given.setting("name", table.references(name).join(",")),
        false => found.giving(Role::Name, name),
    };
    let (mut answers, mut alone) = (Vec::new(), Vec::new());
    for column in spare {
        let mut joined = [reading.name(), &[column.index]].concat();
        joined.sort_unstable();
        let label = |name: &[usize]| {
            format!(
                "different {}, named by {}",
                if given.side == Side::Left { "people" } else { "ones" },
                table.titles(name)
            )
        };
        if is_part(column) && distinct_count(table, &joined) > distinct {
            let in_pairs = chooser.filter(|left| left.reading.is(Shape::Pairs)).and_then(|left| {
                let like = |&own: &usize| {
                    left.table
                        .columns
                        .iter()
                        .find(|theirs| key(&theirs.heading.text) == key(&table.column(own).heading.text))
                };
                let partner: Option<Vec<usize>> = joined.iter().map(|own| Some(like(own)?.index)).collect();
                Some([left.giving(Role::Name, left.reading.name()), left.giving(Role::Partner, &partner?)])
            });
            answers
                .push(Answer::new(label(&joined), [named(&joined)].into_iter().chain(in_pairs.into_iter().flatten())));
        } else if chooser.is_none()
            && (column.heading.is_label() || column.is_addresses())
            && is_full(column)
            && distinct_count(table, &[column.index]) == table.rows.len()
        {
            alone.push(Answer::new(label(&[column.index]), [named(&[column.index])]));
        }
    }
    [answers, alone].map(|answers| answers.into_iter().take(MOST_FULLER_NAMES).collect())
}
