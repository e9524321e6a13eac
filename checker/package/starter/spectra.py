"""Connects the spectra that were found, by what their headings, sheets, titles and files call them."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from checker.errors import Fault
from checker.formats import vocabulary
from checker.formats.yaml.loader import KeyPath
from checker.package.short_forms.curves import Curve, other_words, understood, words_of
from checker.package.short_forms.placing import Placed, by_location, place
from checker.package.starter.draft import CONFIRM, Draft
from checker.package.starter.recognisers import Entry, starred
from checker.package.starter.structures import Structures, building_in, is_a_building, level_in, name_and_level, name_in
from checker.package.tabular.fields import TODO
from checker.package.tabular.shape import Shape, shape_at

_OF_ONE_SPECTRUM = ("table", "column", "damping_pct")
_PLACES: dict[str, KeyPath] = {"sse": ("earthquakes", "sse"), "obe": ("earthquakes", "obe"), "gmrs": ("site", "gmrs")}
_CALLED = {"sse": "the design spectra", "obe": "the OBE's spectra", "gmrs": "the GMRS", "firs": "its FIRS"}


@dataclass(frozen=True, eq=False)
class Found:
    entry: Entry
    curve: Curve
    role: str | None
    structure: str = ""
    level: str = ""


def classified(entries: Sequence[Entry]) -> list[Found]:
    """A table that sets the standard design beside soil cases holds floor spectra, whatever it is called."""
    cases: dict[object, set[str | None]] = {}
    for entry in entries:
        cases.setdefault(_table(entry), set()).add(understood(_bare(entry), "", entry.heading, with_cases=True).case)
    return [_classified(entry, has_cases=cases[_table(entry)] >= {"standard", "best"}) for entry in entries]


def _bare(entry: Entry) -> Curve:
    keys = entry.keys
    curve = entry.curve or Curve(entry.file, None, keys.get("column", 0), entry.heading, None)
    return replace(curve, sheet=keys.get("sheet"), stated_damping_pct=keys.get("damping_pct"))


def _classified(entry: Entry, *, has_cases: bool) -> Found:
    of_table = _role(entry.source) or _role(entry.titles) or _role(entry.file)
    is_floor = of_table == "isrs" or (has_cases and of_table not in ("firs", "gmrs"))
    role = "isrs" if is_floor else _role(entry.heading) or of_table
    curve = understood(_bare(entry), entry.titles, entry.heading, with_cases=role == "isrs")
    if role not in ("isrs", "firs"):
        return Found(entry, curve, role)
    of_source = other_words(curve.source, with_cases=True)
    (name, level), (outer_name, outer_level) = name_and_level(curve.rest), name_and_level(of_source)
    if role == "firs" and (curve.building or curve.place):
        return Found(entry, curve, role, curve.building or curve.place)
    if role == "firs":
        return Found(entry, curve, role, name_in(other_words(curve.rest, with_cases=True)) or name_in(of_source))
    outer_name = outer_name or building_in(entry.titles)
    if curve.building or curve.place:  # columns of their own name them
        return Found(entry, curve, role, curve.building or (name if level and is_a_building(name) else outer_name))
    if not outer_level and not level:
        outer_level = level_in(entry.titles)
    # Beside a sheet that names the building, a heading's words name the location.
    if outer_name and (outer_level or not level):
        return Found(entry, curve, role, outer_name, outer_level)
    return Found(entry, curve, role, name or outer_name, outer_level)


def _role(words: str) -> str | None:
    return next(iter(vocabulary.meanings("spectrum", words)), None)


class Connections:
    def __init__(self, spectra: Sequence[Found], draft: Draft, sheets: Sequence[str]) -> None:
        self._sheets = sheets
        self._all = spectra
        self._draft = draft
        self._names: dict[Found, str] = {}
        self._taken: set[Found] = set()

    def make(self, structures: Structures) -> None:
        for role, path in _PLACES.items():
            self._group(path, self._of(role), shape_at(*map(str, path)), _CALLED[role])
        for name in dict.fromkeys(one.structure for one in self._of("firs")):
            at = structures.place(name)
            own = [one for one in self._of("firs") if structures.place(one.structure) == at]
            self._group((*at, "firs"), own, shape_at("structures", "firs"), _CALLED["firs"])
        self._floors(structures)
        certified = [
            one for one in self._of("sse") if re.search("(?i)csdrs|certified", f"{one.entry.name} {one.entry.titles}")
        ]
        for number in range(len(structures.names)):
            path = ("structures", number, "foundation_spectrum")
            if self._draft.has("earthquakes", "sse") and certified == self._of("sse"):
                called = "the certified spectra, as applied at this foundation"
                self._group(path, certified, shape_at("structures", "foundation_spectrum"), called)
            self._draft.ask(path, {"horizontal": TODO, "vertical": TODO}, "the design motion at foundation level")
        for one in self._all:
            if one not in self._taken:
                doubt = "its place cannot be told" if one.role else "nothing says what it is for"
                self._draft.named_spectrum(one.entry, f"{TODO}: {doubt}; use it by name, or remove it.")

    def _of(self, role: str) -> list[Found]:
        return [one for one in self._all if one.role == role]

    def _floors(self, structures: Structures) -> None:
        shape = shape_at("structures", "isrs")
        path: KeyPath
        floors: dict[tuple[tuple[str, int], str], list[Found]] = {}
        for one in self._of("isrs"):
            floors.setdefault((structures.place(one.structure), one.level), []).append(one)
        for (at, level), own in floors.items():
            named = level or (None if any(one.curve.rest for one in own if one.curve.case) else TODO)
            by_curve = {replace(one.curve, rest=""): one for one in own}
            try:
                locations = by_location([one.curve for one in own], named, TODO)
                placed = {name: place(curves, shape, ()) for name, curves in locations.items()}
            except Fault as fault:
                if (keys := self._table_keys(own)) is not None:
                    path = (*at, "isrs", self._draft.count(*at, "isrs"))
                    location = {"location": named} if named else {}
                    self._link(path, own, location | keys, f"{TODO}: {fault.message} {fault.mend}")
                    for one in own:
                        if one.curve.case is None and one.curve.heading:
                            self._draft.put((*path, "columns", one.curve.heading), TODO)
                continue
            keys = self._table_keys(own)
            if keys is not None and (
                named or (not self._draft.has(*at, "isrs") and len(floors) == len({at for at, _ in floors}))
            ):
                path = (*at, "isrs", self._draft.count(*at, "isrs")) if named else (*at, "isrs")
                note = f"{CONFIRM}: {len(own)} spectra, by direction and soil case"
                self._link(path, own, ({"location": named} if named else {}) | keys, note)
                continue
            for name, slots in placed.items():
                path = (*at, "isrs", self._draft.count(*at, "isrs"))
                self._draft.infer((*path, "location"), name, "by the names of the files and columns")
                self._by_name(path, slots, by_curve)

    def _group(self, path: KeyPath, own: Sequence[Found], shape: Shape, called: str) -> None:
        """Nothing is connected where two spectra could take one place."""
        with suppress(Fault):
            placed = place([one.curve for one in own], shape, ()) if own else {}
            by_curve = {one.curve: one for one in own}
            taken = [by_curve[curve] for curves in placed.values() for curve in curves]
            if len(taken) > 1 and (keys := self._table_keys(own)) is not None:
                self._link(path, taken, keys, f"{CONFIRM}: {called}, {' and '.join(str(slot[0]) for slot in placed)}")
            elif taken:
                self._draft.notes[path] = f"{CONFIRM}: {called}, by their names"
                self._by_name(path, placed, by_curve)
            dampings = sorted({one.curve.damping_pct for one in taken})
            if "damping_pct" in shape.keys and len(dampings) > 1:
                listed = [int(pct) if pct % 1 == 0 else pct for pct in dampings]
                self._draft.infer((*path, "damping_pct"), listed, "the table's dampings are all that the analysis uses")

    def _link(self, path: KeyPath, own: Sequence[Found], keys: dict[str, object], note: str) -> None:
        self._draft.link(path, own[0].entry, note, keys)
        self._taken.update(own)

    def _by_name(self, path: KeyPath, placed: Placed, by_curve: dict[Curve, Found]) -> None:
        for slot, curves in placed.items():
            for one in (by_curve[curve] for curve in curves if by_curve[curve] not in self._names):
                self._names[one] = self._draft.named_spectrum(one.entry)
                self._taken.add(one)
            names = [self._names[by_curve[curve]] for curve in curves]
            self._draft.put((*path, *slot), names if len(names) > 1 else names[0])

    def _table_keys(self, own: Sequence[Found]) -> dict[str, object] | None:
        """The keys of one entry that brings just these spectra; None where no one entry does."""
        tables = {_table(one.entry) for one in own}
        if len(own) < 2:
            return None
        keys = {key: value for key, value in own[0].entry.keys.items() if key not in _OF_ONE_SPECTRUM}
        if len(tables) > 1:
            if not (pattern := starred([one.entry for one in own], self._sheets)):
                return None
            keys["sheet"] = pattern
        others = [one.curve for one in self._all if _table(one.entry) in tables and one not in own]
        if not others:
            return keys
        for words in (own[0].curve.building, _shared_words(one.curve.rest for one in own)):
            if words and all(one.curve.says(words) for one in own) and not any(curve.says(words) for curve in others):
                return keys | {"column": words}
        return None


def _table(entry: Entry) -> tuple[object, ...]:
    return entry.file, *(value for key, value in entry.keys.items() if key not in _OF_ONE_SPECTRUM)


def _shared_words(texts: Iterable[str]) -> str:
    first, *others = texts
    return " ".join(word for word in first.split() if all(words_of(word) <= words_of(text) for text in others))
