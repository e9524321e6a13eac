"""The trap that NRC staff describe: a few sinusoids can meet Approach 2's bounds, and leave most bands empty."""

import numpy as np
import pytest

from tests.packages import findings

# Frequency in Hz, amplitude in g and phase at 6 s, fitted to RG 1.60 at 0.3 g.
# fmt: off
SHORT_AT_THE_TOP = [
    (0.1989, 0.0207, 2.16), (0.2754, 0.0254, 6.2), (0.3763, 0.0192, 5.89), (0.5189, 0.0354, 4.76),
    (0.7147, 0.0391, 6.26), (0.9882, 0.0391, 3.82), (1.366, 0.0597, 5.0), (1.8487, 0.0762, 3.05),
    (2.5062, 0.0944, 5.63), (3.4736, 0.0821, 4.65), (4.8796, 0.0732, 0.19), (6.6027, 0.0555, 5.63),
    (8.8122, 0.0595, 0.57), (12.7622, 0.0391, 4.37), (17.0841, 0.0151, 1.07),
]
ONE_IN_EVERY_BAND = [
    (0.2027, 0.0219, 2.36), (0.2766, 0.0267, 3.97), (0.4077, 0.0277, 0.02), (0.5023, 0.0288, 0.99),
    (0.7858, 0.0476, 0.06), (1.1036, 0.0431, 0.68), (1.4509, 0.0643, 0.62), (2.0265, 0.0863, 5.7),
    (2.8143, 0.0914, 3.68), (3.9381, 0.0833, 2.34), (5.5461, 0.0694, 3.22), (7.5911, 0.0594, 4.69),
    (10.6884, 0.0431, 2.83), (15.1739, 0.0261, 0.7), (20.8382, 0.0102, 4.67),
]
# fmt: on


@pytest.mark.parametrize("waves, of_psd", [(SHORT_AT_THE_TOP, "fail"), (ONE_IN_EVERY_BAND, "pass")])
def test_fifteen_sinusoids_meet_the_bounds_and_fail_on_power(draft, waves, of_psd):
    """Appendix A's average over ±20 % always takes in one of sinusoids that are under 1.5 times apart."""
    times = 0.005 * np.arange(4200)
    accel = sum(size * np.sin(2 * np.pi * hertz * (times - 6) + phase) for hertz, size, phase in waves)
    package = draft("compliant")
    package.histories["sets"][0]["h1"] = package.record(
        "h1.txt", accel * np.interp(times, [0, 2, 10, 21], [0, 1, 1, 0]) ** 2
    )
    result = package.check()
    for rule in ("srp.a2.lower-bound", "srp.a2.adjacent-below", "srp.a2.upper-bound", "srp.strong-motion-duration"):
        assert findings(result, rule)["sse/A/h1"].status == "pass"
    assert findings(result, "srp.psd")["sse/A/h1"].status == of_psd
    assert [finding.status for finding in findings(result, "srp.power-gaps").values()] == ["fail", "pass", "pass"]
    assert result.verdict == "fail"
