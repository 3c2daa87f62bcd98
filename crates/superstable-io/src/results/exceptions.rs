//! What fixed pairs, unchosen partners and minimums did to an allocation.

use superstable::{Host, Shortage, Shortfall, Side};

use super::words::listed;
use super::{Account, Words, counted};

/// Longer lists of names are cut short.
const NAMED: usize = 8;

impl Account<'_> {
    pub(super) fn exceptions(&self) -> Vec<String> {
        [self.fixed(), self.fixed_unchosen(), self.unchosen(), self.closed(), self.short(), self.held_back()]
            .into_iter()
            .flatten()
            .collect()
    }

    fn fixed(&self) -> Option<String> {
        let count = Some(self.market.fixed().len()).filter(|&count| count > 0)?;
        let verb = if count == 1 { "was" } else { "were" };
        Some(format!(
            "{} {verb} fixed in advance. What is promised here holds for the seats that were left.",
            counted(count, "pair")
        ))
    }

    fn fixed_unchosen(&self) -> Option<String> {
        let unchosen = self.market.fixed().iter().filter(|pair| pair.ranks[Side::Left].is_none());
        let agents: Vec<_> = unchosen.map(|pair| pair.left).collect();
        (!agents.is_empty())
            .then(|| format!("Fixed in a place that they did not choose: {}.", self.words.agents(&agents)))
    }

    fn unchosen(&self) -> Option<String> {
        self.market.unchosen_rank(Side::Left)?;
        let unchosen =
            self.allocation.matching.pairs().iter().filter(|&&pair| !self.market.is_chosen(Side::Left, pair));
        let agents: Vec<_> = unchosen.map(|pair| pair.left()).collect();
        let count = self.words.count(agents.len(), Side::Left);
        (!agents.is_empty())
            .then(|| format!("{count} got a place that they did not choose: {}.", self.words.agents(&agents)))
    }

    fn closed(&self) -> Option<String> {
        let closed = &self.allocation.closed;
        let names = listed(closed.iter().map(|&host| self.words.host(host).into_owned()), NAMED);
        (!closed.is_empty()).then(|| format!("Closed, rather than run below a minimum: {names}."))
    }

    fn short(&self) -> Option<String> {
        let short = &self.allocation.short;
        (!short.is_empty())
            .then(|| format!("Minimums were ignored, and these fall short: {}.", self.words.shortfalls(short)))
    }

    fn held_back(&self) -> Option<String> {
        let (words, held_back) = (self.words, &self.allocation.held_back);
        let each = held_back.iter().map(|one| {
            let (agent, wanted) = (words.agent(one.held.left()), words.agent(one.wanted.right()));
            format!("{agent} (needed by {}, and would rather have {wanted})", words.host(one.by))
        });
        let count = words.count(held_back.len(), Side::Left);
        (!held_back.is_empty())
            .then(|| format!("To meet a minimum, {count} had to be held back from a free seat: {}.", listed(each, 3)))
    }
}

impl Words<'_> {
    /// "Bees (1 of 3) and Ants (0 of 2)".
    pub fn shortfalls(&self, shortfalls: &[Shortfall]) -> String {
        let one = |short: &Shortfall| format!("{} ({} of {})", self.host(short.host), short.count, short.minimum);
        listed(shortfalls.iter().map(one), NAMED)
    }

    /// Why the minimums cannot all be met, naming those that too few listed.
    ///
    /// ```
    /// use superstable::{Market, Minimums, Outcome, SolveOptions, Unmonitored};
    ///
    /// let market = Market::builder().left("Ana", [["x"]]).right("x", [["Ana"]]).right("y", [["Ana"]]).build()?;
    /// let (market, mut options) = (market.with_minimums(vec![0, 1])?, SolveOptions::default());
    /// options.minimums = Some(Minimums::Require);
    /// let Outcome::MinimumsImpossible(shortage) = market.allocate(&options, &Unmonitored)? else { panic!() };
    /// let words = superstable_io::results::Words::new(&market);
    /// assert_eq!(words.shortfalls(&shortage.too_few_applicants), "y (0 of 1)");
    /// assert!(words.shortage(&shortage).contains("can go to y"));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn shortage(&self, shortage: &Shortage) -> String {
        let mut text = "The minimums cannot all be met.".to_owned();
        let many = self.many(Side::Left);
        if !shortage.too_few_applicants.is_empty() {
            text += &format!(" Too few {many} can go to {}.", self.shortfalls(&shortage.too_few_applicants));
        }
        if !shortage.competing.is_empty() {
            let hosts: Vec<Host> = shortage.competing.iter().map(|short| short.host).collect();
            let names = listed(hosts.into_iter().map(|host| self.host(host).into_owned()), NAMED);
            text += &format!(" There are not enough {many}, or seats with their supervisors, for all of {names}.");
        }
        text + &format!(" At best, they are missed by {} in all.", shortage.missing)
    }
}
