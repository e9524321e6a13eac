format: 1
id: asce-43-05
title: ASCE/SEI 43-05, Seismic Design Criteria for Structures, Systems, and Components in Nuclear Facilities
includes: [spectra]
rules:
  - id: asce43.minimum-pga
    title: Minimum design PGA
    clause: Lower bound on the design PGA
    basis: unverified
    basis_when: {secondary: design_category == 5}
    topic: spectra
    for_each: design_spectrum
    requirement: >
      The horizontal design spectrum has a PGA of at least {=limits_g[3]}, {=limits_g[4]} or {=limits_g[5]} g in
      category 3, 4 or 5.
    when: earthquake == "sse" and direction == "horizontal"
    inapplicable: The bound is on the horizontal design-basis earthquake.
    to_confirm: {limits_g: "Least PGA, by design category"}
    params:
      limits_g: {3: 0.06, 4: 0.08, 5: 0.10}
    symbols:
      limits_g: {symbol: "PGA_{min}", unit: g, label: Minimum PGA}
    require: pga_g >= limits_g[design_category]
    remedy: Raise the design spectrum.
    show: [spectra]
    examples:
      - {given: &least {earthquake: sse, direction: horizontal, design_category: 5, pga_g: 0.1}, expect: pass}
      - {given: {<<: *least, pga_g: 0.1001}, expect: pass}
      - {given: {<<: *least, pga_g: 0.0999}, expect: fail}
      - {given: {<<: *least, design_category: 4, pga_g: 0.08}, expect: pass}
      - {given: {<<: *least, design_category: 4, pga_g: 0.07999}, expect: fail}
      - {given: {<<: *least, design_category: 3, pga_g: 0.06}, expect: pass}
      - {given: {<<: *least, design_category: 3, pga_g: 0.05999}, expect: fail}
      - {given: {<<: *least, design_category: null}, expect: missing}
      - {given: {<<: *least, direction: vertical}, expect: not_applicable}

  - id: asce43.minimum-spectrum
    title: Minimum design spectrum
    clause: Kennedy, SSE, section 2
    basis: secondary
    topic: spectra
    for_each: design_spectrum
    requirement: >
      In category 5 the horizontal design spectrum envelops RG 1.60 anchored at {=anchor_g} g. This is Kennedy's
      recommendation for nuclear power plants, which goes beyond the standard's bound on the PGA.
    when: earthquake == "sse" and direction == "horizontal" and design_category == 5
    inapplicable: The recommendation is for the horizontal design-basis earthquake in category 5.
    params: {limit: 1, anchor_g: 0.1, cover_from_hz: 0.5, cover_to_hz: 25}
    symbols:
      anchor_g: {symbol: "PGA_{min}", unit: g, label: PGA of the minimum spectrum}
      cover_from_hz: {symbol: f_1, unit: Hz, label: Lowest frequency needed}
      cover_to_hz: {symbol: f_2, unit: Hz, label: Highest frequency needed}
    require: ratio_to_rg160(anchor_g, cover_from_hz, cover_to_hz) >= limit
    otherwise: review
    remedy: Raise the design spectrum in these bands, or show that the facility needs no such floor.
    show: [spectrum]
    draw: {Minimum spectrum (RG 1.60): limit * rg160_sa_g(anchor_g)}
    examples:
      - {given: {<<: *least, "ratio_to_rg160(0.1, 0.5, 25)": [[1, 1], [9, 2]]}, expect: pass}
      - {given: {<<: *least, "ratio_to_rg160(0.1, 0.5, 25)": [[1, 0.999], [9, 2]]}, expect: review}
      - {given: {<<: *least, design_category: 4}, expect: not_applicable}
