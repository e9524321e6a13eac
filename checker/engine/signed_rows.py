"""Reads back the rows of a workbook that was written for people to sign."""

from collections.abc import Iterator, Sequence

from checker.errors import InputError, Problem
from checker.formats.readings import Source
from checker.formats.tables.addresses import address
from checker.formats.tables.xlsx import open_workbook
from checker.formats.yaml.loader import Node


def rows_under(source: Source, headings: Sequence[str], mend: str) -> Iterator[dict[str, Node]]:
    """Yield the cells of each row that is not blank, by heading in lower case.

    Every sheet that has the headings is read, so that rows can be sorted, and columns and sheets added.
    """
    book, is_found = open_workbook(source), False
    for sheet in book.names:
        columns: dict[str, int] = {}
        for number, row in enumerate(book.sheet(sheet).rows, 1):
            lowered = [text.lower() for text in row]
            if set(headings) <= set(lowered):
                columns, is_found = {heading: lowered.index(heading) for heading in headings}, True
                continue
            texts = {heading: "".join(row[column : column + 1]) for heading, column in columns.items()}
            if any(texts.values()):
                yield {
                    heading: Node(text, source.name, number, text, cell=address(sheet, number, columns[heading]))
                    for heading, text in texts.items()
                }
    if not is_found:
        message = f"No sheet has the headings {', '.join(heading.capitalize() for heading in headings)}."
        raise InputError(Problem(message, mend, source.name))
