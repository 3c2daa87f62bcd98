//! Gives each sheet that plays no part its reason, or else a doubt.

use superstable::Side;

use super::facts::Facts;
use super::suspicion::Suspicion;
use super::{contents, quiet};
use crate::printable::{counted, keyword, printable, quoted};
use crate::read::cells::Sheet;
use crate::read::nouns::{usual_side, words};
use crate::read::place::Origin;
use crate::read::remarks::Answer;
use crate::read::table::Mentions;
use crate::read::table::Table;
use crate::read::table::{Column, Cue, Heading, HeadingRows, Job, Known, NameSet, Recognised, pieces_of};
use crate::read::thresholds::MOST_TAKEN;
use crate::{LedgerEntry, Part, Role, RowsSetAside, Setting};

/// How many columns of a sheet are compared with the market.
const MOST_COLUMNS: usize = 60;

pub(super) fn account_for(sheet: &Sheet, facts: &Facts) -> (LedgerEntry, Option<Suspicion>) {
    let places = facts.known(Side::Right);
    let headings = HeadingRows::find(sheet, Known { partners: places, mentions: &Mentions::default() });
    let table = Table::new(sheet, headings.headed_as_told(facts.said.about(sheet).heading_row));
    let is_ignored = facts.said.about(sheet).job == Some(Job::Ignored);
    let suspicion = (!is_ignored).then(|| suspect(&table, facts)).flatten();
    let reason = match &suspicion {
        _ if is_ignored => "a setting says so",
        Some(_) => "what it is for is in doubt",
        None => "nothing in it adds to the market",
    };
    let (name, rows) = (printable(sheet.name()).into_owned(), sheet.row_count() - table.heading_rows.rows.len());
    let text = format!("{}, set aside since {reason}", counted(rows, "row", "rows"));
    let rows_set_aside = vec![RowsSetAside { count: rows, text: text.clone() }];
    (
        LedgerEntry {
            text: format!("{name}: {text}"),
            table: name,
            rows,
            used: 0,
            rows_set_aside,
            columns_set_aside: Vec::new(),
        },
        suspicion,
    )
}

/// What a sheet's cells suggest, and the answers that would use it.
struct Sign {
    seen: String,
    answers: Vec<Answer>,
    is_outright: bool,
}

fn suspect(table: &Table, facts: &Facts) -> Option<Suspicion> {
    let (sheet, said) = (table.sheet, facts.said);
    // A file was given in order to be used, unless some other sheet of it is.
    let is_spoken_for = |other: &Sheet| {
        other.file == sheet.file && (facts.is_used(other) || said.about(other).job == Some(Job::Ignored))
    };
    let is_first = said.sheets().find(|other| other.file == sheet.file).is_some_and(|first| std::ptr::eq(first, sheet));
    let is_idle_file = !said.sheets().any(is_spoken_for);
    let has_roles = !said.about(sheet).columns.is_empty() || said.about(sheet).job.is_some();
    let unrelated = || Sign {
        seen: "has nothing that the other tables refer to".to_owned(),
        answers: Vec::new(),
        is_outright: true,
    };
    let sign = [holds_choices, is_about_people, is_about_places, has_known_headings]
        .into_iter()
        .find_map(|sign| sign(table, facts));
    let sign = sign.or_else(|| (is_idle_file && is_first || has_roles).then(unrelated))?;
    let kind = if sheet.title.is_some() { "sheet" } else { "file" };
    let answers = sign.answers.into_iter().chain([Answer::new("it plays no part", [said.calling([sheet], "ignored")])]);
    let mut suspicion = Suspicion::of_sheet(
        sheet,
        &format!("this {kind} {}, and plays no part", sign.seen),
        "What is it for?",
        answers,
    );
    (suspicion.is_outright, suspicion.unsettled.is_always_asked) =
        (sign.is_outright || is_idle_file || has_roles, true);
    Some(suspicion)
}

fn as_job(table: &Table, facts: &Facts, part: Part, label: &str) -> Option<Answer> {
    facts.table(part).is_none().then(|| Answer::new(label, [facts.said.calling([table.sheet], &keyword(part))]))
}

/// The answers that the sheet has more of the left side, and that so has every unused one with its headings.
fn with_the_left(table: &Table, facts: &Facts) -> Vec<Answer> {
    let Some(left) = facts.table(Part::Left) else { return Vec::new() };
    let members = if facts.sheets.combined.is_empty() { vec![left.table.sheet] } else { facts.sheets.combined.clone() };
    let answer = |label: String, more: &[&Sheet]| {
        Answer::new(label, [facts.said.calling(members.iter().chain(more).copied(), "left")])
    };
    let is_twin = |other: &&Sheet| {
        let has_headings =
            table.top() < other.row_count() && other.cells(table.top()).eq(table.sheet.cells(table.top()));
        has_headings && facts.said.about(other).job.is_none()
    };
    let (twins, people): (Vec<&Sheet>, _) = (facts.unused_sheets().filter(is_twin).collect(), facts.many(Side::Left));
    let all = (twins.len() > 1).then(|| {
        answer(format!("all {} such sheets have more {people}, to be placed with the others", twins.len()), &twins)
    });
    all.into_iter()
        .chain([answer(format!("it has more {people}, to be placed with the others"), &[table.sheet])])
        .collect()
}

fn columns<'t, 'a>(table: &'t Table<'a>) -> impl Iterator<Item = &'t Column<'a>> + Clone {
    table.columns.iter().filter(|column| !column.is_empty()).take(MOST_COLUMNS)
}

/// Whether most rows are about people who are in the market, by any column that tells those apart.
fn has_known_people(table: &Table, facts: &Facts) -> bool {
    if facts
        .recognition
        .all()
        .any(|found| found.given.part == Part::Priorities && std::ptr::eq(found.table.sheet, table.sheet))
    {
        return true;
    }
    let mut known = NameSet::of(facts.names(Side::Left));
    if let Some(Recognised { table, reading, .. }) = facts.table(Part::Left) {
        known.add(table.names(reading.of(Role::Label)));
        let ids = reading.spare(table).into_iter().filter(|column| {
            (column.heading.is_label() || column.is_numeric() && column.sample[0].len() > 3)
                && column.tells_most_apart()
                && !column.is_counter()
        });
        ids.for_each(|column| known.add(table.cells(column.index)));
    }
    let all: Vec<usize> = columns(table)
        .filter(|column| !column.is_counter() || table.columns[0].index == column.index)
        .map(|column| column.index)
        .collect();
    let joined = all.windows(2).flat_map(|two| [two.to_vec(), vec![two[1], two[0]]]);
    all.iter().map(|&column| vec![column]).chain(joined).any(|name| {
        let found = table.sampled_rows().filter(|&row| known.contains(&table.joined(row, &name))).count();
        let column = table.column(name[0]);
        let could_be_ids = !column.has_repeats()
            && (column.index == table.columns[0].index
                || column.heading.is_label()
                || column.mostly(|cell| cell.len() > 3));
        let is_numbers = column.is_numeric() && !could_be_ids;
        !is_numbers && found > 0 && (2 * found >= table.sampled_rows().count() || 2 * found > facts.count(Side::Left))
    })
}

fn holds_choices(table: &Table, facts: &Facts) -> Option<Sign> {
    let places = facts.known(Side::Right);
    let name = columns(table).find(|column| {
        !column.is_dates() && !column.mostly(|cell| places.is_named_in(cell))
            || column.heading.is_label() && column.is_numeric()
    });
    let is_first = |column: &Column| column.index == table.columns[0].index && !column.has_repeats();
    let naming: Vec<&Column> = columns(table)
        .filter(|column| {
            contents::names_any(column, places)
                && (!column.is_numeric() || column.heading.number.is_some() || !table.has_headings())
        })
        .collect();
    let headed = table
        .columns
        .iter()
        .filter(|column| {
            !column.is_empty()
                && column
                    .heading
                    .split_at_name(|name| name.contains(char::is_alphabetic) && places.contains(name))
                    .is_some()
        })
        .count();
    if headed < 2 && naming.iter().all(|column| is_first(column)) {
        return None;
    }
    let has_lists = naming.iter().any(|column| {
        column.sample.iter().any(|cell| pieces_of(cell).filter(|piece| places.contains(piece)).nth(1).is_some())
    });
    let is_a_form =
        headed > 1 || naming.len() > 1 || has_lists || naming.iter().any(|column| column.heading.has(Cue::Choice));
    let is_of_people = |column: &Column| {
        let heading = &column.heading;
        column.holds_personal_names()
            || heading.has_any(&[Cue::Name, Cue::NamePart, Cue::Email])
            || usual_side(&heading.stem) == Some(Side::Left)
            || !table.has_headings()
    };
    let title = Heading::new(table.sheet.title.as_deref().unwrap_or_default());
    let is_of_the_past = title.is_aside()
        || words(&title.text).iter().any(|word| {
            ["old", "archive", "example", "sample", "template"].contains(&&**word)
                || word.len() == 4 && word.starts_with("20")
        });
    let are_known = has_known_people(table, facts);
    let is_outright = is_a_form
        && !are_known
        && name.is_some()
        && columns(table).any(|column| is_of_people(column) && !column.heading.has(Cue::Supervisor))
        && !is_of_the_past
        && facts.said.options.left_sheet.is_none();
    let seen = if are_known {
        format!("pairs {} with {}", facts.many(Side::Left), facts.many(Side::Right))
    } else {
        format!("has other names beside {}", facts.many(Side::Right))
    };
    let is_unused = facts.table(Part::Groups).is_none() && !is_a_form && !are_known;
    let others = [
        as_job(table, facts, Part::Groups, "it has supervisors, each with what they supervise").filter(|_| is_unused),
        as_job(table, facts, Part::Capacities, "it has the seats").filter(|_| is_unused),
    ];
    Some(Sign {
        seen,
        answers: with_the_left(table, facts).into_iter().chain(others.into_iter().flatten()).collect(),
        is_outright,
    })
}

fn is_about_people(table: &Table, facts: &Facts) -> Option<Sign> {
    if !has_known_people(table, facts) {
        return None;
    }
    let is_open = |column: &&Column| {
        column.is_numeric()
            && !column.heading.is_label()
            && !contents::are_codes(column)
            && !quiet::is_serial(table, column)
    };
    let has_counts = columns(table)
        .filter(is_open)
        .any(|column| !column.is_merit() && contents::counts(column, MOST_TAKEN, false).is_some());
    let could_rank = |column: &&Column| {
        facts.is_one_sided()
            && (column.is_merit()
                || column.tells_most_apart() && !column.heading.has_any(&[Cue::Limit, Cue::Seats, Cue::Affiliation]))
    };
    let priority = |column: &Column| {
        Answer::new(
            format!("{} decides who goes first", quoted(&column.title())),
            [facts.said.calling([table.sheet], "priorities"), Setting::new("priority", table.reference(column.index))],
        )
    };
    let mut answers: Vec<Answer> = columns(table).filter(is_open).filter(could_rank).take(4).map(priority).collect();
    answers.extend(
        as_job(table, facts, Part::LeftCapacities, &format!("it says how many {} each takes", facts.many(Side::Right)))
            .filter(|_| has_counts),
    );
    answers.extend(as_job(
        table,
        facts,
        Part::Roll,
        "it is the roll: everyone in it takes part, whether they answered or not",
    ));
    Some(Sign { seen: format!("names the {}", facts.many(Side::Left)), answers, is_outright: false })
}

/// It names the places, or whoever is in another column of theirs.
fn is_about_places(table: &Table, facts: &Facts) -> Option<Sign> {
    let keys = || columns(table).filter(|column| column.is_text() || column.index == table.columns[0].index);
    for Recognised { table: theirs, reading, .. } in facts.tables().filter(|found| found.given.allows(Role::Group)) {
        let spare = reading.spare(theirs).into_iter().filter(|column| !reading.of(Role::Label).contains(&column.index));
        for column in spare
            .chain(reading.one(Role::Group).map(|group| theirs.column(group)))
            .filter(|column| column.is_text() || column.heading.has(Cue::Supervisor))
        {
            let values = NameSet::of(theirs.cells(column.index).flat_map(pieces_of));
            if columns(table).nth(1).is_some()
                && keys().any(|own| !own.has_repeats() && contents::names_any(own, &values))
            {
                let seen = format!("has the names in {} of {}", quoted(&column.title()), theirs.sheet.name());
                return Some(Sign {
                    seen,
                    answers: Vec::from_iter(as_job(table, facts, Part::Groups, "it has their limits")),
                    is_outright: false,
                });
            }
        }
    }
    let places = facts.known(Side::Right);
    let named = keys().find(|column| contents::names_any(column, places))?;
    // A bare list, such as a form's drop-down, adds nothing unless it has further names.
    if columns(table).count() == 1 && named.sample.iter().all(|cell| places.contains(cell)) {
        return None;
    }
    let answers = [
        as_job(table, facts, Part::Right, &format!("it is the table of {}", facts.many(Side::Right))),
        as_job(table, facts, Part::Capacities, "it has the seats"),
    ];
    Some(Sign {
        seen: format!("names the {}", facts.many(Side::Right)),
        answers: answers.into_iter().flatten().collect(),
        is_outright: false,
    })
}

/// More of a table that is used, though with nobody and nothing that is known.
fn has_known_headings(table: &Table, facts: &Facts) -> Option<Sign> {
    let own = NameSet::of(table.columns.iter().map(|column| &column.heading.text));
    let shares = |found: &&Recognised| {
        let used = found.reading.jobs().filter(|&(_, role)| role != Role::Ignored);
        used.filter(|&(column, _)| own.contains(&found.table.column(column).heading.text)).nth(1).is_some()
    };
    let like = facts.tables().find(shares).filter(|_| !table.rows.is_empty())?;
    let answers = if like.given.part == Part::Left { with_the_left(table, facts) } else { Vec::new() };
    Some(Sign { seen: format!("has the headings of {}", like.table.sheet.name()), answers, is_outright: false })
}
