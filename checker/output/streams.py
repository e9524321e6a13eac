"""Standard output and standard error, made so that a reader who leaves cannot change the exit code."""

import errno
import io
import os
import sys
from typing import Any, TextIO

from checker.errors import InputError, write_problem

_STDOUT = 1


def guard_standard_streams() -> None:
    """Replace both streams. For the command's own process only: a program that imports us keeps its own."""
    sys.stdout, sys.stderr = _guarded(sys.stdout, sys.__stdout__), _guarded(sys.stderr, sys.__stderr__)


def _is_closed_pipe(error: OSError) -> bool:
    """Tell whether a write failed because the reader has gone, as `| head` does. Windows calls that EINVAL."""
    return isinstance(error, ConnectionError) or (sys.platform == "win32" and error.errno == errno.EINVAL)


def _guarded(stream: TextIO | None, original: TextIO | None) -> TextIO:
    if stream is None:  # closed before the start
        return open(os.devnull, "w", encoding="utf-8", errors="backslashreplace")  # noqa: PTH123
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    # A Windows log in a legacy code page has no "²".
    stream.reconfigure(errors="backslashreplace")
    if stream is not original or stream.isatty():
        return stream
    file = _StandardFile(stream.fileno(), "w", closefd=False)
    return io.TextIOWrapper(io.BufferedWriter(file), stream.encoding, stream.errors, line_buffering=True)


class _StandardFile(io.FileIO):
    """Lies beneath click and rich, both of which answer a closed pipe with exit code 1, the code of FAIL."""

    def write(self, data: Any, /) -> int:
        try:
            return super().write(data)
        except OSError as error:
            # The rest goes nowhere, or Python would fail again when it flushes on exit.
            with io.FileIO(os.devnull, "w") as nowhere:
                os.dup2(nowhere.fileno(), self.fileno())
            if self.fileno() == _STDOUT and not _is_closed_pipe(error):
                raise InputError(write_problem(error, "standard output")) from None
            return len(data)
