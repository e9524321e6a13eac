import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

import checker
from checker import resources
from checker.cli.main import cli


def run(*arguments):
    return CliRunner().invoke(cli, list(map(str, arguments)))


def test_help_rules_and_explain_import_nothing_heavy():
    program = (
        "import sys; from checker.cli.main import cli\n"
        "for arguments in (['--help'], ['rules'], ['explain', 'srp.psd']): cli(arguments, standalone_mode=False)\n"
        "print('heavy:', sorted({'numba', 'matplotlib', 'weasyprint', 'pandas', 'scipy'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-X", "utf8", "-c", program], capture_output=True, check=True)
    assert b"srp.independence" in done.stdout and b"other_limit = 0.7" in done.stdout
    assert done.stdout.splitlines()[-1] == b"heavy: []"


@pytest.mark.windows
def test_a_console_that_knows_only_ascii(draft):
    package = draft()
    package.manifest["project"]["name"] = "Unité \x1b[31m[bold]№ 1"
    environment = os.environ | {"PYTHONIOENCODING": "ascii", "LC_ALL": "C", "PYTHONUTF8": "0"}
    done = subprocess.run(
        [sys.executable, "-m", "checker", "check", package.save()], capture_output=True, env=environment
    )
    assert (done.returncode, done.stderr) == (3, b"")
    assert done.stdout.startswith(rb"Unit\xe9 \x1b[31m[bold]\u2116 1")


@pytest.mark.parametrize("name", list(cli.list_commands(None)))
def test_every_command_has_help(name):
    outcome = run(name, "--help")
    assert outcome.exit_code == 0 and f" {name} " in outcome.stdout


@pytest.mark.parametrize("arguments", [["chek"], ["check"], ["rules", "--ruleset", "srp"], ["explain", "srp.psdd"]])
def test_bad_usage_exits_with_2(arguments):
    assert run(*arguments).exit_code == 2


def test_the_summary_puts_failures_first_with_number_limit_frequency_and_remedy():
    outcome = run("check", resources.EXAMPLES / "faulty", "--scope", "all")
    tags = [line.split()[0] for line in outcome.stdout.splitlines() if line.startswith(("FAIL ", "MISSING "))]
    assert outcome.exit_code == 1 and tags == sorted(tags) and set(tags) == {"FAIL", "MISSING"}
    finding = next(f for f in checker.check(resources.EXAMPLES / "faulty").findings if f.rule == "srp.psd")
    assert f"is {finding.value:.4g} at {finding.at['frequency_hz']:.4g} Hz; it must be at least 0.8." in outcome.stdout
    assert f"Remedy: {finding.remedy}" in outcome.stdout and "srp.damping [unverified]" in outcome.stdout


@pytest.mark.windows
def test_example_writes_a_package_and_never_over_one(tmp_path):
    assert run("example", tmp_path / "new", "--name", "rock-site").exit_code == 0
    assert checker.check(tmp_path / "new").to_dict() == checker.check(resources.EXAMPLES / "rock-site").to_dict()
    assert run("example", tmp_path / "new").exit_code == 2
