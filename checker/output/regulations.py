"""The regulations behind a criterion, as SRP 3.7.1 (Draft Revision 4) names them in its sections I.1 and II.

A standard that is not here, or a rule of one's own, is given no regulation.
"""

from checker.result_data import FindingData

_SRP = "NRC Standard Review Plan 3.7.1"
_GDC_2 = (
    "10 CFR Part 50, Appendix A, General Design Criterion 2, requires that the design basis reflect the most severe "
    "earthquakes reported for the site and its surroundings, with sufficient margin."
)
_APPENDIX_S = (
    "10 CFR Part 50, Appendix S, requires that structures, systems and components remain functional, and within their "
    "limits of stress, strain and deformation, in the safe shutdown earthquake (SSE)."
)
_MINIMUM = (
    "10 CFR Part 50, Appendix S, requires that the horizontal SSE motion, in the free field at the foundation level, "
    "be an appropriate response spectrum with a peak ground acceleration of at least 0.1 g."
)
_OBE = (
    "10 CFR Part 50, Appendix S, requires an analysis and design for an operating basis earthquake that is greater "
    "than one third of the SSE."
)
_GMRS = "10 CFR 100.23 sets the requirements for developing the SSE, which the GMRS is to satisfy."
_DC_PARAMETERS = "10 CFR 52.47(a)(1) requires that a design certification give the site parameters postulated for it."
_WITHIN_DC = (
    "10 CFR 52.79(d)(1) requires information sufficient to show that the site's characteristics fall within the site "
    "parameters of the design certification."
)
_WITHIN_ESP = (
    "10 CFR 52.79(b) requires information sufficient to show that the facility's design falls within the site "
    "characteristics and design parameters of the early site permit."
)
_ITAAC = "{} requires that the application contain the proposed inspections, tests, analyses and acceptance criteria."

_BY_RULE = {"srp.minimum-pga": [_MINIMUM], "srp.minimum-spectrum": [_MINIMUM], "srp.obe-analysis": [_OBE]}
_FOR_THE_SITE = {
    "dc": [_DC_PARAMETERS],
    "col-dc": [_WITHIN_DC],
    "col-esp-dc": [_WITHIN_DC, _WITHIN_ESP],
    "col-esp": [_WITHIN_ESP],
}


def is_of_srp(finding: FindingData) -> bool:
    return finding["document"].startswith(_SRP)


def regulations_of(finding: FindingData, application: str | None) -> list[str]:
    """Return a sentence for each regulation that the finding's criterion serves."""
    if finding["document"].startswith("NRC Regulatory Guide 1.208"):
        return [_GMRS]
    if not is_of_srp(finding):
        return []
    if finding["rule"] == "srp.itaac" and (application or "").startswith(("dc", "col")):
        return [_ITAAC.format("10 CFR 52.47(b)(1)" if application == "dc" else "10 CFR 52.80(a)")]
    if finding["clause"].startswith(("II.4", "I.6")) and application in _FOR_THE_SITE:
        return _FOR_THE_SITE[application]
    return _BY_RULE.get(finding["rule"], [_GDC_2, _APPENDIX_S])
