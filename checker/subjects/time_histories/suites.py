"""An earthquake's time histories as a whole, and set by set."""

from collections.abc import Iterator

from checker.engine.figures_and_tables import Table
from checker.engine.subject import Subject, exhibit, measure
from checker.package.spectra.earthquakes import Earthquake
from checker.package.spectra.firs_motions import FirsMotion
from checker.package.time_histories import COMPONENTS, History, HistorySet, TimeHistories
from checker.subjects.study import Study, stated
from checker.subjects.time_histories.base import HistorySubject
from checker.subjects.time_histories.components import Component

_BY_SET = {"PGA {} (g)": "pga_g", "Strong motion {} (s)": "strong_motion_duration_s", "To target {}": "mean_ratio"}


class Suite(HistorySubject):
    """All the time histories of one earthquake: `sse`."""

    kind = "suite"

    @classmethod
    def within(cls, study: Study, quake: Earthquake, histories: TimeHistories) -> Iterator[Subject]:
        origin = histories.origin.resting_on(*quake.places.values())
        origin = origin.resting_on(quake.origin) if isinstance(quake, FirsMotion) else origin
        yield cls(study, quake.name, origin, quake, histories)

    @measure("Analysis", choices=("linear", "nonlinear"))
    def analysis(self) -> str:
        return self.histories.analysis

    @measure("Responses combined, with no kind of analysis stated")
    def has_responses_alone(self) -> bool:
        return self.histories.responses is not None and not self.histories.is_analysis_stated

    @measure("Responses combined as", choices=("mean", "envelope"))
    def responses(self) -> str:
        return stated(self.histories.responses, "how the nonlinear responses are combined", self.key("responses"))

    @measure("Components with a random seed")
    def random_seed_count(self) -> int:
        return sum(history.is_seed_random for history in self._records())

    @measure("Components whose seed is not stated")
    def unstated_seed_count(self) -> int:
        return sum(not (history.seed or history.is_seed_random) for history in self._records())

    @measure("Own target PSDs")
    def own_target_count(self) -> int:
        return len(self.histories.own_psd)

    @measure("Records matched by seischeck")
    def self_matched_count(self) -> int:
        return sum((history.matched_by or "").lower().startswith("seischeck") for history in self._records())

    @measure("Widest range for the controlling events, highest over lowest", symbol="x_{highest}/x_{lowest}")
    def widest_event_range(self) -> float:
        """0 where the package gives none."""
        ranges = (ends for given in self.histories.event_ranges.values() for ends in given.values())
        return max((high / low for low, high in ranges), default=0.0)

    @exhibit
    def sets(self) -> Table | None:
        if self.set_count == 1:
            return None
        records = {found.history: found for found in self.study.subjects(Component) if isinstance(found, Component)}
        cells = [(heading.format(key.upper()), key, name) for heading, name in _BY_SET.items() for key in COMPONENTS]
        rows = [
            [member.name]
            + [
                getattr(records[member.components[key]], name) if key in member.components else None
                for _, key, name in cells
            ]
            for member in self.histories.sets
        ]
        note = "'To target' is the mean ratio of the record's 5 % spectrum to its target."
        return Table("The suite, set by set", ["Set", *(heading for heading, _, _ in cells)], rows, note)

    def _records(self) -> Iterator[History]:
        return (history for member in self.histories.sets for history in member.components.values())


class ComponentSet(HistorySubject):
    """Components that are applied together: `sse/A`."""

    kind = "set"

    def __init__(self, study: Study, quake: Earthquake, histories: TimeHistories, member: HistorySet) -> None:
        super().__init__(study, f"{quake.name}/{member.name}", member.origin, quake, histories)
        self._member = member
        self.part = f"set {member.name}"

    @classmethod
    def within(cls, study: Study, quake: Earthquake, histories: TimeHistories) -> Iterator[Subject]:
        return (cls(study, quake, histories, member) for member in histories.sets)

    @measure("Number of components", symbol="N")
    def component_count(self) -> int:
        return len(self._member.components)

    @measure("Components not given")
    def absent_components(self) -> list[str]:
        return [key for key in COMPONENTS if key not in self._member.components]
