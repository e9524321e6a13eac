"""A caution is a pass that says what is unusual. The example's records last 24 s."""

import pytest
import yaml

from checker.engine.rules.examples import run_examples
from checker.run import library
from tests.packages import errors

RULE = {"id": "own", "title": "Own", "clause": "1", "basis": "practice", "topic": "time_histories"}
RULE |= {"for_each": "component", "require": "total_duration_s >= 30"}


@pytest.fixture
def rule_file(tmp_path):
    def write(**keys):
        path = tmp_path / "own.yaml"
        path.write_text(yaml.safe_dump({"format": 1, "id": "own", "title": "Own", "rules": [RULE | keys]}))
        return path

    return write


@pytest.fixture
def check(draft, rule_file):
    return lambda **keys: draft("compliant").check(rulesets=[rule_file(**keys)])


def test_an_unusual_value_passes_and_is_not_said_to_be_required(check):
    result = check(otherwise="caution", failure="That decides nothing.", success="Usual.", remedy="Lengthen it.")
    finding = result.findings[0]
    assert (result.verdict, finding.status) == ("pass", "pass")
    assert finding["caution"] == "Total duration is 24 s; it is usually at least 30 s. That decides nothing."
    assert (finding["fingerprint"], finding["request"], finding["remedy"]) == (None, None, "")
    assert "required" not in str(finding["steps"])


def test_a_branch_gives_a_caution_only_where_it_holds(check):
    safe_side = {"when": "direction == 'v'", "status": "caution", "reason": "It is the vertical."}
    found = [one for one in check(otherwise="review", unless=[safe_side]).findings if one.rule == "own"]
    assert [(one.status, bool(one["caution"])) for one in found] == [("review", False)] * 2 + [("pass", True)]


def test_cautions_stand_beside_a_pass_and_beside_nothing_else(check):
    cautions = [
        {"when": "total_duration_s < 25", "text": "Only {=total_duration_s} s."},
        {"when": False, "text": "No."},
    ]
    met, unmet = (check(require=f"total_duration_s >= {least}", cautions=cautions).findings[0] for least in (20, 30))
    assert (met.status, met["caution"]) == ("pass", "Only 24 s.")
    assert (unmet.status, unmet["caution"]) == ("fail", None)


def test_a_caution_cannot_take_the_place_of_the_criterion(check):
    assert errors(check(instead=[{"when": True, "status": "caution", "reason": "Skipped."}]))


def test_examples_tell_a_caution_from_a_pass_and_a_gap_earns_neither(rule_file):
    given = [
        ({"spectral_ratio": [[1, 1.1]]}, "pass"),
        ({"spectral_ratio": [[1, 1.1]], "range_high_hz": None}, "pass"),
        ({"spectral_ratio": [[1, 1.1]], "range_high_hz": 3}, "caution"),
        ({"spectral_ratio": [[1, 0.9]]}, "caution"),
        ({"spectral_ratio": {"partial": [[1, 0.9]]}}, "missing"),
    ]
    path = rule_file(
        for_each="match",
        require="spectral_ratio >= 1",
        otherwise="caution",
        cautions=[{"when": "range_high_hz > 2", "text": "High."}],
        examples=[{"given": measures, "expect": "pass"} for measures, _ in given],
    )
    runs = run_examples(library().load(str(path)).rule("own"))
    assert [(run.status, run.agrees) for run in runs] == [(status, status == "pass") for _, status in given]
