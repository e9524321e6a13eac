"""Makes the files of the matched package."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import closing
from itertools import count
from pathlib import Path, PurePosixPath
from typing import Any

from checker.errors import InputError, Problem
from checker.formats.yaml.loader import KeyPath, Node
from checker.formats.yaml.writer import to_yaml
from checker.package.manifest import read_manifest
from checker.package.model import Package
from checker.package.short_forms.links import with_files
from checker.package.store import MANIFEST, WORKBOOK, Unreadable, inner_path, open_store
from checker.package.tabular.shape import manifest_shape
from checker.seismic.matching.suite import Records
from checker.version import __version__
from checker.workflow.matching.account import Account
from checker.workflow.matching.plan import Place
from checker.workflow.matching.record_files import WRITERS

DEFAULT_FORMAT = "columns"
MAKER = f"seischeck {__version__}"

_OF_THE_MOTION = ("seed", "matched", "strong_motion_s")  # keys of a component that do not say how its file is read


def files_of(
    path: Path, package: Package, places: Sequence[Place], records: Records, accounts: Sequence[Account], form: str
) -> tuple[dict[str, bytes], list[str]]:
    """The new package's files by their paths, and the path of each record."""
    with closing(open_store(path, [])) as store:
        root, _ = read_manifest(store, path)
        names = [file.path for file in package.inputs]
        if not any(node.get("file") == store.manifest for _, node in root.walk()):
            names.remove(store.manifest)
        # A workbook that holds data stays, under a name that does not make it a second manifest.
        kept = {name: _unused("inputs", PurePosixPath(name).suffix, names) for name in names if _is_manifest(name)}
        root = with_files(root, manifest_shape(), lambda name: kept.get(name, name), None)
        try:
            files = {kept.get(name, name): store.read(name) for name in names}
        except Unreadable as refusal:
            raise InputError(Problem(refusal.message, refusal.mend, str(path))) from None

    folder = _unused("matched", "", [name.partition("/")[0] for name in files])
    paths = []
    for index, (place, account) in enumerate(zip(places, accounts, strict=True)):
        at: KeyPath = ("earthquakes", place.earthquake, "time_histories", "sets", place.set_index, place.component)
        given = _at(root, at)
        if not account.is_changed and form == DEFAULT_FORMAT:
            paths.append(inner_path(given.get("file")))
            continue
        stem = f"{place.earthquake}-{re.sub('[^A-Za-z0-9]+', '_', place.set_name)[:40]}-{place.component}"
        entry: dict[str, Any] = {key: given[key] for key in _OF_THE_MOTION if key in given}
        accel, step, title = place.history.accel_g, place.history.time_step_s, f"Written by {MAKER}"
        if account.is_changed:
            accel, step, title = records[index].accel, records[index].seed.time_step, f"Matched by {MAKER}"
            # Naming a made record as the seed would pass it off as a recording.
            entry.setdefault("seed", {key: node for key, node in given.children.items() if key not in _OF_THE_MOTION})
            entry["matched"] = {"by": MAKER} | ({"notes": list(account.notes)} if account.notes else {})
        written = WRITERS[form](accel, step, title)
        name = _unused(f"{folder}/{stem}", written.suffix, files)
        paths.append(name)
        files[name] = written.text.encode("ascii")
        root = _replaced(root, at, {"file": name, **written.keys, **entry})
    return files | {MANIFEST: to_yaml(root).encode("utf-8", "replace")}, paths


def _is_manifest(name: str) -> bool:
    return name.casefold() in (MANIFEST, WORKBOOK)


def _unused(stem: str, suffix: str, taken: Collection[str]) -> str:
    """Also on a system that ignores case."""
    folded = {name.casefold() for name in taken}
    names: Iterator[str] = (f"{stem}{f'-{number}' if number > 1 else ''}{suffix}" for number in count(1))
    return next(name for name in names if name.casefold() not in folded)


def _at(node: Node, path: KeyPath) -> Node:
    return _at(node[path[0]], path[1:]) if path else node


def _replaced(node: Node, path: KeyPath, value: Any) -> Node:
    if not path:
        return node.holding(value)
    return node.with_children(node.children | {path[0]: _replaced(node[path[0]], path[1:], value)})
