//! A market's opened files, and one pass from them to the market's parts.

use std::path::Path;

use superstable::Side;

use super::cells::Sheet;
use super::findings::Findings;
use super::input::Input;
use super::remarks::{Remarks, Unsettled};
use super::resolve::MarketParts;
use super::stated::StatedMarket;
use super::table::{Recognition, Sheets, Stack};
use super::text::{agent_rows, glasgow, graph_matching, named_lists};
use super::{document, nouns, resolve, table, text, unused};
use crate::printable::{listed, quoted};
use crate::{Problem, ReadOptions, Setting, Source, TableView};

pub(super) struct Files {
    market: Vec<Input>,
    seats: [Option<Input>; 2],
    groups: Option<Input>,
    stack: Option<Stack>,
}

/// How far a pass got.
pub(super) enum Pass {
    Done(Box<MarketParts>),
    Unsure(Unsettled),
}

/// How the tables were read, for whoever asks to see it.
#[derive(Default)]
pub(super) struct Shown {
    pub tables: Vec<TableView>,
    pub settings: Vec<Setting>,
}

impl Files {
    pub fn open(sources: &[Source], options: &ReadOptions, findings: &mut Findings) -> Result<Self, Problem> {
        let others = [&options.left_capacities, &options.capacities, &options.groups];
        let all = sources.iter().map(|source| (source, options.input_format));
        let all: Vec<_> = all.chain(others.into_iter().flatten().map(|source| (source, None))).collect();
        let mut market = Input::open_all(&all, options, findings)?;
        let mut sheets: Vec<&mut Sheet> = market.iter_mut().filter_map(sheets_mut).flatten().collect();
        // A lone table holds the choices.
        if sheets.len() > 1 {
            for sheet in &mut sheets {
                table::turned_upright(sheet).into_iter().for_each(|upright| **sheet = upright);
            }
        }
        let rest = market.split_off(sources.len());
        unused::warn_of_unused(&market, &rest, options, findings);
        let mut rest = rest.into_iter();
        let [left, right, groups] = others.map(|source| source.as_ref().and_then(|_| rest.next()));
        let stack = all_sheets(&market).and_then(|files| Stack::find(&files));
        Ok(Self { market, seats: [left, right], groups, stack })
    }

    /// Whether the left side's layout had to be recognised.
    pub fn has_tables(&self) -> bool {
        self.market.iter().any(|input| matches!(input, Input::Sheets(_)))
    }

    pub fn read(
        &self,
        options: &ReadOptions,
        shown: Option<&mut Shown>,
        findings: &mut Findings,
    ) -> Result<Pass, Problem> {
        if let [Input::Glasgow(text, has_capacities)] = &self.market[..] {
            refuse_priority(options)?;
            return glasgow::read(text, *has_capacities, options, findings).map(|parts| Pass::Done(Box::new(parts)));
        }
        let (mut stated, mut sheets, mut remarks) = (StatedMarket::default(), Sheets::default(), Remarks::default());
        let mut reader = Reader { stated: &mut stated, sheets: &mut sheets, options, remarks: &mut remarks, findings };
        reader.add_side_tables(self)?;
        reader.add_market(&self.market, self.stack.as_ref())?;
        if sheets.sides[Side::Left].is_none() {
            refuse_priority(options)?;
        }
        let mut recognition = Recognition::default();
        let recognised = if sheets.all().next().is_some() {
            recognition.recognise(&sheets, &stated, options, &mut remarks)
        } else {
            Ok(())
        };
        if let Some(shown) = shown {
            *shown = Shown { tables: recognition.views(), settings: recognition.pins() };
        }
        remarks.notes.iter().for_each(|note| findings.note(note));
        remarks.warnings.iter().for_each(|warning| findings.warn(warning));
        remarks.suggestions.into_iter().for_each(|note| findings.tell(note));
        // An earlier question may be why the rest failed.
        if let Some(unsettled) = remarks.questions.into_iter().next() {
            return Ok(Pass::Unsure(unsettled));
        }
        recognised.inspect_err(|_| recognition.check_all_cells(findings))?;
        recognition.state(&mut stated, findings)?;
        drop(recognition);
        if stated.nouns[Side::Left] == stated.nouns[Side::Right] && !stated.has_default_seats {
            stated.nouns = [None, None];
        }
        resolve::resolve_names(stated, options, findings).map(|parts| Pass::Done(Box::new(parts)))
    }

    /// Reports every cell that shows an error or has no value.
    pub fn check_all_cells(&self, findings: &mut Findings) {
        for input in self.market.iter().chain(self.seats.iter().chain([&self.groups]).flatten()) {
            if let Input::Sheets(sheets) = input {
                sheets.iter().for_each(|sheet| sheet.refuse_flaws(|_, _| true, findings));
            }
        }
    }
}

/// Each file's sheets, if all of them are tables.
fn all_sheets(inputs: &[Input]) -> Option<Vec<&[Sheet]>> {
    inputs.iter().map(|input| if let Input::Sheets(sheets) = input { Some(&sheets[..]) } else { None }).collect()
}

fn sheets_mut(input: &mut Input) -> Option<&mut Vec<Sheet>> {
    if let Input::Sheets(sheets) = input { Some(sheets) } else { None }
}

fn refuse_priority(options: &ReadOptions) -> Result<(), Problem> {
    let problem =
        || Problem::new(format!("{} names a column, and the left side is not a table", Setting::named("priority")));
    if options.priority.is_some() { Err(problem().fix("leave it out")) } else { Ok(()) }
}

/// States what is not a table, and gives each table its job.
struct Reader<'a, 'b> {
    stated: &'b mut StatedMarket<'a>,
    sheets: &'b mut Sheets<'a>,
    options: &'b ReadOptions,
    remarks: &'b mut Remarks,
    findings: &'b mut Findings,
}

impl<'a> Reader<'a, '_> {
    /// Adds the seats and the groups that options give as files.
    fn add_side_tables(&mut self, files: &'a Files) -> Result<(), Problem> {
        let (options, [left, right]) = (self.options, &mut self.sheets.capacities);
        let [left_seats, right_seats] = &mut self.stated.capacities;
        let jobs = [
            (&files.seats[Side::Left], left, left_seats, (&None, "capacities_sheet")),
            (&files.seats[Side::Right], right, right_seats, (&options.capacities_sheet, "capacities_sheet")),
            (
                &files.groups,
                &mut self.sheets.groups,
                &mut self.stated.groups.capacities,
                (&options.groups_sheet, "groups_sheet"),
            ),
        ];
        for (input, sheet, numbers, (sheet_name, option)) in jobs {
            match input {
                None => {}
                Some(Input::Document(text, syntax)) => {
                    *numbers = Some(document::read_capacities(text, *syntax, self.findings)?)
                }
                Some(Input::NamedLists(text)) => *numbers = Some(named_lists::read_capacities(text, self.findings)),
                Some(Input::Sheets(sheets)) => {
                    *sheet = Some(table::one_sheet(sheets, sheet_name.as_deref(), option, self.remarks)?)
                }
                Some(other) => {
                    let problem = Problem::new("this is not a table of capacities")
                        .fix("give a name, a comma and the seats on each line");
                    return Err(problem.in_file(other.name()));
                }
            }
        }
        Ok(())
    }

    fn add_market(&mut self, inputs: &'a [Input], stack: Option<&'a Stack>) -> Result<(), Problem> {
        let pinned = [self.pinned(inputs, Side::Left)?, self.pinned(inputs, Side::Right)?];
        if pinned[0].is_some() && pinned[0] == pinned[1] && inputs.len() > 1 {
            return Err(Problem::new("both sides are given the same file").fix("give that file alone"));
        }
        if let Some(files) = all_sheets(inputs) {
            table::arrange(&files, stack, pinned, self.sheets, self.options, self.remarks)?;
            if let [Some(only), None] = self.sheets.sides
                && let Some(whole) = agent_rows::read_sheet(only, self.findings)
            {
                self.sheets.sides[Side::Left] = None;
                self.add_whole(whole);
            }
            return Ok(());
        }
        let whole = match inputs {
            [Input::GraphMatching(text)] => graph_matching::read(text, self.options, self.findings)?,
            [Input::Document(text, syntax)] => document::read_market(text, *syntax, self.findings)?,
            [Input::NamedLists(text)] if text::preflib::is_preflib(text) => text::read_alone(text, self.findings)?,
            [Input::AgentRows(text)] => agent_rows::read_text(text, self.findings)?,
            [left] => return self.add_side(left, Side::Left),
            [first, second] => {
                let is_swapped = pinned[Side::Left] == Some(1) || pinned[Side::Right] == Some(0);
                let [left, right] = if is_swapped { [second, first] } else { [first, second] };
                return self.add_side(left, Side::Left).and_then(|()| self.add_side(right, Side::Right));
            }
            _ => {
                let [seats, groups] = ["capacities", "groups"].map(Setting::named);
                let problem = Problem::new("only among tables can a third file's job be worked out");
                return Err(problem.fix(format!("give the two sides' files, and the others with {seats} and {groups}")));
            }
        };
        self.add_whole(whole);
        Ok(())
    }

    /// Takes a whole market. Seats and limits from files of their own overrule its own.
    fn add_whole(&mut self, whole: StatedMarket<'a>) {
        let earlier = std::mem::replace(self.stated, whole);
        for (own, given) in self
            .stated
            .capacities
            .iter_mut()
            .chain([&mut self.stated.groups.capacities])
            .zip(earlier.capacities.into_iter().chain([earlier.groups.capacities]))
        {
            *own = given.or(own.take());
        }
    }

    fn add_side(&mut self, input: &'a Input, side: Side) -> Result<(), Problem> {
        self.stated.sides[side] = Some(match input {
            Input::Document(text, syntax) => document::read_side(text, *syntax, self.findings)?,
            Input::NamedLists(text) => named_lists::read(text, self.findings),
            Input::Sheets(sheets) => {
                let option = format!("{}_sheet", side.as_str());
                self.sheets.sides[side] =
                    Some(table::one_sheet(sheets, self.options.of(side).sheet, &option, self.remarks)?);
                return Ok(());
            }
            Input::Glasgow(..) | Input::GraphMatching(_) | Input::AgentRows(_) => {
                return Err(Problem::new("this file holds a whole market").fix("give it alone").in_file(input.name()));
            }
        });
        self.stated.nouns[side] = nouns::word_in_file_name(input.name());
        Ok(())
    }

    /// The input that an option gives to `side`.
    fn pinned(&self, inputs: &[Input], side: Side) -> Result<Option<usize>, Problem> {
        let Some(name) = self.options.of(side).file else { return Ok(None) };
        let by_name = inputs.iter().position(|input| Path::new(input.name()).ends_with(name));
        let by_number = || name.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < inputs.len());
        by_name.or_else(by_number).map(Some).ok_or_else(|| {
            let option = Setting::named(format!("{}_file", side.as_str()));
            let problem = Problem::new(format!("{option} names {}, which is not one of the files", quoted(name)));
            problem.fix(format!("they are {}", listed(inputs.iter().map(Input::name))))
        })
    }
}

impl Shown {
    /// Adds the settings that were taken without asking, unless the reading is pinned by their like.
    pub fn keep(&mut self, adopted: Vec<Setting>) {
        let is_new = |setting: &Setting| !self.settings.iter().any(|pin| pin.name == setting.name);
        let new: Vec<Setting> = adopted.into_iter().filter(is_new).collect();
        self.settings.extend(new);
    }
}
