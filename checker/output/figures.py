"""Draws any figure of a result as SVG, PNG or PDF. Matplotlib is imported with the first drawing."""

import io
import json
import re
import warnings
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from checker.output import words

# Without these the same figure would give other bytes at each run.
_NO_DATE: dict[str, dict[str, None]] = {
    "svg": dict.fromkeys(("Date", "Creator", "Format", "Type")),
    "pdf": {"CreationDate": None},
    "png": {},
}
_SETTINGS = {
    "font.size": 7.5,
    "axes.linewidth": 0.6,
    "path.simplify_threshold": 0.05,
    "pdf.fonttype": 42,
    "svg.fonttype": "none",  # text stays text, and its viewer finds a font for any script
    "svg.hashsalt": "seischeck",
    "text.parse_math": False,
}
_FONTS = "'DejaVu Sans', Verdana, Arial, sans-serif"


def render(figure: Mapping[str, Any], format: str) -> bytes:
    """A figure that stands alone, under its title. `format` is svg, png or pdf."""
    title = ": ".join(words.inert(figure[key]) for key in ("subject", "title") if figure.get(key))
    return _drawn(figure["panels"], format, title)


def inline_svg(figure: Mapping[str, Any]) -> str:
    """An <svg> element for a page that gives the caption itself."""
    return _inline_svg(json.dumps(figure["panels"]))


@lru_cache(maxsize=256)  # the HTML and the PDF share their drawings
def _inline_svg(panels: str) -> str:
    svg = _drawn(json.loads(panels), "svg", "").decode()
    svg = svg[svg.index("<svg") :]
    # A page holds many figures, so none may bring a style sheet or ids of its own for groups.
    svg = re.sub(r"<defs>\s*<style.*?</defs>", "", svg, count=1, flags=re.DOTALL)
    svg = re.sub(r'<g id="[^"]*"', "<g", svg)
    return svg.replace("<svg ", '<svg stroke-linejoin="round" ', 1)


def _drawn(panels: list[Mapping[str, Any]], format: str, title: str) -> bytes:
    import matplotlib.style

    from checker.output.figure_layout import laid_out

    stream = io.BytesIO()
    # The user's own matplotlibrc must not change a report, nor hand their text to TeX.
    with matplotlib.style.context(["default", _SETTINGS]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", message="Glyph .* missing|Matplotlib currently does not support")
        laid_out(panels, title).savefig(stream, format=format, dpi=200, metadata=_NO_DATE[format])
    if format != "svg":
        return stream.getvalue()
    return re.sub(r"<text [^>]*>", _with_common_fonts, stream.getvalue().decode()).encode()


def _with_common_fonts(tag: re.Match[str]) -> str:
    return re.sub(r"'DejaVu Sans'[^;\"]*", _FONTS, tag[0])
