"""Runs the examples that a rule carries."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.digits import is_number
from checker.engine.expressions.comparisons import is_key_of
from checker.engine.expressions.evaluator import Evaluator
from checker.engine.expressions.values import Curve, EvaluationError, Missing
from checker.engine.findings.judge import Outcome, judge
from checker.engine.rules.rule import Example, Hint, Rule

# An example's `value` is written by a person, to three or four digits.
_VALUE_TOLERANCE = 2e-3


class _NotGiven(EvaluationError):
    """The example leaves out a measure that is read."""


@dataclass(frozen=True)
class ExampleRun:
    example: Example
    outcome: Outcome

    @property
    def value(self) -> Any:
        return self.outcome.comparison.value if self.outcome.comparison else None

    @property
    def status(self) -> str:
        """As an example's `expect` writes it."""
        return "caution" if self.outcome.has_caution else self.outcome.status

    @property
    def agrees(self) -> bool:
        if self.status != self.example.expect:
            return False
        wanted = self.example.value
        return wanted is None or (is_number(self.value) and math.isclose(self.value, wanted, rel_tol=_VALUE_TOLERANCE))


def run_examples(rule: Rule) -> list[ExampleRun]:
    return [_run(rule, example) for example in rule.examples]


def _run(rule: Rule, example: Example) -> ExampleRun:
    evaluator = evaluator_on(rule, example.given)
    if rule.cautions:
        rule = replace(rule, cautions=tuple(one for one in rule.cautions if _is_tried(one, evaluator)))
    return ExampleRun(example, judge(rule, evaluator))


def _is_tried(caution: Hint, evaluator: Evaluator) -> bool:
    """An example of the limit need not give the measures that only a caution reads."""
    try:
        evaluator.confirms(caution.when)
    except EvaluationError as error:
        return not isinstance(error, _NotGiven)
    return True


def evaluator_on(rule: Rule, given: Mapping[str, Any]) -> Evaluator:
    """An evaluator of the rule's own formulas, on measures written as in an example."""
    return Evaluator(rule.params, rule.formulas, lambda name, arguments: _given(given, name, arguments))


def _given(given: Mapping[str, Any], name: str, arguments: tuple[Any, ...]) -> Any:
    for key, value in given.items():
        called, _, rest = key.partition("(")
        written = [word.strip().strip("'\"") for word in rest.removesuffix(")").split(",")]
        if called == name and (
            not rest or (len(written) == len(arguments) and all(map(is_key_of, written, arguments)))
        ):
            return _as_measured(value, name)
    raise _NotGiven(f"the example does not give {name}{list(arguments) if arguments else ''}")


def _as_measured(value: Any, name: str) -> Any:
    if value is None:
        raise Missing(f"The example lacks {name}.", "")
    if isinstance(value, dict) and "partial" in value:
        return _curve(value["partial"], Missing(f"The example gives only part of {name}.", ""))
    if isinstance(value, list) and value and isinstance(value[0], list):
        return _curve(value, None)
    return value


def _curve(points: list[list[float]], gap: Missing | None) -> Curve:
    x, y = np.array(points, dtype=float).reshape(len(points), 2).T
    return Curve(x, y, gap=gap)
