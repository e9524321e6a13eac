"""Writes a run's outputs so that they agree: where one cannot be written, all the others say so."""

# Unlike pathlib's, the tests of os.path never raise on a path that is too long or forbidden.
# ruff: noqa: PTH110, PTH112, PTH113

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from checker.errors import InputError, Problem, is_disk_full, write_problem
from checker.output.files import STANDARD_OUTPUT, refuse_write_protected, write_output

# Makes an output, given the problems of those that could not be written.
Render = Callable[[Sequence[Problem]], bytes]


def deliver(outputs: Mapping[str, Render], refuse: Callable[[str], None]) -> list[Problem]:
    """`outputs` is by destination. `refuse` raises InputError for one that must be left alone."""
    problems: list[Problem] = []
    pending = {}
    # What has gone down a pipe cannot be taken back, so pipes come last.
    for destination in sorted(outputs, key=_is_stream):
        try:
            if destination != STANDARD_OUTPUT:
                refuse(destination)
                refuse_write_protected(destination)  # here, or it would be removed as out of date
            pending[destination] = outputs[destination]
        except InputError as refusal:
            problems.extend(refusal.problems)
    while failures := _attempt(pending, problems):
        problems.extend(failures)
    return list(dict.fromkeys(problems))


def _attempt(pending: dict[str, Render], problems: Sequence[Problem]) -> list[Problem]:
    """Stops at the first output that fails, and takes it off the list."""
    destination = ""
    try:
        contents = {}
        for destination, render in pending.items():
            contents[destination] = render(list(dict.fromkeys(problems)))
        for destination, content in contents.items():
            write_output(destination, content)
            if _is_stream(destination):
                del pending[destination]
        return []
    except InputError as refusal:
        failures = list(refusal.problems)
    except Exception as error:  # a fault in one format must not cost the others
        message = f"seischeck failed to make this output ({type(error).__name__}: {error})."
        fault = Problem(message, "Please report it.", destination)
        failures = [write_problem(error, destination) if is_disk_full(error) else fault]
    del pending[destination]
    return failures + _remove_stale(destination)


def _remove_stale(destination: str) -> list[Problem]:
    """An earlier run's pass would be taken for this run's."""
    try:
        if destination != STANDARD_OUTPUT and os.path.isfile(destination):
            Path(destination).resolve().unlink()
    except OSError:
        return [Problem("The file that is there is out of date, and cannot be removed.", "Do not use it.", destination)]
    return []


def _is_stream(destination: str) -> bool:
    if destination == STANDARD_OUTPUT:
        return True
    return os.path.exists(destination) and not (os.path.isfile(destination) or os.path.isdir(destination))
