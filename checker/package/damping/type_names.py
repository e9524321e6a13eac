"""The types of damping, from the words that engineers use for them."""

import difflib
import re
from collections.abc import Collection

from checker.errors import did_you_mean, quoted, suggest
from checker.formats import vocabulary
from checker.formats.yaml.loader import Node
from checker.package.accounts import Accounts

# For each type, the words that describe it in full. A name means the types whose words include all of its own.
_WORDS = {
    "reinforced-concrete": "reinforced concrete",
    "reinforced-masonry": "reinforced masonry",
    "prestressed-concrete": "prestressed concrete",
    "welded-steel": "welded steel",
    "friction-bolted-steel": "friction bolted steel",
    "bearing-bolted-steel": "bearing bolted steel",
    "piping": "piping",
    "cable-tray-full": "cable tray full",
    "cable-tray-empty": "cable tray empty",
    "cable-tray-restrained": "cable tray restrained",
    "conduit-full": "conduit full",
    "conduit-empty": "conduit empty",
    "duct-pocket-lock": "duct pocket lock",
    "duct-companion-angle": "duct companion angle",
    "duct-welded": "duct welded",
    "housing": "housing",
    "vessel": "vessel",
    "pump": "pump",
    "valve": "valve",
    "rack": "rack",
    "cabinet": "cabinet",
    "tank-impulsive": "tank impulsive",
    "sloshing": "tank sloshing",
    "soil": "soil",
    "other": "other",
}
TYPES = tuple(_WORDS)

# An item of several types is held to the first of them here.
_LEAST_DAMPED_FIRST = (
    *("sloshing", "pump", "valve", "vessel", "housing", "rack", "cabinet", "tank-impulsive", "welded-steel"),
    *("friction-bolted-steel", "piping", "duct-welded", "prestressed-concrete", "conduit-empty", "reinforced-concrete"),
    *("reinforced-masonry", "bearing-bolted-steel", "cable-tray-empty", "cable-tray-restrained", "conduit-full"),
    *("duct-companion-angle", "cable-tray-full", "duct-pocket-lock"),
)
_COMPOSITE = "steel-plate-composite"
_MISSPELT = 0.9  # the likeness from which a name is a known one mistyped
# Each of these says only one thing, yet leaves out a word on which the damping depends.
_INCOMPLETE = ({"masonry"}, {"bearing"}, {"friction"}, {"restrained"}, {"lock"}, {"angle"})

_STEEL = {"welded-steel", "friction-bolted-steel", "bearing-bolted-steel"}
_CONCRETE = {"reinforced-concrete", "prestressed-concrete"}
_STRUCTURES = _STEEL | _CONCRETE | {"reinforced-masonry"}
_EQUIPMENT = set(TYPES) - _STRUCTURES - {"soil", "other"}
_SAID_ANYWHERE = {
    "concrete": _CONCRETE,
    "prestressed": {"prestressed-concrete"},
    "masonry": {"reinforced-masonry"},
    "steel": _STEEL | _EQUIPMENT,
    "welded": {"welded-steel"} | _EQUIPMENT,
    "friction": {"friction-bolted-steel"},
    "sloshing": {"sloshing"},
}
# Only the last word names the thing: a pump house is no pump.
_SAID_LAST = ("piping", "tray", "conduit", "duct", "pump", "valve", "cabinet")
_STATES = {"full", "empty", "restrained", "welded", "pocket", "lock", "companion", "angle"}
_GROUND = {"soil", "fill", "sand", "clay", "gravel", "silt", "rock", "layer", "ground", "subgrade", "till"}


def read_type(node: Node, accounts: Accounts | None = None) -> str:
    """Return a known type, or else the name itself with hyphens, for a reviewer or a rule file's own row.

    A name that could mean two types, or is a known one mistyped, is refused.
    """
    words = set(_words(node.text))
    if known := _known_type(words):
        return known
    meant = _types_with(words)
    own = "-".join(re.findall(r"[^\W_]+", node.text[:80].casefold()))
    misspelt = difflib.get_close_matches(own, TYPES, 1, _MISSPELT) if did_you_mean(own, TYPES) else []
    if not meant and not misspelt and words:
        return own
    message, mend = f"'type' cannot be '{node.text[:80]}'.", suggest(node.text, TYPES)
    if meant:
        message = f"Which type is '{node.text[:80]}'? The damping allowed depends on it."
        mend = f"Write {' or '.join(map(repr, meant))}; or 'other' for none of these."
    likely = meant or misspelt
    if accounts and accounts.ask_value(node, "It does not say which type of damping it is.", TYPES, likely):
        entry = f"{{{quoted(node.text)}: {likely[0] if len(likely) == 1 else 'TYPE'}}}"
        mend += f" To leave the table as it is, say so under `values`, as in {entry}."
    raise node.refuse(message, mend)


def _types_with(words: set[str]) -> list[str]:
    """Return the types whose words include all of these."""
    own = words - {"structure"}
    return [name for name in _fitting(words) if own and own <= _words_of(name)]


def _fitting(words: set[str]) -> list[str]:
    """Return the types that the thing can have: a pump building is no pump."""
    return [name for name in TYPES if "structure" not in words or name in _STRUCTURES or name == "soil"]


def _known_type(words: set[str]) -> str | None:
    own, meant = words - {"structure"}, _types_with(words)
    if len(meant) == 1 and own not in _INCOMPLETE:
        return meant[0]
    if "composite" in own and own <= {"composite", "module", "modules"}:
        return _COMPOSITE
    several = [name for name in _fitting(words) if _words_of(name) - {"cable"} <= own]
    return least_damped(several) if own <= set().union(*map(_words_of, several)) else None


def least_damped(types: Collection[str]) -> str | None:
    return next((name for name in _LEAST_DAMPED_FIRST if name in types), None)


def is_steel_or_concrete(name: str) -> bool:
    return name in _STEEL | _CONCRETE


def in_words(name: str) -> str:
    return name.replace("-", " ")


def types_suggested_by(item: str) -> set[str]:
    """The types that an item of this name can have: all, where the name says nothing."""
    name = re.sub(r"(?i)\(?\b(sse|obe)\b\)?|steel[ -](lined|liner|plate|reinforced)", " ", item)
    words = _words(name)
    said = [_SAID_ANYWHERE[word] for word in words if word in _SAID_ANYWHERE]
    # In "Cable trays, empty, in the annex" the thing stands before its state, and before the comma.
    head = _words(re.split(r"[,(;:]| [-–] ", name)[0])
    lasts = [next((word for word in reversed(part) if word not in _STATES), "") for part in (words, head)]
    last = lasts[1] if lasts[1] in _SAID_LAST else lasts[0]
    if last in _SAID_LAST:
        family = {name for name in TYPES if last in _WORDS[name].split()}
        said.append({name for name in family if len(set(words) & _words_of(name) - {last, "cable"})} or family)
    elif last == "structure" and lasts[1] in ("", last):
        said.append(_STRUCTURES)
    possible = (set.intersection(*said) or set.union(*said)) | {"other"} if said else set(TYPES)
    if {"steel", "concrete"} <= set(words):
        possible |= _STRUCTURES
    if _GROUND & set(words):
        possible.add("soil")
    if "empty" in words and "full" not in words:
        possible -= {"cable-tray-full", "conduit-full"}
    return possible | set(filter(None, [_known_type(set(words))]))


def _words(text: str) -> list[str]:
    plain = " ".join(re.findall(r"[^\W_]+", text[:200].casefold()))
    return [
        word for word in re.split("[ _]", vocabulary.reworded("damping_word", plain)) if word not in ("", "nothing")
    ]


def _words_of(name: str) -> set[str]:
    return set(_WORDS[name].split())
