//! What the fuzz targets check on any bytes: a refusal can be shown, an answer to a question can be
//! applied, `inspect` agrees with reading, and a market survives being written. `fuzz/` shares this file.

use superstable::{Market, Side};
use superstable_io::{
    Blank, Companions, DateOrder, Duplicates, InputFormat, MarketFormat, ReadError, ReadOptions, Rows, Shape, Source,
    Unlisted, Values, inspect, read_market, write_market,
};

use super::{books, show};

/// Separates the files in one input.
pub const NEXT_FILE: u8 = b'~';

/// Decoding, recognising the format, and the text formats.
pub fn text(data: &[u8]) {
    use InputFormat::{Glasgow, GlasgowHr, GlasgowSm, GraphMatching, Lists, Preflib};

    let mut dice = Dice::new(data);
    check(&files(data, "input"), &ReadOptions::default());
    let mut options = common_options(&mut dice);
    options.input_format = dice.seldom(&[Glasgow, GlasgowHr, GlasgowSm, GraphMatching, Lists, Preflib]);
    options.encoding = dice.seldom(&["latin-1", "cp932", "utf-16", "cp850"]).map(str::to_owned);
    check(&files(data, dice.seldom(&["input.soi"]).unwrap_or("input")), &options);
}

/// JSON and YAML, as markets and as the files that go with one.
pub fn documents(data: &[u8]) {
    let mut dice = Dice::new(data);
    for name in ["input.json", "input.yaml"] {
        let (files, options) = (files(data, name), common_options(&mut dice));
        check_companion(&files[0], &options, &mut dice);
        check(&files, &options);
    }
}

/// Tables of every shape, as markets and as the files that go with one.
pub fn tables(data: &[u8]) {
    let (mut dice, mut files) = (Dice::new(data), files(data, "input.csv"));
    let mut options = ReadOptions::default();
    options.values = dice.seldom(&[Values::Ranks, Values::Scores]);
    check(&files, &options);
    check(&files, &told_options(&mut dice));
    let mut options = table_options(&mut dice);
    check_companion(&files[0], &options, &mut dice);
    let roles = [&mut options.capacities, &mut options.left_capacities, &mut options.groups];
    if let Some(role) = roles.into_iter().nth(dice.roll(5)).filter(|_| files.len() > 1) {
        *role = files.pop();
    }
    check(&files, &options);
}

/// A sheet of each kind of workbook. Most changes to a whole workbook would only fail its checksums.
pub fn workbooks(data: &[u8]) {
    let book = match data {
        [b'<', b't', ..] => books::ods(data),
        [b'<', ..] => books::xlsx(data, r#"<calcPr fullCalcOnLoad="1"/>"#),
        [0, ..] => books::xlsb(data),
        _ => books::xls(data),
    };
    check(&[Source::bytes("book", book)], &ReadOptions::default());
}

/// Up to three files.
fn files(data: &[u8], name: &str) -> Vec<Source> {
    let contents = data.splitn(3, |&byte| byte == NEXT_FILE).zip(1..);
    contents.map(|(content, number)| Source::bytes(format!("{number}-{name}"), content)).collect()
}

/// Chooses the options. The rolls come from the content, so that any file is a valid seed.
pub struct Dice(u64);

impl Dice {
    pub fn new(data: &[u8]) -> Self {
        Self(data.iter().fold(0, |hash: u64, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)))
    }

    pub fn roll(&mut self, sides: usize) -> usize {
        self.0 = self.0.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
        (self.0 >> 33) as usize % sides
    }

    /// One of `values`, one time in four.
    fn seldom<T: Copy>(&mut self, values: &[T]) -> Option<T> {
        values.get(self.roll(4 * values.len())).copied()
    }

    fn word(&mut self, words: &str) -> String {
        let words: Vec<&str> = words.split_whitespace().collect();
        words[self.roll(words.len())].to_owned()
    }

    /// A column's number, one time in eight.
    fn column(&mut self) -> Option<String> {
        Some(self.roll(32) + 1).filter(|&number| number <= 4).map(|number| number.to_string())
    }
}

fn common_options(dice: &mut Dice) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.ignore_unknown = dice.roll(2) == 0;
    options.duplicates = [None, Some(Duplicates::First), Some(Duplicates::Last)][dice.roll(3)];
    (options.left_unlisted, options.right_unlisted) = (dice.seldom(&[Unlisted::Last]), dice.seldom(&[Unlisted::Last]));
    options.correct.extend(dice.seldom(&["Pottery=Welding", "1=", "Imani=1"]).map(str::to_owned));
    options.group_capacity = (dice.roll(12) == 0).then_some(1);
    options
}

fn table_options(dice: &mut Dice) -> ReadOptions {
    use Shape::{Choices, Grid, List, Names, Pairs, Ragged};

    let mut options = common_options(dice);
    options.values = [None, Some(Values::Ranks), Some(Values::Scores)][dice.roll(3)];
    for shape in [&mut options.left_shape, &mut options.right_shape] {
        *shape = dice.seldom(&[Choices, Grid, List, Names, Pairs, Ragged]);
    }
    let (names, seats) = (
        [&mut options.left_name, &mut options.right_name],
        [&mut options.capacity_column, &mut options.minimum_column],
    );
    let others = [
        &mut options.priority,
        &mut options.side_column,
        &mut options.group_column,
        &mut options.group_capacity_column,
    ];
    names
        .into_iter()
        .chain(seats)
        .chain(others)
        .for_each(|column| *column = dice.column().filter(|_| dice.roll(2) == 0));
    for columns in
        [&mut options.left_columns, &mut options.right_columns, &mut options.left_avoid, &mut options.right_avoid]
    {
        columns.extend(dice.column().into_iter().chain(dice.column()).filter(|_| dice.roll(2) == 0));
    }
    options.left_heading_row = dice.seldom(&[0, 1, 2]);
    options.right_rows = dice.seldom(&[Rows::Left, Rows::Right]);
    options.blank = dice.seldom(&[Blank::Last, Blank::Unacceptable]);
    options.date_order = dice.seldom(&[DateOrder::DayFirst, DateOrder::MonthFirst]);
    options.separator = dice.seldom(&[",", ",", ";", "space"]).map(str::to_owned);
    options.scale.extend((dice.roll(12) == 0).then(|| ["1st".to_owned(), "2nd".to_owned()]).into_iter().flatten());
    options.right_tolerance = (dice.roll(12) == 0).then_some(1.0);
    options.left_unacceptable = (dice.roll(12) == 0).then_some(0.0);
    options
}

/// Roles for columns, rows and whole tables, whether or not they make sense together.
fn told_options(dice: &mut Dice) -> ReadOptions {
    const OF_COLUMNS: &str = "name label choice choice list value partner avoid excluded fixed capacity minimum group \
        group-capacity members priority side ignored";
    const OF_TABLES: &str = "left right roll capacities left-capacities groups priorities turned ignored";

    let mut options = if dice.roll(4) == 0 { table_options(dice) } else { ReadOptions::default() };
    for _ in 0..dice.roll(5) {
        let table = [1, 1, 1, 2, 2, 3][dice.roll(6)];
        let (subject, roles) = match dice.roll(6) {
            0 => (dice.seldom(&["rows 3-6", "rows 1-2", "columns 3-4"]).unwrap_or_default().to_owned(), OF_TABLES),
            1 => (format!("row {}", dice.roll(4)), "headings included ignored capacity"),
            _ => ((1 + dice.roll(4)).to_string(), OF_COLUMNS),
        };
        options.role.extend([format!("{table}:{subject}"), dice.word(roles)]);
    }
    if dice.roll(3) == 0 {
        options.repeated.extend([dice.word("1: 2: Imani Pottery"), dice.word("first last latest several sum")]);
    }
    options.scale_blank.extend(dice.seldom(&["1", "-99"]).map(str::to_owned));
    options.left_rows = options.left_rows.or(dice.seldom(&[Rows::Right]));
    options.strict = dice.roll(2) == 0;
    options
}

fn check(files: &[Source], options: &ReadOptions) {
    let (read, inspection) = (read_market(files, options), inspect(files, options));
    assert_eq!(read.is_ok(), inspection.result.is_ok());
    serde_json::to_string(&inspection).expect("an inspection has a JSON form");
    match read {
        // A file of the market holds no fixed pairs, and so has all the seats.
        Ok(loaded) => check_round_trip(loaded.market.without_fixed()),
        Err(error) => check_refusal(&error),
    }
    if let Some(choice) = inspection.questions.first().and_then(|question| question.options.first()) {
        let mut answered = options.clone();
        choice.settings.iter().for_each(|setting| answered.apply(setting).expect("an offered setting can be applied"));
        read_market(files, &answered).err().iter().for_each(check_refusal);
    }
}

fn check_companion(file: &Source, options: &ReadOptions, dice: &mut Dice) {
    let market = superstable::generate::irving_leather(2).expect("2 is a power of two");
    let companions = Companions::new(&market, options);
    let refusal = match dice.roll(5) {
        0 => companions.matching(file).err(),
        1 => companions.weights(file).err(),
        2 => companions.point(file).err(),
        3 => companions.fixed(file).err(),
        _ => companions.answers(file).err(),
    };
    refusal.iter().for_each(check_refusal);
}

/// The error renders, and cannot steer a terminal.
fn check_refusal(error: &ReadError) {
    assert!(!error.to_string().contains(|character: char| character.is_control() && character != '\n'));
    show(error);
}

fn check_round_trip(market: &Market) {
    use MarketFormat::{Csv, Glasgow, GlasgowHr, GlasgowSm, Json};

    let (hr, sm) = (Some(InputFormat::GlasgowHr), Some(InputFormat::GlasgowSm));
    for (format, input_format) in [(Json, None), (Csv, None), (Glasgow, None), (GlasgowHr, hr), (GlasgowSm, sm)] {
        let mut bytes = Vec::new();
        if write_market(market, format, &mut bytes).is_err() {
            assert!(format != Json && bytes.is_empty());
            continue;
        }
        let mut options = ReadOptions::default();
        options.input_format = input_format;
        let copy = read_market(&[Source::bytes("copy", bytes)], &options).expect("what is written can be read").market;
        for agent in Side::BOTH.into_iter().flat_map(|side| market.agents(side)) {
            assert_eq!(partners(&copy, agent), partners(market, agent));
            let terms = |market: &Market| (market.capacity(agent), market.minimum(agent), market.group_of(agent));
            assert_eq!(terms(&copy), terms(market));
            assert!(!matches!(format, Json | Csv) || copy.name(agent) == market.name(agent));
            assert!(format != Json || copy.unchosen_count(agent) == market.unchosen_count(agent));
        }
    }
}

/// Best first. A format need not keep the order within a tie.
fn partners(market: &Market, agent: superstable::Agent) -> Vec<usize> {
    let side = agent.side();
    let mut ranked: Vec<_> =
        market.choices(agent).map(|pair| (market.rank(side, pair), pair.agent(side.other()).index())).collect();
    ranked.sort_unstable();
    ranked.into_iter().map(|(_, partner)| partner).collect()
}
