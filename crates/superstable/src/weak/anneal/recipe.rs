//! The settings of each kind of annealing run. Every figure is a cost, given relative to that of an unplaced mover.

/// The cost of leaving a mover unplaced.
pub(super) const UNPLACED: i32 = 1 << 20;

const fn thousandths(count: i32) -> i32 {
    UNPLACED / 1000 * count
}

#[derive(Clone, Copy)]
pub(in crate::weak) struct Recipe {
    /// What a typical difference in the objective costs.
    pub unit: i32,
    /// The cost of each unmet claim, and each free seat behind a cutoff.
    pub(super) penalty: i32,
    /// The temperature at the start and at the end: the mean rise in cost that a step is allowed.
    pub(super) hot: i32,
    pub(super) cold: i32,
}

impl Recipe {
    /// For size alone: it ignores ranks, and now and then accepts a step that loses a pair.
    pub const SIZE: Self = Self { unit: 0, penalty: thousandths(450), hot: thousandths(200), cold: thousandths(90) };

    /// For size, but favouring good ranks. A mover with a good partner has few claims on others, which in some
    /// markets lets more be placed.
    pub const SIZE_BY_LOW_RANKS: Self = Self { unit: thousandths(30), penalty: thousandths(600), ..Self::SIZE };

    /// Stability outweighs size, for as long as no matching meets the constraints.
    pub const CONSTRAINTS: Self = Self { unit: 0, penalty: 4 * UNPLACED, hot: 2 * UNPLACED, cold: thousandths(400) };

    /// For the objective. It all but never accepts the loss of a pair, but a few better ranks outweigh one penalty.
    pub const OBJECTIVE: Self =
        Self { unit: thousandths(50), penalty: thousandths(200), hot: thousandths(45), cold: thousandths(8) };

    /// Runs after `OBJECTIVE`, which can end among unstable seatings. Here a penalty costs more than an unplaced
    /// mover, which drives the run back to stable ones.
    pub const FINISH: Self = Self { penalty: thousandths(1500), hot: thousandths(30), ..Self::OBJECTIVE };
}
