"""Markets from files and from recipes, and any command by its name."""

import json
from dataclasses import dataclass
from typing import Any, Literal

from superstable._asking import ask
from superstable._doubts import Doubt, Reading, as_keywords, doubts, growing
from superstable._files import is_file, source
from superstable._keywords import settings
from superstable._market import Market
from superstable._messages import warn
from superstable._native import Answer, request
from superstable._record import Record
from superstable._types import File
from superstable.errors import InputError, SuperstableError

_RECIPE_DEFAULTS = {"ties": 0.1, "capacity": 1, "left_capacity": 1, "correlation": 0.5}


def _request(command: str, files: tuple[File, ...], answers: File | None = None, **keywords: Any) -> Answer:
    market = [source(file, f"DataFrame {number}") for number, file in enumerate(files, 1)]
    rounds = [] if answers is None else [answers] if is_file(answers) else answers
    try:
        return request(command, settings(keywords), market, [source(file, "answers") for file in rounds])
    except SuperstableError as error:
        if error.questions:
            error.questions = doubts([question._answer for question in error.questions], growing(keywords))
        raise


def read(*paths: File, answers: File | None = None, **options: Any) -> Market:
    """Reads one file, or the left and the right side's tables. A DataFrame can stand for any file. Names are strings.

    The keywords are the command line's input flags, such as `capacities="seats.csv"` or `left_unacceptable=0`.
    `role` and `repeated` are each a dict or a list of pairs, such as `role={"Assigned": "fixed"}`.
    `Market.notes` says how the files were understood. Raises ReadError, which names each problem's place, and has
    the `questions` to settle if a file can be read in several ways, or with `strict=True` if anything is in doubt.
    """
    inner = _request("convert", paths, **options).market()
    market = Market._wrap(inner, Reading(*inner.provenance(), growing(options)))
    return market if answers is None else market.with_answers(answers)


@dataclass(frozen=True, repr=False)
class Inspection(Record):
    """How files are read, from `inspect`. True if they make a market. Printing it shows each column's role.

    Its `doubts` and `ledger` are as for `Market`.
    """

    readable: bool
    tables: list[dict[str, Any]]
    questions: list[Doubt]
    """What must be settled before they can be read."""
    keywords: dict[str, Any]
    """What to give `read`, so that such files are read the same way another time."""
    _text: str

    _optional_lists = ("doubts", "ledger")

    def __bool__(self) -> bool:
        return self.readable

    def __repr__(self) -> str:
        return f"<Inspection: {self.summary or 'the market cannot be read yet'}>"

    def __str__(self) -> str:
        return self._text


def inspect(*paths: File, **options: Any) -> Inspection:
    """How `read` would understand these files, column by column. It raises nothing for files that it cannot read."""
    answer = _request("inspect", paths, **options)
    data = answer.data()
    text = [answer.text("text").rstrip(), *([data["refusal"]["message"]] if data["refusal"] else [])]
    earlier = growing(options)
    return Inspection._of(
        data,
        readable=data["refusal"] is None,
        questions=doubts(data["questions"], earlier),
        doubts=doubts(data["doubts"], earlier),
        keywords=as_keywords(data["settings"], earlier),
        _text="\n\n".join(text),
    )


def generate(
    kind: Literal["uniform", "correlated", "planted", "irving-leather"],
    size: int = 8,
    *,
    left: int | None = None,
    right: int | None = None,
    list_length: int | None = None,
    ties: float = 0.1,
    capacity: int = 1,
    left_capacity: int = 1,
    correlation: float = 0.5,
    seed: int = 0,
    **more: Any,
) -> Market:
    """The market that `superstable generate` makes, with agents "1", "2", … An Irving–Leather one uses only `size`.

    Other keywords, such as `groups`, are that command's flags too.
    """
    recipe = {"ties": ties, "capacity": capacity, "left_capacity": left_capacity, "correlation": correlation}
    recipe = {name: value for name, value in recipe.items() if value != _RECIPE_DEFAULTS[name]}
    recipe |= {name: value for name, value in [("right", right), ("list_length", list_length)] if value is not None}
    # The command refuses a setting that does nothing, but release 0.1.0 of this function took them.
    idle = {"irving-leather": list(recipe), "correlated": []}.get(kind, ["correlation"])
    for name in idle:
        if recipe.pop(name, None) is not None:
            warn(f"`{name}` has no effect on a market of the kind {kind!r}")
    if kind == "irving-leather" and left is not None:
        size, left = left, None
    return Market._wrap(_request("generate", (), kind=kind, size=size, left=left, seed=seed, **recipe, **more).market())


def run(command: str, *market: Market | File, **keywords: Any) -> Any:
    """The JSON of any command, such as "solve" or "polytope solve", on a market or its files.

    The keywords are its flags. An answer of no is returned like any other. For `enumerate` and `sample` it is a
    lazy iterator, with one item for each line of their output.
    """
    command = "-".join(command.split())
    if command == "generate" and market:
        raise InputError("generate makes a market, so it takes none; give only its keywords")
    if len(market) == 1 and isinstance(market[0], Market):
        answer = ask(market[0]._inner, command, **keywords)
    else:
        answer = _request(command, market, **keywords)
    if (lines := answer.lines()) is not None:
        return ({"pairs": [list(pair) for pair in pairs]} for pairs in lines)
    return json.loads(answer.json())
