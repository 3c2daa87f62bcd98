"""What all records share: the answer behind them, and its JSON."""

import operator
from fractions import Fraction
from functools import cached_property
from typing import Any, ClassVar, TypeVar

_Self = TypeVar("_Self", bound="Record")


class Record:
    """A command's answer, or a part of one. Each key of its JSON that is not a field is an attribute too."""

    # Keys that the JSON leaves out when there is nothing to say. As attributes they are None, or an empty list.
    _optional: ClassVar[tuple[str, ...]] = ()
    _optional_lists: ClassVar[tuple[str, ...]] = ()

    @classmethod
    def _of(cls: type[_Self], answer: dict[str, Any], **given: Any) -> _Self:
        """The record whose fields are `given`, or derived from the answer, or else its keys of the same name."""
        record = cls.__new__(cls)
        keys = {name: answer.get(name) for name in getattr(cls, "__dataclass_fields__", ())}
        vars(record).update(keys | cls._derived(answer) | given, _answer=answer)
        return record

    @staticmethod
    def _derived(answer: dict[str, Any]) -> dict[str, Any]:
        """The fields that have another shape than the answer's keys."""
        return {}

    @cached_property
    def _answer(self) -> dict[str, Any]:
        # A record that was made by hand, or pickled by release 0.1.0, has only its fields.
        return dict(vars(self))

    def to_dict(self) -> dict[str, Any]:
        """The command's JSON, ready for `json.dumps`. Names are as you gave them, and pairs are tuples."""
        return {key: _plain(value) for key, value in self._answer.items()}

    def __getattr__(self, name: str) -> Any:
        if not name.startswith("_") and (name in self._answer or name in self._optional + self._optional_lists):
            return self._answer.get(name, [] if name in self._optional_lists else None)
        raise AttributeError(f"this {type(self).__name__} has no {name!r}", name=name, obj=self)

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self._answer})


_SCALARS = frozenset({str, int, float, bool, type(None)})


def _plain(value: Any) -> Any:
    """A copy with only the types that `json` writes."""
    if isinstance(value, list | tuple):
        if _SCALARS.issuperset(map(type, value)):
            return value[:]
        return (list if isinstance(value, list) else tuple)(map(_plain, value))
    if isinstance(value, dict):
        if any(isinstance(key, tuple) for key in value):
            return _plain(list(value.items()))
        return {_plain(key): _plain(item) for key, item in value.items()}
    if isinstance(value, Record):
        return value.to_dict()
    if isinstance(value, Fraction):
        return value.numerator if value.denominator == 1 else float(value)
    return value if type(value) in _SCALARS or not hasattr(value, "__index__") else operator.index(value)
