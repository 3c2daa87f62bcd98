//! The folders in tests/cases, each read rightly, or asked about with an option that leads to the right market.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use serde::Deserialize;
use serde_json::{Value, json};
use superstable::{Agent, Market, Objective, Side, SolveOptions, Unmonitored};
use superstable_io::{Companions, ReadOptions, Setting, Source, inspect, read_market};

#[derive(Deserialize)]
struct Case {
    args: Vec<String>,
    left: Option<Vec<String>>,
    or_left: Option<Vec<String>>,
    seats: Option<BTreeMap<String, u32>>,
    pairs: Option<Vec<(String, String)>>,
    #[serde(default)]
    outcome: Vec<String>,
    #[serde(default)]
    exit: Vec<u8>,
    #[serde(default)]
    says: Vec<String>,
}

/// What a case's arguments say.
#[derive(Default)]
struct Command {
    sources: Vec<Source>,
    options: ReadOptions,
    weights: Option<Source>,
}

impl Command {
    fn parse(args: &[String], folder: &Path) -> Self {
        let (mut command, mut args) = (Self::default(), args.iter());
        while let Some(arg) = args.next() {
            let Some(flag) = arg.strip_prefix("--") else {
                command.sources.push(Source::path(folder.join(arg)));
                continue;
            };
            let (name, text) = (flag.replace('-', "_"), args.next().unwrap());
            match &*name {
                "optimal" => assert_eq!(text, "max-weight"),
                "weights" => command.weights = Some(Source::path(folder.join(text))),
                "capacities" => command.options.capacities = Some(Source::path(folder.join(text))),
                _ => {
                    let value: Value = if name.ends_with("columns") {
                        json!([text])
                    } else {
                        text.parse::<u32>().map_or(json!(text), Value::from)
                    };
                    command.options.apply(&Setting::new(name, value)).unwrap();
                }
            }
        }
        command
    }

    /// `read`, `asked`, `wrong` or `stuck`.
    fn outcome(&self, case: &Case, options: &ReadOptions, questions: usize) -> &'static str {
        let inspection = inspect(&self.sources, options);
        let error = match read_market(&self.sources, options) {
            Ok(loaded) => return if self.is_right(case, &loaded.market) { "read" } else { "wrong" },
            Err(error) => error,
        };
        assert!(error.questions().eq(&inspection.questions));
        let leads_there =
            inspection.questions.iter().take(questions.min(1)).flat_map(|question| &question.options).any(|option| {
                let mut options = options.clone();
                option.settings.iter().for_each(|setting| options.apply(setting).unwrap());
                matches!(self.outcome(case, &options, questions - 1), "read" | "asked")
            });
        if leads_there { "asked" } else { "stuck" }
    }

    fn is_right(&self, case: &Case, market: &Market) -> bool {
        if let Some(expected) = &case.pairs {
            let mut options = SolveOptions::default();
            if let Some(weights) = &self.weights {
                options.weights = Some(Companions::new(market, &self.options).weights(weights).unwrap().value);
                options.optimal = Objective::MaxWeight;
            }
            let matching = market.solve(&options, &Unmonitored).unwrap().unwrap().matching;
            let name = |agent| market.name(agent).to_owned();
            return matching.len() == expected.len()
                && matching.pairs().iter().all(|pair| expected.contains(&(name(pair.left()), name(pair.right()))));
        }
        let lists = Some(market.agents(Side::Left).map(|agent| wishes(market, agent)).collect());
        let seats =
            market.agents(Side::Right).map(|agent| (market.name(agent).to_owned(), market.capacity(agent))).collect();
        (lists == case.left || lists == case.or_left) && case.seats.as_ref().is_none_or(|expected| *expected == seats)
    }
}

/// Such as `a > b = c`.
fn wishes(market: &Market, agent: Agent) -> String {
    let pairs: Vec<_> = market.choices(agent).collect();
    let ties =
        pairs.chunk_by(|&one, &other| market.rank(Side::Left, one) == market.rank(Side::Left, other)).map(|tie| {
            let mut names: Vec<&str> = tie.iter().map(|pair| market.name(pair.right())).collect();
            names.sort_unstable();
            names.join(" = ")
        });
    ties.collect::<Vec<_>>().join(" > ")
}

/// Why the case does not hold, if it does not.
fn fault(folder: &Path) -> Option<String> {
    let case: Case = serde_json::from_slice(&fs::read(folder.join("case.json")).unwrap()).unwrap();
    let command = Command::parse(&case.args, folder);
    let (exit, said) = match read_market(&command.sources, &command.options) {
        Ok(loaded) => (0, loaded.notes.iter().map(|note| format!("{note}\n")).collect()),
        Err(error) => (2, error.to_string()),
    };
    let said = said.replace(&*folder.to_string_lossy(), "");
    if !case.says.is_empty() {
        let holds = case.exit.contains(&exit) && case.says.iter().any(|words| said.to_lowercase().contains(words));
        return (!holds).then_some(said);
    }
    let outcome = command.outcome(&case, &command.options, 3);
    (!case.outcome.iter().any(|allowed| allowed == outcome)).then(|| format!("{outcome}: {said}"))
}

#[test]
fn every_case_holds() {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases")).unwrap();
    let folders: Vec<_> = entries.map(|entry| entry.unwrap().path()).filter(|path| path.is_dir()).collect();
    let faults: Vec<String> = folders
        .iter()
        .filter_map(|folder| Some(format!("{}: {}", folder.file_name()?.display(), fault(folder)?)))
        .collect();
    assert!(folders.len() >= 71 && faults.is_empty(), "{}", faults.join("\n"));
}
