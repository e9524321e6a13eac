"""How each curve and band looks, and the legend that says so. Dashes and markers differ, so colour is never needed."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from checker.digits import show
from checker.output.figures.marks import (
    CHARACTER_WIDTH,
    GAP,
    LINE_HEIGHT,
    Box,
    Line,
    Mark,
    Numbers,
    Shade,
    Text,
    wrapped,
)
from checker.result_data import SeriesData, Span

Outline = tuple[tuple[float, float], ...]

_DASHES = ((5, 2), (1, 1.5), (6, 1.5, 1, 1.5), (2.5, 2.5), (5, 1, 1, 1, 1, 1), (10, 1.5), (1, 3.5), (3, 1, 3, 4))
_COLOURS = ("#1b7837", "#8c510a", "#762a83", "#01665e", "#b35806", "#4d4d4d", "#2166ac")
_BLUE, _RED = "#14427a", "#b2182b"
_DIAMOND = ((-1.1, 0), (0, 1.1), (1.1, 0), (0, -1.1), (-1.1, 0))
_SQUARE = ((-0.8, -0.8), (-0.8, 0.8), (0.8, 0.8), (0.8, -0.8), (-0.8, -0.8))
_TRIANGLE = ((-1, 0.7), (0, -1.1), (1, 0.7), (-1, 0.7))
_CROSS = ((-0.9, -0.9), (0.9, 0.9), GAP, (-0.9, 0.9), (0.9, -0.9))
_CIRCLE = tuple((math.cos(step * math.pi / 5), math.sin(step * math.pi / 5)) for step in range(11))
_MARKERS: dict[str, tuple[Outline, ...]] = {
    "offending": (_CROSS, _TRIANGLE, _DIAMOND, _SQUARE),
    "points": (_CIRCLE, _SQUARE, _DIAMOND, _TRIANGLE),
}
_MARKER_RADIUS = 2.2
_SAMPLE_WIDTH = 17.0
_MOST_LINES = 8


@dataclass(frozen=True)
class Look:
    colour: str
    width: float
    layer: int = 0
    dashes: tuple[float, ...] = ()
    marker: Outline = ()
    shade: str = ""  # of a band, whose line runs along the panel's edge, in the lane `layer`

    def stroke(self, points: Numbers) -> Line:
        """A curve, or its markers as one broken line: an element for each would take WeasyPrint seconds."""
        if self.marker:
            outline = np.array([*self.marker, GAP]) * _MARKER_RADIUS
            points = (points[np.isfinite(points).all(axis=1), None] + outline).reshape(-1, 2)
        return Line(points, self.colour, self.width, tuple(dash * min(self.width, 1.3) for dash in self.dashes))


class Legend:
    """Gives one look to each label and style, across a figure's panels."""

    def __init__(self) -> None:
        self._looks: dict[tuple[str, str], Look] = {}
        self._levels: dict[tuple[str, str], str] = {}

    def of_series(self, series: SeriesData, count: int, beside: Collection[Look]) -> Look:
        """`beside` are the looks in the same panel. What is checked has the plainest that is free there."""
        style, curve, key = series["style"], (series["label"], series["style"]), (_label(series), series["style"])
        if key not in self._looks and curve in self._looks:
            # A bound on a curve, and its level on the ratio, are one entry.
            self._levels.setdefault(curve, key[0])
            key = curve if self._levels[curve] == key[0] else key
        if key not in self._looks:
            free = (n for n in range(len(beside) + 1) if _look(style, n) not in beside)
            look = _look(style, next(free, 0) if style == "data" else self._count(style))
            if count == 1 and not look.marker:  # one point has no line to show
                look = replace(look, marker=_MARKERS["points"][len(self._looks) % len(_MARKERS["points"])], dashes=())
            self._looks[key] = look
        return self._looks[key]

    def of_span(self, span: Span) -> Look:
        earlier = self._count(span["style"])
        colour, shade = (_RED, "#f9d9d6") if span["style"] == "failing" else ("#7f93ad", "#e6edf6")
        look = Look(colour, 1.6, earlier % 4, _solid_first(earlier), shade=shade)
        return self._looks.setdefault((span["label"], span["style"]), look)

    def _count(self, style: str) -> int:
        return sum(own == style for _, own in self._looks)

    def marks(self, left: float, top: float, width: float) -> tuple[list[Mark], float]:
        """In lines under the panels, where it hides no curve; and its height. Entries that do not fit are counted."""
        marks: list[Mark] = []
        entries = sorted(self._looks.items(), key=lambda entry: bool(entry[1].shade))
        x, line = 0.0, 0
        for index, (key, look) in enumerate(entries):
            lines = wrapped(self._levels.get(key, key[0]), width - _SAMPLE_WIDTH - 3, 2) or [""]
            needed = _SAMPLE_WIDTH + 3 + CHARACTER_WIDTH * max(map(len, lines))
            if x and (x + needed > width or lines[1:]):
                x, line = 0.0, line + 1
            level = top + LINE_HEIGHT * (line + 0.5)
            if line >= _MOST_LINES:
                marks.append(Text(left + x, level + 2.4, f"and {len(entries) - index} more"))
                break
            marks += _sample(look, left + x, level)
            marks += [Text(left + x + _SAMPLE_WIDTH + 3, level + 2.4 + LINE_HEIGHT * n, t) for n, t in enumerate(lines)]
            x, line = width if lines[1:] else x + needed + 7, line + len(lines) - 1
        return marks, LINE_HEIGHT * (line + 1) if marks else 0.0


def _sample(look: Look, left: float, level: float) -> list[Mark]:
    if look.marker:
        return [look.stroke(np.array([(left + _SAMPLE_WIDTH / 2, level)]))]
    y = level - 2.4 if look.shade else level
    line = look.stroke(np.array([(left, y), (left + _SAMPLE_WIDTH, y)]))
    return [Shade(Box(left, y, _SAMPLE_WIDTH, 5.6), look.shade), line] if look.shade else [line]


def _solid_first(earlier: int) -> tuple[float, ...]:
    return _DASHES[(earlier - 1) % len(_DASHES)] if earlier else ()


def _look(style: str, earlier: int) -> Look:
    """`earlier` counts the curves of this style that the figure has already."""
    if style in _MARKERS:
        marker = _MARKERS[style][earlier % len(_MARKERS[style])]
        return Look(_RED if style == "offending" else _BLUE, 0.9 if style == "offending" else 0.6, 5, marker=marker)
    dashes, colour = _DASHES[earlier % len(_DASHES)], _COLOURS[earlier % len(_COLOURS)]
    return {
        "data": Look((_BLUE, *_COLOURS[::-1][2:])[earlier % 6], 0.8, 4, _solid_first(earlier)),
        "target": Look("#8c8c8c", 1.7, 2, _solid_first(earlier)),
        "bound": Look("#000000", 0.7, 3, dashes),
        "member": Look("#b0bdd0", 0.35, 1),
        "earlier": Look("#9fc3e6", 1.5, 1),
        "other": Look(colour, 1.1, 2, dashes),
    }[style]


def _label(series: SeriesData) -> str:
    """A straight limit gives its level, unless its label has that number or opens with one."""
    label = series["label"]
    levels = [show(ends[0]) for ends in (series["x"], series["y"]) if len(ends) == 2 and ends[0] == ends[1]]
    is_level = series["style"] == "bound" and len(levels) == 1
    is_said = label[:1].isdigit() or (is_level and levels[0] in label.split())
    return f"{label}: {levels[0]}" if is_level and not is_said else label
