# We do not hold the guide, and cite no clause of it.
format: 1
id: rg-1.208
title: NRC Regulatory Guide 1.208, A Performance-Based Approach to Define the Site-Specific Earthquake Ground Motion
includes: [hazard]
rules:
  - id: rg1208.gmrs
    title: GMRS against the hazard
    headline: GMRS over the performance-based spectrum
    clause: Performance-based GMRS
    basis: unverified
    topic: hazard
    for_each: gmrs_and_hazard
    requirement: >
      At each of the hazard's frequencies the horizontal GMRS is at least DF times the UHRS at {=h} a year, and at least
      {=floor_share} times the UHRS at a tenth of that.
    to_confirm:
      h: Hazard level of the UHRS
      df1: DF1 in DF = max(DF1, c × A_R^alpha)
      coefficient: The coefficient c in DF
      alpha: The exponent alpha in DF
      floor_share: Least share of the UHRS at a tenth of that level
    params: {limit: 1, h: 1e-4, df1: 1.0, coefficient: 0.6, alpha: 0.8, floor_share: 0.45}
    let: &required
      uhrs: uhrs_g(h)
      uhrs_tenth: uhrs_g(h / 10)
      a_r: uhrs_tenth / uhrs
      df: max(df1, coefficient * a_r ** alpha)
      required_g: max(df * uhrs, floor_share * uhrs_tenth)
    symbols: &required_symbols
      h: {symbol: H, unit: per year, label: Hazard level}
      df1: {symbol: DF_1, label: Least design factor}
      alpha: {symbol: α, label: Exponent of the design factor}
      coefficient: {symbol: c, label: Coefficient of the design factor}
      uhrs: {symbol: UHRS_H, unit: g, label: Uniform hazard spectrum}
      uhrs_tenth: {symbol: "UHRS_{H/10}", unit: g, label: Uniform hazard spectrum at a tenth of the level}
      a_r: {symbol: A_R, label: Slope of the hazard curve}
      df: {symbol: DF, label: Design factor}
      required_g: {symbol: "S_{req}", unit: g, label: Required spectrum}
      floor_share: {symbol: k, label: Least share of the rarer spectrum}
    concludes:
      met: At the hazard's frequencies, the GMRS is at least the performance-based spectrum
      unmet: The GMRS is below the performance-based spectrum that the hazard gives
      value: the lowest ratio
    require: sa_g / required_g >= limit
    bands_of: resampled(whole_sa_g, required_g) / resampled(required_g, whole_sa_g) >= limit
    quantity: Ratio of the GMRS to the required spectrum
    remedy: Compute the GMRS again from this hazard.
    show: [spectrum]
    draw: {Required: limit * required_g, UHRS: uhrs}
    tabulate:
      UHRS (g): uhrs
      UHRS at H/10 (g): uhrs_tenth
      A_R: a_r
      DF: df
      Required (g): required_g
      GMRS (g): sa_g
    examples:
      # At A_R = 32 the floor governs, 0.45 × 32; at 1.5, DF1; at 3, DF = 0.6 × 3^0.8 = 1.44493.
      - {given: &steep {uhrs_g(1e-4): [[5, 1]], uhrs_g(1e-5): [[5, 32]], sa_g: [[5, 14.4]], whole_sa_g: [[5, 1]]}, expect: pass, value: 1}
      - {given: {<<: *steep, sa_g: [[5, 14.401]]}, expect: pass}
      - {given: {<<: *steep, sa_g: [[5, 14.399]]}, expect: fail}
      - {given: {<<: *steep, uhrs_g(1e-5): [[5, 1.5]], sa_g: [[5, 1]]}, expect: pass}
      - {given: {<<: *steep, uhrs_g(1e-5): [[5, 1.5]], sa_g: [[5, 0.9999]]}, expect: fail}
      - {given: {<<: *steep, uhrs_g(1e-5): [[5, 3]], sa_g: [[5, 1.4450]]}, expect: pass}
      - {given: {<<: *steep, uhrs_g(1e-5): [[5, 3]], sa_g: [[5, 1.4449]]}, expect: fail}

  - id: rg1208.between-frequencies
    title: GMRS between the hazard's frequencies
    clause: Performance-based GMRS
    basis: practice
    topic: hazard
    for_each: gmrs_and_hazard
    requirement: >
      With the required spectrum drawn straight between the hazard's frequencies on log-log axes, the GMRS is nowhere
      under {=limit} times it. A GMRS is smoothed through those frequencies, and may so lie a little under the line.
      Past its peak it may fall to the PGA by {=rigid_hz} Hz, which is only noted.
    params: {limit: 0.9, rigid_hz: 50}
    borrows:
      at_points: [rg1208.gmrs, limit]
      h: [rg1208.gmrs, h]
      df1: [rg1208.gmrs, df1]
      coefficient: [rg1208.gmrs, coefficient]
      alpha: [rg1208.gmrs, alpha]
      floor_share: [rg1208.gmrs, floor_share]
    let:
      <<: *required
      ratio: resampled(whole_sa_g, required_g) / resampled(required_g, whole_sa_g)
      share: least_share_of_line(h, rigid_hz)
      over_least: resampled(ratio, share) / resampled(share, ratio)
    symbols:
      <<: *required_symbols
      ratio: {symbol: R, label: Ratio to the straight line}
    when: sa_g / required_g >= at_points
    inapplicable: The GMRS is too low at the hazard's own frequencies.
    require: ratio >= limit
    unless:
      - when: over_least >= limit
        status: caution
        reason: The hazard is not given between its last frequency and the PGA, where a spectrum sags under the line.
    otherwise: review
    quantity: Ratio of the GMRS to the interpolated required spectrum
    remedy: The hazard is not given there. Give it at those frequencies, or raise the GMRS.
    show: [spectrum]
    examples:
      - expect: pass
        given: &straight {uhrs_g: [[1, 1], [100, 1]], sa_g: [[1, 1], [100, 1]], whole_sa_g: [[1, 1], [33, 0.9], [100, 1]],
                          "least_share_of_line(1e-4, 50)": [[1, 1], [100, 1]]}
      - {given: {<<: *straight, whole_sa_g: [[1, 1], [33, 0.899], [100, 1]]}, expect: review}
      - {given: {<<: *straight, sa_g: [[1, 1], [100, 0.999]]}, expect: not_applicable}
      - {given: &sagging {<<: *straight, whole_sa_g: [[1, 1], [50, 0.72], [100, 1]], "least_share_of_line(1e-4, 50)": [[1, 1], [50, 0.8], [100, 1]]}, expect: caution}
      - {given: {<<: *sagging, whole_sa_g: [[1, 1], [50, 0.719], [100, 1]]}, expect: review}

  - id: rg1208.hazard-coverage
    title: Frequencies of the hazard
    clause: Performance-based GMRS
    basis: practice
    topic: hazard
    for_each: hazard
    one_matter_with: hazard.gaps
    requirement: >
      The hazard is given at {=fewest} or more frequencies that span {=from_hz} to {=to_hz} Hz, in steps of a factor of
      {=widest} at most, since a spectrum is held against it at those frequencies only.
    params: {fewest: 6, from_hz: 0.5, to_hz: 25, widest: 10}
    borrows: {h: [rg1208.gmrs, h]}
    let: {given_hz: frequencies_for(h)}
    symbols:
      h: {symbol: H, unit: per year, label: Hazard level}
      given_hz: {symbol: f, unit: Hz, label: Frequencies at which the hazard is given}
      fewest: {symbol: "n_{min}", label: Fewest frequencies}
      from_hz: {symbol: f_1, unit: Hz, label: Lowest frequency needed}
      to_hz: {symbol: f_2, unit: Hz, label: Highest frequency needed}
      widest: {symbol: "r_{max}", label: Widest step allowed}
    require: >
      count(given_hz) >= fewest and min(given_hz) <= from_hz and max(given_hz) >= to_hz
      and widest_step(from_hz, to_hz) <= widest
    otherwise: review
    success: The hazard is given at {=given_hz} Hz.
    failure: The hazard is given at {=given_hz} Hz.
    remedy: Add hazard curves at more frequencies.
    show: [curves]
    examples:
      - {given: {frequencies_for: [0.499, 1, 2.5, 5, 10, 25.1, 100], widest_step: 4}, expect: pass}
      - {given: {frequencies_for: [0.5, 1, 2.5, 5, 10, 25], widest_step: 10}, expect: pass}
      - {given: {frequencies_for: [0.1, 0.2, 0.3, 0.4, 0.5, 25], widest_step: 10.01}, expect: review}
      - {given: {frequencies_for: [0.5, 1, 5, 10, 25]}, expect: review}
      - {given: {frequencies_for: [0.501, 1, 2.5, 5, 10, 25]}, expect: review}
      - {given: {frequencies_for: [0.5, 1, 2.5, 5, 10, 24.9]}, expect: review}
