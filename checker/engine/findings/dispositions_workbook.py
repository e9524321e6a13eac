"""Reads dispositions from a workbook, into the nodes that their YAML would give."""

import json
from collections.abc import Iterator, Mapping

from checker.errors import InputError, Problem
from checker.formats.readings import Source
from checker.formats.tables.addresses import address
from checker.formats.tables.xlsx import open_workbook
from checker.formats.yaml.loader import Node
from checker.version import FORMAT

# By key. A reviewer signs under another heading, so that no version can take a rejection for an acceptance.
_APPLICANTS = {key: key for key in ("rule", "subject", "fingerprint", "reason", "approver", "date")}
_REVIEWERS = {**_APPLICANTS, "approver": "reviewer", "decision": "decision"}
_OPTIONAL = ("status", "finding", "record")
_RECORDED = ("matters", "found", "justification", "earlier", "carried")


def read_nodes(source: Source) -> Node:
    """From every sheet that has the headings, so that rows can be sorted, and columns and sheets added."""
    book = open_workbook(source)
    sheets = [(name, [[value for value, _ in row] for row in book.stored(name)]) for name in book.names]
    # An applicant's workbook may have gained columns of any name.
    for party, headings in (("applicant", _APPLICANTS), ("reviewer", _REVIEWERS)):
        if tables := [
            (name, rows, top, columns)
            for name, rows in sheets
            for top, row in enumerate(rows)
            if (columns := _columns(row, headings))
        ]:
            entries = [entry for table in tables for entry in _entries(source.name, *table)]
            return Node(None, source.name, 1).holding({"format": FORMAT, "by": party, "dispositions": entries})
    message = f"No sheet has the headings {', '.join(key.capitalize() for key in _APPLICANTS)}."
    raise InputError(Problem(message, "Start from a workbook that 'seischeck dispositions' wrote.", source.name))


def _columns(row: list[object], needed: Mapping[str, str]) -> dict[str, int] | None:
    headings = [str(cell).strip().lower() for cell in row]
    if not set(needed.values()) <= set(headings):
        return None
    wanted = {**needed, **{key: key for key in _OPTIONAL}}
    return {key: headings.index(heading) for key, heading in wanted.items() if heading in headings}


def _entries(file: str, sheet: str, rows: list[list[object]], top: int, columns: Mapping[str, int]) -> Iterator[Node]:
    for number, row in enumerate(rows[top + 1 :], top + 2):
        cells = {}
        for key, column in columns.items():
            text = "" if column >= len(row) or row[column] is None else str(row[column]).strip()
            cells[key] = Node(text, file, number, text, cell=address(sheet, number, column))
        status, finding, record = (cells.pop(key, None) for key in _OPTIONAL)
        if any(cell.text for cell in cells.values()):
            said = {"finding": f"{status.text}: {finding.text}"} if status and finding else {}
            yield cells["reason"].holding({**cells, **(_record(record) if record and record.text else said)})


def _record(cell: Node) -> dict[str, Node]:
    """What the row's finding was when the file was written, which the YAML has as keys of the entry."""
    try:
        record = json.loads(cell.text)
        if isinstance(record, dict):
            return {key: cell.holding(record[key]) for key in _RECORDED if key in record}
    except (ValueError, RecursionError):
        pass
    raise cell.refuse("The cell under 'Record' has been changed.", "Undo that, or write the file again.")
