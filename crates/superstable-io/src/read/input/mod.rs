//! Opens a source and recognises its format.

mod format;
mod opened;
mod spaces;

pub(super) use opened::Input;

use super::cells;
use super::cells::{NamedEncoding, Separator, Sheet, Text, spaced};
use super::document::Syntax;
use super::findings::Findings;
use super::text::{agent_rows, glasgow, preflib};
use crate::contents::Bytes;
use crate::{InputFormat, Problem, ReadOptions, Source};

impl Input {
    /// Opens files that belong together, since each helps to read the others. A format may be given for each.
    pub fn open_all(
        sources: &[(&Source, Option<InputFormat>)],
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> Result<Vec<Self>, Problem> {
        let contents = sources.iter().map(|(source, _)| source.read()).collect::<Result<Vec<_>, _>>()?;
        let texts = contents.iter().map(|bytes| &**bytes).filter(|bytes| !cells::is_workbook(bytes));
        let opener = Opener {
            encoding: options.encoding.as_deref().map(|name| NamedEncoding::new(name, texts)).transpose()?,
            separator: separator(options)?,
            has_company: sources.len() > 1,
        };
        let open = |((source, format), bytes): (&(&Source, _), _)| opener.open(source.name(), bytes, *format, findings);
        let mut inputs = sources.iter().zip(contents).map(open).collect::<Result<Vec<_>, _>>()?;
        if opener.separator.is_none() {
            spaces::split_where_meant(&mut inputs);
        }
        Ok(inputs)
    }

    /// The sheets of an input that has to be a table, whatever else it resembled.
    pub fn into_table(self, options: &ReadOptions) -> Result<Vec<Sheet>, Problem> {
        let text = match self {
            Self::Sheets(sheets) => return Ok(sheets),
            Self::Document(text, _) => {
                return Err(Problem::new("this is not a table").fix("give CSV, xlsx or ods").in_file(&text.name));
            }
            Self::Glasgow(text, _) | Self::GraphMatching(text) | Self::NamedLists(text) | Self::AgentRows(text) => text,
        };
        Ok(vec![read_table(&text, separator(options)?)?])
    }
}

fn separator(options: &ReadOptions) -> Result<Option<Separator>, Problem> {
    options.separator.as_deref().map(Separator::named).transpose()
}

fn read_table(text: &Text, separator: Option<Separator>) -> Result<Sheet, Problem> {
    let sheet = match separator {
        Some(Separator::Spaces) => spaced::read(text),
        Some(Separator::Byte(byte)) => cells::read_csv(text, Some(byte))?,
        None => cells::read_csv(text, None)?,
    };
    if sheet.row_count() == 0 {
        return Err(Problem::new("the table has no text in it").fix("check that it was saved").in_file(&text.name));
    }
    Ok(sheet)
}

struct Opener<'a> {
    encoding: Option<NamedEncoding<'a>>,
    separator: Option<Separator>,
    /// Whether there are several files.
    has_company: bool,
}

impl Opener<'_> {
    fn open(
        &self,
        name: String,
        bytes: Bytes,
        format: Option<InputFormat>,
        findings: &mut Findings,
    ) -> Result<Input, Problem> {
        if cells::is_workbook(&bytes) {
            return cells::read_workbook(&name, &bytes, findings)
                .map(Input::Sheets)
                .map_err(|problem| problem.in_file(&name));
        }
        if bytes.starts_with(b"\x1f\x8b") {
            return Err(Problem::new("the file is compressed with gzip").fix("unpack it first").in_file(&name));
        }
        let text = Text::decode(name, bytes, self.encoding, findings)?;
        let refuse = |message: &str, fix: &str| Err(Problem::new(message).fix(fix).in_file(&text.name));
        let table = |separator| read_table(&text, separator).map(|sheet| Input::Sheets(vec![sheet]));
        if text.content.trim_start().is_empty() {
            return refuse("the file is empty", "check that it was saved");
        }
        if is_markup(&text.content) {
            return refuse("this is a web page or XML", "open it in a spreadsheet, and save it as xlsx or CSV");
        }
        Ok(match format.map_or_else(|| self.recognise(&text), Ok)? {
            InputFormat::Json => Input::Document(text, Syntax::Json),
            InputFormat::Yaml => Input::Document(text, Syntax::Yaml),
            InputFormat::Glasgow => Input::Glasgow(text, None),
            InputFormat::GlasgowSm => Input::Glasgow(text, Some(false)),
            InputFormat::GlasgowHr => Input::Glasgow(text, Some(true)),
            InputFormat::GraphMatching => Input::GraphMatching(text),
            InputFormat::Preflib if !preflib::is_preflib(&text) => {
                return refuse(
                    "this has no PrefLib header",
                    "start it with # DATA TYPE: soi, or end its name with .soi",
                );
            }
            InputFormat::Lists | InputFormat::Preflib => Input::NamedLists(text),
            InputFormat::Csv if self.separator.is_none() && agent_rows::starts_agent_rows(&text.content) => {
                Input::AgentRows(text)
            }
            InputFormat::Csv => table(self.separator)?,
            InputFormat::Tsv => table(self.separator.or(Some(Separator::Byte(b'\t'))))?,
        })
    }

    /// Lines of numbers, or with colons, may also be a table.
    fn recognise(&self, text: &Text) -> Result<InputFormat, Problem> {
        let could_be_table = self.has_company || self.separator.is_some();
        Ok(match format::recognise(text)? {
            InputFormat::Glasgow if could_be_table && !glasgow::has_fitting_header(text) => InputFormat::Csv,
            InputFormat::Lists if self.separator == Some(Separator::Byte(b':')) => InputFormat::Csv,
            format => format,
        })
    }
}

/// Some systems export a web page under a workbook's name.
fn is_markup(content: &str) -> bool {
    let start = content.trim_start().as_bytes();
    ["<!doctype", "<html", "<table", "<?xml"]
        .iter()
        .any(|tag| start.get(..tag.len()).is_some_and(|start| start.eq_ignore_ascii_case(tag.as_bytes())))
}
