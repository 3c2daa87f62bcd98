//! Misspelt names, partners that are not listed, and markets that imply too many pairs.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use serde_json::{Value, json};
use superstable::Side;
use superstable_io::{ReadOptions, Source, Spelling, read_market};

use crate::support::{assert_refused, assert_says, load, notes, read, spelled, try_read};

#[test]
fn a_misspelt_name_is_a_question_whose_answers_work() {
    let sources =
        [Source::bytes("a.txt", "Ana: Robtics, Optics"), Source::bytes("b.txt", "Optics: Ana\nRobotics: Ana")];
    let error = read_market(&sources, &ReadOptions::default()).unwrap_err();
    let question = error.questions().next().unwrap();
    let outcomes = question.options.iter().map(|choice| {
        let mut options = ReadOptions::default();
        choice.settings.iter().for_each(|setting| options.apply(setting).unwrap());
        spelled(&read_market(&sources, &options).unwrap().market)
    });
    let expected = ["Ana: Robotics Optics / Optics: Ana; Robotics: Ana", "Ana: Optics / Optics: Ana; Robotics:"];
    assert_eq!(outcomes.collect::<Vec<_>>(), expected);
    assert!(!error.spelled(Spelling::Keywords).to_string().contains("--"));
}

#[test]
fn another_number_is_no_misspelling() {
    let question = |choice: &str| {
        let files = [("a.txt", &*format!("Ana: {choice}")), ("b.txt", "Project 1: Ana\nProject 2: Ana")];
        try_read(&files, json!({})).unwrap_err().questions().next().unwrap().text.clone()
    };
    assert_eq!(question("Project 7"), r#"What does "Project 7" mean?"#);
    assert_eq!(question("Projet 2"), r#"Does "Projet 2" mean "Project 2"?"#);
}

#[test]
fn corrections_reach_seats_and_sides_without_a_file() {
    let correct = json!({"correct": ["Robtics=Robotics", "none yet="]});
    assert_eq!(
        read(&[("a.txt", "a: Robtics\nb: Robotics, none yet")], correct.clone()),
        "a: Robotics; b: Robotics / Robotics: a=b"
    );
    let files = [("a.txt", "a: Robotics"), ("b.txt", "Robotics: a"), ("seats.txt", "Robtics: 2")];
    assert_eq!(read(&files, correct.clone()), "a: Robotics / Robotics*2: a");
    assert_says(notes(&files, correct), &["read \"Robtics\" as \"Robotics\"", "'none yet=' changes no name"]);
    assert_refused(&files, json!({"correct": "Robtics=Bees"}), &["seats.txt:1:1", "\"Bees\""]);
}

#[test]
fn seats_defined_twice_are_refused_for_an_agent_in_no_pair() {
    let files =
        [("p.csv", "student,lab,student_rank,lab_rank\nAna,x,1,1\n"), ("seats.csv", "lab,seats\nx,1\ny,1\nw,1\nw,2\n")];
    assert_refused(&files, json!({}), &["seats.csv:5:1", "twice"]);
    assert_says(read(&files, json!({"duplicates": "last"})), &["w*2"]);
}

/// For each agent of a side, its list, or `None` if it accepts anyone.
type Lists = Vec<Option<Vec<usize>>>;

fn document(sides: &[Lists; 2]) -> String {
    let agent = |(index, list): (usize, &Option<Vec<usize>>)| {
        (index.to_string(), list.as_ref().map_or(json!({}), |list| json!(list)))
    };
    let [left, right] = sides.each_ref().map(|lists| Value::Object(lists.iter().enumerate().map(agent).collect()));
    json!({"left": left, "right": right}).to_string()
}

#[test]
fn unlisted_partners_come_last_and_are_not_chosen() {
    let list = prop::option::weighted(0.8, prop::sample::subsequence(vec![0, 1, 2], 0..3).prop_shuffle());
    let strategy = (prop::array::uniform2(prop::collection::vec(list, 3)), any::<[bool; 2]>());
    let (mut runner, mut unchosen) = (TestRunner::deterministic(), 0);
    for _ in 0..300 {
        let (sides, takes_unlisted) = strategy.new_tree(&mut runner).unwrap().current();
        let [left, right] = takes_unlisted.map(|is_last| if is_last { "last" } else { "unacceptable" });
        let market =
            load(&[("m.json", &document(&sides))], json!({"left_unlisted": left, "right_unlisted": right})).market;
        for (one, other) in
            market.agents(Side::Left).flat_map(|one| market.agents(Side::Right).map(move |other| (one, other)))
        {
            let lists =
                [(one, other), (other, one)].map(|(agent, partner)| match &sides[agent.side()][agent.index()] {
                    None => Some(1),
                    Some(list) => {
                        list.iter().zip(1..).find_map(|(&listed, rank)| (listed == partner.index()).then_some(rank))
                    }
                });
            let pair = market.pair(one, other);
            assert_eq!(pair.is_some(), Side::BOTH.iter().all(|&side| lists[side].is_some() || takes_unlisted[side]));
            for (pair, side) in pair.into_iter().flat_map(|pair| Side::BOTH.map(|side| (pair, side))) {
                assert_eq!(market.is_chosen(side, pair), lists[side].is_some());
                assert_eq!(Some(market.rank(side, pair)), lists[side].or(market.unchosen_rank(side)));
                unchosen += usize::from(lists[side].is_none());
            }
        }
    }
    assert!(unchosen > 500, "{unchosen}");
}

#[test]
fn unlisted_last_holds_in_every_format_and_revives_no_refusal() {
    let last = json!({"left_unlisted": "last"});
    assert_eq!(read(&[("m", "1 2\n1: 2\n1: 1\n2: 1\n")], last.clone()), "1: 2 1 / 1: 1; 2: 1");
    assert_eq!(read(&[("a.txt", "a: y"), ("seats.txt", "x: 1\ny: 1")], last), "a: y x / x: a; y: a");
    let grid = [("g.csv", "Pupil,x,y,z\nAna,,0,5\nBen,1,2,3\n"), ("labs.csv", "Lab,Seats\nx,1\ny,1\nz,1\n")];
    let fields = json!({"left_unlisted": "last", "values": "scores", "left_unacceptable": 0});
    assert_says(read(&grid, fields), &["Ana: z x; Ben: z y x /"]);
}

#[test]
fn an_avoided_partner_is_unacceptable_whatever_else_is_said() {
    let form = ("form.csv", "Pupil,Lottery,First choice,Second choice,Never\na,2,x,y,y\nb,1,x,,z\nc,3,x,z,\n");
    let labs = ("labs.csv", "Lab,Seats,Barred\nx,1,c\ny,1,\nz,1,\n");
    let fields = json!({"left_avoid": "Never", "right_avoid": "Barred", "left_unlisted": "last", "priority": "Lottery", "right_values": "ranks"});
    assert_eq!(read(&[form, labs], fields.clone()), "a: x z; b: x y; c: z y / x: b a; y: b c; z: a c");
    assert_says(
        notes(&[form, labs], fields),
        &["1 choice from the left side's lists, since the same row also rules them out"],
    );
}

#[test]
fn too_many_implied_pairs_are_refused_before_they_are_made() {
    let side =
        |preferences: &str| (0..23_000).map(|agent| format!("\"{agent}\":{preferences}")).collect::<Vec<_>>().join(",");
    let market = |left: &str| format!(r#"{{"left": {{{}}}, "right": {{{}}}}}"#, side(left), side("{}"));
    assert_refused(&[("m.json", &market("{}"))], json!({}), &["529000000 pairs"]);
    assert_refused(&[("m.json", &market("[]"))], json!({"left_unlisted": "last"}), &["529000000 pairs", "not listed"]);
    assert_refused(&[("m.soi", "4000000000: 1,2\n")], json!({}), &["pairs", "lower the counts"]);
}
