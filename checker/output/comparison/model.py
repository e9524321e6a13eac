"""What a comparison of two revisions says, in the order in which it is read."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.result_data import FigureData, ResultData, Status


@dataclass(frozen=True)
class MatterChange:
    trend: str  # new, worse, changed, gone or better
    status: Status
    heading: str
    extent: str
    then: str  # the governing value, with its limit and band
    now: str
    sentences: list[str]
    source: str
    members: list[list[str]]  # subject, then, now, trend
    figure: FigureData | None


@dataclass(frozen=True)
class ValueChange:
    row: str
    quantity: str
    then: str
    now: str
    change: str
    place: str


@dataclass(frozen=True)
class TableChange:
    name: str
    summary: str
    values: list[ValueChange]
    figures: list[FigureData]
    size: float  # the logarithm of the largest ratio between its curves; infinite where other values have changed


@dataclass(frozen=True)
class DecisionChange:
    state: str  # lapsed, stands, re-signed, closed, unused, signed or unsigned
    heading: str
    extent: str
    earlier: str
    why: str


@dataclass(frozen=True)
class Comparison:
    old: ResultData
    new: ResultData
    labels: tuple[str, str]  # such as "Revision 1" and "Revision 2"
    matters: Sequence[MatterChange]
    narrowed: Sequence[str]  # what is checked less, or against other limits
    settings: Sequence[str]  # other changes to the check
    inputs: Sequence[TableChange]
    on_inputs: Sequence[str]  # what the comparison of inputs rests on
    assumptions: Sequence[str]
    cautions: Sequence[str]  # on values that pass, and were not unusual before
    decisions: Sequence[DecisionChange]
    on_decisions: str
    margins: Sequence[list[str]]  # of criteria that are met: criterion, subject, then, now
    summary: Sequence[str]

    @property
    def verdicts(self) -> list[tuple[str, ResultData]]:
        return list(zip(self.labels, (self.old, self.new), strict=True))
