//! `--settings`, and the file that `inspect` writes for it.

use serde_json::json;

use crate::support::{Folder, OPPOSED};

const ROLES: &str = r#"role = [["A", "name"], ["C", "choice"], ["B", "choice"]]"#;

fn form() -> Folder {
    let folder = Folder::with(OPPOSED);
    folder.write("f.csv", "A,B,C\nAna,Bees,Ants\nBen,Ants,Bees\nCy,Ants,Bees\n");
    folder
}

#[test]
fn a_file_gives_what_its_flags_would() {
    let folder = form();
    let expected = folder.json("convert f.csv --role A name --role C choice --role B choice --right-capacity 2");
    assert_eq!(expected["left"]["Ana"], json!(["Ants", "Bees"]));
    let as_table = "right_capacity = 2\n[role]\nA = 'name'\nC = 'choice'\nB = 'choice'";
    for text in [&format!("\u{feff}{ROLES}\r\nright-capacity = 2\r\nstrict = false"), as_table] {
        folder.write("s.toml", text);
        assert_eq!(folder.json("convert f.csv --settings s.toml"), expected);
        assert_eq!(folder.json("--settings=s.toml convert f.csv"), expected);
    }
}

#[test]
fn a_flag_overrules_the_file_and_a_role_adds_to_it() {
    let folder = form();
    folder.write("s.toml", &format!("{ROLES}\nright-capacity = 2\nsides = ['a', 'b']"));
    let market = folder.json("convert f.csv --right-capacity 3 --sides p,w --role B ignored --settings s.toml");
    assert_eq!(market["right"]["Ants"]["capacity"], 3);
    assert_eq!((&market["sides"], &market["left"]["Ana"]), (&json!(["p", "w"]), &json!(["Ants"])));
}

#[test]
fn a_file_may_give_a_required_flag_to_a_nested_command() {
    let folder = form();
    folder.write("point.csv", "left,right,value\na,x,1\nb,y,1\n");
    folder.write("s.toml", "point = 'point.csv'");
    let expected = folder.json("polytope decompose m.json --point point.csv");
    assert_eq!(folder.json("polytope decompose m.json --settings s.toml"), expected);
}

#[test]
fn a_setting_of_another_command_is_pointed_out() {
    let folder = form();
    folder.write("s.toml", "draws = 5");
    let run = folder.run("count m.json --settings s.toml -q");
    assert!(run.code == 0 && run.stderr.contains("s.toml, line 1: `count` has no setting draws"), "{}", run.stderr);
}

#[test]
fn a_fault_is_reported_at_its_line() {
    let folder = form();
    let faults = [
        ("strickt = true", "no setting"),
        ("strict = 'yes'", "true or false"),
        ("role = ['A']", "pairs"),
        ("values = 'rnaks'", "ranks"),
        ("right-capacity = -1", "-1"),
        ("settings = 's.toml'", "no setting"),
        ("priority = ", ""),
        ("\"\\u001b[2J\" = 1", "no setting"),
    ];
    for (line, words) in faults {
        folder.write("s.toml", &format!("seed = 1\n{line}\n"));
        let run = folder.run("solve m.json --settings s.toml");
        let is_clear = run.stderr.contains("s.toml, line 2: ") && run.stderr.contains(words);
        assert!(run.code == 2 && is_clear && !run.stderr.contains('\u{1b}'), "{line}: {}", run.stderr);
    }
    assert!(folder.run("solve m.json --settings none.toml").stderr.contains("cannot read none.toml"));
}

#[test]
fn inspect_saves_a_reading_for_the_next_form() {
    let folder = form();
    let flags = "--role A name --role C choice --role B choice --right-capacity 2";
    assert_eq!(folder.run(&format!("inspect f.csv {flags} -o s.toml")).code, 0);
    folder.write("next.csv", "A,B,C\nDee,Moths,Wasps\nEd,Wasps,Moths\n");
    assert_eq!(folder.json("convert next.csv --settings s.toml"), folder.json(&format!("convert next.csv {flags}")));
}

#[test]
fn neither_an_open_question_nor_an_input_is_written() {
    let folder = form();
    folder.write("twice.csv", "Pupil,Choice 1,Choice 2\nAna,Bees,Ants\nAna,Ants,Bees\nBen,Ants,Bees\n");
    assert_eq!(folder.run("inspect twice.csv -o s.toml").code, 2);
    assert!(!folder.path("s.toml").exists());
    folder.write("s.toml", ROLES);
    assert_eq!(folder.run("inspect f.csv --settings s.toml -o s.toml").code, 2);
    assert_eq!(folder.read("s.toml"), ROLES);
}
