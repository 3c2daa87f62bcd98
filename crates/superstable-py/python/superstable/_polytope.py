"""Stable matchings as linear systems."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from superstable._asking import ask, found
from superstable._keywords import pair_list
from superstable._native import Answer, linear_system
from superstable._record import Record
from superstable._types import AnyMarket, Form, Matching, Pair, Path, Stability, Values

if TYPE_CHECKING:
    import scipy.sparse
    from numpy.typing import NDArray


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
class Optimum(Record):
    """A best vertex. For super-stability, one-to-one and without weights, `dual` has the paper's alpha and beta."""

    pairs: Matching
    objective: Fraction
    dual: dict[str, Any] | None = None

    @staticmethod
    def _derived(answer: dict[str, Any]) -> dict[str, Any]:
        dual = answer.get("dual")
        return {"dual": dual and {"alpha": dual["alpha"], "beta": {one["pair"]: one["value"] for one in dual["beta"]}}}


@dataclass(frozen=True)
class Decomposition(Record):
    """A point as (weight, matching) parts, or else the inequalities that it violates. True if it is inside."""

    parts: list[tuple[Fraction, Matching]]
    violated: list[str]

    @staticmethod
    def _derived(answer: dict[str, Any]) -> dict[str, Any]:
        return {
            "parts": [(part["weight"], part["pairs"]) for part in answer.get("parts", ())],
            "violated": ["{row}: {value} is not {sense} {bound}".format_map(row) for row in answer.get("violated", ())],
        }

    def __bool__(self) -> bool:
        return not self.violated


@dataclass(frozen=True)
class Polytope:
    """One kind of a market's stable matchings, from `Market.polytope`. For "weak" it is an integer programme.

    Without weights, the objective is the size of the matching.
    """

    market: AnyMarket
    stability: Stability

    def system(self, form: Form | None = None, weights: Values | None = None) -> LinearSystem:
        """The system as sparse arrays. Needs SciPy."""
        import numpy
        import scipy.sparse

        fields = linear_system(self._model(form, weights))
        names = {key: fields.pop(key) for key in ("pairs", "variables", "rows")}
        arrays: dict[str, Any] = {key: numpy.array(values) for key, values in fields.items()}
        compressed = arrays.pop("data").astype(float), arrays.pop("indices").astype(int), arrays.pop("indptr")
        matrix = scipy.sparse.csr_array(compressed, shape=(len(names["rows"]), len(names["variables"])))
        return LinearSystem(matrix, **arrays, **names)

    def export(self, path: Path, form: Form | None = None, weights: Values | None = None) -> None:
        """Writes the system as an .lp or .mps file, and beside it a .key.csv from variables to pairs."""
        model = self._model(form, weights)
        model.write(path, None)
        model.write_key(f"{os.fspath(path)}.key.csv")

    def solve(
        self, weights: Values | None = None, *, force: Iterable[Pair] = (), forbid: Iterable[Pair] = ()
    ) -> Optimum:
        """Maximises on the embedded solver. Raises NoMatchingError if the polytope is empty."""
        keywords = {"weights": weights, "force": pair_list(force), "forbid": pair_list(forbid)}
        return Optimum._of(found(self.market._inner, "polytope-solve", stability=self.stability, **keywords).data())

    def decompose(self, point: Values) -> Decomposition:
        """Writes the point exactly as a lottery over matchings. A missing pair is 0, and "1/3" is a valid value."""
        answer = ask(self.market._inner, "polytope-decompose", stability=self.stability, point=point)
        return Decomposition._of(answer.data())

    def _model(self, form: Form | None, weights: Values | None) -> Answer:
        return ask(self.market._inner, "polytope-export", stability=self.stability, form=form, weights=weights)
