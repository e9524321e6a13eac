"""The workbook on which users check unverified figures against their copy of the standard."""

from collections.abc import Sequence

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
_WIDTHS = {"A": 30, "B": 20, "C": 60, "D": 44}
_TO_FILL_IN = (("G", 12, "General"), ("H", 26, "@"), ("I", 20, "@"), ("J", 18, "d mmmm yyyy"))
_TOP = 3


def render(figures: Sequence[StandardFigure]) -> bytes:
    book = xlsx_writer.new_workbook()
    sheet = xlsx_writer.add_sheet(book, "Figures")
    xlsx_writer.put(sheet, 1, 1, "Figures to confirm against the standards").font = xlsx_writer.BOLD
    xlsx_writer.put(sheet, 2, 1, _HOW)
    rows = [
        [
            *(one.source, _clause(one), one.rule.stated_requirement, one.label, one.value, one.unit),
            *(None, None, None, None, one.fingerprint),
        ]
        for one in figures
    ]
    xlsx_writer.put_table(sheet, _HEADINGS, rows, top=_TOP, wrapped=_HEADINGS)
    for letter, width in _WIDTHS.items():
        sheet.column_dimensions[letter].width = width
    for letter, width, number_format in _TO_FILL_IN:
        sheet.column_dimensions[letter].width = width
        for row in range(_TOP + 1, _TOP + 1 + len(rows)):
            cell = sheet[f"{letter}{row}"]
            cell.fill, cell.alignment, cell.number_format = xlsx_writer.INPUT_FILL, xlsx_writer.WRAPPED, number_format
    return xlsx_writer.to_bytes(book)


def _clause(figure: StandardFigure) -> str:
    rule = figure.rule
    return rule.clause if figure.source == rule.document else f"As {rule.clause} of {rule.document} cites it"
