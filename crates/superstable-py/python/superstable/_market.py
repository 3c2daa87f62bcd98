"""The market, and everything that can be asked of it."""

from __future__ import annotations

import os
import pathlib
import warnings
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import Any, Literal

from superstable import _native
from superstable._agents import Capacities, as_dict, by_name, levels, seats
from superstable._answers import Explanation, Irreducibles, Odds, Pairs, Question, Verdict
from superstable._explain import none_exists, why_none
from superstable._guards import whole, whole_or_none, writing
from superstable._polytope import Polytope
from superstable._poset import Poset
from superstable._result import Result
from superstable._scores import Matrix, with_right_rows
from superstable._types import (
    Matching,
    Name,
    Objective,
    Pair,
    Path,
    Side,
    Stability,
    TieBreak,
    Values,
    exact_values,
    pair_list,
)
from superstable.errors import InputError


class Market:
    """Two sides of agents, each a dict from a name (a string or an integer) to its preferences.

    Preferences are a list, best first, in which an inner list is a tie. They can also be a dict with `prefs`, or
    `scores` and `tolerance`, or `accepts`; with `better` pairs; and with a `capacity`. None accepts everyone equally.

    `capacities` are the right side's seats: one number, or a dict by name. Without `right`, its keys are the right
    side. `priority` gives each left agent a number, lower being better, by which right agents with no preferences rank
    them. `sides` is what one agent of each side is called.
    """

    def __init__(
        self,
        left: Mapping[Name, Any],
        right: Mapping[Name, Any] | None = None,
        *,
        capacities: Capacities = 1,
        left_capacities: Capacities = 1,
        priority: Mapping[Name, float] | None = None,
        sides: tuple[str, str] | None = None,
    ) -> None:
        if right is None and not hasattr(capacities, "items"):
            raise InputError("give the right side's preferences, or capacities as a dict by name")
        if hasattr(left, "columns") or hasattr(right, "columns"):
            raise InputError("expected a dict by name, not a DataFrame; for matrices, use Market.from_scores")
        left, right = as_dict(left), dict.fromkeys(as_dict(capacities)) if right is None else as_dict(right)
        sizes = seats(left, left_capacities), seats(right, capacities)
        self._inner = _native.Market(
            (left, right), sizes, (None, None if priority is None else levels(left, priority)), sides
        )
        if repeats := self._inner.repeated_count():
            warnings.warn(f"choices repeated in a list: {repeats}; the first mention counts", stacklevel=2)

    @classmethod
    def from_scores(
        cls,
        left: Any,
        right: Any = None,
        *,
        values: Literal["scores", "ranks"] = "scores",
        right_rows: Side | None = None,
        capacities: Capacities | Iterable[int] = 1,
        left_capacities: Capacities | Iterable[int] = 1,
        left_unacceptable: float | None = None,
        right_unacceptable: float | None = None,
        left_tolerance: float = 0,
        right_tolerance: float = 0,
    ) -> Market:
        """A market from NumPy arrays, DataFrames or lists of lists. Names are the labels, or else positions from 0.

        `left` has a row for each left agent. `right` may have either side as its rows; `right_rows` says which where
        shape and labels cannot. Without it, the right side is indifferent. NaN is unacceptable, and so is a side's
        `unacceptable` value or anything worse. One score beats another only by more than the side's tolerance.
        """
        if values not in ("scores", "ranks"):
            raise InputError(f"values is {values!r}; use 'scores' if high is good, or 'ranks' if low is")
        sign, scores = 1 if values == "scores" else -1, Matrix.of(left)
        receivers = dict.fromkeys(scores.columns)
        if right is not None:
            receivers |= with_right_rows(Matrix.of(right), scores, right_rows).agents(
                sign, right_unacceptable, right_tolerance
            )
        return cls(
            scores.agents(sign, left_unacceptable, left_tolerance),
            receivers,
            capacities=by_name(scores.columns, capacities),
            left_capacities=by_name(scores.rows, left_capacities),
        )

    @classmethod
    def _wrap(cls, inner: _native.Market) -> Market:
        market = cls.__new__(cls)
        market._inner = inner
        return market

    @property
    def left(self) -> tuple[Name, ...]:
        """The left agents' names."""
        return self._inner.names()[0]

    @property
    def right(self) -> tuple[Name, ...]:
        """The right agents' names."""
        return self._inner.names()[1]

    @property
    def notes(self) -> list[str]:
        """How `read` understood the files. Pickling drops these."""
        return self._inner.notes()

    def info(self) -> dict[str, Any]:
        """Sizes, ties, dropped choices and the number of rotations, as `superstable info` gives them."""
        return self._inner.info()

    def solve(
        self,
        stability: Stability | Literal["best"] = "best",
        *,
        optimal: Objective = "left",
        weights: Values | None = None,
        force: Iterable[Pair] = (),
        forbid: Iterable[Pair] = (),
        tie_break: TieBreak = "max-size",
        seed: int = 0,
        effort: int = 1,
        exact: bool = False,
        time_limit: float | None = None,
    ) -> Result:
        """One matching, by default of the strongest kind that exists. The arguments are the command line's flags.

        Raises NoMatchingError if none is of the kind required, and UnsupportedError if no algorithm can tell.
        """
        request = {
            "stability": stability,
            "optimal": optimal,
            "weights": None if weights is None else exact_values(weights),
            "force": pair_list(force),
            "forbid": pair_list(forbid),
            "tie_break": tie_break,
            "seed": whole("seed", seed, 64),
            "effort": whole("effort", effort),
            "exact": exact,
            "time_limit": time_limit,
        }
        outcome = _native.solve(self._inner, request)
        fields = outcome.fields()
        if fields is None:
            raise none_exists(self._inner, stability, bool(request["force"] or request["forbid"]))
        return Result(**fields, market=self, _request=request, _outcome=outcome)

    def check(self, matching: Result | Iterable[Pair], stability: Stability = "weak") -> Verdict:
        """Judges anyone's matching."""
        return Verdict(**_native.check(self._inner, _pairs_of(matching), stability))

    def explain(self) -> Explanation | None:
        """Why no super-stable matching exists, or None if one does. For one agent, see `Result.explain`."""
        return why_none(self._inner)

    def questions(self, matching: Result | Iterable[Pair] | None = None) -> list[Question]:
        """The comparisons to ask for next, most useful first; none once a super-stable matching exists."""
        pairs = None if matching is None else _pairs_of(matching)
        return [Question(**question) for question in _native.questions(self._inner, pairs)]

    def with_answers(self, answers: Path | Iterable[tuple[Side, Name, Name, Name]]) -> Market:
        """This market refined by (side, agent, better, worse) rows, or by a file of answers."""
        if isinstance(answers, str | os.PathLike):
            return self._wrap(_native.refine(self._inner, [], answers))
        return self._wrap(_native.refine(self._inner, [(side, agent, x, y) for side, agent, x, y in answers], None))

    def odds(
        self, draws: int = 1000, *, seed: int = 0, tie_break: Literal["lottery", "multiple-lottery"] = "lottery"
    ) -> Odds:
        """Each pair's chance when a fair lottery breaks the ties."""
        return Odds(**_native.odds(self._inner, whole("draws", draws), whole("seed", seed, 64), tie_break))

    def rotations(
        self,
        method: Literal["linear", "chain", "irreducible"] = "linear",
        *,
        force: Iterable[Pair] = (),
        forbid: Iterable[Pair] = (),
    ) -> Poset:
        """The rotation poset. Raises NoMatchingError if no super-stable matching exists."""
        return Poset(self, method, force, forbid)

    def irreducibles(self) -> Irreducibles:
        """Hu and Garg's first representation, for one-to-one markets. Raises NoMatchingError if it is empty."""
        fields = _native.irreducibles(self._inner)
        if fields is None:
            raise none_exists(self._inner)
        return Irreducibles(**fields)

    def pairs(self) -> Pairs:
        """The pairs in some, and in every, super-stable matching. Raises NoMatchingError if there is none."""
        return self.rotations().pairs()

    def enumerate(
        self, limit: int | None = None, *, force: Iterable[Pair] = (), forbid: Iterable[Pair] = ()
    ) -> Iterator[Matching]:
        """Every super-stable matching, lazily. It is empty if there is none."""
        poset = _native.poset(self._inner, "linear", pair_list(force), pair_list(forbid))
        return islice(() if poset is None else poset.matchings(), whole_or_none("limit", limit))

    def count(self, *, force: Iterable[Pair] = (), forbid: Iterable[Pair] = (), budget: int | None = None) -> int:
        """The exact number of super-stable matchings. Raises LimitError past `budget` table cells."""
        poset = _native.poset(self._inner, "linear", pair_list(force), pair_list(forbid))
        return 0 if poset is None else poset.count(whole_or_none("budget", budget))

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

    def write(self, path: Path, format: Literal["json", "glasgow", "csv"] | None = None) -> None:
        """Writes the market, by default in the format of the extension. Names become text."""
        with writing(path):
            notes = _native.write_market(self._inner, path, format or pathlib.Path(path).suffix[1:].lower())
        for note in notes:
            warnings.warn(note, stacklevel=2)

    def __getstate__(self) -> tuple[Any, ...]:
        return self._inner.agents(), self._inner.priorities(), self._inner.sides()

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        (left, right), priorities, sides = state
        self._inner = _native.Market((left, right), (seats(left, 1), seats(right, 1)), priorities, sides)

    def __repr__(self) -> str:
        return f"<Market of {len(self.left)} left and {len(self.right)} right agents, {self._inner.pair_count()} pairs>"


def _pairs_of(matching: Result | Iterable[Pair]) -> Matching:
    return matching.pairs if isinstance(matching, Result) else pair_list(matching)
