"""A whole `seischeck check`, as a process, beside a script that only loads the records and computes their spectra.

Run: python benchmarks/check.py (needs the `benchmarks` extra)
"""

import sys
import tempfile
from pathlib import Path

from harness import ROUNDS, STEP, check_command, mark, mean_costs, write_package

# pyyeti at its quickest: no resampling and no pool of processes. Its defaults take about five times as long a record.
PEER_SCRIPT = f"""
import pathlib, sys
import numpy as np
from pyyeti.srs import srs
hertz = 0.1 * 10 ** (np.arange(270) / 100)
for path in pathlib.Path(sys.argv[1]).glob("*.txt"):
    srs(np.loadtxt(path, skiprows=1)[:, 1], {1 / STEP}, hertz, Q=10, stype="pacce", rolloff="none", parallel="no")
"""

RATIOS = (
    ("1 set, JSON", "1 set, pyyeti", None),
    ("30 sets, JSON", "30 sets, pyyeti", None),
    ("1 set, JSON and PDF", "1 set, JSON", 4),
)
MEMORY_GOAL_MB = 500


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        one, thirty = write_package(Path(name) / "one", 1), write_package(Path(name) / "thirty", 30)
        commands = {
            "1 set, JSON": check_command(one),
            "1 set, pyyeti": [sys.executable, "-c", PEER_SCRIPT, one],
            "1 set, JSON and PDF": check_command(one, "--pdf", one.with_suffix(".pdf")),
            "30 sets, JSON": check_command(thirty),
            "30 sets, pyyeti": [sys.executable, "-c", PEER_SCRIPT, thirty],
        }
        costs = mean_costs(commands)
    print(f"{f'Records of 8192 samples; mean of {ROUNDS}':44}{'s':>7}{'MB':>7}")
    for title, cost in costs.items():
        print(f"{title:44}{cost.seconds:7.2f}{cost.megabytes:7.0f}")
    print(f"\n{'':44}{'value':>7}{'goal':>7}{'':6}  by the quickest runs")
    for ours, other, goal in RATIOS:
        ratio = costs[ours].seconds / costs[other].seconds
        at_best = costs[ours].quickest / costs[other].quickest
        against_goal = f"{goal:7g}  {mark(ratio, goal)}" if goal else ""
        print(f"{ours + ' / ' + other:44}{ratio:7.2f}{against_goal:13}  {at_best:.2f}")
    memory = costs["30 sets, JSON"].megabytes
    print(f"{'30 sets, JSON: MB':44}{memory:7.0f}{MEMORY_GOAL_MB:7}  {mark(memory, MEMORY_GOAL_MB)}")


if __name__ == "__main__":
    main()
