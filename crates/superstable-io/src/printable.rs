//! Users' text, made safe to show.

use std::borrow::Cow;

/// `text` with the characters that could steer a terminal, or reorder a line, spelled as escapes.
///
/// ```
/// assert_eq!(superstable_io::printable("Zoë\u{1b}[2J\n"), "Zoë\\u{1b}[2J\\n");
/// ```
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unsafe) {
        return Cow::Borrowed(text);
    }
    let mut safe = String::with_capacity(text.len() + 8);
    for character in text.chars() {
        if is_unsafe(character) { safe.extend(character.escape_default()) } else { safe.push(character) }
    }
    Cow::Owned(safe)
}

fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        || crate::setting::MARKS.contains(&character)
}

/// `text` for a message: in quotes, printable, and cut short if it is long.
pub(crate) fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("\"{}…\"", printable(&text[..end])),
        None => format!("\"{}\"", printable(text)),
    }
}

/// The first few `items`, quoted, and how many more there are.
pub(crate) fn listed<S: AsRef<str>>(items: impl IntoIterator<Item = S>) -> String {
    const MOST: usize = 6;
    let mut items = items.into_iter();
    let shown: Vec<String> = items.by_ref().take(MOST).map(|item| quoted(item.as_ref())).collect();
    match items.count() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

/// "1 row", "2 rows".
pub(crate) fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// Each plural with its singular.
pub(crate) const IRREGULAR_PLURALS: [(&str, &str); 6] = [
    ("men", "man"),
    ("women", "woman"),
    ("people", "person"),
    ("children", "child"),
    ("staff", "staff"),
    ("faculty", "faculty"),
];

pub(crate) fn plural(noun: &str) -> String {
    let after_consonant = |stem: &&str| !stem.ends_with(['a', 'e', 'i', 'o', 'u']);
    if let Some((many, _)) = IRREGULAR_PLURALS.iter().find(|(_, one)| *one == noun) {
        (*many).to_owned()
    } else if ["s", "x", "ch", "sh"].iter().any(|ending| noun.ends_with(ending)) {
        format!("{noun}es")
    } else {
        noun.strip_suffix('y').filter(after_consonant).map_or_else(|| format!("{noun}s"), |stem| format!("{stem}ies"))
    }
}

/// The word that settings and JSON have for a role, a shape or the like.
pub(crate) fn keyword(value: impl serde::Serialize) -> String {
    serde_json::to_value(value).ok().and_then(|word| Some(word.as_str()?.to_owned())).unwrap_or_default()
}
