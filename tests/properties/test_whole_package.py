"""Properties of the design, tried on a sample of each example's keys, or with --all-properties on every key."""

import hashlib
import random
from pathlib import Path

import pytest
import yaml

from tests.properties.changes import (
    EXAMPLES,
    Variant,
    gross_changes,
    name_of,
    open_findings,
    optional_keys,
    other_choices,
    pattern_of,
)

EXCEPTIONS = yaml.safe_load(Path(__file__).with_name("exceptions.yaml").read_text("utf-8"))


def may_help(pattern):
    return pattern in EXCEPTIONS["defaults"] or any(
        f"{pattern}.".startswith(f"{item}.") for item in EXCEPTIONS["withdrawn"]
    )


@pytest.fixture(scope="module", params=EXAMPLES)
def trial(request, tmp_path_factory):
    return Trial(request.param, tmp_path_factory.mktemp(request.param), request.config.getoption("--all-properties"))


class Trial:
    def __init__(self, example, folder, is_whole):
        self.example, self._folder, self._is_whole, self._known = example, folder, is_whole, {}
        self.base = Variant(example)
        self.worse = {}  # by name: the path that was changed, and a variant that has a new open finding
        self.unnoticed = {}
        changes = gross_changes(example)
        for name in self.sample(changes):
            path, variants = changes[name]
            if worse := next(filter(self.new_faults, variants), None):
                self.worse[name] = path, worse
            elif not any(self.faults(variant) is None for variant in variants):
                self.unnoticed[name] = path

    def sample(self, keys):
        """A fifth of them, and at least four. Chosen by a hash of each, so that a new key barely moves the sample."""
        if self._is_whole:
            return list(keys)
        ranked = sorted(keys, key=lambda key: hashlib.sha256(f"{self.example} {key}".encode()).digest())
        return ranked[: max(4, len(ranked) // 5)]

    def faults(self, variant):
        """The open findings; None where the package is refused."""
        if repr(variant) not in self._known:
            result = variant.check(self._folder)
            assert not [finding for finding in result.findings if finding.status == "error"], variant
            self._known[repr(variant)] = None if result.verdict == "error" else open_findings(result)
        return self._known[repr(variant)]

    def new_faults(self, variant):
        return (self.faults(variant) or set()) - self.faults(self.base)

    def is_mended(self, variant):
        """Nothing is open that was not open in the example. So a failing example can be tried like a passing one."""
        return self.faults(variant) is not None and not self.new_faults(variant)

    def together(self, variants):
        """Many faults at once, so that one deletion is tried against all of them."""
        bundle = self.base
        for variant in variants:
            both = Variant(self.example, bundle.values + variant.values, bundle.columns + variant.columns)
            if self.new_faults(both) >= self.new_faults(bundle) | self.new_faults(variant):
                bundle = both
                yield variant, bundle


def test_a_number_or_a_table_made_grossly_worse_is_noticed(trial):
    assert trial.worse
    unnoticed = {
        name
        for name, path in trial.unnoticed.items()
        if EXCEPTIONS["no_value_is_worse"].keys().isdisjoint([name, pattern_of(path)])
    }
    assert not unnoticed, str(sorted(unnoticed))


def test_deleting_an_optional_key_mends_no_fault(trial):
    helped = set()
    waiting = list(trial.worse.values())
    random.Random(0).shuffle(waiting)
    # A key whose absence is a fault in itself can hide no other.
    keys = trial.sample(key for key in optional_keys(trial.example) if not may_help(pattern_of(key)))
    keys = [key for key in keys if trial.is_mended(trial.base.with_value(key, None))]
    while waiting:
        steps = list(trial.together(variant for _, variant in waiting))
        members = [variant for variant, _ in steps]
        for key in keys:
            left = trial.faults(steps[-1][1].with_value(key, None))
            for path, variant in (one for one in waiting if one[1] in members and left is not None):
                if trial.new_faults(variant).isdisjoint(left) and trial.is_mended(variant.with_value(key, None)):
                    helped.add((pattern_of(key), name_of(path)))
        waiting = [one for one in waiting if one[1] not in members]
    assert not helped, str(sorted(helped))


def test_deleting_an_optional_key_does_not_pass_a_failing_example(trial):
    keys = trial.sample(optional_keys(trial.example)) if trial.faults(trial.base) else []
    helped = {pattern_of(key) for key in keys if trial.faults(trial.base.with_value(key, None)) == set()}
    assert [pattern for pattern in helped if not may_help(pattern)] == []


def test_leaving_a_choice_unstated_is_no_better_than_its_worst_value(trial):
    helped = set()
    choices = other_choices(trial.example)
    for pattern in trial.sample(key for key, (_, variants) in choices.items() if variants and not may_help(key)):
        path, variants = choices[pattern]
        is_unstated_clean = trial.is_mended(variants[0].with_value(path, None))
        helped |= {(pattern, v.values[0][1]) for v in variants if is_unstated_clean and trial.new_faults(v)}
    assert not helped, str(sorted(helped))


def test_each_default_that_is_used_is_stated(trial, tmp_path):
    unstated = []
    for key in (key for key in optional_keys(trial.example) if pattern_of(key) in EXCEPTIONS["defaults"]):
        result = trial.base.with_value(key, None).check(tmp_path).to_dict()
        if not result["errors"] and not any(one["key"].endswith(f".{key[-1]}") for one in result["assumptions"]):
            unstated.append(name_of(key))
    assert unstated == []
