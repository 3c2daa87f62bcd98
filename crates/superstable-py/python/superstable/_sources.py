"""Markets from files and from recipes."""

import json
import os
from typing import Any, Literal

from superstable import _native
from superstable._guards import whole, whole_or_none
from superstable._market import Market
from superstable._types import Path


def read(*paths: Path, answers: Path | None = None, **options: Any) -> Market:
    """Reads one file, or the left and the right side's tables. Names are strings.

    The keywords are the command line's input flags, such as `capacities="seats.csv"` or `left_unacceptable=0`.
    `Market.notes` says how the files were understood. Raises ReadError, which names each problem's place.
    """
    market = Market._wrap(_native.read(list(paths), json.dumps(options, default=os.fspath)))
    return market if answers is None else market.with_answers(answers)


def generate(
    kind: Literal["uniform", "correlated", "planted", "irving-leather"],
    size: int = 8,
    *,
    left: int | None = None,
    right: int | None = None,
    list_length: int | None = None,
    ties: float = 0.1,
    capacity: int = 1,
    left_capacity: int = 1,
    correlation: float = 0.5,
    seed: int = 0,
) -> Market:
    """The market that `superstable generate` makes, with agents "1", "2", … An Irving–Leather one uses only `size`."""
    recipe = {
        "kind": kind,
        "left": whole("size", size) if left is None else whole("left", left),
        "right": whole("size", size) if right is None else whole("right", right),
        "list_length": whole_or_none("list_length", list_length),
        "ties": ties,
        "capacity": whole("capacity", capacity),
        "left_capacity": whole("left_capacity", left_capacity),
        "correlation": correlation,
        "seed": whole("seed", seed, 64),
    }
    return Market._wrap(_native.generate(recipe))
