import json
import shutil
from pathlib import Path

import openpyxl
import pytest

from tests.cli.licence import write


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
    done = old.run("diff", "old.json", "new.json", "--findings")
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
    assert "It now passes: 0.6 g against 0.7 g. The limit has changed." in shown
    assert "NARROWED The limits of The peak is low were the standard's, and are overridden (limit 0.7)." in shown


def test_a_failure_that_vanishes_is_shown(old):
    old.check(old.package(h1=0.6, set_name="B"), "--json", "new.json")
    new, gone = old.run("diff", "old.json", "new.json").stdout.split("GONE", 1)
    assert (
        "set B, H1" in new and "set A, H1" in gone and "no longer has its subject, so it is not shown to be met" in gone
    )


def compared(bench, *flags):
    return bench.run("diff", "one", "two", "--ruleset", "floors.yaml", *flags)


@pytest.mark.parametrize(
    ("peaks", "said"),
    [
        ({30: 1.6}, "WORSE    Floor spectra, 25.5 to 33.7 Hz"),
        ({30: 1.1}, "The value was 0.8, and is 0.9091."),
        ({}, "GONE     Floor spectra, 27.2 to 32.2 Hz"),
        ({9: 1.25}, "now within the limit from 27.2 to 32.2 Hz, and beyond it elsewhere"),
    ],
)
def test_packages_are_compared_by_their_matters(bench, peaks, said):
    write("one", Roof={"upper": {30: 1.25}})
    write("two", 2, Roof={"upper": peaks})
    done = compared(bench)
    assert done.exit_code == 1 and said in done.stdout


def test_a_changed_curve_is_named_measured_and_overlaid(bench):
    write("one", Roof={"upper": {30: 1.25}})
    write("two", 2, Roof={"upper": {30: 1.5}})
    Path("two/package.yaml").write_text(Path("two/package.yaml").read_text().replace("Unit 3", "<b>=Unit</b>"))
    done = compared(bench, "--html", "d.html", "--xlsx", "d.xlsx")
    assert "Reactor, ISRS, Roof, horizontal. Roof-upper: +20\xa0% at 30 Hz." in done.stdout
    points = list(openpyxl.load_workbook("d.xlsx")["Curves"].values)
    assert points[0][-2:] == ("Revision 1", "Revision 2") and (30, 1.25, 1.5) in [(p[3], *p[-2:]) for p in points]
    page = Path("d.html").read_text("utf-8")
    assert page.count("<svg") == 2 and "<b>=Unit" not in page


def test_no_output_replaces_what_is_compared(old):
    before = Path("old.json").read_bytes()
    done = old.run("diff", "old.json", "old.json", "--html", "old.json")
    assert done.exit_code == 2 and Path("old.json").read_bytes() == before


def test_a_package_that_is_refused_is_an_error_and_no_improvement(old):
    Path("unit/h1.txt").unlink()
    done = old.run("diff", "old.json", "unit", "--ruleset", "owner.yaml")
    assert done.exit_code == 2 and "In unit: " in done.stderr
    old.check("unit", "--json", "new.json")
    shown = old.run("diff", "old.json", "new.json").stdout
    assert "The new check ended in an error" in shown and "was not checked, so it is not shown to be met" in shown


@pytest.mark.parametrize(
    ("file", "before", "after", "said"),
    [
        ("b1.csv", "\n4,11,", "\n4,12,", "borings, B-1, samples. 4 ft, Blows: was 11, is 12."),
        ("package.yaml", "pga_g: 0.2", "pga_g: 0.21", "Liquefaction. PGA (g): was 0.2, is 0.21."),
        ("package.yaml", "      rod_stickup: 4 ft\n", "", "Now assumed: Boring B-1 is taken to have no rod"),
    ],
)
def test_inputs_and_assumptions_are_told_by_table_and_quantity(bench, file, before, after, said):
    shutil.copytree(bench.example("liquefaction"), "two")
    bench.edit(f"two/{file}", before, after)
    assert said in bench.run("diff", "liquefaction", "two").stdout


def test_a_result_without_input_values_is_compared_by_its_figures(bench):
    for folder, peak in (("one", 1.25), ("two", 1.5)):
        write(folder, Roof={"upper": {30: peak}})
        bench.run("check", folder, "--ruleset", "floors.yaml", "--json", f"{folder}.json")
    stored = {key: value for key, value in bench.json("one.json").items() if key not in ("input_values", "matters")}
    Path("one.json").write_text(json.dumps(stored))
    shown = bench.run("diff", "one.json", "two.json").stdout
    assert "Upper-bound soil: +20\xa0% at 30 Hz" in shown and "does not hold the package's data" in shown


def test_a_narrower_scope_is_told_with_the_matters(bench):
    bench.run("check", bench.example("rock-site"), "--json", "old.json")
    shown = bench.run("diff", "old.json", "rock-site", "--scope", "spectra").stdout
    assert "NARROWED The scope no longer has site." in shown and "Its criterion was not checked" in shown


def test_the_licence_says_first_what_the_accepted_reason_does_not_cover(bench, samples):
    licence = samples.parent / "cases" / "licence"
    done = bench.run("diff", licence / "r1", licence / "r2", "--dispositions", licence / "dispositions-r1.xlsx")
    _, first, why, *_ = done.stdout.splitlines()
    assert first.startswith("NEW      In-structure response spectra, 8.82 to 10.4 Hz") and "does not cover it" in why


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
