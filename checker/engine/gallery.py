"""Collects the figures and tables that findings refer to, and adds each rule's bounds and offending points."""

from collections.abc import Callable
from typing import Any

import numpy as np

from checker.digits import heading_of
from checker.engine.evaluator import Evaluator
from checker.engine.exhibits import Figure, Series, Table
from checker.engine.judge import Outcome
from checker.engine.rules import Rule
from checker.engine.subject import Subject
from checker.engine.values import Curve, Missing, as_curve, numeric


class Gallery:
    def __init__(self) -> None:
        self.figures: dict[str, dict[str, Any]] = {}
        self.tables: dict[str, dict[str, Any]] = {}
        self._ids: dict[tuple[Subject, str], str | None] = {}

    def add(self, rule: Rule, subject: Subject, evaluator: Evaluator, outcome: Outcome) -> tuple[list[str], list[str]]:
        """The ids of the figures and of the tables that the rule shows for this subject."""
        ids = [self._exhibit(rule, subject, name) for name in rule.show]
        figures = [found for found in ids if found in self.figures]
        if figures:
            panel = self.figures[figures[0]]["panels"][0]
            _draw(panel, rule, evaluator)
            _mark(panel, rule, outcome)
        tables = [found for found in ids if found in self.tables]
        if table := tabulated(rule, evaluator):
            tables.append(self._keep(table, rule, subject.name, f"{rule.id}.{rule.logic_digest[:8]}"))
        return figures, tables

    def _exhibit(self, rule: Rule, subject: Subject, name: str) -> str | None:
        if (subject, name) not in self._ids:
            make: Callable[[], Figure | Table | None] = getattr(subject, name)
            try:
                made = make()
            except Missing:
                made = None
            self._ids[subject, name] = self._keep(made, rule, made.subject or subject.name, name) if made else None
        return self._ids[subject, name]

    def _keep(self, made: Figure | Table, rule: Rule, subject: str, name: str) -> str:
        exhibit_id = f"{subject}:{rule.for_each}.{name}"
        shelf = self.figures if isinstance(made, Figure) else self.tables
        if exhibit_id not in shelf:
            shelf[exhibit_id] = {"id": exhibit_id, "subject": subject, "topic": rule.topic, **made.to_dict()}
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


def _draw(panel: dict[str, Any], rule: Rule, evaluator: Evaluator) -> None:
    for label, expression in rule.draw.items():
        try:
            value = evaluator.value(expression)
        except Missing:
            continue
        if isinstance(value, Curve):
            _put(panel, Series(label, value.x, value.y, "bound"), rule)
            continue
        # A number is a line across the panel: upright where the other axis is depth.
        along = "y" if panel["y_downward"] else "x"
        extent = [point for series in panel["series"] for point in series[along]]
        if extent:
            span, level = [min(extent), max(extent)], numeric([value, value])[0]
            _put(panel, Series(label, *((level, span) if panel["y_downward"] else (span, level)), "bound"), rule)


def _mark(panel: dict[str, Any], rule: Rule, outcome: Outcome) -> None:
    checked = next((series for series in panel["series"] if series["style"] == "data" and series["x"]), None)
    if checked and outcome.is_unmet and outcome.comparison and outcome.comparison.offending:
        x = np.array(outcome.comparison.offending)
        if panel["x_scale"] == panel["y_scale"] == "log" and min(*checked["x"], *checked["y"], *x) > 0:
            y = np.exp(np.interp(np.log(x), np.log(checked["x"]), np.log(checked["y"])))
        else:
            y = np.interp(x, checked["x"], checked["y"])
        _put(panel, Series(f"Outside {rule.id}", x, y, "offending"), rule)


def _put(panel: dict[str, Any], series: Series, rule: Rule) -> None:
    """Two rule sets often draw the same line. It is drawn once; a different one of the same name is told apart."""
    new = series.to_dict()
    if any(all(old[key] == new[key] for key in ("style", "x", "y")) for old in panel["series"]):
        return
    if any(old["label"] == new["label"] for old in panel["series"]):
        new["label"] += f" ({rule.id})"
    panel["series"].append(new)
