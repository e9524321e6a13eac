"""Superscripts, strike-through and units in number formats."""

import io

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from checker.errors import InputError
from checker.formats.hazard.read import read_hazard
from checker.formats.readings import ReadOptions, Source
from checker.formats.spectra.read import read_spectrum
from checker.formats.tables.account import Role
from checker.formats.tables.table import read_table


def rich(text):
    """Parts are divided by |. One that starts with ^ is raised, and one with ~ is struck out."""
    fonts = {"^": InlineFont(vertAlign="superscript"), "~": InlineFont(strike=True)}
    return CellRichText(*(TextBlock(fonts[one[0]], one[1:]) if one[0] in fonts else one for one in text.split("|")))


def workbook(rows, formats=(), struck=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append([rich(cell) if "|" in str(cell) else cell for cell in row])
    for cell, number_format in dict(formats).items():
        book.active[cell].number_format = number_format
    for cell in struck:
        book.active[cell].font = Font(strike=True)
    book.save(saved := io.BytesIO())
    return Source("b.xlsx", saved.getvalue())


def table_with(cell, heading="N", **looks):
    return read_table(workbook([["Depth (m)", heading], [3, 34], [6, cell], [9, 38]], **looks), ReadOptions())


@pytest.mark.parametrize(
    ("cell", "number"),
    [("7|^1", 7), ("7|^(a)", 7), ("7|^1,2", 7), ("110|^3", 110), ("~37| 7", 7), ("10|^-4", 1e-4), ("2.5×10|^3", 2500)],
)
def test_a_number_as_it_is_shown(cell, number):
    table = table_with(cell)
    assert table.numbers(table.columns[1]).tolist() == [34, number, 38]


def test_what_is_set_aside_is_noted():
    assert "'37' in B3" in table_with("~37| 7").notes[-1]


@pytest.mark.parametrize("cell", ["10|^2", "10|^3"])
def test_a_lone_ten_with_a_raised_digit_is_refused(cell):
    table = table_with(cell)
    with pytest.raises(InputError) as refusal:
        table.numbers(table.columns[1])
    assert refusal.value.problems[0].cell == "Sheet!B3"


def test_return_periods_as_powers_of_ten():
    rows = [["PGA (g)", "Return period (yr)"], [0.1, "10|^3"], [0.3, "10|^4"], [0.7, "10|^5"]]
    (curve,) = read_hazard(workbook(rows), ReadOptions()).curves
    assert curve.annual_frequency.tolist() == pytest.approx([1e-3, 1e-4, 1e-5])


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("Fines (%)|^2", "Fines (%)"),
        ("Damping|^a| (%)", "Damping (%)"),
        ("Sa (m/s|^2|)", "Sa (m/s2)"),
        ("Weight (kN/m|^3|)", "Weight (kN/m3)"),
        ("84|^th| percentile", "84th percentile"),
        ("UHRS 10|^-4", "UHRS 10-4"),
        ("UHRS 10|^4| yr", "UHRS 1e4 yr"),
    ],
)
def test_a_heading_keeps_its_powers_and_loses_its_marks(written, read):
    assert table_with(7, written).columns[1].heading == read


def test_a_struck_cell_or_heading_is_asked_about():
    table = table_with(7, struck=["B1", "B3"])
    account = table.account(dict.fromkeys(table.columns, Role("read")), ())
    assert [(row.first.address, row.mark) for row in account.outline.marked_rows] == [("Sheet!A3", "struck out")]
    assert [bool(role.doubt) for role in account.roles.values()] == [False, True]


@pytest.mark.parametrize("number_format", ['0.0" ft"', r"0\ \f\t", r"0.0\'"])
def test_a_format_that_contradicts_the_heading_is_refused(number_format):
    table = table_with(7, formats={"A3": number_format})
    with pytest.raises(InputError, match="shown in ft") as refusal:
        table.numbers(table.columns[0])
    assert refusal.value.problems[0].cell == "Sheet!A3"


@pytest.mark.parametrize("number_format", ['0.0" m"', '0.0,," km"', "0.00E+00", '0" deep"'])
def test_other_formats_change_nothing(number_format):
    table = table_with(7, formats={"A3": number_format})
    assert table.numbers(table.columns[0]).tolist() == [3, 6, 9]


def test_a_format_gives_the_unit_that_the_heading_lacks():
    rows = [["Frequency (Hz)", "Sa"], [1, 9.80665], [10, 19.6133], [33, 9.80665]]
    source = workbook(rows, dict.fromkeys(("B2", "B3", "B4"), '0.00" m/s²"'))
    assert read_spectrum(source, ReadOptions()).sa_g.tolist() == pytest.approx([1, 2, 1])
