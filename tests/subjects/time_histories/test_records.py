import re

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import checker
from checker.formats.units import factor
from checker.subjects.time_histories import match
from tests.packages import example_record, findings, only, statuses

H1, H2, V = map(example_record, ("h1", "h2", "v"))
SPECTRAL = ("srp.a2.lower-bound", "srp.a2.adjacent-below", "srp.a2.upper-bound")


@pytest.fixture
def package(draft):
    return draft("compliant")


def first_set(package):
    return package.histories["sets"][0]


def noise(seed, samples=4400):
    return 0.05 * np.random.default_rng(seed).standard_normal(samples)


@settings(max_examples=6, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.floats(0.1, 5), st.sampled_from(["g", "m/s2", "gal", "in/s2", "ft/s2"]), st.integers(0, 3000))
def test_scale_units_and_trailing_zeros(draft, scale, unit, zeros):
    package = draft("compliant")
    before = package.check()
    values = np.pad(H1, (0, zeros)) * factor("g", "acceleration") / factor(unit, "acceleration")
    first_set(package)["h1"] = package.record("a.txt", values, units=unit, scale=scale)
    after = package.check()
    for rule, power in (("srp.a2.lower-bound", 1), ("srp.psd", 2), ("srp.strong-motion-duration", 0)):
        expected = findings(before, rule)["sse/A/h1"].value * scale**power
        assert findings(after, rule)["sse/A/h1"].value == pytest.approx(expected, rel=1e-6)


def test_the_range_of_factors_in_the_remedy_works_at_both_ends_and_no_further(package):
    first_set(package)["h1"]["scale"] = 0.5
    remedy = findings(package.check(), "srp.a2.lower-bound")["sse/A/h1"].remedy
    low, high = map(float, re.search(r"factor of ([\d.]+) to ([\d.]+)", remedy).groups())
    outcomes = []
    for further in (low - 0.002, low, high, high + 0.002):
        first_set(package)["h1"]["scale"] = 0.5 * further
        result = package.check()
        outcomes.append(all(statuses(result, rule)["sse/A/h1"] == "pass" for rule in SPECTRAL))
    assert outcomes == [False, True, True, False]


def test_a_correlation_of_one_fifth_fails_the_srp_and_passes_asce(package):
    first, second = H1 - H1.mean(), H2 - H2.mean()
    second -= first * (first @ second) / (first @ first)
    mixed = 0.2 * first + np.sqrt(0.96 * (first @ first) / (second @ second)) * second
    first_set(package)["h2"] = package.record("mixed.txt", mixed)
    result = package.check(rulesets=["srp-3.7.1", "asce-43-05"])
    srp, asce = (findings(result, rule)["sse/A/h1+h2"] for rule in ("srp.independence", "asce43.independence"))
    assert (srp.status, asce.status) == ("fail", "pass")
    assert srp.value == asce.value == pytest.approx(0.2)


def test_rule_sets_share_their_spectra_and_psds(package, monkeypatch):
    from checker.subjects.time_histories import motions

    calls = []
    for module, name in ((motions, "response_spectrum"), (motions, "smoothed_psd"), (match, "derive_target_psd")):
        real = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *a, real=real, **k: calls.append(real) or real(*a, **k))
    package.check()
    alone = len(calls)
    package.check(rulesets=["srp-3.7.1", "srp-3.7.1-2014", "asce-43-05"])
    # Three components, each under three conventions for its spectrum and four for its PSD, and two for its gaps;
    # one derived target.
    assert (alone, len(calls)) == (28, 56)


@pytest.mark.parametrize(("band", "approach"), [([30, 50], 2), ([0.1, 0.15], 1), ([10.01, 10.1], 2)])
def test_a_range_that_leaves_nothing_to_check_is_missing(package, band, approach):
    package.histories.update(frequency_range_hz=band, approach=approach)
    result = package.check(rulesets=["srp-3.7.1", "asce-43-05"])
    assert result.verdict == "incomplete" and statuses(result, "asce43.upper-bound")["sse/A/h1"] == "missing"


def test_a_set_without_its_vertical(package):
    del first_set(package)["v"]
    result = package.check()
    assert only(result, "srp.three-components").status == "fail"
    assert statuses(result, "srp.independence") == {
        "sse/A/h1+h2": "pass",
        "sse/A/h1+v": "missing",
        "sse/A/h2+v": "missing",
    }
    assert "sets[A].v" in findings(result, "srp.psd")["sse/A/v"].remedy


def test_option_2_holds_the_mean_against_the_target_and_finds_copies_across_sets(package):
    single = package.check()
    scales = {"A": 0.5, "B": 1.5, "C": 0.8, "D": 1.2}
    package.histories["sets"] = [
        {"name": name} | {key: {"file": f"{key}.txt", "scale": scale} for key in ("h1", "h2", "v")}
        for name, scale in scales.items()
    ]
    suite = package.check()
    mean_square = np.mean(np.square(list(scales.values())))
    for rule, gain in (("srp.a2.lower-bound", 1), ("srp.a2.upper-bound", 1), ("srp.psd", mean_square)):
        assert findings(suite, rule)["sse/mean/v"].value == pytest.approx(
            gain * findings(single, rule)["sse/A/v"].value
        )
    assert len(findings(suite, "srp.time-step")) == 12
    assert only(suite, "srp.set-count").status == "pass"
    copies = [subject for subject, status in statuses(suite, "srp.not-shifted").items() if status == "fail"]
    assert all(f"{name}/{key}" in " ".join(copies) for name in scales for key in ("h1", "h2", "v"))

    del package.histories["sets"][2]["v"]
    assert statuses(package.check(), "srp.a2.lower-bound")["sse/mean/v"] == "missing"


def test_a_wrapped_and_negated_copy_in_another_direction_of_another_set(package):
    records = {"h1": noise(1), "h2": noise(2), "v": -0.7 * np.roll(H2, 2000)}
    package.histories["sets"].append({"name": "B"} | {k: package.record(f"b{k}.txt", a) for k, a in records.items()})
    result = package.check()
    assert [s for s, status in statuses(result, "srp.not-shifted").items() if status != "pass"] == ["sse/A/h2+B/v"]
    assert only(result, "srp.set-count").status == "fail"


def test_approach_1_checks_every_damping_on_its_own_grid(package):
    package.histories["approach"] = 1
    package.sse["damping_pct"] = [2, 7]
    result = package.check()
    assert set(statuses(result, "srp.a2.upper-bound").values()) == {"not_applicable"}
    found = findings(result, "srp.a1.lower-bound")
    assert set(found) == {f"sse/A/{key}/{pct}%" for key in ("h1", "h2", "v") for pct in (2, 7)}
    figure = next(f for f in result.to_dict()["figures"] if f["id"] in found["sse/A/h1/2%"].figures)
    record, target = figure["panels"][0]["series"][:2]
    at = record["x"].index(2.5)
    assert (len(record["x"]), record["x"][0], record["x"][-1]) == (80, 0.2, 49)
    assert target["y"][at] == pytest.approx(0.3 * 4.25)
    assert record["y"][at] == pytest.approx(checker.response_spectrum(H1, 0.005, [2.5], 0.02)[0], rel=1e-5)


def test_obe_histories_are_held_against_the_scaled_sse(package):
    sets = [{"name": "A"} | {key: {"file": f"{key}.txt", "scale": 0.5} for key in ("h1", "h2", "v")}]
    obe = {"fraction_of_sse": 0.5, "time_histories": {"approach": 2, "sets": sets}}
    package.manifest["earthquakes"]["obe"] = obe
    result = package.check()
    assert result.verdict == "pass"
    for rule in ("srp.a2.lower-bound", "srp.psd"):
        for key in ("h1", "v"):
            assert findings(result, rule)[f"obe/A/{key}"].value == pytest.approx(
                findings(result, rule)[f"sse/A/{key}"].value
            )
    obe["fraction_of_sse"] = 0.7
    assert statuses(package.check(), "srp.a2.lower-bound")["obe/A/h1"] == "fail"


@pytest.mark.parametrize(
    ("scale", "own", "band", "status"),
    [
        (1, 1e-9, 50, "pass"),
        (1, 9, 50, "fail"),
        (1, 1e-9, 10, "missing"),
        (0.3, 1e-9, 50, "review"),
        (0.3, 1e-9, 10, "fail"),
    ],
)
def test_an_own_target_psd_counts_as_well_and_never_instead(package, scale, own, band, status):
    (package.folder / "psd.csv").write_text(f"frequency_hz,psd\n0.1,{own}\n1,{own}\n{band},{own}\n")
    package.histories["target_psd"] = {"horizontal": {"file": "psd.csv", "units": "m2/s3"}}
    first_set(package)["h1"]["scale"] = scale
    assert statuses(package.check(), "srp.psd")["sse/A/h1"] == status


def test_the_2014_set_relaxes_only_targets_other_than_appendix_a(package):
    for key, finding in zip(("h1", "h2", "v"), findings(package.check(), "srp.psd").values(), strict=True):
        first_set(package)[key]["scale"] = float(np.sqrt(0.75 / finding.value))
    assert list(statuses(package.check(), "srp.psd").values()) == ["fail"] * 3
    assert list(statuses(package.check(rulesets="srp-3.7.1-2014"), "srp.psd").values()) == ["fail", "fail", "pass"]


def test_appendix_b_is_shown_for_review_on_request(package):
    package.manifest["site"] = {"class": "wus-rock"}
    package.histories["appendix_b"] = {"magnitude": "6-7", "distance_km": "10-50"}
    result = package.check()
    assert list(statuses(result, "srp.psd-appendix-b").values()) == ["review", "review", "not_applicable"]
    (figure,) = [f for f in result.to_dict()["figures"] if f["id"] in findings(result, "srp.psd")["sse/A/h1"].figures]
    drawn = {series["label"]: series for series in figure["panels"][0]["series"]}
    # Table 3 gives 24.28 in²/s³ at 1 Hz.
    assert drawn["Appendix B"]["y"][drawn["Appendix B"]["x"].index(1)] == pytest.approx(24.28 * 0.0254**2 * 0.09, 1e-5)
    assert "Target" in drawn

    package.manifest["site"]["class"] = "ceus-rock"
    package.histories["appendix_b"]["magnitude"] = "7+"
    assert statuses(package.check(), "srp.psd-appendix-b")["sse/A/h1"] == "missing"


def test_a_target_that_stops_short_can_fail_but_not_pass(package):
    package.manifest["spectra"]["design-h"] = {"points": [[0.25, 0.1415], [2.5, 0.939], [9, 0.783], [20, 0.434]]}
    first_set(package)["h2"]["scale"] = 0.5
    result = package.check()
    found = findings(result, "srp.a2.lower-bound")
    assert (found["sse/A/h1"].status, found["sse/A/h2"].status) == ("missing", "fail")
    assert "0.1 to 0.25 Hz and 20 to 48.98 Hz" in found["sse/A/h1"].message
    assert statuses(result, "srp.psd")["sse/A/h1"] != "pass"


def test_the_guards_on_a_narrow_range_and_a_narrow_window(package):
    package.histories["frequency_range_hz"] = [1, 20]
    first_set(package)["h1"]["strong_motion_s"] = [5, 9]
    first_set(package)["h2"]["strong_motion_s"] = [2, 19]
    result = package.check()
    assert only(result, "srp.range-of-interest").status == "review"
    assert list(statuses(result, "srp.psd-window").values()) == ["review", "pass", "not_applicable"]
    assert findings(result, "srp.strong-motion-duration")["sse/A/h1"].value > 6


def test_peak_ratios_of_a_cosine(package):
    # a = A cos ωt gives V = A/ω and D = 2A/ω², so AD/V² = 2.
    first_set(package)["h1"] = package.record("cos.txt", 0.3 * np.cos(2 * np.pi * 0.005 * np.arange(4001)))
    ranges = {"v_over_a_cm_s_per_g": [150, 160], "ad_over_v2": [3, 9]}
    package.histories["controlling_events"] = {"horizontal": ranges}
    found = findings(package.check(), "srp.peak-ratios")
    assert (found["sse/A/h1"].status, found["sse/A/v"].status) == ("fail", "manual")
    assert "Also" not in found["sse/A/h1"].message
    assert [item["value"] for item in found["sse/A/h1"].evidence[:2]] == pytest.approx([980.665 / (2 * np.pi), 2], 1e-3)


def test_a_seed_is_measured_where_it_is_given(package):
    first_set(package)["h1"]["seed"] = package.record("seed.txt", 0.4 * H1)
    first_set(package)["h2"]["seed"] = package.record("other.txt", noise(3))
    found = findings(package.check(), "srp.seed-record")
    kept, lost, unknown = ([item["value"] for item in found[f"sse/A/{key}"].evidence] for key in ("h1", "h2", "v"))
    assert kept[0] < 0.1 < lost[0] and lost[1] < 0.2 and kept[1] == pytest.approx(1)
    assert unknown == [None, None]


def test_a_status_that_hangs_on_a_convention_says_so_with_the_other_value(package):
    package.histories["frequency_range_hz"] = [0.1, 0.105]
    values = {}
    for kind in ("absolute", "pseudo"):
        package.manifest["methods"] = {"spectral_acceleration": kind}
        values[kind] = findings(package.check(), "srp.a2.upper-bound")["sse/A/h1"].value
    scale = 1.3 / np.mean(list(values.values()))
    first_set(package)["h1"]["scale"] = float(scale)
    found = findings(package.check(), "srp.a2.upper-bound")
    assert (found["sse/A/h1"].status, found["sse/A/h1"].sensitive_to) == ("pass", ["spectral_acceleration"])
    (other,) = found["sse/A/h1"].alternatives
    assert (other["status"], other["value"]) == ("fail", pytest.approx(scale * values["absolute"]))
    assert found["sse/A/h2"].sensitive_to == []


def test_sensitivity_to_interpolation_and_to_the_windows(package):
    time = 0.01 * np.arange(4000)
    # At four samples a cycle, straight lines keep (sin(π/4) / (π/4))² = 81 % of a sine.
    first_set(package)["v"] = package.record("sine.txt", 0.055 * np.sin(50 * np.pi * time), 0.01)
    # Alike during the strong motion and opposed after it.
    first_set(package)["h1"] = package.record("a.txt", noise(1))
    first_set(package)["h2"] = package.record("b.txt", noise(1) * np.repeat([1, -1], 2200))
    package.histories["frequency_range_hz"] = [25, 25.2]
    result = package.check()
    assert findings(result, "srp.a2.upper-bound")["sse/A/v"].sensitive_to == ["interpolation"]
    assert findings(result, "srp.independence")["sse/A/h1+h2"].sensitive_to == ["correlation_window"]

    package.histories["sets"] = [{"name": "A", "h1": {"file": "h1.txt"}}]
    ratio = findings(package.check(), "srp.psd")["sse/A/h1"].value
    found = set()
    for nudge in (0.9999, 1.0001):
        first_set(package)["h1"]["scale"] = float(nudge * np.sqrt(0.8 / ratio))
        found.update(findings(package.check(), "srp.psd")["sse/A/h1"].sensitive_to)
    assert found == {"psd_window", "psd_resolution"}
