//! Gives each file to the reader of its format, or if it is a table, a job.

use std::path::Path;

use superstable::Side;

use super::cells::Sheet;
use super::findings::Findings;
use super::input::Input;
use super::remarks::Remarks;
use super::stated::StatedMarket;
use super::table::{Job, Said, Sheets, Stack};
use super::text::{agent_rows, graph_matching, named_lists};
use super::{document, nouns, table, text};
use crate::printable::{listed, quoted};
use crate::{Part, Problem, Setting};

/// States what is not a table, and gives each table its job.
pub(super) struct Dispatcher<'a, 'b> {
    pub stated: &'b mut StatedMarket<'a>,
    pub sheets: &'b mut Sheets<'a>,
    pub said: &'b Said<'a>,
    pub remarks: &'b mut Remarks,
    pub findings: &'b mut Findings,
}

impl<'a> Dispatcher<'a, '_> {
    /// Adds the seats and the groups that options give as files.
    pub fn add_side_tables(
        &mut self,
        inputs: [&'a Option<Input>; 3],
        sheets: &[Vec<&'a Sheet>],
    ) -> Result<(), Problem> {
        let (options, [left, right]) = (self.said.options, &mut self.sheets.capacities);
        let [left_seats, right_seats] = &mut self.stated.capacities;
        let jobs = [
            (inputs[0], left, left_seats, (&None, "capacities_sheet")),
            (inputs[1], right, right_seats, (&options.capacities_sheet, "capacities_sheet")),
            (
                inputs[2],
                &mut self.sheets.groups,
                &mut self.stated.groups.capacities,
                (&options.groups_sheet, "groups_sheet"),
            ),
        ];
        let given = jobs
            .into_iter()
            .filter_map(|(input, sheet, numbers, named)| Some((input.as_ref()?, sheet, numbers, named)));
        for ((input, sheet, numbers, (sheet_name, option)), sheets) in given.zip(sheets) {
            match input {
                Input::Document(text, syntax) => {
                    *numbers = Some(document::read_capacities(text, *syntax, self.findings)?)
                }
                Input::NamedLists(text) => *numbers = Some(named_lists::read_capacities(text, self.findings)),
                Input::Sheets(_) if sheet.is_some() => {}
                Input::Sheets(_) => {
                    *sheet = Some(table::one_sheet(sheets, sheet_name.as_deref(), option, self.remarks)?)
                }
                other => {
                    let problem = Problem::new("this is not a table of capacities")
                        .fix("give a name, a comma and the seats on each line");
                    return Err(problem.in_file(other.name()));
                }
            }
        }
        Ok(())
    }

    /// `sheets` are each input's.
    pub fn add_market(
        &mut self,
        inputs: &'a [Input],
        sheets: &[Vec<&'a Sheet>],
        stack: Option<&'a Stack<'a>>,
    ) -> Result<(), Problem> {
        let (said, named) = (self.said, [self.pinned(inputs, Side::Left)?, self.pinned(inputs, Side::Right)?]);
        if named[0].is_some() && named[0] == named[1] && inputs.len() > 1 {
            return Err(Problem::new("both sides are given the same file").fix("give that file alone"));
        }
        let could_be_side = |sheet: &&Sheet| {
            said.about(sheet).job.is_none_or(|job| matches!(job, Job::Holds(Part::Left | Part::Right)))
        };
        let open = |(position, (input, sheets)): (usize, (&'a Input, &Vec<&'a Sheet>))| {
            let open: Vec<&Sheet> = sheets.iter().copied().filter(could_be_side).collect();
            (sheets.is_empty() || !open.is_empty()).then_some((position, (input, open)))
        };
        let (positions, (inputs, files)): (Vec<_>, (Vec<_>, Vec<_>)) =
            inputs.iter().zip(sheets).enumerate().filter_map(open).unzip();
        let pinned = Side::BOTH.map(|side| {
            let is_told = |sheet: &&Sheet| said.about(sheet).job == Some(Job::Holds([Part::Left, Part::Right][side]));
            files
                .iter()
                .position(|file| file.iter().any(is_told))
                .or(positions.iter().position(|&own| Some(own) == named[side]))
        });
        if inputs.is_empty() {
            return Err(Problem::new("every table is given another job, so none holds the choices")
                .fix("give one the job left"));
        }
        if files.iter().all(|file| !file.is_empty()) {
            table::arrange(&files, stack, pinned, self.sheets, said, self.remarks)?;
            if let [Some(only), None] = self.sheets.sides
                && let Some(whole) = agent_rows::read_sheet(only, self.findings)
            {
                (self.sheets.sides[Side::Left], self.sheets.whole) = (None, Some(only));
                self.add_whole(whole);
            }
            return Ok(());
        }
        let whole = match inputs[..] {
            [Input::GraphMatching(text)] => graph_matching::read(text, self.said.options, self.findings)?,
            [Input::Document(text, syntax)] => document::read_market(text, *syntax, self.findings)?,
            [Input::NamedLists(text)] if text::preflib::is_preflib(text) => text::read_alone(text, self.findings)?,
            [Input::AgentRows(text)] => agent_rows::read_text(text, self.findings)?,
            [left] => return self.add_side(left, &[], Side::Left),
            [first, _]
                if matches!(first, Input::NamedLists(text) if text::preflib::is_preflib(text))
                    && files[1].first().is_some_and(|sheet| table::lists_members(sheet, said)) =>
            {
                self.sheets.groups = Some(files[1][0]);
                return self.add_market(std::slice::from_ref(first), &files[..1], None);
            }
            [_, _] => {
                let is_swapped = pinned[Side::Left] == Some(1) || pinned[Side::Right] == Some(0);
                let [left, right] = if is_swapped { [1, 0] } else { [0, 1] };
                self.add_side(inputs[left], &files[left], Side::Left)?;
                return self.add_side(inputs[right], &files[right], Side::Right);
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

    fn add_side(&mut self, input: &'a Input, sheets: &[&'a Sheet], side: Side) -> Result<(), Problem> {
        self.stated.sides[side] = Some(match input {
            Input::Document(text, syntax) => document::read_side(text, *syntax, self.findings)?,
            Input::NamedLists(text) => named_lists::read(text, self.findings),
            Input::Sheets(_) => {
                let (option, name) = (format!("{}_sheet", side.as_str()), self.said.options.of(side).sheet);
                self.sheets.sides[side] = match self.said.with_job([Part::Left, Part::Right][side]).next() {
                    None => Some(table::one_sheet(sheets, name, &option, self.remarks)?),
                    told => told,
                };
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
        let Some(name) = self.said.options.of(side).file else { return Ok(None) };
        let by_name = inputs.iter().position(|input| Path::new(input.name()).ends_with(name));
        let by_number = || name.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < inputs.len());
        by_name.or_else(by_number).map(Some).ok_or_else(|| {
            let option = Setting::named(format!("{}_file", side.as_str()));
            let problem = Problem::new(format!("{option} names {}, which is not one of the files", quoted(name)));
            problem.fix(format!("they are {}", listed(inputs.iter().map(Input::name))))
        })
    }
}
