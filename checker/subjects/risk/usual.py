"""What the figures would be with a usual β in place of one that flatters them."""

from dataclasses import replace

from checker.package.risk.assessment import RiskSection
from checker.package.risk.components import RiskComponent
from checker.seismic.fragility.lognormal import Fragility, Variability

_FROM_AN_HCLPF = ("hclpf_g", "cdfm")


def with_usual_beta(component: RiskComponent, lowest: float, highest: float) -> RiskComponent:
    """Return the component with its β moved into a range, where that weakens it.

    A small β flatters the HCLPF that follows from a median, and a large one the median beside an HCLPF.
    """
    given = component.event
    if not isinstance(given, Fragility):
        return component
    if given.beta > highest:
        median_g = Fragility.from_hclpf(given.hclpf_g, Variability(highest)).median_g
        return replace(component, event=replace(given, median_g=median_g, variability=Variability(highest)))
    if component.method not in _FROM_AN_HCLPF and given.beta < lowest:
        return replace(component, event=replace(given, variability=Variability(lowest)))
    return component


def with_usual_betas(section: RiskSection, lowest: float, highest: float) -> RiskSection:
    components = {name: with_usual_beta(one, lowest, highest) for name, one in section.components.items()}
    return replace(section, components=components)
