"""The manifest's `liquefaction`: borings, their layers and their penetration tests. Amounts are in SI."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from checker.digits import show
from checker.errors import Fault, suggest
from checker.formats.yaml.loader import Node
from checker.origin import Origin
from checker.package.entries import Entry, amount_of, inline_entry, listing_of, table_entries
from checker.package.liquefaction.blow_counts import read_blows
from checker.package.liquefaction.boring_titles import heed_titles
from checker.package.reader import Reader
from checker.package.tabular.shape import shape_at

SAME_DEPTH_M = 1e-6

# Logs hold other things in these columns too, such as a clay content, or NP for non-plastic. Those exempt nothing.
_CLAY_MARKS = ("yes", "y", "true", "x")
_PLASTICITY = re.compile(r"[0-9]{1,3}([.,][0-9]+)?")
_BORING_DEFAULTS = {
    "sampler_factor": "a standard sampler",
    "borehole_diameter": "a borehole of 115 mm or less",
    "rod_stickup": "no rod above the ground",
}
_LENGTHS = ("borehole_diameter", "rod_stickup")
_NAMING_A_TABLE = ("file", "sheet", "table", "encoding", "decimal")
_OF_THE_WHOLE_BORING = ("hammer_energy_pct", "hammer_energy", "sampler_factor", *_LENGTHS)
_LIGHTEST_SATURATED_N_M3 = 10e3


@dataclass(frozen=True)
class Layer:
    bottom: float
    unit_weight: float


@dataclass(frozen=True)
class Sample:
    label: str  # the depth as the package writes it
    depth: float
    blows: float
    logged: str | None  # the count as written, where that is no plain number
    fines_pct: float | None
    k_alpha: float | None
    is_clay: bool
    plasticity_index: float | None
    origin: Origin


@dataclass(frozen=True, eq=False)
class Boring:
    name: str
    water_tables: Mapping[str, float]  # "field" and "design", where given
    hammer_energy_pct: float | None
    sampler_factor: float | None
    borehole_diameter: float | None
    rod_stickup: float | None
    layers: tuple[Layer, ...]
    samples: tuple[Sample, ...]  # from the surface down
    origin: Origin


@dataclass(frozen=True)
class Liquefaction:
    pga_g: float | None
    magnitude: float | None
    k_sigma: str
    borings: tuple[Boring, ...]
    origin: Origin


def read(node: Node, reader: Reader) -> Liquefaction:
    borings, origin = node.each("borings"), reader.origin(node, without="borings")
    reader.refuse_duplicates(borings, "name")
    layers, samples = (_listed(borings, listing, reader) for listing in ("layers", "samples"))

    def boring(entry: Node, _: Reader) -> Boring:
        name = entry["name"].text
        return _boring(entry, layers.get(name, []), samples.get(name, []), origin, reader)

    return Liquefaction(
        pga_g=node.get("pga_g"),
        magnitude=node.get("magnitude"),
        k_sigma=reader.default(node, "k_sigma", "power", "The overburden correction follows the power law."),
        borings=reader.each(borings, boring),
        origin=origin,
    )


def _boring(node: Node, layers: list[Entry], samples: list[Entry], section: Origin, reader: Reader) -> Boring:
    water_tables = reader.attempt(_water_tables, node) or {}
    keys = shape_at("liquefaction", "borings").keys
    lengths = {key: reader.attempt(amount_of, node[key], key, keys[key]) for key in _LENGTHS if key in node}
    highest_water = min(water_tables.values(), default=math.inf)
    tests = _samples(samples, node.get("k_alpha"), reader)
    _record_assumptions(node, tests, reader)
    return Boring(
        name=node["name"].text,
        water_tables=water_tables,
        hammer_energy_pct=node.get("hammer_energy_pct"),
        sampler_factor=node.get("sampler_factor"),
        borehole_diameter=lengths.get("borehole_diameter"),
        rod_stickup=lengths.get("rod_stickup"),
        layers=reader.attempt(_layers, layers, highest_water) or (),
        samples=tests,
        origin=reader.origin(node, without="samples").resting_on(section),
    )


def _record_assumptions(node: Node, samples: tuple[Sample, ...], reader: Reader) -> None:
    boring = f"Boring {node['name'].text}"
    for key, default in _BORING_DEFAULTS.items():
        if key not in node:
            reader.assume(node, key, f"{boring} is taken to have {default}.")
    if any(sample.k_alpha is None for sample in samples):
        reader.assume(node, "k_alpha", f"{boring} is taken to be in level or gently sloping ground.")
    if any(sample.fines_pct is None for sample in samples):
        reader.assume(node, "samples.fines_pct", f"{boring}: a sample with no fines content is taken as clean sand.")
    for sample in samples:
        if sample.logged:
            text = f"{boring}: '{sample.logged}' at {sample.label} is taken as {show(sample.blows)} blows"
            reader.assume(node, "samples.blows", text + (", and is not extrapolated." if sample.blows else "."))


def _water_tables(boring: Node) -> dict[str, float]:
    given = boring.named("groundwater_depth")
    if isinstance(boring.get("groundwater_depth"), str):
        given = dict.fromkeys(("field", "design"), boring["groundwater_depth"])
    shape = shape_at("liquefaction", "borings", "groundwater_depth")
    return {state: amount_of(node, "groundwater_depth", shape) for state, node in given.items()}


def _listed(borings: list[Node], listing: str, reader: Reader) -> dict[str, list[Entry]]:
    """The layers or the samples of each boring, by its name. A table that several borings name is read once."""
    found: dict[str, list[Entry]] = {}
    sharing: dict[tuple[object, ...], list[Node]] = {}
    shape = shape_at("liquefaction", "borings", listing)
    for boring in borings:
        if isinstance(boring.get(listing), dict):
            sharing.setdefault(tuple(map(boring[listing].get, _NAMING_A_TABLE)), []).append(boring)
        else:
            entries = reader.each(boring.each(listing), lambda node, _: inline_entry(node, shape, reader))
            found[boring["name"].text] = list(entries)
    for takers in sharing.values():
        names = [boring["name"].text for boring in takers]
        found |= reader.attempt(_tabled, takers[0][listing], listing, names, reader) or {}
    return found


def _tabled(node: Node, listing: str, names: list[str], reader: Reader) -> dict[str, list[Entry]]:
    rows = listing_of(node, shape_at("liquefaction", "borings", listing), reader)
    table, owners = rows.table, rows.heading_of(("boring",))
    if column := table.find(*_OF_THE_WHOLE_BORING):
        mend = "Give the key on the boring, and ignore the column under `columns`; where it varies, split the boring."
        raise table.refuse_header(f"The values in {column} would not be used: one holds for the whole boring.", mend)
    rows.refuse_flaws()
    if listing == "samples":
        heed_titles(table, [] if owners else names)
    used_as = f"{listing} of {names[0] if len(names) == 1 else f'{len(names)} borings'}"
    found: dict[str, list[Entry]] = {name: [] for name in names}
    for entry in table_entries(node, rows, used_as, reader):
        if owners and "boring" not in entry.texts:
            raise entry.place.refuse(f"The cell in {owners.column} is empty.", "Give each row its boring.")
        for owner in [entry.texts["boring"]] if "boring" in entry.texts else found:
            # A row that no boring takes would go unchecked.
            if owner not in found:
                message = f"The row belongs to '{owner}', and no boring of that name takes its {listing} from here."
                raise entry.place.refuse(message, f"Add that boring, or correct the name. {suggest(owner, names)}")
            found[owner].append(entry)
    return found


def _layers(entries: list[Entry], highest_water: float) -> tuple[Layer, ...]:
    layers: list[Layer] = []
    for entry in entries:
        layer = Layer(**entry.amounts)
        if layers and layer.bottom <= layers[-1].bottom:
            message = "This layer ends no deeper than the one above it."
            raise entry.place.refuse(message, "List the layers from the surface down, each by the depth of its base.")
        if layer.bottom > highest_water + SAME_DEPTH_M and layer.unit_weight < _LIGHTEST_SATURATED_N_M3:
            message = (
                f"At {entry.texts['unit_weight']}, this layer below the water table weighs about as much as water."
            )
            raise entry.place.refuse(message, "Give the total unit weight, not the buoyant one.")
        layers.append(layer)
    return tuple(layers)


def _samples(entries: list[Entry], k_alpha: float | None, reader: Reader) -> tuple[Sample, ...]:
    ordered = sorted(entries, key=lambda entry: entry.amounts["depth"])
    for upper, lower in pairwise(ordered):
        if lower.amounts["depth"] - upper.amounts["depth"] < SAME_DEPTH_M:
            message = f"The depth {lower.texts['depth']} has two samples; the other is {upper.place.where}."
            raise lower.place.refuse(
                message, "Keep the weaker one. A table of several borings needs a column 'boring'."
            )
    return tuple(filter(None, (reader.attempt(_sample, entry, k_alpha) for entry in ordered)))


def _sample(entry: Entry, k_alpha: float | None) -> Sample:
    try:
        blows, is_plain = read_blows(entry.texts["blows"])
    except Fault as fault:
        raise entry.place.refuse(fault.message, fault.mend) from None
    plasticity = _PLASTICITY.fullmatch(entry.texts.get("plasticity_index", "").removesuffix("%").strip())
    return Sample(
        label=entry.texts["depth"],
        depth=entry.amounts["depth"],
        blows=blows,
        logged=None if is_plain else entry.texts["blows"],
        fines_pct=entry.amounts.get("fines_pct"),
        k_alpha=entry.amounts.get("k_alpha", k_alpha),
        is_clay=entry.texts.get("clay", "").lower() in _CLAY_MARKS,
        plasticity_index=float(plasticity[0].replace(",", ".")) if plasticity else None,
        origin=entry.origin,
    )
