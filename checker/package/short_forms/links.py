"""The keys by which an entry names a table."""

import re
from collections.abc import Callable, Sequence

from checker.errors import suggest
from checker.formats.tables.xlsx import is_workbook, open_workbook
from checker.formats.yaml.loader import Node
from checker.package.reader import Reader
from checker.package.tabular.shape import Shape, manifest_shape


def sheets_of(link: Node, reader: Reader) -> list[Node]:
    """The entry as it would be for each sheet that it names."""
    wanted = link.get_text("sheet")
    # No sheet can have a star in its own name.
    if wanted is None or "*" not in wanted:
        return [link]
    source = reader.source(link)
    names = open_workbook(source).names if is_workbook(source) else []
    found = sheets_like(wanted, names)
    if not found:
        raise link["sheet"].refuse(f"No sheet has a name like '{wanted}'.", suggest(wanted, names))
    entries = [link.holding(link.children | {"sheet": name}) for name in found]
    reader.accounts.links |= dict.fromkeys(entries, link)
    return entries


def is_link_among(entry: Node, shape: Shape) -> bool:
    """Whether an entry of a list of this shape names a table of further entries."""
    is_plain_list = shape.takes_table and shape.item and not shape.item.takes_spectra and "file" not in shape.item.keys
    return bool(is_plain_list) and ("file" in entry or "sheet" in entry)


def sheets_like(wanted: str, names: Sequence[str]) -> list[str]:
    pattern = ".*".join(re.escape(part) for part in re.split(r"\*+", wanted.strip(), maxsplit=3))
    return [name for name in names if re.fullmatch(pattern, name.strip(), re.IGNORECASE)]


def with_workbooks(root: Node, own: str | None, own_sheets: Sequence[str], *, names_data_file: bool = True) -> Node:
    """The manifest with a file for each sheet that is named without one: its own workbook, or else `data_file`."""
    data_file = root["data_file"] if isinstance(root.get("data_file"), str) else None

    def workbook_of(sheet: Node) -> Node | None:
        if own and (data_file is None or sheets_like(sheet.text, own_sheets)):
            return sheet.holding(own)
        return data_file if names_data_file else None

    return _with_files(root, manifest_shape(), str, workbook_of) if own or data_file else root


def with_files(node: Node, shape: Shape | None, renamed: Callable[[str], object], workbook: str | None) -> Node:
    """The node with each file renamed. A sheet that is named without a file is one of `workbook`, if there is one."""
    return _with_files(node, shape, renamed, lambda sheet: sheet.holding(workbook) if workbook else None)


def _with_files(
    node: Node, shape: Shape | None, renamed: Callable[[str], object], workbook_of: Callable[[Node], Node | None]
) -> Node:
    if shape is None or not node.children:
        return node
    if shape.names_spectrum and isinstance(node.value, dict):
        shape = manifest_shape().keys["spectra"].member or shape
    children = {
        key: _with_files(child, shape if is_link_among(child, shape) else shape.below(key), renamed, workbook_of)
        for key, child in node.children.items()
    }
    if "data_file" in shape.keys and isinstance(name := node.get("data_file"), str):
        children["data_file"] = node["data_file"].holding(str(renamed(name)))
    if "file" in shape.keys or shape.takes_table or shape.takes_spectra:
        if isinstance(name := node.get("file"), str):
            children["file"] = node["file"].holding(str(renamed(name)))
        elif name is None and "sheet" in node and not node["sheet"].children and (file := workbook_of(node["sheet"])):
            children = {"file": file, **children}
    return node.with_children(children)
