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
from checker.output.words import inert
from checker.package.manifest import read_manifest
from checker.package.model import Package
from checker.package.short_forms.links import with_files
from checker.package.store import MANIFEST, WORKBOOK, Unreadable, inner_path, open_store
from checker.package.tabular.shape import manifest_shape
from checker.seismic.matching.suite import Records
from checker.subjects.time_histories.components import Component
from checker.version import __version__
from checker.workflow.matching.account import Account
from checker.workflow.matching.plan import Plan
from checker.workflow.matching.record_files import NO_DATE, WRITERS, Title

DEFAULT_FORMAT = "columns"
MAKER = f"seischeck {__version__}"

_WINDOW = "strong_motion_s"
_OF_THE_MOTION = ("seed", "matched", _WINDOW)  # keys of a component that do not say how its file is read


def files_of(
    path: Path, package: Package, plan: Plan, records: Records, accounts: Sequence[Account], form: str
) -> tuple[dict[str, bytes], list[str]]:
    """The new package's files by their paths, and the path of each record."""
    with closing(open_store(path, [])) as store:
        root, _ = read_manifest(store, path)
        root, unused = _with_sets_of(plan, root)
        names = [file.path for file in package.inputs if file.path not in unused]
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
    for index, (component, account) in enumerate(zip(plan.components, accounts, strict=True)):
        at = (*_sets_path(component), component.histories.sets.index(component.member), component.component)
        given, history = _at(root, at), component.history
        if not account.is_changed and form == DEFAULT_FORMAT:
            paths.append(inner_path(given.get("file")))
            continue
        entry: dict[str, Any] = {key: given[key] for key in _OF_THE_MOTION if key in given}
        accel, step, maker = history.accel_g, history.time_step_s, f"Written by {MAKER}"
        if account.is_changed:
            record = records[index]
            accel, step, maker = record.accel, record.seed.time_step, f"Matched by {MAKER}"
            # Naming a made record as the seed would pass it off as a recording.
            entry.setdefault("seed", {key: node for key, node in given.children.items() if key not in _OF_THE_MOTION})
            entry["matched"] = {"by": MAKER} | ({"notes": list(account.notes)} if account.notes else {})
            if record.bounds.window_s != history.window_s:
                del entry[_WINDOW]
                entry |= {_WINDOW: list(record.bounds.window_s)} if record.bounds.window_s else {}
        names_of_it = (component.quake.name, component.member.name, component.component)
        title = Title(maker, names_of_it[0].upper(), NO_DATE, f"Set {names_of_it[1]}", names_of_it[2].upper())
        written = WRITERS[form](accel, step, title.of_recording(files[inner_path(given.get("file"))]))
        stem = "-".join(re.sub("[^A-Za-z0-9]+", "_", name)[:40] for name in names_of_it)
        name = _unused(f"{folder}/{stem}", written.suffix, files)
        paths.append(name)
        files[name] = written.text.encode("ascii")
        root = _replaced(root, at, {"file": name, **written.keys, **entry})
    return files | {MANIFEST: to_yaml(root).encode("utf-8", "replace")}, paths


def with_ranking(files: dict[str, bytes], lines: Sequence[str]) -> dict[str, bytes]:
    """With the ranking of the seeds as a file, since the sets that were left out are nowhere else."""
    text = "".join(f"{inert(line)}\n" for line in lines)
    return files | {_unused("seed-ranking", ".txt", files): text.encode("utf-8", "replace")} if lines else files


def _sets_path(component: Component) -> KeyPath:
    return "earthquakes", component.quake.name, "time_histories", "sets"


def _with_sets_of(plan: Plan, root: Node) -> tuple[Node, set[str]]:
    """The manifest without the sets that were not chosen, and the files that only those name."""
    before = _files_in(root)
    for at, histories in {_sets_path(component): component.histories for component in plan.components}.items():
        names = {member.name for member in histories.sets}
        sets = _at(root, at).children.values()
        root = _replaced(root, at, [node for node in sets if node.get_text("name") in names])
    return root, before - _files_in(root)


def _files_in(root: Node) -> set[str]:
    return {inner_path(name) for _, node in root.walk() if isinstance(name := node.get("file"), str)}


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
