"""One use of a spectrum, and what its name, its column, its file's titles and its shape say of that use."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from checker.digits import show
from checker.formats import vocabulary
from checker.formats.hazard.exceedance import rate_of_label
from checker.formats.labels import MEAN
from checker.formats.tables.stated import Remark, read_labels
from checker.formats.vocabulary import Reach
from checker.package.spectra.spectrum import Spectrum
from checker.subjects import standards
from checker.subjects.spectra import rg160

UNIFORM, FLOOR, GROUND = "a uniform hazard spectrum", "an in-structure spectrum", "a ground motion"
_RATE = re.compile(r"(?i)(?<![0-9.])[0-9](?:\.[0-9]+)?e-0?[2-8](?![0-9])")
_REVISION = re.compile(r"(?i)(?<![a-z0-9])(v(er)?[0-9]{1,2}|[0-9](st|nd|rd|th))(?![a-z0-9%])")
_SAME_RATE = 0.03  # 2 % in 50 years is called 4e-4

Reading = tuple[str, str, bool]  # a label's evidence, what it says, and whether that suits the use


@dataclass(frozen=True)
class Use:
    name: str
    role: str
    spectrum: Spectrum
    direction: str
    earthquake: str | None = None
    is_from_mean_hazard: bool = False
    annual_frequency: float | None = None
    kind: str = GROUND
    structure: str | None = None
    structures: Sequence[str] = ()  # all of the package's
    is_horizontal_too: bool = False  # a vertical design spectrum that is taken equal to the horizontal

    def readings(self) -> Iterator[Reading]:
        """Each label that bears on this use."""
        yield from self._direction_and_damping()
        yield from self._motion()
        yield from self._level()
        yield from self._notes()

    def _notes(self) -> Iterator[Reading]:
        """A note that contradicts the table's title leaves it open which of them is right."""
        labels = self.spectrum.labels
        if note := labels.damping_pct and labels.damping_pct.against:
            yield note.evidence, f"at {show(note.value)} % damping", False
        for stated in (labels.direction, labels.statistic if self.is_from_mean_hazard else None):
            if stated and stated.against:
                yield stated.against.evidence, stated.against.value, False

    def _names(self, is_stated: object) -> Iterator[tuple[str, str]]:
        """The spectrum's name, and its file's where the file itself is silent; each with its evidence."""
        spectrum = self.spectrum
        # A name made from the guide's shape says no more than that shape.
        yield f"the name '{spectrum.name}'", spectrum.name.replace(f"RG 1.60 {spectrum.rg160}", "")
        for path in map(PurePosixPath, () if is_stated else spectrum.origin.inputs):
            # A workbook holds many things besides what its name says.
            if not path.suffix.lower().startswith(".xls"):
                yield f"the file's name '{path.name}'", _REVISION.sub("", path.stem)

    def _direction_and_damping(self) -> Iterator[Reading]:
        spectrum = self.spectrum
        if stated := spectrum.labels.direction:
            yield stated.evidence, stated.value, stated.value == self.direction
        for evidence, name in self._names(stated):
            if direction := _one_of("named_direction", name):
                yield evidence, direction, direction == self.direction or self.is_horizontal_too
        for evidence, name in self._names(spectrum.labels.damping_pct):
            if damping := read_labels([Remark(name, "name")]).damping_pct:
                yield evidence, f"at {show(damping.value)} % damping", damping.value == spectrum.damping_pct
        for pct in (spectrum.damping_pct, *standards.table("rg-1.60")["damping_pct"]):
            if guide := rg160.recognised(spectrum, pct):
                # The horizontal shape envelops the vertical, and so may serve for it.
                suits = pct == spectrum.damping_pct and guide.direction in (self.direction, "horizontal")
                yield "its shape", f"the {guide.direction} spectrum of RG 1.60 at {show(pct)} % damping", suits
                break

    def _motion(self) -> Iterator[Reading]:
        spectrum = self.spectrum
        names = self._names(_named("titled_earthquake", " ".join((spectrum.heading, *spectrum.titles))))
        for evidence, text in (*names, (f"the heading '{spectrum.heading}'", spectrum.heading)):
            if self.earthquake and (earthquake := _one_of("named_earthquake", text)):
                yield evidence, f"the {earthquake}", earthquake == self.earthquake
        for evidence, earthquake in self._said("titled_earthquake") if self.earthquake == "SSE" else ():
            if evidence.startswith("the title"):
                yield evidence, f"the {earthquake}", earthquake == "SSE"
        for evidence, kind in self._said("titled_kind"):
            # A floor's spectrum is headed by its input, and a design spectrum may be a uniform hazard spectrum.
            yield evidence, kind, kind in (self.kind, GROUND) or (kind == UNIFORM and not self.is_from_mean_hazard)
        for evidence, place in self._said("titled_place") if self.kind == GROUND else ():
            yield evidence, place, "outcrop" in place
        for evidence, status in self._said("titled_status"):
            yield evidence, status, False
        # A structure called "2" or "A" cannot be told from a table's number.
        structures = {name: _plain(name) for name in self.structures if re.search(r"[^\W\d_]{2}", name)}
        for evidence, structure in self._said(structures):
            yield evidence, f"for {structure}", structure == self.structure

    def _level(self) -> Iterator[Reading]:
        stated = self.spectrum.labels.statistic
        named = [(evidence, read_labels([Remark(name, "name")]).statistic) for evidence, name in self._names(stated)]
        for evidence, statistic in [(stated.evidence if stated else "", stated), *named]:
            if statistic and self.is_from_mean_hazard:
                yield evidence, f"a {statistic.value} spectrum", statistic.value == MEAN
        for evidence, rate in _rates(self.spectrum) if self.annual_frequency else ():
            yield evidence, f"for {rate:g} a year", math.isclose(rate, self.annual_frequency or 0, rel_tol=_SAME_RATE)

    def _said(self, meanings: str | dict[str, str]) -> Iterator[tuple[str, str]]:
        """By the column's heading, or else by the titles, where they name one of these and no other."""
        heading = self.spectrum.heading
        # What follows a semicolon is a remark, as in "FIRS; the OBE is one third of these".
        titles = [title.partition(";")[0] for title in self.spectrum.titles]
        if _named(meanings, heading):
            if meaning := _one_of(meanings, heading):
                yield f"the heading '{heading}'", meaning
        elif meaning := _one_of(meanings, " ".join(titles)):
            yield from [(f"the title '{_short(title)}'", meaning) for title in titles if _named(meanings, title)][:1]


def _plain(text: str) -> str:
    return " ".join(re.findall(r"[^\W\d_]+|\d+", text.casefold()))


def _short(title: str) -> str:
    return " ".join(title.strip("#,\t ").split())[:80]


def _named(meanings: str | dict[str, str], text: str) -> list[str]:
    """`meanings` is a topic of the vocabulary, or the words of each meaning."""
    words = _plain(text)
    if isinstance(meanings, str):
        return vocabulary.meanings(meanings, words, Reach.IN_NAMES if meanings.startswith("named") else Reach.ANYWHERE)
    return [meaning for meaning, spellings in meanings.items() if re.search(rf"\b({spellings})\b", words)]


def _one_of(meanings: str | dict[str, str], text: str) -> str | None:
    found = _named(meanings, text)
    return found[0] if len(found) == 1 else None


def _rates(spectrum: Spectrum) -> Iterator[tuple[str, float]]:
    if spectrum.annual_frequency:
        yield "its own entry", spectrum.annual_frequency
    elif rate := rate_of_label(spectrum.heading):
        yield f"the heading '{spectrum.heading}'", rate
    else:
        # A bare number, such as a year for a sheet's name, is no return period here.
        titles = [title for title in spectrum.titles if not title.strip().isdigit()]
        stated = {rate: title for title in titles if (rate := rate_of_label(title))}
        if len(stated) == 1 and not re.search(r"(?i) and |&", "".join(stated.values())):
            yield from ((f"the title '{_short(title)}'", rate) for rate, title in stated.items())
    if len(found := _RATE.findall(spectrum.name)) == 1:
        yield f"the name '{spectrum.name}'", float(found[0])
