//! The `superstable` command.
