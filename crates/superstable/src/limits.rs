//! The sizes past which a market or a task is refused.

/// The most agents on one side.
pub const MAX_AGENTS: usize = 100_000_000;

/// The most list entries on one side, and so the most acceptable pairs.
pub const MAX_PAIRS: usize = 500_000_000;

/// The most partners that one agent's explicit comparisons may mention. Their closure takes one
/// bit for every two of them.
pub const MAX_COMPARED: usize = 50_000;

/// The default budget of [`count`](crate::RotationPoset::count) and
/// [`samples`](crate::RotationPoset::samples), in table cells.
pub const COUNTING_BUDGET: u64 = 20_000_000;

/// How many steps the search for [what to close](crate::Minimums::Close) takes, for each unit of effort,
/// before it settles for the best that it has found. A step is one look at a pair.
pub const CLOSING_STEPS: u64 = 200_000_000;

/// How many steps [`trade_offs`](crate::Market::trade_offs) and [`extra_seats`](crate::Market::extra_seats)
/// take, for each unit of effort, before they leave the rest unanswered.
pub const REASON_STEPS: u64 = 200_000_000;

/// The most pairs in a market on which [`exact`](crate::SolveOptions::exact) takes shared limits, or forced
/// or forbidden pairs.
pub const MAX_BRANCHED_PAIRS: usize = 20_000;

/// The most nonzero coefficients in a [`System`](crate::polytope::System).
pub const MAX_NONZEROS: usize = 100_000_000;

/// The most rows of two or more terms that the embedded solver takes, counted after the pairs that
/// no solution holds are dropped.
pub const MAX_SOLVED_ROWS: usize = 20_000;

/// The same for [`largest`](crate::polytope::largest) with a time limit, where a slow model costs no more than that time.
pub const MAX_TIMED_ROWS: usize = 100_000;
