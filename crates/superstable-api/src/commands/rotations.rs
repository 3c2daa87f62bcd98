//! `rotations`: the poset that represents all stable matchings.

use std::io::{self, Write};

use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};
use superstable::{Market, Pair, RotationPoset, Side, Stability, paper};
use superstable_io::report::write_svg;
use superstable_io::results::{Words, counted, write_dot};
use superstable_io::{Cell, Setting, Table};

use crate::answer::Present;
use crate::lattice::{Lattice, covers, unsupported};
use crate::named::In;
use crate::output::{Text, after, pair_list};
use crate::{Format, Result, Scope, Session, Subject};

/// Builds the rotation poset.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Rotations {
    /// How to build the super-stable poset; all three give the same
    #[cfg_attr(feature = "clap", arg(long, value_enum, default_value_t))]
    pub method: Method,
    /// Which matchings.
    #[cfg_attr(feature = "clap", command(flatten))]
    #[serde(flatten)]
    pub scope: Scope,
}

/// A way to build the poset.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// In O(m), for any market
    #[default]
    Linear,
    /// Hu and Garg's Algorithm 2, in O(mn), for one-to-one markets with ties
    Chain,
    /// From their Algorithm 1, in O(m²), for the same markets
    Irreducible,
}

/// The poset. It serialises as `left_optimal`, `rotations` (`remove` and `add`) and `precedes`.
#[derive(Clone, Debug)]
pub struct Poset {
    /// It holds the lattice.
    pub(crate) subject: Subject,
}

impl Rotations {
    pub(crate) fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Poset> {
        if self.method != Method::Linear && self.scope.stability(subject)? == Stability::Strong {
            let (method, strong) = (Setting::named("method"), Setting::new("stability", "strong"));
            return Err(unsupported(format!(
                "the paper's methods find only super-stable matchings; leave out {method} or {strong}"
            )));
        }
        let lattice = match self.method {
            Method::Linear => self.scope.lattice(subject, session)?,
            Method::Chain => self.scope.lattice_by(paper::poset_by_chain, subject, session)?,
            Method::Irreducible => self.scope.lattice_by(paper::poset_by_irreducibles, subject, session)?,
        };
        Ok(Poset { subject: Subject { lattice: Some(lattice), ..subject.clone() } })
    }
}

impl Poset {
    /// The library's poset, unless no stable matching exists. Under strong stability it is that of the
    /// classes, and holds one matching of each.
    pub fn poset(&self) -> Option<&RotationPoset> {
        self.subject.lattice.as_ref().and_then(Lattice::poset)
    }
}

/// An array that is made while it is written, since there can be millions of rotations.
struct Lazy<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Lazy<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

#[derive(Serialize)]
struct Rotation<'a> {
    remove: In<'a, [Pair]>,
    add: In<'a, [Pair]>,
}

impl Serialize for Poset {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (market, poset) = (self.subject.market(), self.poset());
        let start = poset.map(|poset| poset.optimal(Side::Left));
        let rotations = || {
            let all = poset.into_iter().flat_map(RotationPoset::rotations);
            all.map(|rotation| Rotation { remove: In(market, rotation.remove), add: In(market, rotation.add) })
        };
        let precedes = || poset.into_iter().flat_map(|poset| covers(poset.len(), |later| poset.predecessors(later)));
        let mut fields = serializer.serialize_struct("Poset", 3)?;
        fields.serialize_field("left_optimal", &start.as_ref().map(|start| In(market, start.pairs())))?;
        fields.serialize_field("rotations", &Lazy(rotations))?;
        fields.serialize_field("precedes", &Lazy(precedes))?;
        fields.end()
    }
}

/// Each agent that the rotation moves, with its partners before and after.
fn moves<'a>(market: &'a Market, rotation: superstable::Rotation<'a>) -> impl Iterator<Item = [&'a str; 3]> {
    let both = rotation.remove.iter().zip(rotation.add);
    both.map(|(before, after)| [before.left(), before.right(), after.right()].map(|agent| market.name(agent)))
}

impl Present for Poset {
    fn why_none(&self) -> Option<&str> {
        self.subject.lattice.as_ref().and_then(Lattice::why_empty)
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        let (market, Some(poset)) = (self.subject.market(), self.poset()) else { return Ok(()) };
        let (count, left) = (counted(poset.len(), "rotation"), Words::new(market).one(Side::Left));
        if let Some(Lattice::Strong(_)) = self.subject.lattice {
            text.line(
                "Strongly stable matchings that give everyone the same ranks form a class. One stands for each.",
            )?;
            text.line(format!("{count}, starting from the class that is best for every {left}:"))?;
        } else {
            text.line(format!("{count}, starting from the super-stable matching that is best for every {left}:"))?;
        }
        text.line(pair_list(market, poset.optimal(Side::Left).pairs()))?;
        for (index, rotation) in poset.rotations().enumerate() {
            text.gap()?;
            text.line(format!("Rotation {index}{}", after(poset.predecessors(index))))?;
            text.lines(moves(market, rotation).map(|[agent, from, to]| format!("  {agent}: {from} → {to}")))?;
        }
        Ok(())
    }

    fn tables(&self, _: Format, _: &Session<'_>) -> Result<Vec<Table>> {
        let (market, Some(poset)) = (self.subject.market(), self.poset()) else { return Ok(Vec::new()) };
        let words = Words::new(market);
        let mut table = Table::new("Rotations", ["rotation", words.heading(Side::Left), "from", "to", "after"]);
        for (index, rotation) in poset.rotations().enumerate() {
            let earlier = poset.predecessors(index).map(|earlier| earlier.to_string()).collect::<Vec<_>>().join(" ");
            for [agent, from, to] in moves(market, rotation) {
                table.push([Cell::from(index), agent.into(), from.into(), to.into(), earlier.as_str().into()]);
            }
        }
        Ok(vec![table, words.pair_table("Left-optimal", poset.optimal(Side::Left).pairs())])
    }

    fn write_own(&self, format: Format, _: &Session<'_>, out: &mut dyn Write) -> Option<Result<()>> {
        let (market, poset) = (self.subject.market(), self.poset()?);
        match format {
            Format::Svg => Some(write_svg(market, poset, out).map_err(Into::into)),
            Format::Dot => Some(write_dot(market, poset, out).map_err(Into::into)),
            _ => None,
        }
    }
}
