import pytest

from checker.statuses import NEEDS_ATTENTION
from tests.packages import errors, findings, only, statuses

BY_THICKNESS = """Layer,Description,Top (ft),Thickness (ft),Unit Weight (pcf),Vs LB (ft/s),Vs BE (ft/s),Vs UB (ft/s),\
Poisson's Ratio,Damping (%)
1,Fill,0,40,125,738,900,1098,0.35,2.5
2,Sand,40,50,132,1230,1500,1830,0.4,2.5
3,Weathered rock,90,70,145,2131,2600,3172,0.33,1
"""
# 2000 kg/m³ at 500 m/s is 500 MPa. With ν = 1/3, Vp is twice Vs and E is 8/3 of G.
LAYER = {"bottom": "60 m", "shear_wave_velocity": "500 m/s", "density": "2000 kg/m3", "poisson_ratio": 0.3333}


@pytest.fixture
def package(draft):
    package = draft("complete")
    package.manifest["scope"] = ["supporting_media", "damping"]
    package.manifest["site"]["parameters"].pop(0)
    package.media = package.manifest["structures"][0]["supporting_media"]
    package.profile = package.folder / "profile.csv"
    return package


def test_a_table_as_engineers_keep_it(package):
    package.profile.write_text(BY_THICKNESS)
    result = package.check()
    assert result.verdict == "pass"
    assert only(result, "srp.shear-wave-velocity").value == pytest.approx(1500)
    assert only(result, "srp.lower-bound-velocity").value == pytest.approx(1230)
    (table,) = (table for table in result.to_dict()["tables"] if table["title"] == "Soil profile")
    sand = dict(zip(table["columns"], table["rows"][1], strict=True))
    assert sand["Shear modulus (ksf)"] == pytest.approx(0.132 / 32.174 * 1500**2, rel=1e-4)
    assert any("shear modulus" in assumed["text"] for assumed in result.to_dict()["assumptions"])


@pytest.mark.parametrize(
    ("old", "new", "rule", "status"),
    [
        ("1230", "990", "srp.lower-bound-velocity", "review"),
        ("1230", "", "srp.lower-bound-velocity", "missing"),
        ("1230,1500,1830", "1830,1500,1230", "srp.soil-cases-distinct", "review"),
        ("0.4,2.5", "0.4,15.5", "srp.layer-damping", "fail"),
        (",132,", ",13.2,", "srp.soil-credible", "review"),
        ("(ft/s)", "(m/s)", "srp.site-class-agrees", "review"),
    ],
)
def test_a_fault_in_the_table(package, old, new, rule, status):
    package.profile.write_text(BY_THICKNESS.replace(old, new))
    assert only(package.check(), rule).status == status


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("Sand,40", "Sand,45", "profile.csv:3: This layer starts at 45 ft"),
        ("Fill,0", "Fill,100", "which is not the surface"),
        ("90,70", "90,", "profile.csv:4: This layer has neither a bottom nor a thickness"),
        ("Thickness", "Depth", "each layer's top, its middle or its bottom?"),
    ],
)
def test_layers_that_cannot_be_placed_are_refused(package, old, new, said):
    package.profile.write_text(BY_THICKNESS.replace(old, new))
    assert said in errors(package.check())[0]


@pytest.mark.parametrize(
    ("key", "sound", "unsound", "subject", "ratio"),
    [
        ("shear_modulus", "500 MPa", "50 MPa", "shear_modulus", 0.1),
        ("youngs_modulus", "1333 MPa", "13330 MPa", "youngs_modulus", 10),
        ("unit_weight", "19.6 kN/m3", "9.807 kN/m3", "density", 2),
        ("compression_wave_velocity", "1000 m/s", "866 m/s", "poisson_ratio", 4 / 3),
        ("compression_wave_velocity", "1000 m/s", "500 m/s", "compression_wave_velocity", 0.5),
    ],
)
def test_a_property_that_follows_from_others(package, key, sound, unsound, subject, ratio):
    package.media["profile"] = [LAYER | {key: sound}]
    assert package.check().verdict == "pass"
    package.media["profile"] = [LAYER | {key: unsound}]
    finding = findings(package.check(), "srp.soil-properties-agree")[f"Reactor building/{subject}"]
    assert (finding.status, finding.value) == ("review", pytest.approx(ratio, rel=1e-3))


def test_a_symbol_without_the_right_unit_is_another_quantity(package):
    package.profile.write_text("Bottom (m),Vs (m/s),Density (kg/m3),nu,e,G,gamma (%)\n60,500,2000,0.3,0.6,2.65,0.01\n")
    assert [one.subject for one in package.check().findings if one.status in NEEDS_ATTENTION] == [
        "profile.csv/gamma (%)"
    ]


def test_one_velocity_is_not_three(package):
    package.media["profile"] = [LAYER | {f"shear_wave_velocity_{case}": "500 m/s" for case in ("lower", "upper")}]
    assert statuses(package.check(), "srp.soil-cases-distinct") == {"Reactor building": "review"}


def test_soil_is_not_rock(package):
    package.manifest["site"]["class"] = "wus-rock"
    finding = only(package.check(), "srp.site-class-agrees")
    assert (finding.status, finding.value) == ("review", pytest.approx(100 / (50 / 1450 + 50 / 1900)))


def test_a_base_deeper_than_the_structure_is_high(package):
    package.media["structure_height"] = "20 ft"
    package.media["embedment_depth"] = "40 m"
    assert only(package.check(), "srp.foundation-credible").status == "review"


def test_one_site_has_one_water_table(package):
    annex = {"name": "Annex", "supporting_media": package.media | {"groundwater_elevation": "78 m"}}
    package.manifest["structures"].append(annex)
    finding = only(package.check(), "srp.groundwater-agrees")
    assert (bool(finding.caution), finding.value) == (True, pytest.approx(78 / 0.3048 - 78))


def test_a_profile_titled_as_the_upper_bound_is_not_the_best_estimate(package):
    package.profile.write_text("# Upper-bound soil\n" + package.profile.read_text())
    assert "upper-bound soil, and not the best estimate" in errors(package.check())[0]
    package.profile.write_text("# Soil with its upper bound\n" + BY_THICKNESS)
    assert package.check().verdict == "pass"


@pytest.mark.parametrize("width", ["14 ft", "1400 ft"])
def test_a_foundations_width_decides_nothing_over_a_profile_that_reaches_bedrock(package, width):
    package.media["foundation_dimensions"][1] = width
    assert only(package.check(), "srp.foundation-credible").caution


@pytest.mark.parametrize(
    ("bottom", "width", "rule", "status"),
    [
        ("320 ft", "140 ft", "srp.shear-wave-velocity", "pass"),
        ("319 ft", "140 ft", "srp.shear-wave-velocity", "missing"),
        ("100 ft", "14 ft", "srp.foundation-credible", "review"),
    ],
)
def test_a_profile_of_deep_soil_may_end_two_widths_below_the_foundation(package, bottom, width, rule, status):
    package.media |= {"soil_depth": "1000 ft", "profile": [LAYER | {"bottom": bottom}]}
    package.media["foundation_dimensions"][1] = width
    assert only(package.check(), rule).status == status


@pytest.mark.parametrize(("modulus", "status"), [("800 MPa", "pass"), ("250 MPa", "pass"), ("150 MPa", "review")])
def test_a_modulus_at_another_strain_blocks_where_its_velocity_is_under_the_minimum(package, modulus, status):
    package.media["profile"] = [LAYER | {"shear_modulus": modulus}]
    finding = only(package.check(), "srp.soil-properties-agree")
    assert (finding.status, bool(finding.caution)) == (status, status == "pass")


def test_bedrock_and_concrete_fill_need_no_bounds(package):
    filled = BY_THICKNESS.replace("Weathered rock,90,70,145,2131,2600,3172", "Concrete,90,70,145,,6000,")
    package.profile.write_text(filled + "4,Rock,160,100,160,,3000,,0.3,0.5\n")
    assert package.check().verdict == "pass"


def test_a_soft_layer_is_one_matter_and_not_two(package):
    package.profile.write_text(BY_THICKNESS.replace("1230,1500", "740,900"))
    package.media["soft_soil_studies"] = "CALC-0017 Rev. 1"
    reviewed = [one for one in package.check().findings if one.status in NEEDS_ATTENTION]
    assert (len(reviewed), len({one.group for one in reviewed})) == (2, 1)


def test_the_layers_damping_stands_for_the_soils(package):
    package.manifest["damping"] = [one for one in package.manifest["damping"] if one["type"] != "soil"]
    assert only(package.check(), "srp.soil-damping").status == "missing"
    package.profile.write_text(BY_THICKNESS)
    result = package.check()
    assert (result.verdict, only(result, "srp.layer-damping-basis").status) == ("pass", "manual")
