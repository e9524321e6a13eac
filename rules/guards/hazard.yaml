# The limits are ours; docs/reference/consistency.md says what a guard is for.
format: 1
id: hazard
title: seischeck's guards on the hazard
rules:
  - id: hazard.credible
    title: Slope, shape and size of the hazard
    clause: Agreement between sections
    basis: practice
    topic: hazard
    for_each: hazard
    requirement: >
      The motion grows by a factor of {=flattest} at least as the hazard level falls tenfold; the uniform hazard
      spectrum's peak is {=contrast} times its lowest ordinate or more; and that peak is {=least_g} g or more. Less
      points to one curve or spectrum given several times, to a capped one, or to a wrong unit. Unless the hazard
      goes on to the PGA, the spectrum has passed its peak by its highest frequency.
    params: {flattest: 1.25, contrast: 1.2, least_g: 0.02, level: 1e-4, commoner_level: 4e-4, saturated: 1.1, unsaturated: 1.6}
    let:
      h: level if reaches(level) and reaches(level / 10) else commoner_level
      uhrs: uhrs_g(h)
      uhrs_tenth: uhrs_g(h / 10)
      a_r: uhrs_tenth / uhrs
      peak_g: max(uhrs)
      shape: peak_g / min(uhrs)
    symbols:
      h: {symbol: H, unit: per year, label: Hazard level}
      uhrs: {symbol: UHRS_H, unit: g, label: Uniform hazard spectrum}
      uhrs_tenth: {symbol: "UHRS_{H/10}", unit: g, label: Uniform hazard spectrum at a tenth of the level}
      a_r: {symbol: A_R, label: Growth of the motion over a tenfold fall in the hazard level}
      peak_g: {symbol: "UHRS_{max}", unit: g, label: Peak of the uniform hazard spectrum}
      shape: {symbol: r, label: Peak of the uniform hazard spectrum over its lowest ordinate}
      flattest: {symbol: "A_{R,min}", label: Least growth}
      contrast: {symbol: "r_{min}", label: Least ratio}
      least_g: {symbol: "S_{min}", unit: g, label: Least credible peak}
    when: reaches(h) and reaches(h / 10)
    inapplicable: The hazard does not reach the two levels, as the check of the spectrum says.
    instead:
      - when: ends_at_peak(h)
        status: review
        reason: The uniform hazard spectrum is still rising at its highest frequency, so its peak may lie beyond.
    require: a_r >= flattest and (count(frequencies_hz) == 1 or shape >= contrast) and peak_g >= least_g
    unless:
      - when: a_r >= saturated and max(a_r) >= unsaturated and shape >= contrast and peak_g >= least_g
        status: caution
        reason: It grows as usual at other frequencies, as on soil that yields in strong shaking.
    otherwise: review
    remedy: >
      Check the hazard's unit, that each frequency and level has its own values, and that the PGA's curve is among them; or
      cite the hazard study.
    show: [curves]
    examples:
      - expect: pass
        given: &credible
          {reaches: true, ends_at_peak: false, frequencies_hz: [1, 5], uhrs_g(1e-4): [[1, 1], [5, 1.2]],
           uhrs_g(1e-5): [[1, 1.25], [5, 3]]}
      - {given: {<<: *credible, ends_at_peak: true}, expect: review}
      - {given: {<<: *credible, uhrs_g(1e-5): [[1, 1.249], [5, 1.919]]}, expect: review}
      - {given: {<<: *credible, uhrs_g(1e-5): [[1, 1.1], [5, 1.92]]}, expect: caution}
      - {given: {<<: *credible, uhrs_g(1e-5): [[1, 1.099], [5, 3]]}, expect: review}
      - {given: {<<: *credible, uhrs_g(1e-4): [[1, 1], [5, 1.199]]}, expect: review}
      - {given: {<<: *credible, uhrs_g(1e-4): [[1, 0.01], [5, 0.02]]}, expect: pass}
      - {given: {<<: *credible, uhrs_g(1e-4): [[1, 0.01], [5, 0.0199]]}, expect: review}
      - expect: review
        given:
          {frequencies_hz: [5], reaches(1e-4): false, reaches(4e-4): true, reaches(4e-5): true, uhrs_g(4e-4): [[5, 1]],
           uhrs_g(4e-5): [[5, 1]], ends_at_peak: false}
      - {given: {<<: *credible, reaches: false}, expect: not_applicable}

  - id: hazard.own-curves
    title: A hazard curve for each frequency
    clause: Agreement between sections
    basis: practice
    topic: hazard
    for_each: hazard
    requirement: >
      Under {=rigid_hz} Hz no two frequencies have the same hazard curve, and the uniform hazard spectrum at {=h} a year
      nowhere falls under {=limit} times the line between its neighbouring points.
    params: {limit: 0.5, rigid_hz: 33, h: 1e-4}
    symbols:
      rigid_hz: {symbol: "f_{rigid}", unit: Hz, label: Frequency from which a spectrum may be flat}
      h: {symbol: H, unit: per year, label: Hazard level}
    when: reaches(h)
    inapplicable: The hazard does not reach that level.
    instead:
      - when: count(repeated_curves(rigid_hz)) > 0
        status: review
        reason: One hazard curve is given for {=repeated_curves(rigid_hz)}.
    require: neighbour_ratio(h) >= limit
    otherwise: review
    remedy: Check that each frequency has its own curve, all in one unit; or cite the hazard study.
    show: [curves]
    examples:
      - {given: &own {reaches: true, repeated_curves(33): [], neighbour_ratio(1e-4): [[5, 0.5]]}, expect: pass}
      - {given: {<<: *own, neighbour_ratio(1e-4): [[5, 0.499]]}, expect: review}
      - {given: {<<: *own, repeated_curves(33): [5 Hz and 10 Hz]}, expect: review}
      - {given: {reaches: false}, expect: not_applicable}

  - id: hazard.gaps
    title: Gaps between the hazard's frequencies
    clause: Agreement between sections
    basis: practice
    topic: hazard
    for_each: hazard
    requirement: >
      A spectrum is held against the hazard at its frequencies only, so none is left out at the peak. Of the steps that
      begin from {=from_hz} to {=before_hz} Hz, those beside a peak are a factor of {=at_peak} at most, and the others
      {=widest}.
    params: {at_peak: 4, widest: 5, from_hz: 1, before_hz: 20, h: 1e-4, commoner_level: 4e-4}
    # Spectra beside curves count only where they span the levels that the design is held against.
    let: {level: commoner_level if has_both_forms and has_design_category and design_category != 5 else h}
    symbols:
      h: {symbol: H_5, unit: per year, label: Hazard level}
      commoner_level: {symbol: H_3, unit: per year, label: Hazard level of categories 3 and 4}
      level: {symbol: H, unit: per year, label: Hazard level examined}
      from_hz: {symbol: f_1, unit: Hz, label: Lower end of the band}
      before_hz: {symbol: f_2, unit: Hz, label: Upper end of the band}
    when: reaches(level)
    inapplicable: The hazard does not reach that level.
    require: gap_at_peak(level, from_hz, before_hz) <= at_peak and widest_gap(level, from_hz, before_hz) <= widest
    unless:
      - when: gap_at_peak(level, from_hz, before_hz) <= at_peak and site_class in ["wus-rock", "wus-soil"]
        status: caution
        reason: The spectrum has passed its peak, and a western site has no second one at high frequency.
    otherwise: review
    success: The hazard's frequencies follow the shape of its spectrum.
    failure: The hazard there may be higher than at either end.
    remedy: Add the hazard at a frequency within this step, or cite the study that shows no peak there.
    show: [curves]
    examples:
      - given: &sampled {has_both_forms: false, reaches: true, "gap_at_peak(1e-4, 1, 20)": 4, widest_gap: 5, site_class: unstated}
        expect: pass
      - given: {<<: *sampled, has_both_forms: true, has_design_category: true, design_category: 3, "gap_at_peak(4e-4, 1, 20)": 4.01}
        expect: review
      - {given: {<<: *sampled, "gap_at_peak(1e-4, 1, 20)": 4.01, site_class: wus-rock}, expect: review}
      - {given: {<<: *sampled, widest_gap: 5.01}, expect: review}
      - {given: {<<: *sampled, widest_gap: 10, site_class: wus-rock}, expect: caution}
      - {given: {<<: *sampled, reaches: false}, expect: not_applicable}

  - id: hazard.spectra-follow-curves
    title: Uniform hazard spectra against the hazard curves
    clause: Agreement between sections
    basis: practice
    topic: hazard
    for_each: uhrs_and_curves
    requirement: >
      A uniform hazard spectrum is within {=100 * within} % of what the hazard curves give at its level. Where both are
      given for one frequency, the curve is used.
    params: {within: 0.05}
    symbols: {within: {symbol: ε, label: Difference allowed}}
    one_matter_per: rule
    require: ratio <= 1 + within and ratio >= 1 - within
    otherwise: review
    remedy: Give both from one hazard study, at one elevation, and check each spectrum's annual frequency.
    show: [spectra]
    examples:
      - {given: {ratio: [[1, 0.95], [10, 1.05]]}, expect: pass}
      - {given: {ratio: [[1, 0.949], [10, 1]]}, expect: review}
      - {given: {ratio: [[1, 1], [10, 1.051]]}, expect: review}

  - id: hazard.follows-gmrs
    title: Agreement of the GMRS and the hazard
    clause: Agreement between sections
    basis: practice
    topic: hazard
    for_each: gmrs_beside_hazard
    one_matter_per: whole
    requirement: >
      The hazard is the one that the GMRS was derived from: the GMRS is nowhere over {=highest} times the hazard's
      performance-based spectrum, and somewhere within {=near} times it.
    params: {highest: 2.5, near: 1.4, h: 1e-4, df1: 1.0, coefficient: 0.6, alpha: 0.8, floor_share: 0.45}
    let:
      uhrs: uhrs_g(h)
      uhrs_tenth: uhrs_g(h / 10)
      a_r: uhrs_tenth / uhrs
      df: max(df1, coefficient * a_r ** alpha)
      required_g: max(df * uhrs, floor_share * uhrs_tenth)
    symbols:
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
      highest: {symbol: "R_{max}", label: Highest ratio allowed}
      near: {symbol: "R_{near}", label: Ratio to be reached from above}
    when: reaches(h) and reaches(h / 10)
    inapplicable: The hazard does not reach the two levels from which a GMRS is derived.
    require: sa_g / required_g <= highest and min(sa_g / required_g) <= near
    unless:
      - when: min(sa_g / required_g) <= near and shortfall_from_gmrs == ""
        status: caution
        reason: The two meet elsewhere, as where the GMRS takes in a minimum spectrum, and no design lies under the GMRS.
    otherwise: review
    quantity: Ratio of the GMRS to the hazard's performance-based spectrum
    remedy: Give the GMRS and the hazard of one study, at one elevation; or cite the site response that links them.
    show: [spectrum]
    draw: {Performance-based spectrum: required_g}
    examples:
      # At A_R = 32 the floor governs, 0.45 × 32 = 14.4; at 1.5, DF1; at 3, DF = 0.6 × 3^0.8 = 1.44493.
      - expect: pass
        given: &site {reaches: true, uhrs_g(1e-4): [[1, 1], [5, 1], [9, 1]], uhrs_g(1e-5): [[1, 32], [5, 1.5], [9, 3]], sa_g: [[1, 36], [5, 1.4], [9, 3.612]],
                      shortfall_from_gmrs: The design is under it.}
      - {given: {<<: *site, sa_g: [[1, 36.01], [5, 1.4], [9, 3.612]]}, expect: review}
      - {given: {<<: *site, sa_g: [[1, 36], [5, 1.401], [9, 3.612]]}, expect: review}
      - {given: {<<: *site, sa_g: [[1, 36], [5, 1.4], [9, 3.613]]}, expect: review}
      - {given: {reaches: false}, expect: not_applicable}
      - {given: {<<: *site, sa_g: [[1, 36.01], [5, 1.4], [9, 3.612]], shortfall_from_gmrs: ""}, expect: caution}

  - id: hazard.follows-risk
    title: Site hazard against the risk's
    clause: Agreement between sections
    basis: practice
    topic: hazard
    for_each: risk_and_hazard
    requirement: >
      From {=commonest} to {=rarest} a year, the hazard curve of the risk assessment is at most {=limit} times as
      frequent as the hazard that the design is held against.
    when: is_placed and has_levels(rarest, commonest)
    inapplicable: The risk assessment does not name its ground motion, or the hazard is not given for it.
    params: {limit: 10, rarest: 1e-5, commonest: 1e-3}
    symbols:
      rarest: {symbol: H_1, unit: per year, label: Rarest level compared}
      commonest: {symbol: H_2, unit: per year, label: Commonest level compared}
    require: rate_ratio(rarest, commonest) <= limit
    otherwise: review
    remedy: Give both from one hazard study, or cite why they differ.
    show: [curves]
    examples:
      - {given: {is_placed: true, has_levels: true, "rate_ratio(1e-5, 1e-3)": [[0.2, 10]]}, expect: pass}
      - {given: {is_placed: true, has_levels: true, "rate_ratio(1e-5, 1e-3)": [[0.2, 10.01]]}, expect: review}
      - {given: {is_placed: false}, expect: not_applicable}

  - id: hazard.labels
    title: Labels of the hazard's spectra
    clause: Agreement between sections
    basis: practice
    topic: hazard
    for_each: hazard_labels
    one_matter_with: srp.site-spectrum-labels
    requirement: No uniform hazard spectrum or GMRS is used as something other than its heading, title, name or RG 1.60 shape says.
    require: contradiction == ""
    otherwise: review
    success: Every label suits the use that is made of its spectrum.
    failure: "{=contradiction}"
    remedy: Name the right spectrum or column; or correct the label; or cite why this spectrum serves here.
    examples:
      - {given: {contradiction: ""}, expect: pass}
      - {given: {contradiction: It is vertical.}, expect: review}
