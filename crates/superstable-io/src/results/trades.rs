//! The price of changing an optimum, and the worth of one more seat, in sentences.

use superstable::optimum::{Criterion, ExtraSeat, Move, Trade};
use superstable::{Agent, Host, Objective, Pair, Side};

use super::account::chosen_rank;
use super::words::listed;
use super::{Account, choice, counted, exact_number};

/// A longer chain of moves is cut short.
const MOVES_TOLD: usize = 8;

impl Account<'_> {
    /// Who would have to move for `agent` to get the pair that the trade opens with, and what that costs.
    pub(super) fn price(&self, agent: Agent, trade: &Trade) -> String {
        let me = self.words.agent(agent);
        let others = if agent.side() == Side::Left { &trade.moves[1..] } else { &trade.moves[..] };
        match others {
            [] => format!("Nobody else would have to move for {me} to have it. {}", self.loss(trade)),
            _ => format!("For {me} to have it, {}. {}", self.moves(others), self.loss(trade)),
        }
    }

    /// What one more seat would do, in a sentence.
    pub fn extra_seat(&self, seat: &ExtraSeat) -> String {
        let at = if matches!(seat.host, Host::Group(_)) { "place with" } else { "seat at" };
        format!("One more {at} {} {}.", self.words.host(seat.host), self.gain(seat))
    }

    fn gain(&self, seat: &ExtraSeat) -> String {
        let trade = &seat.trade;
        let gain = match (trade.decided_by, &trade.objective) {
            (Criterion::Size, _) => format!("places {} more", trade.size),
            (Criterion::Objective, Some(change)) if self.is_by_weight() => {
                format!("changes the weight by {}", exact_number(change))
            }
            _ if trade.left_ranks < 0 && !self.is_plain() => {
                format!("lowers the sum of ranks by {}", -trade.left_ranks)
            }
            _ => "gives better choices".to_owned(),
        };
        // Another run may draw another way that is as good.
        format!("{gain}: for example, {}", self.moves(&trade.moves))
    }

    fn is_by_weight(&self) -> bool {
        matches!(self.options.optimal, Objective::MaxWeight | Objective::MinWeight)
    }

    fn moves(&self, moves: &[Move]) -> String {
        let place = |pair: Pair| {
            format!("{} ({})", self.words.agent(pair.right()), choice(chosen_rank(self.market, Side::Left, pair)))
        };
        let describe = |one: &Move| {
            let agent = self.words.agent(one.agent);
            match (one.from.map(place), one.to.map(place)) {
                (Some(from), Some(to)) => format!("{agent} would move from {from} to {to}"),
                (Some(from), None) => format!("{agent} would lose their place at {from}"),
                (None, to) => format!("{agent} would get {}", to.unwrap_or_default()),
            }
        };
        listed(moves.iter().map(describe), MOVES_TOLD)
    }

    /// Why the optimum was preferred to the trade.
    fn loss(&self, trade: &Trade) -> String {
        let many = self.words.many(Side::Left);
        let ranks = if self.is_plain() {
            let steps = counted(trade.left_ranks.unsigned_abs() as usize, "step");
            format!("That is worse overall: between them, the {many} would be {steps} further down their lists.")
        } else {
            format!("That is worse overall: the sum of the {many}' ranks would rise by {}.", trade.left_ranks)
        };
        match trade.decided_by {
            Criterion::Size => {
                format!("That would fill {} fewer.", counted(trade.size.unsigned_abs() as usize, "seat"))
            }
            Criterion::Objective => {
                self.worse_objective(trade).map_or(ranks, |how| format!("That is worse overall: {how}."))
            }
            Criterion::LeftRanks => ranks,
            Criterion::Evenness => {
                format!("That is as good for the {many} overall, but would share the load less evenly.")
            }
            _ if self.is_plain() => "That is just as good overall, so the draw decided.".to_owned(),
            _ => format!("That is just as good overall, so the draw decided (seed {}).", self.options.seed),
        }
    }

    /// `None` if the objective is the sum of the left side's ranks.
    fn worse_objective(&self, trade: &Trade) -> Option<String> {
        let label = |rank: u32| choice(Some(rank).filter(|&rank| self.market.unchosen_rank(Side::Left) != Some(rank)));
        let change = trade.objective.as_ref().map(|change| exact_number(change).trim_start_matches('-').to_owned());
        let counts_right = !self.market.is_one_sided() && self.options.weights.is_none();
        Some(match self.options.optimal {
            Objective::RankMaximal => {
                let &(rank, change) = trade.profile.first()?;
                format!("{} fewer would get their {}", -change, label(rank))
            }
            Objective::Generous | Objective::MinRegret => {
                let &(rank, change) = trade.profile.last()?;
                format!("{change} more would be as far down as \"{}\"", label(rank))
            }
            Objective::MaxWeight => format!("the weight would fall by {}", change?),
            Objective::MinWeight => format!("the weight would rise by {}", change?),
            Objective::Right if counts_right => {
                format!("the sum of the {}' ranks would rise by {}", self.words.many(Side::Right), change?)
            }
            Objective::Egalitarian if !self.market.is_one_sided() => {
                format!("the sum of both sides' ranks would rise by {}", change?)
            }
            Objective::Right if !self.market.is_one_sided() => {
                format!("the {} would get worse choices", self.words.many(Side::Right))
            }
            _ => return None,
        })
    }
}
