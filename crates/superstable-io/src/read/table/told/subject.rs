//! How a setting names a table: by its sheet, by its file, or by the file's number.

use std::path::Path;

use crate::printable::{listed, quoted};
use crate::read::cells::Sheet;
use crate::read::names::fold;
use crate::read::place::Origin;
use crate::{Problem, Setting};

/// Each file's sheets. A file that is not a table has none.
#[derive(Clone, Copy)]
pub(super) struct Tables<'f, 'a>(pub &'f [Vec<&'a Sheet>]);

impl<'a> Tables<'_, 'a> {
    pub fn all(self) -> impl Iterator<Item = &'a Sheet> + Clone {
        self.0.iter().flatten().copied()
    }

    /// The positions, among all the sheets, of those that `name` means.
    pub fn called(self, name: &str) -> Vec<usize> {
        let name = name.trim();
        let files =
            self.0.iter().zip(1_usize..).flat_map(|(file, number)| file.iter().map(move |&sheet| (sheet, number)));
        let tests: [&dyn Fn(&Sheet, usize) -> _; 4] = [
            &|sheet, _| sheet.name() == name || sheet.file == name,
            &|sheet, _| sheet.title.as_deref().is_some_and(|title| fold(title) == fold(name)),
            &|sheet, _| [sheet.name(), &sheet.file].iter().any(|path| Path::new(path).ends_with(name)),
            &|_, number| name.parse() == Ok(number),
        ];
        let passing = |test: &dyn Fn(&Sheet, usize) -> bool| -> Vec<usize> {
            // A part of a sheet does not answer to the name of its file.
            let is_meant = |sheet: &Sheet, number| {
                if sheet.is_part() { sheet.title.as_deref() == Some(name) } else { test(sheet, number) }
            };
            files
                .clone()
                .enumerate()
                .filter(|&(_, (sheet, number))| is_meant(sheet, number))
                .map(|(at, _)| at)
                .collect()
        };
        tests.into_iter().map(passing).find(|found| !found.is_empty() && !name.is_empty()).unwrap_or_default()
    }

    /// The sheets that `name`, with or without a colon after it, means. They must all be in one file.
    pub fn one_file(self, name: &str) -> Result<Vec<usize>, Problem> {
        let whole = Some(self.called(name)).filter(|found| !found.is_empty());
        let found = whole.unwrap_or_else(|| self.called(name.trim_end().trim_end_matches(':')));
        let file_of =
            |&at: &usize| self.0.iter().enumerate().flat_map(|(file, sheets)| sheets.iter().map(move |_| file)).nth(at);
        let (role, name) = (Setting::named("role"), quoted(name));
        let message = match &found[..] {
            [] => format!("{role} names {name}, and no table is called that"),
            [first, .., last] if file_of(first) != file_of(last) => {
                format!("{role} names {name}, which several tables are called")
            }
            _ => return Ok(found),
        };
        let names = (0..self.all().count()).map(|at| self.shortest_name(at));
        Err(Problem::new(message).fix(format!("the tables are {}", listed(names))))
    }

    /// For "form.csv:Name", the sheets before the colon and what follows it.
    pub fn split(self, subject: &str) -> Option<(Vec<usize>, &str)> {
        let mut cuts =
            subject.match_indices(':').map(|(at, _)| (self.called(&subject[..at]), subject[at + 1..].trim()));
        let is_part =
            |(sheets, _): &(Vec<usize>, &str)| sheets.iter().any(|&at| self.all().nth(at).is_some_and(Sheet::is_part));
        cuts.clone().find(is_part).or_else(|| cuts.find(|(sheets, _)| !sheets.is_empty()))
    }

    /// A name that means only the sheet at this position.
    pub fn shortest_name(self, position: usize) -> String {
        let sheet = self.all().nth(position).expect("the position is a sheet's");
        let file = self.0.iter().position(|file| file.iter().any(|own| std::ptr::eq(*own, sheet))).unwrap_or(0);
        let base = Path::new(&sheet.file).file_name().and_then(|name| name.to_str());
        let title = sheet.title.as_deref().filter(|_| self.0[file].len() > 1);
        let mut names = title.into_iter().chain(base).chain([sheet.name()]);
        names.find(|name| self.called(name) == [position]).map_or_else(|| (file + 1).to_string(), str::to_owned)
    }
}
