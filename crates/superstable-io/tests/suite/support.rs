//! Reads small files from memory, and spells a market out in one line.

use serde_json::Value;
use superstable::{Agent, Market, Preferences, Side};
use superstable_io::{Loaded, ReadError, ReadOptions, Source, inspect, read_market};

/// A file's name and content. One whose name starts with "seats" is given as `--capacities`.
pub type File<'a> = (&'a str, &'a str);

pub fn options(fields: Value) -> ReadOptions {
    serde_json::from_value(fields).expect("the options are valid")
}

pub fn try_read(files: &[File], fields: Value) -> Result<Loaded, ReadError> {
    let source = |&(name, content): &File| Source::bytes(name, content);
    let (seats, sides): (Vec<File>, Vec<File>) = files.iter().partition(|(name, _)| name.starts_with("seats"));
    let mut options = options(fields);
    options.capacities = seats.first().map(source);
    read_market(&sides.iter().map(source).collect::<Vec<_>>(), &options)
}

#[track_caller]
pub fn load(files: &[File], fields: Value) -> Loaded {
    match try_read(files, fields) {
        Ok(loaded) => loaded,
        Err(error) => panic!("{files:?} was refused:\n{error}"),
    }
}

#[track_caller]
pub fn read(files: &[File], fields: Value) -> String {
    spelled(&load(files, fields).market)
}

#[track_caller]
pub fn notes(files: &[File], fields: Value) -> String {
    load(files, fields)
        .notes
        .iter()
        .map(|note| format!("{}{note}\n", if note.is_warning() { "warning: " } else { "" }))
        .collect()
}

/// The market after the first answer to each question under `strict`, of which there must be one.
#[track_caller]
pub fn settled(files: &[File], fields: Value) -> String {
    let sources: Vec<_> = files.iter().map(|&(name, content)| Source::bytes(name, content)).collect();
    let mut options = options(fields);
    options.strict = true;
    for round in 0..6 {
        let inspection = inspect(&sources, &options);
        match (inspection.result, inspection.questions.first()) {
            (Ok(loaded), _) if round > 0 => return in_full(&loaded.market),
            (Ok(loaded), _) => panic!("nothing was asked about {}", in_full(&loaded.market)),
            (_, Some(question)) => question.options[0].settings.iter().for_each(|it| options.apply(it).unwrap()),
            (Err(error), None) => panic!("refused with no question: {error}"),
        }
    }
    panic!("the questions do not end: {:?}", inspect(&sources, &options).questions)
}

#[track_caller]
pub fn assert_says(text: impl ToString, parts: &[&str]) {
    let text = text.to_string();
    assert!(parts.iter().all(|part| text.contains(part)), "{parts:?} is not in:\n{text}");
}

#[track_caller]
pub fn assert_refused(files: &[File], fields: Value, parts: &[&str]) {
    match try_read(files, fields) {
        Ok(loaded) => panic!("{files:?} was read as {}", spelled(&loaded.market)),
        Err(error) => assert_says(error, parts),
    }
}

/// `Ana: x y=z; Ben: z / x*2: Ana; …`, where `=` ties, `*` gives seats and `?` marks a partial order.
pub fn spelled(market: &Market) -> String {
    Side::BOTH
        .map(|side| market.agents(side).map(|agent| spell(market, agent)).collect::<Vec<_>>().join("; "))
        .join(" / ")
}

/// The market, then `project>=minimum`, then `group minimum..limit(members)`.
pub fn in_full(market: &Market) -> String {
    let needy = market.agents(Side::Right).filter(|&agent| market.minimum(agent) > 0);
    let minimums = needy.map(|agent| format!("{}>={}", market.name(agent), market.minimum(agent)));
    let groups = market.groups().iter().map(|group| {
        let members: Vec<&str> = group.members.iter().map(|&member| market.name(member)).collect();
        format!("{} {}..{}({})", group.name, group.minimum, group.capacity, members.join(" "))
    });
    [spelled(market)].into_iter().chain(minimums).chain(groups).collect::<Vec<_>>().join(" | ")
}

fn spell(market: &Market, agent: Agent) -> String {
    let mut text = market.name(agent).to_owned();
    if market.capacity(agent) != 1 {
        text += &format!("*{}", market.capacity(agent));
    }
    let is_list = matches!(market.preferences(agent), Preferences::Ties(_) | Preferences::Anyone);
    text += if is_list { ":" } else { "?" };
    let mut previous = 0;
    for pair in market.choices(agent) {
        let rank = market.rank(agent.side(), pair);
        text += if std::mem::replace(&mut previous, rank) == rank { "=" } else { " " };
        text += market.name(pair.agent(agent.side().other()));
    }
    text
}

pub fn side_names(market: &Market) -> [Option<&str>; 2] {
    Side::BOTH.map(|side| market.side_name(side))
}
