"""Curves that are straight between their points on log-log axes."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

# Grid points such as 0.1 × 10^(100/100) miss a tabulated end by a rounding error.
_ROUNDING = 1e-9


def inside(x: ArrayLike, low: float, high: float) -> NDArray[np.bool_]:
    points = np.asarray(x, dtype=float)
    return (points >= low * (1 - _ROUNDING)) & (points <= high * (1 + _ROUNDING))


def loglog(x: ArrayLike, xp: ArrayLike, fp: ArrayLike) -> Array:
    """Interpolates on log-log axes. Outside the table the answer is NaN: nothing is extrapolated."""
    known = np.asarray(xp, dtype=float)
    values = np.exp(np.interp(np.log(x), np.log(known), np.log(fp)))
    return np.where(inside(x, known[0], known[-1]), values, np.nan)


def uncovered(low: float, high: float, table_low: float, table_high: float) -> list[tuple[float, float]]:
    """The parts of the band from `low` to `high` that a table does not reach."""
    bands = []
    if low < table_low * (1 - _ROUNDING):
        bands.append((low, min(table_low, high)))
    if high > table_high * (1 + _ROUNDING):
        bands.append((max(table_high, low), high))
    return bands


def log_grid(low: float, high: float, origin: float, per_decade: int) -> Array:
    """The points origin × 10^(k / per_decade) that lie from `low` to `high`."""
    first, last = (per_decade * np.log10(end / origin) for end in (low, high))
    points = origin * 10.0 ** (np.arange(np.floor(first), np.ceil(last) + 1) / per_decade)
    return np.asarray(points[inside(points, low, high)], dtype=float)
