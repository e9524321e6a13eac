"""One panel: its shaded bands, grid, curves and labels, from back to front."""

from collections.abc import Iterator

import numpy as np

from checker.output.figures.axis import Axis, Ticks
from checker.output.figures.legend import Legend, Look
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
from checker.result_data import PanelData

_Y_TICKS_APART = 13.0
X_LABELS_HEIGHT = 21.0
_NARROWEST_BAND = 1.2  # so that one failing frequency still shows


def y_labels_width(y: Axis) -> float:
    """Room for two lines of title, and the longest number."""
    return 21 + CHARACTER_WIDTH * max(map(len, y.ticks(_Y_TICKS_APART)[2]), default=0)


def draw_panel(
    panel: PanelData, box: Box, x: Axis, y: Axis, margin: float, unlabelled: str, legend: Legend
) -> Iterator[Mark]:
    """`margin` is the room to its left. `unlabelled` names an axis whose labels a neighbour carries."""
    (x_major, x_minor, x_labels), (y_major, y_minor, y_labels) = _x_ticks(x), y.ticks(_Y_TICKS_APART)
    bands = list(_bands(panel, box, y if panel["y_downward"] else x, legend))
    yield from (mark for mark in bands if isinstance(mark, Shade))
    for across, down, grey in ((x_minor, y_minor, "#e8e8e8"), (x_major, y_major, "#c4c4c4")):
        points = [point for at in x.place_scaled(across) for point in ((at, box.top), (at, box.bottom), GAP)]
        points += [point for at in y.place_scaled(down) for point in ((box.left, at), (box.right, at), GAP)]
        if points:
            yield Line(np.array(points), grey, 0.35)
    yield from (mark for mark in bands if isinstance(mark, Line))
    yield from _curves(panel, x, y, legend)
    yield Line(box.outline, "#222222", 0.6)
    if unlabelled != "x":
        for at, label in zip(x.place_scaled(x_major), x_labels, strict=True):
            yield Text(at, box.bottom + 8.5, label, "middle")
        for index, line in enumerate(wrapped(panel["x_label"], box.width + 10, 2)):
            yield Text(box.left + box.width / 2, box.bottom + 18 + LINE_HEIGHT * index, line, "middle")
    if unlabelled != "y":
        for at, label in zip(y.place_scaled(y_major), y_labels, strict=True):
            yield Text(box.left - 2.5, at + 2.4, label, "end")
        lines = wrapped(panel["y_label"], box.height + 14, 2)
        for index, line in enumerate(lines, 2 - len(lines)):
            at = box.left - margin + 6.5 + 7.6 * index
            yield Text(at, box.top + box.height / 2, line, "middle", is_upright=True)


def _x_ticks(x: Axis) -> Ticks:
    """As close as their labels allow."""
    close = x.ticks(21 if x.is_log else 30)
    return close if max(map(len, close[2]), default=0) <= 4 else x.ticks(36)


def _bands(panel: PanelData, box: Box, along: Axis, legend: Legend) -> Iterator[Mark]:
    """Bands of several rules may overlap, so each rule also has a line of its own along the panel's edge."""
    first, last = sorted((along.start, along.end))
    for span in sorted(panel.get("spans", ()), key=lambda span: span["style"] == "failing"):
        low, high = np.sort(np.nan_to_num(along.place([span["from"], span["to"]]), nan=along.start))
        if high < first or low > last:
            continue
        spare = max(0.0, _NARROWEST_BAND - (high - low)) / 2
        low, high = max(first, low - spare), min(last, high + spare)
        look = legend.of_span(span)
        lane = 1.1 + 2.2 * look.layer
        if panel["y_downward"]:
            yield Shade(Box(box.left, low, box.width, high - low), look.shade)
            yield look.stroke(np.array([(box.right - lane, low), (box.right - lane, high)]))
        else:
            yield Shade(Box(low, box.top, high - low, box.height), look.shade)
            yield look.stroke(np.array([(low, box.top + lane), (high, box.top + lane)]))


def _curves(panel: PanelData, x: Axis, y: Axis, legend: Legend) -> list[Line]:
    curves: list[tuple[Look, Line]] = []
    for series in panel["series"]:
        points = np.column_stack([x.place(series["x"]), y.place(series["y"])])
        points = _cut_at(points, y.end) if panel.get("y_at_most") else points
        if count := int(np.isfinite(points).all(axis=1).sum()):
            look = legend.of_series(series, count, [look for look, _ in curves])
            curves.append((look, look.stroke(points)))
    return [line for _, line in sorted(curves, key=lambda curve: curve[0].layer)]


def _cut_at(points: Numbers, top: float) -> Numbers:
    """The line without its stretches above the panel's top edge."""
    is_above = points[:, 1] < top
    crossings = np.flatnonzero(is_above[1:] != is_above[:-1])
    before, after = points[crossings], points[crossings + 1]
    on_edge = before + (after - before) * ((top - before[:, 1]) / (after[:, 1] - before[:, 1]))[:, None]
    return np.insert(np.where(is_above[:, None], np.nan, points), crossings + 1, on_edge, axis=0)
