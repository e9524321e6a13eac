"""A component's analysis runs: an intensity and a demand for each, in one direction or two."""

from dataclasses import dataclass

import numpy as np

from checker.formats import units
from checker.formats.acceleration_units import settle_unit
from checker.formats.readings import Array
from checker.formats.tables.account import Role
from checker.formats.tables.headings import Column
from checker.formats.tables.table import Table, read_table
from checker.formats.yaml.loader import Node
from checker.package.reader import Reader
from checker.package.risk.ground_motion import GroundMotion
from checker.seismic.fragility.cloud import CloudFit, fit_cloud, geometric_mean

_MEANINGS = ("im", "im_x", "im_y", "edp", "edp_x", "edp_y", "record")
_DIRECTIONS = (("x", "y"), ("h1", "h2"), ("1", "2"))


@dataclass(frozen=True, eq=False)
class Cloud:
    intensity_g: Array
    demand: Array
    threshold: float
    fit: CloudFit
    ground_motion: GroundMotion | None
    records: tuple[str, ...]  # of each run, where the table names them


def read_cloud(node: Node, reader: Reader) -> Cloud:
    table = read_table(reader.source(node), reader.options(node))
    reader.accounts.add(node, table.account({}, _MEANINGS))
    motions, demands = _columns(table, "im", "pga"), _columns(table, "edp")
    # Capacities are in g throughout, so a bare `im` is too.
    given = node.get("units") or (None if motions[0].unit else "g")
    if not (motions[0].unit or node.get("units")):
        reader.assume(node, "units", f"The intensities in '{node.get('file')}' are taken to be in g.")
    unit = settle_unit(table.text, motions[0].unit, given, "acceleration", table.header_line)
    intensity_g = _values(table, motions) * units.quantity(f"1 {unit}", "acceleration") / units.G_M_S2
    demand = _values(table, demands)
    if len(table) < 3 or np.ptp(np.log(intensity_g)) < 1e-9:
        raise table.refuse_header("No line fits these runs.", "Give three or more, at different intensities.")
    notes = [
        f"The geometric mean of {columns[0]} and {columns[1]} was taken."
        for columns in (motions, demands)
        if len(columns) == 2
    ]
    stated = GroundMotion.titled(table.reading().titles, reader.origin(node))
    if motions[0].name.startswith("pga"):
        stated = GroundMotion.written("PGA", reader.origin(node))
    named = table.headed("record")
    roles = dict.fromkeys(motions, Role("read", "im", unit)) | {
        one: Role("read", "edp", one.unit or "") for one in demands
    }
    roles |= {named: Role("read", "record")} if named else {}
    reader.note(node, "cloud", table.reading(unit, *notes, account=table.account(roles, _MEANINGS)))
    records = tuple(table.texts(named)) if named else ()
    return Cloud(intensity_g, demand, node.get("threshold"), fit_cloud(intensity_g, demand), stated, records)


def _columns(table: Table, *names: str) -> list[Column]:
    for name in names:
        for directions in _DIRECTIONS:
            if any(table.find(f"{name}_{direction}") for direction in directions):
                first, second = (table.require(f"{name}_{direction}") for direction in directions)
                if first.unit != second.unit:
                    raise table.refuse_header(f"The units of {first} and {second} differ.", "Give both in one unit.")
                return [first, second]
    return [table.require(*names)]


def _values(table: Table, columns: list[Column]) -> Array:
    values = [table.numbers(column) for column in columns]
    for column, numbers in zip(columns, values, strict=True):
        if (numbers <= 0).any():
            row = int(np.argmax(numbers <= 0))
            raise table.refuse(f"{numbers[row]:g} has no logarithm, in {column}.", "Give peak absolute values.", row)
    return geometric_mean(*values) if len(values) == 2 else values[0]
