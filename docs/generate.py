"""Writes the pages that are drawn from the rule files, the measures and the manifest's schema: make docs"""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from checker import tex
from checker.engine.expressions.functions import FUNCTIONS
from checker.engine.rules.library import GUARDS, built_in_ids
from checker.engine.rules.rule import Rule, RuleSet
from checker.engine.subject import Measure, exhibits_of, measures_of
from checker.formats.yaml.schema_check import load_schema
from checker.run import library
from checker.subjects.catalogue import kinds
from checker.subjects.study import PackageSubject

REFERENCE = Path(__file__).with_name("reference")
NOTICE = "<!-- Written by docs/generate.py. Edit its sources, and run `make docs`. -->"

FirstUnder = dict[tuple[str, ...], str]  # for each row of a page's tables, the heading under which it first stands

# The schema's definitions of tables that stand for entries, and their headings here and in manifest.md.
SHORT_FORMS = {"table": "Lists as tables", "spectra_table": "Tables of spectra"}

# Every clause of sections I and II and Appendices A to C that asks for something, in our words.
SRP_CLAUSES = {
    "I.1": "Design ground motion; the 0.1 g floor; when the OBE is analysed",
    "I.1.A": "Where design spectra are defined, and their smoothness",
    "I.1.B": "Design time histories, and the use of a single set",
    "I.2": "Damping",
    "I.3": "Supporting media, and the model of interaction",
    "I.4": "Control point; certified spectra against the GMRS",
    "I.5": "Inspections, tests, analyses and acceptance criteria",
    "I.6": "COL action items, and restrictions",
    "II Requirement 1": "General Design Criterion 2",
    "II Requirement 2": "10 CFR Part 50, Appendix S",
    "II Requirement 3": "Site parameters of a design certification",
    "II Requirement 4": "ITAAC of a design certification",
    "II Requirement 5": "A licence within its early site permit",
    "II Requirement 6": "A site within the certified parameters",
    "II Requirement 7": "ITAAC of a combined licence",
    "II.1.A": "Definition of the GMRS; the minimum spectrum; dampings; three directions",
    "II.1.A.i": "Spectra of a non-standard plant",
    "II.1.A.ii": "Spectra of a certified plant; the motion for liquefaction and slopes",
    "II.1.B": "Components, independence, seeds, duration, peak ratios, nonlinear suites",
    "II.1.B Approach 1": "Enveloping at every damping; the PSD",
    "II.1.B Approach 2": "Character of a record matched to a GMRS",
    "II.1.B Approach 2 (a)": "Time step and total duration",
    "II.1.B Approach 2 (b)": "Frequencies of the comparison",
    "II.1.B Approach 2 (c)": "Lower bound, and windows below the target",
    "II.1.B Approach 2 (d)": "Upper bound, and gaps in power",
    "II.1.B Option 2": "Number of sets, their mean, and nonlinear responses",
    "II.2": "Structural and soil damping",
    "II.3": "Description of the media; competent material",
    "II.4.A": "A licence with a permit and a certified design",
    "II.4.A.i": "Adequacy of the GMRS",
    "II.4.A.ii": "The minimum spectrum",
    "II.4.A.iii": "Action items and site parameters",
    "II.4.A.iv": "Permit conditions",
    "II.4.A.v": "The GMRS, at one elevation",
    "II.4.A.vi": "The FIRS, at different elevations",
    "II.4.A.vii": "In-structure responses",
    "II.4.B": "A licence with a certified design: II.4.A without step iv",
    "II.4.C": "A licence with a permit",
    "II.4.C.i": "Adequacy of the GMRS",
    "II.4.C.ii": "Permit conditions",
    "II.4.C.iii": "Design spectra from the GMRS",
    "II.4.D": "A licence with neither",
    "II.4.D.i": "Adequacy of the GMRS",
    "II.4.D.ii": "Design spectra from the GMRS",
    "Appendix A": "Target PSD for RG 1.60",
    "Appendix B": "Target PSD for other spectra",
    "Appendix C": "Spectra at other dampings",
}


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join(
        "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in row) + " |" for row in lines
    )


def code(names: Iterable[object]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def link(heading: str) -> str:
    return f"[{heading}](#{anchor(heading)})"


def anchor(heading: str) -> str:
    """As GitHub makes it."""
    return re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")


def rules_page() -> Iterator[str]:
    rulesets = library().load_all([name for name in built_in_ids() if name != GUARDS])
    rulesets.sort(key=lambda ruleset: not ruleset.id.startswith("srp"))
    yield "# Rules"
    yield (
        "Choose rule sets with `rulesets` in the manifest, or with `--ruleset`. `seischeck explain RULE` shows a "
        "rule's formulas. The [basis](writing-rules.md#a-rule) says how well the criterion is known, and a "
        "[rule file](writing-rules.md) can change the parameters."
    )
    yield table(["Rule set", "Source"], ([link(f"`{ruleset.id}`"), ruleset.title] for ruleset in rulesets))
    for ruleset in rulesets:
        yield from _ruleset(ruleset)
    yield "## Shared guards"
    yield "These are seischeck's own. Each group runs with the rule sets that include it."
    for topic in dict.fromkeys(topic for ruleset in rulesets for topic in _guards(ruleset)):
        users = [ruleset for ruleset in rulesets if topic in _guards(ruleset)]
        yield f"### Guards on `{topic}`"
        yield f"Included by {code(user.id for user in users)}."
        yield _rules(rule for rule in users[0].rules if rule.is_included and rule.topic == topic)
    yield "### Guards on the whole package"
    yield "These run with every rule set and every scope."
    yield _rules(library().load(GUARDS).rules)


def _ruleset(ruleset: RuleSet) -> Iterator[str]:
    yield f"## `{ruleset.id}`"
    yield f"{ruleset.title}."
    inherited = {rule.logic_digest for rule in library().load(ruleset.extends).rules} if ruleset.extends else set()
    if ruleset.extends:
        yield f"Every rule of `{ruleset.extends}`, with these changed:"
    elif _guards(ruleset):
        yield f"It includes the [shared guards](#shared-guards) on {code(_guards(ruleset))}."
    own = [rule for rule in ruleset.rules if not rule.is_included and rule.logic_digest not in inherited]
    for topic in ruleset.topics:
        if rules := [rule for rule in own if rule.topic == topic]:
            yield f"### Topic `{topic}`"
            yield _rules(rules)


def _guards(ruleset: RuleSet) -> list[str]:
    included = {rule.topic for rule in ruleset.rules if rule.is_included}
    return [topic for topic in ruleset.topics if topic in included]


def _rules(rules: Iterable[Rule]) -> str:
    return table(["Rule", "Clause", "Basis", "Requirement", "If not met", "Parameters"], map(_row, rules))


def _row(rule: Rule) -> list[str]:
    statuses = [rule.standing[0]] if rule.standing else [rule.otherwise]
    statuses += [branch.status for branch in (*rule.unless, *rule.instead)] + ["caution"] * bool(rule.cautions)
    params = [
        f"{name}: {json.dumps(value)}" if isinstance(value, int | float) else name
        for name, value in rule.params.items()
        if name not in rule.borrows
    ]
    basis = " or ".join([rule.basis, *rule.basis_when])
    return [
        f"{rule.title}<br>`{rule.id}`",
        rule.clause,
        basis,
        rule.stated_requirement,
        ", ".join(dict.fromkeys(statuses)),
        code(params),
    ]


def rules_of_clause(clause: str) -> list[Rule]:
    return [rule for rule in library().load("srp-3.7.1").rules if clause in (rule.clause, *rule.covers)]


def coverage_page() -> Iterator[str]:
    yield "# Coverage of SRP 3.7.1"
    yield (
        "Each clause of sections I and II and Appendices A to C (Draft Revision 4), and the rules that answer it. "
        "The review interfaces and the technical rationale ask nothing of a package, and are left out. "
        "seischeck's own guards (basis `practice`) are in italics."
    )
    rows = []
    for clause, subject in SRP_CLAUSES.items():
        names: dict[bool, list[str]] = {True: [], False: []}
        for rule in rules_of_clause(clause):
            names[rule.require is not None].append(f"*`{rule.id}`*" if rule.basis == "practice" else f"`{rule.id}`")
        rows.append([clause, subject, ", ".join(names[True]), ", ".join(names[False])])
    yield table(["Clause", "About", "Checked by", "Left to the reviewer"], rows)


def measures_page() -> Iterator[str]:
    yield "# Measures"
    yield "What a [rule](writing-rules.md) can use: the functions, and the measures of each kind of subject."
    yield f"The kinds, which a rule names in `for_each`: {', '.join(link(f'`{name}`') for name in kinds())}."
    yield "## Functions"
    yield table(["Function", "Meaning"], ([f"`{f.signature}`", f.meaning] for f in FUNCTIONS.values()))
    common = measures_of(PackageSubject)
    yield "## Every kind"
    first_under: FirstUnder = {}
    yield _measures(common.values(), "Every kind", first_under)
    for name, kind in kinds().items():
        yield f"## `{name}`"
        yield " ".join((kind.__doc__ or "").split())
        own = [measure for key, measure in measures_of(kind).items() if key not in common]
        yield _measures(own, f"`{name}`", first_under)
        if exhibits_of(kind):
            yield f"To `show`: {code(exhibits_of(kind))}."


def _said_once(rows: Iterable[Sequence[str]], heading: str, first_under: FirstUnder) -> list[Sequence[str]]:
    """The rows that are new to the page, and for the others a row for each earlier heading, which names them."""
    by_heading: dict[str, list[Sequence[str]]] = {heading: []}
    for row in rows:
        by_heading.setdefault(first_under.setdefault(tuple(row), heading), []).append(row)
    kept = by_heading.pop(heading)
    for earlier, same in by_heading.items():
        names, blanks = ", ".join(row[0] for row in same), [""] * (len(same[0]) - 2)
        kept += [[names, *blanks, f"As under {link(earlier)}"]] if same[1:] else same
    return kept


def _measures(measures: Iterable[Measure], heading: str, first_under: FirstUnder) -> str:
    rows = (
        [code([m.signature]), _symbol(tex.parsed(m.symbol)), m.unit, f"{m.label}. {m.meaning}{_one_of(m.choices)}"]
        for m in measures
    )
    return table(["Measure", "Symbol", "Unit", "Meaning"], _said_once(rows, heading, first_under))


def _symbol(parts: tex.Parts) -> str:
    forms = {"_": "<sub>{}</sub>", "^": "<sup>{}</sup>", r"\frac": "{}/{}", r"\sqrt": "√{}", r"\text": "{}"}
    return "".join(
        part if isinstance(part, str) else forms[part.command].format(*map(_symbol, part.arguments)) for part in parts
    )


def _one_of(choices: Sequence[object], already_said: str = "") -> str:
    is_said = all(re.search(rf"\b{re.escape(str(choice))}\b", already_said) for choice in choices)
    return "" if is_said else f" One of {code(choices)}."


def keys_page() -> Iterator[str]:
    schema = load_schema("manifest.schema.json")
    yield "# Manifest keys"
    yield (
        "Every key of `package.yaml`; [The manifest](manifest.md) shows them in use. "
        "Keys in bold are required. In a heading, `[]` stands for each entry of a list, "
        "and `NAME` for a name of your own."
    )
    short_forms = {heading: schema["$defs"][name] for name, heading in SHORT_FORMS.items()}
    seen = {json.dumps(part): heading for heading, part in short_forms.items()}
    first_under: FirstUnder = {}
    pending = [("Top level", "", schema)]
    while pending:
        heading, path, part = pending.pop(0)
        rows, below = [], []
        for key, entry in part["properties"].items():
            forms = list(_objects(entry, schema))
            has_entries = any(suffix and "file" not in inner["properties"] for suffix, inner in forms)
            links: dict[str, str] = {}
            for suffix, inner in forms:
                identity = json.dumps(inner if inner in short_forms.values() else inner["properties"])
                is_shared = identity in seen and seen[identity] not in short_forms
                if identity not in seen:
                    # Beside the entries that it stands for, a table needs a heading and an anchor of its own.
                    is_table = not suffix and "file" in inner["properties"] and has_entries
                    inner_path = f"{path}.{key}{suffix}".removeprefix(".")
                    seen[identity] = f"`{inner_path}`" + (" as a table" if is_table else "")
                    below.append((seen[identity], inner_path, inner))
                links.setdefault(identity, link(seen[identity]) + (" (the same keys)" if is_shared else ""))
            see = f" See {', or '.join(links.values())}." if links else ""
            rows.append(_key_row(key, part, see))
        yield f"## {heading}"
        yield table(["Key", "Meaning"], _said_once(rows, heading, first_under))
        pending[:0] = below
    for heading, part in short_forms.items():
        yield f"## {heading}"
        yield f"{part['description']} [The manifest](manifest.md#{anchor(heading)}) has examples."
        yield table(["Key", "Meaning"], (_key_row(key, part) for key in part["properties"]))


def _key_row(key: str, part: dict[str, Any], see: str = "") -> list[str]:
    entry = part["properties"][key]
    meaning = entry.get("description", "")
    name = f"**`{key}`**" if key in part.get("required", ()) else f"`{key}`"
    return [name, meaning + _one_of(entry.get("enum", ()), meaning) + see]


def _objects(entry: dict[str, Any], schema: dict[str, Any], suffix: str = "") -> Iterator[tuple[str, dict[str, Any]]]:
    """The mappings with fixed keys that a value can hold."""
    if "$ref" in entry:
        name = entry["$ref"].removeprefix("#/$defs/")
        part = schema["$defs"][name]
        yield from [(suffix, part)] if name in SHORT_FORMS else _objects(part, schema, suffix)
        return
    if "properties" in entry and entry.get("additionalProperties") is False:
        yield suffix, entry
    for key, mark in (("items", "[]"), ("additionalProperties", ".NAME"), ("then", ""), ("else", "")):
        if isinstance(entry.get(key), dict):
            yield from _objects(entry[key], schema, suffix + mark)
    for branch in entry.get("anyOf", entry.get("oneOf", ())):
        yield from _objects(branch, schema, suffix)


def pages() -> dict[Path, str]:
    writers = {"rules": rules_page, "coverage": coverage_page, "measures": measures_page, "manifest-keys": keys_page}
    return {REFERENCE / f"{name}.md": "\n\n".join([NOTICE, *page()]) + "\n" for name, page in writers.items()}


if __name__ == "__main__":
    for page_path, page_text in pages().items():
        page_path.write_text(page_text, encoding="utf-8", newline="\n")
