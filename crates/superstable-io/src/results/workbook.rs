//! The workbook that a coordinator can send on.

use superstable::{Agent, Host, Monitor, Result, Side, Solution, SolveOptions, Unmonitored};

use super::{Account, Fate, Load, Why, Words, adjective, choice};
use crate::{Cell, Note, Table};

/// The rows of reasons that the left agents share equally. A sheet holds about a million.
const REASON_ROWS: usize = 200_000;
/// With more left agents, the sheets that repeat the allocation would make the workbook unwieldy.
const MOST_FOR_HANDOUTS: usize = 200_000;

impl Account<'_> {
    /// The sheets of a workbook: the allocation, the unplaced with their reasons, the seats, a summary that
    /// includes `notes` on how the input was read, the [mail merge](Self::mail_merge_table), the
    /// [lists](Self::list_table), and everyone else's reasons. Where they apply, the supervisors' loads and the
    /// seats worth adding follow. Past 200,000 left agents, the mail merge and the lists are left out.
    ///
    /// ```
    /// # use superstable::{Market, SolveOptions, Unmonitored};
    /// # use superstable_io::{Spelling, results::Account};
    /// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana", "Ben"]]).build()?;
    /// # let options = SolveOptions::default();
    /// # let allocation = market.allocate(&options, &Unmonitored)?.allocation().unwrap();
    /// let account = Account::new(&market, &options, &allocation, Spelling::Flags);
    /// assert_eq!(account.workbook(&[], &Unmonitored)?[1].name, "Unplaced");
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the allocation is of another market, or the monitor cancels.
    pub fn workbook(&self, notes: &[Note], monitor: &dyn Monitor) -> Result<Vec<Table>> {
        let has_handouts = self.market.agent_count(Side::Left) <= MOST_FOR_HANDOUTS;
        let (mut mail_merge, lists) = (self.empty_mail_merge(), has_handouts.then(|| self.list_table()));
        let add_row = |fate: &Fate| mail_merge.rows.extend(has_handouts.then(|| self.mail_merge_row(fate)));
        let [unplaced, reasons] = self.reason_tables(add_row, monitor)?;
        let seats = self.load_table("Seats", self.words.heading(Side::Right), &self.loads());
        let always = [self.allocation_sheet(), unplaced, seats, Account { notes, ..*self }.summary_table()];
        let further = [reasons, self.supervisor_table(), self.extra_seat_table(monitor)?];
        let further = [mail_merge].into_iter().chain(lists).chain(further);
        Ok(always.into_iter().chain(further.filter(|table| !table.rows.is_empty())).collect())
    }

    /// Each supervisor's limit and load.
    pub fn supervisor_table(&self) -> Table {
        self.load_table("Supervisors", "supervisor", &self.group_loads())
    }

    /// A page's reader is spared the right side's ranks if it gave none.
    fn allocation_sheet(&self) -> Table {
        const RIGHT_RANK: usize = 3;
        let mut table = self.words.allocation_table(&self.allocation.matching);
        if self.is_plain() && self.market.is_one_sided() {
            table.header.remove(RIGHT_RANK);
            table.rows.iter_mut().for_each(|row| _ = row.remove(RIGHT_RANK));
        }
        for side in Side::BOTH.into_iter().filter(|&side| self.columns.is_some_and(|columns| columns.has_labels(side)))
        {
            let unplaced = self.allocation.matching.unmatched(self.market, Side::Left);
            let placed = self.placements().map(|placement| Some(placement.agents[side]));
            let agents = placed.chain(unplaced.into_iter().map(|agent| (side == Side::Left).then_some(agent)));
            table.header.push(format!("{} label", self.words.heading(side)));
            for (row, agent) in table.rows.iter_mut().zip(agents) {
                row.push(agent.and_then(|agent| self.label(agent)).map_or(Cell::Empty, Cell::from));
            }
        }
        table
    }

    /// The reasons of the unplaced, and of those who missed a better choice. Fates are costly, so `also` sees each.
    fn reason_tables(&self, mut also: impl FnMut(&Fate), monitor: &dyn Monitor) -> Result<[Table; 2]> {
        let (words, left) = (self.words, self.words.heading(Side::Left));
        let mut unplaced = Table::new("Unplaced", [left, "choice", "why not"]);
        let mut placed = Table::new("Reasons", [left, "got", "wanted", "its rank", "why not"]);
        let agents: Vec<Agent> = self.market.agents(Side::Left).collect();
        let share = (REASON_ROWS / agents.len().max(1)).max(1);
        for fate in self.fates(&agents, true, monitor)? {
            also(&fate);
            let Fate { agent, held, missed } = &fate;
            let why_not = |why: &Why| Cell::from(self.why(*agent, why));
            if held.is_empty() {
                missed
                    .iter()
                    .for_each(|why| unplaced.push([words.cell(*agent), words.cell(why.partner), why_not(why)]));
                if missed.is_empty() {
                    unplaced.push([words.cell(*agent), Cell::Empty, self.outcome(&fate).into()]);
                }
                continue;
            }
            let got: Vec<&str> = held.iter().map(|placement| self.market.name(placement.agents[Side::Right])).collect();
            for why in self.better_choices(&fate).take(share).take(REASON_ROWS - placed.rows.len()) {
                placed.push([
                    words.cell(*agent),
                    got.join("; ").into(),
                    words.cell(why.partner),
                    why.rank.into(),
                    why_not(why),
                ]);
            }
        }
        Ok([unplaced, placed])
    }

    fn load_table(&self, name: &str, heading: &str, loads: &[Load]) -> Table {
        let market = self.market;
        let has_minimums = market.without_fixed().has_minimums();
        let group = |host: Host| if let Host::Agent(agent) = host { market.group_of(agent) } else { None };
        let has_groups = loads.iter().any(|load| group(load.host).is_some());
        let mut table = Table::new(name, [heading, "seats", "filled", "free"]);
        table.header.extend(has_groups.then(|| "supervisor".to_owned()));
        table.header.extend(["minimum", "status"].map(str::to_owned).into_iter().filter(|_| has_minimums));
        for &Load { host, seats, minimum, filled, is_closed } in loads {
            let mut row = vec![Cell::from(host.name(market)), seats.into(), filled.into(), (seats - filled).into()];
            row.extend(has_groups.then(|| group(host).map(|group| Host::Group(group).name(market)).into()));
            let status = if is_closed { Some("closed") } else { (filled < minimum).then_some("short") };
            row.extend([minimum.into(), status.into()].into_iter().filter(|_| has_minimums));
            table.push(row);
        }
        table
    }

    fn extra_seat_table(&self, monitor: &dyn Monitor) -> Result<Table> {
        let mut table = Table::new(
            "Extra seats",
            [
                "one more seat at",
                "more placed",
                self.worded("change in the sum of ranks", "steps gained up the lists, in all"),
                "what it does",
            ],
        );
        for seat in self.extra_seats(monitor)? {
            let ranks = if self.is_plain() { -seat.trade.left_ranks } else { seat.trade.left_ranks };
            let [size, ranks] = [seat.trade.size, ranks].map(|change| Cell::from(change as f64));
            table.push([seat.host.name(self.market).into(), size, ranks, self.extra_seat(&seat).into()]);
        }
        Ok(table)
    }

    fn summary_table(&self) -> Table {
        let mut table = Table::new("Summary", ["item", "value"]);
        table.push(["Result".to_owned(), self.headline()]);
        if !self.is_plain() {
            table.push(["Guarantee", self.allocation.stability.map_or("not stable", adjective)]);
        }
        self.verdict().into_iter().for_each(|sentence| table.push(["Meaning".to_owned(), sentence]));
        self.advice().into_iter().for_each(|advice| table.push(["To place more".to_owned(), advice.text]));
        let (profile, unchosen) = self.profile(Side::Left);
        let counts = profile.into_iter().zip((1..).map(Some)).chain([(unchosen, None)]);
        counts
            .filter(|&(count, _)| count > 0)
            .for_each(|(count, rank)| table.push([Cell::from(choice(rank)), count.into()]));
        for note in self.notes {
            let label = if note.doubt().is_some() { "Doubt" } else { "Input" };
            table.push([label.to_owned(), note.clone().spelled(self.spelling).to_string()]);
        }
        table.push(["Seed".to_owned(), self.options.seed.to_string()]);
        table.push(["Version", concat!("superstable ", env!("CARGO_PKG_VERSION"))]);
        table
    }
}

impl Words<'_> {
    /// The first four sheets of a solution's [`Account::workbook`].
    ///
    /// # Errors
    /// If the solution is of another market.
    pub fn workbook(&self, solution: &Solution, options: &SolveOptions, notes: &[Note]) -> Result<Vec<Table>> {
        let sheets = self.tell(solution, options, |account| account.workbook(notes, &Unmonitored))?;
        Ok(sheets.into_iter().take(4).collect())
    }
}
