"""What each record format gives before units and time step are settled, and the refusals that formats share."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.errors import InputError, quoted
from checker.formats import units
from checker.formats.labels import Labels
from checker.formats.needed_key import unsettled
from checker.formats.readings import Array, ReadOptions
from checker.formats.tables.account import Account
from checker.formats.tables.headings import normalised
from checker.formats.tables.text import Text


@dataclass(frozen=True, eq=False)
class RawRecord:
    format: str
    values: Array
    unit: str | None = None  # as the file states it
    time_step_s: float | None = None  # as the file states it
    unit_line: int | None = None
    step_line: int | None = None
    notes: tuple[str, ...] = ()
    component: str = ""  # the direction, in the header's words: UP, 090, HNE
    place: tuple[int, int] = (0, 1)  # among the columns of acceleration: which it is, from 0, and how many there are
    labels: Labels = field(default_factory=Labels)  # what the heading, the titles or the sheet state
    account: Account | None = None  # where it is a column of a table


def not_acceleration(text: Text, what: str, line: int | None) -> InputError:
    return text.refuse(f"The file holds {what}, not acceleration.", "Give the acceleration record.", line)


def in_unknown_unit(text: Text, unit: str, line: int) -> InputError:
    mend = f"Give the acceleration in one of: {units.accepted('acceleration')}. Convert the values with the unit."
    return text.refuse(f"The file holds values in {unit}, which is not a known unit of acceleration.", mend, line)


def uncorrected(text: Text, evidence: str, line: int | None = 1) -> InputError:
    mend = "Give the corrected (processed) record, such as the provider's V2 or _a.smc file."
    return text.refuse(f"The record is uncorrected: {evidence}.", mend, line)


def choose_channel(text: Text, options: ReadOptions, channels: Sequence[Sequence[str]]) -> int:
    """The place of the channel that `column` means. Each channel is given by its names, its number first."""
    listed = ", ".join(f"{names[0]} ({names[1]})" if names[1:] else names[0] for names in channels[:30])
    if options.column is None:
        if len(channels) == 1:
            return 0
        refusal = text.refuse(f"The file has several channels: {listed}.", "Choose one with `column` (--column).")
        raise unsettled(refusal, "column", ((int(names[0]), " ".join(names[1:2])) for names in channels))
    wanted = normalised(str(options.column))
    for rank in range(max(map(len, channels))):
        found = [place for place, names in enumerate(channels) if wanted in map(normalised, names[rank : rank + 1])]
        if len(found) == 1:
            return found[0]
        if found:
            message = f"Several channels are called {quoted(options.column)}: {listed}."
            raise text.refuse(message, "Give the channel's number in `column` (--column).")
    if len(channels) == 1 and wanted == "1":
        return 0
    raise text.refuse(f"There is no channel {quoted(options.column)}.", f"Set `column` (--column) to one of: {listed}.")
