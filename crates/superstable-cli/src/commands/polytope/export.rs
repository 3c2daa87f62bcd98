use std::path::{Path, PathBuf};

use superstable::Stability;
use superstable::polytope::{Form, System};
use superstable_io::results::counted;
use superstable_io::{Table, WriteError, programme, write_atomically, write_csv};

use crate::arguments::{MarketArgs, one_of};
use crate::failure::{Answer, Failure, Result};
use crate::output::{Format, Output};

/// Write the programme as an lp or mps file, for any solver
#[derive(clap::Args)]
#[command(after_help = "Examples:
  superstable polytope export market.json --form paper -o model.lp
  superstable polytope export students.csv projects.csv --stability weak -o model.mps")]
pub(super) struct Export {
    /// Which matchings; weak is an integer programme
    #[arg(long, value_name = "KIND", default_value = "super", value_parser = one_of::<Stability>(["super", "strong", "weak"]))]
    stability: Stability,
    /// The paper's inequalities, the same with running sums, or the rotation poset's [default: compact, or rotations with capacities]
    #[arg(long, value_parser = one_of::<Form>(Form::ALL.iter().map(|form| form.as_str())))]
    form: Option<Form>,
    /// Maximise these, not the size: a table of left,right,weight; a missing pair weighs 0
    #[arg(long, value_name = "FILE")]
    weights: Option<PathBuf>,
    /// Write the CSV table from variables to pairs here [default: the model's name with .key.csv added]
    #[arg(long, value_name = "FILE")]
    key: Option<PathBuf>,
    #[command(flatten)]
    input: MarketArgs,
}

impl Export {
    pub fn run(&self, output: &Output) -> Result {
        let format = output.format(&[Format::Lp, Format::Mps])?;
        if self.key.as_deref().is_some_and(|key| Some(key) == output.file() || key == Path::new("-")) {
            return Err(Failure::Usage("the key needs a file of its own; give --key another name".to_owned()));
        }
        let market = &self.input.load(output)?.market;
        let weights = super::weights(self.weights.as_deref(), market, output)?;
        let system = System::new(market, self.stability, self.form, weights.as_ref())?;
        output.write(|out| {
            Ok(if format == Format::Lp {
                programme::write_lp(&system, out)
            } else {
                programme::write_mps(&system, out)
            }?)
        })?;
        let key = self.key.clone().or_else(|| key_beside(output.file()?));
        if let Some(key) = &key {
            write_key(key, &programme::key(&system, market))?;
        }
        output.note(&format!(
            "The model has {}, {} and {}. {} names the pair of each x variable.",
            counted(system.variables().len(), "variable"),
            counted(system.rows().len(), "row"),
            counted(system.nonzeros(), "nonzero"),
            key.map_or("--key FILE".to_owned(), |key| key.display().to_string()),
        ));
        Ok(Answer::Done)
    }
}

/// Only beside a model file: `-o` may also name a pipe or a device.
fn key_beside(model: &Path) -> Option<PathBuf> {
    let is_model =
        ["lp", "mps"].iter().any(|known| model.extension().is_some_and(|found| found.eq_ignore_ascii_case(known)));
    is_model.then(|| model.with_added_extension("key.csv"))
}

fn write_key(path: &Path, key: &Table) -> Result<()> {
    write_atomically(path, |out| write_csv(key, out)).map_err(|error| match error {
        WriteError::Io(error) => Failure::Usage(format!("cannot write the key {}: {}", path.display(), error.kind())),
        other => other.into(),
    })
}
