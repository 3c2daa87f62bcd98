//! What would place those who are left over, and where one more seat would help.

use superstable::optimum::ExtraSeat;
use superstable::{Agent, Method, Monitor, Preferences, Side, SolveOptions, TieBreak, Unmonitored};

use super::{Account, counted};
use crate::Setting;

/// Past this many pairs, a piece of advice is not worth solving the market again for.
const PAIRS_SOLVED_AGAIN: usize = 20_000;

/// A change of settings that would place more.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Advice {
    /// What it would do, in a sentence.
    pub text: String,
    /// The settings.
    pub settings: Vec<Setting>,
}

impl Account<'_> {
    /// If left agents are unplaced beside free seats, the settings that would place them.
    ///
    /// ```
    /// # use superstable::{Market, SolveOptions, Unmonitored};
    /// # use superstable_io::{Spelling, results::Account};
    /// let market = Market::builder().left("Ana", [["x"], ["y"]]).left("Ben", [["x"]]);
    /// let market = market.right("x", [["Ana"], ["Ben"]]).right("y", [["Ana"]]).build()?;
    /// # let options = SolveOptions::default();
    /// # let allocation = market.allocate(&options, &Unmonitored)?.allocation().unwrap();
    /// let account = Account::new(&market, &options, &allocation, Spelling::Flags);
    /// assert!(account.advice()[0].text.contains("would fill 1 more seat"));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn advice(&self) -> Vec<Advice> {
        let unplaced: Vec<Agent> =
            self.unplaced().into_iter().filter(|&agent| self.market.capacity(agent) > 0).collect();
        let roomy = if unplaced.is_empty() { Vec::new() } else { self.with_room() };
        if roomy.is_empty() {
            return Vec::new();
        }
        [self.without_stability(), self.with_unlisted(&unplaced, &roomy)].into_iter().flatten().collect()
    }

    /// The right agents and groups where one more seat would help, the most helpful first. Only an
    /// optimum has any.
    ///
    /// ```
    /// # use superstable::{Market, SolveOptions, Unmonitored};
    /// # use superstable_io::{Spelling, results::Account};
    /// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana", "Ben"]]).build()?;
    /// # let options = SolveOptions::default();
    /// # let allocation = market.allocate(&options, &Unmonitored)?.allocation().unwrap();
    /// let account = Account::new(&market, &options, &allocation, Spelling::Flags);
    /// let seats = account.extra_seats(&Unmonitored)?;
    /// assert!(account.extra_seat(&seats[0]).starts_with("One more seat at x places 1 more"));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the monitor cancels.
    pub fn extra_seats(&self, monitor: &dyn Monitor) -> superstable::Result<Vec<ExtraSeat>> {
        if self.allocation.method != Method::Optimum {
            return Ok(Vec::new());
        }
        Ok(self.market.extra_seats(self.options, self.allocation, monitor)?.seats)
    }

    /// The right agents that could take someone more, in order.
    pub(crate) fn with_room(&self) -> Vec<Agent> {
        let groups = self.group_loads();
        let has_room = |load: &super::Load| load.filled < load.seats && !load.is_closed;
        let loads = self.market.agents(Side::Right).zip(self.loads());
        let roomy = loads.filter(|(agent, load)| {
            has_room(load) && self.market.group_of(*agent).is_none_or(|group| has_room(&groups[group]))
        });
        roomy.map(|(agent, _)| agent).collect()
    }

    fn without_stability(&self) -> Option<Advice> {
        if self.allocation.method == Method::Optimum {
            return None;
        }
        let mut free = SolveOptions::default();
        (free.ignore_stability, free.constraints, free.minimums) =
            (true, self.options.constraints.clone(), self.options.minimums);
        let gain = if self.market.pair_count() <= PAIRS_SOLVED_AGAIN {
            let largest = self.market.allocate(&free, &Unmonitored).ok()?.allocation()?.matching.len();
            let more = largest.checked_sub(self.allocation.matching.len()).filter(|&more| more > 0)?;
            format!("would fill {}", counted(more, "more seat"))
        } else {
            "might place more".to_owned()
        };
        let (mut settings, mut instead) = (vec![Setting::new("stability", "none")], "");
        if self.options.tie_break != TieBreak::MaxSize {
            settings.push(Setting::new("tie_break", TieBreak::MaxSize.as_str()));
            instead = ", in place of this way of breaking ties,";
        }
        let price = if self.market.is_one_sided() { "" } else { ", by passing over some who have a better claim" };
        Some(Advice { text: format!("{}{instead} {gain}{price}.", self.setting("stability", "none")), settings })
    }

    fn with_unlisted(&self, unplaced: &[Agent], roomy: &[Agent]) -> Option<Advice> {
        let (market, words) = (self.market, self.words);
        let roomy_choices =
            |agent| market.choices(agent).filter(|pair| roomy.binary_search(&pair.right()).is_ok()).count();
        unplaced.iter().find(|&&agent| roomy_choices(agent) < roomy.len())?;
        let accepts_anyone = |&agent: &Agent| market.preferences(agent) == Preferences::Anyone;
        let must_open = |side: Side| match side {
            _ if market.unchosen_rank(side).is_some() => false,
            Side::Left => true,
            Side::Right => !roomy.iter().any(accepts_anyone),
        };
        let sides = Side::BOTH.into_iter().filter(|&side| must_open(side));
        let settings: Vec<Setting> =
            sides.map(|side| Setting::new(format!("{}_unlisted", side.as_str()), "last")).collect();
        let spelled: Vec<String> = settings.iter().map(|setting| setting.spelled(self.spelling)).collect();
        let text = format!(
            "Seats are free at {}. With {}, they would be offered to {} who did not list them.",
            words.agents(roomy),
            spelled.join(" and "),
            words.many(Side::Left)
        );
        (!settings.is_empty()).then_some(Advice { text, settings })
    }
}
