r"""The small part of TeX in which symbols and equations are written: _{}, ^{}, \frac{}{}, \sqrt{} and \text{}."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

_TOKEN = re.compile(r"\\(?:frac|sqrt|text)(?=\{)|\\.|[{}_^]|[^\W_]+|.", re.DOTALL)
_ESCAPES = str.maketrans({mark: f"\\{mark}" for mark in "\\{}_^"})
_ARGUMENTS = {r"\frac": 2, r"\sqrt": 1, r"\text": 1, "_": 1, "^": 1}


@dataclass(frozen=True)
class Group:
    command: str  # one of _ARGUMENTS
    arguments: tuple["Parts", ...]


Parts = list[str | Group]


def escaped(text: str) -> str:
    return text.translate(_ESCAPES)


def parsed(source: str) -> Parts:
    """Never fails: a symbol with a stray brace is shown as nearly as can be."""
    tokens, parts = iter(_TOKEN.findall(source)), []
    for token in tokens:
        parts += _part(token, tokens)
    return parts


def _part(token: str, rest: Iterator[str]) -> Parts:
    if token in _ARGUMENTS:
        return [Group(token, tuple(_part(next(rest, ""), rest) for _ in range(_ARGUMENTS[token])))]
    if token != "{":
        return [] if token in ("}", "") else [token.removeprefix("\\")]
    inside: Parts = []
    while (token := next(rest, "}")) != "}":
        inside += _part(token, rest)
    return inside


def in_words(source: str) -> str:
    """On one line of plain text."""
    return _flat(parsed(source))


def _flat(parts: Parts) -> str:
    return "".join(part if isinstance(part, str) else _flat_group(part) for part in parts)


def _flat_group(group: Group) -> str:
    texts = [_flat(argument) for argument in group.arguments]
    bracketed = [f"({text})" if re.search(r" [-+−×/] ", text) else text for text in texts]
    match group.command:
        case r"\frac":
            return " / ".join(bracketed)
        case r"\sqrt":
            return f"√({texts[0]})"
        case r"\text":
            return texts[0]
    return group.command + bracketed[0]
