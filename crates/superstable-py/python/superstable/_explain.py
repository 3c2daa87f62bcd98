"""Why no super-stable matching exists, as a record or as an exception."""

from superstable import _native
from superstable._answers import Explanation, Tie
from superstable.errors import NoMatchingError


def why_none(market: _native.Market) -> Explanation | None:
    fields = _native.why_none(market)
    return None if fields is None else Explanation([Tie(**tie) for tie in fields["ties"]], fields["steps"])


def none_exists(market: _native.Market, stability: str = "super", constrained: bool = False) -> NoMatchingError:
    kind = {"super": "super-stable", "strong": "strongly stable", "weak": "weakly stable"}.get(stability, "stable")
    explanation = why_none(market)
    message = f"No {kind} matching exists{', given the forced and forbidden pairs' if constrained else ''}."
    blamed = [] if explanation is None or constrained else [tie.text for tie in explanation.ties[:5]]
    return NoMatchingError(" ".join([message, *blamed]), explanation)
