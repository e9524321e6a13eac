"""The cautions and the assumptions, as one list each. Every output gives the same count: that of the result."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from checker.errors import show_location
from checker.matters import extent_of, grouped, listed
from checker.output import words
from checker.result_data import Assumption, FindingData, Location, ResultData

_INDEX = re.compile(r"\[[^\]]*\]")
_LONGEST_DIFFERENCE = 60  # characters


@dataclass(frozen=True)
class Note:
    """One line of a list. It stands for `count` entries that say the same, and its numbers run over them all."""

    first: int
    count: int
    text: str
    places: list[str]

    @property
    def numbers(self) -> str:
        return str(self.first) if self.count == 1 else f"{self.first}–{self.first + self.count - 1}"


def total(notes: Sequence[Note]) -> int:
    return sum(note.count for note in notes)


def cautions(result: ResultData) -> list[Note]:
    """Values that pass and are unusual."""
    unusual = (finding for finding in result["findings"] if finding.get("caution"))
    return _numbered(
        (_caution(group), [one["location"] for one in group])
        for group in grouped(unusual, lambda finding: (finding["rule"], finding["caution"]))
    )


def assumptions(result: ResultData) -> list[Note]:
    """What was taken where the package is silent. One key's, for several entries, are one line."""
    keyed = grouped(result.get("assumptions", []), lambda one: _INDEX.sub("", one["key"]))
    return _numbered(line for group in keyed for line in _merged(group))


def _caution(findings: Sequence[FindingData]) -> str:
    title, text = findings[0]["title"], findings[0]["caution"] or ""
    return f"{extent_of(findings)}: {text}" if text.startswith(title) else f"{title} ({extent_of(findings)}): {text}"


def _merged(group: Sequence[Assumption]) -> list[tuple[str, list[Location]]]:
    """Sentences that differ in one name are said once, with the other names."""
    texts = list(dict.fromkeys(one["text"] for one in group))
    _, names, closing = words.differences(texts)
    are_names = all(re.search(r"[^\W\d]", name) and len(name) <= _LONGEST_DIFFERENCE for name in names)
    if texts[1:] and are_names and len(closing.split()) >= 3:
        return [(f"{texts[0]} Likewise {listed(names[1:])}.", [one["location"] for one in group])]
    same = grouped(group, lambda one: one["text"])
    return [(own[0]["text"], [one["location"] for one in own]) for own in same]


def _numbered(lines: Iterable[tuple[str, list[Location]]]) -> list[Note]:
    notes: list[Note] = []
    for text, locations in lines:
        places = dict.fromkeys(show_location(one["file"], one["line"], one.get("cell")) for one in locations)
        notes.append(Note(total(notes) + 1, len(locations), text, list(places)))
    return notes
