"""How alike two ground motions are: at zero lag, and at the lag where they are most alike."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.seismic.motion import Floats, fft_size, window_slice

# A shift can push part of a record off the end, so each lag is normalised by the energy that overlaps. Counting no
# less than this share of a record's energy keeps two short ends from matching by chance.
LEAST_OVERLAP = 0.5


def correlation(
    a: Floats, step_a: float, b: Floats, step_b: float, window_s: tuple[float, float] | None = None
) -> float:
    """Pearson's coefficient at zero lag, signed; NaN where either motion is constant.

    The coarser record is interpolated to the finer step, and the shorter is padded with zeros.
    """
    step = min(step_a, step_b)
    a, b = _resampled(a, step_a, step), _resampled(b, step_b, step)
    pair = np.zeros((2, max(a.size, b.size)))
    pair[0, : a.size], pair[1, : b.size] = a, b
    if window_s is not None:
        pair = pair[:, window_slice(window_s, step)]
    if pair.size == 0 or not np.ptp(pair, axis=1).all():
        return math.nan
    a, b = pair - pair.mean(axis=1, keepdims=True)
    return float(np.clip(np.sum(a * b) / math.sqrt(np.sum(a * a)) / math.sqrt(np.sum(b * b)), -1, 1))


def closest_copies(records: Sequence[tuple[Floats, float]]) -> tuple[Floats, Floats]:
    """For each pair of (samples, time step): the peak absolute normalised cross-correlation, and its lag in seconds.

    Lags are linear and circular. `lag[i, j]` is positive where record j comes later than record i. The diagonal is
    zero, so the largest value in a row belongs to the record most like that one.
    """
    peak, lag_s = np.zeros((2, len(records), len(records)))
    step = min((time_step for _, time_step in records), default=1.0)
    motions = [_Motion.of(accel, time_step, step) for accel, time_step in records]
    size = fft_size(2 * max((motion.samples.size for motion in motions), default=1))
    transforms = [np.fft.rfft(motion.samples, size) for motion in motions]
    for i, a in enumerate(motions):
        for j, b in enumerate(motions[:i]):
            cross = np.fft.irfft(transforms[i].conj() * transforms[j], size)
            value, lag = _best_lag(a, b, np.concatenate([cross[size + 1 - a.samples.size :], cross[: b.samples.size]]))
            peak[i, j] = peak[j, i] = min(value, 1.0)
            lag_s[i, j], lag_s[j, i] = lag * step, -lag * step
    return peak, lag_s


@dataclass(frozen=True)
class _Motion:
    samples: Floats  # without the padding at either end; zero mean, unit energy
    start: int  # samples of padding removed from the front
    length: int  # with the padding
    energy: Floats  # before each sample, and after the last

    @classmethod
    def of(cls, accel: Floats, time_step: float, step: float) -> "_Motion":
        fine = _resampled(accel, time_step, step)
        changes = np.flatnonzero(np.diff(fine))
        start, stop = (changes[0], changes[-1] + 2) if changes.size else (0, 1)
        samples = fine[start:stop] - fine[start:stop].mean()
        samples /= math.sqrt(np.sum(samples**2)) or 1.0
        return cls(samples, int(start), round(len(accel) * time_step / step), np.append(0.0, np.cumsum(samples**2)))


def _best_lag(a: _Motion, b: _Motion, cross: Floats) -> tuple[float, int]:
    m, n = a.samples.size, b.samples.size
    lags = np.arange(1 - m, n)
    energy_a = a.energy[np.minimum(m, n - lags)] - a.energy[np.maximum(0, -lags)]
    energy_b = b.energy[np.minimum(n, m + lags)] - b.energy[np.maximum(0, lags)]
    candidates = [np.abs(cross) / np.sqrt(np.maximum(energy_a, LEAST_OVERLAP) * np.maximum(energy_b, LEAST_OVERLAP))]
    for period in {a.length, b.length, max(m, n), max(m, n) - 1, max(m, n) - 2}:
        if max(m, n, 3) - 2 <= period < cross.size:
            candidates.append(np.abs(cross[period:] + cross[:-period]))
    best = max(candidates, key=np.max)
    return float(best.max()), n - best.size + int(best.argmax()) + b.start - a.start


def _resampled(accel: Floats, time_step: float, step: float) -> Floats:
    if time_step == step:
        return accel
    ratio = time_step / step
    positions = np.arange(math.floor((len(accel) - 1) * ratio + 1e-6) + 1) / ratio
    return np.asarray(np.interp(positions, np.arange(len(accel)), accel))
