//! The web page's binding: files and settings in, and answers out as JSON or as written bytes.
//!
//! Every call is given all the settings, so the page can replace its worker at any time. A refusal is
//! thrown as JSON.

mod engine;
mod fields;
mod host;
mod replies;

pub use engine::Engine;
