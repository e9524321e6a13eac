"""A design package, as read: typed, and never changed."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TypeVar

from checker.origin import Origin
from checker.package.accounts import Doubt
from checker.package.damping.values import DampingValue
from checker.package.reader import InputFile
from checker.package.site import Site
from checker.package.spectra.earthquakes import Earthquake
from checker.package.spectra.firs_motions import FirsMotion
from checker.package.structures import Structure
from checker.result_data import Assumption, TableAccount

_Section = TypeVar("_Section")


@dataclass(frozen=True)
class Package:
    project: Mapping[str, str]
    application: str | None
    rulesets: tuple[str, ...]
    scope: tuple[str, ...]
    design_category: int | None
    limit_state: str | None
    spectral_acceleration: str
    earthquakes: Mapping[str, Earthquake]
    firs_motions: tuple[FirsMotion, ...]
    site: Site
    structures: tuple[Structure, ...]
    damping: tuple[DampingValue, ...]
    sections: Mapping[str, object]  # by key: those that only some rule sets need, such as hazard
    inputs: tuple[InputFile, ...]
    entries: Mapping[str, Origin]  # by key
    assumptions: tuple[Assumption, ...]
    origin: Origin
    tables: tuple[TableAccount, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    struck_out: tuple[Origin, ...] = ()  # values on the sheets of package.xlsx
    left_out: tuple[str, ...] = ()  # files and sheets that came with it, and are not used

    @property
    def whole(self) -> Origin:
        """What a finding on the whole package rests on. A judgement of it is void once any part changes."""
        return replace(self.origin, inputs=tuple(file.path for file in self.inputs))

    @property
    def contents(self) -> tuple[object, ...]:
        """All that holds the design's data."""
        return self.earthquakes, self.site, self.structures, self.damping, self.sections, self.firs_motions

    @property
    def motions(self) -> tuple[Earthquake, ...]:
        """All that records can belong to."""
        return *self.earthquakes.values(), *self.firs_motions

    def is_whole(self, origin: Origin) -> bool:
        return not origin.keys and origin.file in origin.inputs and origin.line == self.origin.line

    def section(self, kind: type[_Section]) -> _Section | None:
        return next((section for section in self.sections.values() if isinstance(section, kind)), None)
