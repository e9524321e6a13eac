"""Figures and tables as data. A subject describes them, the result carries them, and the outputs draw them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from checker.result_data import FigureData, PanelData, Scale, SeriesData, Style, TableData

__all__ = ["Figure", "Panel", "Series", "Style", "Table", "rounded"]

_DIGITS = 6


@dataclass(frozen=True, eq=False)
class Series:
    label: str
    x: ArrayLike
    y: ArrayLike
    style: Style = "data"

    def to_dict(self) -> SeriesData:
        points = np.array([self.x, self.y], dtype=float)
        x, y = rounded(points[:, np.isfinite(points).all(axis=0)])
        return {"label": self.label, "style": self.style, "x": x, "y": y}


@dataclass(frozen=True)
class Panel:
    x_label: str
    y_label: str
    series: Sequence[Series]
    x_scale: Scale = "log"
    y_scale: Scale = "log"
    y_downward: bool = False  # for depth
    windows: Sequence[tuple[str, float, float]] = ()  # to shade, each with its label, such as the strong motion
    y_at_most: float | None = None  # for a ratio, whose great values would hide those near its limit

    def to_dict(self) -> PanelData:
        return {
            "x_label": self.x_label,
            "y_label": self.y_label,
            "series": [series.to_dict() for series in self.series],
            "x_scale": self.x_scale,
            "y_scale": self.y_scale,
            "y_downward": self.y_downward,
            "y_at_most": self.y_at_most,
            "spans": [
                {"label": label, "style": "window", "from": low, "to": high} for label, low, high in self.windows
            ],
        }


@dataclass(frozen=True)
class Figure:
    title: str
    panels: Sequence[Panel]
    subject: str | None = None  # set where several subjects share one figure, as the samples of a boring do
    subject_label: str = ""  # of that shared subject

    def to_dict(self, id: str = "", subject: str = "", topic: str = "") -> FigureData:
        panels = [panel.to_dict() for panel in self.panels]
        return {"id": id, "subject": subject, "topic": topic, "title": self.title, "panels": panels}


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[str | float | None]]
    note: str = ""
    subject: str | None = None
    subject_label: str = ""

    def to_dict(self, id: str = "", subject: str = "", topic: str = "") -> TableData:
        return {
            "id": id,
            "subject": subject,
            "topic": topic,
            "title": self.title,
            "columns": list(self.columns),
            "rows": [[_cell(cell) for cell in row] for row in self.rows],
            "note": self.note,
        }


def rounded(values: ArrayLike) -> list[Any]:
    """Six digits: plenty for a figure, and a third of the text. Rows stay rows."""
    numbers = np.asarray(values, dtype=float)
    numbers = np.where(np.abs(numbers) < 1e-290, 0.0, numbers)
    places = _DIGITS - 1 - np.floor(np.log10(np.where(numbers == 0, 1.0, np.abs(numbers))))
    scale = 10.0 ** np.abs(places)
    with np.errstate(over="ignore"):
        result = np.where(places >= 0, np.rint(numbers * scale) / scale, np.rint(numbers / scale) * scale)
    return list(result.tolist())


def _cell(cell: Any) -> Any:
    value = cell.item() if isinstance(cell, np.generic) else cell
    return None if isinstance(value, float) and not np.isfinite(value) else value
