//! Opens a source and recognises its format.

use std::path::Path;

use super::cells::{self, Sheet, Text};
use super::findings::Findings;
use super::table;
use crate::{InputFormat, Problem, Source};

/// An opened file.
pub(super) enum Input {
    /// JSON or YAML.
    Document(Text, Syntax),
    /// With whether the right side has capacities, if that was said.
    Glasgow(Text, Option<bool>),
    GraphMatching(Text),
    NamedLists(Text),
    /// CSV with one row an agent, exactly as it is written, which is read without making a sheet.
    AgentRows(Text),
    /// One sheet or more.
    Sheets(Vec<Sheet>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Syntax {
    Json,
    Yaml,
}

impl Input {
    pub fn open(
        source: &Source,
        format: Option<InputFormat>,
        encoding: Option<&str>,
        findings: &mut Findings,
    ) -> Result<Self, Problem> {
        let (name, bytes) = (source.name(), source.read()?);
        if bytes.starts_with(b"PK\x03\x04") {
            return Ok(Self::Sheets(cells::read_workbook(&name, &bytes).map_err(|problem| problem.in_file(&name))?));
        }
        if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            let problem = Problem::new("this is an xls workbook, or one with a password");
            return Err(problem.fix("save it as xlsx, without a password").in_file(&name));
        }
        if bytes.starts_with(b"\x1f\x8b") {
            return Err(Problem::new("the file is compressed with gzip").fix("unpack it first").in_file(&name));
        }
        let text = Text::decode(name, bytes, encoding, findings)?;
        if text.content.trim_start().is_empty() {
            return Err(Problem::new("the file is empty").fix("check that it was saved").in_file(&text.name));
        }
        Ok(match format.map_or_else(|| recognise(&text), Ok)? {
            InputFormat::Json => Self::Document(text, Syntax::Json),
            InputFormat::Yaml => Self::Document(text, Syntax::Yaml),
            InputFormat::Glasgow => Self::Glasgow(text, None),
            InputFormat::GlasgowSm => Self::Glasgow(text, Some(false)),
            InputFormat::GlasgowHr => Self::Glasgow(text, Some(true)),
            InputFormat::GraphMatching => Self::GraphMatching(text),
            InputFormat::Lists | InputFormat::Preflib => Self::NamedLists(text),
            InputFormat::Csv if table::starts_agent_rows(&text.content) => Self::AgentRows(text),
            InputFormat::Csv => Self::Sheets(vec![cells::read_csv(&text, None)?]),
            InputFormat::Tsv => Self::Sheets(vec![cells::read_csv(&text, Some(b'\t'))?]),
        })
    }

    pub fn name(&self) -> &str {
        match self {
            Self::Document(text, _)
            | Self::Glasgow(text, _)
            | Self::GraphMatching(text)
            | Self::NamedLists(text)
            | Self::AgentRows(text) => &text.name,
            Self::Sheets(sheets) => &sheets[0].file,
        }
    }
}

fn recognise(text: &Text) -> Result<InputFormat, Problem> {
    let extension = Path::new(&text.name).extension().map(|extension| extension.to_string_lossy().to_lowercase());
    let content = text.content.trim_start();
    match extension.as_deref() {
        Some("json") => return Ok(InputFormat::Json),
        Some("yaml" | "yml") => return Ok(InputFormat::Yaml),
        Some("csv" | "tsv") if !content.starts_with('{') => return Ok(InputFormat::Csv),
        _ => {}
    }
    if let Some(inside) = content.strip_prefix(['{', '[']) {
        // Python's dictionaries, with their bare numbers and single quotes, are YAML.
        let is_json = content.starts_with('[') || inside.trim_start().starts_with(['"', '}']);
        return Ok(if is_json { InputFormat::Json } else { InputFormat::Yaml });
    }
    let is_content = |line: &&str| !line.is_empty() && !line.trim_start().starts_with('#');
    let start = &text.content[..text.content.floor_char_boundary(1 << 16)];
    let lines: Vec<&str> = start.lines().map(str::trim_end).filter(is_content).take(20).collect();
    let first = lines.first().map_or("", |line| line.trim_start());
    let is_count = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
    let opens_block = |pair: &[&str]| {
        let indent = |line: &str| line.len() - line.trim_start().len();
        pair[0].ends_with(':') && (indent(pair[1]) > indent(pair[0]) || pair[1].starts_with("- "))
    };
    let has_owner = |line: &&str| {
        line.split_once(':').is_some_and(|(owner, list)| {
            !owner.contains(['\t', ';', '"']) && (!owner.contains(',') || list.is_empty() || list.starts_with(' '))
        })
    };
    if first.starts_with("@Partition") || first.starts_with("@Preference") {
        Ok(InputFormat::GraphMatching)
    } else if first.split_whitespace().all(is_count) && (1..=3).contains(&first.split_whitespace().count()) {
        Ok(InputFormat::Glasgow)
    } else if first.starts_with("---") || first.starts_with("%YAML") || lines.windows(2).any(opens_block) {
        Ok(InputFormat::Yaml)
    } else if lines.first().is_none_or(|first| !has_owner(first))
        || lines.iter().filter(|line| has_owner(line)).count() * 2 <= lines.len()
    {
        Ok(InputFormat::Csv)
    } else if lines.iter().any(|line| line.contains(": {")) {
        Ok(InputFormat::Yaml)
    } else if lines.iter().all(|line| line.ends_with(':') || line.contains(": [") && line.ends_with(']'))
        && lines.iter().any(|line| line.contains(','))
    {
        let problem = Problem::new("square brackets hold a ranking in YAML, but a tie in named lists");
        Err(problem.fix("add --input-format yaml or --input-format lists").in_file(&text.name))
    } else {
        Ok(InputFormat::Lists)
    }
}
