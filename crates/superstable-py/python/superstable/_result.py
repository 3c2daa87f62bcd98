"""One matching, and what it guarantees."""

from __future__ import annotations

import reprlib
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from superstable._answers import Missed, Reasons
from superstable._asking import ask, none_exists
from superstable._files import is_file
from superstable._keywords import settings
from superstable._native import Answer
from superstable._record import Record
from superstable._types import AnyMarket, Matching, Name, Path, Side, Stability

if TYPE_CHECKING:
    import pandas


@dataclass(frozen=True, repr=False)
class Result(Record):
    """What `Market.solve` found. Printing it gives the verdict in plain words.

    Its `doubts` and `ledger` are the market's, and the verdict's first sentence names the doubts.
    """

    stability: Stability | Literal["none"]
    pairs: Matching
    ranks: list[tuple[int | None, int | None]]
    """For each pair, the left agent's rank of the right one, and the reverse. None is a partner that was not chosen."""
    unmatched: dict[Side, list[Name]]
    objective: Fraction | None
    """The objective's value, if it has one: a total weight, a sum of ranks or a worst rank."""
    upper_bound: int | None
    """No matching that the method could have chosen is larger; after a lottery, no weakly stable one."""
    verdict: list[str]
    market: AnyMarket = field(compare=False)
    _request: str = field(compare=False)
    _outcome: Answer | None = field(compare=False, default=None)
    _fixed: Matching | None = field(compare=False, default=None)

    _optional_lists = ("short", "closed", "held_back", "groups", "extra_seats", "advice", "doubts", "ledger")
    _optional = ("proved",)

    @classmethod
    def _solve(cls, market: AnyMarket, keywords: dict[str, Any]) -> Result:
        request = settings(keywords, market._inner)
        outcome = market._inner.ask("solve", request)
        if not outcome.is_yes():
            raise none_exists(market._inner, outcome, keywords)
        answer, (ranks, verdict) = outcome.data(), outcome.ranks_and_verdict()
        if is_file(keywords["fixed"]):
            # Last week's allocation may be written over before a pickle of this result is opened.
            request = settings(keywords | {"fixed": answer["fixed"]}, market._inner)
        return cls._of(
            answer,
            doubts=market.doubts,
            _fixed=answer["fixed"],
            ranks=ranks,
            verdict=verdict,
            market=market,
            _request=request,
            _outcome=outcome,
        )

    @property
    def size(self) -> int:
        """The number of pairs."""
        return len(self.pairs)

    def partners(self, side: Side = "left") -> dict[Name, list[Name]]:
        """Each agent of `side` with its partners; an empty list if it is unmatched."""
        position = {"left": 0, "right": 1}[side]
        partners: dict[Name, list[Name]] = {name: [] for name in (self.market.left, self.market.right)[position]}
        for pair in self.pairs:
            partners[pair[position]].append(pair[1 - position])
        return partners

    def explain(self, agent: Name, side: Side | None = None) -> Reasons:
        """Why `agent` missed each partner that is no worse than its own. A name on both sides means the left.

        For an optimum, each reason says who would have to move.
        """
        market = self._solved.market()
        side = side or ("right" if not market.has("left", agent) and market.has("right", agent) else "left")
        answer = ask(market, "explain", agent=agent, side=side).data()
        reasons = Reasons._of(answer)
        reasons.extend(Missed._of(step) for step in answer["steps"])
        return reasons

    def to_frame(self) -> pandas.DataFrame:
        """A row for each pair: left, right, left_rank and right_rank. Needs pandas."""
        import pandas

        rows = [(*pair, *ranks) for pair, ranks in zip(self.pairs, self.ranks, strict=True)]
        return pandas.DataFrame(rows, columns=["left", "right", "left_rank", "right_rank"])

    def write(self, path: Path, table: Literal["allocation", "mail-merge", "lists"] = "allocation") -> None:
        """Writes the allocation as .csv, .json or .txt, or as an .xlsx workbook. A CSV file holds its sheet `table`."""
        self._solved.with_table(table).write(path, None)

    def report(self, path: Path, title: str | None = None) -> None:
        """Writes the self-contained HTML report."""
        ask(self._solved.market(), "report", title=title).write(path, "html")

    @cached_property
    def _solved(self) -> Answer:
        # A native answer does not pickle. Solving again could give other pairs, so these are passed in.
        market = self.market._inner
        return self._outcome or market.restore(self._request, market.labels(self.pairs))

    @cached_property
    def _answer(self) -> dict[str, Any]:
        return self._solved.data()

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_solved"} | {"_outcome": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if isinstance(keywords := state["_request"], dict):
            # Release 0.1.0 pickled the keywords, with the weights as a list of items.
            weights = None if keywords["weights"] is None else dict(keywords["weights"])
            state = state | {"_request": settings(keywords | {"weights": weights}, state["market"]._inner)}
        vars(self).update(state)

    def __repr__(self) -> str:
        return f"Result(stability={self.stability!r}, size={self.size}, pairs={reprlib.repr(self.pairs)})"

    def __str__(self) -> str:
        return "\n".join(self.verdict)
