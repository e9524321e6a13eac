"""The screen may let unrelated records through. It must not lose a copy."""

import numpy as np
import pytest

from checker.seismic.motion.copy_screen import SUSPECT_SCORE, scores, suspects
from checker.seismic.motion.correlation import traces_of
from tests.seismic.motion.synthetic import filtered_noise

STEP = 0.01
# The band in hertz, and the seconds of motion.
KINDS = [((0.3, 9), 24), ((0.5, 2), 40), ((5, 35), 12), ((1, 6), 8)]


def motion(seed, band, seconds):
    return filtered_noise(seed, band, seconds, STEP)


def at_share(record, share):
    return int(np.searchsorted(np.cumsum(record**2), share * np.sum(record**2)))


DISGUISES = {
    "delayed and negated": lambda copy: np.pad(-copy, (777, 0)),
    "reversed": lambda copy: copy[::-1],
    "wrapped in half": lambda copy: np.roll(copy, -at_share(copy, 0.5)),
    "cut in half": lambda copy: copy[at_share(copy, 0.5) :],
}


@pytest.mark.parametrize("disguise", DISGUISES)
@pytest.mark.parametrize(("correlation", "margin"), [(1, 2), (0.9, 1.5), (0.7, 1)])
def test_every_copy_scores_above_the_threshold(disguise, correlation, margin):
    for seed, kind in enumerate(KINDS * 5):
        original = motion(seed, *kind)
        copy = correlation * original + np.sqrt(1 - correlation**2) * motion(100 + seed, *kind)
        score = scores(traces_of([(original, STEP), (DISGUISES[disguise](copy), STEP)]))[0, 1]
        assert score >= margin * SUSPECT_SCORE


def test_copies_are_among_the_suspects_of_a_mixed_suite_and_most_pairs_are_not():
    originals = [motion(seed, *kind) for seed, kind in enumerate(KINDS * 20)]
    copies = [disguise(originals[5 * index]) for index, disguise in enumerate(DISGUISES.values())]
    traces = traces_of([(record, STEP) for record in (*originals, *copies)])
    listed = list(suspects(traces, range(len(traces))))
    assert [others[0] for others in listed[len(originals) :]] == [0, 5, 10, 15]
    assert sum(map(len, listed)) < 0.2 * len(traces) ** 2


def test_a_record_is_not_tried_against_its_own_group():
    traces = traces_of([(motion(0, *KINDS[0]), STEP)] * 3)
    assert list(suspects(traces, [0, 0, 1])) == [[2], [2], [0, 1]]
