//! What holds however badly the reader guesses: roles settle any table, and nothing that matters goes unmentioned.

use rand::seq::{IndexedMutRandom, IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};
use superstable_io::{Loaded, Note, ReadError, read_market};

use super::saving::{Files, Headings, Rows, Saved};
use super::shapes::Shape;
use super::truth::{AWKWARD_PARTNERS, List, PLAIN_PARTNERS, Person, Truth};
use super::{Random, languages, seeds};
use crate::support::{in_full, options};

const UNKNOWN_HEADINGS: [&str; 6] = ["Zorp", "Kwix vlan", "Q17", "Uvumi", "Blem?", "Field_x"];
const MISLEADING_HEADINGS: [&str; 14] = [
    "Seats",
    "Choice 1",
    "Choice 2",
    "Comments",
    "Email",
    "Name",
    "Avoid",
    "Timestamp",
    "Supervisor",
    "Minimum",
    "Score",
    "Status",
    "Total",
    "",
];

/// A column with what it truly holds.
#[derive(Clone)]
struct Field {
    role: &'static str,
    heading: String,
    cells: Vec<String>,
}

fn field(role: &'static str, heading: &str, cells: impl IntoIterator<Item: ToString>) -> Field {
    Field { role, heading: heading.to_owned(), cells: cells.into_iter().map(|cell| cell.to_string()).collect() }
}

/// An English form with the columns that most forms have, and a table of seats.
struct Survey {
    truth: Truth,
    shape: Shape,
    tables: Vec<(&'static str, Vec<Field>)>,
    saved: Saved,
}

impl Survey {
    fn draw(random: &mut Random, shapes: &[Shape], partners: &[&str]) -> Self {
        let shape = *shapes.choose(random).unwrap();
        let lists = shape.lists(random);
        let truth = Truth::draw(random, partners, lists, false);
        let names: Vec<String> = truth.partners.iter().map(|partner| partner.name.clone()).collect();
        let form = if shape == Shape::Pairs { pairs(&truth) } else { responses(random, shape, &truth, &names) };
        let seats = truth.partners.iter().map(|partner| partner.seats);
        let places = vec![field("name", "Workshop", &names), field("capacity", "Seats", seats)];
        let saved = *[Saved::Text(','), Saved::Text(';'), Saved::Workbooks, Saved::OneWorkbook].choose(random).unwrap();
        Self { truth, shape, tables: vec![("form", form), ("places", places)], saved }
    }

    fn files(&self) -> Files {
        let rows = |fields: &[Field]| -> Rows {
            let row = |row: usize| fields.iter().map(|field| field.cells[row].clone()).collect();
            let headings = fields.iter().map(|field| field.heading.clone()).collect();
            [headings].into_iter().chain((0..fields[0].cells.len()).map(row)).collect()
        };
        Files { tables: self.tables.iter().map(|(name, fields)| (*name, rows(fields))).collect(), saved: self.saved }
    }

    /// What a role calls one of the tables.
    fn address(&self, table: usize) -> String {
        match self.saved {
            Saved::OneWorkbook => self.tables[table].0.to_owned(),
            _ => (table + 1).to_string(),
        }
    }
}

fn pairs(truth: &Truth) -> Vec<Field> {
    let wishes = |person: &Person| -> Vec<(String, String, usize)> {
        let ranked = person.list.iter().zip(1..).flat_map(|(tie, rank)| tie.iter().map(move |&at| (at, rank)));
        ranked.map(|(at, rank)| (person.name(), truth.partners[at].name.clone(), rank)).collect()
    };
    let rows: Vec<_> = truth.people.iter().flat_map(wishes).collect();
    vec![
        field("name", "Pupil", rows.iter().map(|row| &row.0)),
        field("partner", "Workshop", rows.iter().map(|row| &row.1)),
        field("value", "Rank", rows.iter().map(|row| row.2)),
    ]
}

fn responses(random: &mut Random, shape: Shape, truth: &Truth, names: &[String]) -> Vec<Field> {
    let (people, rows) = (&truth.people, || 0..truth.people.len());
    let mut usual = vec![
        field("ignored", "Timestamp", rows().map(|row| format!("2026-03-{:02} 09:{}:05", row + 2, row + 14))),
        field("ignored", "Student ID", people.iter().map(|person| &person.number)),
        field("ignored", "Email address", people.iter().map(|person| &person.email)),
        field("ignored", "Class", rows().map(|row| ["7a", "7b", "8a"][row % 3])),
        field("ignored", "Year", rows().map(|row| 7 + row % 3)),
        field("ignored", "Any comments?", rows().map(|row| ["", "Thank you", "", &names[0]][row % 4])),
    ];
    usual.retain(|_| random.random_bool(0.6));
    let after = usual.split_off(random.random_range(0..=usual.len() as u32) as usize);
    let role = match shape {
        Shape::Ranking => "list",
        Shape::RankGrid | Shape::ScoreGrid => "value",
        _ => "choice",
    };
    let lists: Vec<&List> = people.iter().map(|person| &person.list).collect();
    let written = Headings::OneRow.over(&shape.columns(random, &languages::ALL[0], &lists, names));
    let preferences =
        (0..written[0].len()).map(|at| field(role, &written[0][at], written[1..].iter().map(|row| &row[at])));
    usual
        .into_iter()
        .chain([field("name", "Name", people.iter().map(Person::name))])
        .chain(preferences)
        .chain(after)
        .collect()
}

/// Tries `fault` on seeded surveys, and shows the first few that have one.
fn assert_always(count: u64, fault: impl Fn(&mut Random) -> (Files, Result<(), String>)) {
    let tried = seeds(count).map(|seed| (seed, fault(&mut Random::seed_from_u64(seed))));
    let faults: Vec<_> = tried.filter_map(|(seed, (files, result))| Some((seed, result.err()?, files))).collect();
    let shown = faults.iter().take(6).map(|(seed, fault, files)| format!("seed {seed}: {fault}\n{files}\n"));
    assert!(faults.is_empty(), "{} forms failed:\n{}", faults.len(), shown.collect::<String>());
}

fn read(files: &Files, settings: Value) -> Result<Loaded, ReadError> {
    read_market(&files.sources(), &options(settings))
}

#[test]
fn roles_settle_a_form_whatever_its_headings() {
    use Shape::{NumberedChoices, Pairs, RankGrid, Ranking, ScoreGrid};

    assert_always(200, |random| {
        let partners = *[PLAIN_PARTNERS, AWKWARD_PARTNERS].choose(random).unwrap();
        let mut survey = Survey::draw(random, &[NumberedChoices, Ranking, RankGrid, ScoreGrid, Pairs], partners);
        let mut roles = Vec::new();
        for (table, side) in ["left", "right"].into_iter().enumerate() {
            let address = survey.address(table);
            roles.extend([
                [format!("{address}:"), side.to_owned()],
                [format!("{address}:row 1"), "headings".to_owned()],
            ]);
            let fields = &mut survey.tables[table].1;
            let mut places: Vec<usize> = (0..fields.len()).collect();
            places.shuffle(random);
            for (at, field) in fields.iter_mut().enumerate() {
                // A grid's headings are its partners, and a row with no text is no row of headings.
                if field.role != "value" || survey.shape == Pairs {
                    let headings = *[&UNKNOWN_HEADINGS[..], &MISLEADING_HEADINGS].choose(random).unwrap();
                    let heading = *headings.choose(random).unwrap();
                    field.heading = if at == 0 && heading.is_empty() { "?" } else { heading }.to_owned();
                }
                roles.push([format!("{address}:{}", places[at] + 1), field.role.to_owned()]);
            }
            let mut placed: Vec<_> = places.into_iter().zip(fields.drain(..)).collect();
            placed.sort_by_key(|&(place, _)| place);
            fields.extend(placed.into_iter().map(|(_, field)| field));
        }
        let values = match survey.shape {
            ScoreGrid => json!("scores"),
            RankGrid | Pairs => json!("ranks"),
            _ => Value::Null,
        };
        let files = survey.files();
        let loaded = read(&files, json!({"role": roles, "values": values, "strict": true}));
        let result = loaded.map_err(|error| error.to_string()).and_then(|loaded| survey.truth.compare(&loaded.market));
        (files, result.map_err(|fault| format!("{fault}\n{roles:?}")))
    });
}

/// Adds something that changes the market, and gives the roles that say so.
fn enrich(random: &mut Random, survey: &mut Survey) -> Vec<[String; 2]> {
    let Truth { people, partners } = &survey.truth;
    let some = |name: &dyn Fn(&Person) -> usize| -> Vec<String> {
        let cell = |(row, person)| if row % 4 == 1 { partners[name(person)].name.clone() } else { String::new() };
        people
            .iter()
            .enumerate()
            .map(cell)
            .take(2 + people.len() % 2 * 4)
            .chain(std::iter::repeat(String::new()))
            .take(people.len())
            .collect()
    };
    let (table, added) = match random.random_range(0..5) {
        0 => (0, field("fixed", "Assigned", some(&|person| person.list[0][0]))),
        1 => (0, field("avoid", "Avoid", some(&|person| person.list[0][0]))),
        2 => (0, field("capacity", "Capacity", (0..people.len()).map(|row| 1 + row % 2))),
        3 => (1, field("minimum", "Minimum", (0..partners.len()).map(|row| 1 + row % 2))),
        _ => return Vec::new(),
    };
    let role = [format!("{}:{}", survey.address(table), added.heading), added.role.to_owned()];
    survey.tables[table].1.push(added);
    vec![role]
}

/// Hides a column, a sheet or a row.
fn hide(random: &mut Random, survey: &mut Survey) -> Files {
    let mut unknown = UNKNOWN_HEADINGS;
    unknown.shuffle(random);
    match random.random_range(0..6) {
        0 => {
            let half = survey.truth.people.len() / 2;
            let mut class = survey.tables[0].1.clone();
            survey.tables[0].1.iter_mut().for_each(|field| field.cells.truncate(half));
            for (field, number) in class.iter_mut().zip(1..) {
                field.cells.drain(..half);
                field.heading = format!("{} {}", unknown[number % unknown.len()], "x".repeat(number));
            }
            survey.tables.push(("Vlan", class));
            survey.saved = Saved::OneWorkbook;
        }
        1 => {
            // With no headings, the first row could pass for them.
            let mut files = survey.files();
            files.tables.choose_mut(random).unwrap().1.remove(0);
            return files;
        }
        _ => {
            let fields = survey.tables.iter_mut().flat_map(|(_, fields)| fields);
            let mut used: Vec<_> = fields.filter(|field| field.role != "ignored").collect();
            used.choose_mut(random).unwrap().heading = unknown[0].to_owned();
        }
    }
    survey.files()
}

#[test]
fn nothing_that_matters_is_hidden_in_silence() {
    assert_always(120, |random| {
        let shapes = [Shape::NumberedChoices, Shape::WordedChoices, Shape::Ranking, Shape::RankGrid];
        let mut survey = Survey::draw(random, &shapes, PLAIN_PARTNERS);
        let roles = enrich(random, &mut survey);
        let meant = read(&survey.files(), json!({"role": roles})).unwrap().market;
        let files = hide(random, &mut survey);

        // A person may go by another of their own cells, so people are compared by their rows.
        let said = |market: &superstable::Market| {
            let rows = market.agents(superstable::Side::Left).zip(1000..);
            let text = format!("{} {}", in_full(market), in_full(market.without_fixed()));
            rows.fold(text, |text, (agent, row)| text.replace(market.name(agent), &format!("<{row}>")))
        };
        let result = match read(&files, json!({})) {
            Ok(loaded) if loaded.notes.iter().any(|note| note.doubt().is_some()) => Ok(()),
            Ok(loaded) if said(&loaded.market) == said(&meant) => Ok(()),
            Ok(loaded) => Err(format!("silently read as\n{}\nand not\n{}", said(&loaded.market), said(&meant))),
            Err(error) if error.questions().next().is_some() => Ok(()),
            Err(error) => Err(format!("refused with no question: {error}")),
        };
        (files, result)
    });
}

#[test]
fn the_usual_columns_raise_no_doubt_and_every_row_is_counted() {
    assert_always(200, |random| {
        let shapes = [Shape::NumberedChoices, Shape::WordedChoices, Shape::Ranking, Shape::RankGrid, Shape::Pairs];
        let survey = Survey::draw(random, &shapes, PLAIN_PARTNERS);
        let files = survey.files();
        let result = read(&files, json!({"strict": true})).map_err(|error| error.to_string()).and_then(|loaded| {
            let counted: Vec<_> =
                loaded.notes.iter().filter_map(Note::ledger_entry).map(|it| (it.rows, it.used)).collect();
            let written: Vec<_> = files.tables.iter().map(|(_, rows)| (rows.len() - 1, rows.len() - 1)).collect();
            if counted == written { survey.truth.compare(&loaded.market) } else { Err(format!("counted {counted:?}")) }
        });
        (files, result)
    });
}
