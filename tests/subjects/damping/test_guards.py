"""What blocks a list of damping values, and what is only noted."""

import pytest

from tests.packages import findings, only, statuses

WALLS = {"item": "Walls", "type": "reinforced-concrete", "earthquake": "sse", "pct": 7}
PIPES = {"item": "Pipes", "type": "piping", "earthquake": "sse", "pct": 4}


@pytest.fixture
def check(draft):
    def run(*items, analysed=False):
        package = draft("compliant")
        package.manifest |= {"scope": ["damping"], "site": {"class": "wus-rock"}, "damping": list(items)}
        package.manifest["earthquakes"]["obe"] = {"fraction_of_sse": 0.33, "analysed": analysed}
        return package.check()

    return run


def for_obe(item, pct):
    return item | {"earthquake": "obe", "pct": pct}


def test_stress_level_is_one_matter_and_leaves_out_an_obe_that_is_not_analysed(check):
    result = check(WALLS, PIPES, for_obe(WALLS, 4), for_obe(PIPES, 3))
    asked = [one for one in findings(result, "srp.damping-stress-level").values() if one.status == "manual"]
    assert [one.subject for one in asked] == ["Walls/sse", "Pipes/sse"]
    assert len({one.group for one in asked}) == 1


def test_an_analysed_obe_needs_a_damping_for_each_kind_of_item(check):
    result = check(WALLS, PIPES, for_obe(WALLS, 4), analysed=True)
    assert statuses(result, "srp.obe-damping-given") == {
        "Walls/sse": "pass",
        "Pipes": "review",
        "Walls/obe": "not_applicable",
    }
    assert check(WALLS, PIPES, for_obe(WALLS, 4), for_obe(PIPES, 3), analysed=True).verdict == "pass"


@pytest.mark.parametrize(
    ("item", "status"),
    [
        (WALLS | {"item": "Walls, OBE damping for floor spectra", "pct": 4}, "pass"),
        (WALLS | {"item": "Walls, OBE damping for floor spectra"}, "review"),
        (WALLS | {"item": "Platforms, OBE damping", "type": "bearing-bolted-steel", "pct": 5}, "pass"),
        (WALLS | {"item": "Concrete tank", "type": "tank-impulsive", "pct": 3}, "pass"),
        (WALLS | {"item": "Steel frame"}, "review"),
    ],
)
def test_a_name_at_odds_with_its_row_blocks_unless_on_the_safe_side(check, item, status):
    finding = only(check(item), "damping.item-agrees")
    assert (finding.status, bool(finding.caution)) == (status, status == "pass")


@pytest.mark.parametrize("ruleset", ["srp-3.7.1", "asce-43-05"])
def test_an_unknown_type_goes_to_the_reviewer_once(draft, ruleset):
    package = draft()
    package.manifest |= {"rulesets": [ruleset], "scope": ["damping"], "site": {"class": "wus-rock"}}
    package.manifest["damping"] = [WALLS | {"item": "Concrete-filled walls", "type": "Steel-plate composite walls"}]
    result = package.check()
    (finding,) = (one for one in result.findings if one.status in ("review", "missing", "fail"))
    assert (finding.status, bool(finding.fingerprint)) == ("review", True)
    assert "'steel-plate-composite'" in finding.message


def test_empty_trays_cannot_take_the_damping_of_full_ones(check):
    trays = {"item": "Cable trays, empty", "type": "cable-tray-full", "earthquake": "sse", "pct": 10}
    assert only(check(trays), "damping.item-agrees").status == "review"
