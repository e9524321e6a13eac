"""A signature lapses with the data that its finding rests on, and with nothing else."""

import copy
import dataclasses

import numpy as np
import pytest

import checker
from checker import resources
from checker.package import time_histories
from checker.package.provenance.declared import DECLARED
from tests.packages import example_record


def fingerprints(result):
    return {(f["rule"], f["subject"]): f["fingerprint"] for f in result.to_dict()["findings"] if f["fingerprint"]}


def lapsed(before, after):
    return {name for name in before if after.get(name) != before[name]}


def test_a_field_that_nobody_declared_changes_none(monkeypatch):
    before = fingerprints(checker.check(resources.EXAMPLES / "faulty"))
    extended = dataclasses.make_dataclass(
        "History", [("unused", float, 1.5)], bases=(time_histories.History,), frozen=True, eq=False
    )
    monkeypatch.setattr(time_histories, "History", extended)
    assert fingerprints(checker.check(resources.EXAMPLES / "faulty")) == before


def test_every_declared_field_exists():
    for kind, names in DECLARED.items():
        assert set(names.split()) <= {field.name for field in dataclasses.fields(kind)}, kind


@pytest.fixture
def site(draft):
    """The complete example, with two borings in one table."""
    package, soil = draft("complete"), draft("liquefaction").manifest["liquefaction"]
    first = soil["borings"][0] | {"samples": {"file": "spt.csv"}}
    package.manifest["liquefaction"] = soil | {"borings": [copy.deepcopy(first) | {"name": name} for name in "AB"]}
    package.manifest["rulesets"] = ["srp-3.7.1", "liquefaction"]
    package.manifest.pop("scope", None)

    def with_blows(blows):
        rows = f"boring,depth (ft),blows\nA,30,5\nA,35,6\nB,30,{blows}\nB,35,4\n"
        (package.folder / "spt.csv").write_text(rows)
        return fingerprints(package.check())

    return package, with_blows


def test_a_blow_count_voids_only_its_sample_and_its_borings_judgements(site):
    _, with_blows = site
    before = with_blows(7)
    assert {("srp.itaac", "package"), ("liquefaction.factor-of-safety", "B/35 ft")} <= before.keys()
    assert {subject for _, subject in lapsed(before, with_blows(8))} == {"B", "B/30 ft"}


def test_a_judgement_on_the_whole_package_lapses_with_what_it_is_about(site):
    package, with_blows = site
    before = with_blows(7)
    gmrs = package.folder / "gmrs.csv"
    lines = gmrs.read_text().splitlines()
    gmrs.write_text("\n".join([*lines[:8], *lines[9:]]))
    void = {rule for rule, subject in lapsed(before, with_blows(7)) if subject == "package"}
    assert "srp.gmrs-basis" in void
    assert "srp.itaac" not in void


def test_one_sample_of_a_record_voids_its_judgements_and_no_other_records(draft):
    package, record = draft("compliant"), example_record("h1")

    def with_first_sample(value):
        package.histories["sets"][0]["h1"] = package.record("own.txt", np.r_[value, record[1:]])
        return fingerprints(package.check())

    before = with_first_sample(0)
    void = lapsed(before, with_first_sample(1e-6))
    assert {name for name in before if name[1] == "sse/A/h1"} <= void
    assert ("srp.random-seed", "sse") in void
    assert not {"sse/A/h2", "sse/A/v"} & {subject for _, subject in void}
