//! Small markets that broke other solvers, each with every right answer.

use serde_json::Value;
use superstable::{Preferences, Stability};

use super::{Plain, Spec};

pub struct Case {
    pub name: String,
    pub spec: Spec,
    json: Value,
}

fn position(market: &Value, side: &str, name: &Value) -> usize {
    market[side].as_object().unwrap().keys().position(|key| name == key).unwrap()
}

impl Case {
    /// Every matching of this kind, sorted.
    pub fn answers(&self, kind: Stability) -> Vec<Plain> {
        let market = &self.json["market"];
        let read = |pairs: &Value| {
            let pairs = pairs.as_array().unwrap().iter();
            let mut plain: Plain =
                pairs.map(|pair| (position(market, "left", &pair[0]), position(market, "right", &pair[1]))).collect();
            plain.sort_unstable();
            plain
        };
        let mut answers: Vec<Plain> = self.json[kind.as_str()].as_array().unwrap().iter().map(read).collect();
        answers.sort();
        answers
    }
}

pub fn all() -> Vec<Case> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap();
    let cases: Vec<Case> = folder.map(|file| read(&file.unwrap().path())).collect();
    assert!(!cases.is_empty());
    cases
}

fn read(path: &std::path::Path) -> Case {
    let json: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let market = &json["market"];
    let agents = |side: &str| market[side].as_object().unwrap().values();
    let capacities = ["left", "right"]
        .map(|side| agents(side).map(|agent| agent["capacity"].as_u64().unwrap_or(1) as u32).collect());
    let preferences = [("left", "right"), ("right", "left")].map(|(side, other)| {
        let tie = |tie: &Value| {
            let names = tie.as_array().map_or(std::slice::from_ref(tie), Vec::as_slice);
            names.iter().map(|name| position(market, other, name) as u32).collect()
        };
        let ties = |agent: &Value| agent.get("prefs").unwrap_or(agent).as_array().unwrap().iter().map(tie).collect();
        agents(side).map(|agent| Preferences::Ties(ties(agent))).collect()
    });
    Case {
        name: path.file_stem().unwrap().to_string_lossy().into(),
        spec: Spec { capacities, preferences, groups: Vec::new(), seed: 0 },
        json,
    }
}
