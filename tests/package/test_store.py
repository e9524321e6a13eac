import shutil
import stat
import zipfile

import pytest

import checker
from checker import resources
from checker.package import store
from tests.packages import errors, link_or_skip

pytestmark = pytest.mark.windows

COMPLIANT = resources.EXAMPLES / "compliant"


def zipped(path, prefix="", extra=()):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in COMPLIANT.iterdir():
            archive.writestr(prefix + file.name, file.read_bytes())
        for name, content in extra:
            archive.writestr(name, content)
    return path


@pytest.mark.parametrize("prefix", ["", "Projet é/", "outer\\inner\\"])
def test_a_zip_gives_the_result_of_its_folder(tmp_path, prefix):
    path = zipped(tmp_path / "p.ZIP", prefix, [("__MACOSX/package.yaml", "x")])
    assert checker.check(path).to_dict() == checker.check(COMPLIANT).to_dict()
    assert list(tmp_path.iterdir()) == [path]


def link_entry():
    entry = zipfile.ZipInfo("link.txt")
    entry.external_attr = (stat.S_IFLNK | 0o777) << 16
    return entry


@pytest.mark.parametrize(
    ("name", "expected"),
    [("../x", "outside"), ("/x", "outside"), ("C:\\x", "outside"), ("./h1.txt", "twice"), (link_entry(), "link")],
)
def test_zip_entries_that_are_refused(tmp_path, name, expected):
    assert expected in errors(checker.check(zipped(tmp_path / "p.zip", extra=[(name, "x")])))[0]


def test_a_zip_over_the_unpacked_limit_is_refused_unread(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "MAX_PACKAGE_BYTES", 1_000_000)
    assert "over the limit" in errors(checker.check(zipped(tmp_path / "p.zip", extra=[("z", "0" * 2_000_000)])))[0]


def test_a_damaged_zip_and_a_path_that_is_not_there(tmp_path):
    (tmp_path / "p.zip").write_bytes(zipped(tmp_path / "whole.zip").read_bytes()[:500])
    assert "not a readable zip" in errors(checker.check(tmp_path / "p.zip"))[0]
    assert "no such file" in errors(checker.check(tmp_path / "nowhere"))[0]
    assert "seischeck init" in errors(checker.check(tmp_path))[0]


@pytest.mark.parametrize("form", ["../outside.txt", "..\\outside.txt", "a/../../outside.txt", "{absolute}", "C:/x.txt"])
def test_a_path_cannot_leave_the_package(draft, tmp_path, form):
    package = draft("compliant")
    outside = shutil.copy(COMPLIANT / "h1.txt", tmp_path / "outside.txt")
    package.histories["sets"][0]["h1"]["file"] = form.format(absolute=outside)
    assert "outside the package" in errors(package.check())[0]


def test_a_link_cannot_leave_the_package(draft, tmp_path):
    package = draft("compliant")
    outside = (package.folder / "h1.txt").rename(tmp_path / "outside.txt")
    link_or_skip(package.folder / "h1.txt", outside)
    assert "outside the package" in errors(package.check())[0]


def test_a_path_written_on_windows_reads_anywhere(draft):
    package = draft("compliant")
    (package.folder / "Séismes bruts").mkdir()
    (package.folder / "h1.txt").rename(package.folder / "Séismes bruts" / "h1.txt")
    package.histories["sets"][0]["h1"]["file"] = ".\\séismes bruts\\H1.TXT"
    assert package.check().verdict == "pass"


@pytest.mark.parametrize(
    "code_page, folder, name",
    [("cp850", "Étude", "Süd-Ø.txt"), ("cp866", "Расчёт", "Запись.txt"), ("cp932", "表示", "地震表.txt")],
)
def test_names_that_windows_explorer_wrote_in_a_local_code_page(tmp_path, code_page, folder, name):
    path = tmp_path / "explorer.zip"
    files = {f"{folder}/package.yaml": "manifest", f"{folder}/{name}": "record"}
    # zipfile would write UTF-8, so each name takes the place of a stand-in of the same length.
    stand_ins = {mark * len(inner.encode(code_page)): inner for mark, inner in zip("QW", files, strict=True)}
    with zipfile.ZipFile(path, "w") as archive:
        for stand_in, inner in stand_ins.items():
            archive.writestr(stand_in, files[inner])
    for stand_in, inner in stand_ins.items():
        path.write_bytes(path.read_bytes().replace(stand_in.encode(), inner.encode(code_page)))
    opened = store.open_store(path, [])
    assert (opened.read("package.yaml"), opened.read(name)) == (b"manifest", b"record")
    with pytest.raises(store.Unreadable, match="no file"):
        opened.read("é" + name)
    opened.close()
