"""A manifest in the making: its values, its notes, and the questions that only the user can answer."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any

from checker.errors import InputError
from checker.formats import units, vocabulary
from checker.formats.yaml.loader import KeyPath, Node, load_yaml, read_yaml_source
from checker.package.starter.recognisers import Entry
from checker.package.starter.survey import Survey
from checker.package.tabular.cells import value_of
from checker.package.tabular.fields import TODO, field_at, without_unit
from checker.package.tabular.shape import Shape, manifest_shape, shape_at

CONFIRM = "CONFIRM"


@dataclass(frozen=True)
class Question:
    key: str  # the path with names in place of numbers, so that an answer holds when a list grows
    path: KeyPath
    text: str
    choices: dict[str, str]  # each answer with its label; none where it is typed freely
    unit: str  # that a plain number is taken in, such as g
    units: tuple[str, ...]  # of which one must follow the number
    likely: str = ""  # what the files suggest; it is never taken unasked
    prompt: Node | None = None  # the cell or line of the user's files that speaks of it
    answer: str = ""
    fault: str = ""  # why the answer cannot be read

    @property
    def said(self) -> str:
        """What the files say of it."""
        return f"{self.prompt.cell} says: {self.prompt.text.replace(chr(9), ': ')}" if self.prompt else ""

    @property
    def hint(self) -> str:
        """How to answer, and what the files say."""
        how = f"One of: {', '.join(self.choices)}." if self.choices else ""
        how = how or (
            f"With its unit: {', '.join(self.units)}." if self.units else f"In {self.unit}." * bool(self.unit)
        )
        return " ".join(filter(None, (how, self.likely and f"Perhaps: {self.likely}.", self.said)))


class Draft:
    def __init__(self, found: Survey, answers: Mapping[str, str]) -> None:
        self.found = found
        self.notes: dict[KeyPath, str] = {}
        self.commented_out: set[KeyPath] = set()
        self.questions: list[Question] = []
        self.presumed: list[Question] = []  # what is taken from the files, as `likely`, unless it is answered
        self.roles: dict[str, list[str]] = {}  # by table, what it is used as
        self._answers = answers
        self._tree: dict[Any, Any] = {}

    @property
    def root(self) -> Node:
        return Node(None, "", 1).holding(_in_order(self._tree, manifest_shape()))

    def get(self, *path: str | int) -> Any:
        """The value there; None where there is none, or it is only shown."""
        branch: Any = self._tree
        for key in path:
            branch = branch.get(key) if isinstance(branch, dict) else None
        branch = branch.value if isinstance(branch, Node) else branch
        return None if path in self.commented_out else branch

    def has(self, *path: str | int) -> bool:
        return self.get(*path) is not None

    def next_in(self, *path: str | int) -> KeyPath:
        """The path of a new entry of this list."""
        return *path, len(self.get(*path) or ())

    def put(self, path: KeyPath, value: Any, note: str = "") -> None:
        branch = self._tree
        for key in path[:-1]:
            branch = branch.setdefault(key, {})
        if isinstance(value, dict):
            branch.setdefault(path[-1], {}).update(value)
        else:
            branch[path[-1]] = value
        self.commented_out.discard(path)
        if note:
            self.notes[path] = note

    def infer(self, path: KeyPath, value: Any, why: str) -> None:
        self.put(path, value, f"{CONFIRM}: {why}")

    def offer(self, path: KeyPath, example: Any, note: str = "") -> None:
        """Shows a key without giving it."""
        if not self.has(*path):
            self.put(path, example, note)
            self.commented_out.add(path)

    def question(
        self, path: KeyPath, of: str = "", likely: str = "", choices: Sequence[str] = (), *, is_of_file: bool = False
    ) -> Question:
        """Adds a question to the list, and gives it with its answer, if it has one. `of` is what it is about.

        An answer that `is_of_file` stays with that file or table, wherever the manifest puts it.
        """
        keys, shape = [key for key in path if isinstance(key, str)], _shape(path)
        by_ends = (".".join(keys[-2:]), f"{keys[0]}.{keys[-1]}", keys[-1])
        wording = next(_wordings()[ends] for ends in by_ends if ends in _wordings())
        own = ["Yes", "No"] if shape.types == {"boolean"} else [str(one) for one in shape.choices or shape.examples]
        labels = {one: one for one in choices or own} | wording.get("labels", {})
        dimension = (shape.item or shape).dimension
        accepted = tuple(units.accepted(dimension).split(", ")) if dimension else ()
        names = (
            f"[{self.get(*path[: at + 1], 'name') or key + 1}]" if isinstance(key, int) else f".{key}"
            for at, key in enumerate(path)
        )
        key = f"{of}: {keys[-1]}" if is_of_file else "".join(names).removeprefix(".")
        unit = without_unit(keys[-1])[1]
        prompt = next((line for line in self.found.lines if keys[-1] in vocabulary.meanings("prompt", line.text)), None)
        text, answer = wording["text"].replace("{of}", of), self._answers.get(key, "").strip()
        self.questions.append(Question(key, path, text, labels, unit, accepted, likely, prompt, answer))
        return self.questions[-1]

    def presume(self, path: KeyPath, value: str, of: str = "", choices: Sequence[str] = ()) -> str:
        """Gives the value that the files suggest, or the user's correction of it. Nothing is left open."""
        asked = self.question(path, of, value, choices, is_of_file=bool(of))
        self.presumed.append(self.questions.pop())
        return asked.answer if asked.answer and (not asked.choices or asked.answer in asked.choices) else value

    def ask(
        self,
        path: KeyPath,
        of: str = "",
        likely: str = "",
        choices: Sequence[str] = (),
        *,
        blocks: bool = False,
        is_of_file: bool = False,
    ) -> None:
        """Asks for a key that has no value. Until one that `blocks` is answered, the check refuses the package."""
        if self.has(*path):
            return
        asked = self.question(path, of, likely, choices, is_of_file=is_of_file)
        try:
            if asked.answer:
                typed = Node(None, "", 1).holding(asked.answer)
                self.put(path, value_of(typed, field_at(path[-1:], _shape(path))))
                return
        except InputError as refusal:
            fault = f"{refusal.problems[0].message} {refusal.problems[0].mend}"
            self.questions[-1] = replace(asked, fault=fault)
        (self.put if blocks else self.offer)(path, TODO, f"{TODO}: {asked.text} {asked.hint}".strip())

    def link(self, path: KeyPath, entry: Entry, note: str = "", keys: Mapping[str, Any] | None = None) -> None:
        """Names an entry's table there, and asks what its file leaves unsaid."""
        self.put(path, dict(entry.keys if keys is None else keys), note or entry.summary)
        if entry.file != self.found.data_file or not self.has(*path, "sheet"):
            self.name_file((*path, "file"), entry.file)
        for key in entry.unknown:
            accepted = units.accepted("psd").split(", ") if (key, entry.kind) == ("units", "psd") else ()
            self.ask((*path, key), entry.name, choices=accepted, blocks=True, is_of_file=True)
        self.use(entry)

    def name_file(self, path: KeyPath, file: str) -> None:
        """Of several revisions, none is taken unasked."""
        if revisions := self.found.revisions.get(file):
            self.ask(path, file, file, revisions, blocks=True)
        else:
            self.put(path, file)

    def use(self, entry: Entry) -> None:
        self.roles[entry.table] = list(dict.fromkeys([*self.roles.get(entry.table, ()), entry.role or entry.kind]))

    def named_spectrum(self, entry: Entry, note: str = "") -> str:
        words = (
            f"{'' if len(entry.part) > 12 and 'sheet' in entry.keys else PurePosixPath(entry.file).stem} {entry.part}"
        )
        name = wanted = re.sub(r"[\W_]+", "-", words).strip("-").lower()[:60] or "spectrum"
        number = 1
        while self.has("spectra", name):
            number += 1
            name = f"{wanted}-{number}"
        heading = f"'{entry.heading}', " if "column" in entry.keys else ""
        self.link(("spectra", name), entry, f"{note} {heading}{entry.summary}".strip())
        return name


@cache
def _wordings() -> dict[str, Any]:
    return dict(load_yaml(read_yaml_source(Path(__file__).with_name("questions.yaml"))).value)


def _shape(path: KeyPath) -> Shape:
    """A key that says how to read a table is the same wherever it stands."""
    shape: Shape | None = manifest_shape()
    for key in path:
        shape = shape and shape.below(key)
    return shape or shape_at("spectra").below(path[-1]) or Shape()


def _in_order(value: Any, shape: Shape | None) -> Any:
    """Keys in the order of the schema, a file's first. A mapping by numbers is a list."""
    if not isinstance(value, dict):
        return int(value) if isinstance(value, float) and value.is_integer() else value
    known = list(shape.keys if shape else ())
    order = [*known[:1] * (known[:1] in (["name"], ["location"])), "file", "sheet", "table", "column", *known]
    keys = sorted(value, key=lambda key: order.index(key) if key in order else len(order))
    inner = {key: _in_order(value[key], shape and shape.below(key)) for key in keys}
    return list(inner.values()) if inner and all(isinstance(key, int) for key in inner) else inner
