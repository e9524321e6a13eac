"""The spectra of a file or sheet, whether they stand side by side, in tables one under another, or down the rows."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from checker.formats.frequencies import kind_of
from checker.formats.limits import MAX_TABLE_LINES
from checker.formats.needed_key import Unsettled
from checker.formats.readings import ReadOptions, Source
from checker.formats.spectra.ordinates import is_ratio
from checker.formats.spectra.read import spectrum_columns
from checker.formats.spectra.row_groups import row_groups, table_of_spectra
from checker.formats.tables.headings import Column
from checker.formats.tables.table import Table
from checker.formats.tables.text import read_text
from checker.package.short_forms.curves import Curve

_NUMBER_OF_A_TABLE = re.compile(r"(?i)^(table|figure|fig\.) ?[a-z]?[0-9.-]+[a-z]?\b[.:]?")


@dataclass(frozen=True)
class Contents:
    curves: list[tuple[Curve, str]]  # as they are headed, each with its table's titles
    other_columns: list[str]  # of numbers that are no spectral accelerations, or that the user ignores


def contents_of(source: Source, options: ReadOptions) -> Contents:
    curves, others = [], list[str]()
    for table, common in _parts(source, options):
        spectra = [(column, pct) for column, pct in spectrum_columns(table) if not is_ratio(column)]
        for column, pct in spectra:
            label = f"{common.label} {column.heading}".strip()
            curve = replace(common, column=column.index + 1, label=label, stated_damping_pct=pct)
            curves.append((replace(curve, heading=column.heading, read_from=(table, column)), " ".join(table.titles)))
        used = [column for column, _ in spectra]
        others += [column.heading for column in table.filled_columns()[1:] if column not in used and _is_data(column)]
        others += [column.heading for column in table.ignored_columns]
    return Contents(curves, list(dict.fromkeys(others)))


def _is_data(column: Column) -> bool:
    return not kind_of(column) and "damp" not in column.name


def _parts(source: Source, options: ReadOptions) -> Iterator[tuple[Table, Curve]]:
    """Each table or group of rows, with what is common to its spectra."""
    text = read_text(source, options, MAX_TABLE_LINES)
    blank = Curve(text.name, text.sheet, 0, "", None)
    groups = row_groups(text, options) if options.table is None else {}
    for rows in groups.values():
        group = rows.group
        yield rows, replace(blank, table=group.name, label=group.kind, place=group.place, building=group.building)
    try:
        if not groups:
            yield table_of_spectra(text, replace(options, column=None, damping_pct=None)), blank
    except Unsettled as asked:
        if asked.key != "table" or options.table is not None:
            raise
        for number, title in asked.choices.items():
            table = table_of_spectra(text, replace(options, table=number))
            # A table with no title of its own is called by its headings.
            words = _NUMBER_OF_A_TABLE.sub("", title).strip() if any(table.titles[table.text.start :]) else ""
            yield table, replace(blank, table=number, label=words)
