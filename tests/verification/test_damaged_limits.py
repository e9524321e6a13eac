"""Every number that can decide a status is moved a little, up and then down. Each time an example must notice."""

import ast
import random
from dataclasses import replace

import pytest

from checker.digits import is_number
from checker.engine.rules.examples import run_examples
from checker.engine.rules.library import built_in_ids
from checker.run import library
from checker.verification.selftest import own_rules

RULES = {f"{ruleset.id}:{rule.id}": (ruleset, rule) for ruleset, rule in own_rules(library().load_all(built_in_ids()))}

UNNOTICED = {
    # These entries of the table feed the evidence, and no status.
    "risk.component-frequency": {f"categories[{n}][hazard] {way}" for n in (3, 4, 5) for way in ("up", "down")},
}


def deciding_names(rule):
    """The names behind a status, as against those that only word a message or draw a line."""
    branches = (*rule.instead, *rule.unless, *rule.cautions)
    waiting = [rule.when, rule.require, *(branch.when for branch in branches)]
    names = set()
    while waiting:
        if expression := waiting.pop():
            found = {node.id for node in ast.walk(expression.tree) if isinstance(node, ast.Name)} - names
            names |= found
            waiting.extend(map(rule.formulas.get, found))
    return names


def damaged(value, label):
    """Each copy of a parameter with one number moved: by 2 to 5 %, and a whole number by at least 1."""
    if is_number(value):
        step = random.Random(label).uniform(0.02, 0.05) * (abs(value) or 1)
        step = max(1, round(step)) if isinstance(value, int) else step
        yield f"{label} up", value + step
        yield f"{label} down", value - step
    elif isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            for name, entry in damaged(value[key], f"{label}[{key}]"):
                copy = value.copy()
                copy[key] = entry
                yield name, copy


def survivors(ruleset, rule):
    # Of an overridden rule, the other parameters are written, and damaged, in the set that it comes from.
    for param in ruleset.overrides.get(rule.id, rule.params):
        # A borrowed parameter is damaged where it is written, and its borrowers feel it.
        borrowers = [
            (other, name) for other in ruleset.rules for name, lent in other.borrows.items() if lent == (rule.id, param)
        ]
        users = [(user, name) for user, name in [(rule, param), *borrowers] if name in deciding_names(user)]
        for label, wrong in damaged(rule.params[param], param) if users and param not in rule.borrows else ():
            mutants = (replace(user, params={**user.params, name: wrong}) for user, name in users)
            if all(run.agrees for mutant in mutants for run in run_examples(mutant)):
                yield label


@pytest.mark.parametrize(("ruleset", "rule"), RULES.values(), ids=RULES)
def test_an_example_notices_each_damaged_number(ruleset, rule):
    assert set(survivors(ruleset, rule)) <= UNNOTICED.get(rule.id, set())


def test_a_limit_with_an_example_on_one_side_only_is_found_out():
    ruleset, rule = RULES["srp-3.7.1:srp.independence"]
    passing = tuple(example for example in rule.examples if example.expect == "pass")
    assert list(survivors(replace(ruleset, rules=()), replace(rule, examples=passing))) == ["limit up"]
