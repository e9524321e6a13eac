"""Refusals: what is wrong with an input, where, and how to mend it."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    message: str
    mend: str
    file: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}, line {self.line}"
        return f"{place + ': ' if place else ''}{self.message} {self.mend}".strip()


class InputError(ValueError):
    """One or more problems that the user can mend."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Problems:
    """Gathers refusals, so that the user hears of all of them in one run."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, *problems: Problem) -> None:
        self.found.extend(problems)

    @contextmanager
    def gathering(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.add(*error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*dict.fromkeys(self.found))


def suggest(word: object, known: Iterable[object]) -> str:
    """A mend for an unknown word: the nearest known one, or else the choices."""
    choices = {str(choice).lower(): str(choice) for choice in known}
    nearest = difflib.get_close_matches(str(word).lower()[:100], choices, n=1)
    if nearest:
        return f"Did you mean '{choices[nearest[0]]}'?"
    if not choices:
        return "None is defined."
    shown = list(choices.values())
    return f"Use one of: {', '.join(shown[:30])}{', ...' if len(shown) > 30 else ''}."
