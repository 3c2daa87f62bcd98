//! Chooses among the proposed readings of a table's preferences, or asks.

use super::evidence::{Column, Cue, NameSet};
use super::reason::Reason;
use super::recognised::Recognised;
use super::rivals::{ask_about_leading_seats, ask_about_strangers, ask_between, ask_for_columns};
use super::shapes::{Evidence, Proposal, Support, choosers, grid, indices, list, pairs, proposals};
use super::{labels, scale};
use crate::read::remarks::{HOW_TO_GIVE_ROLES, Remarks};
use crate::{Part, Problem, Role, Rows, Shape};

/// Sets the reading's shape and its columns of preferences.
pub(super) fn choose(found: &mut Recognised, partners: &NameSet, remarks: &mut Remarks) -> Result<(), Problem> {
    let evidence = Evidence::new(found, partners);
    let chosen = if evidence.reading.preferences().is_empty() {
        best(&evidence, remarks)?
    } else {
        Proposal { reason: Reason::Told, ..of_given_columns(&evidence, remarks)? }
    };
    if !evidence.given.says(Role::Choice) && evidence.given.is_side() {
        match chosen.shape {
            Shape::Grid => ask_about_strangers(&evidence, &chosen, remarks),
            Shape::Ragged => ask_about_leading_seats(&evidence, &chosen, remarks),
            _ => {}
        }
    }
    let avoid = unwanted(&evidence, &chosen);
    let reading = &mut found.reading;
    if !avoid.is_empty() {
        reading.set(Role::Avoid, avoid, Reason::Headed);
    }
    if chosen.shape == Shape::Grid {
        reading.heads = grid::heads(&found.table, &chosen.columns, partners);
    } else if chosen.is_transposed {
        reading.heads = chosen.columns.iter().map(|&column| found.table.column(column).heading.text.clone()).collect();
        reading.is_transposed = true;
    }
    if let Some([name, partner]) = chosen.pair {
        reading.set(Role::Name, name, Reason::RepeatedNames);
        reading.set(Role::Partner, partner, Reason::RepeatedNames);
    }
    reading.set_preferences(chosen.shape, chosen.columns, chosen.reason);
    let has_places_in_rows = found.given.part == Part::Left && found.given.own.rows == Some(Rows::Right);
    if has_places_in_rows && chosen.shape == Shape::Choices && !chosen.is_transposed {
        found.reading.heads = choosers::people(found);
        (found.reading.is_transposed, found.reading.lists_choosers) = (true, true);
    } else if matches!(chosen.shape, Shape::Choices | Shape::List) {
        found.reading.has_labels = labels::are_used(found, partners);
        labels::ask_about_indifference(found, partners, remarks);
        if chosen.shape == Shape::List && !partners.is_empty() {
            list::ask_about_words(found, partners, remarks);
        } else if chosen.shape == Shape::List {
            let column = found.table.column(found.reading.preferences()[0]);
            found.reading.is_counted_off = list::is_counted_off(column, found.given.options);
        }
    }
    Ok(())
}

/// The columns beside the `chosen` that are headed "Avoid" or the like, and name partners.
fn unwanted(evidence: &Evidence, chosen: &Proposal) -> Vec<usize> {
    let given = evidence.given;
    if given.says(Role::Avoid) || chosen.shape == Shape::Pairs || given.own.shape == Some(Shape::Names) {
        return Vec::new();
    }
    let is_unwanted = |column: &&&Column| {
        let is_named =
            || column.sample.iter().any(|cell| evidence.partners.is_named_in(cell)) || evidence.names_partners(column);
        let is_headed = column.heading.is_avoidance() && (!column.is_numeric() || column.heading.has(Cue::Avoid));
        is_headed && !chosen.columns.contains(&column.index) && is_named()
    };
    evidence.spare.iter().filter(is_unwanted).map(|column| column.index).collect()
}

fn best(evidence: &Evidence, remarks: &mut Remarks) -> Result<Proposal, Problem> {
    let (given, mut proposals) = (evidence.given, proposals(evidence));
    if let Some(shape) = given.own.shape {
        proposals = of_given_shape(evidence, shape, proposals)?;
    } else if given.expects_numbers() {
        // `name,1,2` is a grid and not two choices, if its numbers are said to be values.
        let grids: Vec<Vec<usize>> = proposals
            .iter()
            .filter(|proposal| proposal.shape == Shape::Grid)
            .map(|grid| grid.columns.clone())
            .collect();
        let is_worded = |proposal: &Proposal| proposal.support == Support::Strong;
        proposals.retain(|proposal| {
            proposal.shape != Shape::Choices
                || is_worded(proposal)
                || !grids.iter().any(|grid| grid.contains(&proposal.columns[0]))
        });
    }
    let top = proposals.iter().map(|proposal| proposal.support).max();
    // Where nothing defines the partners, one run that happens to repeat its names is no better than another.
    let is_run = |proposal: &Proposal| {
        proposal.shape == Shape::Choices && evidence.table.column(proposal.columns[0]).heading.number.is_some()
    };
    let is_level = evidence.partners.is_empty()
        && top == Some(Support::Good)
        && proposals.iter().any(|best| Some(best.support) == top && is_run(best));
    proposals.retain(|proposal| {
        Some(proposal.support) == top || is_level && proposal.support == Support::Fair && is_run(proposal)
    });
    drop_lesser_rivals(&mut proposals, evidence);
    let is_weak = top == Some(Support::Weak) && given.own.shape.is_none();
    match (given.part, &proposals[..]) {
        (Part::Groups, [only]) if !is_weak => {}
        (Part::Groups, _) if is_weak => return Ok(Proposal::none()),
        (Part::Left, []) => ask_for_columns(evidence, remarks),
        (_, []) => {}
        // Its names are reported one by one, with their nearest matches.
        (Part::Left, [only])
            if !is_weak || only.columns.iter().all(|&index| evidence.names_nobody(evidence.table.column(index))) => {}
        (_, [_]) if !is_weak => {}
        _ => ask_between(evidence, &proposals, is_weak, remarks),
    }
    Ok(proposals.into_iter().next().unwrap_or_else(Proposal::none))
}

/// Of equals, drops one whose columns another has too, and bare numbers beside columns of names.
fn drop_lesser_rivals(proposals: &mut Vec<Proposal>, evidence: &Evidence) {
    let is_run = |proposal: &Proposal| {
        evidence.table.column(proposal.columns[proposal.columns.len() - 1]).heading.number.is_some()
    };
    let has_names = |proposal: &Proposal| {
        proposal.shape != Shape::Grid && proposal.columns.iter().any(|&index| evidence.table.column(index).is_text())
    };
    let is_bare_grid = |proposal: &Proposal| {
        let first = evidence.table.column(proposal.columns[0]);
        let is_a_surveys = evidence.partners.is_empty() && first.is_text() && first.heading.text.ends_with(']');
        proposal.shape == Shape::Grid && proposal.support == Support::Fair && !proposal.is_transposed && !is_a_surveys
    };
    if proposals.len() < 2 {
        return;
    }
    if proposals.iter().any(has_names) {
        proposals.retain(|proposal| !is_bare_grid(proposal));
    }
    if let Some(run) = proposals.iter().find(|proposal| proposal.shape == Shape::Choices && is_run(proposal)).cloned() {
        let mut is_first = true;
        proposals
            .retain(|other| other.shape != run.shape || other.columns != run.columns || std::mem::take(&mut is_first));
    }
}

fn of_given_shape(evidence: &Evidence, shape: Shape, mut proposals: Vec<Proposal>) -> Result<Vec<Proposal>, Problem> {
    let is_single = |proposal: &Proposal| {
        proposal.columns.len() == 1 && matches!(proposal.shape, Shape::Choices | Shape::List | Shape::Ragged)
    };
    let holds_names = matches!(shape, Shape::Choices | Shape::List);
    proposals.retain(|proposal| proposal.shape == shape || holds_names && is_single(proposal));
    proposals.iter_mut().for_each(|proposal| proposal.shape = shape);
    proposals.dedup_by(|one, other| one.columns == other.columns);
    let rest = Proposal::of_indices(shape, indices(&evidence.after_name()), Support::Good);
    let missing = |what: &str| {
        let fix = HOW_TO_GIVE_ROLES.clone();
        evidence.table.problem(Problem::new(format!("no column looks like {what}")).fix(fix))
    };
    Ok(match shape {
        Shape::Names => vec![Proposal::none()],
        Shape::Ragged => vec![rest],
        Shape::Pairs => vec![pairs::with_values(evidence, &[]).ok_or_else(|| missing("the second name of a pair"))?],
        _ if !proposals.is_empty() => proposals,
        Shape::List if rest.columns.len() != 1 => return Err(missing("the one list")),
        _ if rest.columns.is_empty() => return Err(missing("preferences")),
        _ => vec![rest],
    })
}

/// The shape of the columns that an option names.
fn of_given_columns(evidence: &Evidence, remarks: &mut Remarks) -> Result<Proposal, Problem> {
    let (table, given, indices) = (evidence.table, evidence.given, evidence.reading.preferences());
    let columns: Vec<&Column> = indices.iter().map(|&index| table.column(index)).collect();
    let of_shape = |shape| Proposal::of_indices(shape, indices.to_vec(), Support::Strong);
    let all = |test: &dyn Fn(&Column) -> bool| columns.iter().all(|column| column.is_empty() || test(column));
    let (are_numbers, name_partners) =
        (all(&|column| column.is_numeric()), all(&|column| evidence.names_partners(column)));
    let heads_partner = |column: &Column| match evidence.partners.is_empty() {
        true => {
            column.heading.question_and_part().is_some() && !column.heading.is_choice() && !name_partners
                || column.heading.text.ends_with(']') && are_numbers
        }
        false => column
            .heading
            .split_at_name(|name| evidence.partners.contains(name))
            .is_some_and(|(question, _)| question.is_empty() || !column.heading.is_choice() || !name_partners),
    };
    let head_partners = 2 * columns.iter().filter(|column| heads_partner(column)).count() > columns.len();
    let pairs = || pairs::with_values(evidence, indices);
    let refuse = |message: &str, fix: String| table.problem(Problem::new(message).fix(fix));
    Ok(match (given.own.shape, &columns[..]) {
        (Some(Shape::Names), _) => Proposal::none(),
        (Some(Shape::List), [_, _, ..]) => {
            return Err(refuse("a list is in one column", "give that role to just one".to_owned()));
        }
        (Some(Shape::Pairs), _) => {
            pairs().ok_or_else(|| refuse("pairs need two columns of names", "add the other".to_owned()))?
        }
        (Some(shape), _) => of_shape(shape),
        (None, [_] | [_, _])
            if !head_partners
                && all(&|column| column.is_numeric() || scale::is_answers(column))
                && pairs().is_some_and(|pairs| pairs.support > Support::Weak && !columns[0].heading.is_choice()) =>
        {
            pairs().unwrap_or_else(Proposal::none)
        }
        (None, _) if given.told.has(Role::Value) => of_shape(Shape::Grid),
        (None, _)
            if head_partners && (are_numbers || !name_partners || all(&|column| column.distinct_count() == 1)) =>
        {
            of_shape(Shape::Grid)
        }
        (None, _)
            if are_numbers
                && !name_partners
                && !all(&|column| column.heading.is_choice())
                && (given.expects_numbers()
                    || evidence.partners.is_empty() && all(&|column| column.heading.number.is_none())) =>
        {
            of_shape(Shape::Grid)
        }
        (None, _) if !given.options.scale.is_empty() && !name_partners => of_shape(Shape::Grid),
        (None, [only]) if !only.heading.is_choice() && list::has_several_names(only, evidence.partners) => {
            let rivals: Vec<Proposal> =
                list::shapes_of(only, evidence.partners).iter().map(|&shape| of_shape(shape)).collect();
            if rivals.len() > 1 {
                ask_between(evidence, &rivals, false, remarks);
            }
            rivals[0].clone()
        }
        (None, _) => of_shape(Shape::Choices),
    })
}
