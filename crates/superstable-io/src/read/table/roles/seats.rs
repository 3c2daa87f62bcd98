//! Finds the columns of seats and of minimums.

use superstable::Side;

use crate::printable::quoted;
use crate::read::numbers::{capacity, is_blank};
use crate::read::remarks::{Answer, Remarks};
use crate::read::table::cell::seats_in;
use crate::read::table::evidence::{Column, Cue};
use crate::read::table::finder::NONE;
use crate::read::table::reason::Reason;
use crate::read::table::recognised::Recognised;
use crate::{Part, Problem, Role, Setting, Shape};

/// How much a column looks like the seats, least first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    /// Small whole numbers that are headed as something else, such as a room.
    Unlikely,
    /// Small whole numbers under an unknown heading.
    Possible,
    /// Such as "Max" or "Size".
    Limit,
    /// Such as "Seats left".
    Seats,
    /// "Seats", and nothing more.
    PlainSeats,
}

/// Sets the reading's column of seats, unless the options have. `applicants` may want them.
pub(in crate::read::table) fn find_capacity(found: &mut Recognised, applicants: usize, remarks: &mut Remarks) {
    let Recognised { table, given, reading } = &*found;
    if given.says(Role::Capacity) || reading.one(Role::Capacity).is_some() {
        return;
    }
    let has_default = given.own.capacity.is_some();
    let is_for_seats = !given.is_side() || reading.is(Shape::Names) && table.columns.len() == 2;
    let least = match given.part {
        _ if reading.is(Shape::Pairs) => Likeness::Limit,
        Part::Left if has_default => Likeness::Seats,
        Part::Left => Likeness::Limit,
        _ => Likeness::Unlikely,
    };
    let rated = reading.spare(table).into_iter().filter_map(|column| Some((likeness(column, given.side)?, column)));
    let mut rated: Vec<(Likeness, &Column)> = rated.filter(|&(likeness, _)| likeness >= least).collect();
    let is_left = given.part == Part::Left && !reading.is(Shape::Pairs);
    rated.retain(|&(likeness, column)| !is_left || likeness > Likeness::Limit || is_left_limit(column));
    rated.retain(|(_, column)| !is_left || !is_other_question(column));
    rated.sort_by_key(|&(likeness, _)| std::cmp::Reverse(likeness));
    let Some(&(top, best)) = rated.first() else {
        // In a table of two columns, whatever the second holds is reported as not being seats.
        let second = reading.spare(table).first().map(|column| column.index).filter(|_| table.columns.len() == 2);
        let second = second.filter(|_| matches!(given.part, Part::Capacities | Part::LeftCapacities));
        found.reading.set(Role::Capacity, second, Reason::OnlyCounts);
        return;
    };
    let is_rival = |&&(likeness, column): &&(Likeness, &Column)| {
        let is_remainder =
            ["left", "remaining", "free", "available"].iter().any(|word| column.heading.stem.contains(word));
        likeness == top
            || likeness >= Likeness::Limit && (best.heading.has(Cue::Room) || is_remainder)
            || likeness == Likeness::Possible && is_vague(best)
    };
    let is_alone = rated.iter().filter(is_rival).count() == 1;
    let is_english = best.heading.has_in_english(Cue::Seats) || best.heading.has_in_english(Cue::Limit);
    let is_needed =
        matches!(given.part, Part::Capacities | Part::LeftCapacities) || given.part == Part::Groups && !has_default;
    let is_settled = match top {
        Likeness::Limit if is_left => false,
        Likeness::Limit | Likeness::Seats | Likeness::PlainSeats => {
            is_alone && (is_english || !has_default || is_for_seats)
        }
        Likeness::Possible if is_needed => is_alone,
        Likeness::Possible | Likeness::Unlikely if has_default && !is_needed => return,
        Likeness::Possible => is_alone && (is_for_seats || !table.has_headings()),
        Likeness::Unlikely if !is_needed && table.rows.len() >= applicants => return,
        Likeness::Unlikely => false,
    };
    if !is_settled {
        let offered: Vec<usize> = rated.iter().take(5).map(|(_, column)| column.index).collect();
        let may_be_none = !is_needed && (top <= Likeness::Limit || has_default);
        ask_for_seats(found, &offered, may_be_none, top == Likeness::Unlikely, remarks);
    }
    let reason = if top > Likeness::Possible { Reason::Headed } else { Reason::OnlyCounts };
    found.reading.set(Role::Capacity, (top > Likeness::Unlikely).then_some(best.index), reason);
}

pub(in crate::read::table) fn ask_for_seats(
    found: &Recognised,
    columns: &[usize],
    may_be_none: bool,
    is_none_likely: bool,
    remarks: &mut Remarks,
) {
    let Recognised { table, given, .. } = found;
    let (option, what) = (given.capacity_option(), if given.part == Part::Groups { "limits" } else { "seats" });
    let answer = |&column: &usize| {
        Answer::new(
            format!("the {what} are in {}", table.titles(&[column])),
            [Setting::new(option, table.reference(column))],
        )
    };
    let mut answers: Vec<Answer> = columns.iter().map(answer).collect();
    if may_be_none {
        let none = Answer::new(
            format!("none does, and each has {}", given.own.capacity.unwrap_or(1)),
            [Setting::new(option, NONE)],
        );
        answers.insert(if is_none_likely { 0 } else { answers.len() }, none);
    }
    let any = if columns.len() > 1 { "any of " } else { "" };
    let problem = Problem::new(format!("{any}{} could be the capacity", table.titles(columns)));
    remarks.ask(table.problem_with(columns[0], problem), format!("Which column holds the {what}?"), answers);
}

fn likeness(column: &Column, side: Side) -> Option<Likeness> {
    const MOST_SEATS: u32 = 100_000;
    const OTHER_NUMBERS: [Cue; 9] =
        [Cue::Room, Cue::Measure, Cue::Time, Cue::Id, Cue::Taken, Cue::Past, Cue::Affiliation, Cue::Rank, Cue::Score];
    let heading = &column.heading;
    if is_minimum(column) || heading.has(Cue::Remark) {
        return None;
    }
    let are_counts = column.mostly(|cell| seats_in(cell).is_ok_and(|seats| seats <= MOST_SEATS));
    let (are_numbers, is_free) = (are_counts || column.is_numeric(), !heading.has_any(&[Cue::Taken, Cue::Past]));
    // Under such a heading, whatever is not a number of seats is a mistake to report.
    let is_plainly_seats = heading.word_count == 1 && (side == Side::Right || !column.is_empty())
        || side == Side::Right && heading.has_in_english(Cue::Seats) && heading.unknown_words == 0;
    let is_other_quantity = heading.has_any(&[Cue::Measure, Cue::Time]) && !heading.has_noun;
    let counts_agents = heading.has(Cue::Count) && heading.has_noun && heading.word_count > 2;
    let is_limit =
        (heading.mentions(Cue::Limit) || heading.mentions(Cue::Seats) || counts_agents) && !is_other_quantity;
    let is_index = heading.text.is_empty() && column.index == 0 && column.is_counter();
    if heading.has(Cue::Seats) && is_free && (are_numbers || is_plainly_seats) {
        Some(if heading.word_count == 1 { Likeness::PlainSeats } else { Likeness::Seats })
    } else if is_limit && is_free && are_numbers {
        Some(Likeness::Limit)
    } else {
        are_counts.then_some(if heading.has_any(&OTHER_NUMBERS) || is_index {
            Likeness::Unlikely
        } else {
            Likeness::Possible
        })
    }
}

/// Whether a heading's maximum or minimum may be of something else, as in "Max class" or "Max wingspan".
fn is_vague(column: &Column) -> bool {
    let heading = &column.heading;
    let is_of_class = heading.has(Cue::Affiliation) && !heading.stem.contains("size");
    !heading.has_any(&[Cue::Seats, Cue::Count]) && (is_of_class || heading.unknown_words > 0 && !heading.has_noun)
}

fn is_minimum(column: &Column) -> bool {
    column.heading.mentions(Cue::Minimum) && !column.heading.has_any(&[Cue::Measure, Cue::Time, Cue::Score])
}

/// Whether a question speaks of seats, and not of how many of anything a person takes, as one about their car does.
fn is_other_question(column: &Column) -> bool {
    let heading = &column.heading;
    let is_a_load = ["capacit", "kapazit", "quota"].iter().any(|word| heading.stem.contains(word));
    heading.unknown_words > 1 && heading.word_count > 3 && !heading.has_noun && !is_a_load
}

/// Whether a column of the left table may say how many partners each takes, as "Max mentees" does.
fn is_left_limit(column: &Column) -> bool {
    let heading = &column.heading;
    let is_plain = heading.unknown_words == 0 && !["size", "position"].iter().any(|word| heading.stem.contains(word));
    let is_small = column.sample.iter().all(|cell| seats_in(cell).is_ok_and(|seats| seats <= 50));
    is_small
        && (is_plain || heading.has_noun && heading.word_count > 1)
        && !heading.has(Cue::Affiliation)
        && heading.number.is_none()
}

/// Sets the reading's column of minimums, unless the options have.
pub(in crate::read::table) fn find_minimum(found: &mut Recognised, remarks: &mut Remarks) {
    let Recognised { table, given, reading } = &*found;
    if given.says(Role::Minimum) || given.options.minimum_column.is_some() {
        return;
    }
    let is_used = |column: &&Column| table.cells(column.index).any(|cell| !is_blank(cell) && capacity(cell) != Ok(0));
    let headed = reading.spare(table).into_iter().filter(|column| is_minimum(column) && column.is_numeric());
    let headed: Vec<&Column> = headed.filter(is_used).collect();
    let Some(best) = headed.iter().min_by_key(|column| column.heading.unknown_words) else { return };
    if given.part != Part::Groups && (headed.len() > 1 || is_vague(best)) {
        let answer = |column: &&Column| {
            Answer::new(
                format!("they are in {}", quoted(&column.title())),
                [Setting::new("minimum_column", table.reference(column.index))],
            )
        };
        let answers =
            headed.iter().take(5).map(answer).chain([Answer::new("none does", [Setting::new("minimum_column", NONE)])]);
        let problem = Problem::new(format!("{} could be the least number that each needs", quoted(&best.title())));
        remarks.ask(table.problem_with(best.index, problem), "Which column holds the minimums?", answers);
    }
    found.reading.set(Role::Minimum, [best.index], Reason::Headed);
}

/// Refuses what no market here can have: couples, and minimums on the left side.
pub(in crate::read::table) fn refuse_unsupported(
    Recognised { table, given, reading }: &Recognised,
) -> Result<(), Problem> {
    let is_denial =
        |cell: &str| is_blank(cell) || ["0", "0.0", "no", "n", "false", "none"].contains(&&*cell.to_lowercase());
    for column in reading.spare(table).into_iter().filter(|column| column.heading.word_count <= 3) {
        let problem = if column.heading.has(Cue::Couple) {
            crate::read::numbers::no_couples()
        } else if given.side == Side::Left
            && !reading.is(Shape::Pairs)
            && column.is_numeric()
            && is_minimum(column)
            && column.heading.has_in_english(Cue::Minimum)
        {
            let ignore = given.ignoring(table, &[column.index]);
            Problem::new("lower quotas are supported only on the right side")
                .fix(format!("add {ignore} to allocate without them"))
        } else {
            continue;
        };
        if let Some(&row) = table.rows.iter().find(|&&row| !is_denial(table.sheet.cell(row, column.index))) {
            return Err(table.sheet.problem(row, column.index, problem));
        }
    }
    Ok(())
}
