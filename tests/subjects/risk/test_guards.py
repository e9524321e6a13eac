"""Risk assessments that would pass on a value or a count that cannot be believed."""

import numpy as np
import pytest

from checker.formats.readings import PGA_HZ
from checker.origin import Origin
from checker.package.risk.ground_motion import GroundMotion
from tests.subjects.risk.plants import PUMP, concerns, curve, finding, runs, table

CDFM = {"reference_g": 0.5, "demand": 10, "strength": 10}
SPECTRUM = {"spectra": {"h": {"rg160": "horizontal", "pga_g": 0.3}}}
SSE = SPECTRUM | {"earthquakes": {"sse": {"horizontal": "h"}}}
GMRS = SPECTRUM | {"site": {"gmrs": {"horizontal": "h"}}}


def factors(**medians):
    given = {name: {"median": median, "beta": 0.4 / len(medians) ** 0.5} for name, median in medians.items()}
    return {"separation_of_variables": {"reference_g": 0.3, "factors": given}}


@pytest.mark.parametrize(
    ("pump", "rule"),
    [
        ({"hclpf_g": 0.51, "beta": 0.9}, "variability"),
        ({"hclpf_g": 0.51, "beta_r": 0.6, "beta_u": 0.6}, "variability"),
        ({"hclpf_g": 0.51, "median_g": 4}, "variability"),
        ({"median_g": 0.9, "beta": 0.05}, "variability"),
        ({"hclpf_g": 5.9, "beta": 0.4}, "credible-capacity"),
        ({"cdfm": CDFM | {"inelastic_factor": 5}, "beta": 0.4}, "credible-capacity"),
        (factors(strength=1.2, ductility=6), "credible-capacity"),
        (factors(inelastic=2.5, nonlinear=2.5), "credible-capacity"),
        ({"cdfm": {"reference_g": 0.03, "demand": 1, "strength": 20}, "beta": 0.4}, "credible-capacity"),
        ({"cdfm": CDFM | {"inelastic_factor": 1.25}, "beta": 0.4, "failure_mode": "brittle"}, "brittle-mode"),
        (factors(strength=4, inelastic=1.5) | {"failure_mode": "brittle"}, "brittle-mode"),
    ],
)
def test_a_capacity_that_is_not_credible(check, pump, rule):
    assert concerns(check(components={"pump": pump})) == {rule}


def test_a_name_that_says_brittle_is_heeded(check):
    weld = {"cdfm": CDFM | {"inelastic_factor": 1.25}, "beta": 0.4}
    given = {"damage_states": {"cd": "AnchorWelds2"}}
    assert concerns(check(components={"AnchorWelds2": weld}, **given)) == {"brittle-mode"}
    assert not concerns(check(components={"AnchorWelds2": weld | {"failure_mode": "ductile"}}, **given))


def test_a_random_failure_that_never_happens_hides_no_cut_set(check):
    components = {"pump": PUMP, "tank": {"hclpf_g": 0.7, "beta": 0.4}, "slip": {"probability": 0}}
    assert concerns(check(components=components, damage_states={"cd": "pump | tank & slip"})) == {
        "credible-probability"
    }


@pytest.mark.parametrize("jitter", [0, 5e-4])
def test_runs_pasted_several_times_count_once(check, jitter):
    im, edp = (np.tile(column, 4) * (1 + jitter * np.linspace(0, 1, 24)) for column in runs(6))
    components = {"pump": {"cloud": {"file": "runs.csv", "threshold": 0.003}}}
    result = check({"runs.csv": table("im,edp", im, edp)}, components=components)
    assert (concerns(result), finding(result, "cloud-runs")["value"]) == ({"cloud-runs"}, 6)


def test_runs_multiplied_by_a_few_factors_count_once(check):
    im, edp = (np.outer([1, 1.1, 1.2, 1.3], column).ravel() for column in runs(6))
    components = {"pump": {"cloud": {"file": "runs.csv", "threshold": 0.003}}}
    result = check({"runs.csv": table("im,edp", im, edp)}, components=components)
    assert (concerns(result), finding(result, "cloud-runs")["value"]) == ({"cloud-runs"}, 6)


@pytest.mark.parametrize("heading", ["Equipment", "Item", "Component ID", "SSC name"])
def test_a_table_of_fragilities_under_its_usual_headings(check, heading):
    result = check(
        {"parts.csv": f"{heading},Median capacity Am (g),beta\npump,1.6,0.4"}, components={"file": "parts.csv"}
    )
    assert finding(result, "seismic-margin")["value"] == pytest.approx(1.6 / 2.536 / 0.3, rel=1e-3)


def test_one_demand_at_several_intensities_counts_once(check):
    im, edp = runs(6)
    files = {"runs.csv": table("im,edp", np.outer([1, 1.1, 1.2, 1.3], im).ravel(), np.tile(edp, 4))}
    assert "cloud-runs" in concerns(
        check(files, components={"pump": {"cloud": {"file": "runs.csv", "threshold": 0.003}}})
    )


def test_runs_that_fail_below_the_fitted_hclpf(check):
    im, edp = runs(100)
    edp[[20, 30]] = 0.0031
    result = check(
        {"runs.csv": table("im,edp", im, edp)}, components={"pump": {"cloud": {"file": "runs.csv", "threshold": 0.003}}}
    )
    assert (concerns(result), finding(result, "cloud-failures")["value"]) == ({"cloud-failures"}, 2)


@pytest.mark.parametrize(
    ("title", "is_refused"),
    [("Capacities as spectral acceleration at 5 Hz", True), ("IM: SA (0.2 s)", True), ("Floor SA at 5 Hz", False)],
)
def test_a_title_that_names_another_ground_motion(check, title, is_refused):
    files = {
        "parts.csv": f"# {title}\nname,hclpf_g,beta\npump,0.6,0.4",
        "runs.csv": f"# {title}\n" + table("im,edp", *runs()),
    }
    for components in ({"file": "parts.csv"}, {"pump": {"cloud": {"file": "runs.csv", "threshold": 0.003}}}):
        result = check(files, components=components, ground_motion="PGA")
        assert ["The ground motion here" in error["message"] for error in result["errors"]] == [True] * is_refused
        assert check(files, components=components, ground_motion="5 Hz")["verdict"] == "pass"


def test_a_rugged_component_may_have_a_wider_beta(check):
    assert not concerns(check(components={"pump": {"median_g": 4.8, "beta_r": 0.26, "beta_u": 0.6}}))
    assert concerns(check(components={"pump": {"hclpf_g": 0.7, "beta": 0.85}})) == {"variability"}


@pytest.mark.parametrize(
    ("pump", "rule"),
    [
        ({"median_g": 2.5, "beta": 0.65}, "variability"),
        ({"median_g": 1.2, "beta": 0.24}, "variability"),
        ({"hclpf_g": 0.6, "beta": 0.7}, "variability"),
        ({"median_g": 8.9, "beta": 0.4}, "credible-capacity"),
        (factors(response=12), "credible-capacity"),
    ],
)
def test_an_unusual_capacity_that_decides_nothing_is_a_caution(check, pump, rule):
    components = {"pump": pump, "wall": {"hclpf_g": 0.9, "beta": 0.4}, "tank": {"hclpf_g": 1.1, "beta": 0.35}}
    result = check(components=components, damage_states={"cd": "pump | wall | tank"})
    assert (result["verdict"], [f["rule"] for f in result["findings"] if f["caution"]]) == ("pass", [f"risk.{rule}"])


def test_a_small_beta_blocks_where_the_usual_one_would_miss_the_margin(check):
    # The HCLPF is 0.565 g as given, and 0.458 g at a β of 0.29, against 0.501 g.
    assert concerns(check(components={"pump": {"median_g": 0.9, "beta": 0.2}})) == {"variability"}


@pytest.mark.parametrize(("hclpf_g", "open_rules"), [(1.5, set()), (0.49, {"components-in-logic"})])
def test_a_component_outside_the_logic_blocks_where_it_could_matter(check, hclpf_g, open_rules):
    assert concerns(check(components={"pump": PUMP, "spare": {"hclpf_g": hclpf_g, "beta": 0.4}})) == open_rules


@pytest.mark.parametrize(("logic", "status"), [("pump | pipe", "pass"), ("pump | wall & pipe", "review")])
def test_a_tiny_random_failure_blocks_where_an_and_credits_it(check, logic, status):
    components = {"pump": PUMP, "wall": PUMP, "pipe": {"probability": 1e-7}}
    result = check(components=components, damage_states={"cd": logic})
    assert finding(result, "credible-probability")["status"] == status


@pytest.mark.parametrize(("factor", "status"), [(1.5, "pass"), (0.67, "fail")])
def test_a_claimed_frequency_may_err_on_the_safe_side(check, factor, status):
    exact = finding(check(), "damage-state-frequency")["value"]
    result = check(claims={"core-damage": {"annual_frequency": factor * exact}})
    assert finding(result, "claimed-values")["status"] == status


def test_two_records_at_many_scales_are_two_records(check):
    files = {"runs.csv": table("im,edp,record", *runs(), ["Kobe", "Tabas"] * 20)}
    result = check(files, components={"pump": {"cloud": {"file": "runs.csv", "threshold": 0.003}}})
    assert (concerns(result), finding(result, "cloud-runs")["value"]) == ({"cloud-runs"}, 2)


@pytest.mark.parametrize("twin", [{"hclpf_g": 0.4, "beta": 0.4}, {"median_g": 1.02, "beta": 0.4}])
def test_one_component_under_two_names_is_no_redundancy(check, twin):
    result = check(components={"a": {"hclpf_g": 0.4, "beta": 0.4}, "b": twin}, damage_states={"cd": "a & b"})
    assert concerns(result) == {"identical-components"}
    assert finding(result, "identical-components")["value"] == pytest.approx(0.4)


def test_core_damage_divided_into_sequences_is_added_up(check):
    components = {name: {"hclpf_g": 0.52, "beta": 0.4} for name in "abc"}
    result = check(components=components, damage_states={f"sequence {name}": name for name in "abc"})
    assert concerns(result) == {"combined-states"}
    # Kennedy (1999), Table 1: three of 0.50 g give 0.43 g.
    assert finding(result, "combined-states")["value"] == pytest.approx(0.43 * 0.52 / 0.5, abs=0.005)


@pytest.mark.parametrize(
    ("logic", "status"),
    [
        ("weak & slip", "review"),
        (["weak & slip", "pump & slip"], "review"),
        ("pump | weak & slip", "manual"),
        ("pump & (weak | slip)", "not_applicable"),
    ],
)
def test_a_margin_that_rests_on_a_random_failure_says_so(check, logic, status):
    components = {"pump": PUMP, "weak": {"hclpf_g": 0.35, "beta": 0.4}, "slip": {"probability": 0.03}}
    result = check(components=components, damage_states={"cd": logic})
    assert finding(result, "seismic-margin")["status"] == "pass"
    found = finding(result, "random-failure-credit")
    assert (found["status"], "slip" in found["message"]) == (status, status != "not_applicable")


def test_a_path_that_no_state_uses(check):
    assert concerns(check(success_paths={"spare": "pump"})) == {"paths-in-logic"}
    assert not concerns(check(success_paths={"inner": "pump", "outer": "inner"}, damage_states={"cd": "outer"}))


def test_a_hazard_that_ends_in_a_cliff(check):
    assert concerns(check({"hazard.csv": curve(slice(6)) + "\n0.5,1e-9"})) == {"hazard-slope"}


def test_no_way_of_giving_the_hazard_passes_a_median(check):
    files = {"m.csv": curve(header="sa_g,median"), "low.csv": curve(scale=0.5)}
    second = {"hazard_curve": {"file": "m.csv", "frequency_hz": 10}, "design_level_g": 0.3}
    for given in ({"hazard_curve": {"file": "m.csv"}}, {"averaged_with": second}):
        assert "median" in check(files, **given)["errors"][0]["message"]
    weighted = [{"file": "m.csv", "weight": 0.99}, {"file": "low.csv", "weight": 0.01}]
    assert concerns(check(files, hazard_curve=None, weighted_hazard_curves=weighted)) == {"mean-hazard"}
    twice = [{"file": "low.csv", "weight": 0.5}] * 2
    assert "all one curve" in check(files, hazard_curve=None, weighted_hazard_curves=twice)["errors"][0]["message"]


def test_a_design_level_far_under_the_hazard_or_the_floor(check):
    assert concerns(check(design_level_g=0.15)) == {"design-level-hazard"}
    assert concerns(check(design_level_g=0.03, study="margin", hazard_curve=None)) == {"least-design-level"}


def test_the_surrogate_is_held_to_its_permitted_risk(check):
    # Table 4 gives 4.0e-6 for an HCLPF of 0.5 g and a β of 0.3, which is the surrogate of that level.
    found = finding(check(screening={"level_g": 0.5, "permitted_frequency": 3e-6}), "surrogate-risk")
    assert (found["status"], found["value"]) == ("review", pytest.approx(4.0e-6, rel=0.03))
    assert concerns(check(screening={"level_g": 1, "permitted_frequency": 1e-3})) == {"permitted-risk"}


@pytest.mark.parametrize("beside", [SSE, GMRS])
@pytest.mark.parametrize("motion", [None, "PGA", "PGA (g)", "5 Hz", "the usual"])
def test_no_name_of_the_ground_motion_hides_a_low_design_level(check, beside, motion):
    found = concerns(check(beside=beside, ground_motion=motion, design_level_g=0.25))
    assert found & {"design-level", "design-level-spectrum"}


@pytest.mark.parametrize(
    ("hz", "spellings"),
    [
        (PGA_HZ, ["PGA", "PGA (g)", "pga_g", "Peak ground acceleration (PGA)", "horizontal PGA, g", "SA(0)", "ZPA"]),
        (5, ["5Hz", "SA(0.2)", "Sa(T=0.2 s)", "SA5Hz", "PSA at 0,2 sec (g)", "5 Hz spectral acceleration, 5% damped"]),
        (None, ["vertical PGA", "5-10 Hz", "5 Hz, 2 % damping", "PGV", "peak spectral acceleration", "Sa", "5"]),
    ],
)
def test_spellings_of_one_ground_motion(hz, spellings):
    assert {text: GroundMotion.written(text, Origin("", 1)).frequency_hz for text in spellings} == dict.fromkeys(
        spellings, hz
    )


@pytest.mark.parametrize(
    "given",
    [
        {"components": {"pump": {"mean_g": 1.2, "stddev": 0.4}}},
        {"components": {"pump": {"median_g": 1.2, "standard_deviation_g": 0.4}}},
        {"components": {"file": "t.csv"}, "files": {"t.csv": "name,Mean (g),beta\npump,1.2,0.4"}},
    ],
)
def test_a_mean_is_no_median(check, given):
    (problem,) = check(**given)["errors"]
    assert "a mean is no median" in problem["message"]
    assert "Did you mean" not in problem["mend"]


def test_what_is_taken_for_granted_is_recorded(check):
    result = check(components={"pump": {"cdfm": CDFM | {"inelastic_factor": 1.25}, "beta": 0.4}})
    keys = {assumption["key"] for assumption in result["assumptions"]}
    assert keys >= {"risk.ground_motion", "risk.screening", "risk.components.pump.failure_mode"}
