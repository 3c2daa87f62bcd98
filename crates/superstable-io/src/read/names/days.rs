//! Finds a date among names where day and month could be swapped, as in 02/03/2026.
//!
//! A list is taken to spell all its dates in one order, so one 14/03/2026 settles the rest. So does an order under
//! which all the dates that are looked up are found, if several are missed under the other. A date is found only if
//! every order that is still possible leads to the same name.

use foldhash::HashMap;
use superstable::Names;

use crate::read::dates::{Timestamp, named_moment};
use crate::read::interner::each_name;

/// Reads a date with the day first, or with the month first.
type Order = fn(&Timestamp) -> Option<i64>;

const ORDERS: [Order; 2] = [|stamp| stamp.day_first, |stamp| stamp.month_first];

/// An order for the names, and one for the dates that are looked up.
struct Reading {
    /// `None` where several names share a moment.
    by_moment: HashMap<i64, Option<u32>>,
    order: Order,
}

impl Reading {
    fn find(&self, stamp: &Timestamp) -> Option<u32> {
        *self.by_moment.get(&(self.order)(stamp)?)?
    }
}

pub(super) struct Days {
    readings: Vec<Reading>,
}

impl Days {
    pub fn new(names: &Names, sought: &[Timestamp]) -> Self {
        let dates: Vec<(Timestamp, u32)> =
            each_name(names).zip(0..).filter_map(|(name, index)| Some((named_moment(name.trim())?, index))).collect();
        let mut readings = Vec::new();
        for own_order in possible_orders(dates.iter().map(|(stamp, _)| stamp)) {
            let mut by_moment = HashMap::default();
            for (moment, index) in dates.iter().filter_map(|(stamp, index)| Some((own_order(stamp)?, *index))) {
                by_moment.entry(moment).and_modify(|only| *only = None).or_insert(Some(index));
            }
            readings
                .extend(possible_orders(sought.iter()).map(|order| Reading { by_moment: by_moment.clone(), order }));
        }
        /// One date that fits under only one order may be a slip.
        const TELLING_MISSES: usize = 2;
        let misses = |reading: &Reading| sought.iter().filter(|stamp| reading.find(stamp).is_none()).count();
        if readings.iter().any(|reading| misses(reading) == 0) {
            readings.retain(|reading| misses(reading) < TELLING_MISSES);
        }
        Self { readings }
    }

    pub fn find(&self, stamp: Timestamp) -> Option<u32> {
        let possible = self.readings.iter().filter(|reading| (reading.order)(&stamp).is_some());
        let mut found = possible.map(|reading| reading.find(&stamp));
        let first = found.next()??;
        found.all(|other| other == Some(first)).then_some(first)
    }
}

/// The orders in which all the dates exist.
fn possible_orders<'a>(dates: impl Iterator<Item = &'a Timestamp> + Clone) -> impl Iterator<Item = Order> {
    ORDERS.into_iter().filter(move |order| dates.clone().all(|stamp| order(stamp).is_some()))
}
