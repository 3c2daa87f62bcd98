//! A form's options often say more than a name: `P01 - Bird song`, or `Ceramics (max 3)`.

use foldhash::{HashMap, HashSet};

use super::cell::is_no_choice;
use super::evidence::{Cue, Heading, NameSet, key, split_at_name};
use super::recognised::Recognised;
use crate::printable::{listed, quoted};
use crate::read::remarks::{Answer, Remarks};
use crate::read::stated::{AgentNumbers, Meaning, StatedSide};
use crate::read::thresholds::{LABELS_HOLDING_A_NAME, exceeds};
use crate::{Problem, Setting};

/// The partner that `label` starts or ends with.
pub(super) fn name_in<'a>(label: &'a str, partners: &NameSet) -> Option<&'a str> {
    // "Art history" is not a label for "Art".
    let is_set_off = |rest: &str| {
        label.matches(['(', '[', '-', '–', ':', '|', '.']).count() > rest.matches(['-', '–', ':', '|', '.']).count()
            || rest.contains(['(', '['])
    };
    split_at_name(label.trim(), |name| partners.contains(name))
        .filter(|(rest, _)| rest.is_empty() || is_set_off(rest))
        .map(|(_, name)| name)
}

fn sampled_choices<'a>(Recognised { table, reading, .. }: &Recognised<'a>, partners: &NameSet) -> Vec<&'a str> {
    let cells = reading.preferences().iter().flat_map(|&column| &table.column(column).sample);
    let mut seen = HashSet::default();
    let parts = cells.flat_map(|cell| cell.split([';', '\n'])).map(str::trim);
    parts.filter(|part| !is_no_choice(part, partners) && seen.insert(*part)).collect()
}

/// Whether no choice is a plain name, nearly each is a label, and no two labels are of one partner.
pub(super) fn are_used(found: &Recognised, partners: &NameSet) -> bool {
    let choices = sampled_choices(found, partners);
    if partners.is_empty() || choices.iter().any(|choice| partners.contains(choice)) {
        return false;
    }
    let names: Vec<u64> = choices.iter().filter_map(|label| name_in(label, partners)).map(key).collect();
    exceeds(names.len(), choices.len(), LABELS_HOLDING_A_NAME)
        && names.iter().collect::<HashSet<_>>().len() == names.len()
}

/// The seats that every one of `side`'s choices states, as "Big band [4 places]" does.
pub(super) fn seats<'a>(side: &StatedSide<'a>) -> Option<AgentNumbers<'a>> {
    let (mut seats, mut seen) = (AgentNumbers::new(side.roster.origin, Meaning::Unknown), HashMap::default());
    seats.roster.has_stray_spaces = true;
    for (label, &place) in side.mentions.names().zip(&side.mention_places) {
        let (_, remark) = label.trim().strip_suffix([')', ']'])?.rsplit_once(['(', '['])?;
        // The seats come first in "4 spots, $25 extra".
        let remark = remark.split_once(", ").map_or(remark, |(first, _)| first);
        let mut numbers =
            remark.split(|character: char| !character.is_ascii_digit()).filter_map(|digits| digits.parse::<u32>().ok());
        let (number, words) = (numbers.next().filter(|_| numbers.next().is_none())?, Heading::new(remark));
        let is_seats = words.has_any(&[Cue::Seats, Cue::Limit])
            && !words.has_any(&[Cue::Measure, Cue::Minimum])
            && !remark.to_lowercase().starts_with("slot");
        if seen.insert(key(label), is_seats.then_some(number)?).is_none() {
            seats.push(label, place, number.into());
        }
    }
    Some(seats).filter(|seats| !seats.numbers.is_empty())
}

/// "No preference" may end a list, or accept every partner.
pub(super) fn ask_about_indifference(found: &Recognised, partners: &NameSet, remarks: &mut Remarks) {
    let Recognised { table, given, reading } = found;
    let is_indifferent = |choice: &&str| {
        let is_phrase =
            ["any", "anything", "whatever", "egal", "indifferent", "don't mind", "don't care", "peu importe"]
                .iter()
                .any(|phrase| choice.eq_ignore_ascii_case(phrase));
        let is_open = !partners.contains(choice) && given.options.correction(choice).is_none();
        let is_denial = |words: Heading| words.has(Cue::Not) && words.has(Cue::Choice) && words.unknown_words <= 1;
        is_open && (is_phrase || choice.contains(' ') && is_denial(Heading::new(choice)))
    };
    let phrases: Vec<&str> = sampled_choices(found, partners).into_iter().filter(is_indifferent).collect();
    let Some(first) = phrases.first().filter(|_| !given.options.ignore_unknown && given.is_side()) else { return };
    let dropped = || phrases.iter().map(|phrase| Setting::new("correct", format!("{phrase}=")));
    let anyone = given.own.unlisted.is_none().then(|| {
        Answer::new(
            "anything will do, for everyone, after what they listed",
            dropped().chain([given.setting("unlisted", "last")]),
        )
    });
    let problem = Problem::new(format!("{} stands among the choices, and is not a name", quoted(first)));
    let answers = [Answer::new("it is no choice", dropped())].into_iter().chain(anyone);
    remarks.ask(
        table.problem_with(reading.preferences()[0], problem),
        format!("What does {} mean?", listed(&phrases)),
        answers,
    );
}
