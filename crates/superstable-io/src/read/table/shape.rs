//! Recognises a table's shape, and which columns hold its preferences.
//!
//! Headings are asked first, since ids and ranks are both small whole numbers. Where they are
//! silent, a column holds preferences if it names the other side's agents.

use superstable::Side;

use super::frame::{Column, Frame, pieces_of};
use super::heading::{Role, bracketed, partner_in};
use super::vocabulary::Vocabulary;
use crate::printable::quoted;
use crate::read::numbers::looks_numeric;
use crate::{Problem, ReadOptions, Shape};

pub(super) enum Layout {
    Names,
    /// Columns, best first, whose cells are each one tie.
    Choices(Vec<usize>),
    List(usize),
    Grid(Vec<usize>),
    /// Two columns of names, and the columns of values.
    Pairs([usize; 2], Vec<usize>),
}

impl Layout {
    pub fn columns(&self) -> Vec<usize> {
        match self {
            Self::Names => Vec::new(),
            Self::Choices(columns) | Self::Grid(columns) => columns.clone(),
            Self::List(column) => vec![*column],
            Self::Pairs(names, values) => [names, &values[..]].concat(),
        }
    }
}

pub(super) struct Recogniser<'a> {
    pub frame: &'a Frame<'a>,
    pub side: Side,
    pub other: &'a Vocabulary,
    pub options: &'a ReadOptions,
    /// The column that names the agents, as far as is known yet.
    pub label: usize,
    /// The columns that flags give another job.
    pub reserved: &'a [usize],
}

type Columns<'a> = Vec<&'a Column<'a>>;

fn indices(columns: &[&Column]) -> Vec<usize> {
    columns.iter().map(|column| column.index).collect()
}

impl<'a> Recogniser<'a> {
    pub fn layout(&self) -> Result<Layout, Problem> {
        let own = self.options.of(self.side);
        let named = own.columns.iter().map(|name| Ok(self.frame.column(self.frame.find(name, &self.flag("columns"))?)));
        let named: Columns = named.collect::<Result<_, Problem>>()?;
        if !named.is_empty() {
            return self.of_named_columns(&named, own.shape);
        }
        let missing = |what: &str| {
            self.frame
                .problem(format!("no column looks like {what}"), format!("name them with {}", self.flag("columns")))
        };
        let or_all = |columns: Columns<'a>| if columns.is_empty() { self.after_label() } else { columns };
        match own.shape {
            Some(Shape::Names) => Ok(Layout::Names),
            Some(Shape::Ragged) => Ok(Layout::Choices(indices(&self.after_label()))),
            Some(Shape::Pairs) => self.pairs(true).ok_or_else(|| missing("the values of pairs")),
            Some(Shape::Grid) => Ok(Layout::Grid(indices(&or_all(self.grid_columns()?)))),
            Some(Shape::Choices) => {
                let choices = self.choice_columns()?;
                Ok(Layout::Choices(indices(&or_all(if choices.is_empty() { self.naming_columns() } else { choices }))))
            }
            Some(Shape::List) => match or_all(self.naming_columns())[..] {
                [only] => Ok(Layout::List(only.index)),
                _ => Err(missing("the one list")),
            },
            None => self.recognise(),
        }
    }

    fn flag(&self, name: &str) -> String {
        format!("--{}-{name}", self.side.as_str())
    }

    fn free(&self) -> impl Iterator<Item = &'a Column<'a>> {
        self.frame.columns.iter().filter(|column| column.index != self.label && !self.reserved.contains(&column.index))
    }

    fn after_label(&self) -> Columns<'a> {
        self.free().filter(|column| column.index > self.label).collect()
    }

    fn has_number_flags(&self) -> bool {
        let own = self.options.of(self.side);
        self.options.values.or(own.values).is_some()
            || own.unacceptable.or(own.tolerance).is_some()
            || own.rows.is_some()
    }

    fn recognise(&self) -> Result<Layout, Problem> {
        if let Some(pairs) = self.pairs(false) {
            return Ok(pairs);
        }
        if self.frame.header.is_none() {
            let rest = self.after_label();
            return Ok(match rest[..] {
                [only] if only.is_numeric() && !self.names_partners(only) && !self.other.is_empty() => Layout::Names,
                [only] if only.sample.iter().any(|cell| cell.starts_with('[')) => Layout::List(only.index),
                [] => Layout::Names,
                _ => Layout::Choices(indices(&rest)),
            });
        }
        let (grid, choices) = (self.grid_columns(), self.choice_columns());
        let is_named_grid = |column: &&Column| !looks_numeric(partner_in(column.heading)) && self.heads_partner(column);
        match (grid, choices) {
            (Ok(grid), _)
                if 2 * grid.iter().copied().filter(is_named_grid).count() > grid.len()
                    && self.has_few_choices(&grid) =>
            {
                Ok(Layout::Grid(indices(&grid)))
            }
            (_, Err(problem)) => Err(problem),
            (_, Ok(choices))
                if choices.iter().any(|column| {
                    matches!(column.role, Role::Choice(_)) || !column.is_numeric() && !column.sample.is_empty()
                }) =>
            {
                Ok(Layout::Choices(indices(&choices)))
            }
            (Err(problem), _) => Err(problem),
            (Ok(grid), Ok(choices)) => self.grid_or_names(&grid, &choices),
        }
    }

    /// Whether no column outside `grid` is headed as a choice.
    fn has_few_choices(&self, grid: &Columns) -> bool {
        let is_choice = |column: &&Column| matches!(column.role, Role::Choice(_));
        self.free().filter(is_choice).count() == grid.iter().copied().filter(is_choice).count()
    }

    /// `numbered` are columns of numbers under bare numbers, which could be choices or a grid.
    fn grid_or_names(&self, grid: &Columns, numbered: &Columns) -> Result<Layout, Problem> {
        let all_cells_are =
            |is_it: &dyn Fn(&str) -> bool| numbered.iter().flat_map(|column| &column.sample).all(|cell| is_it(cell));
        let could_be_choices = !numbered.is_empty()
            && all_cells_are(&|cell| {
                self.other.could_define(cell) || self.other.is_empty() && cell.parse::<u32>().is_ok()
            });
        let heads_partners = numbered.iter().all(|column| self.other.is_empty() || self.heads_partner(column));
        if could_be_choices && !heads_partners && !self.has_number_flags() {
            return Ok(Layout::Choices(indices(numbered)));
        }
        if could_be_choices && !self.has_number_flags() {
            let fix = format!(
                "add --values ranks or --values scores for the first, or {} choices for the second",
                self.flag("shape")
            );
            return Err(self.frame.problem("the headings could be partners' ids, or the numbers of choices", fix));
        }
        let naming = self.naming_columns();
        let has_named_lists = naming.iter().any(|column| !column.is_numeric() && column.role != Role::Other);
        if !grid.is_empty() && !has_named_lists {
            return Ok(Layout::Grid(indices(grid)));
        }
        self.of_naming_columns(&naming)
    }

    fn of_named_columns(&self, named: &Columns<'a>, shape: Option<Shape>) -> Result<Layout, Problem> {
        let are_numbers = named.iter().all(|column| column.is_numeric() || column.sample.is_empty());
        let are_partners =
            named.iter().all(|column| self.heads_partner(column) && !matches!(column.role, Role::Choice(_)));
        let names_partners = named.iter().all(|column| self.names_partners(column) || column.sample.is_empty());
        let pairs = || self.pair_columns(&indices(named)).map(|names| Layout::Pairs(names, indices(named)));
        let is_valued =
            are_numbers && named.len() <= 2 && !are_partners && (!names_partners || named[0].role == Role::Value);
        match (shape, &named[..]) {
            (Some(Shape::Names), _) => Ok(Layout::Names),
            (Some(Shape::Grid), _) => Ok(Layout::Grid(indices(named))),
            (Some(Shape::Choices | Shape::Ragged), _) => Ok(Layout::Choices(indices(named))),
            (Some(Shape::List), [only]) => Ok(Layout::List(only.index)),
            (Some(Shape::List), _) => {
                Err(self.frame.problem("a list is in one column", format!("give {} just one", self.flag("columns"))))
            }
            (Some(Shape::Pairs), _) => {
                pairs().ok_or_else(|| self.frame.problem("pairs need two columns of names", "add the other"))
            }
            (None, _) if is_valued && !self.other.is_empty() | (named[0].role == Role::Value) && pairs().is_some() => {
                Ok(pairs().unwrap_or(Layout::Names))
            }
            (None, _) if are_numbers && (are_partners || self.has_number_flags() && !names_partners) => {
                Ok(Layout::Grid(indices(named)))
            }
            (None, [only]) => self.of_naming_columns(&vec![only]),
            (None, _) => Ok(Layout::Choices(indices(named))),
        }
    }

    /// The two columns of names in a table of pairs.
    fn pair_columns(&self, values: &[usize]) -> Option<[usize; 2]> {
        let could_name =
            |column: &&Column| matches!(column.role, Role::Label(_) | Role::Other) && !values.contains(&column.index);
        let mut names: Columns = self.frame.columns.iter().filter(could_name).collect();
        if names.iter().filter(|column| column.role != Role::Other).count() >= 2 {
            names.retain(|column| column.role != Role::Other);
        }
        if names.iter().filter(|column| matches!(column.role, Role::Label(3..))).count() >= 2 {
            names.retain(|column| matches!(column.role, Role::Label(3..)));
        }
        let flagged = Side::BOTH.map(|side| self.frame.find(self.options.of(side).name?, "").ok());
        match flagged {
            [Some(left), Some(right)] if left != right => Some([left, right]),
            // With `id, name, lab`, the first two name the same agent.
            _ => {
                let first = *names.first()?;
                let second = names[1..].iter().find(|column| !self.go_together(first, column)).or(names.get(1))?;
                Some([first.index, second.index])
            }
        }
    }

    /// Whether the first rows pair each cell of one column with just one of the other, and the reverse.
    fn go_together(&self, first: &Column, second: &Column) -> bool {
        let cells = |row: usize| [first, second].map(|column| self.frame.sheet.cell(row, column.index));
        let rows = self.frame.body.clone().take(200).map(cells);
        rows.clone().all(|[a, b]| rows.clone().all(|[c, d]| (a == c) == (b == d)))
    }

    fn pairs(&self, is_told: bool) -> Option<Layout> {
        let could_be_value = |column: &&Column| column.is_numeric() && !self.reserved.contains(&column.index);
        let headed = |column: &&Column| matches!(column.role, Role::Value | Role::List) && !self.heads_partner(column);
        let mut values = indices(&self.frame.columns.iter().filter(could_be_value).filter(headed).collect::<Vec<_>>());
        let is_headed = !values.is_empty();
        let names = self.pair_columns(&values)?;
        let [first, second] = names.map(|index| self.frame.column(index));
        if !is_headed {
            let later =
                self.frame.columns.iter().filter(|column| column.index > second.index && column.role == Role::Other);
            values = indices(&later.filter(could_be_value).collect::<Vec<_>>());
        }
        let has_lists = self.free().any(|column| match column.role {
            Role::Choice(_) | Role::Numbered(_) | Role::Tier(_) => true,
            role => role == Role::List && !column.is_numeric() || bracketed(column.heading).is_some(),
        });
        let repeats = !self.go_together(first, second);
        let is_evident = if is_headed {
            let are_labels = first.role == Role::Label(4) && second.role == Role::Label(4);
            are_labels
                || (repeats && first.has_repeats() || self.names_partners(second) && !second.is_numeric())
                    && second.role != Role::Label(2)
        } else {
            let is_named = !second.is_numeric() || second.role == Role::Label(4);
            repeats
                && first.has_repeats()
                && is_named
                && values.len() <= 2
                && !values.iter().any(|&index| self.heads_partner(self.frame.column(index)))
        };
        (!values.is_empty() && (is_told || is_evident && !has_lists)).then_some(Layout::Pairs(names, values))
    }

    fn heads_partner(&self, column: &Column) -> bool {
        let partner = partner_in(column.heading);
        self.other.could_define(partner) || self.other.lists(partner)
    }

    fn grid_columns(&self) -> Result<Columns<'a>, Problem> {
        let holds_values = |column: &Column| column.is_numeric() || column.sample.is_empty();
        let mut survey: Columns = self.free().filter(|column| bracketed(column.heading).is_some()).collect();
        let question = |column: &Column<'a>| bracketed(column.heading).map(|(question, _)| question);
        let is_about_partners =
            |column: &&Column| if self.other.is_empty() { column.is_numeric() } else { self.heads_partner(column) };
        let mut asked: Vec<_> = survey.iter().copied().filter(is_about_partners).filter_map(question).collect();
        asked.dedup();
        if let [first, second, ..] = asked[..] {
            let message = format!("both {} and {} could hold the preferences", quoted(first), quoted(second));
            return Err(self.frame.problem(message, format!("name the columns of one with {}", self.flag("columns"))));
        }
        if let [only] = asked[..] {
            survey.retain(|column| question(column) == Some(only));
            return Ok(survey);
        }
        let is_partner =
            |column: &&Column| self.heads_partner(column) && (holds_values(column) || !looks_numeric(column.heading));
        let is_unexplained = |column: &&Column| match column.role {
            Role::Other | Role::Numbered(_) if column.heading.is_empty() => {
                column.index > self.label && column.is_numeric()
            }
            Role::Other | Role::Numbered(_) => column.is_numeric() || column.sample.is_empty() && self.other.is_empty(),
            _ => false,
        };
        // With no other file to name the partners, "Mark" and "Max" are as likely as "Eva".
        let is_unchecked =
            self.other.is_empty() && self.free().any(|column| is_unexplained(&column) && column.is_numeric());
        let could_be_partner = |column: &Column| {
            column.is_numeric() && !matches!(column.role, Role::Label(_) | Role::Capacity | Role::Aside)
        };
        let belongs =
            |column: &&Column| is_partner(column) || is_unexplained(column) || is_unchecked && could_be_partner(column);
        let grid: Columns = self.free().filter(belongs).collect();
        let label = self.frame.column(self.label);
        let has_partners_down_rows = self.side == Side::Left && !label.is_numeric() && self.names_partners(label);
        let is_told = self.options.of(self.side).rows.is_some();
        let is_grid = grid.iter().any(is_partner) || is_unchecked || has_partners_down_rows || is_told;
        Ok(if is_grid { grid } else { Vec::new() })
    }

    /// The columns headed as choices, in order, and any without headings that continue them.
    fn choice_columns(&self) -> Result<Columns<'a>, Problem> {
        let is_worded = self.free().any(|column| matches!(column.role, Role::Choice(_)));
        let number = |column: &Column| match column.role {
            Role::Choice(number) => Some(number),
            Role::Numbered(number) if !is_worded => Some(number),
            _ => None,
        };
        let mut choices: Columns = self.free().filter(|column| number(column).is_some()).collect();
        choices.sort_by_key(|column| number(column));
        if let Some(pair) = choices.windows(2).find(|pair| is_worded && number(pair[0]) == number(pair[1])) {
            let message = format!("{} are headed as the same choice", self.frame.titles(indices(pair)));
            return Err(self
                .frame
                .problem(message, format!("name the columns, best first, with {}", self.flag("columns"))));
        }
        if let Some(last) = choices.iter().map(|column| column.index).max() {
            let later = self.free().filter(|column| column.index > last);
            choices.extend(later.take_while(|column| column.heading.is_empty()));
        }
        // "Top choice" before "Second choice".
        let second = choices.first().filter(|first| is_worded && number(first) == Some(2)).map(|first| first.index);
        let before = second.and_then(|second| self.free().filter(|column| column.index < second).last());
        if let Some(first) =
            before.filter(|column| self.names_partners(column) || matches!(column.role, Role::List | Role::Tier(_)))
        {
            choices.insert(0, first);
        }
        Ok(choices)
    }

    pub fn names_partners(&self, column: &Column) -> bool {
        let is_known = |cell: &&&str| {
            pieces_of(cell)
                .chain(cell.split(' ').next().filter(|word| looks_numeric(word)))
                .any(|piece| self.other.could_define(piece))
        };
        !column.sample.is_empty() && 2 * column.sample.iter().filter(is_known).count() >= column.sample.len()
    }

    fn naming_columns(&self) -> Columns<'a> {
        let holds_names = |column: &&Column| match column.role {
            Role::Tier(_) | Role::List => {
                !column.is_numeric() && !column.sample.is_empty() && self.other.is_empty()
                    || self.names_partners(column)
                    || column.role == Role::List && !column.is_numeric()
            }
            Role::Other if column.heading.is_empty() => column.index > self.label && self.names_partners(column),
            Role::Other | Role::Label(4) => !column.is_numeric() && self.names_partners(column),
            _ => false,
        };
        let has_tiers = self.free().filter(holds_names).any(|column| matches!(column.role, Role::Tier(_)));
        let is_tier = |column: &Column| has_tiers && matches!(column.role, Role::Tier(_));
        let continues = |column: &Column| {
            column.heading.is_empty() && self.free().any(|list| list.role == Role::List && list.index < column.index)
        };
        let has_overflow = self.other.is_empty();
        self.free()
            .filter(|column| holds_names(column) || is_tier(column) || has_overflow && continues(column))
            .collect()
    }

    fn of_naming_columns(&self, naming: &Columns) -> Result<Layout, Problem> {
        let level = |column: &&Column| if let Role::Tier(level) = column.role { Some(level) } else { None };
        let has_several = |column: &Column| {
            column.sample.iter().any(|cell| !self.other.could_define(cell) && cell.contains([',', ';', '\n', '|', ' ']))
        };
        let is_written_as_list =
            |column: &Column| column.sample.iter().any(|cell| cell.starts_with('[') || cell.contains('>'));
        let is_one_of_many = |column: &&Column| column.role == Role::List && has_several(column);
        match naming[..] {
            [] => Ok(Layout::Names),
            [only] if only.role == Role::List || is_written_as_list(only) => Ok(Layout::List(only.index)),
            [only] if level(&only).is_none() && has_several(only) => {
                let message = format!("the names in a cell of {} could be ranked or tied", quoted(&only.title()));
                let flag = self.flag("shape");
                Err(self
                    .frame
                    .problem(message, format!("add {flag} list if they are ranked, or {flag} choices if tied")))
            }
            _ if naming.iter().filter_map(level).is_sorted() && !naming.iter().any(is_one_of_many) => {
                Ok(Layout::Choices(indices(naming)))
            }
            _ => {
                let message = format!("{} all name partners, in no clear order", self.frame.titles(indices(naming)));
                Err(self
                    .frame
                    .problem(message, format!("name the columns to use, best first, with {}", self.flag("columns"))))
            }
        }
    }
}
