"""Reads an accelerogram in any format that we know, recognised by its content."""

import re
from dataclasses import replace
from pathlib import PureWindowsPath

import numpy as np

from checker.errors import Problems, quoted
from checker.formats.acceleration_units import in_g, settle_unit
from checker.formats.limits import MAX_SAMPLES
from checker.formats.readings import Reading, ReadOptions, Record, Source
from checker.formats.records import blocks, count_and_step, plain_text
from checker.formats.records.providers import at2, cosmos, csmip, esm, geonet, knet, smc
from checker.formats.records.raw_record import RawRecord, not_acceleration
from checker.formats.records.stated_values import refuse_nulls, refuse_scaled, with_note_on_factor, without_offset
from checker.formats.tables.stated import Remark, read_labels
from checker.formats.tables.text import Text, read_text

MAX_PEAK_G = 10.0
_LEAST_MOTION = 1e-100  # below which squares underflow
_STEP_RANGE_S = (1e-5, 0.5)
_MOST_HEADER_LINES = 200
_STEP_AGREEMENT = 0.002
_OTHER_ENDINGS = {".vt2": "velocity", ".vel": "velocity", ".dt2": "displacement", ".dis": "displacement"}

# The first that recognises a file reads it. What none recognises is plain numbers.
_PROVIDERS = (
    (smc.recognises, smc.read),
    (cosmos.recognises, cosmos.read),
    (geonet.recognises, geonet.read),
    (csmip.recognises, csmip.read),
    (esm.recognises, esm.read),
    (knet.recognises, knet.read),
)
_UNDER_FREE_TEXT = ((at2.recognises, at2.read), (count_and_step.recognises, count_and_step.read))


def read_record(source: Source, options: ReadOptions) -> Record:
    text = read_text(source, options)
    raw = read_raw_record(text, options)
    problems = Problems()
    with problems.gathering():
        unit = settle_unit(text, raw.unit, options.units, "acceleration", raw.unit_line)
        accel_g = in_g(text, raw.values, unit, MAX_PEAK_G)
    with problems.gathering():
        step = _settle_step(text, raw, options.time_step_s)
    problems.raise_any()
    component = [f"The header names the component {quoted(raw.component)}."] if raw.component else []
    one_sided = ["It never changes sign: check that it is a record, and not a spectrum."]
    is_one_sided = accel_g.min() > 0 or accel_g.max() < 0
    notes = tuple(dict.fromkeys((*text.notes, *raw.notes, *component, *(one_sided if is_one_sided else ()))))
    return Record(accel_g, step, Reading(raw.format, unit, notes, raw.labels, account=raw.account))


def read_raw_record(text: Text, options: ReadOptions) -> RawRecord:
    """The series and what the file itself states, before a unit or a time step is demanded."""
    with np.errstate(all="ignore"):  # absurd numbers overflow, and are refused below or by their peak
        read = next((read for recognises, read in _PROVIDERS if recognises(text)), None)
        raw = read(text, options) if read else _read_one_block(text, options)
    values, ending = raw.values, PureWindowsPath(text.name).suffix.lower()
    if raw.unit is None and ending in _OTHER_ENDINGS:
        raise not_acceleration(text, f"{_OTHER_ENDINGS[ending]}, to judge by the ending {ending}", None)
    if len(values) > MAX_SAMPLES:
        raise text.refuse(f"The record is over the limit of {MAX_SAMPLES:,} samples.", "Give a shorter record.")
    if len(values) < 2:
        raise text.refuse("The file has too few samples to be a record.", "Give the whole record.")
    if not np.isfinite(values).all():
        raise text.refuse("The record's values are too large to compute with.", "Check the file.")
    if values.max() <= values.min() + _LEAST_MOTION:
        level = "zero" if abs(values[0]) <= _LEAST_MOTION else f"{values[0]:g}"
        message = f"Every sample is {level}: the record has no motion."
        raise text.refuse(message, "Check the file, and `column` (--column).")
    _refuse_cut_number(text, raw)
    named = read_labels([Remark(raw.component, "component")])
    return replace(raw, labels=named) if named.direction else raw


def _read_one_block(text: Text, options: ReadOptions) -> RawRecord:
    text, options = blocks.choose(_without_clock_times(text), options)
    read = next((read for recognises, read in _UNDER_FREE_TEXT if recognises(text)), plain_text.read)
    raw = read(text, options)
    header = text.head(plain_text.first_numeric_line(text))[: text.start + _MOST_HEADER_LINES]
    refuse_nulls(text, raw, header)
    refuse_scaled(text, header, options.units if raw.unit is None else None)
    return without_offset(text, with_note_on_factor(raw, header), header) if raw.values.size else raw


def _without_clock_times(text: Text) -> Text:
    """ObsPy's TSPAIR has the date and time before each sample, and the rate and the count in its header."""
    if not (text.lines[0].startswith("TIMESERIES") and "TSPAIR" in text.lines[0][:400]):
        return text
    return replace(text, lines=[line.split()[-1] if line[4:11:6] == "-T" else line for line in text.lines])


def _refuse_cut_number(text: Text, raw: RawRecord) -> None:
    """A file cut inside its last number, 5.85E-04 to 5.85, has the full count and a false spike."""
    words = re.split(r"[\s,;]+", " ".join(line[-200:] for line in text.lines[-12:]))
    has_exponents = sum(bool(re.search(r"[0-9][eEdD]-[0-9]{2}$", word)) for word in words) >= 10
    is_spike = abs(raw.values[-1]) / 10 > np.abs(raw.values[-11:-1]).max() > 0
    if has_exponents and is_spike and re.search(r"\.[0-9]+([eEdD][-+]0)?$", words[-1]):
        message = "The last number lacks the exponent that those before it have, and is far larger."
        raise text.refuse(message, "The file may be cut short: give the whole file.", len(text.lines))


def _settle_step(text: Text, raw: RawRecord, declared: float | None) -> float:
    step = declared if raw.time_step_s is None else raw.time_step_s
    if step is None:
        raise text.refuse("The file does not state its time step.", "Set `time_step_s` (--time-step), in seconds.")
    if not _STEP_RANGE_S[0] <= step <= _STEP_RANGE_S[1]:
        raise text.refuse(
            f"A time step of {step:g} s is not credible: it must be {_STEP_RANGE_S[0]:g} to {_STEP_RANGE_S[1]:g} s.",
            "Give `time_step_s` (--time-step) and times in seconds, or head the column 'Time (ms)'.",
            raw.step_line,
        )
    if declared is not None and not abs(declared - step) <= _STEP_AGREEMENT * step:
        message = f"`time_step_s` is {declared:g}, which contradicts the file: its time step is {step:g} s."
        raise text.refuse(message, "Remove `time_step_s` (--time-step), or correct the file.", raw.step_line)
    return step
