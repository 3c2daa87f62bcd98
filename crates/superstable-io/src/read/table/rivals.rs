//! The questions about rival readings of a table's preferences.

use superstable::Side;

use super::evidence::{Column, Cue};
use super::finder::NONE;
use super::shapes::{Evidence, Proposal, grid, indices, list};
use crate::printable::{listed, quoted};
use crate::read::cells::Sheet;
use crate::read::nouns::whose;
use crate::read::place::Origin;
use crate::read::remarks::{Answer, HOW_TO_GIVE_ROLES, Remarks};
use crate::read::thresholds::REPEATS_ADDED_BY_SEATS;
use crate::{Problem, Role, Setting, Shape};

/// The answer that chooses `proposal`.
pub(super) fn answer(evidence: &Evidence, proposal: &Proposal, is_about_shape: bool) -> Answer {
    let (table, given) = (evidence.table, evidence.given);
    let (span, has_several) = (table.span(&proposal.columns), |&index: &usize| {
        list::has_several_names(table.column(index), evidence.partners)
    });
    let label = match (proposal.shape, &proposal.columns[..]) {
        (Shape::Names, _) => {
            return Answer::new(
                "it states no preferences, so each accepts anyone",
                [given.shape_setting(Shape::Names)],
            );
        }
        (Shape::Choices, _) if proposal.is_transposed => {
            return Answer::new(
                format!("each of {span} has its choices below it"),
                [given.shape_setting(Shape::Choices)],
            );
        }
        (Shape::List, _) => format!("{span} is a ranking, best first"),
        (Shape::Grid, &[first, ..]) if table.column(first).is_text() => format!("ratings in words, in {span}"),
        (Shape::Grid, _) => format!("ranks or scores in {span}"),
        (Shape::Pairs, _) => format!("a row for each pair, with values in {span}"),
        // Whether its names are ranked or tied is another question.
        (Shape::Choices, [only]) if has_several(only) && !is_about_shape => {
            return Answer::new(
                format!("preferences in {span}"),
                [given.setting("columns", table.references(&[*only]))],
            );
        }
        (_, [only]) if has_several(only) => format!("the names in {span} are equally good"),
        _ => format!("choices in {span}"),
    };

    let shape = if proposal.shape == Shape::Ragged && table.has_headings() { Shape::Choices } else { proposal.shape };
    let columns = (!given.says(Role::Choice) && shape != Shape::Ragged)
        .then(|| given.setting("columns", table.references(&proposal.columns)));
    Answer::new(label, [given.shape_setting(shape)].into_iter().chain(columns))
}

pub(super) fn ask_between(evidence: &Evidence, rivals: &[Proposal], is_weak: bool, remarks: &mut Remarks) {
    let (table, given, first) = (evidence.table, evidence.given, &rivals[0]);
    let mut all = rivals.to_vec();
    let is_one_column = rivals.len() > 1 && rivals.iter().all(|rival| rival.columns == first.columns);
    let (message, question) = if is_one_column
        && first.columns.len() == 1
        && rivals.iter().all(|rival| rival.shape != Shape::Grid)
    {
        (
            format!("the names in a cell of {} could be ranked or tied", table.span(&first.columns)),
            "Are the names in one cell in order of preference?",
        )
    } else if is_one_column {
        (
            "the headings could be the ids of what is chosen, or the numbers of choices".to_owned(),
            "What do the numbers in the table stand for?",
        )
    } else if let [only] = rivals {
        let is_nobody = only
            .columns
            .iter()
            .all(|&index| evidence.names_nobody(table.column(index)) || table.column(index).is_empty());
        let doubt =
            if is_nobody { "names nobody on the other side" } else { "could hold preferences, but little shows it" };
        (format!("{} {doubt}", table.span(&only.columns)), "Does this table hold preferences?")
    } else {
        let spans = rivals.iter().take(3).map(|rival| table.span(&rival.columns)).collect::<Vec<_>>().join(", or in ");
        (format!("the preferences could be in {spans}"), "Which columns hold the preferences?")
    };
    if let [one, other] = rivals
        && [one.shape, other.shape] == [Shape::Choices; 2]
        && !one.columns.iter().any(|column| other.columns.contains(column))
    {
        all.push(Proposal { columns: [&one.columns[..], &other.columns].concat(), ..one.clone() });
    }
    let grids = || rivals.iter().filter(|rival| rival.shape == Shape::Grid);
    if grids().nth(1).is_some() && evidence.partners.is_empty() && !is_one_column {
        all.push(Proposal {
            columns: grids().flat_map(|grid| grid.columns.clone()).collect(),
            shape: Shape::Grid,
            ..first.clone()
        });
    }
    if is_weak && given.side == Side::Right {
        all.insert(0, Proposal::none());
    }
    let fix = &*HOW_TO_GIVE_ROLES;
    let problem =
        if is_one_column || rivals.len() == 1 { Problem::new(message) } else { Problem::new(message).fix(fix) };
    let answers = all.iter().filter(|_| given.is_side()).map(|proposal| answer(evidence, proposal, is_one_column));
    remarks.ask(table.problem_with(first.columns[0], problem), question, answers);
}

/// Nothing looks like preferences, so any column whose texts recur is offered.
pub(super) fn ask_for_columns(evidence: &Evidence, remarks: &mut Remarks) {
    let (table, given) = (evidence.table, evidence.given);
    let could_be = |column: &&&Column| {
        !evidence.names_nobody(column)
            && (column.is_text() || evidence.names_partners(column) && !column.is_counter())
            && !column.heading.has_any(&[Cue::Name, Cue::NamePart, Cue::Email])
    };
    let columns: Vec<&Column> = evidence.spare.iter().filter(could_be).copied().take(30).collect();
    let together = (columns.len() > 1).then(|| indices(&columns));
    let answer = |columns: Vec<usize>| {
        Answer::new(
            format!("they are in {}", table.span(&columns)),
            [given.setting("columns", table.references(&columns))],
        )
    };
    let answers = together.into_iter().chain(columns.iter().map(|column| vec![column.index])).map(answer);
    // The other table may be no table of places at all.
    let is_other = |sheet: &&Sheet| {
        !evidence.partners.is_empty() && !std::ptr::eq(*sheet, table.sheet) && given.said.about(sheet).job.is_none()
    };
    let idle = |sheet: &Sheet| {
        Answer::new(format!("{} plays no part", sheet.name()), [given.said.calling([sheet], "ignored")])
    };
    let answers = answers.chain(given.said.sheets().filter(is_other).take(2).map(idle));
    let strangers = evidence
        .spare
        .iter()
        .filter(|column| column.is_text() && evidence.names_nobody(column) && column.has_repeats())
        .map(|column| column.sample[0]);
    let strangers: Vec<&str> = strangers.take(3).collect();
    let detail =
        if strangers.is_empty() { String::new() } else { format!(": the other table has no {}", listed(strangers)) };
    let problem = Problem::new(format!("no column looks like {} preferences{detail}", whose(Side::Left)));
    let name = quoted(&table.column(evidence.reading.name()[0]).title());
    let fix = format!("the names seem to be in {name}; {}", *HOW_TO_GIVE_ROLES);
    remarks.ask(table.problem(problem.fix(fix)), "Which columns hold the preferences?", answers);
}

/// In `hospital, capacity, list` with ids for names, the capacity passes for a first choice that comes again later.
pub(super) fn ask_about_leading_seats(evidence: &Evidence, chosen: &Proposal, remarks: &mut Remarks) {
    let (table, given) = (evidence.table, evidence.given);
    let [first, rest @ ..] = &chosen.columns[..] else { return };
    let is_open = given.side == Side::Right
        && !given.says(Role::Capacity)
        && given.own.capacities.is_none()
        && given.own.shape.is_none();
    if is_open
        && table.column(*first).is_numeric()
        && table.share_repeating(&chosen.columns) > table.share_repeating(rest) + REPEATS_ADDED_BY_SEATS
    {
        let answer = |label: &str, column: String| Answer::new(label, [Setting::new("capacity_column", column)]);
        let answers = [answer("the seats", table.reference(*first)), answer("the first choice", NONE.to_owned())];
        let problem = Problem::new("the number after each name could be its capacity, or its first choice");
        remarks.ask(table.problem_with(*first, problem), "What is the number after each name?", answers);
    }
}

/// A few columns of a grid that no partner heads may be about something else.
pub(super) fn ask_about_strangers(evidence: &Evidence, chosen: &Proposal, remarks: &mut Remarks) {
    let (table, given, partners) = (evidence.table, evidence.given, evidence.partners);
    let heads = grid::heads(table, &chosen.columns, partners);
    let strangers: Vec<(usize, &String)> = chosen
        .columns
        .iter()
        .copied()
        .zip(&heads)
        .filter(|(_, head)| !head.is_empty() && !partners.contains(head))
        .collect();
    // If a partner has no column, the heading is more likely its misspelling, which is reported as such.
    let has_all_partners = heads.len() - strangers.len() >= partners.len();
    if let (Some((first, head)), true) = (
        strangers.first(),
        !partners.is_empty() && has_all_partners && !given.options.ignore_unknown && given.own.rows.is_none(),
    ) {
        let columns: Vec<usize> = strangers.iter().map(|&(index, _)| index).collect();
        let problem =
            Problem::new(format!("{} stands in the grid, and the other table has no such name", quoted(head)))
                .fix("add it there, or leave the column out");
        let answer = Answer::new("no, it plays no part", [given.ignoring(table, &columns)]);
        remarks.ask(table.problem_with(*first, problem), format!("Can {} be chosen?", table.span(&columns)), [answer]);
    }
}
