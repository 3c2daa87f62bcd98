//! How the right side chooses among the three copies of its pairs.

use super::{PLAIN, POLITE, URGENT};
use crate::market::Lists;
use crate::weak::editable_matching::EditableMatching;
use crate::weak::rearranged::Rearranged;
use crate::weak::shared_seats::{Proposal, SharedSeats, deciding_rank};
use crate::{Market, Pair, Side};

pub(super) trait Receivers {
    fn accepts(&self, pair: Pair, tone: usize) -> bool;

    /// Holds a proposal that it accepts, and returns the one that this displaces.
    fn hold(&mut self, matched: &mut EditableMatching, pair: Pair, tone: usize) -> Option<(Pair, usize)>;
}

/// Right agents that share no limit. Each one's cut-offs only move up its list, which takes O(m) in all.
pub(super) struct Separate<'a> {
    /// The original lists, for their ranks.
    right: &'a Lists,
    market: &'a Market,
    /// By right agent.
    receivers: Vec<CutOffs>,
    /// By right entry, the tone of a held proposal.
    tones: Vec<u8>,
}

/// Which proposals a right agent still accepts.
#[derive(Clone, Copy)]
struct CutOffs {
    /// By tone, it accepts the entries before this one.
    by_tone: [u32; 3],
    /// Where the tie begins that the plain and urgent cut-offs are moving through.
    tie_start: u32,
    /// Once it is full, its worst proposal is at this tone's cut-off.
    worst_tone: u8,
}

impl<'a> Separate<'a> {
    pub fn new(lists: &'a Rearranged<'a>) -> Self {
        let (market, right) = (lists.market(), lists.original.lists(Side::Right));
        let receiver = |agent: usize| {
            let end = right.starts[agent + usize::from(right.capacities[agent] > 0)];
            CutOffs { by_tone: [end; 3], tie_start: end, worst_tone: 0 }
        };
        Self {
            right,
            market,
            receivers: (0..right.agent_count()).map(receiver).collect(),
            tones: vec![0; market.pair_count()],
        }
    }
}

impl Receivers for Separate<'_> {
    #[inline]
    fn accepts(&self, pair: Pair, tone: usize) -> bool {
        (self.market.entry(Side::Right, pair) as u32) < self.receivers[pair.right as usize].by_tone[tone]
    }

    fn hold(&mut self, matched: &mut EditableMatching, pair: Pair, tone: usize) -> Option<(Pair, usize)> {
        let (market, agent) = (self.market, pair.right as usize);
        let (right, receiver) = (self.right, &mut self.receivers[agent]);
        let displaced = (matched.free_seats[Side::Right][agent] == 0).then(|| {
            let tone = usize::from(receiver.worst_tone);
            (market.pair_at(Side::Right, agent, receiver.by_tone[tone] as usize), tone)
        });
        if let Some((lost, _)) = displaced {
            matched.remove(market, lost);
        }
        matched.add(market, pair);
        self.tones[market.entry(Side::Right, pair)] = tone as u8;
        if matched.free_seats[Side::Right][agent] == 0 {
            loop {
                let (entry, tone) = receiver.refuse_one_more(right, agent);
                if matched.held[Side::Right].contains(entry) && usize::from(self.tones[entry]) == tone {
                    break;
                }
            }
        }
        displaced
    }
}

impl CutOffs {
    /// Stops accepting the worst copy that it still accepts, and returns its entry and tone.
    #[inline]
    fn refuse_one_more(&mut self, lists: &Lists, agent: usize) -> (usize, usize) {
        let start = lists.starts[agent];
        if self.by_tone[POLITE] == start && self.by_tone[URGENT] == self.tie_start {
            let ranks = &lists.ranks[start as usize..self.tie_start as usize];
            self.tie_start -= ranks.iter().rev().take_while(|&rank| Some(rank) == ranks.last()).count() as u32;
        }
        let tone = match self.by_tone {
            [polite, ..] if polite > start => POLITE,
            [_, plain, _] if plain > self.tie_start => PLAIN,
            _ => URGENT,
        };
        self.by_tone[tone] -= 1;
        self.worst_tone = tone as u8;
        (self.by_tone[tone] as usize, tone)
    }
}

/// Right agents of which some share a limit.
pub(super) struct Shared<'a> {
    lists: &'a Rearranged<'a>,
    seats: SharedSeats,
    /// By pair, the key of its urgent copy.
    keys: Vec<u64>,
}

/// From the top, a key has: whether it is polite, the rank, whether it is plain, and a ticket.
const POLITE_BIT: u64 = 1 << 63;
const PLAIN_BIT: u64 = 1 << 31;

impl<'a> Shared<'a> {
    /// `tickets` has one by left agent, and decides between equal copies.
    pub fn new(lists: &'a Rearranged<'a>, tickets: &[u32]) -> Self {
        let key = |pair: Pair| {
            u64::from(deciding_rank(lists.original, lists.origin(pair))) << 32 | u64::from(tickets[pair.left as usize])
        };
        Self { lists, seats: SharedSeats::new(lists.original), keys: lists.market().pairs().map(key).collect() }
    }

    #[inline]
    fn proposal(&self, pair: Pair, tone: usize) -> Proposal {
        Proposal { key: self.keys[pair.index()] | [POLITE_BIT, PLAIN_BIT, 0][tone], pair }
    }
}

impl Receivers for Shared<'_> {
    #[inline]
    fn accepts(&self, pair: Pair, tone: usize) -> bool {
        self.seats.accepts(self.proposal(pair, tone))
    }

    fn hold(&mut self, matched: &mut EditableMatching, pair: Pair, tone: usize) -> Option<(Pair, usize)> {
        let displaced = self.seats.hold(self.proposal(pair, tone));
        if let Some(lost) = displaced {
            matched.remove(self.lists.market(), lost.pair);
        }
        matched.add(self.lists.market(), pair);
        displaced.map(|lost| match lost.key & (POLITE_BIT | PLAIN_BIT) {
            POLITE_BIT => (lost.pair, POLITE),
            PLAIN_BIT => (lost.pair, PLAIN),
            _ => (lost.pair, URGENT),
        })
    }
}
