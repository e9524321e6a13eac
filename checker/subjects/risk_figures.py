"""Panels that the figures of seismic risk share."""

from collections.abc import Sequence

import numpy as np

from checker.engine.exhibits import Panel, Series
from checker.package.risk import RiskSection
from checker.seismic.fragility import Fragility
from checker.seismic.hazard import Array

_TOLD_APART = 6
_IN_BACKGROUND = 30


def motion_label(section: RiskSection) -> str:
    return f"Ground motion, {section.ground_motion} (g)" if section.ground_motion else "Ground motion (g)"


def motion_grid(section: RiskSection, fragilities: Sequence[Fragility]) -> Array:
    """The motions over which the fragilities rise, and those of the hazard curve, so that the two panels line up."""
    ends = [fragility.capacity_g(probability) for fragility in fragilities for probability in (0.001, 0.99)]
    ends += [*section.hazard.mean[0][[0, -1]]] if section.hazard else []
    ends += [section.design_level_g] if section.design_level_g else []
    return np.geomspace(max(min(ends, default=0.01), 1e-3), min(max(ends, default=10), 100), 120)


def hazard_panels(section: RiskSection) -> list[Panel]:
    if section.hazard is None:
        return []
    series = [Series("Weighted curves", *curve, "member") for curve in section.hazard.alternatives[:_IN_BACKGROUND]]
    series.append(Series("Mean hazard", *section.hazard.mean))
    series += _design_level(section, section.hazard.mean[1][[0, -1]].tolist())
    return [Panel(motion_label(section), "Annual frequency of exceedance", series)]


def fragility_panel(
    section: RiskSection, motion_g: Array, components: dict[str, Fragility], *foremost: Series
) -> Panel:
    """The first few components are told apart, and the next few stand in the background."""
    named = list(components.items())
    rest = named[_TOLD_APART : _TOLD_APART + _IN_BACKGROUND]
    label = f"{len(rest)} more" + (f" of {len(named)}" if len(named) > _TOLD_APART + len(rest) else "")
    series = [
        *(Series(label, motion_g, fragility.probability(motion_g), "member") for _, fragility in rest),
        *(Series(name, motion_g, fragility.probability(motion_g), "other") for name, fragility in named[:_TOLD_APART]),
        *foremost,
        *_design_level(section, [0, 1]),
    ]
    return Panel(motion_label(section), "Probability of failure", series, y_scale="linear")


def _design_level(section: RiskSection, span: list[float]) -> list[Series]:
    level = section.design_level_g
    return [Series("Design level", [level, level], span, "target")] if level else []
