//! The market that a form is meant to say.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};
use superstable::{Agent, Market, Side};

use super::Random;

const GIVEN_NAMES: &str = "Ada Ben Chloé Dmitri Eun-ji Farah Gus Hana Iñigo Jun Kofi Lena Max Noor Mark Priya May";
const FAMILY_NAMES: &str = "Quill Marsh O'Neil Nguyen Østby Haddad Young Kowalska Sato Mbeki Price Rossi Weiß Day";
pub const PLAIN_PARTNERS: &[&str] =
    &["Pottery", "Welding", "Baking", "Chess", "Robotics", "Drama", "Sailing", "Film making", "Bee keeping", "Choir"];
/// Names that hold separators or digits, or words that a heading might use for something else.
pub const AWKWARD_PARTNERS: &[&str] = &[
    "Tide times",
    "First aid",
    "Law, ethics and society",
    "Art (advanced)",
    "R&D / Design",
    "Web 2.0",
    "3D printing",
    "Name that tune",
    "Email security",
    "Rank and file",
    "Capacity building",
    "The \"Big\" Band",
    "Maths - Dr Kim",
    "Second World War",
    "C++",
    "Café société",
    "書道",
];
pub const NUMBERED_PARTNERS: &[&str] = &["1", "2", "3", "4", "5", "6", "7", "8"];

/// Ties of indices into the other side, best first.
pub type List = Vec<Vec<usize>>;

pub struct Person {
    pub given: &'static str,
    pub family: &'static str,
    pub number: String,
    pub email: String,
    pub list: List,
}

pub struct Partner {
    pub name: String,
    pub seats: u32,
    /// `None` if it accepts everyone equally.
    pub list: Option<List>,
}

pub struct Truth {
    pub people: Vec<Person>,
    pub partners: Vec<Partner>,
}

/// What a shape of table can say.
#[derive(Clone, Copy)]
pub struct Lists {
    pub longest: usize,
    pub most_ties: usize,
    pub tie_chance: f64,
}

/// `length` of the numbers below `count`, in a random order.
pub fn random_list(random: &mut Random, count: usize, length: usize, lists: Lists) -> List {
    let mut order: Vec<usize> = (0..count).collect();
    order.shuffle(random);
    let mut list = List::new();
    for &next in &order[..length] {
        let is_tied = list.len() == lists.most_ties || random.random_bool(lists.tie_chance);
        match list.last_mut() {
            Some(tie) if is_tied => tie.push(next),
            _ => list.push(vec![next]),
        }
    }
    list.iter_mut().for_each(|tie| tie.sort_unstable());
    list
}

impl Person {
    pub fn name(&self) -> String {
        format!("{} {}", self.given, self.family)
    }

    fn answers_to(&self, name: &str) -> bool {
        let backwards = format!("{} {}", self.family, self.given);
        [&self.name(), &backwards, self.given, self.family, &self.number, &self.email].contains(&name)
    }
}

impl Truth {
    pub fn draw(random: &mut Random, names: &[&str], lists: Lists, has_namesakes: bool) -> Self {
        let (people, partners) = (random.random_range(6..=12_u32) as usize, random.random_range(4..=7_u32) as usize);
        let [mut given, mut family] = [GIVEN_NAMES, FAMILY_NAMES].map(|names| names.split(' ').collect::<Vec<_>>());
        given.shuffle(random);
        family.shuffle(random);
        if has_namesakes {
            (given[3], family[4]) = (given[0], family[1]);
        }
        let longest = lists.longest.min(partners);
        let person = |index: usize| {
            let length = longest - usize::from(index > 0 && random.random_bool(0.25));
            let number = (40_000 + 100 * index as u32 + random.random_range(0..100)).to_string();
            let (email, list) = (format!("s{number}@example.org"), random_list(random, partners, length, lists));
            Person { given: given[index], family: family[index], number, email, list }
        };
        let people = (0..people).map(person).collect();
        let names: Vec<&&str> = names.sample(random, partners).collect();
        let partner = |name: &&str| Partner { name: (*name).to_owned(), seats: random.random_range(2..=5), list: None };
        Self { people, partners: names.into_iter().map(partner).collect() }
    }

    /// The first difference from `market`. A person may go by any name that is theirs alone.
    pub fn compare(&self, market: &Market) -> Result<(), String> {
        if market.agent_count(Side::Left) != self.people.len() {
            return Err(format!("{} people became {}", self.people.len(), market.agent_count(Side::Left)));
        }
        for agent in Side::BOTH.into_iter().flat_map(|side| market.agents(side)) {
            let (name, index) = (market.name(agent), self.index_of(market, agent)?);
            let meant = if agent.side() == Side::Left {
                (1, self.people[index].list.clone())
            } else {
                (self.partners[index].seats, self.applicants(index))
            };
            let read = (market.capacity(agent), self.list_in(market, agent)?);
            if read != meant {
                return Err(format!("the seats and list of {name} are {meant:?}, and were read as {read:?}"));
            }
        }
        Ok(())
    }

    fn index_of(&self, market: &Market, agent: Agent) -> Result<usize, String> {
        let name = market.name(agent);
        let found: Vec<usize> = if agent.side() == Side::Left {
            (0..self.people.len()).filter(|&index| self.people[index].answers_to(name)).collect()
        } else {
            (0..self.partners.len()).filter(|&index| self.partners[index].name == name).collect()
        };
        if let [index] = found[..] { Ok(index) } else { Err(format!("{name:?} names {} agents", found.len())) }
    }

    /// A partner's list, cut down to those who list it.
    fn applicants(&self, partner: usize) -> List {
        let mut list = self.partners[partner].list.clone().unwrap_or_else(|| vec![(0..self.people.len()).collect()]);
        list.iter_mut().for_each(|tie| tie.retain(|&person| self.people[person].list.concat().contains(&partner)));
        list.retain(|tie| !tie.is_empty());
        list
    }

    fn list_in(&self, market: &Market, agent: Agent) -> Result<List, String> {
        let (side, pairs) = (agent.side(), market.choices(agent).collect::<Vec<_>>());
        let ties = pairs.chunk_by(|&one, &next| market.rank(side, one) == market.rank(side, next));
        let indices = ties.map(|tie| tie.iter().map(|pair| self.index_of(market, pair.agent(side.other()))).collect());
        let mut list: List = indices.collect::<Result<_, _>>()?;
        list.iter_mut().for_each(|tie| tie.sort_unstable());
        Ok(list)
    }
}
