//! The stream of events that both syntaxes are read as.

use std::borrow::Cow;

use crate::Problem;
use crate::limits::MAX_DEPTH;
use crate::read::cells::Text;
use crate::read::place::{Origin, Place};

#[derive(Clone)]
pub(super) enum Event<'a> {
    Map,
    List,
    /// Of the innermost map or list.
    End,
    Scalar(Cow<'a, str>),
    Null,
}

pub(super) trait Events<'a> {
    fn next(&mut self) -> Result<Event<'a>, Problem>;

    /// Where the last event started.
    fn place(&self) -> Place;

    fn text(&self) -> &'a Text;

    /// Checks that nothing follows the document.
    fn finish(&mut self) -> Result<(), Problem> {
        Ok(())
    }

    /// Leaves the container that was just opened, and that another reader found to end at `end`.
    fn jump_past_container(&mut self, _end: usize) {}

    /// A problem with the last event.
    fn problem(&self, message: impl AsRef<str>, fix: &str) -> Problem {
        self.text().locate(self.place(), Problem::new(message).fix(fix))
    }

    /// The next key of a map, or `None` at its end.
    fn key(&mut self) -> Result<Option<Cow<'a, str>>, Problem> {
        match self.next()? {
            Event::Scalar(key) => Ok(Some(key)),
            Event::End => Ok(None),
            _ => Err(self.problem("a key must be a name", "put it in quotes")),
        }
    }

    /// The next value, which must be `what`: a name or a number.
    fn scalar(&mut self, what: &str) -> Result<Cow<'a, str>, Problem> {
        match self.next()? {
            Event::Scalar(value) => Ok(value),
            _ => Err(self.problem(format!("this is not {what}"), &format!("give {what}"))),
        }
    }

    /// Enters the next value, which must be a map or a list like `opener`, and like `example`.
    fn open(&mut self, opener: Event, example: &str) -> Result<(), Problem> {
        if std::mem::discriminant(&self.next()?) == std::mem::discriminant(&opener) {
            return Ok(());
        }
        Err(self.problem("this value has the wrong form", &format!("write it like {example}")))
    }

    /// The rest of a list, which must be two names like `example`, with their places.
    fn two_names(&mut self, example: &str) -> Result<[(Cow<'a, str>, Place); 2], Problem> {
        let names = [(self.scalar("a name")?, self.place()), (self.scalar("a name")?, self.place())];
        match self.next()? {
            Event::End => Ok(names),
            _ => Err(self.problem("there are more than two names here", &format!("write it like {example}"))),
        }
    }

    /// Passes over the value that `first` starts.
    fn skip(&mut self, mut first: Event<'a>) -> Result<(), Problem> {
        let mut depth = 0;
        loop {
            match first {
                Event::Map | Event::List => depth += 1,
                Event::End => depth -= 1,
                Event::Scalar(_) | Event::Null => {}
            }
            if depth <= 0 {
                return Ok(());
            }
            first = self.next()?;
        }
    }
}

pub(super) fn too_deep() -> Problem {
    Problem::new(format!("the nesting is past the limit of {MAX_DEPTH} levels")).fix("check the brackets")
}
