"""JSON, with one entry of each long list to a line: quick to write, and readable in a diff."""

import io
import json
from collections.abc import Iterator, Mapping
from typing import Any

_compact = json.JSONEncoder(allow_nan=False, check_circular=False).encode


def render(content: Mapping[str, Any]) -> bytes:
    # Piece by piece, since a large suite's result is tens of megabytes, and each join would copy it.
    text = io.BytesIO()
    text.writelines(piece.encode("ascii") for piece in _pieces(content))
    return text.getvalue()


def _pieces(content: Mapping[str, Any]) -> Iterator[str]:
    yield "{\n"
    for place, (key, value) in enumerate(content.items()):
        yield (",\n " if place else " ") + f"{_compact(key)}: "
        if isinstance(value, list) and value and isinstance(value[0], dict):
            yield from ((",\n  " if index else "[\n  ") + _compact(entry) for index, entry in enumerate(value))
            yield "\n ]"
        else:
            yield _compact(value)
    yield "\n}\n"
