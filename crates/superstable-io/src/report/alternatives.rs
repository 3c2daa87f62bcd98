//! The section on the other super-stable matchings.

use serde::Serialize;
use superstable::limits::COUNTING_BUDGET;
use superstable::{Error, Market, Matching, Monitor, Result, Rotation, RotationPoset, Side};

use super::diagram::{Diagram, Labels};
use super::layout::Layout;
use crate::results::{Words, counted};

/// Past this many rotations or columns, boxes hold only a number.
const MOST_LABELLED: usize = 40;
const MOST_LABELLED_COLUMNS: f64 = 4.5;

/// The count is a nicety here, so it gets a small budget, and no attempt on a huge poset.
const BUDGET: u64 = COUNTING_BUDGET / 10;
const MOST_COUNTED: usize = 10_000;

#[derive(Debug, Serialize)]
pub(super) struct Alternatives {
    rotations: usize,
    count: Option<Count>,
    /// The left agents whose partners are not the same in all.
    movers: String,
    /// Whether the page's allocation is one of them. If not, moves start from the left-optimal one.
    holds_allocation: bool,
    diagram: Option<Diagram>,
    /// The mean rank that each side gives, in the left-optimal and in the right-optimal matching.
    mean_ranks: [[String; 2]; 2],
    #[serde(skip)]
    pub moves: Option<Moves>,
}

#[derive(Debug, Serialize)]
struct Count {
    exact: Option<usize>,
    digits: usize,
}

/// What the script needs to apply rotations.
#[derive(Debug, Serialize)]
pub(super) struct Moves {
    /// The rotations that are applied at first.
    start: Vec<usize>,
    predecessors: Vec<Vec<usize>>,
    /// For each rotation, rows of a left agent, the partner it leaves and its rank, and the one it
    /// joins and its rank.
    rows: Vec<Vec<[usize; 5]>>,
}

impl Alternatives {
    pub fn new(market: &Market, poset: &RotationPoset, allocation: &Matching, monitor: &dyn Monitor) -> Result<Self> {
        let start = poset.closed_set(allocation).ok();
        let diagram = within_limits(Layout::new(poset))?.filter(|_| !poset.is_empty()).map(|layout| {
            let is_small = poset.len() <= MOST_LABELLED && layout.columns <= MOST_LABELLED_COLUMNS;
            Diagram::new(market, poset, &layout, if is_small { Labels::Movers } else { Labels::Number })
        });
        let count = if poset.len() <= MOST_COUNTED { within_limits(poset.count(BUDGET, monitor))? } else { None };
        let mut is_mover = vec![false; market.agent_count(Side::Left)];
        poset.rotations().flat_map(|rotation| rotation.add).for_each(|pair| is_mover[pair.left().index()] = true);
        Ok(Self {
            rotations: poset.len(),
            count: count.map(|count| Count { exact: usize::try_from(&count).ok(), digits: count.to_string().len() }),
            movers: mover_count(market, is_mover.into_iter().filter(|&moves| moves).count()),
            holds_allocation: start.is_some(),
            mean_ranks: Side::BOTH.map(|favoured| mean_ranks(market, &poset.optimal(favoured))),
            moves: diagram.is_some().then(|| Moves::new(market, poset, start.unwrap_or_default())),
            diagram,
        })
    }
}

impl Moves {
    fn new(market: &Market, poset: &RotationPoset, start: Vec<usize>) -> Self {
        let rank = |pair| market.rank(Side::Left, pair) as usize;
        let rows = |rotation: Rotation<'_>| {
            let pairs = rotation.remove.iter().zip(rotation.add);
            pairs
                .map(|(&from, &to)| {
                    [from.left().index(), from.right().index(), rank(from), to.right().index(), rank(to)]
                })
                .collect()
        };
        let predecessors = (0..poset.len()).map(|rotation| poset.predecessors(rotation).collect()).collect();
        Self { start, predecessors, rows: poset.rotations().map(rows).collect() }
    }
}

fn mover_count(market: &Market, movers: usize) -> String {
    let words = Words::new(market);
    match market.agent_count(Side::Left) {
        all if all == movers => format!("every {}", words.one(Side::Left)),
        _ => counted(movers, words.one(Side::Left)),
    }
}

fn mean_ranks(market: &Market, matching: &Matching) -> [String; 2] {
    Side::BOTH.map(|side| {
        let sum: u64 = matching.pairs().iter().map(|&pair| u64::from(market.rank(side, pair))).sum();
        format!("{:.1}", sum as f64 / matching.len().max(1) as f64)
    })
}

fn within_limits<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(Error::Limit { .. }) => Ok(None),
        other => other.map(Some),
    }
}
