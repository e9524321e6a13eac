"""Writes Excel workbooks in which text stays text, and of which the same content gives the same bytes."""

import datetime
import io
import re
import zipfile
from collections.abc import Collection, Iterable, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

from checker.zip_writer import without_times

BOLD = Font(name="Calibri", size=11, bold=True)
HEADING_FILL = PatternFill("solid", fgColor="DDE3EA")
INPUT_FILL = PatternFill("solid", fgColor="FFF8DC")
WRAPPED = Alignment(wrap_text=True, vertical="top")

_MOST_CHARACTERS = 32_767  # of a cell
_MOST_IN_A_NAME = 31  # of a sheet
_WIDTHS = (9, 60)
_ROWS_MEASURED = 200
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_EPOCH = datetime.datetime(1980, 1, 1)


def new_workbook() -> Any:
    book = Workbook()
    book.remove(book.active)
    book.properties.creator = "seischeck"
    return book


def add_sheet(book: Any, name: str) -> Any:
    """Under the nearest name that Excel allows and the workbook does not have."""
    allowed = re.sub(r"[\[\]:*?/\\\s]+", " ", _NOT_IN_XML.sub("", name))[:_MOST_IN_A_NAME].strip(" '") or "Sheet"
    taken, title, number = {own.casefold() for own in book.sheetnames} | {"history"}, allowed, 1
    while title.casefold() in taken:
        number += 1
        title = f"{allowed[: _MOST_IN_A_NAME - len(str(number)) - 1]} {number}"
    return book.create_sheet(title)


def put(sheet: Any, row: int, column: int, value: Any) -> Any:
    """Text is never a formula or an error value, even after the cell has been edited."""
    cell = sheet.cell(row, column)
    if not isinstance(value, str):
        cell.value = value
    elif value:
        cell.value = _NOT_IN_XML.sub(lambda found: ascii(found[0])[1:-1], value)[:_MOST_CHARACTERS]
        cell.data_type = "s"
        if value.lstrip()[:1] in ("=", "+", "-", "@"):
            cell.quotePrefix = True
    return cell


def put_table(
    sheet: Any, headings: Sequence[str], rows: Iterable[Sequence[Any]], top: int = 1, wrapped: Collection[str] = ()
) -> None:
    """With frozen headings in row `top`, a filter, and columns as wide as their content."""
    widths = [max(len(heading) // 2, *map(len, heading.split() or [""])) + 3 for heading in headings]
    for column, heading in enumerate(headings, 1):
        cell = put(sheet, top, column, heading)
        cell.font, cell.fill, cell.alignment = BOLD, HEADING_FILL, WRAPPED
    last = top
    for last, row in enumerate(rows, top + 1):
        for column, value in enumerate(row):
            if value is None:
                continue
            cell = put(sheet, last, column + 1, value)
            if headings[column] in wrapped:
                cell.alignment = WRAPPED
            if last - top <= _ROWS_MEASURED:
                widths[column] = max(widths[column], len(value) if isinstance(value, str) else 10)
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = min(max(width + 2, _WIDTHS[0]), _WIDTHS[1])
    sheet.freeze_panes = f"A{top + 1}"
    sheet.auto_filter.ref = f"A{top}:{get_column_letter(len(headings))}{last}"


class _WriterInMemory(ExcelWriter):  # type: ignore[misc]
    """openpyxl passes each sheet through a temporary file, which on a full disk fails in ways that name no cause."""

    def write_worksheet(self, sheet: Any) -> None:
        sheet._drawing = SpreadsheetDrawing()
        sheet._drawing.charts, sheet._drawing.images = sheet._charts, sheet._images
        writer = WorksheetWriter(sheet, io.BytesIO())
        writer.write()
        sheet._rels = writer._rels
        self._archive.writestr(sheet.path[1:], writer.read())
        self.manifest.append(sheet)


def to_bytes(book: Any) -> bytes:
    book.properties.created = book.properties.modified = _EPOCH
    draft = io.BytesIO()
    _WriterInMemory(book, zipfile.ZipFile(draft, "w")).save()
    return without_times(draft)
