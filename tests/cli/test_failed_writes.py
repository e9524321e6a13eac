"""Closed pipes, write-protected files, full disks and killed runs."""

import errno
import io
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

import checker
from checker.errors import InputError
from checker.output import folders
from checker.output.gate import junit

pytestmark = pytest.mark.windows

CHECK = ("check", "unit", "--ruleset", "owner.yaml")
FULL = "The output could not be written (the disk is full). Free some space"
FILES = {"a.txt": b"a", "records/b.txt": b"b", "package.yaml": b"manifest"}


def python(*arguments, **streams):
    environment = os.environ | {"PYTHONPATH": str(Path(checker.__file__).parents[1])}
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run([sys.executable, *arguments], env=environment, text=True, **streams)


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


@pytest.fixture
def fill_disk(monkeypatch):
    """From then on, a file that is opened for writing takes one byte."""
    usual = Path.open

    class Full(io.FileIO):
        def write(self, data):
            if self.tell():
                raise OSError(errno.ENOSPC, "No space left on device")
            return super().write(data[:1])

    def opened(path, mode="r", *more, **named):
        return io.BufferedWriter(Full(path, mode)) if mode in ("wb", "xb") else usual(path, mode, *more, **named)

    return lambda: monkeypatch.setattr(Path, "open", opened)


def test_a_closed_pipe_keeps_the_verdict_and_the_outputs(bench, closed_pipe):
    bench.package()
    done = python("-m", "checker", *CHECK, "--json", "r.json", stdout=closed_pipe)
    assert (done.returncode, done.stderr, bench.json("r.json")["verdict"]) == (0, "", "pass")


def test_so_does_a_closed_pipe_under_an_output_and_the_summary(bench, closed_pipe):
    bench.package(h2=0.05)
    done = python("-m", "checker", *CHECK, "--csv", "-", "--json", "r.json", stdout=closed_pipe, stderr=closed_pipe)
    assert (done.returncode, bench.json("r.json")["verdict"]) == (3, "incomplete")


@pytest.mark.parametrize(("argument", "code"), [("--help", 0), ("rules", 0), ("chek", 2)])
def test_a_closed_pipe_changes_no_other_exit_code(closed_pipe, argument, code):
    assert python("-m", "checker", argument, stdout=closed_pipe, stderr=closed_pipe).returncode == code


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
@pytest.mark.parametrize("argument", ["--help", "rules"])
def test_standard_output_on_a_full_disk(argument):
    with Path("/dev/full").open("w") as full:
        done = python("-m", "checker", argument, stdout=full)
    assert done.returncode == 2 and done.stderr.startswith(f"ERROR    standard output: {FULL}")
    assert len(done.stderr.splitlines()) == 1


@pytest.mark.parametrize("command", [CHECK, ("spectrum", "unit/h1.txt", "--units", "g", "--time-step", "0.01")])
def test_a_write_protected_output_is_neither_replaced_nor_removed(bench, command):
    bench.package()
    Path("r.csv").write_text("Signed")
    Path("r.csv").chmod(0o444)
    done = bench.run(*command, "--csv", "r.csv")
    assert (done.exit_code, Path("r.csv").read_text()) == (2, "Signed")
    assert "r.csv: The file is write-protected" in done.output


@pytest.mark.parametrize(
    "command",
    [
        (*CHECK, "--xlsx", "out.xlsx"),
        ("convert", "unit", "unit/out.yaml"),
        ("example", "new/out"),
        ("match", "unit", "--out", "new/out"),
    ],
)
def test_a_full_disk_is_named_and_leaves_nothing(bench, fill_disk, command):
    bench.package()
    before = set(Path().rglob("*"))
    fill_disk()
    done = bench.run(*command)
    assert (done.exit_code, set(Path().rglob("*"))) == (2, before)
    assert f"{Path(command[-1])}: {FULL}" in done.output


def test_a_full_disk_under_a_library_is_not_called_our_fault(bench, monkeypatch):
    def full(*arguments):
        raise OSError(errno.ENOSPC, "No space left on device", "scratch")

    monkeypatch.setattr(junit, "render", full)
    monkeypatch.setattr("checker.cli.convert.convert", full)
    assert f"r.xml: {FULL}" in bench.check(bench.package(), "--junit", "r.xml").output
    assert f"scratch: {FULL}" in bench.run("convert", "unit", "out.xlsx").output


def test_a_workbook_needs_no_temporary_folder(bench, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", "absent")
    assert bench.check(bench.package(), "--xlsx", "r.xlsx").exit_code == 0


def kill_while_writing(folder, method, name):
    """Ends a real process, with no clean-up, as it comes to write or to move the file `name`."""
    program = (
        "import os; from pathlib import Path; from checker.output.folders import write_folder\n"
        f"usual = Path.{method}\n"
        f"Path.{method} = lambda path, other: os._exit(9) if path.name == {name!r} else usual(path, other)\n"
        f"write_folder(Path({str(folder)!r}), {FILES!r}, 'package.yaml')"
    )
    assert python("-c", program).returncode == 9
    assert any(folder.iterdir()) and not (folder / "package.yaml").exists()


@pytest.mark.parametrize(("method", "name"), [("write_bytes", "b.txt"), ("rename", "package.yaml")])
def test_what_a_killed_run_left_is_cleared_away(tmp_path, method, name):
    kill_while_writing(tmp_path, method, name)
    folders.refuse_unusable(tmp_path)
    folders.write_folder(tmp_path, {"package.yaml": b"next"}, "package.yaml")
    assert contents(tmp_path) == {"package.yaml": b"next"}


@pytest.mark.parametrize("own", ["notes.txt", "a.txt", "records/notes.txt"])
def test_but_never_a_file_that_the_user_has_added_or_changed_since(tmp_path, own):
    kill_while_writing(tmp_path, "rename", "package.yaml")
    (tmp_path / own).write_text("Mine")
    a_minute_later = (tmp_path / own).stat().st_mtime + 60
    os.utime(tmp_path / own, (a_minute_later, a_minute_later))
    before = contents(tmp_path)
    with pytest.raises(InputError, match="new or empty"):
        folders.write_folder(tmp_path, FILES, "package.yaml")
    assert contents(tmp_path) == before
