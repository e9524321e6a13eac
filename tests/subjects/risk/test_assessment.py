"""The `seismic-risk` rule set, from a manifest to its findings."""

import math

import numpy as np
import pytest

import checker
from checker import resources
from checker.verification.kennedy_hazard import REPRESENTATIVE_CURVE
from tests.subjects.risk.plants import PUMP, curve, evidence, finding, runs, table, table_of


def test_the_example_passes_and_uses_each_method():
    result = checker.check(resources.EXAMPLES / "risk").to_dict()
    assert result["verdict"] == "pass"
    passed = {f["rule"].removeprefix("risk.") for f in result["findings"] if f["status"] == "pass"}
    assert passed >= {"cdfm", "cloud-fit", "screening-level", "surrogate-risk", "claimed-values", "model-frequencies"}


def test_optional_inputs_are_not_applicable(check):
    result = check()
    assert result["verdict"] == "pass"
    for rule in ("screening-level", "cdfm", "claimed-values", "cloud-fit", "model-frequencies"):
        assert finding(result, rule)["status"] == "not_applicable"
    assert table_of(result, "uncertainty") is None


def test_kennedys_example_end_to_end(check):
    result = check(
        components={name: {"hclpf_g": 0.35 if name in "ABC" else 0.5, "beta": 0.4} for name in "ABCDEF"},
        success_paths={"SP1": "A | B | C", "SP2": ["D", "E OR F"]},
        damage_states={"DS": "SP1 and SP2"},
        claims={"SP1": {"annual_frequency": 17.8e-6, "hclpf_g": 0.30}, "DS": {"hclpf_g": 0.52}},
    )
    assert result["verdict"] == "pass"
    assert finding(result, "component-frequency", "A")["value"] == pytest.approx(8.4e-6, rel=0.025)
    assert finding(result, "seismic-margin")["value"] == pytest.approx(0.52 / 0.3, rel=0.01)
    state = finding(result, "damage-state-frequency")
    assert (state["value"], evidence(state, "Frequency by the Simp")) == pytest.approx((4.3e-6, 4.4e-6), rel=0.025)
    assert evidence(state, "Components that dominate") == ["D", "E", "F"]


def test_the_closed_form_and_exact_design_factor_stand_beside_the_convolution(check):
    power_law = table("sa_g,annual_frequency", 0.3 * 2.0 ** np.arange(-3, 5), 1e-4 * 10.0 ** -np.arange(-3, 5))
    result = check({"hazard.csv": power_law}, components={"pump": {"hclpf_g": 0.3, "beta": 0.4}})
    found = finding(result, "component-frequency")
    assert evidence(found, "Frequency by the closed") == pytest.approx(found["value"], rel=1e-6)
    assert evidence(found, "Exact design factor") == pytest.approx(1.03, abs=0.005)  # Table 4, A_R = 2
    assert finding(result, "design-margin")["status"] == "pass"  # exactly on 1 %


def test_a_weak_component_fails_every_measure(check):
    result = check(components={"pump": {"hclpf_g": 0.25, "beta": 0.4}})
    for rule in ("component-frequency", "design-margin", "seismic-margin", "damage-state-frequency"):
        assert finding(result, rule)["status"] == "fail"
    assert finding(result, "design-margin")["at"] == {"sa_g": 0.3}


def test_every_kind_of_component_in_one_expression(check):
    components = {
        "pump": {"hclpf_g": 0.35, "beta": 0.4},
        "wall": {"median_g": 1.2, "beta_r": 0.24, "beta_u": 0.32},
        "cabinet": {"cloud": {"file": "runs.csv", "threshold": 0.003}},
        "operator": {"probability": 0.05},
    }
    result = check(components=components, damage_states={"core-damage": "(pump | operator) & (wall | cabinet)"})
    edges = np.geomspace(*REPRESENTATIVE_CURVE[0][[0, -1]], 4000)
    rates = np.exp(np.interp(np.log(edges), *np.log(REPRESENTATIVE_CURVE)))
    pump, wall, cabinet = (
        np.array([0.5 * math.erfc(-math.log(a / median) / beta / math.sqrt(2)) for a in edges])
        for median, beta in ((0.35 * math.exp(2.326 * 0.4), 0.4), (1.2, 0.4), (1.5, 0.3 * math.sqrt(40 / 38)))
    )
    probability = (1 - (1 - pump) * 0.95) * (1 - (1 - wall) * (1 - cabinet))
    expected = probability[1:] @ -np.diff(rates) + rates[-1]
    assert finding(result, "damage-state-frequency")["value"] == pytest.approx(expected, rel=0.005)
    assert [row[0] for row in table_of(result, "uncertainty")["rows"]][1::2] == [
        f"{p}th percentile" for p in (5, 50, 95)
    ]


@pytest.mark.parametrize(
    ("changes", "rule", "key"),
    [
        ({"hazard_curve": None}, "component-frequency", "risk.hazard_curve"),
        ({"hazard_curve": None}, "damage-state-frequency", "risk.hazard_curve"),
        ({"design_level_g": None}, "seismic-margin", "risk.design_level_g"),
        ({"damage_states": None}, "seismic-margin", "risk.damage_states"),
        ({"damage_states": None, "components": None}, "design-margin", "risk.components"),
        ({"category": None}, "component-frequency", "design_category"),
        ({"screening": {"level_g": 2}}, "screening-level", "risk.screening.permitted_frequency"),
        ({"screening": {"level_g": 2, "permitted_frequency": 1e-9}}, "screening-level", "risk.hazard_curve"),
        ({"models": {"m": [{"target_hz": 1, "model_hz": 2, "dominant": False}]}}, "model-frequencies", "risk.models"),
    ],
)
def test_what_is_left_out_is_missing_and_named(check, changes, rule, key):
    result = check(**changes)
    assert (result["verdict"], finding(result, rule)["status"]) == ("incomplete", "missing")
    assert key in finding(result, rule)["remedy"]


def test_no_risk_section_is_missing(tmp_path):
    (tmp_path / "package.yaml").write_text("{format: 1, project: {name: T}, rulesets: [seismic-risk]}")
    result = checker.check(tmp_path).to_dict()
    assert (result["verdict"], result["counts"]["pass"]) == ("incomplete", 0)
    assert finding(result, "seismic-margin")["status"] == "missing"


@pytest.mark.parametrize("hazard", [curve(slice(6, None)), "sa_g,annual_frequency\n0.9,3e-6\n1,3e-6\n2,1e-7"])
def test_cutting_off_the_weak_motions_never_turns_a_fail_into_a_pass(check, hazard):
    result = check({"hazard.csv": hazard}, components={"pump": {"hclpf_g": 0.25, "beta": 0.4}})
    for rule in ("component-frequency", "damage-state-frequency"):
        assert finding(result, rule)["status"] == "missing"


def test_a_short_curve_is_continued_and_says_so(check):
    result = check({"hazard.csv": curve(slice(7))})
    assert finding(result, "hazard-tail")["status"] == "review"
    assert finding(result, "component-frequency")["value"] > finding(check(), "component-frequency")["value"]


def test_a_risk_from_beyond_a_curve_that_reaches_rare_motions_cannot_matter(check):
    result = check(components={"pump": {"hclpf_g": 2.5, "beta": 0.4}})
    assert evidence(finding(result, "damage-state-frequency"), "Risk from the extrapolated tail") > 50
    assert (finding(result, "hazard-tail")["status"], result["verdict"]) == ("manual", "pass")


def test_random_failures_alone_count_every_earthquake(check):
    given = {"components": {"pump": PUMP, "slip": {"probability": 0.002}}, "damage_states": {"cd": "pump | slip"}}
    assert finding(check(**given), "damage-state-frequency")["status"] == "fail"
    assert (
        finding(check({"hazard.csv": curve(slice(3, None))}, **given), "damage-state-frequency")["status"] == "missing"
    )


@pytest.mark.parametrize(
    ("logic", "probability", "status"),
    [
        ("pump | slip", 0.05, "fail"),
        ("pump & slip", 0.005, "review"),
        ("pump & slip", 0, "review"),
        ("slip", 1, "fail"),
    ],
)
def test_a_state_without_an_hclpf_never_passes_the_margin(check, logic, probability, status):
    result = check(components={"pump": PUMP, "slip": {"probability": probability}}, damage_states={"cd": logic})
    assert finding(result, "seismic-margin")["status"] == status
    assert result["counts"]["error"] == 0


def test_a_component_left_out_of_the_logic_is_noticed(check):
    result = check(components={"pump": PUMP, "tank": PUMP}, success_paths={"spare": "tank"})
    assert result["verdict"] == "incomplete"
    assert "tank" in finding(result, "components-in-logic")["message"]


def test_the_surrogate_joins_the_logic(check):
    result = check(screening={"level_g": 0.4, "permitted_frequency": 0.5e-5})
    assert finding(result, "screening-level")["status"] == "fail"
    assert finding(result, "screening-level")["limit"] == pytest.approx(0.53, abs=0.005)
    assert finding(result, "seismic-margin")["value"] < 0.4 / 0.3


@pytest.mark.parametrize(
    ("strength", "beside", "status"),
    [(12, {"beta": 0.4}, "pass"), (7, {"beta": 0.4}, "fail"), (10, PUMP, "pass"), (12, PUMP, "review")],
)
def test_cdfm(check, strength, beside, status):
    cdfm = {"reference_g": 0.5, "demand": 10, "strength": strength, "inelastic_factor": 1.25}
    found = finding(check(components={"pump": {"cdfm": cdfm, **beside}}), "cdfm")
    assert (found["status"], evidence(found, "CDFM capacity")) == (status, pytest.approx(strength / 16))


def test_separation_of_variables(check):
    factors = {"strength": {"median": 2.5, "beta": 0.3}, "response": {"median": 2, "beta_r": 0.24, "beta_u": 0.32}}
    result = check(components={"pump": {"separation_of_variables": {"reference_g": 0.4, "factors": factors}}})
    found = finding(result, "component-frequency")
    assert (evidence(found, "Median"), evidence(found, "Composite")) == pytest.approx((2.0, 0.5))


def test_claims_are_held_against_the_recomputed_values(check):
    result = check(
        components={"pump": {"median_g": 2.23, "beta": 0.45, "hclpf_g": 0.9}},
        claims={"core-damage": {"hclpf_g": 0.79, "beta": 0.45, "median_g": 2.0, "annual_frequency": 1e-8}},
    )
    statuses = {f["subject"]: f["status"] for f in result["findings"] if f["rule"] == "risk.claimed-values"}
    assert [subject for subject, status in statuses.items() if status == "pass"] == [
        "core-damage/hclpf_g",
        "core-damage/beta",
    ]
    assert list(statuses.values()).count("fail") == 3


@pytest.mark.parametrize(("cloud", "threshold"), [(runs(10), 0.003), (runs(), 0.03), (runs(slope=-0.5), 0.003)])
def test_a_poor_cloud_goes_to_review(check, cloud, threshold):
    components = {"pump": {"cloud": {"file": "runs.csv", "threshold": threshold}}}
    result = check({"runs.csv": table("im,edp", *cloud)}, components=components)
    assert (result["verdict"], finding(result, "cloud-fit")["status"]) == ("incomplete", "review")


def test_a_cloud_in_two_directions_and_another_unit(check):
    im, edp = runs()
    text = table("im_x (m/s2),im_y (m/s2),edp_x,edp_y", 9.80665 * im * 2, 9.80665 * im / 2, edp / 3, edp * 3)
    result = check({"runs.csv": text}, components={"pump": {"cloud": {"file": "runs.csv", "threshold": 0.003}}})
    assert evidence(finding(result, "cloud-fit"), "Median") == pytest.approx(1.5)


def test_components_from_a_table(check):
    text = (
        "Component;Median (g);HCLPF (g);β;Probability (%);Remark\nfeed pump;;0,6;0,4;;new\nwall;2,536;1;;;\nslip;;;;5;"
    )
    result = check(
        {"parts.csv": text}, components={"file": "parts.csv"}, damage_states={"cd": "feed pump | wall & slip"}
    )
    rows = table_of(result, "capacities")["rows"]
    assert [rows[0][4], rows[1][3]] == pytest.approx([0.6, 0.4], rel=1e-3)
    assert "0.05" in rows[2][1]
    assert finding(result, "design-margin", "wall")["location"] == {"file": "parts.csv", "line": 3}


def test_weighted_curves_give_the_mean_and_percentiles(check):
    single = finding(check(), "damage-state-frequency")["value"]
    curves = [{"file": "low.csv", "weight": 0.8}, {"file": "high.csv", "weight": 0.2}]
    files = {"low.csv": curve(scale=0.5), "high.csv": curve(scale=3)}
    result = check(files, hazard_curve=None, weighted_hazard_curves=curves)
    found = [row[1] / single for row in table_of(result, "uncertainty")["rows"]]
    assert found == pytest.approx([1, 0.5, 0.5, 0.5, 3, 3])


def test_only_dominant_modes_are_judged(check):
    modes = [{"target_hz": 3.85, "model_hz": 3.89}, {"target_hz": 4.64, "model_hz": 4.14}]
    found = finding(check(models={"reactor": modes}), "model-frequencies")
    assert (found["status"], found["at"], found["value"]) == ("review", {"mode": 2}, pytest.approx(10.78, abs=0.005))
    modes[1]["dominant"] = False
    assert finding(check(models={"reactor": modes}), "model-frequencies")["status"] == "pass"


def test_one_quantity_may_be_written_two_ways(check):
    result = check(
        ground_motion="SA(0.2 s)",
        hazard_curve={"file": "hazard.csv", "frequency_hz": 5},
        components={"pump": PUMP | {"ground_motion": "5Hz"}},
    )
    assert result["verdict"] == "pass"


CLOUD = {"components": {"pump": {"cloud": {"file": "runs.csv", "threshold": 1}}}}
TABLE = {"components": {"file": "t.csv"}}
WEIGHTED = [{"file": "hazard.csv", "weight": 0.5}, {"file": "hazard.csv", "weight": 0.4}]
TWO_CURVES = "frequency_hz,sa_g,annual_frequency\n1,0.1,1e-3\n1,1,1e-6\n5,0.1,1e-3\n5,1,1e-5"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"ground_motion": "5 Hz", "components": {"pump": PUMP | {"ground_motion": "PGA"}}}, "ground motion here"),
        ({"ground_motion": "5 Hz", "files": {"hazard.csv": curve(header="pga_g,annual_frequency")}}, "ground motion"),
        ({"ground_motion": "5 Hz", "files": {"runs.csv": table("pga,edp", *runs())}, **CLOUD}, "ground motion here"),
        ({"files": {"hazard.csv": TWO_CURVES}}, "2 hazard curves"),
        ({"weighted_hazard_curves": WEIGHTED}, "Both"),
        ({"weighted_hazard_curves": WEIGHTED, "hazard_curve": None}, "add to 0.9"),
        ({"damage_states": {"cd": "pmup"}}, "Did you mean 'pump'"),
        ({"damage_states": {"cd": "pump + pump"}}, "Join names"),
        ({"damage_states": {"cd": ["pump", "(pump"]}}, "never closed"),
        ({"damage_states": {"cd": "pump | cd"}}, "circular"),
        ({"damage_states": {"pump": "pump"}}, "used twice"),
        ({"claims": {"pmup": {"beta": 0.4}}}, "Did you mean 'pump'"),
        ({"components": {"pump": {"hclpf_g": 0.5}}}, "lacks its variability"),
        ({"components": {"pump": {"beta": 0.4}}}, "no capacity"),
        ({"components": {"pump": PUMP | {"probability": 0.1}}}, "has both"),
        ({"components": {"pump": PUMP | {"beta_r": 0.1, "beta_u": 0.1}}}, "combine to 0.141"),
        ({"components": {"pump": PUMP | {"beta": 40}}}, "at most 3"),
        ({"components": {"pump": PUMP | {"beta": 0}}}, "comes to 0"),
        ({"components": {"pump": {"hclpf_g": 2, "median_g": 1}}}, "between zero and its median"),
        ({"files": {"t.csv": "name,median_g,beta\npump,1,0.4\npump,2,0.4"}, **TABLE}, "used twice"),
        ({"files": {"t.csv": "name,median_g,beta\npump,-1,0.4"}, **TABLE}, "comes to -1"),
        ({"files": {"t.csv": "name,median,beta\npump,1,0.4"}, **TABLE}, "unit"),
        ({"files": {"t.csv": "name,probability\npump,5"}, **TABLE}, "from 0 to 1"),
        ({"files": {"runs.csv": "im,edp\n1,1\n2,0\n3,3"}, **CLOUD}, "no logarithm"),
        ({"files": {"runs.csv": "im,edp\n1,1\n1,2\n1,3"}, **CLOUD}, "No line"),
        ({"files": {"runs.csv": "im,edp_x\n1,1\n2,2\n3,3"}, **CLOUD}, "edp_y"),
        ({"files": {"runs.csv": "im (cm/s),edp\n1,1\n2,2\n3,3"}, **CLOUD}, "cm/s"),
    ],
)
def test_bad_input_is_refused_once_with_its_place(check, changes, words):
    result = check(**changes)
    (problem,) = result["errors"]
    assert result["verdict"] == "error"
    assert words in f"{problem['message']} {problem['mend']}"
    assert problem["file"] and problem["line"]
