use std::io::Read;
use std::process::Stdio;

use crate::support::{Folder, ONE_SEAT, OPPOSED};

#[test]
fn every_command_has_an_example() {
    let folder = Folder::with("");
    let help = folder.run("--help").stdout;
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let commands: Vec<&str> =
        listed.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next()).collect();
    assert!(commands.len() > 15);
    for command in commands.into_iter().filter(|&command| command != "help") {
        assert!(
            folder.run(&format!("{command} --help")).stdout.contains(&format!("  superstable {command} ")),
            "{command}"
        );
    }
    assert!(folder.run("completions zsh").stdout.contains("--tie-break"));
}

#[test]
fn a_closed_pipe_is_no_error() {
    let folder = Folder::generated("irving-leather --size 32");
    let mut child =
        folder.command("enumerate m.json -q").stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn errors_name_the_place_and_leave_the_output_file_alone() {
    let folder = Folder::with("{\"left\": {\"Ana\": [\"Optcs\"]},\n\"right\": {\"Optics\": [\"Ana\"]}}");
    folder.write("out.json", "earlier");
    let run = folder.run("solve m.json -o out.json");
    assert_eq!((run.code, run.stdout.as_str()), (2, ""));
    assert!(run.stderr.contains("m.json:1:19") && run.stderr.contains("Optics"), "{}", run.stderr);
    assert_eq!(folder.read("out.json"), "earlier");
}

#[test]
fn a_format_that_a_command_lacks_is_refused() {
    let folder = Folder::with(OPPOSED);
    for arguments in [
        "solve m.json --format dot",
        "solve m.json --format xlsx",
        "solve m.json -o a.pdf",
        "count m.json -o no/folder.txt",
    ] {
        assert_eq!(folder.run(arguments).code, 2, "{arguments}");
    }
}

#[test]
fn standard_input_is_a_market() {
    let output = assert_cmd::Command::from_std(Folder::with("").command("count -"))
        .current_dir(".")
        .write_stdin(OPPOSED)
        .output()
        .unwrap();
    assert_eq!(output.stdout, b"2\n");
}

#[test]
fn names_stay_text() {
    let hostile = OPPOSED.replace("\"a\"", r#""\u001b[2J\"\\N""#).replace("\"x\"", r#""=1+1""#);
    let folder = Folder::with(&hostile);
    for command in
        ["solve", "rotations", "pairs", "enumerate", "sample", "irreducibles", "odds", "rotations --format dot"]
    {
        let run = folder.run(&format!("{command} m.json"));
        assert!(
            run.code == 0 && !run.stdout.contains('\u{1b}') && run.stdout.contains("=1+1"),
            "{command}: {}",
            run.stdout
        );
    }
    for command in ["solve", "rotations", "pairs", "enumerate", "odds"] {
        assert!(folder.run(&format!("{command} m.json --format csv")).stdout.contains(",'=1+1"), "{command}");
    }
    assert!(folder.run("rotations m.json --format dot").stdout.contains(r#"[2J\"\\N"#));
    // Both students have the escape, so that it is printed whichever of them gets the seat.
    let tied = Folder::with(&ONE_SEAT.replace("Ana", "\\u001b[2JAna").replace("Ben", "\\u001b[2JBen"));
    for command in ["solve", "explain", "explain --agent x", "questions"] {
        let run = tied.run(&format!("{command} m.json"));
        let shown = run.stdout + &run.stderr;
        assert!(run.code == 0 && shown.contains("[2J") && !shown.contains('\u{1b}'), "{command}: {shown}");
    }
}

#[test]
fn threads_do_not_change_the_bytes() {
    let folder = Folder::generated("correlated --left 300 --right 30 --capacity 10 --list-length 4 --ties 0.6");
    for command in ["solve m.json --seed 3", "odds m.json --draws 50"] {
        let [one, three] = ["1", "3"]
            .map(|threads| folder.command(command).env("RAYON_NUM_THREADS", threads).output().unwrap().stdout);
        assert!(one == three && !one.is_empty(), "{command}");
    }
}
