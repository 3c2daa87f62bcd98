//! The words that files use for their two sides.

use std::sync::LazyLock;

use foldhash::HashSet;
use superstable::Side;

use crate::printable::IRREGULAR_PLURALS;
use crate::setting::phrase;

const LEFT: &str = "student resident applicant mentee candidate pupil doctor intern worker participant employee \
    volunteer child person man suitor proposer trainee fellow";
const RIGHT: &str = "project hospital lab mentor school college university programme program course company firm \
    employer team topic centre center workshop job woman reviewer receiver supervisor host site \
    placement club seminar";

/// Words for people and places that may be on either side.
const EITHER: &str = "actor adult adviser advisor alumnus apprentice artist assistant athlete attendee author banker \
    big boy bride buddy buyer cadet camper carer chef citizen client clinician coach colleague \
    consultant contractor councillor counsellor counselor customer dancer delegate dentist designer \
    developer director donor driver editor engineer examiner expert faculty family farmer father \
    female freshman friend girl grader graduate groom guardian guest guide helper hire household \
    husband instructor interviewee interviewer investor judge junior kid landlord lawyer leader \
    learner lecturer little male manager marker member mother musician newcomer nurse officer owner \
    parent patient physician pilot player postdoc postgraduate preceptor presenter professor \
    provider pupil recipient recruit recruiter referee refugee renter researcher respondent rider \
    roommate scholar scientist scout seller senior singer soldier speaker sponsor staff startup \
    supplier surgeon teacher technician tenant therapist trainer tutee tutor undergraduate user \
    vendor visitor wife writer academy activity agency apartment area assignment branch building \
    bureau cabin camp campus chapter charity city class classroom clerkship clinic cohort committee \
    conference country crew daycare department desk dissertation district division dorm dormitory \
    elective event facility fellowship flat fraternity group hall home hotel house institute \
    institution internship kindergarten laboratory league lecture lesson location major module \
    nursery office organisation organization panel paper pharmacy position post practice proposal \
    region residence residency role room rotation route scholarship section session shift slot \
    society sorority specialty speciality sport station store studio subject table task thesis town \
    track trip tutorial unit vacancy venue ward";

/// What an agent of each side is called in everyday words, if the files do not say.
pub(crate) const EVERYDAY: [&str; 2] = ["applicant", "place"];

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
    if let Some((_, one)) = IRREGULAR_PLURALS.iter().find(|(many, _)| *many == word) {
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

/// The market's `word` for one agent of `side`, or else the theory's.
pub(super) fn side_noun(word: Option<&str>, side: Side) -> String {
    word.map_or_else(|| format!("{} agent", side.as_str()), str::to_owned)
}

/// The same for a message, where a page has an everyday word in place of the theory's.
pub(super) fn spoken_noun(word: Option<&str>, side: Side) -> String {
    let technical = side_noun(None, side);
    word.filter(|&word| word != technical).map_or_else(|| phrase(&technical, EVERYDAY[side]), str::to_owned)
}

/// "the left side's", or on a page "the applicants'".
pub(super) fn whose(side: Side) -> String {
    phrase(&format!("the {} side's", side.as_str()), &format!("the {}s'", EVERYDAY[side]))
}

/// The side that agents called `word` are usually on.
pub(super) fn usual_side(word: &str) -> Option<Side> {
    let word = singular(word);
    Side::BOTH.into_iter().find(|&side| [LEFT, RIGHT][side].split(' ').any(|known| known == word))
}

/// The first word for an agent in a question, or in the name of a file or a sheet.
pub(super) fn familiar_word(text: &str) -> Option<String> {
    words(text).iter().find(|word| usual_side(word).is_some()).map(|word| singular(word))
}

/// The same in a path, whose folders say nothing.
pub(super) fn word_in_file_name(path: &str) -> Option<String> {
    familiar_word(path.rsplit(['/', '\\']).next()?)
}

/// Whether `word` is a real word for people or places.
pub(super) fn is_noun(word: &str) -> bool {
    static NOUNS: LazyLock<HashSet<&str>> =
        LazyLock::new(|| [LEFT, RIGHT, EITHER].iter().flat_map(|list| list.split(' ')).collect());
    NOUNS.contains(word) || NOUNS.contains(&*singular(word))
}

/// What a heading or a key calls an agent, if that is a real word: never the "stud" of "stud_id".
pub(super) fn noun_in_heading(heading: &str) -> Option<String> {
    telling_word(heading).filter(|word| is_noun(word))
}

/// The one word that stands for an agent in a heading or a key, such as "Tutor name" or "hospital_prefs".
pub(super) fn telling_word(heading: &str) -> Option<String> {
    const FILLER: &str = "name id code number no nr key title full first last your the of s email e mail address agent \
        rater partner from to left right pref preference rank ranking score rating unnamed index \
        username surname who side";
    let mut telling = words(heading)
        .into_iter()
        .map(|word| singular(&word))
        .filter(|word| !FILLER.split(' ').any(|filler| filler == word));
    match (telling.next(), telling.next()) {
        (Some(word), None) if word.len() > 2 && word.chars().all(char::is_alphabetic) => Some(word),
        _ => familiar_word(heading),
    }
}
