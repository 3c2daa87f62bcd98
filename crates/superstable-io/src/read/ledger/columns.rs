//! Gives each column that plays no part its reason, or else a doubt.

use std::collections::BTreeMap;

use foldhash::HashSet;

use super::facts::Facts;
use super::signs::Sign;
use super::suspicion::{Suspicion, as_role};
use super::{blocks, quiet, signs};
use crate::printable::printable;
use crate::read::remarks::Answer;
use crate::read::table::{Column, Reason, Recognised, takes_several};
use crate::{ColumnSetAside, Role, Shape};

/// Of one sheet's columns. Those after them are raised once these are settled.
const MOST_DOUBTED: usize = 20;

/// `tables` are those of one sheet.
pub(super) fn account_for(
    tables: &[&Recognised],
    facts: &Facts,
    suspicions: &mut Vec<Suspicion>,
) -> Vec<ColumnSetAside> {
    let roles: Vec<_> = tables.iter().map(|found| found.reading.roles(&found.table)).collect();
    let role_of =
        |column: usize| roles.iter().filter_map(|roles| *roles.get(column)?).min_by_key(|&role| role == Role::Ignored);
    let (mut reasons, mut doubted) = (BTreeMap::new(), HashSet::default());
    if let Some((block, suspicion)) = blocks::beside(tables[0], facts) {
        let unused =
            block.iter().filter(|&&index| role_of(index).is_none()).map(|&index| tables[0].table.column(index));
        let reason = || "in doubt: it may be a table of its own".to_owned();
        reasons.extend(unused.map(|column| (column.index, (printable(&column.heading.text).into_owned(), reason()))));
        doubted.extend(block);
        suspicions.push(suspicion);
    }
    for &found in tables {
        let mut runs: Vec<(Vec<usize>, Sign)> = Vec::new();
        for column in found.table.columns.iter().filter(|column| !doubted.contains(&column.index)) {
            let judged = match role_of(column.index) {
                Some(Role::Ignored) => Ok(found.reading.reason(Role::Ignored).map_or("", Reason::words)),
                Some(_) => continue,
                None => judge(found, column, facts),
            };
            let reason = judged
                .as_ref()
                .map_or_else(|sign| format!("in doubt: it {}", sign.seen), |reason| (*reason).to_owned());
            reasons.insert(column.index, (printable(&column.heading.text).into_owned(), reason));
            let Err(sign) = judged else { continue };
            let continues = |(run, own): &&mut (Vec<usize>, Sign)| {
                own.seen == sign.seen && are_one_question(found.table.column(run[0]), column)
            };
            match runs.iter_mut().rev().take(MOST_DOUBTED).find(continues) {
                Some((run, _)) => run.push(column.index),
                None => runs.push((vec![column.index], sign)),
            }
        }
        doubted.extend(runs.iter().flat_map(|(run, _)| run.iter().copied()));
        suspicions.extend(runs.into_iter().take(MOST_DOUBTED).map(|(run, sign)| suspect(found, &run, sign)));
    }
    reasons
        .into_iter()
        .map(|(index, (heading, reason))| ColumnSetAside { number: index + 1, heading, reason })
        .collect()
}

/// Such as "Afternoon 1" and "Afternoon 2", or the items of one survey question.
fn are_one_question(one: &Column, other: &Column) -> bool {
    let [one, other] = [&one.heading, &other.heading];
    let [asked, asked_too] = [one, other].map(|heading| Some(heading.question_and_part()?.0));
    one.number.is_some() && other.number.is_some() && one.stem == other.stem || asked.is_some() && asked == asked_too
}

fn suspect(found: &Recognised, run: &[usize], Sign { seen, mut roles, is_outright }: Sign) -> Suspicion {
    let ending =
        if roles.is_empty() { "no such rule is supported yet, so it plays no part" } else { "it plays no part" };
    let preferences =
        roles.iter().copied().find(|role| matches!(role, Role::Choice | Role::Value)).filter(|_| run.len() > 1);
    let instead = preferences.map(|role| Answer::new("these alone hold the preferences", [found.giving(role, run)]));
    // Columns that have the partners' names over them can be one more grid, but no part of another shape.
    let is_further = |role: Role| role != Role::Value || !found.has_rows_of_agents();
    roles.retain(|&role| is_further(role) && (run.len() == 1 || takes_several(role) && role != Role::List));
    let answers = roles.into_iter().map(|role| as_role(found, run, role)).chain(instead).chain([as_role(
        found,
        run,
        Role::Ignored,
    )]);
    Suspicion { is_outright, ..Suspicion::of_run(found, run, &format!("{seen}, but {ending}"), answers) }
}

/// The reason why the column plays no part, or else why that could be a mistake.
fn judge(found: &Recognised, column: &Column, facts: &Facts) -> Result<&'static str, Sign> {
    let Recognised { table, given, .. } = found;
    let options = [&given.options.namesakes, &given.options.same_person];
    if options.iter().any(|option| found.named_column(option) == Some(column.index)) {
        return Ok("it only tells whose each row is");
    } else if let Some(reason) = quiet::by_any_means(table, column) {
        return Ok(reason);
    } else if table.sheet.first_saved(column.index).is_none() {
        return Ok("it says which sheet the row is from");
    } else if remarks_on_a_used_column(found, column) {
        return Ok("it remarks on a column that is used");
    }
    let kind = quiet::by_its_kind(table, column);
    let mut signs = signs::of(found, column, kind.is_some(), facts).into_iter();
    let Some(mut first) = signs.next() else {
        return Ok(kind.unwrap_or("nothing in it looks like a part of the market"));
    };
    for role in signs.flat_map(|sign| sign.roles) {
        first.roles.extend((!first.roles.contains(&role)).then_some(role));
    }
    first.roles.retain(|&role| (given.allows(role) || found.reading.is_transposed) && !given.denies(role));
    Err(first)
}

/// As "Pottery - Text" does on "Pottery".
fn remarks_on_a_used_column(Recognised { table, reading, .. }: &Recognised, column: &Column) -> bool {
    let subject = column.heading.text.rsplit_once("- ").map(|(subject, _)| subject.trim_end());
    reading.is(Shape::Grid)
        && subject
            .is_some_and(|subject| reading.preferences().iter().any(|&used| table.column(used).heading.text == subject))
}
