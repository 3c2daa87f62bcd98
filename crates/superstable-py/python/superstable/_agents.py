"""Values given by agent, in the order of the agents that exist."""

import numbers
from collections.abc import Iterable, Mapping
from typing import Any

from superstable._types import Capacities, Name
from superstable.errors import InputError

_LARGEST_EXACT_FLOAT = 2**53


def as_dict(values: Any) -> dict[Name, Any]:
    """A copy of any mapping, a pandas Series included."""
    if hasattr(values, "columns"):
        raise InputError(
            "expected a dict by name, not a DataFrame; for matrices, use Market.from_scores, and for other tables, read"
        )
    if not hasattr(values, "items"):
        raise InputError(
            f"expected a dict by name, not a {type(values).__name__}; for matrices, use Market.from_scores"
        )
    return dict(values.items())


def in_order(agents: Mapping[Name, Any], values: Any, what: str, default: Any) -> list[Any]:
    """Each agent's value, from one for all or from a dict by name."""
    if not hasattr(values, "items"):
        return [values] * len(agents)
    by_agent = as_dict(values)
    for name in by_agent:
        if name not in agents:
            raise InputError(f"{name!r} has a {what}, but is not an agent of that side")
    return [by_agent.get(name, default) for name in agents]


def priorities(agents: Mapping[Name, Any], priority: Mapping[Name, Any]) -> list[float]:
    """Each agent's priority as a float. Values that no float can hold, such as dates, give only their order."""
    values = in_order(agents, as_dict(priority), "priority", None)
    for name, value in zip(agents, values, strict=True):
        if value is None or value != value:
            raise InputError(f"{name!r} has no priority; give every left agent a number")
    if (
        all(isinstance(value, numbers.Real) for value in values)
        and max(map(abs, values), default=0) < _LARGEST_EXACT_FLOAT
    ):
        return values
    places = {value: place for place, value in enumerate(sorted(set(values)))}
    return [places[value] for value in values]


def as_groups(groups: Mapping[Name, Any]) -> dict[Name, dict[str, Any]]:
    """Each group as a dict, where it may be just its limit or its list."""

    def as_fields(entry: Any) -> dict[str, Any]:
        if hasattr(entry, "items"):
            return as_dict(entry)
        return {"prefs" if isinstance(entry, list | tuple) else "capacity": entry}

    return {name: as_fields(entry) for name, entry in as_dict(groups).items()}


def by_name(names: list[Name], capacities: Capacities | Iterable[int], what: str = "capacities") -> Any:
    """Numbers that are given in the order of `names`, as a dict."""
    if hasattr(capacities, "items") or not isinstance(capacities, Iterable):
        return capacities
    listed = list(capacities)
    if len(listed) != len(names):
        raise InputError(f"there are {len(listed)} {what} for {len(names)} agents")
    return dict(zip(names, listed, strict=True))
