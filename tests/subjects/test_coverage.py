import pytest

from tests.packages import findings, statuses

GUARD = "package.entry-examined"


@pytest.mark.parametrize("scope", ["all", "damping"])
def test_a_spectrum_that_nothing_names_is_for_review_under_any_scope(draft, scope):
    package = draft("complete")
    package.manifest["spectra"]["spare"] = dict(package.manifest["spectra"]["design-h"])
    result = package.check(scope=scope)
    assert (result.verdict, statuses(result, GUARD)) == ("incomplete", {"spectra.spare": "review"})
    assert findings(result, GUARD)["spectra.spare"]["topic"] in result.to_dict()["scope"]


def left_out(result):
    return {entry["key"]: entry["reason"] for entry in result.to_dict()["not_examined"]}


def test_what_the_scope_or_the_rule_sets_leave_out_is_named_and_does_not_count(draft):
    result = draft("complete").check(rulesets="srp-3.7.1", scope=["spectra", "site", "supporting_media"])
    assert result.verdict == "pass"
    assert left_out(result)["earthquakes.sse.time_histories"] == "Left out by the scope."
    assert not any(key.startswith("earthquakes.sse.time_histories.") for key in left_out(result))
    assert left_out(draft("complete").check(rulesets="srp-3.7.1", scope="damping"))["hazard"] == (
        "Left out by the rule sets."
    )


def test_a_full_check_of_the_complete_example_leaves_nothing_out(draft):
    result = draft("complete").check()
    assert (left_out(result), statuses(result, GUARD)) == ({}, {})


def own_rules(tmp_path, *rules):
    path = tmp_path / "own.yaml"
    common = "title: Own, clause: '1', basis: text, for_each: structural_damping"
    path.write_text(f"format: 1\nid: own\ntitle: Own\nrules: [{', '.join(f'{{{common}, {r}}}' for r in rules)}]")
    return path


def test_passes_in_one_topic_do_not_hide_another_with_nothing_evaluated(draft, tmp_path):
    passing = "id: a, topic: damping, require: pct < 100"
    idle = "id: b, topic: site, when: pct > 100, require: pct < 100"
    result = draft("complete").check(rulesets=own_rules(tmp_path, passing, idle), scope="all")
    assert (result.verdict, statuses(result, "package.topic-evaluated")) == ("incomplete", {"site": "review"})


@pytest.mark.parametrize(
    ("decider", "status", "resolution"),
    [
        ("require: pct < 100", "not_applicable", "Exceeded, and resolved by: Own (1)."),
        ("require: pct > 100", "not_applicable", "Exceeded, and not resolved by: Own (1)."),
        ("when: pct > 100, require: pct < 100", "fail", None),
    ],
)
def test_an_exceedance_counts_unless_the_other_rule_decides(draft, tmp_path, decider, status, resolution):
    relief = "{when: true, status: not_applicable, decided_by: b, reason: See the other.}"
    exceeded = f"id: a, topic: damping, require: pct < 1, unless: [{relief}]"
    result = draft("complete").check(rulesets=own_rules(tmp_path, exceeded, f"id: b, topic: damping, {decider}"))
    assert {(finding["status"], finding["resolution"]) for finding in findings(result, "a").values()} == {
        (status, resolution)
    }


def test_a_rule_file_decides_what_the_guards_on_coverage_ask(draft, tmp_path):
    override = "override: {package.topic-evaluated: {fewest: 1000}}"
    (tmp_path / "own.yaml").write_text(f"{{format: 1, id: own, title: Own, extends: package, {override}}}")
    result = draft("complete").check(rulesets=tmp_path / "own.yaml", scope="damping")
    assert (result.verdict, statuses(result, "package.topic-evaluated")) == ("incomplete", {"damping": "review"})
    assert statuses(result, "srp.damping")
