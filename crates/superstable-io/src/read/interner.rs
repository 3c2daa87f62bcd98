//! Numbers distinct names in the order that they are first seen.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::HashTable;
use superstable::Names;

/// A name of up to sixteen bytes is found without leaving the table, which saves two cache misses.
#[derive(Default)]
pub(super) struct Interner {
    table: HashTable<Slot>,
    names: Names,
    hasher: RandomState,
}

struct Slot {
    /// The name itself if it is short, and otherwise its hash.
    key: [u64; 2],
    length: u32,
    symbol: u32,
}

const SHORT: usize = 16;

impl Interner {
    /// The name's number, which is `len()` if the name is new.
    #[inline(always)]
    pub fn intern(&mut self, name: &str) -> u32 {
        self.find(name).unwrap_or_else(|| self.insert(name))
    }

    #[inline(always)]
    pub fn find(&self, name: &str) -> Option<u32> {
        let (key, length) = (self.key(name), name.len() as u32);
        let is_it = |slot: &Slot| {
            (slot.key[0] == key[0]) & (slot.key[1] == key[1]) & (slot.length == length)
                && (name.len() <= SHORT || self.name(slot.symbol) == name)
        };
        self.table.find(hash(&self.hasher, key, length), is_it).map(|slot| slot.symbol)
    }

    pub fn name(&self, symbol: u32) -> &str {
        self.names.get(symbol as usize).expect("the symbol came from this interner")
    }

    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        each_name(&self.names)
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    #[inline(never)]
    fn insert(&mut self, name: &str) -> u32 {
        let (key, length, symbol) = (self.key(name), name.len() as u32, self.len() as u32);
        let rehash = |slot: &Slot| hash(&self.hasher, slot.key, slot.length);
        self.table.insert_unique(hash(&self.hasher, key, length), Slot { key, length, symbol }, rehash);
        self.names.push(name);
        symbol
    }

    /// With the length, the two ends of a short name determine it.
    #[inline(always)]
    fn key(&self, name: &str) -> [u64; 2] {
        let bytes = name.as_bytes();
        if bytes.len() > SHORT {
            [self.hasher.hash_one(bytes), 0]
        } else if let (Some(first), Some(last)) = (bytes.first_chunk(), bytes.last_chunk()) {
            [u64::from_le_bytes(*first), u64::from_le_bytes(*last)]
        } else if let (Some(first), Some(last)) = (bytes.first_chunk(), bytes.last_chunk()) {
            [u32::from_le_bytes(*first).into(), u32::from_le_bytes(*last).into()]
        } else if let (Some(&first), Some(&last)) = (bytes.first(), bytes.last()) {
            [u16::from_le_bytes([first, bytes[bytes.len() / 2]]).into(), last.into()]
        } else {
            [0, 0]
        }
    }
}

#[inline(always)]
fn hash(hasher: &RandomState, key: [u64; 2], length: u32) -> u64 {
    hasher.hash_one((key[0], key[1].wrapping_add(length.into())))
}

pub(super) fn each_name(names: &Names) -> impl Iterator<Item = &str> + Clone {
    (0..names.len()).filter_map(|index| names.get(index))
}
