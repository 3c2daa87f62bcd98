//! Readers. One pipeline serves every format: bytes become text or sheets, those become the market
//! as it is stated, and resolving its names gives the market itself. Only Glasgow text, whose names
//! are numbers, goes straight to the market's builders.

mod cells;
mod companion;
#[allow(dead_code)]
mod dates;
mod document;
mod findings;
mod input;
mod interner;
mod memory;
mod names;
mod nouns;
mod numbers;
mod place;
#[allow(dead_code)]
mod priority;
mod ranking;
mod resolve;
mod scan;
mod stated;
mod table;
mod text;
#[allow(dead_code)]
mod unused;

use superstable::{Market, Side};

pub use companion::{Companions, Noted, read_answers, read_matching, read_point, read_weights};
pub use names::find_agent;
pub use resolve::Scoring;

use crate::{Inspection, Note, Problem, ReadError, ReadOptions, Source};
use findings::Findings;
use input::Input;
use resolve::MarketParts;
use stated::StatedMarket;
use table::{Tables, agent_rows, book};
use text::{glasgow, graph_matching, named_lists};

/// A market, and how it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Loaded {
    /// The market.
    pub market: Market,
    /// What the user should be told.
    pub notes: Vec<Note>,
}

/// Reads a market from one source, or from the left side's and the right side's.
///
/// ```
/// use superstable::Side;
/// use superstable_io::{ReadOptions, Source, read_market};
///
/// let students = Source::bytes("form.csv", "Student,First choice,Second choice\nAna,Optics,Robotics\nBen,optics,\n");
/// let labs = Source::bytes("labs.csv", "Lab,Seats\nOptics,1\nRobotics,2\n");
/// let market = read_market(&[students, labs], &ReadOptions::default())?.market;
/// assert_eq!((market.pair_count(), market.side_name(Side::Right)), (3, Some("lab")));
/// # Ok::<(), superstable_io::ReadError>(())
/// ```
///
/// # Errors
/// If a source is unreadable or wrong, or has two sensible readings and no option settles which.
pub fn read_market(sources: &[Source], options: &ReadOptions) -> Result<Loaded, ReadError> {
    let (market, notes) = Findings::gather(|findings| {
        check_options(sources, options)?;
        // The files are freed before the market is assembled.
        let parts = read_parts(sources, options, findings)?;
        parts
            .into_market(options, findings)
            .map_err(|error| Problem::new(error.to_string()).in_file(&sources[0].name()))
    })?;
    Ok(Loaded { market, notes })
}

/// Reads a market as [`read_market`] does, and tells how.
pub fn inspect(sources: &[Source], options: &ReadOptions) -> Inspection {
    let result = read_market(sources, options);
    let questions = result.as_ref().err().into_iter().flat_map(ReadError::questions).cloned().collect();
    let notes = result.as_ref().map(|loaded| loaded.notes.clone()).unwrap_or_default();
    Inspection { tables: Vec::new(), examples: Vec::new(), questions, settings: Vec::new(), notes, result }
}

fn check_options(sources: &[Source], options: &ReadOptions) -> Result<(), Problem> {
    if !(1..=2).contains(&sources.len()) {
        let problem = Problem::new(format!("a market is one file or two, not {}", sources.len()));
        return Err(
            problem.fix("give the left side's and then the right side's, and a table of seats with --capacities")
        );
    }
    let all = sources.iter().chain(&options.capacities).chain(&options.left_capacities);
    if all.filter(|&source| *source == Source::path("-")).count() > 1 {
        return Err(Problem::new("standard input can be read only once").fix("give the other as a file"));
    }
    match &options.sides[..] {
        [] => {}
        [left, right] if left != right && !left.trim().is_empty() && !right.trim().is_empty() => {}
        _ => return Err(Problem::new("--sides takes two different words").fix("write it like --sides student,lab")),
    }
    for side in Side::BOTH {
        let (own, side) = (options.of(side), side.as_str());
        if own.tolerance.is_some_and(|tolerance| !(tolerance.is_finite() && tolerance >= 0.0)) {
            return Err(
                Problem::new(format!("--{side}-tolerance is out of range")).fix("give a finite number, 0 or more")
            );
        }
        if own.unacceptable.is_some_and(|value| !value.is_finite()) {
            return Err(Problem::new(format!("--{side}-unacceptable is out of range")).fix("give a finite number"));
        }
    }
    Ok(())
}

fn read_parts(sources: &[Source], options: &ReadOptions, findings: &mut Findings) -> Result<MarketParts, Problem> {
    let mut open = |source, format| Input::open(source, format, options.encoding.as_deref(), findings);
    let inputs = sources.iter().map(|source| open(source, options.input_format)).collect::<Result<Vec<_>, _>>()?;
    let [left_seats, right_seats] = Side::BOTH.map(|side| options.of(side).capacities.map(|source| open(source, None)));
    let seats = [left_seats.transpose()?, right_seats.transpose()?];
    let (mut stated, mut tables) = (StatedMarket::default(), Tables::default());
    match &inputs[..] {
        [Input::Glasgow(text, has_capacities)] => {
            refuse_priority(options)?;
            return glasgow::read(text, *has_capacities, options, findings);
        }
        [Input::GraphMatching(text)] => stated = graph_matching::read(text, options, findings)?,
        [Input::Document(text, syntax)] => stated = document::read_market(text, *syntax, findings)?,
        [Input::NamedLists(text)] if text::preflib::is_preflib(text) => stated = text::read_alone(text, findings)?,
        [Input::AgentRows(text)] => stated = agent_rows::read_text(text, findings)?,
        [Input::Sheets(sheets)] => {
            let roles = book::roles(sheets, options, findings)?;
            tables.capacities[Side::Right] = roles.capacities;
            match roles.right.is_none().then(|| agent_rows::read_sheet(roles.left, findings)).flatten() {
                Some(whole) => stated = whole,
                None => tables.sides = [Some(roles.left), roles.right],
            }
        }
        _ => {
            for (side, input) in Side::BOTH.into_iter().zip(&inputs) {
                add_side(input, side, &mut stated, &mut tables, options, findings)?;
            }
        }
    }
    if tables.sides[Side::Left].is_none() {
        refuse_priority(options)?;
    }
    for side in Side::BOTH {
        match &seats[side] {
            None => {}
            Some(Input::Document(text, syntax)) => {
                stated.capacities[side] = Some(document::read_capacities(text, *syntax, findings)?)
            }
            Some(Input::NamedLists(text)) => {
                stated.capacities[side] = Some(named_lists::read_capacities(text, findings))
            }
            Some(Input::Sheets(sheets)) => {
                let name = options.capacities_sheet.as_deref().filter(|_| side == Side::Right);
                tables.capacities[side] = Some(book::one_sheet(sheets, name, "--capacities-sheet", findings)?);
            }
            Some(other) => {
                let problem = Problem::new("this is not a table of capacities")
                    .fix("give a name, a comma and the seats on each line");
                return Err(problem.in_file(other.name()));
            }
        }
    }
    table::read(&tables, &mut stated, options, findings)?;
    if stated.nouns[Side::Left] == stated.nouns[Side::Right] && !stated.has_default_seats {
        stated.nouns = [None, None];
    }
    resolve::resolve_names(stated, options, findings)
}

fn refuse_priority(options: &ReadOptions) -> Result<(), Problem> {
    let problem =
        || Problem::new("--priority names a column, and the left side is not a table").fix("leave the flag out");
    if options.priority.is_some() { Err(problem()) } else { Ok(()) }
}

fn add_side<'a>(
    input: &'a Input,
    side: Side,
    stated: &mut StatedMarket<'a>,
    tables: &mut Tables<'a>,
    options: &ReadOptions,
    findings: &mut Findings,
) -> Result<(), Problem> {
    stated.sides[side] = Some(match input {
        Input::Document(text, syntax) => document::read_side(text, *syntax, findings)?,
        Input::NamedLists(text) => named_lists::read(text, findings),
        Input::Sheets(sheets) => {
            let flag = format!("--{}-sheet", side.as_str());
            tables.sides[side] = Some(book::one_sheet(sheets, options.of(side).sheet, &flag, findings)?);
            return Ok(());
        }
        Input::Glasgow(..) | Input::GraphMatching(_) | Input::AgentRows(_) => {
            return Err(Problem::new("this file holds a whole market").fix("give it alone").in_file(input.name()));
        }
    });
    stated.nouns[side] = nouns::word_in_file_name(input.name());
    Ok(())
}
