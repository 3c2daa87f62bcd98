//! The question that is asked when minimums are not met, and nothing says what they mean.

use superstable::{Market, Minimums, Outcome, Shortfall, Side, SolveOptions, TieBreak};
use superstable_io::results::{Account, Words, counted};
use superstable_io::{Choice, Question, Setting};

use crate::{Result, Session};

/// Each option is tried before it is offered.
pub(crate) fn question(
    market: &Market,
    options: &SolveOptions,
    short: &[Shortfall],
    session: &Session<'_>,
) -> Result<Question> {
    let words = Words::new(market);
    let meanings = [
        (Minimums::Close, "Close what cannot be filled, and fill the rest".to_owned()),
        (
            Minimums::Require,
            format!("Meet every minimum, even if some {} get less than they could", words.many(Side::Left)),
        ),
        (Minimums::Ignore, "Let them run short".to_owned()),
    ];
    let mut choices = Vec::new();
    for (meaning, label) in meanings {
        let (mut trial, mut settings) = (options.clone(), vec![Setting::new("minimums", meaning.as_str())]);
        trial.minimums = Some(meaning);
        let is_optimum = options.ignore_stability || market.is_one_sided() && options.stability.is_none();
        // Only an optimum can hold people where they are needed.
        if meaning == Minimums::Require && !(is_optimum && options.tie_break == TieBreak::MaxSize) {
            (trial.ignore_stability, trial.stability, trial.tie_break) = (true, None, TieBreak::MaxSize);
            settings.push(Setting::new("stability", "none"));
            settings.extend(
                (options.tie_break != trial.tie_break).then(|| Setting::new("tie_break", trial.tie_break.as_str())),
            );
        }
        choices.push(Choice::new(label, settings, outcome(market, &trial, session)?));
    }
    let text = format!("Some would fall below their minimum: {}. What should happen?", words.shortfalls(short));
    Ok(Question::new(text, choices))
}

fn outcome(market: &Market, options: &SolveOptions, session: &Session<'_>) -> Result<String> {
    let allocation = match market.allocate(options, session.monitor) {
        Ok(Outcome::Allocated(allocation)) => allocation,
        Ok(Outcome::MinimumsImpossible(shortage)) => {
            let missing = Words::new(market).count(usize::try_from(shortage.missing).unwrap_or(usize::MAX), Side::Left);
            return Ok(format!("not possible: it would take {missing} more who could go there"));
        }
        Err(cancelled @ superstable::Error::Cancelled) => return Err(cancelled.into()),
        _ => return Ok("no allocation is found that way".to_owned()),
    };
    let account = Account::new(market, options, &allocation, session.spelling);
    let everyone = Words::new(market).count(market.agent_count(Side::Left), Side::Left);
    let consequence = match options.minimums {
        Some(Minimums::Close) if (1..=3).contains(&allocation.closed.len()) => {
            let names: Vec<_> = allocation.closed.iter().map(|&host| Words::new(market).host(host)).collect();
            format!("{} closed: {}", names.len(), names.join(", "))
        }
        Some(Minimums::Close) => format!("{} closed", allocation.closed.len()),
        Some(Minimums::Ignore) => format!("{} short", allocation.short.len()),
        _ => counted(account.profile(Side::Left).0.first().copied().unwrap_or(0), "first choice"),
    };
    Ok(format!("places {} of {everyone}; {consequence}", account.placed()))
}
