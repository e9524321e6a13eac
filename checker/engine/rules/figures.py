"""The figures of unverified rules: what a user who owns the standard can check against it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from checker.digits import is_number
from checker.engine.amounts import Limit
from checker.engine.rules.notation import symbol_of
from checker.engine.rules.rule import Rule, RuleSet
from checker.origin import digest

# A rule that has a parameter of this name takes its figures from that document, and not from the one that it cites.
EDITION = "edition"

_ABBREVIATIONS = ("sse", "obe", "df1")


@dataclass(frozen=True)
class StandardFigure:
    rule: Rule
    path: tuple[str, ...]  # the parameter, and the keys within it; empty for a requirement that has no figure
    value: float | None
    unit: str
    label: str

    @property
    def name(self) -> str:
        return "/".join((self.rule.id, *self.path))

    @property
    def source(self) -> str:
        return str(self.rule.params.get(EDITION, self.rule.document))

    @property
    def fingerprint(self) -> str:
        """Changes with the figure; where there is none, with the requirement's words."""
        stated = self.rule.stated_requirement if self.value is None else [float(self.value), self.unit]
        return f"{self.name}#{digest([self.name, stated])[:12]}"


def unverified_figures(rulesets: Sequence[RuleSet]) -> list[StandardFigure]:
    """Return each figure once, although several sets may have its rule."""
    figures = (figure for ruleset in rulesets for rule in ruleset.rules for figure in figures_of(rule))
    return list({figure.fingerprint: figure for figure in figures}.values())


def figures_of(rule: Rule) -> list[StandardFigure]:
    """Return the figures to confirm; none where the rule is not unverified."""
    if "unverified" not in (rule.basis, *rule.basis_when):
        return []
    named = rule.to_confirm or {name: "" for name in rule.params if name not in rule.borrows}
    found = []
    for name, label in named.items():
        symbol = symbol_of(rule, name)
        for keys, value in _numbers_in(rule.params[name]):
            place = ", ".join(key.upper() if key in _ABBREVIATIONS else key.replace("-", " ") for key in keys)
            words = ": ".join(filter(None, (label or symbol.label, place)))
            if isinstance(value, Limit):
                number = float(value.written.removesuffix(value.unit))
                found.append(StandardFigure(rule, (name, *keys), number, value.unit, words))
            else:
                found.append(StandardFigure(rule, (name, *keys), value, symbol.unit or "", words))
    return found or [StandardFigure(rule, (), None, "", "The requirement, as it is worded here")]


def _numbers_in(value: Any, keys: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any]]:
    if isinstance(value, dict):
        for key, entry in value.items():
            yield from _numbers_in(entry, (*keys, key))
    elif is_number(value):
        yield keys, value
