"""The plain records that a market's methods return."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

from superstable._doubts import as_keywords
from superstable._record import Record
from superstable._types import Matching, Name, Pair, Side, Stability


@dataclass(frozen=True)
class Verdict(Record):
    """The strongest stability that a matching has, and the pairs that block the kind asked for. True if none do."""

    stability: Stability | None
    blocking: list[Pair]

    def __bool__(self) -> bool:
        return not self.blocking


@dataclass(frozen=True)
class Pairs(Record):
    """The pairs in some, and in every, stable matching of the kind asked for."""

    possible: list[Pair]
    fixed: list[Pair]


@dataclass(frozen=True)
class Irreducibles(Record):
    """The irreducible matchings, left-optimal first, and (earlier, later) indices that generate their order."""

    matchings: list[Matching]
    precedes: list[tuple[int, int]]


@dataclass(frozen=True)
class Tie(Record):
    """Options that an agent has not put in order. For a partial order, they are its whole list."""

    side: Side
    agent: Name
    options: list[Name]
    text: str


@dataclass(frozen=True)
class Explanation(Record):
    """A minimal set of ties that rule out a super-stable matching, and the argument in sentences."""

    ties: list[Tie]
    steps: list[str]

    @staticmethod
    def _derived(answer: dict[str, Any]) -> dict[str, Any]:
        return {"ties": [Tie._of(tie) for tie in answer["ties"]], "steps": answer["story"]}

    def __str__(self) -> str:
        return "\n".join([*(tie.text for tie in self.ties), *self.steps])


@dataclass(frozen=True)
class Missed(Record):
    """Why an agent did not get a partner that it likes at least as well as its own.

    `reason` is a word such as "full" or "lost-tie", as in the JSON of `superstable explain`. In an optimum, `cost`
    says who would have to move, and what that would lose.
    """

    partner: Name
    rank: int
    reason: str
    text: str

    _optional = ("cost",)


class Reasons(Record, list[Missed]):
    """A list of what an agent missed. Printing it gives the agent's outcome and each reason."""

    _optional = ("extra_seat", "message")

    def __str__(self) -> str:
        return "\n".join([self.outcome, *(missed.text for missed in self)])


@dataclass(frozen=True)
class Question(Record):
    """Which of two options an agent prefers."""

    side: Side
    agent: Name
    options: tuple[Name, Name]

    def answer(self, better: Name) -> tuple[Side, Name, Name, Name]:
        """The row for `Market.with_answers` that says that `better` is preferred."""
        return self.side, self.agent, better, self.options[1 - self.options.index(better)]


@dataclass(frozen=True, repr=False)
class Odds(Record):
    """Over many lotteries: each pair's share of the draws, and by side each agent's chance of a partner."""

    draws: int
    pairs: dict[Pair, float]
    placed: dict[Side, dict[Name, float]]

    @staticmethod
    def _derived(answer: dict[str, Any]) -> dict[str, Any]:
        placed: dict[Side, dict[Name, float]] = {"left": {}, "right": {}}
        for chance in answer["placed"]:
            placed[chance["side"]][chance["agent"]] = chance["probability"]
        return {"pairs": {chance["pair"]: chance["probability"] for chance in answer["odds"]}, "placed": placed}

    def standard_error(self, probability: float) -> float:
        """The sampling error of one of these probabilities."""
        return math.sqrt(probability * (1 - probability) / self.draws)

    def __repr__(self) -> str:
        return f"<Odds of {len(self.pairs)} pairs over {self.draws} draws>"


@dataclass(frozen=True)
class Method(Record):
    """One way to allocate: how many it places, how many get each choice, and the keywords that `solve` needs for it."""

    name: str
    placed: int
    profile: list[int]
    keywords: dict[str, Any]

    @staticmethod
    def _derived(answer: dict[str, Any]) -> dict[str, Any]:
        return {"keywords": as_keywords(answer["settings"])}


@dataclass(frozen=True)
class Comparison(Record):
    """The methods side by side, the default first, from `Market.compare`. Printing it gives their table."""

    methods: list[Method]
    _text: str = field(repr=False)

    _optional_lists = ("doubts", "ledger")

    @staticmethod
    def _derived(answer: dict[str, Any]) -> dict[str, Any]:
        return {"methods": [Method._of(method) for method in answer["methods"]]}

    def __str__(self) -> str:
        return self._text
