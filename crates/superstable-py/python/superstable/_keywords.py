"""Keywords as a command's settings, which are JSON with names and exact numbers as text."""

import json
import numbers
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

from superstable._doubts import PAIRED, as_pairs
from superstable._files import is_file, is_table, source
from superstable._native import Market
from superstable._record import Record
from superstable._types import Name, Pair, Side, Values
from superstable.errors import InputError


def settings(keywords: Mapping[str, Any], market: Market | None = None) -> str:
    """The keywords that are not None, as a JSON object. Names are those of `market`, or else text."""
    if (agent := keywords.get("agent")) is not None:
        keywords = {**keywords, **_agent(market, agent, keywords.get("side"))}
    given = {name: _translated(name, value, market) for name, value in keywords.items() if value is not None}
    try:
        return _ENCODER.encode(given)
    except (TypeError, ValueError):
        name = next(name for name, value in given.items() if not _is_json(value))
        raise InputError(f"{name} is {keywords[name]!r:.80}; give text, or a finite number") from None


def _is_json(value: Any) -> bool:
    try:
        return bool(_ENCODER.encode(value))
    except (TypeError, ValueError):
        return False


def _translated(keyword: str, value: Any, market: Market | None) -> Any:
    if keyword in ("weights", "point") and _is_by_pair(value):
        return _valued_pairs(value, market)
    if keyword in PAIRED and hasattr(value, "items"):
        return as_pairs(value)
    if keyword == "seats":
        items = value.items() if hasattr(value, "items") else pair_list(value)
        return [(_host(market, name), str(seats)) for name, seats in items]
    if keyword in ("force", "forbid", "fix") or (keyword in ("matching", "fixed") and not is_file(value)):
        return _labels(market, pair_list(value))
    return value if isinstance(value, str | int) or not is_file(value) else source(value, keyword)


def _is_by_pair(values: Any) -> bool:
    """Whether it maps pairs to numbers, as a dict or a Series does, and is not a table with a column for each."""
    return hasattr(values, "items") and not (is_table(values) and values.ndim == 2)


def pair_list(pairs: Any) -> list[Pair]:
    """The pairs as tuples, whatever sequences they came as. A record stands for its `pairs`."""
    pairs = pairs.pairs if isinstance(pairs, Record) else pairs
    if isinstance(pairs, Mapping):
        raise InputError("expected (left, right) pairs, not a dict; pass its .items() if it has one partner each")
    listed = [tuple(pair) if hasattr(pair, "__iter__") and not isinstance(pair, str) else (pair,) for pair in pairs]
    for pair in listed:
        if len(pair) != 2:
            raise InputError(f"expected a list of (left, right) pairs, but it holds {pair!r}")
    return listed


def _label(market: Market | None, side: Side, name: Name) -> str:
    return str(name) if market is None else market.label(side, name)


def _host(market: Market | None, name: Name) -> str:
    """A right agent's text, or else the name of a supervisor."""
    is_supervisor = market is not None and isinstance(name, str) and not market.has("right", name)
    return str(name) if is_supervisor else _label(market, "right", name)


def _agent(market: Market | None, name: Name, side: Side | None) -> dict[str, str]:
    """An agent's text. Its side is said too if that is certain, since 1 and "1" can be agents of different sides."""
    sides: list[Side] = ["left", "right"] if side is None else [side]
    own = [side for side in sides if market is not None and market.has(side, name)]
    if not own:
        return {"agent": str(name)}
    return {"agent": _label(market, own[0], name)} | ({"side": own[0]} if len(own) == 1 else {})


def _labels(market: Market | None, pairs: list[Pair]) -> list[tuple[str, str]]:
    return [(str(left), str(right)) for left, right in pairs] if market is None else market.labels(pairs)


def _valued_pairs(values: Values, market: Market | None) -> list[tuple[str, str, str]]:
    """Each value as the fraction that it prints as, so that 0.1 is one tenth."""
    rows = []
    for (left, right), (pair, value) in zip(
        _labels(market, pair_list(list(values.keys()))), values.items(), strict=True
    ):
        try:
            exact = (
                value if type(value) is int else Fraction(value if isinstance(value, int | Fraction) else str(value))
            )
        except (ValueError, ZeroDivisionError):
            raise InputError(f"the value {value!r} of {pair!r} is not a finite number") from None
        rows.append((left, right, str(exact)))
    return rows


def _builtin(value: Any) -> Any:
    """The built-in equal of a NumPy scalar or array, or of another kind of number."""
    if hasattr(value, "__index__") and not getattr(value, "ndim", 0):
        return value.__index__()
    if isinstance(value, Fraction):
        return float(value)
    if isinstance(value, numbers.Real | Decimal):
        # By way of its digits, since a 32-bit 0.1 widens to 0.10000000149.
        return float(str(value))
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError


_ENCODER = json.JSONEncoder(default=_builtin, allow_nan=False, check_circular=False)
