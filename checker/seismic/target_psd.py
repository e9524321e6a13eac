"""The power spectral density that a design response spectrum implies, by random vibration theory."""

import math

import numpy as np
from numpy.typing import ArrayLike

from checker.seismic.motion import Floats

POINTS_PER_DECADE = 60
ITERATIONS = 12
STRONG_SHARE = 0.7


def derive_target_psd(
    spectrum_hz: ArrayLike, spectrum_sa: ArrayLike, duration_s: float, frequencies: ArrayLike, damping: float = 0.05
) -> Floats:
    """The PSD, in (units of spectrum_sa)² s, of motions whose mean response spectrum is the one given."""
    table_hz, table_sa = np.asarray(spectrum_hz, dtype=np.float64), np.asarray(spectrum_sa, dtype=np.float64)
    hertz = 10 ** (np.arange(-1.3 * POINTS_PER_DECADE, 2 * POINTS_PER_DECADE + 1) / POINTS_PER_DECADE)
    sa = np.exp(np.interp(np.log(hertz), np.log(table_hz), np.log(table_sa))) * np.minimum(1, hertz / table_hz[0]) ** 2
    omega = 2 * math.pi * hertz
    time = duration_s / STRONG_SHARE
    effective = (damping / -np.expm1(-2 * damping * omega * time))[:, None]
    ratio = omega / omega[:, None]
    transfer = omega * math.log(10) / POINTS_PER_DECADE / ((1 - ratio**2) ** 2 + (2 * effective * ratio) ** 2)
    density = sa**2 * 4 * damping / (math.pi * omega * 9)
    for _ in range(ITERATIONS):
        m0, m1, m2 = (transfer @ (density * omega**k) for k in range(3))
        crossings = time / math.pi * np.sqrt(m2 / m0)
        bandwidth = np.sqrt(1 - m1**2 / (m0 * m2))
        root = np.sqrt(2 * np.log(np.maximum(1.33, crossings * np.minimum(1, 1.63 * bandwidth**0.45 - 0.38))))
        density *= sa**2 / (m0 * (root + 0.5772 / root) ** 2)
    return np.asarray(np.exp(np.interp(np.log(frequencies), np.log(hertz), np.log(density))))
