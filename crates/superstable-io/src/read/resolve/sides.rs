//! Supplies the right side where no file does.

use superstable::Side;

use crate::printable::listed;
use crate::read::findings::Findings;
use crate::read::interner::{Interner, each_name};
use crate::read::memory::check_room;
use crate::read::names::Directory;
use crate::read::nouns::spoken_noun;
use crate::read::stated::{Base, Detail, Meaning, Roster, StatedMarket, StatedSide};
use crate::{Problem, ReadOptions, Role, Setting};

/// Takes both sides out of `stated`. A right side without a file of its own accepts anyone.
pub(super) fn complete<'a>(
    stated: &mut StatedMarket<'a>,
    options: &ReadOptions,
    findings: &mut Findings,
) -> Result<[StatedSide<'a>; 2], Problem> {
    let left = stated.sides[Side::Left].take().expect("every reader gives a left side or fails");
    let (is_one_sided, seats) = (stated.sides[Side::Right].is_none(), stated.capacities[Side::Right].as_ref());
    let mut right = match (stated.sides[Side::Right].take(), seats) {
        (Some(right), _) => right,
        (None, Some(seats)) => StatedSide::indifferent(&seats.roster),
        (None, None) => left.mentioned(options),
    };
    let (noun, priority) = (spoken_noun(stated.nouns[Side::Right].as_deref(), Side::Right), Setting::named("priority"));
    if is_one_sided && right.is_incidental {
        let (file, names) = (left.roster.origin.name(), listed(each_name(&right.roster.names)));
        findings.warn(format!(
            "only {file} says what there is to choose, so each name in it counts as one {noun}: {names}"
        ));
    }
    if is_one_sided && stated.priorities[Side::Right].is_none() && stated.groups.preferences.is_none() {
        findings.note(format!(
            "no {noun} states preferences, so each accepts anyone equally; {priority} gives them one ranking"
        ));
    }
    let has_column =
        stated.priorities[Side::Right].as_ref().is_some_and(|column| !matches!(column.meaning, Meaning::Fixed(_)));
    if has_column && !right.has_indifferent_agents() && right.len() > 0 {
        let problem =
            Problem::new(format!("{priority} is for a right side without preferences, and this one has its own"));
        let fix = format!("leave it out, or add {}", Setting::new("right_shape", "names"));
        return Err(problem.fix(fix).in_file(right.roster.origin.name()));
    }
    let has_seats = seats.is_some() || options.right_capacity.is_some() || right.capacities.iter().any(Option::is_some);
    if !has_seats && !stated.has_default_seats && left.len() > right.len() {
        let [table, number] = ["capacities", "right_capacity"].map(Setting::named);
        findings.warn(format!(
            "no capacities were found, so the files give each {noun} one seat; {table} or {number} gives more"
        ));
    }
    if let Some(seats) = seats.filter(|_| right.is_incidental) {
        add_missing(&mut right, &seats.roster, false, options);
    }
    if right.is_incidental {
        let fixed = stated.decided.iter().filter(|pairs| pairs.role == Role::Fixed && pairs.side == Side::Left);
        let members = stated.groups.members.iter().map(|members| &members.agents);
        fixed
            .map(|pairs| &pairs.partners)
            .chain(members)
            .for_each(|roster| add_missing(&mut right, roster, is_one_sided, options));
    }
    Ok([left, right])
}

/// Defines those in `roster` who did not happen to appear. Their places are in another file than the
/// side's, so each is added only once, and is never the subject of a message.
fn add_missing(side: &mut StatedSide, roster: &Roster, accept_anyone: bool, options: &ReadOptions) {
    let known = side.roster.names.clone();
    let (directory, mut added) = (Directory::new(&known), Interner::default());
    for name in each_name(&roster.names) {
        if directory.find(name).is_none() && added.find(name).is_none() && options.correction(name).is_none() {
            added.intern(name);
            if accept_anyone { side.define_with(name, 0, None, Detail::default()) } else { side.define(name, 0, None) }
        }
    }
}

/// Agents that accept anyone are paired without listing each other.
pub(super) fn check_implied_pairs(sides: &[StatedSide; 2]) -> Result<(), Problem> {
    let count = |side: Side, has_comparisons: bool| {
        let details = sides[side].details.iter().map(|(_, detail)| detail);
        let unlisting = details.filter(|detail| matches!(detail.base, Base::Anyone));
        unlisting.filter(|detail| detail.better.is_empty() != has_comparisons).count() as u64
    };
    let full_lists: u64 = Side::BOTH.iter().map(|&side| count(side, true) * sides[side.other()].len() as u64).sum();
    let pairs = count(Side::Left, false) * count(Side::Right, false) + full_lists;
    let fix = "list the partners that one side accepts, or split the market";
    check_room(pairs, "accepting everyone", fix).map_err(|problem| problem.in_file(sides[0].roster.origin.name()))
}
