"""Writes python.json and saved/objects.pickle with a release's Python package: record_python.py FOLDER.

The tests describe today's package with the same functions.
"""

import dataclasses
import inspect
import json
import os
import pickle
import sys
import tempfile
from pathlib import Path

import superstable

HERE = Path(__file__).parent
PROTOCOLS = ("__bool__", "__len__")
# Only the package makes these, so their constructors are no promise.
MADE_BY_THE_PACKAGE = ("Result", "Poset", "Comparison", "Method", "Inspection", "Doubt", "Option")
# These hold sentences, which may be reworded.
WORDED = ("text", "verdict", "steps", "violated", "story", "outcome", "message", "extra_seat", "advice")


def parameters(function):
    """Each parameter's name, kind and default."""
    listed = inspect.signature(function).parameters.values()
    return [[one.name, one.kind.name, None if one.default is one.empty else repr(one.default)] for one in listed]


def surface():
    """Each public name, with its parameters if it can be called, and None if not."""
    names = {}
    for name in superstable.__all__:
        item = getattr(superstable, name)
        has_constructor = inspect.isfunction(getattr(item, "__init__", None)) and name not in MADE_BY_THE_PACKAGE
        names[name] = parameters(item) if inspect.isfunction(item) or has_constructor else None
        if inspect.isclass(item):
            fields = [field.name for field in dataclasses.fields(item)] if dataclasses.is_dataclass(item) else []
            for member in sorted({*dir(item), *fields} - set(dir(Exception))):
                if not member.startswith("_") or member in PROTOCOLS:
                    found = getattr(item, member, None)
                    is_method = inspect.isfunction(found) or inspect.ismethod(found)
                    names[f"{name}.{member}"] = parameters(found) if is_method else None
    return names


def raised(call):
    try:
        call()
    except superstable.SuperstableError as error:
        return error
    raise AssertionError("nothing was raised")


def objects(folder):
    """One or more of everything that pickles.

    Those called "searched" may come out better in a later release, and those called "offered" with other options.
    """
    return first_objects() | ({} if folder == "." else objects_of_889dba5())


def objects_of_889dba5():
    given = HERE / "889dba5/given"
    files = [given / f"{name}.csv" for name in ("students", "projects", "supervisors")]
    supervised = superstable.read(*files)
    clubs, lecturers = (superstable.read(given / f"{name}.json") for name in ("clubs", "lecturers"))
    wishes = {"Ida": ["Kiln", "Loom"], "Jon": ["Kiln"], 3: ["Kiln", "Loom", "Forge"]}
    seats = {"Kiln": 1, "Loom": 1, "Forge": 2}
    groups = {"Dr Kim": {"capacity": 1, "members": ["Kiln", "Loom"], "prefs": ["Jon", "Ida", 3]}}
    limited = superstable.Market(wishes, capacities=seats, groups=groups, minimums={"Forge": 1})
    unlisted = superstable.Market(wishes, capacities=seats, left_unlisted="last")
    projects = {"x": "Dr Kim", "y": "Dr Kim"}
    five_dicts = {"a": ["x", "y"], "b": ["x"]}, {"Dr Kim": ["b", "a"]}, projects, {"x": 1, "y": 1}, {"Dr Kim": 2}
    unclear = given / "unclear.csv", HERE / "given/workshops.csv"
    closed = clubs.solve(minimums="close")
    return {
        "market with supervisors": supervised,
        "market with keywords": superstable.read(*files[:2], groups=files[2], priority="Mark", values="scores"),
        "market with a question answered": superstable.read(*unclear, priority="Sent", date_order="day-first"),
        "market with minimums": clubs,
        "market with groups": limited,
        "market with unlisted partners": unlisted,
        "market from five dicts": superstable.Market.from_student_allocation(*five_dicts),
        "generated market": superstable.generate("uniform", 6, groups=2, group_capacity=2, seed=1),
        "result with groups": limited.solve(),
        "optimum": supervised.solve(optimal="rank-maximal"),
        "optimum with a closure": closed,
        "optimum with minimums met": clubs.solve(minimums="require"),
        "lottery with supervisors": supervised.solve("weak", tie_break="lottery", seed=7, seats={"Dr Okafor": 2}),
        "lottery with minimums": clubs.solve("weak", tie_break="lottery", seed=7, minimums="close"),
        "lottery with fixed pairs": supervised.solve("weak", tie_break="lottery", seed=7, fixed=given / "fixed.csv"),
        "lottery with unlisted partners": unlisted.solve("weak", tie_break="lottery", fixed=[("Ida", "Kiln")]),
        "reasons with costs": closed.explain("Ana"),
        "odds with supervisors": supervised.odds(40, seed=1),
        "questions for supervisors": supervised.questions(),
        "poset with groups": lecturers.rotations(),
        "strong poset": superstable.read(HERE / "given/mentors.json").rotations(stability="strong"),
        "answer by name": superstable.run("count", lecturers),
        "offered methods": supervised.compare(),
        "offered reading": superstable.inspect(*files),
        "offered dates": superstable.inspect(*unclear, priority="Sent"),
        "offered by a refusal to read": raised(lambda: superstable.read(*unclear, priority="Sent")),
        "offered by a refusal to solve": raised(clubs.solve),
    }


def first_objects():
    labs, mentors = (superstable.read(HERE / "given" / f"{name}.json") for name in ("labs", "mentors"))
    pupils = superstable.read(HERE / "given/pupils.csv", HERE / "given/workshops.csv")
    school = superstable.read(HERE / "saved/school.txt")
    two = superstable.generate("irving-leather", 2)
    wishes = {1: ["Kiln", "Loom"], 2: ["Kiln"], "Kai": {"scores": {"Kiln": 9, "Loom": 8.5}, "tolerance": 1}}
    ranked = superstable.Market(wishes, capacities={"Kiln": 2, "Loom": 1}, priority={1: 3, 2: 1, "Kai": 1})
    lottery = labs.solve("weak", tie_break="lottery", seed=7)
    return {
        "market": labs,
        "one-sided market": pupils,
        "market with a priority": ranked,
        "market with partial orders": superstable.read(HERE / "given/partial.json"),
        "market with awkward names": superstable.read(HERE / "given/awkward.json"),
        "market from scores": superstable.Market.from_scores([[9, 2, 2], [8, 7, 1]], [[1, 5, 5], [4, 3, 2]]),
        "lottery": lottery,
        "one-sided lottery": pupils.solve("weak", tie_break="multiple-lottery", seed=3),
        "weighted result": mentors.solve(optimal="max-weight", weights={("Aisha", "Jensen"): "1/3"}),
        "searched result": school.solve(),
        "searched one-sided result": pupils.solve(),
        "verdict": labs.check(lottery, "super"),
        "explanation": labs.explain(),
        "reasons": [reason for name in labs.left for reason in lottery.explain(name)],
        "questions": labs.questions(),
        "odds": pupils.odds(40, seed=1),
        "poset": mentors.rotations(),
        "restricted poset": mentors.rotations("chain", forbid=[("Boris", "Petit")]),
        "rotations": mentors.rotations().rotations,
        "pairs": mentors.pairs(),
        "irreducibles": mentors.irreducibles(),
        "polytope": two.polytope(),
        "system": two.polytope().system("paper"),
        "searched optimum": two.polytope().solve(),
        "decomposition": two.polytope().decompose(dict.fromkeys(two.pairs().possible, "1/2")),
        "violations": two.polytope().decompose({}),
        "no matching": raised(lambda: labs.solve("super")),
        "bad input": raised(lambda: labs.solve(optimal="sideways")),
        "bad file": superstable.ReadError("no lab is called Optic", "form.csv", 3, 2),
        "unsupported": superstable.UnsupportedError("no algorithm"),
        "limit": superstable.LimitError("past the budget"),
    }


def worded(held):
    return {name: bool(held[name]) for name in WORDED if name in held}


def from_json(value):
    """An attribute that is only a key of the command's JSON. Its dicts stay dicts, since they may gain keys."""
    if isinstance(value, dict):
        return {str(key): from_json(one) for key, one in value.items()} | worded(value)
    return [from_json(one) for one in value] if isinstance(value, list) else repr(value)


def plain(value):
    """The value as JSON, with its types but without its sentences, which may be reworded."""
    if isinstance(value, superstable.Market):
        with tempfile.TemporaryDirectory() as folder:
            value.write(Path(folder) / "market.json")
            written = json.loads((Path(folder) / "market.json").read_text("utf-8"))
        return {"names": repr((value.left, value.right)), "file": repr(written)}
    if isinstance(value, superstable.SuperstableError):
        classes = {kind.__name__: True for kind in type(value).__mro__}
        return {"is": classes} | {name: plain(held) for name, held in vars(value).items()}
    if type(value).__name__ in superstable.__all__:
        names = [name for name in dir(value) if not name.startswith("_") and name not in ("nodes", "market")]
        held = {name: getattr(value, name) for name in names if not callable(getattr(value, name))}
        own = {*dir(type(value)), *vars(value)}
        described = {name: plain(one) if name in own else from_json(one) for name, one in held.items()}
        items = {"items": plain(list(value))} if isinstance(value, list) else {}
        return {"is": type(value).__name__} | described | items | worded(held)
    if isinstance(value, list) and value and type(value[0]).__name__ in superstable.__all__:
        return [plain(one) for one in value]
    value = value.toarray() if hasattr(value, "toarray") else value
    return repr(value.tolist() if hasattr(value, "tolist") else value)


def one_a_line(entries):
    lines = (f"{json.dumps(name)}: {json.dumps(entry, ensure_ascii=False)}" for name, entry in entries.items())
    return "{\n" + ",\n".join(lines) + "\n}"


if __name__ == "__main__":
    # Notes and inspections name their files, and should not hold one machine's paths.
    os.chdir(HERE)
    HERE = Path()
    folder, made = HERE / sys.argv[1], objects(sys.argv[1])
    (folder / "saved/objects.pickle").write_bytes(pickle.dumps({name: pickle.dumps(one) for name, one in made.items()}))
    described = one_a_line({name: plain(one) for name, one in made.items()})
    (folder / "python.json").write_text(f'{{"names": {one_a_line(surface())},\n"objects": {described}}}\n', "utf-8")
