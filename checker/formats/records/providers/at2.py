"""PEER's AT2: free text, a line with NPTS and DT, and then the values."""

import re
from dataclasses import replace

from checker.formats.amounts import to_float
from checker.formats.readings import ReadOptions
from checker.formats.records.plain_text import first_numeric_line, read_body, with_labels
from checker.formats.records.raw_record import RawRecord, uncorrected
from checker.formats.tables.text import Text
from checker.formats.tables.titles import read_titles

_OLD_STYLE = re.compile(r"\W*([0-9]{1,9})[\s,;]+([0-9]*[.,][0-9]+(?:e[-+]?[0-9]+)?)[\s,;\"]*NPTS\W*DT", re.IGNORECASE)
_COMPONENT = re.compile(r",\s*([\w-]{1,12})\s*(?:\([^()]*\)\s*)?$")
_NEW_STYLE = re.compile(r"\W*NPTS\s*=.*\bDT\s*=", re.IGNORECASE)


def _header_index(text: Text) -> int | None:
    lines = ((at, text.lines[at][:400]) for at in text.searched(60))
    return next((at for at, line in lines if _OLD_STYLE.match(line) or _NEW_STYLE.match(line)), None)


def recognises(text: Text) -> bool:
    return _header_index(text) is not None


def read(text: Text, options: ReadOptions) -> RawRecord:
    at = _header_index(text) or 0
    # A title can be all numbers, so the search for the data begins below the header.
    below = replace(text, lines=[""] * (at + 1) + text.lines[at + 1 :])
    start = first_numeric_line(below)
    head = text.head(start)
    titles = read_titles(head, text.start)
    if old := _OLD_STYLE.match(head[at]):
        titles = replace(titles, count=int(old[1]), time_step_s=to_float(old[2]), step_line=at + 1)
    if titles.count is None or titles.time_step_s is None:
        raise text.refuse("NPTS or DT cannot be read.", "Write them as in: NPTS= 4000, DT= 0.005 SEC.", at + 1)
    for number, line in enumerate(head, 1):
        if line and re.search(r"\buncorrected acc", line, re.IGNORECASE):
            raise uncorrected(text, "its header says so", number)
    component = _COMPONENT.search(head[at - 2]) if at - text.start == 3 else None
    record = with_labels(read_body(below, options, titles, start), text, start)
    return replace(record, format="PEER AT2", component=component[1] if component else "")
