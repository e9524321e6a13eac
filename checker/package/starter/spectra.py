"""Connects the spectra that were found, by what their headings, sheets, titles and files call them."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from checker.errors import Fault
from checker.formats import vocabulary
from checker.formats.vocabulary import Reach
from checker.formats.yaml.loader import KeyPath
from checker.package.short_forms.curves import Curve, other_words, shared_words, understood
from checker.package.short_forms.placing import Placed, by_location, place
from checker.package.starter.draft import CONFIRM, Draft
from checker.package.starter.recognisers import Entry, starred
from checker.package.starter.structures import Structures, is_a_building, level_in, name_and_level, structure_of
from checker.package.tabular.fields import TODO
from checker.package.tabular.shape import shape_at

_OF_ONE_SPECTRUM = ("table", "column", "damping_pct")
_PLACES: dict[str, KeyPath] = {"sse": ("earthquakes", "sse"), "obe": ("earthquakes", "obe"), "gmrs": ("site", "gmrs")}


@dataclass(frozen=True, eq=False)
class Found:
    entry: Entry
    curve: Curve
    structure: str = ""
    level: str = ""

    @property
    def role(self) -> str:
        return self.entry.role


def classified(entries: Sequence[Entry], listed: Sequence[str] = ()) -> list[Found]:
    """A table that sets the standard design beside soil cases holds floor spectra, whatever it is called."""
    cases: dict[object, set[str | None]] = {}
    for entry in entries:
        cases.setdefault(_table(entry), set()).add(understood(_bare(entry), "", entry.heading, with_cases=True).case)
    return [_classified(entry, listed, has_cases=cases[_table(entry)] >= {"standard", "best"}) for entry in entries]


def without_outranked(entries: Sequence[Entry], left_out: dict[str, str]) -> list[Entry]:
    """Beside spectra that are called the SSE or the CSDRS, a table that is only called a target is not the design."""
    design = [one.entry for one in classified(entries) if one.role == "sse"]
    chosen = {entry.table for entry in entries if entry.role == "sse"}
    plain = chosen or {
        one.table for one in design if vocabulary.labels("spectrum.sse", f"{one.name} {one.titles}", Reach.ANYWHERE)
    }
    outranked = {entry.table for entry in design if plain and entry.table not in plain}
    left_out |= dict.fromkeys(outranked, f"The design spectra are taken from {', '.join(sorted(plain))}.")
    return [entry for entry in entries if entry.table not in outranked]


def _bare(entry: Entry) -> Curve:
    keys = entry.keys
    curve = entry.curve or Curve(entry.file, None, keys.get("column", 0), entry.heading, None)
    return replace(curve, sheet=keys.get("sheet"), stated_damping_pct=keys.get("damping_pct"))


def _classified(entry: Entry, listed: Sequence[str], *, has_cases: bool) -> Found:
    of_table = _role(entry.source) or _role(entry.titles) or _role(entry.file)
    is_floor = of_table == "isrs" or (has_cases and of_table not in ("firs", "gmrs"))
    role = entry.role or ("isrs" if is_floor else _role(entry.heading) or of_table)
    entry = replace(entry, role=role)
    curve = understood(_bare(entry), entry.titles, entry.heading, with_cases=role == "isrs")
    if role not in ("isrs", "firs"):
        return Found(entry, curve)
    of_source = other_words(vocabulary.blanked(curve.source, "name.numbering"), with_cases=True)
    (name, level), (outer_name, outer_level) = name_and_level(curve.rest), name_and_level(of_source)
    outer_name = structure_of(outer_name, entry.titles, listed)
    if role == "firs" and (curve.building or curve.place):
        return Found(entry, curve, curve.building or curve.place)
    if role == "firs":
        return Found(entry, curve, name_and_level(other_words(curve.rest, with_cases=True))[0] or outer_name)
    if curve.building or curve.place:  # columns of their own name them
        return Found(entry, curve, curve.building or (name if level and is_a_building(name) else outer_name))
    if not outer_level and not level:
        outer_level = level_in(entry.titles)
    # Beside a sheet that names the building, a heading's words name the location.
    if outer_name and (outer_level or not level):
        return Found(entry, curve, outer_name, outer_level)
    return Found(entry, curve, name or outer_name, outer_level)


def _role(words: str) -> str:
    return next(iter(vocabulary.meanings("spectrum", words)), "")


class Connections:
    def __init__(self, spectra: Sequence[Found], draft: Draft) -> None:
        self._all = spectra
        self._draft = draft
        self._names: dict[Found, str] = {}
        self._taken: set[Found] = set()

    def make(self, structures: Structures) -> None:
        draft = self._draft
        for role, path in _PLACES.items():
            self._group(path, self._of(role))
        for at, own in self._by_structure("firs", structures).items():
            self._group((*at, "firs"), own)
        for at, own in self._by_structure("isrs", structures).items():
            self._floors((*at, "isrs"), own)
        for one in (one for one in self._all if one not in self._taken):
            doubt = "Its place cannot be told" if one.role else "Nothing says what it is for"
            if one.entry.file == draft.found.data_file and draft.has("earthquakes", "sse"):
                # The check itself reports what no entry takes of that workbook.
                draft.found.left_out[one.entry.name if one.entry.table in draft.roles else one.entry.table] = (
                    f"{doubt}."
                )
            else:
                draft.named_spectrum(one.entry, f"{TODO}: {doubt}; use it by name, or remove it.")
        # Only the designer knows whether the design spectra were applied at the foundation or at the surface.
        design = draft.get("earthquakes", "sse") or {}
        key = "sheet" if "sheet" in design else "file"
        for number, name in enumerate(structures.names):
            path = ("structures", number, "foundation_spectrum")
            draft.ask((*path, key), name, design.get(key, ""))

    def _of(self, role: str) -> list[Found]:
        return [one for one in self._all if one.role == role]

    def _by_structure(self, role: str, structures: Structures) -> dict[KeyPath, list[Found]]:
        found: dict[KeyPath, list[Found]] = {}
        for one in self._of(role):
            found.setdefault(structures.place(one.structure), []).append(one)
        return found

    def _floors(self, path: KeyPath, spectra: Sequence[Found]) -> None:
        """One entry for them all where that can be, since it also brings the floors that a revision adds."""
        levels = list(dict.fromkeys(one.level for one in spectra))
        keys = self._table_keys(spectra)
        is_one_named = len(levels) == 1 and levels[0] and levels[0] in spectra[0].entry.source.replace("_", " ")
        with suppress(Fault):
            if keys is not None and not is_one_named and len(_located(spectra, None)) >= len(levels):
                self._link(path, spectra, keys)
                return
        for level in levels:
            own = [one for one in spectra if one.level == level]
            keys, note, unplaced, placed = self._table_keys(own), "", "", {}
            try:
                placed = _located(own, level or None)
            except Fault as fault:
                note, unplaced = f"{TODO}: {fault.message} {fault.mend}", fault.message
            if keys is not None and (level or note):
                names_floors = levels == [""] and all(level_in(one.curve.rest) or one.curve.place for one in own)
                at = path if names_floors else self._draft.next_in(*path)
                self._link(at, own, keys | ({"location": level} if level else {}), note)
                if not names_floors:
                    self._draft.ask((*at, "location"), own[0].entry.table, blocks=True)
                if note:
                    self._draft.ask((*at, "columns"), unplaced)
                continue
            for name, slots in placed.items():
                at = self._draft.next_in(*path)
                self._draft.infer((*at, "location"), name, "by the names of the files and columns")
                self._by_name(at, slots, {replace(one.curve, rest=""): one for one in own})

    def _group(self, path: KeyPath, own: Sequence[Found]) -> None:
        """Nothing is connected where two spectra could take one place."""
        shape = shape_at(*(key for key in path if isinstance(key, str)))
        with suppress(Fault):
            placed = place([one.curve for one in own], shape, ()) if own else {}
            by_curve = {one.curve: one for one in own}
            taken = [by_curve[curve] for curves in placed.values() for curve in curves]
            if len(taken) > 1 and (keys := self._table_keys(own)) is not None:
                self._link(path, taken, keys)
                if "damping_pct" in shape.keys and len({one.curve.damping_pct for one in taken}) > 1:
                    self._draft.offer((*path, "damping_pct"), [5], "if the analysis uses others than the table's")
            elif taken:
                self._draft.notes[path] = f"{CONFIRM}: by their names"
                self._by_name(path, placed, by_curve)

    def _link(self, path: KeyPath, own: Sequence[Found], keys: dict[str, object], note: str = "") -> None:
        self._draft.link(path, replace(own[0].entry, summary=""), note, keys)
        self._taken.update(own)
        for one in own:
            self._draft.use(one.entry)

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
        is_one_of_several = any(
            "table" in part.keys for part in self._draft.found.parts if part.table == own[0].entry.table
        )
        if len(tables) == 1 and is_one_of_several:
            keys["table"] = own[0].entry.keys["table"]
        elif len(tables) > 1:
            if not (pattern := starred([one.entry for one in own], self._draft.found.sheets(own[0].entry.file))):
                return None
            keys["sheet"] = pattern
        others = [one.curve for one in self._all if _table(one.entry) in tables and one not in own]
        if not others:
            return keys
        shared = shared_words(one.curve.rest for one in own)
        # An elevation is left out of the words where it can be, since a revision may change it.
        for words in (own[0].curve.building, name_and_level(shared)[0], shared):
            if words and all(one.curve.says(words) for one in own) and not any(curve.says(words) for curve in others):
                return keys | {"column": words}
        return None


def _located(spectra: Sequence[Found], name: str | None) -> dict[str, Placed]:
    locations = by_location([one.curve for one in spectra], name, TODO)
    return {name: place(curves, shape_at("structures", "isrs"), ()) for name, curves in locations.items()}


def _table(entry: Entry) -> tuple[object, ...]:
    return entry.file, *(value for key, value in entry.keys.items() if key not in _OF_ONE_SPECTRUM)
