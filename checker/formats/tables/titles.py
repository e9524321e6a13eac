"""What the title lines of a text file state: a count, a time step, a unit, the kind of motion."""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from checker.formats import units
from checker.formats.amounts import PRINTED, to_float
from checker.formats.limits import MAX_TITLE_LINES

_VALUE = f"({PRINTED})"
_IS = r"""(?:\s|[=:"';]|,(?=[\s."=]|0[.,])|\bof\b|\bis\b){0,40}"""
_COUNT = re.compile(
    r"\b(?:n_?pts|ndata|(?:no\.?|number) of (?:data |time )?(?:points|samples|values))\b"
    r"""[\s=:"',;]{0,40}([0-9]{1,9})(?![.0-9])"""
    r"|, ([0-9]{1,9}) samples, [0-9.]+ sps",
    re.IGNORECASE,
)
_STEP = re.compile(
    r"(?<![a-z])(?:dt|Δt|delta[ _]?t|time[ _]?(?:step|increment|interval)|sampl(?:e|ing)[ _](?:interval|period))"
    rf"(?:[ _]?[(\[]?(ms|s|secs?|seconds)\b[)\]]?)?(?:{_IS}|,(?=[0-9])){_VALUE}\s*(ms|msec|millisec)?",
    re.IGNORECASE,
)
_STEP_IN_WORDS = re.compile(
    r"\b(?:points|samples|values|data|spaced) at (0?\.0[0-9]+) ?s(?:ec(?:ond)?s?)?\b(?! (?:period|and|to)\b)"
    r"|\bdelta\s*[=:]\s*(0?\.0[0-9]+)(?![0-9]| ?(?:deg|km))",  # a larger delta is a distance
    re.IGNORECASE,
)
_RATE = re.compile(
    rf"sampl(?:e|ing)[ _](?:rate|freq\w*)(?:\s?[(\[]hz[)\]]{_IS}{_VALUE}|{_IS}{_VALUE}\s*(?:hz|sps|samples|\W*$))"
    rf"|(?<![\w.]){_VALUE}\s*(?:sps\b|(?:samples|points|pts) ?(?:/|per |a )s(?:ec(?:ond)?)?\b)"
    rf"|\b(?:sampled at|resampled to|(?:fs|rate) ?[=:])\s*{_VALUE}\s*hz|^\W*{_VALUE} ?hz\W*$"
    rf"|^\W*fs ?[=:] ?{_VALUE}\W*$",
    re.IGNORECASE,
)
_UNIT_WORD = r"([^\s,;:\"()\[\]]+(?: s\^?[-⁻][2²])?)"
_UNIT = re.compile(
    rf"(?:\b|(?<=amplitude))units?\b(?:\s+(?:of|are|is|in)\b){{0,2}}[\s=:\"',;(\[]{{0,40}}{_UNIT_WORD}"
    rf"|\b(?:acc\w*|p?sa|values|data|spectr\w+)\b[a-z .]{{0,25}}?(?:\sin\s+(?!\s|unit)|[(\[]\s*(?:in\s)?){_UNIT_WORD}",
    re.IGNORECASE,
)
OTHER_QUANTITIES = r"counts|(?:micro|nano)?strain(?: rate)?|volts?|voltage|rotation(?: rate)?|tilt|pressure|stress"
# As in "Units: m/s", "Quantity = velocity", and the end of ObsPy's SLIST and TSPAIR headers.
_STATED_KIND = re.compile(
    r"(?:(?:^\W*|[,;] *|=\S+ +|\b(?:data|amplitude|output|acc\w*|values?)\W{0,3})"
    r"(?:units?|quantity|type(?: of (?:data|motion))?)\b|\b(?:data|amplitudes?|output|values?)(?= in | ?[(\[]))"
    r"""(?:\s+(?:of|are|is|in)\b){0,2}[\s=:"',;(\[]{1,40}(?:raw |digital )?([^\s,;:"()\[\]]+)"""
    r"""(?:[\s.,;")\]]*$|[,;] [^\W\d]{3}| +\w+=)"""
    r"|^TIMESERIES .*, (?:SLIST|TSPAIR), \w+, *(\S+)",
    re.IGNORECASE,
)
_ABOUT_THE_SOURCE = re.compile(r"\b(?:orig\w*|raw|from|recorder)\b", re.IGNORECASE)
_ABOUT_PEAKS = re.compile(r"\b(?:peak|max\w*|pg[avd]|zpa|initial|converted|original)\b", re.IGNORECASE)
_PEAK = re.compile(rf"peak acc\w*\s*[(\[]([^)\]]+)[)\]][\s=:\",]{{0,40}}-?{_VALUE}", re.IGNORECASE)
_OTHER_MOTION = re.compile(
    r"\b(velocity|displacement|strain|stress)\s*(?:time[ -]?(?:series|histor)|data\b|record\b"
    r"|[(\[]\s*(?:cm|mm|m|in|ft)\b(?![^)\]]*[)\]]\s*[=:])|in (?:units|cm|mm|m\b|in|ft))",
    re.IGNORECASE,
)
# SHAKE names the input motion first, and lets the layer's own name run on from the quantity.
_OF_A_LAYER = re.compile(r"(STRESS|STRAIN).*AT TOP OF LAYER")


class OtherMotion(NamedTuple):
    what: str  # such as "velocity"
    line: int
    is_unknown_unit: bool = False  # then `what` is a unit, which may be one of acceleration


@dataclass(frozen=True)
class Titles:
    count: int | None = None
    time_step_s: float | None = None
    step_line: int | None = None
    unit: str | None = None
    unit_line: int | None = None
    peak: tuple[float, str] | None = None  # with its unit
    other_motion: OtherMotion | None = None


def read_titles(lines: list[str], start: int = 0) -> Titles:
    """From index `start` on the titles are a block's own, and outrank those above, which are the whole file's."""
    shared, own = _read(lines[:start][:MAX_TITLE_LINES]), _read(lines[start:])
    if re.search("acc", " ".join(lines[start:]), re.IGNORECASE):
        shared = replace(shared, other_motion=None)
    step = (own.time_step_s, start + own.step_line) if own.step_line else (shared.time_step_s, shared.step_line)
    unit = (own.unit, start + own.unit_line) if own.unit_line else (shared.unit, shared.unit_line)
    other = own.other_motion._replace(line=start + own.other_motion.line) if own.other_motion else shared.other_motion
    return Titles(shared.count if own.count is None else own.count, *step, *unit, own.peak or shared.peak, other)


def _read(lines: list[str]) -> Titles:
    count = next((int(match[1] or match[2]) for line in lines if (match := _COUNT.search(line))), None)
    step, step_line = next(((step, at) for at, line in enumerate(lines, 1) if (step := _step(line))), (None, None))
    peak = next(((to_float(match[2]), match[1]) for line in lines if (match := _PEAK.search(line))), None)
    unit, unit_line = stated_unit(lines)
    named = (OtherMotion(m[1].lower(), at) for at, line in enumerate(lines, 1) if (m := _OTHER_MOTION.search(line)))
    other = next(named, None)
    if other and re.search("acc", " ".join(_before_peaks(line) for line in lines[other.line - 1 :]), re.IGNORECASE):
        other = None
    for number, line in enumerate(lines, 1):
        if match := _OF_A_LAYER.search(line):
            other = other or OtherMotion(match[1].lower(), number)
        if (match := _STATED_KIND.search(line)) and unit is None:
            word = (match[1] or match[2]).rstrip(".")
            if match[2] and units.measures(word, "acceleration"):
                unit, unit_line = units.canonical(word), number
            elif kind := _other_kind(word, says_acceleration="acc" in " ".join(lines).lower()):
                other = other or OtherMotion(kind, number)
            elif match[2] and word.lower() not in ("none", "unknown"):  # this field holds nothing but the unit
                other = other or OtherMotion(word[:20], number, is_unknown_unit=True)
    return Titles(count, step, step_line, unit, unit_line, peak, other)


def _other_kind(word: str, *, says_acceleration: bool) -> str | None:
    if units.measures(word, "velocity") or word.lower() in ("nm/s", "um/s"):
        return f"velocity, in {word}"
    # "Units: in" may be those of a model, whose accelerations are then in in/s2.
    if units.measures(word, "length") and not says_acceleration:
        return f"displacement, in {word}"
    return (
        word.lower() if re.fullmatch(f"velocity|displacement|count|{OTHER_QUANTITIES}", word, re.IGNORECASE) else None
    )


def stated_unit(lines: list[str]) -> tuple[str | None, int | None]:
    """The unit of acceleration that the lines give for the data, and its line; None unless they give just one."""
    found: dict[str | None, int] = {}
    for number, line in enumerate(lines, 1):
        for match in _UNIT.finditer(_before_peaks(line)) if line else ():
            unit = (match[1] or match[2]).rstrip(".")
            is_scaled = re.match(r"[)\]]?\s*[x×*/]\s*[01]", line[match.end() :])
            if units.measures(unit, "acceleration"):
                found.setdefault(None if is_scaled else units.canonical(unit), number)
    return next(iter(found.items())) if len(found) == 1 else (None, None)


def _before_peaks(line: str) -> str:
    """A peak may be quoted in another unit than that of the data."""
    return _ABOUT_PEAKS.split(line, maxsplit=1)[0]


def _step(line: str) -> float | None:
    if match := _STEP.search(line):
        in_milliseconds = match[3] or (match[1] or "").lower() == "ms"
        return to_float(match[2]) / (1000 if in_milliseconds else 1)
    if match := _STEP_IN_WORDS.search(line):
        return to_float(match[1] or match[2])
    if (match := _RATE.search(line)) and (rate := to_float(next(filter(None, match.groups())))):
        return None if _ABOUT_THE_SOURCE.search(line[: match.start()]) else 1 / rate
    return None
