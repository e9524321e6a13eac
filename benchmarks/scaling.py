"""How the time and memory of `seischeck check` grow with ten times the samples and the packages.

Run: python benchmarks/scaling.py
"""

import math
import shutil
import tempfile
from pathlib import Path

from harness import ROUNDS, SEISCHECK, check_command, mark, mean_costs, write_package

GOAL = 12  # for the time after start-up, and for the memory
NOISE = 0.1
SIZES = {"samples": (40_000, 400_000), "packages": (5, 50)}


def command(folder: Path, what: str, size: int) -> list[str | Path]:
    if what == "samples":
        return check_command(write_package(folder, sets=1, samples=size))
    folder.mkdir()
    first = write_package(folder / "0", sets=1)
    others = [shutil.copytree(first, folder / str(index)) for index in range(1, size)]
    return [SEISCHECK, "check", first, *others, "--out-dir", folder / "results", "--jobs", "1"]


def growth(start_up: float, small: float, large: float) -> float:
    """A run that is lost in the noise of start-up says nothing of the time after it."""
    return (large - start_up) / (small - start_up) if small - start_up > NOISE * start_up else math.nan


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        commands = {"start-up": command(Path(name) / "least", "samples", 500)}
        for what, sizes in SIZES.items():
            commands |= {f"{size} {what}": command(Path(name) / f"{what}-{size}", what, size) for size in sizes}
        costs = mean_costs(commands)
    least = costs["start-up"]
    print(f"Mean of {ROUNDS}. Start-up, a set of 500 samples: {least.seconds:.2f} s and {least.megabytes:.0f} MB.")
    print(f"{'':26}{'s':>14}{'MB':>12}{'x time':>9}{'x memory':>10}{'x time after start-up':>23}  goal {GOAL}x")
    for what, sizes in SIZES.items():
        small, large = (costs[f"{size} {what}"] for size in sizes)
        time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
        net = growth(least.seconds, small.seconds, large.seconds)
        at_best = growth(least.quickest, small.quickest, large.quickest)
        print(
            f"{f'{sizes[0]} to {sizes[1]} {what}':26}{small.seconds:7.2f}{large.seconds:7.2f}"
            f"{small.megabytes:6.0f}{large.megabytes:6.0f}{time:9.1f}{memory:10.1f}{net:23.1f}"
            f"  {'too short to tell' if math.isnan(net) else mark(max(net, memory), GOAL)}"
            f"  ({at_best:.1f} by the quickest runs)"
        )


if __name__ == "__main__":
    main()
