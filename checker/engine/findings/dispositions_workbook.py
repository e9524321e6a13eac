"""Reads dispositions from a workbook, into the nodes that their YAML would give."""

import json
from collections.abc import Mapping

from checker.engine.signed_rows import rows_under
from checker.errors import InputError, Problem
from checker.formats.readings import Source
from checker.formats.yaml.loader import Node
from checker.version import FORMAT

# By key. A reviewer signs under another heading, so that no version can take a rejection for an acceptance.
_APPLICANTS = {key: key for key in ("rule", "subject", "fingerprint", "reason", "approver", "date")}
_REVIEWERS = {**_APPLICANTS, "approver": "reviewer", "decision": "decision"}
_OPTIONAL = ("status", "finding", "record")
_RECORDED = ("matters", "found", "justification", "earlier", "carried")


def read_nodes(source: Source) -> Node:
    """From every sheet that has the headings, so that rows can be sorted, and columns and sheets added."""
    # An applicant's workbook may have gained columns of any name.
    for party, headings in (("applicant", _APPLICANTS), ("reviewer", _REVIEWERS)):
        if (rows := rows_under(source, headings.values(), _OPTIONAL)) is not None:
            entries = [_entry(row, headings) for row in rows]
            return Node(None, source.name, 1).holding({"format": FORMAT, "by": party, "dispositions": entries})
    message = f"No sheet has the headings {', '.join(key.capitalize() for key in _APPLICANTS)}."
    raise InputError(Problem(message, "Start from a workbook that 'seischeck dispositions' wrote.", source.name))


def _entry(row: Mapping[str, Node], headings: Mapping[str, str]) -> Node:
    cells = {key: row[heading] for key, heading in headings.items()}
    status, finding, record = map(row.get, _OPTIONAL)
    said = {"finding": f"{status.text}: {finding.text}"} if status and finding else {}
    return cells["reason"].holding({**cells, **(_record(record) if record and record.text else said)})


def _record(cell: Node) -> dict[str, Node]:
    """What the row's finding was when the file was written, which the YAML has as keys of the entry."""
    try:
        record = json.loads(cell.text)
        if isinstance(record, dict):
            return {key: cell.holding(record[key]) for key in _RECORDED if key in record}
    except (ValueError, RecursionError):
        pass
    raise cell.refuse("The cell under 'Record' has been changed.", "Undo that, or write the file again.")
