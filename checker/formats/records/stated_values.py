"""What a header says of the samples themselves: an offset or a scale, or a value that marks one as missing."""

import re
from dataclasses import replace

import numpy as np

from checker.errors import quoted
from checker.formats import units
from checker.formats.amounts import NUMBER, to_float
from checker.formats.records.raw_record import RawRecord
from checker.formats.tables.dialect import uncommented
from checker.formats.tables.text import Text

_OFFSET = re.compile(
    r"\W*(?:(?:dc|zero|baseline|amplitude|data|acc\w*|sensor)[ _-]?)?offsets?"
    r"(?:[ _]?[(\[][^()\[\]]{1,12}[)\]])?[\s=:,;]*"
    r"(?![^\W\d_]{4})(.*)",
    re.IGNORECASE,
)
_NULL = re.compile(
    r"(?:unknown/unspecified|\b(?:null|missing|no[ _-]?data|fill|gap)(?:[ _](?:data|samples?))?"
    r"(?:[ _]?(?:values?|flag))?"
    rf"(?<!samples))\s*[=:][\s\"]*({NUMBER})(?:[\s,]+({NUMBER}))?",
    re.IGNORECASE,
)
_SCALED = re.compile(
    r"\bunits?(?: of|\s*[=:]) *(?:0?\.0*1|1e-0?[1-9]|10\^?-[1-9]|1/10+) ?([a-z][\w/^]*)"
    r"|(?:\bunits?(?: of|\s*[=:]) *|\bin |[(\[])([a-z][\w/^]*?)[)\]]? ?[x×*/] ?(?:10|1e|0?\.0*1)",
    re.IGNORECASE,
)
_FACTOR = re.compile(rf"\W*(?:scal(?:e|ing)[ _]?factor|calib(?:ration)?|multiplier)[\s=:,;]+({NUMBER})", re.IGNORECASE)
_VALUE = re.compile(rf"(?<![\w.]){NUMBER}")
_LEAST_NULL = 99  # below this a number after "missing:" is a count
_USUAL_NULLS = (-999, -999.9, -999.99, -9999, 999, 999.9, 9999)
_NEGLIGIBLE = 0.001  # of the range


def null_values(lines: list[str]) -> set[float]:
    found = (value for line in lines if (match := _NULL.search(line)) for value in match.groups())
    return {value for value in map(to_float, filter(None, found)) if abs(value) >= _LEAST_NULL}


def refuse_nulls(text: Text, raw: RawRecord, header: list[str]) -> None:
    for null in null_values(header):
        if (places := np.flatnonzero(raw.values == null)).size:
            message = f"Sample {places[0] + 1:,} is {null:g}, which the header gives as the mark of a missing value."
            line = next(number for number, line in enumerate(header, 1) if line and null in null_values([line]))
            raise text.refuse(message, "Give a record without gaps.", line)
    is_mark = np.isin(raw.values, _USUAL_NULLS)
    if is_mark.any() and np.abs(raw.values[is_mark]).max() > 2 * np.abs(raw.values[~is_mark]).max(initial=0):
        place = int(np.argmax(np.abs(raw.values)))
        message = f"Sample {place + 1:,} is {raw.values[place]:g}, far beyond the rest: it marks a missing value."
        raise text.refuse(message, "Give a record without gaps.")


def refuse_scaled(text: Text, header: list[str], declared: str | None) -> None:
    """Values in tenths of g are not in g, whatever `units` says."""
    for number, line in enumerate(header if declared else (), 1):
        match = _SCALED.search(line) if line else None
        if match and units.canonical(match[1] or match[2]) == units.canonical(declared or ""):
            message = f"`units` is {quoted(declared)}, which contradicts the file's header: {quoted(match[0])}."
            raise text.refuse(
                message, "Set `units` to the one that is meant, such as mg, or rescale the values.", number
            )


def with_note_on_factor(raw: RawRecord, header: list[str]) -> RawRecord:
    """Nothing shows whether a stated factor has been applied, as it usually has."""
    factors = (to_float(match[1]) for line in header if line and (match := _FACTOR.match(line)))
    if (factor := next(factors, 1)) == 1:
        return raw
    note = f"The header states a factor of {factor:g}. The samples were taken as they stand, without it."
    return replace(raw, notes=(*raw.notes, note))


def without_offset(text: Text, raw: RawRecord, header: list[str]) -> RawRecord:
    """Accelerations average zero, so the mean shows whether the samples still hold the offset."""
    offsets, line = _offsets(header)
    mean, (place, count) = float(raw.values.mean()), raw.place
    offset = offsets[place if len(offsets) > 1 else 0] if len(offsets) in (1, count) else 0.0
    left = min(abs(mean), abs(mean - offset))
    if left > _NEGLIGIBLE * np.ptp(raw.values) and any(abs(mean - other) < left / 2 for other in offsets):
        message = "The header states offsets, and it cannot be told which is this column's."
        raise text.refuse(message, "Subtract the offsets from the columns, and delete this line.", line)
    if abs(mean - offset) >= abs(mean):
        return raw
    note = f"The offset of {offset:g} that the header states was subtracted."
    return replace(raw, values=raw.values - offset, notes=(*raw.notes, note))


def _offsets(header: list[str]) -> tuple[list[float], int | None]:
    """They follow the word, or stand up to two lines below it, under the names of the components."""
    for index, line in enumerate(header):
        if line and (match := _OFFSET.match(uncommented(line))):
            below = (uncommented(line) for line in header[index + 1 : index + 3] if not match[1])
            for words in (match[1], *(line for line in below if not re.search(r"[^\W\d_eE]", line))):
                if values := _VALUE.findall(words):
                    return list(map(to_float, values)), index + 1
    return [], None
