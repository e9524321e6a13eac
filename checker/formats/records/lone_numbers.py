"""A count and a time step that stand bare above the samples, each on a line of its own."""

import re
from dataclasses import replace

from checker.formats.amounts import NUMBER, to_float
from checker.formats.readings import ReadOptions
from checker.formats.tables.dialect import is_content
from checker.formats.tables.text import Text
from checker.formats.tables.titles import Titles

_USUAL_STEPS_S = (1e-4, 0.1)
_LEAST_COUNT = 100
_MOST_SPARE_ZEROS = 10


def without_lone_numbers(text: Text, options: ReadOptions, start: int, titles: Titles) -> tuple[Text, Titles]:
    """Takes out first lines that are only the count, only the time step as SASSI writes it, or one and the other."""
    first, *following = [line.strip(" \t,;") for line in text.lines[start : start + 7]] or [""]
    if not following or not re.fullmatch(NUMBER, first):
        return text, titles
    declared = titles.time_step_s or options.time_step_s
    for count, step, step_at in ((first, following[0], start + 1), (following[0], first, start)):
        if _is_count(count, 10) and _is_step(step, following[1:], declared) and _holds(text, start + 2, int(count)):
            titles = replace(titles, count=int(count), time_step_s=to_float(step), step_line=step_at + 1)
            return _noted(text.without(start).without(start + 1), step_at), titles
    if _is_count(first, _LEAST_COUNT) and titles.count in (None, int(first)) and "." in following[0]:
        return text.without(start), replace(titles, count=int(first))
    if following[0].count(".") > 3 and _is_step(first, following, None) and titles.time_step_s is None:
        return _noted(text.without(start), start), replace(titles, time_step_s=to_float(first), step_line=start + 1)
    if to_float(first) != declared:
        return text, titles
    # A record starts quietly.
    stands_out = all(re.fullmatch(NUMBER, line) and abs(to_float(line)) < to_float(first) / 10 for line in following)
    if stands_out or _is_unlike(first, following[:5]) or text.name.lower().endswith(".acc"):
        return _noted(text.without(start), start), titles
    note = f"Line {start + 1} equals the time step, but is written like the samples and was read as one."
    return replace(text, notes=(*text.notes, note)), titles


def _noted(text: Text, index: int) -> Text:
    return replace(text, notes=(*text.notes, f"Line {index + 1} is the time step, and was not read as a sample."))


def _is_count(number: str, least: int) -> bool:
    return re.fullmatch("[0-9]{1,9}", number) is not None and int(number) >= least


def _is_step(number: str, samples: list[str], declared: float | None) -> bool:
    if not re.fullmatch(NUMBER, number):
        return False
    step = to_float(number)
    is_round = step == float(f"{step:.2g}") or _is_unlike(number, samples)
    return step == declared or (_USUAL_STEPS_S[0] <= step <= _USUAL_STEPS_S[1] and is_round)


def _is_unlike(number: str, samples: list[str]) -> bool:
    def look(written: str) -> str:
        return re.sub("[0-9]", "0", written.partition(".")[2])

    return any(samples) and all(look(line) != look(number) for line in samples)


def _holds(text: Text, start: int, count: int) -> bool:
    """Whether the lines from `start` on hold the count without the number that may be a step."""
    lines = [line for line in text.lines[start:] if is_content(line)]
    values = sum(line.count(".") or len(line.split()) for line in lines)
    return len(lines) == count or count <= values <= count + _MOST_SPARE_ZEROS
