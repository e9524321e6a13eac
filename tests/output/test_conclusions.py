"""A topic's sentences state what was shown, and no more."""

from functools import cache

import pytest

import checker
from checker.output import conclusions, matter_text, notes
from checker.resources import EXAMPLES
from checker.result import concluded

BOUNDS = "The certified design spectra bound the site's GMRS"


@cache
def example(name):
    return checker.check(EXAMPLES / name, scope=["site"]).to_dict()


def site(result):
    return conclusions.topic_conclusions(concluded(result))[0]


def with_vertical_gmrs(**changes):
    result = example("complete")
    key = ("srp.envelops-gmrs", "sse/vertical")
    return result | {"findings": [f | changes if (f["rule"], f["subject"]) == key else f for f in result["findings"]]}


def test_a_site_within_its_design_is_said_to_be_bounded_with_the_lowest_ratio():
    lowest = min(f["value"] for f in example("complete")["findings"] if f["rule"] == "srp.envelops-gmrs")
    said = site(example("complete"))
    assert said.mark == "pass"
    assert said.text.startswith(f"{BOUNDS}: the lowest ratio of design to site is {lowest:.4g} at")


@pytest.mark.parametrize(
    "changes",
    [
        {"status": "missing", "value": None, "margin": None, "conclusion": None},
        {"status": "error", "value": None, "margin": None, "conclusion": None},
        {"status": "review", "value": None, "margin": None, "conclusion": None},
        {"value": 0.997, "margin": -0.003},  # equal to the digits that were printed
    ],
)
def test_nothing_is_said_to_be_bounded_unless_every_direction_is(changes):
    assert BOUNDS not in site(with_vertical_gmrs(**changes)).text


def test_a_conclusion_says_where_a_guard_doubts_its_data():
    result = example("complete")
    guard = next(f for f in result["findings"] if (f["topic"], f["basis"], f["status"]) == ("site", "practice", "pass"))
    doubted = site(result | {"findings": [*result["findings"], guard | {"status": "review"}]})
    assert f"only if the data are right as they are given. {BOUNDS}" in doubted.text
    assert "only if" not in site(result).text


def test_a_rule_whose_limit_was_changed_gives_its_value_and_no_conclusion():
    result = example("complete")
    changed = result["rulesets"][0] | {"overrides": {"srp.envelops-gmrs": {"limit": 0.5}}}
    said = site(result | {"rulesets": [changed]}).text
    assert BOUNDS not in said and "Lowest ratio of design spectrum to GMRS: " in said


def test_a_site_beyond_its_design_is_said_first_not_to_be_bounded_with_the_band():
    result = example("rock-site")
    (matter,) = [one for one in result["matters"] if one["status"] == "fail"]
    said = site(result)
    assert said.mark == "fail"
    assert said.text.startswith("The certified design does not bound the site. Its in-structure spectra are exceeded")
    assert f"from {matter['band']['from']:.3g} to {matter['band']['to']:.3g} Hz" in said.sentences[0]
    assert conclusions.lead_figure(result)["title"] == "Design spectrum against GMRS"


def test_many_members_are_tabled_with_the_soil_cases_across():
    result = example("rock-site")
    failure = next(f for f in result["findings"] if f["status"] == "fail")
    places = [{"floor": floor, "soil case": case} for floor in ("Roof", "Mat") for case in ("lower", "best", "upper")]
    result = concluded(result | {"findings": [failure | {"subject_parts": place} for place in places[1:]]})
    table = matter_text.member_table(result["matters"][0], result)
    assert table.columns == ["Subject", "Best", "Upper", "Lower"]
    assert [(row[0], row[3] == "–") for row in table.rows] == [("Roof", True), ("Mat", False)]
    assert table.rows[0][1].startswith(failure["shown"]["value"])


def test_assumptions_that_differ_in_a_name_are_one_line_and_all_are_counted():
    def assumed(key, text):
        return {"key": key, "text": text, "location": {"file": "package.yaml", "line": 1}}

    borings = [assumed(f"borings[{n}].rod", f"Boring B-{n} is taken to have no rod.") for n in (1, 2, 3)]
    levels = [assumed(f"damping[{n}].level", f"It is taken at level {n} of the three levels.") for n in (1, 2)]
    result = concluded(example("complete") | {"assumptions": [*borings, *levels]})
    assert [(note.numbers, note.text) for note in notes.assumptions(result)] == [
        ("1–3", "Boring B-1 is taken to have no rod. Likewise B-2 and B-3."),
        ("4", levels[0]["text"]),
        ("5", levels[1]["text"]),
    ]
    assert notes.total(notes.assumptions(result)) == result["counts"]["assumptions"] == 5
