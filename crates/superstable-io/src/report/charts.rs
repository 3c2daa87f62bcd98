//! The bar charts: which choice people got, and how full the seats are.

use serde::Serialize;
use superstable::{Host, Market, Side};

use crate::results::{Account, Load, Words, grouped, ordinal};

/// Past this many ranks, a bar holds several.
const RANK_BARS: usize = 8;
/// This many ranks get a bar even if nobody got them, provided that someone listed them.
const FEWEST_RANK_BARS: usize = 4;
/// Up to this many right agents, each has a bar.
const SEAT_BARS: usize = 8;

#[derive(Debug, Serialize)]
pub(super) struct Chart {
    title: String,
    caption: String,
    bars: Vec<Bar>,
}

#[derive(Debug, Serialize)]
struct Bar {
    label: String,
    value: String,
    /// Of the full length.
    percent: String,
    /// Whether it counts those who got nothing, or falls short of a minimum.
    is_shortfall: bool,
}

impl Bar {
    fn new(label: impl Into<String>, count: usize, whole: usize) -> Self {
        let percent = format!("{:.1}", 100.0 * count as f64 / whole.max(1) as f64);
        Self { label: label.into(), value: grouped(count), percent, is_shortfall: false }
    }

    fn shortfall(label: &str, count: usize, whole: usize) -> Option<Self> {
        (count > 0).then(|| Self { is_shortfall: true, ..Self::new(label, count, whole) })
    }
}

pub(super) fn charts(account: Account<'_>) -> Vec<Chart> {
    let market = account.market.without_fixed();
    let seats: Vec<Seats> = account.loads().into_iter().map(Seats::from).filter(|seats| seats.capacity > 0).collect();
    let mut charts = vec![choices(account, Side::Left)];
    if !market.has_capacities(Side::Right) && !market.is_one_sided() {
        // With one seat each, the seats filled are the bars above "Unfilled".
        charts.push(choices(account, Side::Right));
    } else if seats.len() <= SEAT_BARS {
        let caption = format!("At each {}.", Words::new(market).one(Side::Right));
        charts.push(Chart {
            title: "Seats filled".to_owned(),
            caption,
            bars: seats.iter().map(|seats| seats.bar(market)).collect(),
        });
    } else {
        charts.push(fullness(market, &seats));
        charts.extend(most_room(account, seats));
    }
    charts.extend(supervisors(account));
    charts
}

fn supervisors(account: Account<'_>) -> Option<Chart> {
    let bars: Vec<Bar> = account.group_loads().into_iter().map(|load| Seats::from(load).bar(account.market)).collect();
    let caption = "Places taken across all that each supervises, and the limit.".to_owned();
    (!bars.is_empty()).then(|| Chart { title: "Supervisors' loads".to_owned(), caption, bars })
}

#[derive(Clone, Copy)]
struct Seats {
    host: Host,
    filled: usize,
    capacity: usize,
    is_closed: bool,
    is_short: bool,
}

impl From<Load> for Seats {
    fn from(Load { host, seats, minimum, filled, is_closed }: Load) -> Self {
        Self { host, filled: filled as usize, capacity: seats as usize, is_closed, is_short: filled < minimum }
    }
}

impl Seats {
    fn bar(self, market: &Market) -> Bar {
        let filled = format!("{} of {}", grouped(self.filled), grouped(self.capacity));
        let value = if self.is_closed { "closed".to_owned() } else { filled };
        Bar {
            value,
            is_shortfall: self.is_short,
            ..Bar::new(Words::new(market).host(self.host), self.filled, self.capacity)
        }
    }
}

fn choices(account: Account<'_>, side: Side) -> Chart {
    let (market, (mut profile, unchosen)) = (account.market, account.profile(side));
    let last_choices =
        market.agents(side).filter_map(|agent| market.choices(agent).rfind(|&pair| market.is_chosen(side, pair)));
    let worst_listed = last_choices.map(|pair| market.rank(side, pair) as usize).max().unwrap_or(0);
    profile.resize(profile.len().max(worst_listed.min(FEWEST_RANK_BARS)), 0);
    let unmatched = account.allocation.matching.unmatched(market, side).len();
    let whole = account.size() + unmatched;
    let bar = |ranks: std::ops::Range<usize>| {
        let (first, last) = (ordinal(ranks.start as u32 + 1), ordinal(ranks.end as u32));
        let label = if ranks.len() == 1 { format!("{first} choice") } else { format!("{first} to {last}") };
        Bar::new(label, profile[ranks].iter().sum(), whole)
    };
    let ends = rank_groups(profile.len());
    let mut bars: Vec<Bar> = [0].iter().chain(&ends).zip(&ends).map(|(&start, &end)| bar(start..end)).collect();
    bars.extend(Bar::shortfall("Not on their list", unchosen, whole));
    bars.extend(Bar::shortfall(["Unplaced", "Unfilled"][side], unmatched, whole));
    let caption = if market.has_capacities(side) {
        "Each partner counts once. Tied choices share a rank."
    } else {
        "Tied choices share a rank."
    };
    Chart { title: format!("Which choice {} got", Words::new(market).many(side)), caption: caption.to_owned(), bars }
}

/// The last rank of each bar.
fn rank_groups(ranks: usize) -> Vec<usize> {
    if ranks <= RANK_BARS {
        return (1..=ranks).collect();
    }
    [1, 2, 3, 5, 10, 20, 50].into_iter().filter(|&end| end < ranks).chain([ranks]).collect()
}

fn fullness(market: &Market, seats: &[Seats]) -> Chart {
    let (mut full, mut half, mut some, mut empty) = (0, 0, 0, 0);
    for &Seats { filled, capacity, .. } in seats {
        *match filled {
            0 => &mut empty,
            _ if filled == capacity => &mut full,
            _ if 2 * filled >= capacity => &mut half,
            _ => &mut some,
        } += 1;
    }
    let bars = [("Full", full), ("Half or more", half), ("Under half", some)]
        .map(|(label, count)| Bar::new(label, count, seats.len()));
    Chart {
        title: "Seats filled".to_owned(),
        caption: format!("{}, by how full they are.", Words::new(market).count(seats.len(), Side::Right)),
        bars: bars.into_iter().chain(Bar::shortfall("Empty", empty, seats.len())).collect(),
    }
}

fn most_room(account: Account<'_>, mut seats: Vec<Seats>) -> Option<Chart> {
    let (market, roomy) = (account.market, account.with_room());
    seats.retain(|seats| matches!(seats.host, Host::Agent(agent) if roomy.binary_search(&agent).is_ok()));
    seats.sort_by_key(|seats| std::cmp::Reverse(seats.capacity - seats.filled));
    let bars: Vec<Bar> = seats.iter().take(SEAT_BARS - 2).map(|seats| seats.bar(market)).collect();
    let caption = "Seats filled where the most are free.".to_owned();
    (!bars.is_empty()).then(|| Chart { title: "Where there is room".to_owned(), caption, bars })
}
