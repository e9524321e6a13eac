"""Matching recorded sets, ours beside REQPY: whether a set passes, how near its target it lies, and at what cost.

Run: python benchmarks/match.py SHARED (needs the `benchmarks` extra). SHARED holds the PEER records and the three
targets named below, at any depth. Both programs are timed warm, on one thread, and judged by the ordinary check. The
ratios are by pyyeti's solver.
"""

import argparse
import logging
import shutil
import tempfile
import time
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import yaml
from pyyeti.srs import srs

import checker
from checker.engine.rules.library import built_in_ids
from checker.package.load import load_package
from checker.package.time_histories import COMPONENTS, History
from checker.seismic.curves import Array
from checker.subjects.spectra.targets import Shape, design_shape
from checker.subjects.standards import approach_1_grid, approach_2_grid
from checker.subjects.study import Study

SETS = {
    "9": ("RSN9_BORREGO_B-ELC", "000", "090", "-UP"),
    "1616": ("RSN1616_DUZCE_362-", "E", "N", "V"),
    "4013": ("RSN4013_SANSIMEO_36258", "021", "111", "-UP"),
    "1633": ("RSN1633_MANJIL_ABBAR--", "L", "T", "V"),
    "57": ("RSN57_SFERN_ORR", "021", "291", "DWN"),
}
FAIR = ["9", "1616", "4013"]
TARGETS = {
    "rg160": None,
    "wus": "WUS_M7.5_R75_Frequencies.txt",
    "ceus": "CEUS_M7.5_R150_Frequencies.txt",
    "site": "RB_target.xlsx",
}
DAMPINGS_PCT = {1: [2, 4, 5, 7, 10], 2: [5]}
HERTZ = {1: approach_1_grid(0.1, 50), 2: approach_2_grid(0.1, 50)}
DIRECTIONS = ("horizontal", "vertical")
MOST_BELOW, LOWEST = 9, 0.9  # of Approach 2


class Case(NamedTuple):
    target: str
    record: str
    approach: int


def write_seeds(folder: Path, shared: Path, case: Case) -> None:
    stem, *endings = SETS[case.record]
    files = [f"{stem}{ending}.AT2" for ending in endings]
    folder.mkdir()
    for file in filter(None, [*files, TARGETS[case.target]]):
        shutil.copyfile(next(shared.rglob(file)), folder / file)
    write_manifest(folder, case, [{"file": file} for file in files])


def write_manifest(folder: Path, case: Case, entries: Sequence[dict[str, object]]) -> None:
    file = TARGETS[case.target]
    histories = {"approach": case.approach, "sets": [{"name": "A", **dict(zip(COMPONENTS, entries, strict=True))}]}
    sse = {"damping_pct": DAMPINGS_PCT[case.approach], "time_histories": histories}
    manifest = {"format": 1, "project": {"name": "Benchmark"}, "earthquakes": {"sse": sse}}
    if case.target == "site":
        sse["file"] = file
    else:
        sse |= {direction: direction for direction in DIRECTIONS}
        manifest["spectra"] = {d: {"file": file} if file else {"rg160": d, "pga_g": 0.3} for d in DIRECTIONS}
    if case.target in ("wus", "ceus"):
        manifest["site"] = {"class": f"{case.target}-rock"}
    (folder / "package.yaml").write_text(yaml.safe_dump(manifest), encoding="utf-8")


def records_of(folder: Path, dampings_pct: Sequence[float]) -> list[tuple[History, dict[float, Shape]]]:
    """Each record, with its target at each damping."""
    study = Study(load_package(folder, built_in_ids()))
    sse = study.package.earthquakes["sse"]
    return [
        (history, {pct: design_shape(study, sse, COMPONENTS[key], pct) for pct in dampings_pct})
        for key, history in sse.time_histories.sets[0].components.items()
    ]


def ratios_of(accel_g: Array, time_step: float, target: Shape, hertz: Array) -> Array:
    options = {"Q": 50 / target.damping_pct, "stype": "pacce", "ppc": 40, "time": "total", "parallel": "no"}
    return srs(accel_g, 1 / time_step, hertz, **options) / target.at(hertz)


def reqpy_record(seed: History, target: Shape, kept: Path) -> tuple[Array, float]:
    """REQPY's record and its processor seconds. They are read from `kept` where an earlier run left them."""
    if not kept.exists():
        from reqpy_M import generate_single_component_compatible_record as generate

        periods = 1 / HERTZ[2][::-1]
        generate(np.random.default_rng(1).normal(size=600), 100, periods, np.ones(periods.size), NS=30, nit=2)
        start, aim_g = time.process_time(), target.at(HERTZ[2])[::-1]
        made = generate(seed.accel_g.copy(), 1 / seed.time_step_s, periods, aim_g, T1PSA=periods[0], T2PSA=periods[-1])
        np.savez(kept, accel_g=made["sc"], seconds=time.process_time() - start)
    with np.load(kept) as stored:
        return stored["accel_g"], float(stored["seconds"])


def by_reqpy(seeds: Path, out: Path, case: Case, kept: Path) -> float:
    """REQPY aims at the target itself, so each record is scaled by the least factor that meets the lower limits."""
    shutil.copytree(seeds, out)
    entries, total = [], 0.0
    for key, (seed, targets) in zip(COMPONENTS, records_of(seeds, [5]), strict=True):
        accel_g, seconds = reqpy_record(seed, targets[5], kept / f"{case.target}-{case.record}-{key}.npz")
        total += seconds
        ratios = checker.response_spectrum(accel_g, seed.time_step_s, HERTZ[2]) / targets[5].at(HERTZ[2])
        runs = np.lib.stride_tricks.sliding_window_view(ratios, MOST_BELOW + 1)
        np.savetxt(out / f"{key}.txt", 1.0001 * max(LOWEST / ratios.min(), 1 / runs.max(axis=1).min()) * accel_g)
        keys = {"units": "g", "time_step_s": seed.time_step_s, "seed": {"file": seed.origin.inputs[0]}}
        entries.append({"file": f"{key}.txt", **keys})
    write_manifest(out, case, entries)
    return total


def likeness(record: History) -> float:
    times, known = (one.time_step_s * np.arange(one.accel_g.size) for one in (record.seed, record))
    return float(np.corrcoef(np.interp(times, known, record.accel_g), record.seed.accel_g)[0, 1])


def described(folder: Path, case: Case, seconds: float) -> str:
    findings = checker.check(folder, scope="time_histories").findings
    unmet = {finding.rule for finding in findings if finding.status in ("fail", "review", "missing", "error")}
    records, hertz = records_of(folder, DAMPINGS_PCT[case.approach]), HERTZ[case.approach]
    ratios = [
        {pct: ratios_of(record.accel_g, record.time_step_s, target, hertz) for pct, target in targets.items()}
        for record, targets in records
    ]
    columns = [
        [of_record[5].mean() for of_record in ratios],
        [np.max(list(of_record.values())) for of_record in ratios],
        [np.abs(record.accel_g).max() / targets[5].pga_g for record, targets in records],
        [likeness(record) for record, _ in records],
    ]
    digits = (3, 2, 2, 2)
    spans = "".join(f"{f'{min(row):.{n}f}-{max(row):.{n}f}':13}" for row, n in zip(columns, digits, strict=True))
    sensitive = sum(bool(finding.sensitive_to) for finding in findings)
    return f"{'fail' if unmet else 'pass':8}{sensitive:<13}{spans}{seconds:<9.1f}{', '.join(sorted(unmet))}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shared", type=Path)
    parser.add_argument("--sets", nargs="+", choices=SETS, default=FAIR)
    parser.add_argument("--targets", nargs="+", choices=TARGETS, default=list(TARGETS))
    parser.add_argument("--approach", type=int, choices=DAMPINGS_PCT, default=2, help="REQPY has only Approach 2")
    parser.add_argument("--programs", nargs="+", choices=("seischeck", "reqpy"), default=["seischeck", "reqpy"])
    parser.add_argument("--keep", type=Path, help="a folder that keeps REQPY's records from run to run")
    chosen = parser.parse_args()
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore")

    print(
        "Ranges are over a set's three records. Seconds are for the set; ours include reading, writing and the check."
    )
    figures = "".join(f"{heading:13}" for heading in ("Sensitive", "Mean, 5 %", "Highest", "PGA", "Likeness"))
    print(f"{'Target':8}{'Record':8}{'Program':11}{'Result':8}{figures}Seconds")
    with tempfile.TemporaryDirectory() as scratch:
        cases = [Case(target, record, chosen.approach) for target in chosen.targets for record in chosen.sets]
        for number, case in enumerate(cases):
            seeds, ours, theirs = (Path(scratch, f"{part}-{number}") for part in ("seeds", "ours", "theirs"))
            write_seeds(seeds, chosen.shared, case)
            if "seischeck" in chosen.programs:
                if number == 0:
                    checker.match(seeds, Path(scratch, "warm"), jobs=1)
                start = time.process_time()
                checker.match(seeds, ours, jobs=1)
                line = described(ours, case, time.process_time() - start)
                print(f"{case.target:8}{case.record:8}{'seischeck':11}{line}", flush=True)
            if "reqpy" in chosen.programs and case.approach == 2:
                line = described(theirs, case, by_reqpy(seeds, theirs, case, chosen.keep or Path(scratch)))
                print(f"{case.target:8}{case.record:8}{'REQPY':11}{line}", flush=True)


if __name__ == "__main__":
    main()
