//! What the web page calls each setting.

/// The settings that the page offers in everyday words. Any other is labelled with its own name.
const LABELS: [(&str, &str); 22] = [
    ("answers", "Answers that settle ties"),
    ("capacities", "A table of seats"),
    ("capacity_column", "Seats column"),
    ("fix", "Must have"),
    ("fixed", "Pairs already decided"),
    ("forbid", "Must not have"),
    ("group_capacity", "Each supervisor’s limit"),
    ("groups", "Supervisors’ limits"),
    ("leave_out", "People to leave out"),
    ("left_capacities", "How many places each applicant takes"),
    ("left_capacity", "Places for each applicant"),
    ("left_unlisted", "Unlisted places"),
    ("minimum_column", "Minimums column"),
    ("namesakes", "Tell namesakes apart by"),
    ("priority", "Order of merit or priority"),
    ("repeated", "Rows with one name"),
    ("right_capacity", "Seats in each place"),
    ("right_unlisted", "Unlisted applicants"),
    ("role", "Read as"),
    ("same_person", "Column that marks one person’s rows"),
    ("scale_blank", "Answers that mean an empty cell"),
    ("weights", "A weight for each pair"),
];

/// Values that have a phrase of their own.
const PHRASES: [(&str, &str, &str); 3] = [
    ("left_unlisted", "last", "Unlisted places as a last resort"),
    ("right_unlisted", "last", "Unlisted applicants as a last resort"),
    ("stability", "none", "Most placed, whatever the rankings"),
];

pub(crate) fn label(name: &str) -> String {
    if let Some(&(_, label)) = LABELS.iter().find(|(setting, _)| *setting == name) {
        return label.to_owned();
    }
    let mut label = name.replace('_', " ");
    if let Some(initial) = label.get_mut(..1) {
        initial.make_ascii_uppercase();
    }
    label
}

pub(crate) fn with_value(name: &str, value: &str) -> String {
    let phrase = PHRASES.iter().find(|(setting, word, _)| (*setting, *word) == (name, value));
    phrase.map_or_else(|| format!("{}: {value}", label(name)), |&(.., phrase)| phrase.to_owned())
}
