"""A printed ordinate is known to half a unit in its last digit, and coarse printing earns nothing."""

import numpy as np
import pytest
import yaml

from checker.subjects.printed_digits import half_units, half_units_of_accelerations
from tests.packages import findings, only

HZ = [0.1, 0.5, 1, 2.5, 5, 10, 25, 50, 100]
SITE_G = np.array([0.012344, 0.081249, 0.14349, 0.30449, 0.41249, 0.43449, 0.33349, 0.23449, 0.20449])
HAZARD_HZ = [0.5, 1, 2.5, 5, 10, 25, 100]
UHRS_G = np.array([0.06713, 0.11872, 0.25164, 0.34091, 0.35918, 0.27556, 0.16903])


def table(sa_g, form=".12g", hz=HZ):
    return {"points": [[at, float(format(value, form))] for at, value in zip(hz, sa_g, strict=True)]}


@pytest.mark.parametrize(
    ("values", "halves"),
    [
        ([0.0283, 0.3, 1.17], [0.00005, 0.0005, 0.005]),
        ([0.008, 0.05, 0.283, 1.172], [0.0005] * 4),
        ([0.05, 0.28, 1.17, 1.25], [0.0005, 0.0005, 0.005, 0.005]),
        ([0.2831, 0.3, 0.3172], [0.00005] * 3),
        ([0.024, 0.3, 0.94, 0.78], [0] * 4),
        ([1 / 3, 2 / 3], [0, 0]),
    ],
)
def test_the_last_digit_is_told_from_the_whole_table(values, halves):
    assert half_units(np.array(values)) * values == pytest.approx(halves)


def test_the_digits_are_those_of_the_unit_that_was_printed():
    printed = np.array([2.78, 3.11, 9.21])
    assert half_units_of_accelerations(printed / 9.80665) == pytest.approx(0.005 / printed)


@pytest.fixture
def site(draft):
    def make(design, gmrs, application="col"):
        package = draft()
        package.manifest |= {"application": application, "scope": ["site"]}
        package.manifest["earthquakes"] = {"sse": {"horizontal": design, "vertical": design}}
        package.manifest["site"] = {"class": "ceus-soil", "gmrs": {"horizontal": gmrs, "vertical": gmrs}}
        return package

    return make


def envelope(package):
    return findings(package.check(), "srp.envelops-gmrs")["sse/horizontal"]


@pytest.mark.parametrize("form", [".3g", ".4f"])
def test_a_design_that_is_the_site_spectrum_in_print_passes_with_its_true_ratio(site, form):
    design = table(SITE_G, form)
    finding = envelope(site(design, table(SITE_G)))
    assert finding.status == "pass"
    assert finding.value == pytest.approx(min(np.array(design["points"])[:, 1] / SITE_G)) and finding.value < 1
    assert "equal to the digits given" in finding.message and not finding["bands"]
    assert "≈" in finding["steps"][-1]["equation"]


@pytest.mark.parametrize(
    ("design", "gmrs"),
    [
        (table(SITE_G * 0.994, ".3g"), table(SITE_G)),
        (table(SITE_G * 0.9995, ".5g"), table(SITE_G, ".5g")),
        (table(SITE_G, ".3f"), table(SITE_G)),  # 0.012 for 0.01234 is beyond 1 %
        (table([0.02, 0.1, 0.2, 0.4, 0.5, 0.5, 0.4, 0.3, 0.3]), table([*SITE_G[:-2], 0.3001, 0.3001])),
        (table([0.02, 0.12, 0.22, 0.44, 0.55, 0.55, 0.44, 0.31, 0.31]), table([*SITE_G[:-2], 0.3112, 0.3112])),
        (table([*SITE_G[:-1], 0.200], ".3g"), table([*SITE_G[:-1], 0.201], ".3g")),
    ],
    ids=["short", "finely printed", "over 1 %", "one figure", "two figures", "one unit apart"],
)
def test_a_design_that_is_really_short_fails(site, design, gmrs):
    assert envelope(site(design, gmrs)).status == "fail"


def test_a_coarse_point_does_not_excuse_a_fine_one_and_the_failing_point_governs(site):
    design = table(SITE_G, ".3g")  # 0.34 % short at 1 Hz, within its digits
    gmrs = table([*SITE_G[:5], 0.4351, *SITE_G[6:]])  # 0.25 % over the design at 10 Hz, beyond them
    result = site(design, gmrs, "col-dc").check()
    finding = findings(result, "srp.envelops-gmrs")["sse/horizontal"]
    assert (finding.status, finding["at"]) == ("fail", {"frequency_hz": 10})
    assert only(result, "srp.envelops-isrs").status == "missing"


def test_an_input_that_is_equal_in_print_asks_for_no_floors(site):
    result = site(table(SITE_G, ".3g"), table(SITE_G), "col-dc").check()
    assert only(result, "srp.envelops-isrs").status == "not_applicable"


@pytest.mark.parametrize(
    ("share", "declared", "status"),
    [(1 / 3, {}, "pass"), (0.3355, {}, "fail"), (1 / 3, {"fraction_of_sse": 0.3336}, "fail")],
)
def test_an_obe_tabulated_at_one_third(draft, share, declared, status):
    package, sse_g = draft(), np.array([0.024, 0.3, 0.6, 1.15, 1.15, 1.15, 0.8, 0.5, 0.5])
    sse, obe = table(sse_g), table(sse_g * share, ".3g")
    package.manifest["earthquakes"] = {
        "sse": {"horizontal": sse, "vertical": sse},
        "obe": {"horizontal": obe, "vertical": obe, "analysed": False, **declared},
    }
    assert only(package.check(scope=["spectra"]), "srp.obe-analysis").status == status


@pytest.mark.parametrize(("factor", "status"), [(1, "pass"), (0.993, "fail")])
def test_a_gmrs_computed_from_its_hazard_and_then_printed(site, factor, status):
    """At A_R = 2.4 the design factor is 0.6 × 2.4^0.8."""
    gmrs = table(factor * 0.6 * 2.4**0.8 * UHRS_G, ".3g", HAZARD_HZ)
    package = site(gmrs, gmrs)
    levels = {1e-4: UHRS_G, 1e-5: 2.4 * UHRS_G}
    uhrs = [{"annual_frequency": rate, "spectrum": table(sa_g, ".3g", HAZARD_HZ)} for rate, sa_g in levels.items()]
    package.manifest["hazard"] = {"uhrs": uhrs}
    finding = only(package.check(rulesets=["rg-1.208"], scope=["hazard"]), "rg1208.gmrs")
    assert finding.status == status and finding.value < 1


def test_a_record_gets_nothing_from_the_digits_of_its_target(draft, tmp_path):
    package = draft("compliant")
    package.manifest["spectra"] = {name: table(SITE_G, ".3g") for name in package.manifest["spectra"]}
    lowest = findings(package.check(), "srp.a2.lower-bound")["sse/A/h1"].value
    rule = {"id": "own", "title": "Own", "clause": "1", "basis": "text", "topic": "time_histories", "for_each": "match"}
    rule["require"] = f"spectral_ratio * target_sa_g >= {lowest * 1.0001} * target_sa_g"
    (tmp_path / "own.yaml").write_text(yaml.safe_dump({"format": 1, "id": "own", "title": "Own", "rules": [rule]}))
    assert findings(package.check(rulesets=[tmp_path / "own.yaml"]), "own")["sse/A/h1"].status == "fail"
