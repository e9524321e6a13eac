"""The 210 case histories of Cetin et al. (2018), each as a boring with one sample."""

import csv
import re
from collections import Counter, defaultdict
from pathlib import Path

import numpy as np

from tests.packages import findings

PSF_KPA, FOOT_M, WATER_PCF = 0.0478803, 0.3048, 62.4
LABELS = {"Yes": "Liquefied", "No/Yes": "Marginal", "No": "Did not liquefy"}


def boring(case):
    """The water table and the unit weight are those that give the case's own two stresses."""
    depth, total, effective = (float(case[key]) for key in ("crit_depth_m", "sigma_v_psf", "sigma_eff_psf"))
    # Case 165 has more effective than total stress. It liquefied, so it is taken as just saturated.
    head_ft = max(total - effective, 1) / WATER_PCF
    overburden = min(1.7, 2.2 / (1.2 + (total - head_ft * WATER_PCF) * PSF_KPA / 101.315))
    rod = (0.75, 0.8, 0.85, 0.95, 1)[np.searchsorted([3, 4, 6, 10], depth, "right")]
    blows = float(case["N1_60"]) / overburden / rod
    return {
        "name": case["case"],
        "groundwater_depth": f"{max(depth - head_ft * FOOT_M, 0):.5f} m",
        "hammer_energy_pct": 60,
        "layers": [{"bottom": f"{depth} m", "unit_weight": f"{total * PSF_KPA / depth:.5f} kN/m3"}],
        "samples": [{"depth": f"{depth} m", "blows": round(blows, 4), "fines_pct": float(case["FC"])}],
    }


def test_no_site_that_liquefied_passes_and_the_manual_has_the_counts(samples, draft):
    text = (samples / "liquefaction" / "cetin2018_spt_case_histories.csv").read_text("utf-8")
    by_motion = defaultdict(list)
    for case in csv.DictReader(text.splitlines()):
        by_motion[float(case["amax_g"]), float(case["Mw"])].append(case)
    counts = Counter()
    for (pga_g, magnitude), cases in by_motion.items():
        package = draft()
        section = {"pga_g": pga_g, "magnitude": magnitude, "borings": list(map(boring, cases))}
        package.manifest |= {"rulesets": ["liquefaction"], "liquefaction": section}
        found = findings(package.check(), "liquefaction.factor-of-safety").values()
        for case, finding in zip(cases, found, strict=True):
            status = "pass" if finding.message.startswith("Too dense") else finding.status
            counts[LABELS[case["liquefied_raw"]], status] += 1
    assert counts.total() == 210
    assert counts["Liquefied", "pass"] == counts["Marginal", "pass"] == 0
    assert counts["Did not liquefy", "pass"] >= 45
    manual = (Path(__file__).parents[3] / "docs" / "reference" / "liquefaction.md").read_text("utf-8")
    rows = {label: re.search(rf"\| {label} \| (\d+) \| (\d+) \| (\d+) \|", manual) for label in LABELS.values()}
    printed = {label: list(map(int, row.groups())) for label, row in rows.items()}
    assert printed == {label: [counts[label, status] for status in ("fail", "review", "pass")] for label in rows}
    assert sum(map(sum, printed.values())) == 210
