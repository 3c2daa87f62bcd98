//! Where input comes from.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::Problem;
use crate::contents::Bytes;
use crate::limits::MAX_FILE_BYTES;

/// A file, standard input, or bytes in memory.
///
/// ```
/// use superstable_io::Source;
///
/// assert_eq!(Source::path("-").name(), "standard input");
/// assert_eq!(Source::bytes("seats.csv", "lab,seats\nOptics,2\n").name(), "seats.csv");
/// ```
///
/// It is serialised as its path, or as `{"name": …, "text": …}`, with `"bytes"` in place of `"text"`
/// if they are not UTF-8.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Serialised", into = "Serialised")]
pub struct Source(Origin);

#[derive(Serialize, Deserialize)]
#[serde(untagged, expecting = "a path, or a name with text or bytes")]
enum Serialised {
    Path(PathBuf),
    Text { name: String, text: String },
    Bytes { name: String, bytes: Vec<u8> },
}

impl From<Serialised> for Source {
    fn from(serialised: Serialised) -> Self {
        match serialised {
            Serialised::Path(path) => Self::path(path),
            Serialised::Text { name, text } => Self::bytes(name, text),
            Serialised::Bytes { name, bytes } => Self::bytes(name, bytes),
        }
    }
}

impl From<Source> for Serialised {
    fn from(source: Source) -> Self {
        match source.0 {
            Origin::File(path) => Self::Path(path),
            Origin::StandardInput => Self::Path("-".into()),
            Origin::Memory { name, bytes } => match String::from_utf8(Arc::unwrap_or_clone(bytes)) {
                Ok(text) => Self::Text { name, text },
                Err(error) => Self::Bytes { name, bytes: error.into_bytes() },
            },
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Origin {
    File(PathBuf),
    StandardInput,
    Memory { name: String, bytes: Arc<Vec<u8>> },
}

impl Source {
    /// The file at `path`, or standard input if that is `-`.
    pub fn path(path: impl Into<PathBuf>) -> Self {
        let path = path.into();
        Self(if path == Path::new("-") { Origin::StandardInput } else { Origin::File(path) })
    }

    /// Bytes that are read as if they were a file called `name`.
    pub fn bytes(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self(Origin::Memory { name: name.into(), bytes: Arc::new(bytes.into()) })
    }

    /// What messages call it.
    pub fn name(&self) -> String {
        match &self.0 {
            Origin::File(path) => path.display().to_string(),
            Origin::StandardInput => "standard input".to_owned(),
            Origin::Memory { name, .. } => name.clone(),
        }
    }

    /// The path, if it is a file.
    pub fn file(&self) -> Option<&Path> {
        if let Origin::File(path) = &self.0 { Some(path) } else { None }
    }

    pub(crate) fn read(&self) -> Result<Bytes, Problem> {
        let bytes = match &self.0 {
            Origin::File(path) => read_file(path),
            Origin::StandardInput => read_stream(io::stdin().lock(), 0).map(Bytes::Owned),
            Origin::Memory { bytes, .. } => Ok(Bytes::Owned(bytes.to_vec())),
        };
        bytes.map_err(|error| {
            let problem = match error.kind() {
                io::ErrorKind::NotFound => Problem::new("there is no such file").fix("check the name and the folder"),
                io::ErrorKind::IsADirectory => Problem::new("this is a folder").fix("name a file in it"),
                io::ErrorKind::FileTooLarge => {
                    Problem::new(format!("the file is past the limit of {} GiB", MAX_FILE_BYTES >> 30))
                        .fix("split the market or shorten the lists")
                }
                _ => Problem::new(format!("cannot be read: {error}")),
            };
            problem.in_file(&self.name())
        })
    }
}

fn read_file(path: &Path) -> io::Result<Bytes> {
    let file = File::open(path)?;
    let metadata = file.metadata()?;
    if metadata.len() > MAX_FILE_BYTES {
        return Err(io::ErrorKind::FileTooLarge.into());
    }
    if let Some(mapped) = Bytes::mapped(&file, metadata.len()) {
        return Ok(mapped);
    }
    read_stream(file, metadata.len() as usize).map(Bytes::Owned)
}

fn read_stream(mut stream: impl Read, expected_length: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(expected_length + 1);
    stream.by_ref().take(1 << 16).read_to_end(&mut bytes)?;
    // No format starts like this, and a device that yields zeros never ends.
    if bytes.len() == 1 << 16 && !bytes.starts_with(&[0; 8]) {
        stream.take(MAX_FILE_BYTES).read_to_end(&mut bytes)?;
    }
    if bytes.len() as u64 > MAX_FILE_BYTES { Err(io::ErrorKind::FileTooLarge.into()) } else { Ok(bytes) }
}

impl From<PathBuf> for Source {
    fn from(path: PathBuf) -> Self {
        Self::path(path)
    }
}

impl From<std::ffi::OsString> for Source {
    fn from(path: std::ffi::OsString) -> Self {
        Self::path(path)
    }
}
