//! Each shape of table, and the flags that settle what it leaves open.

use serde_json::json;
use superstable::Side;

use crate::support::{File, assert_refused, assert_says, load, notes, read, side_names, spelled};

const LABS: File = ("labs.csv", "Lab,Seats,Room\nOptics,2,101\nRobotics,1,102\nGenomics,1,103\n");
const SEATS: File = ("seats.csv", LABS.1);
/// Ana ties her second and third lab, Ben accepts one, and the labs are indifferent.
const ONE_SIDED: &str =
    "Ana: Optics Robotics=Genomics; Ben: Robotics / Optics*2: Ana; Robotics: Ana=Ben; Genomics: Ana";

#[test]
fn every_shape_of_left_table_gives_the_same_market() {
    for content in [
        "Timestamp,Name,Email,First choice,2nd Choice,Choice 3,Why is this your first choice?\n1/2/26 9:00,Ana,a@x.org,Optics,Robotics; Genomics,,fun\n1/2/26 9:05,Ben,b@x.org,,Robotics,None,\n",
        "Pref2,Student,Pref1\nRobotics;Genomics,Ana,Optics\n-,Ben,Robotics\n",
        "name,0,1\nAna,Optics,Robotics;Genomics\nBen,Robotics\n",
        "Name,Top choice,Second choice\nAna,Optics,Robotics;Genomics\nBen,Robotics\n",
        "Name,Pick labs [1st choice],Pick labs [2nd choice]\nAna,Optics,\"Robotics, Genomics\"\nBen,Robotics,\n",
        "Name,Favourite,Good,Okay,Avoid\nAna,Optics,,\"Robotics, Genomics\",\nBen,,Robotics,,Optics\n",
        "Wer,Gern,Notfalls\nAna,Optics,Robotics;Genomics\nBen,Robotics,\n",
        "name,ranking\nAna,\"['Optics', ['Robotics', 'Genomics']]\"\nBen,['Robotics']\n",
        "name,Your top 3 choices\nAna,\"Optics > (Robotics, Genomics)\"\nBen,Robotics\n",
        "Ana,Optics,Robotics; Genomics\nBen,Robotics\n",
        "student,choices\nAna,Optics,Robotics; Genomics\nBen,Robotics\n",
        "Email,Name,Rank the labs [Optics],Rank the labs [Robotics],Rank the labs [Genomics]\na@x.org,Ana,1,2,2\nb@x.org,Ben,,1,\n",
        "Name,Optics,Robotics,Genomics,Comment\nAna,1st,2nd choice,Second,\nBen,NA,1st,-,hello\n",
        "rank,Ana,Ben\nOptics,1,\nRobotics,2.5,1\nGenomics,2.5,\n",
        "student,lab,score\nAna,Optics,9\nBen,Robotics,-1\nana,Robotics,4\nAna,Genomics,4.0\n",
        "lab,student,rank\nOptics,Ana,1\nRobotics,Ana,2\nGenomics,Ana,2\nRobotics,Ben,1\n",
    ] {
        for right in [LABS, SEATS] {
            assert_eq!(read(&[("left.csv", content), right], json!({})), ONE_SIDED, "{content}");
        }
    }
}

#[test]
fn the_note_names_the_columns_used_and_ignored() {
    let form = ("form.csv", "Timestamp,Student name,1st choice,Previous\nnoon,Ana,Optics,Robotics\n");
    let parts = [
        "named in \"Student name\", choices in \"1st choice\"; ignored \"Timestamp\", \"Previous\"",
        "ignored \"Room\"",
    ];
    assert_says(notes(&[form, LABS], json!({})), &parts);
    assert_eq!(side_names(&load(&[form, LABS], json!({})).market), [Some("student"), Some("lab")]);
    assert_eq!(side_names(&load(&[form, LABS], json!({"sides": ["a", "b"]})).market), [Some("a"), Some("b")]);
    assert!(
        read(&[form, LABS], json!({"left_columns": ["previous", "3"], "left_name": "1"}))
            .starts_with("noon: Robotics Optics /")
    );
    assert_refused(&[form, LABS], json!({"left_columns": ["Previus"]}), &["did you mean \"Previous\""]);
}

#[test]
fn the_key_is_whichever_column_the_other_side_uses() {
    let left = ("l.csv", "id,name,ranking\n1,Ana,\"[574,517]\"\n2,Ben,[517]\n");
    let by_id = ("r.csv", "id,name,seats,ranking\n517,North,2,\"[2,1]\"\n574,South,1,[1]\n");
    let by_name = ("r.csv", "name,id,seats,ranking\nNorth,517,2,Ben;Ana;\nSouth,574,1,Ana\n");
    assert_eq!(read(&[left, by_id], json!({})), "1: 574 517; 2: 517 / 517*2: 2 1; 574: 1");
    assert_eq!(read(&[left, by_name], json!({})), "Ana: 574 517; Ben: 517 / 517*2: Ben Ana; 574: Ana");
}

#[test]
fn ragged_rows_keep_their_first_row() {
    assert_eq!(
        read(&[("l", "S0\nS1,M1,M2\nS2,M2\n"), ("r", "M1,S1,S0\nM2,S2,S1\n")], json!({})),
        "S0:; S1: M1 M2; S2: M2 / M1: S1; M2: S2 S1"
    );
    assert_eq!(read(&[("l", "1,1,2\n2,2\n"), ("r", "1,1\n2,2,1\n")], json!({})), "1: 1 2; 2: 2 / 1: 1; 2: 2 1");
    let left = ("l", "Student 1,Option 2,Option 1\nStudent 2,Option 1\n");
    assert_eq!(
        read(&[left, ("seats", "Option 1,2\nOption 2,1")], json!({})),
        "Student 1: Option 2 Option 1; Student 2: Option 1 / Option 1*2: Student 1=Student 2; Option 2: Student 1"
    );
}

#[test]
fn names_may_hold_separators() {
    let files = [
        ("l.csv", "name,Favourite,Good\nAna,\"Law, Ethics, Art\",\"Tax; Trade\"\n"),
        ("seats.csv", "Art,1\n\"Law, Ethics\",1\nTax; Trade,1"),
    ];
    assert!(read(&files, json!({})).starts_with("Ana: Law, Ethics=Art Tax; Trade /"));
}

#[test]
fn an_unclear_order_is_asked_about() {
    let unheaded = [("l.csv", "name,labs I want\nAna,Optics; Robotics\n"), LABS];
    assert_refused(&unheaded, json!({}), &["--left-shape list", "--left-shape choices"]);
    assert!(read(&unheaded, json!({"left_shape": "list"})).starts_with("Ana: Optics Robotics /"));
    assert!(read(&unheaded, json!({"left_shape": "choices"})).starts_with("Ana: Optics=Robotics /"));
    assert_refused(&[("l.csv", "name,Okay,Favourite\nAna,Optics,Robotics\n"), LABS], json!({}), &["--left-columns"]);
    assert_refused(
        &[("l.csv", "name,Spring choice 1,Autumn choice 1\nAna,Optics,Robotics\n"), LABS],
        json!({}),
        &["--left-columns"],
    );
    let ids = [("l.csv", "name,1,2\nAna,2,1\n"), ("seats.csv", "1,1\n2,1\n")];
    assert_refused(&ids, json!({}), &["--left-shape grid", "--left-shape choices"]);
    assert_eq!(read(&ids, json!({"left_shape": "choices"})), "Ana: 2 1 / 1: Ana; 2: Ana");
    assert_eq!(read(&ids, json!({"values": "scores"})), "Ana: 1 2 / 1: Ana; 2: Ana");
}

#[test]
fn either_side_may_be_a_grid_s_rows() {
    let left = ("l.csv", ",x,y\na,2,1\nb,1,2\n");
    for right in [
        ",a,b\nx,1,2\ny,3,3\n",
        ",x,y\na,1,3\nb,2,3\n",
        "lab,a,b,capacity\nx,1,2,1\ny,3,3,1\n",
        ",x,y\na,1,3\nb,2,3\nCapacity,1,1\n",
    ] {
        assert_eq!(
            read(&[left, ("r.csv", right)], json!({"values": "scores"})),
            "a: x y; b: y x / x: b a; y: a=b",
            "{right}"
        );
    }
    let square = [("l.csv", ",1,2\n1,1,2\n2,1,2\n"), ("r.csv", ",1,2\n1,1,0\n2,3,1\n")];
    assert_refused(&square, json!({"values": "ranks"}), &["--right-rows left", "--right-rows right"]);
    assert!(read(&square, json!({"values": "ranks", "right_rows": "left"})).ends_with("/ 1: 1 2; 2: 1 2"));
    let oblong = [
        ("l.csv", "Student \\ Project,1,2\n1.0,1,0\n2.0,1,1\n3.0,0,1\n"),
        ("r.csv", "Student \\ Project,1,2\n1.0,1,2\n2.0,3,1\n3.0,0,2\n"),
        ("seats.csv", "ProjectID,Capacity\n1,2\n2,3\n"),
    ];
    let market = load(&oblong, json!({"values": "scores", "left_unacceptable": 0})).market;
    assert_eq!(spelled(&market), "1.0: 1; 2.0: 1=2; 3.0: 2 / 1*2: 2.0 1.0; 2*3: 3.0 2.0");
    assert_eq!(side_names(&market), [Some("student"), Some("project")]);
}

#[test]
fn what_numbers_mean() {
    let left = |row: &str, fields| {
        read(&[("l.csv", &format!("name,w,x,y,z\na,{row}\n"))], fields).split(" /").next().unwrap().to_owned()
    };
    assert_refused(&[("l.csv", "name,x,y\na,1,2\n")], json!({}), &["--values ranks", "--values scores"]);
    for ranks in ["1,2,2,3", "1,2,2,4", "1,2.5,2.5,4"] {
        assert_eq!(left(ranks, json!({"values": "ranks"})), "a: w x=y z");
    }
    assert_eq!(left("1,2,3,4", json!({"values": "ranks", "left_unacceptable": 3})), "a: w x");
    assert_eq!(left("1,-1,-2,0", json!({"values": "scores", "left_unacceptable": -1})), "a: w z");
    assert_eq!(left(",NA,-,-7", json!({"values": "scores"})), "a: z");
    assert_eq!(left(",NA,-,-7", json!({"values": "scores", "blank": "last", "left_tolerance": 9})), "a: z w=x=y");
    assert_eq!(left("0.6799999999999999,0.68,0.681,67%", json!({"values": "scores"})), "a: y w=x z");
    assert_eq!(left("4,3,2,0", json!({"values": "scores", "left_tolerance": 1})), "a? w=x y z");
    assert_refused(&[("l.csv", "name,1st\na,x\n")], json!({"left_tolerance": 1}), &["--left-tolerance"]);
}

#[test]
fn the_values_flag_spares_a_side_whose_headings_speak() {
    let files = [("l.csv", "name,Rank [x],Rank [y]\na,1,2\nb,2,1\n"), ("r.csv", ",a,b\nx,1,2\ny,2,1\n")];
    assert_eq!(read(&files, json!({"values": "scores"})), "a: x y; b: y x / x: b a; y: a b");
    assert!(read(&files[..1], json!({"values": "scores"})).starts_with("a: y x;"));
}

#[test]
fn a_grid_keeps_partners_whose_names_look_like_headings() {
    let files = [("l.csv", "name,Max,Mark,Option 1\na,3,2,1\n"), ("seats.csv", "Max,1\nMark,1\nOption 1,1\n")];
    assert!(read(&files, json!({"values": "ranks"})).starts_with("a: Option 1 Mark Max /"));
    assert!(
        read(&[("l.csv", "name,Eva,Mark,Max\na,3,2,1\n")], json!({"values": "ranks"})).starts_with("a: Max Mark Eva /")
    );
}

#[test]
fn pairs() {
    let expected = "a: y x; b: x / x: a b; y: a";
    for content in [
        "student,college,student_score,college_score\na,x,1,5\na,y,2,5\nb,x,1,4\n",
        "college,student,college_rank,student_score\nx,a,1,1\ny,a,1,2\nx,b,2,1\n",
        "student,college,score of student,score of college\na,x,5,1\na,y,5,2\nb,x,4,1\n",
    ] {
        assert_eq!(read(&[("p.csv", content)], json!({})), expected, "{content}");
    }
    let left = ("l.csv", "rater,partner,score\na,x,1\na,y,2\nb,x,1\n");
    for right in ["rater,partner,score\nx,a,5\nx,b,4\ny,a,5\n", "student,college,rank\na,x,1\nb,x,2\na,y,1\n"] {
        assert_eq!(read(&[left, ("r.csv", right)], json!({})), expected, "{right}");
    }
    let both = ("p.csv", "student,college,student_rank,college_rank\n1,1,2,1\n1,2,1,1\n2,1,1,2\n");
    for seats in ["seats.csv", "colleges.csv"] {
        assert_eq!(
            read(&[both, (seats, "college,capacity\n1,2\n2,1\n3,1\n")], json!({})),
            "1: 2 1; 2: 1 / 1*2: 1 2; 2: 1; 3:"
        );
    }
    let ids = [
        ("l.csv", "student,lab,rank\n1,1,1\n1,2,2\n2,1,1\n2,2,2\n"),
        ("r.csv", "student,lab,rank\n1,1,1\n2,1,2\n1,2,2\n2,2,1\n"),
    ];
    assert!(read(&ids, json!({})).ends_with("/ 1: 1 2; 2: 2 1"));
}

#[test]
fn a_priority_ranks_the_left_for_everyone() {
    let files = [
        ("l.csv", "name,gpa,lottery,n,1st,2nd\na,3.0,1,1,x,y\nb,3.9,3,,x\nc,3.5,2,2,x,y\n"),
        ("seats.csv", "x,2\ny,1\n"),
    ];
    let right = |fields| read(&files, fields).split("/ ").last().unwrap().to_owned();
    assert_eq!(right(json!({})), "x*2: a=b=c; y: a=c");
    assert_eq!(right(json!({"priority": "GPA"})), "x*2: b c a; y: c a");
    assert_eq!(right(json!({"priority": "lottery"})), "x*2: a c b; y: a c");
    assert_eq!(right(json!({"priority": "gpa", "right_unacceptable": 3})), "x*2: b c; y: c");
    assert_eq!(right(json!({"priority": "gpa", "right_tolerance": 0.5})), "x*2? b=c a; y: c=a");
    assert_eq!(right(json!({"priority": "n", "values": "scores", "blank": "last"})), "x*2: c a b; y: c a");
    assert_refused(&files, json!({"priority": "n"}), &["l.csv:3:4", "--blank last", "--values"]);
}

#[test]
fn an_indifferent_side_is_never_spelled_out() {
    let left: String = (0..20_000).map(|index| format!("s{index},p{index}\n")).collect();
    let market = load(&[("l.csv", &format!("name,choice 1\n{left}"))], json!({})).market;
    assert_eq!((market.pair_count(), market.unreturned_count(Side::Right)), (20_000, 0));
}

#[test]
fn capacities() {
    let left = ("l.csv", "name,capacity,1st,2nd\na,2,x,y\n");
    assert_eq!(read(&[left], json!({"right_capacity": 3})), "a*2: x y / x*3: a; y*3: a");
    assert_eq!(read(&[left, ("r.csv", "lab,min,max\nx,0,2.0\ny,,0\n")], json!({})), "a*2: x y / x*2: a; y*0: a");
    assert_eq!(
        read(&[left, ("r.csv", "lab,am,pm\nx,1,2\ny,3,4\n")], json!({"capacity_column": "pm"})),
        "a*2: x y / x*2: a; y*4: a"
    );
    assert_refused(&[("l.csv", "name,min,1st\na,1,x\n")], json!({}), &["l.csv:2:2", "lower quotas"]);
    assert_refused(
        &[left, ("r.csv", "lab,1st\nx,a\ny,a\n"), ("seats.csv", "x,2\n")],
        json!({}),
        &["\"y\" has no capacity"],
    );
    assert_refused(&[("l.csv", "name,couple,1st\na,,x\nb,c,x\n")], json!({}), &["l.csv:3:2", "couples"]);
}
