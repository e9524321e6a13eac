"""K-NET and KiK-net ASCII: 17 lines of header, and then counts that carry the recorder's offset."""

import re

from checker.formats.amounts import NUMBER, to_float
from checker.formats.readings import ReadOptions
from checker.formats.records.raw_record import RawRecord, choose_channel
from checker.formats.records.series import fit_count, read_block
from checker.formats.tables.text import Text

# The first three are in the borehole, and the others at the surface.
_KIKNET_CHANNELS = dict(zip("123456", ("N-S", "E-W", "U-D") * 2, strict=True))


def recognises(text: Text) -> bool:
    head = " ".join(text.head(20)).lower()
    return "origin time" in head and "sampling freq(hz)" in head


def _field(text: Text, name: str, pattern: str) -> tuple[re.Match[str], int]:
    for number, line in enumerate(text.head(30), 1):
        if match := re.match(rf"\s*{re.escape(name)}\s*{pattern}", line, re.IGNORECASE):
            return match, number
    raise text.refuse(f"The header's {name!r} cannot be read.", "Give the file as its provider wrote it.")


def read(text: Text, options: ReadOptions) -> RawRecord:
    rate, rate_line = _field(text, "Sampling Freq(Hz)", r"([1-9][0-9]{0,4})\s*(?:Hz|$)")
    duration, _ = _field(text, "Duration Time(s)", r"([0-9]{1,5}(?:\.[0-9]*)?)")
    scale, scale_line = _field(text, "Scale Factor", rf"({NUMBER})\s*\(([^)]+)\)\s*/\s*([1-9][0-9]{{0,20}})\b")
    direction, _ = _field(text, "Dir.", r"(\S*)")
    _, memo_line = _field(text, "Memo", "")
    component = _KIKNET_CHANNELS.get(direction[1], direction[1])
    choose_channel(text, options, [["1", component, component.replace("-", "")]])

    block = read_block(text, options, memo_line)
    count = round(float(duration[1]) * int(rate[1]))
    # The duration is in whole seconds, so part of one more may follow.
    counts, notes = fit_count(text, block, min(max(count, len(block.values)), count + int(rate[1]) - 1))
    if (counts % 1).any():
        message = "The values are not whole counts, so the header's scale factor may not apply to them."
        raise text.refuse(message, "Give the file as its provider wrote it.", memo_line + 1)
    values = (counts - counts.mean()) * to_float(scale[1]) / int(scale[3])
    notes = (*notes, "Counts were scaled by the header's factor, and their mean removed.")
    return RawRecord("K-NET/KiK-net", values, scale[2], 1 / int(rate[1]), scale_line, rate_line, notes, component)
