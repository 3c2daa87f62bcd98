//! Preferences that are not written out: partners that are unlisted but acceptable, anyone but those
//! avoided, and scores that a whole side shares. Only the partners that could accept in return are
//! added, so a sparse market stays sparse.

use superstable::{Agent, Market, Preferences, Side, SideBuilder};

use crate::printable::counted;
use crate::read::findings::Findings;
use crate::read::memory::check_room;
use crate::read::nouns::whose;
use crate::{Problem, ReadOptions, Setting, Unlisted};

#[derive(Default)]
pub(super) struct Implied {
    /// For each side, the agents and the partners that they rule out, sorted.
    pub ruled_out: [Vec<(u32, u32)>; 2],
    /// The right side's common scores of the left, where a tolerance or a floor makes them more
    /// than a ranking.
    pub common_scores: Option<CommonScores>,
    pub groups_have_lists: bool,
    /// Whether the priority leaves someone out, who then counts as unlisted.
    pub priority_has_gaps: bool,
}

pub(super) struct CommonScores {
    /// `None` for a left agent that is not acceptable.
    pub scores: Vec<Option<f64>>,
    pub tolerance: f64,
}

impl Implied {
    /// The market with all of this spelled out. It has no names yet.
    pub fn add_to(&self, market: Market, options: &ReadOptions, findings: &mut Findings) -> Result<Market, Problem> {
        let takes_unlisted = Side::BOTH.map(|side| options.of(side).unlisted == Some(Unlisted::Last));
        if takes_unlisted == [false; 2] && self.common_scores.is_none() && self.ruled_out.iter().all(Vec::is_empty) {
            return Ok(market);
        }
        let accepts_anyone = |agent| market.preferences(agent) == Preferences::Anyone;
        let indifferent = Side::BOTH.map(|side| market.agents(side).map(accepts_anyone).collect::<Vec<_>>());
        let open = Side::BOTH.map(|side| {
            let agents = 0..market.agent_count(side) as u32;
            agents.filter(|&agent| takes_unlisted[side] || indifferent[side][agent as usize]).collect::<Vec<_>>()
        });
        let pairs = open[0].len() as u64 * open[1].len() as u64;
        check_room(
            pairs,
            "accepting every partner that is not listed",
            "ask for longer lists instead, or split the market",
        )?;
        let has_lists = |side: Side| {
            indifferent[side].contains(&false)
                || side == Side::Right && (self.groups_have_lists || self.priority_has_gaps)
        };
        for side in Side::BOTH.into_iter().filter(|&side| takes_unlisted[side] && !has_lists(side)) {
            let setting = Setting::new(format!("{}_unlisted", side.as_str()), "last");
            findings.warn(format!("{setting} changes nothing, since that side has no lists"));
        }
        let rebuild = Rebuild { implied: self, market: &market, takes_unlisted, open };
        let [left, right] = Side::BOTH.map(|side| rebuild.side(side, findings));
        drop(market);
        Market::new(left?, right?).map_err(refusal)
    }
}

struct Rebuild<'a> {
    implied: &'a Implied,
    market: &'a Market,
    takes_unlisted: [bool; 2],
    /// The agents that accept partners without listing them, in order.
    open: [Vec<u32>; 2],
}

impl Rebuild<'_> {
    fn side(&self, side: Side, findings: &mut Findings) -> Result<SideBuilder, Problem> {
        let (mut builder, listers) = (SideBuilder::new(), self.listers(side));
        let mut last_listed_by = vec![None; self.market.agent_count(side.other())];
        let mut contradictions = 0;
        for agent in self.market.agents(side) {
            let index = agent.index() as u32;
            let willing = listers[agent.index()].iter().chain(&self.open[side.other()]).copied();
            let willing = willing
                .filter(|&partner| !self.refuses(side, index, partner) && !self.refuses(side.other(), partner, index));
            let (mut preferences, mut unchosen) = (self.market.preferences(agent), self.market.unchosen_count(agent));
            if preferences == Preferences::Anyone {
                preferences = self.common_order(agent, willing);
            } else {
                let listed: Vec<u32> = self.listed_by(agent).collect();
                let is_kept = |partner: u32| !self.refuses(side, index, partner);
                contradictions += listed.iter().filter(|&&partner| !is_kept(partner)).count();
                retain(&mut preferences, &is_kept);
                if self.takes_unlisted[side] {
                    listed.iter().for_each(|&partner| last_listed_by[partner as usize] = Some(index));
                    let rest = sorted(willing.filter(|&partner| last_listed_by[partner as usize] != Some(index)));
                    unchosen += rest.len();
                    preferences = preferences.followed_by(rest);
                }
            }
            builder.push(self.market.capacity(agent), &preferences).map_err(refusal)?;
            builder.mark_unchosen(unchosen);
        }
        if let Some(priority) = self.market.priority(side) {
            builder.set_priority(priority.to_vec());
        }
        if contradictions > 0 {
            let choices = counted(contradictions, "choice", "choices");
            findings
                .warn(format!("dropped {choices} from {} lists, since the same row also rules them out", whose(side)));
        }
        Ok(builder)
    }

    fn listed_by(&self, agent: Agent) -> impl Iterator<Item = u32> {
        let returned = self.market.choices(agent).map(move |pair| pair.agent(agent.side().other()));
        returned.chain(self.market.unreturned(agent).map(|choice| choice.partner)).map(|partner| partner.index() as u32)
    }

    /// For each agent of `side`, the partners that list it and accept only those that they list.
    fn listers(&self, side: Side) -> Vec<Vec<u32>> {
        let mut listers = vec![Vec::new(); self.market.agent_count(side)];
        for (partner, index) in self.market.agents(side.other()).zip(0..) {
            if self.open[side.other()].binary_search(&index).is_err() {
                self.listed_by(partner).for_each(|agent| listers[agent as usize].push(index));
            }
        }
        listers
    }

    fn refuses(&self, side: Side, agent: u32, partner: u32) -> bool {
        self.implied.ruled_out[side].binary_search(&(agent, partner)).is_ok()
    }

    /// The preferences of an agent without a list, over the `willing` partners.
    fn common_order(&self, agent: Agent, willing: impl Iterator<Item = u32>) -> Preferences {
        let side = agent.side();
        if let Some(CommonScores { scores, tolerance }) =
            self.implied.common_scores.as_ref().filter(|_| side == Side::Right)
        {
            let scores = sorted(willing).into_iter().filter_map(|partner| Some((partner, scores[partner as usize]?)));
            return Preferences::Scores { scores: scores.collect(), tolerance: *tolerance };
        }
        if self.implied.ruled_out[side].binary_search_by_key(&agent.index(), |&(owner, _)| owner as usize).is_err() {
            return Preferences::Anyone;
        }
        let rank = |partner: &u32| self.market.priority(side).map(|ranks| ranks[*partner as usize]);
        let mut partners = sorted(willing);
        partners.sort_by_key(rank);
        Preferences::Ties(partners.chunk_by(|a, b| rank(a) == rank(b)).map(<[u32]>::to_vec).collect())
    }
}

fn sorted(partners: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut partners: Vec<u32> = partners.collect();
    partners.sort();
    partners
}

fn retain(preferences: &mut Preferences, is_kept: &impl Fn(u32) -> bool) {
    match preferences {
        Preferences::Ties(ties) => ties.iter_mut().for_each(|tie| tie.retain(|&partner| is_kept(partner))),
        Preferences::Scores { scores, .. } => scores.retain(|&(partner, _)| is_kept(partner)),
        Preferences::Refined { base, better } => {
            retain(base, is_kept);
            better.retain(|&(first, second)| is_kept(first) && is_kept(second));
        }
        _ => {}
    }
}

pub(super) fn refusal(error: impl std::fmt::Display) -> Problem {
    Problem::new(error.to_string())
}
