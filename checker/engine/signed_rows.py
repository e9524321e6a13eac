"""Reads back the rows of a workbook that was written for people to sign."""

from collections.abc import Collection

from checker.errors import InputError, Problem
from checker.formats.readings import Source
from checker.formats.tables.addresses import address
from checker.formats.tables.xlsx import open_workbook
from checker.formats.yaml.loader import Node


def rows_under(source: Source, needed: Collection[str], optional: Collection[str] = ()) -> list[dict[str, Node]] | None:
    """Return the cells of each row that is not blank, by heading in lower case; None where no sheet has the headings.

    Every sheet that has them is read, so that rows can be sorted, and columns and sheets added.
    """
    book, is_found = open_workbook(source), False
    found: list[dict[str, Node]] = []
    for sheet in map(book.sheet, book.names):
        columns: dict[str, int] = {}
        for number, (row, shown) in enumerate(zip(sheet.values, sheet.rows, strict=False), 1):
            # Text keeps its own spaces and line ends, and a number is taken as it is shown: 5 % is stored as 0.05.
            texts = [own.strip() if isinstance(own, str) else text for own, text in zip(row, shown, strict=False)]
            lowered = [text.lower() for text in texts]
            if set(needed) <= set(lowered):
                columns = {heading: lowered.index(heading) for heading in (*needed, *optional) if heading in lowered}
                is_found = True
                continue
            given = {heading: "".join(texts[column : column + 1]) for heading, column in columns.items()}
            if any(given.get(heading) for heading in needed):
                cells = {heading: address(sheet.name, number, column) for heading, column in columns.items()}
                for heading in filter(given.get, needed):
                    if (look := sheet.looks.get((number, columns[heading]))) and look.is_struck:
                        remedy = "To withdraw a signature, empty its cells. Otherwise remove the strike-through."
                        raise InputError(
                            Problem("The cell is struck out.", remedy, source.name, number, cells[heading])
                        )
                found.append(
                    {key: Node(text, source.name, number, text, cell=cells[key]) for key, text in given.items()}
                )
    return found if is_found else None
