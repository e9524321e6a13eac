import json
import shutil
from pathlib import Path

import pytest

VERIFY = ("verify", "r.json", "unit", "--ruleset", "owner.yaml")
SIGNATURE = {"reason": "Fine", "approver": "Nobody", "date": "2031-01-28"}


@pytest.fixture
def saved(bench):
    bench.check(bench.package(h1=0.6), "--json", "r.json")
    return bench


def test_a_failing_result_holds_for_the_zip_too_and_a_redrawn_figure_does_not(bench):
    shutil.make_archive("faulty", "zip", bench.example("faulty"))
    bench.run("check", "faulty", "--json", "r.json")
    done = bench.run("verify", "r.json", "faulty.zip")
    assert done.exit_code == 0 and "Recomputed: FAIL" in done.stdout
    result = bench.json("r.json")
    result["figures"][0]["panels"][0]["series"][0]["y"][5] += 0.01
    Path("r.json").write_text(json.dumps(result))
    assert "'figures' is not as recomputed" in bench.run("verify", "r.json", "faulty").stdout


@pytest.mark.parametrize(
    "tamper",
    [
        lambda result: result.update(verdict="pass"),
        lambda result: result.update(verdict_line="PASS"),
        lambda result: result.update(scope_narrowed=True),
        lambda result: result["counts"].update(fail=0),
        lambda result: result["project"].update(name="Another"),
        lambda result: result["findings"].pop(0),
        lambda result: result["findings"].append(result["findings"][-1]),
        lambda result: result["findings"][0].update(status="pass"),
        lambda result: result["findings"][0].update(value=0.59999),
        lambda result: result["findings"][0].update(message="All is well."),
        lambda result: result["findings"][0].update(basis="text"),
        lambda result: result["findings"][0].update(disposition=SIGNATURE),
        lambda result: result["inputs"].pop(),
        lambda result: result["rulesets"][0].update(built_in=True),
        lambda result: result["rulesets"][0].update(sha256="0" * 64),
        lambda result: result["standard_tables"].update({next(iter(result["standard_tables"])): "0" * 64}),
    ],
)
def test_a_tampered_result_is_caught(saved, tamper):
    result = saved.json("r.json")
    tamper(result)
    Path("r.json").write_text(json.dumps(result))
    done = saved.run(*VERIFY)
    assert done.exit_code == 1 and "NOT VERIFIED" in done.stdout


def test_another_machines_last_digits_are_no_tampering(saved):
    saved.edit("r.json", '"value": 0.6', '"value": 0.600000000001')
    assert saved.run(*VERIFY).exit_code == 0


@pytest.mark.parametrize("file", ["unit/v.txt", "unit/package.yaml", "owner.yaml"])
def test_a_changed_file_is_named_though_no_status_moves(saved, file):
    saved.edit(file, "\n", " \n")
    done = saved.run(*VERIFY)
    assert done.exit_code == 1 and f"changed: {Path(file).name}" in done.stdout


def test_the_files_that_the_result_used_must_be_named(saved):
    assert "--ruleset" in saved.run("verify", "r.json", "unit").stderr
    saved.run("dispositions", "r.json")
    saved.sign()
    saved.check("unit", "--dispositions", "dispositions.yaml", "--json", "r.json")
    assert "--dispositions" in saved.run(*VERIFY).stderr
    assert saved.run(*VERIFY, "--dispositions", "dispositions.yaml").exit_code == 0
    saved.edit("dispositions.yaml", "The lead", "Another")
    assert saved.run(*VERIFY, "--dispositions", "dispositions.yaml").exit_code == 1


def test_what_cannot_be_recomputed_is_an_error(saved):
    Path("unit/v.txt").unlink()
    assert saved.run(*VERIFY).exit_code == 2
    saved.check("unit", "--json", "r.json")
    done = saved.run(*VERIFY)
    assert done.exit_code == 2 and "nothing to verify" in done.stderr


@pytest.mark.windows
def test_changed_line_ends_are_told_from_changed_data(saved):
    for file in (Path("owner.yaml"), *Path("unit").iterdir()):
        file.write_bytes(file.read_bytes().replace(b"\n", b"\r\n"))
    done = saved.run(*VERIFY)
    assert done.exit_code == 0
    assert "line ends have changed, and not the data: package.yaml, h1.txt, h2.txt, v.txt, owner.yaml" in done.stdout
    Path("unit/v.txt").write_bytes(Path("unit/v.txt").read_bytes() + b"0\r\n")
    done = saved.run(*VERIFY)
    assert done.exit_code == 1 and "changed: v.txt" in done.stdout and "changed: h1.txt" not in done.stdout
