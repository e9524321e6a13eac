# Grids and formulas of SRP 3.7.1, "Seismic Design Parameters", Draft Revision 4. Basis: text.

# Table 3.7.1-1. The last step continues to the top of the range of interest.
approach_1_grid:
  - {from_hz: 0.2, step_hz: 0.10}
  - {from_hz: 3.0, step_hz: 0.15}
  - {from_hz: 3.6, step_hz: 0.20}
  - {from_hz: 5.0, step_hz: 0.25}
  - {from_hz: 8.0, step_hz: 0.50}
  - {from_hz: 15.0, step_hz: 1.0}
  - {from_hz: 18.0, step_hz: 2.0}
  - {from_hz: 22.0, step_hz: 3.0}

# II.1.B, Approach 2 (b).
approach_2_grid: {origin_hz: 0.1, per_decade: 100, damping_pct: 5}

# II.1.B: the shares of Arias intensity between which the strong motion lies.
strong_motion: [0.05, 0.75]

# Appendix A: the PSD is averaged over this share of each frequency, on either side.
psd_half_width: 0.2

# Appendix A, Equation 2, at 1 g: m2_s3 × (f / reference_hz) ^ exponent, from from_hz up.
appendix_a:
  - {from_hz: 0, m2_s3: 0.419, reference_hz: 2.5, exponent: 0.2}
  - {from_hz: 2.5, m2_s3: 0.419, reference_hz: 2.5, exponent: -1.8}
  - {from_hz: 9.0, m2_s3: 0.0418, reference_hz: 9.0, exponent: -3}
  - {from_hz: 16.0, m2_s3: 0.00742, reference_hz: 16.0, exponent: -8}
