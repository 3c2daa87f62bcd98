//! Finds which area of a sheet holds a cell, in logarithmic time however large the areas are.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use calamine::Dimensions;

use super::layout::Position;

/// Areas that do not overlap, as merged cells and array formulas cannot. Cells are asked about row by row.
#[derive(Default)]
pub(super) struct Areas {
    /// Those below the last row that was asked about, with the topmost last.
    below: Vec<Dimensions>,
    /// The others, by their first column.
    reached: BTreeMap<u32, Dimensions>,
}

impl Areas {
    pub fn new(areas: &[Dimensions]) -> Self {
        let mut below = areas.to_vec();
        below.sort_unstable_by_key(|area| Reverse(area.start));
        Self { below, reached: BTreeMap::new() }
    }

    /// Adds an area that starts in the row that is being asked about.
    pub fn add(&mut self, area: Dimensions) {
        self.reached.insert(area.start.1, area);
    }

    pub fn around(&mut self, (row, column): Position) -> Option<Dimensions> {
        while let Some(area) = self.below.pop_if(|area| area.start.0 <= row) {
            self.add(area);
        }
        loop {
            let (&left, &area) = self.reached.range(..=column).next_back()?;
            if area.end.0 >= row {
                return area.contains(row, column).then_some(area);
            }
            self.reached.remove(&left);
        }
    }
}
