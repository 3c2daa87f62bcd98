//! The other ways to write an agent's name: a title for a code, a label with both, or "Surname, First name".

use foldhash::HashMap;

use super::names::{LooseIndex, fold};

/// What parts a name from the rest of a label.
const MARKS: [&str; 6] = [" - ", " – ", " — ", ": ", " (", " ["];
const MOST_CUTS: usize = 8;

/// The cells beside the agents' names that identify them as well.
#[derive(Default)]
pub(super) struct Aliases {
    /// By [`fold`], the alias and its agent's name. `None` where several agents share it.
    names: HashMap<String, Option<(String, String)>>,
}

impl Aliases {
    pub fn add(&mut self, alias: &str, name: &str) {
        let only =
            self.names.entry(fold(alias).into_owned()).or_insert_with(|| Some((alias.to_owned(), name.to_owned())));
        only.take_if(|(_, earlier)| earlier != name);
    }

    pub fn all(&self) -> impl Iterator<Item = &str> {
        self.names.keys().map(String::as_str)
    }

    /// What best tells a reader which agent `name` is.
    pub fn longest_of(&self, name: &str) -> Option<&str> {
        let own = self.names.values().flatten().filter(|(_, owner)| owner.trim() == name);
        own.map(|(alias, _)| alias.as_str()).max_by_key(|alias| (alias.len(), *alias))
    }

    /// The agent that `text` means beyond doubt, though it is not that agent's name.
    pub fn agent(&self, text: &str, known: &LooseIndex) -> Option<u32> {
        let of_both_ends =
            || cuts(text).find_map(|ends| self.of_ends(ends, known).filter(|[one, other]| one == other)?[0]);
        self.of_alias(text, known).or_else(|| known.find(&turned_round(text)?)).or_else(of_both_ends)
    }

    /// The agent that `text` probably means: the one at just one end of it, or one whose alias it misspells.
    pub fn likely_agent(&self, text: &str, known: &LooseIndex) -> Option<u32> {
        let of_one_end = cuts(text).find_map(|ends| self.of_ends(ends, known)).and_then(|[one, other]| one.xor(other));
        of_one_end.or_else(|| {
            let mut aliases: Vec<&str> = self.all().collect();
            aliases.sort_unstable();
            self.of_alias(super::names::misspelt_as(text, aliases)?, known)
        })
    }

    fn of_alias(&self, alias: &str, known: &LooseIndex) -> Option<u32> {
        known.find(&self.names.get(&*fold(alias))?.as_ref()?.1)
    }

    /// `None` if neither end means anyone.
    fn of_ends(&self, ends: [&str; 2], known: &LooseIndex) -> Option<[Option<u32>; 2]> {
        Some(ends.map(|end| known.find(end).or_else(|| self.of_alias(end, known))))
            .filter(|agents| *agents != [None; 2])
    }
}

/// "Kwame Okafor" for "Okafor, Kwame".
pub(super) fn turned_round(text: &str) -> Option<String> {
    let (surname, first_name) = text.split_once(',')?;
    let is_name = |part: &str| part.contains(char::is_alphabetic) && !part.contains(',');
    (is_name(surname) && is_name(first_name)).then(|| format!("{} {}", first_name.trim(), surname.trim()))
}

/// The two ends of a label, for each place where it could be cut.
pub(super) fn cuts(label: &str) -> impl Iterator<Item = [&str; 2]> {
    let label = label.trim();
    MARKS.iter().flat_map(move |mark| label.match_indices(mark).take(MOST_CUTS)).map(move |(at, mark)| {
        let rest = &label[at + mark.len()..];
        [&label[..at], if mark.ends_with(' ') { rest } else { rest.strip_suffix([')', ']']).unwrap_or(rest) }]
    })
}

/// Names such as "Project 7", by their one number.
#[derive(Default)]
pub(super) struct ByNumber<'a>(HashMap<u32, Option<&'a str>>);

impl<'a> ByNumber<'a> {
    pub fn of(names: impl Iterator<Item = &'a str>) -> Self {
        let mut by_number = Self::default();
        for name in names.filter(|name| name.contains(char::is_alphabetic)) {
            let mut numbers =
                name.split(|character: char| !character.is_ascii_digit()).filter(|digits| !digits.is_empty());
            if let (Some(Ok(number)), None) = (numbers.next().map(str::parse), numbers.next()) {
                by_number.0.entry(number).or_insert(Some(name)).take_if(|earlier| *earlier != name);
            }
        }
        by_number
    }

    /// The only name that has this number.
    pub fn get(&self, number: &str) -> Option<&'a str> {
        *self.0.get(&number.trim().parse().ok()?)?
    }
}
