"""Writes an output whole or not at all."""

import os
import re
import stat
import sys
import uuid
from contextlib import suppress
from pathlib import Path

from checker.errors import InputError, Problem, refusing_failed_write

STANDARD_OUTPUT = "-"
DRAFT_NAME = re.compile(r"\.[0-9a-f]{32}\.tmp")

_WRITABLE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


def write_output(destination: str, content: bytes) -> None:
    """Raises InputError where it cannot, and then leaves the destination as it was."""
    with refusing_failed_write(destination):
        if destination == STANDARD_OUTPUT:
            sys.stdout.flush()
            sys.stdout.buffer.write(content)
            sys.stdout.buffer.flush()
            return
        refuse_write_protected(destination)
        path = Path(destination)
        if path.exists() and not path.is_file():
            # A device or a pipe cannot be replaced. A folder fails here, as it should.
            with suppress(BrokenPipeError):
                path.write_bytes(content)
        else:
            _replace(path.resolve(), content)


def refuse_write_protected(destination: str) -> None:
    """Raise InputError for a read-only file. A rename would replace it, and the system lets root write to it."""
    try:
        mode = Path(destination).stat().st_mode
    except (OSError, ValueError):
        return
    if stat.S_ISREG(mode) and not (mode & _WRITABLE and os.access(destination, os.W_OK)):
        message = "The file is write-protected. It was left as it is, and does not show this run."
        raise InputError(Problem(message, "Choose another name, or make the file writable.", destination))


def draft_name() -> str:
    """Return a new hidden name, for an output that is not yet whole."""
    return f".{uuid.uuid4().hex}.tmp"


def _replace(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(draft_name())
    try:
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink(missing_ok=True)
