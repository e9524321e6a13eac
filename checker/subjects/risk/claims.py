"""The applicant's own results, beside the recomputed ones."""

import math
from collections.abc import Iterator

from checker.engine.bounded import Bounded, between
from checker.engine.subject import Absent, measure
from checker.package.risk.assessment import Claim, RiskSection
from checker.subjects.risk.base import RiskSubject, not_given
from checker.subjects.risk.components import SeismicComponent
from checker.subjects.risk.damage_states import DamageState
from checker.subjects.study import Study

_CLAIMS = {"median_g": "median", "beta": "β", "hclpf_g": "HCLPF", "annual_frequency": "annual frequency"}


class ClaimedValue(RiskSubject):
    """One of the applicant's own results: `core-damage/hclpf_g`."""

    kind = "risk_claim"

    def __init__(self, study: Study, section: RiskSection, claim: Claim) -> None:
        self._claim = claim
        self._about: SeismicComponent | DamageState = (
            SeismicComponent(study, section, section.components[claim.about])
            if claim.about in section.components
            else DamageState.of(study, section, claim.about)
        )
        super().__init__(study, f"{claim.about}/{claim.key}", claim.origin.resting_on(self._about.origin), section)

    @classmethod
    def within(cls, study: Study, section: RiskSection) -> Iterator["ClaimedValue"]:
        return (cls(study, section, claim) for claim in section.claims)

    @classmethod
    def lacking(cls, section: RiskSection) -> Absent:
        return not_given(section, "result of its own to compare")

    @property
    def label(self) -> str:
        return f"{self._claim.about}, claimed {_CLAIMS[self._claim.key]}"

    @measure("What is claimed", choices=tuple(_CLAIMS))
    def claim(self) -> str:
        return self._claim.key

    @measure("Claimed value", symbol="x_{claimed}")
    def claimed(self) -> float:
        return self._claim.value

    @measure("Recomputed figures are exact")
    def is_exact(self) -> bool:
        return isinstance(self._about, SeismicComponent) or self._about.is_exact

    @measure("Recomputed value", symbol="x")
    def recomputed(self) -> float:
        """For the HCLPF of a component with β_R and β_U, the nearer of the 1 % point and the 95 %, 5 % point."""
        found = getattr(self._about, self._claim.key)
        if isinstance(found, Bounded):
            # Of all that the bounds allow, the farthest from the claim and the nearest.
            lower, upper = sorted((float(found), found.other))
            is_above = upper == math.inf or self.claimed * (lower + upper) < 2 * lower * upper
            farthest = min(upper, 1e6) if is_above else lower
            return between(farthest, min(max(self.claimed, lower), upper))
        accepted = [float(found)]
        if self._claim.key == "hclpf_g" and isinstance(self._about, SeismicComponent):
            fragility = self._about.fragility
            accepted.append(fragility.median_g / fragility.variability.median_over_hclpf)
        return min(accepted, key=lambda value: abs(value - self.claimed))
