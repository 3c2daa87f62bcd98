//! What the cells of a column that is set aside could be.

use foldhash::HashSet;
use superstable::Side;

use super::facts::Facts;
use super::{contents, quiet};
use crate::printable::quoted;
use crate::read::nouns::{singular, usual_side, words};
use crate::read::numbers::{self, capacity};
use crate::read::place::Origin;
use crate::read::table::{Column, Cue, Heading, NameSet, Recognised, pieces_of};
use crate::read::thresholds::{
    DISTINCT_TICKS, FEWEST_SERIAL_ROWS, MOST_GRADES, MOST_SEATS_UNHEADED, MOST_SESSIONS, MOST_TAKEN,
    REPEATS_EARLIER_CHOICES, exceeds,
};
use crate::{Part, Role, Shape};

/// What a column's cells suggest, and the roles that would use them. A rule that is not supported has none.
pub(super) struct Sign {
    pub seen: String,
    pub roles: Vec<Role>,
    pub is_outright: bool,
}

impl Sign {
    fn new(seen: impl Into<String>, roles: Vec<Role>) -> Self {
        Self { seen: seen.into(), roles, is_outright: false }
    }
}

/// The surest first. `is_quiet` if the column is of a kind that most forms have.
pub(super) fn of(found: &Recognised, column: &Column, is_quiet: bool, facts: &Facts) -> Vec<Sign> {
    let unless_quiet =
        |sign: fn(&Recognised, &Column, &Facts) -> Option<Sign>| (!is_quiet).then(|| sign(found, column, facts))?;
    let signs = [
        unless_quiet(names_partners).map(|sign| Sign { is_outright: breaks_the_choices(found, column), ..sign }),
        stands_within_the_name(found, column),
        unless_quiet(holds_lists),
        is_headed_by_a_partner(found, column, facts),
        names_its_own_side(found, column, is_quiet, facts),
        unless_quiet(is_like_the_values),
        matches_the_other_table(found, column, facts),
        holds_counts(found, column, is_quiet, facts),
        counts_places_in_words(found, column, facts),
        could_be_sessions(found, column, facts),
    ];
    signs.into_iter().flatten().collect()
}

/// As "de" does between "Femke" and "Vries".
fn stands_within_the_name(Recognised { given, reading, .. }: &Recognised, column: &Column) -> Option<Sign> {
    let is_within =
        reading.name().contains(&(column.index + 1)) && reading.name().iter().any(|name| name + 1 == column.index);
    (is_within
        && column.is_text()
        && !column.is_addresses()
        && !column.heading.has(Cue::Affiliation)
        && !given.says(Role::Name))
    .then(|| Sign::new("stands between the parts of the name", vec![Role::Name]))
}

/// Where only the choices say what there is to choose, the true ranking may name none of the supposed places.
fn holds_lists(found: &Recognised, column: &Column, facts: &Facts) -> Option<Sign> {
    let is_open = facts.is_alone(found) && found.reading.is(Shape::Pairs);
    let lists = || column.sample.iter().map(|cell| cell.split([';', '\n', '>']));
    let (count, distinct) = (lists().flatten().count(), lists().flatten().collect::<HashSet<_>>().len());
    (is_open && count > 2 * column.sample.len() && !exceeds(distinct, count, DISTINCT_TICKS))
        .then(|| Sign::new("holds lists of the same few things, as a ranking would", vec![Role::List]))
}

fn is_headed_by_a_partner(found: &Recognised, column: &Column, facts: &Facts) -> Option<Sign> {
    let side = found.row_side().other();
    let could_be = found.has_named_rows() && (column.is_numeric() || column.distinct_count() <= MOST_GRADES);
    let is_partner = |name: &str| name.contains(char::is_alphabetic) && facts.known(side).contains(name);
    // Looking among all the people is costly, and only a side's own table can rank them.
    let is_open = found.given.is_side()
        && (side == Side::Right || !column.heading.is_label() && column.heading.unknown_words > 0);
    (could_be && is_open && column.heading.split_at_name(is_partner).is_some())
        .then(|| Sign::new(format!("is headed by one of the {}", facts.many(side)), vec![Role::Value]))
}

fn names_partners(found: &Recognised, column: &Column, facts: &Facts) -> Option<Sign> {
    let Recognised { given, reading, .. } = found;
    let side = if given.part == Part::Groups { Side::Right } else { found.row_side().other() };
    let side = if reading.runs_down() { side.other() } else { side };
    let names_people = given.part == Part::Groups && contents::names_any(column, facts.known(Side::Left));
    // Any small number is some place's id, so it takes numbers that vary as choices do.
    let could_be_ids = !column.is_numeric()
        || column.is_all_numbers()
            && (column.distinct_count() > 1 || column.sample.len() < found.table.sampled_rows().count());
    // Someone who is already placed may have chosen nothing, and so be unknown.
    let has_strangers = reading.lists_choosers && column.holds_personal_names() && !column.heading.has(Cue::Supervisor);
    if !could_be_ids || !names_people && !has_strangers && !contents::names_any(column, facts.known(side)) {
        return None;
    }
    let has_several = column
        .sample
        .iter()
        .any(|cell| pieces_of(cell).filter(|piece| facts.known(side).contains(piece)).nth(1).is_some());
    let as_preferences = match reading.shape {
        Some(Shape::Choices | Shape::Ragged) => Some(Role::Choice),
        Some(Shape::Names) if !has_several => Some(Role::Choice),
        _ => (has_several && !reading.is(Shape::Pairs)).then_some(Role::List),
    };
    let mut roles = match given.part {
        _ if reading.runs_down() => Vec::new(),
        _ if reading.is_transposed => vec![Role::Fixed, Role::Excluded],
        Part::Groups if !names_people => vec![Role::Members],
        Part::Left if column.heading.has(Cue::Assigned) => {
            [Some(Role::Fixed), as_preferences, Some(Role::Avoid)].into_iter().flatten().collect()
        }
        Part::Left => as_preferences.into_iter().chain([Role::Fixed, Role::Avoid]).collect(),
        _ => [Role::Excluded, Role::Fixed].into_iter().chain(as_preferences).collect(),
    };
    roles.retain(|&role| role != Role::Avoid || !reading.is(Shape::Pairs));
    Some(Sign::new(format!("names {}", facts.many(if names_people { Side::Left } else { side })), roles))
}

/// Whether leaving out a column that names partners would leave a hole in the choices, or cut them short.
fn breaks_the_choices(Recognised { table, given, reading }: &Recognised, column: &Column) -> bool {
    let (used, heading) = (reading.preferences(), &column.heading);
    if given.says(Role::Choice) || reading.is_transposed || !given.is_side() || used.is_empty() {
        return false;
    }
    let numbers: Vec<u32> = used.iter().filter_map(|&index| table.column(index).heading.number).collect();
    let is_missing = |number: &u32| !numbers.contains(number) && numbers.iter().any(|own| own.abs_diff(*number) == 1);
    let fills_a_gap = heading.number.as_ref().is_some_and(is_missing) && heading.has(Cue::Choice);
    let is_headed = heading.has_any(&[Cue::Choice, Cue::Backup, Cue::Best, Cue::Okay]) || heading.number.is_some();
    // Nothing comes before a first choice, and a further choice is not one of the earlier.
    let is_too_early = used.iter().all(|&index| column.index < index) && numbers.contains(&1);
    let repeats_choices = || {
        table.share_repeating(&[used, &[column.index]].concat()) > table.share_repeating(used) + REPEATS_EARLIER_CHOICES
    };
    let is_further =
        !heading.is_aside() && !heading.has(Cue::Name) && (!column.is_numeric() || heading.has(Cue::Backup));
    match reading.shape {
        Some(Shape::Choices) => fills_a_gap || is_further && (is_headed || !is_too_early && !repeats_choices()),
        Some(Shape::List) => is_further && is_headed,
        _ => false,
    }
}

fn names_its_own_side(found: &Recognised, column: &Column, is_quiet: bool, facts: &Facts) -> Option<Sign> {
    let (side, is_about_agents) = (found.row_side(), found.has_named_rows() && found.given.part != Part::Groups);
    // A class may be a number that is also someone's id, but a friend's id is not quieted by its heading.
    let could_be_ids = !column.is_numeric()
        || !is_quiet && column.tells_most_apart()
        || column.sample.iter().all(|cell| cell.len() > 3);
    let is_own_name = matches!(found.given.part, Part::Priorities | Part::Roll) && column.heading.is_label();
    let is_plain = is_own_name
        || column.is_dates()
        || column.heading.is_name_part()
        || quiet::is_serial(&found.table, column)
        || column.is_merit();
    // Making the set of all the names is the costly part, and a class has no name in it.
    let is_class = is_quiet && !column.tells_most_apart();
    (is_about_agents
        && could_be_ids
        && !is_plain
        && !is_class
        && could_be_name(found, column)
        && contents::names_others(found, column, facts.known(side)))
    .then(|| {
        Sign::new(format!("names other {}, as a wish to be together or apart would", facts.many(side)), Vec::new())
    })
}

/// An address names someone only in a table whose names are addresses.
fn could_be_name(Recognised { table, reading, .. }: &Recognised, column: &Column) -> bool {
    !column.is_addresses() || table.column(reading.name()[0]).is_addresses()
}

fn is_like_the_values(Recognised { table, reading, .. }: &Recognised, column: &Column, _: &Facts) -> Option<Sign> {
    const MOST_COMPARED: usize = 50;
    let used = || reading.preferences().iter().take(MOST_COMPARED).map(|&index| table.column(index));
    let number = |cell: &&str| numbers::value(cell, table.sheet.decimals).ok();
    let is_alike = match reading.shape? {
        Shape::Grid if column.is_numeric() => {
            let numbers = || used().flat_map(|used| &used.sample).filter_map(number);
            // The column of an unpopular partner may have a rank that no other has.
            let highest = numbers().fold(reading.preferences().len() as f64, f64::max);
            let range = numbers().fold(f64::INFINITY, f64::min) - 1.0..=highest + 1.0;
            column.sample.iter().filter_map(number).all(|number| range.contains(&number))
        }
        Shape::Grid => {
            let words = NameSet::of(used().flat_map(|used| &used.sample));
            column.mostly(|cell| words.contains(cell))
        }
        Shape::Pairs => column.is_numeric() && !reading.has_partner_value,
        _ => false,
    };
    (is_alike && !quiet::is_serial(table, column))
        .then(|| Sign::new("could hold more ranks or scores", vec![Role::Value]))
}

fn holds_counts(found: &Recognised, column: &Column, is_quiet: bool, facts: &Facts) -> Option<Sign> {
    let Recognised { table, given, reading } = found;
    if reading.is_transposed {
        let is_open = given.part == Part::Left && found.has_named_rows();
        let could_be = is_open && !is_quiet && !quiet::is_serial(table, column);
        contents::counts(column, MOST_SEATS_UNHEADED, true).filter(|_| could_be)?;
        return Some(Sign::new(
            "holds small counts",
            vec![if facts.has_seats() { Role::Minimum } else { Role::Capacity }],
        ));
    }
    let is_place = given.side == Side::Right || reading.is(Shape::Pairs);
    let lacks_seats =
        if given.part == Part::Groups { reading.one(Role::Capacity).is_none() } else { !facts.has_seats() };
    // A course may be counted in classes.
    let is_unit = is_place && lacks_seats && column.heading.has(Cue::Affiliation);
    if is_quiet && !is_unit || given.denies(Role::Capacity) || quiet::is_serial(table, column) {
        return None;
    }
    let counts = contents::counts(column, if is_place { MOST_SEATS_UNHEADED } else { MOST_TAKEN }, is_place)?;
    let seats = reading.one(Role::Capacity);
    let is_within_seats = |seats: usize| {
        let count = |row: usize, column: usize| capacity(table.sheet.cell(row, column)).ok();
        table
            .sampled_rows()
            .filter_map(|row| count(row, column.index).zip(count(row, seats)))
            .all(|(least, most)| least <= most)
    };
    let has_supervisors = reading.one(Role::Group).is_some()
        || table.columns.iter().any(|column| column.heading.has(Cue::Supervisor) && column.is_text());
    let is_guessed = |role: Role| {
        !given.says(role) && reading.one(role).is_none_or(|own| table.column(own).heading.unknown_words > 0)
    };
    let could_be = [
        (
            Role::Capacity,
            is_guessed(Role::Capacity)
                && counts.iter().any(|&count| count != 1)
                && counts.iter().any(|&count| count > 0)
                && (given.allows(Role::Group) || lacks_seats || !is_place),
        ),
        (
            Role::Minimum,
            is_place
                && is_guessed(Role::Minimum)
                && seats.is_none_or(is_within_seats)
                && counts.iter().any(|&count| count > 0)
                && !reading.is(Shape::Pairs),
        ),
        (
            Role::GroupCapacity,
            given.allows(Role::Group)
                && has_supervisors
                && facts.table(Part::Groups).is_none()
                && is_guessed(Role::GroupCapacity),
        ),
    ];
    let roles: Vec<Role> =
        could_be.into_iter().filter(|&(role, could)| could && given.allows(role)).map(|(role, _)| role).collect();
    (!roles.is_empty()).then(|| Sign::new("holds small counts", roles))
}

/// As in "20 hrs (2 courses)", or "Two" under "How many shifts?".
fn counts_places_in_words(found: &Recognised, column: &Column, facts: &Facts) -> Option<Sign> {
    let Recognised { given, reading, .. } = found;
    let is_open = given.part == Part::Left
        && found.row_side() == Side::Left
        && found.has_named_rows()
        && reading.one(Role::Capacity).is_none()
        && !given.denies(Role::Capacity);
    let is_place =
        |word: &str| usual_side(&singular(word)) == Some(Side::Right) || singular(word) == facts.one(Side::Right);
    let counts = |cell: &str| words(cell).windows(2).any(|two| two[0].parse::<u32>().is_ok() && is_place(&two[1]));
    let is_asked = || column.heading.stem.contains("how many");
    (is_open
        && column.is_text()
        && (2..=MOST_GRADES).contains(&column.distinct_count())
        && (column.mostly(counts) || is_asked()))
    .then(|| Sign::new(format!("counts {}", facts.many(Side::Right)), vec![Role::Capacity]))
}

/// A column of the places that has the values of one about people, or the other way round in a table of pairs.
fn matches_the_other_table(found: &Recognised, column: &Column, facts: &Facts) -> Option<Sign> {
    let is_pairs = found.reading.is(Shape::Pairs);
    if !(is_pairs || found.given.allows(Role::Group)) || column.is_addresses() || column.is_dates() {
        return None;
    }
    let is_other = |other: &&Recognised| {
        other.given.side != found.given.side && !std::ptr::eq(other.table.sheet, found.table.sheet)
    };
    let is_match = |theirs: &&Column| {
        let shares_a_word = || {
            words(&theirs.heading.text).iter().any(|word| {
                word.len() > 2 && words(&column.heading.text).iter().any(|own| singular(own) == singular(word))
            })
        };
        // Small numbers, and yes and no, are alike in any two columns.
        let is_common = theirs.is_numeric() && column.is_all_numbers()
            || theirs.mostly(|cell| Heading::new(cell).has_any(&[Cue::Yes, Cue::Not]));
        let is_trait = theirs.has_repeats() || theirs.sample.len() < FEWEST_SERIAL_ROWS;
        is_trait
            && contents::holds_values(column, &NameSet::of(&theirs.sample))
            && (!is_common || shares_a_word() || column.heading.has(Cue::Measure) && theirs.heading.has(Cue::Measure))
    };
    facts.tables().filter(is_other).find_map(|Recognised { table, reading, .. }| {
        let named = reading.name().iter().filter(|_| is_pairs).map(|&index| table.column(index));
        let ignored = reading.of(Role::Ignored).iter().filter(|_| !is_pairs).map(|&index| table.column(index));
        let free = reading.spare(table).into_iter().filter(|_| !is_pairs && !reading.is(Shape::Pairs));
        let theirs = named.chain(ignored).chain(free).find(is_match)?;
        let seen = format!("has the values of {} in {}", quoted(&theirs.title()), table.sheet.name());
        Some(match is_pairs {
            true => Sign::new(seen, vec![Role::Partner]),
            false => Sign::new(
                format!("{seen}, as a rule on who may take part would"),
                Vec::from_iter(column.heading.has(Cue::Supervisor).then_some(Role::Group)),
            ),
        })
    })
}

fn could_be_sessions(found: &Recognised, column: &Column, facts: &Facts) -> Option<Sign> {
    let is_about_where = column.heading.has_any(&[Cue::Room, Cue::Supervisor, Cue::Email]);
    let has_few_values = column.has_repeats() && (2..=MOST_SESSIONS).contains(&column.distinct_count());
    (found.given.allows(Role::Group) && facts.takes_several() && has_few_values && !is_about_where).then(|| {
        Sign::new(
            format!(
                "has few values, as sessions would, and {} take several {}",
                facts.many(Side::Left),
                facts.many(Side::Right)
            ),
            Vec::new(),
        )
    })
}
