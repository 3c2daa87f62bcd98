//! Where results and notes go, and in what format.

pub(crate) mod json;
pub(crate) mod stream;
pub(crate) mod text;

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use clap::ValueEnum;
use superstable_io::{Note, Table, printable, write_atomically, write_csv, write_xlsx};

use crate::failure::{Answer, Failure, Result};
use crate::progress::Progress;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    Text,
    Json,
    Csv,
    Xlsx,
    Dot,
    Svg,
    Html,
    Glasgow,
    Lp,
    Mps,
}

impl Format {
    /// What most commands can write.
    pub const USUAL: &[Self] = &[Self::Text, Self::Json, Self::Csv, Self::Xlsx];

    fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }
}

/// The flags that every command takes.
#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub(crate) struct Output {
    /// text, json, csv or xlsx; some commands have others
    #[arg(long, global = true, hide_possible_values = true)]
    format: Option<Format>,
    /// Write to this file, in the format of its extension
    #[arg(short = 'o', long = "output", global = true, value_name = "FILE")]
    file: Option<PathBuf>,
    /// Seeds every random choice; the same seed gives the same result
    #[arg(long, global = true, value_name = "N", default_value_t = 0)]
    pub seed: u64,
    /// Print no notes and no progress, only warnings and errors
    #[arg(short, long, global = true)]
    quiet: bool,
}

impl Output {
    /// The format to write, of those that the command has. The first is its default.
    pub fn format(&self, supported: &[Format]) -> Result<Format> {
        let extension = self
            .file
            .as_ref()
            .and_then(|file| file.extension())
            .map(|extension| extension.to_string_lossy().to_lowercase());
        let names = supported.iter().map(|format| format.name()).collect::<Vec<_>>().join(", ");
        let by_extension = match extension.as_deref() {
            None => None,
            Some("txt" | "hrt" | "smti") if supported.contains(&Format::Glasgow) => Some(Format::Glasgow),
            Some("jsonl" | "ndjson") => Some(Format::Json),
            Some("gv") => Some(Format::Dot),
            Some("htm") => Some(Format::Html),
            Some(other @ ("xls" | "ods" | "tsv" | "yaml" | "yml" | "pdf" | "png")) if self.format.is_none() => {
                return Err(Failure::Usage(format!("this command cannot write .{other} files; it writes {names}")));
            }
            Some(other) => Format::from_str(other, true).ok(),
        };
        match self.format.or(by_extension).unwrap_or(supported[0]) {
            format if !supported.contains(&format) => {
                Err(Failure::Usage(format!("this command cannot write {}; it writes {names}", format.name())))
            }
            Format::Xlsx if self.file.is_none() => {
                Err(Failure::Usage("a workbook needs a file: add -o FILE.xlsx".to_owned()))
            }
            format => Ok(format),
        }
    }

    /// The file that results go to, if not standard output.
    pub fn file(&self) -> Option<&std::path::Path> {
        self.file.as_deref().filter(|file| file.as_os_str() != "-")
    }

    /// Lets `write` produce the result. A reader that stops early is no error.
    pub fn write(&self, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        let written = match self.file() {
            Some(file) => write_atomically(file, write),
            None => {
                let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
                write(&mut out).and_then(|()| Ok(out.flush()?))
            }
        };
        match written {
            Err(Failure::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            Err(Failure::Io(error)) => {
                let place = self.file().map_or("standard output".into(), |file| file.to_string_lossy());
                let advice = if error.kind() == io::ErrorKind::NotFound { "; create its folder first" } else { "" };
                Err(Failure::Usage(format!("cannot write {place}: {}{advice}", error.kind())))
            }
            other => other,
        }
    }

    /// Writes all the tables as a workbook, or else the first as CSV.
    pub fn write_tables(&self, format: Format, tables: &[Table]) -> Result<()> {
        self.write(|out| Ok(if format == Format::Xlsx { write_xlsx(tables, out) } else { write_csv(&tables[0], out) }?))
    }

    /// Answers no: with `sentence` as text, with `empty` as JSON, and with no file in other formats.
    pub fn none(&self, format: Format, sentence: &str, empty: &impl serde::Serialize) -> Result {
        match format {
            Format::Text => self.write(|out| Ok(text::line(out, sentence)?))?,
            Format::Json => self.write(|out| Ok(json::write(out, empty)?))?,
            _ => self.warn(&format!("nothing was written. {sentence}")),
        }
        Ok(Answer::No)
    }

    pub fn note(&self, text: &str) {
        if !self.quiet {
            _ = writeln!(io::stderr(), "note: {}", printable(text));
        }
    }

    pub fn warn(&self, text: &str) {
        _ = writeln!(io::stderr(), "warning: {}", printable(text));
    }

    pub fn notes(&self, notes: &[Note]) {
        for note in notes {
            if note.is_warning() { self.warn(&note.to_string()) } else { self.note(&note.to_string()) }
        }
    }

    pub fn progress(&self) -> Progress {
        Progress::new(self.quiet)
    }
}
