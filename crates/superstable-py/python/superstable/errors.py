"""The package's exceptions."""

from collections.abc import Sequence

from superstable._answers import Explanation
from superstable._doubts import Doubt


class SuperstableError(Exception):
    """The base of every exception that this package raises itself."""

    questions: Sequence[Doubt] = ()
    """What only you can settle, if that is why the call stopped. Each option has the keywords that choose it."""


class InputError(SuperstableError, ValueError):
    """A market, a matching or an argument is not valid."""


class ReadError(InputError):
    """A file could not be read. The message lists its problems; the attributes place the first."""

    def __init__(
        self, message: str, file: str | None = None, line: int | None = None, column: int | None = None
    ) -> None:
        super().__init__(message)
        self.file = file
        self.line = line
        self.column = column


class UnsupportedError(SuperstableError):
    """No algorithm here answers this combination of market and options."""


class LimitError(SuperstableError):
    """The work is past a documented limit or budget."""


class NoMatchingError(SuperstableError):
    """No matching of the required kind exists.

    `explanation` names the ties that rule out a super-stable matching. It is None if one exists, or if ties
    are not the obstacle, as when minimums cannot be met.
    """

    def __init__(self, message: str, explanation: Explanation | None = None) -> None:
        super().__init__(message)
        self.explanation = explanation
