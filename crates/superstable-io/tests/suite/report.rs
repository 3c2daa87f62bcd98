//! The report's content and the diagram's geometry. `tests/browser` drives the page itself.

use std::collections::BTreeSet;

use serde_json::Value;
use superstable::explain::Reasons;
use superstable::generate::{Model, RandomMarket, irving_leather};
use superstable::{Error, Market, Monitor, RotationPoset, Side, SolveOptions, Stability, Unmonitored};
use superstable_io::report::{MAX_DRAWN_ROTATIONS, Report, ReportError, write_report, write_svg};
use superstable_io::results::Words;

fn page_with(market: &Market, options: &SolveOptions) -> String {
    let solution = market.solve(options, &Unmonitored).unwrap();
    let mut page = Vec::new();
    write_report(&Report::new(market, options, solution.as_ref()), &Unmonitored, &mut page).unwrap();
    String::from_utf8(page).unwrap()
}

fn page(market: &Market) -> String {
    page_with(market, &SolveOptions::default())
}

fn svg(market: &Market) -> Result<String, ReportError> {
    let mut svg = Vec::new();
    write_svg(market, &RotationPoset::new(market).unwrap(), &mut svg)?;
    Ok(String::from_utf8(svg).unwrap())
}

/// Each piece of `text` between `start` and the next `end`.
fn between<'a>(text: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(start).skip(1).map(move |rest| rest.split(end).next().unwrap())
}

fn embedded(page: &str, id: &str) -> Value {
    serde_json::from_str(between(page, &format!("id=\"{id}\">"), "</script>").next().unwrap()).unwrap()
}

fn numbers(text: &str) -> Vec<i64> {
    text.split(|character: char| !character.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect()
}

/// Unconnected rotations, each of two agents a side who want opposite things.
fn swaps(count: usize, name: impl Fn(usize) -> String) -> Market {
    let mut builder = Market::builder();
    for agent in 0..2 * count {
        let (own, other) = (name(agent), name(agent ^ 1));
        builder = builder.left(&own, [[&own], [&other]]).right(&own, [[&other], [&own]]);
    }
    builder.build().unwrap()
}

fn one_seat() -> Market {
    Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana", "Ben"]]).build().unwrap()
}

#[test]
fn embedded_reasons_spell_the_same_sentences_as_words() {
    let mut sentences = BTreeSet::new();
    for seed in 0..12 {
        let mut recipe = RandomMarket::new(Model::Uniform, 12, 5);
        (recipe.seed, recipe.tie_density, recipe.list_length) = (seed, 0.5, Some(3));
        (recipe.left_capacity, recipe.right_capacity) = (1 + seed as u32 % 2, 2);
        let market = recipe.generate().unwrap().with_side_names("student", "lab");
        let matching = market.solve(&SolveOptions::default(), &Unmonitored).unwrap().unwrap().matching;
        let (words, reasons) = (Words::new(&market), Reasons::new(&market, &matching).unwrap());
        let data = embedded(&page(&market), "people-data");
        for (side, people) in Side::BOTH.into_iter().zip(data.as_array().unwrap()) {
            for agent in market.agents(side) {
                let runs: Vec<usize> = serde_json::from_value(people["missed"][agent.index()].clone()).unwrap();
                let spell = |run: &[usize]| {
                    let sentence = people["sentences"][run[2]].as_str().unwrap();
                    sentences.insert(sentence.to_owned());
                    let partner = words.agent(market.agent(side.other(), run[0]).unwrap());
                    assert!(sentence.starts_with("\u{1}partner"), "the script capitalises the opening partner");
                    let partner = partner[..1].to_uppercase() + &partner[1..];
                    (
                        run[1] as u32,
                        sentence.replace("\u{1}agent", &words.agent(agent)).replace("\u{1}partner", &partner),
                    )
                };
                let expected =
                    reasons.missed(agent).into_iter().map(|missed| (missed.rank, words.reason(agent, &missed)));
                assert_eq!(runs.chunks(3).map(spell).collect::<Vec<_>>(), expected.collect::<Vec<_>>());
            }
        }
    }
    assert!(sentences.len() >= 4, "too few kinds of reason were reached: {sentences:?}");
}

#[test]
fn reasons_that_are_left_out_are_counted() {
    let seats: Vec<[String; 1]> = (0..230).map(|seat| [format!("seat {seat}")]).collect();
    let mut builder = Market::builder().left("Ana", seats.clone()).left("Ben", [["seat 0"]]);
    for [seat] in &seats {
        builder = builder.right(seat, [["Ben"]]);
    }
    let left = &embedded(&page(&builder.build().unwrap()), "people-data")[0];
    assert_eq!((left["missed"][0].as_array().unwrap().len() / 3, &left["omitted"]["0"]), (200, &Value::from(30)));
}

#[test]
fn a_missing_kind_is_explained() {
    let mut options = SolveOptions::default();
    options.stability = Some(Stability::Super);
    let page = page_with(&one_seat(), &options);
    for expected in ["No super-stable matching exists.", "x is undecided between Ana and Ben.", "Ask <b>x</b>: Ana"] {
        assert!(page.contains(expected), "{expected}");
    }
    assert!(!page.contains("id=\"allocation\""));
}

#[test]
fn the_alternatives_meet_the_constraints_and_start_at_the_allocation() {
    let market = irving_leather(4).unwrap();
    let mut options = SolveOptions::default();
    options.optimal = superstable::Objective::Right;
    assert_eq!(embedded(&page_with(&market, &options), "moves-data")["start"], serde_json::json!([0, 1, 2, 3, 4, 5]));
    options.constraints.force.extend(market.pairs().next());
    assert!(page_with(&market, &options).contains("2 super-stable allocations</strong> that meet the constraints"));
}

#[test]
fn names_stay_text() {
    let market =
        swaps(1, |agent| format!("</script><b>&\"\u{1}\u{ffff}{agent}")).with_side_names("<b>", "</noscript><b>");
    let (page, svg) = (page(&market), svg(&market).unwrap());
    assert_eq!((page.matches("</script>").count(), page.matches("</noscript>").count()), (3, 2));
    assert!(!page.contains("<b>&") && !page.contains("<b>s") && !page.contains('\u{1}'));
    assert!(svg.contains("&lt;b&gt;&amp;&quot;") && !svg.contains("<b>") && !svg.contains(['\u{1}', '\u{ffff}']));
    assert_eq!(embedded(&page, "people-data")[0]["names"][0], "</script><b>&\"\\u{1}\u{ffff}0");
}

#[test]
fn diagrams_repeat_have_no_overlap_and_join_exactly_the_covers() {
    let random = (0..30).map(|seed| {
        let mut recipe = RandomMarket::new(Model::Planted, 10 + 5 * seed, 10 + 5 * seed);
        (recipe.seed, recipe.tie_density) = (seed as u64, 0.1 * (seed % 2) as f64);
        recipe.generate().unwrap()
    });
    let mut has_bends = false;
    for market in random.chain([irving_leather(16).unwrap(), swaps(30, |agent| agent.to_string())]) {
        let (poset, drawn) = (RotationPoset::new(&market).unwrap(), svg(&market).unwrap());
        assert_eq!(drawn, svg(&market).unwrap());
        let corners: Vec<Vec<i64>> = between(&drawn, "translate(", ")").map(numbers).collect();
        assert_eq!(corners.len(), poset.len());
        let Some(size) = between(&drawn, "</title>\n<rect", "rx").map(numbers).next() else { continue };
        let canvas = numbers(between(&drawn, "viewBox=\"0 0", "\"").next().unwrap());
        for (index, corner) in corners.iter().enumerate() {
            assert!((0..2).all(|axis| corner[axis] + size[axis] <= canvas[axis]));
            assert!(
                corners[..index].iter().all(|other| (0..2).any(|axis| (corner[axis] - other[axis]).abs() > size[axis]))
            );
        }
        let node_at = |x: i64, y: i64| corners.iter().position(|corner| *corner == [x - size[0] / 2, y]).unwrap();
        let ends =
            |path: Vec<i64>| (node_at(path[0], path[1] - size[1]), node_at(path[path.len() - 2], path[path.len() - 1]));
        let covers = (0..poset.len()).flat_map(|later| poset.predecessors(later).map(move |earlier| (earlier, later)));
        assert_eq!(
            between(&drawn, " d=\"", "\"").map(numbers).map(ends).collect::<Vec<_>>(),
            covers.collect::<Vec<_>>()
        );
        has_bends |= between(&drawn, " d=\"", "\"").any(|path| path.contains('v'));
    }
    assert!(has_bends, "no arc skipped a level");
}

#[test]
fn a_poset_past_the_limit_is_summarised_or_refused() {
    assert!(svg(&swaps(MAX_DRAWN_ROTATIONS, |agent| agent.to_string())).is_ok());
    let market = swaps(MAX_DRAWN_ROTATIONS + 1, |agent| agent.to_string());
    assert!(svg(&market).unwrap_err().to_string().contains("format=dot"));
    let page = page(&market);
    // 2^501 has 151 digits.
    assert!(page.contains("Too large to draw") && page.contains("10<sup>150</sup>") && !page.contains("<svg"));
}

#[test]
fn markets_with_nothing_to_show_still_get_a_page() {
    let nobody = Market::builder().build().unwrap();
    assert!(page(&nobody).contains("places 0 of 0"));
    assert!(svg(&nobody).unwrap().contains("No rotations"));
}

#[test]
fn a_foreign_result_or_a_cancelled_call_writes_nothing() {
    struct Cancelled;
    impl Monitor for Cancelled {
        fn is_cancelled(&self) -> bool {
            true
        }
    }
    let (market, other, options) = (irving_leather(4).unwrap(), one_seat(), SolveOptions::default());
    let solution = market.solve(&options, &Unmonitored).unwrap();
    let mut out = Vec::new();
    let cancelled = write_report(&Report::new(&market, &options, solution.as_ref()), &Cancelled, &mut out);
    assert!(matches!(cancelled, Err(ReportError::Library(Error::Cancelled))));
    assert!(write_report(&Report::new(&other, &options, solution.as_ref()), &Unmonitored, &mut out).is_err());
    assert!(write_svg(&other, &RotationPoset::new(&market).unwrap(), &mut out).is_err());
    assert!(out.is_empty());
}
