"""Runs every rule's examples and every case. Its dictionary is the JSON output, and the report is drawn from that."""

import importlib
import math
import pkgutil
import platform
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict
from importlib import metadata
from typing import Any

from checker import verification
from checker.engine.rules.examples import ExampleRun, run_examples
from checker.engine.rules.library import built_in_ids
from checker.engine.rules.rule import Rule, RuleSet
from checker.engine.rules.tables import table_hashes
from checker.errors import Problem, Problems
from checker.run import library
from checker.verification.case import Case, Comparison
from checker.version import FORMAT, __version__

_NUMERICAL_LIBRARIES = ("numpy", "scipy", "numba")


def all_cases() -> list[Case]:
    names = (f"{verification.__name__}.{module.name}" for module in pkgutil.iter_modules(verification.__path__))
    return [case for name in names for case in getattr(importlib.import_module(name), "CASES", ())]


def own_rules(rulesets: Sequence[RuleSet]) -> Iterator[tuple[RuleSet, Rule]]:
    """Each rule once: one that is inherited unchanged belongs to the set that defines it."""
    seen = set()
    for ruleset in sorted(rulesets, key=lambda ruleset: (not ruleset.built_in, len(ruleset.files))):
        for rule in ruleset.rules:
            key = rule.file, rule.line, rule.logic_digest, tuple((e.file, e.line) for e in rule.examples)
            if key not in seen:
                seen.add(key)
                yield ruleset, rule


def run_selftest(rule_files: Sequence[str]) -> dict[str, Any]:
    problems = Problems()
    rulesets: list[RuleSet] = []
    cases: list[dict[str, Any]] = []
    tables: Mapping[str, str] = {}
    with problems.gathering():
        rulesets = library().load_all([*built_in_ids(), *rule_files])
        tables, cases = table_hashes(), [_case(case) for case in all_cases()]
    rules = list(own_rules(rulesets))
    with_examples = {(rule.file, rule.line, rule.id) for _, rule in rules if rule.examples}
    content = {
        "format": FORMAT,
        "tool": {"name": "seischeck", "version": __version__},
        "verdict": "error",
        "verdict_line": "",
        "counts": {},
        "environment": {
            "Python": platform.python_version(),
            "System": f"{platform.system()} {platform.release()}, {platform.machine()}",
            **{name: metadata.version(name) for name in _NUMERICAL_LIBRARIES},
        },
        "errors": [],
        "rulesets": [
            {key: getattr(ruleset, key) for key in ("id", "title", "built_in", "extends", "files")}
            for ruleset in rulesets
        ],
        "standard_tables": tables,
        "rules": [
            _rule(ruleset, rule, (rule.file, rule.line, rule.id) in with_examples, cases) for ruleset, rule in rules
        ],
        "cases": cases,
    }
    return concluded(content, problems.found)


def concluded(content: Mapping[str, Any], problems: Iterable[Problem]) -> dict[str, Any]:
    errors = [*content["errors"], *map(asdict, problems)]
    rules, cases = content["rules"], content["cases"]
    statuses = Counter(rule["status"] for rule in rules)
    examples = [example["agrees"] for rule in rules for example in rule["examples"]]
    counts = {
        "rules": len(rules),
        "examples": len(examples),
        "examples_agreeing": sum(examples),
        "cases": len(cases),
        "cases_agreeing": sum(case["status"] == "pass" for case in cases),
        "untested": statuses["untested"],
        "overridden": statuses["overridden"],
    }
    if errors or not (examples and cases):
        verdict = "error"
    elif statuses["fail"] or counts["cases_agreeing"] < len(cases):
        verdict = "fail"
    else:
        verdict = "incomplete" if counts["untested"] else "pass"
    closed = {**content, "errors": errors, "counts": counts, "verdict": verdict}
    return closed | {"verdict_line": _verdict_line(closed)}


def _verdict_line(content: Mapping[str, Any]) -> str:
    counts = content["counts"]
    tally = "{examples_agreeing} of {examples} examples on {rules} rules, and {cases_agreeing} of {cases} cases, agree."
    parts = [f"{content['verdict'].upper()}:", tally.format_map(counts) if counts["rules"] else "nothing was tested."]
    for label, number in (
        ("Problems", len(content["errors"])),
        ("Rules without examples", counts["untested"]),
        ("Overridden rules whose new limits have no examples", counts["overridden"]),
    ):
        parts += [f"{label}: {number}."] * bool(number)
    if custom := [ruleset["id"] for ruleset in content["rulesets"] if not ruleset["built_in"]]:
        parts.append(f"Custom rule sets: {', '.join(custom)}.")
    return " ".join(parts)


def _rule(ruleset: RuleSet, rule: Rule, has_tested_logic: bool, cases: Sequence[dict[str, Any]]) -> dict[str, Any]:
    runs = run_examples(rule)
    behind = [case for case in cases if rule.id in case["rules"]]
    if not all(run.agrees for run in runs) or any(case["status"] != "pass" for case in behind):
        status = "fail"
    else:
        status = "pass" if runs else "overridden" if has_tested_logic else "untested"
    return {
        "rule": rule.id,
        "ruleset": ruleset.id,
        "status": status,
        **{key: getattr(rule, key) for key in ("title", "document", "clause", "basis", "file", "line")},
        "covers": list(rule.covers),
        "requirement": rule.stated_requirement,
        "formula": rule.require.source if rule.require else None,
        "examples": [_example(run) for run in runs],
        "cases": [case["case"] for case in behind],
    }


def _example(run: ExampleRun) -> dict[str, Any]:
    comparison = run.outcome.comparison
    return {
        "file": run.example.file,
        "line": run.example.line,
        "expect": run.example.expect,
        "expected_value": run.example.value,
        "status": run.status,
        "value": run.value,
        "limit": comparison.limit if comparison else None,
        "reason": " ".join(filter(None, [run.outcome.reason, *run.outcome.cautions])),
        "agrees": run.agrees,
    }


def _case(case: Case) -> dict[str, Any]:
    comparisons: list[Comparison] = []
    fault = None
    try:
        comparisons.extend(case.run())
    except Exception as error:  # a damaged table can break a case in any way, and the others must still run
        fault = f"The case could not be run ({type(error).__name__}: {error})."
    fault = fault or (None if comparisons else "The case compared nothing.")
    return {
        "case": case.id,
        "status": "pass" if not fault and all(comparison.agrees for comparison in comparisons) else "fail",
        "source": case.source,
        "rules": list(case.rules),
        "fault": fault,
        "comparisons": [
            {
                "label": comparison.label,
                **{key: _finite(getattr(comparison, key)) for key in ("expected", "computed", "tolerance")},
                "agrees": comparison.agrees,
            }
            for comparison in comparisons
        ],
    }


def _finite(number: float) -> float | None:
    return float(number) if math.isfinite(number) else None
