"""What the readers take and give."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.formats import labels
from checker.formats.labels import Labels

if TYPE_CHECKING:
    from checker.formats.tables.account import Account

_T = TypeVar("_T")

Array = NDArray[np.float64]
Meanings = tuple[tuple[str, str], ...]  # words of a table, each with what the user says that they mean

DEFAULT_DAMPING_PCT = labels.DEFAULT_DAMPING_PCT
PGA_HZ = 100.0
EXPLAINING_KEYS = ("columns", "rows", "values")  # by which an entry says what the words of its table mean


class Parsed:
    """Keeps what is made of it, so that a file that a hundred entries name is parsed once."""

    def once(self, key: Hashable, make: Callable[[], _T]) -> _T:
        known = vars(self).setdefault("_made", {})
        if key not in known:
            known[key] = make()
        made: _T = known[key]
        return made


@dataclass(frozen=True)
class Source(Parsed):
    """A file's content, and the name by which messages call it."""

    name: str
    data: bytes


@dataclass(frozen=True)
class ReadOptions:
    """What the user says about a file. Each field is the manifest key of the same name."""

    units: str | None = None
    time_step_s: float | None = None
    column: str | int | None = None
    sheet: str | None = None
    table: str | int | None = None
    site: str | int | None = None
    encoding: str | None = None
    decimal: str | None = None  # "point" or "comma"
    field_width: int | None = None
    abscissa: str | None = None  # "frequency" or "period"
    damping_pct: float | None = None
    frequency_hz: float | None = None
    period_s: float | None = None
    annual_frequency: float | None = None
    investigation_time_yr: float | None = None
    weight: float | None = None  # of one among several hazard curves, which need not be a mean
    columns: Meanings = ()
    rows: Meanings = ()
    values: Meanings = ()


@dataclass(frozen=True)
class Reading:
    """How a file was read, for the result and the report."""

    format: str
    units: str | None = None
    notes: tuple[str, ...] = ()
    labels: Labels = field(default_factory=Labels)
    heading: str = ""  # of the column that was read
    assumed: tuple[str, ...] = ()  # what the file leaves unsaid and was taken for granted, each as a sentence
    titles: tuple[str, ...] = ()  # the table's titles and its sheet's name
    account: "Account | None" = None  # of a table's columns and rows


@dataclass(frozen=True, eq=False)
class Record:
    accel_g: Array
    time_step_s: float
    reading: Reading


@dataclass(frozen=True, eq=False)
class SpectrumTable:
    """Ordinates by rising frequency. A PGA or zero-period row is held apart, in `pga_g`."""

    frequency_hz: Array
    sa_g: Array
    pga_g: float | None
    damping_pct: float | None  # where the file states it
    reading: Reading


@dataclass(frozen=True, eq=False)
class PsdTable:
    """A one-sided density per rad/s, by rising frequency."""

    frequency_hz: Array
    psd_m2_s3: Array
    reading: Reading


@dataclass(frozen=True, eq=False)
class HazardCurve:
    """Annual frequencies of exceedance, all positive and never rising, by rising ground motion."""

    sa_g: Array
    annual_frequency: Array
    frequency_hz: float | None  # 100 for PGA; None where neither the file nor the user says
    is_pga: bool = False


@dataclass(frozen=True, eq=False)
class UniformHazardSpectrum:
    annual_frequency: float
    spectrum: SpectrumTable


@dataclass(frozen=True, eq=False)
class HazardFile:
    """One site's hazard, as curves or as uniform hazard spectra."""

    curves: tuple[HazardCurve, ...]
    spectra: tuple[UniformHazardSpectrum, ...]
    reading: Reading
