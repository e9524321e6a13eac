"""The spectra of ESM and ITACA (DYNA 1.x): a record's header, and then rows of period and ordinate."""

import re
from dataclasses import replace

from checker.errors import quoted
from checker.formats.readings import ReadOptions
from checker.formats.records.plain_text import first_numeric_line
from checker.formats.records.providers import esm
from checker.formats.tables.table import Table
from checker.formats.tables.text import Text

recognises = esm.recognises


def read(text: Text, options: ReadOptions) -> Table:
    """As an ordinary table. Of the header, which describes the record, only what bears on the spectrum is kept."""
    header, first = esm.header_of(text), first_numeric_line(text)
    kind, kind_line = header.get("DATA_TYPE", ("", 1))
    if not re.search(r"acc.*spectr|spectr.*acc|^p?sa\b", kind, re.IGNORECASE) or "FOURIER" in kind.upper():
        message = f"The file holds {quoted(kind)}, and not an acceleration response spectrum."
        raise text.refuse(message, "Give the file whose name ends in SA.ASC.", kind_line)
    lines = [""] * first + text.lines[first:]
    for key, name in (("DATA_TYPE", "Kind"), ("UNITS", "Units"), ("STREAM", "Channel")):
        if key in header:
            lines[header[key][1] - 1] = f"# {name}: {header[key][0]}"
    lines[first - 1] = f"Period (s)  Sa ({header.get('UNITS', ('', 1))[0]})"
    return Table(replace(text, lines=lines), options)
