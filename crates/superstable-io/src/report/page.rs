//! Everything that the page's template reads.

use std::borrow::Cow;

use serde::Serialize;
use superstable::{Market, Method, Monitor, Pair, Result, RotationPoset, Side, Stability};

use super::Report;
use super::allocation::Shown;
use super::alternatives::Alternatives;
use super::obstacles::Obstacles;
use super::people::People;
use crate::results::{Account, Words, adjective};
use crate::{Setting, Spelling};

#[derive(Debug, Serialize)]
pub(super) struct Page<'a> {
    title: String,
    headline: String,
    left: SideFacts<'a>,
    right: SideFacts<'a>,
    required: Option<&'static str>,
    is_refused: bool,
    is_short_of_minimums: bool,
    is_stability_ignored: bool,
    /// Whether the theory is folded away.
    is_plain: bool,
    /// The settings and commands that the template names, as this front end spells them.
    named: Named,
    allocation: Option<Shown<'a>>,
    pub alternatives: Option<Alternatives>,
    obstacles: Option<Obstacles<'a>>,
    record: Record<'a>,
    #[serde(skip)]
    pub people: Option<[People<'a>; 2]>,
}

#[derive(Debug, Serialize)]
struct Named {
    stability: String,
    minimums: String,
    answers: String,
    questions: String,
}

#[derive(Debug, Serialize)]
struct SideFacts<'a> {
    one: &'a str,
    many: String,
    agents: usize,
    counted: String,
    seats: u64,
}

/// What is needed to make the page again.
#[derive(Debug, Serialize)]
struct Record<'a> {
    pairs: usize,
    /// Whether it is a warning, and its text.
    notes: Vec<(bool, String)>,
    forced: Vec<[Cow<'a, str>; 2]>,
    forbidden: Vec<[Cow<'a, str>; 2]>,
    settings: Vec<String>,
    seed: u64,
    version: &'static str,
}

impl Named {
    fn new(spelling: Spelling) -> Self {
        // The template sets these as code, so they need no backticks.
        let name = |marked: String, spelling| crate::setting::spell(&marked, spelling).replace('`', "");
        Self {
            stability: name(Setting::named("stability").to_string(), spelling),
            minimums: name(Setting::named("minimums").to_string(), spelling),
            answers: name(Setting::named("answers").to_string(), typed(spelling)),
            questions: name(Setting::command("questions"), typed(spelling)),
        }
    }
}

/// The spelling for what must be typed, which a label cannot be.
fn typed(spelling: Spelling) -> Spelling {
    if spelling == Spelling::Labels { Spelling::Flags } else { spelling }
}

impl<'a> Page<'a> {
    pub fn new(report: &Report<'a>, account: Option<Account<'a>>, monitor: &dyn Monitor) -> Result<Self> {
        let &Report { market, options, .. } = report;
        let words = Words::new(market);
        let people = account.map(|account| People::of_both_sides(account, monitor)).transpose()?;
        let (alternatives, obstacles) =
            if is_about_stability(report, account) { structure(report, account, monitor)? } else { (None, None) };
        let [left, right] = Side::BOTH.map(|side| SideFacts {
            one: words.one(side),
            many: words.many(side),
            agents: market.agent_count(side),
            counted: words.count(market.agent_count(side), side),
            seats: market.without_fixed().summary(side).seats,
        });
        let shown = account.zip(people.as_ref()).map(|(account, [left, _])| Shown::new(account, left, monitor));
        Ok(Self {
            title: report.title.map_or_else(|| default_title(market), str::to_owned),
            headline: match (account, report.shortage, report.refusal) {
                (Some(account), ..) => account.headline(),
                (_, Some(shortage), _) => words.shortage(shortage),
                (_, _, refusal) => refusal.map_or_else(|| words.no_solution(options), str::to_owned),
            },
            left,
            right,
            required: options.stability.map(adjective),
            is_refused: report.refusal.is_some(),
            is_short_of_minimums: report.shortage.is_some(),
            is_stability_ignored: options.ignore_stability,
            is_plain: report.spelling == Spelling::Labels && account.is_some(),
            named: Named::new(report.spelling),
            allocation: shown.transpose()?,
            alternatives,
            obstacles,
            record: Record::new(report),
            people,
        })
    }
}

/// Whether the market's other stable matchings, or the ties that rule them out, bear on this result.
fn is_about_stability(report: &Report<'_>, account: Option<Account<'_>>) -> bool {
    let is_of_this_market = |account: Account<'_>| {
        let allocation = account.allocation;
        let is_unstable_optimum = allocation.method == Method::Optimum && allocation.stability.is_none();
        allocation.closed.is_empty() && !is_unstable_optimum && !account.has_only_applicants_wishes()
    };
    !report.options.ignore_stability && report.shortage.is_none() && account.is_none_or(is_of_this_market)
}

/// The super-stable matchings if there are any, and else the reasons why not.
fn structure<'a>(
    report: &Report<'a>,
    account: Option<Account<'_>>,
    monitor: &dyn Monitor,
) -> Result<(Option<Alternatives>, Option<Obstacles<'a>>)> {
    let (market, constraints) = (report.market, &report.options.constraints);
    let Some(poset) = RotationPoset::new(market) else { return Ok((None, Obstacles::new(market, monitor)?)) };
    let poset = if constraints.is_empty() { Some(poset) } else { poset.restrict(constraints) };
    let both = poset.zip(account);
    let alternatives =
        both.map(|(poset, account)| Alternatives::new(market, &poset, &account.allocation.matching, monitor));
    Ok((alternatives.transpose()?, None))
}

fn default_title(market: &Market) -> String {
    let words = Words::new(market);
    match market.side_name(Side::Left) {
        Some(_) => format!("Matching {} with {}", words.many(Side::Left), words.many(Side::Right)),
        None => "Allocation report".to_owned(),
    }
}

impl<'a> Record<'a> {
    fn new(report: &Report<'a>) -> Self {
        let (options, words) = (report.options, Words::new(report.market));
        let names =
            |pairs: &[Pair]| pairs.iter().map(|pair| Side::BOTH.map(|side| words.agent(pair.agent(side)))).collect();
        let stability =
            options.stability.map_or(if options.ignore_stability { "none" } else { "best" }, Stability::as_str);
        let mut settings = vec![
            Setting::new("stability", stability),
            Setting::new("optimal", options.optimal.as_str()),
            Setting::new("tie_break", options.tie_break.as_str()),
            Setting::new("effort", options.effort),
        ];
        settings.extend(options.minimums.map(|meaning| Setting::new("minimums", meaning.as_str())));
        settings.extend(options.exact.then(|| Setting::new("exact", true)));
        settings.extend(options.time_limit.map(|limit| Setting::new("time_limit", limit.as_secs_f64())));
        Self {
            pairs: report.market.pair_count(),
            notes: report
                .notes
                .iter()
                .map(|note| (note.is_warning(), note.clone().spelled(report.spelling).to_string()))
                .collect(),
            forced: names(&options.constraints.force),
            forbidden: names(&options.constraints.forbid),
            settings: settings.iter().map(|setting| setting.spelled(typed(report.spelling))).collect(),
            seed: options.seed,
            version: env!("CARGO_PKG_VERSION"),
        }
    }
}
