"""ESM and ITACA ASCII (DYNA 1.x): lines of KEY: value, and then one value to a line."""

import re

from checker.formats.amounts import NUMBER, to_float
from checker.formats.readings import ReadOptions
from checker.formats.records.plain_text import first_numeric_line
from checker.formats.records.raw_record import RawRecord, choose_channel, not_acceleration, uncorrected
from checker.formats.records.series import fit_count, read_block
from checker.formats.tables.text import Text


def header_of(text: Text) -> dict[str, tuple[str, int]]:
    """Each key's value and line."""
    pairs = ((line.partition(":"), number) for number, line in enumerate(text.head(120), 1))
    return {key.strip().upper(): (value.strip(), number) for (key, colon, value), number in pairs if colon}


def recognises(text: Text) -> bool:
    return {"NDATA", "STATION_CODE"} <= header_of(text).keys()


def read(text: Text, options: ReadOptions) -> RawRecord:
    header = header_of(text)
    kind, kind_line = header.get("DATA_TYPE", ("ACCELERATION", 1))
    if re.search("unprocessed|uncorrected", kind, re.IGNORECASE):
        raise uncorrected(text, "its header says so", kind_line)
    if "ACC" not in kind.upper() or "SPECTR" in kind.upper():
        raise not_acceleration(text, kind.lower()[:50] or "data of no stated type", kind_line)
    processing, processing_line = header.get("PROCESSING", ("", 1))
    if re.match("none|unprocessed|not processed", processing, re.IGNORECASE):
        raise uncorrected(text, "its header shows no processing", processing_line)
    count, count_line = header["NDATA"]
    if not re.fullmatch("[0-9]{1,9}", count):
        raise text.refuse("NDATA is not a count.", "Give the file as its provider wrote it.", count_line)
    stream, _ = header.get("STREAM", ("", 1))
    choose_channel(text, options, [["1", stream]])

    step, step_line = header.get("SAMPLING_INTERVAL_S", ("", 1))
    unit, unit_line = header.get("UNITS", ("", 1))
    values, notes = fit_count(text, read_block(text, options, first_numeric_line(text)), int(count))
    step_s = to_float(step) if re.fullmatch(NUMBER, step.replace(",", ".")) else None
    return RawRecord("ESM/DYNA", values, unit or None, step_s, unit_line, step_line, notes, stream)
