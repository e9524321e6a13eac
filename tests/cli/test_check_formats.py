import csv
import io
import os
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

ALL = ("--json", "r.json", "--junit", "r.xml", "--sarif", "r.sarif", "--csv", "r.csv", "--html", "r.html")


def csv_rows(delimiter=","):
    return list(csv.reader(io.StringIO(Path("r.csv").read_bytes().decode("utf-8-sig")), delimiter=delimiter))


def csv_findings():
    header, *rows = csv_rows()
    return [dict(zip(header, row, strict=True)) for row in rows]


def junit_cases():
    return {case.get("name"): case[0] for case in ElementTree.parse("r.xml").iter("testcase")}


def statuses(findings):
    return Counter((finding["rule"], finding["subject"], finding["status"]) for finding in findings)


def uri(result):
    return unquote(result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"])


def without_records(bench):
    package = bench.package()
    (package / "package.yaml").write_text("format: 1\nproject: {name: Bare}\n")


def with_a_lost_record(bench):
    (bench.package() / "h2.txt").unlink()


@pytest.mark.parametrize(
    ("make", "verdict", "code"),
    [
        (lambda bench: bench.package(), "pass", 0),
        (lambda bench: bench.package(h1=0.6), "fail", 1),
        (lambda bench: bench.package(h2=0.05), "incomplete", 3),
        (without_records, "incomplete", 3),
        (lambda bench: bench.package(v=1.5), "error", 2),
        (with_a_lost_record, "error", 2),
    ],
)
def test_all_formats_agree(bench, make, verdict, code):
    make(bench)
    done = bench.check("unit", *ALL)
    result, (run,) = bench.json("r.json"), bench.json("r.sarif")["runs"]
    line, wanted = result["verdict_line"], statuses(result["findings"])
    assert (done.exit_code, result["verdict"]) == (code, verdict)
    assert line in done.stdout and line in Path("r.html").read_text(encoding="utf-8")

    rows = csv_findings()
    assert statuses(row for row in rows if row["rule"]) == wanted
    assert len(rows) == len(result["findings"]) + len(result["errors"])
    assert {row["verdict_line"] for row in rows} == {line}

    (package,) = run["properties"]["packages"]
    alerts = [entry["properties"] for entry in run["results"] if "properties" in entry]
    assert statuses(alerts + package["other_findings"]) == wanted
    assert package["verdict_line"] == line
    assert {entry["level"] for entry in run["results"]} == (set() if verdict == "pass" else {"error"})
    assert not {"error", "fail", "missing", "review"} & {other["status"] for other in package["other_findings"]}
    assert run["invocations"][0]["executionSuccessful"] == (verdict != "error")
    assert {entry["ruleId"] for entry in run["results"]} <= {rule["id"] for rule in run["tool"]["driver"]["rules"]}

    cases = junit_cases()
    assert cases[line].get("type", "pass") == verdict
    for finding in result["findings"]:
        mark = f" [{finding['basis']}]" if finding["basis"] != "text" else ""
        case = cases[f"{finding['rule']} {finding['subject']}{mark}"]
        assert case.get("type", "pass") == finding["status"]
        assert (case.tag in ("failure", "error")) == (finding["status"] in ("fail", "missing", "review", "error"))
    root = ElementTree.parse("r.xml").getroot()
    assert (int(root.get("failures")) + int(root.get("errors")) == 0) == (verdict == "pass")
    assert int(root.get("tests")) == len(cases)


def test_the_pdf_has_the_verdict_and_the_paper(bench):
    assert bench.check(bench.package(h1=0.6), "--pdf", "r.pdf", "--paper", "A4").exit_code == 1
    page = PdfReader("r.pdf").pages[0]
    assert "FAIL" in page.extract_text() and round(page.mediabox.width) == 595


def test_places_are_manifest_lines_from_the_top_of_the_repository(bench, monkeypatch):
    top = Path.cwd()
    bench.package("plant/unit 1", h1=0.6)
    monkeypatch.chdir("plant")
    bench.run("check", top / "plant" / "unit 1", "--ruleset", "../owner.yaml", *ALL)
    alert = bench.json("r.sarif")["runs"][0]["results"][-1]
    place = alert["locations"][0]["physicalLocation"]
    assert place["artifactLocation"]["uri"] == "plant/unit%201/package.yaml"
    assert "h1: {file" in (top / uri(alert)).read_text().splitlines()[place["region"]["startLine"] - 1]
    assert "[unverified]" in alert["message"]["text"]
    assert "plant/unit 1/package.yaml:13" in junit_cases()["owner.peak sse/A/h1 [unverified]"].text


def test_places_of_a_bad_record_and_of_a_zip(bench):
    shutil.make_archive("packed", "zip", bench.package(h1=0.6))
    bench.check("packed.zip", *ALL)
    alert = bench.json("r.sarif")["runs"][0]["results"][-1]
    assert uri(alert) == "packed.zip" and "packed.zip!package.yaml:13" in alert["message"]["text"]
    bench.edit("unit/h2.txt", "0\n-0.3", "0\nNaN")
    bench.check("unit", *ALL)
    assert uri(bench.json("r.sarif")["runs"][0]["results"][-1]) == "unit/h2.txt"


def test_users_text_stays_text(bench):
    hostile = '=1+1;=2+2 <b>&"\x1b[31m\x00 {0} [a](b) é'
    package = bench.package("=unit", h1=0.6, name=hostile)
    bench.edit("owner.yaml", "remedy: Scale it.", 'remedy: "=1+1;=2+2 <b>&\\e[31m {0} [a](b) \\u00e9"')
    assert bench.check(package, *ALL).exit_code == 1
    assert Path("r.csv").read_bytes().startswith(b"\xef\xbb\xbfpackage,")
    for delimiter in ",;":
        cells = [cell for row in csv_rows(delimiter) for cell in row]
        assert not [cell for cell in cells if re.match(r"\s*([=+@]|-[^\d])", cell)]
    row = csv_findings()[0]
    assert float(row["margin"]) == pytest.approx(-0.2) and row["basis"] == "unverified"
    assert row["remedy"] == "'=1+1;'=2+2 <b>&\\x1b[31m {0} [a](b) é"
    assert "<b>&\\x1b[31m" in junit_cases()["owner.peak sse/A/h1 [unverified]"].text
    assert "{{0}} [a] (b)" in bench.json("r.sarif")["runs"][0]["results"][-1]["message"]["text"]


def test_the_same_json_from_any_folder_and_nothing_imported_in_vain(bench):
    package = bench.example("faulty")
    bench.run("check", package, "--json", "r.json")
    program = (
        "import sys; from checker.cli.main import cli\n"
        "cli(['check', '.', '--json', '-'], standalone_mode=False)\n"
        "idle = {'jinja2', 'matplotlib', 'weasyprint', 'pandas', 'rich.progress', 'checker.workflow.batch'}\n"
        "sys.exit(', '.join(idle & set(sys.modules)) or None)"
    )
    environment = os.environ | {"PYTHONHASHSEED": "7"}
    done = subprocess.run([sys.executable, "-c", program], cwd=package, env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr[-200:]
    assert done.stdout == Path("r.json").read_bytes()
    assert b"FAIL: " in done.stderr
