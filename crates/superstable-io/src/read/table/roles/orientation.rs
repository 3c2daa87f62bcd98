//! Works out whose names are down the rows of a grid, or first in a table of pairs.

use superstable::Side;

use crate::read::nouns::{telling_word, usual_side, whose};
use crate::read::remarks::{Answer, Remarks, Unsettled};
use crate::read::table::evidence::{NameSet, key};
use crate::read::table::reason::Reason;
use crate::read::table::recognised::Recognised;
use crate::{Problem, Role, Rows, Shape};

/// Turns the reading round if the options, or else the `names` of each side, say so. A side's names are
/// empty if nothing is known of them.
pub(in crate::read::table) fn orient(
    found: &mut Recognised,
    names: [&NameSet; 2],
    left: Option<&Recognised>,
    remarks: &mut Remarks,
) {
    let (side, own) = (found.given.side, &found.given.own);
    let told = own.rows.map(|rows| (rows == Rows::Left) != (side == Side::Left));
    if found.reading.is(Shape::Grid) {
        let is_transposed = told.or_else(|| by_names(found, names));
        if is_transposed.is_none() && side == Side::Right && !names[Side::Left].is_empty() {
            let answer = |rows: Side| Answer::new(whose(rows), [found.given.setting("rows", rows.as_str())]);
            let problem = found.table.problem(Problem::new("the names do not show which side the rows are"));
            remarks.ask(
                problem,
                format!("Whose names are down the rows of {} grid?", whose(side)),
                [Side::Right, Side::Left].map(answer),
            );
        }
        found.reading.is_transposed = is_transposed.unwrap_or(false);
    } else if found.reading.is(Shape::Pairs) {
        let is_named = (found.given.says(Role::Name) || found.given.says(Role::Partner)).then_some(false);
        if is_named.or(told).or_else(|| by_names(found, names)).unwrap_or_else(|| by_headings(found, left)) {
            let [name, partner] = [Role::Name, Role::Partner].map(|role| found.reading.of(role).to_vec());
            found.reading.set(Role::Name, partner, Reason::RepeatedNames);
            found.reading.set(Role::Partner, name, Reason::RepeatedNames);
        }
    }
}

/// Whether the table is transposed, if one reading leaves clearly fewer names unexplained.
fn by_names(found: &Recognised, known: [&NameSet; 2]) -> Option<bool> {
    if known.iter().all(|names| names.is_empty()) {
        return None;
    }
    let (own, partners, side) = (found.own_names(), found.partner_names(), found.given.side);
    let strays = |names: &NameSet, side: Side| match known[side] {
        known if known.is_empty() => 0,
        known => names.missing_from(known) + known.missing_from(names),
    };
    let [as_is, transposed] = [side, side.other()].map(|side| strays(&own, side) + strays(&partners, side.other()));
    (2 * as_is.min(transposed) < as_is.max(transposed)).then_some(transposed < as_is)
}

fn by_headings(found: &Recognised, left: Option<&Recognised>) -> bool {
    let heading = |found: &Recognised, name: &[usize]| found.table.column(name[0]).heading.text.clone();
    let headings = [found.reading.name(), found.reading.of(Role::Partner)].map(|name| heading(found, name));
    let words = headings.each_ref().map(|heading| telling_word(heading));
    match left.filter(|left| left.reading.is(Shape::Pairs)) {
        // The same heading means the same side, unless it is a word such as "rater".
        Some(left) => words[0].is_some() && key(&heading(left, left.reading.name())) == key(&headings[0]),
        None => words.map(|word| usual_side(&word?)) == [Some(found.given.side.other()), Some(found.given.side)],
    }
}

/// A few rows under the places' names that name none of the `people` may be their seats and minimums.
pub(in crate::read::table) fn ask_about_counts_across(right: &Recognised, people: &NameSet, remarks: &mut Remarks) {
    const MOST_ROWS: usize = 4;
    let Recognised { table, given, reading } = right;
    let is_open =
        reading.is(Shape::Grid) && table.rows.len() <= MOST_ROWS && !people.is_empty() && !given.told.is_turned;
    let mut names = table.names(reading.name());
    if is_open && !reading.heads.iter().any(|head| people.contains(head)) && !names.any(|name| people.contains(&name)) {
        let problem =
            Problem::new("this grid names none of those who chose").fix("check that both sides use the same names");
        let answer = Answer::new("yes, with a column for each place", [given.said.calling([table.sheet], "turned")]);
        // This goes before the question of which side the rows are, to which neither answer would be right.
        remarks.questions.insert(0, Unsettled::new(table.problem(problem), "Is it a table of seats?", [answer]));
    }
}
