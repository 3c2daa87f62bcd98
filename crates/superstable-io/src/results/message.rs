//! What to send to one person. It names nobody else, and needs no knowledge of the method.

use superstable::explain::Reason;
use superstable::optimum::Criterion;
use superstable::{Agent, Method, Objective, Side, TieBreak};

use super::fates::Obstacle;
use super::words::listed_with;
use super::{Account, Fate, Placement, Why, ordinal};
use crate::printable::{plural, printable, quoted};

/// The missed choices past this many are only counted.
const NAMED: usize = 6;

impl Account<'_> {
    /// What a left agent got and why it got no better, addressed to that person and fit to send as it is.
    /// Unlike [`why`](Self::why), it reveals nobody else's name or choices.
    ///
    /// ```
    /// # use superstable::{Market, Side, SolveOptions, Unmonitored};
    /// # use superstable_io::{Spelling, results::Account};
    /// let market = Market::builder().left("Ana", [["x"], ["y"]]).left("Ben", [["x"]]);
    /// let market = market.right("x", [["Ana", "Ben"]]).right("y", [["Ana"]]).build()?;
    /// # let options = SolveOptions::default();
    /// # let allocation = market.allocate(&options, &Unmonitored)?.allocation().unwrap();
    /// let account = Account::new(&market, &options, &allocation, Spelling::Flags);
    /// let agents = [market.find(Side::Left, "Ana").unwrap()];
    /// let fate = account.fates(&agents, true, &Unmonitored)?.next().unwrap();
    /// assert!(account.message(&fate).starts_with("Your place is y (your 2nd choice). You did not get x: "));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn message(&self, fate: &Fate) -> String {
        let mut by_cause: Vec<(String, Vec<String>)> = Vec::new();
        for why in self.better_choices(fate) {
            let (cause, name) = (self.cause(why, fate.held.is_empty()), self.with_title(why.partner));
            match by_cause.iter_mut().find(|(earlier, _)| *earlier == cause) {
                Some((_, names)) => names.push(name),
                None => by_cause.push((cause, vec![name])),
            }
        }
        let mut message = self.opening_line(fate, !by_cause.is_empty());
        let is_full = fate.held.len() >= self.market.capacity(fate.agent) as usize;
        let worst = fate.held.last().filter(|_| is_full).map(|worst| worst.agents[Side::Right]);
        let dropped = self.dropped(fate.agent, worst);
        let was_decided = is_full && fate.held.iter().all(|held| held.is_fixed);
        if !dropped.is_empty() && !was_decided {
            message += &format!(" We could not use {} from your form.", listed_with("or", dropped.into_iter(), NAMED));
        }
        for (cause, names) in by_cause {
            message += &format!(" You did not get {}: {cause}.", listed_with("or", names.into_iter(), NAMED));
        }
        message
    }

    /// The partners that the agent chose, and would rather have than a free seat or its worst.
    pub(super) fn better_choices<'f>(&self, fate: &'f Fate) -> impl Iterator<Item = &'f Why> + use<'f> {
        let has_free_seat = fate.held.len() < self.market.without_fixed().capacity(fate.agent) as usize;
        let worst = fate.held.last().and_then(|worst| worst.ranks[fate.agent.side()]).filter(|_| !has_free_seat);
        fate.missed.iter().filter(move |why| why.is_chosen && worst.is_none_or(|worst| why.rank < worst))
    }

    /// A code means little to its reader without the title.
    fn with_title(&self, agent: Agent) -> String {
        let name = self.words.agent(agent);
        match self.label(agent).filter(|_| agent.side() == Side::Right) {
            Some(title) => format!("{name} \"{}\"", printable(&title)),
            None => name.into_owned(),
        }
    }

    /// The names that meant nothing in a left agent's list, before `partner` or anywhere.
    fn dropped(&self, agent: Agent, partner: Option<Agent>) -> Vec<String> {
        let columns = self.columns.filter(|_| agent.side() == Side::Left);
        columns.into_iter().flat_map(|columns| columns.dropped(agent, partner)).map(quoted).collect()
    }

    fn opening_line(&self, fate: &Fate, has_reasons: bool) -> String {
        let describe = |placement: &Placement| {
            let how = match (placement.ranks[Side::Left], self.rating(placement)) {
                _ if placement.is_fixed => "as decided in advance".to_owned(),
                (_, Some(words)) => format!("your answer was \"{words}\""),
                (Some(rank), _) if !self.dropped(fate.agent, Some(placement.agents[Side::Right])).is_empty() => {
                    format!("the {} of your choices that we could use", ordinal(rank))
                }
                (Some(rank), _) => format!("your {} choice", ordinal(rank)),
                (None, _) => "which was not among your choices".to_owned(),
            };
            format!("{} ({how})", self.with_title(placement.agents[Side::Right]))
        };
        let noun = if self.words.has_own_noun(Side::Right) { self.words.one(Side::Right) } else { "place" };
        match &fate.held[..] {
            [] if has_reasons || self.market.capacity(fate.agent) == 0 => "We could not give you a place.".to_owned(),
            [] => "We could not give you a place, as we had no choice from you that we could use.".to_owned(),
            [only] => format!("Your {noun} is {}.", describe(only)),
            several => format!("Your {} are {}.", plural(noun), listed_with("and", several.iter().map(describe), 100)),
        }
    }

    /// A clause that reads well after one missed choice or several.
    fn cause(&self, why: &Why, is_unplaced: bool) -> String {
        let no_room = match (why.obstacle, why.by_preferences.map(|missed| missed.reason)) {
            (Some(Obstacle::Closed(_)), _) => return "too few people could be placed there to run it".to_owned(),
            (Some(Obstacle::Forbidden), _) => return "that was ruled out in advance".to_owned(),
            (Some(Obstacle::TakenInAdvance), _) => return "all the places there were given out in advance".to_owned(),
            // A partner that ranks nobody may have given no list, and only have some people excluded.
            (_, Some(Reason::NotListed)) if !self.ranks_anyone(why.partner) => {
                return "that was ruled out in advance".to_owned();
            }
            (_, Some(Reason::NotListed)) => return "you were not on their list".to_owned(),
            (_, Some(Reason::NoSeats)) => return "there were no places to give".to_owned(),
            (_, Some(Reason::FullOfPreferred | Reason::LostTie)) => "there was no room left, and ",
            (_, Some(Reason::GroupFull | Reason::LostGroupTie)) => "the supervisor could take nobody more, and ",
            _ => "",
        };
        let is_drawn = why.trade.as_ref().is_some_and(|trade| trade.decided_by == Criterion::Seed);
        match (why.needed_by, self.allocation.method) {
            (Some(host), _) => {
                let draw = if is_drawn { ", and a draw decided who would stay" } else { "" };
                format!("{} needed you in order to reach its minimum number{draw}", self.words.host(host))
            }
            (_, Method::Optimum) => format!("{no_room}{}", self.decision_of_optimum(why, is_unplaced)),
            _ if why.is_beside_fixed => {
                format!("{no_room}apart from places that were decided in advance, {}", self.decision_by_ranking(why))
            }
            _ => format!("{no_room}{}", self.decision_by_ranking(why)),
        }
    }

    fn ranks_anyone(&self, agent: Agent) -> bool {
        let mut ranks = self.market.choices(agent).map(|pair| self.market.rank(agent.side(), pair));
        ranks.next().zip(ranks.next_back()).is_some_and(|(first, last)| first != last)
    }

    fn decision_by_ranking(&self, why: &Why) -> &'static str {
        match (why.by_preferences.map(|missed| missed.reason), self.allocation.method, self.options.tie_break) {
            (Some(Reason::FullOfPreferred | Reason::GroupFull), ..) => "everyone who got in was ranked above you",
            (Some(Reason::LostTie | Reason::LostGroupTie), Method::Lottery, TieBreak::Listed) => {
                "the order of the list decided between you and others with an equal claim"
            }
            (Some(Reason::LostTie | Reason::LostGroupTie), Method::Lottery, _) => {
                "a draw decided between you and others with an equal claim"
            }
            (Some(Reason::LostTie | Reason::LostGroupTie), ..) => "nobody who got in was ranked below you",
            _ => "this allocation does not give it to you, though you have a claim to it",
        }
    }

    fn decision_of_optimum(&self, why: &Why, is_unplaced: bool) -> &'static str {
        let is_by_left_ranks = self.options.optimal == Objective::Left;
        match (why.obstacle, why.trade.as_ref().map(|trade| trade.decided_by)) {
            (Some(Obstacle::NoWay), _) if self.market.has_minimums() => {
                "placing you there would have left too few people elsewhere, or broken a limit"
            }
            (Some(Obstacle::NoWay), _) => "placing you there would have broken a limit or an earlier decision",
            (_, Some(Criterion::Size)) => "placing you there would have left someone else without a place",
            (_, Some(Criterion::Seed)) => "a draw decided between equally good ways of sharing out the places",
            (_, Some(Criterion::Evenness)) => "placing you there would have shared the load less evenly",
            (_, Some(Criterion::Objective)) if !is_by_left_ranks => {
                "placing you there would have made the allocation worse as a whole"
            }
            (_, Some(_)) if is_unplaced => {
                "placing you there would have taken someone else's place, and left people with lower choices overall"
            }
            (_, Some(_)) => "placing you there would have moved others further down their lists than it moved you up",
            (_, None) => "placing you there would not have made the allocation better as a whole",
        }
    }
}
