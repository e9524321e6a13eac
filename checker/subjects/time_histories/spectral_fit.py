"""What is held against a design spectrum: the one record of Option 1, or the mean of an Option 2 suite."""

from collections.abc import Callable, Iterator
from typing import ClassVar

import numpy as np

from checker.digits import show
from checker.engine.expressions.values import Curve
from checker.engine.figures_and_tables import Figure, Panel, Series
from checker.engine.subject import Absent, Subject, exhibit, measure
from checker.package.spectra.earthquakes import Earthquake
from checker.package.time_histories import COMPONENTS, MEAN, History, TimeHistories
from checker.seismic.curves import Array
from checker.subjects import standards
from checker.subjects.spectra import targets
from checker.subjects.study import Study
from checker.subjects.time_histories import motions
from checker.subjects.time_histories.base import DirectionSubject, absent_component, labelled, place_in_words


class Fitted(DirectionSubject):
    """One direction of an earthquake's histories."""

    def __init__(self, study: Study, name: str, quake: Earthquake, histories: TimeHistories, key: str) -> None:
        self.component = key
        self.axis = COMPONENTS[key]
        self.members = [member.components[key] for member in histories.sets]
        self.part = _in_words(histories, key)
        self.sheet = labelled(quake, self.part)
        origin = self.members[0].origin.resting_on(*(history.origin for history in self.members))
        super().__init__(study, name, origin.resting_on(quake.places[self.axis]), quake, histories)

    @classmethod
    def within(cls, study: Study, quake: Earthquake, histories: TimeHistories) -> Iterator[Subject | Absent]:
        for key in COMPONENTS:
            name = f"{quake.name}/{histories.sets[0].name if len(histories.sets) == 1 else MEAN}/{key}"
            # A mean of the sets that do have the component would hide the one that does not.
            if lacking := [member for member in histories.sets if key not in member.components]:
                yield absent_component(name, _in_words(histories, key), quake, lacking[0], key)
            else:
                yield from cls.of_direction(study, name, quake, histories, key)
        # The package says that each record meets the bounds by itself.
        for one in histories.set_by_set if histories.controls.each and len(histories.sets) > 1 else ():
            yield from (found for found in cls.within(study, quake, one) if isinstance(found, Subject))

    @classmethod
    def of_direction(
        cls, study: Study, name: str, quake: Earthquake, histories: TimeHistories, key: str
    ) -> Iterator[Subject]:
        yield cls(study, name, quake, histories, key)

    @measure("Direction", choices=tuple(COMPONENTS))
    def direction(self) -> str:
        return self.component

    def of_members(self, compute: Callable[..., Array], hz: Array, *arguments: float) -> list[Array]:
        """A curve of `motions` for each record, under this subject's conventions."""

        def of_one(history: History) -> Array:
            return compute(self.study, history, hz, *arguments, self.conventions)

        key = (compute, *self.members, hz.tobytes(), arguments, self.conventions)
        return self.study.once(key, lambda: motions.for_each(of_one, self.members))

    def with_members(self, hz: Array, curves: list[Array], every: int = 1) -> list[Series]:
        """The series of a figure: the record, or the mean before its members, which keep one point in `every`."""
        if len(curves) == 1:
            return [Series("Record", hz, curves[0])]
        members = [Series("Each set", hz[::every], curve[::every], "member") for curve in curves]
        return [Series(f"Mean of {len(curves)} sets", hz, np.mean(curves, axis=0)), *members]


class SpectralFit(Fitted):
    depends_on: ClassVar[tuple[str, ...]] = ("spectral_acceleration", "interpolation")

    def points_hz(self) -> Array:
        """The approach's frequencies inside the range of interest."""
        raise NotImplementedError

    def grid_hz(self) -> Array:
        return self.checked_hz(self.points_hz())

    def fitted_damping_pct(self) -> float:
        raise NotImplementedError

    @measure("Damping", "%", symbol="ξ")
    def damping_pct(self) -> float:
        return self.fitted_damping_pct()

    @measure("Target spectrum", "g", symbol="S_{a,target}")
    def target_sa_g(self) -> Curve:
        """The design spectrum, on the approach's grid."""
        return self._shape().curve(self.grid_hz())

    @measure("Spectral acceleration", "g", symbol="S_a")
    def sa_g(self) -> Curve:
        """The record's spectrum, or the arithmetic mean of the suite's, on the approach's grid."""
        return Curve(self.grid_hz(), np.mean(self._spectra(), axis=0))

    @measure("Ratio to the target spectrum", symbol="S_a/S_{a,target}")
    def spectral_ratio(self) -> Curve:
        target = self.target_sa_g
        return Curve(target.x, self.sa_g.y[np.isin(self.sa_g.x, target.x)] / target.y, gap=target.gap)

    @measure("Ratio of the suite's median spectrum to its mean", symbol="S_{a,median}/S_{a,mean}")
    def median_to_mean(self) -> Curve:
        """Low where a few of the records make the mean."""
        return Curve(self.sa_g.x, np.median(self._spectra(), axis=0) / self.sa_g.y)

    @exhibit
    def spectrum(self) -> Figure:
        source = self._shape().source
        named = f"Target ({'as given' if source == 'given' else source})"
        target = Series(named, self.target_sa_g.x, self.target_sa_g.y, "target")
        series = [*self.with_members(self.grid_hz(), self._spectra()), target]
        panel = Panel("Frequency (Hz)", "Spectral acceleration (g)", series)
        ratio = Series(series[0].label, self.spectral_ratio.x, self.spectral_ratio.y)
        below = Panel("Frequency (Hz)", "Ratio to the target", [ratio], y_scale="linear")
        return Figure(f"Response spectrum at {show(self.damping_pct)} % damping against its target", [panel, below])

    def _shape(self) -> targets.Shape:
        return targets.design_shape(self.study, self.quake, self.axis, self.damping_pct)

    def _spectra(self) -> list[Array]:
        hz = self.grid_hz()
        return self.of_members(motions.spectrum_g, hz, self.damping_pct)


class DampedMatch(SpectralFit):
    """A record or a suite's mean at one damping used, on Approach 1's grid: `sse/A/h1/2%`."""

    kind = "damped_match"
    _damping_pct: float

    @classmethod
    def of_direction(
        cls, study: Study, name: str, quake: Earthquake, histories: TimeHistories, key: str
    ) -> Iterator[Subject]:
        # A design spectrum that is given at a damping is taken to be used, unless the package lists those that are.
        given = (spectrum.damping_pct for spectrum in quake.spectra.get(COMPONENTS[key], ()))
        for damping_pct in dict.fromkeys(quake.stated_damping_pct or (*quake.damping_pct, *given)):
            subject = cls(study, f"{name}/{show(damping_pct, 10)}%", quake, histories, key)
            subject._damping_pct = damping_pct
            subject.part += f", {show(damping_pct, 10)} % damping"
            yield subject

    def points_hz(self) -> Array:
        return standards.approach_1_grid(*self.histories.range_hz)

    def fitted_damping_pct(self) -> float:
        return self._damping_pct


def _in_words(histories: TimeHistories, key: str) -> str:
    count = len(histories.sets)
    return place_in_words(histories.sets[0], key) if count == 1 else f"mean of {count} sets, {key.upper()}"
