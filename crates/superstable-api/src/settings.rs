//! A request as a list of settings: changing one, and writing them all as a command line.

use serde_json::{Map, Value};
use superstable_io::{Setting, Spelling};

use crate::{Command, Error, Input, Request, Result};

/// The lists whose flag is repeated for each item. The others are written with commas.
const REPEATED: [&str; 3] = ["answers", "correct", "leave_out"];

impl Request {
    /// Changes one setting of the command or of the input. `Null` restores its default.
    ///
    /// ```
    /// use superstable_api::{Command, Input, Request};
    /// use superstable_io::{Setting, Source};
    ///
    /// let mut input = Input::default();
    /// input.market.push(Source::path("my form.csv"));
    /// let mut request = Request::new(input, Command::Solve(Default::default()));
    /// request.apply(&Setting::new("left_unlisted", "last"))?;
    /// request.apply(&Setting::new("seed", 7))?;
    /// assert_eq!(request.command_line(), "superstable solve 'my form.csv' --left-unlisted last --seed 7");
    /// # Ok::<(), superstable_api::Error>(())
    /// ```
    ///
    /// # Errors
    /// If neither has such a setting, or the value does not fit it.
    pub fn apply(&mut self, setting: &Setting) -> Result<()> {
        let misfit = |error: serde_json::Error| Error::usage(format!("{setting} does not fit: {error}"));
        let (name, mut fields) = self.command.parts();
        if fields.contains_key(&setting.name) {
            fields.insert(setting.name.clone(), setting.value.clone());
            fields.retain(|_, value| !value.is_null());
            self.command = serde_json::from_value(Map::from_iter([(name, fields.into())]).into()).map_err(misfit)?;
        } else if setting.name == "answers" {
            self.input.answers =
                serde_json::from_value::<Option<_>>(setting.value.clone()).map_err(misfit)?.unwrap_or_default();
        } else {
            self.input.options.apply(setting)?;
        }
        Ok(())
    }

    /// The command that does the same in a terminal, in the folder that has the files.
    pub fn command_line(&self) -> String {
        let (name, own) = self.command.parts();
        let default =
            serde_json::from_value::<Command>(serde_json::json!({&name: {}})).map(|command| command.parts().1);
        let input = |input: &Input| {
            let mut fields = fields_of(&input.options);
            fields.insert("answers".to_owned(), input.answers.iter().map(|source| source.name()).collect());
            fields
        };
        let settings = differing(input(&self.input), &input(&Input::default()))
            .into_iter()
            .chain(differing(own, &default.unwrap_or_default()));
        let (kinds, flags): (Vec<Setting>, Vec<Setting>) = settings.partition(|setting| setting.name == "kind");
        let files = self.input.market.iter().map(|source| source.name());
        let words = kinds
            .iter()
            .filter_map(|kind| kind.value.as_str().map(str::to_owned))
            .chain(files)
            .map(|word| Setting::shell_word(&word));
        let words: Vec<String> = words.chain(flags.iter().map(|flag| flag.spelled(Spelling::Flags))).collect();
        format!("superstable {} {}", name.replace("polytope-", "polytope "), words.join(" "))
    }
}

impl Command {
    /// Its name, and its settings by name.
    fn parts(&self) -> (String, Map<String, Value>) {
        fields_of(self).into_iter().next().map(|(name, fields)| (name, fields_of(&fields))).unwrap_or_default()
    }
}

fn fields_of(value: &impl serde::Serialize) -> Map<String, Value> {
    if let Ok(Value::Object(fields)) = serde_json::to_value(value) { fields } else { Map::new() }
}

fn differing(fields: Map<String, Value>, defaults: &Map<String, Value>) -> Vec<Setting> {
    let setting = |(name, value): (String, Value)| match value {
        Value::Array(items) if REPEATED.contains(&name.as_str()) => {
            Setting::new(name, items.into_iter().map(|item| vec![item]).collect::<Vec<_>>())
        }
        // Rows of fixed pairs have a flag of their own.
        Value::Array(_) if name == "fixed" => Setting::new("fix", value),
        _ => Setting::new(name, value),
    };
    fields
        .into_iter()
        .filter(|(name, value)| name == "kind" || defaults.get(name) != Some(value))
        .map(setting)
        .collect()
}
