//! Doubts about who is in the market: one person as two, a time as a name, and a list that has other people.

use std::hash::BuildHasher;

use foldhash::HashMap;
use foldhash::quality::FixedState;
use superstable::Side;

use super::facts::Facts;
use super::suspicion::{Suspicion, as_read, as_role};
use crate::printable::{counted, keyword, listed, quoted};
use crate::read::names::{fold, misspelt_as};
use crate::read::place::Origin;
use crate::read::remarks::Answer;
use crate::read::table::{Column, Cue, Recognised, Repeated, key, name_parts, sharing};
use crate::read::thresholds::{NAMES_SHARED_IN_PAIRS, exceeds};
use crate::{Part, Role, Setting, Shape};

pub(super) fn suspect(found: &Recognised, facts: &Facts) -> Vec<Suspicion> {
    let has_people_in_rows = found.given.part == Part::Left && found.has_named_rows() && !found.reading.is_transposed;
    let checks: &[fn(&Recognised, &Facts) -> Option<Suspicion>] = match found.given.part {
        Part::Left if has_people_in_rows => {
            &[one_name_under_two_ids, one_address_under_two_names, named_by_time, guessed_capacity]
        }
        Part::Left if found.reading.is(Shape::Pairs) => &[two_people_in_the_pairs_of_one],
        Part::Right => &[guessed_capacity],
        Part::Priorities => &[marks_without_choices],
        Part::Roll => &[answers_off_the_roll],
        _ => &[],
    };
    checks.iter().filter_map(|check| check(found, facts)).collect()
}

fn one_name_under_two_ids(found: &Recognised, _: &Facts) -> Option<Suspicion> {
    let Recognised { table, given, reading } = found;
    let label = reading.of(Role::Label);
    let is_whole_name =
        label.len() > 1 || label.first().is_some_and(|&column| table.column(column).mostly(|cell| cell.contains(' ')));
    if !is_whole_name || given.told.all_repeated_as() == Some(Repeated::Several) {
        return None;
    }
    let name = |rows: &[usize]| table.joined(rows[0], label).trim().to_owned();
    let mut groups = sharing(table, label);
    groups.retain(|rows| given.told.repeated_as(&name(rows)).is_none());
    let rows = groups.first()?;
    let of_one = |label: &str, how: &str| Answer::new(label, [found.repeating(Some(&name(rows)), how)]);
    let mut answers = vec![
        of_one("the same, and the latest row counts", "latest"),
        of_one("the same, and the first row counts", "first"),
    ];
    if groups.len() > 1 {
        let all = format!("for all {} such names", groups.len());
        answers.push(Answer::new(
            format!("{all}: the same, and the latest row counts"),
            [Setting::new("same_person", table.references(label).join(","))],
        ));
        answers.push(Answer::new(format!("{all}: different people"), [found.repeating(None, "several")]));
    }
    answers.push(of_one("different people", "several"));
    let seen = format!(
        "{} has {} rows, which count as different people: {}",
        quoted(&name(rows)),
        rows.len(),
        listed(rows.iter().map(|&row| table.name(row, reading.name())))
    );
    Some(Suspicion::of_cell(found, (rows[1], label[0]), &seen, "Are they the same person?", answers))
}

/// A name's rows are one list, so namesakes merge unseen. They show in a column that otherwise follows the name.
fn two_people_in_the_pairs_of_one(found: &Recognised, _: &Facts) -> Option<Suspicion> {
    let Recognised { table, reading, .. } = found;
    let identifies =
        |column: &&Column| column.heading.is_label() || column.is_addresses() || column.heading.has(Cue::Affiliation);
    reading.spare(table).into_iter().filter(identifies).find_map(|column| {
        let (mut first_rows, mut splits) = (HashMap::default(), HashMap::default());
        let cell = |row: usize| table.sheet.cell(row, column.index);
        for &row in table.rows.iter().filter(|&&row| !cell(row).is_empty()) {
            let first = *first_rows.entry(key(&table.name(row, reading.name()))).or_insert(row);
            if cell(first) != cell(row) && key(cell(first)) != key(cell(row)) {
                splits.entry(first).or_insert(row);
            }
        }
        let is_rare = !exceeds(splits.len(), first_rows.len(), NAMES_SHARED_IN_PAIRS);
        let (&first, &second) = splits.iter().min().filter(|_| is_rare)?;
        let (title, name) = (quoted(&column.title()), table.name(first, reading.name()));
        let partner = found.giving(Role::Partner, reading.of(Role::Partner));
        let answers = [
            Answer::new(
                format!("different people, told apart by {title}"),
                [found.giving(Role::Name, &[reading.name(), &[column.index]].concat()), partner],
            ),
            Answer::new("the same", [found.adding(Role::Ignored, &[column.index])]),
        ];
        let seen = format!(
            "the rows of {} count as one person's, though {title} has both {} and {}",
            quoted(&name),
            quoted(cell(first)),
            quoted(cell(second))
        );
        Some(Suspicion::of_cell(found, (second, column.index), &seen, "Are they the same person?", answers))
    })
}

/// Someone may have spelled their name otherwise the second time.
fn one_address_under_two_names(found: &Recognised, _: &Facts) -> Option<Suspicion> {
    let Recognised { table, reading, .. } = found;
    let is_own =
        |column: &&Column| column.is_addresses() && !column.heading.has_any(&[Cue::Affiliation, Cue::Supervisor]);
    let column = reading.spare(table).into_iter().find(is_own).filter(|column| column.tells_most_apart())?;
    if !could_repeat(table.cells(column.index)) {
        return None;
    }
    let name = |row: usize| table.name(row, reading.name());
    let differing = |rows: Vec<usize>| {
        rows.iter().find(|&&row| key(&name(row)) != key(&name(rows[0]))).map(|&other| [rows[0], other])
    };
    let has_address = |rows: &Vec<usize>| table.sheet.cell(rows[0], column.index).contains('@');
    let [first, second] = sharing(table, &[column.index]).into_iter().filter(has_address).find_map(differing)?;
    let answers = [
        Answer::new(
            "rows with the same address are one person's, and the latest counts",
            [Setting::new("same_person", table.reference(column.index))],
        ),
        Answer::new("people may share an address", [found.adding(Role::Ignored, &[column.index])]),
    ];
    let seen =
        format!("{} and {} have the same address, and count as two", quoted(&name(first)), quoted(&name(second)));
    Some(Suspicion::of_cell(found, (second, column.index), &seen, "Are they the same person?", answers))
}

/// Rules out a repeated address several times faster than comparing them as names does.
fn could_repeat<'a>(addresses: impl Iterator<Item = &'a str>) -> bool {
    let hash = |address: &str| match address
        .bytes()
        .fold(true, |is_plain, byte| is_plain & matches!(byte, b'!'..=b'@' | b'['..=b'~'))
    {
        true => FixedState::default().hash_one(address),
        false => FixedState::default().hash_one(&*fold(address)),
    };
    let mut hashes: Vec<u64> = addresses.filter(|address| !address.is_empty()).map(hash).collect();
    hashes.sort_unstable();
    hashes.windows(2).any(|two| two[0] == two[1])
}

fn named_by_time(found: &Recognised, _: &Facts) -> Option<Suspicion> {
    const MOST_OFFERED: usize = 3;
    let Recognised { table, given, reading } = found;
    let name = Some(table.column(reading.name()[0])).filter(|name| name.is_dates() && !given.says(Role::Name))?;
    let others = reading
        .spare(table)
        .into_iter()
        .filter(|column| !column.is_dates() && column.tells_most_apart())
        .take(MOST_OFFERED);
    let answers = others.map(|column| {
        Answer::new(
            format!("the names are in {}", quoted(&column.title())),
            [found.giving(Role::Name, &[column.index])],
        )
    });
    Some(Suspicion::of_column(
        found,
        name,
        "was taken for the names, but holds dates or times",
        answers.chain([as_read(found, Role::Name, "it has the names")]),
    ))
}

/// Seats that nothing but a vague heading, or the want of any other column, suggested.
fn guessed_capacity(found: &Recognised, facts: &Facts) -> Option<Suspicion> {
    let Recognised { table, given, reading } = found;
    let column = table.column(
        reading
            .one(Role::Capacity)
            .filter(|_| !given.says(Role::Capacity) && table.has_headings() && !reading.has_ranges())?,
    );
    let heading = &column.heading;
    let is_plain = match given.side {
        Side::Left => heading.unknown_words == 0,
        Side::Right => {
            heading.mentions(Cue::Seats)
                || heading.has_any(&[Cue::Count, Cue::Load])
                || heading.unknown_words == 0 && heading.has_noun
                || heading.mentions(Cue::Limit) && (heading.unknown_words == 0 || heading.has_noun)
        }
    };
    let meaning = if given.side == Side::Left {
        format!("how many {} each takes", facts.many(Side::Right))
    } else {
        "the seats".to_owned()
    };
    let answers =
        [as_role(found, &[column.index], Role::Ignored), as_read(found, Role::Capacity, &format!("it is {meaning}"))];
    (!is_plain).then(|| {
        Suspicion::of_column(
            found,
            column,
            &format!("was taken for {meaning}, though its heading may mean something else"),
            answers,
        )
    })
}

fn marks_without_choices(found: &Recognised, facts: &Facts) -> Option<Suspicion> {
    let Recognised { table, given, reading } = found;
    let absent = facts.recognition.unmatched_marks();
    let first = *absent.first().filter(|_| given.told.job.is_none())?;
    let parts = name_parts(&table.columns.iter().collect::<Vec<_>>());
    let names =
        listed(absent.iter().map(|&row| table.name(row, if parts.is_empty() { reading.name() } else { &parts })));
    let count = counted(absent.len(), "person here gave no choices, and gets", "people here gave no choices, and get");
    let answer = |label: &str, job: Part| Answer::new(label, [given.said.calling([table.sheet], &keyword(job))]);
    let answers =
        [answer("everyone here takes part", Part::Roll), answer("only those who chose take part", Part::Priorities)];
    Some(Suspicion::of_cell(
        found,
        (first, reading.name()[0]),
        &format!("{count} no place: {names}"),
        "Do they take part?",
        answers,
    ))
}

/// A name that is spelled otherwise on the roll would make one person two.
fn answers_off_the_roll(roll: &Recognised, facts: &Facts) -> Option<Suspicion> {
    let found @ Recognised { table, reading, .. } = facts.table(Part::Left)?;
    let &row = facts.recognition.off_the_roll().iter().find(|row| !found.given.told.rows.contains_key(row))?;
    let name = table.name(row, reading.name());
    let silent = facts.names(Side::Left).skip(facts.count(Side::Left) - facts.recognition.silent_count());
    let near = misspelt_as(&name, silent);
    let same = near.map(|near| {
        Answer::new(format!("it is {}, who then counts once", quoted(near)), [Setting::new("leave_out", near)])
    });
    let others = [
        Answer::new("leave them out", [Setting::new("leave_out", name.trim())]),
        Answer::new("they take part too", [found.calling_rows(&[row], "included")]),
    ];
    let same = same.map(|same| Answer {
        settings: same.settings.into_iter().chain([found.calling_rows(&[row], "included")]).collect(),
        ..same
    });
    let seen = format!("{} answered, and is not on the roll in {}", quoted(name.trim()), roll.table.sheet.name());
    Some(Suspicion::of_cell(found, (row, reading.name()[0]), &seen, "Who is it?", same.into_iter().chain(others)))
}
