"""What the analyst asks of a matching, beyond the rules."""

from dataclasses import dataclass, fields, replace

from checker.digits import show
from checker.errors import InputError, Problem

MOST_SAMPLES = 500_000

# Each number's flag and range, and whether it is whole.
_RANGES = {
    "time_step_s": ("--time-step", 0.0001, 0.1, False),
    "samples": ("--samples", 100, MOST_SAMPLES, True),
    "margin_pct": ("--margin", 0, 50, False),
    "choose": ("--choose", 1, 500, True),
}


@dataclass(frozen=True)
class Controls:
    """Each is None where it is left to the program."""

    each: bool | None = None
    time_step_s: float | None = None
    samples: int | None = None
    margin_pct: float | None = None
    choose: int | None = None

    def over(self, other: "Controls") -> "Controls":
        """These, and the other's where these say nothing."""
        stated = {field.name: getattr(self, field.name) for field in fields(self)}
        return replace(other, **{name: value for name, value in stated.items() if value is not None})


def refuse_out_of_range(controls: Controls) -> None:
    for name, (flag, low, high, is_whole) in _RANGES.items():
        value = getattr(controls, name)
        if value is not None and not (isinstance(value, int if is_whole else int | float) and low <= value <= high):
            kind = "a whole number" if is_whole else "a number"
            raise InputError(Problem(f"{flag} cannot be {value}.", f"Give {kind} from {show(low)} to {high:,}."))
