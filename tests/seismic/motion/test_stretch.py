"""In a large suite, a stretched copy is compared in full only if it is its original's likeliest partner."""

import numpy as np
import pytest
from scipy import signal

from checker.seismic.motion.correlation import traces_of
from checker.seismic.motion.stretch import LOG_STEP, Stretches
from tests.seismic.motion.synthetic import filtered_noise

STEP = 0.02
# Even numbers of steps and odd ones, and the places halfway, up to the greatest stretch.
FACTORS = np.exp(LOG_STEP * np.array([1, 2, -2.5, 7, -12, 20.5, -33, 40, -51.5, 64, -74, 75]))


def motion(seed, seconds):
    return filtered_noise(seed, (0.3, 9), seconds, STEP)


def stretches_of(records):
    return Stretches(traces_of([(record, STEP) for record in records]))


@pytest.mark.parametrize("seconds", [15, 40, 120])
@pytest.mark.parametrize("correlation", [1, 0.9])
def test_each_copy_is_paired_with_its_original_and_gives_its_factor(seconds, correlation):
    originals = [motion(seed, seconds) for seed in range(40)]
    copies = []
    for place, factor in enumerate(FACTORS):
        alike = correlation * originals[place] + np.sqrt(1 - correlation**2) * motion(100 + place, seconds)
        copies.append(signal.resample(alike, round(factor * alike.size)))
    stretches = stretches_of([*originals, *copies])
    assert stretches.likeliest(range(40 + len(copies)))[40:] == [[place] for place in range(len(copies))]
    for place, copy in enumerate(copies):
        assert stretches.factor(place, 40 + place) == pytest.approx(copy.size / originals[place].size, rel=LOG_STEP / 2)


def test_unrelated_and_flat_records_and_those_of_one_group_are_not_suspected():
    records = [motion(seed, 40) for seed in range(20)]
    stretches = stretches_of([*records, np.ones(500), signal.resample(records[0], 2100)])
    assert stretches.likeliest([*range(21), 0]) == [[]] * 22
