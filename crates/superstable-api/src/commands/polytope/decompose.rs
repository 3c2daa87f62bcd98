//! `polytope decompose`: a fractional matching as a lottery over stable ones.

use std::io;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use superstable::polytope::{self, Decomposition, Point, Quantity, Rule, Violation};
use superstable::{Market, Pair, Side, Stability};
use superstable_io::results::{Words, adjective, counted};
use superstable_io::{Cell, Setting, Table};

use crate::answer::Present;
use crate::given::GivenValues;
use crate::named::{Exact, Name, Named, Pairs};
use crate::output::{Text, pair_list};
use crate::{Error, Format, Result, Session, Subject, word};

/// Text shows this many violations; the other formats have them all.
const SHOWN: usize = 20;

/// Writes a fractional matching as a lottery over stable ones, or says why it is not one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct PolytopeDecompose {
    /// A table of left,right,value; values are exact, so write 1/3, not 0.333
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE", required = true))]
    pub point: Option<GivenValues>,
    /// Which matchings, super or strong [default: super]
    #[cfg_attr(feature = "clap", arg(long, value_name = "KIND", value_parser = <Stability as word::Word>::parser(), hide_possible_values = true))]
    #[serde(with = "word")]
    pub stability: Option<Stability>,
}

/// A lottery, or else the constraints that the point fails.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Decomposed {
    /// The matchings of the lottery.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<Part>,
    /// The constraints that fail.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub violated: Vec<Violated>,
    #[serde(skip)]
    stability: Stability,
    #[serde(skip)]
    market: Arc<Market>,
}

/// One matching of a lottery.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Part {
    /// Its probability.
    pub weight: Exact,
    /// The same, as a fraction.
    pub fraction: String,
    /// The matching.
    pub pairs: Pairs,
}

/// A constraint that a point fails.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Violated {
    /// Its name in the exported model.
    pub row: String,
    /// The pair that it is about, if any.
    pub pair: Option<Named<Pair>>,
    /// The side of `agent`.
    #[serde(with = "word")]
    pub side: Option<Side>,
    /// The agent that it is about, if any.
    pub agent: Option<Name>,
    /// Its left-hand side at the point.
    pub value: Exact,
    /// How that must compare with the bound.
    pub sense: &'static str,
    /// Its right-hand side.
    pub bound: i64,
    /// What failing it means.
    pub meaning: String,
}

impl PolytopeDecompose {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Decomposed> {
        let (market, stability) = (&subject.market, self.stability.unwrap_or(Stability::Super));
        let missing = || Error::usage(format!("give the fractional matching, with {}", Setting::named("point")));
        let point = Point::new(market, self.point.as_ref().ok_or_else(missing)?.point(subject, session)?)?;
        let (parts, violated) = match polytope::decompose(market, stability, &point, session.monitor)? {
            Decomposition::Parts(parts) => (parts, Vec::new()),
            Decomposition::Violated(violated) => (Vec::new(), violated),
        };
        let part = |part: polytope::Part| Part {
            fraction: part.weight.to_string(),
            pairs: Named::new(market, part.matching.pairs().to_vec()),
            weight: Exact(part.weight),
        };
        Ok(Decomposed {
            parts: parts.into_iter().map(part).collect(),
            violated: violated.into_iter().map(|violation| Violated::new(market, violation)).collect(),
            stability,
            market: Arc::clone(market),
        })
    }
}

impl Violated {
    fn new(market: &Arc<Market>, Violation { rule, value, sense, bound, .. }: Violation) -> Self {
        let agent = if let Rule::Seats(agent) = rule { Some(agent) } else { None };
        Self {
            row: rule.to_string(),
            pair: pair_of(rule).map(|pair| Named::new(market, pair)),
            side: agent.map(|agent| agent.side()),
            agent: agent.map(|agent| Named::new(market, agent)),
            value: Exact(value),
            sense: sense.as_str(),
            bound,
            meaning: meaning(market, rule),
        }
    }
}

impl Present for Decomposed {
    fn is_yes(&self) -> bool {
        self.violated.is_empty()
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        let kind = adjective(self.stability);
        if self.is_yes() {
            let matchings = counted(self.parts.len(), &format!("{kind} matching"));
            text.line(format!("The point is a lottery over {matchings}:"))?;
            text.gap()?;
            return text.lines(self.parts.iter().map(|part| match &part.pairs[..] {
                [] => format!("{}: (nobody is matched)", part.fraction),
                pairs => format!("{}: {}", part.fraction, pair_list(&self.market, pairs)),
            }));
        }
        let count = counted(self.violated.len(), "constraint");
        text.line(format!("The point is not a lottery over {kind} matchings. It fails {count}:"))?;
        text.table(&violations_table(&self.violated[..self.violated.len().min(SHOWN)]))?;
        if self.violated.len() > SHOWN {
            text.gap()?;
            text.advice(format!("These are the first {SHOWN}; {} lists them all.", Setting::new("format", "csv")))?;
        }
        Ok(())
    }

    fn tables(&self, _: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        Ok(vec![if self.is_yes() { parts_table(&self.market, &self.parts) } else { violations_table(&self.violated) }])
    }
}

fn parts_table(market: &Market, parts: &[Part]) -> Table {
    let [left, right] = Side::BOTH.map(|side| Words::new(market).heading(side));
    let mut table = Table::new("Lottery", ["part", "weight", left, right]);
    for (number, part) in parts.iter().enumerate() {
        let weight = part.weight.to_string();
        for pair in part.pairs.iter() {
            let [left, right] = Side::BOTH.map(|side| market.name(pair.agent(side)).into());
            table.push([Cell::from(number), weight.as_str().into(), left, right]);
        }
    }
    table
}

fn violations_table(violated: &[Violated]) -> Table {
    let mut table = Table::new("Violated", ["row", "value", "needed", "meaning"]);
    for Violated { row, value, sense, bound, meaning, .. } in violated {
        table.push([row.clone(), value.to_string(), format!("{sense} {bound}"), meaning.clone()]);
    }
    table
}

fn pair_of(rule: Rule) -> Option<Pair> {
    match rule {
        Rule::Stable(pair)
        | Rule::StronglyStable { pair, .. }
        | Rule::NonNegative(pair)
        | Rule::Excluded(pair)
        | Rule::Defines(Quantity::Pair(pair)) => Some(pair),
        _ => None,
    }
}

fn meaning(market: &Market, rule: Rule) -> String {
    let words = Words::new(market);
    let both = |pair: Pair| format!("{} and {}", words.agent(pair.left()), words.agent(pair.right()));
    match rule {
        Rule::Seats(agent) => format!("{} is over capacity", words.agent(agent)),
        Rule::Stable(pair) => format!("{} block", both(pair)),
        Rule::StronglyStable { pair, side } => {
            format!("{} block, and {} would gain", both(pair), words.agent(pair.agent(side)))
        }
        Rule::NonNegative(pair) => format!("{} have a negative value", both(pair)),
        Rule::Excluded(pair) => format!("no such matching pairs {}", both(pair)),
        Rule::Defines(Quantity::Pair(pair)) => {
            format!("the value of {} does not fit the rotations that form and part them", both(pair))
        }
        Rule::Precedence { earlier, later } => {
            format!("rotation {later} is likelier than rotation {earlier}, which it needs")
        }
        Rule::Exists => "no such matching exists".to_owned(),
        other => format!("{other} does not hold"),
    }
}
