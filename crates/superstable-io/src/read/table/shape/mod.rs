//! Recognises a table's shape, and which columns hold its preferences.
//!
//! Headings are asked first, since ids and ranks are both small whole numbers. Where they are
//! silent, a column holds preferences if it names the other side's agents.

mod columns;
mod pairs;

use superstable::Side;

use super::frame::{Column, Frame};
use super::heading::{Role, partner_in};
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
