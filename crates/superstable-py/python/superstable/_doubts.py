"""Questions that only the user can settle, as records."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from superstable._record import Record

PAIRED = ("role", "repeated")
"""Keywords that hold pairs. An option's pairs are added to those already given."""
_LISTED = ("correct", "leave_out")
"""Keywords that hold texts. An option's one text is added to those already given, and its list replaces them."""


def as_pairs(value: Any) -> list[Any]:
    """A dict's items in their order, which is that of the choices."""
    return [tuple(pair) for pair in (value.items() if hasattr(value, "items") else value)]


def growing(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """A copy of the keywords that an option adds to."""
    given = {name: keywords[name] for name in PAIRED + _LISTED if keywords.get(name) is not None}
    return {name: as_pairs(value) if name in PAIRED else _as_texts(value) for name, value in given.items()}


def _as_texts(value: Any) -> list[str]:
    return [value] if isinstance(value, str) else list(value)


def as_keywords(settings: list[dict[str, Any]], earlier: Mapping[str, Any] | None = None) -> dict[str, Any]:
    """An answer's list of settings, ready for `**`.

    A keyword can be given only once, so where `ReadOptions::apply` would add to the `earlier` value, this holds both.
    """
    keywords: dict[str, Any] = {}
    for setting in settings:
        name, value = setting["name"], setting["value"]
        before = keywords.get(name, (earlier or {}).get(name)) or []
        if name in PAIRED and value is not None:
            value = [*before, *as_pairs(value)]
        elif name in _LISTED and before and isinstance(value, str):
            value = [*_as_texts(before), value]
        keywords[name] = value
    return keywords


@dataclass(frozen=True)
class Option(Record):
    """One way to settle a doubt: what it means, what came of trying it, and the keywords to add to the same call.

    A keyword that the call already had, such as `role`, comes with its earlier values, and replaces it.
    """

    label: str
    outcome: str
    keywords: dict[str, Any]


@dataclass(frozen=True)
class Doubt(Record):
    """What is unclear about a file or a call, and the ways to settle it, the likeliest first.

    One of a market's `doubts` also says in a few words what it is `about`.
    """

    text: str
    options: list[Option]

    _optional = ("about",)


def doubts(answers: list[dict[str, Any]], earlier: Mapping[str, Any] | None = None) -> list[Doubt]:
    """The JSON's questions or doubts, as raised by a call with the `earlier` keywords."""

    def option(answer: dict[str, Any]) -> Option:
        return Option._of(answer, keywords=as_keywords(answer["settings"], earlier))

    return [Doubt._of(answer, options=[option(one) for one in answer["options"]]) for answer in answers]


@dataclass(frozen=True)
class Reading:
    """What a market keeps of how its tables were read. Its native notes are made from this again after pickling."""

    doubts: list[dict[str, Any]] = field(default_factory=list)
    ledger: list[dict[str, Any]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    earlier: dict[str, Any] = field(default_factory=dict)
