//! Asks whether a market that was read from tables makes sense. One that does not was likely misread.

use superstable::{Market, Side};

use super::findings::Findings;
use super::nouns::{spoken_noun, whose};
use super::resolve::Tally;
use crate::printable::{counted, plural};
use crate::{Note, Problem, ReadOptions, Setting};

/// A share of fewer things than this says little.
const FEWEST: usize = 10;

/// Stops if the market is implausible, and warns if it is surprising.
pub(super) fn check(
    market: &Market,
    tallies: [Tally; 2],
    options: &ReadOptions,
    findings: &mut Findings,
) -> Result<(), Problem> {
    let inspect = Setting::command("inspect");
    let look = format!("check that both sides use the same names; {inspect} shows which columns were read");
    let (choices, unknown) =
        (tallies[0].choices + tallies[1].choices, tallies[0].unknown_choices + tallies[1].unknown_choices);
    if market.pair_count() == 0 && (unknown > 0 || choices >= FEWEST) {
        return Err(Problem::new("no pair accepts each other, so nobody could be placed").fix(look));
    } else if market.pair_count() == 0 {
        findings.warn(format!("no pair accepts each other, so nobody can be placed; {look}"));
    }
    for (side, tally) in Side::BOTH.into_iter().zip(tallies) {
        let (whose, is_pinned) = (whose(side), !options.of(side).columns.is_empty());
        let message =
            format!("{} of {whose} {} name nobody", tally.unknown_choices, counted(tally.choices, "choice", "choices"));
        if tally.choices >= FEWEST && 10 * tally.unknown_choices > 9 * tally.choices && !is_pinned {
            return Err(Problem::new(message).fix(look));
        } else if 2 * tally.unknown_choices > tally.choices {
            findings.warn(format!("{message}; {look}"));
        }
        check_repeats(side, tally, options, findings)?;
    }
    let [left, right] = Side::BOTH.map(|side| market.agent_count(side));
    let (listed, dropped) = (tallies[Side::Left].choices, market.unreturned_count(Side::Left));
    if dropped > 2 && 2 * dropped > listed && options.right_unlisted.is_none() && options.right_unacceptable.is_none() {
        let setting = Setting::new("right_unlisted", "last");
        let [lefts, rights] = Side::BOTH.map(|side| plural(&spoken_noun(market.side_name(side), side)));
        let text = format!(
            "the {rights} rule out {dropped} of the {listed} choices, by not listing the {lefts} who made them"
        );
        let label = format!("Let the {rights} take those whom they did not list, as a last resort");
        findings.tell(Note::warning(text).suggesting("if they named only their best", &label, [setting]));
    }
    let is_chosen_once = |agent| market.choices(agent).len() == 1;
    if right >= 3 * FEWEST
        && right > left
        && 10 * market.agents(Side::Right).filter(|&agent| is_chosen_once(agent)).count() > 9 * right
        && market.is_one_sided()
    {
        findings.warn(format!("nearly each of the {right} names is chosen just once, as free text would be; {inspect} shows which columns were read"));
    }
    Ok(())
}

/// Dropping repeats mends a few second responses, but not a column that is no name.
fn check_repeats(side: Side, tally: Tally, options: &ReadOptions, findings: &mut Findings) -> Result<(), Problem> {
    let (repeats, rows) = (tally.repeated_definitions, tally.definitions);
    let message = format!("{} would drop {repeats} of {} {rows} rows", Setting::named("duplicates"), whose(side));
    let fix =
        format!("name the column that tells them apart with {}", Setting::named(format!("{}_name", side.as_str())));
    if repeats >= FEWEST && 2 * repeats > rows && options.of(side).name.is_none() {
        return Err(Problem::new(message).fix(fix));
    } else if repeats >= 3 && 4 * repeats > rows {
        findings.warn(format!("{}; if they are different people, {fix}", message.replace("would drop", "drops")));
    }
    Ok(())
}

/// Refuses the market of an answer that is not worth offering.
pub(super) fn check_trial(market: &Market, tallies: [Tally; 2]) -> Result<(), Problem> {
    if market.pair_count() == 0 || tallies.iter().any(|tally| 2 * tally.unknown_choices > tally.choices) {
        return Err(Problem::new("no pair accepts each other, or most choices name nobody")
            .fix("check that both sides use the same names"));
    }
    Ok(())
}
