//! A market as places and choices with costs. Gate `g` is place `g + 1`, after the root.

use super::prices::ROOT;
use super::recipe::UNPLACED;
use crate::Pair;
use crate::graph::Grouped;
use crate::optimum::Bounds;
use crate::weak::gates::Gates;

/// The cost of leaving a mover without its forced pair.
const UNPLACED_THOUGH_FORCED: i32 = 8 * UNPLACED;

/// A host, a group or the root.
#[derive(Clone, Copy)]
pub(super) struct Place {
    /// Where its movers count next: its group, or else the root.
    pub parent: u32,
    pub capacity: u32,
}

/// A place that a mover may come to have as an option.
#[derive(Clone, Copy)]
pub(super) struct SeatChoice {
    pub mover: u32,
    pub place: u32,
    pub cost: i32,
}

/// What stays the same through a run.
pub(in crate::weak) struct Costs<'a> {
    pub(super) gates: &'a Gates<'a>,
    /// The root, and then the gates.
    pub(super) places: Vec<Place>,
    /// By mover: its entries, and then the root.
    pub(super) choices: Grouped<SeatChoice>,
    /// The gates that can be full, and so have a cutoff to shift.
    pub(super) shiftable: Vec<u32>,
    pub(super) is_forced: Vec<bool>,
}

impl<'a> Costs<'a> {
    /// `cost` takes a pair of the original market, and is well below [`UNPLACED`].
    pub fn new(gates: &'a Gates<'a>, wanted: &Bounds, cost: impl Fn(Pair) -> i32) -> Self {
        let listed = |gate: u32| gates.applicants.range(gate).len() as u32;
        let place = |gate: u32| Place {
            parent: gates.groups.get(gate as usize).copied().flatten().map_or(ROOT, |group| group + 1),
            capacity: gates.capacities[gate as usize].min(listed(gate) + 1),
        };
        let root = Place { parent: ROOT, capacity: 0 };
        let (mut choices, mut is_forced) = (Grouped::default(), Vec::new());
        for mover in 0..gates.market().agent_count(gates.moving) as u32 {
            let pair = |entry: usize| gates.original_pair(mover, entry);
            let choice = |entry: usize| SeatChoice { mover, place: gates.host(entry) + 1, cost: cost(pair(entry)) };
            is_forced.push(gates.entries(mover).any(|entry| wanted.forced[pair(entry).index()]));
            let cost = if is_forced[mover as usize] { UNPLACED_THOUGH_FORCED } else { UNPLACED };
            choices.push(gates.entries(mover).map(choice).chain([SeatChoice { mover, place: ROOT, cost }]));
        }
        Self {
            gates,
            places: [root].into_iter().chain((0..gates.count()).map(place)).collect(),
            choices,
            shiftable: (0..gates.count())
                .filter(|&gate| (1..=listed(gate)).contains(&gates.capacities[gate as usize]))
                .collect(),
            is_forced,
        }
    }
}
