"""Files as other programs write them: each is read, or refused as what it is."""

import io
import math
import unicodedata
import zipfile

import numpy as np
import openpyxl
import pytest

import checker
from checker.errors import InputError
from checker.formats.hazard.read import read_hazard
from checker.formats.readings import ReadOptions, Source
from checker.formats.records.read import read_record
from checker.formats.spectra.read import read_spectrum
from checker.formats.tables.table import read_table
from checker.package.convert import convert
from tests.packages import findings, statuses

ORDINATES = "0.5 0.2\n2.5 0.9\n33 0.3\n"
SAMPLES = [0.1 * math.sin(index / 3) for index in range(40)]
OPENQUAKE = "#,,,\"generated_by='OpenQuake engine 3.23.0', kind='mean', investigation_time=1.0, imt='PGA'\"\n"


def text(content, name="data.txt"):
    return Source(name, content.encode())


def workbook(rows, *replacements):
    book, saved, changed = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(saved)
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(changed, "w") as new:
        for name in old.namelist():
            data = old.read(name)
            for before, after in replacements:
                data = data.replace(before, after)
            new.writestr(name, data)
    return Source("data.xlsx", changed.getvalue())


@pytest.mark.parametrize(
    ("head", "damping_pct"),
    [
        (" FREQ.(HZ)   D= 0.020\n", 2),
        ("h=0.07\nFreq(Hz) Sa\n", 7),
        ("Shaft of D = 0.25 m\nFreq(Hz) Sa\n", None),
    ],
)
def test_a_letter_and_a_fraction_state_a_damping(head, damping_pct):
    assert read_spectrum(text(head + ORDINATES), ReadOptions(units="g")).damping_pct == damping_pct


@pytest.mark.parametrize(
    "head",
    [
        "# Rock to surface -- Transfer Function\nFreq(Hz) Run1\n",
        "# Acceleration amplification factors\nFreq(Hz) Mean\n",
        "# V/H ratios for the GMRS\nFreq(Hz) Value\n",
        "Freq(Hz) Amplification\n",
    ],
)
def test_ratios_are_no_spectrum(head):
    with pytest.raises(InputError, match="holds ratios"):
        read_spectrum(text(head + ORDINATES), ReadOptions(units="g"))


@pytest.mark.parametrize(
    "head", ["# Vertical GMRS, from the V/H ratios\nFreq(Hz) GMRS\n", "# Amplification factors\nFreq(Hz) Sa(g)\n"]
)
def test_a_spectrum_may_mention_ratios(head):
    assert read_spectrum(text(head + ORDINATES), ReadOptions(units="g")).sa_g.tolist() == [0.2, 0.9, 0.3]


@pytest.mark.parametrize("quantity", ["STRESS", "STRAIN"])
def test_a_layers_stress_or_strain_is_no_record(quantity):
    cards = "\n".join("".join(f"{value:10.6f}" for value in SAMPLES[at : at + 8]) for at in range(0, 40, 8))
    source = text(f" quake.acc        {quantity}loose sand       AT TOP OF LAYER   3\n{cards}\n")
    with pytest.raises(InputError, match=f"holds {quantity.lower()}"):
        read_record(source, ReadOptions(units="g", time_step_s=0.01))


def beside_spectra(samples):
    rows = [["Time (sec)", "Accel (g)", None, "Period (sec)", "PSA (g)", None, "Frequency (Hz)", "Amplitude (g-sec)"]]
    for row in range(50):
        record = [row / 100, samples[row]] if row < len(samples) else [None, None]
        rows.append([*record, None, *([1.3**row / 100, 0.2] if row < 20 else [None] * 2), None, row + 1, 0.001])
    return workbook(rows)


def test_a_record_may_end_above_the_spectra_beside_it():
    record = read_record(beside_spectra(SAMPLES), ReadOptions())
    assert record.time_step_s == pytest.approx(0.01)
    np.testing.assert_allclose(record.accel_g, SAMPLES)


def test_a_record_beside_spectra_may_not_lack_a_sample():
    with pytest.raises(InputError, match="empty"):
        read_record(beside_spectra([*SAMPLES[:-1], None]), ReadOptions())


def test_sites_that_are_named_by_numbers_are_not_offered_by_their_rows():
    source = text(OPENQUAKE + "custom_site_id,lon,lat,poe-0.1,poe-0.2\n2,10.0,45.0,1e-3,1e-4\n1,10.5,45.0,2e-3,2e-4\n")
    with pytest.raises(InputError) as refusal:
        read_hazard(source, ReadOptions())
    assert refusal.value.problems[0].mend.endswith("Its sites are '2' at 10.0, 45.0; '1' at 10.5, 45.0.")
    assert read_hazard(source, ReadOptions(site="1")).curves[0].annual_frequency[0] == pytest.approx(-math.log(0.998))


def test_a_hazard_map_has_its_return_period_in_its_name():
    content = "#,,,\"generated_by='OpenQuake engine 3.23.0'\"\nlon,lat,PGA,SA(0.2),SA(1.0)\n10.0,45.0,0.3,0.7,0.25\n"
    (found,) = read_hazard(text(content, "hazard_map-mean-10000y_1.csv"), ReadOptions()).spectra
    assert (found.annual_frequency, found.spectrum.pga_g) == (1e-4, 0.3)
    assert dict(zip(found.spectrum.frequency_hz, found.spectrum.sa_g, strict=True)) == {1: 0.25, 5: 0.7}
    with pytest.raises(InputError, match="one return period"):
        read_hazard(text(content, "map.csv"), ReadOptions())


def test_ags_is_named():
    with pytest.raises(InputError, match="AGS format"):
        read_table(text('"GROUP","ISPT"\r\n"HEADING","LOCA_ID","ISPT_TOP"\r\n"DATA","B-1","3.00"\r\n'), ReadOptions())


STRICT = [
    (f"schemas.openxmlformats.org/{part}/2006/".encode(), f"purl.oclc.org/ooxml/{part}/".encode())
    for part in ("spreadsheetml", "officeDocument", "drawingml")
]


@pytest.mark.parametrize("replacements", [STRICT, [(b"Depth (m)", b"Depth_x000D_\n(m)")]], ids=["strict", "line end"])
def test_workbooks_as_excel_can_save_them(replacements):
    table = read_table(workbook([["Depth (m)", "Blows"], [3, 34], [6, 7]], *replacements), ReadOptions())
    assert table.numbers(table.require("depth")).tolist() == [3, 6]


@pytest.mark.parametrize(("in_table", "in_manifest"), [("NFC", "NFD"), ("NFD", "NFC")])
def test_composed_and_decomposed_accents_are_one_name(draft, in_table, in_manifest):
    package, name = draft("risk"), "Pompe-é"
    table = unicodedata.normalize(in_table, f"name,median_g,beta_r,beta_u\n{name},1.6,0.24,0.32\n")
    (package.folder / "parts.csv").write_text(table, encoding="utf-8")
    kept = {key: package.manifest["risk"][key] for key in ("ground_motion", "hazard_curve", "design_level_g")}
    package.manifest["risk"] = kept | {"components": {"file": "parts.csv"}, "damage_states": {"core-damage": "NAME"}}
    manifest = package.save() / "package.yaml"
    manifest.write_text(manifest.read_text().replace("NAME", unicodedata.normalize(in_manifest, name)), "utf-8")
    assert list(findings(checker.check(manifest), "risk.component-frequency")) == [name]


def test_a_name_with_a_space_after_it_converts(draft):
    package, rule = draft("liquefaction"), "liquefaction.factor-of-safety"
    plain = statuses(package.check(), rule)
    package.manifest["liquefaction"]["borings"][0]["name"] += " "
    convert(package.save() / "package.yaml", package.folder / "other.xlsx")
    assert statuses(checker.check(package.folder / "other.xlsx"), rule) == plain
