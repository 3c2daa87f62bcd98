//! Replaces a file only once its new content is whole.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The temporary files that are being written.
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Takes a file off the list of the unfinished when it is dropped.
struct Listed(PathBuf);

impl Drop for Listed {
    fn drop(&mut self) {
        unfinished().retain(|path| *path != self.0);
    }
}

/// Ends the process, after removing the temporary files of any [`write_atomically`] that is under
/// way. It is for a program's Ctrl-C handler.
///
/// ```no_run
/// superstable_io::abandon_writes_and_exit(130);
/// ```
pub fn abandon_writes_and_exit(code: i32) -> ! {
    // The lock is never released, so no other thread can start or finish a file meanwhile.
    let paths = unfinished();
    paths.iter().for_each(|path| _ = fs::remove_file(path));
    std::process::exit(code)
}

/// Lets `write` fill a temporary file, then renames it to `path`. If `write` fails, `path` is left
/// as it was. A file that is replaced keeps its permissions, a symbolic link is followed, and a
/// device or a pipe is written to directly.
///
/// ```
/// let folder = tempfile::tempdir()?;
/// let path = folder.path().join("result.txt");
/// superstable_io::write_atomically(&path, |out| writeln!(out, "done"))?;
/// assert_eq!(std::fs::read_to_string(path)?, "done\n");
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// # Errors
/// Those of `write` and of the file system.
pub fn write_atomically<T, E: From<io::Error>>(
    path: impl AsRef<Path>,
    write: impl FnOnce(&mut dyn Write) -> Result<T, E>,
) -> Result<T, E> {
    let path = path.as_ref();
    let existing = fs::metadata(path).ok();
    // These stand for an open descriptor, even when that leads to an ordinary file.
    let is_descriptor = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"].iter().any(|name| path.starts_with(name));
    if is_descriptor || existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        return fill(&File::options().append(true).open(path)?, write);
    }
    if existing.as_ref().is_some_and(|metadata| metadata.permissions().readonly()) {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only").into());
    }
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = target.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut paths = unfinished();
    // Creating the file here gives it ordinary permissions, where `tempfile` would make it private.
    let temporary = tempfile::Builder::new().prefix(".superstable-").make_in(folder, |path| File::create_new(path))?;
    paths.push(temporary.path().to_owned());
    drop(paths);
    let _listed = Listed(temporary.path().to_owned());
    if let Some(metadata) = existing {
        temporary.as_file().set_permissions(metadata.permissions())?;
    }
    let result = fill(temporary.as_file(), write)?;
    temporary.persist(target).map_err(|failure| failure.error)?;
    Ok(result)
}

fn fill<T, E: From<io::Error>>(file: &File, write: impl FnOnce(&mut dyn Write) -> Result<T, E>) -> Result<T, E> {
    let mut out = BufWriter::with_capacity(1 << 16, file);
    let result = write(&mut out)?;
    out.flush()?;
    Ok(result)
}
