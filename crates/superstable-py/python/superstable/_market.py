"""The market, and everything that can be asked of it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal

from superstable._answers import Comparison, Explanation, Irreducibles, Odds, Pairs, Question, Verdict
from superstable._asking import ask, blame, count, found, matchings
from superstable._base import MarketBase
from superstable._keywords import pair_list
from superstable._polytope import Polytope
from superstable._poset import Poset
from superstable._result import Result
from superstable._types import (
    File,
    LatticeKind,
    Matching,
    Minimums,
    Name,
    Objective,
    Pair,
    Path,
    Stability,
    TieBreak,
    Values,
)


class Market(MarketBase):
    """Two sides of agents, each a dict from a name (a string or an integer) to its preferences.

    Preferences are a list, best first, in which an inner list is a tie. They can also be a dict with `prefs`, or
    `scores` and `tolerance`, or `accepts`; with `better` pairs; and with a `capacity`. None accepts everyone equally.

    `capacities` are the right side's seats: one number, or a dict by name. Without `right`, its keys are the right
    side. `priority` gives each left agent a number, lower being better, by which right agents with no preferences rank
    them. `sides` is what one agent of each side is called. `left_unlisted="last"` puts the partners that a left agent
    does not list last, where they would be unacceptable.

    `minimums` are the fewest partners that right agents should have, given as `capacities` are. `groups` are limits
    that right agents share, such as a supervisor's: a dict from a name to its limit, or to a dict with a `capacity`, a
    `minimum`, preferences and `members`. A right agent's own dict can give its `minimum` and its `group` instead.
    """

    def info(self) -> dict[str, Any]:
        """Sizes, ties, dropped choices and the number of rotations, as `superstable info` gives them."""
        return ask(self._inner, "info").data()

    def solve(
        self,
        stability: Stability | Literal["best", "none"] = "best",
        *,
        optimal: Objective = "left",
        weights: Values | File | None = None,
        force: Iterable[Pair] = (),
        forbid: Iterable[Pair] = (),
        tie_break: TieBreak = "max-size",
        seed: int = 0,
        effort: int = 1,
        exact: bool = False,
        time_limit: float | None = None,
        minimums: Minimums | None = None,
        fixed: File | Result | Iterable[Pair] | None = None,
        seats: Mapping[Name, int] | None = None,
        **more: Any,
    ) -> Result:
        """One matching, by default of the strongest kind that exists. The arguments are the command line's flags.

        `minimums` says what the market's minimums mean. `fixed` pairs take their seats first, listed or not: a file,
        an earlier result, or the pairs. `seats` gives some right agents other capacities.

        Raises NoMatchingError if none is of the kind required, and UnsupportedError if no algorithm can tell.
        """
        keywords = {
            "stability": stability,
            "optimal": optimal,
            "weights": weights,
            "force": pair_list(force),
            "forbid": pair_list(forbid),
            "tie_break": tie_break,
            "seed": seed,
            "effort": effort,
            "exact": exact,
            "time_limit": time_limit,
            "minimums": minimums,
            "fixed": fixed,
            "seats": seats,
        }
        return Result._solve(self, keywords | more)

    def compare(self, **keywords: Any) -> Comparison:
        """The methods side by side on this market. The keywords are the flags of `superstable compare`."""
        answer = ask(self._inner, "compare", **keywords)
        return Comparison._of(answer.data(), doubts=self.doubts, _text=answer.text("text").rstrip())

    def check(
        self,
        matching: Result | Iterable[Pair] | File,
        stability: Stability = "weak",
        *,
        fixed: Result | Iterable[Pair] | File | None = None,
    ) -> Verdict:
        """Judges anyone's matching, apart from any `fixed` pairs. A result brings its own."""
        if fixed is None and isinstance(matching, Result):
            fixed = matching._fixed
        return Verdict._of(ask(self._inner, "check", matching=matching, stability=stability, fixed=fixed).data())

    def explain(self) -> Explanation | None:
        """Why no super-stable matching exists, or None if one does. For one agent, see `Result.explain`."""
        return blame(self._inner)

    def questions(self, matching: Result | Iterable[Pair] | File | None = None) -> list[Question]:
        """The comparisons to ask for next, most useful first; none once a super-stable matching exists."""
        answer = ask(self._inner, "questions", matching=matching).data()
        return [Question._of(question) for question in answer["questions"]]

    def odds(
        self, draws: int = 1000, *, seed: int = 0, tie_break: Literal["lottery", "multiple-lottery"] = "lottery"
    ) -> Odds:
        """Each pair's chance when a fair lottery breaks the ties."""
        return Odds._of(ask(self._inner, "odds", draws=draws, seed=seed, tie_break=tie_break).data())

    def rotations(
        self,
        method: Literal["linear", "chain", "irreducible"] = "linear",
        *,
        force: Iterable[Pair] = (),
        forbid: Iterable[Pair] = (),
        stability: LatticeKind = "super",
    ) -> Poset:
        """The rotation poset. Raises NoMatchingError if no matching of that kind exists."""
        return Poset(self, method, force, forbid, stability)

    def irreducibles(self) -> Irreducibles:
        """Hu and Garg's first representation, for one-to-one markets. Raises NoMatchingError if it is empty."""
        return Irreducibles._of(found(self._inner, "irreducibles").data())

    def pairs(
        self, *, force: Iterable[Pair] = (), forbid: Iterable[Pair] = (), stability: LatticeKind = "super"
    ) -> Pairs:
        """The pairs in some, and in every, matching of that kind. Raises NoMatchingError if there is none."""
        return self.rotations(force=force, forbid=forbid, stability=stability).pairs()

    def enumerate(
        self,
        limit: int | None = None,
        *,
        force: Iterable[Pair] = (),
        forbid: Iterable[Pair] = (),
        stability: LatticeKind = "super",
    ) -> Iterator[Matching]:
        """Every matching of that kind, lazily. It is empty if there is none."""
        return matchings(self._inner, "enumerate", limit=limit, force=force, forbid=forbid, stability=stability)

    def count(
        self,
        *,
        force: Iterable[Pair] = (),
        forbid: Iterable[Pair] = (),
        budget: int | None = None,
        stability: LatticeKind = "super",
    ) -> int:
        """The exact number of matchings of that kind. Raises LimitError past `budget` table cells."""
        return count(self._inner, force=force, forbid=forbid, budget=budget, stability=stability)

    def sample(
        self,
        n: int = 1,
        *,
        seed: int = 0,
        force: Iterable[Pair] = (),
        forbid: Iterable[Pair] = (),
        budget: int | None = None,
    ) -> list[Matching]:
        """`n` exactly uniform super-stable matchings. Raises NoMatchingError if there is none."""
        return self.rotations(force=force, forbid=forbid).sample(n, seed, budget)

    def polytope(self, stability: Stability = "super") -> Polytope:
        """The matchings of this kind as a linear system."""
        return Polytope(self, stability)

    def write(
        self, path: Path, format: Literal["json", "glasgow", "glasgow-sm", "glasgow-hr", "csv"] | None = None
    ) -> None:
        """Writes the market, by default in the format of the extension. Names become text."""
        ask(self._inner, "convert").write(path, format)
