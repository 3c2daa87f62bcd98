"""What every benchmark shares: the binary, scratch files, whole-process timing and tables."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SCRATCH = ROOT / "target" / "bench"

Command = Sequence[object]


@dataclass(frozen=True)
class Timing:
    """Median wall time and the largest resident size of a command's runs."""

    seconds: float
    peak_bytes: int

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s" if self.seconds >= 1 else f"{self.seconds * 1000:.1f} ms"


@cache
def binary() -> Path:
    """The release binary, built first unless SUPERSTABLE_BINARY names one."""
    SCRATCH.mkdir(parents=True, exist_ok=True)
    if "SUPERSTABLE_BINARY" in os.environ:
        return Path(os.environ["SUPERSTABLE_BINARY"])
    subprocess.run(["cargo", "build", "--release", "--locked", "-p", "superstable-cli"], cwd=ROOT, check=True)
    return ROOT / "target" / "release" / "superstable"


@cache
def python_with(*packages: str) -> Path:
    """The Python of a scratch environment in which the packages are installed."""
    environment = SCRATCH / "venv"
    if not environment.exists():
        subprocess.run([sys.executable, "-m", "venv", environment], check=True)
    python = environment / "bin" / "python"
    subprocess.run([python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *packages], check=True)
    return python


def output(*command: object) -> str:
    """A command's standard output. Exit 1 is an answer, so only higher codes fail."""
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1):
        raise RuntimeError(f"{command} failed: {done.stderr}")
    return done.stdout


def generated(name: str, *arguments: object) -> Path:
    """A market from `superstable generate`, made once. The extension picks the format."""
    program = binary()
    path = SCRATCH / name
    if not path.exists():
        output(program, "generate", *arguments, "-o", path)
    return path


def run_once(command: Command) -> Timing:
    """Times one whole process, with its output discarded."""
    started = time.perf_counter()
    process = subprocess.Popen(
        [str(part) for part in command],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env={**os.environ, "LC_ALL": "C"},
    )
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise RuntimeError(f"{command} exited with {process.returncode}")
    return Timing(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024))


def side_by_side(*commands: Command, repeats: int = 9) -> list[Timing]:
    """Times the commands in turns, so that a busy spell slows them all alike."""
    rounds = [[run_once(command) for command in commands] for _ in range(repeats)]
    return [
        Timing(statistics.median(run.seconds for run in runs), max(run.peak_bytes for run in runs))
        for runs in zip(*rounds, strict=True)
    ]


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints a Markdown table, a row at a time."""
    print(f"\n## {title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(str(cell) for cell in row)} |", flush=True)
