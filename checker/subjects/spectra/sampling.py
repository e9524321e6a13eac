"""What the spacing of a spectrum's points leaves unknown, and ordinates that stand apart from their neighbours."""

import numpy as np
from numpy.typing import NDArray

from checker.engine.expressions.values import Curve, Located
from checker.formats.readings import PGA_HZ
from checker.seismic.curves import Array, loglog

# On log-log axes a response spectrum rises at most as f² (constant displacement). Past its peak it falls about as 1/f.
_STEEPEST, _USUAL_FALL = 2.0, -1.0
_POINTS_IN_A_GAP = 25
_NEIGHBOURS_WITHIN = 2.6  # a factor in frequency; further apart, a real peak or corner can stand alone


def widest_gap(spectrum: Curve, low_hz: float, before_hz: float, is_at_peak: bool = False) -> Located:
    """Return the greatest ratio of a frequency to the one before, and where it lies; 1 where there is none.

    Only what lies above `low_hz` counts, of the steps that begin under `before_hz`. `is_at_peak` keeps to the steps
    on either side of a peak.
    """
    hz = np.clip(spectrum.x, low_hz, PGA_HZ)
    counted = (hz[:-1] < before_hz) & (_beside_a_peak(spectrum.y) if is_at_peak else True)
    steps = np.where(counted, hz[1:] / hz[:-1], 1.0)
    if not counted.any():
        return Located(1.0, {})
    index = int(steps.argmax())
    return Located(float(steps[index]), {"frequency_hz": float(hz[index]), "to_frequency_hz": float(hz[index + 1])})


def with_hidden_peaks(spectrum: Curve, widest: float, low_hz: float, before_hz: float) -> Curve:
    """Return the most that a spectrum could be inside its steps that are wider than `widest`.

    That is where the slopes on the two sides of a step meet, when they are continued into it.
    """
    hz, sa_g = spectrum.x, spectrum.y
    slopes = np.diff(np.log(sa_g)) / np.diff(np.log(hz))
    rises, falls = np.append(_STEEPEST, slopes[:-1]), np.append(slopes[1:], _USUAL_FALL)
    x, y = [np.empty(0)], [np.empty(0)]
    for at in np.flatnonzero((hz[1:] > widest * np.maximum(hz[:-1], low_hz)) & (hz[:-1] < before_hz)):
        x.append(within := np.geomspace(max(hz[at], low_hz), hz[at + 1], _POINTS_IN_A_GAP))
        from_left = sa_g[at] * (within / hz[at]) ** min(rises[at], _STEEPEST)
        from_right = sa_g[at + 1] * (within / hz[at + 1]) ** max(falls[at], -_STEEPEST)
        y.append(np.maximum(np.minimum(from_left, from_right), loglog(within, hz, sa_g)))
    return Curve(np.concatenate(x), np.concatenate(y))


def with_peak_held(spectrum: Curve, widest: float, fall: float) -> Curve:
    """Return the inside of a wide last step that begins on the peak: level, and then falling as 1 / f ** `fall`."""
    hz, sa_g = spectrum.x, spectrum.y
    if len(hz) < 2 or sa_g.argmax() != len(hz) - 2 or hz[-1] <= widest * hz[-2]:
        return Curve(np.empty(0), np.empty(0))
    within = np.geomspace(hz[-2], hz[-1], _POINTS_IN_A_GAP)[1:-1]
    return Curve(within, np.minimum(sa_g[-2], sa_g[-1] * (hz[-1] / within) ** fall))


def over_neighbours(spectrum: Curve) -> Curve:
    """Return each ordinate over the nearer of its two neighbours' values, where it lies outside both; else 1."""
    hz, sa_g = spectrum.x, spectrum.y
    ratio = np.ones(len(hz))
    nearer = np.clip(sa_g[1:-1], np.minimum(sa_g[:-2], sa_g[2:]), np.maximum(sa_g[:-2], sa_g[2:]))
    # A notch is no less odd for having distant neighbours.
    is_close = np.minimum(hz[2:] / hz[1:-1], hz[1:-1] / hz[:-2]) <= _NEIGHBOURS_WITHIN
    ratio[1:-1] = np.where(is_close | (sa_g[1:-1] < nearer), sa_g[1:-1] / nearer, 1.0)
    return Curve(hz, ratio)


def _beside_a_peak(sa_g: Array) -> NDArray[np.bool_]:
    """Return which steps have a peak at one of their ends."""
    padded = np.concatenate([[np.inf], sa_g, [0.0]])
    is_peak = (sa_g > padded[:-2] * (1 + 1e-9)) & (sa_g >= padded[2:])
    return np.asarray(is_peak[:-1] | is_peak[1:])
