"""GeoNet's V2A: for each component 16 lines of text, 40 integers, 60 reals, and then the three motions."""

import re
from dataclasses import replace

from checker.formats.amounts import NUMBER, to_float
from checker.formats.readings import ReadOptions
from checker.formats.records.raw_record import RawRecord, choose_channel, uncorrected
from checker.formats.records.series import fit_count, read_block
from checker.formats.tables.text import Text

_FIRST_LINE = re.compile(r"\s*(un)?corrected accelerogram", re.IGNORECASE)
_COUNT = re.compile(r"Number of points\s+([0-9]{1,9})", re.IGNORECASE)
_STEP = re.compile(rf"data at\s+({NUMBER})\s*sec intervals", re.IGNORECASE)
_COMPONENT = re.compile(r"Component\s+(\S+)\s*(\w*)", re.IGNORECASE)
_UNIT = re.compile(rf"Acceleration:\s+peak\s+{NUMBER}\s+(\S+)", re.IGNORECASE)
_TEXT_LINES, _HEADER_LINES, _PER_LINE, _FIELD_WIDTH = 16, 26, 10, 8


def recognises(text: Text) -> bool:
    head = list(filter(str.strip, text.head(2 * _TEXT_LINES)))[:_TEXT_LINES]
    return bool(
        head and _FIRST_LINE.match(head[0]) and any(map(_COUNT.match, head)) and any(map(_COMPONENT.match, head))
    )


def _field(text: Text, start: int, pattern: re.Pattern[str], what: str) -> tuple[re.Match[str], int]:
    for number, line in enumerate(text.lines[start : start + _TEXT_LINES], start + 1):
        if match := pattern.search(line[:200]):
            return match, number
    raise text.refuse(f"The header does not give {what}.", "Give the file as its provider wrote it.", start + 1)


def read(text: Text, options: ReadOptions) -> RawRecord:
    starts = [at for at, line in enumerate(text.lines) if _FIRST_LINE.match(line, 0, 100)][:30]
    if raw := [at for at in starts if text.lines[at].strip().lower().startswith("un")]:
        raise uncorrected(text, "it is a GeoNet V1A file, and the V2A beside it is the corrected one", raw[0] + 1)
    components = [_field(text, start, _COMPONENT, "the component")[0] for start in starts]
    chosen = choose_channel(text, options, [[str(n), *match.groups()] for n, match in enumerate(components, 1)])
    start, end = starts[chosen], [*starts, len(text.lines)][chosen + 1]
    count = int(_field(text, start, _COUNT, "the number of points")[0][1])
    step, step_line = _field(text, start, _STEP, "the time step")
    unit, unit_line = _field(text, start, _UNIT, "the unit of acceleration")

    first, length = start + _HEADER_LINES, -(-count // _PER_LINE)
    filled = sum(bool(line.strip()) for line in text.lines[first:end])
    # With a line lost, the velocities would move up into the record.
    if filled not in (length, 3 * length):
        message = f"The component has {filled:,} lines of values, and its {count:,} points call for {3 * length:,}."
        raise text.refuse(message, "It may be cut short: give the whole file.", end)
    is_fixed = len(text.lines[first].rstrip()) == _PER_LINE * _FIELD_WIDTH if filled else False
    fields = replace(options, field_width=_FIELD_WIDTH) if is_fixed else options
    values, notes = fit_count(text, read_block(text, fields, first, first + length), count)
    notes = (f"Channel {chosen + 1}.", *notes)
    return RawRecord(
        "GeoNet V2A", values, unit[1], to_float(step[1]), unit_line, step_line, notes, components[chosen][1]
    )
