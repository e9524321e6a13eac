"""What ties a disposition to its finding."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from checker.digits import is_number, show
from checker.engine.expressions.values import Curve, plain
from checker.engine.findings.judge import Outcome
from checker.engine.rules.rule import Rule
from checker.engine.subject import FindSubjects, Subject
from checker.origin import Origin, digest


@dataclass(frozen=True)
class Fingerprints:
    project: str
    # Digests of the data behind an origin; the flag asks for all that a reviewer's judgement of it takes in.
    data_behind: Callable[[Origin, bool], Sequence[str]]
    subjects: FindSubjects

    def of(self, rule: Rule, subject: Subject, outcome: Outcome, readings: Mapping[str, Any]) -> str:
        """Return a digest that changes with the project, the data and the limit, and not with wording or layout."""
        comparison = outcome.comparison
        if rule.rests_on:
            about = (one for kind in rule.rests_on for one in self.subjects(kind) if isinstance(one, Subject))
            data: Sequence[Any] = sorted([one.kind, one.name, *self.data_behind(one.origin, False)] for one in about)
        else:
            data = self.data_behind(subject.rests_on, comparison is None or comparison.margin is None)
        limit = coarse(comparison.limit) if comparison else None
        project = " ".join(self.project.casefold().split())
        content = [project, rule.id, subject.name, outcome.status, limit, data, coarse_readings(readings)]
        return f"sha256:{digest(content)}"


def coarse_readings(readings: Mapping[str, Any]) -> dict[str, Any]:
    return {name: coarse(value) for name, value in readings.items()}


def coarse(value: Any) -> Any:
    """Return a reading without the last digits, which differ between machines."""
    if isinstance(value, Curve):
        return [len(value.y), f"{value.y.min():.4g}", f"{value.y.max():.4g}", f"{value.y.mean():.4g}"]
    value = plain(value)
    return show(value) if is_number(value) else value
