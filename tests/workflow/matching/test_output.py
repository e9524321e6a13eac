"""The package that matching writes."""

import shutil
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import yaml

import checker
from checker import resources
from checker.engine.rules.library import built_in_ids
from checker.package.convert import convert
from checker.package.load import load_package
from checker.workflow.matching import workers
from checker.workflow.matching.run import match_package
from tests.packages import errors, example_record


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def weak(draft):
    """One record needs a factor, which is quick to find."""
    package = draft("compliant")
    package.histories["sets"][0]["h1"]["scale"] = 0.5
    return package


@pytest.mark.parametrize(
    "form, head",
    [
        ("columns", ["# Time (s)  Acceleration (g)"]),
        ("at2", ["ACCELERATION TIME SERIES IN UNITS OF G", "NPTS=   4800, DT=   .0050 SEC,"]),
        ("sassi", ["0.005"]),
    ],
)
def test_each_format_reads_back(seeds, weak, form, head):
    assert seeds.match(weak, format=form).verdict == "pass"
    (path,) = (seeds.out / "matched").glob("*h1*")
    assert set(head) <= set(path.read_text().splitlines()[:4])
    records = load_package(seeds.out, built_in_ids()).earthquakes["sse"].time_histories.sets[0].components
    assert records["h1"].time_step_s == pytest.approx(0.005)
    assert np.corrcoef(records["h1"].accel_g, example_record("h1"))[0, 1] == pytest.approx(1)
    assert records["v"].accel_g == pytest.approx(example_record("v"), abs=1e-12)
    assert not records["v"].matched_by


def test_the_package_is_whole_and_the_inputs_are_unchanged(seeds, draft):
    package = draft("complete")
    package.histories["sets"][0]["h1"]["scale"] = 0.5
    before = contents(package.save())
    seeds.match(package)
    assert contents(package.folder) == before
    assert checker.check(seeds.out).verdict == checker.check(resources.EXAMPLES / "complete").verdict
    assert contents(seeds.out).keys() == {*before, "matched/sse-A-h1.txt"}


@pytest.mark.windows
def test_a_zip_gives_the_same_package(seeds, weak, tmp_path):
    seeds.match(weak)
    archive = shutil.make_archive(tmp_path / "zipped", "zip", weak.folder)
    assert checker.match(archive, tmp_path / "of-zip").verdict == "pass"
    assert contents(tmp_path / "of-zip") == contents(seeds.out)


def test_a_workbook_that_holds_a_seed_is_kept_under_another_name(seeds, weak):
    weak.histories["sets"][0]["h1"] = {"file": "package.xlsx", "sheet": "Seed"}
    convert(weak.save(), path := weak.folder / "package.xlsx")
    book = openpyxl.load_workbook(path)
    sheet = book.create_sheet("Seed")
    for row in [("Time (s)", "Acceleration (g)"), *((0.005 * n, a / 2) for n, a in enumerate(example_record("h1")))]:
        sheet.append(row)
    book.save(path)
    assert checker.match(path, seeds.out).verdict == "pass"
    assert (seeds.out / "inputs.xlsx").read_bytes() == path.read_bytes()
    assert (seeds.out / "package.xlsx").exists() and not (seeds.out / "package.yaml").exists()


def test_a_matched_package_can_be_matched_again(seeds, weak, tmp_path):
    weak.histories["sets"][0]["name"] = 'con: "é\\*'
    seeds.match(weak)
    manifest = yaml.safe_load((seeds.out / "package.yaml").read_bytes())
    manifest["earthquakes"]["sse"]["time_histories"]["sets"][0]["h1"]["scale"] = 2
    (seeds.out / "package.yaml").write_text(yaml.safe_dump(manifest))
    assert checker.match(seeds.out, tmp_path / "again").verdict == "pass"
    again = yaml.safe_load((tmp_path / "again/package.yaml").read_bytes())
    entry = again["earthquakes"]["sse"]["time_histories"]["sets"][0]["h1"]
    assert (entry["file"], entry["seed"]["file"]) == ("matched-2/sse-con_-h1.txt", "h1.txt")


def test_the_bytes_are_the_same_however_the_work_is_shared(seeds, tmp_path, monkeypatch):
    package = seeds.package(components=("h1", "h2")).save()
    match_package(package, seeds.out, jobs=1)
    match_package(package, tmp_path / "threads", jobs=2)
    monkeypatch.setattr(workers, "MOST_RECORDS_FOR_THREADS", 0)
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "3")
    match_package(package, tmp_path / "processes", jobs=2, may_spawn=True)
    assert len(contents(seeds.out)) == 5
    assert contents(seeds.out) == contents(tmp_path / "threads") == contents(tmp_path / "processes")


@pytest.mark.windows
def test_a_folder_that_holds_anything_is_refused(weak):
    before = contents(weak.save())
    for out in (weak.folder, weak.folder / "h1.txt"):
        assert "new or empty" in errors(checker.match(weak.folder, out))[0]
    assert contents(weak.folder) == before


@pytest.mark.parametrize(
    "spoil, said",
    [
        (lambda package: package.histories.pop("approach"), "Add 'earthquakes.sse.time_histories.approach'"),
        (lambda package: package.sse.pop("vertical"), "nothing to match"),
        (lambda package: package.sse.pop("time_histories"), "no records to match"),
        (lambda package: (package.folder / "v.txt").unlink(), "no file 'v.txt'"),
    ],
)
def test_bad_input_writes_nothing(seeds, weak, spoil, said):
    spoil(weak)
    assert said in errors(seeds.match(weak))[0]
    assert not seeds.out.exists()


@pytest.mark.windows
def test_a_failure_to_write_leaves_nothing(seeds, weak, monkeypatch):
    rename = Path.rename

    def full(self, target):
        if self.name == "package.yaml":
            raise OSError(28, "No space left on device")
        return rename(self, target)

    monkeypatch.setattr(Path, "rename", full)
    assert "the disk is full" in errors(seeds.match(weak))[0]
    assert not seeds.out.exists()


def test_an_unwritable_folder_is_found_before_any_matching(weak, tmp_path):
    told = []
    (tmp_path / "file").write_text("Not a folder.")
    result = checker.match(weak.save(), tmp_path / "file" / "out", progress=lambda *step: told.append(step))
    assert "could not be written" in errors(result)[0] and told == []


def test_the_draft_of_a_killed_run_does_not_block_the_next(seeds, weak):
    draft = seeds.out / f".{'0' * 32}.tmp"
    draft.mkdir(parents=True)
    (draft / "h1.txt").write_text("0.1")
    assert seeds.match(weak).verdict == "pass"
    assert (seeds.out / "package.yaml").exists() and not draft.exists()


def test_progress_is_told_and_can_stop_the_work(seeds, weak):
    told = []

    def progress(stage, done, total):
        told.append((stage, done, total))
        if done:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        seeds.match(weak, progress=progress)
    assert told[-2:] == [("Matching", 0, 1), ("Matching", 1, 1)]
    assert not seeds.out.exists()


@pytest.mark.parametrize(
    "title, written",
    [
        ("Chi-Chi, Taiwan, 9/20/1999, TCU045, E", "Chi-Chi Taiwan, 9/20/1999, TCU045, E"),
        ("KOBE 01/16/95 2046, NISHI-AKASHI, 090", "KOBE, 01/16/95, NISHI-AKASHI, 090"),
        ("A title", "SSE, 1/1/1900, Set A, H1"),
    ],
)
def test_an_at2_file_is_laid_out_as_peer_does(seeds, weak, title, written):
    head = f"PEER\n{title}\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS=   4800, DT=   .0050 SEC,"
    np.savetxt(weak.folder / "h1.txt", example_record("h1").reshape(-1, 5), "%15.7E", header=head, comments="")
    assert seeds.match(weak, format="at2").verdict == "pass"
    lines = (seeds.out / "matched/sse-A-h1.AT2").read_text().splitlines()
    assert lines[1] == written
    assert float(lines[3].partition(", DT=")[2][:8]) == 0.005
    assert [len(line) for line in lines[4:]] == [75] * 960
