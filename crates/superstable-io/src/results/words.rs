//! The market's own words for its sides and agents, and the small change of English.

use std::borrow::Cow;

use superstable::{Agent, BigInt, BigRational, Host, Market, Side, Stability};

use crate::printable::plural;
use crate::read::EVERYDAY;

const TECHNICAL: [&str; 2] = ["left agent", "right agent"];

/// Speaks of one market in its user's words. Sentences hold names as they were typed, so each front
/// end escapes them for its own medium.
///
/// ```
/// use superstable::{Side, generate};
///
/// let market = generate::irving_leather(2)?.with_side_names("student", "university");
/// let words = superstable_io::results::Words::new(&market);
/// assert_eq!(words.count(2, Side::Right), "2 universities");
/// assert_eq!((words.heading(Side::Left), words.one(Side::Right)), ("student", "university"));
/// assert_eq!(words.host(superstable::Host::Agent(market.agent(Side::Right, 0).unwrap())), "university 1");
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Words<'a> {
    pub(super) market: &'a Market,
}

impl<'a> Words<'a> {
    /// The words of this market.
    pub fn new(market: &'a Market) -> Self {
        Self { market }
    }

    /// The market with everyday words for the sides that have none, for readers who do not know "left" and "right".
    ///
    /// ```
    /// use superstable_io::results::Words;
    ///
    /// let market = Words::with_everyday_nouns(superstable::generate::irving_leather(2)?);
    /// assert_eq!(Words::new(&market).many(superstable::Side::Left), "applicants");
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn with_everyday_nouns(market: Market) -> Market {
        let own = |side: Side| market.side_name(side).filter(|&noun| noun != TECHNICAL[side]);
        let [left, right] = Side::BOTH.map(|side| own(side).unwrap_or(EVERYDAY[side]).to_owned());
        if left == right { market } else { market.with_side_names(left, right) }
    }

    /// Whether the side is called by a word from the user's own files or settings.
    ///
    /// ```
    /// let market = superstable::generate::irving_leather(2)?.with_side_names("student", "lab");
    /// assert!(superstable_io::results::Words::new(&market).has_own_noun(superstable::Side::Right));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn has_own_noun(&self, side: Side) -> bool {
        ![TECHNICAL[side], EVERYDAY[side]].contains(&self.one(side))
    }

    /// A column heading for the side: "student", or else "left".
    pub fn heading(&self, side: Side) -> &'a str {
        self.market.side_name(side).unwrap_or(side.as_str())
    }

    /// One agent of the side: "student", or else "left agent".
    pub fn one(&self, side: Side) -> &'a str {
        self.market.side_name(side).unwrap_or(TECHNICAL[side])
    }

    /// Several agents of the side: "students".
    pub fn many(&self, side: Side) -> String {
        plural(self.one(side))
    }

    /// "1 student", "1,200 students".
    pub fn count(&self, count: usize, side: Side) -> String {
        counted(count, self.one(side))
    }

    /// The agent's name for a sentence. A bare number gets its side's word in front.
    pub fn agent(&self, agent: Agent) -> Cow<'a, str> {
        let name = self.market.name(agent);
        if name.chars().any(char::is_alphabetic) {
            name.into()
        } else {
            format!("{} {name}", self.heading(agent.side())).into()
        }
    }

    /// The same, to open a sentence. Only our own word gets a capital, never a name.
    pub(super) fn subject(&self, agent: Agent) -> Cow<'a, str> {
        match self.agent(agent) {
            Cow::Owned(phrase) => {
                let mut letters = phrase.chars();
                letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>().into()
            }
            name => name,
        }
    }

    /// A right agent's or a group's name for a sentence.
    pub fn host(&self, host: Host) -> Cow<'a, str> {
        match (host, host.name(self.market)) {
            (Host::Agent(agent), _) => self.agent(agent),
            (_, name) if name.chars().any(char::is_alphabetic) => name.into(),
            (_, number) => format!("supervisor {number}").into(),
        }
    }

    /// "Ana, Ben and Cy", cut short if it is long.
    pub fn agents(&self, agents: &[Agent]) -> String {
        listed(agents.iter().map(|&agent| self.agent(agent).into_owned()), 8)
    }
}

/// "1 tie", "1,200 ties".
///
/// ```
/// assert_eq!(superstable_io::results::counted(1200, "tie"), "1,200 ties");
/// ```
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {}", grouped(count), if count == 1 { noun.to_owned() } else { plural(noun) })
}

/// "1,200".
pub(crate) fn grouped(count: usize) -> String {
    let digits = count.to_string();
    digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect::<Vec<_>>().join(",")
}

/// "1st", "2nd", "11th".
///
/// ```
/// assert_eq!(superstable_io::results::ordinal(21), "21st");
/// ```
pub fn ordinal(rank: u32) -> String {
    let suffix = match (rank % 100, rank % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    format!("{rank}{suffix}")
}

/// "2nd choice", or "not chosen" for a partner that has no rank.
///
/// ```
/// assert_eq!(superstable_io::results::choice(Some(2)), "2nd choice");
/// ```
pub fn choice(rank: Option<u32>) -> String {
    rank.map_or_else(|| "not chosen".to_owned(), |rank| format!("{} choice", ordinal(rank)))
}

/// "super-stable", "strongly stable" or "weakly stable".
///
/// ```
/// assert_eq!(superstable_io::results::adjective(superstable::Stability::Strong), "strongly stable");
/// ```
pub fn adjective(kind: Stability) -> &'static str {
    match kind {
        Stability::Super => "super-stable",
        Stability::Strong => "strongly stable",
        Stability::Weak => "weakly stable",
    }
}

/// The number as an exact decimal, such as "0.35", or as a fraction, such as "1/3", if it has none.
///
/// ```
/// let number = superstable::BigRational::new(7.into(), 20.into());
/// assert_eq!(superstable_io::results::exact_number(&number), "0.35");
/// ```
pub fn exact_number(number: &BigRational) -> String {
    // A denominator made of twos and fives divides 10 to the power of its bit length.
    let places = number.denom().bits() as usize;
    let scaled = number * BigInt::from(10).pow(places as u32);
    if !scaled.is_integer() {
        return number.to_string();
    }
    let digits = format!("{:0>width$}", scaled.numer().magnitude().to_string(), width = places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    let sign = if *scaled.numer() < BigInt::ZERO { "-" } else { "" };
    format!("{sign}{whole}.{}", fraction.trim_end_matches('0')).trim_end_matches('.').to_owned()
}

/// "a, b and c", with the items past `most` only counted.
pub(super) fn listed(items: impl ExactSizeIterator<Item = String>, most: usize) -> String {
    listed_with("and", items, most)
}

pub(super) fn listed_with(conjunction: &str, items: impl ExactSizeIterator<Item = String>, most: usize) -> String {
    let hidden = if items.len() > most { items.len() - (most - 1) } else { 0 };
    let shown = items.len() - hidden;
    let mut items: Vec<String> = items.take(shown).chain((hidden > 0).then(|| counted(hidden, "other"))).collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} {conjunction} {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_exact() {
        let show = |fraction: &str| exact_number(&fraction.parse().unwrap());
        assert_eq!(["0", "100", "-7/20", "1/3", "1/1024"].map(show), ["0", "100", "-0.35", "1/3", "0.0009765625"]);
    }

    #[test]
    fn long_lists_are_cut_short() {
        assert_eq!(listed((1..4).map(ordinal), 3), "1st, 2nd and 3rd");
        assert_eq!(listed((11..1213).map(ordinal), 3), "11th, 12th and 1,200 others");
    }
}
