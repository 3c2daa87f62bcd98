//! From bytes to cells: separators, quotes, encodings and digits.

use serde_json::{Value, json};
use superstable_io::{Source, read_market};

use crate::support::{assert_refused, assert_says, notes, options, read, spelled};

const LABS: (&str, &str) = ("labs.csv", "Lab,Seats\nx,1\ny,1\nz,1\n");

fn left_side(form: &str, fields: Value) -> String {
    read(&[("form.csv", form), LABS], fields).split(" /").next().unwrap().to_owned()
}

#[test]
fn the_separator_is_the_one_that_splits_consistently() {
    for form in [
        "Pupil,Ranking (best first; all)\nAna,x;y;z\nBen,z;y;x\n",
        "Pupil,Ranking (1st;2nd;3rd)\nAna,x;y;z\nBen,z;y;x\n",
        "Pupil;Ranking, best first\nAna;x,y,z\nBen;z,y,x\n",
        "Pupil\tRanking,please\nAna\tx,y,z\nBen\tz,y,x\n",
        "Pupil|Ranking\nAna|x;y;z\nBen|z;y;x\n",
    ] {
        assert_eq!(left_side(form, json!({})), "Ana: x y z; Ben: z y x", "{form}");
    }
}

#[test]
fn a_named_separator_is_obeyed() {
    for (name, mark) in [("~", "~"), ("tab", "\t"), ("space", "  "), (":", ":")] {
        let form = "Pupil,1st,2nd\nAna;A,x,y\nBen;B,y,x\n".replace(',', mark);
        assert_says(read(&[("form", &form)], json!({"separator": name})), &["Ana;A: x y; Ben;B: y x /"]);
    }
    assert_refused(&[("form.csv", "a,b")], json!({"separator": "ab"}), &["--separator ab", "cannot part"]);
}

#[test]
fn spaces_part_cells_only_where_the_words_are_the_names() {
    let students = ("students.txt", "s1 x y\n\"s 2\"  y z\ns3 x\n");
    assert_says(read(&[students, LABS], json!({})), &["s1: x y; s 2: y z; s3: x /"]);
    assert_says(read(&[("s.txt", "s1 x y\ns2 y x\ns3 x y\n")], json!({})), &["s1: x y; s2: y x; s3: x y /"]);
    let numbered = [("s.txt", "1 7 8\n2 8 7\n3 7\n"), ("seats.txt", "7 2\n8 1\n")];
    assert_says(read(&numbered, json!({"left_shape": "ragged"})), &["1: 7 8; 2: 8 7; 3: 7 / 7*2:"]);
    let clubs =
        [("form.csv", "Pupil,First choice\nAna,Art\nBen,fine art\n"), ("clubs.txt", "Fine art\nArt history\nArt\n")];
    assert_says(read(&clubs, json!({})), &["Ana: Art; Ben: Fine art /"]);
    assert!(crate::support::try_read(&[("names.txt", "Ana Silva\nBen Okafor\nCy Young\n")], json!({})).is_err());
}

#[test]
fn ditto_marks_lose_no_row() {
    for separator in [",", ";", "\t"] {
        for dittos in 1..=4 {
            let rows = ["B,y,", "C,z,", "D,x,", "E,y,"].iter().zip(1..);
            let rows: String =
                rows.map(|(row, number)| format!("{row}{}\n", if number <= dittos { "\"" } else { "ok" })).collect();
            let form = format!("Pupil,First choice,Comment\nA,x,keen\n{rows}").replace(',', separator);
            assert_eq!(left_side(&form, json!({})), "A: x; B: y; C: z; D: x; E: y", "{form}");
        }
    }
    let comment = "Pupil,First choice,Comment\nA,x,\"\nHello, you\n\"\nB,y,\",\"\n";
    assert_eq!(left_side(comment, json!({})), "A: x; B: y");
}

fn read_encoded(names: &[&[u8]], encoding: &str) -> String {
    let file = |name: &&[u8]| Source::bytes("side.txt", [*name, b": ", names[names.len() - 1], b"\n"].concat());
    let sources: Vec<Source> = names.iter().map(file).collect();
    let loaded = read_market(&sources, &options(json!({"encoding": encoding, "ignore_unknown": true})));
    loaded.map_or_else(|error| error.to_string(), |loaded| spelled(&loaded.market))
}

#[test]
fn encodings_have_pythons_names() {
    let cases: [(&str, &[u8], &str); 10] = [
        ("latin-1", b"Zo\xeb", "Zoë"),
        ("utf-8-sig", b"Zo\xc3\xab", "Zoë"),
        ("UTF_8", b"Zo\xc3\xab", "Zoë"),
        ("mac_roman", b"Zo\x91", "Zoë"),
        ("cp850", b"Zo\x89", "Zoë"),
        ("iso8859_2", b"\xa3ucja", "Łucja"),
        ("cp932", b"\x93\x63", "田"),
        ("cp949", b"\xb1\xe8", "김"),
        // These are valid UTF-8 as well.
        ("cp936", b"\xd0\xbb", "谢"),
        ("latin1", b"\xc3\xa9", "Ã©"),
    ];
    for (encoding, bytes, name) in cases {
        assert_says(read_encoded(&[bytes], encoding), &[&format!("{name}: {name} /")]);
    }
    assert_says(read_encoded(&[b"x"], "klingon"), &["--encoding klingon is not known"]);
}

#[test]
fn an_encoding_that_one_file_needs_spares_another_in_utf8() {
    let sources = [Source::bytes("a.txt", "Zoë: x\n"), Source::bytes("b.txt", *b"x: Zo\xeb\n")];
    let loaded = read_market(&sources, &options(json!({"encoding": "windows-1252"}))).unwrap();
    assert_eq!(spelled(&loaded.market), "Zoë: x / x: Zoë");
}

#[test]
fn digits_may_be_full_width_or_many() {
    assert_says(read(&[("a.txt", "a: x"), ("seats.txt", "x: １２")], json!({})), &["x*12"]);
    assert_eq!(left_side("Pupil,x,y,z\nAna,２,１．５,１０\n", json!({"values": "ranks"})), "Ana: y x z");
    let long = "Pupil,x,y,z\nAna,20260302091415,20260302091405,20260302091415\n";
    assert_eq!(left_side(long, json!({"values": "ranks"})), "Ana: y x=z");
}

#[test]
fn an_option_with_nothing_to_apply_to_is_named() {
    let document = [("m.json", r#"{"left": {"a": ["x"]}, "right": {"x": ["a"]}}"#)];
    let idle = json!({"left_columns": ["1"], "right_shape": "grid", "separator": ";", "scale": "a", "values": "ranks"});
    assert_says(notes(&document, idle), &["--left-columns", "--right-shape", "--separator", "--scale", "--values"]);
    let tables = [("form.csv", "Pupil,First choice\nAna,x\n"), LABS];
    assert_says(notes(&tables, json!({"left_sheet": "A"})), &["warning: --left-sheet changes nothing"]);
    assert!(!notes(&tables, json!({"separator": ","})).contains("changes nothing"));
}
