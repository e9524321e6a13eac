"""Findings with one cause are one matter, and no others are."""

import gzip
import json
from pathlib import Path

import pytest

from checker.matters import band_in_words, counterparts, form_matters, matters_of, with_matters


def finding(subject, *bands, rule="isrs", status="fail", **keys):
    """Each band is (from, to, at, value), against a limit of 1."""
    bands = [{"from": low, "to": high, "at": at, "value": value, "limit": 1.0} for low, high, at, value in bands]
    worst = min(bands, key=lambda band: band["value"], default=None)
    return {
        "ruleset": "set",
        "rule": rule,
        "title": rule.capitalize(),
        "topic": "site",
        "subject": subject,
        "status": status,
        "value": worst and worst["value"],
        "limit": worst and 1.0,
        "margin": worst and worst["value"] - 1,
        "unit": "",
        "at": worst and {"frequency_hz": worst["at"]},
        "bands": bands,
        "message": "",
        "remedy": "",
        "disposition": None,
    } | keys


def result_of(*findings):
    return with_matters({"findings": list(findings)})


FIRST = [finding("A/roof/x", (28, 41, 33, 0.86)), finding("B/roof/x", (35, 44, 37, 0.83))]
SECOND = [finding("A/roof/x", (8.8, 10.4, 9.5, 0.9), (21, 47, 33, 0.76)), finding("B/roof/x", (30, 46, 37, 0.8))]


def test_an_exceedance_in_one_band_is_one_matter_with_its_worst_value():
    result = result_of(*FIRST, finding("A/base/x", status="pass"))
    (matter,) = result["matters"]
    assert (matter["value"], matter["governing"], band_in_words(matter["band"])) == (0.83, 1, "28 to 44 Hz")
    assert [one["group"] for one in result["findings"]] == [matter["id"], matter["id"], None]


def test_a_second_band_of_one_finding_is_another_matter_with_its_own_value():
    result = result_of(*SECOND)
    low, high = result["matters"]
    assert (band_in_words(low["band"]), low["value"], low["shown"]["at"]) == ("8.8 to 10.4 Hz", 0.9, "9.5 Hz")
    assert low["margin"] == pytest.approx(-0.1)
    assert (high["value"], len(high["members"])) == (0.76, 2)
    assert [one["group"] for one in result["findings"]] == [low["id"], high["id"]]


def test_a_band_that_is_worse_than_the_deciding_point_gives_the_matters_value():
    at_25_hz = {"value": 0.997, "margin": -0.003, "at": {"frequency_hz": 25}}
    (matter,) = form_matters([finding("sse", (24, 60, 33, 0.75)) | at_25_hz])
    assert (matter["value"], matter["margin"], matter["shown"]["at"]) == (0.75, -0.25, "33 Hz")


def test_a_matter_keeps_its_id_in_the_next_revision_and_a_new_band_has_no_counterpart():
    before, after = result_of(*FIRST), result_of(*SECOND)
    low, high = after["matters"]
    assert high["id"] == before["matters"][0]["id"] != low["id"]
    assert (counterparts(low, after, before), counterparts(high, after, before)) == ([], before["matters"])


@pytest.mark.parametrize(("per", "sizes"), [(None, [2, 1]), ("whole", [2, 1]), ("subject", [1, 1, 1]), ("rule", [3])])
def test_a_rule_chooses_what_is_one_matter(per, sizes):
    samples = [finding(name, value=0.7, limit=1.4, one_matter_per=per) for name in ("B1/5 m", "B1/6 m", "B2/5 m")]
    assert [len(matter["members"]) for matter in form_matters(samples)] == sizes


def test_the_deep_samples_of_all_borings_are_one_matter_and_a_loose_one_is_another(draft):
    package = draft("liquefaction")
    boring = package.manifest["liquefaction"]["borings"][1]
    boring |= {"layers": [{"bottom": "40 m", "unit_weight": "20 kN/m3"}]}
    samples = [{"depth": f"{depth} m", "blows": blows} for depth, blows in ((6, 5), (30, 34), (32, 35))]
    package.manifest["liquefaction"]["borings"] = [boring | {"name": name, "samples": samples} for name in "AB"]
    matters = [one for one in package.check().to_dict()["matters"] if one["rule"] == "liquefaction.factor-of-safety"]
    assert [(one["status"], one["extent"]) for one in matters] == [
        ("fail", "Boring A, 6 m"),
        ("fail", "Boring B, 6 m"),
        ("review", "Boring A and Boring B; 30 m and 32 m"),
    ]


def test_a_judgement_over_rows_is_one_matter_and_statuses_never_mix():
    rows = [finding(f"{item}/sse", status="manual") for item in "abc"]
    matters = form_matters([*rows, finding("a/obe", status="review"), finding("a/x", status="fail")])
    assert [(m["status"], len(m["members"])) for m in matters] == [("fail", 1), ("review", 1), ("manual", 3)]
    assert len({matter["id"] for matter in matters}) == 3


def test_a_criterion_governs_the_matter_that_a_guard_joins():
    guard = finding("A", rule="guard", value=0.5, limit=1, margin=-0.5, one_matter_with="clause")
    (matter,) = form_matters([guard, finding("A", rule="clause", value=0.9, limit=1, margin=-0.1)])
    assert (matter["title"], matter["value"], len(matter["members"])) == ("Clause", 0.9, 2)


def test_what_several_rules_lack_is_one_matter():
    lacks = [finding("sse", rule=rule, status="missing", message="No records.") for rule in ("psd", "duration")]
    assert [matter["title"] for matter in form_matters(lacks)] == ["Information that 2 criteria need"]


@pytest.mark.parametrize(("signed", "state"), [(0, "open"), (1, "partly accepted"), (2, "accepted")])
def test_a_matter_is_accepted_only_when_every_member_is(signed, state):
    findings = [one | {"disposition": {"reason": "Why"} if n < signed else None} for n, one in enumerate(FIRST)]
    assert form_matters(findings)[0]["state"] == state


def test_the_extent_counts_floors_of_one_name_in_two_buildings():
    floors = ("Basemat at elevation 180 ft", "Roof at elevation 344 ft")
    places = [{"building": b, "floor": floor, "direction": way} for b in "AB" for floor in floors for way in "XY"]
    findings = [finding(str(place), (28, 41, 33, 0.9), subject_parts=place) for place in places]
    assert form_matters(findings)[0]["extent"] == "A and B; 4 floors; X and Y"


@pytest.mark.parametrize("release", ["29de545", "f82999e"])
def test_a_stored_result_has_every_open_finding_in_a_matter(release):
    path = Path(__file__).parent / "released" / release / "results" / "faulty" / "result.json.gz"
    stored = json.loads(gzip.decompress(path.read_bytes()))
    members = {member["finding"] for matter in matters_of(stored) for member in matter["members"]}
    statuses = ("error", "fail", "missing", "review", "manual")
    assert members == {n for n, one in enumerate(stored["findings"]) if one["status"] in statuses} != set()
