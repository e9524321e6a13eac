"""A manifest in either of its forms, package.yaml or package.xlsx, as one mapping under one schema."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path, PurePath

from checker.errors import InputError, Problem, quoted
from checker.formats.limits import MAX_FILE_BYTES
from checker.formats.readings import ReadOptions, Source
from checker.formats.tables.addresses import address
from checker.formats.tables.headings import folded
from checker.formats.tables.structure.sections import named, sections_of
from checker.formats.tables.text import read_text
from checker.formats.tables.xlsx import is_workbook, open_workbook
from checker.formats.yaml import loader
from checker.formats.yaml.loader import Node, load_yaml
from checker.formats.yaml.schema_check import schema_problems
from checker.origin import Origin
from checker.package.accounts import dotted
from checker.package.reader import Reader
from checker.package.short_forms.expand import expanded
from checker.package.short_forms.links import sheets_like, with_workbooks
from checker.package.store import Store, Unreadable, inner_path
from checker.package.tabular.fields import label_of
from checker.package.workbook.pasted import table_of_numbers
from checker.package.workbook.read import read_workbook


def manifest_source(store: Store, path: Path) -> Source:
    """`path` is the package as the user named it. A workbook may hold data too, and so be as large as a data file."""
    is_yaml = not PurePath(store.manifest).suffix.lower().startswith(".xls")
    try:
        return Source(store.manifest, store.read(store.manifest, loader.MAX_BYTES if is_yaml else MAX_FILE_BYTES))
    except Unreadable as refusal:
        raise InputError(Problem(refusal.message, refusal.mend, str(path))) from None


def read_manifest(store: Store, path: Path) -> tuple[Node, Reader]:
    """The mapping with its short forms written out, and a reader that holds its refusals so far."""
    source = manifest_source(store, path)
    reader = Reader(store, source)
    if is_workbook(source):
        content = read_workbook(source)
        written = with_workbooks(content.root, source.name, content.other_sheets)
        root = expanded(written, reader)
        _note_unread(source, content.other_sheets, written, root, reader)
        for key, node in content.struck.items():
            reader.struck_out.append(Origin(node.file, node.line, (), (dotted(key),), node.cell, (node.text,)))
    elif source.name.lower().endswith((".xls", ".xlsx")):
        message = "The file is not an .xlsx workbook: it is of the old kind, damaged, or protected by a password."
        raise InputError(Problem(message, "Save it as .xlsx, with no password.", source.name))
    else:
        written = with_workbooks(load_yaml(source), None, ())
        root = expanded(written, reader)
    if isinstance(root.get("data_file"), str):
        with reader.problems.gathering():
            data = reader.source(root.holding({"file": root["data_file"]}))
            if is_workbook(data) and data.name != source.name:
                _note_unread(data, open_workbook(data).names, written, root, reader)
    departures, flawed = schema_problems(root, "manifest", lambda key: label_of((key,)))
    reader.begin(root, flawed)
    reader.problems.add(*departures)
    return root, reader


def _names_file(node: Node, source: Source) -> bool:
    with suppress(Unreadable):  # refused where it is read
        return isinstance(node.get("file"), str) and inner_path(node["file"].text) == source.name
    return False


def _note_unread(source: Source, sheets: Sequence[str], written: Node, root: Node, reader: Reader) -> None:
    """A sheet of numbers that no entry names, or such a table on a sheet, is left over. Other sheets are listed."""
    used = {(node.cell or "").rpartition("!")[0] for _, node in root.walk() if node.file == source.name}
    tables: dict[str, list[str | None]] = {}
    for _, node in written.walk():
        if "sheet" in node and _names_file(node, source):
            for name in sheets_like(node["sheet"].text, sheets):
                tables.setdefault(name, []).append(node.get_text("table"))
    used |= {node["sheet"].text for _, node in root.walk() if "sheet" in node and node.get("file") == source.name}
    unread = [name for name in sheets if name not in tables and folded(name) not in map(folded, used)]
    numbers = {name: rows for name in unread if (rows := table_of_numbers(source, name))}
    for name, rows in numbers.items():
        cell = address(name, min(rows), next(at for at, text in enumerate(rows[min(rows)]) if text))
        reader.left_over(f"sheet {name}", Node(None, source.name, min(rows), cell=cell), list(rows.values()))
    if others := ", ".join(quoted(name) for name in unread if name not in numbers):
        of = "" if source.name == root.file else f" of {quoted(source.name)}"
        reader.assume(root, "sheet", f"Nothing names these sheets{of}, so they were not checked: {others}.")
    for name, wanted in tables.items() if source.name != root.file else ():
        with suppress(InputError):  # refused where it is read
            text = read_text(source, ReadOptions(sheet=name))
            sections = sections_of(text) if all(wanted) else []
            taken = {named(text, sections, one).start for one in wanted if one}
            for section in (section for section in sections if section.start not in taken):
                corner = Node(None, source.name, section.start + 1, cell=text.cell(section.start + 1))
                reader.left_over(f"sheet {name}, table {section}", corner, text.lines[section.start : section.stop])
