//! What a column's heading says about it.

use crate::Values;
use crate::read::nouns::{singular, usual_side, words};
use crate::read::numbers::ordinal;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Role {
    /// Could name the agents. A higher number is likelier to.
    Label(u8),
    /// Such as "2nd choice".
    Choice(u32),
    /// A bare number: a choice's, or a partner's id.
    Numbered(u32),
    /// Such as "Favourite". A lower number is better.
    Tier(u8),
    /// Such as "ranking": a list if it holds names, and otherwise a value.
    List,
    /// Such as "score".
    Value,
    Capacity,
    /// Such as "max" or "size".
    MaybeCapacity,
    LowerQuota,
    Couple,
    /// Never preferences: a timestamp, a comment, or partners to avoid.
    Aside,
    Other,
}

/// The part in the brackets of a survey's `Rank the labs [Optics]`, and the question before it.
pub(super) fn bracketed(heading: &str) -> Option<(&str, &str)> {
    let (question, part) = heading.strip_suffix(']')?.split_once('[')?;
    Some((question.trim(), part.trim()))
}

/// The partner that a grid's heading names.
pub(super) fn partner_in(heading: &str) -> &str {
    bracketed(heading).map_or(heading, |(_, partner)| partner)
}

pub(super) fn role(heading: &str) -> Role {
    if let Ok(number) = heading.strip_suffix(".0").unwrap_or(heading).parse() {
        return Role::Numbered(number);
    }
    if let Some((question, part)) = bracketed(heading) {
        // A survey asks for a rank for each partner, or for a partner for each rank.
        return match role(&part.replace('[', " ")) {
            found @ (Role::Choice(_) | Role::Tier(_)) => found,
            found @ Role::Numbered(_) if !question.is_empty() => found,
            _ => Role::Other,
        };
    }
    let words: Vec<String> = words(heading).iter().map(|word| singular(word)).collect();
    let has = |list: &str| words.iter().any(|word| list.split(' ').any(|known| known == word));
    let number = words.iter().find_map(|word| ordinal(word).or_else(|| word.parse().ok()));
    let is_short = words.len() <= 3;
    let is_about_choices = has(
        "choice pref preference option pick wish rank priority tier wahl wunsch choix voeu vœu opción scelta keuze",
    );
    let names_agents = words.iter().any(|word| usual_side(word).is_some());
    let tier =
        ["favourite favorite best top love excellent ideal", "great preferred", "good like", "okay ok fine acceptable"];
    if has(
        "why reason comment note remark explain timestamp date avoid unacceptable veto exclude excluded conflict dislike never",
    ) || has("not") && !has("name")
        || is_short && has("time total average submitted")
    {
        Role::Aside
    } else if let Some(number) = number.filter(|_| {
        words.len() == 1 && ordinal(&words[0]).is_some() || is_about_choices && !asks_for_several(heading, &words)
    }) {
        Role::Choice(number)
    } else if is_short && has("couple") {
        Role::Couple
    } else if is_short && has("min minimum lower") && !has("grade gpa score age year mark") {
        Role::LowerQuota
    } else if has("capacity cap seat quota vacancy") && words.len() <= 6 {
        Role::Capacity
    } else if has("email mail username") {
        Role::Label(2)
    } else if has("surname") || has("name") && has("first last given family") && !has("and") {
        Role::Label(1)
    } else if has("score rating rank weight utility value point grade gpa mark") && is_short {
        Role::Value
    } else if has("name") && words.len() <= 6 {
        Role::Label(5)
    } else if has("ranking ranked rank pref preference choice list order") {
        Role::List
    } else if let Some(level) = tier.iter().position(|list| has(list)) {
        Role::Tier(level as u8)
    } else if has("max maximum upper place spot slot size space position limit")
        || has("many number") && names_agents && words.len() > 2
    {
        Role::MaybeCapacity
    } else if has("id code key") && words.len() <= 4 || words.len() == 2 && names_agents && has("number no") {
        Role::Label(3)
    } else if words.len() == 1 && (names_agents || has("agent rater partner title left right who")) {
        Role::Label(4)
    } else {
        Role::Other
    }
}

/// Tells "Top 3 choices" and "Rank 3 labs" from "Choice 3".
fn asks_for_several(heading: &str, singular_words: &[String]) -> bool {
    let words = words(heading);
    let counts = |index: usize| words[index - 1].parse::<u32>().is_ok() && words[index] != singular_words[index];
    (1..words.len()).any(counts)
}

/// Whether a heading says that low or high numbers are good.
pub(super) fn hint(heading: &str) -> Option<Values> {
    let words: Vec<String> = words(heading).iter().map(|word| singular(word)).collect();
    let has = |list: &str| words.iter().any(|word| list.split(' ').any(|known| known == word));
    // A question that explains its scale may well explain an unusual one.
    if has("best worst most least highest lowest higher lower high low better") {
        return None;
    }
    match (has("rank ranking ranked position order lottery"), has("score rating rate point utility grade gpa mark")) {
        (true, false) => Some(Values::Ranks),
        (false, true) => Some(Values::Scores),
        _ => None,
    }
}
