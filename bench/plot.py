"""Draws time per pair against size. Arguments: the data as JSON, and the file to write."""

import json
import sys

from matplotlib import rcParams
from matplotlib.figure import Figure


def main() -> None:
    data = json.loads(sys.argv[1])
    rcParams["svg.fonttype"] = "none"
    figure = Figure(figsize=(6.4, 3.2), layout="constrained")
    axes = figure.subplots()
    for name, values in data["curves"].items():
        axes.plot(data["pairs"], values, marker="o", label=name)
    axes.set(xscale="log", xlabel="acceptable pairs (planted, complete lists)", ylabel="nanoseconds a pair")
    axes.set_ylim(bottom=0)
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False)
    figure.savefig(sys.argv[2], metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
