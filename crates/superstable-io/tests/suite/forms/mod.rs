//! A market is written as a plausible form and read back. The result is the same market, or a question with an
//! option that leads to it; never another market.
//!
//! The forms are those that a careful person could read rightly, or would know to ask about. `SUPERSTABLE_TEST_SCALE=10`
//! tries ten times as many.

mod accounting;
mod form;
mod languages;
mod saving;
mod shapes;
mod truth;

use std::collections::BTreeMap;

use rand::SeedableRng;
use superstable_io::{ReadOptions, inspect};

use form::Form;

type Random = rand_chacha::ChaCha8Rng;

/// More questions than this about one small form would try anyone's patience.
const MOST_QUESTIONS: usize = 4;

/// How many questions stand between these options and the right market, or why nothing leads to it.
fn questions_asked(form: &Form, options: &ReadOptions, allowed: usize) -> Result<usize, String> {
    let inspection = inspect(&form.files.sources(), options);
    let error = match inspection.result {
        Ok(loaded) => return form.truth.compare(&loaded.market).map(|()| 0).map_err(|fault| format!("WRONG: {fault}")),
        Err(error) => error,
    };
    let offered = inspection.questions.first().filter(|_| allowed > 0).map_or(&[][..], |question| &question.options);
    let mut faults = Vec::new();
    for choice in offered {
        let mut answered = options.clone();
        choice.settings.iter().for_each(|setting| answered.apply(setting).unwrap());
        match questions_asked(form, &answered, allowed - 1) {
            Ok(further) => return Ok(further + 1),
            Err(fault) => faults.push(format!("\n  after \"{}\": {}", choice.label, fault.lines().next().unwrap())),
        }
    }
    Err(format!("STUCK: {error}{}", faults.concat()))
}

fn seeds(count: u64) -> std::ops::Range<u64> {
    0..count * std::env::var("SUPERSTABLE_TEST_SCALE").map_or(1, |scale| scale.parse().unwrap())
}

/// Reads `count` forms, and gives each with the questions that it took. Panics if any is not read in the end.
fn read_forms(count: u64, is_plain: bool) -> Vec<(Form, usize)> {
    let (mut read, mut failures) = (Vec::new(), Vec::new());
    for seed in seeds(count) {
        let form = Form::draw(&mut Random::seed_from_u64(seed), is_plain);
        match questions_asked(&form, &form.options, if is_plain { 0 } else { MOST_QUESTIONS }) {
            Ok(questions) => read.push((form, questions)),
            Err(fault) => failures.push((format!("seed {seed} {:?}: {fault}", form.features), form)),
        }
    }
    let in_full = failures.iter().take(5).map(|(fault, form)| format!("{fault}\n{}\n", form.files));
    let in_brief = failures.iter().skip(5).map(|(fault, _)| format!("{}\n", fault.lines().next().unwrap()));
    assert!(failures.is_empty(), "{} forms failed:\n{}", failures.len(), in_full.chain(in_brief).collect::<String>());
    read
}

#[test]
fn a_plain_form_is_read_with_no_question() {
    assert!(read_forms(60, true).iter().all(|&(_, questions)| questions == 0));
}

#[test]
fn any_form_is_read_rightly_or_asked_about() {
    let read = read_forms(100, false);
    let mut asked_and_all: BTreeMap<&str, [usize; 2]> = BTreeMap::new();
    for (form, questions) in &read {
        for feature in &form.features {
            let [asked, all] = asked_and_all.entry(feature).or_default();
            (*asked, *all) = (*asked + usize::from(*questions > 0), *all + 1);
        }
    }
    let asked = read.iter().filter(|(_, questions)| *questions > 0).count();
    let tally = format!("asked about {asked} of {}; by feature, asked and all: {asked_and_all:?}", read.len());
    println!("{tally}");
    assert!(asked * 2 <= read.len(), "{tally}");
    // Nothing in these says which reading is meant, so a right answer without a question was a lucky guess.
    assert!(["BareGrid", "TwoRuns"].iter().all(|shape| matches!(asked_and_all[shape], [a, b] if a == b)), "{tally}");
}

#[test]
fn the_forms_have_every_feature() {
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for seed in 0..600 {
        for feature in Form::draw(&mut Random::seed_from_u64(seed), false).features {
            *counts.entry(feature).or_default() += 1;
        }
    }
    let others = [
        "namesakes",
        "awkward partners",
        "numbered partners",
        "last year's partner",
        "both sides rank",
        "no right table",
        "Titled",
        "Qualtrics",
        "SurveyMonkey",
        "Text(',')",
        "Text(';')",
        "Text('\\t')",
        "Workbooks",
        "OneWorkbook",
    ];
    let shapes = shapes::Shape::ALL.map(|shape| format!("{shape:?}"));
    let languages = languages::ALL.iter().map(|language| language.called);
    for feature in shapes.iter().map(String::as_str).chain(languages).chain(others) {
        assert!(counts.get(feature).is_some_and(|&count| count >= 10), "{feature} is rare: {counts:?}");
    }
}
