//! Where input comes from.

use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A file, standard input, or bytes in memory.
///
/// ```
/// use superstable_io::Source;
///
/// assert_eq!(Source::path("-").name(), "standard input");
/// assert_eq!(Source::bytes("seats.csv", "lab,seats\nOptics,2\n").name(), "seats.csv");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(from = "PathBuf")]
pub struct Source(Origin);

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
