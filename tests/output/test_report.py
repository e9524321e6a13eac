"""What the report says, read back from its HTML."""

import copy
import re

import pytest
import tinyhtml5

import checker
from checker.errors import Problem
from checker.output import figures
from checker.output.report import ReportOptions, render_html
from checker.resources import EXAMPLES
from checker.result import concluded, empty_result
from checker.statuses import STATUSES

SIGNED = {"reason": "Shown to be\nharmless.", "approver": "The board", "date": "2026-01-05"}
ODD = '<script>x</script></style>&amp; {{ 7 * 7 }} {% raw %} $\\frac{$ "地震"'


@pytest.fixture(autouse=True)
def _no_drawing(monkeypatch):
    monkeypatch.setattr(figures, "inline_svg", lambda figure: "<svg></svg>")


@pytest.fixture(scope="module")
def faulty():
    return checker.check(EXAMPLES / "faulty").to_dict()


def page_of(result, **options):
    return tinyhtml5.parse(render_html(result, ReportOptions(**options)), namespace_html_elements=False)


def text(element):
    return " ".join(" ".join(element.itertext()).split())


def part(page, name):
    return page.find(f".//*[@id='{name}']")


def statements(page):
    """Each status on show in the body, with the words that it applies to: its row or block, under its heading."""
    said = []
    for section in ("findings", "checklist", "unchecked"):
        heading = None
        for element in part(page, section).iter() if part(page, section) is not None else ():
            heading = element if element.tag == "h5" else heading
            is_block = element.tag == "tr" or element.get("class") == "lack"
            if is_block or (section == "checklist" and element.tag == "p" and heading is not None):
                holders = [element] if heading is None else [heading, element]
                marks = [span.get("class").split() for holder in holders for span in holder.iter("span")]
                words = " ".join(map(text, holders))
                said += [(mark[1], words) for mark in marks if mark[0] == "status"]
    return said


def names(words, name):
    return name in words and re.search(rf"(?<!\S){re.escape(name)}(?![\w/+-])", words)


def assert_tells_every_status(result):
    page = page_of(result)
    assert result["verdict_line"] in text(part(page, "cover"))
    said = statements(page)
    for finding in result["findings"]:
        found = {status for status, words in said if names(words, finding["subject"]) and names(words, finding["rule"])}
        assert found == {finding["status"]}, (finding["rule"], finding["subject"])
    links = {link.get("href")[1:] for link in page.iter("a")}
    ids = [element.get("id") for element in page.iter() if element.get("id")]
    assert links <= set(ids)
    assert len(ids) == len(set(ids))
    return page


def many_sets(result, count):
    """The one set's findings and figures, under `count` names."""
    grown = {**result, "findings": [f for f in result["findings"] if "/" not in f["subject"]], "figures": []}
    for number in range(count):

        def renamed(name, number=number):
            return name.replace("sse/A", f"sse/S{number}")

        for finding in (f for f in result["findings"] if "/" in f["subject"]):
            changes = {key: finding[key] and renamed(finding[key]) for key in ("subject", "request")}
            changes |= {"figures": list(map(renamed, finding["figures"]))}
            grown["findings"].append(
                finding | changes | {"margin": finding["margin"] and finding["margin"] - number / 1e3}
            )
        grown["figures"] += [f | {key: renamed(f[key]) for key in ("id", "subject")} for f in result["figures"]]
    return concluded(grown)


@pytest.mark.parametrize("name", sorted(path.parent.name for path in EXAMPLES.glob("*/package.yaml")))
def test_each_example_shows_every_status_figure_and_hash(name):
    result = checker.check(EXAMPLES / name).to_dict()
    page = assert_tells_every_status(result)
    findings, inputs = text(part(page, "findings")), text(part(page, "inputs"))
    assert len(list(part(page, "findings").iter("figure"))) == len(result["figures"])
    assert all(f"{one['subject']}: {one['title']}" in findings for one in result["figures"] + result["tables"])
    assert all(one["sha256"] in inputs for one in result["inputs"] + result["rulesets"])


def test_an_incomplete_package_lists_what_to_add():
    result = checker.check(EXAMPLES / "compliant", scope=["all"]).to_dict()
    page = assert_tells_every_status(result)
    assert result["verdict"] == "incomplete"
    for finding in (f for f in result["findings"] if f["status"] == "missing"):
        assert finding["remedy"] in text(part(page, "unchecked"))
        assert finding["rule"] in text(part(page, "summary"))


@pytest.mark.parametrize("status", STATUSES)
@pytest.mark.parametrize("value", [None, 1.5])
def test_any_status_is_shown_with_or_without_a_value(faulty, status, value):
    finding = next(f for f in faulty["findings"] if f["status"] == "fail") | {"status": status, "value": value}
    assert_tells_every_status(concluded({**faulty, "findings": [finding]}))


def test_a_failure_is_traced_from_page_one_to_clause_number_and_file(faulty):
    page = page_of(faulty)
    finding = next(f for f in faulty["findings"] if f["rule"] == "srp.a2.lower-bound" and f["status"] == "fail")
    cover, findings = text(part(page, "cover")), text(part(page, "findings"))
    assert all(finding[key] in cover for key in ("rule", "clause", "message", "remedy"))
    assert "not a regulatory finding" in cover
    assert all(words in findings for words in (finding["requirement"], finding["formula"], *finding["calculation"]))
    assert f"line {finding['location']['line']}; h1.txt" in findings
    assert f"−{-100 * finding['margin']:.3g} %" in findings
    assert "srp.drift · II.1.B [practice]" in text(part(page, "checklist"))


def test_thirty_sets_keep_every_status_and_the_worst_figures(faulty):
    result = many_sets(faulty, 30)
    page = assert_tells_every_status(result)
    captions = [text(caption) for caption in part(page, "findings").iter("figcaption")]
    assert len(captions) < 50
    assert any("sse/S29/h1: Response spectrum" in caption for caption in captions)
    left_out = re.findall(r"Left out for length: (\d+) figures", text(page))
    assert sum(map(int, left_out)) + len(captions) == len(result["figures"]) == 270


def test_a_template_can_ask_for_every_figure(faulty, tmp_path):
    (tmp_path / "all.html").write_text('{% set show_all = true %}\n{% extends "seischeck/report.html" %}')
    page = page_of(many_sets(faulty, 9), template=tmp_path / "all.html")
    assert len(list(part(page, "findings").iter("figure"))) == 81


def test_merged_requests_lose_no_word(faulty):
    result = many_sets(faulty, 2)
    drafts = set()
    for request in part(page_of(result), "requests").findall("div"):
        opening, *items, closing = map(text, request.findall("p"))
        drafts |= {f"{opening} {item.partition(') ')[2]} {closing}" for item in items}
    assert drafts == {finding["request"] for finding in result["findings"] if finding["request"]}


def test_accepted_departures_stay_in_view(faulty):
    findings = [f | {"disposition": SIGNED} if f["fingerprint"] else f for f in faulty["findings"]]
    entries = [{"rule": "srp.psd", "subject": s, "line": 7, "state": s} for s in ("void", "unused", "unsigned")]
    file = {"file": "signed.yaml", "sha256": "ab" * 32, "entries": entries}
    result = concluded({**faulty, "findings": findings, "dispositions": file})
    page = assert_tells_every_status(result)
    assert result["verdict"] == "pass"
    assert "Departures accepted by disposition FAIL" in text(part(page, "cover"))
    assert "2 dispositions void or unused" in text(part(page, "cover"))
    assert all("−" in text(row) for row in part(page, "summary").iter("tr") if "FAIL" in text(row))
    listed = text(part(page, "dispositions"))
    assert listed.count("by The board on 2026-01-05: Shown to be harmless.") == 9 + faulty["counts"]["manual"]
    assert all(words in listed for words in ("inputs have changed", "no such finding", "not filled in", "ab" * 32))
    assert part(page, "requests") is None


def test_a_sensitive_pass_is_never_folded_away(faulty):
    result = many_sets(faulty, 5)
    roomiest = max((f for f in result["findings"] if f["rule"] == "srp.independence"), key=lambda f: f["margin"])
    roomiest["sensitive_to"] = ["window"]
    roomiest["alternatives"] = [{"convention": "window", "alternative": "short", "status": "fail", "value": 0.2}]
    page = page_of(result)
    assert all(
        "With 'short' for the window it would be fail (0.2)" in text(part(page, s)) for s in ("findings", "methods")
    )
    assert "1 finding would change status" in text(part(page, "cover"))


@pytest.mark.parametrize("count", [1, 4, 40])
def test_an_error_without_findings_names_every_problem(count):
    problems = [Problem(f"Key {n} is unknown.", "Remove it.", "package.yaml", n) for n in range(count)]
    page = assert_tells_every_status(concluded(empty_result(), problems))
    assert str(problems[0]) in text(part(page, "cover"))
    assert all(str(problem) in text(page) for problem in problems)


def test_users_text_stays_text(faulty):
    result = copy.deepcopy(faulty)
    result["project"] = {"name": ODD, "applicant": "a\x1b[31m\u202e\ud800", "document": "long " * 100}
    result["rulesets"][0] |= {"title": ODD, "built_in": False, "file": ODD, "overrides": {ODD: {ODD: ODD}}}
    for entry in (*result["findings"], *result["figures"], *result["inputs"]):
        keys = ("subject", "rule", "message", "remedy", "title", "clause", "requirement", "formula", "request", "path")
        entry.update({key: ODD for key in keys if entry.get(key)})
    result["findings"][0]["disposition"] = dict.fromkeys(SIGNED, ODD)
    page = page_of(result)
    assert text(page.find(".//h1")) == ODD
    assert r"a\x1b[31m\u202e\ud800" in text(part(page, "cover"))
    assert ("long " * 100).strip() in text(page)
    assert page.find(".//script") is None
    assert [style.text for style in page.iter("style")] == [style.text for style in page_of(faulty).iter("style")]
