format: 1
id: srp-3.7.1
title: NRC Standard Review Plan 3.7.1, Seismic Design Parameters (Draft Revision 4, December 2012)
rules:
  - id: srp.application-path
    title: The path through the review is known
    clause: II.4
    covers: [II.4.A, II.4.B, II.4.C, II.4.D, I.4]
    basis: text
    topic: site
    for_each: package
    requirement: The package states the kind of application, which decides the steps of II.4 that apply.
    params:
      paths:
        col-esp-dc: II.4.A, a combined licence that references an early site permit and a certified design
        col-dc: II.4.B, a combined licence that references a certified design
        col-esp: II.4.C, a combined licence that references an early site permit
        col: II.4.D, a combined licence that references neither
        cp: a construction permit, taken as II.4.D
        ol: an operating licence, taken as II.4.D
        dc: a design certification, which has no site to compare with
        unstated: not known
    borrows: &envelope_limits
      gmrs_limit: [srp.envelops-gmrs, limit]
      firs_limit: [srp.envelops-firs, limit]
    let: &exceedance
      is_certified: application in ["col-dc", "col-esp-dc"]
      is_exceeded: input_ratio < (gmrs_limit if same_elevation else firs_limit)
    require: application != "unstated"
    otherwise: missing
    success: "The path is {=paths[application]}."
    failure: The package does not give the kind of application.
    remedy: Add 'application'.
    evidence:
      - {label: Path, value: "paths[application]"}
      - label: Compared with the design
        value: '"nothing" if application == "dc" else "the GMRS" if same_elevation else "the FIRS of each foundation"'
      - label: Outcome
        value: >
          "no site" if application == "dc" else "no exceedance found" if not is_exceeded
          else "exceeded, so the in-structure spectra decide" if is_certified
          else "exceeded, so the design spectra must be raised"
    examples:
      - {given: {application: col-dc}, expect: pass}
      - {given: {application: unstated}, expect: missing}

  - id: srp.envelops-gmrs
    title: The design spectra envelop the GMRS
    clause: II.4.A.v
    covers: [II.4.C.iii, II.4.D.ii, II.1.A.i]
    basis: text
    topic: site
    for_each: gmrs
    requirement: Where both are at one elevation, the ratio of the design spectrum to the GMRS is nowhere under {=limit}.
    when: application != "dc" and same_elevation
    inapplicable: >
      {="A design certification has no site." if application == "dc"
      else "The GMRS is at another elevation, so the FIRS are compared."}
    params: {limit: 1}
    require: envelope_ratio >= limit
    unless: &isrs_decide
      - when: has_isrs and application in ["col-dc", "col-esp-dc"]
        status: not_applicable
        reason: In-structure spectra are supplied, so srp.envelops-isrs decides (II.4.A.vii).
    remedy: &envelope_remedy >
      {="Supply the site's in-structure spectra under each structure's 'isrs', or change the design."
      if application in ["col-dc", "col-esp-dc"] else "Raise the design spectrum in these bands."}
    show: [spectra]
    examples:
      - {given: &at_one_level {application: col, same_elevation: true, envelope_ratio: [[1, 2], [25, 1]]}, expect: pass}
      - {given: {<<: *at_one_level, envelope_ratio: [[1, 2], [25, 1.001]]}, expect: pass}
      - {given: &over {<<: *at_one_level, envelope_ratio: [[1, 2], [25, 0.999]], has_isrs: true}, expect: fail}
      - {given: {<<: *over, application: col-dc}, expect: not_applicable}
      - {given: {<<: *over, application: col-esp-dc}, expect: not_applicable}
      - {given: {<<: *over, application: col-dc, has_isrs: false}, expect: fail}
      - {given: {<<: *over, application: dc}, expect: not_applicable}
      - {given: {<<: *over, same_elevation: false}, expect: not_applicable}
      - {given: {<<: *at_one_level, envelope_ratio: {partial: [[1, 2]]}}, expect: missing}

  - id: srp.envelops-firs
    title: The design motion at each foundation envelops its FIRS
    clause: II.4.A.vi
    basis: text
    topic: site
    for_each: firs
    requirement: >
      Where the GMRS is at another elevation, the ratio of the design motion at each foundation to its FIRS is nowhere
      under {=limit}.
    when: application != "dc" and not same_elevation
    inapplicable: >
      {="A design certification has no site." if application == "dc"
      else "'site.same_elevation' is true, as it is by default, so the GMRS is compared in place of the FIRS."}
    params: {limit: 1}
    require: envelope_ratio >= limit
    unless: *isrs_decide
    remedy: *envelope_remedy
    show: [spectra]
    examples:
      - {given: {<<: *at_one_level, same_elevation: false, envelope_ratio: [[1, 2], [25, 1.001]]}, expect: pass}
      - {given: {<<: *at_one_level, same_elevation: false}, expect: pass}
      - {given: {<<: *over, same_elevation: false}, expect: fail}
      - {given: {<<: *over, same_elevation: false, application: col-dc}, expect: not_applicable}
      - {given: *over, expect: not_applicable}

  - id: srp.firs-at-one-elevation
    title: A FIRS that the review does not call for is still under the design motion
    clause: II.4.A.v
    basis: practice
    topic: site
    for_each: firs
    when: application != "dc" and same_elevation and has_firs
    inapplicable: No FIRS is given beside a GMRS at the design spectra's elevation.
    borrows: {limit: [srp.envelops-firs, limit]}
    require: envelope_ratio >= limit
    unless:
      - when: true
        status: manual
        reason: Only the GMRS decides, since 'site.same_elevation' is true. Confirm that it is, for this structure.
    show: [spectra]
    examples:
      - {given: {<<: *at_one_level, has_firs: true, envelope_ratio: [[1, 2], [25, 1.001]]}, expect: pass}
      - {given: {<<: *at_one_level, has_firs: true}, expect: pass}
      - {given: {<<: *over, has_firs: true}, expect: manual}
      - {given: {<<: *over, has_firs: false}, expect: not_applicable}

  - id: srp.envelops-isrs
    title: The standard design's in-structure spectra envelop the site's
    clause: II.4.A.vii
    basis: text
    topic: site
    for_each: isrs
    requirement: >
      Where a site exceeds its certified design, the ratio of the standard design's in-structure spectra to the site's is
      nowhere under {=limit}, at each key location and for lower-bound, best-estimate and upper-bound soil.
    params: {limit: 1}
    borrows: *envelope_limits
    let: *exceedance
    when: &step_vii is_certified and is_exceeded
    inapplicable: &no_step_vii >
      {="The site's input does not exceed the design's." if is_certified else "The package names no certified design."}
    require: envelope_ratio >= limit
    remedy: Show by further analysis, at all locations, that the design bears these responses; or change the design.
    show: [spectra]
    examples:
      - expect: pass
        given: &exceeded {application: col-dc, same_elevation: true, input_ratio: 0.999, envelope_ratio: [[1, 2], [25, 1]]}
      - {given: {<<: *exceeded, envelope_ratio: [[1, 2], [25, 1.001]]}, expect: pass}
      - {given: {<<: *exceeded, envelope_ratio: [[1, 2], [25, 0.999]]}, expect: fail}
      - {given: {<<: *exceeded, envelope_ratio: null}, expect: missing}
      - {given: {<<: *exceeded, input_ratio: 1}, expect: not_applicable}
      - {given: {<<: *exceeded, application: col-esp}, expect: not_applicable}

  - id: srp.isrs-locations
    title: The key locations and the site's analysis are adequate
    clause: II.4.A.vii
    basis: text
    topic: site
    for_each: package
    borrows: *envelope_limits
    let: *exceedance
    when: *step_vii
    inapplicable: *no_step_vii
    manual: >
      Judge whether the locations represent each building, its edges included; whether the models and any incoherence
      method hold to the highest frequencies of interest; and whether member forces, deformations and stability are
      enveloped as well.
    evidence: [isrs_locations]
    examples:
      - {given: {application: col-dc, same_elevation: false, input_ratio: 0.999}, expect: manual}
      - {given: {application: col-dc, same_elevation: false, input_ratio: 1}, expect: not_applicable}

  - id: srp.site-spectrum-coverage
    title: Each site spectrum covers the band that matters
    clause: II.4
    basis: practice
    topic: site
    for_each: site_spectrum
    requirement: >
      The spectrum covers {=from_hz} to {=to_hz} Hz, or to {=high_frequency_to_hz} Hz at a high-frequency site. Its PGA
      completes it only where the table itself reaches {=bridge_from_hz} Hz.
    params: {from_hz: 0.2, to_hz: 33, high_frequency_to_hz: 50, bridge_from_hz: 20}
    borrows: {high_frequency_peak_hz: [srp.psd, high_frequency_peak_hz]}
    let:
      top_hz: high_frequency_to_hz if site_class == "ceus-rock" or design_peak_hz > high_frequency_peak_hz else to_hz
    require: lowest_hz <= from_hz and highest_hz(bridge_from_hz) >= top_hz
    otherwise: missing
    failure: "'{=spectrum_name}' does not cover {=uncovered(from_hz, top_hz, highest_hz(bridge_from_hz))}."
    remedy: Extend 'spectra.{=spectrum_name}'. Nothing is extrapolated.
    examples:
      - expect: pass
        given: &covering
          {lowest_hz: 0.2, highest_hz(20): 33, site_class: unstated, design_peak_hz: 10, spectrum_name: a, uncovered: a band}
      - {given: {<<: *covering, lowest_hz: 0.199, highest_hz(20): 33.1}, expect: pass}
      - {given: {<<: *covering, lowest_hz: 0.201}, expect: missing}
      - {given: {<<: *covering, highest_hz(20): 32.9}, expect: missing}
      - {given: {<<: *covering, highest_hz(20): 49.9, design_peak_hz: 10.01}, expect: missing}
      - {given: {<<: *covering, highest_hz(20): 50, site_class: ceus-rock}, expect: pass}

  - id: srp.site-parameters
    title: The site meets the conditions of the referenced design and permit
    clause: II.4.A.iii
    covers: [II.4.A.iv, II.4.C.ii, I.6, II Requirement 5, II Requirement 6]
    basis: text
    topic: site
    for_each: site_condition
    requirement: >
      Site values lie within the certified ranges, and each COL action item and permit condition is addressed.
    params:
      needed_for:
        parameter: [col-dc, col-esp-dc]
        action item: [col-dc, col-esp-dc]
        permit condition: [col-esp, col-esp-dc]
    when: is_listed or application in needed_for[category]
    inapplicable: "None is listed, and none is needed where the application is {=application}."
    require: >
      reference != "" if category != "parameter"
      else ("minimum" not in bounds or value >= minimum) and ("maximum" not in bounds or value <= maximum)
    unless:
      - when: category != "parameter"
        status: missing
        reason: "The package does not say where this is addressed: add 'addressed_in'."
      - when: reference != ""
        status: review
        reason: A justification is cited ({=reference}).
    remedy: >
      {="Justify the deviation, and cite that under 'justification'." if category == "parameter"
      else "Address it, and cite where."}
    unit: "{=unit}"
    success: >
      {="The site's value is within the certified range:" if category == "parameter" else "It is cited as addressed in"}
      {=value if category == "parameter" else reference}{=" " if unit != "" else ""}{=unit}{="." if category == "parameter"
      else "; that document is not examined."}
    evidence: [category, reference]
    examples:
      - expect: pass
        given: &in_range
          {is_listed: true, category: parameter, bounds: [minimum, maximum], minimum: 1000, maximum: 8000, value: 1000,
           reference: ""}
      - {given: {<<: *in_range, value: 1001}, expect: pass}
      - {given: {<<: *in_range, value: 999}, expect: fail}
      - {given: {<<: *in_range, value: 8000}, expect: pass}
      - {given: {<<: *in_range, value: 8001}, expect: fail}
      - {given: {<<: *in_range, value: 8001, bounds: [minimum]}, expect: pass}
      - {given: {<<: *in_range, value: 999, reference: CALC-9}, expect: review}
      - {given: {is_listed: true, category: action item, reference: FSAR 3.7.1}, expect: pass}
      - {given: {is_listed: true, category: action item, reference: ""}, expect: missing}
      - {given: {is_listed: false, category: parameter, application: col-dc, bounds: null}, expect: missing}
      - {given: {is_listed: false, category: parameter, application: col-esp-dc, bounds: null}, expect: missing}
      - {given: {is_listed: false, category: action item, application: col-dc, reference: null}, expect: missing}
      - {given: {is_listed: false, category: permit condition, application: col-esp, reference: null}, expect: missing}
      - {given: {is_listed: false, category: permit condition, application: col-dc}, expect: not_applicable}

  - id: srp.site-class
    title: The site is neither a high-frequency one nor on soil, unless it says so
    clause: II.4
    basis: practice
    topic: site
    for_each: package
    when: application != "dc" and site_class == "unstated"
    inapplicable: The site's class is stated, or there is no site.
    manual: >
      'site.class' is not given. Confirm that this is no central or eastern rock site, which is checked to higher
      frequencies, and no soil site, which needs a soil damping value.
    examples:
      - {given: {application: col, site_class: unstated}, expect: manual}
      - {given: {application: col, site_class: wus-rock}, expect: not_applicable}

  - id: srp.gmrs-basis
    title: The GMRS and FIRS are properly defined
    clause: II.1.A
    covers: [I.1, II.4.A.i, II.4.A.vi, II.4.C.i, II.4.D.i]
    basis: text
    topic: site
    for_each: package
    when: application != "dc"
    inapplicable: A design certification has no site.
    manual: >
      Confirm that the GMRS is the one accepted under SRP 2.5.2; that it and the FIRS are free-field outcrop motions,
      unchanged by excavation or backfill; and that soft soil or backfill is taken into the interaction analysis.
    examples:
      - {given: {application: col}, expect: manual}
      - {given: {application: dc}, expect: not_applicable}

  - id: srp.gmrs-for-soil
    title: The motion used for liquefaction and slopes is acceptable
    clause: II.1.A.ii
    basis: text
    topic: site
    for_each: package
    when: application in ["col-dc", "col-esp-dc"]
    inapplicable: The package names no certified design.
    manual: If liquefaction or slope stability is assessed with the GMRS and not the certified spectra, judge that.
    examples:
      - {given: {application: col-dc}, expect: manual}
      - {given: {application: col}, expect: not_applicable}

  - id: srp.certification-conditions
    title: A design certification states its site parameters and action items
    clause: I.6
    covers: [II Requirement 3]
    basis: text
    topic: site
    for_each: package
    when: application == "dc"
    inapplicable: This is no design certification.
    manual: Confirm that the postulated site parameters, interface requirements and COL action items are stated.
    examples:
      - {given: {application: dc}, expect: manual}
      - {given: {application: col-dc}, expect: not_applicable}

  - id: srp.itaac
    title: The inspections, tests, analyses and acceptance criteria are proposed
    clause: I.5
    covers: [II Requirement 4, II Requirement 7]
    basis: text
    topic: site
    for_each: package
    when: application not in ["cp", "ol"]
    inapplicable: ITAAC belong to design certifications and combined licences.
    manual: Review any ITAAC that bear on the seismic design parameters, under SRP 14.3.
    examples:
      - {given: {application: col}, expect: manual}
      - {given: {application: cp}, expect: not_applicable}
