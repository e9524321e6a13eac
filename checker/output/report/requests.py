"""Merges the findings' draft requests, so that an applicant is asked for each thing once."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.matters import grouped
from checker.output import words
from checker.output.report.findings import RuleFindings, alike
from checker.output.report.phrases import label
from checker.result_data import FindingData


@dataclass(frozen=True)
class Request:
    """Of one rule, each finding's draft is the opening, its own item, and the closing. Of several, items cite them."""

    rules: list[FindingData]  # a finding of each
    opening: str
    items: list[str]
    closing: str = ""


def drafted(rules: Sequence[RuleFindings]) -> list[Request]:
    """One for each thing that several rules lack, and otherwise one for each rule and status."""
    asking = [f for one in rules for f in words.by_urgency(one.findings) if f["request"] and not f["disposition"]]
    lacks = alike((f for f in asking if f["status"] == "missing"), "message", "remedy")
    shared = {id(f): number for number, lack in enumerate(lacks) if alike(lack, "ruleset", "rule")[1:] for f in lack}
    groups = grouped(asking, lambda f: shared.get(id(f), (f["ruleset"], f["rule"], f["status"])))
    return [_for_lack(group) if id(group[0]) in shared else _for_rule(group) for group in groups]


def _for_lack(findings: Sequence[FindingData]) -> Request:
    subjects = "; ".join(dict.fromkeys(map(label, findings)))
    opening = f"For {subjects}: {findings[0]['message']} Provide the information that is lacking. It is needed for:"
    cited = grouped((f for f in findings if f["basis"] != "practice"), lambda f: f["document"])
    items = [f"{group[0]['document']}: {'; '.join(dict.fromkeys(map(_clause, group)))}." for group in cited]
    if guards := dict.fromkeys(f["title"] for f in findings if f["basis"] == "practice"):
        items.append(f"Guards of seischeck's own, in no standard: {'; '.join(guards)}.")
    return Request([own[0] for own in alike(findings, "ruleset", "rule")], opening, items)


def _clause(finding: FindingData) -> str:
    caution = " (unverified: compare it with the standard before sending)" if finding["basis"] == "unverified" else ""
    return f"{finding['clause']}{caution}"


def _for_rule(findings: Sequence[FindingData]) -> Request:
    drafts = [parts for finding in findings if (parts := finding["request_parts"])]
    if len(findings) == 1 or len({draft["source"] for draft in drafts}) > 1:
        first, *others = (finding["request"] or "" for finding in findings)
        return Request([findings[0]], first, others)
    return Request([findings[0]], drafts[0]["source"], [draft["finding"] for draft in drafts], drafts[0]["ask"])
