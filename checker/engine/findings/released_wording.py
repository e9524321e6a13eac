"""What was signed in a dispositions file of version 0.1.0, which gives a finding's value and band in words alone.

That version's sentences are fixed, so they can be read back. They serve to compare, and never to accept.
"""

import re
from collections.abc import Sequence
from typing import cast

from checker.result_data import Found, MatterBand, Status

_NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]\d+)?"
_STATUS = re.compile(r"(fail|review|manual): (.*)", re.DOTALL)
_COMPARISON = re.compile(
    rf" is (?P<value>(?P<found>{_NUMBER})(?: [^\s;]+)??)(?: (?:at|from) [^;]*)?; it must be "
    rf"(?P<demand>at least|more than|at most|less than) (?P<limit>(?P<bound>{_NUMBER})(?: \S+?)?)\.(?= |$)"
)
_BANDS = re.compile(r"Beyond the limit: (.*?)\.(?= |$)")
_BAND = re.compile(rf"({_NUMBER})(?: to ({_NUMBER}))? ?(.*)")


def comment_above(lines: Sequence[str], line: int) -> str:
    """Return "status: message" from the two comments above an entry of the YAML; empty where they are gone."""
    above = [text.strip() for text in lines[max(line - 3, 0) : line - 1]]
    status = re.match(r"# ([A-Z]+): ", above[0]) if above[1:] and above[1].startswith("# ") else None
    return f"{status[1].lower()}: {above[1][2:]}" if status else ""


def found_in(said: str) -> list[Found]:
    """Return what "status: message" states, once for each band."""
    if not (parts := _STATUS.fullmatch(said)):
        return []
    status, message = cast(Status, parts[1]), parts[2]
    found: Found = {"status": status, "value": "", "limit": "", "margin": None, "band": None, "says": message}
    if (compared := _COMPARISON.search(message)) and (bound := float(compared["bound"])):
        room = (float(compared["found"]) - bound) / abs(bound)
        found["value"], found["limit"] = compared["value"], compared["limit"]
        found["margin"] = room if compared["demand"] in ("at least", "more than") else -room
        found["says"] = message if " Also: " in message else ""
    elif status == "manual":
        found["says"] = ""
    spans = map(_BAND.fullmatch, listed[1].split(", ")) if (listed := _BANDS.search(message)) else ()
    bands: list[MatterBand] = [{"from": float(s[1]), "to": float(s[2] or s[1]), "unit": s[3]} for s in spans if s]
    return [{**found, "band": band} for band in bands] or [found]
