format: 1
id: asce-43-05
title: ASCE/SEI 43-05, Seismic Design Criteria for Structures, Systems, and Components in Nuclear Facilities
rules:
  - id: asce43.minimum-pga
    title: The design spectrum reaches the category's least PGA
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
    params:
      limits_g: {3: 0.06, 4: 0.08, 5: 0.10}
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
