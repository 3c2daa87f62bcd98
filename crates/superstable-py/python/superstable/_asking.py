"""Running a command on a market, and what follows from an answer of no."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from typing import Any

from superstable._answers import Explanation
from superstable._keywords import settings
from superstable._native import Answer, Market
from superstable._types import Matching
from superstable.errors import NoMatchingError, UnsupportedError

_TIES_NAMED = 5


def ask(market: Market, command: str, /, **keywords: Any) -> Answer:
    return market.ask(command, settings(keywords, market))


def found(market: Market, command: str, /, **keywords: Any) -> Answer:
    """The answer, or NoMatchingError if it is that no such matching exists."""
    answer = ask(market, command, **keywords)
    if not answer.is_yes():
        raise none_exists(market, answer, keywords)
    return answer


def none_exists(market: Market, answer: Answer, keywords: dict[str, Any]) -> NoMatchingError:
    explanation = None
    if keywords.get("stability") != "none" and keywords.get("minimums") != "require":
        with suppress(UnsupportedError):
            explanation = blame(market)
    is_constrained = keywords.get("force") or keywords.get("forbid")
    blamed = [] if explanation is None or is_constrained else [tie.text for tie in explanation.ties[:_TIES_NAMED]]
    return NoMatchingError(" ".join([answer.why_none() or "", *blamed]), explanation)


def blame(market: Market) -> Explanation | None:
    answer = ask(market, "explain").data()
    return None if answer["super_stable"] else Explanation._of(answer)


def count(market: Market, **keywords: Any) -> int:
    # `int` refuses text of more than 4,300 digits, and a count can be longer.
    return int(Decimal(ask(market, "count", **keywords).data()["count"]))


def matchings(market: Market, command: str, /, **keywords: Any) -> Iterator[Matching]:
    return ask(market, command, **keywords).matchings()
