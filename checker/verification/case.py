"""A verification case: our numbers beside those of a published table or a closed form."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Comparison:
    label: str
    expected: float
    computed: float
    relative: float = 0.0
    absolute: float = 0.0

    @property
    def tolerance(self) -> float:
        return max(self.absolute, self.relative * abs(self.expected))

    @property
    def agrees(self) -> bool:
        return bool(abs(self.computed - self.expected) <= self.tolerance)


@dataclass(frozen=True)
class Case:
    id: str
    source: str  # the document's title and table, or the closed form
    rules: tuple[str, ...]  # ids of the rules that rest on these numbers
    run: Callable[[], Iterable[Comparison]]
