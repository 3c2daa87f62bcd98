"""The `superstable` command."""

import signal
import sys

from superstable import _native


def main() -> int:
    """Runs the command line, and returns its exit code."""
    # Python's own handler would wait for the command to finish.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.run_command(["superstable", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
