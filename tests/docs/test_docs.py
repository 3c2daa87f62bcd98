"""Runs what the README and the docs show. A `text` block right after an `sh` block is part of its output."""

import doctest
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# CI runs these itself, or they measure rather than show.
ELSEWHERE = re.compile(r"^(\w+=\S+ )*(cargo (install|test|fuzz)|pip |python3 bench/|bash \.ci/|bash web/|git clone)")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{Path(os.environ['SUPERSTABLE_BINARY']).parent}{os.pathsep}{os.environ['PATH']}")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_commands_work(page, folder):
    for script, shown in re.findall(r"```sh\n(.*?)```(?:\n\n```text\n(.*?)```)?", page.read_text(), re.DOTALL):
        for line in script.replace("\\\n", " ").splitlines():
            if ELSEWHERE.match(line):
                continue
            command = re.sub(r"cargo run .*?-- ", "superstable ", line)
            done = subprocess.run(["bash", "-o", "pipefail", "-c", command], capture_output=True, text=True)
            assert done.returncode == (1 if "# exits 1" in line else 0), f"{line}\n{done.stderr}"
            for printed in (done.stdout + done.stderr).splitlines():
                shown = re.sub(f"^{re.escape(printed)}$", "", shown, flags=re.MULTILINE)
        assert not shown.replace("…", "").strip(), f"{script} does not print {shown}"


@pytest.mark.parametrize("page", [page for page in PAGES if "```pycon" in page.read_text()], ids=lambda page: page.name)
def test_the_python_examples_work(page, folder):
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", page.read_text(), re.DOTALL))
    test = doctest.DocTestParser().get_doctest(examples, {}, page.name, str(page), 0)
    results = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE | doctest.ELLIPSIS).run(test)
    assert results.attempted > 0 and results.failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    for target in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text()):
        assert (page.parent / target).exists(), target
