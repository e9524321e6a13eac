"""Whoever asks gets the result of the files as they are."""

import os
import threading
import time

import openpyxl
import pytest

from checker.package.convert import convert
from checker.run import Request
from checker.web import open_package, watch
from checker.web.open_package import OpenPackage

pytestmark = pytest.mark.windows

RULES = """\
format: 1
id: owner
title: Owner's specification
rules:
  - {id: owner.peak, title: Peak, clause: "1", basis: unverified, topic: time_histories,
     for_each: component, params: {limit: 0.5}, require: pga_g <= limit}
"""
MANIFEST = """\
format: 1
project: {name: Unit}
earthquakes:
  sse:
    time_histories:
      sets:
        - name: A
          h1: {file: a/b/h1.txt, units: g, time_step_s: 0.01}
          h2: {file: a/b/h1.txt, units: g, time_step_s: 0.01}
          v: {file: a/b/h1.txt, units: g, time_step_s: 0.01}
"""


def record(peak):
    return f"0\n{peak}\n0\n{-peak}\n" * 100


@pytest.fixture
def package(tmp_path, monkeypatch):
    monkeypatch.setattr(open_package, "_GRACE_S", 0)
    (tmp_path / "unit/a/b").mkdir(parents=True)
    (tmp_path / "unit/package.yaml").write_text(MANIFEST)
    (tmp_path / "unit/a/b/h1.txt").write_text(record(0.3))
    (tmp_path / "owner.yaml").write_text(RULES)
    return OpenPackage(tmp_path / "unit", Request([str(tmp_path / "owner.yaml")]), "own", tmp_path)


def verdict(package):
    return package.outcome().result["verdict"]


def test_a_saved_record_moves_the_verdict_and_says_what_changed(package):
    assert verdict(package) == "pass" and package.stays(1, 0)
    (package.path / "a/b/h1.txt").write_text(record(0.7))
    assert not package.stays(1, 0)
    (matter,) = package.outcome().comparison.matters
    assert (matter.trend, matter.status) == ("new", "fail") and matter.now == "0.7 g against 0.5 g"
    assert package.stays(2, 0) and not package.stays(1, 0)


def test_a_value_that_moves_within_its_limit_is_told_apart(package):
    package.outcome()
    (package.path / "a/b/h1.txt").write_text(record(0.4))
    changed = package.outcome().comparison
    assert changed.margins and not changed.matters


def test_a_rule_file_is_followed_too(package, tmp_path):
    package.outcome()
    (tmp_path / "owner.yaml").write_text(RULES.replace("0.5", "0.25"))
    assert verdict(package) == "fail" and package.outcome().comparison.old["verdict"] == "pass"


def test_lock_files_cause_no_check_and_other_files_no_new_page(package):
    first = package.outcome()
    for name in ("~$package.xlsx", ".~lock.package.xlsx#", "4F2A1C.tmp"):
        (package.path / name).write_text("x")
    assert package.stays(1, 0)
    (package.path / "report.pdf").write_text("x")
    assert package.outcome() is first and package.stays(1, 0)


def test_a_second_manifest_is_noticed(package):
    package.outcome()
    convert(package.path, package.path / "package.xlsx")
    assert "holds both" in package.outcome().result["errors"][0]["message"]


def test_a_missing_file_is_awaited_in_folders_that_do_not_exist_yet(package):
    (package.path / "a/b").rename(package.path.parent / "aside")
    assert verdict(package) == "error"
    (package.path / "a/b").mkdir()
    assert verdict(package) == "error" and package.stays(package.outcome().number, 0)
    (package.path / "a/b/h1.txt").write_text(record(0.3))
    assert verdict(package) == "pass"


def test_the_folder_may_go_and_come_back(package):
    package.outcome()
    aside = package.path.rename(package.path.with_name("aside"))
    assert verdict(package) == "error"
    (aside / "a/b/h1.txt").write_text(record(0.7))
    aside.rename(package.path)
    assert [result["verdict"] for _, result in package.outcome().comparison.verdicts] == ["pass", "fail"]


def test_a_workbook_saved_by_renaming_shows_no_refusal_in_between(package, monkeypatch):
    workbook = package.path / "package.xlsx"
    convert(package.path, workbook)
    (package.path / "package.yaml").unlink()
    assert verdict(package) == "pass"
    book = openpyxl.load_workbook(workbook)
    next(
        cell for sheet in book for row in sheet for cell in row if cell.value == "Unit" and cell.column == 2
    ).value = "New"
    book.save(package.path / "7E5D1000")
    workbook.rename(package.path / "9A3B.tmp")
    checks, real = [], open_package.run_check

    def finishing_the_save(*arguments):
        checks.append(real(*arguments))
        if len(checks) == 1:
            (package.path / "7E5D1000").rename(workbook)
        return checks[-1]

    monkeypatch.setattr(open_package, "run_check", finishing_the_save)
    outcome = package.outcome()
    assert checks[0]["verdict"] == "error"
    assert (outcome.number, outcome.result["project"]["name"]) == (2, "New")


def test_the_pass_of_a_half_written_record_is_thrown_away(package, monkeypatch):
    checks, real = [], open_package.run_check

    def writing_the_rest(*arguments):
        checks.append(real(*arguments))
        (package.path / "a/b/h1.txt").write_text(record(0.3) + record(0.7)) if len(checks) == 1 else None
        return checks[-1]

    monkeypatch.setattr(open_package, "run_check", writing_the_rest)
    assert verdict(package) == "fail" and checks[0]["verdict"] == "pass"


def test_files_that_never_rest_give_no_verdict(package, monkeypatch):
    real = open_package.run_check

    def always_writing(*arguments):
        result = real(*arguments)
        with (package.path / "a/b/h1.txt").open("a") as stream:
            stream.write("0\n")
        return result

    monkeypatch.setattr(open_package, "run_check", always_writing)
    outcome = package.outcome()
    assert "keep changing" in outcome.result["errors"][0]["message"] and not package.stays(outcome.number, 0)


def test_a_save_that_a_coarse_clock_hides_is_found_by_its_content(package, monkeypatch):
    monkeypatch.setattr(watch, "_stamp", os.path.exists)
    package.outcome()
    (package.path / "a/b/h1.txt").write_text(record(0.7))
    clock = time.monotonic
    monkeypatch.setattr(time, "monotonic", lambda: clock() + watch.COARSEST_CLOCK_S)
    assert verdict(package) == "fail"


def test_a_waiting_page_hears_of_a_save(package):
    package.outcome()
    threading.Timer(0.05, (package.path / "a/b/h1.txt").write_text, [record(0.7)]).start()
    assert not package.stays(1, 60)
