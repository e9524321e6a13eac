"""Connects the hazard, a table of fragilities to the risk assessment, and boring logs to that of liquefaction."""

from dataclasses import replace

from checker.formats import vocabulary
from checker.package.entries import kind_of
from checker.package.starter.draft import CONFIRM, Draft
from checker.package.starter.recognisers import Entry
from checker.package.tabular.shape import shape_at


def connect_hazard_and_risk(draft: Draft) -> None:
    hazards = draft.found.of_kind("hazard")
    for table in draft.found.of_kind("fragilities")[:1]:
        draft.link(("risk", "components"), table)
        draft.ask(("risk", "ground_motion"), likely="PGA" * bool(vocabulary.labels("name.pga", table.titles)))
        if len(curves := [entry for entry in hazards if entry.curves]) == 1:
            unknown = tuple(key for key in curves[0].unknown if key != "frequency_hz")
            draft.link(("risk", "hazard_curve"), replace(curves[0], unknown=unknown))
            hazards = [] if len(hazards) == curves[0].curves == 1 else hazards  # one curve gives no design spectrum
        else:
            draft.ask(("risk", "hazard_curve", "file"))
        draft.ask(("risk", "design_level_g"))
        draft.ask(("risk", "damage_states", "core-damage"))
    for entry in hazards:
        if entry.curves or not any(other.curves for other in hazards):
            draft.link(draft.next_in("hazard", "curves"), entry)


def connect_borings(draft: Draft) -> None:
    logs = {name: log for log in reversed(draft.found.of_kind("samples")) for name in reversed(_borings(log))}
    for name, log in reversed(logs.items()):
        at = draft.next_in("liquefaction", "borings")
        draft.put((*at, "name"), name)
        draft.link((*at, "samples"), log)
        if layers := _layers(name, log, draft):
            note = f"{CONFIRM}: the site's profile, taken for this boring" * (layers.kind == "profile")
            draft.link((*at, "layers"), replace(layers, role="layers"), note)
        else:
            draft.ask((*at, "layers", "file"), name)
        draft.ask((*at, "groundwater_depth"), name)
        draft.ask((*at, "hammer_energy_pct"), name)
    if logs:
        draft.ask(("liquefaction", "pga_g"))
        draft.ask(("liquefaction", "magnitude"))


def _borings(log: Entry) -> list[str]:
    own = " ".join(vocabulary.blanked(log.source, "name.log").replace("_", " ").split()).strip(" -")
    return log.cells("boring") or [own or log.source]


def _layers(boring: str, log: Entry, draft: Draft) -> Entry | None:
    """The boring's own table of layers; or its log, where that has unit weights; or the only one of the site."""
    tables, logs = draft.found.of_kind("layers"), draft.found.of_kind("samples")
    named = {name for one in logs for name in _borings(one)}
    columns = log.listing.table.columns if log.listing else ()
    of_log = kind_of(shape_at("liquefaction", "borings", "layers")).interpret(columns)
    candidates = (
        [one for one in tables if boring in _borings(one)],
        [log] * ({"bottom", "unit_weight"} <= {field.key for heading in of_log for field in heading.fields}),
        [one for one in tables if not one.cells("boring") and not named & set(_borings(one))],
        [one for one in draft.found.of_kind("profile") if one.cells("unit_weight") or one.cells("density")],
    )
    return next((found[0] if len(found) == 1 else None for found in candidates if found), None)
