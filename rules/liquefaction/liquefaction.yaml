# We hold neither Youd et al. (2001) nor RG 1.198. The formulas follow a worked example of the method, for boring B-1 of
# the EGC Early Site Permit site; docs/liquefaction.md says which lie outside that example's ranges.
format: 1
id: liquefaction
title: Liquefaction by the method of Youd et al. (2001), with the limits of RG 1.198
rules:
  - id: liquefaction.factor-of-safety
    title: Saturated soil resists liquefaction
    clause: Factor of safety
    basis: unverified
    topic: liquefaction
    for_each: sample
    requirement: >
      Below the design water table, the factor of safety against liquefaction is at least {=limit}. At {=failing} and
      under the soil liquefies; between the two it is reviewed.
    params:
      limit: 1.4
      failing: 1.1
      dense_blows: 30
      deepest_m: 23
      atmosphere_kpa: 101.315  # 1.058 tsf
      tsf_kpa: 95.7605
      f: 0.7
    let:
      c_overburden: min(1.7, 2.2 / (1.2 + field_stress_kpa / atmosphere_kpa))
      c_rod: >-
        0.75 if rod_length_m < 3 else 0.8 if rod_length_m < 4 else 0.85 if rod_length_m < 6
        else 0.95 if rod_length_m < 10 else 1
      c_hammer: hammer_energy_pct / 60
      c_borehole: 1 if borehole_diameter_mm < 150 else 1.05 if borehole_diameter_mm < 200 else 1.15
      n1_60: blows * c_overburden * c_rod * c_hammer * c_borehole * sampler_factor
      alpha: 0 if fines_pct <= 5 else exp(1.76 - 190 / fines_pct ** 2) if fines_pct < 35 else 5
      beta: 1 if fines_pct <= 5 else 0.99 + fines_pct ** 1.5 / 1000 if fines_pct < 35 else 1.2
      n_cs: alpha + beta * n1_60
      crr: >-
        (0.048 - 0.004721 * n_cs + 0.0006136 * n_cs ** 2 - 0.00001673 * n_cs ** 3)
        / (1 - 0.1248 * n_cs + 0.009578 * n_cs ** 2 - 0.0003285 * n_cs ** 3 + 0.000003714 * n_cs ** 4)
      k_power: min(1, (design_stress_kpa / atmosphere_kpa) ** (f - 1))
      k_line: min(1, 1.1 - 0.1 * design_stress_kpa / tsf_kpa)
      # The line is stated up to 3 tsf. Beyond, it may not give more than the power law.
      k_sigma: >-
        k_power if k_sigma_form == "power" else k_line if design_stress_kpa <= 3 * tsf_kpa else min(k_line, k_power)
      ccrr: crr * k_sigma
      r_d: 1 - 0.00765 * depth_m if depth_m <= 9.15 else 1.174 - 0.0267 * depth_m
      csr: 0.65 * pga_g * total_stress_kpa / design_stress_kpa * r_d
      msf: 10 ** 2.24 / magnitude ** 2.56
      factor_of_safety: ccrr / csr * msf
    when: depth_m >= design_groundwater_m
    inapplicable: The sample lies above the design water table.
    instead:
      - when: n_cs >= dense_blows
        status: not_applicable
        reason: >
          Too dense to liquefy: {=blows} blows correct to {=n1_60}, and to {=n_cs} for clean sand, which is
          {=dense_blows} or more.
      - when: depth_m > deepest_m
        status: review
        reason: The sample lies at {=depth_m} m, and the method holds down to {=deepest_m} m.
    require: factor_of_safety >= limit
    unless:
      - when: factor_of_safety > failing
        status: review
        reason: Above {=failing}, the loss of strength and the settlement are judged case by case.
    quantity: Factor of safety
    remedy: Remove or improve this soil, or show by a site-specific study that the plant tolerates its weakening.
    hints:
      - {when: not has_fines_content, text: "The sample was taken as clean sand: give its 'fines_pct'."}
    evidence: [blows, fines_pct, {label: Clean-sand blow count, value: n_cs}]
    show: [by_depth]
    plot: {label: Factor of safety, at: plotted_depth}
    draw: {Passes from: limit, Fails up to: failing}
    examples:
      # The worked example. Each other `value` was computed apart from this file.
      - given: &worked
          {depth_m: 11.7348, rod_length_m: 11.7348, design_groundwater_m: 1.524, blows: 13, fines_pct: 13,
           hammer_energy_pct: 52, sampler_factor: 1.1, borehole_diameter_mm: 115, total_stress_kpa: 245.24,
           field_stress_kpa: 148.14, design_stress_kpa: 145.17, k_sigma_form: linear, pga_g: 0.3, magnitude: 8}
        expect: fail
        value: 0.384
      - {given: {<<: *worked, k_sigma_form: power}, expect: fail, value: 0.3634}
      - {given: {<<: *worked, design_stress_kpa: 50}, expect: fail, value: 0.1394}
      - {given: {<<: *worked, total_stress_kpa: 400, design_stress_kpa: 287}, expect: fail, value: 0.3926}
      - {given: {<<: *worked, total_stress_kpa: 400, design_stress_kpa: 288}, expect: fail, value: 0.3598}
      - {given: {<<: *worked, total_stress_kpa: 600, design_stress_kpa: 550}, expect: fail, value: 0.3295}
      - {given: {<<: *worked, field_stress_kpa: 5}, expect: fail, value: 0.7466}
      - {given: {<<: *worked, rod_length_m: 2.99}, expect: fail, value: 0.3034}
      - {given: {<<: *worked, rod_length_m: 3}, expect: fail, value: 0.3191}
      - {given: {<<: *worked, rod_length_m: 3.99}, expect: fail, value: 0.3191}
      - {given: {<<: *worked, rod_length_m: 4}, expect: fail, value: 0.3352}
      - {given: {<<: *worked, rod_length_m: 5.99}, expect: fail, value: 0.3352}
      - {given: {<<: *worked, rod_length_m: 6}, expect: fail, value: 0.3676}
      - {given: {<<: *worked, rod_length_m: 9.99}, expect: fail, value: 0.3676}
      - {given: {<<: *worked, rod_length_m: 10}, expect: fail, value: 0.384}
      - {given: {<<: *worked, borehole_diameter_mm: 149}, expect: fail, value: 0.384}
      - {given: {<<: *worked, borehole_diameter_mm: 150}, expect: fail, value: 0.4001}
      - {given: {<<: *worked, borehole_diameter_mm: 199}, expect: fail, value: 0.4001}
      - {given: {<<: *worked, borehole_diameter_mm: 200}, expect: fail, value: 0.4326}
      - {given: {<<: *worked, fines_pct: 5}, expect: fail, value: 0.3149}
      - {given: {<<: *worked, fines_pct: 34}, expect: fail, value: 0.5232}
      - {given: {<<: *worked, fines_pct: 35}, expect: fail, value: 0.5289}
      - {given: {<<: *worked, depth_m: 9}, expect: fail, value: 0.3548}
      - {given: {<<: *worked, depth_m: 10}, expect: fail, value: 0.3643}
      - {given: {<<: *worked, depth_m: 23}, expect: fail, value: 0.5902}
      - {given: {<<: *worked, depth_m: 23.001}, expect: review}
      - {given: {<<: *worked, design_groundwater_m: 11.7348}, expect: fail}
      - {given: {<<: *worked, design_groundwater_m: 11.735}, expect: not_applicable}
      - {given: {<<: *worked, total_stress_kpa: null}, expect: missing}
      # Every correction is 1.
      - given: &dense {<<: *worked, blows: 30, fines_pct: 0, hammer_energy_pct: 60, sampler_factor: 1, field_stress_kpa: 101.315}
        expect: not_applicable
      - {given: {<<: *dense, blows: 29.99}, expect: review}
      # CRR is 0.048, and r_d and MSF are 1, so the factor of safety is the design stress over 32.5 kPa.
      - given: &round
          {<<: *dense, blows: 0, depth_m: 0, design_groundwater_m: 0, magnitude: 7.498942093325, pga_g: 0.024,
           total_stress_kpa: 100, design_stress_kpa: 45.5}
        expect: pass
        value: 1.4
      - {given: {<<: *round, design_stress_kpa: 45.501}, expect: pass}
      - {given: {<<: *round, design_stress_kpa: 45.499}, expect: review}
      - {given: {<<: *round, design_stress_kpa: 35.751}, expect: review}
      - {given: {<<: *round, design_stress_kpa: 35.75}, expect: fail, value: 1.1}
      - {given: {<<: *round, design_stress_kpa: 35.749}, expect: fail}

  # The two guards never pass: that alone would pass a package in which no sample was evaluated.
  - id: liquefaction.water-table
    title: The design water table is no deeper than the measured one
    clause: Factor of safety
    basis: practice
    topic: liquefaction
    for_each: boring
    when: design_groundwater_m > field_groundwater_m
    inapplicable: The design water table is no deeper than the measured one.
    review: >
      The design water table, at {=design_groundwater_m} m, is deeper than the measured one, at {=field_groundwater_m} m.
      The soil between them is taken as dry, and is not checked.
    remedy: Design for the highest water table, or show that the lowering is permanent.
    examples:
      - {given: {field_groundwater_m: 2, design_groundwater_m: 1.999}, expect: not_applicable}
      - {given: {field_groundwater_m: 2, design_groundwater_m: 2}, expect: not_applicable}
      - {given: {field_groundwater_m: 2, design_groundwater_m: 2.001}, expect: review}

  - id: liquefaction.magnitude
    title: The magnitude suits the scaling factor
    clause: Factor of safety
    basis: practice
    topic: liquefaction
    for_each: boring
    requirement: The magnitude lies from {=lowest} to {=highest}, where the magnitude scaling factor is commonly applied.
    params: {lowest: 5.5, highest: 8.5}
    when: magnitude < lowest or magnitude > highest
    inapplicable: The magnitude, {=magnitude}, lies from {=lowest} to {=highest}.
    review: At magnitude {=magnitude}, outside {=lowest} to {=highest}, the scaling factor is extrapolated.
    remedy: Justify the scaling factor at this magnitude.
    examples:
      - {given: {magnitude: 5.499}, expect: review}
      - {given: {magnitude: 5.5}, expect: not_applicable}
      - {given: {magnitude: 8.5}, expect: not_applicable}
      - {given: {magnitude: 8.501}, expect: review}

  - id: liquefaction.applicability
    title: The method suits the ground and the design earthquake
    clause: Factor of safety
    basis: practice
    topic: liquefaction
    for_each: boring
    manual: >
      Judge whether the ground is level or gently sloping (the static shear factor is taken as 1), whether the samples
      stand for every sandy layer, and whether the acceleration is that of the design earthquake at the ground surface.
    evidence: [pga_g, magnitude, k_sigma_form, hammer_energy_pct, sampler_factor, borehole_diameter_mm]
    show: [layers, samples]
    examples: [{given: {}, expect: manual}]
