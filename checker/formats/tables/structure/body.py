"""The rows of a table that is not all clean numbers, each with its cells in their columns."""

import re
from dataclasses import dataclass
from itertools import islice

from checker.errors import quoted
from checker.formats import units, vocabulary
from checker.formats.amounts import looks_numeric, split_amount
from checker.formats.readings import Meanings
from checker.formats.tables.account import IGNORE, READ, MarkedRow
from checker.formats.tables.dialect import is_comment, is_content, uncommented
from checker.formats.tables.grid import Cell, Grid
from checker.formats.tables.headings import folded, is_unit, normalised
from checker.formats.tables.structure.footers import is_footer
from checker.formats.tables.structure.header import Heading
from checker.formats.tables.structure.layout import Expected, Layout
from checker.result_data import RowState

_MARK_IN_A_NAME = re.compile(r"#[0-9]|%[^\W\d_]")  # as in sample #3, and the initiating event %LOSP
_FOOTNOTE_MARK = re.compile(r'^([\s"]*)(?:[*†‡]+|\(?[0-9a-z]\) ) *')
_SAMPLE = 200  # rows


@dataclass(frozen=True)
class Body:
    rows: dict[int, list[str]]  # by line
    headings: list[Heading]
    footers: dict[int, str]  # remarks directly under the rows, by their line
    marked: list[MarkedRow]
    notes: list[str]


def tidy_body(grid: Grid, layout: Layout, said: Meanings, expected: Expected, note_lines: list[str]) -> Body:
    """Drops a footer, closes up tabs that only align, and refuses rows whose cells cannot be placed.

    `said` is the entry's `rows`. `note_lines` are those that were taken for notes under the table.
    """
    text, delimiter, is_list = grid.text, grid.dialect.delimiter, expected.is_list
    below = list(enumerate(text.lines[layout.header_end :], layout.header_end + 1))
    rows = {number: grid.row(number) for number, line in below if number > layout.first and is_content(line)}
    comments = [number for number, line in below if is_comment(line)]
    like_notes = {number: line for number, line in enumerate(note_lines, len(text.lines) + 1) if line.strip()}
    doubted = {number: text.lines[number - 1] for number in comments} | like_notes
    rows, marked = _with_marked_rows(grid, layout, rows, doubted, said, expected)
    if not rows and not (is_list and delimiter):
        raise text.refuse("The file has no rows of data.", "Give columns of numbers under one header row.")
    footers = {}
    while layout.all_numeric and len(rows) > 1 and is_footer(rows[next(reversed(rows))], layout.width):
        line, cells = rows.popitem()
        footers[line] = " ".join(cells)
    notes = [f"Line {line} is a remark, and was not read." for line in footers]
    if among := sum(number not in rows for number in comments if layout.first < number < next(reversed(rows), 0)):
        notes.append(f"Comment lines among the data, not read: {among}.")
    if listed := ", ".join(islice((str(row.first.line) for row in marked if row.state != "read"), 10)):
        notes.append(f"Rows of data were commented out, and not read: line {listed}.")
    if is_list and delimiter is not None:  # cells past the last heading are a column without one
        return Body(rows, layout.headings, footers, marked, notes)
    _refuse_total(grid, rows)
    if delimiter == "\t" and not text.is_workbook:
        labels = [[heading[-1] for heading in layout.headings]] if layout.headings else []
        if len({sum(map(bool, row)) for row in (*rows.values(), *labels)}) == 1:
            closed_up = {line: [cell for cell in row if cell] for line, row in rows.items()}
            return Body(closed_up, [heading for heading in layout.headings if heading[-1]], footers, marked, notes)
    for line, cells in rows.items():
        too_many = len(cells) > layout.width and delimiter in (",", None)
        if too_many or (len(cells) < layout.width and delimiter is None):
            raise text.refuse(
                f"The row {quoted(doubted.get(line) or text.lines[line - 1])} has {len(cells)} "
                f"cell{'s' * (len(cells) != 1)}, and the table has {layout.width}.",
                "Give each row one cell for each column.",
                line,
            )
    return Body(rows, layout.headings, footers, marked, notes)


def _with_marked_rows(
    grid: Grid, layout: Layout, rows: dict[int, list[str]], comments: dict[int, str], said: Meanings, expected: Expected
) -> tuple[dict[int, list[str]], list[MarkedRow]]:
    """The rows to read, and those with data that look like a comment or a total, or are struck out."""
    sample, settled = list(islice(rows.values(), _SAMPLE)), {folded(name): word.casefold() for name, word in said}
    numeric = [at for at in range(layout.width) if 2 * sum(_is_number(row, at) for row in sample) > len(sample)]
    is_list = expected.is_list
    first_heading = normalised(" ".join(layout.headings[0])) if layout.headings else ""
    has_names = is_list or (bool(first_heading) and (0 not in numeric or vocabulary.whole("harmless", first_heading)))
    marked = []
    for line, words in comments.items():
        is_note = not is_comment(words)
        written, cells = grid.dialect.split(words), grid.dialect.split(_FOOTNOTE_MARK.sub(r"\1", uncommented(words)))
        column = next((at for at, cell in enumerate(written) if cell), 0)
        first = Cell(
            " ".join("".join(written[column : column + 1]).split()), line, column, grid.text.cell(line, column)
        )
        is_like_a_row = _is_like_a_row(cells, layout.width, numeric, grid.dialect.delimiter, is_list=is_list)
        if expected.is_ragged:
            is_like_a_row = any(map(expected.is_known, cells))
        is_entry = is_list and ((grid.text.is_workbook and not expected.is_ragged) or expected.is_name(first.text))
        if not is_note and (is_entry or (_MARK_IN_A_NAME.match(first.text) and has_names and is_like_a_row)):
            if settled.get(folded(first.text)) != IGNORE:
                rows[line] = written
            else:
                marked.append(MarkedRow(first, tuple(written), "marked as a comment", "ignored", is_settled=True))
        elif is_like_a_row and not first.text.endswith(":"):  # as in "Damping:", which states one
            word = settled.get(folded(first.text))
            if word == READ:
                rows[line] = cells
            state: RowState = "read" if word == READ else "ignored" if word == IGNORE else "unread"
            marked.append(
                MarkedRow(
                    first,
                    tuple(written),
                    "marked as a note" if is_note else "marked as a comment",
                    state,
                    word in (READ, IGNORE),
                )
            )
    marks = dict.fromkeys(rows.keys() & (grid.text.cells.struck_lines if grid.text.cells else ()), "struck out")
    if is_list and not expected.is_ragged and len(rows) > 1 and _ends_in_a_total(dict(sorted(rows.items()))):
        marks.setdefault(max(rows), "named as a total")
    # Of plain rows only a note or a subheading can be set aside, since rows of data often share their first cell.
    lone = {line: texts.pop() for line, row in rows.items() if said and len(texts := set(row) - {""}) == 1}
    marks = {line: "set aside" for line, words in lone.items() if settled.get(folded(words)) == IGNORE} | marks
    for line, mark in sorted(marks.items()):
        first = grid.cell(line, next((at for at, cell in enumerate(rows[line]) if cell), 0))
        word = settled.get(folded(first.text))
        cells = rows.pop(line) if word == IGNORE else rows[line]
        state = "ignored" if word == IGNORE else "read"
        marked.append(MarkedRow(first, tuple(cells), mark, state, word in (READ, IGNORE)))
    return (dict(sorted(rows.items())) if comments else rows), marked


def _is_number(row: list[str], column: int) -> bool:
    parts = split_amount(row[column]) if column < len(row) else None
    return parts is not None and (not parts.unit or units.canonical(parts.unit) is not None)


def _is_like_a_row(cells: list[str], width: int, numeric: list[int], delimiter: str | None, *, is_list: bool) -> bool:
    numbers = sum(_is_number(cells, column) for column in numeric)
    if len(cells) < 2 or (delimiter is None and len(cells) != width):
        return False
    if not numeric and not is_list:  # every row is marked
        return any(map(looks_numeric, cells))
    is_worded_entry = is_list and len(cells) == width and not all(is_unit(cell) for cell in cells[1:] if cell)
    needed = len(numeric) if delimiter is None else len(numeric) / 2
    return is_worded_entry or numbers >= max(needed, 1)


def _ends_in_a_total(rows: dict[int, list[str]]) -> bool:
    names = [next(filter(None, row), "") for row in rows.values()]
    return bool(vocabulary.whole("heading.total", normalised(names[-1]))) and names.count(names[-1]) == 1


def _refuse_total(grid: Grid, rows: dict[int, list[str]]) -> None:
    if _ends_in_a_total({line: row[:1] for line, row in rows.items()}):
        mend = (
            "If the rows above are a hazard's sources, give the total alone. Otherwise delete it, or "
            "if it is an item, give it another name."
        )
        raise grid.text.refuse("The last row is a total, not data.", mend, max(rows))
