//! The `superstable` command. It is a library only so that the Python package can install it too.

mod arguments;
mod failure;
mod files;
mod output;
mod progress;
mod settled;

use std::ffi::OsString;

use superstable_api::{Command, Format, Input, Request, Result, Session};
use superstable_io::{Note, Spelling};

use arguments::{Invocation, Task};
use files::Inputs;
use output::Output;
use progress::Progress;

/// Runs the command line, program name first, and returns its exit code: 0 for done, 1 if the answer
/// is no, and 2 for bad input or a limit.
///
/// ```
/// assert_eq!(superstable_cli::run(["superstable", "no-such-command"]), 2);
/// ```
pub fn run(arguments: impl IntoIterator<Item: Into<OsString> + Clone>) -> u8 {
    match arguments::parse(arguments.into_iter().map(Into::into).collect()) {
        Ok(invocation) => perform(invocation).unwrap_or_else(|error| failure::report(&error)),
        Err(error) => {
            _ = error.print();
            if error.use_stderr() { 2 } else { 0 }
        }
    }
}

fn perform(Invocation { task, output, inputs, warnings }: Invocation) -> Result<u8> {
    warnings.into_iter().for_each(|warning| output.note(&Note::warning(warning)));
    match task {
        Task::Ask { request, .. } if matches!(request.command, Command::Inspect(_)) && output.is_settings_file() => {
            save_reading(&request, &output, &inputs)
        }
        Task::Ask { request, key } => ask(&request, key, &output, &inputs),
        Task::Complete(shell) => {
            output.refuse_format()?;
            output.write(|out| Ok(out.write_all(&arguments::completions(shell))?)).map(|()| 0)
        }
    }
}

/// A reading with an open question is not settled, so nothing is written.
fn save_reading(request: &Request, output: &Output, inputs: &Inputs) -> Result<u8> {
    inputs.protect_from(output.file(), None)?;
    let Input { market, options, .. } = &request.input;
    let inspection = superstable_io::inspect(market, options);
    inspection.result?.notes.into_iter().for_each(|note| output.note(&note.spelled(Spelling::Flags)));
    let text = settled::to_toml(options, &inspection.settings)?;
    output.write(|out| Ok(out.write_all(text.as_bytes())?)).map(|()| 0)
}

fn ask(request: &Request, key: Option<std::path::PathBuf>, output: &Output, inputs: &Inputs) -> Result<u8> {
    let format = output.format(request.command.formats())?;
    let is_export = matches!(request.command, Command::PolytopeExport(_));
    let key = key.or_else(|| files::key_beside(output.file().filter(|_| is_export)?));
    inputs.protect_from(output.file(), key.as_deref())?;

    let is_text_shown = format == Format::Text && output.file().is_none();
    // The text of an allocation ends with the counts of rows, so they are not told twice.
    let has_counts = is_text_shown && matches!(request.command, Command::Solve(_));
    let on_note = |note: Note| {
        if !(has_counts && note.ledger_entry().is_some()) {
            output.note(&note)
        }
    };
    let progress = Progress::new(output.is_quiet);
    let session = Session::new(Spelling::Flags, &progress, &on_note);
    let answer = request.run(&session)?;
    progress.clear();
    if answer.has_output(format) {
        output.write(|out| answer.write(format, &session, out))?;
        progress.clear();
    } else {
        let why = answer.why_none(Spelling::Flags).unwrap_or_default();
        output.note(&Note::warning(format!("nothing was written. {why}")));
    }
    if let Some(headline) = answer.headline(Spelling::Flags).filter(|_| answer.has_output(format) && !is_text_shown) {
        output.note(&Note::info(headline));
    }
    if is_export {
        if let Some(key) = &key {
            output::write_file(key, |out| answer.write(Format::Csv, &session, out))?;
        }
        let key = key.map_or("--key FILE".to_owned(), |key| key.display().to_string());
        output.note(&Note::info(format!("{key} names the pair of each x variable.")));
    }
    Ok(answer.refusal().map_or(u8::from(!answer.is_yes()), failure::report_refusal))
}
