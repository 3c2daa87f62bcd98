//! No command harms a file that it was not asked to write, and no flag is passed over in silence.

use crate::support::{Folder, ONE_SEAT, OPPOSED};

#[test]
fn no_input_is_replaced_however_it_is_spelled() {
    let folder = Folder::with(OPPOSED);
    let files = [("m.json", OPPOSED), ("w.csv", "left,right,weight\na,x,1\n"), ("seats.csv", "lab,seats\nx,1\ny,1\n")];
    files.iter().for_each(|(name, text)| folder.write(name, text));
    std::fs::hard_link(folder.path("m.json"), folder.path("twin.json")).unwrap();
    std::fs::create_dir(folder.path("sub")).unwrap();
    for arguments in [
        "solve m.json -o m.json",
        "convert m.json -o sub/../m.json",
        "solve m.json -o twin.json",
        "solve m.json --optimal max-weight --weights w.csv -o ./w.csv",
        "check m.json --matching w.csv -o w.csv",
        "questions m.json --answers w.csv -o w.csv",
        "info m.json --capacities seats.csv -o seats.csv",
        "polytope decompose m.json --point w.csv -o w.csv",
        "polytope export m.json --weights w.csv -o m.lp --key w.csv",
    ] {
        let run = folder.run(arguments);
        assert!(run.code == 2 && run.stderr.contains("would replace the input"), "{arguments}: {}", run.stderr);
    }
    let input = std::fs::File::open(folder.path("m.json")).unwrap();
    assert_eq!(folder.command("solve - -o m.json").stdin(input).output().unwrap().status.code(), Some(2));
    files.iter().for_each(|(name, text)| assert_eq!(folder.read(name), *text));
    assert!(!folder.path("m.lp").exists());
}

#[test]
fn the_key_never_replaces_the_model() {
    let folder = Folder::with(OPPOSED);
    let mut keys = vec!["m.lp", "./m.lp", "-"];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("m.lp", folder.path("link.csv")).unwrap();
        keys.push("link.csv");
    }
    for key in keys {
        assert_eq!(folder.run(&format!("polytope export m.json -o m.lp --key {key}")).code, 2, "{key}");
        assert!(!folder.path("m.lp").exists());
    }
    assert_eq!(folder.run("polytope export m.json -o m.lp --key key.csv").code, 0);
}

#[cfg(unix)]
#[test]
fn an_interrupted_write_leaves_nothing_behind() {
    let folder = Folder::generated("irving-leather --size 32");
    let file_count = || std::fs::read_dir(folder.path(".")).unwrap().count();
    let mut child = folder.command("enumerate m.json -o all.jsonl").spawn().unwrap();
    while file_count() == 1 {
        assert!(child.try_wait().unwrap().is_none());
        std::thread::yield_now();
    }
    assert!(
        std::process::Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success()
    );
    assert_eq!((child.wait().unwrap().code(), file_count()), (Some(130), 1));
}

#[test]
fn explaining_the_market_refuses_the_flags_of_one_allocation() {
    let folder = Folder::with(ONE_SEAT);
    for flags in
        ["--force Ana x", "--forbid Ana x", "--optimal generous", "--tie-break lottery", "--side left", "--exact"]
    {
        let run = folder.run(&format!("explain m.json {flags}"));
        let flag = flags.split(' ').next().unwrap();
        assert!(
            run.code == 2 && run.stderr.contains(flag) && run.stderr.contains("--agent"),
            "{flags}: {}",
            run.stderr
        );
    }
    assert_eq!(folder.run("explain m.json --stability super --optimal left").code, 0);
}

#[test]
fn a_flag_with_nothing_to_do_is_named() {
    let folder = Folder::with(OPPOSED);
    for (flags, idle) in
        [("--stability super --tie-break lottery", "--tie-break"), ("--tie-break listed --effort 3", "--effort")]
    {
        let run = folder.run(&format!("solve m.json -q {flags}"));
        assert!(run.code == 0 && run.stderr.starts_with(&format!("warning: {idle}")), "{flags}: {}", run.stderr);
    }
    assert_eq!(folder.run("completions bash --format json").code, 2);
}

#[test]
fn the_short_help_fits_a_screen_and_the_long_one_has_the_rest() {
    let folder = Folder::with("");
    let [short, long] = ["-h", "--help"].map(|flag| folder.run(&format!("solve {flag}")).stdout);
    assert!(short.lines().count() <= 30 && short.contains("--optimal") && !short.contains("--encoding"), "{short}");
    assert!(long.contains("--encoding"));
}
