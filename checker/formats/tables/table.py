"""The one table reader, for text, CSV and workbooks.

table = read_table(source, options)
depth_m = table.quantities(table.require("depth", "z"), "length")
blows = table.numbers(table.require("blows", "n"))
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from checker.errors import InputError, suggest
from checker.formats import units
from checker.formats.labels import Labels
from checker.formats.limits import MAX_CELLS, MAX_COLUMNS, MAX_TABLE_LINES, TOO_WORDY, is_too_wordy
from checker.formats.needed_key import unsettled
from checker.formats.readings import Array, Reading, ReadOptions, Source
from checker.formats.tables import damping_labels
from checker.formats.tables.dialect import Dialect, detect, uncommented
from checker.formats.tables.headings import Column, describe, meant_by
from checker.formats.tables.numbers import Notation, marks_missing, number_and_unit
from checker.formats.tables.stated import Remark, read_labels, remarks_of
from checker.formats.tables.structure.body import split_rows, tidy_body, too_large
from checker.formats.tables.structure.footers import cells_of, without_notes
from checker.formats.tables.structure.layout import clean_matrix, find_layout
from checker.formats.tables.structure.sections import named, sections_of, singled_out
from checker.formats.tables.text import Text, quoted, read_text

_MOST_PROBLEMS = 5
_MOST_ROWS_SEARCHED = 1000
_PADDING = re.compile(r"([,;\t])\1{3,}")


def read_table(source: Source, options: ReadOptions) -> "Table":
    return small_table(read_text(source, options, MAX_TABLE_LINES), options)


def small_table(text: Text, options: ReadOptions, *, of_curves: bool = False) -> "Table":
    """The file's one table, or the one that the options single out. Between curves, a comment can be a title."""
    if len(text.lines) > MAX_TABLE_LINES:
        raise text.refuse(f"The table is over the limit of {MAX_TABLE_LINES:,} lines.", "Give a shorter table.")
    sections = sections_of(text, by_comments=of_curves)
    if options.table is not None:
        return Table(named(text, sections, options.table), options)
    if not sections:
        return Table(text, options)
    with suppress(InputError):  # what stands above the last may be no more than titles with numbers in them
        is_short = sections[-2].stop - sections[0].first < 30
        if is_short and (whole := Table(text, options)).lines[0] >= sections[-1].first:
            return whole
    return Table(singled_out(sections, options).text(len(sections)), options)


class Table:
    """Columns under an optional header. Rows are counted from 0, and `lines[row]` is a row's line in the file."""

    def __init__(self, text: Text, options: ReadOptions, dialect: Dialect | None = None) -> None:
        text, self._footnotes = without_notes(text)
        self.text = text
        self._dialect = dialect or detect(text, options)
        if max(map(len, self._dialect.sample), default=0) > MAX_COLUMNS:
            raise self.refuse(
                f"The table is over the limit of {MAX_COLUMNS:,} columns.", "Put each series in a column."
            )
        layout = find_layout(text, self._dialect)
        if layout.width > MAX_COLUMNS or layout.width * (len(text.lines) - layout.first) > MAX_CELLS:
            raise too_large(text)
        if is_too_wordy(self._dialect.sample, len(text.lines) - layout.first):
            raise self.refuse(*TOO_WORDY)
        self.notes = list(text.notes)
        above = text.lines[: layout.first if layout.is_legend else layout.titles_end]
        # OpenQuake pads its title with a comma for each column.
        self.titles = [uncommented(_PADDING.sub(r"\1\1", line[:5000])[:400]) if line else "" for line in above]
        self.header_line = layout.titles_end + 1 if layout.headings else None
        headings = layout.headings

        self._matrix = clean_matrix(text, self._dialect, layout)
        self.lines: Sequence[int] = range(layout.first + 1, len(text.lines) + 1)
        width = layout.width
        if self._matrix is None:
            body = tidy_body(text, self._dialect, layout)
            self.lines, self._rows, headings = body.lines, body.rows, body.headings
            self._footnotes |= body.footers
            self.notes += body.notes
            width = max(len(headings), *map(len, self._rows))
        headings = [*headings, *[("",)] * width]
        columns = (describe(at, *headings[at], is_lettered=text.is_workbook) for at in range(width))
        self.columns = tuple(replace(column, unit="%") if self._is_in_percent(column) else column for column in columns)

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def format(self) -> str:
        if self.text.is_workbook:
            return "xlsx"
        return "CSV" if self._dialect.delimiter in (",", ";") else "text columns"

    @cached_property
    def remarks(self) -> list[Remark]:
        """What is said of the whole table: its titles, the sheet's name, and the notes under it."""
        below = (Remark(words, "note", line) for line, words in self._footnotes.items())
        remarks = [*remarks_of(self.text, self.titles), *below]
        if any(damping_labels.in_words(remark.words) for remark in remarks):
            return remarks
        # A damping that is not found is taken for 5 %, so it is also sought beside the rows and at the file's end.
        rows = self.text.lines[self.lines[0] - 1 : self.lines[-1]] if self._matrix is None else []
        beside = enumerate(rows[:_MOST_ROWS_SEARCHED], self.lines[0])
        cells = (
            Remark(cell, "note", number)
            for number, line in (*beside, *self.text.closing_notes)
            if "damp" in line[:2000].lower()
            for cell in cells_of(uncommented(line[:2000]))
        )
        return [*remarks, *(remark for remark in cells if damping_labels.in_words(remark.words))]

    def labels(self, *columns: Column) -> Labels:
        """What the columns' headings state, or else the table's titles and sheet, or else its notes."""
        headings = [Remark(column.label, "heading", self._heading_line(column), column.index) for column in columns]
        if [column.name for column in self.columns] == ["x", "y"]:
            headings = []  # the axes of a graph
        notes = [remark for remark in self.remarks if remark.place == "note"]
        above = self.remarks[: len(self.remarks) - len(notes)]
        shared = [remark for remark in above if (remark.line or 0) <= self.text.start > 0]
        own = [remark for remark in above if not (remark.line or 0) <= self.text.start > 0]
        return read_labels(headings, own, notes, shared)

    def reading(self, unit: str | None = None, *notes: str, labels: Labels | None = None, heading: str = "") -> Reading:
        titles = tuple(remark.words for remark in self.remarks if remark.place != "note")
        return Reading(self.format, unit, (*self.notes, *notes), labels or self.labels(), heading, titles=titles)

    def cell(self, row: int, column: Column | None = None) -> str | None:
        """As in "Damping!B4"; None outside a workbook."""
        return self.text.cell(self.lines[row], column.index if column else None)

    def refuse(self, message: str, mend: str, row: int | None = None, column: Column | None = None) -> InputError:
        """An error to raise, placed at the line of `row` and, in a workbook, at the cell of `column`."""
        return self.text.refuse(
            message, mend, None if row is None else self.lines[row], column.index if column else None
        )

    def refuse_header(self, message: str, mend: str, column: Column | None = None) -> InputError:
        return self.text.refuse(message, mend, self._heading_line(column), column.index if column else None)

    def _heading_line(self, column: Column | None) -> int:
        if self.header_line is None:
            return self.lines[0]
        return self.header_line + (len(column.groups) if column else 0)

    def find(self, *names: str) -> Column | None:
        """The column with the first of these names that any has, in any case and with or without its unit."""
        for name in names:
            found = [column for column in self.columns if column.is_called(name)]
            if len(found) > 1:
                raise self.refuse_header(
                    f"Both {found[0]} and {found[1]} are named {quoted(name)}.", "Rename one.", found[1]
                )
            if found:
                return found[0]
        return None

    def require(self, *names: str) -> Column:
        if column := self.find(*names):
            return column
        labels = [quoted(column.label) for column in self.columns[:30] if column.label]
        has = f"The header has {', '.join(labels)}." if labels else "No header with a name for each column was found."
        mend = f"Head a column {' or '.join(map(repr, names[:3]))}."
        raise self.refuse_header(f"There is no column {names[0]!r}. {has}", mend)

    def matching(self, choice: str | int) -> list[Column]:
        """The columns that the user's `column` can mean: by label, number from 1, words of the label, or letter."""
        found = meant_by(self.columns, choice)
        if not found:
            labels = [column.label for column in self.columns if column.label]
            letter = "a letter, " if self.text.is_workbook else ""
            numbers = f"Set `column` (--column) to a name, {letter}or to a number from 1 to {len(self.columns)}."
            mend = f"{suggest(choice, labels)} {numbers}" if labels else numbers
            raise self.refuse_header(f"There is no column {quoted(choice)}.", mend)
        return found

    def only(self, candidates: Sequence[Column], what: str) -> Column:
        """The one candidate; where there are several, the user must choose."""
        if len(candidates) == 1:
            return candidates[0]
        if not candidates:
            raise self.refuse_header(f"No column holds {what}.", "Add one, or name it with `column` (--column).")
        listed = ", ".join(map(str, candidates[:12])) + (", ..." if len(candidates) > 12 else "")
        refusal = self.refuse_header(
            f"Several columns could hold {what}: {listed}.", "Choose with `column` (--column)."
        )
        raise unsettled(refusal, "column", ((column.index + 1, column.label) for column in candidates))

    def filled_columns(self) -> list[Column]:
        """The columns that hold data, as against remarks and margins."""
        if self._matrix is not None:
            return list(self.columns)
        rows = self._rows[:: 1 + len(self) // 200]

        def holds_data(column: Column) -> bool:
            cells = [row[column.index] for row in rows if column.index < len(row)]
            numbers = sum(bool(re.match("[-+]?[.,]?[0-9]", cell)) or marks_missing(cell) for cell in cells)
            return 2 * numbers >= len(rows) or (bool(column.label) and numbers > 1)

        return list(filter(holds_data, self.columns))

    def texts(self, column: Column) -> list[str]:
        return [" ".join(row[column.index].split()) if column.index < len(row) else "" for row in self._rows]

    def numbers(self, column: Column, *, optional: bool = False, rows: Sequence[int] | None = None) -> Array:
        """A column's finite numbers, in all rows or in those given. With `optional`, an empty cell gives NaN."""
        chosen = range(len(self)) if rows is None else rows
        if self._matrix is not None:
            return self._matrix[:, column.index].copy() if rows is None else self._matrix[list(rows), column.index]
        cells = ["".join(self._rows[row][column.index : column.index + 1]) for row in chosen]
        if column.unit == "%":
            cells = [cell.removesuffix("%").rstrip() or cell for cell in cells]
        values = self.notation.parse_all(cells)
        faults = [place for place in np.flatnonzero(np.isnan(values)).tolist() if cells[place] or not optional]
        self._raise_faults(column, [(chosen[at], *self.notation.fault(cells[at])) for at in faults[:_MOST_PROBLEMS]])
        return values

    def quantities(self, column: Column, dimension: str, *, optional: bool = False) -> Array:
        """A column in SI. The unit is in the header, or in each cell as in "40 ft"."""
        values, faults = np.full(len(self), np.nan), []
        for row, cell in enumerate(self.texts(column)):
            number, unit = number_and_unit(cell)
            value = self._notation_with_units.parse(number)
            if value is None:
                if cell or not optional:
                    faults.append((row, *self._notation_with_units.fault(number or cell)))
            elif not (unit or column.unit):
                mend = f"Add it to the header in brackets, as one of: {units.accepted(dimension)}."
                raise self.refuse_header(f"The unit of {column} is not stated.", mend, column)
            else:
                try:
                    values[row] = units.quantity(f"{value!r} {unit or column.unit}", dimension)
                except ValueError as error:
                    if not unit:
                        raise self.refuse_header(f"In {column}:", str(error), column) from None
                    faults.append((row, f"{quoted(cell)} cannot be used", str(error)))
        self._raise_faults(column, faults[:_MOST_PROBLEMS])
        return values

    @cached_property
    def notation(self) -> Notation:
        return self._dialect.notation(self._rows)

    @cached_property
    def _notation_with_units(self) -> Notation:
        return self._dialect.notation([[number_and_unit(cell)[0] for cell in row] for row in self._rows])

    @cached_property
    def _rows(self) -> list[list[str]]:
        return split_rows(self.text, self._dialect, self.lines)

    def _is_in_percent(self, column: Column) -> bool:
        """Whether each of its cells says so, where the heading gives no unit."""
        if column.unit or self._matrix is not None:
            return False
        cells = (row[column.index] for row in self._rows if column.index < len(row) and row[column.index])
        return next(cells, "").endswith("%") and all(cell.endswith("%") for cell in cells)

    def _raise_faults(self, column: Column, faults: list[tuple[int, str, str]]) -> None:
        if faults:
            found = ((f"{what}, in {column}.", mend, self.lines[row], column.index) for row, what, mend in faults)
            raise InputError(*(self.text.problem(*fault) for fault in found))
