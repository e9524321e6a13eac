"""The matters that a signer is shown, each with its members and what has been decided on them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

from checker.digits import with_unit
from checker.matters import band_in_words, extent_of
from checker.origin import digest
from checker.output import decisions
from checker.output.movement import Movement, Step, found_of, governing, in_words, within
from checker.result_data import Decision, FindingData, Found, MatterData, Member, Ruling
from checker.statuses import MATTER_MARK


@dataclass(frozen=True)
class Row:
    """One finding."""

    finding: FindingData
    found: list[Found]  # what it shows in each of its matters
    decision: Decision | None = None  # that holds for these data
    earlier: Decision | None = None  # that has lapsed

    @property
    def fingerprint(self) -> str:
        return self.finding["fingerprint"] or ""

    @property
    def justification(self) -> str:
        """The applicant's reason."""
        return given["reason"] if (given := decisions.justification(self.finding)) else ""

    def signed(self, reason: str, approver: str, date: str, ruling: Ruling | None = None) -> Self:
        """Return the row with a new decision. Only a reviewer gives a `ruling`."""
        decision: Decision = {
            "decision": ruling or "accept",
            "reason": reason,
            "approver": approver,
            "date": date,
            "found": self.found,
            "justification": self.justification if ruling else "",
        }
        return replace(self, decision=decision, earlier=None)


@dataclass(frozen=True)
class Item:
    """One matter, or one member of it."""

    matter: MatterData
    members: Sequence[Member]
    rows: Sequence[Row]  # one for each member, the governing one first
    is_reviewers: bool
    unmatched: str = ""  # for a new matter, that earlier decisions do not cover it
    decision: Decision | None = None  # on the matter as a whole

    @property
    def fingerprint(self) -> str:
        """Names these members with these data, and no others."""
        return MATTER_MARK + digest([self.matter["id"], sorted(row.fingerprint for row in self.rows)])[:24]

    @property
    def about(self) -> str:
        return extent_of([row.finding for row in self.rows])

    @property
    def message(self) -> str:
        """What there is to decide, with all that any member adds to it."""
        first, shown, count = self.rows[0], self.members[0]["shown"], len(self.rows)
        if count == 1 and not first.found[1:]:
            return first.finding["message"]
        if not shown or self.members[0]["margin"] is None:
            messages = list(dict.fromkeys(row.finding["message"] for row in self.rows))
            return messages[0] + (f" The other {count - 1} findings are among the members." if messages[1:] else "")
        value, limit = (with_unit(shown[key], shown["unit"]) for key in ("value", "limit"))
        band = band_in_words(self.matter["band"] if count > 1 else self.members[0]["band"])
        said = [
            f"{count} findings. The governing one is {extent_of([first.finding])}:" * (count > 1) or "The value is",
            f"{value}{' at ' * bool(shown['at'])}{shown['at']}, against a limit of {limit}.",
            band and f"Beyond the limit: {band}.",
            "Some fall short in a second way: see the members." * any(row.found[0]["says"] for row in self.rows),
        ]
        return " ".join(filter(None, said))

    @property
    def is_open(self) -> bool:
        return not all(row.decision for row in self.rows)

    @property
    def earlier(self) -> list[Decision]:
        """The distinct decisions that have lapsed, the commonest first."""
        return _distinct([row.earlier for row in self.rows if row.earlier and self._then(row)])

    @property
    def earlier_value(self) -> str:
        """The value and band on which they were made."""
        return in_words(governing(filter(None, (self._then(row) for row in self.rows if row.earlier))))

    @property
    def movement(self) -> Movement:
        steps = (
            Step(row.finding, now if row.decision else self._then(row), now)
            for member, row in zip(self.members, self.rows, strict=True)
            for now in [found_of(member, row.finding)]
        )
        return Movement(list(steps))

    @property
    def since(self) -> str:
        """Whether an open matter has stayed within what was decided; empty where nothing has lapsed."""
        if not self.is_open:
            return ""
        if not (earlier := self.earlier):
            later = [row.finding for row in self.rows if not row.decision]
            if len(later) < len(self.rows):
                covered = f"{len(self.rows) - len(later)} of its {len(self.rows)} findings"
                decided = "reviewed" if self.is_reviewers else "accepted"
                return f"Beyond what was {decided}. The decision covers {covered}, and not: {extent_of(later)}."
            return self.unmatched
        if not all(row.earlier["found"] for row in self.rows if row.earlier):
            return "Its data have changed, and the earlier file does not say what was found: judge it again."
        said = self.movement.against_decision(earlier[0]["decision"] == "accept")
        if self._is_reworded:
            is_given = any(row.justification for row in self.rows if row.earlier)
            fate = "is not the one that was reviewed" if is_given else "that was reviewed has lapsed or been withdrawn"
            said = f"The justification {fate}. {said if self._has_moved else ''}".strip()
        stands = any(decision["decision"] != "accept" for decision in earlier)
        return said + " The earlier objection stands until it is decided again." * stands

    @property
    def proposal(self) -> Decision | None:
        """The lapsed decision, where it can be signed again as it is: nothing is worse, new or reworded."""
        earlier = self.earlier
        is_known = all(row.earlier["found"] for row in self.rows if row.earlier)
        if len(earlier) != 1 or not is_known or self._is_reworded or self.movement.trend not in ("better", "same"):
            return None
        return earlier[0] if self.is_open else None

    def each(self) -> list["Item"]:
        """Each member by itself."""
        pairs = zip(self.members, self.rows, strict=True)
        return [replace(self, members=[member], rows=[row], decision=row.decision) for member, row in pairs]

    @property
    def _is_reworded(self) -> bool:
        return self.is_reviewers and any(
            row.earlier["justification"].split() != row.justification.split() for row in self.rows if row.earlier
        )

    @property
    def _has_moved(self) -> bool:
        return self.movement.trend != "same"

    def _then(self, row: Row) -> Found | None:
        if not row.earlier:
            return None
        return within(row.earlier["found"] or row.found, self.matter)


@dataclass(frozen=True)
class Kept:
    """A signed entry on a finding that this result does not show. It may apply in another scope."""

    rule: str
    subject: str
    fingerprint: str
    decision: Decision | None
    earlier: Decision | None


@dataclass(frozen=True)
class Form:
    project: str
    is_reviewers: bool
    items: Sequence[Item]
    kept: Sequence[Kept] = ()
    closed: Sequence[Kept] = field(default=())  # earlier decisions that are no longer needed, and are not written

    @property
    def rows(self) -> dict[str, Row]:
        """Each finding once, by its fingerprint. One that exceeds in two bands is a member of two items."""
        return {row.fingerprint: row for item in self.items for row in item.rows}

    def with_rows(self, rows: Mapping[str, Row]) -> Self:
        """Return the form with these rows in place of those of the same fingerprints."""
        items = (replace(item, rows=[rows.get(row.fingerprint, row) for row in item.rows]) for item in self.items)
        return replace(self, items=[with_common_decision(item) for item in items])


def with_common_decision(item: Item) -> Item:
    """Return the item with the decision that most members bear, where every member bears one."""
    if item.is_open:
        return replace(item, decision=None)
    return replace(item, decision=_distinct([row.decision for row in item.rows if row.decision])[0])


def signature_of(decision: Decision | None) -> tuple[str, str, str, str]:
    if not decision:
        return "", "", "", ""
    return decision["decision"], decision["reason"], decision["approver"], decision["date"]


def _distinct(every: Sequence[Decision]) -> list[Decision]:
    by_signature = {signature_of(decision): decision for decision in every}
    return [by_signature[signature] for signature, _ in Counter(map(signature_of, every)).most_common()]
