"""Values given by agent, checked against the agents that exist."""

from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

from superstable._types import Name
from superstable.errors import InputError

Capacities: TypeAlias = int | Mapping[Name, int]


def as_dict(values: Any) -> dict[Name, Any]:
    """A copy of any mapping, a pandas Series included."""
    if not hasattr(values, "items"):
        raise InputError(
            f"expected a dict by name, not a {type(values).__name__}; for matrices, use Market.from_scores"
        )
    return dict(values.items())


def _for_agents(agents: Mapping[Name, Any], values: Any, what: str) -> dict[Name, Any]:
    by_agent = as_dict(values)
    for name in by_agent:
        if name not in agents:
            raise InputError(f"{name!r} has a {what}, but is not an agent of that side")
    return by_agent


def seats(agents: Mapping[Name, Any], capacities: Capacities) -> list[Any]:
    """Each agent's capacity; 1 where a dict has none."""
    if not hasattr(capacities, "items"):
        return [capacities] * len(agents)
    by_agent = _for_agents(agents, capacities, "capacity")
    return [by_agent.get(name, 1) for name in agents]


def levels(agents: Mapping[Name, Any], priority: Mapping[Name, float]) -> list[int]:
    """Each agent's place in the priority, from 0."""
    by_agent = _for_agents(agents, priority, "priority")
    for name in agents:
        value = by_agent.get(name)
        if value is None or value != value:
            raise InputError(f"{name!r} has no priority; give every left agent a number")
    places = {value: place for place, value in enumerate(sorted(set(by_agent.values())))}
    return [places[by_agent[name]] for name in agents]


def by_name(names: list[Name], capacities: Capacities | Iterable[int]) -> Any:
    """Capacities that are given in the order of `names`, as a dict."""
    if hasattr(capacities, "items") or not isinstance(capacities, Iterable):
        return capacities
    in_order = list(capacities)
    if len(in_order) != len(names):
        raise InputError(f"there are {len(in_order)} capacities for {len(names)} agents")
    return dict(zip(names, in_order, strict=True))
