"""OpenQuake's CSV exports: a row for each site, and probabilities in the investigation time of the first line."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import PureWindowsPath

import numpy as np

from checker.errors import quoted
from checker.formats.acceleration_units import settle_unit
from checker.formats.amounts import NUMBER, to_float
from checker.formats.frequencies import NOT_ACCELERATION, frequency_of_label, read_frequencies
from checker.formats.hazard.exceedance import (
    investigation_time,
    level_of_probability,
    make_curve,
    rates_of_probabilities,
)
from checker.formats.hazard.sites import SITE_HEADINGS, rows_of_site
from checker.formats.labels import Stated
from checker.formats.readings import Array, HazardFile, Reading, ReadOptions, UniformHazardSpectrum
from checker.formats.spectra.ordinates import make_spectrum
from checker.formats.tables.headings import Column
from checker.formats.tables.table import Table

DAMPING_PCT = 5.0
_Points = tuple[float, list[int], Array, Array]  # a probability, and its spectrum's rows, frequencies and ordinates
_LEVEL = re.compile(rf"poe[-~]({NUMBER})", re.IGNORECASE)
_MEASURE = r"(?P<measure>PG[AVD]|SA\([0-9.]+\))"
_PROBABILITY = rf"(?P<probability>{NUMBER})"
# A uniform hazard spectrum has 0.1~SA(0.2) or poe~0.1-SA(0.2), and a hazard map SA(0.2)-0.1 or SA(0.2)~0.1.
_ORDINATES = (
    re.compile(f"(?:poe[-~])?{_PROBABILITY}[-~]{_MEASURE}", re.IGNORECASE),
    re.compile(f"{_MEASURE}[-~](?:poe[-~])?{_PROBABILITY}", re.IGNORECASE),
)


def has_curves(table: Table) -> bool:
    return any(_LEVEL.fullmatch(column.label) for column in table.columns) and not _is_by_period(table)


def has_spectra(table: Table) -> bool:
    is_by_site = table.find("lon") is not None and any(map(_ordinate, table.columns))
    return _is_by_period(table) or is_by_site or bool(_map_columns(table))


def _map_columns(table: Table) -> list[Column]:
    """Return the ordinates of a hazard map for one return period, whose other columns only place the site."""
    placing = [*map(table.headed, SITE_HEADINGS), table.find("depth")]
    others = [column for column in table.columns if column not in placing]
    is_map = table.find("lon") and all(re.fullmatch(_MEASURE, column.label, re.IGNORECASE) for column in others)
    return others if is_map else []


def _is_by_period(table: Table) -> bool:
    """One site's spectra have a row for each period, and there poe-0.002 is a probability and not a ground motion."""
    return table.columns[0].is_called("period") and any(_LEVEL.fullmatch(column.label) for column in table.columns)


def read_curves(table: Table, options: ReadOptions) -> HazardFile:
    levels = {column: to_float(match[1]) for column in table.columns if (match := _LEVEL.fullmatch(column.label))}
    row, reading = _site(table, options, "OpenQuake hazard curve")
    stated = re.search(r"imt\s*=\s*['\"]*([^'\",\s]+)", " ".join(table.titles), re.IGNORECASE)
    frequency = frequency_of_label(stated[1] if stated else re.sub("[-_]", " ", PureWindowsPath(table.text.name).name))
    if frequency == NOT_ACCELERATION or (stated and frequency is None):
        message = f"The curve is of {quoted(stated[1]) if stated else 'PGV or PGD'}, not of acceleration."
        raise table.text.refuse(message, "Give the curves of PGA and SA.", 1)
    rows = [row] * len(levels)
    rates = rates_of_probabilities(table, rows, _cells(table, list(levels), row), investigation_time(table, options))
    return HazardFile((make_curve(table, rows, np.array(list(levels.values())), "g", rates, frequency),), (), reading)


def read_spectra(table: Table, options: ReadOptions) -> HazardFile:
    name = "OpenQuake uniform hazard spectra"
    if columns := _map_columns(table):
        return _read_map(table, options, columns)
    if _is_by_period(table):
        reading, found = _reading(table, options, name), _by_period(table)
    else:
        row, reading = _site(table, options, name)
        found = _in_row(table, row)
    years = investigation_time(table, options)
    spectra = []
    for probability, rows, frequencies, values in found:
        if not 0 < probability < 1:
            raise table.refuse_header(f"The probability {probability:g} is not between 0 and 1.", "Correct the header.")
        spectrum = make_spectrum(table, rows, frequencies, values, DAMPING_PCT, reading)
        spectra.append(UniformHazardSpectrum(level_of_probability(probability, years), spectrum))
    return HazardFile((), tuple(spectra), reading)


def _read_map(table: Table, options: ReadOptions, columns: list[Column]) -> HazardFile:
    """Return the one spectrum of a map whose return period stands in the file's name, as hazard_map-mean-475y_1.csv."""
    years = re.search(r"-([1-9][0-9]*)y(?![a-z])", PureWindowsPath(table.text.name).name)
    if not (level := 1 / int(years[1]) if years else options.annual_frequency):
        message = "The file is OpenQuake's hazard map for one return period, which only its name gave."
        raise table.refuse_header(message, "Restore the name, or export the curves: oq export hcurves/mean.")
    row, reading = _site(table, options, "OpenQuake hazard map")
    frequencies = np.array([frequency_of_label(column.label) or NOT_ACCELERATION for column in columns])
    order = np.argsort(frequencies)
    values = _cells(table, columns, row)[order]
    spectrum = make_spectrum(table, [row] * len(columns), frequencies[order], values, DAMPING_PCT, reading)
    return HazardFile((), (UniformHazardSpectrum(level, spectrum),), reading)


def _by_period(table: Table) -> Iterator[_Points]:
    rows = list(range(len(table)))
    frequencies = read_frequencies(table, table.columns[0], "period", rows)
    for column in table.columns:
        if match := _LEVEL.fullmatch(column.label):
            yield to_float(match[1]), rows, frequencies, table.numbers(column)


def _in_row(table: Table, row: int) -> Iterator[_Points]:
    by_probability: dict[float, list[tuple[float, Column]]] = {}
    for column in table.columns:
        if match := _ordinate(column):
            point = (frequency_of_label(match["measure"]) or NOT_ACCELERATION, column)
            by_probability.setdefault(to_float(match["probability"]), []).append(point)
    for probability, points in by_probability.items():
        frequencies, columns = zip(*sorted(points, key=lambda point: point[0]), strict=True)
        yield probability, [row] * len(points), np.array(frequencies), _cells(table, list(columns), row)


def _ordinate(column: Column) -> re.Match[str] | None:
    return next(filter(None, (pattern.fullmatch(column.label) for pattern in _ORDINATES)), None)


def _site(table: Table, options: ReadOptions, format_name: str) -> tuple[int, Reading]:
    rows, notes = rows_of_site(table, options, one_row=True)
    return rows[0], _reading(table, options, format_name, *notes)


def _reading(table: Table, options: ReadOptions, format_name: str, *notes: str) -> Reading:
    unit = settle_unit(table.text, "g", options.units, "acceleration", table.header_line)
    labels = table.labels()
    labels = replace(labels, damping_pct=labels.damping_pct or Stated(DAMPING_PCT, "OpenQuake's convention"))
    return Reading(format_name, unit, (*table.notes, *notes), labels)


def _cells(table: Table, columns: list[Column], row: int) -> Array:
    return np.concatenate([table.numbers(column, rows=[row]) for column in columns])
