"""The `superstable` command."""

import signal
import sys

from superstable._native import run_command


def main() -> int:
    """Runs the command line, and returns its exit code."""
    # Python's own handler would wait for the command to finish.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return run_command(["superstable", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
