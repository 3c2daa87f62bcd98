//! Reads the comparisons that agents were asked for.

use superstable::{Agent, Comparison, Market, Side};

use super::reader::{Agents, Companions, Noted, first_sheet};
use crate::printable::{counted, quoted};
use crate::read::cells::Sheet;
use crate::read::findings::Findings;
use crate::read::names::fold;
use crate::read::nouns::singular;
use crate::read::numbers::is_blank;
use crate::read::place::Origin;
use crate::{Problem, ReadError, ReadOptions, Source};

/// Reads the columns `side,agent,better,worse`, or `side,agent,first,second,answer`, for
/// [`Market::refine`]. An answer is the preferred option's name, or the word `first` or `second`; a
/// blank is no answer. A side is `left`, `right` or the market's word for it.
///
/// ```
/// use superstable_io::{Source, read_answers};
///
/// let market = superstable::generate::irving_leather(2)?;
/// let table = Source::bytes("a.csv", "side,agent,first,second,answer\nleft,1,2,1,second\nleft,2,1,2,\n");
/// let answers = read_answers(&table, &market)?.value;
/// assert_eq!((answers.len(), market.name(answers[0].better)), (1, "1"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If a side or a name is unknown, or an answer is neither option.
pub fn read_answers(source: &Source, market: &Market) -> Result<Noted<Vec<Comparison>>, ReadError> {
    Companions::new(market, &ReadOptions::default()).answers(source)
}

impl Companions<'_> {
    /// As [`read_answers`].
    ///
    /// # Errors
    /// The same.
    pub fn answers(&self, source: &Source) -> Result<Noted<Vec<Comparison>>, ReadError> {
        self.read(source, |input, agents, findings| {
            let sheet = first_sheet(input, agents)?;
            let (first_row, columns) = Columns::find(&sheet, agents)?;
            let is_used = |column: usize| {
                [columns.side, columns.agent]
                    .iter()
                    .chain(&columns.options)
                    .chain(&columns.answer)
                    .any(|&used| used == column)
            };
            sheet.refuse_flaws(|_, column| is_used(column), findings);
            let rows = first_row..sheet.row_count();
            let comparisons: Vec<_> =
                rows.clone().filter_map(|row| columns.comparison(&sheet, row, agents, findings)).collect();
            let blanks = Some(rows.len() - comparisons.len()).filter(|&blanks| blanks > 0);
            let blanks = blanks.map(|blanks| format!(", and {} left blank", counted(blanks, "question", "questions")));
            findings.note(format!(
                "{}: {}{}",
                sheet.name(),
                counted(comparisons.len(), "answer", "answers"),
                blanks.unwrap_or_default()
            ));
            Ok(comparisons)
        })
    }
}

struct Columns {
    side: usize,
    agent: usize,
    options: [usize; 2],
    /// Without it, the first option is the better.
    answer: Option<usize>,
}

impl Columns {
    /// The first row of the body, and the columns.
    fn find(sheet: &Sheet, agents: &Agents) -> Result<(usize, Self), Problem> {
        let headed = |row: usize| {
            let column = |heading: &str| sheet.cells(row).position(|cell| cell.eq_ignore_ascii_case(heading));
            let (options, answer) = match column("better").zip(column("worse")) {
                Some(options) => (options.into(), None),
                None => ([column("first")?, column("second")?], Some(column("answer")?)),
            };
            Some((row + 1, Self { side: column("side")?, agent: column("agent")?, options, answer }))
        };
        let is_bare =
            side_called(sheet.cell(0, 0), agents).is_some() && (0..sheet.row_count()).all(|row| sheet.width(row) == 4);
        let bare = is_bare.then_some((0, Self { side: 0, agent: 1, options: [2, 3], answer: None }));
        (0..sheet.row_count().min(30)).find_map(headed).or(bare).ok_or_else(|| {
            let fix = "head the columns side,agent,better,worse or side,agent,first,second,answer";
            sheet.problem(0, 0, Problem::new("this is not a table of answers").fix(fix))
        })
    }

    fn comparison(&self, sheet: &Sheet, row: usize, agents: &Agents, findings: &mut Findings) -> Option<Comparison> {
        let refuse = |column: usize, message: String, fix: String, findings: &mut Findings| {
            findings.problem(|| sheet.problem(row, column, Problem::new(message).fix(fix)));
            None
        };
        let Some(side) = side_called(sheet.cell(row, self.side), agents) else {
            let message = format!("{} is not a side", quoted(sheet.cell(row, self.side)));
            return refuse(self.side, message, "write left or right".to_owned(), findings);
        };
        let agent = agents.in_cell(side, sheet, row, self.agent, findings);
        let [first, second] = self.options.map(|column| agents.in_cell(side.other(), sheet, row, column, findings));
        let (agent, options) = (agent?, [first?, second?]);
        let name = |agent: Agent| quoted(agents.market.name(agent));
        if options[0] == options[1] {
            return refuse(
                self.options[1],
                format!("{} is compared with itself", name(options[0])),
                "name another".to_owned(),
                findings,
            );
        }
        let Some(column) = self.answer else {
            return Some(Comparison { agent, better: options[0], worse: options[1] });
        };
        let answer = sheet.cell(row, column);
        let by_name =
            options.iter().position(|&option| agents.get(side.other(), sheet.raw(row, column)) == Some(option));
        match by_name.or_else(|| ["first", "second"].iter().position(|word| answer.eq_ignore_ascii_case(word))) {
            Some(chosen) => Some(Comparison { agent, better: options[chosen], worse: options[1 - chosen] }),
            None if is_blank(answer) => None,
            None => {
                let fix = format!("write {} or {}, or leave it blank", name(options[0]), name(options[1]));
                refuse(column, format!("{} is neither option", quoted(answer)), fix, findings)
            }
        }
    }
}

fn side_called(text: &str, agents: &Agents) -> Option<Side> {
    let text = fold(text);
    let is_its_word =
        |side: &Side| [text.to_string(), singular(&text)].contains(&fold(&agents.word(*side)).into_owned());
    let mut by_word = Side::BOTH.into_iter().filter(is_its_word);
    Side::BOTH.into_iter().find(|side| side.as_str() == text).or(by_word.next().filter(|_| by_word.next().is_none()))
}
