import pytest

from tests.packages import only, statuses


def test_damping_values(draft):
    package = draft("complete")
    wall = {"item": "Wall", "type": "reinforced-concrete", "earthquake": "sse", "pct": 7}
    package.manifest["damping"] = [
        wall,
        wall | {"earthquake": "obe"},
        wall | {"item": "Tested", "pct": 9, "test_data": "TR-1"},
        wall | {"item": "Untested", "pct": 9, "test_data": False},
        wall | {"item": "Fill", "type": "soil", "pct": 16},
    ]
    package.histories["approach"] = 1
    result = package.check(scope="damping")
    assert statuses(result, "srp.damping") == {
        "Wall/sse": "pass",
        "Wall/obe": "fail",
        "Tested": "review",
        "Untested": "fail",
    }
    assert list(statuses(result, "srp.damping-covered").values()) == ["pass", "not_applicable", "review", "review"]
    assert statuses(result, "srp.soil-damping") == {"Fill": "fail"}


def test_an_analysed_obe_and_a_soil_site_need_their_damping(draft):
    package = draft("complete")
    package.manifest["earthquakes"]["obe"]["analysed"] = True
    package.manifest["damping"].pop()
    result = package.check(scope="damping")
    assert statuses(result, "srp.damping")["damping/obe"] == only(result, "srp.soil-damping").status == "missing"


@pytest.fixture
def package(draft):
    package = draft("complete")
    package.manifest["scope"] = ["supporting_media"]
    package.media = package.manifest["structures"][0]["supporting_media"]
    return package


@pytest.mark.parametrize(
    ("change", "status", "value"),
    [
        ({}, "pass", 1450),
        ({"embedment_depth": "4.572 m"}, "pass", 1150),
        ({"embedment_depth": "14.9 ft"}, "fail", 850),
        ({"embedment_depth": "0 ft", "soft_soil_studies": "CALC-3"}, "review", 850),
        ({"embedment_depth": "250 ft"}, "missing", None),
        ({"soil_depth": "300 ft"}, "missing", None),
        ({"profile": [{"bottom": "20 m", "shear_wave_velocity": "400 m/s"}, {"bottom": "90 m"}]}, "missing", None),
        ({"profile": [{"bottom": "20 m", "shear_wave_velocity": "300 m/s"}, {"bottom": "90 m"}]}, "fail", 300 / 0.3048),
    ],
)
def test_only_layers_below_the_foundation_count(package, change, status, value):
    package.media |= change
    finding = only(package.check(), "srp.shear-wave-velocity")
    assert (finding.status, finding.value) == (status, pytest.approx(value))


def test_what_is_not_described_is_named(package):
    del package.media["layering"]
    (package.folder / "profile.csv").write_text("Bottom (m);Vs (m/s);Density (kg/m3)\n20,5;400;2000\n90;600;\n")
    finding = only(package.check(), "srp.media-described")
    assert finding.status == "missing"
    assert "layering, profile.shear_modulus, profile.poisson_ratio, profile.density" in finding.message
