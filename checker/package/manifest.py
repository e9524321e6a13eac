"""A manifest in either of its forms, package.yaml or package.xlsx, as one mapping under one schema."""

from pathlib import Path, PurePath

from checker.errors import InputError, Problem, quoted
from checker.formats.limits import MAX_FILE_BYTES
from checker.formats.readings import Source
from checker.formats.tables.addresses import address
from checker.formats.tables.xlsx import is_workbook
from checker.formats.yaml import loader
from checker.formats.yaml.loader import Node, load_yaml
from checker.formats.yaml.schema_check import schema_problems
from checker.package.reader import Reader
from checker.package.short_forms.expand import expanded
from checker.package.short_forms.links import with_workbooks
from checker.package.store import Store, Unreadable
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
        root = expanded(with_workbooks(content.root, source.name, content.other_sheets), reader)
        _note_unread(source, root, content.other_sheets, reader)
    elif source.name.lower().endswith((".xls", ".xlsx")):
        message = "The file is not an .xlsx workbook: it is of the old kind, damaged, or protected by a password."
        raise InputError(Problem(message, "Save it as .xlsx, with no password.", source.name))
    else:
        root = expanded(with_workbooks(load_yaml(source), None, ()), reader)
    departures, flawed = schema_problems(root, "manifest", lambda key: label_of((key,)))
    reader.begin(root, flawed)
    reader.problems.add(*departures)
    return root, reader


def _note_unread(source: Source, root: Node, sheets: list[str], reader: Reader) -> None:
    nodes = [node for _, node in root.walk()]
    used = {(node.cell or "").rpartition("!")[0] for node in nodes if node.file == root.file}
    used |= {node["sheet"].text for node in nodes if "sheet" in node and node.get("file") == root.file}
    names = {name.strip().casefold() for name in used}
    unread = [name for name in sheets if name.strip().casefold() not in names]
    tables = {name: rows for name in unread if (rows := table_of_numbers(source, name))}
    for name, rows in tables.items():
        first = min(rows)
        corner = Node(
            None, root.file, first, cell=address(name, first, next(at for at, c in enumerate(rows[first]) if c))
        )
        reader.left_over(f"sheet {name}", corner, list(rows.values()))
    if others := ", ".join(quoted(name) for name in unread if name not in tables):
        reader.assume(root, "sheet", f"Nothing names these sheets, so they were not checked: {others}.")
