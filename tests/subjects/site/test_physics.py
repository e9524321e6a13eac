"""Sound sites near the guards' limits pass, and each slip is stopped by the physics that it breaks."""

import numpy as np
import pytest

from tests.packages import findings, only

HZ = np.array([0.1, 0.2, 0.3, 0.5, 1, 1.5, 2.5, 3.5, 5, 7, 10, 15, 20, 25, 35, 50, 70, 100])
SEVEN_HZ = np.array([0.1, 0.5, 1, 2.5, 5, 10, 25, 100])
ROCK = [[0.1, 0.008], [0.5, 0.12], [1, 0.19], [5, 0.93], [10, 1.52], [25, 2.3], [35, 2.38], [50, 2.1], [100, 1]]
SOIL = [[0.1, 0.03], [0.5, 0.5], [2.5, 2.1], [5, 2.55], [10, 2.3], [25, 1.55], [40, 1.16], [60, 1.04], [100, 1]]
CASES = {"lower": -1, "best": 0, "upper": 1}


def shape(points, hz):
    return np.exp(np.interp(np.log(hz), *np.log(points).T))


def table(hz, sa_g):
    return {"points": [[float(at), float(f"{value:.4g}")] for at, value in zip(hz, sa_g, strict=True)]}


def both(hz, sa_g):
    return {"horizontal": table(hz, sa_g), "vertical": table(hz, 0.8 * sa_g)}


def amplified(hz, resonance_hz, height):
    """1 at low frequency, and `height` at the resonance."""
    return 1 + (height - 1) * np.exp(-2 * np.log(hz / resonance_hz) ** 2)


def structure(name, depth_ft, velocity_ft_s):
    layer = {"thickness": "400 ft", "shear_wave_velocity": f"{velocity_ft_s} ft/s"}
    return {
        "name": name,
        "foundation_spectrum": {"horizontal": "h", "vertical": "v"},
        "supporting_media": {"embedment_depth": f"{depth_ft} ft", "profile": [layer]},
    }


@pytest.fixture
def site(draft):
    """A certified design, RG 1.60 at 0.3 g, on a site with this GMRS."""

    def make(points, pga_g, hz=HZ, velocity_ft_s=1200):
        package = draft()
        package.manifest |= {
            "application": "col-dc",
            "scope": ["spectra", "site"],
            "spectra": {"h": {"rg160": "horizontal", "pga_g": 0.3}, "v": {"rg160": "vertical", "pga_g": 0.3}},
            "earthquakes": {"sse": {"horizontal": "h", "vertical": "v"}, "obe": {"fraction_of_sse": 0.33}},
            "site": {
                "class": "ceus-rock" if points is ROCK else "ceus-soil",
                "gmrs": both(hz, pga_g * shape(points, hz)),
                "parameters": [{"name": "Bearing capacity", "value": 42, "minimum": 35}],
                "action_items": [{"item": "COL 2.5-2", "addressed_in": "FSAR 2.5.2"}],
            },
            "structures": [structure("Reactor", 40, velocity_ft_s)],
        }
        return package

    return make


def blocking(package, **options):
    result = package.check(**options)
    assert not result.to_dict()["errors"], result.to_dict()["errors"]
    return {one.rule for one in result.findings if one.status in ("fail", "review", "missing", "error")}


def cautions(package, **options):
    return {one.rule for one in package.check(**options).findings if one["caution"]}


def with_floor(package, name="Roof", level=1.0, spread=0.05, hz=HZ):
    """A floor whose incoherent response to the 0.2 g rock site lies under the standard design's."""
    floor = {"location": name}
    for direction, share, mode_hz in (("horizontal", 1, 6), ("vertical", 0.8, 12)):
        ground = 0.2 * share * shape(ROCK, hz) * shape([[8, 1], [25, 0.6]], hz) * level
        floor[direction] = {
            c: table(hz, ground * amplified(hz, mode_hz * (1 + k * spread), 3)) for c, k in CASES.items()
        }
        floor[direction]["standard"] = table(HZ, share * 0.8 * shape(SOIL, HZ) * amplified(HZ, mode_hz, 3))
    package.manifest["structures"][0]["isrs"] = [floor]
    return package


def test_spectra_alone_close_an_exceedance_and_the_clause_is_recalled(site):
    package = with_floor(site(ROCK, 0.2))
    result = package.check()
    assert result.verdict == "pass"
    assert "forces and deformations too" in only(result, "srp.responses-given")["caution"]
    assert "forces and deformations too" in findings(result, "srp.envelops-gmrs")["sse/horizontal"].message
    shear = {"location": "W1", "quantity": "Shear", "standard": 12, "lower": 8, "best": 9, "upper": 10}
    package.manifest["structures"][0]["responses"] = [shear]
    assert not any("forces and deformations too" in (one["caution"] or one.message) for one in package.check().findings)


@pytest.mark.parametrize("level", [1 / 3, 1 / 2])
def test_a_floor_analysed_for_the_obe_does_not_follow_the_ground(site, level):
    assert blocking(with_floor(site(ROCK, 0.2), level=level)) == {"srp.isrs-follows-ground"}


@pytest.mark.parametrize(
    ("velocity_ft_s", "name", "spread", "is_sound"),
    [
        (5000, "Roof", 0.001, True),
        (1200, "Roof", 0.001, False),
        (9000, "Roof", 0, True),
        (5000, "Roof", 0, False),
        (5000, "Basemat", 0, True),
    ],
)
def test_soil_cases_agree_on_rock_alone(site, velocity_ft_s, name, spread, is_sound):
    package = with_floor(site(ROCK, 0.2, velocity_ft_s=velocity_ft_s), name, spread=spread)
    assert blocking(package) == (set() if is_sound else {"srp.isrs-distinct"})
    assert ("srp.isrs-distinct" in cautions(package)) == is_sound


def test_one_copied_soil_case_is_no_fixed_base_analysis(site):
    package = with_floor(site(ROCK, 0.2, velocity_ft_s=9000))
    curves = package.manifest["structures"][0]["isrs"][0]["horizontal"]
    curves["upper"] = dict(curves["best"])
    assert blocking(package) == {"srp.isrs-distinct"}


def test_a_floor_that_lost_the_rows_of_its_peak(site):
    assert blocking(with_floor(site(ROCK, 0.2), hz=HZ[(HZ < 4) | (HZ > 24)])) == {"srp.site-spectrum-gaps"}


def with_firs(package, deep, shallow, velocity_ft_s=1200, depth_ft=8):
    package.manifest["site"]["same_elevation"] = False
    package.manifest["structures"] = [
        structure("Reactor", 40, velocity_ft_s),
        structure("Pumps", depth_ft, velocity_ft_s),
    ]
    for one, factor in zip(package.manifest["structures"], (deep, shallow), strict=True):
        one["firs"] = both(HZ, 0.1 * shape(SOIL, HZ) * factor)
    return package


SURFACE = amplified(HZ, 9, 1.6)


@pytest.mark.parametrize(
    ("deep", "shallow", "ground", "rules"),
    [
        (1, SURFACE, {}, set()),
        (1, 1, {}, {"srp.firs-by-depth"}),
        (SURFACE, 1, {}, {"srp.firs-by-depth"}),
        (1, SURFACE * 0.6, {}, {"srp.firs-by-depth", "srp.firs-follows-gmrs"}),
        (1, 1, {"velocity_ft_s": 9200, "depth_ft": 25}, set()),
        (1, 1, {"depth_ft": 38}, set()),
        (1 / amplified(HZ, 6, 5), 1, {}, set()),
    ],
    ids=["own", "shared", "exchanged", "too low", "hard rock", "nearly one depth", "rock under a strong resonance"],
)
def test_each_depth_has_its_own_firs(site, deep, shallow, ground, rules):
    assert blocking(with_firs(site(SOIL, 0.1), deep, shallow, **ground)) == rules


def test_one_firs_that_is_named_as_an_envelope_is_a_caution(site):
    package = with_firs(site(SOIL, 0.1), SURFACE, SURFACE)
    for direction, spectrum in package.manifest["structures"][0]["firs"].items():
        package.manifest["spectra"][f"envelope-{direction}"] = spectrum
    for one in package.manifest["structures"]:
        one["firs"] = {"horizontal": "envelope-horizontal", "vertical": "envelope-vertical"}
    assert (blocking(package), cautions(package)) == (set(), {"srp.firs-by-depth"})


@pytest.mark.parametrize(
    ("points", "pga_g", "hz", "is_sound"),
    [
        (ROCK, 0.11, SEVEN_HZ, True),
        (ROCK, 0.145, SEVEN_HZ, False),  # the straight line is 0.28 g at 33 Hz, and the site 0.34 g
        (ROCK, 0.11, SEVEN_HZ[SEVEN_HZ != 25], False),
        (ROCK, 0.14, HZ[(HZ < 16) | (HZ > 60)], False),
        (SOIL, 0.1, SEVEN_HZ[SEVEN_HZ != 5], True),
        (SOIL, 0.1, SEVEN_HZ[SEVEN_HZ != 25], False),
    ],
)
def test_a_gap_across_the_peak_decides_nothing(site, points, pga_g, hz, is_sound):
    assert blocking(site(points, pga_g, hz)) == (set() if is_sound else {"srp.site-spectrum-gaps"})


def test_a_slipped_decimal_point_in_the_gmrs(site):
    package = site(SOIL, 0.1)
    for spectrum in package.manifest["site"]["gmrs"].values():
        spectrum["points"][8][1] /= 10
    assert blocking(package) == {"srp.site-spectrum-gaps"}


@pytest.mark.parametrize(("at_9_hz", "rules"), [(1.062, set()), (0.862, {"spectra.damping-order"})])
def test_curves_do_not_cross_by_damping(site, at_9_hz, rules):
    package, hz = site(SOIL, 0.1), [0.1, 0.25, 2.5, 9, 25, 33, 100]
    family = {
        2: [0.0276, 0.173, 1.275, at_9_hz, 0.51],
        3: [0.0258, 0.162, 1.128, 0.939, 0.498],
        5: [0.0226, 0.142, 0.939, 0.783, 0.48],
    }
    package.manifest["spectra"] |= {
        f"h{pct}": table(hz, [*sa_g, 0.3, 0.3]) | {"damping_pct": pct} for pct, sa_g in family.items()
    }
    package.sse["horizontal"] = ["h2", "h3", "h5"]
    package.manifest["structures"][0]["foundation_spectrum"]["horizontal"] = "h5"
    del package.manifest["spectra"]["h"]
    assert blocking(package) == rules


@pytest.mark.parametrize(
    ("note", "rules"),
    [
        ("Note: all ordinates are for 7% damping.", {"srp.site-spectrum-labels"}),
        ("Note: these are vertical ordinates.", {"srp.site-spectrum-labels"}),
        ("Note: all ordinates are for 5% damping.", set()),
        ("Note: spectra at 7% damping are in Table 3.", set()),
    ],
)
def test_a_title_that_a_note_contradicts(site, note, rules):
    package = site(SOIL, 0.1)
    gmrs = package.manifest["site"]["gmrs"]
    rows = "".join(f"{hz},{sa_g}\n" for hz, sa_g in gmrs["horizontal"]["points"])
    (package.folder / "a.csv").write_text(f"Horizontal GMRS at 5% damping\nFrequency (Hz),Sa (g)\n{rows}{note}\n")
    gmrs["horizontal"] = {"file": "a.csv"}
    assert blocking(package) == rules


def test_a_hazard_table_that_contradicts_itself_is_refused(site):
    package = site(SOIL, 0.1)
    rows = "".join(f"{hz},{sa_g},{2 * sa_g}\n" for hz, sa_g in table(HZ, shape(SOIL, HZ))["points"])
    heading = "Uniform hazard spectra at 5% damping\nFrequency (Hz),1e-4 (g),1e-5 (g)\n"
    (package.folder / "a.csv").write_text(f"{heading}{rows}Note: the ordinates are for 10% damping.\n")
    package.manifest["hazard"] = {"curves": [{"file": "a.csv"}]}
    assert "contradicts itself" in package.check().to_dict()["errors"][0]["message"]


@pytest.mark.parametrize(("cited", "status"), [("CALC-12 Rev. 1", "review"), ("TBD", "fail")])
def test_the_minimum_analysed_separately_is_one_matter_for_the_reviewer(site, cited, status):
    package = site(SOIL, 0.05)
    for spectrum in package.manifest["spectra"].values():
        spectrum["pga_g"] = 0.08
    package.manifest["structures"][0]["minimum_spectrum"] = {"analysed_separately": cited}
    result = package.check()
    pga, spectrum = only(result, "srp.minimum-pga"), only(result, "srp.minimum-spectrum")
    assert (pga.status, spectrum.status) == (status, status)
    assert pga["group"] == spectrum["group"] == "srp.minimum-spectrum/Reactor"


def with_hazard(package, points, pga_g, hz=SEVEN_HZ[1:]):
    """At A_R = 1.8 the design factor is 1, so the required spectrum is the UHRS."""
    levels = {1e-4: pga_g * shape(points, hz), 1e-5: 1.8 * pga_g * shape(points, hz)}
    uhrs = [{"annual_frequency": rate, "spectrum": table(hz, sa_g)} for rate, sa_g in levels.items()]
    package.manifest |= {"hazard": {"uhrs": uhrs}, "design_category": 5, "scope": ["hazard"]}
    return package


@pytest.mark.parametrize(("points", "rules"), [(SOIL, set()), (ROCK, {"rg1208.between-frequencies"})])
def test_a_spectrum_sags_to_its_pga_only_once_it_has_passed_its_peak(site, points, rules):
    package = with_hazard(site(points, 0.1), points, 0.1)
    package.manifest["site"]["gmrs"]["horizontal"] = table(HZ, 0.1 * np.where(HZ == 50, 1.02, shape(points, HZ)))
    assert blocking(package, rulesets=["rg-1.208"]) == rules


def test_a_hazard_that_lacks_the_curve_of_its_peak(site):
    package = with_hazard(site(ROCK, 0.1), ROCK, 0.1, np.array([0.5, 1, 2.5, 5, 10, 100]))
    assert blocking(package, rulesets=["asce-43-05"]) == {"hazard.gaps"}


def test_a_design_that_is_short_at_one_hazard_frequency_is_given_its_whole_band(site):
    """RG 1.60 at 0.3 g is 0.368 g at 25 Hz and 0.3 g at 33 Hz; the hazard is 0.372 g at 25 Hz and 0.24 g at 100 Hz."""
    package = with_hazard(site(SOIL, 0.24), SOIL, 0.24)
    finding = only(package.check(rulesets=["asce-43-05"]), "asce43.design-spectrum")
    (band,) = finding.bands
    assert (finding.status, finding.value) == ("fail", pytest.approx(0.3683 / 0.372, rel=1e-3))
    assert (band["at"], band["value"]) == (33, pytest.approx(0.3 / shape([[25, 0.372], [100, 0.24]], 33)))
    assert band["to"] == pytest.approx(100 * (0.24 / 0.3) ** (np.log(4) / np.log(1.55)))
    assert "at 33 Hz" in finding.message and "own GMRS" in finding.message


def test_asce_43_alone_asks_for_no_obe(site):
    package = with_hazard(site(SOIL, 0.1), SOIL, 0.1)
    del package.manifest["earthquakes"]["obe"]
    assert blocking(package, rulesets=["asce-43-05"], scope=["spectra"]) == set()
    assert blocking(package, rulesets=["srp-3.7.1"], scope=["spectra"]) == {"srp.obe-analysis"}
