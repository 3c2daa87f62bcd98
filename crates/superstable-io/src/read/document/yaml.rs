//! YAML as a stream of events, with aliases replayed in place. Scalars stay as they were spelled,
//! so `no` and `007` are names.

use std::ops::Range;

use foldhash::HashMap;
use saphyr_parser::{Event as Parsed, Parser, ScalarStyle};

use super::events::{Event, Events, too_deep};
use super::merge;
use super::merge::Item;
use crate::Problem;
use crate::limits::{MAX_ALIASED_VALUES, MAX_DEPTH};
use crate::read::cells::Text;
use crate::read::memory::check_room;
use crate::read::place::{Origin, Place};

pub(super) struct Yaml<'a> {
    text: &'a Text,
    items: Vec<(Item<'a>, Place)>,
    /// What is left of the document, and of each alias that is being replayed.
    pending: Vec<Range<usize>>,
    place: Place,
}

/// A node's items, and how many values it holds once its aliases are replayed.
struct Node {
    items: Range<usize>,
    size: usize,
}

impl<'a> Yaml<'a> {
    pub fn parse(text: &'a Text) -> Result<Self, Problem> {
        let mut places = Places { content: &text.content, characters: 0, bytes: 0 };
        let (mut items, mut open, mut anchors) = (Vec::new(), Vec::new(), HashMap::<usize, Node>::default());
        let (mut size, mut aliased, mut last_merge_key) = (0, 0, 0);
        for parsed in Parser::new_from_str(&text.content) {
            let (parsed, span) = parsed.map_err(|error| {
                let problem = Problem::new(format!("this is not YAML: {}", error.info()));
                text.locate(places.of(error.marker().index()), problem.fix("check the indentation and brackets"))
            })?;
            let place = places.of(span.start.index());
            let refuse = |message: String, fix| Err(text.locate(place, Problem::new(message).fix(fix)));
            let (event, finished) = match parsed {
                Parsed::DocumentStart(_) if !items.is_empty() => {
                    return refuse("a second YAML document starts here".to_owned(), "keep one a file");
                }
                Parsed::SequenceStart(anchor, _) | Parsed::MappingStart(anchor, _) => {
                    if open.len() == MAX_DEPTH {
                        return Err(text.locate(place, too_deep()));
                    }
                    open.push((anchor, items.len(), size));
                    (if matches!(parsed, Parsed::MappingStart(..)) { Event::Map } else { Event::List }, None)
                }
                Parsed::SequenceEnd => (Event::End, open.pop()),
                Parsed::MappingEnd => {
                    if let Some(&(_, start, _)) = open.last().filter(|(_, start, _)| last_merge_key > *start) {
                        let problem = || Problem::new("only maps can be merged").fix("write it like <<: *defaults");
                        merge::resolve(&mut items, start).map_err(|place| text.locate(place, problem()))?;
                    }
                    (Event::End, open.pop())
                }
                Parsed::Scalar(value, ScalarStyle::Plain, 0, _) if value == "<<" => {
                    (last_merge_key, size) = (items.len(), size + 1);
                    items.push((Item::MergeKey, place));
                    continue;
                }
                Parsed::Scalar(value, style, anchor, _) => {
                    let is_null = style == ScalarStyle::Plain && matches!(&*value, "" | "~" | "null");
                    (if is_null { Event::Null } else { Event::Scalar(value) }, Some((anchor, items.len(), size)))
                }
                Parsed::Alias(anchor) => {
                    let Some(node) = anchors.get(&anchor) else {
                        return refuse("this alias is inside its own anchor".to_owned(), "write the value out");
                    };
                    (size, aliased) = (size + node.size, aliased + node.size);
                    if aliased > MAX_ALIASED_VALUES {
                        let message = format!("the aliases are past the limit of {MAX_ALIASED_VALUES} values");
                        return refuse(message, "use fewer, or smaller ones");
                    }
                    items.push((Item::Alias(node.items.clone()), place));
                    continue;
                }
                _ => continue,
            };
            // A long name counts as several values, since each replay reads all of it.
            size += if let Event::Scalar(value) = &event { 1 + value.len() / 32 } else { 1 };
            items.push((Item::Event(event), place));
            if let Some((anchor @ 1.., start, size_before)) = finished {
                anchors.insert(anchor, Node { items: start..items.len(), size: size - size_before });
            }
        }
        check_room(aliased as u64, "replaying the aliases", "use fewer, or smaller ones")
            .map_err(|problem| problem.in_file(&text.name))?;
        Ok(Self { text, pending: std::iter::once(0..items.len()).collect(), items, place: 0 })
    }
}

impl<'a> Events<'a> for Yaml<'a> {
    fn next(&mut self) -> Result<Event<'a>, Problem> {
        while let Some(range) = self.pending.last_mut() {
            match range.next().map(|index| &self.items[index]) {
                None => _ = self.pending.pop(),
                Some((Item::Alias(items) | Item::Inherited(items), _)) => self.pending.push(items.clone()),
                Some((Item::Merged { end }, _)) => range.start = *end,
                Some((Item::MergeKey, place)) => {
                    self.place = *place;
                    return Ok(Event::Scalar("<<".into()));
                }
                Some((Item::Event(event), place)) => {
                    self.place = *place;
                    return Ok(event.clone());
                }
            }
        }
        Err(self.problem("the file ends too early", "check that it is whole"))
    }

    fn place(&self) -> Place {
        self.place
    }

    fn text(&self) -> &'a Text {
        self.text
    }
}

/// Turns the parser's counts of characters, which mostly rise, into places.
struct Places<'a> {
    content: &'a str,
    characters: usize,
    bytes: usize,
}

impl Places<'_> {
    fn of(&mut self, characters: usize) -> Place {
        let (before, after) = self.content.split_at(self.bytes);
        if characters >= self.characters {
            self.bytes += after.chars().take(characters - self.characters).map(char::len_utf8).sum::<usize>();
        } else {
            self.bytes -= before.chars().rev().take(self.characters - characters).map(char::len_utf8).sum::<usize>();
        }
        self.characters = characters;
        self.bytes as Place
    }
}
