"""Measures of one ground motion in the time domain. Times are seconds from the first sample."""

import math
from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from checker.seismic.curves import Array

STANDARD_GRAVITY_M_S2 = 9.80665
# Straight lines between the finer samples lose 1.3 % at half the record's Nyquist frequency, against 19 % before.
UPSAMPLING = 4
RINGING_SAMPLES = 32
SHARPENED_CYCLES_PER_STEP = 0.25  # an oscillator up to here hardly feels the corners between straight lines
STRONG_MOTION, SIGNIFICANT_END = (0.05, 0.75), 0.95  # shares of the Arias intensity
LULL_S = 1.0
ROUNDING = 1e-6  # of a step: 0.29 / 0.01 falls just short of 29


def integrate(values: Array, time_step: float) -> Array:
    """The running integral by the trapezoidal rule, zero at the first sample."""
    running = np.zeros(len(values))
    np.cumsum((values[1:] + values[:-1]) * (time_step / 2), out=running[1:])
    return running


def arias_intensity_m_s(accel_m_s2: Array, time_step: float) -> float:
    """π / 2g times the integral of the squared acceleration (Arias, 1970)."""
    return math.pi / (2 * STANDARD_GRAVITY_M_S2) * float(integrate(accel_m_s2**2, time_step)[-1])


def arias_build_up(accel: Array, time_step: float) -> Array:
    """The fraction of the Arias intensity reached at each sample; all zero for a record with no motion."""
    energy = integrate(accel**2, time_step)
    return energy / (float(energy[-1]) or 1.0)


def arias_window(
    accel: Array, time_step: float, start: float = STRONG_MOTION[0], end: float = STRONG_MOTION[1]
) -> tuple[float, float]:
    first, last = arias_times(accel, time_step, (start, end))
    return first, last


def arias_times(accel: Array, time_step: float, fractions: Iterable[float]) -> list[float]:
    """When the Arias intensity first reaches each fraction, interpolated between samples."""
    build_up = arias_build_up(accel, time_step)

    def first_reaches(fraction: float) -> float:
        after = int(np.argmax(build_up >= fraction))
        if after == 0:
            return 0.0
        return float(after - (build_up[after] - fraction) / (build_up[after] - build_up[after - 1])) * time_step

    return list(map(first_reaches, fractions))


def lulls_s(accel: Array, time_step: float, window_s: tuple[float, float], share: float) -> float:
    """The time in the window that lies in some second whose root mean square is under `share` of the window's."""
    power = accel[window_slice(window_s, time_step)] ** 2
    width = round(LULL_S / time_step)
    if power.size <= width:
        return 0.0
    running = np.append(0.0, np.cumsum(power))
    starts = np.flatnonzero(running[width:] - running[:-width] < share**2 * power.mean() * width)
    return float(np.minimum(np.diff(starts, append=np.inf), width).sum() * time_step)


def window_slice(window_s: tuple[float, float], time_step: float) -> slice:
    """The samples whose times lie in the window, both ends included."""
    first, last = math.ceil(window_s[0] / time_step - ROUNDING), math.floor(window_s[1] / time_step + ROUNDING)
    return slice(max(0, first), max(0, last + 1))


def fft_size(samples: int) -> int:
    """The least length from `samples` up that is a power of two times 4, 5, 6 or 7: quick to transform."""
    unit = 1 << max(1, (samples - 1).bit_length() - 3)
    return -(-samples // unit) * unit


def band_limited(accel: Array, time_step: float) -> tuple[Array, float]:
    """The record at a finer step, read as holding nothing above its Nyquist frequency. It keeps every sample."""
    size = fft_size(len(accel) + 2 * RINGING_SAMPLES)  # zeros keep the end from ringing into the start
    transform = np.fft.rfft(accel, size)
    transform[-1] /= 2  # the Nyquist term becomes an ordinary one, which counts twice
    fine = np.fft.irfft(transform, size * UPSAMPLING) * UPSAMPLING
    # Keep the step on each side over which the record rises from zero and returns to it.
    return np.concatenate([fine[1 - UPSAMPLING :], fine[: len(accel) * UPSAMPLING]]), time_step / UPSAMPLING


def sharpened(accel: Array) -> Array:
    """The record at its own step, with each wave raised by what straight lines lose of it beside `band_limited`."""
    size = fft_size(len(accel) + 2 * RINGING_SAMPLES)
    raised = np.fft.irfft(np.fft.rfft(accel, size) * _sharpening(size), size)
    return np.concatenate([raised[-1:], raised[: len(accel) + 1]])


@lru_cache(maxsize=4)
def _sharpening(size: int) -> Array:
    cycles = np.fft.rfftfreq(size)
    return np.asarray((np.sinc(cycles / UPSAMPLING) / np.sinc(cycles)) ** 2)
