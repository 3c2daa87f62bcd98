//! The sizes past which an input is refused. Those on agents and pairs are in [`superstable::limits`].

/// The most bytes in one file.
pub const MAX_FILE_BYTES: u64 = 8 << 30;

/// The most bytes that a workbook may unpack to, and the most text in its cells.
pub const MAX_UNPACKED_BYTES: u64 = 1 << 30;

/// The most cells in one sheet of a workbook, counting the empty ones before a row's last.
pub const MAX_SHEET_CELLS: usize = 100_000_000;

/// The deepest nesting of JSON and YAML.
pub const MAX_DEPTH: usize = 32;

/// The most values that a YAML file's aliases may stand for, in all.
pub const MAX_ALIASED_VALUES: usize = 200_000_000;

/// The most digits in an exact number, and the largest exponent.
pub const MAX_DIGITS: usize = 400;
