"""The bounds on one direction of an earthquake's time histories, as its rules set them."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from checker.engine.expressions.values import Missing
from checker.engine.rules.rule import Rule
from checker.formats.units import G_M_S2
from checker.origin import Origin
from checker.package.time_histories import History
from checker.seismic.curves import Array
from checker.seismic.matching.bounds import Aim, Bounds, Measured
from checker.subjects.study import Conventions, Study
from checker.subjects.time_histories import motions
from checker.subjects.time_histories.match import Match
from checker.subjects.time_histories.spectral_fit import SpectralFit
from checker.workflow.matching.limits import power_bands, spectrum_bands

_T = TypeVar("_T")

DURATIONS = 2.0 ** np.arange(-1, 2)  # times the seeds' mean: where the least PSD is worked out
# A rule may let a few adjacent points lapse. That is used only between bounds as close as this.
NARROW = 1.15
EVERY_UNLIMITED, LEAST_UNLIMITED = 5, 0.8  # of Approach 2's points, and times the target


@dataclass(frozen=True)
class Gauge:
    """Measures a record as the check will, under each convention that it tries."""

    of_spectrum: tuple[Conventions, ...]
    of_power: tuple[Conventions, ...]

    @classmethod
    def under(cls, own: Conventions) -> "Gauge":
        def tried(names: Sequence[str]) -> tuple[Conventions, ...]:
            others = (replace(own, **{name: choice}) for name in names for choice in Conventions.CHOICES[name])
            return tuple(dict.fromkeys([own, *others]))

        of_power = [name for name in Match.depends_on if name not in SpectralFit.depends_on]
        return cls(tried(SpectralFit.depends_on), tried(of_power))

    def __call__(self, accel: Array, time_step: float, bounds: Bounds) -> Measured:
        study, history = _NoPackage(), History(accel, time_step, Origin("", 0), window_s=bounds.window_s)
        spectra, powers = np.empty((len(self.of_spectrum), bounds.hz.size)), np.empty((1, 0))
        for damping in np.unique(bounds.damping):
            at = bounds.damping == damping
            for row, conventions in zip(spectra, self.of_spectrum, strict=True):
                row[at] = motions.spectrum_g(study, history, bounds.hz[at], 100 * damping, conventions)
        if bounds.power_hz.size:
            powers = np.array([motions.psd_g2_s(study, history, bounds.power_hz, each) for each in self.of_power])
        # A band above the Nyquist frequency has no power at all, and is divided by.
        return Measured(spectra, np.maximum(powers, 1e-100), motions.strong_motion_window(study, history))


class _NoPackage(Study):
    def __init__(self) -> None:
        pass

    def once(self, key: Hashable, compute: Callable[[], _T]) -> _T:
        return compute()


def bounds_of(rules: Sequence[Rule], match: Match, damped: Sequence[SpectralFit]) -> Bounds:
    rows = [row for subject in (match, *damped) if (row := _spectrum_limits(rules, subject)).size]
    if not rows:
        hz = match.grid_hz()
        rows = [np.array(np.broadcast_arrays(hz, match.damping_pct / 100, 0.0, np.inf, 0.0))]
    table = np.hstack([*rows, _below_the_limits(match, min(row[0].min() for row in rows))])
    hz, damping, lowest, highest, target_g = np.ascontiguousarray(table[:, np.argsort(-table[0], kind="stable")])

    durations_s = DURATIONS * match.strong_motion_duration_s
    by_duration = [list(power_bands(rules, match, duration_s)) for duration_s in durations_s.tolist()]
    power_hz = np.unique([0.0, *(one for band in by_duration[0] for one in band.hz[band.lowest > 0])])[1:]
    floors = np.zeros((durations_s.size, power_hz.size))
    for row, bands in zip(floors, by_duration, strict=True):
        for band in bands:
            np.maximum(row, np.interp(power_hz, band.hz, band.lowest, left=0, right=0) / G_M_S2**2, out=row)
    aim = Aim(target_g, _pga_of(match)) if target_g.any() else None
    return Bounds(hz, damping, lowest, highest, power_hz, durations_s, floors, Gauge.under(match.conventions), aim=aim)


def _below_the_limits(match: Match, first_hz: float) -> Array:
    """Rows that keep a record near its target where the range of interest starts below the first limit.

    Approach 1 starts at 0.2 Hz. Below that a seed would keep its own motion, times whatever factor it was scaled by.
    """
    try:
        target = match.target_sa_g
    except Missing:
        return np.empty((5, 0))
    hz, sa_g = (values[target.x < first_hz / 1.1][::EVERY_UNLIMITED] for values in (target.x, target.y))
    return np.array(np.broadcast_arrays(hz, match.damping_pct / 100, LEAST_UNLIMITED * sa_g, np.inf, sa_g))


def _pga_of(match: Match) -> float:
    try:
        return match.design_pga_g
    except Missing:
        return np.inf


def _spectrum_limits(rules: Sequence[Rule], subject: SpectralFit) -> Array:
    """Rows of frequency, damping, lowest, highest and target, at the points that have a limit."""
    if not (bands := list(spectrum_bands(rules, subject))):
        return np.empty((5, 0))
    hz, highest = bands[0].hz, np.min([band.highest for band in bands], axis=0)
    lowest = np.max([band.lowest for band in bands], axis=0)
    if has_no_lapse := [band.lowest for band in bands if not band.longest_lapse]:
        # Twice as often as the rule asks, so that a grid laid otherwise finds no long run either.
        every = min((band.longest_lapse for band in bands if band.longest_lapse), default=0) // 2 + 1
        may_lapse = (highest < NARROW * lowest) & (np.arange(hz.size) % every > 0)
        lowest = np.where(may_lapse, np.max(has_no_lapse, axis=0), lowest)
    table = np.array(np.broadcast_arrays(hz, subject.damping_pct / 100, lowest, highest, subject.target_sa_g.y))
    return np.asarray(table[:, (lowest > 0) | np.isfinite(highest)])
