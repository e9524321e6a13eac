"""A structure's `supporting_media`. Amounts are in SI."""

import math
from dataclasses import dataclass

from checker.formats.units import G_M_S2
from checker.formats.yaml_file import Node
from checker.origin import Origin
from checker.package.reader import Reader

# A layer's keys, each with its dimension and the other headings that a table may give it.
_COLUMNS = {
    "bottom": ("length", ("bottom_depth", "depth_to_bottom")),
    "shear_wave_velocity": ("velocity", ("vs",)),
    "shear_modulus": ("stress", ("gmax",)),
    "poisson_ratio": (None, ("poissons_ratio", "poisson_s_ratio", "poisson", "nu")),
    "density": ("density", ()),
    "unit_weight": ("unit_weight", ()),
}
_FASTEST_ROCK_M_S = 6000.0


@dataclass(frozen=True)
class Layer:
    top: float
    bottom: float
    shear_wave_velocity: float | None
    shear_modulus: float | None
    poisson_ratio: float | None
    density: float | None


@dataclass(frozen=True)
class SupportingMedia:
    embedment_depth: float | None
    soil_depth: float | None
    layering: str | None
    groundwater_elevation: float | None
    foundation_dimensions: tuple[float, ...] | None
    structure_height: float | None
    profile: tuple[Layer, ...] | None
    soft_soil_studies: str | None
    origin: Origin


def read_media(node: Node, structure: str, reader: Reader) -> SupportingMedia:
    def length(entry: Node, lowest: float = 0.0) -> float:
        metres = reader.quantity(entry, "length")
        if metres < lowest:
            raise entry.refuse(f"'{entry.text}' is negative.", "Give depths and sizes as positive lengths.")
        return metres

    def optional(key: str, lowest: float = 0.0) -> float | None:
        return reader.attempt(length, node[key], lowest) if key in node else None

    return SupportingMedia(
        embedment_depth=optional("embedment_depth"),
        soil_depth=optional("soil_depth"),
        layering=node.get_text("layering"),
        groundwater_elevation=optional("groundwater_elevation", -math.inf),
        foundation_dimensions=reader.each(node.each("foundation_dimensions"), lambda entry, _: length(entry)) or None,
        structure_height=optional("structure_height"),
        profile=(reader.attempt(_profile, node["profile"], structure, reader) or None) if "profile" in node else None,
        soft_soil_studies=node.get_text("soft_soil_studies"),
        origin=reader.origin(node),
    )


def _profile(node: Node, structure: str, reader: Reader) -> tuple[Layer, ...]:
    layers: list[Layer] = []
    for place, row in _rows_of_table(node, structure, reader) if "file" in node else _rows_inline(node, reader):
        top = layers[-1].bottom if layers else 0.0
        if row["bottom"] <= top:
            raise place.refuse("This layer ends no deeper than it starts.", "List the layers from the surface down.")
        for key, amount in row.items():
            if not (0 <= amount <= 0.5 if key == "poisson_ratio" else amount > 0):
                raise place.refuse(f"'{key}' is out of its physical range.", "Correct it.")
        if row.get("shear_wave_velocity", 0) > _FASTEST_ROCK_M_S:
            raise place.refuse("The shear-wave velocity is above that of any rock.", "Check its unit.")
        density = row.get("density", row["unit_weight"] / G_M_S2 if "unit_weight" in row else None)
        properties = (row.get(key) for key in ("shear_wave_velocity", "shear_modulus", "poisson_ratio"))
        velocity, modulus, poisson_ratio = properties
        layers.append(Layer(top, row["bottom"], velocity, modulus, poisson_ratio, density))
    return tuple(layers)


def _rows_inline(node: Node, reader: Reader) -> list[tuple[Node, dict[str, float]]]:
    def amount(entry: Node, dimension: str | None) -> float:
        return reader.quantity(entry, dimension) if dimension else float(entry.value)

    return [
        (layer, {key: amount(layer[key], dimension) for key, (dimension, _) in _COLUMNS.items() if key in layer})
        for layer in node.children.values()
    ]


def _rows_of_table(node: Node, structure: str, reader: Reader) -> list[tuple[Node, dict[str, float]]]:
    table = reader.table(node)
    columns = {}
    for key, (dimension, aliases) in _COLUMNS.items():
        is_optional = key != "bottom"
        if column := table.find(key, *aliases) if is_optional else table.require(key, *aliases):
            columns[key] = (
                table.quantities(column, dimension, optional=is_optional)
                if dimension
                else table.numbers(column, optional=True)
            )
    reader.note(node, f"soil profile of {structure}", table.reading(), samples=len(table))
    return [
        (
            Node(None, node.get("file"), line),
            {key: float(values[row]) for key, values in columns.items() if not math.isnan(values[row])},
        )
        for row, line in enumerate(table.lines)
    ]
