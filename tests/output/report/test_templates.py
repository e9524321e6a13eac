"""Users' templates, logos and options."""

import io

import pytest
from PIL import Image

from checker.errors import InputError, Problem
from checker.output.report.render import ReportOptions, render_html
from checker.result import concluded, empty_result
from tests.packages import link_or_skip

pytestmark = pytest.mark.windows

RESULT = concluded({**empty_result(), "project": {"name": "<i>Unit 1"}}, [Problem("No manifest.", "Add one.")])


def html(**options):
    return render_html(RESULT, ReportOptions(**options)).decode()


def refusal(**options):
    with pytest.raises(InputError) as raised:
        html(**options)
    return raised.value.problems[0]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "private.txt").write_text("Not for the report")
    (tmp_path / "own").mkdir()
    return tmp_path / "own"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_replaces_the_report(folder, encoding):
    (folder / "mine.j2").write_text("é {{ result.project.name }} {{ paper }} {{ 0.123456 | show }}", encoding)
    assert html(template=folder / "mine.j2", paper="a4") == "é &lt;i&gt;Unit 1 a4 0.1235"


def test_a_folder_restyles_and_extends_the_report(folder):
    Image.new("RGB", (4, 4)).save(folder / "seal.jpg")
    (folder / "custom.css").write_text("h1 { color: teal }")
    closing = """{% block closing %}<img id="seal" src="{{ image('seal.jpg') }}">{% endblock %}"""
    (folder / "report.html").write_text('{% extends "seischeck/report.html" %}' + closing)
    page = html(template=folder)
    assert all(words in page for words in ("color: teal", 'id="seal" src="data:image/png', RESULT["verdict_line"]))


def test_a_template_adds_to_the_head_and_above_page_one(folder):
    blocks = "{% block head %}<meta name=own>{% endblock %}{% block toolbar %}<p>Tools</p>{% endblock %}"
    (folder / "report.html").write_text('{% extends "seischeck/report.html" %}' + blocks)
    page = html(template=folder)
    assert page.index("<meta name=own>") < page.index("<body") < page.index("<p>Tools") < page.index('id="cover"')


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("{% if %}", "not valid"),
        ("{{ result.verdikt }}", "verdikt"),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{{ report.__class__.__mro__ }}", "unsafe"),
        ("{{ result.errors.clear() }}", "unsafe"),
        ("{% include '../private.txt' %}", "not among its files"),
        ("{% include 'seischeck/../pyproject.toml' %}", "not among its files"),
        ("{% include 'PRIVATE' %}", "not among its files"),
        ("{{ image('../private.txt') }}", "not among its files"),
        ("{% include 'report.html' %}", "includes itself"),
    ],
)
def test_a_bad_template_is_refused_by_file_and_line(folder, source, cause):
    source = source.replace("PRIVATE", (folder.parent / "private.txt").as_posix())
    (folder / "report.html").write_text(f"<p>\n{source}")
    problem = refusal(template=folder)
    assert cause in problem.message
    assert (problem.file, problem.line) == (str(folder / "report.html"), 2)


def test_a_link_out_of_the_folder_is_not_followed(folder):
    link_or_skip(folder / "notes.html", folder.parent / "private.txt")
    (folder / "report.html").write_text("{% include 'notes.html' %}")
    assert "not among its files" in refusal(template=folder).message


def test_options_that_would_do_nothing_are_refused(folder, monkeypatch):
    assert "not found" in refusal(template=folder / "absent.html").message
    assert "holds no template" in refusal(template=folder).message
    assert "could not be read" in refusal(logo=folder / "absent.png").message
    assert "Unknown paper" in refusal(paper="a4 } body {").message
    assert "Unknown detail" in refusal(detail="all").message
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "yesterday")
    assert "SOURCE_DATE_EPOCH" in refusal().message


def test_a_logo_is_embedded_and_a_damaged_one_refused(folder):
    (folder / "logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    assert 'src="data:image/svg+xml;base64,' in html(logo=folder / "logo.svg")
    stream = io.BytesIO()
    Image.effect_noise((64, 64), 50).save(stream, "PNG")
    (folder / "logo.png").write_bytes(stream.getvalue())
    assert 'src="data:image/png;base64,' in html(logo=folder / "logo.png")
    (folder / "logo.png").write_bytes(stream.getvalue()[:500])
    assert refusal(logo=folder / "logo.png").file == str(folder / "logo.png")
