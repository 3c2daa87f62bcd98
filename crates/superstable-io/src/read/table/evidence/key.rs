//! Names as hashes.

use std::hash::BuildHasher;

use foldhash::quality::FixedState;

use crate::read::dates::could_name_moment;
use crate::read::names::fold;

/// A hash that all spellings of a name share.
pub(in crate::read) fn key(name: &str) -> u64 {
    let hash = |bytes: &[u8]| FixedState::default().hash_one(bytes);
    let name = name.trim();
    let could_be_respelled = name.len() > 1 && name.starts_with('0') || could_name_moment(name);
    let (name, mut lower) = (name.as_bytes(), [0; 48]);
    // Most names need only lower case, which takes no allocation.
    let mut previous = 0;
    let is_plain = |&byte: &u8| {
        let before = std::mem::replace(&mut previous, byte);
        let could_be_zero_fraction = byte == b'0' && matches!(before, b'.' | b',');
        let is_single_space = byte == b' ' && before != b' ';
        is_single_space || byte.is_ascii_graphic() && !could_be_zero_fraction
    };
    match lower.get_mut(..name.len()) {
        Some(lower) if !could_be_respelled && name.iter().all(is_plain) => {
            lower.iter_mut().zip(name).for_each(|(lower, byte)| *lower = byte.to_ascii_lowercase());
            hash(lower)
        }
        _ => hash(fold(&String::from_utf8_lossy(name)).as_bytes()),
    }
}
