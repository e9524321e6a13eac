import csv
import json

import pytest
from click.testing import CliRunner

from checker import resources
from checker.cli.main import cli

HAZARD = resources.EXAMPLES / "complete" / "hazard.csv"


def run(*arguments):
    return CliRunner().invoke(cli, list(map(str, arguments)))


def test_spectrum_of_a_peer_record(samples, tmp_path):
    record = samples / "records" / "at2" / "Rinaldi228.AT2"
    outcome = run("spectrum", record, "--damping", 5, "--damping", 2, "--json", "-", "--csv", tmp_path / "s.csv")
    content = json.loads(outcome.stdout)
    assert (outcome.exit_code, content["samples"], content["time_step_s"]) == (0, 1991, 0.01)
    assert content["pga_g"] == pytest.approx(0.87406)
    five = content["spectra"][0]
    assert (five["damping_pct"], five["frequency_hz"][0], five["sa_g"][0]) == (5, 0.1, pytest.approx(0.0176, abs=5e-5))
    rows = list(csv.reader((tmp_path / "s.csv").read_text().splitlines()))
    assert [float(row[1]) for row in rows[1:]] == five["sa_g"]
    absolute = json.loads(run("spectrum", record, "--absolute", "--json", "-").stdout)
    assert absolute["spectra"][0]["sa_g"][0] == pytest.approx(0.0218, abs=5e-5)


def test_spectrum_assumes_no_unit_and_no_step_and_never_overwrites_its_input(tmp_path):
    record = tmp_path / "bare.txt"
    record.write_text("0.1\n-0.2\n0.3\n" * 50)
    for flags, lacking in ((["--units", "g"], "--time-step"), (["--time-step", 0.01], "--units")):
        outcome = run("spectrum", record, *flags)
        assert outcome.exit_code == 2 and lacking in outcome.stderr
    known = ["spectrum", record, "--units", "g", "--time-step", 0.01]
    assert run(*known, "--csv", record).exit_code == run(*known, "--damping", "nan").exit_code == 2
    assert record.read_text().startswith("0.1\n")
    assert run(*known, "--plot", tmp_path / "s.png").exit_code == 0
    assert (tmp_path / "s.png").read_bytes().startswith(b"\x89PNG")


def test_design_spectrum_of_the_inl_curve(samples):
    outcome = run("design-spectrum", samples / "hazard" / "seismic_hazard_2015.csv", "--category", 5, "--json", "-")
    (row,) = json.loads(outcome.stdout)["rows"]
    assert (row["uhrs_g"], row["uhrs_tenth_g"]) == pytest.approx((0.462, 1.055), abs=5e-4)
    assert outcome.exit_code == 0


def test_design_spectrum_follows_the_rule_files_formula(tmp_path):
    rules = "format: 1\nid: o\ntitle: O\nextends: asce-43-05\noverride: {asce43.design-spectrum: {coefficient: 0.9}}"
    (tmp_path / "o.yaml").write_text(rules)
    for flags, coefficient in (([], 0.6), (["--ruleset", tmp_path / "o.yaml"], 0.9)):
        outcome = run("design-spectrum", HAZARD, "--category", 5, "--csv", "-", "--plot", tmp_path / "d.svg", *flags)
        last = list(csv.DictReader(outcome.stdout.splitlines()))[-1]
        assert float(last["required_g"]) == pytest.approx(0.21 * coefficient * 2**0.8)
    assert "<svg" in (tmp_path / "d.svg").read_text("utf-8")


@pytest.mark.parametrize(
    ("last_rate", "code", "expected"), [("2e-5", 3, "does not reach 1e-05"), ("1e-2", 2, "line 3")]
)
def test_design_spectrum_neither_extrapolates_nor_takes_a_rising_curve(tmp_path, last_rate, code, expected):
    (tmp_path / "h.csv").write_text(f"sa_g,annual_frequency\n0.1,1e-3\n0.5,{last_rate}\n")
    outcome = run("design-spectrum", tmp_path / "h.csv", "--category", 5, "--frequency", 5)
    assert outcome.exit_code == code and expected in outcome.output
