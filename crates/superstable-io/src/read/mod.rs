//! Readers. One pipeline serves every format: bytes become text or sheets, those become drafts whose
//! names are not yet looked up, and linking turns drafts into a market. Only Glasgow text, whose
//! names are numbers, goes straight to the market's builders.

mod companion;
mod decode;
mod document;
mod draft;
mod input;
mod interner;
mod link;
mod list;
mod names;
mod numbers;
mod report;
mod scan;
mod table;
mod text;
mod words;

use superstable::{Market, Side};

pub use companion::{Noted, read_answers, read_matching, read_point, read_weights};
pub use names::find_agent;

use crate::{Note, Problem, ReadError, ReadOptions, Source};
use draft::Drafts;
use input::Input;
use link::Linked;
use report::Report;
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
    let (market, notes) = Report::gather(|report| {
        check_options(sources, options)?;
        // The files are freed before the market is assembled.
        let linked = read_parts(sources, options, report)?;
        linked.into_market(options, report).map_err(|error| Problem::new(error.to_string()).in_file(&sources[0].name()))
    })?;
    Ok(Loaded { market, notes })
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

fn read_parts(sources: &[Source], options: &ReadOptions, report: &mut Report) -> Result<Linked, Problem> {
    let mut open = |source, format| Input::open(source, format, options.encoding.as_deref(), report);
    let inputs = sources.iter().map(|source| open(source, options.input_format)).collect::<Result<Vec<_>, _>>()?;
    let [left_seats, right_seats] = Side::BOTH.map(|side| options.of(side).capacities.map(|source| open(source, None)));
    let seats = [left_seats.transpose()?, right_seats.transpose()?];
    let (mut drafts, mut tables) = (Drafts::default(), Tables::default());
    match &inputs[..] {
        [Input::Glasgow(text, has_capacities)] => {
            refuse_priority(options)?;
            return glasgow::read(text, *has_capacities, options, report);
        }
        [Input::GraphMatching(text)] => drafts = graph_matching::read(text, options, report)?,
        [Input::Document(text, syntax)] => drafts = document::read_market(text, *syntax, report)?,
        [Input::AgentRows(text)] => drafts = agent_rows::read_text(text, report)?,
        [Input::Sheets(sheets)] => {
            let roles = book::roles(sheets, options, report)?;
            tables.capacities[Side::Right] = roles.capacities;
            match roles.right.is_none().then(|| agent_rows::read_sheet(roles.left, report)).flatten() {
                Some(whole) => drafts = whole,
                None => tables.sides = [Some(roles.left), roles.right],
            }
        }
        _ => {
            for (side, input) in Side::BOTH.into_iter().zip(&inputs) {
                add_side(input, side, &mut drafts, &mut tables, options, report)?;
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
                drafts.capacities[side] = Some(document::read_capacities(text, *syntax, report)?)
            }
            Some(Input::NamedLists(text)) => drafts.capacities[side] = Some(named_lists::read_capacities(text, report)),
            Some(Input::Sheets(sheets)) => {
                let name = options.capacities_sheet.as_deref().filter(|_| side == Side::Right);
                tables.capacities[side] = Some(book::one_sheet(sheets, name, "--capacities-sheet", report)?);
            }
            Some(other) => {
                let problem = Problem::new("this is not a table of capacities")
                    .fix("give a name, a comma and the seats on each line");
                return Err(problem.in_file(other.name()));
            }
        }
    }
    table::read(&tables, &mut drafts, options, report)?;
    if drafts.words[Side::Left] == drafts.words[Side::Right] && !drafts.has_default_seats {
        drafts.words = [None, None];
    }
    link::link(drafts, options, report)
}

fn refuse_priority(options: &ReadOptions) -> Result<(), Problem> {
    let problem =
        || Problem::new("--priority names a column, and the left side is not a table").fix("leave the flag out");
    if options.priority.is_some() { Err(problem()) } else { Ok(()) }
}

fn add_side<'a>(
    input: &'a Input,
    side: Side,
    drafts: &mut Drafts<'a>,
    tables: &mut Tables<'a>,
    options: &ReadOptions,
    report: &mut Report,
) -> Result<(), Problem> {
    drafts.sides[side] = Some(match input {
        Input::Document(text, syntax) => document::read_side(text, *syntax, report)?,
        Input::NamedLists(text) => named_lists::read(text, report),
        Input::Sheets(sheets) => {
            let flag = format!("--{}-sheet", side.as_str());
            tables.sides[side] = Some(book::one_sheet(sheets, options.of(side).sheet, &flag, report)?);
            return Ok(());
        }
        Input::Glasgow(..) | Input::GraphMatching(_) | Input::AgentRows(_) => {
            return Err(Problem::new("this file holds a whole market").fix("give it alone").in_file(input.name()));
        }
    });
    drafts.words[side] = words::word_in_file_name(input.name());
    Ok(())
}
