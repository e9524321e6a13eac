"""The form in which matters are decided. A decision is tied to the data that its signer was shown.

Only boxes that were changed take effect, so two tabs do not undo each other's decisions.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, cast

from checker.engine.findings.dispositions import together
from checker.errors import Fault
from checker.formats.dates import read_date
from checker.origin import digest
from checker.output.decision_form import Form, Item, Row, signature_of
from checker.output.decisions import is_in_future
from checker.result_data import Decision, Ruling
from checker.statuses import RULINGS

ALL = "all"  # as the matter to sign again: each that has stayed within its decision


class Typed(NamedTuple):
    """What stands in a box. Each is sent as a field of this name and the box's key."""

    ruling: str
    reason: str
    approver: str
    date: str

    @property
    def mark(self) -> str:
        return digest([text.split() for text in self])[:16]

    @property
    def is_blank(self) -> bool:
        return not (self.ruling or self.reason)

    def says_the_same_as(self, other: "Typed") -> bool:
        return (self.ruling, self.reason.split()) == (other.ruling, other.reason.split())


@dataclass
class Box:
    """The fields of one matter, or of one member."""

    key: str
    item: Item
    standing: Typed  # the decision that holds now
    typed: Typed
    members: Sequence["Box"] = ()
    fault: str = ""
    decision: Decision | None = field(default=None, init=False)  # the new one

    @property
    def is_changed(self) -> bool:
        return self.typed.mark != self.standing.mark


class DecisionsForm:
    def __init__(self, form: Form, answers: Mapping[str, str], signer: str, today: str) -> None:
        """With no answers it shows the decisions so far. With them, `faults` and each box say what is wrong."""
        self._form, self._answers = form, answers
        self.is_reviewers = form.is_reviewers
        self.approver = answers.get("approver", signer).strip()
        self.date = answers.get("date", today).strip()
        self.faults: dict[str, str] = {}
        self.boxes = [self._matter_box(item) for item in form.items]
        for box in self._all_boxes():
            if box.is_changed and not box.typed.is_blank:
                box.decision = self._decision(box)
        self._rows = self._decided_rows()
        keys = {box.key for box in self._all_boxes()}
        sent = (name.removeprefix("reason-") for name in answers if name.startswith("reason-"))
        gone = (self._sent(key, Typed("", "", "", "")) for key in sent if key not in keys)
        # Written for findings whose data have changed since the form was shown.
        self.orphans = [typed.reason or typed.ruling for typed in gone if not typed.is_blank]
        self.is_outdated = bool(self.orphans) or answers.get("again", ALL) not in (ALL, *keys)

    @property
    def is_sound(self) -> bool:
        return not (self.faults or self.is_outdated or any(box.fault for box in self._all_boxes()))

    def decided(self) -> Form:
        """Return every finding of the form, each with its decision or none."""
        return self._form.with_rows(self._rows)

    def _all_boxes(self) -> Iterator[Box]:
        for box in self.boxes:
            yield from (box, *box.members)

    def _matter_box(self, item: Item) -> Box:
        box = self._box(item, item.decision)
        if item.rows[1:]:
            box.members = [self._box(one, None if _is_of(item, one.rows[0]) else one.decision) for one in item.each()]
        if (proposal := item.proposal) and self._answers.get("again") in (box.key, ALL) and box.typed.is_blank:
            box.typed = self._as_typed(proposal)._replace(approver="", date="")
        return box

    def _box(self, item: Item, decision: Decision | None) -> Box:
        # A reviewer decides on the justification too.
        justifications = sorted({row.justification for row in item.rows}) if self.is_reviewers else None
        key, standing = digest([item.fingerprint, justifications])[:16], self._as_typed(decision)
        box = Box(key, item, standing, self._sent(key, standing))
        if box.is_changed and self._answers.get(f"shown-{key}", standing.mark) != standing.mark:
            if box.typed.says_the_same_as(standing):  # sent twice, as after a download
                box.typed = standing
            else:
                other = f"as “{standing.reason or standing.ruling}”" if decision else "by a withdrawal"
                box.fault = f"This was decided in another tab meanwhile, {other}. Apply again to replace that."
        return box

    def _as_typed(self, decision: Decision | None) -> Typed:
        ruling, *signature = signature_of(decision)
        return Typed(ruling if self.is_reviewers else "", *signature)

    def _sent(self, key: str, standing: Typed) -> Typed:
        """Return what was typed; or what stands now, where the box was sent as it was shown."""
        if f"reason-{key}" not in self._answers:
            return standing
        sent = (self._answers.get(f"{name}-{key}", "") for name in Typed._fields)
        typed = Typed(*(text.replace("\r\n", "\n").strip() for text in sent))
        typed = typed if self.is_reviewers else typed._replace(ruling="")
        return standing if typed.mark == self._answers.get(f"shown-{key}") else typed

    def _decision(self, box: Box) -> Decision | None:
        """A new reason is signed by the form's signer. With the same reason, a new name or date is a correction."""
        typed, ruling = box.typed, box.typed.ruling if self.is_reviewers else "accept"
        if ruling not in RULINGS:
            box.fault = "Choose whether to accept, reject or ask."
        elif not typed.reason and not (ruling == "accept" and all(row.justification for row in box.item.rows)):
            box.fault = "Write the reason, or the question."
        if typed[2:] not in (box.standing[2:], ("", "")):
            approver, day, faults = _signature(typed.approver, typed.date)
            box.fault = " ".join(filter(None, [box.fault, *faults.values()]))
        else:
            approver, day, self.faults = _signature(self.approver, self.date)
        given = cast(Ruling, ruling) if self.is_reviewers else None
        return None if box.fault else box.item.rows[0].signed(typed.reason, approver, day, given).decision

    def _decided_rows(self) -> dict[str, Row]:
        """A matter's box decides its members, less those that are decided alone."""
        by_matters: dict[str, list[Box]] = {}
        alone: dict[str, Box] = {}
        for box in self.boxes:
            for row in box.item.rows if box.is_changed else ():
                if not row.decision or _is_of(box.item, row):
                    by_matters.setdefault(row.fingerprint, []).append(box)
            alone |= {member.item.rows[0].fingerprint: member for member in box.members if member.is_changed}
        rows = {}
        for key, row in self._form.rows.items():
            boxes = [alone[key]] if key in alone else by_matters.get(key, [])
            decisions = [box.decision for box in boxes if box.decision]
            if len(decisions) < len(boxes):
                rows[key] = replace(row, decision=None)
            elif decisions and (whole := together(decisions, 1 if key in alone or row.decision else len(row.found))):
                ruling = whole["decision"] if self.is_reviewers else None
                rows[key] = row.signed(whole["reason"], whole["approver"], whole["date"], ruling)
        for box in self.boxes:
            if box.decision and rows.keys().isdisjoint(row.fingerprint for row in box.item.rows):
                box.fault = "Its findings exceed in another band too. Write the reason for that matter as well."
        return rows


def _is_of(item: Item, row: Row) -> bool:
    """Whether the member bears its matter's decision, and none of its own."""
    return signature_of(row.decision) == signature_of(item.decision)


def _signature(approver: str, written_date: str) -> tuple[str, str, dict[str, str]]:
    """Return the name, the date as 2031-01-28, and what is wrong with each."""
    faults = {} if approver else {"approver": "Say who decides."}
    try:
        day = read_date(written_date).isoformat()
    except Fault as fault:
        return approver, "", faults | {"date": f"{fault.message} {fault.mend}" if written_date else "Give the date."}
    return approver, day, faults | ({"date": f"{day} is in the future."} if is_in_future(day) else {})
