"""The files that no output may replace: those that a run reads, and those that it would have read.

A refused manifest leaves most of its files unread, and in a batch other packages are read later or elsewhere. So every
piece of text in a manifest is taken as a file's name, whatever key it stands under.
"""

# Unlike pathlib's, the tests of os.path never raise on a path that is too long or forbidden.
# ruff: noqa: PTH112, PTH113

import os
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from checker import resources
from checker.errors import InputError, Problem
from checker.formats.tables.text import read_source
from checker.formats.yaml.loader import Node, load_yaml, read_yaml_source
from checker.package.store import MANIFEST, manifests_in

_COMMENT = re.compile(r"(^|\s)#.*")
_PIECES = (r'"([^"\n]+)"', r"'([^'\n]+)'", r"[^\n,:{}\[\]]+", r"[^\s,:{}\[\]]+")
_NUMBER = re.compile(r"[-+.\deE]*")
_MAX_PATH = 4096
_INPUT_SUFFIXES = (".yaml", ".yml", ".zip")


class Protected:
    def __init__(self) -> None:
        self._keys: set[object] = set()
        self.add(resources.RULES.rglob("*.yaml"))

    def add(self, paths: Iterable[Path]) -> None:
        for path in paths:
            self._keys.update(identities(path))

    def add_package(self, package: Path) -> None:
        for manifest in (manifests_in(package) or [package / MANIFEST]) if os.path.isdir(package) else [package]:
            self.add([manifest, *named_in(manifest)])

    def add_with_parents(self, paths: Iterable[Path]) -> None:
        """Rule files and templates, with those that they extend or include."""
        waiting, seen = list(paths), set()
        while waiting:
            path = waiting.pop()
            if os.path.isfile(path) and os.path.realpath(path) not in seen:
                seen.add(os.path.realpath(path))
                self.add([path])
                waiting.extend(named_in(path))

    def add_template(self, template: Path) -> None:
        # In a template's folder, a file with a built-in name is read as soon as it is there.
        files = [template / own.name for own in resources.REPORTS.iterdir()] if os.path.isdir(template) else [template]
        self.add(files)
        self.add_with_parents(files)

    def refuse(self, destination: str) -> None:
        path = Path(destination)
        # In `--pdf *.zip`, with its own name forgotten, the first package is no part of the run.
        is_like_one = path.suffix.lower() in _INPUT_SUFFIXES and os.path.isfile(path)
        if is_like_one or self._keys.intersection(identities(path)):
            raise InputError(Problem("This output would overwrite an input.", "Choose another name.", destination))


def manifest_of(package: Path) -> Path:
    """The manifest, or the zip that holds it."""
    return next(iter(manifests_in(package)), package / MANIFEST) if os.path.isdir(package) else package


def identities(path: Path) -> set[object]:
    """Two paths that share one of these are one file: here, or on a system that ignores case."""
    keys: set[object] = set()
    with suppress(OSError, ValueError):
        keys.add(unicodedata.normalize("NFC", os.path.realpath(path)).casefold())
        status = path.stat()
        if status.st_ino:  # some network drives give none
            keys.add((status.st_dev, status.st_ino))
    return keys


def named_in(path: Path) -> list[Path]:
    if path.suffix.lower() == ".zip" or not os.path.isfile(path):
        return []
    texts: Iterable[str] = ()
    with suppress(InputError):
        if path.suffix.lower() == ".xlsx":
            texts = _cells(path)
        else:
            source = read_yaml_source(path)
            texts = _pieces(source.data)
            texts = _texts(load_yaml(source))
    names = {text.strip().replace("\\", "/") for text in texts if len(text) <= _MAX_PATH}
    # On Windows, merely looking at a network path opens a connection.
    return [path.parent / name for name in names if not name.startswith(("//", "/??"))]


def _cells(path: Path) -> list[str]:
    from checker.formats.tables.xlsx import open_workbook

    book, texts = open_workbook(read_source(path)), []
    for name in book.names:
        with suppress(InputError):
            texts += [cell for row in book.sheet(name).rows for cell in row if not _NUMBER.fullmatch(cell)]
    return texts


def _texts(node: Node) -> Iterator[str]:
    if isinstance(node.value, str):
        yield node.value
    for child in node.children.values():
        yield from _texts(child)


def _pieces(data: bytes) -> Iterator[str]:
    """Whatever could be a name in a file that is not valid YAML."""
    for encoding in ("utf-16",) if b"\0" in data else ("utf-8", "cp1252"):
        text = _COMMENT.sub("", data.decode(encoding, "ignore"))
        for pattern in _PIECES:
            yield from re.findall(pattern, text)
