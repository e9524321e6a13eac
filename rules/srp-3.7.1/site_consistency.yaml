# The site's spectra and parameters against the rest of the package. The limits are ours; docs/reference/consistency.md says what a guard is for.
format: 1
id: srp-3.7.1
title: NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012)
rules:
  - id: srp.gmrs-follows-hazard
    title: Agreement of the GMRS and the hazard
    clause: II.4.A.i
    basis: practice
    topic: site
    for_each: gmrs_beside_hazard
    one_matter_with: hazard.follows-gmrs
    one_matter_per: whole
    requirement: >
      The horizontal GMRS is at least {=limit} times the performance-based spectrum of the package's own hazard, as
      RG 1.208 derives it.
    params: {limit: 0.9, h: 1e-4, df1: 1.0, coefficient: 0.6, alpha: 0.8, floor_share: 0.45}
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
    when: reaches(h) and reaches(h / 10)
    inapplicable: The hazard does not reach the two levels from which a GMRS is derived.
    require: sa_g / required_g >= limit
    otherwise: review
    quantity: Ratio of the GMRS to the hazard's performance-based spectrum
    remedy: Give the GMRS and the hazard of one study, at one elevation; or cite the site response that links them.
    show: [spectrum]
    draw: {Performance-based spectrum: required_g}
    examples:
      # At A_R = 32 the floor governs, 0.45 × 32 = 14.4; at 1.5, DF1; at 3, DF = 0.6 × 3^0.8 = 1.44493.
      - expect: pass
        given: &site {reaches: true, uhrs_g(1e-4): [[1, 1], [5, 1], [9, 1]], uhrs_g(1e-5): [[1, 32], [5, 1.5], [9, 3]], sa_g: [[1, 12.96], [5, 0.9], [9, 1.3005]]}
      - {given: {<<: *site, sa_g: [[1, 12.95], [5, 0.9], [9, 1.3005]]}, expect: review}
      - {given: {<<: *site, sa_g: [[1, 12.96], [5, 0.899], [9, 1.3005]]}, expect: review}
      - {given: {<<: *site, sa_g: [[1, 12.96], [5, 0.9], [9, 1.3003]]}, expect: review}
      - {given: {reaches: false}, expect: not_applicable}

  - id: srp.firs-follows-gmrs
    title: FIRS against the GMRS
    clause: II.1.A
    basis: practice
    topic: site
    for_each: firs_and_gmrs
    requirement: >
      A FIRS and the GMRS are one site's motion at two elevations. Their ratio lies between {=lowest} and {=highest}, and
      somewhere comes between {=near_below} and {=near_above}, as the two meet at long periods: below {=long_period_hz} Hz
      the FIRS is at least {=near_below} times the GMRS. Where they do meet, the ground may take the ratio to
      {=most_credible}, or to {=least_credible} if the design has room for a usual one.
    params: {lowest: 0.25, near_below: 0.7, near_above: 1.4, highest: 5, long_period_hz: 0.3, least_credible: 0.12, most_credible: 8}
    symbols:
      lowest: {symbol: "R_{min}", label: Lowest ratio allowed}
      near_below: {symbol: "R_{1}", label: Ratio to be reached from below}
      near_above: {symbol: "R_{2}", label: Ratio to be reached from above}
      long_period_hz: {symbol: f_1, unit: Hz, label: Frequency below which the two meet}
      highest: {symbol: "R_{max}", label: Highest ratio allowed}
    require: >
      ratio >= lowest and ratio <= highest and max(ratio) >= near_below and min(ratio) <= near_above
      and long_period_ratio(long_period_hz) >= near_below
    unless:
      - when: >
          near_below <= long_period_ratio(long_period_hz) <= near_above and least_credible <= ratio <= most_credible
          and (min(ratio) >= lowest or design_margin >= lowest)
        status: caution
        reason: The two meet at long periods, as a strong site response would have it, and no finding turns on this.
    otherwise: review
    quantity: Ratio of the FIRS to the GMRS
    remedy: Check that both come from one hazard and are in one unit, or cite the site response analysis that links them.
    show: [spectra]
    draw_ratio: {Lowest: lowest, Highest: highest}
    examples:
      - {given: &linked {ratio: [[1, 0.25], [9, 5]], long_period_ratio(0.3): 1.401, design_margin: 0.249}, expect: pass}
      - {given: {<<: *linked, ratio: [[1, 0.249], [9, 1]]}, expect: review}
      - {given: {<<: *linked, ratio: [[1, 1], [9, 5.001]]}, expect: review}
      - {given: {<<: *linked, ratio: [[1, 1.4], [9, 2]]}, expect: pass}
      - {given: {<<: *linked, ratio: [[1, 1.401], [9, 2]]}, expect: review}
      - {given: {<<: *linked, ratio: [[1, 0.7], [9, 0.5]]}, expect: pass}
      - {given: {<<: *linked, ratio: [[1, 0.699], [9, 0.5]]}, expect: review}
      - {given: {<<: *linked, long_period_ratio(0.3): 0.699}, expect: review}
      - {given: &meeting {<<: *linked, ratio: [[0.3, 1], [9, 8]], long_period_ratio(0.3): 1}, expect: caution}
      - {given: {<<: *meeting, ratio: [[0.3, 1], [9, 8.01]]}, expect: review}
      - {given: {<<: *meeting, ratio: [[0.3, 1], [9, 0.12]]}, expect: review}
      - {given: {<<: *meeting, ratio: [[0.3, 1], [9, 0.12]], design_margin: 0.25}, expect: caution}
      - {given: {<<: *meeting, ratio: [[0.3, 1], [9, 0.119]], design_margin: 0.25}, expect: review}

  - id: srp.site-vertical-to-horizontal
    title: Vertical against horizontal site motion
    clause: II.1.A
    basis: practice
    topic: site
    for_each: site_directions
    requirement: >
      The vertical GMRS or FIRS is nowhere under {=lowest} times the horizontal, nor over {=highest} times; it reaches
      {=reached} times somewhere; at the lowest frequency it is at most {=at_long_periods} times; and it is not
      read from the horizontal one's entry or column.
    params: {copy: 0.001, least_credible: 0.15, credibly_reached: 0.45}
    borrows:
      lowest: [spectra.vertical-to-horizontal, lowest]
      reached: [spectra.vertical-to-horizontal, reached]
      highest: [spectra.vertical-to-horizontal, highest]
      at_long_periods: [spectra.vertical-to-horizontal, at_long_periods]
      most_credible: [spectra.vertical-to-horizontal, most_credible]
    symbols:
      lowest: {symbol: "R_{min}", label: Lowest ratio allowed}
      reached: {symbol: "R_{top}", label: Ratio to be reached}
      highest: {symbol: "R_{max}", label: Highest ratio allowed}
      at_long_periods: {symbol: "R_{low,max}", label: Highest ratio at the lowest frequency}
      copy: {symbol: ε, label: Difference under which two spectra are one}
    instead:
      - when: share_a_source and max(abs(vertical_ratio - 1)) < copy
        status: review
        reason: The vertical spectrum is the horizontal one again.
    require: >
      vertical_ratio >= lowest and max(vertical_ratio) >= reached and vertical_ratio <= highest
      and first_ratio <= at_long_periods
    unless:
      - when: >
          least_credible <= vertical_ratio <= most_credible and max(vertical_ratio) >= credibly_reached
          and first_ratio <= at_long_periods
          and (min(vertical_ratio) >= lowest and max(vertical_ratio) >= reached or vertical_design_margin >= reached)
        status: caution
        reason: The two are in order at long periods, and a usual ratio would change no finding.
    otherwise: review
    remedy: >
      {="Give each direction its own column, even where the two are equal" if share_a_source
      else "Check that the two are of one hazard and are not exchanged"}; or cite the basis of the vertical motion.
    show: [spectra]
    examples:
      - {given: &usual {vertical_ratio: [[1, 0.25], [9, 2.5]], first_ratio: 1.05, share_a_source: true, vertical_design_margin: 0.599}, expect: pass}
      - {given: {<<: *usual, vertical_ratio: [[1, 0.2499], [9, 1]]}, expect: review}
      - {given: {<<: *usual, vertical_ratio: [[1, 0.5], [9, 0.599]]}, expect: review}
      - {given: {<<: *usual, vertical_ratio: [[1, 1], [9, 1.00101]]}, expect: pass}
      - {given: {<<: *usual, vertical_ratio: [[1, 1], [9, 1.00099]]}, expect: review}
      - {given: {<<: *usual, vertical_ratio: [[1, 1], [9, 1]], share_a_source: false}, expect: pass}
      - {given: {<<: *usual, vertical_ratio: [[1, 0.5], [9, 4]]}, expect: caution}
      - {given: &roomy {<<: *usual, vertical_ratio: [[1, 0.15], [9, 0.45]], vertical_design_margin: 0.6}, expect: caution}
      - {given: {<<: *roomy, vertical_ratio: [[1, 0.149], [9, 0.45]]}, expect: review}
      - {given: {<<: *roomy, vertical_ratio: [[1, 0.15], [9, 0.449]]}, expect: review}

  - id: srp.parameter-agrees
    title: Site parameters against the rest of the package
    clause: II.4.A.iii
    basis: practice
    topic: site
    for_each: restated_parameter
    requirement: >
      A site parameter that restates a PGA, a shear-wave velocity or a groundwater elevation agrees with the package's
      own spectra or soil description. A PGA lies between the site's and the SSE's, within a share of
      {=below["acceleration"]}. A velocity is at most a share of {=above["velocity"]} over the profile's, and
      {=below["velocity"]} under it, as a lower bound is. An elevation is within {=level_m} m. The package's own value
      lies within the certified range as well.
    params:
      below: {acceleration: 0.05, velocity: 0.3}
      above: {acceleration: 0.05, velocity: 0.1}
      level_m: 0.3
      rise_m: 3
      least_share: 0.35
      competent_m_s: 304.8
    let:
      least: reference - level_m / unit_si if dimension == "length" else (1 - below[dimension]) * reference
      most: ceiling + level_m / unit_si if dimension == "length" else (1 + above[dimension]) * ceiling
    symbols:
      least: {symbol: "x_{min}", label: Least allowed}
      most: {symbol: "x_{max}", label: Most allowed}
      level_m: {symbol: Δz, unit: m, label: Allowance on an elevation}
    instead:
      - when: beyond_range != ""
        status: review
        reason: "The parameter is within the certified range, but {=beyond_range}."
    require: stated >= least and stated <= most
    unless:
      - when: dimension == "length" and most < stated <= ceiling + rise_m / unit_si
        status: caution
        reason: The parameter has the higher water, which is on the safe side.
      - when: dimension == "velocity" and least_share * reference <= stated < least and stated * unit_si >= competent_m_s
        status: caution
        reason: The parameter has the lower velocity, which is on the safe side.
    otherwise: review
    unit: "{=unit}"
    success: "{=statements}"
    failure: "{=statements}"
    remedy: Bring the two to one revision; or, if the parameter means something else, say so in its name.
    examples:
      - expect: pass
        given: &restated
          {dimension: velocity, reference: 1, ceiling: 1, stated: 1.1, statements: Two values., unit: km/s, beyond_range: "",
           unit_si: 1000}
      - {given: {<<: *restated, beyond_range: the profile's velocity is under it}, expect: review}
      - {given: {<<: *restated, stated: 1.101}, expect: review}
      - {given: {<<: *restated, stated: 0.7}, expect: pass}
      - {given: {<<: *restated, stated: 0.699}, expect: caution}
      - {given: {<<: *restated, stated: 0.35}, expect: caution}
      - {given: {<<: *restated, stated: 0.349}, expect: review}
      - {given: {<<: *restated, dimension: acceleration, stated: 0.95}, expect: pass}
      - {given: {<<: *restated, dimension: acceleration, stated: 0.9499}, expect: review}
      - {given: {<<: *restated, dimension: acceleration, ceiling: 2, stated: 2.1}, expect: pass}
      - {given: {<<: *restated, dimension: acceleration, ceiling: 2, stated: 2.101}, expect: review}
      - {given: {<<: *restated, dimension: length, unit_si: 0.3048, stated: 1.984}, expect: pass}
      - {given: {<<: *restated, dimension: length, unit_si: 0.3048, stated: 0.015}, expect: review}
      - {given: {<<: *restated, dimension: length, unit_si: 1, stated: 4}, expect: caution}
      - {given: {<<: *restated, dimension: length, unit_si: 1, stated: 4.01}, expect: review}
      - {given: {<<: *restated, stated: 0.5, unit_si: 609.6}, expect: caution}
      - {given: {<<: *restated, stated: 0.5, unit_si: 609}, expect: review}

  - id: srp.site-spectrum-labels
    title: Labels of the site's spectra
    clause: II.4
    basis: practice
    topic: site
    for_each: site_labels
    requirement: No GMRS, FIRS or in-structure spectrum is used as something other than its heading, title, name or RG 1.60 shape says.
    require: contradiction == ""
    otherwise: review
    success: Every label suits the use that is made of its spectrum.
    failure: "{=contradiction}"
    remedy: Name the right spectrum or column; or correct the label; or cite why this spectrum serves here.
    examples:
      - {given: {contradiction: ""}, expect: pass}
      - {given: {contradiction: It is vertical.}, expect: review}
