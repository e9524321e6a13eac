"""The parts that a package holds, each with the entry that it was read from and the part that refers to it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, fields, is_dataclass
from typing import Any

from checker.origin import Origin
from checker.package.model import Package


@dataclass(frozen=True)
class Part:
    origin: Origin
    holder: str  # the key of the entry that refers to it
    value: Any = None  # the spectrum, record, layer or the like

    @property
    def key(self) -> str:
        return self.origin.keys[0] if self.origin.keys else self.holder


def parts_of(package: Package) -> list[Part]:
    """Return everything in the package that has an origin, as often as entries refer to it."""
    found: list[Part] = []
    seen: set[tuple[int, str]] = set()

    def visit(value: Any, holder: str) -> None:
        if isinstance(value, Origin):
            found.append(Part(value, holder))
            return
        members = value.values() if isinstance(value, Mapping) else value if isinstance(value, list | tuple) else ()
        inner = [getattr(value, member.name) for member in fields(value)] if is_dataclass(value) else members
        if inner and (id(value), holder) not in seen:
            seen.add((id(value), holder))
            if isinstance(origin := getattr(value, "origin", None), Origin):
                found.append(Part(origin, holder, value))
                holder = found[-1].key
            for each in inner:
                if each is not origin:
                    visit(each, holder)

    for held in package.contents:
        visit(held, "")
    return found


def ancestors(key: str) -> list[str]:
    """Return the keys above one. Of "a.b[1]": "a", "a.b", and "", which is the whole manifest."""
    return [*(key[: mark.start()] for mark in re.finditer(r"[.\[]", key)), ""]
