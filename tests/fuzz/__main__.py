"""python -m tests.fuzz --cases 10000"""

import argparse
import sys
import tempfile
import time
import traceback
from collections import Counter
from pathlib import Path

from tests.fuzz.targets import run_case


def main():
    parser = argparse.ArgumentParser(description="Fuzzes the readers, the manifest loader and the expression parser.")
    parser.add_argument("--cases", type=int, default=10_000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--first", type=int, default=0, help="the number of the first case, to repeat a failure")
    arguments = parser.parse_args()

    outcomes, faults, slowest = Counter(), Counter(), (0.0, 0)
    with tempfile.TemporaryDirectory() as folder:
        for number in range(arguments.first, arguments.first + arguments.cases):
            start = time.perf_counter()
            try:
                outcomes[run_case(arguments.seed, number, Path(folder))] += 1
            except Exception as error:
                frames = traceback.extract_tb(error.__traceback__)
                place = [frame for frame in frames if "site-packages" not in frame.filename][-1]
                faults[place.filename, place.lineno] += 1
                if faults[place.filename, place.lineno] == 1:
                    print(f"FAULT --seed {arguments.seed} --first {number} --cases 1", flush=True)
                    traceback.print_exception(error, limit=-4, chain=False)
            slowest = max(slowest, (time.perf_counter() - start, number))
    for name in sorted({name for name, _ in outcomes}):
        print(f"{name:<12}{outcomes[name, True]:>7} results{outcomes[name, False]:>7} refusals")
    print(
        f"{faults.total()} faults in {arguments.cases} cases. The slowest, case {slowest[1]}, took {slowest[0]:.2f} s."
    )
    return 1 if faults else 0


sys.exit(main())
