"""Type aliases."""

import os
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, TypeAlias

Name: TypeAlias = Any
"""A string or an integer. It comes back as it went in, so its type is the caller's to know."""
Pair: TypeAlias = tuple[Name, Name]
Matching: TypeAlias = list[Pair]
Path: TypeAlias = str | os.PathLike[str]
File: TypeAlias = Any
"""A path, or a pandas DataFrame that stands for one. pandas is optional, so its types cannot be named."""
AnyMarket: TypeAlias = Any
"""A `Market`, in the modules that it is built from, which cannot import it."""
Capacities: TypeAlias = int | Mapping[Name, int]
# stubtest expects an alias of several literals to be a union at run time too.
Side: TypeAlias = Literal["left"] | Literal["right"]
Stability: TypeAlias = Literal["super", "strong"] | Literal["weak"]
LatticeKind: TypeAlias = Literal["super"] | Literal["strong"]
Minimums: TypeAlias = Literal["require", "close"] | Literal["ignore"]
Objective: TypeAlias = (
    Side | Literal["egalitarian", "min-regret", "rank-maximal", "generous", "max-weight", "min-weight"]
)
TieBreak: TypeAlias = Literal["max-size", "listed"] | Literal["lottery", "multiple-lottery"]
Form: TypeAlias = Literal["paper", "compact"] | Literal["rotations"]
Values: TypeAlias = Mapping[Pair, int | float | str | Decimal | Fraction]
