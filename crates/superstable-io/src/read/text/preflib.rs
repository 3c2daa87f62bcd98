//! PrefLib's orders (soc, soi, toc and toi): voters who rank alternatives, which accept anyone.
//!
//! A line is `count: 1,{2,3},4`, and comments name the alternatives. Files from before 2022 start
//! with the number of alternatives, `id,name` for each and a line of totals, and have a comma for the colon.

use std::path::Path;

use foldhash::HashMap;

use crate::Problem;
use crate::printable::{counted, quoted};
use crate::read::cells::Text;
use crate::read::findings::Findings;
use crate::read::memory::check_room;
use crate::read::place::Origin;
use crate::read::ranking;
use crate::read::stated::{Detail, StatedSide};

const KINDS: [&str; 4] = ["soc", "soi", "toc", "toi"];

pub(in crate::read) fn is_preflib(text: &Text) -> bool {
    let extension = Path::new(&text.name).extension().and_then(|extension| extension.to_str());
    extension.is_some_and(|extension| KINDS.contains(&&*extension.to_lowercase()))
        || comments(text).any(|(key, _)| key == "DATA TYPE" || key == "NUMBER ALTERNATIVES")
}

/// The keys and values in the comments that start the file.
fn comments(text: &Text) -> impl Iterator<Item = (&str, &str)> {
    let comments = text.content.trim_start().lines().map_while(|line| line.strip_prefix('#'));
    comments.filter_map(|comment| comment.split_once(':')).map(|(key, value)| (key.trim(), value.trim()))
}

/// The voters, named 1, 2, …, and the alternatives.
pub(super) fn read<'a>(text: &'a Text, findings: &mut Findings) -> Result<[StatedSide<'a>; 2], Problem> {
    let refuse =
        |part: &str, message: String, fix: &str| text.locate(text.place_of(part), Problem::new(message).fix(fix));
    let mut lines =
        text.content.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#')).peekable();
    let old_count = lines.next_if(|line| line.parse::<usize>().is_ok()).and_then(|line| line.parse().ok());
    let header = match old_count {
        Some(count) => Header::of_old_file(count, &mut lines),
        None => Header::of_comments(text),
    };
    if let Some(kind) = header.kind.filter(|kind| !KINDS.contains(kind)) {
        return Err(refuse(
            kind,
            format!("PrefLib's {} data are not rankings", quoted(kind)),
            "give a soc, soi, toc or toi file",
        ));
    }
    let mut orders = Vec::new();
    for line in lines {
        let order =
            line.split_once([':', ',']).and_then(|(count, list)| Some((count.trim().parse::<u32>().ok()?, list)));
        orders
            .push(order.ok_or_else(|| refuse(line, "this is not an order".to_owned(), "write it like 2: 1,{2,3},4"))?);
    }
    let voters: u64 = orders.iter().map(|&(count, _)| u64::from(count)).sum();
    if let Some(promised) = header.voters.filter(|promised| promised.parse() != Ok(voters)) {
        let message = format!("the header promises {promised} voters, but the orders have {voters}");
        return Err(refuse(promised, message, "check that the file is whole"));
    }
    // An agent takes about as much room as three pairs.
    let entries = orders.iter().map(|&(count, list)| u64::from(count) * (list.split(',').count() as u64 + 3));
    let entries = entries.fold(0, u64::saturating_add);
    check_room(entries, "repeating each order for its voters", "lower the counts")
        .map_err(|problem| problem.in_file(&text.name))?;

    let mut sides = [StatedSide::new(text), StatedSide::new(text)];
    let [left, right] = &mut sides;
    header.names.iter().for_each(|(_, name)| right.define_with(name, text.place_of(name), None, Detail::default()));
    let names: HashMap<&str, &str> = header.names.into_iter().collect();
    for (count, list) in orders {
        let mut choices = Vec::new();
        ranking::split(list, &[','], |id, is_tied| choices.push((id, is_tied)))
            .map_err(|flaw| text.locate(text.place_of(flaw.at), flaw.problem))?;
        if let Some((id, _)) = choices.iter().find(|(id, _)| !names.is_empty() && !names.contains_key(id)) {
            return Err(refuse(id, format!("no alternative has the number {}", quoted(id)), "name it in the header"));
        }
        for _ in 0..count {
            choices
                .iter()
                .for_each(|&(id, is_tied)| left.choose(names.get(id).unwrap_or(&id), text.place_of(id), is_tied));
            left.define(&(left.len() + 1).to_string(), text.place_of(list), None);
        }
    }
    findings.note(format!("{}: PrefLib orders of {}", text.name, counted(left.len(), "voter", "voters")));
    Ok(sides)
}

#[derive(Default)]
struct Header<'a> {
    kind: Option<&'a str>,
    voters: Option<&'a str>,
    /// Each alternative's number and name.
    names: Vec<(&'a str, &'a str)>,
}

impl<'a> Header<'a> {
    fn of_comments(text: &'a Text) -> Self {
        let mut header = Self::default();
        for (key, value) in comments(text) {
            match (key, key.strip_prefix("ALTERNATIVE NAME ")) {
                ("DATA TYPE", _) => header.kind = Some(value),
                ("NUMBER VOTERS", _) => header.voters = Some(value),
                (_, Some(id)) => header.names.push((id, if value.is_empty() { id } else { value })),
                _ => {}
            }
        }
        header
    }

    fn of_old_file(alternatives: usize, lines: &mut impl Iterator<Item = &'a str>) -> Self {
        let named = lines.take(alternatives).map(|line| line.split_once(',').unwrap_or((line, line)));
        let names = named.map(|(id, name)| (id.trim(), name.trim())).collect();
        Self { kind: None, voters: lines.next().and_then(|totals| totals.split(',').next()), names }
    }
}
