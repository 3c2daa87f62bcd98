//! What every target checks: a refusal can be shown, and a market survives being written.

use miette::GraphicalReportHandler;
use superstable::{Market, Side};
use superstable_io::{Duplicates, MarketFormat, ReadError, ReadOptions, Source, read_market, write_market};

/// Separates the files in one input.
const NEXT_FILE: u8 = b'~';

/// Up to three files.
pub fn files(data: &[u8], name: &str) -> Vec<Source> {
    data.splitn(3, |&byte| byte == NEXT_FILE).map(|content| Source::bytes(name, content)).collect()
}

/// Bits that choose the options. They come from the content, so that any file is a valid seed.
pub fn bits(data: &[u8]) -> u32 {
    let hash = data.iter().fold(0x811c_9dc5_u32, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    hash ^ (hash >> 15)
}

/// The options that apply to every format.
pub fn options(bits: u32) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.ignore_unknown = bits & 1 == 1;
    options.duplicates = [None, None, Some(Duplicates::First), Some(Duplicates::Last)][(bits >> 1) as usize % 4];
    options
}

/// Reads `files`, of which a third holds capacities, and checks the outcome.
pub fn check(mut files: Vec<Source>, mut options: ReadOptions) {
    options.capacities = (files.len() == 3).then(|| files.remove(2));
    match read_market(&files, &options) {
        Ok(loaded) => check_round_trip(&loaded.market),
        Err(error) => check_refusal(&error),
    }
}

/// The error renders, and cannot steer a terminal.
pub fn check_refusal(error: &ReadError) {
    assert!(!error.to_string().contains(|character: char| character.is_control() && character != '\n'));
    GraphicalReportHandler::new().render_report(&mut String::new(), error).expect("an error can be shown");
}

fn check_round_trip(market: &Market) {
    for format in [MarketFormat::Json, MarketFormat::Csv, MarketFormat::Glasgow] {
        let mut bytes = Vec::new();
        if write_market(market, format, &mut bytes).is_err() {
            continue;
        }
        let copy = read_market(&[Source::bytes("copy", bytes)], &ReadOptions::default());
        let copy = copy.expect("what is written can be read").market;
        assert!(copy.pairs().eq(market.pairs()));
        for agent in Side::BOTH.into_iter().flat_map(|side| market.agents(side)) {
            assert!(copy.choices(agent).eq(market.choices(agent)) && copy.capacity(agent) == market.capacity(agent));
            assert!(format == MarketFormat::Glasgow || copy.name(agent) == market.name(agent));
        }
    }
}
