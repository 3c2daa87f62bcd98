"""Errors that name the argument or the file, where the native layer's would not."""

import operator
import os
from collections.abc import Iterator
from contextlib import contextmanager

from superstable._types import Path
from superstable.errors import InputError


def whole(name: str, value: int, bits: int = 32) -> int:
    """The argument, if it fits in an unsigned integer of that width."""
    if not hasattr(value, "__index__") or not 0 <= operator.index(value) < 2**bits:
        raise InputError(f"{name} is {value!r}; give a whole number from 0 to {2**bits - 1}")
    return operator.index(value)


def whole_or_none(name: str, value: int | None, bits: int = 63) -> int | None:
    """The same for a limit, where None is the default."""
    return None if value is None else whole(name, value, bits)


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Adds the path to an OSError."""
    try:
        yield
    except OSError as error:
        raise type(error)(f"cannot write {os.fspath(path)}: {error}") from None
