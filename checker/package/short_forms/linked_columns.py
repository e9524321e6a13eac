"""The columns of linked tables of spectra, and which of them entries take, so that none is dropped in silence."""

from collections.abc import Iterable
from contextlib import suppress

from checker.errors import quoted
from checker.formats.hazard.exceedance import rate_of_label
from checker.formats.readings import Reading
from checker.formats.tables.addresses import letters
from checker.formats.tables.headings import words_of
from checker.formats.yaml.loader import Node
from checker.package.reader import Reader
from checker.package.short_forms.curves import HORIZONTAL, Curve, listed
from checker.package.store import Unreadable, inner_path


class LinkedColumns:
    def __init__(self) -> None:
        self._curves: dict[tuple[object, ...], tuple[Curve, Node]] = {}
        self._taken: dict[tuple[object, ...], Curve] = {}
        self._unread: list[tuple[Node, list[str]]] = []

    def add(self, link: Node, curves: Iterable[Curve], unread: list[str]) -> None:
        for curve in curves:
            self._curves.setdefault(_identity(curve), (curve, link))
        self._unread.append((link, list(dict.fromkeys(unread))))

    def take(self, curve: Curve) -> None:
        self._taken[_identity(curve)] = curve

    def account(self, written: Node, reader: Reader) -> None:
        """A spectrum that no entry takes is an entry that nothing examines. `written` is the manifest as it stands."""
        for link, labels in self._unread:
            if labels:
                note = f"Columns not read: {', '.join(map(quoted, labels))}."
                reader.note(link, "table of spectra", Reading("xlsx" if "sheet" in link else "table", None, (note,)))
        left = [pair for identity, pair in self._curves.items() if identity not in self._taken]
        by_name = [*written.named("spectra").values(), *(node for _, node in written.walk() if _has_number(node))]
        hazards = [node for at, node in written.walk() if {"hazard", "hazard_curve"} & set(at)]
        taken = {_but_for_damping(curve) for curve in self._taken.values()}
        by_table: dict[tuple[str, bool], list[tuple[Curve, Node]]] = {}
        for curve, link in left:
            is_uniform = curve.direction is None or (curve.plane == HORIZONTAL and rate_of_label(curve.heading))
            is_of_the_hazard = is_uniform and any(_is_in(curve, node) for node in hazards)
            if not is_of_the_hazard and not any(_is_in(curve, node) and _names(node, curve) for node in by_name):
                table = f"{curve.sheet or curve.file}"
                by_table.setdefault((table, _but_for_damping(curve) in taken), []).append((curve, link))
        for (table, is_other_damping), pairs in by_table.items():
            curves, link = [curve for curve, _ in pairs], pairs[0][1]
            if is_other_damping:
                dampings = ", ".join(f"{pct:g}" for pct in sorted({curve.damping_pct for curve in curves}))
                reader.assume(
                    link, "column", f"The spectra of {quoted(table)} at {dampings} % damping are not checked."
                )
            else:
                name = f"{table}, column{'s' * (len(curves) > 1)} {listed(curves)}".replace("'", "")
                reader.left_over(f"table {name}", link, [curve.full_label for curve in curves])


def _identity(curve: Curve) -> tuple[object, ...]:
    return curve.file, curve.sheet, curve.table, curve.column, curve.damping_pct


def _but_for_damping(curve: Curve) -> tuple[object, ...]:
    return curve.file, curve.sheet, curve.direction, curve.case, curve.rest


def _has_number(node: Node) -> bool:
    return "column" in node and isinstance(node.get("column"), int)


def _is_in(curve: Curve, node: Node) -> bool:
    with suppress(Unreadable):  # refused where it is read
        if "file" in node and inner_path(node["file"].text) == curve.file:
            return (node.get_text("sheet") or curve.sheet or "").casefold() == (curve.sheet or "").casefold()
    return False


def _names(node: Node, curve: Curve) -> bool:
    """Whether a spectrum that is written out is this column."""
    column = node.get_text("column") or ""
    is_column = column == str(curve.column) if column.isdigit() else words_of(column) <= words_of(curve.heading)
    is_column |= curve.sheet is not None and column == letters(curve.column - 1)
    return is_column and (curve.table is None or node.get_text("table") == str(curve.table))
