use superstable_io::report::{self, write_report};
use superstable_io::results::Words;

use crate::arguments::{MarketArgs, SolveArgs, Solved};
use crate::failure::{Answer, Result};
use crate::output::{Format, Output};

/// Write one web page about the allocation, to read, print and forward
#[derive(clap::Args)]
#[command(after_help = "Examples:
  superstable report market.json -o report.html
  superstable report students.csv projects.csv --tie-break lottery --title \"Spring projects\" -o report.html")]
pub(crate) struct Report {
    /// The page's heading [default: it names the two sides]
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    #[command(flatten)]
    choice: SolveArgs,
    #[command(flatten)]
    input: MarketArgs,
}

impl Report {
    pub fn run(&self, output: &Output) -> Result {
        output.format(&[Format::Html])?;
        let loaded = self.input.load(output)?;
        let (market, words) = (&loaded.market, Words::new(&loaded.market));
        let Solved { options, solution } = self.choice.solve(market, output)?;
        let mut report = report::Report::new(market, &options, solution.as_ref().ok());
        report.notes = &loaded.notes;
        report.title = self.title.as_deref();
        // Any other reason than the usual one is a forced pair that the options could not hold.
        report.refusal =
            solution.as_ref().err().map(String::as_str).filter(|&none| none != words.no_solution(&options));
        output.write(|out| Ok(write_report(&report, &output.progress(), out)?))?;
        output.note(
            &solution
                .as_ref()
                .map_or_else(|none| format!("{none} The report says more."), |solution| words.headline(solution)),
        );
        Ok(Answer::yes_if(solution.is_ok()))
    }
}
