//! Finds what to show beside a name that is only an id, a code or an address.

use superstable::Side;

use crate::read::table::evidence::{Column, Cue};
use crate::read::table::naming::name_parts;
use crate::read::table::reason::Reason;
use crate::read::table::recognised::Recognised;
use crate::{Role, Shape};

/// Longer texts with a digit in them are names, such as "Year 7 football".
const LONGEST_CODE: usize = 12;

pub(in crate::read::table) fn find(found: &mut Recognised) {
    let Recognised { table, given, reading } = &*found;
    let &[name] = reading.name() else { return };
    let is_code = |cell: &str| {
        let is_short = cell.len() <= LONGEST_CODE || given.side == Side::Left && !cell.contains(' ');
        is_short && cell.contains(char::is_numeric) || cell.contains('@')
    };
    if given.says(Role::Label)
        || reading.is(Shape::Pairs)
        || reading.is_transposed
        || !table.column(name).mostly(is_code)
    {
        return;
    }
    let spare = reading.spare(table);
    let is_own = |column: &&&Column| {
        let is_of_others =
            column.heading.has_any(&[Cue::Supervisor, Cue::Affiliation, Cue::Room, Cue::Email, Cue::Id, Cue::Remark]);
        column.is_text() && !is_of_others && !column.is_addresses()
    };
    let is_headed = |column: &&&Column| {
        let is_titled = column.heading.has_any(&[Cue::Agent, Cue::Name]) || column.heading.is_label();
        is_titled && if given.side == Side::Left { column.tells_most_apart() } else { !column.has_repeats() }
    };
    let holds_people =
        |column: &&&Column| given.side == Side::Left && column.holds_personal_names() && !column.has_repeats();
    let single =
        || spare.iter().filter(is_own).find(is_headed).or_else(|| spare.iter().filter(is_own).find(holds_people));
    let parts = Some(name_parts(&spare)).filter(|parts| !parts.is_empty());
    let label = parts.unwrap_or_else(|| Vec::from_iter(single().map(|column| column.index)));
    found.reading.set(Role::Label, label, Reason::BesideCode);
}
