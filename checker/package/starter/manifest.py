"""From a folder to its first manifest, the tables that were found, and the questions that are left."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from checker.errors import InputError, Problem
from checker.formats import vocabulary
from checker.formats.tables.headings import describe
from checker.formats.yaml.loader import KeyPath, Node
from checker.formats.yaml.writer import to_yaml
from checker.package.convert import write_new
from checker.package.entries import kind_of
from checker.package.starter.assessments import connect_borings, connect_hazard_and_risk
from checker.package.starter.draft import CONFIRM, Draft, Question
from checker.package.starter.histories import connect_records
from checker.package.starter.recognisers import LISTS, MEASUREMENTS, Entry, starred
from checker.package.starter.spectra import Connections, classified, without_outranked
from checker.package.starter.structures import Structures, listed_structures
from checker.package.starter.survey import NOT_USED, TITLE_PAGE, survey
from checker.package.store import MANIFEST, WORKBOOK, manifests_in
from checker.package.tabular.fields import TODO
from checker.package.tabular.shape import shape_at

ROLES = {
    "sse": "Design spectra (SSE)",
    "obe": "OBE spectra",
    "gmrs": "GMRS",
    "firs": "FIRS",
    "isrs": "In-structure spectra",
    "spectrum": "Spectra to be used by name",
    "hazard": "Hazard",
    "record": "Time histories",
    "psd": "Target PSD",
    "sets": "List of time histories",
    "damping": "Damping values",
    "strain_curves": "Soil damping against strain",
    "structures": "Structures",
    "profile": "Soil profile",
    "parameters": "Site parameters",
    "action_items": "COL action items",
    "permit_conditions": "Permit conditions",
    "samples": "Penetration tests",
    "layers": "Layers of borings",
    "fragilities": "Fragilities",
    NOT_USED: "Not used",
}
RG_160 = "RG 1.60"
_HEAD = f"""\
The manifest of a seismic design package, started by `seischeck init`. Check each {CONFIRM}, which was inferred.
Fill in each {TODO}, which the files do not say, and take the # off its line and any that it stands under."""
_DOCUMENT = re.compile(
    r"(?i)(?<!see )(?<!per )\b(?:calc(?:ulation)?|doc(?:ument)?|report)\b\.?(?: no\b\.?)?[:\s]+([\w./-]*[0-9][\w-]*)"
    r"(?:[,\s]+rev(?:ision)?\b\.?:?\s*(\w+))?"
)


@dataclass(frozen=True)
class FoundTable:
    """A file, a sheet, or one of a sheet's tables."""

    name: str  # by which `roles` names it
    file: str
    sheet: str | None
    title: str
    roles: tuple[str, ...]  # what it is used as; none where it is left out
    possible: tuple[str, ...]  # the roles that it could be given
    reason: str  # why it is left out


@dataclass(frozen=True)
class Start:
    draft: Draft
    tables: list[FoundTable]
    left_out: dict[str, str]  # by file, sheet or column, the reason

    @property
    def questions(self) -> list[Question]:
        """With those that are answered."""
        return self.draft.questions

    @property
    def open_questions(self) -> list[Question]:
        return [one for one in self.questions if not one.answer or one.fault]

    @property
    def unused(self) -> list[str]:
        """The files and tables that may hold data, and are left out."""
        return [one.name for one in self.tables if one.reason and one.reason != TITLE_PAGE]

    @property
    def manifest(self) -> Node:
        """Without the keys that are only shown or asked for."""
        return _without(self.draft.root, self.draft.commented_out, ())

    def as_yaml(self) -> bytes:
        closing = [f"Left out: {name}: {reason}" for name, reason in self.left_out.items()]
        text = to_yaml(self.draft.root, {(): _HEAD} | self.draft.notes, self.draft.commented_out, closing)
        return text.encode("utf-8", "replace")

    def as_workbook(self) -> bytes:
        from checker.package.workbook.write import Opening, workbook_bytes

        asked = {one.path: (one.text, one.hint) for one in self.open_questions}
        used = [(one.name, ", ".join(ROLES[role] for role in one.roles)) for one in self.tables if one.roles]
        notes = {at: note for at, note in self.draft.notes.items() if at not in (*self.draft.commented_out, *asked)}
        return workbook_bytes(self.manifest, notes, Opening(asked, used, list(self.left_out.items())))


def write_manifest(folder: Path, *, as_workbook: bool = False) -> tuple[Path, Start]:
    if there := manifests_in(folder):
        mend = "Edit it, or move it away first. 'seischeck convert' writes it in its other form."
        raise InputError(Problem("A manifest is here already.", mend, str(there[0])))
    path, started = folder / (WORKBOOK if as_workbook else MANIFEST), start(folder)
    write_new(path, started.as_workbook() if as_workbook else started.as_yaml())
    return path, started


def start(folder: Path, answers: Mapping[str, str] = {}, roles: Mapping[str, str] = {}) -> Start:
    """The folder's first manifest. Nothing is written.

    `answers` are as typed, by the question's key; `roles` are by the table's name.
    """
    found = survey(folder, roles, set(answers.values()))
    draft = Draft(found, answers)
    draft.put(("format",), 1)
    _project(draft, folder.resolve().name or "Package")
    spectra = classified(without_outranked(found.of_kind("spectrum"), found.left_out), listed_structures(found))
    structures = Structures([one.structure for one in spectra], draft)
    _lists(draft)
    Connections(spectra, draft).make(structures)
    structures.connect_media()
    connect_records(draft)
    connect_hazard_and_risk(draft)
    connect_borings(draft)
    _rule_sets_and_questions(draft)
    order = {path: at for at, (path, _) in enumerate(draft.root.walk())}
    draft.questions.sort(key=lambda one: order.get(one.path) or order.get(one.path[:-1], 0))
    tables = [_table(part, draft) for part in found.parts]
    left_out = {one.name: one.reason for one in tables if one.reason} | found.left_out
    return Start(draft, tables, left_out)


def _table(part: Entry, draft: Draft) -> FoundTable:
    roles, entries = draft.roles.get(part.table, ()), [one for one in draft.found.entries if one.table == part.table]
    reasons = (draft.found.left_out.get(name) for name in (part.table, *(entry.name for entry in entries)))
    reason = "" if roles else next(filter(None, reasons), "Another table has its place.")
    has_names = {entry.listing is not None for entry in entries if not entry.role} or {True, False}
    possible = tuple(role for role in ROLES if role == NOT_USED or (role in LISTS | MEASUREMENTS) in has_names)
    return FoundTable(part.table, part.file, part.keys.get("sheet"), part.titles, tuple(roles), possible, reason)


def _project(draft: Draft, folder: str) -> None:
    """From the labelled lines of a cover, or else from a document number that the titles agree on."""
    found, kind = draft.found, kind_of(shape_at("project"))
    cover = [line.text for line in found.lines if vocabulary.labels("name.cover", (line.cell or "").partition("!")[0])]
    cited = [match for line in found.lines if (match := _DOCUMENT.search(line.text))]
    project = {}
    for group, key in enumerate(("document", "revision"), 1):
        if len(said := {match[group] for match in cited if match[group]}) == 1:
            project[key] = said.pop()
    for line in reversed(cover):
        label, *values = (" ".join(cell.split()) for cell in re.split(r":?\t+|: ", line))
        if len(values) == 1 and (fields := kind.understand(describe(0, label)).fields):
            project[fields[0].key] = values[0]
    if found.data_file:
        draft.name_file(("data_file",), found.data_file)
    if draft.get("data_file") == TODO and project.pop("revision", None):
        draft.ask(("project", "revision"))
    project = {"name": " ".join(cover[0].split()) if cover else folder} | project
    for key in ("name", "applicant", "document", "revision", "purpose"):
        if not any(one.path == ("project", key) for one in draft.questions):
            project[key] = draft.presume(("project", key), project.get(key, ""))
    draft.put(("project",), {key: value for key, value in project.items() if value})


def _lists(draft: Draft) -> None:
    by_place: dict[KeyPath, list[Entry]] = {}
    for entry in draft.found.of_kind(*LISTS.keys() - {"structures"}):
        at = tuple(entry.earthquake if key == "sse" else key for key in LISTS[entry.kind][0])
        by_place.setdefault(at, []).append(entry)
    for path, entries in by_place.items():
        pattern = starred(entries, draft.found.sheets(entries[0].file)) if len(entries) > 1 else None
        links = [replace(entries[0], keys={"sheet": pattern})] if pattern else entries
        for entry in links:
            draft.link(draft.next_in(*path) if len(links) > 1 else path, entry)
        for entry in entries:
            draft.use(entry)


def _rule_sets_and_questions(draft: Draft) -> None:
    design = {
        "spectra": draft.has("spectra") or draft.has("earthquakes"),
        "time_histories": any(draft.has("earthquakes", one, "time_histories") for one in ("sse", "obe")),
        "damping": draft.has("damping"),
        "supporting_media": draft.has("structures"),
        "site": draft.has("site"),
    }
    others = [topic for topic in ("hazard", "risk", "liquefaction") if draft.has(topic)]
    cites_asce = any(vocabulary.labels("name.asce_43", line.text) for line in draft.found.lines)
    fitting = {
        "srp-3.7.1": any(design.values()) or not others,
        "rg-1.208": draft.has("hazard") and draft.has("site", "gmrs"),
        "asce-43-05": (cites_asce and any(design.values())) or (draft.has("hazard") and not draft.has("site", "gmrs")),
        "seismic-risk": draft.has("risk"),
        "liquefaction": draft.has("liquefaction"),
    }
    chosen = re.findall(r"[^\s,;]+", draft.presume(("rulesets",), ", ".join(filter(fitting.get, fitting))))
    draft.infer(("rulesets",), chosen, "those that fit the tables")
    if {"asce-43-05", "seismic-risk"} & set(chosen):
        draft.ask(("design_category",))
    if "asce-43-05" in chosen and design["damping"]:
        draft.ask(("limit_state",))
    if fitting["srp-3.7.1"]:
        _design_questions(draft, design, others)


def _design_spectra(draft: Draft) -> None:
    """Asks for each that no table gives: one of the spectra that were found, or that of RG 1.60."""
    sse, names = ("earthquakes", "sse"), [name for name in draft.get("spectra") or () if draft.has("spectra", name)]
    for direction in () if draft.has(*sse, "file") or draft.has(*sse, "sheet") else ("horizontal", "vertical"):
        if not draft.has(*sse, direction):
            own = ("spectra", f"design-{direction[0]}")
            draft.ask((*sse, direction), choices=[*names, RG_160])
            if draft.get(*sse, direction) == RG_160:
                own = ("spectra", f"RG 1.60 {direction}")
                draft.put((*sse, direction), own[1])
                draft.put(own, {"rg160": direction})
                draft.ask((*own, "pga_g"), f"the {direction} spectrum of RG 1.60", blocks=True)
            else:
                draft.offer(own, {"rg160": direction, "pga_g": TODO}, "for RG 1.60")


def _design_questions(draft: Draft, design: Mapping[str, bool], others: list[str]) -> None:
    """`design` says of each topic of the SRP whether the files hold anything on it."""
    has_only_records = design["time_histories"] and not any(map(design.get, ("damping", "supporting_media", "site")))
    if lacking := ", ".join(topic.replace("_", " ") for topic, has in design.items() if not has):
        held = ["time_histories"] if has_only_records else filter(design.get, design)
        draft.ask(("scope",), lacking, ", ".join([*held, *others]))
    _design_spectra(draft)
    if draft.get("scope") == ["time_histories"]:
        return
    draft.ask(("application",))
    sse, obe = ("earthquakes", "sse"), ("earthquakes", "obe")
    if (*sse, "damping_pct") not in draft.commented_out:
        draft.ask((*sse, "damping_pct"))
    if not any(draft.has(*obe, key) for key in ("file", "sheet", "horizontal", "vertical")):
        draft.ask((*obe, "fraction_of_sse"))
    if not draft.has(*obe, "time_histories"):
        draft.ask((*obe, "analysed"))
    if design["site"] or design["supporting_media"]:
        draft.ask(("site", "class"))
    if draft.has("site", "gmrs"):
        draft.ask(("site", "same_elevation"))


def _without(node: Node, paths: set[KeyPath], at: KeyPath) -> Node:
    kept = {key: _without(child, paths, (*at, key)) for key, child in node.children.items() if (*at, key) not in paths}
    return node.with_children({key: child for key, child in kept.items() if child.children or not node[key].children})
