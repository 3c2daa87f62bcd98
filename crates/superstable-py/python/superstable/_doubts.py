"""Questions that only the user can settle, as records."""

from dataclasses import dataclass
from typing import Any

from superstable._record import Record


def as_keywords(settings: list[dict[str, Any]]) -> dict[str, Any]:
    """An answer's list of settings, ready for `**`."""
    return {setting["name"]: setting["value"] for setting in settings}


@dataclass(frozen=True)
class Option(Record):
    """One way to settle a doubt: what it means, what came of trying it, and the keywords to add to the same call."""

    label: str
    outcome: str
    keywords: dict[str, Any]

    @staticmethod
    def _derived(answer: dict[str, Any]) -> dict[str, Any]:
        return {"keywords": as_keywords(answer["settings"])}


@dataclass(frozen=True)
class Doubt(Record):
    """What is unclear about a file or a call, and the ways to settle it, the likeliest first."""

    text: str
    options: list[Option]

    @staticmethod
    def _derived(answer: dict[str, Any]) -> dict[str, Any]:
        return {"options": [Option._of(option) for option in answer["options"]]}
