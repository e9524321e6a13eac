"""What a log of penetration tests says of the whole boring, in its titles and its columns. Amounts are in SI."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from checker.errors import quoted
from checker.formats import units, vocabulary
from checker.formats.amounts import UNSIGNED
from checker.formats.tables.headings import describe
from checker.formats.tables.stated import Remark
from checker.formats.tables.table import Table
from checker.origin import Origin
from checker.package.entries import Entry
from checker.package.tabular.listing import Listing

_WATER = ("groundwater_depth", "design_groundwater_depth")
_OF_A_BORING = (*_WATER, "hammer_energy_pct", "borehole_diameter", "rod_stickup")
_IN_TITLES = (*_WATER, "hammer_energy_pct", "ground_elevation", "groundwater_elevation")
_AMOUNT = re.compile(rf"(?<![\w.-])(?=\d){UNSIGNED}[\s,]*([a-z]+|%|['′])?", re.IGNORECASE)
_LEAD_IN = re.compile(rf"(?:[\s,:=@~≈]|\b{vocabulary.expression(['<log.joining>'])}(?!\w))+$", re.IGNORECASE)
_BORING = re.compile(rf"\b{vocabulary.expression(['<log.boring>'])}(?![0-9])", re.IGNORECASE)
_LONGEST_LABEL = 6  # words


@dataclass(frozen=True)
class Logged:
    key: str
    amount: float
    words: str  # where the log gives it
    origin: Origin


@dataclass(frozen=True)
class Restated:
    """An amount that a boring is assessed with, and the log's statement of it that is least in its favour."""

    used: float
    logged: Logged


@dataclass(frozen=True)
class Log:
    rows: list[Entry] = field(default_factory=list)
    titles: list[Logged] = field(default_factory=list)

    def completed(self, given: Mapping[str, float]) -> tuple[dict[str, float], tuple[Restated, ...]]:
        """Return the boring's amounts, and those that are stated twice.

        What the manifest does not give is the least in the titles, or else in the rows, which is the safe side.
        """
        amounts, restated = dict(given), []
        in_titles, in_rows = list(_with_depth(self.titles, [])), list(self._in_rows())
        for key in _OF_A_BORING:
            titles, rows = ([one for one in found if one.key == key] for found in (in_titles, in_rows))
            if not (titles or rows):
                continue
            used = amounts.setdefault(key, min(one.amount for one in titles or rows))
            # Each test counts with its own, and the boring's need only lie among them.
            if key == "hammer_energy_pct" and rows:
                is_among = min(one.amount for one in rows) <= used <= max(one.amount for one in rows)
                rows = [] if is_among else [min(rows, key=lambda one: abs(one.amount - used))]
            logged = sorted(titles + rows, key=lambda one: one.amount)
            if logged and (key in given or logged[0].amount != logged[-1].amount):
                restated.append(Restated(used, logged[0] if logged[0].amount < used else logged[-1]))
        return amounts, tuple(restated)

    def _in_rows(self) -> Iterator[Logged]:
        for row in self.rows:
            words = f"the log's, in its row at {row.texts['depth']},"
            own = [Logged(key, amount, words, row.origin) for key, amount in row.amounts.items()]
            yield from _with_depth(own, self.titles)


def _with_depth(stated: list[Logged], titles: list[Logged]) -> Iterator[Logged]:
    """Yield the amounts, and the depth of the water table where its elevation and that of the ground are known."""
    yield from stated
    ground = next((one.amount for one in (*stated, *titles) if one.key == "ground_elevation"), None)
    for water in (one for one in stated if one.key == "groundwater_elevation"):
        if ground is not None:
            yield Logged("groundwater_depth", max(round(ground - water.amount, 6), 0.0), water.words, water.origin)


def keys_stated(listing: Listing) -> set[str]:
    """Return the keys that a log has a column or a title for, so that the manifest need not give them."""
    keys = {field.key for heading in listing.headings for field in heading.fields}
    keys |= {stated.key for remark in listing.table.remarks for _, stated in _stated(remark, listing)}
    return keys | ({"groundwater_depth"} if {"ground_elevation", "groundwater_elevation"} <= keys else set())


def titled_boring(table: Table) -> tuple[str, Remark] | None:
    """Return the boring that the table's titles name, with the title; None unless they name just one."""
    titles = table.remarks_above
    names = [(re.split(r"[\s:#]", one[0])[-1], title) for title in titles for one in _BORING.finditer(title.words)]
    named = {_number(name): (name, title) for name, title in reversed(names)}
    return next(iter(named.values())) if len(named) == 1 else None


def heed_titles(listing: Listing, logs: Mapping[str, Log]) -> None:
    """Give each boring's log what the titles state. Refuse a table of corrected counts, or of another boring."""
    table = listing.table
    titles = [remark.words for remark in table.remarks_above]
    headings = [column.label for column in table.columns]
    # Corrected counts may stand in a column of their own, beside the measured ones.
    if not any(vocabulary.labels("log.corrected", one) for one in headings):
        is_measured = any(vocabulary.labels("log.measured", one) for one in (*headings, *titles))
        for title in (one for one in titles if vocabulary.labels("log.corrected", one) and not is_measured):
            message = f"By the title {quoted(title)}, these blow counts are corrected already."
            raise table.refuse_header(message, "Give the measured counts, headed 'Field N': they are corrected here.")
    if (titled := titled_boring(table)) and not listing.heading_of(("boring",)):
        # By number alone, since B-1, BH-01 and 1 are one boring.
        for name in (name for name in logs if _number(name) not in (None, _number(titled[0]))):
            message = f"By the title {quoted(titled[1].words)}, this is not the log of boring {name}."
            raise table.refuse_header(message, "Name that boring's own table, or correct the title.")
    for remark in table.remarks:
        for before, stated in _stated(remark, listing):
            # As in "B-1: water at 5 ft; B-2: water at 7 ft".
            named = [word for word in re.findall(r"[\w-]+", before) if word in logs and not word.isdigit()]
            for name in named[-1:] or logs:
                logs[name].titles.append(stated)


def _stated(remark: Remark, listing: Listing) -> Iterator[tuple[str, Logged]]:
    """Yield each amount that follows words which could head its column, with all that stands before it."""
    text, line = listing.table.text, remark.line or 1
    if text.cells and line in text.cells.struck_lines:
        return
    for found in _AMOUNT.finditer(remark.words[:400]):
        before = remark.words[: found.start()]
        clause = re.split(r"[;,\t]", _LEAD_IN.sub("", before[-120:]))[-1]
        words, number = clause.split()[-_LONGEST_LABEL:], listing.table.notation.parse(found[1])
        endings = (listing.kind.understand(describe(0, " ".join(words[at:]))) for at in range(len(words)))
        heading = next((one for one in endings if one.fields), None)
        if heading is None or number is None or vocabulary.labels("log.not_measured", clause):
            continue
        key, shape = heading.fields[0].key, heading.fields[0].shape
        unit = heading.unit or units.canonical((found[2] or "").replace("'", "ft").replace("′", "ft")) or ""
        if key in _IN_TITLES and (not shape.dimension or units.measures(unit, shape.dimension)):
            amount = number * units.factor(unit, shape.dimension) if shape.dimension else number
            if shape.allows(amount):
                said = quoted(" ".join(f"{heading.column.label} {found[0]}".split()).rstrip(","))
                place = Origin(text.name, line, (text.name,), cell=text.cell(line))
                yield before, Logged(key, amount, f"{said} from the log's {remark.place}", place)


def _number(name: str) -> int | None:
    numbers = re.findall("[0-9]{1,9}", name)
    return int(numbers[0]) if len(numbers) == 1 else None
