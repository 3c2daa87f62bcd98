//! A market's opened files, and one pass from them to the market's parts.

use superstable::Side;

use super::cells::Sheet;
use super::dispatch::Dispatcher;
use super::findings::Findings;
use super::input::Input;
use super::ledger::{Facts, Ledger};
use super::place::Origin;
use super::remarks::{Remarks, Unsettled};
use super::resolve::MarketParts;
use super::stated::StatedMarket;
use super::table::{Recognition, Said, Sheets, Stack};
use super::text::glasgow;
use super::{resolve, table, unused};
use crate::printable::printable;
use crate::{Problem, ReadOptions, Setting, Source, TableView};

pub(super) struct Files {
    market: Vec<Input>,
    seats: [Option<Input>; 2],
    groups: Option<Input>,
}

/// How far a pass got.
pub(super) enum Pass {
    Done(Box<MarketParts>, Ledger),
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
        Ok(Self { market, seats: [left, right], groups })
    }

    /// Whether the left side's layout had to be recognised.
    pub fn has_tables(&self) -> bool {
        self.market.iter().any(|input| matches!(input, Input::Sheets(_)))
    }

    /// A trial of an answer keeps no ledger.
    pub fn read(
        &self,
        options: &ReadOptions,
        is_trial: bool,
        mut shown: Option<&mut Shown>,
        findings: &mut Findings,
    ) -> Result<Pass, Problem> {
        if let [Input::Glasgow(text, has_capacities)] = &self.market[..] {
            refuse_options_for_a_table(options)?;
            return glasgow::read(text, *has_capacities, options, findings)
                .map(|parts| Pass::Done(Box::new(parts), Ledger::default()));
        }
        let saved: Vec<Vec<&Sheet>> = self.inputs().map(|input| input.sheets().iter().collect()).collect();
        let reshaped = table::reshaped(&saved, options)?;
        let mut reshaped = reshaped.iter();
        let mut tables_in = |sheet| match reshaped.next() {
            Some(tables) if !tables.is_empty() => tables.iter().collect(),
            _ => vec![sheet],
        };
        let all: Vec<Vec<&Sheet>> =
            saved.into_iter().map(|file| file.into_iter().flat_map(&mut tables_in).collect()).collect();
        let mut said = Said::new(&all, options)?;
        let (market, others) = all.split_at(self.market.len());
        let stack = Stack::find(market, &said)?;
        said.stack = stack.as_ref().map(Stack::told);

        let (mut stated, mut sheets, mut remarks) = (StatedMarket::default(), Sheets::told(&said)?, Remarks::default());
        let mut reader =
            Dispatcher { stated: &mut stated, sheets: &mut sheets, said: &said, remarks: &mut remarks, findings };
        reader.add_side_tables([&self.seats[Side::Left], &self.seats[Side::Right], &self.groups], others)?;
        reader.add_market(&self.market, market, stack.as_ref())?;
        if sheets.sides[Side::Left].is_none() {
            refuse_options_for_a_table(options)?;
        }
        let mut recognition = Recognition::default();
        let recognised = if sheets.all().next().is_some() {
            recognition.recognise(&sheets, &stated, &said, &mut remarks)
        } else {
            Ok(())
        };
        if let Some(shown) = &mut shown {
            **shown = Shown { tables: recognition.views(), settings: recognition.pins() };
        }
        remarks.notes.iter().for_each(|note| findings.note(note));
        remarks.warnings.iter().for_each(|warning| findings.warn(warning));
        remarks.suggestions.into_iter().for_each(|note| findings.tell(note));
        // An earlier question may be why the rest failed.
        if let Some(unsettled) = remarks.questions.into_iter().next() {
            return Ok(Pass::Unsure(unsettled));
        }
        recognised.inspect_err(|_| recognition.check_all_cells(findings))?;
        let has_other_right = stated.sides[Side::Right].is_some();
        recognition.state(&mut stated, findings)?;
        if stated.nouns[Side::Left] == stated.nouns[Side::Right] && !stated.has_default_seats {
            stated.nouns = [None, None];
        }
        let parts = resolve::resolve_names(stated, options, findings)?;
        let ledger = if is_trial {
            Ledger::default()
        } else {
            Ledger::of(&Facts::new(&recognition, &sheets, &said, &parts, has_other_right))
        };
        shown.into_iter().for_each(|shown| shown.add_reasons(&recognition, &ledger));
        Ok(Pass::Done(Box::new(parts), ledger))
    }

    /// Reports every cell that shows an error or has no value.
    pub fn check_all_cells(&self, findings: &mut Findings) {
        self.inputs().flat_map(Input::sheets).for_each(|sheet| sheet.refuse_flaws(|_, _| true, findings));
    }

    /// The market's own, and then those that options name.
    fn inputs(&self) -> impl Iterator<Item = &Input> {
        self.market.iter().chain(self.seats.iter().chain([&self.groups]).flatten())
    }
}

fn sheets_mut(input: &mut Input) -> Option<&mut Vec<Sheet>> {
    if let Input::Sheets(sheets) = input { Some(sheets) } else { None }
}

/// Passing over one of these would place someone who was left out, or ignore who goes first.
fn refuse_options_for_a_table(options: &ReadOptions) -> Result<(), Problem> {
    let given = [
        ("priority", options.priority.is_some(), "names a column"),
        ("same_person", options.same_person.is_some(), "names a column"),
        ("leave_out", !options.leave_out.is_empty(), "takes out a form's rows"),
    ];
    given.into_iter().find(|&(_, is_given, _)| is_given).map_or(Ok(()), |(option, _, does)| {
        Err(Problem::new(format!("{} {does}, and the left side is not a table of that kind", Setting::named(option)))
            .fix("leave it out, or edit the file"))
    })
}

impl Shown {
    /// Says why each column that is left over plays no part.
    fn add_reasons(&mut self, recognition: &Recognition, ledger: &Ledger) {
        for (view, found) in self.tables.iter_mut().zip(recognition.all()) {
            let entries = ledger.entries.iter().filter(|entry| entry.table == printable(found.table.sheet.name()));
            for set_aside in entries.flat_map(|entry| &entry.columns_set_aside) {
                if let Ok(position) = view.columns.binary_search_by_key(&set_aside.number, |column| column.number) {
                    view.columns[position].reason.clone_from(&set_aside.reason);
                }
            }
        }
    }

    /// Adds the settings that were taken without asking, unless the reading is pinned by their like.
    pub fn keep(&mut self, adopted: Vec<Setting>) {
        let is_new = |setting: &Setting| !self.settings.iter().any(|pin| pin.name == setting.name);
        let new: Vec<Setting> = adopted.into_iter().filter(is_new).collect();
        self.settings.extend(new);
    }
}
