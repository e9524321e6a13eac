"""Each of the site's spectra on its own."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from checker.engine.expressions.values import Curve, Located, Missing
from checker.engine.subject import Absent, Subject, measure, measure_of
from checker.subjects.optional import or_else
from checker.subjects.site.envelopes import RATIO_SYMBOL, Envelope, SiteInput, given_inputs
from checker.subjects.site.in_structure import Isrs
from checker.subjects.spectra import sampling, targets
from checker.subjects.spectra.design import SpectrumSubject
from checker.subjects.study import PackageSubject, Study

_NONE = Absent("site", "not_applicable", "The package gives no site spectrum.", label="Site")


class SiteSpectrum(SpectrumSubject):
    """Each GMRS, FIRS and site in-structure spectrum that the package gives, by its name under `spectra`."""

    kind = "site_spectrum"

    def __init__(self, study: Study, use: Envelope) -> None:
        self._use = use
        super().__init__(study, use.site_spectrum().name, use.site_spectrum().origin)

    @classmethod
    def find(cls, study: Study) -> Iterator[Subject | Absent]:
        found: dict[str, Envelope] = {}
        for use in (*given_inputs(study), *Isrs.find(study)):
            if use.has_site_spectrum:
                found.setdefault(use.site_spectrum().name, use)
        yield from or_else([cls(study, use) for use in found.values()], _NONE)

    @property
    def label(self) -> str:
        return self._use.label

    def shape(self) -> targets.Shape:
        return targets.shape_of(self._use.site_spectrum())

    @measure("It is an in-structure spectrum")
    def is_in_structure(self) -> bool:
        return isinstance(self._use, Isrs)

    @measure_of("Widest step in frequency", symbol="f_{i+1}/f_i")
    def widest_gap(self, low_hz: float, before_hz: float) -> Located:
        """Above the first frequency, of the steps that begin under the second."""
        return sampling.widest_gap(self.sa_g, low_hz, before_hz)

    @measure_of("Step in frequency beside the peak", symbol="(f_{i+1}/f_i)_{peak}")
    def gap_at_peak(self, low_hz: float, before_hz: float) -> Located:
        """As the widest step, of those on either side of a peak."""
        return sampling.widest_gap(self.sa_g, low_hz, before_hz, is_at_peak=True)

    @measure_of("The design envelops what the gaps could hide")
    def envelops_gaps(self, widest: float, low_hz: float, before_hz: float) -> bool:
        """With the slopes on the two sides of each step wider than the first argument continued until they meet."""
        hidden = sampling.with_hidden_peaks(self.sa_g, widest, low_hz, before_hz)
        with suppress(Missing):
            return bool((self._use.shapes()[0].at(hidden.x) >= hidden.y).all())
        return False

    @measure_of("A straight line to the PGA hides an exceedance")
    def is_exceeded_past_last_point(self, widest: float, fall: float) -> bool:
        """The table is enveloped, and ends on its peak, more than `widest` times in frequency short of the PGA.

        The design does not envelop that peak when it is held, and then falls to the PGA as the frequency to -`fall`.
        """
        held = sampling.with_peak_held(self.sa_g, widest, fall)
        with suppress(Missing):
            design = self._use.shapes()[0]
            return bool((design.at(self.sa_g.x) >= self.sa_g.y).all() and (design.at(held.x) < held.y).any())
        return False


class SiteMotion(PackageSubject):
    """Each GMRS and FIRS that the package gives: `gmrs/horizontal`, `Reactor building/vertical`."""

    kind = "site_motion"

    def __init__(self, study: Study, given: SiteInput) -> None:
        super().__init__(study, given.name if given.structure else f"gmrs/{given.axis}", given.origin)
        self._given = given

    @classmethod
    def find(cls, study: Study) -> Iterator[Subject | Absent]:
        yield from or_else([cls(study, given) for given in given_inputs(study)], _NONE)

    @property
    def label(self) -> str:
        return self._given.label

    @measure("Ratio of design to site spectrum", symbol=RATIO_SYMBOL)
    def envelope_ratio(self) -> Curve:
        """Where both are known."""
        ratio = self._given.envelope_ratio
        return Curve(ratio.x, ratio.y) if len(ratio.y) else ratio

    @measure("Peak of the site's spectrum", "g", symbol="S_{a,peak}")
    def peak_g(self) -> float:
        return float(targets.shape_of(self._given.site_spectrum()).sa_g.max())

    @measure_of("Widest step between the spectrum's frequencies", symbol="f_{i+1}/f_i")
    def widest_step(self, low_hz: float, high_hz: float) -> float:
        """The greatest ratio of one frequency to the one before, counting only what lies within the band."""
        hz = np.clip(targets.shape_of(self._given.site_spectrum()).points_hz, low_hz, high_hz)
        return float((hz[1:] / hz[:-1]).max())
