"""Agents from matrices of scores: NumPy arrays, pandas DataFrames or lists of lists."""

import math
from dataclasses import dataclass
from typing import Any

from superstable._native import scored
from superstable._types import Name, Side
from superstable.errors import InputError


@dataclass(frozen=True)
class Matrix:
    """Numbers with the names of their rows and columns."""

    rows: list[Name]
    columns: list[Name]
    cells: list[list[Any]]

    @staticmethod
    def of(data: Any) -> "Matrix":
        if hasattr(data, "columns"):
            cells = data.astype(object).where(data.notna(), None).to_numpy().tolist()
            matrix = Matrix(data.index.tolist(), data.columns.tolist(), cells)
            if len(set(matrix.rows)) < len(matrix.rows) or len(set(matrix.columns)) < len(matrix.columns):
                raise InputError("a DataFrame of scores repeats a row or a column label; give each agent one")
            return matrix
        cells = data.tolist() if hasattr(data, "tolist") else list(data)
        if not all(hasattr(row, "__len__") and len(row) == len(cells[0]) for row in cells):
            raise InputError("scores must be a matrix: two dimensions, and rows of one length")
        return Matrix(list(range(len(cells))), list(range(len(cells[0]) if cells else 0)), cells)

    def transposed(self) -> "Matrix":
        return Matrix(
            self.columns, self.rows, [[row[column] for row in self.cells] for column in range(len(self.columns))]
        )

    def has_names(self, rows: list[Name], columns: list[Name]) -> bool:
        return set(self.rows) == set(rows) and set(self.columns) == set(columns)

    def agents(self, is_ranks: bool, unacceptable: float | None, tolerance: float) -> dict[Name, Any]:
        """Each row as an agent."""
        agents, partners = {}, tuple(self.columns)
        for name, row in zip(self.rows, self.cells, strict=True):
            try:
                values = [math.nan if cell is None else float(cell) for cell in row]
            except (TypeError, ValueError) as error:
                raise InputError(f"the scores of {name!r} are not all numbers: {error}") from None
            agents[name] = scored(values, partners, is_ranks, unacceptable, tolerance)
        return agents


def with_right_rows(right: Matrix, left: Matrix, rows: Side | None) -> Matrix:
    """The right side's matrix with a row for each right agent."""
    fits = {"left": right.has_names(left.rows, left.columns), "right": right.has_names(left.columns, left.rows)}
    readings = [side for side, fit in fits.items() if fit and rows in (None, side)]
    if not readings:
        raise InputError("the two matrices are not about the same agents; check their shapes, labels and right_rows")
    if len(readings) == 2:
        raise InputError("either side could be the rows of the right side's scores; pass right_rows='left' or 'right'")
    return right.transposed() if readings == ["left"] else right
