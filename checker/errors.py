"""Refusals: what is wrong with an input, where, and how to mend it."""

import difflib
import errno
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from checker.result_data import ProblemData

# Words that are no slips of the hand. To swap one for another changes what a number means.
_MEANINGFUL = re.compile(
    r"[a-z]{1,2}|[0-9.]+|mean|median|hclpf|average|std\w*|sigma|variance|cov|min(imum)?|max(imum)?|upper|lower|best|top"
    r"|bottom|horizontal|vertical|north|south|east|west|sse|obe|[a-z]{1,2}rs|pg[avd]|ps[avd]|period|frequency|probability"
    r"|gal|mps2?|fps|[kmg]pa|[kpt]s[fi]|[kp]cf|pct|percent|ratio|fraction|total|effective|dry|welded|bolted|full|empty"
    r"|reinforced|unreinforced|prestressed|scaled|unscaled|static|dynamic|seed|matched"
)

_DISK_FULL = (errno.ENOSPC, errno.EDQUOT)
_DISK_FULL_ON_WINDOWS = (39, 112, 1295)  # ERROR_HANDLE_DISK_FULL, ERROR_DISK_FULL, ERROR_DISK_QUOTA_EXCEEDED
_WRITE_REMEDY = "Check that its folder can be written to, and that no other program has the file open."


@dataclass(frozen=True)
class Problem:
    message: str
    mend: str
    file: str | None = None
    line: int | None = None
    cell: str | None = None  # in a workbook, as "Damping!B4"

    def to_dict(self) -> ProblemData:
        problem: ProblemData = {"message": self.message, "mend": self.mend, "file": self.file, "line": self.line}
        return problem | {"cell": self.cell} if self.cell else problem

    def __str__(self) -> str:
        place = show_location(self.file, self.line, self.cell)
        return f"{place + ': ' if place else ''}{self.message} {self.mend}".strip()


def quoted(words: object) -> str:
    """A user's text, made short and printable for a message."""
    shown = str(words).strip()
    return repr(shown if len(shown) <= 50 else shown[:47] + "...")


def show_location(file: str | None, line: int | None, cell: str | None = None) -> str:
    if cell:
        sheet, _, address = cell.rpartition("!")
        return f"{file}, sheet '{sheet}', cell {address}"
    return f"{file}, line {line}" if line is not None else file or ""


class InputError(ValueError):
    """One or more problems that the user can mend."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Fault(Exception):
    """What is wrong and how to mend it, raised where the file and line are not known."""

    def __init__(self, message: str, mend: str) -> None:
        super().__init__(message, mend)
        self.message = message
        self.mend = mend


class Problems:
    """Gathers refusals, so that the user hears of all of them in one run."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, *problems: Problem) -> None:
        self.found.extend(problems)

    @contextmanager
    def gathering(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.add(*error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*dict.fromkeys(self.found))


def is_disk_full(error: BaseException) -> bool:
    """Tell whether the error comes from a full disk or an exhausted quota."""
    return getattr(error, "errno", None) in _DISK_FULL or getattr(error, "winerror", None) in _DISK_FULL_ON_WINDOWS


def write_problem(error: Exception, file: object, remedy: str = _WRITE_REMEDY) -> Problem:
    """Return what to tell the user of a failed write. `remedy` is for any cause but a full disk."""
    cause = getattr(error, "strerror", None) or error
    if is_disk_full(error):
        cause, remedy = "the disk is full", "Free some space, or write to another disk."
    return Problem(f"The output could not be written ({cause}).", remedy, str(file) if file else None)


@contextmanager
def refusing_failed_write(file: object, remedy: str = _WRITE_REMEDY) -> Iterator[None]:
    """Turn a failure to write `file` into an InputError."""
    try:
        yield
    except InputError:
        raise
    except (OSError, ValueError) as error:  # the second for a name that no file can have
        raise InputError(write_problem(error, file, remedy)) from None


def did_you_mean(word: object, known: Iterable[object]) -> str:
    """Empty unless the word looks like a known one mistyped. Advice that is followed must not change a meaning."""
    choices, written = _by_lower_case(known), str(word).lower()[:100]
    nearest = difflib.get_close_matches(written, choices, n=1)
    return f"Did you mean '{choices[nearest[0]]}'?" if nearest and not _differ_in_meaning(written, nearest[0]) else ""


def _differ_in_meaning(written: str, known: str) -> bool:
    ours, theirs = (set(re.findall(r"[^\W\d_]+|[0-9]+(?:\.[0-9]+)?", name)) for name in (written, known))
    if re.sub(r"[\W_]", "", written) == re.sub(r"[\W_]", "", known) and not re.search(r"[0-9]\W[0-9]", written + known):
        return False
    is_cut_short = known.startswith(f"{written}.")  # as srp-3.7 is
    return not is_cut_short and any(map(_MEANINGFUL.fullmatch, ours - theirs))


def suggest(word: object, known: Iterable[object]) -> str:
    """A mend for an unknown word: the nearest known one, or else the choices."""
    shown = list(_by_lower_case(known).values())
    if not shown:
        return "None is defined."
    return did_you_mean(word, shown) or f"Use one of: {', '.join(shown[:30])}{', ...' if len(shown) > 30 else ''}."


def _by_lower_case(known: Iterable[object]) -> dict[str, str]:
    return {str(choice).lower(): str(choice) for choice in known}
