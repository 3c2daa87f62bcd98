"""A market's agents: how it is built, changed and pickled."""

import json
from collections.abc import Iterable, Mapping
from copy import deepcopy
from typing import Any, Literal, TypeAlias, TypeVar

from superstable._agents import as_dict, as_groups, by_name, in_order, priorities
from superstable._doubts import Doubt, Reading, doubts
from superstable._files import is_file, source
from superstable._keywords import settings
from superstable._messages import warn
from superstable._native import Market as NativeMarket
from superstable._native import build
from superstable._scores import Matrix, with_right_rows
from superstable._types import Capacities, File, Name, Side
from superstable.errors import InputError

_Self = TypeVar("_Self", bound="MarketBase")
Unlisted: TypeAlias = Literal["unacceptable"] | Literal["last"]


class MarketBase:
    """The half of `Market` that runs no command."""

    _reading = Reading()

    def __init__(
        self,
        left: Mapping[Name, Any],
        right: Mapping[Name, Any] | None = None,
        *,
        capacities: Capacities = 1,
        left_capacities: Capacities = 1,
        priority: Mapping[Name, float] | None = None,
        sides: tuple[str, str] | None = None,
        minimums: Capacities = 0,
        groups: Mapping[Name, Any] | None = None,
        left_unlisted: Unlisted | None = None,
        right_unlisted: Unlisted | None = None,
    ) -> None:
        if right is None and not hasattr(capacities, "items"):
            raise InputError("give the right side's preferences, or capacities as a dict by name")
        left, right = as_dict(left), dict.fromkeys(as_dict(capacities)) if right is None else as_dict(right)
        self._inner = build(
            (left, right),
            (in_order(left, left_capacities, "capacity", 1), in_order(right, capacities, "capacity", 1)),
            (None, None if priority is None else priorities(left, priority)),
            sides,
            in_order(right, minimums, "minimum", 0),
            {} if groups is None else as_groups(groups),
        )
        if repeats := self._inner.repeated_count():
            warn(f"choices repeated in a list: {repeats}; the first mention counts")
        if left_unlisted or right_unlisted:
            unlisted = {"left_unlisted": left_unlisted, "right_unlisted": right_unlisted}
            self._inner = self._inner.read_again(settings(unlisted))

    @classmethod
    def from_scores(
        cls: type[_Self],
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
        minimums: Capacities | Iterable[int] = 0,
        groups: Mapping[Name, Any] | None = None,
    ) -> _Self:
        """A market from NumPy arrays, DataFrames or lists of lists. Names are the labels, or else positions from 0.

        `left` has a row for each left agent. `right` may have either side as its rows; `right_rows` says which where
        shape and labels cannot. Without it, the right side is indifferent. NaN is unacceptable, and so is a side's
        `unacceptable` value or anything worse. One score beats another only by more than the side's tolerance.
        `minimums` and `groups` are as for `Market`.
        """
        if values not in ("scores", "ranks"):
            raise InputError(f"values is {values!r}; use 'scores' if high is good, or 'ranks' if low is")
        is_ranks, scores = values == "ranks", Matrix.of(left)
        receivers = dict.fromkeys(scores.columns)
        if right is not None:
            receivers |= with_right_rows(Matrix.of(right), scores, right_rows).agents(
                is_ranks, right_unacceptable, right_tolerance
            )
        return cls(
            scores.agents(is_ranks, left_unacceptable, left_tolerance),
            receivers,
            capacities=by_name(scores.columns, capacities),
            left_capacities=by_name(scores.rows, left_capacities),
            minimums=by_name(scores.columns, minimums, "minimums"),
            groups=groups,
        )

    @classmethod
    def from_student_allocation(
        cls: type[_Self],
        student_prefs: Mapping[Name, Any],
        supervisor_prefs: Mapping[Name, Any],
        project_supervisors: Mapping[Name, Name],
        project_capacities: Capacities,
        supervisor_capacities: Capacities,
    ) -> _Self:
        """A market from the dictionaries that `StudentAllocation` takes in the `matching` package."""
        projects = {project: {"group": supervisor} for project, supervisor in as_dict(project_supervisors).items()}
        lists = as_dict(supervisor_prefs)
        limits = in_order(lists, supervisor_capacities, "capacity", None)
        groups = {name: {"prefs": lists[name], "capacity": limit} for name, limit in zip(lists, limits, strict=True)}
        return cls(student_prefs, projects, capacities=project_capacities, groups=groups, sides=("student", "project"))

    @classmethod
    def _wrap(cls: type[_Self], inner: NativeMarket, reading: Reading | None = None) -> _Self:
        market = cls.__new__(cls)
        market._inner, market._reading = inner, reading or Reading()
        return market

    @property
    def left(self) -> tuple[Name, ...]:
        """The left agents' names."""
        return self._inner.names("left")

    @property
    def right(self) -> tuple[Name, ...]:
        """The right agents' names."""
        return self._inner.names("right")

    @property
    def groups(self) -> dict[Name, list[Name]]:
        """Each group with its right agents."""
        return self._inner.members()

    @property
    def notes(self) -> list[str]:
        """How `read` understood the files. Pickling keeps only the ledger and the doubts."""
        return self._inner.notes()

    @property
    def doubts(self) -> list[Doubt]:
        """What in the files could change the allocation, and is not settled. Each option has keywords for `read`."""
        return doubts(self._reading.doubts, self._reading.earlier)

    @property
    def ledger(self) -> list[dict[str, Any]]:
        """For each table that was read: its rows, how many were used, and the rows and columns set aside."""
        return deepcopy(self._reading.ledger)

    def with_answers(self: _Self, answers: File | Iterable[tuple[Side, Name, Name, Name]]) -> _Self:
        """This market refined by (side, agent, better, worse) rows, or by a file of answers."""
        if is_file(answers):
            return self._wrap(self._inner.with_answers(source(answers, "answers")), self._reading)
        return self._wrap(self._inner.refined([(side, agent, x, y) for side, agent, x, y in answers]), self._reading)

    def __getstate__(self) -> tuple[Any, ...]:
        inner = self._inner
        return inner.agents(), inner.priorities(), inner.sides(), inner.groups(), inner.fixed(), vars(self._reading)

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        # Earlier releases pickled only the first three or four.
        defaults: tuple[Any, ...] = (None, None, None, {}, [], {})
        (left, right), common_ranks, sides, groups, fixed, reading = state + defaults[len(state) :]
        self._reading = Reading(**reading)
        self._inner = build(
            (left, right), ([1] * len(left), [1] * len(right)), common_ranks, sides, [0] * len(right), groups
        )
        kept = self._reading
        if fixed or kept.ledger:
            self._inner = self._inner.unpickled(fixed, json.dumps([kept.doubts, kept.ledger, kept.warnings]))

    def __repr__(self) -> str:
        return f"<Market of {len(self.left)} left and {len(self.right)} right agents, {self._inner.pair_count()} pairs>"
