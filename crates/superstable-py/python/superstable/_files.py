"""Files as the native module takes them: a path, or a name with text."""

import os
from typing import Any

from superstable._types import File
from superstable.errors import InputError


def is_table(value: Any) -> bool:
    """Whether it is a pandas DataFrame or Series."""
    return hasattr(type(value), "to_csv")


def is_file(value: Any) -> bool:
    return isinstance(value, str | os.PathLike) or is_table(value)


def source(file: File, name: str) -> str | dict[str, str]:
    """`name` is what messages call a DataFrame."""
    if is_table(file):
        return {"name": f"{name}.csv", "text": _csv(file.to_frame() if file.ndim == 1 else file, name)}
    if not is_file(file):
        raise InputError(f"expected a path or a DataFrame, not a {type(file).__name__}; for dicts, use Market")
    return os.fsdecode(file)


def _csv(frame: Any, name: str) -> str:
    """The frame as a sheet. Its index and its headings are left out where pandas made them up."""
    has_index, has_headings = _is_given(frame.index), _is_given(frame.columns)
    is_all_numbers = not frame.empty and all(dtype.kind in "iuf" for dtype in frame.dtypes)
    if is_all_numbers and not has_index and not (has_headings and _counts_from_zero(frame.index)):
        raise InputError(
            f"{name} holds only numbers, so either its index or its first column could be the names; call "
            ".rename_axis('name') if the index is, or .set_index(COLUMN) if a column is, or use Market.from_scores"
        )
    has_headings = has_headings or not _counts_from_zero(frame.columns)
    # The byte-order mark says that this is UTF-8, whatever `encoding` says of the real files beside it.
    return "\ufeff" + str(frame.to_csv(index=has_index, header=has_headings, float_format=_number))


def _is_given(labels: Any) -> bool:
    return any(name is not None for name in labels.names) or labels.dtype.kind not in "iu"


def _counts_from_zero(labels: Any) -> bool:
    return list(labels) == list(range(len(labels)))


def _number(value: float) -> str:
    # One blank turns a column of whole numbers into floats, and 7.0 must still name agent 7.
    return str(int(value)) if float(value).is_integer() else str(value)
