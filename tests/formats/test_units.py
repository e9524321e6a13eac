import math

import pytest

from checker.formats.units import factor, quantity


# NIST Special Publication 811, appendix B.
@pytest.mark.parametrize(
    ("text", "dimension", "si"),
    [
        ("40 ft", "length", 12.192),
        ("1000 ft/s", "velocity", 304.8),
        ("1 pcf", "unit_weight", 157.0875),
        ("1 lb/ft³", "density", 16.01846),
        ("18 kN/m3", "unit_weight", 18000),
        ("1 psf", "stress", 47.88026),
        ("1 ksi", "stress", 6.894757e6),
        ("1.5e2MPa", "stress", 1.5e8),
        ("2 CM/SEC/SEC", "acceleration", 0.02),
        ("2 m·s⁻²", "acceleration", 2),
    ],
)
def test_quantities(text, dimension, si):
    assert quantity(text, dimension) == pytest.approx(si, rel=1e-6)


@pytest.mark.parametrize("text", ["40", "40 ft/s", "ft", "1,200 ft", "1 200 ft", "nan ft", "1e999 ft", ""])
def test_a_refusal_lists_the_units(text):
    with pytest.raises(ValueError, match="m, cm, mm, km, ft, in"):
        quantity(text, "length")


def test_a_density_per_hertz_keeps_its_mean_square():
    band_hz = 3.0
    assert factor("g2/Hz", "psd") * 2 * math.pi * band_hz == pytest.approx(9.80665**2 * band_hz)
    assert factor("g^2*s", "psd") == 9.80665**2
