"""The form in which a reviewer decides findings. A decision is tied to the data that the reviewer was shown."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date

from checker.errors import Fault
from checker.formats.dates import read_date
from checker.output.decision_form import Form, Row
from checker.result_data import Decision, FindingData

_REASON = "reason-"


@dataclass(frozen=True)
class Item:
    name: str  # of its field
    row: Row
    reason: str

    @property
    def finding(self) -> FindingData:
        return self.row.finding

    @property
    def earlier(self) -> Decision | None:
        """A decision whose reason is left as it was keeps its approver and date."""
        signed = self.row.decision
        return signed if signed and signed["reason"].split() == self.reason.split() else None


class DecisionsForm:
    def __init__(self, form: Form, answers: Mapping[str, str] | None) -> None:
        """With no answers it shows the decisions so far. With them, `faults` says what is wrong, by field."""
        given = answers or {}
        self._form = form
        self.items = [_item(row, given) for row in form.rows.values()]
        self.approver = given.get("approver", "").strip()
        self.date = given.get("date", date.today().isoformat()).strip()
        self.faults: dict[str, str] = {}
        names = {item.name for item in self.items}
        # Reasons written for findings whose data have changed since the form was shown.
        self.lapsed = [
            text.strip()
            for name, text in given.items()
            if name.startswith(_REASON) and name not in names and text.strip()
        ]
        if any(item.reason and not item.earlier for item in self.items):
            self._read_signature()

    def _read_signature(self) -> None:
        if not self.approver:
            self.faults["approver"] = "Say who decides."
        try:
            self.date = read_date(self.date).isoformat()
        except Fault as fault:
            self.faults["date"] = f"{fault.message} {fault.mend}" if self.date else "Give the date."

    def decided(self) -> Form:
        """Every finding of the form, each with its decision or none."""
        return self._form.with_rows({item.row.fingerprint: self._decided(item) for item in self.items})

    def _decided(self, item: Item) -> Row:
        if not item.reason:
            return replace(item.row, decision=None)
        return item.row if item.earlier else item.row.signed(item.reason, self.approver, self.date)


def _item(row: Row, given: Mapping[str, str]) -> Item:
    name = _REASON + hashlib.sha256(ascii(row.fingerprint).encode()).hexdigest()[:16]
    reason = given.get(name, row.decision["reason"] if row.decision else "")
    return Item(name, row, reason.replace("\r\n", "\n").strip())
