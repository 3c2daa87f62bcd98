"""The command and Python give the same JSON, through `run` and through each method's `to_dict`."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import superstable

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

BINARY = os.environ.get("SUPERSTABLE_BINARY")
PROGRAM = [BINARY] if BINARY else [sys.executable, "-m", "superstable"]
GIVEN = Path(__file__).parents[1] / "released" / "given"
FILES = {
    "opposed.json": {"left": {"a": ["x", "y"], "b": ["y", "x"]}, "right": {"x": ["b", "a"], "y": ["a", "b"]}},
    "all-tied.json": {"left": {"a": [["x", "y"]], "b": [["x", "y"]]}, "right": {"x": {}, "y": {}}},
    "grouped.json": {
        "left": {"a": ["x", "y"], "b": ["y", "z"], "c": ["x", "z"]},
        "right": {"x": {"capacity": 2, "group": "Kim"}, "y": {"group": "Kim"}, "z": {}},
        "groups": {"Kim": {"capacity": 2, "prefs": ["c", ["a", "b"]]}},
    },
    "minimums.json": {
        "left": {"a": ["x", "y"], "b": ["y"], "c": ["y"]},
        "right": {"x": {"capacity": 2, "minimum": 2}, "y": {"capacity": 2}},
    },
    "pairs.csv": "left,right\na,x\nb,y\n",
    "one-pair.csv": "left,right\na,y\n",
    "thirds.csv": "left,right,value\na,x,1/3\nb,y,1/3\na,y,2/3\nb,x,2/3\n",
    "outside.csv": "left,right,value\na,x,1\n",
    "misspelt.csv": "Pupil,First choice,Second choice\nAda,Potery,Chess\n",
}
TWO_SIDED, TIED, ONE_SIDED = ["mentors.json"], ["labs.json"], ["pupils.csv", "workshops.csv"]
OPPOSED, GROUPED, MINIMUMS = ["opposed.json"], ["grouped.json"], ["minimums.json"]
KINDS = [TWO_SIDED, TIED, ONE_SIDED, GROUPED]
STRONG = (["all-tied.json"], {"stability": "strong"})
ON_EACH_KIND = [(files, {}) for files in KINDS]
CASES = {
    "solve": [
        *ON_EACH_KIND,
        (TIED, {"stability": "super"}),
        (TIED, {"stability": "none", "optimal": "generous", "seed": 5}),
        (TIED, {"stability": "weak", "tie_break": "lottery", "seed": 7}),
        (OPPOSED, {"optimal": "max-weight", "weights": "thirds.csv"}),
        (OPPOSED, {"forbid": [("a", "x")]}),
        (GROUPED, {"fixed": "one-pair.csv", "seats": [("z", 2)]}),
        *((MINIMUMS, {"minimums": meaning}) for meaning in ("require", "close", "ignore")),
    ],
    "compare": ON_EACH_KIND,
    "inspect": [*ON_EACH_KIND, (["misspelt.csv", "workshops.csv"], {})],
    "check": [(files, {"matching": name}) for files in (OPPOSED, GROUPED) for name in ("pairs.csv", "one-pair.csv")],
    "explain": [*ON_EACH_KIND, (TIED, {"agent": "Chen"}), (ONE_SIDED, {"agent": "Cleo"}), (GROUPED, {"agent": "b"})],
    "questions": ON_EACH_KIND,
    "odds": [(files, {"draws": 30, "seed": 2}) for files in KINDS],
    "info": [*ON_EACH_KIND, (ONE_SIDED, {"left_unlisted": "last"})],
    "rotations": [*ON_EACH_KIND, STRONG, (TWO_SIDED, {"method": "chain"})],
    "irreducibles": [(TWO_SIDED, {}), (["all-tied.json"], {})],
    "pairs": [*ON_EACH_KIND, STRONG],
    "enumerate": [*ON_EACH_KIND, STRONG, (TWO_SIDED, {"limit": 2})],
    "count": [*ON_EACH_KIND, STRONG],
    "sample": [(files, {"draws": 3, "seed": 1}) for files in KINDS],
    "polytope solve": [*ON_EACH_KIND, (OPPOSED, {"weights": "thirds.csv"})],
    "polytope decompose": [(OPPOSED, {"point": "thirds.csv"}), (OPPOSED, {"point": "outside.csv"})],
    "convert": [*ON_EACH_KIND, (MINIMUMS, {})],
    "generate": [([], {"kind": "planted", "seed": 3}), ([], {"kind": "uniform", "groups": 2, "group_capacity": 3})],
}
# These write no JSON, so their files are compared instead.
WRITERS = {
    "report": ("html", lambda market, path: market.solve().report(path)),
    "polytope export": ("lp", lambda market, path: market.polytope("super").export(path)),
}
# The record that holds each command's whole answer.
RECORDS = {
    "solve": lambda market, keywords: market.solve(**keywords),
    "compare": lambda market, keywords: market.compare(**keywords),
    "check": lambda market, keywords: market.check(**keywords),
    "explain": lambda market, keywords: market.solve().explain(**keywords) if keywords else market.explain(),
    "odds": lambda market, keywords: market.odds(**keywords),
    "rotations": lambda market, keywords: market.rotations(**keywords),
    "irreducibles": lambda market, keywords: market.irreducibles(),
    "pairs": lambda market, keywords: market.pairs(**keywords),
    "polytope solve": lambda market, keywords: market.polytope().solve(**keywords),
    "polytope decompose": lambda market, keywords: market.polytope().decompose(**keywords),
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    for name in (*TWO_SIDED, *TIED, *ONE_SIDED):
        (tmp_path / name).write_bytes((GIVEN / name).read_bytes())
    for name, content in FILES.items():
        (tmp_path / name).write_text(content if isinstance(content, str) else json.dumps(content))
    monkeypatch.chdir(tmp_path)


def terminal(*arguments):
    return subprocess.run([*PROGRAM, *arguments], capture_output=True, encoding="utf-8")


def commands(*parents):
    listed = re.search(r"^Commands:\n(.*?)\n\n", terminal(*parents, "--help").stdout, re.DOTALL | re.MULTILINE)
    if not listed:
        return {" ".join(parents)}
    names = set(re.findall(r"^  (\S+)", listed[1], re.MULTILINE)) - {"help", "completions"}
    return {command for name in names for command in commands(*parents, name)}


def flags(keywords):
    for keyword, value in keywords.items():
        for words in value if isinstance(value, list) else [(value,)]:
            yield from ([] if keyword == "kind" else [f"--{keyword.replace('_', '-')}"]) + list(map(str, words))


def without_spellings(answer):
    """Advice and refusals name a setting as a flag in one place and as a keyword in the other."""
    for advice in answer.get("advice", []):
        del advice["text"]
    for method in answer.get("unavailable", []):
        del method["why"]
    if "readable" in answer:
        answer |= {key: len(answer[key]) for key in ("notes", "problems")}
        answer["refusal"] = answer["refusal"] and answer["refusal"]["questions"]
        for question in answer["refusal"] or []:
            del question["problem"]["help"]
    return answer


def test_every_command_has_cases():
    assert commands() == {*CASES, *WRITERS}


@pytest.mark.parametrize(
    ("command", "files", "keywords"),
    [(command, *case) for command, cases in CASES.items() for case in cases],
    ids=lambda value: re.sub(r"[^\w.]+", " ", str(value)).strip(),
)
def test_the_json_is_the_same(command, files, keywords):
    done = terminal(*command.split(), *files, *flags(keywords), "--format", "json")
    assert done.returncode in (0, 1) or command == "inspect", done.stderr
    found = superstable.run(command, *files, **keywords)
    if command in ("enumerate", "sample"):
        assert list(found) == [json.loads(line) for line in done.stdout.splitlines()]
        return
    printed = without_spellings(json.loads(done.stdout))
    assert without_spellings(found) == printed
    if command == "inspect":
        assert without_spellings(json.loads(json.dumps(superstable.inspect(*files).to_dict()))) == printed
    if command not in RECORDS:
        return
    market = superstable.read(*files)
    assert without_spellings(superstable.run(command, market, **keywords)) == printed
    try:
        record = RECORDS[command](market, keywords)
    except superstable.NoMatchingError:
        assert done.returncode == 1
        return
    if record is None:
        assert printed["super_stable"]
        return
    assert without_spellings(json.loads(json.dumps(record.to_dict()))) == printed
    assert all(hasattr(record, key) for key in printed)


@pytest.mark.parametrize("command", WRITERS)
def test_the_written_file_is_the_same(command):
    extension, write = WRITERS[command]
    assert terminal(*command.split(), *TWO_SIDED, "-o", f"printed.{extension}").returncode == 0
    write(superstable.read(*TWO_SIDED), f"written.{extension}")
    files = (Path(f"{name}.{extension}").read_text("utf-8") for name in ("written", "printed"))
    # A report spells its settings as they were typed.
    written, printed = (re.sub("<code>.*?</code>", "", text) for text in files)
    assert written == printed


def test_the_cases_reach_answers_of_no():
    assert superstable.run("solve", *TIED, stability="super")["stability"] is None
    assert superstable.run("solve", *MINIMUMS, minimums="require")["short"] == ["x"]
    assert superstable.run("rotations", *TIED)["left_optimal"] is None
    assert superstable.run("check", *OPPOSED, matching="one-pair.csv")["blocking"]
    assert not superstable.run("inspect", "misspelt.csv", "workshops.csv")["readable"]
