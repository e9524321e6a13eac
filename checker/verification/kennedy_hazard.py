"""Hazard curves tabulated by R. P. Kennedy, as (ground motion, annual frequency of exceedance)."""

import numpy as np

from checker.seismic.curves import Array

# "Performance-Goal Based (Risk Informed) Approach for Establishing the SSE", Table 6. Motions are 1 at 1e-4 a year.
_TABLE_6 = np.array(
    [
        (5e-2, 0.014, 0.018, 0.087, 0.046),
        (2e-2, 0.027, 0.034, 0.13, 0.072),
        (1e-2, 0.045, 0.055, 0.175, 0.100),
        (5e-3, 0.07, 0.089, 0.236, 0.139),
        (2e-3, 0.143, 0.169, 0.351, 0.215),
        (1e-3, 0.235, 0.275, 0.474, 0.334),
        (5e-4, 0.383, 0.424, 0.629, 0.511),
        (2e-4, 0.681, 0.709, 0.814, 0.762),
        (1e-4, 1.0, 1.0, 1.0, 1.0),
        (5e-5, 1.46, 1.41, 1.23, 1.22),
        (2e-5, 2.35, 2.13, 1.61, 1.51),
        (1e-5, 3.27, 2.88, 1.89, 1.76),
        (5e-6, 4.38, 3.65, 2.2, 2.05),
        (2e-6, 6.44, 4.62, 2.68, 2.42),
        (1e-6, 8.59, 5.43, 3.1, 2.72),
        (5e-7, 10.34, 6.38, 3.58, 3.06),
        (2e-7, 13.21, 7.9, 4.24, 3.56),
        (1e-7, 15.9, 9.28, 4.67, 3.84),
    ]
)
NORMALISED_CURVES: dict[str, tuple[Array, Array]] = {
    name: (_TABLE_6[:, column], _TABLE_6[:, 0])
    for column, name in enumerate(("EUS 1 Hz", "EUS 10 Hz", "California 1 Hz", "California 10 Hz"), start=1)
}

# "Overview of Methods for Seismic PRA and Margin Analysis" (1999), Table 2, in g.
REPRESENTATIVE_CURVE: tuple[Array, Array] = (
    np.array([0.039, 0.072, 0.117, 0.200, 0.302, 0.473, 0.661, 0.953, 1.254, 1.695, 2.161]),
    np.array([1e-2, 3e-3, 1e-3, 3e-4, 1e-4, 3e-5, 1e-5, 3e-6, 1e-6, 3e-7, 1e-7]),
)
