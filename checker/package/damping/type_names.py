"""The types of damping, from the words that engineers use for them."""

import re

from checker.errors import quoted, suggest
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

_SYNONYMS = [
    (re.compile(rf"\b(?:{pattern})\b"), word)
    for pattern, word in (
        (r"r ?c", "reinforced concrete"),
        (r"psc|(pre ?stressed|(pre|post) ?tensioned)( reinforced)?", "prestressed"),
        (r"slip critical", "friction"),
        (r"bolts?", "bolted"),
        (r"pipes?|pipework", "piping"),
        (r"(hvac )?(ducts?|ductwork|ducting)|hvac", "duct"),
        (r"fully loaded|(max|maximum) (cable )?(load|loading|fill)", "full"),
        (r"unloaded", "empty"),
        (r"convective", "sloshing"),
        (r"backfill|soils", "soil"),
        (r"(cable|tray|conduit|housing|vessel|pump|valve|rack|cabinet|tank)s", r"\1"),
        (r"with|and|type|mode|connections?|joints?|structur(es?|al)|systems?|metal|electrical|pressure|storage", ""),
    )
]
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
_STRUCTURE_NOUN = re.compile(r"(wall|slab|frame|building|containment|basemat|column|beam)s?|framing")
_GROUND = {"soil", "fill", "sand", "clay", "gravel", "silt", "rock", "layer", "ground", "subgrade", "till"}


def read_type(node: Node, accounts: Accounts | None = None) -> str:
    words = set(_words(node.text))
    meant = [name for name in TYPES if words and words <= set(_WORDS[name].split())]
    if len(meant) == 1 and words not in _INCOMPLETE:
        return meant[0]
    message, mend = f"'type' cannot be '{node.text[:80]}'.", suggest(node.text, TYPES)
    if meant:
        message = f"Which type is '{node.text[:80]}'? The damping allowed depends on it."
        mend = f"Write {' or '.join(map(repr, meant))}; or 'other' for none of these."
    likely = meant or [name for name in TYPES if words & set(_WORDS[name].split())]
    if accounts and accounts.ask_value(node, "It is no type of damping that is known.", TYPES, likely):
        entry = f"{{{quoted(node.text)}: {likely[0] if len(likely) == 1 else 'TYPE'}}}"
        mend += f" To leave the table as it is, say so under `values`, as in {entry}."
    raise node.refuse(message, mend)


def in_words(name: str) -> str:
    return _WORDS[name] if name != "sloshing" else name


def types_suggested_by(item: str) -> set[str]:
    """The types that an item of this name can have: all, where the name says nothing."""
    words = _words(re.sub(r"(?i)\(?\b(sse|obe)\b\)?|steel[ -](lined|liner|plate|reinforced)", " ", item))
    said = [_SAID_ANYWHERE[word] for word in words if word in _SAID_ANYWHERE]
    last = words[-1] if words else ""
    if last in _SAID_LAST:
        family = {name for name in TYPES if last in _WORDS[name].split()}
        said.append(
            {name for name in family if len(set(words) & set(_WORDS[name].split()) - {last, "cable"})} or family
        )
    elif _STRUCTURE_NOUN.fullmatch(last):
        said.append(_STRUCTURES)
    if not said:
        return set(TYPES)
    possible = set.intersection(*said) or set.union(*said)
    if {"steel", "concrete"} <= set(words):
        possible |= _STRUCTURES
    return possible | {"other"} | ({"soil"} if _GROUND & set(words) else set())


def _words(text: str) -> list[str]:
    plain = " ".join(re.findall(r"[^\W_]+", text[:200].casefold()))
    for pattern, word in _SYNONYMS:
        plain = pattern.sub(word, plain)
    return plain.split()
