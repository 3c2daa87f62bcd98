//! Readers, writers and the HTML report for [`superstable`] markets.
