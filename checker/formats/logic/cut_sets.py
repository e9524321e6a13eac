"""A table of cut sets. Its rows are ragged and hold no numbers, so the layout is told from the headings alone."""

import re
from collections.abc import Container
from dataclasses import dataclass

from checker.errors import quoted
from checker.formats.limits import MAX_TABLE_LINES
from checker.formats.readings import Meanings, Reading, ReadOptions, Source
from checker.formats.tables.dialect import split
from checker.formats.tables.headings import describe, explained, normalised
from checker.formats.tables.text import Text, read_text

_EVENTS = re.compile(r"(basic_?)?(event|component|input|failure)s?(_names?|_ids?)?_?[0-9]*")
_CUT_SETS = re.compile(r"(minimal_)?cut_?sets?|mcs")
_NUMBER = re.compile(r"((cut_?set|mcs)_?)?(no|nr|num|number|id|index|rank)")
_ABOUT = re.compile(r".*(prob|freq|descr|remark|note|comment|order|percent|total|share|contrib).*")
_COMMENT = re.compile(r"\s*#(?! ?[0-9])")  # "#1" numbers a cut set, and ! is a NOT
_MOST_TITLES = 30
_HEAD_IT = "Head the columns Event 1, Event 2 and so on, or one column Cut set."


@dataclass(frozen=True)
class Cell:
    text: str
    line: int
    column: int


@dataclass(frozen=True)
class CutSetTable:
    text: Text
    cut_sets: list[list[Cell]]
    reading: Reading


def read_cut_sets(source: Source, options: ReadOptions, known: Container[str]) -> CutSetTable:
    """A row is a cut set, unless there is one column of events beside a column that numbers their cut sets.

    `known` names are never passed over as a title or a remark.
    """
    text = read_text(source, options, MAX_TABLE_LINES)
    lines = {at: line for at, line in enumerate(text.lines[text.start :], text.start + 1) if line.strip(" \t,;")}
    header_at = next((at for at in list(lines)[:_MOST_TITLES] if _is_header(lines[at], known, options.columns)), 0)
    delimiter = _delimiter(lines[header_at] if header_at else "".join(lines.values()))
    rows = {
        at: [" ".join(cell.split()) for cell in split(line, "\t" if text.is_workbook else delimiter)]
        for at, line in lines.items()
        if at == header_at or not _COMMENT.match(line) or _cells(line)[0] in known
    }
    comments = len(lines) - len(rows)
    for at in [at for at in rows if at < header_at]:
        if name := next((cell for cell in rows.pop(at) if cell in known), None):
            raise text.refuse(f"{quoted(name)} stands above the header.", "Move the row below it.", at)
    headings = rows.pop(header_at, [])
    roles = _roles(headings, options.columns)
    notes = [*text.notes, *[f"Comment lines, not read: {comments}."] * bool(comments)]
    if unread := [heading for heading, role in zip(headings, roles, strict=True) if heading and role.startswith("un")]:
        notes.append(f"Columns not read: {', '.join(unread)}.")
    found = {at: _events(text, at, row, roles, known) for at, row in rows.items()}
    if roles.count("events") == 1 and "number" in roles:
        column = roles.index("number")
        cut_sets = _by_number(text, {at: "".join(row[column : column + 1]) for at, row in rows.items()}, found)
        notes.append("A row with the number of the row above, or with none, continues its cut set.")
    else:
        cut_sets = found
    for at in (at for at, cells in cut_sets.items() if not cells):
        raise text.refuse("The cut set has no event.", "Give its events, or start the row with #.", at)
    if not cut_sets:
        raise text.refuse("The table has no cut set.", "Give one in each row.")
    notes.append(f"Cut sets: {len(cut_sets):,}.")
    return CutSetTable(
        text, list(cut_sets.values()), Reading("xlsx" if text.is_workbook else "CSV", None, tuple(notes))
    )


def _delimiter(sample: str) -> str:
    """A tab where there is none, which leaves each line whole."""
    return next((mark for mark in "\t;," if mark in sample), "\t")


def _cells(line: str) -> list[str]:
    return [cell.strip() for cell in split(line, _delimiter(line))] or [""]


def _is_header(line: str, known: Container[str], meanings: Meanings) -> bool:
    cells = _cells(line)
    if _COMMENT.match(line) and cells[0] != "#":
        return False
    return "events" in _roles(cells, meanings) and not any(cell in known for cell in cells)


def _roles(headings: list[str], meanings: Meanings) -> list[str]:
    meant = (explained(describe(at, heading), meanings, by_words=False) for at, heading in enumerate(headings))
    headings = [column.label if column else "note" for column in meant]
    keys = [normalised(heading) for heading in headings]
    has_events = any(map(_EVENTS.fullmatch, keys))
    roles: list[str] = []
    for heading, key in zip(headings, keys, strict=True):
        if _EVENTS.fullmatch(key) or (_CUT_SETS.fullmatch(key) and not has_events and "#" not in heading):
            roles.append("events")
        elif "#" in heading or _NUMBER.fullmatch(key) or _CUT_SETS.fullmatch(key):
            roles.append("number")
        elif not heading and roles:
            roles.append(roles[-1] if roles[-1] == "events" else "unknown")
        else:
            roles.append("unread" if _ABOUT.fullmatch(key) else "unknown")
    return roles


def _events(text: Text, line: int, row: list[str], roles: list[str], known: Container[str]) -> list[Cell]:
    """Cells past the last heading hold more events, where that heading is for events."""
    beyond = "events" if not roles or roles[-1] == "events" else "beyond"
    found = []
    for column, cell in enumerate(row):
        role = roles[column] if column < len(roles) else beyond
        if cell and role == "events":
            found.append(Cell(cell, line, column))
        elif cell and (role == "beyond" or (role == "unknown" and cell in known)):
            raise text.refuse(f"{quoted(cell)} stands in a column that is not read.", _HEAD_IT, line, column)
    return found


def _by_number(text: Text, numbers: dict[int, str], found: dict[int, list[Cell]]) -> dict[int, list[Cell]]:
    cut_sets: dict[int, list[Cell]] = {}
    starts: dict[str, int] = {}
    start = 0
    for at, number in numbers.items():
        if number and starts.setdefault(number, at) not in (at, start):
            message = f"The number {quoted(number)} is used for another cut set, on line {starts[number]}."
            raise text.refuse(message, "Give each cut set its own number, and keep its rows together.", at)
        if not (start := starts.get(number, start)):
            raise text.refuse("The first cut set has no number.", "Number each cut set.", at)
        cut_sets.setdefault(start, []).extend(found[at])
    return cut_sets
