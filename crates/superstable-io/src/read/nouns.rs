//! The words that files use for their two sides.

use superstable::Side;

use super::cells::Sheet;

const LEFT: &[&str] = &[
    "student",
    "resident",
    "applicant",
    "mentee",
    "candidate",
    "pupil",
    "doctor",
    "intern",
    "worker",
    "participant",
    "employee",
    "volunteer",
    "child",
    "person",
    "man",
    "suitor",
    "proposer",
    "trainee",
    "fellow",
];
const RIGHT: &[&str] = &[
    "project",
    "hospital",
    "lab",
    "mentor",
    "school",
    "college",
    "university",
    "programme",
    "program",
    "course",
    "company",
    "firm",
    "employer",
    "team",
    "topic",
    "centre",
    "center",
    "workshop",
    "job",
    "woman",
    "reviewer",
    "receiver",
    "supervisor",
    "host",
    "site",
    "placement",
    "club",
    "seminar",
];

/// The lower-case words and numbers of a heading: "StudentID_2" has "student", "id" and "2".
pub(super) fn words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut previous = ' ';
    for character in text.chars().take(400) {
        let is_new = !previous.is_alphanumeric()
            || previous.is_lowercase() && character.is_uppercase()
            || previous.is_alphabetic() && character.is_ascii_digit();
        match words.last_mut() {
            _ if !character.is_alphanumeric() => {}
            Some(word) if !is_new => word.extend(character.to_lowercase()),
            _ => words.push(character.to_lowercase().collect()),
        }
        previous = character;
    }
    words
}

pub(super) fn singular(word: &str) -> String {
    let irregular = [("men", "man"), ("women", "woman"), ("people", "person"), ("children", "child")];
    if let Some((_, one)) = irregular.iter().find(|(many, _)| *many == word) {
        (*one).to_owned()
    } else if let Some(stem) = word.strip_suffix("ies").filter(|stem| stem.len() > 3) {
        format!("{stem}y")
    } else if ["sses", "ches", "shes", "xes"].iter().any(|ending| word.ends_with(ending)) {
        word[..word.len() - 2].to_owned()
    } else if ["ss", "us", "is"].iter().any(|ending| word.ends_with(ending)) || word.len() < 3 {
        word.to_owned()
    } else {
        word.strip_suffix('s').unwrap_or(word).to_owned()
    }
}

/// The side that agents called `word` are usually on.
pub(super) fn usual_side(word: &str) -> Option<Side> {
    let word = singular(word);
    Side::BOTH.into_iter().find(|&side| [LEFT, RIGHT][side].contains(&word.as_str()))
}

/// The first word for an agent in a question, or in the name of a file or a sheet.
pub(super) fn familiar_word(text: &str) -> Option<String> {
    words(text).iter().find(|word| usual_side(word).is_some()).map(|word| singular(word))
}

/// The same in a path, whose folders say nothing.
pub(super) fn word_in_file_name(path: &str) -> Option<String> {
    familiar_word(path.rsplit(['/', '\\']).next()?)
}

/// The same in the name of a sheet, or else of its file.
pub(super) fn word_in_sheet_name(sheet: &Sheet) -> Option<String> {
    sheet.title.as_deref().and_then(familiar_word).or_else(|| word_in_file_name(&sheet.file))
}

/// The one word for an agent in a heading or a key, such as "Tutor name" or "hospital_prefs".
pub(super) fn word_in_heading(heading: &str) -> Option<String> {
    const FILLER: &[&str] = &[
        "name",
        "id",
        "code",
        "number",
        "no",
        "nr",
        "key",
        "title",
        "full",
        "first",
        "last",
        "your",
        "the",
        "of",
        "s",
        "email",
        "e",
        "mail",
        "address",
        "agent",
        "rater",
        "partner",
        "from",
        "to",
        "left",
        "right",
        "pref",
        "preference",
        "rank",
        "ranking",
        "score",
        "rating",
        "unnamed",
        "index",
        "username",
        "surname",
        "who",
        "side",
    ];
    let mut telling = words(heading).into_iter().map(|word| singular(&word)).filter(|word| !FILLER.contains(&&**word));
    match (telling.next(), telling.next()) {
        (Some(word), None) if word.len() > 2 && word.chars().all(char::is_alphabetic) => Some(word),
        _ => familiar_word(heading),
    }
}
