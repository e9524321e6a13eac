"""The second stage: a small change that meets every bound at once, and lies just above the target.

Penalties for the bounds are lowered together with others, for standing above the target and for leaving the seed. From
round to round each floor is raised by what it was missed by (the method of multipliers), so that it holds however the
others pull. What ties the record to its seed fades, so the first record that is good enough is about as like its seed
as any.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.seismic.curves import Array
from checker.seismic.matching import penalties
from checker.seismic.matching.bounds import CORRELATION_ROOM, DURATION, PEAK_PRODUCTS, Bounds, Measured
from checker.seismic.matching.changes import Changes
from checker.seismic.matching.descent import Descent
from checker.seismic.matching.oscillators import Oscillators
from checker.seismic.matching.penalties import Companion, Penalty
from checker.seismic.matching.seed import Seed
from checker.seismic.motion.correlation import correlation

ROUNDS, STEPS = 40, 12
PATIENCE = 7  # rounds without headway, after which the search gives up
NARROW_MISS = 0.01  # an excess that is still within the room
# A penalty only ever nears its own bound, so it is set further in: by this many times the room, or for the spectrum's
# floor, where every per cent counts, by this share.
INWARD, ABOVE_FLOOR = 2.0, 0.005
MOST_RAISED, MOST_RAISED_POWER = 1.5, 2.0
MOST_SCALING = 1.1  # of a record that a round leaves just short

# The weights of what ties a record to its seed: in the first round, and those that last.
LIKENESS, BUILD_UP, WANDER, FADING = 10.0, 30.0, 3.0, 0.35
LASTING_LIKENESS, LASTING_BUILD_UP = 1.5, 5.0
LEAST_LIKENESS, LEAST_LIKENESS_WEIGHT = 0.73, 50.0
RETOUCH = 0.05  # the share of the first weights with which the search begins on a record that is nearly right
# The weights of standing above the target, and the ratios to it that cost nothing.
SPECTRUM_SURPLUS, PGA_SURPLUS = 0.3, 0.3
FREE_SPECTRUM, FREE_PGA = 1.025, 1.05
# After these rounds all that is only wanted fades too, and leaves the bounds.
WANTING_ROUNDS, YIELDING = 8, 0.7


class Attempt(NamedTuple):
    accel: Array
    measured: Measured
    excess: float  # beyond the bounds with their room, at worst, as a share; zero or less where all are met
    surplus: float  # beyond what is near enough to the target, likewise

    @property
    def faults(self) -> tuple[float, float]:
        """Orders attempts from the best: the bounds come first."""
        return max(self.excess, 0), max(self.surplus, 0)

    def gains_on(self, other: "Attempt") -> bool:
        if other.excess > 0:
            return self.excess < 0.95 * other.excess
        return self.excess <= 0 and self.surplus < other.surplus - 0.001


def correlation_excess(accel: Array, companion: Companion, time_step: float) -> float:
    other, limit = companion
    spans = penalties.shared_spans(accel, other, time_step)
    highest = max(abs(correlation(accel[span], time_step, other[span], time_step)) for span in spans)
    return highest - limit * (1 - CORRELATION_ROOM)


def search(start: Array, seed: Seed, bounds: Bounds, companions: Sequence[Companion] = (), *, is_near: bool) -> Attempt:
    """The first record that meets the bounds and is near enough to the target, or else the one that came nearest.

    Where not all can be had, it gives up nearness to the target, then the other conventions, and then the ranges of
    the peaks.
    """
    whole = _Search(seed, bounds, companions)
    best = whole.best_from(start, is_near)
    if best.excess <= 0:
        return best
    best = _Search(seed, replace(bounds, conventions=slice(1)), companions).best_from(best.accel, True)
    if best.excess > NARROW_MISS and PEAK_PRODUCTS.keys() & bounds.ranges.keys():
        ranges = {name: ends for name, ends in bounds.ranges.items() if name not in PEAK_PRODUCTS}
        best = _Search(seed, replace(bounds, ranges=ranges), companions).best_from(start, is_near)
    return whole.assessed(best.accel)


class _Search:
    def __init__(self, seed: Seed, bounds: Bounds, companions: Sequence[Companion]) -> None:
        self._seed, self._bounds, self._companions = seed, bounds, companions
        self._with_room = bounds.narrowed()

    def assessed(self, accel: Array, measured: Measured | None = None) -> Attempt:
        seed, with_room = self._seed, self._with_room
        measured = measured or self._bounds.measured(accel, seed.time_step)
        values = {DURATION: measured.duration_s, **penalties.peak_products(accel, seed)}
        excesses = [max(low / values[name], values[name] / high) - 1 for name, (low, high) in with_room.ranges.items()]
        excesses += [correlation_excess(accel, companion, seed.time_step) for companion in self._companions]
        return Attempt(accel, measured, max([with_room.excess(measured), *excesses]), self._bounds.surplus(measured))

    def best_from(self, start: Array, is_near: bool) -> Attempt:
        best, stale = self.assessed(start), 0
        for attempt in self._rounds(best, is_near) if any(best.faults) else ():
            stale = 0 if attempt.gains_on(best) else stale + 1
            best = min(best, attempt, key=lambda one: one.faults)
            if not any(best.faults) or stale >= PATIENCE:
                break
        return best

    def _rounds(self, latest: Attempt, is_near: bool) -> Iterator[Attempt]:
        seed, bounds, start = self._seed, self._bounds, latest.accel
        oscillators = Oscillators(bounds.hz, bounds.damping, seed.time_step, start.size)
        changes = Changes(start, seed, bounds, oscillators.spectrum(start))
        descent, weights, wanted = Descent(changes.size), changes.oscillator_weights, FREE_SPECTRUM * bounds.wanted
        inner = replace(bounds.narrowed(INWARD), lowest=self._with_room.lowest * (1 + ABOVE_FLOOR))
        raised, raised_power = np.ones(bounds.hz.size), np.ones(bounds.power_hz.size)
        terms: list[Penalty] = []

        def objective(point: Array) -> tuple[float, Array]:
            accel = changes.applied(point)
            gradient = np.zeros(accel.size)
            return sum(term(accel, gradient) for term in terms), changes.transposed(gradient)

        for number in range(ROUNDS):
            first, lasting = FADING**number * (RETOUCH if is_near else 1), YIELDING ** max(0, number - WANTING_ROUNDS)
            aims = replace(inner, lowest=inner.lowest * raised, power_floors=inner.power_floors * raised_power)
            leaning = SPECTRUM_SURPLUS * lasting
            terms = [
                penalties.of_spectrum(latest.accel, latest.measured, aims, oscillators, weights, wanted, leaning),
                *self._of_other_bounds(latest, aims),
                *self._of_leaving_seed(first, lasting),
            ]
            if bounds.aim:
                most_g = FREE_PGA * bounds.aim.pga_g * (1 + (bounds.margin or 0))
                terms.append(penalties.of_peak_acceleration(most_g, PGA_SURPLUS * lasting))
            if not is_near:
                terms.append(penalties.of_wander(start, seed, WANDER * first))
            descent.run(objective, STEPS)
            latest = self.assessed(changes.applied(descent.point))
            yield min(latest, self._on_floor(latest), key=lambda one: one.faults)

            spectra, powers, _ = latest.measured
            raised = np.clip(raised + inner.lowest / spectra.min(axis=0) - 1, 1, MOST_RAISED)
            short = inner.power_floor(latest.measured.duration_s) / powers.min(axis=0) - 1
            raised_power = np.clip(raised_power + short, 1, MOST_RAISED_POWER)

    def _on_floor(self, attempt: Attempt) -> Attempt:
        """Scaled so that it just clears its floors, by more than the digits that are written can lose."""
        factor = 1.0001 * self._with_room.scales(attempt.measured)[0]
        if not 1 / MOST_SCALING < factor < MOST_SCALING:
            return attempt
        return self.assessed(factor * attempt.accel, attempt.measured.scaled(factor))

    def _of_leaving_seed(self, first: float, lasting: float) -> list[Penalty]:
        seed, whole = self._seed, slice(None)
        return [
            penalties.of_correlation(seed.accel, whole, 1, 1, max(LIKENESS * first, LASTING_LIKENESS * lasting)),
            penalties.of_correlation(seed.accel, whole, LEAST_LIKENESS, 1, LEAST_LIKENESS_WEIGHT * lasting),
            penalties.of_build_up(seed, max(BUILD_UP * first, LASTING_BUILD_UP * lasting)),
        ]

    def _of_other_bounds(self, latest: Attempt, aims: Bounds) -> Iterator[Penalty]:
        accel, measured, step = latest.accel, latest.measured, self._seed.time_step
        if aims.power_hz.size:
            yield penalties.of_power(accel, measured, aims, step)
        if DURATION in aims.ranges:
            yield penalties.of_duration(accel, measured, *aims.ranges[DURATION], step)
        if ranges := {name: ends for name, ends in aims.ranges.items() if name in PEAK_PRODUCTS}:
            yield penalties.of_peaks(accel, ranges, self._seed)
        for other, limit in self._companions:
            most = max(0, min(limit * (1 - INWARD * CORRELATION_ROOM), limit - 0.01))
            for span in penalties.shared_spans(accel, other, step):
                yield penalties.of_correlation(other, span, -most, most, penalties.CORRELATION_WEIGHT)
