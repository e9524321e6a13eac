# The design spectra against one another. The limits are ours; docs/reference/consistency.md says what a guard is for.
format: 1
id: srp-3.7.1
title: NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012)
includes: [spectra]
rules:
  - id: srp.foundation-follows-sse
    title: Foundation spectrum against the SSE
    clause: II.1.A.i
    basis: practice
    topic: spectra
    for_each: foundation_and_sse
    requirement: >
      A foundation's spectrum follows from the SSE's. Its ratio to it lies between {=lowest} and {=highest}, and
      somewhere comes between {=near_below} and {=near_above}, as the two meet at long periods. Where they do meet
      below {=long_period_hz} Hz, the ground may take the ratio to {=least_credible}, or to {=most_credible} if the SSE
      itself envelops the site's motion.
    params: {lowest: 0.4, near_below: 0.8, near_above: 1.05, highest: 2, long_period_hz: 0.3, least_credible: 0.15, most_credible: 5}
    symbols:
      lowest: {symbol: "R_{min}", label: Lowest ratio allowed}
      near_below: {symbol: "R_{1}", label: Ratio to be reached from below}
      near_above: {symbol: "R_{2}", label: Ratio to be reached from above}
      highest: {symbol: "R_{max}", label: Highest ratio allowed}
    require: ratio <= highest and ratio >= lowest and min(ratio) <= near_above and max(ratio) >= near_below
    unless:
      - when: >
          near_below <= long_period_ratio(long_period_hz) <= near_above and min(ratio) >= least_credible
          and (max(ratio) <= highest or (max(ratio) <= most_credible and sse_margin >= 1))
        status: caution
        reason: The two meet at long periods, as a strong site response would have it, and no finding turns on this.
    otherwise: review
    quantity: Ratio of the foundation spectrum to the SSE
    remedy: Derive the foundation spectrum again from this SSE, or cite the site response analysis that links the two.
    show: [spectra]
    draw_ratio: {Lowest: lowest, Highest: highest}
    examples:
      - {given: &apart {ratio: [[1, 0.4], [9, 2]], long_period_ratio: 0.4, sse_margin: 0}, expect: pass}
      - {given: {<<: *apart, ratio: [[1, 0.399], [9, 1]]}, expect: review}
      - {given: {<<: *apart, ratio: [[1, 1], [9, 2.001]]}, expect: review}
      - {given: {ratio: [[1, 1.05], [9, 1.5]]}, expect: pass}
      - {given: {<<: *apart, ratio: [[1, 1.051], [9, 1.5]]}, expect: review}
      - {given: {ratio: [[1, 0.8], [9, 0.5]]}, expect: pass}
      - {given: {<<: *apart, ratio: [[1, 0.799], [9, 0.5]]}, expect: review}
      - {given: &meeting {ratio: [[0.3, 1], [9, 0.15]], long_period_ratio(0.3): 1, sse_margin: 0.999}, expect: caution}
      - {given: {<<: *meeting, ratio: [[0.3, 1], [9, 0.149]]}, expect: review}
      - {given: {<<: *meeting, ratio: [[0.3, 1], [9, 5]]}, expect: review}
      - {given: {<<: *meeting, ratio: [[0.3, 1], [9, 5]], sse_margin: 1}, expect: caution}
      - {given: {<<: *meeting, ratio: [[0.3, 1], [9, 5.01]], sse_margin: 1}, expect: review}

  - id: srp.sse-carries-minimum
    title: SSE against the minimum spectrum
    clause: II.1.A.ii
    basis: practice
    topic: spectra
    for_each: foundation_and_sse
    one_matter_with: srp.minimum-spectrum
    one_matter_per: whole
    requirement: >
      Where a foundation has a spectrum of its own, the SSE from which it follows envelops RG 1.60 at {=anchor_g} g as
      well: the plant is analysed for the SSE, and a minimum met by the foundation spectrum alone may not be designed for.
    when: direction == "horizontal" and application != "dc"
    inapplicable: The minimum is on the horizontal motion, and a design certification is held to it directly.
    borrows: {limit: [srp.minimum-spectrum, limit], anchor_g: [srp.minimum-spectrum, anchor_g]}
    symbols:
      anchor_g: {symbol: "PGA_{min}", unit: g, label: PGA of the minimum spectrum}
    require: sse_ratio_to_rg160(anchor_g) >= limit
    otherwise: review
    remedy: Raise the SSE, or cite the site response analysis by which this foundation's motion is the greater.
    show: [spectra]
    examples:
      - {given: &deep {direction: horizontal, application: col, sse_ratio_to_rg160(0.1): [[1, 1]]}, expect: pass}
      - {given: {<<: *deep, sse_ratio_to_rg160(0.1): [[1, 0.999]]}, expect: review}
      - {given: {<<: *deep, direction: vertical}, expect: not_applicable}

  - id: srp.damping-in-use
    title: Design spectra for the damping values used
    clause: II.1.A
    basis: practice
    topic: spectra
    for_each: damping_in_use
    requirement: >
      There is a design spectrum at each damping value of the analysis. From {=least_pct} to {=most_pct} % it may be left
      to RG 1.60 or Appendix C; beyond that the package defines it, as it does by naming RG 1.60.
    params: {least_pct: 2, most_pct: 10}
    symbols:
      least_pct: {symbol: "ζ_{min}", unit: "%", label: Lowest damping derived}
      most_pct: {symbol: "ζ_{max}", unit: "%", label: Highest damping derived}
    instead:
      - when: not is_listed and (not names_rg160 or damping_pct == 0) and (damping_pct < least_pct or damping_pct > most_pct)
        status: review
        reason: >
          {=damping_pct} % damping is used for {=used_for}. The package gives no design spectrum at that damping, and
          seischeck derives one only from {=least_pct} to {=most_pct} %.
      - when: underivable != ""
        status: review
        reason: "{=damping_pct} % damping is used for {=used_for}, and seischeck cannot derive its spectrum. {=underivable}"
    require: is_defined
    success: "There is a spectrum at the {=damping_pct} % used for {=used_for}: {=source}."
    one_matter_per: whole
    remedy: >
      List the spectrum that the analysis uses at {=damping_pct} % with the earthquake's others, or have a reviewer
      accept the document that defines it.
    examples:
      - {given: &used {is_listed: false, names_rg160: false, damping_pct: 2, used_for: [Tank], is_defined: true, underivable: ""}, expect: pass}
      - {given: {<<: *used, damping_pct: 1.99}, expect: review}
      - {given: {<<: *used, damping_pct: 10}, expect: pass}
      - {given: {<<: *used, damping_pct: 10.01}, expect: review}
      - {given: {<<: *used, damping_pct: 0.5, is_listed: true}, expect: pass}
      - {given: {<<: *used, damping_pct: 0.5, names_rg160: true}, expect: pass}
      - {given: {<<: *used, damping_pct: 0, names_rg160: true}, expect: review}
      - {given: {<<: *used, is_defined: null}, expect: missing}
      - {given: {<<: *used, damping_pct: 10, underivable: Appendix C has no ratio there.}, expect: review}
