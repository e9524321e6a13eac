import pytest

from tests.packages import errors, only

HZ = (0.5, 1, 2.5, 5, 10, 25)
DF = 0.6 * 3**0.8


def flat(sa_g, low=0.5, high=25):
    return {"points": [[low, sa_g], [high, sa_g]]}


@pytest.fixture
def package(draft):
    package = draft()
    package.manifest |= {
        "rulesets": ["asce-43-05", "rg-1.208"],
        "scope": ["hazard"],
        "design_category": 5,
        "spectra": {"design": flat(0.3), "gmrs": flat(0.28), "e4": flat(0.2), "e5": flat(0.6)},
        "earthquakes": {"sse": {"horizontal": "design"}},
        "site": {"gmrs": {"horizontal": "gmrs"}},
    }
    package.manifest["hazard"] = {
        "uhrs": [{"annual_frequency": 1e-4, "spectrum": "e4"}, {"annual_frequency": 1e-5, "spectrum": "e5"}]
    }
    return package


def with_curves(package, short_at=None):
    """The motion triples in each decade, through 0.2 g at 1e-4."""
    rows = [f"{hz},{0.2 * 3 ** (n - 4):.12g},1e-{n}" for hz in HZ for n in ((2, 4) if hz == short_at else (2, 4, 7))]
    (package.folder / "h.csv").write_text("\n".join(["frequency_hz,sa_g,annual_frequency", *rows]))
    package.manifest["hazard"] = {"curves": [{"file": "h.csv"}]}
    return package


@pytest.mark.parametrize(("form", "coverage"), [(lambda package: package, "review"), (with_curves, "pass")])
def test_curves_and_uniform_spectra_give_the_closed_form(package, form, coverage):
    result = form(package).check()
    design, gmrs = only(result, "asce43.design-spectrum"), only(result, "rg1208.gmrs")
    assert (design.subject, design.status, design.basis) == ("sse/horizontal", "pass", "secondary")
    assert design.value == pytest.approx(0.3 / (DF * 0.2))
    assert (gmrs.status, gmrs.value) == ("fail", pytest.approx(0.28 / (DF * 0.2)))
    assert "df = max(df1, coefficient * a_r ** alpha) = max(1, 0.6 * 3 ** 0.8) = 1.445" in design.calculation
    assert only(result, "asce43.hazard-coverage").status == coverage


def test_category_3_takes_its_own_hazard_level_and_is_unverified(package):
    package.manifest["design_category"] = 3
    assert "does not reach 0.0004" in only(package.check(), "asce43.design-spectrum").message
    finding = only(with_curves(package).check(), "asce43.design-spectrum")
    assert finding.value == pytest.approx(0.3 / (0.6 * 3**0.4 * 0.2 * 4**-0.47712125472))
    assert finding.basis == "unverified"


def test_a_curve_that_stops_short_is_missing_unless_the_rest_fails(package):
    finding = only(with_curves(package, short_at=5).check(), "asce43.design-spectrum")
    assert finding.status == "missing" and "1e-05 a year at 5 Hz" in finding.message
    package.manifest["spectra"]["design"] = flat(0.1)
    assert only(package.check(), "asce43.design-spectrum").status == "fail"


@pytest.mark.parametrize(("name", "expected"), [("design", "10 to 25 Hz"), ("e5", "1e-05 a year at 25 Hz")])
def test_a_spectrum_that_stops_short_names_the_gap(package, name, expected):
    package.manifest["spectra"][name]["points"][1][0] = 10
    finding = only(package.check(), "asce43.design-spectrum")
    assert finding.status == "missing" and expected in finding.message


def test_exchanged_uniform_spectra_are_refused(package):
    package.manifest["spectra"]["e5"] = flat(0.1)
    assert "rises" in errors(package.check())[0]
