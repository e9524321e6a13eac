"""Writes a folder of files whole or not at all, where there is nothing yet, or only what a killed run has left."""

import json
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from checker.errors import InputError, Problem, refusing_failed_write
from checker.output.files import DRAFT_NAME, draft_name

_REMEDY = "Name a folder that can be written to."


def refuse_unusable(folder: Path) -> None:
    """Raise InputError unless `write_folder` could start, so that no long work is done in vain. Leaves nothing."""
    with refusing_failed_write(folder, _REMEDY):
        _leftovers(folder)
        with _draft_in(folder) as draft:
            (draft / "trial").write_bytes(b"trial")


def write_folder(folder: Path, files: Mapping[str, bytes], last: str) -> None:
    """Write `files`, given by their paths. `last` appears last, so that a part is never taken for the whole."""
    with refusing_failed_write(folder, _REMEDY):
        for leftover in _leftovers(folder):
            _remove(leftover)
        with _draft_in(folder) as draft:
            for name, content in files.items():
                (draft / name).parent.mkdir(parents=True, exist_ok=True)
                (draft / name).write_bytes(content)
            for name in files:
                (draft / name).stat()  # another run into this folder may have cleared the draft away
            _move_up(draft, sorted((entry.name for entry in draft.iterdir()), key=lambda name: (name == last, name)))


@contextmanager
def _draft_in(folder: Path) -> Iterator[Path]:
    """Give a hidden folder inside `folder`. Afterwards remove it, and any folder made for it that is empty."""
    new_folders = [path for path in (folder, *folder.parents) if not os.path.lexists(path)]
    draft = folder / draft_name()
    try:
        draft.mkdir(parents=True)
        yield draft
    finally:
        shutil.rmtree(draft, ignore_errors=True)
        for path in new_folders:
            with suppress(OSError, ValueError):
                path.rmdir()


def _move_up(draft: Path, names: list[str]) -> None:
    _list_of_moves(draft).write_text(json.dumps(names), "ascii")
    moved = []
    try:
        for name in names:
            moved.append((draft / name).rename(draft.parent / name))
    except BaseException:
        for entry in moved:
            with suppress(OSError):
                _remove(entry)
        raise


def _list_of_moves(draft: Path) -> Path:
    """Return the file by which the next run tells what a killed run had moved from the user's own files."""
    return draft / draft.name


def _leftovers(folder: Path) -> list[Path]:
    """Return what killed runs have left in the folder, drafts last. Raise InputError if anything else is there."""
    if not os.path.lexists(folder):
        return []
    if folder.is_dir():
        entries = set(folder.iterdir())
        drafts = [entry for entry in entries if DRAFT_NAME.fullmatch(entry.name)]
        moved = entries.intersection(entry for draft in drafts for entry in _moved_from(draft))
        if entries == {*moved, *drafts}:
            return [*moved, *drafts]
    raise InputError(Problem("The package needs a folder that is new or empty.", "Name another.", str(folder)))


def _moved_from(draft: Path) -> list[Path]:
    """Return the entries that an unfinished run moved out of its draft, and that nobody has changed since."""
    try:
        names, listed_at = json.loads(_list_of_moves(draft).read_bytes()), _list_of_moves(draft).stat().st_mtime_ns
    except (OSError, ValueError):  # it was killed before the first move
        return []
    moved = [draft.parent / name for name in names if not (draft / name).exists()]
    if len(moved) == len(names):  # the package is whole
        return []
    return [
        entry
        for entry in moved
        if entry.exists()
        and all(path.stat().st_mtime_ns <= listed_at for path in (entry, *entry.rglob("*")) if path.is_file())
    ]


def _remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink()
