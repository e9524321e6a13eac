"""Collects the figures and tables that findings refer to, and adds each rule's bounds, points and failing bands."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from checker.digits import heading_of, is_number
from checker.engine.expressions.comparisons import runs
from checker.engine.expressions.evaluator import Evaluator
from checker.engine.expressions.syntax import Expression
from checker.engine.expressions.values import Comparison, Curve, EvaluationError, Missing, as_curve, numeric
from checker.engine.figures_and_tables import Figure, Series, Style, Table, rounded
from checker.engine.findings.judge import Outcome
from checker.engine.rules.rule import Rule
from checker.engine.subject import Subject
from checker.result_data import FigureData, PanelData, Span, TableData


@dataclass
class _Overlay:
    """What one rule adds to a panel over all its subjects. It is drawn last, when the panel's extent is known."""

    levels: dict[tuple[int, str, float], None] = field(default_factory=dict)  # by panel, label and value
    points: dict[tuple[str, Style], list[tuple[float, float]]] = field(default_factory=dict)  # (at, value)


class FigureCollector:
    def __init__(self) -> None:
        self._figures: dict[str, FigureData] = {}
        self._overlays: dict[str, dict[Rule, _Overlay]] = {}
        self.tables: dict[str, TableData] = {}
        self._ids: dict[tuple[Subject, str], str | None] = {}

    @property
    def figures(self) -> dict[str, FigureData]:
        return {key: _finished(figure, self._overlays.get(key, {})) for key, figure in self._figures.items()}

    def add(self, rule: Rule, subject: Subject, evaluator: Evaluator, outcome: Outcome) -> tuple[list[str], list[str]]:
        """The ids of the figures and of the tables that the rule shows for this subject."""
        ids = [self._exhibit(rule, subject, name) for name in rule.show]
        figures = [found for found in ids if found in self._figures]
        if figures:
            panels = self._figures[figures[0]]["panels"]
            overlay = self._overlays.setdefault(figures[0], {}).setdefault(rule, _Overlay())
            try:
                _draw(panels, overlay, rule, evaluator)
            except EvaluationError:
                # A rule that lacks its data may have no line to draw either.
                if outcome.status != "missing":
                    raise
            _plot(overlay, rule, evaluator, outcome)
            if outcome.is_unmet and outcome.comparison:
                panels = [one for found in figures for one in self._figures[found]["panels"]]
                _shade(panels, rule, outcome.comparison)
        tables = [found for found in ids if found in self.tables]
        if rule.plot and rule.tabulate and figures:
            tables.append(self._add_row(rule, self._figures[figures[0]], rule.plot.at, evaluator, outcome))
        elif table := tabulated(rule, evaluator):
            tables.append(self._keep(table, rule, subject, f"{rule.id}.{rule.logic_digest[:8]}"))
        return figures, tables

    def _add_row(self, rule: Rule, figure: FigureData, at: Expression, evaluator: Evaluator, outcome: Outcome) -> str:
        """Subjects that share a figure, as the samples of a boring do, share a table too, with a row each."""
        key = f"{figure['subject']}:{rule.for_each}.{rule.id}.{rule.logic_digest[:8]}"
        if key not in self.tables:
            columns = [_along(figure["panels"][0]), *rule.tabulate, "Status"]
            table = Table(rule.title, columns, []).to_dict(key, figure["subject"], rule.topic)
            self.tables[key] = table | {"subject_label": figure["subject_label"], "sheet": figure["sheet"]}
        status = "exceeded" if outcome.status == "not_applicable" and outcome.is_unmet else outcome.status
        cells = [_cell(evaluator, one) for one in (at, *rule.tabulate.values())]
        self.tables[key]["rows"].append([*cells, status.replace("_", " ")])
        return key

    def _exhibit(self, rule: Rule, subject: Subject, name: str) -> str | None:
        if (subject, name) not in self._ids:
            make: Callable[[], Figure | Table | None] = getattr(subject, name)
            try:
                made = make()
            except Missing:
                made = None
            self._ids[subject, name] = self._keep(made, rule, subject, name) if made else None
        return self._ids[subject, name]

    def _keep(self, made: Figure | Table, rule: Rule, owner: Subject, name: str) -> str:
        subject = made.subject or owner.name
        label = made.subject_label or (owner.label if subject == owner.name else subject)
        exhibit_id, sheet = f"{subject}:{rule.for_each}.{name}", owner.sheet
        if isinstance(made, Table) and exhibit_id not in self.tables:
            table = made.to_dict(exhibit_id, subject, rule.topic)
            self.tables[exhibit_id] = table | {"subject_label": label, "sheet": sheet}
        elif isinstance(made, Figure) and exhibit_id not in self._figures:
            figure = made.to_dict(exhibit_id, subject, rule.topic)
            self._figures[exhibit_id] = figure | {"subject_label": label, "sheet": sheet}
        return exhibit_id


def tabulated(rule: Rule, evaluator: Evaluator) -> Table | None:
    """The rule's `tabulate`: a row for each point of any of its curves."""
    curves: dict[str, Curve] = {}
    for heading, expression in rule.tabulate.items():
        try:
            curves[heading] = as_curve(evaluator.value(expression))
        except Missing:
            continue
    if not curves:
        return None
    columns = [dict(zip(curve.x.tolist(), curve.y.tolist(), strict=True)) for curve in curves.values()]
    rows = [[x, *(column.get(x) for column in columns)] for x in sorted(set().union(*columns))]
    return Table(rule.title, [heading_of(next(iter(curves.values())).axis), *curves], rows)


def _cell(evaluator: Evaluator, expression: Expression) -> str | float | None:
    try:
        value = evaluator.scalar(expression)
    except (Missing, EvaluationError):
        return None
    return value if isinstance(value, str) else float(value)


def _draw(panels: list[PanelData], overlay: _Overlay, rule: Rule, evaluator: Evaluator) -> None:
    """A curve of `draw` is a bound on the first panel. One of `draw_ratio` is what is checked, on the second."""
    for index, lines in enumerate((rule.draw, rule.draw_ratio)[: len(panels)]):
        for label, expression in lines.items():
            try:
                value = evaluator.value(expression)
            except Missing:
                continue
            if isinstance(value, Curve):
                _put(panels[index], Series(label, value.x, value.y, "data" if index else "bound"), rule)
            else:
                overlay.levels[index, label, float(numeric([value])[0][0])] = None


def _plot(overlay: _Overlay, rule: Rule, evaluator: Evaluator, outcome: Outcome) -> None:
    if rule.plot and outcome.comparison and is_number(outcome.comparison.value):
        try:
            at = float(numeric([evaluator.scalar(rule.plot.at)])[0][0])
        except Missing:
            return
        label = rule.plot.label
        series: tuple[str, Style] = (
            (f"{label}, beyond the limit", "offending") if outcome.is_unmet else (label, "points")
        )
        overlay.points.setdefault(series, []).append((at, outcome.comparison.value))


def _finished(figure: FigureData, overlays: dict[Rule, _Overlay]) -> FigureData:
    """A copy with the rules' points, and then their levels as lines across all that their panel holds."""
    panels: list[PanelData] = [{**panel, "series": list(panel["series"])} for panel in figure["panels"]]

    def put(panel: PanelData, label: str, along: list[float], values: list[float], style: Style, rule: Rule) -> None:
        x, y = (values, along) if panel["y_downward"] else (along, values)
        _put(panel, Series(label, x, y, style), rule)

    for rule, overlay in overlays.items():
        for (label, style), points in overlay.points.items():
            put(panels[0], label, [at for at, _ in points], [value for _, value in points], style, rule)
    for rule, overlay in overlays.items():
        for index, label, level in overlay.levels:
            if extent := _places(panels[index]):
                put(panels[index], label, [extent[0], extent[-1]], [level, level], "bound", rule)
    # A panel that waited for a rule's ratio may have got none.
    return {**figure, "panels": [panels[0], *(panel for panel in panels[1:] if panel["series"])]}


def _along(panel: PanelData) -> str:
    return panel["y_label" if panel["y_downward"] else "x_label"]


def _places(panel: PanelData) -> list[float]:
    """Where the panel has points, in order along its abscissa or its depth."""
    return sorted({place for series in panel["series"] for place in series["y" if panel["y_downward"] else "x"]})


def _shade(panels: list[PanelData], rule: Rule, comparison: Comparison) -> None:
    """The stretches beyond the limit, on each panel that has the first one's axis."""
    stretches = [(band["from"], band["to"]) for band in comparison.bands] or _stretches(comparison, panels[0])
    label = f"Beyond the limit: {rule.title}"
    spans: list[Span] = [
        {"label": label, "style": "failing", "from": low, "to": high} for low, high in map(rounded, stretches)
    ]
    for panel in (panel for panel in panels if _along(panel) == _along(panels[0])):
        panel["spans"] += [span for span in spans if span not in panel["spans"]]


def _stretches(comparison: Comparison, panel: PanelData) -> list[tuple[float, float]]:
    """A count has points and no bands. They are joined where the checked curve has no other point between them."""
    counted = rounded(comparison.offending)
    along = next((series["x"] for series in panel["series"] if series["style"] == "data"), [])
    places = np.union1d(counted, along)
    return [(places[first], places[last]) for first, last in runs(np.isin(places, counted))]


def _put(panel: PanelData, series: Series, rule: Rule) -> None:
    """Two rule sets often draw the same line. It is drawn once; a different one of the same name is told apart."""
    new = series.to_dict()
    if any((old["style"], old["x"], old["y"]) == (new["style"], new["x"], new["y"]) for old in panel["series"]):
        return
    if any(old["label"] == new["label"] for old in panel["series"]):
        new["label"] += f" ({rule.clause})"
    panel["series"].append(new)
