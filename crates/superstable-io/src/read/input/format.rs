//! Recognises the format of a text.

use std::path::Path;

use crate::read::cells::Text;
use crate::read::text::preflib::is_preflib;
use crate::{InputFormat, Problem, Setting};

pub(super) fn recognise(text: &Text) -> Result<InputFormat, Problem> {
    let extension = Path::new(&text.name).extension().map(|extension| extension.to_string_lossy().to_lowercase());
    let content = text.content.trim_start();
    match extension.as_deref() {
        Some("json") => return Ok(InputFormat::Json),
        Some("yaml" | "yml") => return Ok(InputFormat::Yaml),
        Some("csv" | "tsv") if !content.starts_with('{') => return Ok(InputFormat::Csv),
        _ if is_preflib(text) => return Ok(InputFormat::Preflib),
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
        let [yaml, lists] = ["yaml", "lists"].map(|format| Setting::new("input_format", format));
        Err(problem.fix(format!("add {yaml} or {lists}")).in_file(&text.name))
    } else {
        Ok(InputFormat::Lists)
    }
}
