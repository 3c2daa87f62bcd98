//! Writes Glasgow text, in which agents are numbers.

use std::io::{self, Write};

use superstable::{Agent, Group, Market, Names, Preferences, Side};

use super::lists::{
    ListEntry, list_of, note_unchosen, refuse_groups, refuse_minimums, refuse_partial_orders, returned,
};
use super::{WriteError, spellings, write_joined, write_name};
use crate::Note;
use crate::printable::{counted, quoted};

/// Writes whichever spelling holds the market, with no more in it than the market needs.
pub(super) fn write<W: Write>(market: &Market, out: &mut W) -> Result<Vec<Note>, WriteError> {
    let text = Text::new(market, "Glasgow text")?;
    if market.groups().is_empty() {
        // Without colons, a reader tells capacities from choices by which reading mirrors the left lists.
        let has_colons = market.has_minimums() || Side::BOTH.into_iter().any(|side| market.unreturned_count(side) > 0);
        let has_capacities = has_colons || market.agents(Side::Right).any(|agent| market.capacity(agent) != 1);
        text.write_two_sides(Spelling { has_colons, has_capacities }, out)?;
    } else {
        refuse_what_lecturers_cannot_say(market)?;
        text.write_projects(out)?;
    }
    Ok(text.notes)
}

/// Writes the spelling without colons that other tools expect, with or without every capacity.
pub(super) fn write_plain<W: Write>(
    market: &Market,
    has_capacities: bool,
    out: &mut W,
) -> Result<Vec<Note>, WriteError> {
    let format = if has_capacities { "glasgow-hr" } else { "glasgow-sm" };
    let mut text = Text::new(market, format)?;
    refuse_groups(market, format).and(refuse_minimums(market, format))?;
    if let Some(agent) = market.agents(Side::Right).find(|&agent| !has_capacities && market.capacity(agent) != 1) {
        let what = format!("a capacity, as {} has", quoted(market.name(agent)));
        return Err(WriteError::CannotHold { format, what, advice: "write glasgow-hr" });
    }
    text.write_two_sides(Spelling { has_colons: false, has_capacities }, out)?;
    let unreturned: usize = Side::BOTH.iter().map(|&side| market.unreturned_count(side)).sum();
    if unreturned > 0 {
        let choices = counted(unreturned, "choice", "choices");
        text.notes.push(Note::info(format!("{format} leaves out {choices} that the other party does not return")));
    }
    Ok(text.notes)
}

#[derive(Clone, Copy)]
struct Spelling {
    /// Only with colons can there be minimums, or choices that are not returned.
    has_colons: bool,
    has_capacities: bool,
}

struct Text<'a> {
    market: &'a Market,
    ids: [Names; 2],
    group_ids: Names,
    notes: Vec<Note>,
}

impl<'a> Text<'a> {
    fn new(market: &'a Market, format: &'static str) -> Result<Self, WriteError> {
        refuse_partial_orders(market, format)?;
        if let Some(agent) = market.agents(Side::Left).find(|&agent| market.capacity(agent) != 1) {
            let what = format!("a capacity on the left side, as {} has", quoted(market.name(agent)));
            return Err(WriteError::CannotHold { format, what, advice: "write JSON or CSV" });
        }
        let is_id = |name: &str| name.parse::<u32>().is_ok_and(|id| id.to_string() == name);
        let id =
            |is_kept: bool, name: &str, index: usize| if is_kept { name.to_owned() } else { (index + 1).to_string() };
        let has_ids = Side::BOTH.map(|side| market.agents(side).all(|agent| is_id(market.name(agent))));
        let ids = spellings(market, |agent| id(has_ids[agent.side()], market.name(agent), agent.index()));
        let groups_have_ids = market.groups().iter().all(|group| is_id(&group.name));
        let group_ids =
            market.groups().iter().enumerate().map(|(index, group)| id(groups_have_ids, &group.name, index)).collect();
        let mut notes = Vec::from_iter(note_unchosen(market, format));
        if has_ids.contains(&false) || !groups_have_ids {
            notes.push(Note::warning(
                "Glasgow text has no names, so agents are numbered from 1 in the order they were read",
            ));
        }
        Ok(Self { market, ids, group_ids, notes })
    }

    fn write_two_sides<W: Write>(&self, spelling: Spelling, out: &mut W) -> io::Result<()> {
        let (market, colon) = (self.market, if spelling.has_colons { ":" } else { "" });
        let (has_minimums, mut list) = (market.has_minimums(), Vec::new());
        writeln!(out, "{} {}", market.agent_count(Side::Left), market.agent_count(Side::Right))?;
        for agent in Side::BOTH.into_iter().flat_map(|side| market.agents(side)) {
            self.write_id(agent, colon, out)?;
            if agent.side() == Side::Right && has_minimums {
                write!(out, " {}:", market.minimum(agent))?;
            }
            if agent.side() == Side::Right && spelling.has_capacities {
                write!(out, " {}{colon}", market.capacity(agent))?;
            }
            if spelling.has_colons {
                list_of(market, agent, &mut list);
            } else {
                list.clear();
                list.extend(returned(market, agent));
            }
            self.write_list(&list, agent.side().other(), out)?;
        }
        Ok(())
    }

    /// Students, projects and lecturers. A lecturer's target is written as its capacity.
    fn write_projects<W: Write>(&self, out: &mut W) -> io::Result<()> {
        let (market, has_minimums) = (self.market, self.market.has_minimums());
        let (colon, mut list) = (if has_minimums { ":" } else { "" }, Vec::new());
        writeln!(
            out,
            "{} {} {}",
            market.agent_count(Side::Left),
            market.agent_count(Side::Right),
            market.groups().len()
        )?;
        for student in market.agents(Side::Left) {
            self.write_id(student, colon, out)?;
            list_of(market, student, &mut list);
            self.write_list(&list, Side::Right, out)?;
        }
        for project in market.agents(Side::Right) {
            self.write_id(project, colon, out)?;
            if has_minimums {
                write!(out, " {}:", market.minimum(project))?;
            }
            let lecturer = market.group_of(project).and_then(|group| self.group_ids.get(group));
            writeln!(out, " {}{colon} {}", market.capacity(project), lecturer.unwrap_or_default())?;
        }
        for (group, index) in market.groups().iter().zip(0..) {
            write_name(out, &self.group_ids, index)?;
            if has_minimums {
                write!(out, ": {}: {}:", group.minimum, group.capacity)?;
            }
            write!(out, " {}{colon}", group.capacity)?;
            self.write_list(&list_of_group(market, group), Side::Left, out)?;
        }
        Ok(())
    }

    fn write_id(&self, agent: Agent, colon: &str, out: &mut impl Write) -> io::Result<()> {
        write_name(out, &self.ids[agent.side()], agent.index() as u32)?;
        out.write_all(colon.as_bytes())
    }

    /// Writes a list of agents of `side`, and ends the line.
    fn write_list<W: Write>(&self, list: &[ListEntry], side: Side, out: &mut W) -> io::Result<()> {
        for tie in list.chunk_by(|a, b| a.rank == b.rank) {
            out.write_all(if tie.len() > 1 { b" (" } else { b" " })?;
            write_joined(out, " ", tie, |out, choice| write_name(out, &self.ids[side], choice.partner))?;
            out.write_all(if tie.len() > 1 { b")" } else { b"" })?;
        }
        out.write_all(b"\n")
    }
}

fn list_of_group(market: &Market, group: &Group) -> Vec<ListEntry> {
    if let Some(ties) = group.preferences.as_ref().and_then(Preferences::ties) {
        return ties
            .iter()
            .zip(1..)
            .flat_map(|(tie, rank)| tie.iter().map(move |&partner| ListEntry { partner, rank }))
            .collect();
    }
    // The projects have inherited their ranks, so each student has only one.
    let mut list: Vec<ListEntry> = group.members.iter().flat_map(|&project| returned(market, project)).collect();
    list.sort_unstable_by_key(|choice| (choice.rank, choice.partner));
    list.dedup_by_key(|choice| choice.partner);
    list
}

/// In student–project text every project has a lecturer and no list, and an empty list accepts anyone.
fn refuse_what_lecturers_cannot_say(market: &Market) -> Result<(), WriteError> {
    let refuse = |what: &str, name: &str| {
        let what = format!("{what}, such as {}", quoted(name));
        Err(WriteError::CannotHold { format: "Glasgow text with groups", what, advice: "write JSON" })
    };
    for project in market.agents(Side::Right) {
        if market.group_of(project).is_none() {
            return refuse("a right agent that is in none", market.name(project));
        }
        if market.preferences(project) != Preferences::Anyone {
            return refuse("a right agent with a list of its own", market.name(project));
        }
    }
    let accepts_none = |group: &Group| group.preferences.is_some() && list_of_group(market, group).is_empty();
    match market.groups().iter().find(|group| !group.members.is_empty() && accepts_none(group)) {
        Some(group) => refuse("a group that accepts no one", &group.name),
        None => Ok(()),
    }
}
