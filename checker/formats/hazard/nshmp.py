"""USGS nshmp-haz CSV: a row of annual rates for each site, under ground motions in g. The folder names the period."""

from dataclasses import replace
from pathlib import PureWindowsPath

import numpy as np

from checker.formats.acceleration_units import settle_unit
from checker.formats.amounts import Notation
from checker.formats.frequencies import NOT_ACCELERATION, frequency_of_label
from checker.formats.hazard.exceedance import make_curve, read_rates
from checker.formats.hazard.sites import rows_of_site
from checker.formats.labels import DEFAULT_DAMPING_PCT, MEAN, Stated
from checker.formats.readings import HazardFile, Reading, ReadOptions
from checker.formats.tables.table import Table


def _levels(table: Table) -> list[float | None]:
    names = [column.name for column in table.columns[:3]]
    leading = 3 if names[1:] == ["lon", "lat"] else 2 if names[:2] == ["lon", "lat"] else len(table.columns)
    return [Notation().parse(column.label.replace(",", ".")) for column in table.columns[leading:]]


def recognises(table: Table) -> bool:
    levels = _levels(table)
    return len(levels) > 1 and None not in levels


def read(table: Table, options: ReadOptions) -> HazardFile:
    levels = np.array(_levels(table), dtype=np.float64)
    # The file may lie deeper, as in SA0P2/source/fault.csv. A Windows path splits at either slash.
    folders = reversed(PureWindowsPath(table.text.name).parts[:-1])
    folder = next((name for name in folders if name.upper().startswith(("PG", "SA")) and frequency_of_label(name)), "")
    frequency = frequency_of_label(folder)
    if frequency == NOT_ACCELERATION:
        raise table.refuse(
            f"The folder {folder} holds curves that are not of acceleration.", "Give those of PGA and SA."
        )
    unit = settle_unit(table.text, "g", options.units, "acceleration", table.header_line)
    rows, notes = rows_of_site(table, options, one_row=True)
    columns = table.columns[-len(levels) :]
    rates = np.concatenate([read_rates(table, options, column, rows, None) for column in columns])
    curve = make_curve(table, rows * len(levels), levels, unit, rates, frequency)
    named = (f"The period is that of the folder {folder}.",) if folder else ()
    labels = table.labels()
    if labels.statistic is None and PureWindowsPath(table.text.name).stem.lower() in ("total", "curves"):
        labels = replace(labels, statistic=Stated(MEAN, "the file's name"))
    labels = replace(labels, damping_pct=labels.damping_pct or Stated(DEFAULT_DAMPING_PCT, "the convention of USGS"))
    return HazardFile((curve,), (), Reading("USGS nshmp", unit, (*table.notes, *notes, *named), labels))
