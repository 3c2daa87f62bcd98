use superstable::explain::{Question, questions};
use superstable::weak::TieBreaking;
use superstable_io::results::{Words, counted};
use superstable_io::{Source, read_matching};

use crate::arguments::{MarketArgs, noted};
use crate::failure::{Answer, Result};
use crate::output::json::{self, Array, object};
use crate::output::{Format, Output, text};

/// List the comparisons to ask for next, on the way to a super-stable matching
#[derive(clap::Args)]
#[command(after_help = "Example:
  superstable questions market.json -o round1.csv
  (write the preferred name in each row's answer column)
  superstable solve market.json --answers round1.csv")]
pub(crate) struct Questions {
    /// Keep only the N most useful
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    limit: Option<u32>,
    /// Ask what would confirm this weakly stable matching [default: the one of listed order]
    #[arg(long, value_name = "FILE")]
    matching: Option<std::path::PathBuf>,
    #[command(flatten)]
    input: MarketArgs,
}

impl Questions {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(Format::USUAL)?;
        let market = &self.input.load(output)?.market;
        let matching = match &self.matching {
            Some(path) => noted(read_matching(&Source::path(path), market)?, output),
            None => TieBreaking::listed(market).left_optimal(market),
        };
        let mut questions = questions(market, &matching)?;
        let summary = match questions.len() {
            0 => "There is nothing to ask: a super-stable matching exists.".to_owned(),
            count => format!(
                "{} to ask, most useful first. Answer any of them, and pass the table to --answers.",
                counted(count, "question")
            ),
        };
        questions.truncate(self.limit.map_or(usize::MAX, |limit| limit as usize));
        if format != Format::Text {
            output.note(&summary);
        }
        let table = || Words::new(market).question_table(&questions);
        let question = |question: &Question| {
            object! { side: question.agent.side().as_str(), agent: market.name(question.agent), options: question.options.map(|option| market.name(option)) }
        };
        match format {
            Format::Json => output
                .write(|out| Ok(json::write(out, &object! { questions: Array(questions.iter().map(question)) })?))?,
            Format::Text => output.write(|out| {
                text::line(out, &summary)?;
                Ok(if questions.is_empty() { Ok(()) } else { text::table(out, &table()) }?)
            })?,
            _ => output.write_tables(format, &[table()])?,
        }
        Ok(Answer::Done)
    }
}
