"""Unrelated motions, for the screens that look for copies."""

import numpy as np
from scipy import signal


def filtered_noise(seed, band, seconds, step):
    noise = np.random.default_rng(seed).normal(size=round(seconds / step))
    shaped = signal.sosfilt(signal.butter(2, band, "bandpass", fs=1 / step, output="sos"), noise)
    shaped *= signal.windows.tukey(noise.size, 0.5)
    return shaped / np.linalg.norm(shaped)
