//! Tables that could be misread, and what `inspect` shows of them.

use serde_json::json;
use superstable::Side;
use superstable_io::{Inspection, ReadOptions, Role, Setting, Source, inspect};

use crate::support::{File, assert_refused, assert_says, load, notes, options, read, side_names, spelled};

const FORM: File = ("form.csv", "Pupil,Choice 1,Choice 2\nAna,Kites,Maps\nBen,Maps,Bread\nCy,Kites,Bread\n");
const CLUBS: File = ("clubs.csv", "Club,Seats\nKites,2\nMaps,1\nBread,1\n");
const PROJECTS: File = ("projects.csv", "Project,Seats,Supervisor\nKites,2,Kim\nMaps,1,Kim\nBread,1,Lee\n");
const LIMITS: File = ("limits.csv", "Name,Limit\nKim,2\nLee,1\n");

fn inspected(files: &[File], options: &ReadOptions) -> Inspection {
    inspect(&files.iter().map(|&(name, content)| Source::bytes(name, content)).collect::<Vec<_>>(), options)
}

fn with(settings: &[Setting]) -> ReadOptions {
    let mut options = ReadOptions::default();
    settings.iter().for_each(|setting| options.apply(setting).unwrap());
    options
}

#[test]
fn the_cells_outrank_the_headings() {
    for (form, lists) in [
        (
            "Name,Rank the clubs [1. Kites],Rank the clubs [2. Maps],Rank the clubs [3. Bread]\nAna,2,3,1\n",
            "Ana: Bread Kites Maps /",
        ),
        ("Name,Rank [Kites],Rank [Maps],Rank [Bread]\nAna,1 (lowest),2,3 (highest)\n", "Ana: Bread Maps Kites /"),
        ("Name,3. Rank the clubs from most to least fun\nAna,Maps;Kites\n", "Ana: Maps Kites /"),
        ("Name,Choice 1,Choice 2\nAna,Kites (Mr Lee) - max 2,Maps (Ms Kim) - max 1\n", "Ana: Kites Maps /"),
        ("Rank,Ana,Ben\n1,Kites,Maps\n2,Bread,\n", "Ana: Kites Bread; Ben: Maps /"),
        (
            "Name,Choice 1\nAna,Kites\nName,Choice 1\nBen,Maps\n\nNote: Ana has a broken arm\n",
            "Ana: Kites; Ben: Maps /",
        ),
        ("```csv\nName,Choice 1\nAna,Kites\n```\n", "Ana: Kites /"),
        ("faculty_id,club_id,preference_rank\nF1,Maps,1\nF1,Kites,2\nF2,Kites,1\n", "F1: Maps Kites; F2: Kites /"),
    ] {
        assert_says(read(&[("form.csv", form), CLUBS], json!({})), &[lists]);
    }
    let numbered = ("form.csv", "Name,Rank [Project 1],Rank [Project 2],Rank [Project 3]\nAna,2,3,1\n");
    assert_says(read(&[numbered], json!({})), &["Ana: Project 3 Project 1 Project 2 /"]);
}

#[test]
fn what_could_change_the_allocation_is_asked_about() {
    let clubs = |content| [FORM, ("clubs.csv", content)];
    for (files, option) in [
        (clubs("Club,Max Klasse,Teilnehmende\nKites,9,2\nMaps,7,1\nBread,9,1\n"), "--capacity-column Teilnehmende"),
        (clubs("Club,Capacity,Seats left\nKites,9,2\nMaps,7,1\nBread,9,1\n"), "--capacity-column 'Seats left'"),
        (
            [("form.csv", "Name,Choice 1,Backup\nAna,Kites,Maps\n"), CLUBS],
            "--role 'Choice 1' choice --role Backup choice",
        ),
        (
            [("form.csv", "Name,Max clubs,Choice 1,Choice 2\nAna,2,Kites,Maps\n"), CLUBS],
            "--left-capacity-column 'Max clubs'",
        ),
        ([("form.csv", "ID,Name,Choice 1,Choice 2\n1,Ana,Kites,\n2,Ana,Maps,\n"), CLUBS], "--repeated Ana several"),
        ([("l.csv", "1,1,2\n2,2,1\n3,1\n"), ("r.csv", "1,2,3,2,1\n2,1,2,1\n")], "--capacity-column 2"),
    ] {
        assert_refused(&files, json!({}), &[option]);
    }
    let words = ("form.csv", "Name,Mon,Tue\nAna,Preferred,Conflict\nBen,Available but not preferred,Preferred\n");
    assert_refused(
        &[words],
        json!({}),
        &["--scale 'Preferred,Available but not preferred' --scale-unacceptable Conflict"],
    );
}

#[test]
fn answers_that_give_one_market_are_not_asked_about() {
    let equal = ("clubs.csv", "Club,Seats am,Seats pm\nKites,2,2\nMaps,1,1\nBread,1,1\n");
    assert_eq!(read(&[FORM, equal], json!({})), read(&[FORM, CLUBS], json!({})));
    let worded = ("clubs.csv", "Club,Limit\nKites,2 students\nMaps,max. 1\nBread,1\n");
    assert_eq!(read(&[FORM, worded], json!({})), read(&[FORM, CLUBS], json!({})));
}

#[test]
fn files_may_come_in_any_order() {
    for files in [[FORM, PROJECTS, LIMITS], [LIMITS, FORM, PROJECTS], [PROJECTS, LIMITS, FORM]] {
        let market = load(&files, json!({})).market;
        assert_eq!(spelled(&market), read(&[CLUBS, FORM], json!({})));
        let groups: Vec<_> = market.groups().iter().map(|group| (group.capacity, group.members.len())).collect();
        assert_eq!(groups, [(2, 2), (1, 1)]);
    }
    assert_refused(
        &[FORM, CLUBS, ("menu.csv", "Dish,Price\nSoup,3\n")],
        json!({}),
        &["menu.csv", "nothing that the other tables refer to"],
    );
}

#[test]
fn supervisors_count_only_with_limits() {
    let groups = |projects: File, fields| {
        load(&[FORM, projects], fields).market.groups().iter().map(|group| group.capacity).collect::<Vec<_>>()
    };
    assert!(groups(PROJECTS, json!({})).is_empty());
    assert_eq!(groups(PROJECTS, json!({"group_capacity": 2})), [2, 2]);
    let columns =
        ("p.csv", "Project,Min,Max,Supervisor,Supervisor capacity\nKites,1,2,Kim,2\nMaps,,1,Kim,2\nBread,0,1,Lee,1\n");
    assert_eq!(groups(columns, json!({})), [2, 1]);
    let market = load(&[FORM, columns], json!({})).market;
    assert_eq!(market.agents(Side::Right).map(|agent| market.minimum(agent)).collect::<Vec<_>>(), [1, 0, 0]);
    let ranking =
        json!({"groups": {"name": "s.csv", "text": "Supervisor,Limit,Ranking\nKim,2,Cy;Ben;Ana\nLee,1,Ben;Cy\n"}});
    assert_says(read(&[FORM, PROJECTS], ranking), &["/ Kites*2: Cy Ana; Maps: Ben Ana; Bread: Ben Cy"]);
    let joint = ("p.csv", "Project,Seats,Supervisor\nKites,2,Kim\nMaps,1,Kim & Lee\nBread,1,Lee\n");
    assert_refused(&[FORM, joint], json!({"group_capacity": 2}), &["\"Kim & Lee\"", "co-supervisors"]);
}

#[test]
fn a_priority_may_be_words() {
    let form = ("form.csv", "Pupil,Need,Choice 1\nAna,low,Kites\nBen,high,Kites\nCy,medium,Kites\n");
    assert_says(
        read(&[form, CLUBS], json!({"priority": "Need", "scale": "high,medium,low"})),
        &["Kites*2: Ben Cy Ana"],
    );
    assert_refused(&[form, CLUBS], json!({"priority": "Need"}), &["--scale high,medium,low"]);
}

#[test]
fn an_implausible_market_stops_or_warns() {
    let rows: String = (0..30).map(|row| format!("{},Kites\n", ["7a", "7b"][row % 2])).collect();
    let classes = format!("Klasse,Wahl 1\n{rows}");
    assert_refused(&[("form.csv", &classes), CLUBS], json!({"duplicates": "last"}), &["28 of", "--left-name"]);
    let strangers = ("clubs.csv", "Club,Seats\nChess,2\n");
    assert_refused(&[FORM, strangers], json!({"ignore_unknown": true}), &["no pair"]);
    let twice = ("form.csv", "Name,Email,Choice 1\nAna Li,a@x.org,Kites\nBen,b@x.org,Maps\nAnnie Li,a@x.org,Maps\n");
    assert_says(notes(&[twice, CLUBS], json!({})), &["warning", "\"Annie Li\" have the same address"]);
}

#[test]
fn a_second_response_may_spell_the_name_otherwise() {
    let form =
        ("form.csv", "Time,Name,Choice 1\n2026-03-02,Ben Li,Kites\n2026-03-03,Ana,Maps\n2026-03-04,ben li ,Bread\n");
    assert_refused(&[form, CLUBS], json!({}), &["--repeated 'Ben Li' last", "drops 1 row"]);
    assert_says(read(&[form, CLUBS], json!({"duplicates": "last"})), &["Ana: Maps; Ben Li: Bread /"]);
}

#[test]
fn a_noun_is_a_real_word() {
    let pairs = ("p.csv", "stud_id,lab_id,rank\n1,7,1\n1,8,2\n2,7,1\n");
    assert_eq!(side_names(&load(&[pairs], json!({})).market), [Some("applicant"), Some("lab")]);
}

#[test]
fn the_pinned_settings_give_the_same_market() {
    let forms = [
        FORM.1,
        "Title\n\nLast name,First name,\"Rank them, please\"\nLi,Ana,Maps;Kites\nLi,Ben,Kites\nOr,Ana,Bread\n",
        "Name,Rank [Kites],Rank [Maps],Rank [Bread]\nAna,2,3,1\n",
        "pupil,club,score\nAna,Maps,1\nAna,Kites,2\n",
        "Ana,Kites,Maps\nBen,Maps\n",
    ];
    for form in forms {
        let files = [("form.csv", form), PROJECTS];
        let first = inspected(&files, &ReadOptions::default());
        let again = inspected(&files, &with(&first.settings));
        assert!(first.settings.iter().any(|setting| setting.name == "left_shape") && !first.examples.is_empty());
        assert_eq!(spelled(&first.result.unwrap().market), spelled(&again.result.unwrap().market), "{form}");
    }
}

#[test]
fn each_role_on_offer_can_be_given() {
    let files = [("form.csv", "Pupil,Lottery,Choice 1,Choice 2\nAna,2,Kites,Maps\nBen,1,Maps,Bread\n"), PROJECTS];
    let mut given = Vec::new();
    for (position, table) in inspected(&files, &ReadOptions::default()).tables.iter().enumerate() {
        for (index, option) in table
            .columns
            .iter()
            .enumerate()
            .flat_map(|(index, column)| column.options.iter().map(move |option| (index, option)))
        {
            let changed = inspected(&files, &with(&option.settings));
            if changed.result.is_ok() {
                assert_eq!(changed.tables[position].columns[index].role, option.role, "{:?}", option.settings);
                given.push(option.role);
            }
        }
    }
    assert!(
        [Role::Name, Role::Avoid, Role::Priority, Role::Group, Role::Ignored].iter().all(|role| given.contains(role)),
        "{given:?}"
    );
}

#[test]
fn a_question_shows_the_likeliest_reading() {
    let inspection = inspected(&[("form.csv", "Name,Kites,Maps,Bread\nAna,1,2,3\n"), CLUBS], &options(json!({})));
    let shown = serde_json::to_value(&inspection).unwrap();
    assert_eq!(
        (&shown["tables"][0]["shape"], &shown["tables"][0]["columns"][1]["role"]),
        (&json!("grid"), &json!("value"))
    );
    assert_eq!(shown["questions"][0]["options"][0]["args"], json!(["--values", "ranks"]));
    assert_says(&shown["questions"][0]["options"][0]["outcome"], &["3 clubs, 4 seats; Ana: Kites > Maps > Bread"]);
}
