//! Works out which side gives the values in each column of a table of pairs.

use superstable::Side;

use crate::read::nouns::{singular, telling_word, whose, words};
use crate::read::remarks::{Answer, Remarks};
use crate::read::table::finder::Finder;
use crate::read::table::reason::Reason;
use crate::read::table::recognised::Recognised;
use crate::{Problem, Role, Setting};

/// Leaves the column of values that the table's own side gives, and if it `is_alone`, finds the other side's.
pub(in crate::read::table) fn assign_values(
    found: &mut Recognised,
    is_alone: bool,
    remarks: &mut Remarks,
) -> Result<(), Problem> {
    let Recognised { table, given, reading } = &*found;
    let told = Finder::new(table)
        .several(if is_alone { &given.options.right_columns[..] } else { &[] }, &Setting::named("right_columns"))?;
    let values: Vec<usize> = reading
        .preferences()
        .iter()
        .copied()
        .filter(|value| !told.contains(value) || reading.preferences().len() == 1)
        .collect();
    let is_own = |column: usize| giver(found, column).map(|side| side == given.side);
    let (own, theirs) = match values[..] {
        [] => (None, told.first().copied()),
        [only] => (Some(only), told.first().copied()),
        [first, second] if given.told.has(Role::Value) => (Some(first), Some(second)),
        [first, second] if told.is_empty() && (is_own(first).is_none() || is_own(first) != is_own(second)) => {
            let [one, other] =
                if reading.name() < reading.of(Role::Partner) { [first, second] } else { [second, first] };
            let is_swapped = is_own(one) == Some(false) || is_own(other) == Some(true);
            if is_swapped { (Some(other), Some(one)) } else { (Some(one), Some(other)) }
        }
        _ => {
            ask_for_values(found, &values, is_alone && told.is_empty(), remarks);
            (values.first().copied(), told.first().copied())
        }
    };
    let (theirs, reason) = (theirs.filter(|_| is_alone), reading.reason(Role::Value).unwrap_or(Reason::Told));
    found.reading.set(Role::Value, own.into_iter().chain(theirs), reason);
    found.reading.has_partner_value = theirs.is_some();
    Ok(())
}

fn ask_for_values(
    Recognised { table, given, .. }: &Recognised,
    values: &[usize],
    is_for_both: bool,
    remarks: &mut Remarks,
) {
    let title = |column: usize| table.titles(&[column]);
    let own = |column: usize| given.setting("columns", table.references(&[column]));
    let both = values.iter().flat_map(|&left| {
        values.iter().filter(move |&&right| right > left && is_for_both).map(move |&right| (left, right))
    });
    let [lefts, rights] = Side::BOTH.map(whose);
    let both = both.take(4).map(|(left, right)| {
        let label = format!("{lefts} are in {}, and {rights} in {}", title(left), title(right));
        Answer::new(label, [own(left), Setting::new("right_columns", table.references(&[right]))])
    });
    let one = values
        .iter()
        .take(4)
        .map(|&column| Answer::new(format!("{} are in {}", whose(given.side), title(column)), [own(column)]));
    let fix = format!(
        "name one for each side with {} and {}",
        Setting::named("left_columns"),
        Setting::named("right_columns")
    );
    let problem = Problem::new(format!("any of {} could be a side's values", table.titles(values))).fix(fix);
    remarks.ask(
        table.problem(problem),
        "Which columns hold the values?",
        both.chain(one).filter(|_| !given.says(Role::Choice)),
    );
}

/// The side that gives the values in `column`: students in "student score", but not in "score of student".
fn giver(Recognised { table, given, reading }: &Recognised, column: usize) -> Option<Side> {
    let name_of = |side: Side| if side == given.side { reading.name()[0] } else { reading.of(Role::Partner)[0] };
    let side_words = Side::BOTH.map(|side| telling_word(&table.column(name_of(side)).heading.text));
    let words = words(&table.column(column).heading.text);
    words.iter().enumerate().find_map(|(position, word)| {
        let is_its_word = |side: &Side| side.as_str() == word || side_words[*side] == Some(singular(word));
        let side = Side::BOTH.into_iter().find(is_its_word)?;
        let receives = words[..position].iter().any(|word| ["of", "for", "to"].contains(&word.as_str()));
        Some(if receives { side.other() } else { side })
    })
}
