"""What a site parameter's name says of its sense, and whether a value in words plainly meets its requirement."""

import re
from collections.abc import Iterable
from itertools import takewhile
from typing import NamedTuple

from checker.formats import units, vocabulary
from checker.formats.amounts import NUMBER, split_amount

# The first of these that a name has decides: "Maximum allowable bearing pressure" is a capacity.
_WORSE_WHEN = {
    "either": "unknown",
    "utilisation": "larger",
    "capacity": "smaller",
    "water_depth": "smaller",
    "demand": "larger",
    "comparison": "unknown",
    "stiffness": "smaller",
}


class _Amount(NamedTuple):
    """Such as "at least 2 ft below grade"."""

    bound: str  # "minimum", "maximum" or empty
    is_strict: bool
    number: float
    unit: str
    rest: str


def worse_when(name: str) -> str:
    """Return "larger" or "smaller" for the way in which a parameter of this name harms a design, or "unknown"."""
    return next((sense for meaning, sense in _WORSE_WHEN.items() if _has(meaning, name)), "unknown")


def is_magnitude(name: str) -> bool:
    """Return whether a parameter of this name is a size, as against a level, which has a sign."""
    return _has("magnitude", name) and not _has("signed", name)


def plainly_meets(name: str, value: str, key: str, required: str) -> bool:
    """Return whether the value meets what stands under `key`: minimum, maximum or condition. Doubt gives False."""
    if _has("unsettled", value) or not _words(value):
        return False
    is_same = value.casefold().rstrip(". ").split() == required.casefold().rstrip(". ").split()
    return is_same or _denies_the_same(name, value, required) or _is_within(name, value, key, required)


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _has(meaning: str, text: str) -> bool:
    return bool(vocabulary.labels(f"site_parameter.{meaning}", " ".join(_words(text))))


def _stems(words: Iterable[str]) -> set[str]:
    """Six letters make one of "liquefaction" and "liquefiable"."""
    return {word[:6] for word in words if not any(_has(one, word) for one in ("denial", "filler", "permission"))}


def _denied(text: str) -> set[str] | None:
    """Return the stems of what a text such as "No liquefaction" denies; None where it is no single denial."""
    is_denial = sum(_has("denial", word) for word in _words(text)) == 1 and not _has("qualifier", text)
    return _stems(_words(text)) if is_denial else None


def _denies_the_same(name: str, value: str, required: str) -> bool:
    """The site denies the parameter as a whole, or in the requirement's own words. "Negligible" is not "none"."""
    found, asked = _denied(value), _denied(required)
    if found is None or asked is None or _has("permission", value):
        return False
    if _has("slight", value) and not _has("slight", required):
        return False
    named = _stems(_words(name))
    if not found:  # "None" denies what the parameter is named for, and nothing else that the requirement adds
        return not asked or (bool(asked & named) and (asked <= named or not _has("list", required)))
    return found == asked or (
        found <= named and not _has("list", f"{name} {required}") and (not asked or found <= asked)
    )


def _amount(text: str) -> _Amount | None:
    start = re.search("[-+]?[0-9]", text)
    parts = split_amount(text[start.start() :].rstrip(". ")) if start else None
    if not (start and parts):
        return None
    sign = text[: start.start()].strip()
    bound = vocabulary.whole("limit", sign) or vocabulary.whole("bound_in_words", sign) or ""
    if (sign and not bound) or not re.fullmatch(NUMBER, parts.number):
        return None
    unit, _, rest = parts.unit.partition(" ")
    is_strict = sign in ("<", ">") or (sign.casefold().endswith("than") and not _has("denial", sign))
    datum = " ".join(_words(vocabulary.blanked(rest, "site_parameter.of_the_datum")))
    return _Amount(bound, is_strict, float(parts.number), unit, datum)


def _is_within(name: str, value: str, key: str, required: str) -> bool:
    """Both are amounts, perhaps with a sign such as ">", or both are depths of water below one datum."""
    pairs = zip(value.casefold().split(), required.casefold().split(), strict=False)
    label = takewhile(lambda pair: pair[0] == pair[1] and pair[0].isalpha() and not _has("sense", pair[0]), pairs)
    shared = len(list(label))  # words with which both begin, such as "factor of safety"
    found, asked = (_amount(" ".join(text.split()[shared:])) for text in (value, required))
    if not (found and asked) or found.rest != asked.rest:
        return False
    try:
        number = found.number if found.unit == asked.unit else units.converted(found.number, found.unit, asked.unit)
    except ValueError:
        return False
    if found.rest:
        # The highest water is the least depth, whichever key it is written under.
        is_depth = vocabulary.whole("site_parameter.below_grade", found.rest) and _has("water", name)
        bound = "minimum" if is_depth and not _has("low_water", name) and asked.bound != "maximum" else ""
    else:
        bound = asked.bound if key == "condition" else key if asked.bound in ("", key) else ""
    if not bound or found.bound not in ("", bound):
        return False
    room = number - asked.number if bound == "minimum" else asked.number - number
    return room > 0 or (room == 0 and (found.is_strict or not asked.is_strict))
