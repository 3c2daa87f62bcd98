"""Type aliases, and the conversions of arguments that several modules take."""

import os
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, TypeAlias

from superstable import errors

Name: TypeAlias = Any
"""A string or an integer. It comes back as it went in, so its type is the caller's to know."""
Pair: TypeAlias = tuple[Name, Name]
Matching: TypeAlias = list[Pair]
Path: TypeAlias = str | os.PathLike[str]
# stubtest expects an alias of several literals to be a union at run time too.
Side: TypeAlias = Literal["left"] | Literal["right"]
Stability: TypeAlias = Literal["super", "strong"] | Literal["weak"]
Objective: TypeAlias = (
    Side | Literal["egalitarian", "min-regret", "rank-maximal", "generous", "max-weight", "min-weight"]
)
TieBreak: TypeAlias = Literal["max-size", "listed"] | Literal["lottery", "multiple-lottery"]
Form: TypeAlias = Literal["paper", "compact"] | Literal["rotations"]
Values: TypeAlias = Mapping[Pair, int | float | str | Decimal | Fraction]


def pair_list(pairs: Iterable[Iterable[Name]]) -> list[Pair]:
    """The pairs as tuples, whatever sequences they came as."""
    if isinstance(pairs, Mapping):
        raise errors.InputError(
            "expected (left, right) pairs, not a dict; pass its .items() if it has one partner each"
        )
    listed = [(pair,) if isinstance(pair, str | int) else tuple(pair) for pair in pairs]
    for pair in listed:
        if len(pair) != 2:
            raise errors.InputError(f"expected a list of (left, right) pairs, but it holds {pair!r}")
    return listed


def exact_values(values: Values) -> list[tuple[Pair, Fraction]]:
    """Each value as the fraction that it prints as, so that 0.1 is one tenth."""
    exact = []
    for pair, (_, value) in zip(pair_list(list(values.keys())), values.items(), strict=True):
        try:
            exact.append((pair, Fraction(value if isinstance(value, int | Fraction) else str(value))))
        except (ValueError, ZeroDivisionError):
            raise errors.InputError(f"the value {value!r} of {pair!r} is not a finite number") from None
    return exact
