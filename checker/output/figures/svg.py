"""Writes a drawing as SVG, sparing of elements and digits: WeasyPrint spends time on each."""

from collections.abc import Iterator
from html import escape
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from checker.output.figures.marks import TEXT_SIZE, Drawing, Line, Mark, Numbers, Shade, Text

_FONTS = "Helvetica Neue, Arial, Liberation Sans, DejaVu Sans, sans-serif"
_FEW_POINTS = 12  # not worth thinning
_TOLERANCE = 0.12  # points: a sixth of a curve's thickness


def as_svg(drawing: Drawing, attributes: dict[str, str]) -> str:
    """One flat element, with no style sheet and no id that could meet another figure's. Text stays text."""
    width, height = f"{drawing.width:g}", f"{drawing.height:.1f}"
    own = "".join(f' {name}="{escape(value)}"' for name, value in attributes.items())
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}" '
        f'font-family="{_FONTS}" font-size="{TEXT_SIZE}" stroke-linejoin="round"{own}>'
        f"{''.join(_elements(drawing.marks))}</svg>"
    )


def _elements(marks: list[Mark]) -> Iterator[str]:
    """Neighbours that look alike share one path."""
    for paint, group in groupby(marks, _paint):
        if paint:
            yield f'<path d="{"".join(_outline(mark) for mark in group if not isinstance(mark, Text))}" {paint}/>'
        else:
            yield from (_text(mark) for mark in group if isinstance(mark, Text))


def _paint(mark: Mark) -> str:
    if isinstance(mark, Line):
        dashes = f' stroke-dasharray="{" ".join(f"{dash:.3g}" for dash in mark.dashes)}"' if mark.dashes else ""
        return f'fill="none" stroke="{mark.colour}" stroke-width="{mark.width}"{dashes}'
    return f'fill="{mark.colour}"' if isinstance(mark, Shade) else ""


def _text(text: Text) -> str:
    x, y = f"{text.x:.2f}", f"{text.y:.2f}"
    place = f'transform="translate({x} {y}) rotate(-90)"' if text.is_upright else f'x="{x}" y="{y}"'
    anchor = f' text-anchor="{text.anchor}"' if text.anchor != "start" else ""
    font = f' font-size="{text.size}" font-weight="bold"' if text.is_title else ""
    return f"<text {place}{anchor}{font}>{escape(text.text, quote=False)}</text>"


def _outline(mark: Line | Shade) -> str:
    points = mark.points if isinstance(mark, Line) else mark.box.outline
    known = np.isfinite(points[:, 0] + points[:, 1])
    starts = known & ~np.concatenate([[False], known[:-1]])
    ends = known & ~np.concatenate([known[1:], [False]])
    points, starts = points[known], starts[known]
    kept = _needed(points, starts | ends[known])
    steps = zip(starts[kept].tolist(), points[kept].round(2).tolist(), strict=True)
    return "".join(f"{'M' if is_start else 'L'}{x:g} {y:g}" for is_start, (x, y) in steps)


def _needed(points: Numbers, fixed: NDArray[np.bool_]) -> list[int]:
    """The points without which the line would move, after Douglas and Peucker, with all segments split at once."""
    if len(points) <= _FEW_POINTS:
        return list(range(len(points)))
    kept, at = fixed.copy(), points[:, 0] + 1j * points[:, 1]
    while not kept.all():
        corners, segment = np.flatnonzero(kept), np.cumsum(kept) - 1
        start = at[corners[segment]]
        chord = at[corners[np.minimum(segment + 1, len(corners) - 1)]] - start
        share = np.clip(((at - start) * chord.conj()).real / np.maximum(np.abs(chord) ** 2, 1e-12), 0, 1)
        away = np.abs(at - start - share * chord)
        farthest = (away > _TOLERANCE) & (away == np.maximum.reduceat(away, corners)[segment])
        if not farthest.any():
            break
        kept |= farthest
    return list(np.flatnonzero(kept).tolist())
