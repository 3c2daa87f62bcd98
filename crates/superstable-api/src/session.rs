//! What a front end lends to a command while it runs.

use superstable::{Monitor, Unmonitored};
use superstable_io::{Note, Noted, Spelling};

/// How to speak to the user, and where notes and progress go. The default is silent.
///
/// ```
/// use superstable_api::Session;
/// use superstable_io::{Note, Spelling};
///
/// let print = |note: Note| eprintln!("{note}");
/// let session = Session::new(Spelling::Keywords, &superstable::Unmonitored, &print);
/// assert_eq!(session.spelling(), Spelling::Keywords);
/// ```
#[derive(Clone, Copy)]
pub struct Session<'a> {
    pub(crate) spelling: Spelling,
    pub(crate) monitor: &'a dyn Monitor,
    on_note: &'a (dyn Fn(Note) + Sync),
}

impl Default for Session<'_> {
    fn default() -> Self {
        Self::new(Spelling::Flags, &Unmonitored, &drop)
    }
}

impl<'a> Session<'a> {
    /// A session that passes each note to `on_note` as it arises, already in this spelling.
    pub fn new(spelling: Spelling, monitor: &'a dyn Monitor, on_note: &'a (dyn Fn(Note) + Sync)) -> Self {
        Self { spelling, monitor, on_note }
    }

    /// How messages name a setting.
    pub fn spelling(&self) -> Spelling {
        self.spelling
    }

    /// For work that is only a trial.
    pub(crate) fn without_notes(&self) -> Self {
        Self { on_note: &drop, ..*self }
    }

    pub(crate) fn note(&self, text: impl AsRef<str>) {
        self.pass_on(&[Note::info(text)]);
    }

    pub(crate) fn warn(&self, text: impl AsRef<str>) {
        self.pass_on(&[Note::warning(text)]);
    }

    pub(crate) fn pass_on(&self, notes: &[Note]) {
        notes.iter().for_each(|note| (self.on_note)(note.clone().spelled(self.spelling)));
    }

    /// What was read from a further file, after passing on its notes.
    pub(crate) fn noted<T>(&self, read: Noted<T>) -> T {
        self.pass_on(&read.notes);
        read.value
    }
}
