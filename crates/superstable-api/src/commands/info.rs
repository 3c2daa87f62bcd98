//! `info`: the sizes of a market and of its rotation poset.

use std::io;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable::{Market, RotationPoset, Side};
use superstable_io::results::{Words, counted};
use superstable_io::{Cell, Table};

use crate::answer::Present;
use crate::lattice::none_exists;
use crate::named::Sides;
use crate::output::Text;
use crate::{Format, Result, Session, Subject};

/// Below this, waking another thread costs more than it saves.
const PAIRS_WORTH_A_THREAD: usize = 200_000;

/// Describes a market and its rotation poset.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Info {}

/// The sizes of a market.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Sizes {
    /// Left agents.
    pub left: usize,
    /// Right agents.
    pub right: usize,
    /// Acceptable pairs.
    pub pairs: usize,
    /// Whether a super-stable matching exists.
    pub super_stable: bool,
    /// The rotations of the poset, if there is one.
    pub rotations: Option<usize>,
    /// The sum of the capacities.
    pub seats: Sides<u64>,
    /// Ties of two or more.
    pub ties: Sides<usize>,
    /// Agents whose preferences are not a list with ties.
    pub partial_orders: Sides<usize>,
    /// Choices that the other side does not return.
    pub dropped: Sides<usize>,
    /// The groups of right agents, if there are any.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub groups: Option<usize>,
    /// Those of them whose limits can bind.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub binding_groups: Option<usize>,
    #[serde(skip)]
    isolated: Sides<usize>,
    #[serde(skip)]
    market: Arc<Market>,
}

impl Info {
    pub(crate) fn run(&self, subject: &Subject) -> Result<Sizes> {
        let market = &subject.market;
        market.check_group_orders()?;
        let count = || RotationPoset::new(market).map(|poset| poset.len());
        let summarise = || Side::BOTH.map(|side| market.summary(side));
        let (rotations, summaries) = if market.pair_count() < PAIRS_WORTH_A_THREAD {
            (count(), summarise())
        } else {
            rayon::join(count, summarise)
        };
        let groups = Some(market.groups().len()).filter(|&count| count > 0);
        Ok(Sizes {
            left: market.agent_count(Side::Left),
            right: market.agent_count(Side::Right),
            pairs: market.pair_count(),
            super_stable: rotations.is_some(),
            rotations,
            seats: Sides::from_fn(|side| summaries[side].seats),
            ties: Sides::from_fn(|side| summaries[side].ties),
            partial_orders: Sides::from_fn(|side| summaries[side].partial_orders),
            dropped: Sides::from_fn(|side| market.unreturned_count(side)),
            groups,
            binding_groups: groups.map(|count| (0..count).filter(|&group| market.can_bind(group)).count()),
            isolated: Sides::from_fn(|side| summaries[side].isolated),
            market: Arc::clone(market),
        })
    }
}

impl Sizes {
    fn table(&self) -> Table {
        let words = Words::new(&self.market);
        let mut table = Table::new("Market", ["", words.heading(Side::Left), words.heading(Side::Right)]);
        table.push([Cell::from("agents"), self.left.into(), self.right.into()]);
        table.push([Cell::from("seats"), (self.seats.left as f64).into(), (self.seats.right as f64).into()]);
        for (label, counts) in [
            ("ties", self.ties),
            ("partial orders", self.partial_orders),
            ("choices dropped as not returned", self.dropped),
            ("agents with no acceptable partner", self.isolated),
        ] {
            table.push([Cell::from(label), counts.left.into(), counts.right.into()]);
        }
        for (label, count) in [("groups", self.groups), ("groups whose limit can bind", self.binding_groups)] {
            if let Some(count) = count {
                table.push([Cell::from(label), None::<usize>.into(), count.into()]);
            }
        }
        table
    }
}

impl Present for Sizes {
    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        let words = Words::new(&self.market);
        let (left, right) = (words.count(self.left, Side::Left), words.count(self.right, Side::Right));
        text.line(format!("{left}, {right} and {}.", counted(self.pairs, "acceptable pair")))?;
        text.advice(match self.rotations {
            None => none_exists(),
            Some(0) => "Exactly one super-stable matching exists (0 rotations).".to_owned(),
            Some(count) => format!("Super-stable matchings exist, and their poset has {}.", counted(count, "rotation")),
        })?;
        text.table(&self.table())
    }

    fn tables(&self, _: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        let mut table = self.table();
        table.push([Cell::from("acceptable pairs"), self.pairs.into(), self.pairs.into()]);
        table.push([Cell::from("super-stable rotations"), self.rotations.into(), self.rotations.into()]);
        Ok(vec![table])
    }
}
