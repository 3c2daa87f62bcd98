//! Doubts about which way round a table of preferences is: who chooses, and who is chosen.

use foldhash::HashSet;
use superstable::Side;

use super::facts::Facts;
use super::suspicion::Suspicion;
use crate::printable::quoted;
use crate::read::nouns::usual_side;
use crate::read::remarks::Answer;
use crate::read::table::{Aside, Recognised, key};
use crate::read::thresholds::{NEARLY_ALL, ROWS_REPEATING_IF_TURNED, reaches};
use crate::{Role, Shape};

pub(super) fn suspect(found: &Recognised, facts: &Facts) -> Option<Suspicion> {
    [choosers_in_the_cells, lists_down_the_columns, grid_either_way, choosing_each_other]
        .into_iter()
        .find_map(|suspect| suspect(found, facts))
}

/// People have one first choice each, so in a list of who chose each place, no name comes twice in a column.
fn choosers_in_the_cells(found: &Recognised, facts: &Facts) -> Option<Suspicion> {
    let Recognised { table, given, reading } = found;
    let is_open = facts.is_alone(found) && reading.is(Shape::Choices) && !reading.is_transposed;
    let is_told = given.own.rows.is_some() || given.told.has(Role::Choice);
    let names = |&column: &usize| -> Vec<u64> {
        table.column(column).sample.iter().flat_map(|cell| cell.split([',', ';', '\n'])).map(key).collect()
    };
    let columns: Vec<Vec<u64>> = reading.preferences().iter().filter(|_| is_open && !is_told).map(names).collect();
    let distinct = |names: &Vec<u64>| names.iter().collect::<HashSet<_>>().len();
    let first = columns.first().filter(|first| first.len() > table.sampled_rows().count() && table.rows.len() > 2)?;
    if !reaches(columns.iter().map(distinct).sum(), columns.iter().map(Vec::len).sum(), NEARLY_ALL)
        || distinct(first) < first.len() - 1
    {
        return None;
    }
    let (row, choices) =
        (quoted(&table.name(table.rows[0], reading.name())), || found.giving(Role::Choice, reading.preferences()));
    let answers = [
        Answer::new(
            format!("the names in {}, who chose the likes of {row}", table.span(reading.preferences())),
            [choices(), given.setting("rows", "right")],
        ),
        Answer::new(format!("those down the side, such as {row}"), [choices()]),
    ];
    let seen = "no name comes twice in a column of choices, so these may list who chose each row";
    Some(Suspicion::of_sheet(table.sheet, seen, "Who are to be placed?", answers))
}

fn lists_down_the_columns(found: &Recognised, _: &Facts) -> Option<Suspicion> {
    let Recognised { table, given, reading } = found;
    let is_guessed =
        given.own.shape.is_none() && !given.says(Role::Choice) && !given.told.is_turned && !reading.is_transposed;
    let is_unheaded = !reading.preferences().iter().any(|&column| table.column(column).heading.is_choice());
    if !(is_guessed
        && is_unheaded
        && reading.one(Role::Choice).is_some()
        && table.share_repeating(reading.preferences()) > ROWS_REPEATING_IF_TURNED)
    {
        return None;
    }
    let kept = given.shape_setting(reading.shape?);
    let answers = [
        Answer::new("each column is one list", [given.said.calling([table.sheet], "turned")]),
        Answer::new("each row is one list", [kept]),
    ];
    Some(Suspicion::of_sheet(
        table.sheet,
        "most rows choose something twice, so the lists may run down the columns",
        "Which way do they run?",
        answers,
    ))
}

fn grid_either_way(found: &Recognised, facts: &Facts) -> Option<Suspicion> {
    let Recognised { table, given, reading } = found;
    let corner = &table.column(reading.name()[0]).heading;
    let has_rows_of_people =
        corner.is_label() && usual_side(&corner.stem) != Some(Side::Right) || corner.text.contains(['\\', '/']);
    let is_a_form =
        || found.is_responses() || table.column(reading.preferences()[0]).heading.question_and_part().is_some();
    let is_told = given.own.rows.is_some() || given.told.is_turned || given.says(Role::Name) && given.says(Role::Value);
    if !reading.is(Shape::Grid)
        || !facts.is_alone(found)
        || is_told
        || has_rows_of_people
        || is_a_form()
        || table.rows_set_aside(Aside::Seats).next().is_some()
    {
        return None;
    }
    let (row, head) = (quoted(&table.name(*table.rows.first()?, reading.name())), quoted(&reading.heads[0]));
    let answers = [
        Answer::new(format!("those along the top, such as {head}"), [given.setting("rows", "right")]),
        Answer::new(format!("those down the side, such as {row}"), [given.setting("rows", "left")]),
    ];
    Some(Suspicion::of_sheet(table.sheet, "this grid reads as well turned round", "Who are to be placed?", answers))
}

fn choosing_each_other(found: &Recognised, facts: &Facts) -> Option<Suspicion> {
    let Recognised { table, given, reading } = found;
    let role = reading
        .preference_role()
        .filter(|_| facts.is_alone(found) && reading.one(Role::Side).is_none() && !given.told.has(Role::Name))?;
    // Both sides may be numbered from 1.
    let is_person = |name: &&str| name.contains(char::is_alphabetic) && facts.known(Side::Left).contains(name);
    let could_be = table.column(reading.name()[0]).is_text()
        && 2 * facts.count(Side::Right) >= facts.count(Side::Left).min(table.sampled_rows().count())
        || facts.count(Side::Left) <= table.sampled_rows().count();
    if !could_be || 2 * facts.names(Side::Right).filter(is_person).count() <= facts.count(Side::Right) {
        return None;
    }
    let splits = reading
        .spare(table)
        .into_iter()
        .filter(|column| column.distinct_count() == 2 && found.has_named_rows())
        .take(2);
    let sides = splits.map(|column| {
        Answer::new(
            format!("{} says which of two sides each is on", quoted(&column.title())),
            [found.adding(Role::Side, &[column.index])],
        )
    });
    let kept = Answer::new(
        "everyone both chooses and is chosen, each on their own",
        [found.giving(Role::Name, reading.name()), found.giving(role, reading.of(role))],
    );
    let seen = "the choices name rows of the same table, and pairs within one group are not supported yet";
    Some(Suspicion::of_sheet(table.sheet, seen, "What does the table hold?", sides.chain([kept])))
}
