from pathlib import Path

import pytest


@pytest.fixture
def old(bench):
    bench.check(bench.package(h1=0.6), "--json", "old.json")
    return bench


def test_nothing_changed_even_as_powershell_saves_it(old):
    Path("new.json").write_text(Path("old.json").read_text(), encoding="utf-16")
    done = old.run("diff", "old.json", "new.json")
    assert done.exit_code == 0 and "No status, margin, input or rule has changed." in done.stdout


def test_statuses_margins_and_inputs(old):
    old.check(old.package(h1=0.4, h2=0.2), "--json", "new.json")
    done = old.run("diff", "old.json", "new.json")
    assert done.exit_code == 1
    assert "sse/A/h1 [unverified]: fail -> pass; value 0.6 g -> 0.4 g, margin -20 % -> 20 %" in done.stdout
    assert "sse/A/h2 [practice]: pass; value 0.3 g -> 0.2 g" in done.stdout
    assert "changed: h1.txt" in done.stdout and "v.txt" not in done.stdout


def test_a_pass_won_by_moving_the_limit(old):
    Path("lax.yaml").write_text(
        "format: 1\nid: lax\ntitle: Lax\nextends: owner.yaml\noverride: {owner.peak: {limit: 0.7}}\nrules: []\n"
    )
    old.run("check", "unit", "--ruleset", "lax.yaml", "--json", "new.json")
    shown = old.run("diff", "old.json", "new.json").stdout
    assert "fail -> pass; limit 0.5 g -> 0.7 g" in shown
    assert "added: lax.yaml" in shown and "rule sets: owner -> lax" in shown


def test_a_failure_that_vanishes_is_shown(old):
    old.check(old.package(h1=0.6, set_name="B"), "--json", "new.json")
    added, removed = old.run("diff", "old.json", "new.json").stdout.split("Findings removed")
    assert "sse/B/h1 [unverified]: fail" in added and "sse/A/h1 [unverified]: fail" in removed


@pytest.mark.parametrize(
    ("before", "after", "said"),
    [
        ('"format": 1', '"format": 2', "Upgrade seischeck"),
        ('"format": 1,', '"format": 1', "old.json, line 3: This is not valid JSON"),
        ('"format": 1,', "", "no result of a check"),
        ('"status": "fail"', '"status": "fine"', "at findings/0/status"),
        ('"limit": 0.5', '"limit": NaN', "not a finite number"),
        ('"format": 1,', '"format": 1, "verdict": "pass",', "'verdict' is given twice"),
    ],
)
def test_a_bad_result_is_refused_by_every_command(old, before, after, said):
    old.edit("old.json", before, after)
    for arguments in (("diff", "old.json", "old.json"), ("verify", "old.json", "unit"), ("dispositions", "old.json")):
        done = old.run(*arguments)
        assert done.exit_code == 2 and said in done.stderr
