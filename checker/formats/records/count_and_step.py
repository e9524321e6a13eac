"""Records headed by a line of count and time step: RspMatch (then values) and DEEPSOIL (then times and values)."""

import re
from dataclasses import replace
from itertools import pairwise

from checker.formats.amounts import NUMBER, to_float
from checker.formats.readings import ReadOptions
from checker.formats.records.plain_text import first_numeric_line, read_body, titles_of, with_labels
from checker.formats.records.raw_record import RawRecord
from checker.formats.tables.dialect import is_content
from checker.formats.tables.text import Text

_COUNT = r"(?P<count>[1-9][0-9]{1,8})"
_STEP = r"(?P<step>0?[.,][0-9]+|[0-9]?[.,]?[0-9]*[eEdD]-0*[1-4])"
# RspMatch adds the number of zeros that it put in front.
_COUNT_FIRST = re.compile(rf'[\s"]*{_COUNT}[\s,;"]+{_STEP}(?:[\s,;"]+[0-9]+)?[\s,;"]*')
_STEP_FIRST = re.compile(rf'[\s"]*{_STEP}[\s,;"]+{_COUNT}[\s,;"]*')


def _header(text: Text) -> tuple[int, int, float] | None:
    """The header's index, count and step."""
    at = first_numeric_line(text)
    line, *following = [line[:400] for line in text.lines[at : at + 12] if is_content(line)] or [""]
    for pattern in (_COUNT_FIRST, _STEP_FIRST):
        match = pattern.fullmatch(line)
        if match and following and re.search("[0-9]", re.split("[eEdD]", match["step"])[0]):
            count, step = int(match["count"]), to_float(match["step"])
            # A row of data can look the same, but then so do the rows after it.
            is_data = any(map(pattern.fullmatch, following)) or _runs_on(line, following)
            if step > 0 and not is_data and (pattern is _COUNT_FIRST or count >= 500):
                return at, count, step
    return None


def _runs_on(line: str, following: list[str]) -> bool:
    """Whether the line is the first of rows whose times rise evenly from it, as those that start at 32 s do."""
    rows = [re.findall(NUMBER, row if "." in row else row.replace(",", ".")) for row in (line, *following[:3])]
    if len(rows) < 3 or len(set(map(len, rows))) > 1 or len(rows[0]) < 2:
        return False
    steps = [to_float(later[0]) - to_float(earlier[0]) for earlier, later in pairwise(rows)]
    return min(steps) > 0 and max(steps) < 1.5 * min(steps)


def recognises(text: Text) -> bool:
    return _header(text) is not None


def read(text: Text, options: ReadOptions) -> RawRecord:
    at, count, step = _header(text) or (0, 0, 0.0)
    titles = titles_of(text, at)
    titles = replace(titles, count=count, time_step_s=step, step_line=at + 1)
    body = text.without(at)
    record = read_body(body, options, titles, first_numeric_line(body))
    has_times = record.step_line != at + 1
    record = with_labels(record, text, at)
    return replace(record, format="DEEPSOIL" if has_times else "RspMatch", step_line=at + 1)
