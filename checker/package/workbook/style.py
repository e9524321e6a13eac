"""How the cells of package.xlsx look."""

from functools import partial
from typing import Any

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter

from checker.package.tabular.fields import Field
from checker.package.workbook.contents import Cell
from checker.xlsx_writer import HEADING_FILL, put

_font = partial(Font, name="Calibri", size=11)
PLAIN, BOLD, TITLE = _font(), _font(bold=True), _font(bold=True, size=14)
HELP, HINT = _font(size=9, color="555555"), _font(size=8, color="555555")
LINK = _font(color="0563C1", underline="single")
BAND = PatternFill("solid", fgColor="EEF2F6")

_NEEDED = _font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor="1F3A5F")
_WAITS = PatternFill("solid", bgColor="FFC7A0")
_BOX = Border(*[Side("thin", color="C8C8C8")] * 4)
_INPUT = Alignment(horizontal="left", vertical="top", wrap_text=True)


def mark_what_waits(page: Any) -> None:
    """The colour goes when the word does."""
    rule = FormulaRule(['OR(ISNUMBER(FIND("TODO",A5)),ISNUMBER(FIND("CONFIRM",A5)))'], fill=_WAITS)
    page.conditional_formatting.add("A5:CZ2000", rule)


def input_cell(page: Any, row: int, column: int, content: Cell | None, field: Field) -> Any:
    cell = put(page, row, column, content.value if content else None)
    if content and content.asks and content.value == "":
        page.conditional_formatting.add(cell.coordinate, FormulaRule([f"ISBLANK({cell.coordinate})"], fill=_WAITS))
        content = None
    is_number = content is not None and not isinstance(content.value, str)
    cell.number_format = content.number_format if content and is_number else "@" if content else blank_format(field)
    cell.border, cell.alignment = _BOX, _INPUT
    return cell


def blank_format(field: Field) -> str:
    """In a general cell Excel makes a date of 5-6, and 1.1 of 1.10."""
    is_number = field.shape.is_numeric and not (field.shape.is_name or field.shape.item)
    return "General" if is_number else "@"


def heading(cell: Any, *, is_needed: bool = False) -> None:
    cell.font, cell.fill = _NEEDED if is_needed else (BOLD, HEADING_FILL)
    cell.alignment, cell.border = Alignment(wrap_text=True, vertical="center"), _BOX


def widths(page: Any, *characters: float) -> None:
    for column, width in enumerate(characters, 1):
        page.column_dimensions[get_column_letter(column)].width = width


def lines(text: str, width: float) -> int:
    return sum(1 + len(line) // int(width) for line in text.split("\n"))
