//! What can be asked.

use serde::{Deserialize, Serialize};
use superstable_io::results::counted;

use crate::commands::{
    Check, Compare, Convert, Count, Enumerate, Explain, Generate, Info, Inspect, Irreducibles, Odds, Pairs,
    PolytopeDecompose, PolytopeExport, PolytopeSolve, Questions, Report, Rotations, Sample, Solve,
};
use crate::output::Format;
use crate::{Answer, Error, Input, Result, Session, Subject};

/// A command and its market. See the [crate's example](crate).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Request {
    /// The market. `generate` has none.
    #[serde(default)]
    pub input: Input,
    /// What to do with it.
    pub command: Command,
}

/// A command and its settings. Each setting is the command-line flag of the same name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's type says what it does")]
pub enum Command {
    Solve(Solve),
    Compare(Compare),
    Inspect(Inspect),
    Report(Report),
    Check(Check),
    Explain(Explain),
    Questions(Questions),
    Odds(Odds),
    Info(Info),
    Rotations(Rotations),
    Irreducibles(Irreducibles),
    Pairs(Pairs),
    Enumerate(Enumerate),
    Count(Count),
    Sample(Sample),
    PolytopeExport(PolytopeExport),
    PolytopeSolve(PolytopeSolve),
    PolytopeDecompose(PolytopeDecompose),
    Convert(Convert),
    Generate(Generate),
}

impl Request {
    /// This command on this input.
    pub fn new(input: Input, command: Command) -> Self {
        Self { input, command }
    }

    /// Reads the market and runs the command. See the [crate's example](crate).
    ///
    /// # Errors
    /// If the input or a setting is wrong, or no algorithm answers the combination.
    pub fn run(&self, session: &Session<'_>) -> Result<Answer> {
        match &self.command {
            Command::Generate(generate) => generate.run().map(Answer::Market),
            Command::Inspect(inspect) => Ok(Answer::Inspected(inspect.run(&self.input, session))),
            command => command.run(&self.input.load(session)?, session),
        }
    }
}

impl Command {
    /// Runs the command on a market that is already read. See [`Subject`] for an example.
    ///
    /// # Errors
    /// If a setting is wrong, or no algorithm answers the combination.
    pub fn run(&self, subject: &Subject, session: &Session<'_>) -> Result<Answer> {
        let tells_of_fixed = matches!(
            self,
            Self::Solve(_) | Self::Compare(_) | Self::Report(_) | Self::Check(_) | Self::Explain(_) | Self::Convert(_)
        );
        if !tells_of_fixed && !subject.market.fixed().is_empty() {
            let pairs = counted(subject.market.fixed().len(), "fixed pair");
            session.warn(format!("this is about the seats that are left after {pairs}, which it does not list"));
        }
        Ok(match self {
            Self::Solve(command) => Answer::Solved(command.run(subject, session)?),
            Self::Compare(command) => Answer::Compared(command.run(subject, session)?),
            Self::Inspect(_) => {
                return Err(Error::usage("only files can be inspected, and this market is already read"));
            }
            Self::Report(command) => Answer::Report(command.run(subject, session)?),
            Self::Check(command) => Answer::Checked(command.run(subject, session)?),
            Self::Explain(command) => command.run(subject, session)?,
            Self::Questions(command) => Answer::Questions(command.run(subject, session)?),
            Self::Odds(command) => Answer::Chances(command.run(subject, session)?),
            Self::Info(command) => Answer::Sizes(command.run(subject)?),
            Self::Rotations(command) => Answer::Poset(command.run(subject, session)?),
            Self::Irreducibles(command) => Answer::Irreducibles(command.run(subject, session)?),
            Self::Pairs(command) => Answer::StablePairs(command.run(subject, session)?),
            Self::Enumerate(command) => Answer::Matchings(command.run(subject, session)?),
            Self::Count(command) => Answer::Counted(command.run(subject, session)?),
            Self::Sample(command) => Answer::Matchings(command.run(subject, session)?),
            Self::PolytopeExport(command) => Answer::Model(command.run(subject, session)?),
            Self::PolytopeSolve(command) => Answer::Vertex(command.run(subject, session)?),
            Self::PolytopeDecompose(command) => Answer::Decomposed(command.run(subject, session)?),
            Self::Convert(command) => Answer::Market(command.run(subject)),
            Self::Generate(command) => Answer::Market(command.run()?),
        })
    }

    /// The formats that its answer can be written in. The first is the default.
    ///
    /// ```
    /// use superstable_api::{Command, Format};
    ///
    /// assert!(Command::Solve(Default::default()).formats().contains(&Format::Xlsx));
    /// ```
    pub fn formats(&self) -> &'static [Format] {
        use Format::{Csv, Dot, Glasgow, GlasgowHr, GlasgowSm, Html, Json, Lp, Mps, Svg, Text, Xlsx};
        match self {
            Self::Inspect(_) => &[Text, Json],
            Self::Report(_) => &[Html],
            Self::Rotations(_) => &[Text, Json, Csv, Xlsx, Dot, Svg],
            Self::Irreducibles(_) | Self::Enumerate(_) | Self::Count(_) | Self::Sample(_) => &[Text, Json, Csv],
            Self::PolytopeExport(_) => &[Lp, Mps],
            Self::Convert(_) | Self::Generate(_) => &[Json, Glasgow, GlasgowSm, GlasgowHr, Csv],
            _ => &[Text, Json, Csv, Xlsx],
        }
    }
}
