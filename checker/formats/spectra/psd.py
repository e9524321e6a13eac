"""Reads a target power spectral density."""

import numpy as np

from checker.formats import units
from checker.formats.acceleration_units import settle_unit
from checker.formats.frequencies import declared_kind, in_order, kind_of, read_frequencies
from checker.formats.limits import MAX_TABLE_LINES
from checker.formats.readings import PsdTable, ReadOptions, Source
from checker.formats.tables.account import Role
from checker.formats.tables.table import small_table
from checker.formats.tables.text import read_text

MEANINGS = ("frequency", "period", "psd")


def read_psd(source: Source, options: ReadOptions) -> PsdTable:
    table = small_table(read_text(source, options, MAX_TABLE_LINES), options, of_curves=True)
    filled = table.filled_columns() or list(table.columns)
    axis = next((column for column in filled if kind_of(column)), filled[0])
    candidates = [c for c in (filled if options.column is None else table.matching(options.column)) if c != axis]
    named = [column for column in candidates if "psd" in column.words or units.measures(column.unit, "psd")]
    column = table.only(named or candidates, "the PSD")
    unit = settle_unit(table.text, column.unit, options.units, "psd", table.header_line)

    kind = declared_kind(table, options, axis)
    notes = [f"Densities from {column}."]
    if kind is None:
        notes.append(f"Frequencies in Hz from {axis}.")
    if unit.endswith("/Hz"):
        notes.append("The density per hertz was divided by 2π, to be per rad/s.")
    frequencies = read_frequencies(table, axis, kind or "frequency", list(range(len(table))))
    rows = np.flatnonzero((frequencies > 0) & np.isfinite(frequencies)).tolist()
    if len(set(frequencies[rows].tolist())) < 2:
        raise table.refuse("The PSD has fewer than two frequencies.", "Give the whole table.", 0)
    with np.errstate(over="ignore"):
        density = table.numbers(column, rows=rows) * units.factor(unit, "psd")
    if (faulty := (density <= 0) | np.isinf(density)).any():
        message = "The density is not a finite number above zero."
        raise table.refuse(message, "Correct it.", rows[int(np.argmax(faulty))], column)
    others = [other for other in filled if options.column is not None or kind_of(other)]
    roles = dict.fromkeys(others, Role("chosen_against"))
    roles |= {axis: Role("read", kind or "frequency", axis.unit or ""), column: Role("read", "psd", unit)}
    return PsdTable(
        *in_order(table, rows, frequencies[rows], density, "frequency"),
        table.reading(unit, *notes, labels=table.labels(column), account=table.account(roles, MEANINGS)),
    )
