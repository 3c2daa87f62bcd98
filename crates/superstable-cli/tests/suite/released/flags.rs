//! Each command still takes each of its flags, with each of its values.

use std::collections::{BTreeMap, BTreeSet};

use super::{recorded, run};

/// The flags are parsed before `--help` ends the run, so no file is needed.
fn is_accepted(arguments: &str) -> bool {
    run(&format!("{arguments} --help")).status.success()
}

#[test]
fn every_flag_is_still_accepted() {
    assert!(!is_accepted("solve --no-such-flag") && !is_accepted("solve --stability sideways"));
    let listed = recorded("flags.txt");
    let mut values: BTreeMap<(&str, &str), BTreeSet<&str>> = BTreeMap::new();
    for group in listed.iter().flat_map(|text| text.split("\n\n")) {
        let (commands, flags) = group.split_once('\n').unwrap();
        for (command, line) in commands.split(", ").flat_map(|command| flags.lines().map(move |line| (command, line))) {
            let (flag, taken) = line.split_once(' ').unwrap_or((line, ""));
            values.entry((command, flag)).or_default().extend(taken.split('|'));
        }
    }
    // To start few processes, one run holds the nth value of every flag. Aliases of one flag cannot share a run.
    let mut runs: BTreeMap<(&str, usize, bool), Vec<String>> = BTreeMap::new();
    for ((command, flag), values) in values {
        let is_alias = !flag.starts_with("--") || ["--tie-density", "--capacity"].contains(&flag);
        for (nth, value) in values.iter().enumerate() {
            runs.entry((command, nth, is_alias)).or_default().push(format!("{flag} {value}"));
        }
    }
    for ((command, ..), flags) in runs {
        let arguments = format!("{command} {}", flags.join(" "));
        let output = run(&format!("{arguments} --help"));
        assert!(output.status.success(), "{arguments}\n{}", String::from_utf8_lossy(&output.stderr));
    }
}

#[test]
fn the_commands_that_print_no_json_still_print() {
    for (arguments, part) in [
        ("report given/labs.json --title Labs", "<html"),
        ("rotations given/mentors.json --format dot", "digraph"),
        ("rotations given/mentors.json --format svg", "<svg"),
        ("polytope export given/mentors.json --format lp", "x_1_"),
        ("polytope export given/mentors.json --format mps", "ENDATA"),
        ("solve given/labs.json --format csv", "student,lab,student rank,lab rank"),
        ("solve given/labs.json --format csv --table mail-merge", "message"),
        ("convert given/mentors.json --format glasgow-sm", "8 8"),
        ("convert given/labs.json --format glasgow-hr", "7 4"),
        ("completions bash", "superstable"),
    ] {
        let output = run(arguments);
        assert!(output.status.success() && String::from_utf8_lossy(&output.stdout).contains(part), "{arguments}");
    }
}
