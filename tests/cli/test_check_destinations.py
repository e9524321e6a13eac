import json
from pathlib import Path

import pytest

from checker.errors import InputError, Problem
from checker.output import delivery
from checker.output.gate import junit
from checker.output.report import render

pytestmark = pytest.mark.windows


def contents():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    "flags",
    [
        ("--json", "-", "--csv", "-"),
        ("--json", "out", "--csv", "unit/../OUT"),
        ("--json", ""),
        ("--json", "--csv"),
        ("--out-dir", "out", "--pdf", "elsewhere/r.pdf"),
        ("--out-dir", "out", "--csv", "out/unit.json"),
    ],
)
def test_bad_usage_writes_nothing(bench, flags):
    bench.package()
    before = contents()
    done = bench.check("unit", *flags)
    assert (done.exit_code, contents()) == (2, before)
    assert "Usage:" in done.stderr


def test_an_unwritten_output_turns_the_others_into_an_error(bench):
    Path("taken").mkdir()
    done = bench.check(bench.package(), "--json", "-", "--html", "r.html", "--junit", "r.xml", "--csv", "taken")
    result = json.loads(done.stdout)
    assert (done.exit_code, result["verdict"], [error["file"] for error in result["errors"]]) == (2, "error", ["taken"])
    for text in (done.stderr, Path("r.html").read_text(encoding="utf-8"), Path("r.xml").read_text(encoding="utf-8")):
        assert result["verdict_line"] in text
    assert not list(Path().glob(".*.tmp"))


def test_without_pango_no_earlier_report_is_left(bench, monkeypatch):
    def refuse(result, options):
        raise InputError(Problem("The PDF needs Pango.", "Install it."))

    monkeypatch.setattr(render, "render_pdf", refuse)
    Path("r.pdf").write_text("PASS")
    done = bench.check(bench.package(), "--json", "r.json", "--pdf", "r.pdf")
    assert (done.exit_code, bench.json("r.json")["verdict"]) == (2, "error")
    assert "Install it." in done.stdout and not Path("r.pdf").exists()


def test_a_fault_in_one_format_spares_the_others(bench, monkeypatch):
    monkeypatch.setattr(junit, "render", lambda packages: 1 / 0)
    assert bench.check(bench.package(), "--junit", "r.xml", "--json", "r.json").exit_code == 2
    assert "ZeroDivisionError" in bench.json("r.json")["errors"][0]["message"]


def test_a_locked_earlier_output_is_called_out_of_date(bench, monkeypatch):
    def locked(*arguments):
        raise PermissionError

    monkeypatch.setattr(delivery, "write_output", locked)
    monkeypatch.setattr(Path, "unlink", locked)
    Path("r.csv").write_text("PASS")
    done = bench.check(bench.package(), "--csv", "r.csv")
    assert done.exit_code == 2 and "r.csv: The file that is there is out of date" in done.stdout


@pytest.mark.parametrize(
    "target",
    ["unit/package.yaml", "unit/v.txt", "unit/V.TXT", "owner.yaml", "signed.txt", "logo.png", "look/custom.css"],
)
def test_never_over_an_input(bench, target):
    bench.package()
    Path("look").mkdir()
    for name in ("look/custom.css", "logo.png"):
        Path(name).write_text("mine")
    Path("signed.txt").write_text("format: 1\ndispositions: []\n")
    before = contents()
    flags = ("--dispositions", "signed.txt", "--logo", "logo.png", "--template", "look")
    done = bench.check("unit", *flags, "--csv", target, "--json", "-")
    assert (done.exit_code, contents()) == (2, before)
    assert "would overwrite an input" in json.loads(done.stdout)["errors"][0]["message"]


@pytest.mark.parametrize(
    ("old", "new"),
    [("format: 1", "format: 2"), ("v: {file", "v: {fiel"), ("approach: 2", "approach: [2"), ("sets:", "\tsets:")],
)
def test_never_over_a_file_that_a_refused_manifest_names(bench, old, new):
    bench.edit(bench.package() / "package.yaml", old, new)
    bench.edit("unit/package.yaml", "spectra:", "spectra:  # writes notes.csv")
    before = contents()
    assert "would overwrite an input" in bench.check("unit", "--csv", "unit/v.txt").stdout
    assert contents() == before
    Path("unit/notes.csv").write_text("PASS")
    bench.check("unit", "--csv", "unit/notes.csv")
    assert "ERROR" in Path("unit/notes.csv").read_text(encoding="utf-8")


def test_never_over_the_parent_of_a_refused_rule_file(bench):
    Path("owner.yaml").rename("base.txt")
    Path("owner.yaml").write_text("format: 1\nextends: base.txt\nmisspelt: true\n")
    bench.package()
    before = contents()
    assert (bench.check("unit", "--json", "base.txt").exit_code, contents()) == (2, before)


def test_a_forgotten_name_does_not_cost_the_first_package(bench):
    manifests = [bench.package(name) / "package.yaml" for name in "ab"]
    before = contents()
    assert (bench.check("--json", *manifests).exit_code, contents()) == (2, before)
