"""The plain records that a market's methods return."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from superstable._types import Matching, Name, Pair, Side, Stability


@dataclass(frozen=True)
class Verdict:
    """The strongest stability that a matching has, and the pairs that block the kind asked for. True if none do."""

    stability: Stability | None
    blocking: list[Pair]

    def __bool__(self) -> bool:
        return not self.blocking


@dataclass(frozen=True)
class Pairs:
    """The pairs in some, and in every, super-stable matching."""

    possible: list[Pair]
    fixed: list[Pair]


@dataclass(frozen=True)
class Irreducibles:
    """The irreducible matchings, left-optimal first, and (earlier, later) indices that generate their order."""

    matchings: list[Matching]
    precedes: list[tuple[int, int]]


@dataclass(frozen=True)
class Tie:
    """Options that an agent has not put in order. For a partial order, they are its whole list."""

    side: Side
    agent: Name
    options: list[Name]
    text: str


@dataclass(frozen=True)
class Explanation:
    """A minimal set of ties that rule out a super-stable matching, and the argument in sentences."""

    ties: list[Tie]
    steps: list[str]

    def __str__(self) -> str:
        return "\n".join([*(tie.text for tie in self.ties), *self.steps])


@dataclass(frozen=True)
class Missed:
    """Why an agent did not get a partner that it likes at least as well as its own.

    `reason` is "not-listed", "no-seats", "full", "lost-tie" or "equally-good".
    """

    partner: Name
    rank: int
    reason: str
    text: str


@dataclass(frozen=True)
class Question:
    """Which of two options an agent prefers."""

    side: Side
    agent: Name
    options: tuple[Name, Name]

    def answer(self, better: Name) -> tuple[Side, Name, Name, Name]:
        """The row for `Market.with_answers` that says that `better` is preferred."""
        return self.side, self.agent, better, self.options[1 - self.options.index(better)]


@dataclass(frozen=True, repr=False)
class Odds:
    """Over many lotteries: each pair's share of the draws, and by side each agent's chance of a partner."""

    draws: int
    pairs: dict[Pair, float]
    placed: dict[Side, dict[Name, float]]

    def standard_error(self, probability: float) -> float:
        """The sampling error of one of these probabilities."""
        return math.sqrt(probability * (1 - probability) / self.draws)

    def __repr__(self) -> str:
        return f"<Odds of {len(self.pairs)} pairs over {self.draws} draws>"
