"""Generated packages, and the cost of a process, for the whole-run benchmarks. Needs POSIX for the peak memory."""

import os
import subprocess
import sys
import sysconfig
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean

import numpy as np
import yaml

EXAMPLE = Path(__file__).parents[1] / "fixtures" / "compliant"
SEISCHECK = Path(sysconfig.get_path("scripts")) / "seischeck"
STEP = 0.005
COMPONENTS = ("h1", "h2", "v")
VERDICT_EXITS = (0, 1, 3)
ROUNDS = 9


@dataclass(frozen=True)
class Cost:
    seconds: float
    quickest: float
    megabytes: float


def write_package(folder: Path, sets: int, samples: int = 8192) -> Path:
    """The compliant example with other records: its Fourier amplitudes, and new phases for each."""
    folder.mkdir()
    rng = np.random.default_rng(1)
    envelope = np.interp(np.linspace(0, 1, samples), [0, 0.12, 0.72, 1], [0, 1, 1, 0])
    times = STEP * np.arange(samples)
    for key in COMPONENTS:
        example = np.loadtxt(EXAMPLE / f"{key}.txt", skiprows=2)[:, 1]
        amplitudes = np.interp(np.fft.rfftfreq(samples), np.fft.rfftfreq(example.size), np.abs(np.fft.rfft(example)))
        for index in range(sets):
            accel = envelope * np.fft.irfft(amplitudes * np.exp(2j * np.pi * rng.random(amplitudes.size)), samples)
            table = np.column_stack([times, accel * example.std() / accel.std()])
            np.savetxt(
                folder / f"{index}-{key}.txt", table, "%.3f %.7f", header="Time (s)  Acceleration (g)", comments=""
            )
    manifest = yaml.safe_load((EXAMPLE / "package.yaml").read_bytes())
    manifest["earthquakes"]["sse"]["time_histories"]["sets"] = [
        {"name": f"S{index}"} | {key: {"file": f"{index}-{key}.txt"} for key in COMPONENTS} for index in range(sets)
    ]
    (folder / "package.yaml").write_text(yaml.safe_dump(manifest), encoding="utf-8")
    return folder


def check_command(package: Path, *options: str | Path) -> list[str | Path]:
    return [SEISCHECK, "check", package, "--json", package.with_suffix(".json"), *options]


def run(command: list[str | Path]) -> Cost:
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        complaint = output.read().decode(errors="replace")
    # A run that broke off early would look fast.
    if process.returncode not in (VERDICT_EXITS if command[0] == SEISCHECK else (0,)) or "Traceback" in complaint:
        sys.exit(f"{' '.join(map(str, command))} exited with {process.returncode}.\n{complaint}")
    return Cost(seconds, seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)


def mean_costs(commands: dict[str, list[str | Path]]) -> dict[str, Cost]:
    """The commands take turns, after one run of the first that fills the compiler's cache.

    Goals are judged by the mean. A short run can fall wholly within a shared machine's quiet spell and a long one
    cannot, so the quickest runs flatter whichever command is shorter.
    """
    run(next(iter(commands.values())))
    rounds = [[run(command) for command in commands.values()] for _ in range(ROUNDS)]
    return {
        name: Cost(fmean(c.seconds for c in costs), min(c.quickest for c in costs), max(c.megabytes for c in costs))
        for name, costs in zip(commands, zip(*rounds, strict=True), strict=True)
    }


def mark(value: float, goal: float) -> str:
    return "pass" if value <= goal else "MISS"
