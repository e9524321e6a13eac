"""RspMatch's target: a title, two counts, the dampings, and rows of frequency, time window and ordinates."""

import re
from dataclasses import replace

from checker.formats.amounts import NUMBER, to_float
from checker.formats.readings import ReadOptions
from checker.formats.tables.table import Table, small_table
from checker.formats.tables.text import Text


def _header(text: Text) -> tuple[int, list[float]] | None:
    """The number of frequencies, and the dampings as fractions."""
    rows = [re.findall(r"[^\s,;]+", line) for line in text.head(4)]
    if len(rows) < 4 or len(rows[1]) != 2 or not all(re.fullmatch("[0-9]{1,6}", count) for count in rows[1]):
        return None
    count, dampings = map(int, rows[1])
    if (len(rows[2]), len(rows[3])) != (dampings, 3 + dampings) or not all(re.fullmatch(NUMBER, d) for d in rows[2]):
        return None
    return count, list(map(to_float, rows[2]))


def recognises(text: Text) -> bool:
    return _header(text) is not None


def read(text: Text, options: ReadOptions) -> Table:
    """The target as an ordinary table of a spectrum, without the time windows."""
    count, dampings = _header(text) or (0, [])
    if not dampings or not all(0 < damping < 1 for damping in dampings):
        raise text.refuse("The dampings are not fractions between 0 and 1.", "Write 5 % as 0.05.", 3)
    rows = [re.findall(r"[^\s,;]+", line[:2000]) for line in text.lines[3:]]
    for number, row in enumerate(rows, 4):
        if row and len(row) != 3 + len(dampings):
            message = f"The row has {len(row)} numbers, and the header calls for {3 + len(dampings)}."
            raise text.refuse(message, "Give the frequency, two times, and one value for each damping.", number)
    if (found := sum(map(bool, rows))) != count:
        raise text.refuse(
            f"The file has {found} frequencies, and its header states {count}.", "Give the whole file.", 2
        )
    header = "\t".join(["Frequency (Hz)", *(f"{100 * damping:g}% damping" for damping in dampings)])
    lines = [text.lines[0], "", header, *("\t".join(row[:1] + row[3:]) for row in rows)]
    return small_table(replace(text, lines=lines), options)
