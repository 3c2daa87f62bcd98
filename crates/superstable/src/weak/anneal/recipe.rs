//! The kinds of run. All their figures are costs, and so are shares of the cost of an unplaced mover.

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
    /// The mean allowance at the start and at the end.
    pub(super) hot: i32,
    pub(super) cold: i32,
}

impl Recipe {
    /// Warm enough to lose a pair now and then, and blind to ranks.
    pub const SIZE: Self = Self { unit: 0, penalty: thousandths(450), hot: thousandths(200), cold: thousandths(90) };

    /// Those who get what they want envy nobody, which in some markets leaves room for more.
    pub const SIZE_BY_LOW_RANKS: Self = Self { unit: thousandths(30), penalty: thousandths(600), ..Self::SIZE };

    /// Stability outweighs size, for as long as no matching meets the constraints.
    pub const CONSTRAINTS: Self = Self { unit: 0, penalty: 4 * UNPLACED, hot: 2 * UNPLACED, cold: thousandths(400) };

    /// Too cold to lose a pair, with a penalty that a few better ranks can pay.
    pub const OBJECTIVE: Self =
        Self { unit: thousandths(50), penalty: thousandths(200), hot: thousandths(45), cold: thousandths(8) };

    /// No gain in size pays for a penalty, so this cannot end among unstable seatings, as the last can.
    pub const FINISH: Self = Self { penalty: thousandths(1500), hot: thousandths(30), ..Self::OBJECTIVE };
}
