use clap::CommandFactory;

use crate::failure::{Answer, Result};
use crate::output::Output;

/// Print a shell's completion script
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  superstable completions bash > ~/.local/share/bash-completion/completions/superstable"
)]
pub(crate) struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(&self, output: &Output) -> Result {
        // The generator panics on a failed write, so it gets a buffer.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut super::Cli::command(), "superstable", &mut script);
        output.write(|out| Ok(out.write_all(&script)?))?;
        Ok(Answer::Done)
    }
}
