import io
from functools import cache

import docx
import pytest

import checker
from checker import resources
from checker.output.regulations import regulations_of
from checker.output.report.requests import drafted
from checker.output.word import document
from checker.output.word.evaluation import evaluation_findings
from checker.result import concluded, empty_result

SIGNATURE = {"reason": "See CALC-9.", "approver": "Ann", "date": "2026-01-05"}


@cache
def checked(name):
    return checker.check(resources.EXAMPLES / name).to_dict()


def signed(result, by_reviewer):
    review = {"review": {"state": "accepted", "decision": None, "lapsed": False, "justification": SIGNATURE}}
    decided = {"disposition": SIGNATURE} | (review if by_reviewer else {})
    return concluded(result | {"findings": [f | decided if f["fingerprint"] else f for f in result["findings"]]})


def test_it_holds_what_people_edit_and_their_text_stays_text(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    result = checked("rock-site") | {"project": {"name": "<w:p>\x07&", "document": "CALC-1", "revision": "B"}}
    content = document.render(result, "a4")
    word = docx.Document(io.BytesIO(content))
    headings = [paragraph.text.split()[-1] for paragraph in word.paragraphs if paragraph.style.name == "Heading 1"]
    assert headings == ["Conclusions", "Matters", "IV)", "information"]
    assert word.sections[0].header.paragraphs[0].text == "<w:p>\\x07&, CALC-1, Revision B"
    assert len(word.inline_shapes) >= 2 and round(word.sections[0].page_width.mm) == 210
    assert document.render(result, "a4") == content


def test_a_refused_package_gives_its_problem_and_no_findings():
    result = checker.check("absent").to_dict()
    text = " ".join(
        paragraph.text for paragraph in docx.Document(io.BytesIO(document.render(result, "letter"))).paragraphs
    )
    assert "ERROR" in text and "no such file" in text and evaluation_findings(empty_result()) == []


def test_a_request_is_one_matter_with_its_regulation_clause_and_reference():
    (request,) = drafted(checked("rock-site"))
    assert request.opening.startswith("10 CFR 52.79(d)(1)") and "II.4.A.vii" in request.opening
    assert "isrs.csv" in request.items[0] and request.closing.startswith("The staff requests")
    assert drafted(signed(checked("rock-site"), by_reviewer=False)) == []


def test_no_regulation_is_given_where_the_sources_name_none():
    requests = drafted(checked("liquefaction"))
    assert requests and all("CFR" not in one.opening and "Name the regulation" in one.to_check for one in requests)


def test_each_regulation_is_one_that_the_srp_names(samples):
    text = (samples.parent / "sources" / "srp-3.7.1-draft-rev4.txt").read_text("utf-8")
    said = {
        sentence
        for finding in checked("complete")["findings"]
        for application in (None, "dc", "col-dc", "col-esp")
        for sentence in regulations_of(finding, application)
    }
    sections = {sentence.split()[2].rstrip(",") for sentence in said} - {"Part"}
    assert len(sections) >= 5 and [section for section in sections if section not in text] == []


@pytest.mark.parametrize(
    ("by_reviewer", "said"),
    [
        (None, "[Open: In-structure"),
        (False, "not yet accepted by the staff"),
        (True, "The staff has accepted the departure"),
    ],
)
def test_the_findings_state_only_what_was_shown(by_reviewer, said):
    result = checked("rock-site") if by_reviewer is None else signed(checked("rock-site"), by_reviewer)
    findings = dict(evaluation_findings(result))
    assert said in findings["Design against the site-specific demands"]
    assert "meet or exceed" not in findings["Design spectra against the site's motion"]
    assert findings["Damping"].startswith("[Not checked") and findings["Conclusion"].startswith("[No conclusion")


def test_a_conclusion_is_drafted_only_once_the_staff_has_judged_all():
    assert dict(evaluation_findings(checked("complete")))["Conclusion"].startswith("[No conclusion")
    assert "The staff concludes" in dict(evaluation_findings(signed(checked("complete"), True)))["Conclusion"]


@pytest.mark.parametrize(
    "change", [{"withdrawn": ["srp.minimum-pga"]}, {"overrides": {"tables/rg-1.60": {"rigid_hz": 30}}}]
)
def test_nothing_is_drafted_on_criteria_that_were_withdrawn_or_changed(change):
    result = signed(checked("complete"), True)
    assert "at least 0.1 g" in dict(evaluation_findings(result))["Minimum acceleration"]
    result["findings"] = [one for one in result["findings"] if one["rule"] not in change.get("withdrawn", ())]
    findings = dict(evaluation_findings(concluded(result) | {"rulesets": [result["rulesets"][0] | change]}))
    assert "no finding is drafted" in findings["Minimum acceleration"]
    assert "changed or withdrawn" in findings["Conclusion"]
