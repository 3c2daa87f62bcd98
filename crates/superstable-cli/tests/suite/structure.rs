use serde_json::json;

use crate::support::{Folder, ONE_SEAT, OPPOSED};

#[test]
fn the_poset_has_its_json_shapes() {
    let folder = Folder::with(OPPOSED);
    let (first, second) = (json!([["a", "x"], ["b", "y"]]), json!([["a", "y"], ["b", "x"]]));
    let info = folder.json("info m.json");
    assert_eq!(
        ["left", "right", "pairs", "super_stable", "rotations"].map(|key| info[key].to_string()),
        ["2", "2", "4", "true", "1"]
    );
    assert_eq!(
        folder.json("rotations m.json"),
        json!({"left_optimal": first, "rotations": [{"remove": first, "add": second}], "precedes": []})
    );
    assert_eq!(folder.json("irreducibles m.json"), json!({"matchings": [first, second], "precedes": [[0, 1]]}));
    assert_eq!(
        folder.json("pairs m.json"),
        json!({"possible": [["a", "x"], ["a", "y"], ["b", "y"], ["b", "x"]], "fixed": []})
    );
    assert_eq!(
        folder.run("enumerate m.json --format json").json_lines(),
        [json!({"pairs": first}), json!({"pairs": second})]
    );
    assert_eq!(folder.run("enumerate m.json --limit 1").stdout, "a – x, b – y\n");
    assert_eq!(folder.run("sample m.json -n 5 --format json").json_lines().len(), 5);
}

#[test]
fn the_three_methods_print_the_same_poset() {
    let folder = Folder::generated("planted --size 60 --ties 0.03");
    let linear = folder.json("rotations m.json");
    assert!(linear["precedes"].as_array().unwrap().len() > 2);
    assert_eq!(folder.json("rotations m.json --method chain"), linear);
    assert_eq!(folder.json("rotations m.json --method irreducible"), linear);
}

#[test]
fn none_is_an_answer() {
    let folder = Folder::with(ONE_SEAT);
    for (command, code) in [
        ("rotations", 1),
        ("pairs", 1),
        ("irreducibles", 1),
        ("enumerate", 1),
        ("sample", 1),
        ("count", 0),
        ("info", 0),
    ] {
        assert_eq!(folder.run(&format!("{command} m.json")).code, code, "{command}");
    }
    assert_eq!(folder.json("count m.json"), json!({"count": "0"}));
}

#[test]
fn counts_survive_every_market_format() {
    let folder = Folder::generated("irving-leather --size 32");
    for file in ["m.txt", "m.csv"] {
        assert_eq!(folder.run(&format!("convert m.json -o {file}")).code, 0);
        assert_eq!(folder.json(&format!("count {file}")), json!({"count": "104310534400"}));
    }
    assert_eq!(folder.run("count m.json --budget 100").code, 2);
}
