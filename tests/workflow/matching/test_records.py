"""What comes out of matching, as the ordinary check and another solver read it."""

import math

import numpy as np
import pytest
import yaml
from scipy import signal

import checker
from checker.workflow.matching.run import match_package
from tests.packages import example_record, findings

SET = ("h1", "h2", "v")


def entry(seeds, key="h1"):
    manifest = yaml.safe_load((seeds.out / "package.yaml").read_bytes())
    return manifest["earthquakes"]["sse"]["time_histories"]["sets"][0][key]


def scipy_peak(accel, step, hertz, damping=0.05):
    omega, fine = 2 * math.pi * hertz, 8
    b, a, _ = signal.cont2discrete(([omega**2], [1, 2 * damping * omega, omega**2]), step / fine, "foh")
    padded = np.pad(accel, (0, 1000))
    record = np.interp(np.arange(padded.size * fine) / fine, np.arange(padded.size), padded)
    return np.abs(signal.lfilter(b[0], a, record)).max()


def test_a_set_passes_with_margin_and_keeps_its_seeds(seeds):
    result = seeds.match(seeds.package(components=SET, duration_s=17))
    assert result.verdict == "pass"
    assert not seeds.amiss(result)
    assert entry(seeds)["seed"] == {"file": "0h1.txt", "units": "g", "time_step_s": 0.01}
    assert entry(seeds)["matched"]["by"] == f"seischeck {checker.__version__}"
    assert [note.split()[0] for note in entry(seeds)["matched"]["notes"]] == ["Resampled", "Padded"]

    times, accel = seeds.written()
    seed = seeds.motion(1, duration_s=17)
    assert times[1] == 0.005 and times[-1] >= 20
    assert np.corrcoef(accel[: 2 * seed.size : 2], seed)[0, 1] > 0.8
    husid = [np.cumsum(one**2) / np.sum(one**2) for one in (accel[::2], seed)]
    assert np.abs(husid[0][: seed.size] - husid[1]).max() < 0.08
    velocity = np.cumsum(accel)
    for motion in (accel, velocity, np.cumsum(velocity)):
        assert np.abs(motion[[0, -1]]).max() < 1e-3 * np.abs(motion).max()
    # The corners of RG 1.60 at 5 % and 0.3 g.
    for hertz, target_g in ((0.25, 0.1415), (2.5, 0.939), (9, 0.783), (33, 0.3)):
        assert 1 < scipy_peak(accel, 0.005, hertz) / target_g < 1.3


def test_approach_1_holds_at_every_damping_without_great_excess(seeds):
    package = seeds.package()
    package.histories["approach"], package.sse["damping_pct"] = 1, [2, 5, 10]
    result = seeds.match(package)
    assert not seeds.amiss(result)
    assert [f.status for name, f in findings(result, "srp.a1.points-below").items() if "h1" in name] == ["pass"] * 3
    accel = seeds.written()[1]
    assert 1 < scipy_peak(accel, 0.005, 2.5, 0.02) / (0.3 * 4.25) < 1.35
    assert findings(result, "srp.mean-ratio")["sse/S0/h1"].value < 1.15 and np.abs(accel).max() < 1.15 * 0.3


def test_a_suite_passes_in_the_mean_and_keeps_its_scatter(seeds):
    result = seeds.match(seeds.package(sets=4))
    assert not seeds.amiss(result)
    assert findings(result, "srp.psd")["sse/mean/h1"].status == "pass"
    assert np.mean([findings(result, "srp.mean-ratio")[f"sse/S{n}/h1"].value for n in range(4)]) < 1.05
    hertz = np.geomspace(0.3, 20, 80)
    spectra = np.array([checker.response_spectrum(seeds.written(f"sse-S{n}-h1")[1], 0.005, hertz) for n in range(4)])
    assert (spectra.max(axis=0) / spectra.min(axis=0)).max() > 1.3
    assert (spectra / spectra.mean(axis=0)).max() < 1.4


def test_a_high_frequency_target_gets_a_finer_step(seeds):
    package = seeds.package(time_step=0.005)
    (package.folder / "rock.csv").write_text("frequency_hz,sa_g\n0.1,0.008\n1,0.15\n10,0.55\n25,0.7\n50,0.6\n100,0.3\n")
    package.manifest["spectra"]["design-h"] = {"file": "rock.csv"}
    result = seeds.match(package)
    assert not seeds.amiss(result)
    assert findings(result, "srp.psd")["sse/S0/h1"].status == "pass"
    assert seeds.written()[0][1] == 0.0025


def test_a_users_limits_are_met(seeds):
    own = seeds.rules(
        "extends: srp-3.7.1\n"
        "override: {srp.a2.upper-bound: {limit: 1.12}, srp.independence: {limit: 0.02},\n"
        "  srp.total-duration: {limit: 30}}\n"
        "rules:\n"
        "  - {id: own.peak, title: Peak, clause: '1', basis: text, topic: time_histories, for_each: component,\n"
        "     require: pga_g <= 0.32}"
    )
    result = seeds.match(seeds.package(components=("h1", "h2")), rulesets=own)
    assert not seeds.amiss(result)
    assert findings(result, "srp.a2.upper-bound")["sse/S0/h1"].value < 1.12
    (times, h1), (_, h2) = seeds.written(), seeds.written("sse-S0-h2")
    assert abs(np.corrcoef(h1, h2)[0, 1]) < 0.02
    assert times[-1] >= 30 and np.abs(h1).max() < 0.32


def test_the_ranges_of_the_controlling_events_are_met(seeds):
    package = seeds.package()
    package.histories["controlling_events"] = {"horizontal": {"v_over_a_cm_s_per_g": [130, 140], "ad_over_v2": [4, 5]}}
    result = seeds.match(package)
    assert not seeds.amiss(result)
    assert findings(result, "srp.peak-ratios")["sse/S0/h1"].status == "pass"


def test_a_range_that_cannot_be_met_is_given_up_for_the_spectrum(seeds):
    package = seeds.package()
    package.histories["controlling_events"] = {"horizontal": {"v_over_a_cm_s_per_g": [10, 20], "ad_over_v2": [4, 8]}}
    matching = match_package(package.save(), seeds.out, jobs=1)
    assert seeds.amiss(checker.check(seeds.out)) == {("srp.peak-ratios", "sse/S0/h1")}
    assert "V/A stays too high" in matching.accounts[0].faults[0]


def test_records_that_pass_are_left_as_they_are(seeds, draft):
    package = draft("compliant")
    assert seeds.match(package).verdict == "pass"
    assert yaml.safe_load((seeds.out / "package.yaml").read_bytes()) == package.manifest
    assert (seeds.out / "h1.txt").read_bytes() == (package.folder / "h1.txt").read_bytes()


def test_a_record_that_needs_only_a_factor_gets_only_that(seeds, draft):
    package = draft("compliant")
    package.histories["sets"][0]["h2"]["scale"] = 0.5
    assert seeds.match(package).verdict == "pass"
    assert (entry(seeds, "h1"), entry(seeds, "h2")["seed"]) == ({"file": "h1.txt"}, {"file": "h2.txt", "scale": 0.5})
    accel, given = seeds.written("sse-A-h2")[1], example_record("h2")
    assert accel == pytest.approx(given * accel.std() / given.std(), abs=1e-8)


def test_correlated_components_are_made_independent(seeds):
    package = seeds.package(components=("h1", "h2"))
    package.record("0h2.txt", seeds.motion(2) + 0.4 * seeds.motion(1), 0.01)
    assert findings(package.check(), "srp.independence")["sse/S0/h1+h2"].value > 0.3
    assert not seeds.amiss(seeds.match(package))


def test_a_copy_is_named_and_not_disguised(seeds):
    package = seeds.package(components=("h1", "h2"))
    package.record("0h2.txt", -2 * seeds.motion(1), 0.01)
    matching = match_package(package.save(), seeds.out, jobs=1)
    assert "same motion as SSE, set S0, H1" in matching.accounts[1].faults[0]
    assert ("srp.independence", "sse/S0/h1+h2") in seeds.amiss(checker.check(seeds.out))


def test_a_short_strong_motion_is_named_and_not_stretched(seeds):
    matching = match_package(seeds.package(duration_s=6).save(), seeds.out, jobs=1)
    assert ("srp.strong-motion-duration", "sse/S0/h1") in seeds.amiss(checker.check(seeds.out))
    (fault,) = [fault for fault in matching.accounts[0].faults if "strong motion is too short" in fault]
    assert "Look for a recording with at least 6 s" in fault


@pytest.mark.parametrize("time_step, top_hz", [(0.05, 10), (0.01, 6)])
def test_content_that_a_seed_lacks_is_named_and_not_made_up(seeds, time_step, top_hz):
    package, motion = seeds.package(time_step=time_step), seeds.motion(1, time_step)
    lines = np.fft.rfftfreq(motion.size, time_step)
    package.record("0h1.txt", np.fft.irfft(np.fft.rfft(motion) * (lines <= top_hz), motion.size), time_step)
    matching = match_package(package.save(), seeds.out, jobs=1)
    assert "too little content from" in matching.accounts[0].faults[0]
    result = checker.check(seeds.out)
    for rule in ("srp.psd", "srp.a2.lower-bound"):
        finding = findings(result, rule)["sse/S0/h1"]
        assert finding.status == "fail" and min(band["from"] for band in finding.bands) > 0.7 * top_hz


def test_a_made_record_is_not_passed_off_as_a_recorded_seed(seeds):
    package = seeds.package()
    package.histories["sets"][0]["h1"]["seed"] = "random"
    seeds.match(package)
    assert entry(seeds)["seed"] == "random"


def test_recorded_seeds_pass(seeds, samples, draft):
    package = draft("compliant")
    for key, ending in zip(SET, ("E", "N", "V"), strict=True):
        (package.folder / f"{key}.txt").write_bytes((samples / f"seeds/RSN1616_DUZCE_362-{ending}.AT2").read_bytes())
    matching = match_package(package.save(), seeds.out, jobs=1)
    assert matching.result["verdict"] == "pass"
    assert not any(finding["sensitive_to"] for finding in matching.result["findings"])
    assert min(account.likeness for account in matching.accounts) > 0.7
