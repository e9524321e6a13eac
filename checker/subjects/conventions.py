"""The numerical conventions in words, for the result and the report."""

from collections.abc import Iterable

from checker.subjects.study import Conventions

_RECORDS = {
    "response_spectrum": (
        "Exact solution for a record that is linear between samples and rises from and returns to zero over one "
        "step. The peak is that of the continuous response, free vibration included, to 0.2 %."
    ),
    "frequency_grids": (
        "Approach 2: 100 points a decade from 0.1 Hz. Approach 1: Table 3.7.1-1, continued in steps of 3 Hz. Only "
        "the points inside the range of interest count."
    ),
    "strong_motion": "From 5 % to 75 % of Arias intensity. Total duration is samples × time step.",
    "correlation": "Pearson's, at zero lag, of whole records; the shorter padded, the coarser resampled.",
    "copies": (
        "The peak normalised cross-correlation over all lags, linear and circular. In a large suite it is computed "
        "for the pairs that a screen on their Fourier transforms finds alike."
    ),
    "psd": (
        "2|F|²/(2πT) of the strong motion or the declared window, untapered, per rad/s, averaged from 0.8 to 1.2 "
        "times each frequency. The target is not smoothed."
    ),
    "high_frequency_site": (
        "CEUS rock, or a design spectrum that peaks at a high frequency; for the PSD a stated class governs. "
        "With no class stated, a site whose GMRS or "
        "FIRS is given is held to the same bands; a package with neither is not."
    ),
    "suites": "The arithmetic mean of spectra and of PSDs, by direction. A derived target takes the mean duration.",
}
_CURVES = {
    "curves": (
        "Log-log between points. Two curves are compared at the points of both, over the range of the one to be "
        "enveloped. Nothing is extrapolated; a spectrum's PGA stands at 100 Hz and above."
    ),
    "printed_digits": (
        "An ordinate of a table with three figures or more is known to half a unit in its last digit. Curves that "
        "differ by less than that, and by 1 % at most, are equal to the digits given. No record gets this allowance."
    ),
}
_HAZARD = {"hazard": "Log-log. A probability p in T years is the rate -ln(1 - p)/T. A level off the curve is missing."}
_RISK = {
    "fragility": "Lognormal. The HCLPF is the 1 % point of the mean fragility, 2.326 β below the median.",
    "failure_frequency": (
        "The fragility convolved with the hazard curve, whose end slopes are continued. Plant logic is combined "
        "exactly: a component named twice is one event, and different components fail independently."
    ),
}
_SOIL = {"soil_stresses": "Vertical, from the layers' unit weights, with hydrostatic pressure below the water table."}
_BY_TOPIC = {
    "spectra": _CURVES,
    "time_histories": _RECORDS | _CURVES,
    "site": _CURVES,
    "hazard": _HAZARD | _CURVES,
    "risk": _HAZARD | _RISK,
    "liquefaction": _SOIL,
}


def in_words(conventions: Conventions, scope: Iterable[str]) -> dict[str, str]:
    return {
        "spectral_acceleration": conventions.spectral_acceleration,
        **{name: text for topic in scope for name, text in _BY_TOPIC.get(topic, {}).items()},
        "limits": "Nothing is rounded before a comparison; values within a relative 1e-9 count as equal.",
    }
