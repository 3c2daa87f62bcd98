//! The cheapest way to seat movers of one seat each, kept up to date while their options change.
//!
//! This is a minimum-cost flow like that of `graph::flow`, but made for millions of small repairs that
//! are mostly undone. The nodes are the *places*: hosts, groups, and the root, where unplaced movers sit.
//! Each mover sits at its cheapest option, counting the place's price, and gives the graph an arc from
//! there to each of its other options. Each place passes its movers on to its group or to the root.
//!
//! A change leaves a few places out of balance, and one shortest path repairs each unit. Meanwhile the
//! prices give a lower bound on the final cost, so a repair that is too dear is given up early.

mod upkeep;

use super::costs::{Place, SeatChoice};
use super::prices::{PricedGraph, ROOT};
use crate::graph::{Direction, Grouped};

/// What a seating achieves.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Totals {
    /// With the penalties. Until the places are in balance, it is a lower bound.
    pub cost: i64,
    pub unplaced: u32,
    /// The movers who must be placed and are not, and the free seats of places that must be full.
    pub shortfall: i64,
}

#[derive(Clone, Copy)]
enum JournalEntry {
    ToggledOption { choice: u32 },
    ToggledMustPlace { mover: u32 },
    ToggledMustFill { place: u32 },
    Seated { mover: u32, old: u32 },
    Passed { place: u32, old: u32 },
    Priced { place: u32, old: i32 },
}

#[derive(Clone, Copy)]
struct Mover {
    seat: u32,
    must_place: bool,
    /// Whether its arcs are out of date.
    is_stale: bool,
}

pub(super) struct Seating<'a> {
    places: &'a [Place],
    /// By mover. Its last choice is the root, which is always an option.
    choices: &'a Grouped<SeatChoice>,
    /// The cost of each unit of shortfall.
    penalty: i32,
    is_option: Vec<bool>,
    movers: Vec<Mover>,
    must_fill: Vec<bool>,
    /// By place, how many it passes on to its parent.
    passed: Vec<u32>,
    /// Arc `i` moves a mover to choice `i`. After those, each place has one to its parent and one back.
    pub graph: PricedGraph,
    pub totals: Totals,
    stale: Vec<u32>,
    unbalanced: Vec<u32>,
    journal: Vec<JournalEntry>,
    committed: Totals,
    scratch: Vec<(u32, i32)>,
}

impl<'a> Seating<'a> {
    /// Everyone unplaced, with no other option.
    pub fn new(places: &'a [Place], choices: &'a Grouped<SeatChoice>, penalty: i32) -> Self {
        let last_choice = |mover: u32| choices.range(mover).end as u32 - 1;
        let movers = (0..choices.group_count() as u32).map(last_choice);
        let cost = movers.clone().map(|seat| i64::from(choices.items()[seat as usize].cost)).sum();
        let totals = Totals { cost, unplaced: choices.group_count() as u32, shortfall: 0 };
        let mut seating = Self {
            places,
            choices,
            penalty,
            is_option: choices.items().iter().map(|choice| choice.place == ROOT).collect(),
            movers: movers.map(|seat| Mover { seat, must_place: false, is_stale: false }).collect(),
            must_fill: vec![false; places.len()],
            passed: vec![0; places.len()],
            graph: PricedGraph::new(places.len(), choices.items().len() + 2 * places.len()),
            totals,
            stale: Vec::new(),
            unbalanced: Vec::new(),
            journal: Vec::new(),
            committed: totals,
            scratch: Vec::new(),
        };
        (1..places.len() as u32).for_each(|place| seating.relink_place(place));
        seating
    }

    /// By mover, the choice at which it sits.
    pub fn seats(&self) -> impl Iterator<Item = u32> {
        self.movers.iter().map(|mover| mover.seat)
    }

    /// Gives a mover the options, among its choices in order, and returns whether that changed anything.
    #[inline]
    pub fn set_options(&mut self, mover: u32, must_place: bool, options: impl Iterator<Item = bool>) -> bool {
        let (choices, logged) = (self.choices.range(mover), self.journal.len());
        for (choice, is_option) in choices.clone().zip(options) {
            self.graph.steps += 1;
            if std::mem::replace(&mut self.is_option[choice], is_option) != is_option {
                self.journal.push(JournalEntry::ToggledOption { choice: choice as u32 });
            }
        }
        let Mover { seat, must_place: had_to, .. } = self.movers[mover as usize];
        if self.journal.len() == logged && must_place == had_to {
            return false;
        }
        self.count_mover(mover, -1);
        if must_place != had_to {
            self.movers[mover as usize].must_place = must_place;
            self.journal.push(JournalEntry::ToggledMustPlace { mover });
        }
        self.mark_stale(mover);
        let options = choices.map(|choice| choice as u32).filter(|&choice| self.is_option[choice as usize]);
        let cheapest = options.min_by_key(|&choice| (self.priced_cost(choice), choice != seat)).unwrap_or(seat);
        if cheapest != seat {
            self.journal.push(JournalEntry::Seated { mover, old: seat });
            self.seat(mover, cheapest);
        }
        self.count_mover(mover, 1);
        true
    }

    pub fn set_must_fill(&mut self, place: u32, must_fill: bool) {
        if self.must_fill[place as usize] == must_fill {
            return;
        }
        self.count_place(place, -1);
        self.must_fill[place as usize] = must_fill;
        self.journal.extend([
            JournalEntry::ToggledMustFill { place },
            JournalEntry::Passed { place, old: self.passed[place as usize] },
        ]);
        let passed = match self.slack_to_parent(place) {
            ..0 => self.places[place as usize].capacity,
            0 => self.passed[place as usize],
            1.. => 0,
        };
        self.pass(place, passed);
        self.count_place(place, 1);
    }

    /// Makes the seating the cheapest. Returns `false`, and must be undone, if that would cost more than
    /// `ceiling` or take the count of steps past `last_step`.
    pub fn repair(&mut self, ceiling: i64, last_step: u64) -> bool {
        while self.totals.cost <= ceiling && self.graph.steps <= last_step {
            let Some(&start) = self.unbalanced.last() else { return true };
            let excess = self.graph.nodes[start as usize].excess;
            if excess == 0 {
                self.unbalanced.pop();
                continue;
            }
            self.relink_stale_movers();
            let direction = if excess > 0 { Direction::Forwards } else { Direction::Backwards };
            let reach = ((ceiling - self.totals.cost) / i64::from(excess.abs())).min(1 << 30) as i32 + 1;
            let Some((end, distance)) = self.graph.nearest_end(start, direction, reach) else { return false };
            self.reprice(distance, excess.signum());
            let mut node = end;
            while node != start {
                let (arc, previous) = self.graph.step_back(node, direction);
                self.follow(arc);
                node = previous;
            }
        }
        false
    }

    /// Keeps the changes so far.
    pub fn commit(&mut self) {
        self.journal.clear();
        self.committed = self.totals;
    }

    /// Goes back to the last commit.
    pub fn undo(&mut self) {
        while let Some(change) = self.journal.pop() {
            match change {
                JournalEntry::ToggledOption { choice } => {
                    self.is_option[choice as usize] ^= true;
                    self.mark_stale(self.choices.items()[choice as usize].mover);
                }
                JournalEntry::ToggledMustPlace { mover } => {
                    self.movers[mover as usize].must_place ^= true;
                    self.mark_stale(mover);
                }
                JournalEntry::ToggledMustFill { place } => {
                    self.must_fill[place as usize] ^= true;
                    self.relink_place(place);
                }
                JournalEntry::Seated { mover, old } => self.seat(mover, old),
                JournalEntry::Passed { place, old } => self.pass(place, old),
                JournalEntry::Priced { place, old } => self.graph.nodes[place as usize].price = old,
            }
        }
        self.unbalanced.clear();
        self.totals = self.committed;
    }

    /// Moves the prices of the places that the last search explored, so that its path has no slack.
    fn reprice(&mut self, distance: i32, sign: i32) {
        self.scratch.extend(self.graph.nearer_than(distance));
        for (place, gap) in self.scratch.drain(..) {
            let node = &mut self.graph.nodes[place as usize];
            self.journal.push(JournalEntry::Priced { place, old: node.price });
            node.price += sign * gap;
            self.totals.cost += i64::from(sign * gap) * i64::from(node.excess);
        }
    }

    /// Sends one unit along an arc.
    fn follow(&mut self, arc: u32) {
        if let Some(&SeatChoice { mover, .. }) = self.choices.items().get(arc as usize) {
            self.count_mover(mover, -1);
            self.journal.push(JournalEntry::Seated { mover, old: self.movers[mover as usize].seat });
            self.seat(mover, arc);
            self.count_mover(mover, 1);
        } else {
            let offset = arc - self.choices.items().len() as u32;
            let (place, old) = (offset / 2, self.passed[offset as usize / 2]);
            self.count_place(place, -1);
            self.journal.push(JournalEntry::Passed { place, old });
            self.pass(place, if offset.is_multiple_of(2) { old + 1 } else { old - 1 });
            self.count_place(place, 1);
        }
    }
}
