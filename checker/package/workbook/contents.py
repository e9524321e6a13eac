"""Deals a manifest's values out to the rows and cells of package.xlsx. What has no cell goes to one last sheet."""

import json
from collections import defaultdict
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from checker.errors import InputError
from checker.formats.yaml.loader import KeyPath, Node
from checker.formats.yaml.writer import flow
from checker.package.short_forms.links import is_link_among
from checker.package.tabular.cells import is_blank, value_of
from checker.package.tabular.fields import KIND, TODO, Field, label_of
from checker.package.tabular.shape import table_shape
from checker.package.workbook import layout
from checker.package.workbook.cells import ERROR_VALUE, cell_node, format_for
from checker.package.workbook.layout import NAME, NOTES, OWNER, TABLE, VALUE, Sheet
from checker.package.workbook.read import Names, Notes

_MOST_DIGITS = 15  # that a spreadsheet program keeps
_MOST_CHARACTERS = 32_767


@dataclass(frozen=True)
class Cell:
    value: Any
    number_format: str = "General"
    asks: KeyPath | None = None  # of a cell that the user must fill in, the path of its question


Cells = dict[KeyPath, Cell]  # by the path of a column's field; that of a sibling's, such as h2, counts as the first's


class Contents:
    def __init__(self, root: Node, notes: Notes, asked: Collection[KeyPath]) -> None:
        self.rows: dict[str, list[Cells]] = defaultdict(list)  # by sheet; a form has one for each setting
        self.linked: set[str] = set()
        self._notes = dict(notes)
        self._asked = asked
        self._placed: set[KeyPath] = set()
        self._sheet(layout.first_sheet(), root, (), ())
        self.others = [(_steps(root, path), flow(node)) for path, node in self._left_over(root, ())]
        for path in list(self._notes):
            self._add_note(self.rows[layout.first_sheet().title][0], path)

    def applies(self, sheet: Sheet) -> bool:
        """Whether the sheet holds a value, or is where a question is answered."""
        is_asked = any(layout.sheet_of(path) is sheet and path[-1] not in table_shape().keys for path in self._asked)
        needs_spectra = sheet.key == "spectra" and any(path[-1] in ("horizontal", "vertical") for path in self._asked)
        return is_asked or needs_spectra or any(cells.keys() - {(NOTES,)} for cells in self.rows[sheet.title])

    def _sheet(self, sheet: Sheet, node: Node | None, path: KeyPath, names: Names) -> None:
        if not sheet.is_form:
            if node is None:
                self._link(sheet, None, path, names)
            else:
                links = [key for key, entry in node.children.items() if is_link_among(entry, sheet.shape)]
                # Links are read after the rows, and a lone one as the whole list.
                if not links or (len(node.children) > 1 and links == list(node.children)[-len(links) :]):
                    self._table(sheet, node, path, names)
                    for at, link in [((*path, key), node[key]) for key in links] or [(path, node)]:
                        self._link(sheet, link, at, names)
            return
        for field in sheet.fields:
            cells = self._cells([field], node, path)
            self._add_note(cells, (*path, *field.path), with_outer=any(c.value != "" for c in cells.values()))
            self.rows[sheet.title].append(cells)
        self._below(sheet, node, path, names)

    def _below(self, sheet: Sheet, entry: Node | None, path: KeyPath, names: Names) -> None:
        for inner in sheet.below:
            for kind in [(kind,) for kind in sheet.kinds] if inner.at[0] == KIND else [()]:
                at = (*kind, *(step for step in inner.at if step != KIND))
                self._sheet(inner, _at(entry, at), (*path, *at), (*names, *kind))

    def _link(self, sheet: Sheet, node: Node | None, path: KeyPath, names: Names) -> None:
        if _is_link(sheet, node) if node else any((*path, key) in self._asked for key in ("file", "sheet")):
            cells = self._cells(layout.link_columns(), node, path)
            cells |= {(TABLE,): Cell(sheet.title), (OWNER,): Cell(layout.OWNER_JOINT.join(names))}
            self._add_note(cells, path)
            self.rows[layout.LINKS].append(cells)
            self.linked.add(sheet.title)

    def _table(self, sheet: Sheet, node: Node, path: KeyPath, names: Names) -> None:
        owners = {field.path: Cell(name) for field, name in zip(sheet.owners, names, strict=True)}
        for key, child in node.children.items() if isinstance(node.value, dict) == bool(sheet.shape.member) else ():
            named = owners | ({(NAME,): Cell(key)} if sheet.shape.member else {})
            entries: list[tuple[KeyPath, Node]] = [((key,), child)]
            if sheet.repeats_name:
                entries = [((key, at), one) for at, one in child.children.items() if isinstance(at, int)]
            is_link = is_link_among(child, sheet.shape) or (key in table_shape().keys and _is_link(sheet, node))
            for at, entry in () if is_link else entries:
                self._entry(sheet, entry, (*path, *at), named)
                name = key if sheet.shape.member else entry.get_text(next(iter(sheet.entry.required), ""))
                self._below(sheet, entry, (*path, *at), (*names, str(name)))

    def _entry(self, sheet: Sheet, entry: Node, path: KeyPath, named: Cells) -> None:
        fields = [field for field in sheet.fields if field.path[0] not in sheet.kinds]
        own = self._cells(fields, entry, path)
        identity = {at: cell for at, cell in own.items() if at[0] in sheet.entry.required}
        # A record that `init` could not place has a row too, in which the user chooses the component.
        kinds = [
            str(key) for key in entry.children if sheet.kinds and (key in sheet.kinds or str(key).startswith(TODO))
        ]
        shared = [field for field in sheet.fields if field.path[0] in sheet.kinds[:1]]
        for kind in kinds or [""]:
            cells = named | (own if kind in ("", *kinds[:1]) else identity)
            self._add_note(cells, path)
            for field in fields:
                self._add_note(cells, (*path, *field.path), label=field.label)
            if kind:
                cells[KIND,] = (
                    Cell(label_of((kind,))) if kind in sheet.kinds else Cell(TODO, "@", (*path, kind, "component"))
                )
            for field in shared if kind else ():
                at = (kind, *field.path[1:])
                if cell := self._cells([replace(field, path=at)], entry, path).get(at):
                    cells[field.path] = cell
                self._add_note(cells, (*path, *at))
            self.rows[sheet.title].append(cells)
        if entry.value == {} and named:
            self._placed.add(path)

    def _cells(self, fields: list[Field], entry: Node | None, path: KeyPath) -> Cells:
        cells = {}
        for field in fields:
            at = () if field.path == (VALUE,) else field.path
            node = _at(entry, at)
            has_own_cells = node is not None and isinstance(node.value, dict) and field.shape.keys
            if node is not None and not has_own_cells and (cell := _cell_for(node, field)):
                cells[field.path] = cell
                self._placed.add((*path, *at))
            if (*path, *at) in self._asked:
                cells[field.path] = replace(cells.get(field.path, Cell("")), asks=(*path, *at))
        return cells

    def _add_note(self, cells: Cells, path: KeyPath, *, with_outer: bool = True, label: str = "") -> None:
        """A note on a group goes to the first row of the group, and one on a part of a cell to the cell's."""
        outer = [path[:length] for length in range(len(path))] if with_outer else []
        inner = [at for at in self._notes if at[: len(path)] == path and at != path] if path in self._placed else []
        notes = [self._notes.pop(at) for at in outer if at in self._notes]
        notes += [f"{label}: " * bool(label) + self._notes.pop(at) for at in (path, *inner) if at in self._notes]
        if notes:
            cells[NOTES,] = Cell("\n".join([cells[NOTES,].value, *notes] if (NOTES,) in cells else notes))

    def _left_over(self, node: Node, path: KeyPath) -> Iterator[tuple[KeyPath, Node]]:
        if path in self._placed:
            return
        if not node.children:
            yield path, node
        for key, child in node.children.items():
            yield from self._left_over(child, (*path, key))


def _is_link(sheet: Sheet, node: Node) -> bool:
    return sheet.takes_link and any(key in node and not node[key].children for key in ("file", "sheet"))


def is_same(one: Node, other: Node, *, is_name: bool = False) -> bool:
    return (
        (type(one.value), one.value) == (type(other.value), other.value)
        and (not is_name or one.text == other.text)
        and all(is_same(child, other[key], is_name=is_name) for key, child in one.children.items())
    )


def _cell_for(node: Node, field: Field) -> Cell | None:
    """The plainest cell that reads back as the same value."""
    is_name = field.shape.is_name or field.shape.names_spectrum
    for cell in _spellings(node):
        read = cell_node(cell.value, cell.number_format, node)
        with suppress(InputError):
            if not is_blank(read, field) and is_same(
                node, value_of(read, field, field.unit), is_name=is_name and not node.children
            ):
                return cell
    return None


def _spellings(node: Node) -> Iterator[Cell]:
    value = node.value
    if isinstance(value, bool):
        yield from (Cell("Yes" if value else "No"), Cell(value))
    elif isinstance(value, int | float):
        yield Cell(value, format_for(node)) if float(f"{value:.{_MOST_DIGITS}g}") == value else Cell(repr(value), "@")
    elif isinstance(value, str):
        yield from _texts(value, json.dumps(value, ensure_ascii=False), json.dumps(value).replace("_x0", "\\u005fx0"))
    elif value is not None:
        parts = [child.text for child in node.children.values()]
        yield from _texts(
            *((", ".join(parts), "; ".join(parts), f"{''.join(parts)};") if all(parts) else ()), flow(node)
        )


def _texts(*texts: str) -> Iterator[Cell]:
    for text in texts:
        # Excel reads _x0041_ as an escape, and #REF! as an error.
        is_plain = text.replace("\n", "").isprintable() and "_x0" not in text and not ERROR_VALUE.fullmatch(text)
        if is_plain and len(text) <= _MOST_CHARACTERS:
            yield Cell(text, "@")


def _at(node: Node | None, path: KeyPath) -> Node | None:
    for step in path:
        node = node.children.get(step) if node else None
    return node


def _steps(root: Node, path: KeyPath) -> str:
    return flow(root.holding([step + 1 if isinstance(step, int) else step for step in path]))
