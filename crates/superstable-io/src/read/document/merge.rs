//! YAML's merge keys: `<<: *defaults` gives a map the entries that it does not have itself.

use std::ops::Range;

use foldhash::HashSet;

use super::events::Event;
use crate::read::place::Place;

pub(super) enum Item<'a> {
    Event(Event<'a>),
    Alias(Range<usize>),
    /// `<<`, until the map that it is a key of has ended.
    MergeKey,
    /// Stands for a merge key, whose value is to be passed over up to `end`.
    Merged {
        end: usize,
    },
    /// A key and its value in another map.
    Inherited(Range<usize>),
}

type Items<'a> = [(Item<'a>, Place)];

/// Resolves the merge keys of the map that starts at `start`, whose items are the last so far.
/// Fails with the place of a key whose value is neither a map nor a list of maps.
pub(super) fn resolve(items: &mut Vec<(Item, Place)>, start: usize) -> Result<(), Place> {
    let (merges, own): (Vec<_>, Vec<_>) =
        entries(items, start).into_iter().partition(|entry| matches!(items[entry.start].0, Item::MergeKey));
    let mut keys: HashSet<_> = own.iter().filter_map(|entry| key(items, entry)).collect();
    let mut inherited = Vec::new();
    for merge in &merges {
        let (place, value) = (items[merge.start].1, target(items, merge.start + 1));
        let is_list = matches!(items[value].0, Item::Event(Event::List));
        let maps = if is_list {
            children(items, value).map(|child| target(items, child.start)).collect()
        } else {
            vec![value]
        };
        for map in maps {
            if !matches!(items[map].0, Item::Event(Event::Map)) {
                return Err(place);
            }
            let new =
                entries(items, map).into_iter().filter(|entry| key(items, entry).is_none_or(|key| keys.insert(key)));
            inherited.extend(new.map(|entry| (Item::Inherited(entry), place)));
        }
    }
    drop(keys);
    merges.into_iter().for_each(|merge| items[merge.start].0 = Item::Merged { end: merge.end });
    items.extend(inherited);
    Ok(())
}

/// The items of each key with its value, in the map that starts at `start`.
fn entries(items: &Items, start: usize) -> Vec<Range<usize>> {
    let (mut entries, mut children) = (Vec::new(), children(items, start));
    while let Some(first) = children.next() {
        match &items[first.start].0 {
            Item::Merged { .. } => {}
            Item::Inherited(entry) => entries.push(entry.clone()),
            _ => entries.extend(children.next().map(|value| first.start..value.end)),
        }
    }
    entries
}

/// The items of each node in the container that starts at `start`.
fn children(items: &Items, start: usize) -> impl Iterator<Item = Range<usize>> {
    let mut at = start + 1;
    std::iter::from_fn(move || {
        let (first, mut depth) = (at, 0_usize);
        while at == first || depth > 0 {
            match items.get(at)?.0 {
                Item::Event(Event::Map | Event::List) => depth += 1,
                Item::Event(Event::End) => depth = depth.checked_sub(1)?,
                Item::Merged { end } => at = end - 1,
                _ => {}
            }
            at += 1;
        }
        Some(first..at)
    })
}

/// Where the node at `index` really starts, if it is an alias.
fn target(items: &Items, index: usize) -> usize {
    if let Item::Alias(node) = &items[index].0 { node.start } else { index }
}

fn key<'a>(items: &'a Items, entry: &Range<usize>) -> Option<&'a str> {
    if let Item::Event(Event::Scalar(key)) = &items[target(items, entry.start)].0 { Some(key) } else { None }
}
