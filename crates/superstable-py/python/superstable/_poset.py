"""The rotation poset of all super-stable or strongly stable matchings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from superstable._answers import Pairs
from superstable._asking import ask, count, found, matchings
from superstable._keywords import pair_list
from superstable._native import Poset as NativePoset
from superstable._record import Record
from superstable._types import AnyMarket, LatticeKind, Matching, Pair
from superstable.errors import InputError, LimitError, UnsupportedError

if TYPE_CHECKING:
    import networkx


@dataclass(frozen=True)
class Rotation(Record):
    """A smallest step from one stable matching to another."""

    remove: list[Pair]
    add: list[Pair]


class Poset(Record):
    """All stable matchings of one kind, from `Market.rotations`. It draws itself in a notebook.

    Each matching is the left-optimal one after a closed set of rotations. Rotations are numbered from 0, in an order
    that they can be eliminated in. Under strong stability a closed set is a class of matchings that give everyone the
    same ranks. `pairs`, `enumerate` and `count` cover them all, and the other methods use one matching of each class.
    """

    def __init__(
        self,
        market: AnyMarket,
        method: str,
        force: Iterable[Pair],
        forbid: Iterable[Pair],
        stability: LatticeKind = "super",
    ) -> None:
        force, forbid = pair_list(force), pair_list(forbid)
        self._arguments = (market, method, force, forbid, stability)
        self._found = found(market._inner, "rotations", method=method, force=force, forbid=forbid, stability=stability)
        self._inner, self._market = NativePoset(self._found), self._found.market()

    @cached_property
    def _answer(self) -> dict[str, Any]:
        return self._found.data()

    @cached_property
    def left_optimal(self) -> Matching:
        """The matching that is best for every left agent."""
        return self._inner.optimal("left")

    @cached_property
    def right_optimal(self) -> Matching:
        """The matching that is best for every right agent."""
        return self._inner.optimal("right")

    @cached_property
    def rotations(self) -> list[Rotation]:
        """The rotations."""
        return [Rotation(remove, add) for remove, add in self._inner.rotations()]

    @cached_property
    def precedes(self) -> list[tuple[int, int]]:
        """(earlier, later) for each arc of the Hasse diagram."""
        return self._inner.precedes()

    @property
    def nodes(self) -> list[tuple[int, dict[str, list[Pair]]]]:
        """The rotations as `add_nodes_from` in networkx takes them."""
        return [
            (index, {"remove": rotation.remove, "add": rotation.add}) for index, rotation in enumerate(self.rotations)
        ]

    @property
    def edges(self) -> list[tuple[int, int]]:
        """`precedes`, under the name that networkx uses."""
        return self.precedes

    def to_networkx(self) -> networkx.DiGraph[int]:
        """The Hasse diagram. Needs networkx."""
        import networkx

        graph: networkx.DiGraph[int] = networkx.DiGraph()
        graph.add_nodes_from(self.nodes)
        graph.add_edges_from(self.edges)
        return graph

    def pairs(self) -> Pairs:
        """The pairs in some, and in every, one of the matchings."""
        return Pairs._of(ask(self._market, "pairs").data())

    def enumerate(self, limit: int | None = None) -> Iterator[Matching]:
        """Each matching once, lazily, starting with the left-optimal one."""
        return matchings(self._market, "enumerate", limit=limit)

    def count(self, budget: int | None = None) -> int:
        """The exact number of matchings. Raises LimitError past `budget` table cells."""
        return count(self._market, budget=budget)

    def sample(self, n: int = 1, seed: int = 0, budget: int | None = None) -> list[Matching]:
        """`n` independent, exactly uniform matchings."""
        if not hasattr(n, "__index__") or not 0 <= n < 2**32:
            # The command calls this setting `draws`, so its own message would name the wrong keyword.
            raise InputError(f"n is {n!r}; give a whole number from 0 to {2**32 - 1}")
        return list(matchings(self._market, "sample", draws=n, seed=seed, budget=budget))

    def closed_set(self, matching: Iterable[Pair]) -> set[int]:
        """The rotations whose elimination gives the matching."""
        return set(self._inner.closed_set(pair_list(matching)))

    def matching_of(self, rotations: Iterable[int]) -> Matching:
        """The matching after these rotations and everything that precedes them."""
        return self._inner.matching_of(list(rotations))

    def dominates(self, first: Iterable[Pair], second: Iterable[Pair]) -> bool:
        """Whether every left agent does at least as well in `first`."""
        return self.closed_set(first) <= self.closed_set(second)

    def meet(self, first: Iterable[Pair], second: Iterable[Pair]) -> Matching:
        """The matching in which each left agent has the better of its two outcomes."""
        return self.matching_of(self.closed_set(first) & self.closed_set(second))

    def join(self, first: Iterable[Pair], second: Iterable[Pair]) -> Matching:
        """The matching in which each left agent has the worse of its two outcomes."""
        return self.matching_of(self.closed_set(first) | self.closed_set(second))

    def to_dot(self) -> str:
        """The Hasse diagram for Graphviz."""
        return self._found.text("dot")

    def to_svg(self) -> str:
        """The Hasse diagram as an image, unless it is too large to draw."""
        return self._found.text("svg")

    def _repr_svg_(self) -> str | None:
        try:
            return self.to_svg()
        except (LimitError, UnsupportedError):
            return None

    def __len__(self) -> int:
        return len(self._inner)

    def __bool__(self) -> bool:
        # A poset with no rotations still holds a matching.
        return True

    def __reduce__(self) -> tuple[Any, ...]:
        return Poset, self._arguments

    def __repr__(self) -> str:
        return f"<Poset of {len(self)} rotation{'' if len(self) == 1 else 's'}>"
