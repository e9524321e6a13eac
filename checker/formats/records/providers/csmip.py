"""CSMIP Volume 2: for each channel a header and then blocks of acceleration, velocity and displacement."""

import re

from checker.formats import units
from checker.formats.amounts import NUMBER, to_float
from checker.formats.readings import ReadOptions
from checker.formats.records.raw_record import RawRecord, choose_channel, not_acceleration, uncorrected
from checker.formats.records.series import fit_count, read_block
from checker.formats.tables.text import Text

_KIND = re.compile(r"\s*(corrected accelerogram|uncorrected accelerogram|response and fourier)", re.IGNORECASE)
_BLOCK = re.compile(
    rf"\s*([0-9]{{1,9}})\s+points of (accel|veloc|displ)\w* data equally spaced at\s*({NUMBER})\s*sec(.*)",
    re.IGNORECASE,
)
_CHANNEL = re.compile(r"chan(?:nel)?\s*([0-9]+)\s*:\s*(\w+(?: deg)?)", re.IGNORECASE)


def recognises(text: Text) -> bool:
    head = text.head(80)
    first = next((line for line in head if line.strip()), "")
    return any(map(_BLOCK.match, head)) or bool(_KIND.match(first) and any(map(_CHANNEL.search, head)))


def read(text: Text, options: ReadOptions) -> RawRecord:
    kind = next(line for line in text.head(80) if line.strip()).strip().lower()
    if kind.startswith("uncorrected"):
        raise uncorrected(text, "it is a CSMIP Volume 1 file")
    if kind.startswith("response"):
        raise not_acceleration(text, "response spectra (CSMIP Volume 3)", 1)

    # Only lines of words can begin or end a block.
    worded = [(at, line[:200]) for at, line in enumerate(text.lines) if re.search("[a-cA-Cf-zF-Z&]", line)]
    blocks, names, channel = [], [], None
    for place, (at, line) in enumerate(worded):
        channel = channel or _CHANNEL.search(line)
        block = _BLOCK.match(line)
        if block and block[2].lower() == "accel":
            ends = (end for end, later in worded[place + 1 :] if _BLOCK.match(later) or later.lstrip()[:2] == "/&")
            blocks.append((at, next(ends, len(text.lines)), block))
            names.append([channel[1], channel[2], channel[2].split()[0]] if channel else [str(len(blocks))])
            channel = None
        if len(blocks) > 200:
            raise text.refuse("The file has over 200 channels.", "Give a file with fewer.", at + 1)
    if not blocks:
        raise text.refuse("No line announces the 'points of accel data'.", "Give the whole V2 file.")

    chosen = choose_channel(text, options, names)
    at, end, block = blocks[chosen]
    unit = next((word for word in re.findall(r"[\w/^*]+", block[4]) if units.measures(word, "acceleration")), None)
    values, notes = fit_count(text, read_block(text, options, at + 1, end), int(block[1]))
    notes, component = (f"Channel {names[chosen][0]}.", *notes), "".join(names[chosen][1:2])
    return RawRecord("CSMIP V2", values, unit, to_float(block[3]), at + 1, at + 1, notes, component)
