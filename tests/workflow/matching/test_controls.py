"""What the analyst can ask for: nearness to the target, each record by itself, one sampling, and the best seeds."""

import numpy as np
import pytest
import yaml

import checker
from checker.package.time_histories import Controls
from checker.seismic.curves import loglog
from checker.subjects.standards import approach_2_grid, rg160
from checker.workflow.matching.run import match_package
from tests.packages import errors, example_record, findings, statuses

HERTZ = approach_2_grid(0.1, 50)
TARGET_G = 0.3 * loglog(HERTZ, *rg160("horizontal", 5))
SET = ("h1", "h2", "v")


def ratios(seeds, name="sse-S0-h1"):
    times, accel = seeds.written(name)
    return checker.response_spectrum(accel, times[1], HERTZ) / TARGET_G


def sets_written(seeds):
    return yaml.safe_load((seeds.out / "package.yaml").read_bytes())["earthquakes"]["sse"]["time_histories"]["sets"]


@pytest.mark.parametrize("margin, lowest, mean", [(None, 1.014, 1.05), (0, 1, 1.035), (8, 1.08, 1.12)])
def test_a_record_lies_just_above_its_target_and_the_margin(seeds, margin, lowest, mean):
    result = seeds.match(seeds.package(), margin=margin)
    assert not seeds.amiss(result)
    assert ratios(seeds).min() >= lowest and ratios(seeds).mean() < mean
    assert findings(result, "srp.mean-ratio")["sse/S0/h1"].value == pytest.approx(ratios(seeds).mean())
    assert np.abs(seeds.written()[1]).max() / 0.3 < 1.1 * lowest


def test_a_record_that_is_biased_high_has_a_caution_and_a_margin_brings_it_down(seeds, draft):
    def cautions(result):
        return [one["caution"] for one in result.to_dict()["findings"] if one["rule"] == "srp.mean-ratio"]

    package = draft("compliant")
    package.histories["sets"] = [{"name": "A", "h1": {"file": "h1.txt"}}]
    assert (checker.response_spectrum(example_record("h1"), 0.005, HERTZ) / TARGET_G).mean() > 1.1
    assert "biased high" in cautions(package.check())[0]
    assert not any(cautions(seeds.match(package, margin=1.4)))
    assert ratios(seeds, "sse-A-h1").mean() < 1.05


def test_each_record_of_a_suite_can_be_matched_by_itself(seeds):
    package = seeds.package(sets=4)
    package.histories["matching"] = {"each": True, "margin_pct": 10}
    result = seeds.match(package, margin=1.4)
    assert not seeds.amiss(result)
    assert [statuses(result, "srp.psd")[f"sse/{name}/h1"] for name in ("mean", "S0", "S3")] == ["pass"] * 3
    for number in range(4):
        own = ratios(seeds, f"sse-S{number}-h1")
        assert own.min() > 1 and own.max() < 1.3 and own.mean() < 1.05


def test_every_record_takes_the_step_and_length_that_are_asked_for(seeds):
    package = seeds.package(sets=4)
    late = np.concatenate([np.zeros(1500), seeds.motion(1), np.zeros(500)])
    package.histories["sets"][0]["h1"] = package.record("late.txt", late, 0.01, strong_motion_s=[18, 30])
    package.histories["sets"][1]["h1"] = package.record("fine.txt", seeds.motion(4, 0.004), 0.004)
    assert not seeds.amiss(seeds.match(package, time_step=0.005, samples=4608))
    for number in range(4):
        times, _ = seeds.written(f"sse-S{number}-h1")
        assert (times.size, times[1]) == (4608, 0.005)
    cut, fine = (member["h1"] for member in sets_written(seeds)[:2])
    start_s = 18 - cut["strong_motion_s"][0]
    assert 10 < start_s < 16 and f"It keeps the seed's {start_s:.3g} to" in cut["matched"]["notes"][1]
    assert np.corrcoef(seeds.written()[1][::2], late[round(100 * start_s) :][:2304])[0, 1] > 0.7
    assert "removes all above 100 Hz" in fine["matched"]["notes"][0]
    kept = np.interp(times, 0.004 * np.arange(5500), seeds.motion(4, 0.004))
    assert np.corrcoef(seeds.written("sse-S1-h1")[1], kept)[0, 1] > 0.7


def test_records_that_pass_are_only_padded(seeds, draft):
    assert seeds.match(draft("compliant"), samples=8192).verdict == "pass"
    assert seeds.written("sse-A-v")[1] == pytest.approx(np.pad(example_record("v"), (0, 8192 - 4800)), abs=1e-8)


@pytest.mark.parametrize(
    "options, said",
    [
        ({"time_step": 0.02}, "the rules allow 0.01 s"),
        ({"time_step": 0.005, "samples": 2048}, "last 10.24 s, and the rules ask for at least 20 s"),
        ({"time_step": float("nan")}, "--time-step cannot be nan"),
        ({"samples": 4096.5}, "a whole number"),
        ({"margin": 30}, "above the rules' upper limit"),
        ({"choose": 2}, "the package has 1"),
    ],
)
def test_what_cannot_be_had_is_refused(seeds, options, said):
    assert said in errors(seeds.match(seeds.package(), **options))[0]
    assert not seeds.out.exists()


def test_the_best_seeds_are_chosen_with_reasons(seeds):
    package = seeds.package(sets=0)

    def add(name, first, change=lambda motion: motion, step=0.01, duration_s=22, keys=SET):
        motions = {key: change(seeds.motion(first + k, step, duration_s)) for k, key in enumerate(keys)}
        entries = {key: package.record(f"{name}-{key}.txt", motion, step) for key, motion in motions.items()}
        package.histories["sets"].append({"name": name} | entries)

    def softer(motion):
        return np.fft.irfft(np.fft.rfft(motion) / (1 + np.fft.rfftfreq(motion.size, 0.01)), motion.size)

    add("brief", 1, duration_s=6)
    add("soft", 4, softer)
    add("coarse", 7, step=0.05)
    add("good", 1)
    add("twice", 1, lambda motion: np.roll(softer(motion) / 2 + motion, 50))
    add("partial", 10, keys=SET[:2])
    matching = match_package(package.save(), seeds.out, controls=Controls(choose=1), jobs=1)
    assert matching.result["verdict"] == "pass"
    assert [member["name"] for member in sets_written(seeds)] == ["good"]
    assert not list(seeds.out.glob("soft*"))
    assert "ranked 1 of 6" in sets_written(seeds)[0]["v"]["matched"]["notes"][0]
    lines = (seeds.out / "seed-ranking.txt").read_text("utf-8").splitlines()
    said = {line.split()[1].strip(","): line for line in lines[1:]}
    assert lines == matching.ranking and list(said)[:2] == ["good", "soft"] and "cannot" not in said["soft"]
    assert "strong motion is too short" in said["brief"] and "nothing above 10 Hz" in said["coarse"]
    assert "repeats a motion of good" in said["twice"] and "it has no V" in said["partial"]


def test_the_controlling_events_steer_the_choice(seeds):
    package = seeds.package(sets=2, components=SET)
    for k, key in enumerate(SET):
        package.record(f"1{key}.txt", seeds.motion(4 + k, duration_s=30), 0.01)
    package.histories["controlling_events"] = {
        axis: {"strong_motion_duration_s": [13.5, 20]} for axis in ("horizontal", "vertical")
    }
    matching = match_package(package.save(), seeds.out, controls=Controls(choose=1), jobs=1)
    assert "S1, chosen" in matching.ranking[1] and "strong motion is out of range" in matching.ranking[2]


@pytest.mark.parametrize("step, top_hz, status", [(0.02, 25, "review"), (0.005, 25, "review"), (0.005, 100, "pass")])
def test_a_seed_with_nothing_where_the_target_peaks_is_a_finding(seeds, draft, step, top_hz, status):
    package, motion = draft("compliant"), seeds.motion(1, step)
    (package.folder / "rock.csv").write_text("frequency_hz,sa_g\n0.1,0.008\n1,0.15\n10,0.55\n25,0.7\n50,0.6\n100,0.3\n")
    package.manifest["spectra"]["design-h"] = {"file": "rock.csv"}
    cut = np.fft.irfft(np.fft.rfft(motion) * (np.fft.rfftfreq(motion.size, step) <= top_hz), motion.size)
    package.histories["sets"][0]["h1"]["seed"] = package.record("seed.txt", cut, step)
    result = package.check()
    assert statuses(result, "srp.time-step")["sse/A/h1"] == "pass"
    assert statuses(result, "records.seed-band")["sse/A/h1"] == status
