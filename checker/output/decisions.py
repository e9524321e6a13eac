"""What every output says of signed decisions."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from checker.matters import grouped, label_of
from checker.result_data import Decision, DispositionEntry, DispositionsData, FindingData, ResultData, Signature

_VERBS = {"accept": "Accepted", "reject": "Rejected", "ask": "Questioned"}
_NOUNS = {"accept": "acceptance", "reject": "rejection", "ask": "question"}


def objection(finding: FindingData) -> Decision | None:
    """Return the reviewer's rejection or question, where one stands against the finding."""
    review = finding.get("review")
    return review["decision"] if review and review["state"] in ("rejected", "asked") else None


def justification(finding: FindingData) -> Signature | None:
    """Return the applicant's disposition, whatever the reviewer made of it."""
    return review["justification"] if (review := finding.get("review")) else finding["disposition"]


def statements(findings: Sequence[FindingData]) -> list[str]:
    """Return who decided what on a matter's findings, each sentence once, with its share where it is not of all."""
    counts = Counter(sentence for finding in findings for sentence in _of_finding(finding))
    return [
        sentence if count == len(findings) else f"For {_share(findings, sentence, count)}: {sentence}"
        for sentence, count in counts.items()
    ]


def statement(finding: FindingData) -> str:
    """Return who decided what on one finding; empty where nobody has."""
    return " ".join(_of_finding(finding))


def signed(signature: Signature | Decision, verb: str, party: str = "") -> str:
    """Such as "Accepted by A. Lee on 2031-01-28: the reason"."""
    who = f"{party}, {signature['approver']}," if party else signature["approver"]
    return f"{verb} by {who} on {signature['date']}" + (f": {signature['reason']}" if signature["reason"] else ".")


def by_reviewer(decision: Decision) -> str:
    return signed(decision, _VERBS[decision["decision"]], "the reviewer")


def not_covered(signature: Signature | Decision, band: str) -> str:
    """Say that a decision on one band is none on another."""
    reason = f" (“{signature['reason']}”)" if signature["reason"] else ""
    return f"The decision of {signature['date']} on {band}{reason} does not cover it."


def cause_of_lapse(decision: Decision, finding: FindingData) -> str:
    """Return why a reviewer's decision is no longer about this finding."""
    now = given["reason"] if (given := justification(finding)) else ""
    if not now and decision["justification"]:
        return "the justification has lapsed or been withdrawn"
    return "the data have changed" if now.split() == decision["justification"].split() else "the justification is new"


def notes(result: ResultData) -> list[str]:
    """Return a line for each decision that has no effect, stands without a finding, or is dated in the future."""
    titles = {finding["rule"]: finding["title"] for finding in result["findings"]}
    lines = []
    for used in filter(None, (result["dispositions"], result.get("review"))):
        idle = (entry for entry in used["entries"] if entry["state"] in ("void", "unused"))
        for entries in grouped(idle, lambda entry: (entry["rule"], _effect(entry))):
            lines.append(_note(used, entries, titles.get(entries[0]["rule"], entries[0]["rule"])))
    return [*lines, *_postdated(result["findings"])]


def _of_finding(finding: FindingData) -> Iterator[str]:
    is_manual = finding["status"] == "manual"
    if not (review := finding.get("review")):
        if finding["disposition"]:
            yield signed(finding["disposition"], "Recorded" if is_manual else "Accepted")
        return
    if review["justification"]:
        yield signed(review["justification"], "Recorded" if is_manual else "Justified")
    if not (decision := review["decision"]):
        yield "The reviewer has not yet decided."
    elif not review["lapsed"]:
        yield by_reviewer(decision)
    elif decision["decision"] == "accept":
        yield f"The reviewer's acceptance of {decision['date']} has lapsed: {cause_of_lapse(decision, finding)}."
    else:
        yield by_reviewer(decision)
        yield f"Since then {cause_of_lapse(decision, finding)}. It stands until the reviewer decides again."


def _share(findings: Sequence[FindingData], sentence: str, count: int) -> str:
    if count > 1:
        return f"{count} of {len(findings)} findings"
    return next(label_of(finding) for finding in findings if sentence in _of_finding(finding))


def _effect(entry: DispositionEntry) -> str:
    is_objection = "lapsed" in entry and entry["lapsed"]["decision"] != "accept"
    if entry.get("stands"):
        return "stands, though its finding is gone or was not checked. The reviewer closes it by deleting the entry"
    if entry["state"] == "unused":
        return f"is unused: {'its finding now passes' if is_objection else 'no such finding is open'}"
    if is_objection:
        return "was made on other data or another justification, and stands until the reviewer decides again"
    if "lapsed" in entry and entry["lapsed"]["justification"]:
        return "is void: the data or the justification have changed"
    return "is void: the data behind it have changed, or it is of another project"


def _note(used: DispositionsData, entries: Sequence[DispositionEntry], title: str) -> str:
    first = entries[0]
    about = f"{len(entries)} findings" if entries[1:] else first["subject"]
    decision = first.get("lapsed")
    noun = _NOUNS[decision["decision"]] if decision else "acceptance"
    quoted = f" It read: “{decision['reason']}”" if decision and first.get("stands") else ""
    return f"{used['file']}, line {first['line']}: the {noun} for {title} ({about}) {_effect(first)}.{quoted}"


def is_in_future(day: str) -> bool:
    """Of a date written as 2031-01-28. Tomorrow is not, since the signer may be in another time zone."""
    return day > (date.today() + timedelta(days=1)).isoformat()


def _postdated(findings: Sequence[FindingData]) -> Iterator[str]:
    """Such a date is flagged and not refused, since files that were signed with version 0.1.0 keep their effect."""
    reviews = (review["decision"] for finding in findings if (review := finding.get("review")))
    every = filter(None, [*map(justification, findings), *reviews])
    for approver, day in dict.fromkeys((one["approver"], one["date"]) for one in every if is_in_future(one["date"])):
        yield f"A decision by {approver} is dated {day}, which is in the future. Correct the date."
