"""Two-sided matching when preferences have ties or are partly unknown.

>>> market = Market({"a": [["x", "y"]], "b": ["x", "y"]}, {"x": ["b", "a"], "y": ["a", "b"]})
>>> result = market.solve()
>>> result.stability, result.pairs
('super', [('a', 'y'), ('b', 'x')])
"""

from superstable import _native
from superstable._answers import Explanation, Irreducibles, Missed, Odds, Pairs, Question, Tie, Verdict
from superstable._market import Market
from superstable._polytope import Decomposition, LinearSystem, Optimum, Polytope
from superstable._poset import Poset, Rotation
from superstable._result import Result
from superstable._sources import generate, read
from superstable.errors import InputError, LimitError, NoMatchingError, ReadError, SuperstableError, UnsupportedError

__version__: str = _native.VERSION

__all__ = [
    "Decomposition",
    "Explanation",
    "InputError",
    "Irreducibles",
    "LimitError",
    "LinearSystem",
    "Market",
    "Missed",
    "NoMatchingError",
    "Odds",
    "Optimum",
    "Pairs",
    "Polytope",
    "Poset",
    "Question",
    "ReadError",
    "Result",
    "Rotation",
    "SuperstableError",
    "Tie",
    "UnsupportedError",
    "Verdict",
    "generate",
    "read",
]
