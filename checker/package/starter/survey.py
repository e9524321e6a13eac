"""What a folder holds, and what each thing leaves unsaid: records, spectra, hazard, soil profiles and lists."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from checker.errors import InputError, Problem, quoted
from checker.formats.limits import MAX_FILE_BYTES
from checker.formats.needed_key import Unsettled
from checker.formats.readings import ReadOptions, Source
from checker.formats.spectra.row_groups import LoneRow
from checker.formats.tables.text import read_text
from checker.formats.tables.xlsx import is_workbook, open_workbook
from checker.package.short_forms.curves import source_name
from checker.package.short_forms.parts import contents_of
from checker.package.starter import recognisers
from checker.package.starter.recognisers import Describe, Entry, NotOffered
from checker.package.workbook.pasted import FRONT_MATTER

MAX_FILES = 2_000
COVER = re.compile(r"(?i)(cover|title|front)\b")
_NO_HAZARD = re.compile(r"(?i)gmrs|firs|drs|sse|design")
_MOST_PARTS = 2_000  # columns, channels or sheets of one file
_TITLE_LINES = 8
_NOT_DATA = {".yaml", ".yml", ".xml", ".sarif", ".html", ".md", ".pdf", ".docx", ".png", ".jpg", ".svg", ".py"}
# Stand-ins that let the reading go on, to show what kind of file it is. They are never written.
_TRIAL_VALUES = {"units": "mm/s2", "abscissa": "frequency", "site": 1, "investigation_time_yr": 1.0, "column": "all"}
_UNKNOWN = "It is not a record, a spectrum, a hazard, a soil profile, a boring or a list with known headings."


@dataclass
class Survey:
    entries: list[Entry] = field(default_factory=list)
    left_out: dict[str, str] = field(default_factory=dict)  # by file, sheet or column, the reason
    tops: dict[str, list[str]] = field(default_factory=dict)  # by sheet of a workbook, its first lines

    def of_kind(self, kind: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.kind == kind]


def survey(folder: Path) -> Survey:
    found = Survey()
    for path in _files(folder):
        # Under a locale that is not UTF-8, the system lists an accented name as raw bytes.
        name = os.fsencode(path.relative_to(folder).as_posix()).decode("utf-8", "replace")
        try:
            if not path.resolve().is_relative_to(folder.resolve()):
                found.left_out[name] = "It is a link that leads outside the folder."
            elif path.is_file():
                with path.open("rb") as stream:
                    add_file(found, Source(name, stream.read(MAX_FILE_BYTES + 1)))
        except (OSError, RuntimeError):
            found.left_out[name] = "It cannot be opened."
    return found


def add_file(found: Survey, source: Source) -> None:
    """For a file that is in no folder, too."""
    parts = [Entry(source.name)]
    if source.name.lower().endswith(".json"):  # a USGS hazard, or else no data: a saved result, say
        if b'"response"' in source.data and b'"verdict"' not in source.data:
            _add_part(found, source, parts[0], (recognisers.hazard,))
        return
    with suppress(InputError):  # refused below
        book = open_workbook(source) if len(source.data) <= MAX_FILE_BYTES and is_workbook(source) else None
        if book and [source_name(source.name, name) for name in book.names] != [parts[0].source]:
            parts = [Entry(source.name, {"sheet": name}, part=name) for name in book.names]
            found.tops = {name: [] for name in book.names} | found.tops
            found.left_out |= {part.name: "The sheet is hidden." for part in parts if part.part in book.hidden}
            parts = [part for part in parts if part.part not in book.hidden]
    for part in _bounded(parts, found):
        try:
            text = read_text(source, ReadOptions(**part.keys))
        except InputError as refusal:
            found.left_out[part.name] = refusal.problems[0].message
            continue
        if text.sheet:
            found.tops[text.sheet] = [line.strip() for line in text.head(_TITLE_LINES) if line.strip()]
        _add_part(found, source, part, recognisers.IN_ORDER)


def _files(folder: Path) -> list[Path]:
    files: list[Path] = []
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__")))
        paths = (Path(parent, name) for name in sorted(names) if not name.startswith((".", "~$")))
        files.extend(path for path in paths if path.suffix.lower() not in _NOT_DATA)
        if len(files) > MAX_FILES:
            mend = "Name the folder of one package."
            raise InputError(Problem(f"The folder holds over {MAX_FILES:,} files.", mend, str(folder)))
    return files


def _bounded(parts: list[Entry], found: Survey) -> list[Entry]:
    if len(parts) > _MOST_PARTS:
        found.left_out[f"{parts[_MOST_PARTS].name} and after"] = f"Only {_MOST_PARTS} parts of a file are looked at."
    return parts[:_MOST_PARTS]


def _add_part(found: Survey, source: Source, part: Entry, in_order: Sequence[Describe]) -> None:
    """The first recogniser that makes anything of a file or sheet has it."""
    heard: dict[Describe, dict[str, Problem]] = {}
    for describe in in_order:
        refused, passed_over = heard.setdefault(describe, {}), Survey()
        try:
            tries = _columns(source, part, passed_over) if describe is recognisers.spectrum else [part]
            entries = [one for entry in tries for one in _read_as(describe, source, entry, refused, passed_over)]
        except NotOffered as refusal:
            found.left_out[part.name] = str(refusal)
            return
        if entries:
            if describe is recognisers.hazard and entries[0].heading == "spectra":
                # The GMRS is often kept beside the uniform hazard spectra that it comes from.
                beside = (one for one in _columns(source, part, Survey()) if _NO_HAZARD.search(one.heading))
                entries += [
                    one
                    for entry in beside
                    for one in _read_as(recognisers.spectrum, source, entry, refused, passed_over)
                ]
            found.entries.extend(entries)
            found.left_out |= passed_over.left_out | {name: _worded(problem) for name, problem in refused.items()}
            return
    as_record, as_spectrum = (list(heard.get(one, {}).values()) for one in (recognisers.record, recognisers.spectrum))
    problems = as_spectrum if as_record and "not a time history" in as_record[0].message else as_record
    is_data = problems and not (part.keys and "No table of numbers" in problems[0].message)
    reason = _worded(problems[0]) if is_data else _UNKNOWN
    found.left_out[part.name] = "It is a title page or notes." if FRONT_MATTER.match(part.part) else reason


def _worded(problem: Problem) -> str:
    return f"Line {problem.line}: {problem.message}" if problem.line else problem.message


def _columns(source: Source, part: Entry, passed_over: Survey) -> list[Entry]:
    """An entry for each spectrum of a table, at each of its dampings."""
    try:
        contents = contents_of(source, ReadOptions(**part.keys))
    except LoneRow as refusal:
        raise NotOffered(_worded(refusal.problems[0])) from None
    except InputError:
        return [part]  # a format that is no plain table
    for label in contents.other_columns:
        passed_over.left_out[f"{part.name}, column {quoted(label)}"] = "It holds no spectral accelerations."
    entries = [replace(part, curve=curve, heading=curve.label, titles=titles) for curve, titles in contents.curves]
    if len(entries) < 2:
        return entries or [part]
    for at, (curve, _) in enumerate(contents.curves):
        keys = {"table": curve.table, "column": curve.column, "damping_pct": curve.stated_damping_pct}
        keys = part.keys | {key: value for key, value in keys.items() if value}
        entries[at] = replace(entries[at], keys=keys, part=f"{part.part} {curve.full_label or curve.column}".strip())
    return _bounded(entries, passed_over)


def _chosen(entry: Entry, asked: Unsettled) -> list[Entry]:
    return [
        replace(entry, keys=entry.keys | {asked.key: value}, part=f"{entry.part} {name or value}".strip())
        for value, name in asked.choices.items()
    ]


def _read_as(
    describe: Describe, source: Source, entry: Entry, refused: dict[str, Problem], passed_over: Survey
) -> Iterator[Entry]:
    """The entries that one reader makes of a file. Each key that it asks for is tried in turn, or marked unknown."""
    trials: dict[str, Any] = {key: _TRIAL_VALUES[key] for key in entry.unknown}
    try:
        if described := describe(source, ReadOptions(**trials, **entry.keys), entry):
            yield described
        else:
            passed_over.left_out[entry.name] = "It is not of the kind that the rest of its file is."
    except Unsettled as asked:
        if asked.key in entry.keys or asked.key in entry.unknown or not (asked.choices or asked.key in _TRIAL_VALUES):
            refused[entry.name] = asked.problems[0]
            return
        hint = asked.problems[0].mend if asked.key == "site" else ""
        tries = _chosen(entry, asked) or [replace(entry, unknown=entry.unknown | {asked.key: hint})]
        for one in _bounded(tries, passed_over):
            yield from _read_as(describe, source, one, refused, passed_over)
    except InputError as refusal:
        refused[entry.name] = refusal.problems[0]
