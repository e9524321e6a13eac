"""Fault trees, tables of cut sets, groups, NOT and bounds, in a whole check."""

import json

import numpy as np
import pytest
from scipy.stats import norm

from checker.seismic.logic.building import solver
from tests.formats.logic.models import model, refs
from tests.subjects.risk.plants import PUMP, concerns, evidence, finding, table_of

STRONG = {"hclpf_g": 0.9, "beta": 0.35}
GATES = {"TOP": f"<or>{refs('PUMP-01', 'G')}</or>", "G": f"<and>{refs('TANK', 'OP-1')}</and>"}
PROBABILITIES = {"PUMP-01": 1e-4, "TANK": 1e-5, "OP-1": 0.05}
COMPONENTS = {"PUMP-01": PUMP, "TANK": STRONG}
FOUR = {name: {"hclpf_g": 0.4 + 0.03 * at, "beta": 0.4} for at, name in enumerate("abcd")}
RING = ["a & b", "b & c", "c & d", "d & a", "a & c"]


def frequency(result, state="cd"):
    return finding(result, "damage-state-frequency", state)["value"]


def hclpf(result):
    return evidence(finding(result, "seismic-margin"), "HCLPF capacity")


def refusal(result):
    assert result["verdict"] == "error"
    problem = result["errors"][0]
    return f"{problem['file']}:{problem['line']} {problem['message']} {problem['mend']}"


@pytest.fixture
def check_tree(check):
    def run(gates=GATES, probabilities=PROBABILITIES, more="", **changes):
        risk = {"components": COMPONENTS, "fault_trees": {"file": "plant.xml"}, "random_events": ["OP-*"]}
        return check(
            {"plant.xml": model(gates, probabilities, more)}, **risk | {"damage_states": {"cd": "TOP"}} | changes
        )

    return run


def test_a_fault_tree_gives_what_its_expression_does(check, check_tree):
    result = check_tree()
    assert not concerns(result)
    assert "plant.xml" in finding(result, "seismic-margin")["inputs"]
    assert finding(result, "random-events-listed")["status"] == "manual"
    assert table_of(result, "random_events")["rows"] == [["OP-1", "0.05", "OP-*"]]
    typed = check(components=COMPONENTS | {"op": {"probability": 0.05}}, damage_states={"cd": "PUMP-01 | TANK & op"})
    assert frequency(result) == pytest.approx(frequency(typed), rel=1e-12)
    assert frequency(check_tree(damage_states={"TOP": "TOP"}), "TOP") == frequency(result)


def test_a_misspelt_or_forgotten_component_does_not_pass(check_tree):
    misspelt = {"pump_1": PUMP, "TANK": STRONG}
    assert "random-events" in concerns(check_tree(components=misspelt))
    assert "random-events" in concerns(check_tree(components={"TANK": STRONG}))
    assert concerns(check_tree(random_events=None)) == {"random-events"}
    hidden = check_tree(components=misspelt, random_events=["*"], damage_states={"cd": "TOP | pump_1 & TANK"})
    assert "PUMP-01 (the component is 'pump_1')" in finding(hidden, "random-events-listed")["message"]
    assert "random-events-listed" in concerns(hidden)


def test_a_probability_of_zero_must_be_listed_by_name(check_tree):
    zero = PROBABILITIES | {"OP-1": 0}
    assert concerns(check_tree(probabilities=zero)) == {"random-events-listed"}
    assert not concerns(check_tree(probabilities=zero, random_events=["OP-1", "OP*"]))


def test_what_no_damage_state_reaches_needs_review(check_tree):
    assert concerns(check_tree(GATES | {"OTHER": refs("TANK")})) == {"gates-in-logic"}
    assert concerns(check_tree(probabilities=PROBABILITIES | {"SPARE": 0.1})) == {"gates-in-logic"}
    switched = GATES | {"G": f"<and>{refs('TANK', 'OP-1', 'H')}</and>"}
    house = '<define-house-event name="H"><constant value="{}"/></define-house-event>'
    assert not concerns(check_tree(switched, more=house.format("true")))
    assert concerns(check_tree(switched, more=house.format("false"))) == {"gates-in-logic"}


@pytest.mark.parametrize("constant", ["true", "false"])
def test_a_damage_state_that_is_a_constant_does_not_pass(check_tree, constant):
    result = check_tree({"TOP": f'<constant value="{constant}"/>'})
    assert finding(result, "seismic-margin")["status"] in ("fail", "review")
    assert "error" not in {one["status"] for one in result["findings"]}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"damage_states": {"cd": "TOPP"}}, "Did you mean 'TOP'?"),
        ({"damage_states": {"G": "TOP"}}, "uses the name 'G' too"),
        ({"random_events": ["HE-*"]}, "matches no basic event"),
        ({"components": COMPONENTS | {"G": PUMP}}, "'G' is a gate"),
        ({"probabilities": PROBABILITIES | {"OP-1": None}}, "plant.xml:8 The basic event 'OP-1' has no probability"),
        ({"fault_trees": None}, "There is no fault tree"),
        ({"fail_together": {"g": {"members": ["TANK", "PUMP-1"]}}}, "'PUMP-1', which is no component"),
        ({"fail_together": {"g": {"members": ["TANK", "OP-1"]}}}, "random failure 'OP-1'"),
        ({"fail_together": {"g": {"members": ["TANK", "TANK"]}}}, "already"),
    ],
)
def test_names_that_match_nothing_are_refused(check_tree, changes, words):
    assert words in refusal(check_tree(**changes))


def test_a_group_fails_when_its_weakest_does(check):
    members = {"a": {"median_g": 1.5, "beta": 0.5}, "b": {"median_g": 1.2, "beta": 0.3}}
    result = check(components=members, damage_states={"cd": "a & b"}, fail_together={"g": {"members": ["a", "b"]}})
    assert hclpf(result) == pytest.approx(1.5 * np.exp(0.5 * norm.ppf(0.01)))
    assert evidence(finding(result, "seismic-margin"), "Median") == pytest.approx(1.2)
    assert "components-in-logic" not in concerns(result)


def test_a_group_settles_identical_components(check):
    twins = {"components": {name: {"hclpf_g": 0.45, "beta": 0.4} for name in "ab"}, "damage_states": {"cd": "a & b"}}
    assert finding(check(**twins), "identical-components")["status"] == "review"
    together = check(**twins, fail_together={"g": {"members": ["a", "b"]}})
    assert finding(together, "seismic-margin")["status"] == "fail"
    assert hclpf(together) == pytest.approx(0.45)


def test_max_min_takes_the_kth_least_of_a_k_of_n(check):
    found = finding(check(components=FOUR, damage_states={"cd": "3 of (d, c, b, a)"}), "seismic-margin")
    assert evidence(found, "HCLPF by the max/min") == pytest.approx(0.46)


def test_under_not_the_hclpf_is_the_first_crossing_and_the_hand_estimates_are_withheld(check):
    far_stronger = {"median_g": 3.0, "beta": 0.1}
    result = check(components={"pump": PUMP, "wall": far_stronger}, damage_states={"cd": "pump & not wall"})
    assert hclpf(result) == pytest.approx(0.6, rel=1e-9)
    assert evidence(finding(result, "seismic-margin"), "HCLPF by the max/min") is None
    assert evidence(finding(result, "damage-state-frequency"), "Frequency by the Simplified") is None
    assert finding(result, "success-credit")["status"] == "pass"
    assert table_of(result, "contributors")["rows"][-1][2] < 0


def test_a_margin_that_rests_on_a_not_needs_review(check):
    components = {"a": {"hclpf_g": 0.45, "beta": 0.4}, "b": {"median_g": 0.45, "beta": 0.4}}
    result = check(components=components, damage_states={"cd": "a & not b"})
    assert finding(result, "seismic-margin")["status"] == "pass"
    assert finding(result, "success-credit")["status"] == "review"
    sequences = check(components={"a": PUMP, "b": STRONG}, damage_states={"cd": "a & not b", "cd2": "b"})
    assert not concerns(sequences)


@pytest.mark.parametrize(
    "text",
    [
        "Event 1,Event 2,Event 3\na,b\nb,c,d\n",
        "Plant X cut sets\n\nNo;Probability;Inputs\n1;1,0E-3;a;b\n2;1,0E-4;b;c;d\n",
        '#,Cut set,Description\n1,a & b,first\n2,"b, c, d",second\n',
        "Cut set,Basic event\n1,a\n1,b\n2,b\n,c\n,d\n",
        "No,Event 1,Event 2\n#1,a,b\n# 2,b,c,d\n",
        "Cut set\n!(!a | !b)\nb c d\n",
        "Cut set\na b\nb * c * d\n",
        "# by hand\na,b\nb,c,d\n",
        "a\tb\nb\tc\td\n",
    ],
)
def test_cut_sets_from_a_table(check, text):
    expected = frequency(check(components=FOUR, damage_states={"cd": ["a & b", "b & c & d"]}))
    result = check({"c.csv": text}, components=FOUR, cut_set_tables={"t": {"file": "c.csv"}}, damage_states={"cd": "t"})
    assert frequency(result) == pytest.approx(expected, rel=1e-12)
    assert "c.csv" in finding(result, "seismic-margin")["inputs"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Event 1,Event 2\na,b\nc,e\n", "c.csv:3 't' names 'e'"),
        ("Event 1,Also\na,b\n", "c.csv:2 'b' stands in a column that is not read"),
        ("c,d\nEvent 1,Event 2\na,b\n", "c.csv:1 'c' stands above the header"),
        ("No,Event 1,Event 2\n1,a,b\n2,,\n", "c.csv:3 The cut set has no event"),
        ("No,Event\n1,a\n2,b\n1,c\n", "c.csv:4 The number '1' is used for another"),
        ("Event 1,Event 2\n", "no cut set"),
    ],
)
def test_no_row_of_cut_sets_is_passed_over(check, text, words):
    tables = {"t": {"file": "c.csv"}}
    assert words in refusal(check({"c.csv": text}, components=FOUR, cut_set_tables=tables, damage_states={"cd": "t"}))


def test_a_probability_beside_the_first_event_starts_a_cut_set(check):
    expected = frequency(check(components=FOUR, damage_states={"cd": ["a & b", "c & d"]}))
    text = "Cutset Prob,Event Prob,Event\n2.9E-6,1E-2,a\n,1E-2,b\n2.0E-7,1E-3,c\n,5E-2,d\n"
    result = check({"c.csv": text}, components=FOUR, cut_set_tables={"t": {"file": "c.csv"}}, damage_states={"cd": "t"})
    assert frequency(result) == pytest.approx(expected, rel=1e-12)


def test_a_cut_set_that_is_marked_as_a_comment_is_for_review(check):
    tables = {"t": {"file": "c.csv"}}
    result = check(
        {"c.csv": "Event 1,Event 2\na,b\n# c,d\n# the end\n"},
        components=FOUR,
        cut_set_tables=tables,
        damage_states={"cd": "t"},
    )
    assert [one["subject"] for one in result["findings"] if one["rule"] == "package.table-accounted-for"] == [
        "c.csv/# c"
    ]


def test_a_slash_marks_a_success_and_an_unused_table_needs_review(check):
    risk = {
        "files": {"c.csv": "Event 1,Event 2\na,/b\nc,d\n"},
        "components": FOUR,
        "cut_set_tables": {"t": {"file": "c.csv"}},
    }
    typed = check(**risk, damage_states={"cd": "a & not b | c & d"})
    assert "paths-in-logic" in concerns(typed)
    assert frequency(check(**risk, damage_states={"cd": "t"})) == pytest.approx(frequency(typed), rel=1e-12)


@pytest.fixture
def bounded(check, monkeypatch):
    """The ring's exact HCLPF and frequency, and a check of it that has only bounds."""
    exact = check(components=FOUR, damage_states={"cd": RING})
    monkeypatch.setattr(solver, "exact_part", lambda *_: (None, 0))
    monkeypatch.setattr(solver, "BOUNDING_STEPS", 0)
    return hclpf(exact), frequency(exact), lambda **more: check(components=FOUR, damage_states={"cd": RING}, **more)


@pytest.mark.parametrize(("margin", "status"), [(2.5, "pass"), (1.67, "review"), (1.2, "fail")])
def test_a_rule_is_decided_only_where_both_bounds_agree(bounded, margin, status):
    exact_g, exact_frequency, check = bounded
    result = check(design_level_g=exact_g / margin)
    found = finding(result, "seismic-margin")
    assert found["status"] == status
    assert "bounds, not exact" in found["message"] and "bounds" in found["headline_value"]
    lower, _, upper, *_ = found["evidence"][0]["shown"].split()
    assert float(lower) < exact_g < float(upper)
    lower, _, upper, *_ = finding(result, "damage-state-frequency")["headline_value"].split()
    assert float(lower) < exact_frequency < float(upper)
    assert "bounds" in finding(result, "bounded-logic")["qualifies"]
    assert "error" not in {one["status"] for one in result["findings"]}
    json.dumps(result, allow_nan=False)


@pytest.mark.parametrize(("factor", "status"), [(1, "review"), (0.5, "fail"), (2, "fail")])
def test_a_claim_between_the_bounds_is_not_failed(bounded, factor, status):
    exact_g, _, check = bounded
    assert finding(check(claims={"cd": {"hclpf_g": factor * exact_g}}), "claimed-values")["status"] == status
