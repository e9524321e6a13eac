"""The band in which a recording has enough content to be shaped to a target."""

import numpy as np

from checker.seismic.curves import Array
from checker.seismic.motion.psd import OTHER_TAPER, smoothed_psd

HALF_WIDTH = 0.1  # narrower than a design PSD's, so that a filter's corner shows


def gains_needed(accel: Array, time_step: float, hertz: Array, target_psd: Array) -> Array:
    """The factor on the record's amplitudes that gives each frequency the target's power, over the usual such factor.

    The usual factor is the lowest quartile, since most of the range can lie outside a narrow band.
    """
    whole_s = (0.0, accel.size * time_step)
    psd = smoothed_psd(accel - accel.mean(), time_step, whole_s, hertz, half_width=HALF_WIDTH, taper=OTHER_TAPER)
    gains = np.sqrt(np.maximum(target_psd, 1e-100) / np.maximum(psd, 1e-200))
    return np.asarray(gains / np.quantile(gains, 0.25))


def band_hz(hertz: Array, gains: Array, most_gain: float, time_step: float) -> tuple[float, float]:
    """The longest run of the rising frequencies that need no more than this gain, up to the Nyquist frequency."""
    beyond = np.concatenate([[-1], np.flatnonzero(gains > most_gain), [hertz.size]])
    longest = int(np.diff(beyond).argmax())
    first, last = np.clip([beyond[longest] + 1, beyond[longest + 1] - 1], 0, hertz.size - 1)
    return float(hertz[first]), min(float(hertz[last]), 0.5 / time_step)
