"""Stable matchings as linear systems."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from superstable import _native
from superstable._explain import none_exists
from superstable._guards import writing
from superstable._types import Form, Matching, Pair, Path, Stability, Values, exact_values

if TYPE_CHECKING:
    import scipy.sparse
    from numpy.typing import NDArray

    from superstable._market import Market


@dataclass(frozen=True, repr=False, eq=False)
class LinearSystem:
    """Maximise objective @ x, with row_lower <= matrix @ x <= row_upper and lower <= x <= upper."""

    matrix: scipy.sparse.csr_array
    row_lower: NDArray[Any]
    row_upper: NDArray[Any]
    objective: NDArray[Any]
    lower: NDArray[Any]
    upper: NDArray[Any]
    integrality: NDArray[Any]
    """1 for each variable that must be whole, as `scipy.optimize.milp` takes it."""
    pairs: list[Pair | None]
    """The pair that each variable stands for; None for an auxiliary one."""
    variables: list[str]
    rows: list[str]

    def __repr__(self) -> str:
        return f"<LinearSystem of {len(self.rows)} rows and {len(self.variables)} variables>"


@dataclass(frozen=True)
class Optimum:
    """A best vertex. For super-stability, one-to-one and without weights, `dual` has the paper's alpha and beta."""

    pairs: Matching
    objective: Fraction
    dual: dict[str, Any] | None = None


@dataclass(frozen=True)
class Decomposition:
    """A point as (weight, matching) parts, or else the inequalities that it violates. True if it is inside."""

    parts: list[tuple[Fraction, Matching]]
    violated: list[str]

    def __bool__(self) -> bool:
        return not self.violated


@dataclass(frozen=True)
class Polytope:
    """One kind of a market's stable matchings, from `Market.polytope`. For "weak" it is an integer programme.

    Without weights, the objective is the size of the matching.
    """

    market: Market
    stability: Stability

    def system(self, form: Form | None = None, weights: Values | None = None) -> LinearSystem:
        """The system as sparse arrays. Needs SciPy."""
        import numpy
        import scipy.sparse

        fields = _native.linear_system(self.market._inner, self.stability, form, _exact(weights))
        names = {key: fields.pop(key) for key in ("pairs", "variables", "rows")}
        arrays: dict[str, Any] = {key: numpy.array(values) for key, values in fields.items()}
        compressed = arrays.pop("data").astype(float), arrays.pop("indices").astype(int), arrays.pop("indptr")
        matrix = scipy.sparse.csr_array(compressed, shape=(len(names["rows"]), len(names["variables"])))
        return LinearSystem(matrix, **arrays, **names)

    def export(self, path: Path, form: Form | None = None, weights: Values | None = None) -> None:
        """Writes the system as an .lp or .mps file, and beside it a .key.csv from variables to pairs."""
        with writing(path):
            _native.export(self.market._inner, self.stability, form, _exact(weights), path)

    def solve(self, weights: Values | None = None) -> Optimum:
        """Maximises on the embedded solver. Raises NoMatchingError if the polytope is empty."""
        fields = _native.solve_polytope(self.market._inner, self.stability, _exact(weights))
        if fields is None:
            raise none_exists(self.market._inner, self.stability)
        return Optimum(**fields)

    def decompose(self, point: Values) -> Decomposition:
        """Writes the point exactly as a lottery over matchings. A missing pair is 0, and "1/3" is a valid value."""
        return Decomposition(**_native.decompose(self.market._inner, self.stability, exact_values(point)))


def _exact(weights: Values | None) -> list[tuple[Pair, Fraction]] | None:
    return None if weights is None else exact_values(weights)
