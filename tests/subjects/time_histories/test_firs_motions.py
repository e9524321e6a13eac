"""Records that belong to a structure's FIRS are held to that, by soil case, and not to the SSE."""

import numpy as np
import openpyxl
import pytest

import checker
from checker.package.convert import convert
from checker.seismic.curves import loglog
from checker.subjects.standards import rg160
from tests.packages import errors, findings, statuses

KEYS = ("h1", "h2", "v")
HERTZ = np.array([0.1, 0.25, 2.5, 3.5, 9, 33, 100])


def guide(pga_g):
    return {direction: {"rg160": direction, "pga_g": pga_g} for direction in ("horizontal", "vertical")}


def records(scale):
    """The example's, which meet RG 1.60 at 0.3 g times the scale."""
    return {"approach": 2, "sets": [{"name": "A"} | {key: {"file": f"{key}.txt", "scale": scale} for key in KEYS}]}


@pytest.fixture
def package(draft):
    """The SSE is 0.3 g, and the one structure's FIRS 0.15 g."""
    package = draft("compliant")
    del package.sse["time_histories"]
    package.manifest["structures"] = [{"name": "Reactor Building", "firs": guide(0.15)}]
    package.manifest["earthquakes"]["firs"] = {"Reactor Building": {"time_histories": records(0.5)}}
    return package


def by_case(package, **pga_g):
    columns = {
        f"{direction.title()} {case} (g)": level * loglog(HERTZ, *rg160(direction, 5))
        for case, level in pga_g.items()
        for direction in ("horizontal", "vertical")
    }
    table, header = np.c_[HERTZ, *columns.values()], ",".join(["Frequency (Hz)", *columns])
    np.savetxt(package.folder / "targets.csv", table, "%.6g", ",", header=header, comments="")
    cases = {"LB": "lower", "BE": "best", "UB": "upper"}
    package.manifest["earthquakes"]["firs"] = {
        f"RB {case}": {"structure": "Reactor Building", "soil_case": cases[case], "file": "targets.csv"}
        | {"time_histories": records(level / 0.3)}
        for case, level in pga_g.items()
    }
    return package.manifest["earthquakes"]["firs"]


def test_the_records_are_held_to_the_structures_firs(package):
    result = package.check()
    assert result.verdict == "pass"
    (first, *_) = (one for one in result.to_dict()["findings"] if one["rule"] == "srp.a2.lower-bound")
    assert (first["subject"], first["subject_label"]) == (
        "firs:Reactor Building/A/h1",
        "Reactor Building FIRS, set A, H1",
    )
    assert any("no time histories of its own" in one["text"] for one in result.to_dict()["assumptions"])
    package.manifest["structures"][0]["firs"] = guide(0.2)
    assert set(statuses(package.check(), "srp.a2.lower-bound").values()) == {"fail"}


def test_the_sse_keeps_its_own_records_and_a_standard_design_needs_them(package):
    package.manifest["application"] = "dc"
    assert statuses(package.check(), "srp.psd")["sse"] == "missing"
    package.sse["time_histories"] = records(0.5)
    found = statuses(package.check(), "srp.psd")
    assert (found["sse/A/h1"], found["firs:Reactor Building/A/h1"]) == ("fail", "pass")


def test_each_soil_case_takes_its_own_columns_of_one_table(package):
    motions = by_case(package, LB=0.1, BE=0.15, UB=0.2)
    assert package.check().verdict == "pass"
    motions["RB UB"]["time_histories"] = records(0.5)
    failed = {name for name, status in statuses(package.check(), "srp.a2.lower-bound").items() if status == "fail"}
    assert failed == {f"firs:RB UB/A/{key}" for key in KEYS}


def test_targets_that_fall_short_of_the_firs_are_put_to_the_reviewer(package):
    by_case(package, LB=0.1, UB=0.12)
    finding = findings(package.check(), "records.firs-target")["firs:RB LB/A/v"]
    assert (finding.status, finding.value) == ("review", pytest.approx(0.8, rel=1e-3))


def test_a_firs_that_is_not_given_is_missing(package):
    del package.manifest["structures"][0]["firs"]
    finding = findings(package.check(), "srp.a2.lower-bound")["firs:Reactor Building/A/h1"]
    assert finding.status == "missing" and "Reactor Building FIRS" in finding.message


def test_approach_1_takes_the_dampings_of_the_sse_and_of_the_structures(package):
    package.sse["damping_pct"] = [4, 7]
    motion = package.manifest["earthquakes"]["firs"]["Reactor Building"]
    motion["time_histories"]["approach"] = 1
    assert {name[-2:] for name in statuses(package.check(), "srp.a1.lower-bound")} == {"4%", "7%"}
    motion["damping_pct"] = [4]
    package.manifest["damping"] = [{"item": "Walls", "type": "reinforced-concrete", "earthquake": "sse", "pct": 7}]
    assert list(statuses(package.check(scope="damping"), "srp.damping-covered").values()) == ["review"]


@pytest.mark.parametrize(
    "keys, said",
    [
        ({"structure": "Reactor Bldg"}, "No structure is named 'Reactor Bldg'"),
        ({"soil_case": "lower"}, "(lower bound) has records twice"),
        ({"soil_case": "best"}, "no spectrum for this case"),
    ],
)
def test_what_cannot_be_placed_is_refused(package, keys, said):
    by_case(package, LB=0.15, UB=0.2)["RB UB"] |= keys
    assert any(said in error for error in errors(package.check()))


def test_a_workbook_holds_them_and_comes_out_of_matching_as_a_workbook(package, tmp_path):
    motions = by_case(package, LB=0.15, UB=0.2)
    motions["RB UB"]["time_histories"] = records(0.5) | {"matching": {"samples": 5000}}
    convert(package.save(), book := package.folder / "package.xlsx")
    (package.folder / "package.yaml").unlink()
    assert checker.check(book).verdict == "fail"
    assert checker.match(book, tmp_path / "out", jobs=1).verdict == "pass"
    assert sorted(path.name for path in (tmp_path / "out/matched").iterdir()) == [f"firs-RB_UB-A-{k}.txt" for k in KEYS]
    assert len(np.loadtxt(tmp_path / "out/matched/firs-RB_UB-A-v.txt")) == 5000
    written = openpyxl.load_workbook(tmp_path / "out/package.xlsx")
    assert "targets.csv" in [cell for row in written["FIRS motions"].values for cell in row]
    assert "matched/firs-RB_UB-A-v.txt" in [cell for row in written["FIRS records"].values for cell in row]
