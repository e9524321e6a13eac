"""What holds for every built-in rule, and is not checked again on each run."""

import pytest

from checker import resources
from checker.engine.rules.library import built_in_ids
from checker.formats.yaml.loader import load_yaml, read_yaml_source
from checker.formats.yaml.schema_check import schema_problems
from checker.run import library

FILES = sorted(path for path in resources.RULES.glob("*/*.yaml") if path.parent != resources.TABLES)
RULE_SETS = library().load_all(built_in_ids())


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_each_file_fits_the_schema(path):
    assert schema_problems(load_yaml(read_yaml_source(path)), "rules")[0] == []


@pytest.mark.parametrize("ruleset", RULE_SETS, ids=lambda ruleset: ruleset.id)
def test_a_check_runs_the_rules_that_the_examples_test(ruleset):
    lean = library(with_examples=False).load(ruleset.id)
    assert lean.sha256 == ruleset.sha256
    assert [(r.logic_digest, r.line) for r in lean.rules] == [(r.logic_digest, r.line) for r in ruleset.rules]


@pytest.mark.parametrize("ruleset", RULE_SETS, ids=lambda ruleset: ruleset.id)
def test_a_measured_exceedance_counts_or_is_left_to_a_rule_of_the_set(ruleset):
    ids = {rule.id for rule in ruleset.rules}
    uncounted = [
        rule.id
        for rule in ruleset.rules
        for branch in rule.unless
        if branch.status == "manual" or (branch.status == "not_applicable" and branch.decided_by not in ids)
    ]
    assert uncounted == []


def test_a_guard_is_merged_with_a_rule_that_exists_and_is_merged_with_no_other():
    rules = {rule.id: rule for ruleset in RULE_SETS for rule in ruleset.rules}
    leads = {rule.one_matter_with for rule in rules.values()} - {None}
    assert leads and [lead for lead in leads if rules[lead].one_matter_with] == []
