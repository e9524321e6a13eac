"""A package that a page shows. Whoever asks for its result gets that of the files as they are now."""

import threading
import time
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import Literal

from checker.errors import Problem
from checker.remembered import remembering
from checker.result import concluded, empty_result
from checker.result_data import ResultData
from checker.run import Request, run_check
from checker.web.differences import Differences, differences
from checker.web.watch import Watch

# The readers and the layout of a PDF keep state that two threads must not share.
ONE_AT_A_TIME = threading.RLock()

_QUIET_S = 0.02  # without a change, before a file is taken to be written
_GRACE_S = 0.4  # for a save in several steps to finish, before its refusal is shown
_MOST_TRIES = 5
_LOOK_EVERY_S = 0.02
_RESTLESS = Problem("The package's files keep changing.", "Wait until the program that writes them has finished.")

Source = Literal["own", "example", "copy", "matched"]


@dataclass
class Outcome:
    number: int  # rises with each new result
    result: ResultData
    differences: Differences | None
    time: datetime = field(default_factory=datetime.now)
    report: list[str] | None = None  # its HTML, once drawn


class OpenPackage:
    def __init__(self, path: Path, request: Request, source: Source, scratch: Path) -> None:
        self.path = path
        self.request = request
        self.source = source
        self.scratch = scratch
        self.answers: str | None = None  # the address of the form that made it
        self.unused: list[str] = []  # what was dropped, and that form left out
        self.is_draft = False  # its manifest was inferred, and nobody has confirmed it
        self._latest: tuple[Outcome, Watch] | None = None
        self.last_read: ResultData | None = None  # the latest result that was no refusal

    @property
    def name(self) -> str:
        """With no check, and so as last read."""
        return (self._latest and self._latest[0].result["project"].get("name")) or self.path.name

    @property
    def is_zip(self) -> bool:
        return self.path.suffix.lower() == ".zip" and self.path.is_file()

    @property
    def folder(self) -> Path:
        return self.path if self.path.is_dir() else self.path.parent

    def outcome(self) -> Outcome:
        if (latest := self._latest) and not latest[1].is_stale():
            return latest[0]
        with ONE_AT_A_TIME:
            if not self._latest or self._latest[1].is_stale():
                result, watch = self._settled()
                self._latest = self._following(result), watch
            return self._latest[0]

    def stays(self, number: int, seconds: float) -> bool:
        """Whether that outcome still holds after so long. Returns as soon as it does not."""
        end = time.monotonic() + seconds
        while True:
            start = time.monotonic()
            if not (latest := self._latest) or latest[0].number != number or latest[1].is_stale():
                return False
            if start > end:
                return True
            # Many files, or a slow drive, are looked at less often.
            time.sleep(min(seconds, max(_LOOK_EVERY_S, 10 * (time.monotonic() - start))))

    def check_again(self) -> None:
        with ONE_AT_A_TIME:
            if self._latest:
                self._latest[1].expire()

    def use_decisions(self, file: Path, is_reviewers: bool) -> None:
        with ONE_AT_A_TIME:
            request = self.request
            self.request = replace(request, review=file) if is_reviewers else replace(request, dispositions=file)
            self.check_again()

    @property
    def has_own_dispositions(self) -> bool:
        """Made or dropped on the page, and so gone on exit."""
        return any(
            file and file.is_relative_to(self.scratch) for file in (self.request.dispositions, self.request.review)
        )

    def _settled(self) -> tuple[ResultData, Watch]:
        """A result counts only if no file changed while it was made."""
        watch = self._latest[1] if self._latest else None
        is_refused = bool(self._latest and self._latest[0].result["errors"])
        for _ in range(_MOST_TRIES):
            if watch is not None:
                _wait_for_quiet(watch)
            watch = Watch(self.path)
            if is_refused:
                watch.add_surroundings()
            with remembering():
                result = run_check(self.path, self.request, watch)
            if result["errors"] and not is_refused:
                is_refused = True
                time.sleep(_GRACE_S if self._latest else 0)
            elif not watch.is_stale():
                return result, watch
        assert watch is not None
        watch.expire()
        return concluded(empty_result(), [_RESTLESS]), watch

    def _following(self, result: ResultData) -> Outcome:
        previous = self._latest[0] if self._latest else None
        if previous and previous.result == result:
            return previous
        changed = None
        if not result["errors"]:
            changed = differences(self.last_read, result) if self.last_read else None
            self.last_read = result
        return Outcome(previous.number + 1 if previous else 1, result, changed)


def _wait_for_quiet(watch: Watch) -> None:
    before = watch.stamps_now()
    for _ in range(100):
        time.sleep(_QUIET_S)
        if before == (before := watch.stamps_now()):
            return
