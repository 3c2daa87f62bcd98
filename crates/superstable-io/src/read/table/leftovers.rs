//! Accounts for the columns that name partners and that the chosen reading leaves out.

use foldhash::HashSet;
use superstable::Side;

use super::evidence::{Column, Cue};
use super::finder::NONE;
use super::rivals::answer;
use super::shapes::{Evidence, Proposal, Support, grid, indices, list};
use crate::printable::quoted;
use crate::read::place::Origin;
use crate::read::remarks::{Answer, Remarks};
use crate::{Problem, Role, Setting, Shape};

/// Returns the columns of unwanted partners. Others are asked about if they could be further choices.
pub(super) fn account_for(evidence: &Evidence, chosen: &Proposal, remarks: &mut Remarks) -> Vec<usize> {
    let (table, given) = (evidence.table, evidence.given);
    let used: HashSet<usize> = chosen.columns.iter().chain(chosen.pair.iter().flatten().flatten()).copied().collect();
    let is_listing =
        |column: &&Column| !column.is_numeric() || column.heading.is_avoidance() || column.heading.has(Cue::Backup);
    let naming = evidence.spare.iter().copied().filter(|column| !used.contains(&column.index)).filter(is_listing);
    let (unwanted, others): (Vec<&Column>, Vec<&Column>) = naming.partition(|column| column.heading.is_avoidance());
    let is_guess = !given.says(Role::Choice) && given.is_side();
    if is_guess && chosen.shape == Shape::Grid {
        ask_about_strangers(evidence, chosen, remarks);
    }
    if is_guess && chosen.shape == Shape::Ragged {
        ask_about_leading_seats(evidence, chosen, remarks);
    }
    let is_about_choices = |column: &Column| {
        !evidence.partners.is_empty()
            || column
                .sample
                .iter()
                .any(|cell| chosen.columns.iter().any(|&index| table.column(index).sample.contains(cell)))
    };
    let is_open = |column: &&Column| {
        evidence.names_partners(column)
            && !column.heading.is_aside()
            && !column.heading.has_any(&[Cue::Email, Cue::Name])
            && is_about_choices(column)
    };
    let others: Vec<&Column> = others
        .into_iter()
        .filter(is_open)
        .filter(|_| is_guess && chosen.shape != Shape::Names && !chosen.is_transposed)
        .collect();
    let (open, idle): (Vec<&Column>, Vec<&Column>) =
        others.into_iter().take(50).partition(|column| could_be_choice(column, evidence, chosen));
    if !open.is_empty() {
        ask_about_further_choices(evidence, chosen, &open, remarks);
    }
    if !idle.is_empty() {
        let (file, titles, option) = (table.sheet.name(), table.titles(&indices(&idle)), given.named("columns"));
        remarks.warnings.push(format!(
            "{file}: {titles} looks like a choice but is not read as one; to use it, list the columns with {option}"
        ));
    }
    let is_named = |column: &&Column| {
        column.sample.iter().any(|cell| evidence.partners.is_named_in(cell)) || evidence.names_partners(column)
    };
    let is_found = !given.says(Role::Avoid) && chosen.shape != Shape::Pairs && given.own.shape != Some(Shape::Names);
    unwanted
        .into_iter()
        .filter(is_named)
        .filter(|column| is_found && (!column.is_numeric() || column.heading.has(Cue::Avoid)))
        .map(|column| column.index)
        .collect()
}

fn could_be_choice(column: &Column, evidence: &Evidence, chosen: &Proposal) -> bool {
    let heading = &column.heading;
    let is_headed = heading.has_any(&[Cue::Choice, Cue::Backup, Cue::Best, Cue::Okay]) || heading.number.is_some();
    let first = chosen.columns.iter().min().copied().unwrap_or(0);
    // Nothing comes before a first choice, and a further choice is not one of the earlier.
    let is_too_early = column.index < first && chosen.support == Support::Strong;
    let share = |columns: &[usize]| evidence.table.share_repeating(columns);
    let repeats_choices = || share(&[&chosen.columns[..], &[column.index]].concat()) > share(&chosen.columns) + 0.25;
    let is_beside_list = chosen.shape == Shape::List && is_headed;
    matches!(chosen.shape, Shape::Choices) && (is_headed || !is_too_early && !repeats_choices()) || is_beside_list
}

fn ask_about_further_choices(evidence: &Evidence, chosen: &Proposal, open: &[&Column], remarks: &mut Remarks) {
    let (table, given, extra) = (evidence.table, evidence.given, indices(open));
    let (before, after): (Vec<usize>, Vec<usize>) = extra.iter().partition(|&&index| index < chosen.columns[0]);
    let with = |before: &[usize], after: &[usize]| Proposal {
        columns: [before, &chosen.columns, after].concat(),
        ..chosen.clone()
    };
    let mut answers = vec![Answer::new("it plays no part", [given.ignoring(table, &extra)])];
    if chosen.shape == Shape::Choices {
        let is_likely =
            open.iter().any(|column| column.heading.has_any(&[Cue::Choice, Cue::Backup, Cue::Best, Cue::Okay]));
        answers.insert(usize::from(!is_likely), answer(evidence, &with(&before, &after), false));
        answers.extend(
            after
                .iter()
                .filter(|_| extra.len() > 1)
                .take(2)
                .map(|&index| answer(evidence, &with(&[], &[index]), false)),
        );
    }
    let is_run = open.len() > 1 || list::has_several_names(open[0], evidence.partners);
    answers.extend(is_run.then(|| {
        Answer::new(
            format!("only {} holds the preferences", table.span(&extra)),
            [given.setting("columns", table.references(&extra))],
        )
    }));
    answers.extend(
        given
            .own
            .avoid
            .is_empty()
            .then(|| Answer::new("it says what to avoid", [given.setting("avoid", table.references(&extra))])),
    );
    let message =
        format!("{} names partners, beside the preferences in {}", table.span(&extra), table.span(&chosen.columns));
    remarks.ask(
        table.problem_with(extra[0], Problem::new(message)),
        format!("What is {}?", table.span(&extra)),
        answers,
    );
}

/// In `hospital, capacity, list` with ids for names, the capacity passes for a first choice that comes again later.
fn ask_about_leading_seats(evidence: &Evidence, chosen: &Proposal, remarks: &mut Remarks) {
    let (table, given) = (evidence.table, evidence.given);
    let [first, rest @ ..] = &chosen.columns[..] else { return };
    let is_open = given.side == Side::Right
        && !given.says(Role::Capacity)
        && given.own.capacities.is_none()
        && given.own.shape.is_none();
    if is_open
        && table.column(*first).is_numeric()
        && table.share_repeating(&chosen.columns) > table.share_repeating(rest) + 0.2
    {
        let answer = |label: &str, column: String| Answer::new(label, [Setting::new("capacity_column", column)]);
        let answers = [answer("the seats", table.reference(*first)), answer("the first choice", NONE.to_owned())];
        let problem = Problem::new("the number after each name could be its capacity, or its first choice");
        remarks.ask(table.problem_with(*first, problem), "What is the number after each name?", answers);
    }
}

/// A few columns of a grid that no partner heads may be about something else.
fn ask_about_strangers(evidence: &Evidence, chosen: &Proposal, remarks: &mut Remarks) {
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
