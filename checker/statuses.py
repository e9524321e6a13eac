"""Statuses, verdicts and exit codes: the words that the engine and the outputs share."""

from collections.abc import Iterable

from checker.result_data import Ruling, Status

# The most urgent first.
STATUSES: tuple[Status, ...] = ("error", "fail", "missing", "review", "manual", "pass", "not_applicable", "skipped")
NEEDS_ATTENTION = STATUSES[:4]
DISPOSABLE = ("fail", "review", "manual")
# What a reviewer can decide, the gravest last.
RULINGS: tuple[Ruling, ...] = ("accept", "ask", "reject")
# Opens the fingerprint of a matter, in a file of decisions.
MATTER_MARK = "matter:"

DEMANDS = {
    "<": "less than",
    "<=": "at most",
    ">": "more than",
    ">=": "at least",
    "==": "exactly",
    "!=": "other than",
    "in": "one of",
    "not in": "none of",
}

# In order of precedence.
EXIT_CODES = {"error": 2, "fail": 1, "incomplete": 3, "pass": 0}


def worst(verdicts: Iterable[str]) -> str:
    return min(verdicts, key=list(EXIT_CODES).index, default="error")
