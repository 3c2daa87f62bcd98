//! What an agent got, and why it got no better, in sentences.

use superstable::explain::{Missed, Reason};
use superstable::{Agent, Host, Pair, Side};

use super::fates::Obstacle;
use super::words::listed;
use super::{Account, Fate, Placement, Why, Words, choice};
use crate::Setting;

impl Account<'_> {
    /// What the agent got, in a sentence. See [`fates`](Self::fates) for an example.
    pub fn outcome(&self, fate: &Fate) -> String {
        self.words.outcome_of(fate.agent, &fate.held)
    }

    /// Why `agent` did not get the partner, in a sentence or a few. See [`fates`](Self::fates) for an example.
    pub fn why(&self, agent: Agent, why: &Why) -> String {
        let (words, partner, me) = (self.words, self.words.subject(why.partner), self.words.agent(agent));
        match (why.obstacle, &why.trade, &why.by_preferences) {
            (Some(Obstacle::Closed(Host::Agent(closed))), ..) if closed == why.partner => {
                format!("{partner} does not run: it was closed rather than left below its minimum.")
            }
            (Some(Obstacle::Closed(host)), ..) => {
                format!(
                    "{partner} cannot be with {me}: {} was closed rather than left below a minimum.",
                    words.host(host)
                )
            }
            (Some(Obstacle::Forbidden), ..) => format!("{partner} was forbidden for {me}."),
            (Some(Obstacle::TakenInAdvance), ..) => {
                format!("{partner} was filled by pairs that were fixed in advance.")
            }
            (Some(Obstacle::NoWay), ..) => {
                format!("{partner} cannot be given to {me} without breaking a limit, a minimum or a forced pair.")
            }
            (Some(Obstacle::NotWorkedOut), ..) => format!(
                "{partner} would not have made the allocation better. For who would have to move, ask {} about {me} alone.",
                crate::setting::spell(&Setting::command("explain"), self.spelling)
            ),
            (None, Some(trade), _) => format!("{} {}", self.opening(agent, why), self.price(agent, trade)),
            (None, None, Some(missed)) if why.is_beside_fixed => {
                format!("{} That leaves aside the pairs that were fixed in advance.", words.reason(agent, missed))
            }
            (None, None, Some(missed)) => words.reason(agent, missed),
            (None, None, None) => format!("{partner} went to others."),
        }
    }

    /// How the partner stands, before the price of getting it.
    fn opening(&self, agent: Agent, why: &Why) -> String {
        let (partner, name) = (why.partner, self.words.subject(why.partner));
        if let Some(host) = why.needed_by {
            return format!(
                "{name} has room, but {} needs {} for its minimum.",
                self.words.host(host),
                self.words.agent(agent)
            );
        }
        match why.by_preferences.map(|missed| missed.reason).filter(|_| agent.side() == Side::Left) {
            Some(Reason::FullOfPreferred | Reason::LostTie) => format!("{name} is full."),
            Some(Reason::GroupFull | Reason::LostGroupTie) => {
                format!("{name} has room, but its supervisor, {}, is full.", self.words.supervisor(partner))
            }
            _ => format!("{name} would be a better choice."),
        }
    }
}

impl Words<'_> {
    /// What the agent got, given its matched pairs.
    pub fn outcome(&self, agent: Agent, held: &[Pair]) -> String {
        self.outcome_of(agent, &held.iter().map(|&pair| Placement::of(self.market, pair)).collect::<Vec<_>>())
    }

    fn outcome_of(&self, agent: Agent, held: &[Placement]) -> String {
        let side = agent.side();
        let describe = |placement: &Placement| {
            let how = if placement.is_fixed { ", fixed in advance" } else { "" };
            format!("{} ({}{how})", self.agent(placement.agents[side.other()]), choice(placement.ranks[side]))
        };
        match held {
            [] if self.market.capacity(agent) == 0 => format!("{} has a capacity of 0.", self.subject(agent)),
            [] if self.market.choices(agent).len() == 0 && self.market.unreturned(agent).next().is_none() => {
                format!("{} is unmatched, having no acceptable {}.", self.subject(agent), self.one(side.other()))
            }
            [] => format!("{} is unmatched.", self.subject(agent)),
            _ => format!("{} got {}.", self.subject(agent), listed(held.iter().map(describe), 12)),
        }
    }

    /// Why `agent` did not get this partner.
    pub fn reason(&self, agent: Agent, missed: &Missed) -> String {
        let (partner, me, peers) = (self.subject(missed.partner), self.agent(agent), self.many(agent.side()));
        let supervisor = || self.supervisor(if agent.side() == Side::Left { missed.partner } else { agent });
        match missed.reason {
            Reason::NotListed => format!("{partner} did not list {me}."),
            Reason::NoSeats => format!("{partner} has no seats."),
            Reason::FullOfPreferred => format!("{partner} is full, and ranked all the {peers} who got in above {me}."),
            Reason::LostTie => format!("{partner} is full, and a tie with someone who got in went against {me}."),
            Reason::EquallyGood => format!("{partner} would take {me}, who got an equally good choice instead."),
            Reason::GroupFull => format!(
                "{partner} has room, but its supervisor, {}, is full, and ranked all the {peers} who got in above {me}.",
                supervisor()
            ),
            Reason::LostGroupTie if agent.side() == Side::Right => {
                format!(
                    "{partner} would come, but the supervisor, {}, is full, and a tie went against them.",
                    supervisor()
                )
            }
            Reason::LostGroupTie => format!(
                "{partner} has room, but its supervisor, {}, is full, and a tie with someone who got in went against {me}.",
                supervisor()
            ),
            _ => format!("{partner} and {me} would both rather have each other: the matching is not stable."),
        }
    }

    pub(super) fn supervisor(&self, agent: Agent) -> String {
        self.market.group_of(agent).map(|group| Host::Group(group).name(self.market).to_owned()).unwrap_or_default()
    }
}
