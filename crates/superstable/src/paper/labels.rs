//! Precedence among the rotations of a maximal sequence (section 4.3 of the paper), in O(m).
//!
//! - Type 1: a rotation needs the one that formed a pair that it parts.
//! - Type 2: a rotation that moves a left agent down to or past a right agent's tie, without
//!   pairing the two, needs the one that made the right agent content against it.
//!
//! The repair is in the ends of both ranges. A right agent is not content against those tied with
//! its old partner, so they get a label too; and a left agent is not content against those tied
//! with its new partner, so their labels belong to the rotation that arrives in that tie.

use super::sequence::{Move, Search};
use crate::monitor::checkpoint;
use crate::poset::{ALWAYS, FIRST_ROTATION, Implications, Lifetime, NEVER};
use crate::{Error, Market, Monitor, Result, RotationPoset, Side};

/// The rotation poset by way of a [`maximal_sequence`](super::maximal_sequence), within the paper's
/// O(mn). `None` means that no super-stable matching exists.
///
/// ```
/// use superstable::{Unmonitored, generate, paper};
///
/// let poset = paper::poset_by_chain(&generate::irving_leather(16)?, &Unmonitored)?.unwrap();
/// assert_eq!(poset.len(), 120);
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// [`Error::Unsupported`] for capacities above 1 or partial orders, or [`Error::Cancelled`].
pub fn poset_by_chain(market: &Market, monitor: &dyn Monitor) -> Result<Option<RotationPoset>> {
    let Some(mut search) = Search::new(market)? else { return Ok(None) };
    let mut formed_by = vec![NEVER; market.pair_count()];
    let mut content_from = vec![ALWAYS; market.pair_count()];
    search.pairs().for_each(|pair| formed_by[pair.index()] = ALWAYS);
    let (mut rotations, mut formed) = (0, 0);
    while let Some(moves) = search.next_rotation() {
        checkpoint(monitor, "finding rotations", formed, market.pair_count() as u64)?;
        let node = FIRST_ROTATION + rotations as u32;
        for &step in &moves {
            formed_by[step.to.index()] = node;
            passed_over(market, step).for_each(|index| content_from[index] = node);
        }
        rotations += 1;
        formed += moves.len() as u64;
    }
    let mut implications = chain_partners(market, &formed_by, rotations);
    add_type_2_arcs(market, &content_from, &mut implications);
    let poset = implications.into_poset().filter(|poset| poset.len() == rotations);
    poset.map(Some).ok_or_else(|| Error::unverified("the rotations of the sequence are not partially ordered"))
}

/// The other pairs of a right agent that are worse than its new one and no worse than its old one.
fn passed_over(market: &Market, Move { from, to }: Move) -> impl Iterator<Item = usize> {
    let (lists, mirror) = (market.lists(Side::Right), market.mirror(Side::Right));
    let [old, new] = [from, to].map(|pair| market.entry(Side::Right, pair));
    (new..lists.entries(to.right().index()).end)
        .take_while(move |&entry| lists.ranks[entry] <= lists.ranks[old])
        .filter(move |&entry| entry != old && lists.ranks[entry] > lists.ranks[new])
        .map(|entry| mirror[entry] as usize)
}

/// The lifetimes and the type 1 arcs, given the node that forms each pair, or NEVER. A left agent
/// meets its partners in listed order, so each pair ends where its next one begins.
pub(super) fn chain_partners(market: &Market, formed_by: &[u32], rotations: usize) -> Implications {
    let (mut lifetimes, mut arcs): (Vec<Lifetime>, _) = (Vec::new(), Vec::new());
    for pair in market.pairs().filter(|pair| formed_by[pair.index()] != NEVER) {
        let begins = formed_by[pair.index()];
        if let Some(previous) = lifetimes.last_mut().filter(|previous| previous.pair.left() == pair.left()) {
            previous.ends = begins;
            arcs.push((begins, previous.begins));
        }
        lifetimes.push(Lifetime { pair, begins, ends: NEVER });
    }
    Implications { rotations, arcs, lifetimes_are_arcs: false, lifetimes }
}

fn add_type_2_arcs(market: &Market, content_from: &[u32], implications: &mut Implications) {
    let lists = market.lists(Side::Left);
    for step in implications.lifetimes.windows(2).filter(|step| step[0].ends != NEVER) {
        let (old, new, node) = (step[0].pair.index(), step[1].pair.index(), step[0].ends);
        let reached = (old..lists.entries(step[0].pair.left().index()).end)
            .take_while(|&entry| lists.ranks[entry] <= lists.ranks[new])
            .filter(|&entry| lists.ranks[entry] > lists.ranks[old] && content_from[entry] != ALWAYS);
        implications.arcs.extend(reached.map(|entry| (node, content_from[entry])));
    }
}
