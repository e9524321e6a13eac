"""What a file says that its numbers are: their direction, their damping and their statistic."""

import math
from dataclasses import dataclass
from typing import Generic, TypeVar

DEFAULT_DAMPING_PCT = 5.0
MEAN, ONE_SOURCE = "mean", "one source type"

_T = TypeVar("_T", covariant=True)
_IN_WORDS = {"median": "the median", "fractile": "a fractile", "realisation": "one realisation"}


@dataclass(frozen=True)
class Stated(Generic[_T]):
    value: _T
    evidence: str  # where the file says so, in words for a message: "the heading 'Vertical (g)'"
    line: int | None = None
    column: int | None = None  # from 0
    against: "Stated[_T] | None" = None  # a note that says otherwise than this title


@dataclass(frozen=True)
class Labels:
    """Each is None where the file does not state it."""

    direction: Stated[str] | None = None  # "horizontal" or "vertical"
    # H1, H2, V, X, Y, Z, E, N, L, T, or an azimuth such as 090.
    axis: str | None = None
    # Where only X, Y or Z shows the direction. Some models have Y upward.
    is_direction_by_convention: bool = False
    damping_pct: Stated[float] | None = None
    statistic: Stated[str] | None = None  # "mean", "median", "fractile", "realisation" or "one source type"

    @property
    def stated_damping_pct(self) -> float | None:
        return self.damping_pct.value if self.damping_pct else None

    @property
    def is_vertical(self) -> bool:
        """Whether it is said in so many words."""
        return bool(self.direction and self.direction.value == "vertical" and not self.is_direction_by_convention)

    def not_the_mean(self) -> str | None:
        """Why this is not the mean of the whole hazard, as a sentence; None if it is, or if nothing is stated."""
        if self.statistic is None or self.statistic.value == MEAN:
            return None
        what = _IN_WORDS.get(self.statistic.value, "the share of one source type or model")
        return f"By {self.statistic.evidence}, this is {what}, and not the mean of the whole hazard."

    def not_at_5_pct(self) -> str | None:
        if self.damping_pct and (note := self.damping_pct.against):
            said = (f"by {one.evidence} it is at {one.value:g} % damping" for one in (self.damping_pct, note))
            return f"The table contradicts itself: {', and '.join(said)}."
        if self.damping_pct is None or math.isclose(self.damping_pct.value, DEFAULT_DAMPING_PCT):
            return None
        return f"By {self.damping_pct.evidence}, this is at {self.damping_pct.value:g} % damping, and not at 5 %."
