//! The sizes past which a market is refused.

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
