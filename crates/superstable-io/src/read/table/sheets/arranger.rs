//! Gives jobs to the sheets that no option names, by whose names each one uses.

use superstable::Side;

use super::jobs::Sheets;
use super::links::{Links, has_column, has_columns, has_same_people, is_only_the_same_people, shares_people};
use super::marks;
use super::titles::{is_about_groups, is_among, is_prose, is_titled, title};
use crate::printable::{listed, quoted};
use crate::read::cells::Sheet;
use crate::read::nouns::{familiar_word, usual_side, whose};
use crate::read::place::Origin;
use crate::read::remarks::{Answer, HOW_TO_GIVE_ROLES, Remarks};
use crate::read::table::evidence::Cue;
use crate::read::table::finder::NONE;
use crate::read::table::shapes::Support;
use crate::read::table::told::Said;
use crate::{Problem, Setting};

/// More sheets than this are not compared with each other.
const MOST_SHEETS: usize = 24;

pub(super) fn assign_spare<'a>(
    files: &[Vec<&'a Sheet>],
    jobs: &mut Sheets<'a>,
    said: &Said,
    remarks: &mut Remarks,
) -> Result<(), Problem> {
    let links = &Links::new(said);
    let mut arranger = Arranger { jobs, spare: Vec::new(), said, links, remarks, is_workbook: files.len() == 1 };
    arranger.gather(files);
    arranger.find_groups(files);
    arranger.find_sides(files)
}

struct Arranger<'a, 'b> {
    jobs: &'b mut Sheets<'a>,
    /// The sheets that are still without a job.
    spare: Vec<&'a Sheet>,
    said: &'b Said<'b>,
    links: &'b Links<'b>,
    remarks: &'b mut Remarks,
    is_workbook: bool,
}

impl<'a> Arranger<'a, '_> {
    /// Every table of a workbook, or one of each file: the first that has to do with another file.
    fn gather(&mut self, files: &[Vec<&'a Sheet>]) {
        let (said, links) = (self.said, self.links);
        let tables = |file: &[&'a Sheet]| {
            let tables = file.iter().copied().filter(|sheet| file.len() == 1 || !is_prose(sheet));
            tables.collect::<Vec<_>>().into_iter()
        };
        if let [only] = files {
            self.spare = tables(only).filter(|sheet| !is_among(sheet, self.jobs.all())).collect();
            let is_seats = |sheet: &&Sheet| is_titled(sheet, "capacity seat quota place") && !is_about_groups(sheet);
            if let Some(position) = self.spare.iter().position(is_seats).filter(|_| {
                only.len() > 1 && said.options.capacities_sheet.is_none() && self.jobs.capacities[Side::Right].is_none()
            }) {
                let sheet = self.spare.remove(position);
                self.jobs.capacities[Side::Right].get_or_insert(sheet);
            }
            return;
        }
        for file in
            files.iter().filter(|file| !file.iter().any(|sheet| is_among(sheet, self.jobs.sides.into_iter().flatten())))
        {
            let others = || {
                files
                    .iter()
                    .filter(|other| !std::ptr::eq(*other, file))
                    .flat_map(|other| tables(other))
                    .take(MOST_SHEETS)
            };
            let is_linked = |sheet: &&Sheet| {
                tables(file).count() == 1
                    || others().any(|other| links.chooses(sheet, other) || links.chooses(other, sheet))
            };
            let free = || tables(file).filter(|sheet| !is_among(sheet, self.jobs.all()));
            self.spare.extend(
                free()
                    .take(MOST_SHEETS)
                    .find(is_linked)
                    .or_else(|| free().next())
                    .or(file.first().copied().filter(|_| tables(file).count() == 0)),
            );
        }
    }

    /// The groups are named by one column of a table whose agents are chosen, and are not chosen themselves.
    fn find_groups(&mut self, files: &[Vec<&'a Sheet>]) {
        let (said, links) = (self.said, self.links);
        let options = said.options;
        let is_settled = self.jobs.groups.is_some() || options.groups.is_some() || options.groups_sheet.is_some();
        let known: Vec<&Sheet> = self.jobs.all().chain(self.spare.iter().copied()).take(MOST_SHEETS).collect();
        let candidates =
            files.iter().flatten().copied().filter(|sheet| !is_among(sheet, self.jobs.all()) && !is_prose(sheet));
        let candidates: Vec<&Sheet> = candidates.take(MOST_SHEETS).collect();
        if is_settled || options.group_column.as_deref() == Some(NONE) || self.jobs.all().count() + candidates.len() < 3
        {
            return;
        }
        let members_of = |groups: &Sheet| {
            let is_chosen = |members: &Sheet| {
                known.iter().any(|left| {
                    !std::ptr::eq(*left, groups) && links.chooses(left, members) && !links.chooses(left, groups)
                })
            };
            known.iter().copied().find(|members| {
                !std::ptr::eq(*members, groups)
                    && links.between(members, Some(groups)) == Some(Support::Fair)
                    && is_chosen(members)
            })
        };
        let has_limits = |sheet: &&Sheet| (0..sheet.row_count().min(30)).any(|row| sheet.filled(row).count() > 1);
        let Some((groups, members)) =
            candidates.into_iter().filter(has_limits).find_map(|groups| Some((groups, members_of(groups)?)))
        else {
            return;
        };
        if groups.title.is_some()
            && !is_about_groups(groups)
            && !has_column(groups, Cue::Supervisor, said)
            && self.is_workbook
        {
            let message = format!(
                "{} names the rows of {}, which could be groups with shared limits",
                quoted(title(members)),
                quoted(title(groups))
            );
            let answer = |label: &str, sheet: &str| Answer::new(label, [Setting::new("groups_sheet", sheet)]);
            let answers = [answer("yes, their limits hold", title(groups)), answer("no, it plays no part", NONE)];
            self.remarks.ask(
                Problem::new(message).in_file(groups.name()),
                format!("Does {} hold shared limits?", quoted(title(groups))),
                answers,
            );
        }
        self.spare.retain(|sheet| !std::ptr::eq(*sheet, groups));
        self.jobs.groups = Some(groups);
    }

    fn find_sides(&mut self, files: &[Vec<&'a Sheet>]) -> Result<(), Problem> {
        let (said, links) = (self.said, self.links);
        if self.is_workbook {
            self.spare.sort_by_cached_key(|sheet| leaning(sheet, said));
        }
        let left = match self.jobs.sides[Side::Left] {
            Some(left) => left,
            None => self.find_left(files)?,
        };
        self.jobs.sides[Side::Left] = Some(left);
        self.spare.retain(|sheet| !std::ptr::eq(*sheet, left));
        self.find_marks(left, files);
        let is_plain = self.spare.len() == 1
            && self.jobs.sides[Side::Right].is_none()
            && (!self.is_workbook || leaning(self.spare[0], said) > 1)
            && !is_only_the_same_people(left, self.spare[0], links);
        if !is_plain {
            self.spare.truncate(MOST_SHEETS);
            self.spare.retain(|sheet| links.chooses(left, sheet));
        }
        // Pairs name both sides, and so seem to choose among their own too.
        let is_of_choosers = |sheet: &&Sheet| {
            self.spare.len() > 1 && (has_same_people(left, sheet, said) || shares_people(left, sheet, said))
        };
        let places: Vec<&Sheet> = self.spare.iter().copied().filter(|sheet| !is_of_choosers(sheet)).collect();
        if !places.is_empty() {
            self.spare = places;
        }
        if self.jobs.sides[Side::Right].is_none() {
            self.find_right(left);
        }
        let has_own_seats = self.jobs.sides[Side::Right].is_some_and(|right| has_column(right, Cue::Seats, said));
        if said.options.capacities.is_none() && said.options.capacities_sheet.is_none() && !has_own_seats {
            let seats = self.spare.iter().copied().find(|sheet| {
                !self.is_workbook || has_column(sheet, Cue::Seats, said) || has_column(sheet, Cue::Limit, said)
            });
            self.jobs.capacities[Side::Right] = self.jobs.capacities[Side::Right].or(seats);
        }
        Ok(())
    }

    /// A table of marks names the left side as its chooser would, so it is set aside first.
    fn find_marks(&mut self, left: &Sheet, files: &[Vec<&'a Sheet>]) {
        let (said, links) = (self.said, self.links);
        if self.jobs.marks.is_some() {
            return;
        }
        let free = files.iter().flatten().copied().filter(|sheet| !is_among(sheet, self.jobs.all()));
        let holds_marks = |sheet: &&Sheet| {
            let others =
                || self.spare.iter().copied().chain(self.jobs.all()).filter(|other| !is_among(other, [*sheet]));
            let is_spare = || others().take(MOST_SHEETS).any(|other| links.chooses(left, other));
            !is_prose(sheet) && marks::are_in(sheet, left, is_spare, said)
        };
        let marks = free.take(MOST_SHEETS).find(holds_marks);
        self.spare.retain(|sheet| !is_among(sheet, marks));
        self.jobs.marks = marks;
    }

    fn find_left(&mut self, files: &[Vec<&'a Sheet>]) -> Result<&'a Sheet, Problem> {
        let (said, links) = (self.said, self.links);
        let lefts: Vec<&Sheet> = match self.spare[..] {
            [only] => return Ok(only),
            [first, second] if self.jobs.sides[Side::Right].is_none() => {
                let seats = self.jobs.capacities[Side::Right].filter(|_| self.is_workbook);
                // A class or a year that two sheets have in common may look like a choice.
                let is_plainly_second = seats.is_some_and(|seats| {
                    links.between(second, Some(seats)) == Some(Support::Strong)
                        && links.between(first, Some(seats)) < Some(Support::Fair)
                }) && links.between(first, Some(second)) < Some(Support::Strong);
                let is_swapped = is_plainly_second
                    || links.between(first, Some(second)).is_none()
                        && (links.chooses(second, first)
                            || self.is_workbook && links.between(second, None) >= Some(Support::Good));
                // An answer about the second file's columns must not turn the sides round again.
                let lacks_columns = || !has_columns(first, &said.options.left_columns, said);
                if is_swapped
                    && (said.options.left_shape.is_none() && said.options.left_columns.is_empty() || lacks_columns())
                {
                    self.remarks.notes.push(format!(
                        "{} holds the choices, so it is {} table",
                        second.name(),
                        whose(Side::Left)
                    ));
                    return Ok(second);
                }
                return Ok(first);
            }
            _ => self.choosers(),
        };
        let Some(&first) = lefts.first() else {
            let all = listed(files.iter().flatten().copied().map(title));
            let job = said.calling([files[0][0]], "left");
            return Err(Problem::new(format!("none of {all} looks like {} preferences", whose(Side::Left)))
                .fix(format!("name it, as in {job}, and {}", *HOW_TO_GIVE_ROLES))
                .in_file(&files[0][0].file));
        };
        self.ask_which(Side::Left, &lefts);
        Ok(first)
    }

    /// The spare sheets that choose among another's agents. Of two that choose each other, only the likelier left.
    fn choosers(&self) -> Vec<&'a Sheet> {
        let (said, links) = (self.said, self.links);
        let mut spare: Vec<&Sheet> = self.spare.iter().copied().take(MOST_SHEETS).collect();
        spare.sort_by_cached_key(|sheet| leaning(sheet, said));
        let mut lefts: Vec<&Sheet> = Vec::new();
        let targets: Vec<&Sheet> = self.jobs.sides[Side::Right]
            .into_iter()
            .chain(self.jobs.capacities[Side::Right])
            .chain(spare.iter().copied())
            .collect();
        for &sheet in &spare {
            // A class that a roll and a form have in common looks like a choice, but less than the form's own choices do.
            let is_surer = |left: &Sheet| {
                let is_sure = |from: &Sheet, to: &Sheet| links.between(from, Some(to)) >= Some(Support::Good);

                targets.iter().any(|target| !is_among(target, [sheet, left]) && is_sure(sheet, target))
                    && links.between(left, Some(sheet)) < links.between(sheet, None)
                    && shares_people(sheet, left, said)
            };
            if targets.iter().any(|target| links.chooses(sheet, target))
                && !lefts.iter().any(|left| links.chooses(left, sheet) && !is_surer(left))
            {
                lefts.retain(|left| !links.chooses(left, sheet));
                lefts.push(sheet);
            }
        }
        if lefts.is_empty() {
            lefts.extend(spare.iter().filter(|sheet| links.between(sheet, None) >= Some(Support::Good)));
        }
        lefts
    }

    /// Among the sheets whose agents `left` chooses, the one that chooses back.
    fn find_right(&mut self, left: &Sheet) {
        let (said, links) = (self.said, self.links);
        let mut rights = self.spare.clone();
        if rights.len() > 1 && rights.iter().any(|sheet| links.chooses(sheet, left)) {
            rights.retain(|sheet| links.chooses(sheet, left));
        } else if let [one, other] = rights[..]
            && has_column(one, Cue::Seats, said) != has_column(other, Cue::Seats, said)
        {
            rights.retain(|sheet| !has_column(sheet, Cue::Seats, said));
        }
        self.ask_which(Side::Right, &rights);
        self.jobs.sides[Side::Right] = rights.first().copied();
        self.spare.retain(|sheet| !is_among(sheet, rights.first().copied()));
    }

    fn ask_which(&mut self, side: Side, sheets: &[&Sheet]) {
        let ([first, _, ..], side) = (sheets, side.as_str()) else { return };
        let (kind, name): (&str, fn(&Sheet) -> &str) =
            if self.is_workbook { ("sheet", title) } else { ("file", |sheet| &sheet.file) };
        let answer = |sheet: &&Sheet| {
            Answer::new(format!("{} does", quoted(name(sheet))), [Setting::new(format!("{side}_{kind}"), name(sheet))])
        };
        let problem = Problem::new(format!(
            "any of {} could hold the {side} side",
            listed(sheets.iter().map(|sheet| name(sheet)))
        ));
        self.remarks.ask(
            problem.in_file(&first.file),
            format!("Which {kind} holds the {side} side?"),
            sheets.iter().map(answer),
        );
    }
}

/// Low for a sheet that looks like the left side's, high for the right's.
fn leaning(sheet: &Sheet, said: &Said) -> u8 {
    let named = Side::BOTH.into_iter().find(|side| is_titled(sheet, side.as_str()));
    match named.or_else(|| usual_side(&familiar_word(title(sheet).rsplit(['/', '\\']).next()?)?)) {
        Some(side) => [0, 3][side],
        None => 1 + u8::from(has_column(sheet, Cue::Seats, said)),
    }
}
