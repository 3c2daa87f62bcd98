//! `--settings`: a TOML file as the flags that it stands for, so that both are checked by one parser.

use std::ffi::OsString;
use std::path::Path;

use clap::error::ErrorKind;
use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Command};
use superstable_io::printable;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

/// Each use of these is about a subject of its own, so a flag adds to the file instead of replacing it.
const ADDED_TO: [&str; 4] = ["role", "repeated", "correct", "leave-out"];

/// A command line with its settings file spelled out.
pub(super) struct Expanded {
    pub arguments: Vec<OsString>,
    pub warnings: Vec<String>,
}

/// Puts the file's flags before the user's own, which then have the last word.
pub(super) fn expand(program: &Command, mut arguments: Vec<OsString>) -> Result<Expanded, String> {
    let mut warnings = Vec::new();
    let leniently = |arguments: &[OsString]| program.clone().ignore_errors(true).try_get_matches_from(arguments).ok();
    let may_have_file = arguments.iter().any(|argument| argument.as_encoded_bytes().starts_with(b"--settings"));
    let Some(matches) = may_have_file.then(|| leniently(&arguments)).flatten() else {
        return Ok(Expanded { arguments, warnings });
    };
    let (names, given) = innermost(&matches);
    let file = given.try_get_raw("settings").ok().flatten().and_then(Iterator::last).filter(|_| !names.is_empty());
    let Some(file) = file.map(Path::new) else { return Ok(Expanded { arguments, warnings }) };

    let text = read(file)?;
    let place = |offset: usize| {
        let line = 1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        format!("{}, line {line}", file.display())
    };
    let table = DeTable::parse(&text)
        .map_err(|error| format!("{}: {}", place(error.span().map_or(0, |span| span.start)), error.message()))?;
    let mut built = program.clone();
    built.build();
    let command = names.iter().fold(&built, |command, name| command.find_subcommand(name).unwrap_or(command));
    let mut flags = Vec::new();
    for (key, value) in in_order(table.get_ref()) {
        let (long, place) = (key.get_ref().replace('_', "-"), place(key.span().start));
        match flag_of(command, &long) {
            None if is_anywhere(&built, &long) => {
                warnings.push(format!("{place}: `{}` has no setting {long}, so it plays no part", names.join(" ")));
            }
            None => return Err(format!("{place}: there is no setting {long:?}; --help has their names")),
            Some(flag) => {
                let words = spell_out(flag, &long, value).map_err(|fault| format!("{place}: {long} {fault}"))?;
                check(program, &names, &words).map_err(|fault| format!("{place}: {fault}"))?;
                let is_given = given.value_source(flag.get_id().as_str()) == Some(ValueSource::CommandLine);
                if !is_given || ADDED_TO.contains(&long.as_str()) {
                    flags.extend(words.into_iter().map(OsString::from));
                }
            }
        }
    }
    let names_the_command = |&count: &usize| leniently(&arguments[..count]).is_some_and(|it| innermost(&it).0 == names);
    let start = (1..arguments.len()).find(names_the_command).unwrap_or(arguments.len());
    arguments.splice(start..start, flags);
    Ok(Expanded { arguments, warnings: warnings.iter().map(|warning| printable(warning).into_owned()).collect() })
}

fn read(file: &Path) -> Result<String, String> {
    let bytes = std::fs::read(file).map_err(|error| format!("cannot read {}: {}", file.display(), error.kind()))?;
    let text = String::from_utf8(bytes).map_err(|_| format!("{} is not UTF-8; save it as that", file.display()))?;
    Ok(text.trim_start_matches('\u{feff}').to_owned())
}

/// The names of the subcommands, and what the last of them was given.
fn innermost(mut matches: &ArgMatches) -> (Vec<&str>, &ArgMatches) {
    let mut names = Vec::new();
    while let Some((name, inner)) = matches.subcommand() {
        names.push(name);
        matches = inner;
    }
    (names, matches)
}

fn flag_of<'a>(command: &'a Command, long: &str) -> Option<&'a Arg> {
    let is_setting = !["settings", "help", "version"].contains(&long);
    command.get_arguments().find(|flag| is_setting && flag.get_long() == Some(long))
}

fn is_anywhere(command: &Command, long: &str) -> bool {
    flag_of(command, long).is_some() || command.get_subcommands().any(|command| is_anywhere(command, long))
}

/// As they stand in the file, since choices rank in the order of their roles.
fn in_order<'a>(table: &'a DeTable<'a>) -> Vec<(&'a Spanned<toml::de::DeString<'a>>, &'a DeValue<'a>)> {
    let mut entries: Vec<_> = table.iter().map(|(key, value)| (key, value.get_ref())).collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    entries
}

/// The arguments that give `flag` this value, or else what it takes.
fn spell_out(flag: &Arg, long: &str, value: &DeValue<'_>) -> Result<Vec<String>, &'static str> {
    if !flag.get_action().takes_values() {
        let is_on = value.as_bool().ok_or("takes true or false")?;
        return Ok(is_on.then(|| format!("--{long}")).into_iter().collect());
    }
    if flag.get_num_args().is_some_and(|count| count.min_values() == 2) {
        let pairs = pairs(value).ok_or(r#"takes a list of pairs, such as [["a", "b"], ["c", "d"]]"#)?;
        return Ok(pairs.into_iter().flat_map(|[one, other]| [format!("--{long}"), one, other]).collect());
    }
    let words = words(value).ok_or("takes text, a number, or a list of them")?;
    let uses = match flag.get_action() {
        ArgAction::Append => words,
        _ => vec![words.join(",")],
    };
    Ok(uses.iter().map(|word| format!("--{long}={word}")).collect())
}

fn pairs(value: &DeValue<'_>) -> Option<Vec<[String; 2]>> {
    let pair = |value: &DeValue<'_>| words(value)?.try_into().ok();
    match value {
        DeValue::Table(table) => {
            in_order(table).into_iter().map(|(key, value)| Some([key.get_ref().to_string(), word(value)?])).collect()
        }
        DeValue::Array(items) => {
            pair(value).map(|only| vec![only]).or_else(|| items.iter().map(|item| pair(item.get_ref())).collect())
        }
        _ => None,
    }
}

fn words(value: &DeValue<'_>) -> Option<Vec<String>> {
    match value {
        DeValue::Array(items) => items.iter().map(|item| word(item.get_ref())).collect(),
        _ => Some(vec![word(value)?]),
    }
}

fn word(value: &DeValue<'_>) -> Option<String> {
    match value {
        DeValue::String(text) => Some(text.to_string()),
        DeValue::Integer(number) => Some(i128::from_str_radix(number.as_str(), number.radix()).ok()?.to_string()),
        DeValue::Float(number) => Some(number.as_str().to_owned()),
        DeValue::Datetime(date) => Some(date.to_string()),
        _ => None,
    }
}

/// Parses one setting alone, so that a wrong value is reported at its line.
fn check(program: &Command, names: &[&str], words: &[String]) -> Result<(), String> {
    let arguments = [program.get_name()].into_iter().chain(names.iter().copied()).chain(words.iter().map(|w| &**w));
    match program.clone().try_get_matches_from(arguments) {
        Err(error) if error.kind() != ErrorKind::MissingRequiredArgument => {
            let message = error.to_string();
            let fault = message.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default();
            Err(fault.split_whitespace().collect::<Vec<_>>().join(" "))
        }
        _ => Ok(()),
    }
}
