"""Compares numbers and curves, and finds the margin and the governing point."""

import ast
from dataclasses import replace
from typing import Any

import numpy as np

from checker.digits import is_number
from checker.engine.expressions.rounding import MOST_ROUNDING, carried, reach
from checker.engine.expressions.values import (
    Array,
    Comparison,
    Curve,
    EvaluationError,
    Located,
    Truth,
    numeric,
    plain,
    roundings,
)
from checker.result_data import Band

# No rounding precedes a comparison. This only keeps 0.1 + 0.2 equal to 0.3.
ALLOWANCE = 1e-9

MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def compare(left: Any, operator: str, right: Any, *sides: ast.expr) -> Truth:
    if operator in ("in", "not in"):
        if not isinstance(right, list | dict):
            raise EvaluationError("'in' needs a list or a table on its right")
        found = any(_same(plain(left), entry, is_key=isinstance(right, dict)) for entry in right)
        return Truth(found == (operator == "in"), Comparison(plain(left), operator, list(right), sides[0], sides[1]))
    if operator in ("==", "!=") and isinstance(plain(left), str | bool):
        equal = _same(plain(left), plain(right))
        return Truth(equal == (operator == "=="), Comparison(plain(left), operator, plain(right), sides[0], sides[1]))

    if is_number(plain(left)) and is_number(plain(right)):
        return _of_numbers(left, operator, right, *sides)
    operands, curve = numeric([left, right])
    assert curve, "`numeric` refuses all but numbers and curves"
    values, limits = np.broadcast_arrays(*map(np.atleast_1d, operands))
    excess = values - limits
    equal = np.abs(excess) <= ALLOWANCE * np.maximum(np.abs(values), np.abs(limits))
    room = {"<": -excess, ">": excess, "=": -np.abs(excess), "!": np.abs(excess)}[operator[0]]
    in_full = np.where(equal, operator in ("<=", ">=", "=="), room > 0)
    holds = np.where(_equal_as_printed(left, right, values, limits), operator in ("<=", ">=", "=="), in_full)
    margins = np.where(equal, 0.0, room) / np.where(limits == 0, 1.0, np.abs(limits))
    worst = int(np.argmin(margins if holds.all() else np.where(holds, np.inf, margins)))
    margin = float(margins[worst]) if limits[worst] and operator[0] in "<>" else None

    comparison = Comparison(
        float(values[worst]),
        operator,
        float(limits[worst]),
        sides[0],
        sides[1],
        margin,
        {curve.axis: float(curve.x[worst])},
        pointwise=True,
        offending=tuple(curve.x[~holds].tolist()),
        bands=_bands(curve.x, values, limits, margins, holds, in_full) if operator[0] in "<>" else (),
        is_equal_as_printed=bool(holds.all() and not in_full.all()),
    )
    return Truth(bool(holds.all()), comparison, Curve(curve.x, holds.astype(float), curve.axis))


def _of_numbers(left: Any, operator: str, right: Any, *sides: ast.expr) -> Truth:
    """As for a curve of one point, without the cost of arrays."""
    value, limit = plain(left), plain(right)
    excess = value - limit
    is_equal = abs(excess) <= ALLOWANCE * max(abs(value), abs(limit))
    room = 0.0 if is_equal else {"<": -excess, ">": excess, "=": -abs(excess), "!": abs(excess)}[operator[0]]
    margin = room / abs(limit) if limit and operator[0] in "<>" else None
    located = next((side for side in (left, right) if isinstance(side, Located)), None)
    at, points = (located.at, located.points) if located else (None, ())
    in_full = operator in ("<=", ">=", "==") if is_equal else room > 0
    holds = operator in ("<=", ">=", "==") if located and _equal_as_printed(left, right, value, limit) else in_full
    comparison = Comparison(value, operator, limit, sides[0], sides[1], margin, at, False, points)
    return Truth(bool(holds), replace(comparison, is_equal_as_printed=True) if holds and not in_full else comparison)


def _equal_as_printed(left: Any, right: Any, values: Any, limits: Any) -> Any:
    """Return where the two sides differ by less than the last digits of their tables allow."""
    excess = values - limits
    rounding = carried(np.subtract, [values, limits], roundings([left, right]), excess)
    return np.abs(excess) < np.minimum(reach(rounding), MOST_ROUNDING * np.abs(limits) * (1 + ALLOWANCE))


def runs(flags: Any) -> list[tuple[int, int]]:
    """The first and last index of each run of true flags."""
    edges = np.flatnonzero(np.diff(np.concatenate([[0], np.asarray(flags, dtype=int), [0]])))
    return [(int(first), int(after) - 1) for first, after in edges.reshape(-1, 2)]


def is_key_of(key: str, value: Any) -> bool:
    """Keys of a table are text, and a number finds the key that spells it."""
    if not is_number(value):
        return bool(key == value)
    try:
        return bool(abs(float(key) - value) <= ALLOWANCE * abs(value))
    except ValueError:
        return False


def _same(value: Any, other: Any, *, is_key: bool = False) -> bool:
    if isinstance(value, Curve):
        raise EvaluationError("a curve cannot be looked up in a list")
    if is_key:
        return is_key_of(other, value)
    if is_number(value) and is_number(other):
        return bool(abs(value - other) <= ALLOWANCE * max(abs(value), abs(other)))
    if type(value) is not type(other):
        raise EvaluationError(f"{value!r} cannot be compared with {other!r}")
    return bool(value == other)


def _bands(x: Array, values: Array, limits: Array, margins: Array, holds: Any, in_full: Any) -> tuple[Band, ...]:
    """Return the stretches beyond the limit. One that fails is given whole, whatever the digits at its ends."""

    def crossing(inner: int, outer: int) -> float:
        if not 0 <= outer < len(x):
            return float(x[inner])
        pair = [inner, outer]
        on_log_axes = min(x[pair].min(), values[pair].min(), limits[pair].min()) > 0
        near, far = np.log(values[pair] / limits[pair]) if on_log_axes else values[pair] - limits[pair]
        share = float(np.clip(near / (near - far), 0, 1)) if near != far else 0.0
        return float(x[inner] * (x[outer] / x[inner]) ** share if on_log_axes else np.interp(share, [0, 1], x[pair]))

    bands: list[Band] = []
    for first, last in (run for run in runs(~(holds & in_full)) if not holds[run[0] : run[1] + 1].all()):
        worst = first + int(np.argmin(np.where(holds, np.inf, margins)[first : last + 1]))
        start, end = crossing(first, first - 1), crossing(last, last + 1)
        at, value, limit = (float(numbers[worst]) for numbers in (x, values, limits))
        bands.append({"from": start, "to": end, "at": at, "value": value, "limit": limit})
    return tuple(bands)
