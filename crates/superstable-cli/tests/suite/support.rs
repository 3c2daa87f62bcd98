//! Runs the binary in a scratch folder.

use std::process::Output;

use serde_json::Value;

/// Two students tied for one seat: weakly stable only.
pub const ONE_SEAT: &str =
    r#"{"sides": ["student", "lab"], "left": {"Ana": ["x"], "Ben": ["x"]}, "right": {"x": [["Ana", "Ben"]]}}"#;

/// Two super-stable matchings, one rotation apart.
pub const OPPOSED: &str =
    r#"{"left": {"a": ["x", "y"], "b": ["y", "x"]}, "right": {"x": ["b", "a"], "y": ["a", "b"]}}"#;

pub struct Folder(tempfile::TempDir);

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn of(command: &mut std::process::Command) -> Self {
        let Output { status, stdout, stderr } = command.output().unwrap();
        Self {
            code: status.code().unwrap(),
            stdout: String::from_utf8(stdout).unwrap(),
            stderr: String::from_utf8(stderr).unwrap(),
        }
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|_| panic!("not JSON: {}{}", self.stdout, self.stderr))
    }

    pub fn json_lines(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

impl Folder {
    /// A folder that holds `market` as m.json.
    pub fn with(market: &str) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("m.json", market);
        folder
    }

    pub fn generated(arguments: &str) -> Self {
        let folder = Self::with("");
        assert_eq!(folder.run(&format!("generate {arguments} -o m.json")).code, 0);
        folder
    }

    pub fn path(&self, name: &str) -> std::path::PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::write(self.0.path().join(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    pub fn command(&self, arguments: &str) -> std::process::Command {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_superstable"));
        command.current_dir(self.0.path()).args(arguments.split_whitespace());
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        Run::of(&mut self.command(arguments))
    }

    pub fn json(&self, arguments: &str) -> Value {
        self.run(&format!("{arguments} --format json")).json()
    }
}
