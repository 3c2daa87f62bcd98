"""Two-sided matching when preferences have ties or are partly unknown.

>>> market = Market({"a": [["x", "y"]], "b": ["x", "y"]}, {"x": ["b", "a"], "y": ["a", "b"]})
>>> result = market.solve()
>>> result.stability, result.pairs
('super', [('a', 'y'), ('b', 'x')])
"""

from superstable._answers import (
    Comparison,
    Explanation,
    Irreducibles,
    Method,
    Missed,
    Odds,
    Pairs,
    Question,
    Reasons,
    Tie,
    Verdict,
)
from superstable._doubts import Doubt, Option
from superstable._market import Market
from superstable._native import VERSION as _VERSION
from superstable._polytope import Decomposition, LinearSystem, Optimum, Polytope
from superstable._poset import Poset, Rotation
from superstable._result import Result
from superstable._sources import Inspection, generate, inspect, read, run
from superstable.errors import InputError, LimitError, NoMatchingError, ReadError, SuperstableError, UnsupportedError

__version__: str = _VERSION

__all__ = [
    "Comparison",
    "Decomposition",
    "Doubt",
    "Explanation",
    "InputError",
    "Inspection",
    "Irreducibles",
    "LimitError",
    "LinearSystem",
    "Market",
    "Method",
    "Missed",
    "NoMatchingError",
    "Odds",
    "Optimum",
    "Option",
    "Pairs",
    "Polytope",
    "Poset",
    "Question",
    "ReadError",
    "Reasons",
    "Result",
    "Rotation",
    "SuperstableError",
    "Tie",
    "UnsupportedError",
    "Verdict",
    "generate",
    "inspect",
    "read",
    "run",
]
