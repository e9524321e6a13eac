import io
import zipfile

import pytest

from checker import resources
from checker.package.convert import convert
from checker.web import uploads

pytestmark = pytest.mark.windows

BORINGS = [(file.name, file.read_bytes()) for file in sorted((resources.EXAMPLES / "liquefaction").iterdir())]


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files:
            archive.writestr(name, content)
    return stream.getvalue()


@pytest.mark.parametrize(
    "files",
    [
        BORINGS,
        [(f"Unit 3/{name}", content) for name, content in BORINGS] + [("Unit 3/~$package.xlsx", b"lock")],
        [("Unit 3.zip", zipped((f"Unit 3/{name}", content) for name, content in BORINGS))],
        [(name.replace("package", "package (1)"), content) for name, content in BORINGS],
        [*BORINGS, ("old.zip", zipped(BORINGS))],
    ],
    ids=["files", "folder", "zip", "renamed manifest", "beside a zip"],
)
def test_a_package_is_checked_however_it_is_dropped(visitor, files):
    answer = visitor.ask("drop", files=files)
    assert (
        answer.verdict == "FAIL" and "Synthetic example, liquefaction" in answer.text and "a <b>copy</b>" in answer.text
    )


def test_a_workbook_asks_for_its_data_and_takes_them(visitor, example):
    package = example("liquefaction")
    convert(package, package / "Unit 3.xlsx")
    refused = visitor.ask("drop", files=[("Unit 3.xlsx", (package / "Unit 3.xlsx").read_bytes())])
    assert refused.verdict == "ERROR" and "no file 'b1.csv'" in refused.text and "”, cell " in refused.text
    assert visitor.ask(f"{refused.address}add", files=[("b1.csv", (package / "b1.csv").read_bytes())]).verdict == "FAIL"


def test_a_mended_manifest_under_another_name_takes_the_place_of_the_first(visitor):
    refused = visitor.ask("drop", files=[("U/b1.csv", dict(BORINGS)["b1.csv"]), ("U/package.yaml", b"project: 1")])
    assert refused.verdict == "ERROR"
    assert (
        visitor.ask(f"{refused.address}add", files=[("mended.yaml", dict(BORINGS)["package.yaml"])]).verdict == "FAIL"
    )


def test_an_engineers_own_workbook_becomes_a_package(visitor):
    found = visitor.ask("drop", files=[("inputs.xlsx", (resources.EXAMPLES / "workbook/inputs.xlsx").read_bytes())])
    answer = visitor.ask(f"{found.address}/whole", form={})
    assert answer.verdict == "FAIL" and "The manifest was inferred" in answer.text
    saved = zipfile.ZipFile(io.BytesIO(visitor.ask(f"{answer.address}package.zip").content))
    assert saved.namelist() == ["inputs.xlsx", "package.xlsx"]


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ([], "No file was given"),
        ([("../up.txt", b"1")], "leads outside"),
        ([("C:/up.txt", b"1")], "leads outside"),
        ([("a.zip", zipped([("../up.txt", b"1")]))], "leads outside"),
        ([("NUL.txt", b"1")], "Not every system"),
        ([("a.txt:hidden", b"1")], "Not every system"),
        ([("a.txt", b"1"), ("A.TXT", b"2")], "Two files have this name"),
        ([("a", b"1"), ("a/b.txt", b"2")], "could not be kept"),
        ([("a.zip", b"PK not a zip")], "cannot be read from the zip"),
        ([("a.zip", zipped([("a.txt", b"0123" * 99)]).replace(b"a.txt", b"b.txt", 1))], "cannot be read from the zip"),
        ([("a/package.yaml", b""), ("b/package.yaml", b"")], "several packages: a, b"),
        ([("a.txt", b"0" * 1001)], "larger than the limit of 1,000 bytes"),
        ([("a.zip", zipped([("a.txt", b"0" * 1500)]))], "larger than the limit of 1,000 bytes"),
        ([(f"{n}.txt", b"0" * 900) for n in range(3)], "over the limit"),
        ([(f"{n}.txt", b"0") for n in range(6)], "over the limit"),
    ],
)
def test_what_cannot_be_kept_is_refused_and_leaves_nothing(visitor, monkeypatch, files, words):
    for name, limit in (("MAX_FILE_BYTES", 1000), ("MAX_PACKAGE_BYTES", 2000), ("MAX_FILES", 5)):
        monkeypatch.setattr(uploads, name, limit)
    before = set(visitor.site.workspace.folder.rglob("*"))
    answer = visitor.ask("drop", files=files)
    assert answer.status == 422 and words in answer.text
    assert set(visitor.site.workspace.folder.rglob("*")) == before


def test_further_drops_count_towards_the_limit(visitor, monkeypatch):
    monkeypatch.setattr(uploads, "MAX_PACKAGE_BYTES", 1000)
    first = visitor.ask("drop", files=[("a.txt", b"0" * 600)])
    assert "over the limit" in visitor.ask(first.address.replace("records", "drop"), files=[("b.txt", b"0" * 600)]).text


def test_a_request_that_claims_too_much_is_refused_unread(visitor):
    answer = visitor.ask("drop", form={}, headers={"Content-Length": str(2 * uploads.MAX_PACKAGE_BYTES)})
    assert answer.status == 413 and "over the limit" in answer.text


def test_a_files_name_stays_text(visitor):
    page = visitor.ask("drop", files=[("a&amp;{{7}}.txt", b"words")]).content
    assert b"a&amp;amp;{{7}}.txt" in page
