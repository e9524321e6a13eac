"""The standards' tables of spectra and grids, read from rules/tables."""

from functools import cache
from typing import Any

from numpy.typing import ArrayLike

from checker import resources
from checker.formats.model import Source
from checker.formats.yaml_file import load_yaml
from checker.seismic.curves import Array, log_grid
from checker.seismic.design_spectra import broadband_shape, piecewise_power_law, stepped_grid


@cache
def table(name: str) -> Any:
    file = f"{name}.yaml"
    return load_yaml(Source(f"rules/tables/{file}", (resources.TABLES / file).read_bytes())).value


def rg160(direction: str, damping_pct: float) -> tuple[Array, Array]:
    """Corner frequencies, and ordinates per g of horizontal PGA. Raises ValueError outside the guide's dampings."""
    return broadband_shape(table("rg-1.60"), direction, damping_pct)


def appendix_a_psd(frequencies: ArrayLike) -> Array:
    """The target PSD of SRP 3.7.1 Appendix A at 1 g, in m²/s³."""
    return piecewise_power_law(table("srp-3.7.1")["appendix_a"], frequencies)


def approach_1_grid(low_hz: float, high_hz: float) -> Array:
    return stepped_grid(table("srp-3.7.1")["approach_1_grid"], low_hz, high_hz)


def approach_2_grid(low_hz: float, high_hz: float) -> Array:
    grid = table("srp-3.7.1")["approach_2_grid"]
    return log_grid(low_hz, high_hz, grid["origin_hz"], grid["per_decade"])
