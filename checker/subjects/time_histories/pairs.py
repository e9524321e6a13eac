"""Two records, and how alike they are."""

from collections.abc import Iterator
from itertools import combinations

from checker.engine.expressions.values import Located
from checker.engine.subject import Absent, Subject, measure
from checker.package.spectra.earthquakes import Earthquake
from checker.package.time_histories import COMPONENTS, HistorySet, TimeHistories
from checker.seismic.motion.correlation import correlation, motion_span
from checker.subjects.study import Study
from checker.subjects.time_histories import copies, motions
from checker.subjects.time_histories.base import HistorySubject, absent_component, place_in_words

Place = tuple[HistorySet, str]


class Pair(HistorySubject):
    """Two components of one set: `sse/A/h1+h2`."""

    kind = "pair"
    depends_on = ("correlation_window",)

    def __init__(self, study: Study, quake: Earthquake, histories: TimeHistories, one: Place, other: Place) -> None:
        self._first, self._second = self.both = one[0].components[one[1]], other[0].components[other[1]]
        second_name = other[1] if other[0] is one[0] else f"{other[0].name}/{other[1]}"
        name = f"{quake.name}/{one[0].name}/{one[1]}+{second_name}"
        self.part = _in_words(one, other)
        super().__init__(study, name, self._first.origin.resting_on(self._second.origin), quake, histories)

    @classmethod
    def within(cls, study: Study, quake: Earthquake, histories: TimeHistories) -> Iterator[Subject | Absent]:
        for member in histories.sets:
            for one, other in combinations(COMPONENTS, 2):
                if lacking := [key for key in (one, other) if key not in member.components]:
                    name, part = f"{quake.name}/{member.name}/{one}+{other}", _in_words((member, one), (member, other))
                    yield absent_component(name, part, quake, member, lacking[0])
                else:
                    yield cls(study, quake, histories, (member, one), (member, other))

    @measure("Correlation coefficient", symbol="ρ")
    def correlation(self) -> float:
        """Pearson's, with its sign, at zero lag."""
        first, second, window = self._first, self._second, None
        if self.conventions.correlation_window == "strong motion only":
            starts, ends = zip(*(motions.strong_motion_window(self.study, h) for h in self.both), strict=True)
            window = (min(starts), max(ends))
        return correlation(first.accel_g, first.time_step_s, second.accel_g, second.time_step_s, window)

    @measure("Peak cross-correlation", symbol="ρ_{max}")
    def peak_cross_correlation(self) -> Located:
        """The highest absolute normalised value over all lags, linear and circular."""
        likeness = self._likeness()
        return Located(likeness.peak, {"lag_s": likeness.lag_s})

    @measure("Peak cross-correlation of the altered records", symbol="ρ′_{max}")
    def disguised_cross_correlation(self) -> float:
        """With one run backwards, turned by 90° or stretched; or sample for sample, if their steps differ."""
        return self._likeness().disguised

    @measure("Difference in leading zeros", "s", symbol="Δt_0")
    def start_difference_s(self) -> float:
        first, second = (motion_span(h.accel_g)[0] * h.time_step_s for h in self.both)
        return abs(first - second)

    @measure("Correlation without the leading zeros", symbol="ρ_0")
    def correlation_from_starts(self) -> float:
        """Pearson's, with each record taken from its first motion."""
        first, second = ((h.accel_g[motion_span(h.accel_g)[0] :], h.time_step_s) for h in self.both)
        return correlation(*first, *second)

    @measure("Length of the shorter motion", "s", symbol="T_{shorter}")
    def shorter_motion_s(self) -> float:
        """From 5 % to 95 % of Arias intensity."""
        return min(end - start for start, end in (motions.significant_window(self.study, h) for h in self.both))

    @measure("Overlap of the two motions", symbol="T_{both}/T_{shorter}")
    def motion_overlap(self) -> float:
        """The time that both are between 5 % and 95 % of their Arias intensity, as a share of the shorter such time."""
        starts, ends = zip(*(motions.significant_window(self.study, h) for h in self.both), strict=True)
        return float(max(0.0, min(ends) - max(starts)) / self.shorter_motion_s)

    def _likeness(self) -> copies.Likeness:
        return copies.search(self.study, self.histories).likeness(*self.both)


class ClosestPair(Pair):
    """The pairs of each set, and each component with the one most like it in another set: `sse/A/h1+B/h2`."""

    kind = "closest_pair"

    @classmethod
    def within(cls, study: Study, quake: Earthquake, histories: TimeHistories) -> Iterator[Subject | Absent]:
        yield from super().within(study, quake, histories)
        places = [(member, key) for member in histories.sets for key in member.components]
        sets = [index for index, member in enumerate(histories.sets) for _ in member.components]
        for one, other in copies.search(study, histories).closest_pairs(sets) if places else ():
            yield cls(study, quake, histories, places[one], places[other])


def _in_words(one: Place, other: Place) -> str:
    return f"{place_in_words(*one)} and {other[1].upper() if other[0] is one[0] else place_in_words(*other)}"
