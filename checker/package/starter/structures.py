"""The structures that a folder's tables are about, under whichever names they go: RB, Reactor Building."""

import re
from collections.abc import Sequence

from checker.formats import vocabulary
from checker.formats.tables.headings import bracketed
from checker.formats.yaml.loader import KeyPath
from checker.package.starter.draft import CONFIRM, Draft
from checker.package.starter.recognisers import Entry
from checker.package.starter.survey import Survey
from checker.package.supporting_media.soil_profile import tables_by_case

_UNNAMED = "the unnamed structure"
_MEDIA = (
    "embedment_depth",
    "soil_depth",
    "layering",
    "groundwater_elevation",
    "foundation_dimensions",
    "structure_height",
)


def name_in(words: str) -> str:
    """What is left of a sheet's name or a heading once the kind of table is taken out."""
    return " ".join(vocabulary.blanked(words, "name.numbering", "name.kind_of_table").replace("_", " ").split()).strip(
        " -–:,."
    )


def name_and_level(words: str) -> tuple[str, str]:
    """Of "RB El 60": the structure, and the location in it."""
    at = next((label.start for label in vocabulary.labels("name.level", words.replace("_", " "))), len(words))
    return name_in(words[:at]), " ".join(words[at:].replace("_", " ").split())


def is_a_building(name: str) -> bool:
    return bool(vocabulary.labels("name.building", name) or re.fullmatch(r"[A-Z][A-Z/]{1,4}", name))


def structure_of(name: str, titles: str, listed: Sequence[str]) -> str:
    """The name that a table's sheet or file gives; or, where that is no structure's, the one in its titles."""
    if is_a_building(name) or any(_is_short_for(name, one) for one in listed):
        return name
    found = {one for one in listed if bracketed(one)[0].casefold() in titles.casefold()}
    found = found or set(re.findall(r"\b(?:[A-Z][a-z]+ ){1,2}(?:Building|Bldg)\b", titles))
    return found.pop() if len(found) == 1 else name


def listed_structures(found: Survey) -> list[str]:
    return [name for table in found.of_kind("structures") for name in table.cells("name")]


def _other_names(table: Entry) -> list[tuple[str, str]]:
    """Each cell of the columns that are not read, such as a plant code, with the structure of its row."""
    if not table.listing or not (named := table.listing.heading_of(("name",))):
        return []
    texts = table.listing.table.texts
    rows = (pair for one in table.listing.unread for pair in zip(texts(one), texts(named.column), strict=True))
    return [(code, name) for code, name in rows if name and code[:2].isalpha() and len(code) > 1]


def level_in(titles: str) -> str:
    found = set(
        re.findall(r"(?i)\b(?:el(?:ev(?:ation)?)?\.?|level|node) ?[-+±]?[0-9]+(?:\.[0-9]+)?(?: ?(?:ft|m)\b)?", titles)
    )
    return found.pop() if len(found) == 1 else ""


def site_profiles(found: Survey) -> list[tuple[Entry, list[Entry]]]:
    """Each profile with its tables. A sheet with a table for each soil case is one, given by its best estimate."""
    by_sheet: dict[tuple[str, str | None], list[Entry]] = {}
    for entry in found.of_kind("profile"):
        by_sheet.setdefault((entry.file, entry.keys.get("sheet")), []).append(entry)
    titles = {part.table: part.titles for part in found.parts}
    profiles = []
    for own in by_sheet.values():
        cases = tables_by_case({at: titles[entry.table] for at, entry in enumerate(own)})
        profiles += [(own[cases["best"]], own)] if cases else [(entry, [entry]) for entry in own]
    return profiles


def _named_profiles(profiles: Sequence[Entry], known: Sequence[str]) -> list[tuple[str, Entry]]:
    """A lone profile is the whole site's, unless it is named after a building."""
    named = [(structure_of(name_in(entry.source), entry.titles, known), entry) for entry in profiles]
    if len(named) != 1 or is_a_building(name := named[0][0]):
        return named
    is_known = any(_is_short_for(name, other) or _is_short_for(other, name) for other in known)
    return named if is_known else [("", profiles[0])]


class Structures:
    def __init__(self, names: Sequence[str], draft: Draft) -> None:
        """A short name that fits just one long one is the same structure. The table of structures names them first."""
        self._draft = draft
        self._tables = draft.found.of_kind("structures")
        listed = listed_structures(draft.found)
        self._cases = {best.table: tables for best, tables in site_profiles(draft.found)}
        profiles = [entry for entry in draft.found.of_kind("profile") if entry.table in self._cases]
        self._profiles = _named_profiles(profiles, [*listed, *filter(None, names)])
        names = [*listed, *names, *(name for name, _ in self._profiles)]
        spelt = {name.casefold(): name for name in reversed(names)}
        distinct = list(dict.fromkeys(spelt[name.casefold()] for name in names if name))
        codes = [pair for table in self._tables for pair in _other_names(table)]
        self._known_as = {}
        for name in distinct:
            longer = [other for other in distinct if len(other) > len(name) and _is_short_for(name, other)]
            own = [one for one in listed if name == one] or [one for one in listed if _is_short_for(one, name)]
            longer = own or [
                other for other in longer if not any(_is_short_for(one, other) and one != other for one in listed)
            ]
            coded = [one for code, one in codes if _is_short_for(code, name)]
            longer = longer if own else coded or longer
            self._known_as[name.casefold()] = longer[0] if len(longer) == 1 else name
        self.names = list(dict.fromkeys(map(self._full, distinct)))
        for number, name in enumerate(self.names):
            others = " or ".join(other for other in distinct if other != name and self._full(other) == name)
            draft.put(("structures", number, "name"), name, others and f"{CONFIRM}: the tables also call it {others}")

    def place(self, name: str) -> KeyPath:
        """A table that names no structure is of the only one, or else of one that the user must name."""
        if name or len(self.names) == 1:
            return "structures", self.names.index(self._full(name)) if name else 0
        if _UNNAMED not in self.names:
            self.names.append(_UNNAMED)
            self._draft.ask(("structures", len(self.names) - 1, "name"), blocks=True)
        return "structures", self.names.index(_UNNAMED)

    def connect_media(self) -> None:
        """Links each structure's soil and the table of structures, and asks for what that table does not give."""
        draft = self._draft
        for name, entry in self._profiles:
            is_of_all = self.names and not name
            for at in [("structures", n) for n in range(len(self.names))] if is_of_all else [self.place(name)]:
                if not draft.has(*at, "supporting_media", "profile"):
                    note = f"{CONFIRM}: the only profile, taken for every structure" * (
                        len(self.names) > 1 and not name
                    )
                    tables = self._cases[entry.table]
                    keys = {"sheet": entry.keys["sheet"]} if len(tables) > 1 else None
                    draft.link((*at, "supporting_media", "profile"), entry, note, keys)
                    for table in tables:
                        draft.use(table)
        for number, name in enumerate(self.names):
            listings = [table.listing for table in self._tables if table.listing and name in table.cells("name")]
            given = {key for one in listings for head in one.headings for field in head.fields for key in field.path}
            for key in (key for key in _MEDIA if key not in given):
                draft.ask(("structures", number, "supporting_media", key), name)
        for table in self._tables:
            draft.link(draft.next_in("structures"), table, "Its rows join the structures by name")

    def _full(self, name: str) -> str:
        longer = self._known_as[name.casefold()]
        return longer if longer.casefold() == name.casefold() else self._full(longer)


def _is_short_for(short: str, name: str) -> bool:
    outside, inside = bracketed(name)  # as in Reactor Building (RB)
    if inside and outside != name and (short.casefold() == inside.casefold() or _is_short_for(short, outside)):
        return True
    own, words = (re.findall(r"[^\W_]+", text.casefold()) for text in (short, name))
    if "".join(own) in ("".join(word[0] for word in words), "".join(word[0] for word in words if word != "and")):
        return True
    own, words = ([word for word in found if not vocabulary.whole("name.building", word)] for found in (own, words))
    is_cut = (
        whole.startswith(part) and (len(part) > 2 or part == whole) for part, whole in zip(own, words, strict=False)
    )
    return 0 < len(own) == len(words) and all(is_cut)
