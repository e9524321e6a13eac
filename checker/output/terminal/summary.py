"""The summary for a terminal: what needs attention first, and the verdict last, where the eye comes to rest."""

from collections import Counter
from collections.abc import Iterator

from rich.console import Console
from rich.text import Text

from checker.output import decisions, words
from checker.result_data import FindingData, ResultData
from checker.statuses import NEEDS_ATTENTION

_COLOURS = {"error": "magenta", "fail": "red", "missing": "yellow", "review": "yellow", "incomplete": "yellow"}
_INDENT = " " * 9
_NAMES_LISTED = 6


def console(*, stderr: bool = False) -> Console:
    # Lines are left whole, so that a log can be searched; the terminal folds them.
    return Console(stderr=stderr, markup=False, emoji=False, highlight=False, soft_wrap=True)


def print_summary(result: ResultData, *, stderr: bool = False) -> None:
    console(stderr=stderr).print(Text("\n").join(summary(result)))


def summary(result: ResultData) -> Iterator[Text]:
    if result["project"]:
        yield Text(words.inert(result["project"]["name"]), "bold")
    for problem in words.problems_of(result):
        yield _tagged("error", problem)
    findings = words.by_urgency(result["findings"])
    has_many_sets = len(result["rulesets"]) > 1
    lacks: dict[tuple[str, str], list[FindingData]] = {}
    for finding in findings:
        if finding["status"] == "missing" and finding["value"] is None:
            lacks.setdefault((finding["message"], finding["remedy"]), []).append(finding)
    for finding in findings:
        alike = lacks.get((finding["message"], finding["remedy"]), [])
        if alike:
            yield from _lack(alike) if finding is alike[0] else ()
        elif finding["status"] in NEEDS_ATTENTION or _is_notable(finding):
            yield from _finding(finding, has_many_sets)
    yield from _notes(result)
    colour = _COLOURS.get(result["verdict"], "green")
    yield Text(words.inert(result["verdict_line"]), f"bold {colour}")


def _is_notable(finding: FindingData) -> bool:
    """It leaves the verdict alone, and must be seen all the same."""
    is_large = finding["status"] == "manual" and (finding["value"] is not None or bool(finding["headline"]))
    return (
        is_large
        or bool(decisions.objection(finding))
        or words.is_exceeded_aside(finding)
        or bool(finding["sensitive_to"])
    )


def _tagged(status: str, text: str) -> Text:
    tag = "N/A" if status == "not applicable" else status.upper()
    return Text.assemble((f"{tag:<9}", f"bold {_COLOURS.get(status, 'default')}"), words.inert(text))


def _detail(text: str) -> Text:
    return Text(_INDENT + words.inert(text))


def _finding(finding: FindingData, has_many_sets: bool) -> Iterator[Text]:
    source = f"{finding['ruleset']}, {finding['clause']}" if has_many_sets else finding["clause"]
    ids = f"  {finding['rule']}  {finding['subject']}  ({source}) {words.basis_mark(finding)}".rstrip()
    heading = _tagged(words.status_word(finding), f"{finding['title']}: {finding['subject_label']}")
    yield heading.append(words.inert(ids), "dim")
    decider = f"  {finding['decided_by']}" if finding["decided_by"] else ""
    yield _detail(finding["message"]).append(words.inert(decider), "dim")
    if finding["sensitive_to"]:
        yield _detail(words.sensitivity(finding))
    yield from map(_detail, decisions.statements([finding]))
    if finding["remedy"] and not finding["disposition"]:
        yield _detail(f"Remedy: {finding['remedy']}")


def _lack(findings: list[FindingData]) -> Iterator[Text]:
    """One absent key leaves many rules without their subject, and is said once."""
    yield _tagged("missing", f"{findings[0]['message']} {findings[0]['remedy']}")
    rules = _some([f"{finding['rule']} {words.basis_mark(finding)}".rstrip() for finding in findings])
    yield _detail(f"For {_some([finding['subject_label'] for finding in findings])}; needed by {rules}.")


def _some(names: list[str]) -> str:
    distinct = list(dict.fromkeys(names))
    more = len(distinct) - _NAMES_LISTED
    return "; ".join(distinct[:_NAMES_LISTED]) + (f" and {more} more" if more > 0 else "")


def _notes(result: ResultData) -> Iterator[Text]:
    notes = []
    unverified = Counter(f["rule"] for f in result["findings"] if (f["status"], f["basis"]) == ("pass", "unverified"))
    if unverified:
        notes.append(f"Passes that are [unverified]: {', '.join(f'{rule} ({n})' for rule, n in unverified.items())}.")
    if guards := sum((f["status"], f["basis"]) == ("pass", "practice") for f in result["findings"]):
        notes.append(f"Passes that are [practice], this tool's own guards: {guards}.")
    for reason in dict.fromkeys(entry["reason"] for entry in result["not_examined"]):
        keys = [entry["key"] for entry in result["not_examined"] if entry["reason"] == reason]
        notes.append(f"{reason.removesuffix('.')}, and not examined: {_some(keys)}.")
    if unread := words.unread_columns(result):
        notes.append(f"Columns that were not read: {_some(unread)}.")
    if result["assumptions"]:
        notes.append(f"Assumptions where the package is silent, which the report lists: {len(result['assumptions'])}.")
    notes += decisions.notes(result)
    if result["counts"]["manual_open"]:
        notes.append("The manual items are matters of judgement; the report lists them with their evidence.")
    yield Text("")
    yield from (Text(words.inert(note)) for note in notes)
