"""Refusals as exceptions, and notes as warnings. The native module calls these."""

import sys
import warnings
from typing import Any

from superstable._doubts import doubts
from superstable.errors import InputError, LimitError, ReadError, SuperstableError, UnsupportedError

_CLASSES = {"input": InputError, "unsupported": UnsupportedError, "limit": LimitError}


def exception(refusal: dict[str, Any]) -> SuperstableError:
    error: SuperstableError
    if refusal["kind"] == "read":
        first = refusal["problems"][0]
        error = ReadError(refusal["message"], first["file"], first["line"], first["column"])
    else:
        error = _CLASSES.get(refusal["kind"], SuperstableError)(refusal["message"])
    error.questions = doubts(refusal["questions"])
    return error


def warn(text: str) -> None:
    """Warns at the line that called this package, however deep the call has gone."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(text, stacklevel=level)
