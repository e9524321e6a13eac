"""Writes a first manifest for a folder. An inference is marked CONFIRM, and what the files do not say, TODO."""

import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from checker.errors import InputError, Problem, Problems, quoted
from checker.formats.tables.account import IGNORE
from checker.formats.yaml.loader import KeyPath
from checker.package.convert import rendered, write_new
from checker.package.starter.assessments import connect_borings, connect_fragilities
from checker.package.starter.draft import CONFIRM, Draft
from checker.package.starter.histories import connect_records, says
from checker.package.starter.recognisers import LISTS, Entry, starred
from checker.package.starter.spectra import Connections, classified
from checker.package.starter.structures import Structures, named_profiles
from checker.package.starter.survey import COVER, Survey, survey
from checker.package.store import MANIFEST, WORKBOOK, manifests_in
from checker.package.tabular.fields import TODO
from checker.package.tabular.rows import Values

_HEAD = f"""\
The manifest of a seismic design package, started by `seischeck init`. Check each {CONFIRM}, which was inferred.
Fill in each {TODO}, which the files do not say, and take the # off its line and any that it stands under."""
_DOCUMENT = re.compile(
    r"(?i)\b(?:calc(?:ulation)?|doc(?:ument)?|report)\b\.?(?: no\b\.?)?[:\s]+([\w./-]*[0-9][\w-]*)"
    r"(?:[,\s]+rev(?:ision)?\b\.?:?\s*(\w+))?"
)
_OF_ANOTHER = re.compile(r"(?i)\b(see|per) (calc|doc|report)")
_MOST_NAMED = 8
_RULESETS = {"risk": "seismic-risk", "liquefaction": "liquefaction"}


def write_manifest(folder: Path, *, as_workbook: bool = False) -> tuple[Path, Survey]:
    path = folder / (WORKBOOK if as_workbook else MANIFEST)
    if there := manifests_in(folder):
        mend = "Edit it, or move it away first. 'seischeck convert' writes it in its other form."
        raise InputError(Problem("A manifest is here already.", mend, str(there[0])))
    found = survey(folder)
    draft = drafted(found, folder.resolve().name or "Package", as_workbook=as_workbook)
    closing = [f"Left out: {left_out(found)}"] if found.left_out else []
    write_new(path, rendered(path, draft.root, draft.notes, draft.commented_out, closing))
    return path, found


def left_out(found: Survey) -> str:
    """In one line, each reason once."""
    by_reason: dict[str, list[str]] = {}
    for name, reason in found.left_out.items():
        by_reason.setdefault(reason, []).append(name)
    return " ".join(f"{few(names)}: {reason}" for reason, names in by_reason.items())


def few(names: list[str]) -> str:
    return "; ".join(names[:_MOST_NAMED]) + (f" and {len(names) - _MOST_NAMED} more" if names[_MOST_NAMED:] else "")


def drafted(found: Survey, name: str, *, as_workbook: bool = False) -> Draft:
    """What cannot be connected is added to the survey's `left_out`."""
    draft = Draft()
    if not as_workbook:
        draft.notes[()] = _HEAD
    draft.put(("format",), 1)
    _project(found, name, draft)
    spectra = classified(found.of_kind("spectrum"))
    rows = [row for table in found.of_kind("structures") for row in _rows(table)]
    profiles = named_profiles(
        found.of_kind("profile"), [*(row["name",].text for row in rows), *(one.structure for one in spectra)]
    )
    names = [*(one.structure for one in spectra), *(name for name, _ in profiles)]
    # The rows of a table of structures are copied only where spectra or soil must be added to them.
    is_copied = bool(profiles) or any(one.role in ("isrs", "firs") for one in spectra)
    structures = Structures([*(row["name",].text for row in rows), *names] if is_copied else [], draft)
    for row in rows if is_copied else ():
        at = structures.place(row["name",].text)
        draft.notes[*at, "name"] += f"; its sizes are copied from {row['name',].file}, and will not follow it"
        for path, node in row.items():
            draft.put((*at, *path), node if path != ("name",) else structures.names[at[1]])
    for table in found.of_kind("structures") if is_copied and rows else ():
        for column in table.listing.unread if table.listing else ():
            found.left_out[f"{table.name}, column {quoted(column.heading)}"] = "Its heading is not understood."
    _lists(found, draft, with_structures=not (is_copied and rows))
    Connections(spectra, draft, list(found.tops)).make(structures)
    for name, entry in profiles:
        for at in (
            [("structures", n) for n in range(len(structures.names))]
            if structures.names and not name
            else [structures.place(name)]
        ):
            _link_once((*at, "supporting_media", "profile"), entry, f"its soil, {entry.summary}", found, draft)
    structures.ask_for_media()
    connect_records(found, draft)
    connect_fragilities(found, draft)
    _hazard(found, draft)
    connect_borings(found, draft)
    _questions(draft, as_workbook=as_workbook)
    return draft


def _project(found: Survey, name: str, draft: Draft) -> None:
    covers = [lines for sheet, lines in found.tops.items() if lines and COVER.match(sheet)]
    project = {"name": " ".join(covers[0][0].split()) if covers else name}
    own = (line for lines in found.tops.values() for line in lines if not _OF_ANOTHER.search(line))
    cited = [match for line in own if (match := _DOCUMENT.search(line))]
    for group, key in enumerate(("document", "revision"), 1):
        if len(said := {match[group] for match in cited if match[group]}) == 1:
            project[key] = said.pop()
    draft.infer(("project",), project, "from the workbook's titles" if covers or cited else "the folder's name")


def _rows(table: Entry) -> list[Values]:
    problems = Problems()
    with suppress(InputError):
        rows = list(table.listing.entries(problems)) if table.listing else []
        return [] if problems.found else rows
    return []


def _lists(found: Survey, draft: Draft, *, with_structures: bool) -> None:
    paths = {kind: path for kind, (path, _) in LISTS.items()} | {"permit_conditions": ("site", "permit_conditions")}
    by_place: dict[KeyPath, list[Entry]] = {}
    for entry in found.entries:
        if entry.listing and (entry.kind != "structures" or with_structures):
            at = tuple("obe" if key == "sse" and says(entry, "obe") else key for key in paths[entry.kind])
            by_place.setdefault(at, []).append(entry)
    for path, entry in ((path, entry) for path, entries in by_place.items() for entry in _as_one(entries, found)):
        assert entry.listing
        unread = [column.heading for column in entry.listing.unread if column not in entry.listing.doubtful]
        note = entry.summary + (f"; not read: {', '.join(unread)}" if unread else "")
        if _link_once(path, entry, note, found, draft):
            for column in entry.listing.doubtful:
                draft.put((*path, "columns", column.heading or column.place), TODO)
                draft.notes[*path, "columns"] = f"{TODO}: the key that each heading stands for, or {IGNORE}"
            for field in entry.listing.lacking:
                draft.notes[path] = f"{TODO}: the table needs a column '{field.heading}'"


def _as_one(entries: list[Entry], found: Survey) -> list[Entry]:
    """Sheets of one list, such as "SSE damping" and "OBE damping", under one name with a star."""
    if len(entries) > 1 and (pattern := starred(entries, list(found.tops))):
        summary = f"the sheets {', '.join(str(entry.keys['sheet']) for entry in entries)}"
        return [replace(entries[0], keys={"sheet": pattern}, summary=summary)]
    return entries


def _link_once(path: KeyPath, entry: Entry, note: str, found: Survey, draft: Draft) -> bool:
    if draft.has(*path):
        found.left_out[entry.name] = f"{TODO}: another table has its place. Join the two, or name the right one."
        return False
    draft.link(path, entry, f"{CONFIRM}: {note}")
    return True


def _hazard(found: Survey, draft: Draft) -> None:
    files = found.of_kind("hazard")
    curves = [entry for entry in files if entry.heading == "curves"]
    if draft.has("risk", "hazard_curve") and len(files) == 1 and files[0].curves == 1:
        return  # one curve is the risk assessment's, and gives no design spectrum
    for entry in files:
        if curves and entry not in curves:
            found.left_out[entry.name] = "The hazard curves are used in place of these uniform hazard spectra."
        else:
            draft.link(("hazard", "curves", draft.count("hazard", "curves")), entry, f"{CONFIRM}: {entry.summary}")


def _questions(draft: Draft, *, as_workbook: bool) -> None:
    asce = "add asce-43-05 to have the hazard checked" if draft.has("hazard") else "`seischeck rules` lists the others"
    rulesets = [name for key, name in _RULESETS.items() if draft.has(key)]
    is_design = not rulesets or any(
        draft.has(key) for key in ("spectra", "earthquakes", "site", "structures", "damping")
    )
    draft.put(("rulesets",), ["srp-3.7.1"] * is_design + rulesets, f"{CONFIRM}: {asce}")
    if draft.has("risk"):
        draft.ask(("design_category",), 5, "3, 4 or 5, which sets the risk goal")
    if not is_design:
        return
    draft.ask(("application",), TODO, "dc, col-dc, col-esp-dc, col-esp, col, cp or ol")
    draft.offer(("scope",), ["time_histories"], "to check some topics only; the verdict then says so")
    draft.offer(("design_category",), 5, "for ASCE 43-05: 3, 4 or 5")
    draft.offer(("limit_state",), "D", "for ASCE 43-05: A, B, C or D")
    sse, obe = ("earthquakes", "sse"), ("earthquakes", "obe")
    for direction in ("horizontal", "vertical") if not draft.has(*sse, "file") else ():
        name = f"design-{direction[0]}"
        if not draft.has(*sse, direction) and not draft.has("spectra", name):
            if not as_workbook:
                draft.offer(("spectra", name), {"rg160": direction, "pga_g": TODO}, "for the shape of RG 1.60")
            draft.ask((*sse, direction), name, "the design spectrum, by its name among the spectra")
    draft.ask((*sse, "damping_pct"), [5], "every damping used in analysis")
    if not any(draft.has(*obe, key) for key in ("file", "horizontal", "vertical")):
        draft.ask((*obe, "fraction_of_sse"), TODO, "the OBE as a share of the SSE, such as 0.33")
    if not draft.has(*obe, "time_histories"):
        draft.ask((*obe, "analysed"), TODO, "whether the OBE is analysed, true or false")
    if draft.has("site") or draft.has("structures"):
        draft.ask(("site", "class"), TODO, "ceus-rock, ceus-soil, wus-rock or wus-soil")
    if draft.has("site", "gmrs"):
        draft.ask(("site", "same_elevation"), TODO, "whether the GMRS and the design spectra are at one elevation")
    if draft.has("site", "parameters"):
        draft.ask(("site", "action_items"), [{"item": TODO, "addressed_in": TODO}], "for a combined licence")
