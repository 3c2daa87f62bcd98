//! Keeps a command from writing over a file that it reads, or writing one file twice.

use std::fs;
use std::path::{Path, PathBuf};

use same_file::Handle;
use superstable_api::{Error, Result};

/// Linux gives up on a chain of symbolic links after as many.
const MOST_LINKS: usize = 40;

/// The files that a command reads. `-` is standard input.
pub(crate) struct Inputs(pub Vec<PathBuf>);

impl Inputs {
    /// Refuses unless the output and the key are different files from each other and from every input.
    pub fn protect_from(&self, output: Option<&Path>, key: Option<&Path>) -> Result<()> {
        for (written, flag) in [(output, "-o"), (key, "--key")] {
            let Some(written) = written else { continue };
            let is_replaced = |input: &&PathBuf| match input.as_os_str() == "-" {
                true => is_open_as(written, Handle::stdin()),
                false => written.is_file() && is_same_file(written, input),
            };
            if let Some(input) = self.0.iter().find(is_replaced) {
                return Err(Error::usage(format!(
                    "writing {} would replace the input {}; give {flag} another name",
                    written.display(),
                    input.display()
                )));
            }
        }
        let is_model =
            |key: &Path| output.map_or_else(|| is_open_as(key, Handle::stdout()), |model| is_same_file(key, model));
        if key.is_some_and(|key| key.as_os_str() == "-" || is_model(key)) {
            return Err(Error::usage("the key needs a file of its own; give --key another name"));
        }
        Ok(())
    }
}

/// The key's usual place. It has one only beside a model file: `-o` may also name a pipe or a device.
pub(crate) fn key_beside(model: &Path) -> Option<PathBuf> {
    let extension = model.extension()?;
    ["lp", "mps"]
        .iter()
        .any(|known| extension.eq_ignore_ascii_case(known))
        .then(|| model.with_added_extension("key.csv"))
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    // Only ordinary files are opened to be compared, since opening a pipe can wait for ever.
    if one.is_file() && other.is_file() {
        return same_file::is_same_file(one, other).unwrap_or(false);
    }
    destination(one) == destination(other)
}

fn is_open_as(path: &Path, stream: std::io::Result<Handle>) -> bool {
    path.is_file() && stream.is_ok_and(|stream| Handle::from_path(path).is_ok_and(|file| file == stream))
}

/// Where a file that may not exist yet would be, past any symbolic links.
fn destination(path: &Path) -> PathBuf {
    let folder = |path: &Path| Path::new(".").join(path.parent().unwrap_or(path));
    let linked =
        std::iter::successors(Some(path.to_owned()), |path| Some(folder(path).join(fs::read_link(path).ok()?)));
    let last = linked.take(MOST_LINKS).last().unwrap_or_default();
    fs::canonicalize(folder(&last))
        .map_or_else(|_| last.clone(), |folder| folder.join(last.file_name().unwrap_or_default()))
}
