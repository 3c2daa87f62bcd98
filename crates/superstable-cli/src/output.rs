//! Where results and notes go, and in what format.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use superstable_api::{Error, Format, Result};
use superstable_io::{Note, abandon_writes_and_exit, write_atomically};

/// What shells report for a program that Ctrl-C ended.
const INTERRUPTED: i32 = 130;

/// The flags that every command takes.
#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub(crate) struct Output {
    /// text, json, csv or xlsx; some commands have others
    #[arg(long, global = true, hide_possible_values = true)]
    format: Option<Format>,
    /// Write to this file, in the format of its extension
    #[arg(short = 'o', long = "output", global = true, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Seeds every random choice
    #[arg(long, global = true, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Print no notes and no progress, only warnings and errors
    #[arg(short = 'q', long = "quiet", global = true)]
    pub is_quiet: bool,
}

impl Output {
    /// The format to write, of those that the command has.
    pub fn format(&self, supported: &[Format]) -> Result<Format> {
        match Format::choose(supported, self.format, self.file())? {
            Format::Xlsx if self.output.is_none() => Err(Error::usage("a workbook needs a file: add -o FILE.xlsx")),
            format => Ok(format),
        }
    }

    /// For a command that writes only text.
    pub fn refuse_format(&self) -> Result<()> {
        Format::choose(&[Format::Text], self.format, None).map(drop)
    }

    /// The file that results go to, if not standard output.
    pub fn file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|file| file.as_os_str() != "-")
    }

    /// Whether the file's name asks for TOML, and no format overrules that.
    pub fn is_settings_file(&self) -> bool {
        let extension = self.file().and_then(Path::extension);
        self.format.is_none() && extension.is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
    }

    /// Lets `write` produce the result.
    pub fn write(&self, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        if let Some(file) = self.file() {
            return write_file(file, write);
        }
        let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        name_the_place("standard output", write(&mut out).and_then(|()| Ok(out.flush()?)))
    }

    pub fn note(&self, note: &Note) {
        if note.is_warning() {
            _ = writeln!(io::stderr(), "warning: {note}");
        } else if !self.is_quiet {
            _ = writeln!(io::stderr(), "note: {note}");
        }
    }
}

/// Writes the file whole or not at all, even if the user interrupts.
pub(crate) fn write_file(file: &Path, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    // This fails only if the handler is already set.
    _ = ctrlc::set_handler(|| abandon_writes_and_exit(INTERRUPTED));
    name_the_place(&file.to_string_lossy(), write_atomically(file, write))
}

/// A reader that stops early is no error.
fn name_the_place(place: &str, written: Result<()>) -> Result<()> {
    match written {
        Err(Error::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        Err(Error::Io(error)) => {
            let advice = if error.kind() == io::ErrorKind::NotFound { "; create its folder first" } else { "" };
            Err(Error::usage(format!("cannot write {place}: {}{advice}", error.kind())))
        }
        other => other,
    }
}
