//! The folders in tests/cases, each read rightly, or asked about with an option that leads to the right market.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde::Deserialize;
use serde_json::Value;

use crate::support::Run;

const MOST_QUESTIONS: usize = 4;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Case {
    #[serde(skip)]
    folder: PathBuf,
    args: Vec<String>,
    left: Option<Vec<String>>,
    or_left: Option<Vec<String>>,
    seats: Option<BTreeMap<String, u64>>,
    pairs: Option<Vec<Value>>,
    outcome: Vec<String>,
    exit: Vec<i32>,
    says: Vec<String>,
    prints: Vec<String>,
    never: Vec<String>,
}

impl Case {
    fn run(&self, command: &str, args: &[String]) -> Run {
        let mut program = Command::new(env!("CARGO_BIN_EXE_superstable"));
        Run::of(program.current_dir(&self.folder).args(command.split(' ')).args(args))
    }

    /// `read`, `asked`, `warned`, `wrong` or `stuck`.
    fn outcome(&self, args: &[String], questions: usize) -> &'static str {
        let run = self.run(if self.pairs.is_some() { "solve --format json" } else { "convert --format json" }, args);
        let strict = ["--strict".to_owned()];
        if run.code == 0 {
            let is_put_right =
                || !args.contains(&strict[0]) && self.outcome(&[args, &strict].concat(), MOST_QUESTIONS) == "asked";
            return match self.is_right(&run.json()) {
                true => "read",
                false if run.stderr.contains("warning") && is_put_right() => "warned",
                false => "wrong",
            };
        }
        assert_eq!(run.code, 2, "{}: {}", self.folder.display(), run.stderr);
        let inspected = self.run("inspect --format json", args);
        let inspected: Value = serde_json::from_str(&inspected.stdout).unwrap_or_default();
        let offered = inspected["questions"][0]["options"].as_array().filter(|_| questions > 0);
        let leads_there = offered.into_iter().flatten().any(|option| {
            let answer = Vec::<String>::deserialize(&option["args"]).unwrap();
            matches!(self.outcome(&[args, &answer].concat(), questions - 1), "read" | "asked" | "warned")
        });
        if leads_there { "asked" } else { "stuck" }
    }

    fn is_right(&self, json: &Value) -> bool {
        if let Some(expected) = &self.pairs {
            let pairs = json["pairs"].as_array().unwrap();
            return pairs.len() == expected.len() && pairs.iter().all(|pair| expected.contains(pair));
        }
        let lists = Some(json["left"].as_object().unwrap().values().map(wishes).collect());
        let seats = json["right"].as_object().unwrap().iter();
        let seats = seats.map(|(name, agent)| (name.clone(), agent["capacity"].as_u64().unwrap_or(1))).collect();
        (lists == self.left || lists == self.or_left) && self.seats.as_ref().is_none_or(|expected| *expected == seats)
    }

    /// Why the case does not hold, if it does not.
    fn fault(&self) -> Option<String> {
        if self.exit.is_empty() {
            let outcome = self.outcome(&self.args, MOST_QUESTIONS).to_owned();
            return (!self.outcome.contains(&outcome)).then_some(outcome);
        }
        let Run { code, stdout, stderr } = self.run("solve", &self.args);
        let holds = self.exit.contains(&code)
            && (self.says.is_empty() || self.says.iter().any(|words| stderr.to_lowercase().contains(words)))
            && (code != 0 || self.prints.iter().all(|words| stdout.contains(words)))
            && !self.never.iter().any(|words| stdout.contains(words));
        (!holds).then(|| format!("exit {code}: {stderr}{stdout}"))
    }
}

/// Such as `a > b = c`.
fn wishes(agent: &Value) -> String {
    let ties = agent.as_array().or(agent["prefs"].as_array()).into_iter().flatten().map(|tie| {
        let members = tie.as_array().map_or(std::slice::from_ref(tie), Vec::as_slice);
        let mut names: Vec<&str> = members.iter().map(|name| name.as_str().unwrap()).collect();
        names.sort_unstable();
        names.join(" = ")
    });
    ties.collect::<Vec<_>>().join(" > ")
}

#[test]
fn every_case_holds() {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases")).unwrap();
    let folders: Vec<_> = entries.map(|entry| entry.unwrap().path()).filter(|path| path.is_dir()).collect();
    let fault = |folder: &PathBuf| {
        let case = serde_json::from_slice(&fs::read(folder.join("case.json")).unwrap()).unwrap();
        Some(format!("{}: {}", folder.file_name()?.display(), Case { folder: folder.clone(), ..case }.fault()?))
    };
    let faults: Vec<String> = folders.iter().filter_map(fault).collect();
    assert!(folders.len() >= 116 && faults.is_empty(), "{}", faults.join("\n"));
}
