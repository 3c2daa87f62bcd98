"""One matching, and what it guarantees."""

from __future__ import annotations

import pathlib
import reprlib
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from superstable import _native
from superstable._answers import Missed
from superstable._guards import writing
from superstable._types import Matching, Name, Path, Side, Stability
from superstable.errors import InputError, SuperstableError

if TYPE_CHECKING:
    import pandas

    from superstable._market import Market


@dataclass(frozen=True, repr=False)
class Result:
    """What `Market.solve` found. Printing it gives the verdict in plain words."""

    stability: Stability
    pairs: Matching
    ranks: list[tuple[int, int]]
    """For each pair, the left agent's rank of the right one, and the reverse."""
    unmatched: dict[Side, list[Name]]
    objective: Fraction | None
    """The total weight, the sum of ranks if egalitarian, or the worst rank if of least regret."""
    upper_bound: int | None
    """For a result that comes from breaking ties: no weakly stable matching is larger."""
    verdict: list[str]
    market: Market = field(compare=False)
    _request: dict[str, Any] = field(compare=False)
    _outcome: _native.Outcome | None = field(compare=False, default=None)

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

    def explain(self, agent: Name, side: Side | None = None) -> list[Missed]:
        """Why `agent` missed each partner that is no worse than its own. A name on both sides means the left."""
        side = side or ("right" if agent not in self.market.left and agent in self.market.right else "left")
        return [Missed(**missed) for missed in _native.missed(self.market._inner, self.pairs, side, agent)]

    def to_dict(self) -> dict[str, Any]:
        """The keys of the command line's JSON, ready for `json.dumps`."""
        optional = {
            "objective": None if self.objective is None else float(self.objective),
            "upper_bound": self.upper_bound,
        }
        always = {"stability": self.stability, "size": self.size, "pairs": self.pairs, "unmatched": self.unmatched}
        return always | {key: value for key, value in optional.items() if value is not None}

    def to_frame(self) -> pandas.DataFrame:
        """A row for each pair: left, right, left_rank and right_rank. Needs pandas."""
        import pandas

        rows = [(*pair, *ranks) for pair, ranks in zip(self.pairs, self.ranks, strict=True)]
        return pandas.DataFrame(rows, columns=["left", "right", "left_rank", "right_rank"])

    def write(self, path: Path) -> None:
        """Writes the allocation as .csv, or as an .xlsx workbook with the unplaced, the seats and a summary."""
        suffix = pathlib.Path(path).suffix.lower()
        if suffix not in (".csv", ".xlsx"):
            raise InputError(f"cannot write {suffix!r} files; use .csv or .xlsx, or report() for a page")
        with writing(path):
            self._solved().write_table(path, suffix == ".xlsx")

    def report(self, path: Path, title: str | None = None) -> None:
        """Writes the self-contained HTML report."""
        with writing(path):
            self._solved().write_report(path, title)

    def _solved(self) -> _native.Outcome:
        # The native outcome does not pickle, but the same request gives it again.
        outcome = self._outcome or _native.solve(self.market._inner, self._request)
        if outcome is not self._outcome and (outcome.fields() or {}).get("pairs") != self.pairs:
            raise SuperstableError("this result ended at a time limit and was pickled; write it before pickling")
        return outcome

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_outcome": None}

    def __repr__(self) -> str:
        return f"Result(stability={self.stability!r}, size={self.size}, pairs={reprlib.repr(self.pairs)})"

    def __str__(self) -> str:
        return "\n".join(self.verdict)
