//! Formats, and which one a file's name asks for.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::{Error, Result};

/// A format that answers are written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Format {
    /// Sentences and aligned tables
    Text,
    /// JSON; matchings come one a line
    Json,
    /// The main table
    Csv,
    /// Every table, as a workbook
    Xlsx,
    /// A diagram for Graphviz
    Dot,
    /// A diagram as an image
    Svg,
    /// A web page
    Html,
    /// A market as Glasgow text
    Glasgow,
    /// The same with no capacities or colons, as algmatch reads one-to-one markets
    GlasgowSm,
    /// The same with every capacity and no colons, as algmatch reads hospitals and residents
    GlasgowHr,
    /// A linear programme in the LP format
    Lp,
    /// A linear programme in the MPS format
    Mps,
}

/// Extensions that are not a format's own name.
const OTHER_EXTENSIONS: [(&str, Format); 4] =
    [("jsonl", Format::Json), ("ndjson", Format::Json), ("gv", Format::Dot), ("htm", Format::Html)];

/// Extensions that promise a format which nothing here writes.
const UNWRITTEN_EXTENSIONS: [&str; 7] = ["xls", "ods", "tsv", "yaml", "yml", "pdf", "png"];

impl Format {
    /// Its name in a request.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Xlsx => "xlsx",
            Self::Dot => "dot",
            Self::Svg => "svg",
            Self::Html => "html",
            Self::Glasgow => "glasgow",
            Self::GlasgowSm => "glasgow-sm",
            Self::GlasgowHr => "glasgow-hr",
            Self::Lp => "lp",
            Self::Mps => "mps",
        }
    }

    /// The format to write, of those `supported`: the one `asked` for, or else that of the file's
    /// extension, or else the first.
    ///
    /// ```
    /// use superstable_api::Format;
    ///
    /// let supported = [Format::Text, Format::Xlsx];
    /// assert_eq!(Format::choose(&supported, None, Some("allocation.XLSX".as_ref()))?, Format::Xlsx);
    /// assert!(Format::choose(&supported, None, Some("allocation.pdf".as_ref())).is_err());
    /// # Ok::<(), superstable_api::Error>(())
    /// ```
    ///
    /// # Errors
    /// If that is not one of them.
    pub fn choose(supported: &[Self], asked: Option<Self>, file: Option<&Path>) -> Result<Self> {
        let extension = file.and_then(lowercase_extension).unwrap_or_default();
        if asked.is_none() && UNWRITTEN_EXTENSIONS.contains(&extension.as_str()) {
            return Err(refusal(&format!(".{extension} files"), supported));
        }
        match asked.or_else(|| Self::of_extension(&extension, supported)).or(supported.first().copied()) {
            Some(format) if supported.contains(&format) => Ok(format),
            other => Err(refusal(other.map_or("anything", Self::as_str), supported)),
        }
    }

    /// The format of the file's extension, with no default.
    ///
    /// ```
    /// use superstable_api::Format;
    ///
    /// assert!(Format::of_file(&[Format::Csv], "allocation.docx".as_ref()).is_err());
    /// ```
    ///
    /// # Errors
    /// If that is not one of those `supported`.
    pub fn of_file(supported: &[Self], file: &Path) -> Result<Self> {
        let format = lowercase_extension(file).and_then(|extension| Self::of_extension(&extension, supported));
        let unknown = || refusal(&format!("a file called {}", file.display()), supported);
        format.filter(|format| supported.contains(format)).ok_or_else(unknown)
    }

    fn of_extension(extension: &str, supported: &[Self]) -> Option<Self> {
        if ["txt", "hrt", "smti"].contains(&extension) && supported.contains(&Self::Glasgow) {
            return Some(Self::Glasgow);
        }
        let other = OTHER_EXTENSIONS.iter().find(|(known, _)| *known == extension).map(|&(_, format)| format);
        other.or_else(|| serde_json::from_value(extension.into()).ok())
    }
}

fn lowercase_extension(file: &Path) -> Option<String> {
    file.extension().map(|extension| extension.to_string_lossy().to_lowercase())
}

fn refusal(what: &str, supported: &[Format]) -> Error {
    let names: Vec<&str> = supported.iter().map(|format| format.as_str()).collect();
    Error::usage(format!("this command cannot write {what}; it writes {}", names.join(", ")))
}
