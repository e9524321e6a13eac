"""What the titles of a table of penetration tests say, where that forbids its use."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from checker.errors import quoted

if TYPE_CHECKING:
    from checker.formats.tables.table import Table

_CORRECTED = re.compile(r"\bcorrected (?:spt )?(?:blow|n\b|count)|\bn\W?1?\W{0,2}60", re.IGNORECASE)
_MEASURED = re.compile(r"uncorrected|not corrected|measured|\bfield\b|\braw\b", re.IGNORECASE)
_BORING = re.compile(
    r"\b(?:boring|borehole)(?: no\.?| log)?[ :#]+([a-z]{0,4}-?[0-9]{1,4})(?![0-9]|[-./][0-9])", re.IGNORECASE
)


def heed_titles(table: "Table", borings: Sequence[str]) -> None:
    """`borings` are those that take every row of the table."""
    titles = table.reading().titles
    headings = " ".join(column.label for column in table.columns)
    # Corrected counts may stand in a column of their own, beside the measured ones.
    if not _CORRECTED.search(headings) and not _MEASURED.search(" ".join([headings, *titles])):
        for title in filter(_CORRECTED.search, titles):
            message = f"By the title {quoted(title)}, these blow counts are corrected already."
            raise table.refuse_header(message, "Give the measured counts, headed 'Field N': they are corrected here.")
    # By number alone, since B-1, BH-01 and 1 are one boring.
    titled = {_number(name) for title in titles for name in _BORING.findall(title)}
    for name in borings:
        if len(titled) == 1 and _number(name) not in (None, *titled):
            title = next(filter(_BORING.search, titles))
            message = f"By the title {quoted(title)}, this is not the log of boring {name}."
            raise table.refuse_header(message, "Name that boring's own table, or correct the title.")


def _number(name: str) -> int | None:
    numbers = re.findall("[0-9]{1,9}", name)
    return int(numbers[0]) if len(numbers) == 1 else None
