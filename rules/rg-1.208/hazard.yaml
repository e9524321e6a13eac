# We do not hold the guide, and cite no clause of it.
format: 1
id: rg-1.208
title: NRC Regulatory Guide 1.208, A Performance-Based Approach to Define the Site-Specific Earthquake Ground Motion
rules:
  - id: rg1208.gmrs
    title: The GMRS reaches the performance-based spectrum
    clause: Performance-based GMRS
    basis: unverified
    topic: hazard
    for_each: gmrs_and_hazard
    requirement: >
      At each of the hazard's frequencies the horizontal GMRS is at least DF times the UHRS at {=h} a year, and at least
      {=floor_share} times the UHRS at a tenth of that.
    params: {limit: 1, h: 1e-4, df1: 1.0, coefficient: 0.6, alpha: 0.8, floor_share: 0.45}
    let:
      uhrs: uhrs_g(h)
      uhrs_tenth: uhrs_g(h / 10)
      a_r: uhrs_tenth / uhrs
      df: max(df1, coefficient * a_r ** alpha)
      required_g: max(df * uhrs, floor_share * uhrs_tenth)
    require: sa_g / required_g >= limit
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
      - {given: &steep {uhrs_g(1e-4): [[5, 1]], uhrs_g(1e-5): [[5, 32]], sa_g: [[5, 14.4]]}, expect: pass, value: 1}
      - {given: {<<: *steep, sa_g: [[5, 14.401]]}, expect: pass}
      - {given: {<<: *steep, sa_g: [[5, 14.399]]}, expect: fail}
      - {given: {<<: *steep, uhrs_g(1e-5): [[5, 1.5]], sa_g: [[5, 1]]}, expect: pass}
      - {given: {<<: *steep, uhrs_g(1e-5): [[5, 1.5]], sa_g: [[5, 0.9999]]}, expect: fail}
      - {given: {<<: *steep, uhrs_g(1e-5): [[5, 3]], sa_g: [[5, 1.4450]]}, expect: pass}
      - {given: {<<: *steep, uhrs_g(1e-5): [[5, 3]], sa_g: [[5, 1.4449]]}, expect: fail}

  - id: rg1208.hazard-coverage
    title: The hazard is given at enough frequencies
    clause: Performance-based GMRS
    basis: practice
    topic: hazard
    for_each: hazard
    requirement: >
      The hazard is given at {=fewest} or more frequencies that span {=from_hz} to {=to_hz} Hz, in steps of a factor of
      {=widest} at most, since a spectrum is held against it at those frequencies only.
    params: {fewest: 6, from_hz: 0.5, to_hz: 25, widest: 10}
    require: >
      count(frequencies_hz) >= fewest and min(frequencies_hz) <= from_hz and max(frequencies_hz) >= to_hz
      and widest_step(from_hz, to_hz) <= widest
    otherwise: review
    failure: The hazard is given at {=frequencies_hz} Hz.
    remedy: Add hazard curves at more frequencies.
    show: [curves]
    examples:
      - {given: {frequencies_hz: [0.499, 1, 2.5, 5, 10, 25.1, 100], widest_step: 4}, expect: pass}
      - {given: {frequencies_hz: [0.5, 1, 2.5, 5, 10, 25], widest_step: 10}, expect: pass}
      - {given: {frequencies_hz: [0.1, 0.2, 0.3, 0.4, 0.5, 25], widest_step: 10.01}, expect: review}
      - {given: {frequencies_hz: [0.5, 1, 5, 10, 25]}, expect: review}
      - {given: {frequencies_hz: [0.501, 1, 2.5, 5, 10, 25]}, expect: review}
      - {given: {frequencies_hz: [0.5, 1, 2.5, 5, 10, 24.9]}, expect: review}
