"""The damping that a column's label or a file's title states."""

import re
from functools import lru_cache

from checker.formats.amounts import DECIMAL, to_float
from checker.formats.tables.headings import Column

MOST_PCT = 30.0  # a larger percentage is a fractile or a probability
BARE_HEADING = re.compile(r"damping(?: ratio)?(?: ?\(%\))?", re.IGNORECASE)  # it says what stands beside it
_VALUE = f"({DECIMAL})"
_PERCENT = r"[ _]?(?:%|pct|percent(?!ile))"
# A letter is a damping before a percentage, or before a small fraction with no unit, as in SHAKE's "D= 0.020".
_LETTER = r"(?:d|h|β)(?= *= *(?:[0-9.,]+ ?%|0?[.,][012][0-9]*(?![0-9]| ?(?:[ck]?m|ft|in|s|sec|g|hz)\b|e[-+0-9])))"
_NAMED = rf"(?:damping|damped|damp|zeta|xi|ξ|ζ|{_LETTER})(?:[ _](?:ratio|factor|value))?(?: ?\(%\))?"
_OF_THE_OSCILLATOR = r"(?:critical(?:ly)?|spectral|oscillator|equipment|structural|viscous|modal|sse|obe)"
_LINK = r"(?:of|is|was|at|equals?|equal to|taken as|set to|assumed|to be|used:?|\((?:sse|obe)\)(?: ?[=:])?)"
_IN_LETTERS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_SPELT_OUT = re.compile(rf"(?<![\w-])({'|'.join(_IN_LETTERS)})[ -]per ?cent\b", re.IGNORECASE | re.ASCII)
_STATED = re.compile(
    rf"(?<![0-9.,]){_VALUE}{_PERCENT}[ _-]*(?:of critical\b(?! [a-z])|(?:of )?(?:{_OF_THE_OSCILLATOR} ){{0,2}}damp)"
    rf"|(?<![a-z]){_NAMED}[\s_=:,;\"]{{0,20}}(?:{_LINK} ){{0,4}}{_VALUE}({_PERCENT})?",
    re.IGNORECASE,
)
_ITEM = r"[0-9]{0,2}\.?[0-9]{1,4} ?%?"
_LIST = rf"{_ITEM}(?:(?:,? and |[,;/&] +|[;/\t]| +|(?<=%),|,(?=[0-9]{{0,2}}\.|[0-9]{{1,2}},))\s{{0,20}}{_ITEM}){{1,30}}"
_LISTED = re.compile(
    rf"(?<![\w.,])({_LIST})(?<=%) ?(?:of )?(?:critical )?damp"
    rf"|(?<!% )damp\w*(?: (?:ratio|value|level)s?)?(?: ?\(%\))?[\s=:,]{{1,20}}(?:of )?"
    rf"({_LIST})(?![\w.-]| ?[a-z]{{1,2}}\b)",
    re.IGNORECASE,
)
_NUMBERING = re.compile(r"(?i)\b(?:table|figure|fig|unit|rev|no|case|set|node|level|floor|el)\W*$")
# The damping of the ground, of the sensor, or of the spectrum from which this one was derived.
_OF_ANOTHER = re.compile(
    r"(?:soil|material|hysteretic|rock|radiation|instrument(?:al)?|sensor)[ _]damping"
    rf"|(?<=damp)(?:ed|ing)[^%]{{1,40}}\bfrom (?:the )?{_VALUE}{_PERCENT}[ -]?damp\w*",
    re.IGNORECASE,
)
_BARE_PERCENT = re.compile(
    rf"(?<![0-9.,]){_VALUE}{_PERCENT}(?![ _-]?(?:in|/|ile|p\.?o?\.?e|prob|fract|perc|quant|exc|a?ep|nep|[0-9]+ ?y))",
    re.IGNORECASE,
)


def as_percentages(values: list[float], *, marked: bool) -> list[float]:
    """Dampings written without %: below 0.5 throughout they are fractions, since none is analysed under 0.5 %."""
    return values if marked or max(values) >= 0.5 else [round(100 * value, 6) for value in values]


@lru_cache(maxsize=4096)
def in_words(line: str) -> frozenset[float]:
    """Every damping that a sentence states."""
    found = set()
    line = _SPELT_OUT.sub(lambda match: f"{_IN_LETTERS.index(match[1].lower()) + 1}%", line)
    for match in _STATED.finditer(_OF_ANOTHER.sub(" ~ ", line)):
        marked = bool(match[1] or match[3] or "%" in match[0])
        found.update(as_percentages([to_float(match[1] or match[2])], marked=marked))
    return frozenset(found)


def listed_in(lines: list[str]) -> list[float]:
    """The dampings of a title that gives several in a row, as "2, 5 and 7 % damping" does, in its order."""
    for line in lines:
        if match := _LISTED.search(_OF_ANOTHER.sub(" ~ ", line)):
            values = list(map(float, re.findall(r"[0-9]*\.?[0-9]+", match[1] or match[2])))
            # "Table 2, 5% damping" and "damping 5% 12 June" are no lists.
            is_list = len(values) > 2 or "and" in match[0] or match[0].count("%") > 1
            is_list = is_list or bool(match[2] and "%" not in match[2].rstrip(" %"))
            is_list = is_list and not _NUMBERING.search(line[: match.start()] if match[1] else "")
            if (
                is_list
                and max(values) <= MOST_PCT
                and values in (sorted(set(values)), sorted(set(values), reverse=True))
            ):
                return as_percentages(values, marked="%" in match[0])
    return []


@lru_cache(maxsize=4096)
def in_name(label: str) -> frozenset[float]:
    """The dampings in a heading or a sheet's name, where a small percentage alone is one."""
    return in_words(label) or frozenset(pct for pct in map(to_float, _BARE_PERCENT.findall(label)) if pct <= MOST_PCT)


def in_titles(lines: list[str]) -> float | None:
    """The damping that the lines state, if they state just one."""
    found = {pct for line in lines for pct in in_words(line)}
    return found.pop() if len(found) == 1 else None


def are_fractiles(columns: list[Column]) -> bool:
    """Whether headings such as 5 %, 50 % and 95 % run too high to be dampings."""
    bare = (pct for c in columns if not in_words(c.label) for pct in _BARE_PERCENT.findall(c.label))
    return any(MOST_PCT < to_float(pct) < 100 for pct in bare)


def of_columns(columns: list[Column], titles: list[str]) -> dict[Column, float]:
    """Each column's damping in per cent, for those whose label gives one."""
    bare = {column: re.fullmatch(_VALUE, column.own_label) for column in columns}
    if all(bare.values()) and bare:
        # Bare numbers could be anything, unless something above says that they are dampings.
        values = as_percentages([to_float(column.own_label) for column in columns], marked=False)
        above = " ".join([*titles, *(column.label for column in columns)]).lower()
        if "damp" in above and max(values) <= MOST_PCT and in_titles(titles) is None:
            return dict(zip(columns, values, strict=True))
    read = in_words if are_fractiles(columns) else in_name
    stated = {column: min(found) for column in columns if len(found := read(column.label)) == 1}
    if not stated and len(listed := listed_in(titles)) == len(columns):
        return dict(zip(columns, listed, strict=True))
    return stated
