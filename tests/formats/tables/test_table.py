import io
import zipfile
from types import SimpleNamespace

import numpy as np
import openpyxl
import pytest

from checker.errors import InputError
from checker.formats import limits
from checker.formats.readings import ReadOptions, Source
from checker.formats.tables.table import read_table
from checker.formats.yaml.loader import Node
from checker.package.entries import listing_of, table_entries
from checker.package.reader import Reader
from checker.package.tabular.shape import shape_at
from tests.formats.writers import with_line, workbook

BORING = "Soil,Depth (ft),Blows,Fines (%)\nLoose sand,5.5,8,13\nSilt,10,12,\nGrès,1200.5,30,35\n"


def read(content, **options):
    return read_table(
        Source("b.csv", content.encode() if isinstance(content, str) else content), ReadOptions(**options)
    )


def depths(content):
    """In metres, as the samples of a boring are read."""
    data = content.encode() if isinstance(content, str) else content
    reader = Reader(SimpleNamespace(read=lambda name: data), Source("package.yaml", b""))
    entry = Node(None, "package.yaml", 1).holding({"file": "b.csv"})
    listing = listing_of(entry, shape_at("liquefaction", "borings", "samples"), reader)
    return [row.amounts["depth"] for row in table_entries(entry, listing, "samples", reader)]


@pytest.mark.parametrize(
    "content",
    [
        BORING,
        BORING.encode("cp1252"),
        BORING.replace(",", ";").replace(".", ","),
        BORING.replace(",", "\t").encode("utf-16"),
        BORING.replace("1200.5", '"1,200.5"'),
        BORING.replace(",13", ",13%"),
        "Boring B-1, drilled 2024\nElevation,12.5,,\n\n" + BORING,
        BORING.replace("Depth (ft)", "DEPTH_FT").replace("Fines (%)", "fines_pct"),
        "soil,depth,blows,fines_pct\nLoose sand,5.5 ft,8,13\nSilt,120 in,12,\nGrès,1200.5ft,30,35\n",
        workbook(B=[line.split(",") for line in BORING.splitlines()]),
    ],
    ids=range(10),
)
def test_named_columns_of_text_and_numbers(content):
    table = read(content)
    assert table.texts(table.require("material", "soil")) == ["Loose sand", "Silt", "Grès"]
    assert depths(content) == pytest.approx([1.6764, 3.048, 365.9124])
    assert table.numbers(table.require("blows")).tolist() == [8, 12, 30]
    assert np.array_equal(table.numbers(table.require("fines"), optional=True), [13, np.nan, 35], equal_nan=True)
    assert table.find("vs") is None


def test_rows_keep_their_lines():
    assert list(read("Title\n\nim,edp\n0.1,1.5\n\n# run 2 failed\n0.3,2.5\n").lines) == [4, 7]


def test_one_row():
    table = read("name,hclpf_g,beta\npump 1,0.35,0.4\n")
    assert (len(table), table.numbers(table.require("hclpf_g")).tolist()) == (1, [0.35])
    assert table.require("hclpf").unit == "g"


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        (with_line(BORING, 2, "Loose sand,abc,8,13"), 2, "'abc' is not a number with a unit"),
        (with_line(BORING, 2, "Loose sand,,,"), 2, "empty"),
        (with_line(BORING, 4, "Grès,,,"), 4, "empty"),
        (with_line(BORING, 3, "Silt,10,5,12,7"), 3, "5 cells"),
        (BORING.replace(" (ft)", ""), 1, "unit of column 2"),
        (BORING.replace("(ft)", "(ft/s)"), 1, "not a unit of length"),
        (BORING.replace("Depth", "Level"), 1, "no column 'depth'"),
        (BORING.replace("Fines (%)", "depth"), 1, "Rename one"),
        ("depth (m);n\n1.200;5\n2.400;6\n", 2, "`decimal`"),
        ("depth (m)\tn\n1,200\t5\n2,400\t6\n", 2, "`decimal`"),
    ],
)
def test_refusals(content, line, words):
    with pytest.raises(InputError) as refusal:
        depths(content)
    assert (refusal.value.problems[0].line, words in str(refusal.value)) == (line, True), refusal.value


@pytest.mark.parametrize(("decimal", "first"), [("point", 1.2), ("comma", 1200)])
def test_decimal_settles_what_is_ambiguous(decimal, first):
    table = read("depth (m);n\n1.200;5\n2.400;6\n", decimal=decimal)
    assert table.numbers(table.columns[0])[0] == first


def test_a_cell_shown_as_a_percentage_is_read_as_shown():
    book = openpyxl.load_workbook(io.BytesIO(workbook(B=[["depth_m", "fines_pct"], [1, 0.13], [2, 0.35]])))
    book.active["B2"].number_format = book.active["B3"].number_format = "0%"
    book.save(saved := io.BytesIO())
    table = read(saved.getvalue())
    assert table.numbers(table.require("fines_pct")).tolist() == [13, 35]


def test_a_workbook_that_unpacks_past_the_limit():
    with zipfile.ZipFile(bomb := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(limits.MAX_XLSX_UNPACKED_BYTES + 1))
    with pytest.raises(InputError, match="unpacks to over the limit"):
        read(bomb.getvalue())
