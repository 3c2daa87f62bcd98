//! Every superstable command as a request and an answer. The command line, the Python package and
//! the web page only translate to and from these.
//!
//! A [`Request`] is plain data. An [`Answer`] serialises as the command's JSON, and its text and
//! tables are made from it. Given its sources as bytes and no time limit, nothing here needs a file
//! system, a clock or a thread.
//!
//! ```
//! use superstable_api::{Format, Request, Session};
//!
//! let request: Request = serde_json::from_value(serde_json::json!({
//!     "input": {"market": [
//!         {"name": "form.csv", "text": "Student,First choice,Second choice\nAna,Bees,Ants\nBen,Ants,\n"},
//!         {"name": "labs.csv", "text": "Lab,Seats\nBees,1\nAnts,1\n"},
//!     ]},
//!     "command": {"solve": {"optimal": "generous"}},
//! }))?;
//! let answer = request.run(&Session::default())?;
//! assert_eq!(serde_json::to_value(&answer)?["pairs"][0], serde_json::json!(["Ana", "Bees"]));
//!
//! let mut csv = Vec::new();
//! answer.write(Format::Csv, &Session::default(), &mut csv)?;
//! assert!(csv.starts_with(b"student,lab,"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod commands;
pub mod named;

mod answer;
mod choice;
mod error;
mod given;
mod input;
mod lattice;
mod output;
mod provenance;
mod refine;
mod request;
mod session;
mod settings;
mod word;

pub use answer::Answer;
pub use choice::{Choice, Guarantee};
pub use error::{Error, ErrorKind, Fault, Refusal, Result};
pub use given::Given;
pub use input::{Input, Subject};
pub use lattice::Scope;
pub use output::{Format, Stream};
pub use provenance::Provenance;
pub use request::{Command, Request};
pub use session::Session;
