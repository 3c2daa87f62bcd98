//! A market in a line, and a few of its lists, so that a reading can be judged at a glance.

use superstable::{Agent, Market, Side};

use super::nouns::spoken_noun;
use super::resolve::Tally;
use crate::printable::{counted, plural, printable};
use crate::{Example, Part};

/// Such as "118 pupils, 12 workshops, 130 seats", and to follow that "; Ada: Pottery > Welding".
pub(super) fn describe(market: &Market, tallies: [Tally; 2], has_names_to_correct: bool) -> [String; 2] {
    let (fixed, market) = (market.fixed().len(), market.without_fixed());
    let count = |side: Side| {
        let noun = spoken_noun(market.side_name(side), side);
        counted(market.agent_count(side), &noun, &plural(&noun))
    };
    let sum = |of: fn(&Market, Agent) -> u32| {
        market.agents(Side::Right).map(|agent| u64::from(of(market, agent))).sum::<u64>()
    };
    let seats = sum(Market::capacity);
    let mut parts =
        vec![count(Side::Left), count(Side::Right), format!("{seats} seat{}", if seats == 1 { "" } else { "s" })];
    parts.extend(market.has_minimums().then(|| format!("minimums that add up to {}", sum(Market::minimum))));
    parts.extend((!market.groups().is_empty()).then(|| counted(market.groups().len(), "supervisor", "supervisors")));
    parts.extend((fixed > 0).then(|| counted(fixed, "fixed pair", "fixed pairs")));
    let unknown = tallies[0].unknown_choices + tallies[1].unknown_choices;
    parts.extend(
        (has_names_to_correct && unknown > 0)
            .then(|| counted(unknown, "choice still unclear", "choices still unclear")),
    );
    let lists =
        Side::BOTH.into_iter().filter(|&side| side == Side::Left || !market.is_one_sided()).filter_map(|side| {
            let Example { name, choices, more, .. } = examples_of(market, side, 3).next()?;
            let ties: Vec<String> = choices.iter().map(|tie| tie.join(" = ")).collect();
            Some(format!("; {name}: {}{}", ties.join(" > "), if more > 0 { " …" } else { "" }))
        });
    [parts.join(", "), lists.collect()]
}

/// Three agents of the left side, and two of the right if it has preferences.
pub(super) fn examples(market: &Market) -> Vec<Example> {
    const MOST_CHOICES: usize = 12;
    let right = examples_of(market, Side::Right, MOST_CHOICES).take(if market.is_one_sided() { 0 } else { 2 });
    examples_of(market, Side::Left, MOST_CHOICES).take(3).chain(right).collect()
}

/// The agents that have a choice, each with the first `most`.
fn examples_of(market: &Market, side: Side, most: usize) -> impl Iterator<Item = Example> {
    let name = |agent: Agent| printable(market.name(agent)).into_owned();
    market.agents(side).filter(|&agent| market.choices(agent).len() > 0).map(move |agent| {
        let pairs: Vec<_> = market.choices(agent).take(most).collect();
        let ties = pairs.chunk_by(|&one, &other| market.rank(side, one) == market.rank(side, other));
        Example {
            side: [Part::Left, Part::Right][side],
            name: name(agent),
            capacity: market.capacity(agent),
            choices: ties.clone().map(|tie| tie.iter().map(|pair| name(pair.agent(side.other()))).collect()).collect(),
            ranks: ties.map(|tie| market.rank(side, tie[0])).collect(),
            unreturned: market.unreturned(agent).take(most).map(|choice| name(choice.partner)).collect(),
            more: market.choices(agent).len() - pairs.len(),
        }
    })
}
