"""The numerical conventions in words, for the result and the report."""

from checker.subjects.study import Conventions


def in_words(conventions: Conventions) -> dict[str, str]:
    return {
        "spectral_acceleration": conventions.spectral_acceleration,
        "response_spectrum": (
            "Exact solution for a record that is linear between samples and rises from and returns to zero over one "
            "step. The peak is that of the continuous response, free vibration included, to 0.2 %."
        ),
        "frequency_grids": (
            "Approach 2: 100 points a decade from 0.1 Hz. Approach 1: Table 3.7.1-1, continued in steps of 3 Hz. Only "
            "the points inside the range of interest count."
        ),
        "curves": (
            "Log-log between points. Two curves are compared at the points of both, over the range of the one to be "
            "enveloped. Nothing is extrapolated; a spectrum's PGA stands at 100 Hz and above."
        ),
        "strong_motion": "From 5 % to 75 % of Arias intensity. Total duration is samples × time step.",
        "correlation": "Pearson's, at zero lag, of whole records; the shorter padded, the coarser resampled.",
        "psd": (
            "2|F|²/(2πT) of the strong motion or the declared window, untapered, per rad/s, averaged from 0.8 to 1.2 "
            "times each frequency. The target is not smoothed."
        ),
        "suites": "The arithmetic mean of spectra and of PSDs, by direction. A derived target takes the mean duration.",
        "hazard": "Log-log. A probability p in T years is the rate -ln(1 - p)/T. A level off the curve is missing.",
        "limits": "Nothing is rounded before a comparison; values within a relative 1e-9 count as equal.",
    }
