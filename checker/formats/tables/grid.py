"""A file or sheet as rows of cells, each of which knows its place and how a spreadsheet shows it."""

from dataclasses import dataclass

from checker.errors import InputError
from checker.formats.limits import MAX_CELLS, MAX_COLUMNS
from checker.formats.tables.dialect import Dialect
from checker.formats.tables.looks import PLAIN, Look
from checker.formats.tables.text import Text


@dataclass(frozen=True)
class Cell:
    text: str
    line: int
    column: int  # from 0
    address: str | None  # as in "Damping!B4"; None outside a workbook
    stored: object = None  # a workbook's own value: a number, a text, a truth value or a date
    look: Look = PLAIN


class Grid:
    """Lines are counted from 1. Each is divided when it is first asked for, since a record may have a million."""

    def __init__(self, text: Text, dialect: Dialect) -> None:
        self.text = text
        self.dialect = dialect
        self._rows: dict[int, list[str]] = {}
        self._cells = 0

    def row(self, line: int) -> list[str]:
        """A line's cells, without the empty ones at its end."""
        if line not in self._rows:
            row = self._rows[line] = self.dialect.split(self.text.lines[line - 1])
            self._cells += len(row)
            if self._cells > MAX_CELLS or len(row) > MAX_COLUMNS:
                raise self.too_large(line)
        return self._rows[line]

    def cell(self, line: int, column: int, text: str | None = None) -> Cell:
        """`text` is the cell's words, where the caller has them already."""
        text = " ".join("".join(self.row(line)[column : column + 1]).split()) if text is None else text
        sheet, address = self.text.cells, self.text.cell(line, column)
        # Lines of CSV that were pasted into one column have no cells of their own.
        if sheet is None or (self.dialect.delimiter != "\t" and len(self.row(line)) > 1):
            return Cell(text, line, column, address)
        return Cell(text, line, column, address, sheet.value(line, column), sheet.looks.get((line, column), PLAIN))

    def too_large(self, line: int | None = None) -> InputError:
        limit = f"{MAX_COLUMNS:,} columns or {MAX_CELLS:,} cells"
        return self.text.refuse(f"The table is over the limit of {limit}.", "Give a smaller table.", line)
