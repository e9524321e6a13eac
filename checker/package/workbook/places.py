"""Says where in package.xlsx a key is, for advice that names the key."""

import re
from collections.abc import Iterator
from functools import cache

from checker.formats.readings import EXPLAINING_KEYS
from checker.package.tabular.fields import KIND, label_of
from checker.package.workbook import layout

_KEY = re.compile(r"(?<!\w)(['`])([a-z](?:[a-z0-9_.]|, |\[[^\]]*\])*)\1")
_ENTRY = re.compile(r"\[[^\]]*\]")  # as in structures[RB].firs
_MOST_PLACES = 2


def where_to_type(advice: str, cell: str | None, *, is_of_data: bool = False) -> str:
    """A sentence to follow the advice, with the sheet and heading of each key that it quotes; or nothing.

    `cell` is what the advice is about, and settles a doubt. Advice on a table of data sets keys in backticks, and its
    other quoted words are the table's own headings.
    """
    own = (cell or "").rpartition("!")[0].strip("'")
    is_of_data = is_of_data and own not in (layout.LINKS, *(sheet.title for sheet in layout.sheets()))
    quoted = (words for mark, words in _KEY.findall(advice) if mark == "`" or not is_of_data)
    keys = (key for words in quoted for key in _ENTRY.sub("", words).split(", "))
    places = dict.fromkeys(filter(None, (_place(key, own) for key in keys)))
    return f" In the workbook: {'; '.join(places)}." if places else ""


@cache
def _place(key: str, own_sheet: str) -> str:
    if key in EXPLAINING_KEYS:
        return f"{label_of((key,))}, beside the table's sheet name"
    found = [place for place in _places() if f".{place[0]}".endswith(f".{key}")]
    found = [place for place in found if place[0] == key] or found
    above = next((sheet.key for sheet in layout.sheets() if sheet.title == own_sheet), None)
    near = [place for place in found if place[1] == own_sheet] or [
        place for place in found if above and place[0].startswith(f"{above}.")
    ]
    by_sheet: dict[str, str] = {}
    for _, title, heading in sorted(near or found, key=lambda place: place[0].count(".")):
        by_sheet.setdefault(title, f"sheet {title}, {heading}" if heading else f"sheet {title}")
    return "; or ".join(by_sheet.values()) if len(by_sheet) <= _MOST_PLACES else ""


@cache
def _places() -> list[tuple[str, str, str]]:
    """Each key's dotted path, its sheet, and its heading there. A group of keys is at the first of them."""

    def of(sheet: layout.Sheet) -> Iterator[tuple[str, str, str]]:
        yield sheet.key, sheet.title, ""
        for field in sheet.own_fields:
            if field.key != KIND and not field.is_table:
                # The components of a set share their columns.
                is_shared = field.path[0] in sheet.kinds and field.path[1:] and field.label == label_of(field.path)
                label = label_of(field.path[1:]) if is_shared else field.label
                for end in range(1, len(field.path) + 1):
                    path = ".".join(filter(None, (sheet.key, *map(str, field.path[:end]))))
                    yield path, sheet.title, label if end == len(field.path) else f"from {label} on"

    return [place for sheet in layout.sheets() for place in of(sheet)]
