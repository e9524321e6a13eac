"""Each says whether a file, sheet or column is of its kind, by reading it as a check would."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath
from typing import Any

from checker.formats import units
from checker.formats.hazard.basis import NotDesignBasis
from checker.formats.hazard.read import read_hazard
from checker.formats.readings import ReadOptions, Source
from checker.formats.records.read import read_raw_record
from checker.formats.spectra.psd import read_psd
from checker.formats.spectra.read import read_spectrum
from checker.formats.tables.table import Table, read_table
from checker.formats.tables.text import read_text
from checker.package.short_forms.curves import Curve, source_name
from checker.package.short_forms.lists import listing_in
from checker.package.tabular.listing import Listing
from checker.package.tabular.shape import shape_at

# By kind: where such a list stands in the manifest, and the keys of which its table must have one to be taken for it.
LISTS = {
    "damping": (("damping",), {"pct"}),
    "parameters": (("site", "parameters"), {"minimum", "maximum"}),
    "sets": (("earthquakes", "sse", "time_histories", "sets"), {"file"}),
    "structures": (("structures",), {"embedment_depth", "structure_height", "foundation_dimensions", "soil_depth"}),
    "action_items": (("site", "action_items"), {"addressed_in"}),
}
_LONGEST_LIST = 2_000  # lines
_PEER_TITLE = re.compile(r"(.+?),? +[0-9]{1,2}/[0-9]{1,2}/[0-9]{2,4}[^,]*, *(.+?), *\S+\s*")
_LAYER_DEPTHS = {"top", "bottom", "thickness", "depth"}


@dataclass(frozen=True)
class Entry:
    """One use of a file: a column, a channel, a sheet or the whole."""

    file: str
    keys: dict[str, Any] = field(default_factory=dict)
    unknown: dict[str, str] = field(default_factory=dict)  # each key that the user must fill in, with a hint
    part: str = ""  # the name that the file gives the column, channel or sheet
    kind: str = ""  # record, spectrum, hazard, psd, profile, fragilities, boring, or one of LISTS
    summary: str = ""
    component: str = ""
    heading: str = ""
    titles: str = ""
    event: str = ""  # the earthquake that a record's header names
    station: str = ""
    curves: int = 0  # of a hazard
    borings: tuple[str, ...] = ()  # those that a log names
    curve: Curve | None = None  # a spectrum as it is headed
    listing: Listing | None = field(default=None, compare=False, repr=False)

    @property
    def name(self) -> str:
        return f"{self.file} {self.part}".strip()

    @property
    def source(self) -> str:
        return source_name(self.file, self.keys.get("sheet"))


class NotOffered(Exception):
    """It is understood, and must not be used."""


Describe = Callable[[Source, ReadOptions, Entry], Entry | None]


def starred(entries: Sequence[Entry], sheets: Sequence[str]) -> str | None:
    """The name with a star that fits the entries' sheets, and no other."""
    names = list(dict.fromkeys(str(entry.keys.get("sheet", "")) for entry in entries))
    start, end = _shared_start(names), _shared_start([name[::-1] for name in names])[::-1]
    alike = {name for name in sheets if re.fullmatch(f"(?i){re.escape(start)}.*{re.escape(end)}", name)}
    is_of_one_file = len({entry.file for entry in entries}) == 1
    return f"{start}*{end}" if (start or end) and is_of_one_file and alike == set(names) else None


def _shared_start(names: list[str]) -> str:
    starts = (names[0][:end] for end in range(len(names[0]), -1, -1))
    return next(start for start in starts if all(name.startswith(start) for name in names))


def listed(source: Source, options: ReadOptions, entry: Entry) -> Entry | None:
    text = read_text(source, options)
    lines = [line for line in text.lines[: _LONGEST_LIST + 1] if line.strip()]
    is_numbers = 2 * sum(not re.search(r"[^\W\d_eEdD]", line) for line in lines) > len(lines)
    for kind, (path, telling) in () if is_numbers or len(lines) > _LONGEST_LIST else LISTS.items():
        listing = listing_in(source, options, shape_at(*path))
        keys = {field.key for heading in listing.headings for field in heading.fields}
        if listing.rows and keys & telling and not _lacks(listing):
            titles = " ".join(text.head(listing.table.header_line or 0))
            if kind == "action_items" and re.search(r"(?i)permit.condition|esp.condition", f"{entry.source} {titles}"):
                kind = "permit_conditions"
            return replace(entry, kind=kind, summary=_count(len(listing.rows), "row"), titles=titles, listing=listing)
    return None


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def _lacks(listing: Listing) -> bool:
    """A table of damping that does not say for which earthquake is still one, and the user is asked."""
    return any(field.key != "earthquake" for field in listing.lacking)


def profile(source: Source, options: ReadOptions, entry: Entry) -> Entry | None:
    if not (table := _short_table(source, options)):
        return None
    has_depth = any(column.words & _LAYER_DEPTHS for column in table.columns)
    is_velocity = (units.measures(one.unit, "velocity") or one.words & {"vs", "gmax"} for one in table.columns)
    if not has_depth or not any(is_velocity):
        return None
    return replace(entry, kind="profile", summary=_count(len(table), "layer"), titles=" ".join(table.titles))


def record(source: Source, options: ReadOptions, entry: Entry) -> Entry | None:
    text = read_text(source, options)
    raw = read_raw_record(text, options)
    if not raw.values.min() < 0 < raw.values.max():
        return None  # an accelerogram changes sign, and an evenly spaced spectrum does not
    unknown = {key: "" for key, value in (("units", raw.unit), ("time_step_s", raw.time_step_s)) if value is None}
    step = f" at {raw.time_step_s:g} s" if raw.time_step_s else ""
    summary = f"{raw.format}, {len(raw.values):,} samples{step}, peak {abs(raw.values).max():.4g} {raw.unit or ''}"
    title = _PEER_TITLE.fullmatch(text.head(2)[-1]) if "AT2" in raw.format else None
    event, station = title.groups() if title else ("", "")
    said = raw.labels.direction.value if raw.labels.direction and not raw.labels.is_direction_by_convention else ""
    found = replace(entry, kind="record", unknown=entry.unknown | unknown, summary=summary.strip())
    return replace(found, component=raw.component, heading=said, event=event.strip(), station=station)


def hazard(source: Source, options: ReadOptions, entry: Entry) -> Entry | None:
    try:
        found = read_hazard(source, options)
    except NotDesignBasis as refusal:
        if "column" in entry.keys:
            raise
        raise NotOffered(refusal.problems[0].message) from None
    if any(curve.annual_frequency[-1] > 0.01 for curve in found.curves):
        return None  # any table that falls would pass for a curve
    unnamed = {"frequency_hz": ""} if found.curves and found.curves[0].frequency_hz is None else {}
    count = f"curves: {len(found.curves)}" if found.curves else f"spectra: {len(found.spectra)}"
    summary = " ".join((f"{found.reading.format}, {count}.", *found.reading.assumed))
    form = "curves" if found.curves else "spectra"
    return replace(
        entry, kind="hazard", unknown=entry.unknown | unnamed, summary=summary, heading=form, curves=len(found.curves)
    )


def psd(source: Source, options: ReadOptions, entry: Entry) -> Entry | None:
    labels = " ".join(column.label for column in read_table(source, options).columns)
    if "psd" not in f"{PurePosixPath(source.name).name} {entry.source} {labels}".lower():
        return None
    table = read_psd(source, replace(options, units=options.units and "m2/s3"))
    unknown = entry.unknown | ({"units": f"the file states none: {units.accepted('psd')}"} if options.units else {})
    summary = f"{table.frequency_hz[0]:.3g} to {table.frequency_hz[-1]:.3g} Hz"
    return replace(entry, kind="psd", unknown=unknown, summary=summary)


def spectrum(source: Source, options: ReadOptions, entry: Entry) -> Entry | None:
    found = read_spectrum(source, options)
    if "abscissa" in entry.unknown and entry.heading:
        return None  # a table of something else, such as a boring
    is_of_the_hazard = re.search(r"(?i)uhr?s|gmrs|hazard", f"{entry.name} {entry.titles}")
    if is_of_the_hazard and (message := found.reading.labels.not_the_mean()):
        raise read_text(source, options).refuse(message, "")
    keys = entry.keys | ({"damping_pct": found.damping_pct} if found.damping_pct else {})
    damping = "" if found.damping_pct else "; no damping is stated, so 5 % unless you give one"
    summary = f"{found.reading.format}, {len(found.sa_g):,} points{damping}"
    return replace(entry, kind="spectrum", keys=keys, summary=summary)


def fragilities(source: Source, options: ReadOptions, entry: Entry) -> Entry | None:
    table = _short_table(source, options)
    has = {name for column in (table.columns if table else ()) for name in column.words}
    if not table or not has & {"am", "hclpf", "median"} or not has & {"name", "component", "ssc", "equipment", "item"}:
        return None
    return replace(entry, kind="fragilities", summary=_count(len(table), "component"), titles=" ".join(table.titles))


def boring_log(source: Source, options: ReadOptions, entry: Entry) -> Entry | None:
    """Penetration tests, or the layers of borings; one table may hold both."""
    if not (table := _short_table(source, options)):
        return None
    words = [column.words for column in table.columns]
    has_blows = any(own & {"n", "spt", "blows", "blow", "n60"} for own in words) and any(
        "depth" in own for own in words
    )
    has_layers = any("weight" in own for own in words) and any("bottom" in own for own in words)
    if not (has_blows or has_layers):
        return None
    column = table.find("boring", "borehole", "boring_id", "boring_name", "hole")
    return replace(
        entry,
        kind="boring",
        heading=" ".join(key for key, has in (("samples", has_blows), ("layers", has_layers)) if has),
        summary=_count(len(table), "row"),
        borings=tuple(dict.fromkeys(filter(None, table.texts(column)))) if column else (),
    )


def _short_table(source: Source, options: ReadOptions) -> Table | None:
    return read_table(source, options) if len(read_text(source, options).lines) <= _LONGEST_LIST else None


IN_ORDER: tuple[Describe, ...] = (profile, listed, fragilities, boring_log, record, hazard, psd, spectrum)
