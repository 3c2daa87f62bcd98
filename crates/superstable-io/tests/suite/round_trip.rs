//! Whatever is written reads back unchanged.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use superstable::generate::{Model, RandomMarket};
use superstable::{Market, Matching, Preferences, Side, SideBuilder};
use superstable_io::{
    MarketFormat, ReadOptions, Source, Table, WriteError, read_market, read_matching, write_csv, write_market,
    write_xlsx,
};

use crate::support::{side_names, spelled};

const AWKWARD: [&str; 30] = [
    "Ana",
    "ana",
    " Ana",
    "Ana ",
    "1",
    "1.0",
    "007",
    "=1+1",
    "'=x",
    "'",
    "-",
    "NA",
    "a;b",
    "a,b",
    "a\"b",
    "\"q\"",
    "a\nb",
    "x\nright,y",
    "a\r\nb",
    "\ttab",
    "left",
    "right",
    "Zoë",
    "Zoe\u{308}",
    "\\",
    "(x)",
    "_x0041_",
    "a name that is longer than sixteen bytes",
    "@",
    "",
];

fn preferences(partners: u32, is_partial: bool) -> impl Strategy<Value = Preferences> {
    let scored = prop::collection::vec((0..partners, 0..4_u8), 0..6);
    (scored, 0..if is_partial { 6 } else { 4 }).prop_map(|(scored, kind)| {
        let scores: Vec<(u32, f64)> =
            scored.iter().map(|&(partner, score)| (partner, f64::from(score) / 10.0)).collect();
        let partners: Vec<u32> = scored.iter().map(|&(partner, _)| partner).collect();
        let better = partners.chunks_exact(2).map(|two| (two[0], two[1])).filter(|(a, b)| a < b).collect();
        match kind {
            0 => Preferences::Anyone,
            4 => Preferences::Scores { scores, tolerance: 0.1 },
            5 => Preferences::Refined { base: Box::new(Preferences::Ties(vec![partners])), better },
            _ => Preferences::Scores { scores, tolerance: 0.0 },
        }
    })
}

fn markets() -> Vec<Market> {
    let strategy = (1..5_usize, 1..5_usize, any::<[bool; 4]>()).prop_flat_map(
        |(left, right, [is_partial, is_named, has_seats, has_priority])| {
            let side = |count: usize, partners: usize, seats| {
                let agents = prop::collection::vec((seats, preferences(partners as u32, is_partial)), count);
                (agents, prop::sample::subsequence(&AWKWARD[..], count))
            };
            let sides = [side(left, right, if has_seats { 0..3_u32 } else { 1..2 }), side(right, left, 0..3)];
            sides.prop_map(move |sides| {
                let [left_side, mut right_side] = sides.each_ref().map(|(agents, _)| {
                    let mut builder = SideBuilder::new();
                    agents.iter().for_each(|(capacity, preferences)| builder.push(*capacity, preferences).unwrap());
                    builder
                });
                if has_priority {
                    right_side.set_priority((0..left as u32).map(|agent| agent % 3).collect());
                }
                let market = Market::new(left_side, right_side).unwrap();
                let name =
                    |market: Market, side: Side| market.with_names(side, sides[side].1.iter().collect()).unwrap();
                if is_named {
                    Side::BOTH.into_iter().fold(market, name).with_side_names("tutor", "a; class")
                } else {
                    market
                }
            })
        },
    );
    let mut runner = TestRunner::deterministic();
    (0..1500).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

fn rewritten(market: &Market, format: MarketFormat) -> Option<Market> {
    let mut bytes = Vec::new();
    match write_market(market, format, &mut bytes) {
        Err(WriteError::CannotHold { .. }) if bytes.is_empty() => return None,
        written => written.unwrap(),
    };
    let read = read_market(&[Source::bytes("m", bytes.clone())], &ReadOptions::default());
    Some(read.unwrap_or_else(|error| panic!("{}\n{error}", String::from_utf8_lossy(&bytes))).market)
}

fn preferences_of(market: &Market) -> Vec<Preferences> {
    Side::BOTH.into_iter().flat_map(|side| market.agents(side)).map(|agent| market.preferences(agent)).collect()
}

fn comparisons(market: &Market) -> Vec<bool> {
    let of =
        |side| market.pairs().flat_map(move |one| market.pairs().map(move |other| market.prefers(side, one, other)));
    Side::BOTH.into_iter().flat_map(of).collect()
}

#[test]
fn markets_survive_every_format_that_holds_them() {
    let mut held = [0; 3];
    let markets = markets();
    for market in &markets {
        for (format, held) in [MarketFormat::Json, MarketFormat::Csv, MarketFormat::Glasgow].into_iter().zip(&mut held)
        {
            let has_left_seats = market.agents(Side::Left).any(|agent| market.capacity(agent) != 1);
            let fits = format == MarketFormat::Json
                || !market.has_partial_orders() && (format == MarketFormat::Csv || !has_left_seats);
            let Some(mut copy) = rewritten(market, format) else {
                assert!(!fits);
                continue;
            };
            *held += 1;
            if format == MarketFormat::Glasgow {
                for side in Side::BOTH {
                    copy =
                        copy.with_names(side, market.agents(side).map(|agent| market.name(agent)).collect()).unwrap();
                }
            } else {
                assert_eq!(side_names(&copy), side_names(market));
            }
            assert_eq!((spelled(&copy), comparisons(&copy)), (spelled(market), comparisons(market)), "{format:?}");
            assert_eq!(
                Side::BOTH.map(|side| copy.unreturned_count(side)),
                Side::BOTH.map(|side| market.unreturned_count(side))
            );
            if format == MarketFormat::Json {
                assert_eq!(copy.priority(Side::Right), market.priority(Side::Right));
            }
        }
    }
    assert!(held[0] == markets.len() && held[0] > held[1] && held[1] > held[2] && held[2] > 300, "{held:?}");
}

#[test]
fn generated_markets_survive_at_sizes_that_are_read_in_parallel() {
    for (left, right, right_capacity) in [(3, 3, 1), (4, 2, 2), (300, 300, 1), (400, 150, 3)] {
        let mut recipe = RandomMarket::new(Model::Uniform, left, right);
        (recipe.tie_density, recipe.right_capacity) = (0.3, right_capacity);
        let market = recipe.generate().unwrap();
        for format in [MarketFormat::Json, MarketFormat::Csv, MarketFormat::Glasgow] {
            assert!(preferences_of(&rewritten(&market, format).unwrap()) == preferences_of(&market), "{format:?}");
        }
    }
}

#[test]
fn names_survive_csv_and_xlsx() {
    let names = &AWKWARD[..AWKWARD.len() - 1];
    let both = |builder: superstable::MarketBuilder, &name: &&str| builder.left(name, [[name]]).right(name, [[name]]);
    let market = names.iter().fold(Market::builder(), both).build().unwrap();
    let mut table = Table::new("Allocation", ["left", "right"]);
    names.iter().for_each(|&name| table.push([name, name]));
    let (mut csv, mut xlsx) = (Vec::new(), Vec::new());
    write_csv(&table, &mut csv).unwrap();
    write_xlsx(&[table, Table::new("Summary", ["other", "things"])], &mut xlsx).unwrap();
    for bytes in [csv, xlsx] {
        let read = read_matching(&Source::bytes("out", bytes), &market).unwrap();
        assert_eq!((read.value, read.notes), (Matching::new(&market, market.pairs()).unwrap(), Vec::new()));
    }
}
