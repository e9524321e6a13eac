"""The workbook on which users check unverified figures against their copy of the standard."""

from collections.abc import Sequence
from itertools import pairwise
from textwrap import wrap

from checker import xlsx_writer
from checker.engine.rules.figures import StandardFigure

_HOW = (
    "Compare each row with your copy of the standard, and fill in Edition, Checked by and Date. Where the standard has "
    "another figure, write it under Corrected value. A row left blank stays unverified."
)
_HEADINGS = (
    *("Standard", "Clause", "Requirement", "Figure", "Our value", "Unit"),
    *("Corrected value", "Edition", "Checked by", "Date", "Key"),
)
_WIDTHS = {"A": 42, "B": 20, "C": 60, "D": 44}
_TO_FILL_IN = (("G", 17, "General"), ("H", 26, "@"), ("I", 20, "@"), ("J", 18, "d mmmm yyyy"))
_TOP = 3
_LINE_POINTS = 15


def render(figures: Sequence[StandardFigure]) -> bytes:
    book = xlsx_writer.new_workbook()
    sheet = xlsx_writer.add_sheet(book, "Figures")
    xlsx_writer.put(sheet, 1, 1, "Figures to confirm against the standards").font = xlsx_writer.BOLD
    xlsx_writer.put(sheet, 2, 1, _HOW)
    rows = [
        [
            *(one.source, _clause(one), _requirement(one) if before is None or before.rule is not one.rule else None),
            *(one.label, one.value, one.unit, None, None, None, None, one.fingerprint),
        ]
        for before, one in pairwise([None, *figures])
        if one
    ]
    xlsx_writer.put_table(sheet, _HEADINGS, rows, top=_TOP, wrapped=_HEADINGS)
    for letter, width in _WIDTHS.items():
        sheet.column_dimensions[letter].width = width
    # Not every spreadsheet program fits a row to its wrapped text.
    for number, row in enumerate(rows, _TOP + 1):
        lines = (len(wrap(str(text or ""), width - 3)) for text, width in zip(row, _WIDTHS.values(), strict=False))
        sheet.row_dimensions[number].height = _LINE_POINTS * max(lines)
    for letter, width, number_format in _TO_FILL_IN:
        sheet.column_dimensions[letter].width = width
        for number in range(_TOP + 1, _TOP + 1 + len(rows)):
            cell = sheet[f"{letter}{number}"]
            cell.fill, cell.alignment, cell.number_format = xlsx_writer.INPUT_FILL, xlsx_writer.WRAPPED, number_format
    return xlsx_writer.to_bytes(book)


def _clause(figure: StandardFigure) -> str:
    return figure.rule.clause if figure.source == figure.rule.document else "Not known to us"


def _requirement(figure: StandardFigure) -> str:
    rule = figure.rule
    return f"{rule.title} ({rule.clause}). {rule.stated_requirement}"
