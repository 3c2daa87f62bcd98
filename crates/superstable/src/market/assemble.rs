//! Validates two sides and joins them into a market, in O(m).

use std::sync::OnceLock;

use super::link::{UNLINKED, link};
use super::lists::{Choice, Lists};
use super::unchosen::UNCHOSEN;
use super::{AsGiven, Market, Side, SideBuilder};
use crate::graph::Grouped;
use crate::limits::{MAX_AGENTS, MAX_PAIRS};
use crate::{Error, Result};

pub(super) fn assemble(mut left: SideBuilder, mut right: SideBuilder) -> Result<Market> {
    let (left_count, right_count) = (left.agent_count(), right.agent_count());
    let (left_result, right_result) = crate::parallel::join(
        left.lists.partners.len(),
        || clean(&mut left, Side::Left, right_count),
        || clean(&mut right, Side::Right, left_count),
    );
    left_result.and(right_result)?;
    let mut mirror = if left.open.is_empty() && right.open.len() == right_count && right.lists.partners.is_empty() {
        transpose(&left.lists, &mut right)
    } else {
        fill_open_lists(&mut left, &right)?;
        fill_open_lists(&mut right, &left)?;
        link(&left.lists, &right.lists)
    };
    // Linking has freed its tables, so the ranks add nothing to the peak of memory.
    let (first, second) = mirror.split_at(mirror.len() / 2);
    let close = |side: &mut SideBuilder, half: &[u32]| {
        side.close();
        half.iter().filter(|&&entry| entry != UNLINKED).count()
    };
    let (in_first, in_second) =
        crate::parallel::join(mirror.len(), || close(&mut left, first), || close(&mut right, second));
    let [left_dropped, right_dropped] =
        drop_unreturned(&mut left.lists, &mut right.lists, &mut mirror, in_first + in_second);
    let has_unchosen = [left.has_unchosen, right.has_unchosen];
    let as_given = |side: SideBuilder, unreturned: Grouped<Choice>| {
        (
            side.lists,
            AsGiven {
                unreturned,
                open: side.open,
                priority: side.priority,
                repeats: side.repeats,
                unchosen_rank: None,
            },
        )
    };
    let ((left, left_given), (right, right_given)) = (as_given(left, left_dropped), as_given(right, right_dropped));
    let mut market = Market {
        lists: [left, right],
        mirrors: [OnceLock::from(mirror), OnceLock::new()],
        given: [left_given, right_given],
        names: Default::default(),
        side_names: None,
        minimums: Vec::new(),
        groups: None,
        fixed: None,
    };
    Side::BOTH.into_iter().filter(|&side| has_unchosen[side]).for_each(|side| market.settle_unchosen(side));
    Ok(market)
}

fn check_size(agents: usize, entries: usize) -> Result<()> {
    let advice = "split the market or shorten the lists";
    if agents > MAX_AGENTS {
        return Err(Error::limit(format!("a side of {agents} agents"), MAX_AGENTS, advice));
    }
    if entries > MAX_PAIRS {
        return Err(Error::limit(format!("a side with {entries} list entries"), MAX_PAIRS, advice));
    }
    Ok(())
}

/// Checks that every partner exists, and keeps only the first mention of each.
pub(super) fn clean(builder: &mut SideBuilder, side: Side, partner_count: usize) -> Result<()> {
    let lists = &builder.lists;
    check_size(lists.agent_count().max(partner_count), lists.partners.len())?;
    if lists.starts[lists.agent_count()] as usize != lists.partners.len() {
        return Err(Error::invalid("the last list", "is unfinished; call `finish_agent` after its choices"));
    }
    if builder.priority.as_ref().is_some_and(|priority| priority.len() != partner_count) {
        return Err(Error::invalid("a priority", "needs one number for each agent of the other side"));
    }
    let mut last_listed_by = vec![u32::MAX; partner_count];
    let earlier_repeats = builder.repeats.count;
    for agent in 0..lists.agent_count() {
        let mut repeats = 0;
        for &partner in &lists.partners[lists.entries(agent)] {
            let Some(lister) = last_listed_by.get_mut(partner as usize) else {
                let owner = format!("{} index {agent}", side.as_str());
                return Err(Error::UnknownAgent { owner, name: format!("index {partner}") });
            };
            repeats += usize::from(std::mem::replace(lister, agent as u32) == agent as u32);
        }
        builder.repeats.add(agent, repeats);
    }
    if builder.repeats.count > earlier_repeats {
        builder.settle_ranks();
        let lists = &mut builder.lists;
        last_listed_by.fill(u32::MAX);
        lists.retain(|agent, _, choice| {
            std::mem::replace(&mut last_listed_by[choice.partner as usize], agent as u32) != agent as u32
        });
        close_rank_gaps(lists);
    }
    Ok(())
}

/// Renumbers ranks after a tie that held only repeats has gone.
fn close_rank_gaps(lists: &mut Lists) {
    for agent in 0..lists.agent_count() {
        let entries = lists.entries(agent);
        for (tie, rank) in lists.ranks[entries].chunk_by_mut(|a, b| a == b).zip(1..) {
            tie.fill(rank | tie[0] & UNCHOSEN);
        }
    }
}

/// For a right side that accepts anyone throughout: fills its lists from the left's, and returns the mirror.
/// One counting sort gives both.
fn transpose(left: &Lists, right: &mut SideBuilder) -> Vec<u32> {
    let (Lists { starts, partners, ranks, .. }, pairs) = (&mut right.lists, left.partners.len());
    left.partners.iter().for_each(|&partner| starts[partner as usize + 1] += 1);
    (1..starts.len()).for_each(|agent| starts[agent] += starts[agent - 1]);
    let mut best_first: Vec<u32> = (0..left.agent_count() as u32).collect();
    if let Some(priority) = &right.priority {
        best_first.sort_by_key(|&agent| priority[agent as usize]);
    }
    let (mut cursors, mut mirror) = (starts.clone(), vec![0; pairs]);
    *partners = vec![0; pairs];
    for agent in best_first {
        for entry in left.entries(agent as usize) {
            let cursor = &mut cursors[left.partners[entry] as usize];
            (mirror[entry], partners[*cursor as usize]) = (*cursor, agent);
            *cursor += 1;
        }
    }
    *ranks = match &right.priority {
        Some(priority) => partners.iter().map(|&agent| priority[agent as usize]).collect(),
        None => vec![1; pairs],
    };
    mirror
}

/// Gives each agent that accepts anyone a list of just those who accept it.
fn fill_open_lists(builder: &mut SideBuilder, other: &SideBuilder) -> Result<()> {
    if builder.open.is_empty() {
        return Ok(());
    }
    builder.settle_ranks();
    let (lists, others) = (&builder.lists, &other.lists);
    let mut is_open = vec![false; lists.agent_count()];
    builder.open.iter().for_each(|&agent| is_open[agent as usize] = true);
    let list_of = |partner: u32| match other.open.binary_search(&partner) {
        Ok(_) => &builder.open[..],
        Err(_) => &others.partners[others.entries(partner as usize)],
    };
    let mut best_first: Vec<u32> = (0..others.agent_count() as u32).collect();
    if let Some(priority) = &builder.priority {
        best_first.sort_by_key(|&partner| priority[partner as usize]);
    }
    check_size(0, best_first.iter().map(|&partner| list_of(partner).len()).sum())?;
    let is_open = &is_open;
    let listers = Grouped::new(
        lists.agent_count(),
        best_first.iter().flat_map(|&partner| {
            list_of(partner).iter().filter(|&&agent| is_open[agent as usize]).map(move |&agent| (agent, partner))
        }),
    );
    let entries = lists.partners.len() + listers.items().len();
    check_size(0, entries)?;
    let (mut starts, mut partners, mut ranks) = (vec![0], Vec::with_capacity(entries), Vec::with_capacity(entries));
    let rank_of = |&partner: &u32| builder.priority.as_ref().map_or(1, |priority| priority[partner as usize]);
    for agent in 0..lists.agent_count() {
        partners.extend_from_slice(&lists.partners[lists.entries(agent)]);
        ranks.extend_from_slice(&lists.ranks[lists.entries(agent)]);
        partners.extend_from_slice(listers.of(agent as u32));
        ranks.extend(listers.of(agent as u32).iter().map(rank_of));
        starts.push(partners.len() as u32);
    }
    (builder.lists.starts, builder.lists.partners, builder.lists.ranks) = (starts, partners, ranks);
    Ok(())
}

/// Removes the entries that the other side does not return, and gives them back by agent. `pairs` will be left.
fn drop_unreturned(left: &mut Lists, right: &mut Lists, mirror: &mut Vec<u32>, pairs: usize) -> [Grouped<Choice>; 2] {
    let left_dropped = split_off(left, pairs, |entry| mirror[entry] != UNLINKED);
    if pairs < mirror.len() {
        mirror.retain(|&entry| entry != UNLINKED);
    }
    if pairs == right.partners.len() {
        return [left_dropped, Grouped::default()];
    }
    let mut moved_to = vec![UNLINKED; right.partners.len()];
    mirror.iter().for_each(|&entry| moved_to[entry as usize] = 0);
    for (destination, kept) in moved_to.iter_mut().filter(|destination| **destination != UNLINKED).zip(0..) {
        *destination = kept;
    }
    mirror.iter_mut().for_each(|entry| *entry = moved_to[*entry as usize]);
    [left_dropped, split_off(right, pairs, |entry| moved_to[entry] != UNLINKED)]
}

fn split_off(lists: &mut Lists, pairs: usize, is_returned: impl Fn(usize) -> bool) -> Grouped<Choice> {
    if pairs == lists.partners.len() {
        return Grouped::default();
    }
    let mut dropped = Vec::with_capacity(lists.partners.len() - pairs);
    lists.retain(|agent, entry, choice| {
        let returned = is_returned(entry);
        if !returned {
            dropped.push((agent as u32, choice));
        }
        returned
    });
    Grouped::new(lists.agent_count(), dropped.iter().copied())
}
