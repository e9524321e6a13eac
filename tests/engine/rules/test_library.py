import pytest
import yaml

import checker
from checker import resources
from checker.engine.rules.library import built_in_ids
from checker.run import library
from tests.packages import errors, findings, only, statuses

COMPLIANT = resources.EXAMPLES / "compliant"
RULE = {
    "id": "owner.duration",
    "title": "Long enough",
    "clause": "4.2",
    "basis": "text",
    "topic": "time_histories",
    "for_each": "component",
    "params": {"minimum": 10},
    "require": "strong_motion_duration_s >= minimum",
}


@pytest.fixture
def check(tmp_path):
    def run(*rules, **keys):
        path = tmp_path / "owner.yaml"
        content = {"format": 1, "id": "owner", "title": "Owner", "rules": list(rules), **keys}
        path.write_text(yaml.safe_dump(content, sort_keys=False))
        return checker.check(COMPLIANT, rulesets=[path])

    return run


def test_a_limit_changed_in_yaml_changes_the_verdict(tmp_path):
    text = (
        (resources.RULES / "srp-3.7.1" / "time_histories.yaml").read_text("utf-8").replace("id: srp-3.7.1", "id: ours")
    )
    verdicts = []
    for limit in ("6", "60"):
        (tmp_path / "ours.yaml").write_text(text.replace("{limit: 6}", f"{{limit: {limit}}}"), "utf-8")
        verdicts.append(checker.check(COMPLIANT, rulesets=[tmp_path / "ours.yaml"]).verdict)
    assert verdicts == ["pass", "fail"]


def test_an_override_is_applied_and_shown_beside_the_verdict(check):
    result = check(extends="srp-3.7.1", override={"srp.independence": {"limit": 1e-6}})
    assert {(f.status, f.limit, f.basis) for f in findings(result, "srp.independence").values()} == {
        ("fail", 1e-6, "unverified")
    }
    assert "custom, from the file owner.yaml; overrides srp.independence" in result.to_dict()["verdict_line"]
    assert checker.check(COMPLIANT).verdict == "pass"


def test_a_file_extends_another_file(check, tmp_path):
    (tmp_path / "base.yaml").write_text(yaml.safe_dump({"format": 1, "id": "base", "title": "Base", "rules": [RULE]}))
    result = check(extends="base.yaml", override={"owner.duration": {"minimum": 99}})
    assert set(statuses(result, "owner.duration").values()) == {"fail"}
    assert list(result.to_dict()["rulesets"][0]["files"]) == ["base.yaml", "owner.yaml"]


@pytest.mark.parametrize(
    ("rule", "keys", "expected"),
    [
        ({"require": "strong_motion_duraton_s > 1"}, {}, "Did you mean 'strong_motion_duration_s'"),
        ({"wen": "true"}, {}, "Did you mean 'when'"),
        ({"for_each": "componnet"}, {}, "Did you mean 'component'"),
        ({"topic": "time_history"}, {}, "Did you mean 'time_histories'"),
        ({"when": "direction != 'V'"}, {}, "'direction' is never 'V'"),
        ({"let": {"a": "b", "b": "a"}}, {}, "Unknown name 'b'"),
        ({"params": {"minimum": 1, "pga_g": 1}}, {}, "already names"),
        ({"remedy": "{=minimun}"}, {}, "Did you mean 'minimum'"),
        ({"requirement": "{=pga_g}"}, {}, "parameters only"),
        ({"show": ["moton"]}, {}, "Did you mean 'motion'"),
        ({"otherwise": "pass"}, {}, "cannot be 'pass'"),
        ({"unless": [{"when": "true", "status": "pass", "reason": "r"}]}, {}, "cannot be 'pass'"),
        ({"manual": "Judge."}, {}, "exactly one of"),
        ({"borrows": {"other": ["owner.duration", "maximum"]}}, {}, "does not exist"),
        ({"examples": [{"given": {"pga": 1}, "expect": "pass"}]}, {}, "Did you mean 'pga_g'"),
        ({"id": "srp.psd"}, {"extends": "srp-3.7.1"}, "is taken"),
        ({}, {"id": "srp-3.7.1"}, "built-in"),
        ({}, {"format": 2}, "Upgrade"),
        ({}, {"extends": "srp-3.7"}, "Did you mean 'srp-3.7.1'"),
        ({}, {"extends": "owner.yaml"}, "circle"),
        ({}, {"extends": "srp-3.7.1", "override": {"srp.independance": {"limit": 1}}}, "'srp.independence'"),
        ({}, {"extends": "srp-3.7.1", "override": {"srp.independence": {"limt": 1}}}, "Did you mean 'limit'"),
        ({}, {"extends": "srp-3.7.1", "override": {"srp.independence": {"limit": "low"}}}, "another type"),
        ({}, {"extends": "srp-3.7.1", "override": {"srp.damping": {"limits_pct": {"pipng": {}}}}}, "'piping'"),
    ],
)
def test_a_fault_stops_the_load_and_names_its_line(check, rule, keys, expected):
    result = check(RULE | rule, **keys)
    assert expected in "\n".join(errors(result))
    assert all(error["file"].endswith("owner.yaml") and error["line"] for error in result.to_dict()["errors"])
    assert not result.findings


def test_a_file_without_rules_is_refused(check):
    assert "no rules" in errors(check())[0]


@pytest.mark.parametrize("require", ["pga_g / 0 > 1", "sqrt(-pga_g) > 0", "pga_g", "direction > 1"])
def test_a_broken_rule_is_an_error_and_the_others_still_run(check, require):
    result = check(RULE | {"id": "owner.broken", "require": require}, RULE)
    assert set(statuses(result, "owner.broken").values()) == {"error"}
    assert set(statuses(result, "owner.duration").values()) == {"pass"}
    assert result.verdict == "error"


def test_a_crash_in_a_measure_is_an_error(monkeypatch):
    monkeypatch.setattr("checker.subjects.time_histories.pairs.correlation", lambda *_: [][0])
    result = checker.check(COMPLIANT)
    assert set(statuses(result, "srp.independence").values()) == {"error"}
    assert set(statuses(result, "srp.psd").values()) == {"pass"}
    assert result.verdict == "error"


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "pass"),
        ({"params": {"minimum": 99}}, "fail"),
        ({"params": {"minimum": 99}, "otherwise": "review"}, "incomplete"),
        ({"require": "seed_correlation > 0"}, "incomplete"),
        ({"instead": [{"when": "true", "status": "manual", "reason": "Judge."}]}, "incomplete"),
        ({"when": "false"}, "error"),
    ],
)
def test_verdict(check, change, verdict):
    assert check(RULE | change).verdict == verdict


def test_the_calculation_shows_each_formula_with_its_numbers(check):
    rule = RULE | {"for_each": "suite", "let": {"twice": "2 * minimum + range_high_hz"}, "require": "twice >= 70.00001"}
    finding = only(check(rule), "owner.duration")
    assert finding.calculation == [
        "twice = 2 * minimum + range_high_hz = 2 * 10 + 50 = 70",
        "twice = 70; required >= 70.00001",
    ]
    assert "70 Hz; it must be at least 70.00001 Hz" in finding.message


@pytest.mark.parametrize("name", built_in_ids())
def test_every_built_in_rule_has_examples_that_go_both_ways(name):
    for rule in library().load(name).rules:
        expected = {example.expect for example in rule.examples}
        assert expected, rule.id
        if rule.require:
            passing = "pass" if "pass" in expected else "caution"
            assert passing in expected, rule.id
            assert expected & ({"fail", "review", "missing", "manual", "caution"} - {passing}), rule.id
