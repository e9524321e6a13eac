"""Places a figure's title, panels and legend."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from checker.output.figures.axis import AxisName, axis_over, title_and_scale
from checker.output.figures.legend import Legend, Look
from checker.output.figures.marks import LINE_HEIGHT, Box, Drawing, Text, wrapped
from checker.output.figures.panel import X_LABELS_HEIGHT, draw_panel, y_labels_width
from checker.result_data import PanelData

# The text of a Letter page is 504 points wide, and that of A4 487. By the number of figures that stand abreast:
WIDTHS = {1: 486.0, 2: 241.0, 3: 160.0}
WIDE, NARROW = WIDTHS[1], WIDTHS[2]
_RIGHT, _TOP = 8.0, 4.0
_PROFILE_HEIGHT = 190.0
_SMALL, _LOWEST = 0.68, 38.0  # a share of the usual height, and what an axis needs for its title


def is_across(panels: Sequence[PanelData]) -> bool:
    """Profiles by depth stand side by side. Other panels are stacked."""
    return len(panels) > 1 and all(panel["y_downward"] for panel in panels)


def laid_out(panels: Sequence[PanelData], width: float, title: str = "", has_legend: bool = True) -> Drawing:
    """Panels share their common axis where it is the same. With a title, the figure stands alone, and is taller."""
    drawing, legend = Drawing(width), Legend()
    lines = wrapped(title, 0.66 * width, 2)
    drawing.marks += [Text(width / 2, 14 + 12 * n, line, "middle", is_title=True) for n, line in enumerate(lines)]
    top = _TOP + (8 + 12 * len(lines) if lines else 0)
    common: AxisName = "y" if is_across(panels) else "x"
    is_shared = len({title_and_scale(panel, common) for panel in panels}) == 1
    heights = [_PROFILE_HEIGHT] * len(panels) if common == "y" else _heights(panels, is_shared, bool(lines))
    heights = [max(_LOWEST, _SMALL * height) if width < NARROW else height for height in heights]
    margin = max(y_labels_width(axis_over([one], "y", 0, height)) for one, height in zip(panels, heights, strict=True))
    frame = Box(margin, top, width - margin - _RIGHT, heights[0])
    boxes = _across(frame, len(panels), is_shared) if common == "y" else _stacked(frame, heights, is_shared)
    for index, (panel, box) in enumerate(zip(panels, boxes, strict=True)):
        sharing = {common: panels} if is_shared else {}
        x = axis_over(sharing.get("x", [panel]), "x", box.left, box.right)
        ends = (box.top, box.bottom) if panel["y_downward"] else (box.bottom, box.top)
        y = axis_over(sharing.get("y", [panel]), "y", *ends)
        is_outer = index == (0 if common == "y" else len(panels) - 1)
        drawing.marks += draw_panel(panel, box, x, y, margin, common if is_shared and not is_outer else "", legend)
        drawing.scales.append({"x": vars(x), "y": vars(y)})
    foot = max((mark.y for mark in drawing.marks if isinstance(mark, Text)), default=top) + 5
    left = margin if width > NARROW else 6.0
    marks, height = legend.marks(left, foot, width - left) if has_legend else ([], -4.0)
    drawing.marks += marks
    drawing.height = foot + height + 2
    return drawing


def legend_alone(panels: Sequence[PanelData]) -> Drawing:
    """The legend that several small figures with the same curves share."""
    legend = Legend()
    for panel in panels:
        looks: list[Look] = []
        for span in panel.get("spans", ()):
            legend.of_span(span)
        for series in panel["series"]:
            looks.append(legend.of_series(series, len(series["x"]), looks))
    marks, height = legend.marks(6.0, 1.0, WIDE - 6.0)
    return Drawing(WIDE, height + 3, marks)


def _heights(panels: Sequence[PanelData], is_shared: bool, is_alone: bool) -> list[float]:
    if len(panels) == 1:
        heights = [165.0 if panels[0]["y_downward"] else 122.0]
    elif len(panels) == 2 and is_shared:
        heights = [92.0, 58.0] if panels[1]["y_scale"] == "linear" else [80.0, 80.0]  # a ratio needs less
    else:
        heights = [40.0 if is_shared else 95.0] * len(panels)
    return [height * (1.7 if is_alone else 1.0) for height in heights]


def _across(frame: Box, count: int, is_shared: bool) -> list[Box]:
    gap = 16.0 if is_shared else frame.left + 6
    each = (frame.width - gap * (count - 1)) / count
    return [replace(frame, left=frame.left + index * (each + gap), width=each) for index in range(count)]


def _stacked(frame: Box, heights: Sequence[float], is_shared: bool) -> list[Box]:
    gap = 7.0 if is_shared else X_LABELS_HEIGHT + LINE_HEIGHT + 2
    tops = accumulate((height + gap for height in heights), initial=frame.top)
    return [replace(frame, top=top, height=height) for top, height in zip(tops, heights, strict=False)]
