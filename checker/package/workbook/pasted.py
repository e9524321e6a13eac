"""Tells a sheet of data from a cover, a list of contents or a record of revisions."""

import re
from itertools import pairwise, zip_longest

from checker.formats import vocabulary
from checker.formats.amounts import looks_numeric, split_amount
from checker.formats.readings import Source
from checker.formats.tables.xlsx import open_workbook

FRONT_MATTER = re.compile(rf"(?i)\W*{vocabulary.expression(['<front_matter.sheet>'])}\b")
_OF_THE_DOCUMENT = re.compile(rf"(?i){vocabulary.expression(['<front_matter.row>'])}\W*")


def table_of_numbers(source: Source, name: str) -> dict[int, list[str]]:
    """The sheet's rows by their numbers; none unless amounts stand one under another."""
    rows = {number: list(row) for number, row in enumerate(open_workbook(source).sheet(name).rows, 1) if any(row)}
    body = [row for row in rows.values() if not _OF_THE_DOCUMENT.fullmatch(next(filter(None, row)))]
    columns = [list(filter(_is_amount, cells)) for cells in zip_longest(*body, fillvalue="")]
    amounts = [cells for cells in columns if len(cells) > 1 and not _counts(cells)]
    return rows if len(amounts) > (1 if FRONT_MATTER.match(name) else 0) else {}


def _is_amount(cell: str) -> bool:
    """Not a date, nor the number of a section."""
    parts = split_amount(cell)
    return (
        parts is not None and looks_numeric(parts.number) and bool(re.fullmatch(r"(%|[^\W\d][\w/]{0,5})?", parts.unit))
    )


def _counts(cells: list[str]) -> bool:
    """As the numbers of notes do."""
    is_whole = cells[0] in ("0", "1") and all(cell.isdigit() and len(cell) < 6 for cell in cells)
    return is_whole and all(int(below) == int(above) + 1 for above, below in pairwise(cells))
